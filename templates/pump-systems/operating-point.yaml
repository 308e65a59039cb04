title: {en: The operating point of a pump, ar: نقطة العمل لمضخة}
level: 2
given:
  a: {unit: s**2/m**5, range: [-5000, -2000], step: 100}
  b: {unit: s/m**2, range: [-60, -5], step: 5}
  c: {unit: m, range: [55, 85], step: 1}
  dZ: {unit: m, range: [5, 25], step: 1}
  h_end: {unit: m, range: [20, 30], step: 1}
  L: {unit: m, range: [600, 2000], step: 50}
  D: {unit: mm, choose: [200, 250, 300]}
  lam: {range: [0.016, 0.026], step: 0.001}
  eta_p: {unit: "%", range: [68, 85], step: 1}
  eta_m: {unit: "%", range: [85, 95], step: 1}
symbols:
  P_h: {unit: kW}
relations:
  - {equation: H_st = dZ + h_end, en: Static head, ar: الضاغط الستاتيكي}
  - law: darcy_resistance
  - law: parabolic_pump_curve
  - {law: system_curve, with: {H: h_p}}
  - {law: water_power, with: {P: P_h, H: h_p}}
  - law: pump_shaft_power
  - law: motor_input_power
require:
  - a < 0 and c > H_st
  - 0.5 <= 4*Q/(pi*D**2) <= 2.5
  - 0.5*c <= h_p <= 0.95*c
text:
  en: >
    A pump draws from an open tank and feeds a town whose inlet is {{ dZ.eq }} above the tank's surface. The pressure
    head there is kept at {{ h_end.eq }}. The main has {{ L.eq }}, {{ D.eq }} and a Darcy friction factor
    {{ lam.eq }}; ignore minor losses and the velocity head. The pump curve is {{ math("h_p = a*Q**2 + b*Q + c") }},
    with the flow in m³/s and the head in m, where {{ a.eq }}, {{ b.eq }} and {{ c.eq }}. At the operating point the
    pump's efficiency is {{ eta_p.eq }} and the motor's is {{ eta_m.eq }}.
  ar: >
    تسحب مضخة الماء من خزان مكشوف وتغذي بلدة يعلو مدخلها سطحَ الماء في الخزان بمقدار {{ dZ.eq }}، ويُحافَظ عنده على
    ضاغط ضغط قدره {{ h_end.eq }}. طول أنبوب الضخ {{ L.eq }} وقطره {{ D.eq }} ومعامل احتكاك دارسي له {{ lam.eq }}، وتُهمل
    الفواقد المحلية وضاغط السرعة. المنحني المميز للمضخة {{ math("h_p = a*Q**2 + b*Q + c") }}، حيث الغزارة
    بوحدة m³/s والضاغط بالمتر، وثوابته {{ a.eq }} و {{ b.eq }} و {{ c.eq }}. مردود المضخة عند نقطة العمل
    {{ eta_p.eq }} ومردود المحرك {{ eta_m.eq }}.
ask:
  H_st: {unit: m, en: "the static head, with the town's pressure", ar: الضاغط الستاتيكي متضمناً الضغط عند البلدة}
  R: {unit: s**2/m**5, en: "the resistance of the main, whose loss is {{ math('R*Q**2') }}", ar: "مقاومة الأنبوب، حيث فاقده {{ math('R*Q**2') }}"}
  Q: {unit: L/s, marks: 3, en: the flow at the operating point, ar: الغزارة عند نقطة العمل}
  h_p: {unit: m, en: the pump head at the operating point, ar: ضاغط المضخة عند نقطة العمل}
  P_2: {unit: kW, en: the shaft power, ar: الاستطاعة على محور المضخة}
  P_1: {unit: kW, en: the electrical input to the motor, ar: الاستطاعة الكهربائية التي يستجرّها المحرك}
mistakes:
  - {relation: H_st = dZ, en: The pressure at the town is part of the static head, ar: يدخل الضغط المتبقي عند البلدة في الضاغط الستاتيكي}
  - {relation: P_h = rho*g*Q*H_st, en: The pump also works against the losses, ar: تُحسب الاستطاعة من ضاغط المضخة كاملاً لا من الضاغط الستاتيكي}
figure: pumped-town
examples:
  - given: {a: -3000, b: -20, c: 65, dZ: 15, h_end: 25, L: 1100, D: 250, lam: 0.02, eta_p: 75, eta_m: 85}
    expect: {H_st: 40, R: 1861.42, Q: 69.6839, h_p: 49.0388, P_2: 44.6972, P_1: 52.5849}
