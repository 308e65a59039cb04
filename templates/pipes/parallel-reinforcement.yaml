title: {en: Reinforcing a main with a parallel pipe, ar: تعزيز خط بأنبوب موازٍ}
level: 3
pick:
  old_material: {table: roughness}
  new_material: {table: roughness}
given:
  L: {unit: m, range: [300, 1500], step: 50}
  D: {unit: mm, choose: [250, 300, 350]}
  k: {unit: mm, from: old_material, range: [0.2, 1.5]}
  Q_old: {unit: L/s, range: [50, 120], step: 5}
  Q_new: {unit: L/s, range: [160, 350], step: 10}
  k_new: {unit: mm, from: new_material, column: k, range: [0.03, 0.15]}
  T: {unit: degC, range: [5, 25], step: 1}
relations:
  - law: water_viscosity
  - {law: reynolds_from_discharge, with: {Re: Re_old, Q: Q_old}, <<: &old {en: the old pipe, ar: الأنبوب القديم}}
  - {law: swamee_jain, with: {lam: lam_old, Re: Re_old}, <<: *old}
  - {law: darcy_weisbach_discharge, with: {lam: lam_old, Q: Q_old}, <<: *old}
  - law: hydraulic_gradient
  - {law: flow_division, with: {Q: Q_new, Q_1: Q_old, Q_2: Q_add}}
  - {law: darcy_gradient_discharge, with: {lam: lam_add, Q: Q_add, D: D_calc}}
  - {law: reynolds_from_discharge, with: {Re: Re_add, Q: Q_add, D: D_calc}}
  - {law: swamee_jain, with: {lam: lam_add, k: k_new, D: D_calc, Re: Re_add}}
  - {law: standard_diameter, with: {D: D_calc}}
require:
  - 0.6 <= 4*Q_old/(pi*D**2) <= 2
  - Q_new >= 1.3*Q_old
  - abs(D_calc/nearest(D_calc, standard_DN) - 1) >= 0.005
  - D_calc < 1.6
text:
  en: >
    A main of {{ old_material }}, with length {{ L.eq }}, diameter {{ D.eq }} and roughness {{ k.eq }}, carries
    {{ Q_old.eq }} of water at {{ T.eq }}. The total discharge is to rise to {{ Q_new.eq }} while the head loss
    stays the same. The old pipe is kept, and one of the same length is laid in parallel, made of
    {{ new_material }} with roughness {{ k_new.eq }}. Use Darcy-Weisbach with the Swamee-Jain formula, and
    ignore minor losses.
    Iterate until the friction factor no longer changes, and take a standard size as the inner diameter.
  ar: >
    ينقل خط من {{ old_material }} طوله {{ L.eq }} وقطره {{ D.eq }} وخشونته {{ k.eq }} غزارة {{ Q_old.eq }} من
    ماء درجة حرارته {{ T.eq }}. يُراد رفع الغزارة الكلية إلى {{ Q_new.eq }} مع بقاء الفاقد على حاله، وذلك
    بالإبقاء على الأنبوب القديم ومدّ أنبوب موازٍ له بالطول نفسه من {{ new_material }} خشونته {{ k_new.eq }}.
    تُستعمل معادلة دارسي-فايسباخ وعلاقة سوامي-جين، وتُهمل الفواقد المحلية.
    يُكرَّر الحساب حتى يثبت معامل الاحتكاك، ويُعدّ القطر النظامي مساوياً للقطر الداخلي.
ask:
  h_f: {unit: m, marks: 2, en: the present head loss, ar: الفاقد الحالي}
  S: {en: "the hydraulic gradient to be kept, in metres per metre", ar: الميل الهيدروليكي الواجب الحفاظ عليه، بالمتر لكل متر}
  Q_add: {unit: L/s, en: the discharge in the new pipe, ar: الغزارة في الأنبوب الجديد}
  D_calc: {unit: mm, marks: 3, en: the diameter of the new pipe that gives exactly this gradient, ar: قطر الأنبوب الجديد الذي يحقق هذا الميل تماماً}
  DN: {unit: mm, tolerance: exact, en: the smallest standard diameter that will do, ar: أصغر قطر نظامي يفي بالغرض}
mistakes:
  - {relation: Q_add = Q_new, en: The old pipe still carries its share of the flow, ar: يبقى الأنبوب القديم ناقلاً لغزارته الحالية}
  - {relation: D_calc = D*sqrt(Q_add/Q_old), en: "It is the gradient that stays the same, not the velocity", ar: الثابت هو الميل الهيدروليكي لا السرعة}
figure: reinforcement
examples:
  - given: {L: 450, D: 300, k: 0.3, Q_old: 100, Q_new: 300, k_new: 0.1, T: 10}
    expect: {h_f: 3.16347, S: 0.00702993, Q_add: 200, D_calc: 376.316, DN: 400}
