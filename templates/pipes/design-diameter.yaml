title: {en: Sizing a new main, ar: تصميم قطر خط جديد}
level: 3
pick:
  material: {table: roughness}
given:
  Q: {unit: m**3/h, range: [100, 1500], step: 10}
  S: {range: [0.001, 0.008], step: 0.0005}
  k: {unit: mm, from: material, range: [0.05, 1.0]}
  T: {unit: degC, range: [5, 25], step: 1}
relations:
  - law: water_viscosity
  - {law: darcy_gradient_discharge, with: {D: D_calc}}
  - {law: reynolds_from_discharge, with: {D: D_calc}}
  - {law: swamee_jain, with: {D: D_calc}}
  - {law: standard_diameter, with: {D: D_calc}}
  - {law: continuity, with: {v: v_DN, D: DN}, <<: &chosen {en: the chosen pipe, ar: الأنبوب المختار}}
  - {law: reynolds, with: {Re: Re_DN, v: v_DN, D: DN}, <<: *chosen}
  - {law: swamee_jain, with: {lam: lam_DN, D: DN, Re: Re_DN}, <<: *chosen}
  - {law: darcy_gradient, with: {S: S_DN, lam: lam_DN, D: DN, v: v_DN}, <<: *chosen}
require:
  - abs(D_calc/nearest(D_calc, standard_DN) - 1) >= 0.005
  - D_calc < 1.6
  - 0.5 <= v_DN <= 2.5
text:
  en: >
    A new main of {{ material }}, with an absolute roughness {{ k.eq }}, is to carry {{ Q.eq }} of water at
    {{ T.eq }} with a hydraulic gradient of at most {{ S.eq }}. Use Darcy-Weisbach with the Swamee-Jain formula,
    iterating until the friction factor no longer changes. Take a standard size as the inner diameter.
  ar: >
    يُراد تصميم خط جديد من {{ material }} خشونته المطلقة {{ k.eq }} لينقل غزارة {{ Q.eq }} من ماء درجة حرارته
    {{ T.eq }} بميل هيدروليكي لا يتجاوز {{ S.eq }}. تُستعمل معادلة دارسي-فايسباخ وعلاقة سوامي-جين، بالتقريب
    المتتالي حتى يثبت معامل الاحتكاك، ويُعدّ القطر النظامي مساوياً للقطر الداخلي.
ask:
  lam: {marks: 2, en: the Darcy friction factor at the calculated diameter, ar: معامل احتكاك دارسي الموافق للقطر المحسوب}
  D_calc: {unit: mm, marks: 2, en: the diameter that gives exactly this gradient, ar: القطر المحسوب الذي يحقق هذا الميل تماماً}
  DN: {unit: mm, tolerance: exact, en: the smallest standard diameter that will do, ar: أصغر قطر نظامي يفي بالغرض}
  v_DN: {unit: m/s, en: the velocity in the chosen pipe, ar: السرعة في الأنبوب المختار}
  S_DN: {marks: 2, en: "the hydraulic gradient of the chosen pipe, with its own friction factor", ar: الميل الهيدروليكي للأنبوب المختار بعد إعادة حساب معامل احتكاكه}
mistakes:
  - {relation: Q = 3600*Q, en: The discharge was left in cubic metres per hour, ar: بقيت الغزارة بالمتر المكعب في الساعة}
examples:
  - given: {Q: 720, S: 0.002, k: 0.1, T: 10}
    expect: {lam: 0.015879, D_calc: 482.831, DN: 500, v_DN: 1.01859, S_DN: 0.00167847}
