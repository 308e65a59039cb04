title: {en: Resistance of a pipeline, ar: مقاومة خط أنابيب}
level: 1
given:
  L: {unit: m, range: [200, 2000], step: 50}
  D: {unit: mm, choose: [200, 250, 300, 350, 400]}
  lam: {range: [0.016, 0.028], step: 0.001}
  C: {range: [110, 145], step: 5}
  xi_sum: {range: [3, 15], step: 0.5}
  Q: {unit: L/s, range: [40, 150], step: 5}
relations:
  - {law: darcy_resistance, with: {R: R_f}}
  - {law: minor_loss_resistance, with: {R: R_m, xi: xi_sum}}
  - {law: resistance_loss, with: {h: dE_DW, R: R_f + R_m}}
  - {law: hazen_williams_resistance, with: {R: R_HW}}
  - {equation: dE_HW = R_HW*Q**1.852 + R_m*Q**2, en: Sum of friction and minor losses, ar: مجموع فاقد الاحتكاك والفواقد المحلية}
require:
  - 0.5 <= 4*Q/(pi*D**2) <= 2.5
text:
  en: >
    A pipeline of length {{ L.eq }} and diameter {{ D.eq }} carries {{ Q.eq }}. Its Darcy friction factor is
    {{ lam.eq }}, its Hazen-Williams coefficient is {{ C.eq }}, and the loss coefficients of its fittings add up
    to {{ xi_sum.eq }}. Write each loss in metres as {{ math("R*Q**n") }}, with the discharge in m³/s; the
    exponent is 1.852 for Hazen-Williams and 2 otherwise.
  ar: >
    ينقل خط أنابيب طوله {{ L.eq }} وقطره {{ D.eq }} غزارة {{ Q.eq }}. معامل احتكاك دارسي له {{ lam.eq }}،
    ومعامل هازن-ويليامز {{ C.eq }}، ومجموع معاملات الفواقد المحلية لقطعه الملحقة {{ xi_sum.eq }}. يُكتب كل فاقد
    مقدَّراً بالمتر على الشكل {{ math("R*Q**n") }}، حيث الغزارة بوحدة m³/s، والأس 1.852 في معادلة
    هازن-ويليامز و 2 في غيرها.
ask:
  R_f: {unit: s**2/m**5, en: the friction resistance by Darcy-Weisbach, ar: مقاومة الاحتكاك وفق دارسي-فايسباخ}
  R_m: {unit: s**2/m**5, en: the resistance of the fittings, ar: مقاومة القطع الملحقة}
  dE_DW: {unit: m, en: the total loss with Darcy-Weisbach friction, ar: الفاقد الكلي عند حساب الاحتكاك وفق دارسي-فايسباخ}
  R_HW: {unit: s**1.852/m**4.556, en: the friction resistance by Hazen-Williams, ar: مقاومة الاحتكاك وفق هازن-ويليامز}
  dE_HW: {unit: m, en: the total loss with Hazen-Williams friction, ar: الفاقد الكلي عند حساب الاحتكاك وفق هازن-ويليامز}
mistakes:
  - {relation: dE_HW = (R_HW + R_m)*Q**2, en: Resistances with different exponents cannot be added, ar: لا تُجمع مقاومتان يختلف فيهما أسّ الغزارة}
examples:
  - given: {L: 1100, D: 250, lam: 0.02, C: 130, xi_sum: 8, Q: 60}
    expect: {R_f: 1861.42, R_m: 169.22, dE_DW: 7.3103, R_HW: 1221.72, dE_HW: 7.27893}
