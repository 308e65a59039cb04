# `terms` puts a shared law's Arabic into the topic's own words. Each pair has one gender, so the grammar holds.
pipes:
  en: Hydraulics of pressure pipes
  ar: الحساب الهيدروليكي للأنابيب
  terms: &supply {سمت: ضاغط, سريان: جريان}
pipe-losses:
  en: Energy losses in pipelines
  ar: فواقد الطاقة في خطوط الأنابيب
  terms: &machines {ضاغط: سمت, جريان: سريان}
networks:
  en: Water distribution networks
  ar: شبكات توزيع المياه
  terms: *supply
pump-systems:
  en: Gravity, pumped and combined supply systems
  ar: أنظمة التغذية بالراحة وبالضخ والأنظمة المركبة
  terms: {سمت: ضاغط, سريان: جريان, قدرة: استطاعة}
varying-head:
  en: Flow under varying head
  ar: السريان بسمت متغير
  terms: *machines
momentum:
  en: The momentum equation and its applications
  ar: معادلة كمية الحركة وتطبيقاتها
  terms: *machines
reciprocating-pumps:
  en: Reciprocating pumps
  ar: المضخات الترددية
  terms: *machines
rotodynamic-pumps:
  en: Centrifugal and axial-flow pumps
  ar: مضخات الطرد المركزي ومضخات السريان المحوري
  terms: *machines
pump-performance:
  en: Pump performance and pipeline systems
  ar: أداء المضخات ومنظومات الأنابيب
  terms: *machines
pelton:
  en: Pelton wheel (impulse turbine)
  ar: عجلة بلتون (التوربين الدفعي)
  terms: *machines
francis:
  en: Francis (radial-flow reaction) turbines
  ar: توربينات فرانسيس (رد فعلية ذات سريان نصف قطري)
  terms: *machines
kaplan:
  en: Propeller and Kaplan turbines
  ar: التوربينات المروحية وتوربينات كابلان
  terms: *machines
turbine-similarity:
  en: Turbine similarity and specific speed
  ar: التشابه والسرعة النوعية في التوربينات
  terms: *machines
