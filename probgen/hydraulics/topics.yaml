pipes:
  en: Hydraulics of pressure pipes
  ar: الحساب الهيدروليكي للأنابيب
pipe-losses:
  en: Energy losses in pipelines
  ar: فواقد الطاقة في خطوط الأنابيب
networks:
  en: Water distribution networks
  ar: شبكات توزيع المياه
pump-systems:
  en: Gravity, pumped and combined supply systems
  ar: أنظمة التغذية بالراحة وبالضخ والأنظمة المركبة
varying-head:
  en: Flow under varying head
  ar: السريان بسمت متغير
momentum:
  en: The momentum equation and its applications
  ar: معادلة كمية الحركة وتطبيقاتها
reciprocating-pumps:
  en: Reciprocating pumps
  ar: المضخات الترددية
rotodynamic-pumps:
  en: Centrifugal and axial-flow pumps
  ar: مضخات الطرد المركزي ومضخات السريان المحوري
pump-performance:
  en: Pump performance and pipeline systems
  ar: أداء المضخات ومنظومات الأنابيب
pelton:
  en: Pelton wheel (impulse turbine)
  ar: عجلة بلتون (التوربين الدفعي)
francis:
  en: Francis (radial-flow reaction) turbines
  ar: توربينات فرانسيس (رد فعلية ذات سريان نصف قطري)
kaplan:
  en: Propeller and Kaplan turbines
  ar: التوربينات المروحية وتوربينات كابلان
turbine-similarity:
  en: Turbine similarity and specific speed
  ar: التشابه والسرعة النوعية في التوربينات
