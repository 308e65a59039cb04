title: {en: The system curve of two closed tanks, ar: الخط المميز لنظام بين خزانين مغلقين}
level: 1
given:
  dZ: {unit: m, range: [5, 40], step: 1}
  p_1: {unit: kPa, range: [0, 50], step: 5}
  p_2: {unit: kPa, range: [60, 300], step: 5}
  L: {unit: m, range: [300, 2500], step: 50}
  D: {unit: mm, choose: [200, 250, 300, 350, 400]}
  lam: {range: [0.016, 0.028], step: 0.001}
  xi_sum: {print: Σξ, range: [3, 15], step: 0.5}
  Q: {unit: m**3/h, range: [150, 600], step: 10}
relations:
  - {equation: H_st = dZ + (p_2 - p_1)/(rho*g), en: Static head, ar: الضاغط الستاتيكي}
  - {law: darcy_resistance, with: {R: R_f}}
  - {law: minor_loss_resistance, with: {R: R_m, xi: xi_sum}}
  - {equation: R = R_f + R_m, en: Resistance of the system, ar: مقاومة النظام}
  - {law: resistance_loss, with: {h: H_dyn}}
  - {equation: H_s = H_st + H_dyn, en: Total head, ar: الضاغط الكلي}
require:
  - 0.5 <= 4*Q/(pi*D**2) <= 2.5
text:
  en: >
    Water is pumped at {{ Q.eq }} from one closed tank to another whose surface is {{ dZ.eq }} higher. The gauge
    pressure is {{ p_1.eq }} over the lower surface and {{ p_2.eq }} over the upper. The pipe has {{ L.eq }},
    {{ D.eq }} and a Darcy friction factor {{ lam.eq }}. Its minor loss coefficients, entrance and exit included,
    add up to {{ xi_sum.eq }}. Write the system curve as {{ math("H_s = H_st + R*Q**2") }} in SI units.
  ar: >
    يُضخ الماء بغزارة {{ Q.eq }} من خزان مغلق إلى خزان مغلق آخر يعلو سطحُ الماء فيه سطحَه في الأول بمقدار {{ dZ.eq }}.
    الضغط المقاس فوق السطح السفلي {{ p_1.eq }} وفوق السطح العلوي {{ p_2.eq }}. طول الأنبوب {{ L.eq }} وقطره
    {{ D.eq }} ومعامل احتكاك دارسي له {{ lam.eq }}، ومجموع معاملات الفواقد المحلية بما فيها فاقدا المدخل والمخرج
    {{ xi_sum.eq }}. يُكتب الخط المميز للنظام بالشكل {{ math("H_s = H_st + R*Q**2") }} بوحدات الجملة الدولية.
ask:
  H_st: {unit: m, marks: 2, en: the static head, ar: الضاغط الستاتيكي}
  R: {unit: s**2/m**5, marks: 2, en: the resistance of the system, ar: مقاومة النظام}
  H_dyn: {unit: m, en: "the dynamic head, that is all the losses, at this flow", ar: الضاغط الديناميكي (مجموع الفواقد) عند هذه الغزارة}
  H_s: {unit: m, en: the total head at this flow, ar: الضاغط الكلي عند هذه الغزارة}
mistakes:
  - {relation: H_st = dZ, en: The pressures in the tanks are part of the static head, ar: يدخل فرق الضغط بين الخزانين في الضاغط الستاتيكي}
  - {relation: H_st = dZ + (p_2 - p_1)/g, en: A pressure becomes a head when divided by both the density and g, ar: يُحوَّل الضغط إلى ضاغط بقسمته على جداء الكثافة وتسارع الجاذبية}
figure: closed-tanks
examples:
  - given: {dZ: 18, p_1: 20, p_2: 150, L: 1200, D: 300, lam: 0.02, xi_sum: 8, Q: 400}
    expect: {H_st: 31.2518, R: 897.674, H_dyn: 11.0824, H_s: 42.3342}
