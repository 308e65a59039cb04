title: {en: Replacing a main by one pipe or two, ar: الاستعاضة عن خط قديم بأنبوب أو بأنبوبين}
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
  - {law: darcy_gradient_discharge, with: {lam: lam_one, Q: Q_new, D: D_one}}
  - {law: reynolds_from_discharge, with: {Re: Re_one, Q: Q_new, D: D_one}}
  - {law: swamee_jain, with: {lam: lam_one, k: k_new, D: D_one, Re: Re_one}}
  - {law: standard_diameter, with: {DN: DN_one, D: D_one}}
  - {equation: Q_two = Q_new/2, en: Discharge in each twin pipe, ar: الغزارة في كل من الأنبوبين}
  - {law: darcy_gradient_discharge, with: {lam: lam_two, Q: Q_two, D: D_two}}
  - {law: reynolds_from_discharge, with: {Re: Re_two, Q: Q_two, D: D_two}}
  - {law: swamee_jain, with: {lam: lam_two, k: k_new, D: D_two, Re: Re_two}}
  - {law: standard_diameter, with: {DN: DN_two, D: D_two}}
require:
  - 0.6 <= 4*Q_old/(pi*D**2) <= 2
  - Q_new >= 1.3*Q_old
  - abs(D_one/nearest(D_one, standard_DN) - 1) >= 0.005
  - abs(D_two/nearest(D_two, standard_DN) - 1) >= 0.005
  - D_one < 1.6
text:
  en: >
    A main of {{ old_material }}, with length {{ L.eq }}, diameter {{ D.eq }} and roughness {{ k.eq }}, carries
    {{ Q_old.eq }} of water at {{ T.eq }}. It is to be taken out, and {{ Q_new.eq }} carried along the same route
    with no greater head loss, by either one new pipe or two equal ones in parallel, made of {{ new_material }}
    with roughness {{ k_new.eq }}. Use Darcy-Weisbach with the Swamee-Jain formula, and ignore minor losses.
    Iterate until the friction factor no longer changes, and take a standard size as the inner diameter.
  ar: >
    ينقل خط من {{ old_material }} طوله {{ L.eq }} وقطره {{ D.eq }} وخشونته {{ k.eq }} غزارة {{ Q_old.eq }} من
    ماء درجة حرارته {{ T.eq }}. يُراد نزع هذا الخط ونقل غزارة {{ Q_new.eq }} على المسار نفسه دون زيادة الفاقد،
    إما بأنبوب جديد واحد وإما بأنبوبين متماثلين على التوازي، من {{ new_material }} بخشونة {{ k_new.eq }}.
    تُستعمل معادلة دارسي-فايسباخ وعلاقة سوامي-جين، وتُهمل الفواقد المحلية.
    يُكرَّر الحساب حتى يثبت معامل الاحتكاك، ويُعدّ القطر النظامي مساوياً للقطر الداخلي.
ask:
  h_f: {unit: m, marks: 2, en: the present head loss, ar: الفاقد الحالي}
  S: {en: "the hydraulic gradient to be kept, in metres per metre", ar: الميل الهيدروليكي الواجب الحفاظ عليه، بالمتر لكل متر}
  D_one: {unit: mm, marks: 2, en: the diameter of a single new pipe that gives exactly this gradient, ar: قطر الأنبوب الجديد المفرد الذي يحقق هذا الميل تماماً}
  DN_one: {unit: mm, tolerance: exact, en: the smallest standard diameter for the single pipe, ar: أصغر قطر نظامي يصلح للأنبوب المفرد}
  D_two: {unit: mm, marks: 2, en: the diameter of each of two pipes that gives exactly this gradient, ar: قطر كل من الأنبوبين المتماثلين اللذين يحققان هذا الميل تماماً}
  DN_two: {unit: mm, tolerance: exact, en: the smallest standard diameter for the two pipes, ar: أصغر قطر نظامي يصلح للأنبوبين}
mistakes:
  - {relation: D_two = D_one/2, after: true, en: Half the discharge does not mean half the diameter, ar: نصف الغزارة لا يعني نصف القطر}
  - {relation: D_two = D_one/sqrt(2), after: true, en: "It is the gradient that stays the same, not the velocity", ar: الثابت هو الميل الهيدروليكي لا السرعة}
figure: replacement
examples:
  - given: {L: 450, D: 300, k: 0.3, Q_old: 100, Q_new: 300, k_new: 0.1, T: 10}
    expect: {h_f: 3.16347, S: 0.00702993, D_one: 439.12, DN_one: 450, D_two: 337.325, DN_two: 350}
