title: {en: Pipes in series and their equivalent, ar: الأنبوب المكافئ لأنبوبين على التسلسل}
level: 3
pick:
  material: {table: roughness}
given:
  Q: {unit: L/s, range: [40, 100], step: 5}
  L_1: {unit: m, range: [200, 1000], step: 50}
  D_1: {unit: mm, choose: [300, 350, 400, 450]}
  L_2: {unit: m, range: [100, 600], step: 50}
  D_2: {unit: mm, choose: [200, 250]}
  k: {unit: mm, from: material, range: [0.05, 1.0]}
  T: {unit: degC, range: [5, 25], step: 1}
relations:
  - law: water_viscosity
  - {law: reynolds_from_discharge, with: {Re: Re_1, D: D_1}, <<: &first {en: pipe 1, ar: الأنبوب 1}}
  - {law: swamee_jain, with: {lam: lam_1, D: D_1, Re: Re_1}, <<: *first}
  - {law: darcy_weisbach_discharge, with: {h_f: h_1, lam: lam_1, L: L_1, D: D_1}, <<: *first}
  - {law: reynolds_from_discharge, with: {Re: Re_2, D: D_2}, <<: &second {en: pipe 2, ar: الأنبوب 2}}
  - {law: swamee_jain, with: {lam: lam_2, D: D_2, Re: Re_2}, <<: *second}
  - {law: darcy_weisbach_discharge, with: {h_f: h_2, lam: lam_2, L: L_2, D: D_2}, <<: *second}
  - {equation: h_f = h_1 + h_2, en: Losses in series, ar: جمع الفواقد على التسلسل}
  - {law: hydraulic_gradient, with: {L: L_1 + L_2}}
  - {law: darcy_gradient_discharge, with: {lam: lam_eq, D: D_eq}}
  - {law: reynolds_from_discharge, with: {Re: Re_eq, D: D_eq}}
  - {law: swamee_jain, with: {lam: lam_eq, D: D_eq, Re: Re_eq}}
require:
  - D_2 < D_1
text:
  en: >
    Water at {{ T.eq }} flows at {{ Q.eq }} through pipe 1, of length {{ L_1.eq }} and diameter {{ D_1.eq }},
    and then through pipe 2, of length {{ L_2.eq }} and diameter {{ D_2.eq }}. Both are made of {{ material }}
    with roughness {{ k.eq }}. An equivalent pipe of the same material is as long as the two together and loses
    the same head at this discharge. Use Darcy-Weisbach with the Swamee-Jain formula for each pipe, and ignore minor losses.
  ar: >
    يجري ماء درجة حرارته {{ T.eq }} بغزارة {{ Q.eq }} في الأنبوب 1 الذي طوله {{ L_1.eq }} وقطره {{ D_1.eq }}،
    ثم في الأنبوب 2 الذي طوله {{ L_2.eq }} وقطره {{ D_2.eq }}، وكلاهما من {{ material }} بخشونة {{ k.eq }}.
    الأنبوب المكافئ لهما من المادة نفسها، وطوله مجموع طوليهما، وفاقده يساوي فاقدهما عند هذه الغزارة. تُستعمل معادلة
    دارسي-فايسباخ وعلاقة سوامي-جين لكل أنبوب، وتُهمل الفواقد المحلية.
ask:
  h_1: {unit: m, marks: 2, en: the loss in pipe 1, ar: الفاقد في الأنبوب 1}
  h_2: {unit: m, marks: 2, en: the loss in pipe 2, ar: الفاقد في الأنبوب 2}
  h_f: {unit: m, en: the total loss, ar: الفاقد الكلي}
  S: {en: "the hydraulic gradient of the equivalent pipe, in metres per metre", ar: الميل الهيدروليكي للأنبوب المكافئ، بالمتر لكل متر}
  D_eq: {unit: mm, marks: 3, en: "the diameter of the equivalent pipe, not rounded", ar: قطر الأنبوب المكافئ دون تقريبه إلى قطر نظامي}
mistakes:
  - {relation: D_eq = (L_1*D_1 + L_2*D_2)/(L_1 + L_2), en: The equivalent diameter is not an average of the diameters, ar: القطر المكافئ ليس متوسطاً للقطرين}
  - {relation: h_2 = h_1*L_2/L_1, en: The two pipes have different hydraulic gradients, ar: يختلف الميل الهيدروليكي بين الأنبوبين}
figure: series-pipes
examples:
  - given: {Q: 80, L_1: 500, D_1: 400, L_2: 300, D_2: 200, k: 0.1, T: 10}
    expect: {h_1: 0.452508, h_2: 8.93357, h_f: 9.38608, S: 0.0117326, D_eq: 240.152}
