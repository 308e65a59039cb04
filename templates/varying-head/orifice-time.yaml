title: {en: Draining a tank through an orifice, ar: تفريغ خزان عبر ثقب}
level: 1
given:
  D: {unit: m, range: [0.6, 3.0], step: 0.1}
  d: {unit: mm, range: [20, 80], step: 5}
  C_d: {range: [0.60, 0.65], step: 0.01}
  H_1: {unit: m, range: [1.5, 4], step: 0.1}
  H_2: {unit: m, range: [0.3, 1.4], step: 0.1}
relations:
  - {law: circle_area, en: tank, ar: الخزان}
  - {law: circle_area, with: {A: a, D: d}, en: orifice, ar: الثقب}
  - law: orifice_draining_time
require:
  - H_2 <= H_1 - 0.5
  - 60 <= T <= 7200
text:
  en: >
    An open, upright cylindrical tank of diameter {{ D.eq }} drains into the air through a sharp-edged orifice in
    its floor. The orifice has a diameter {{ d.eq }} and a discharge coefficient {{ C_d.eq }}. With no inflow, the
    depth of water falls from {{ H_1.eq }} to {{ H_2.eq }}.
    Keep four significant figures in your working.
  ar: >
    خزان أسطواني رأسي مكشوف قطره {{ D.eq }}، يُفرَّغ إلى الجو عبر ثقب حاد الحواف في قاعه، قطره {{ d.eq }} ومعامل
    تصريفه {{ C_d.eq }}. لا يدخل الخزانَ ماء، فينخفض عمق الماء فيه من {{ H_1.eq }} إلى {{ H_2.eq }}.
    احتفظ بأربعة أرقام معنوية في الحسابات.
ask:
  A: {unit: m**2, en: the cross-sectional area of the tank, ar: مساحة مقطع الخزان}
  T: {unit: s, marks: 3, en: the time that the fall takes, ar: الزمن اللازم لهذا الانخفاض}
figure: {sketch: orifice-tank, options: {strip: true}}
examples:
  - given: {D: 0.6, d: 25, C_d: 0.61, H_1: 1.5, H_2: 0.6}
    expect: {A: 0.282743, T: 191.924}
  - given: {D: 0.6, d: 25, C_d: 0.623, H_1: 1.8, H_2: 0.6}
    expect: {A: 0.282743, T: 236.718}
