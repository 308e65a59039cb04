title: {en: A booster pump on a gravity main, ar: مضخة تعزيز على خط تغذية بالراحة}
level: 2
given:
  a: {unit: s**2/m**5, range: [-25, -10], step: 1}
  b: {unit: s/m**2, range: [-4, -0.5], step: 0.5}
  c: {unit: m, range: [25, 45], step: 1}
  dZ: {unit: m, range: [36, 45], step: 1}
  h_end: {unit: m, range: [28, 35], step: 1}
  L: {unit: m, range: [2500, 6000], step: 100}
  D: {unit: mm, choose: [600, 700, 800, 900]}
  lam: {range: [0.015, 0.022], step: 0.001}
relations:
  - law: darcy_resistance
  - {law: gravity_main, with: {Q: Q_g, h: h_end}, en: without the pump, ar: دون المضخة}
  - {equation: H_st = h_end - dZ, en: "Static head, negative as the reservoir is high", ar: الضاغط الستاتيكي، وهو سالب لارتفاع الخزان}
  - law: parabolic_pump_curve
  - {law: system_curve, with: {H: h_p}}
  - {law: parabolic_pump_curve, with: {h_p: h_pg, Q: Q_g}, en: at the old flow, ar: عند الغزارة القديمة}
  - {equation: h_town = dZ + h_pg - R*Q_g**2, en: Energy equation with the pump at the old flow, ar: معادلة الطاقة بوجود المضخة عند الغزارة القديمة}
require:
  - a < 0 and dZ - h_end >= 2
  - 0.5 <= 4*Q/(pi*D**2) <= 3
  - h_p >= 0.3*c
text:
  en: >
    An open reservoir, with its surface {{ dZ.eq }} above a town's inlet, has so far fed the town by gravity. The
    inlet needs a pressure head {{ h_end.eq }}. The main has {{ L.eq }}, {{ D.eq }} and a Darcy friction factor
    {{ lam.eq }}; ignore minor losses and the velocity head. A booster pump is now put into the main. Its curve is
    {{ math("h_p = a*Q**2 + b*Q + c") }}, with the flow in m³/s and the head in m, where {{ a.eq }}, {{ b.eq }} and
    {{ c.eq }}.
  ar: >
    يغذي خزان مكشوف بلدةً بالراحة، ويعلو سطح الماء فيه مدخلَها بمقدار {{ dZ.eq }}، وضاغط الضغط المطلوب عند المدخل
    {{ h_end.eq }}. طول الخط {{ L.eq }} وقطره {{ D.eq }} ومعامل احتكاك دارسي له {{ lam.eq }}، وتُهمل الفواقد المحلية
    وضاغط السرعة. رُكّبت على الخط مضخة تعزيز منحنيها المميز {{ math("h_p = a*Q**2 + b*Q + c") }}، حيث الغزارة
    بوحدة m³/s والضاغط بالمتر، وثوابته {{ a.eq }} و {{ b.eq }} و {{ c.eq }}.
ask:
  R: {unit: s**2/m**5, en: "the resistance of the main, whose loss is {{ math('R*Q**2') }}", ar: "مقاومة الخط، حيث فاقده {{ math('R*Q**2') }}"}
  Q_g: {unit: m**3/h, marks: 2, en: "the capacity by gravity alone, at the required pressure", ar: سعة النقل بالراحة وحدها عند الضغط المطلوب}
  Q: {unit: m**3/h, marks: 3, en: "the capacity with the pump, at the required pressure", ar: سعة النقل بوجود المضخة عند الضغط المطلوب}
  h_p: {unit: m, en: the pump head at the new capacity, ar: ضاغط المضخة عند سعة النقل الجديدة}
  h_town:
    unit: m
    marks: 2
    en: the pressure head at the town's inlet if the pump runs while the town draws only the gravity capacity
    ar: ضاغط الضغط عند مدخل البلدة إذا عملت المضخة ولم تستهلك البلدة إلا غزارة تساوي سعة النقل بالراحة
mistakes:
  - {relation: h_p = R*Q**2 + h_end + dZ, after: true, en: "The reservoir is the higher end, so its height helps the pump", ar: الخزان أعلى من البلدة، ففرق الارتفاع يساعد المضخة ولا يقاومها}
  - {relation: h_town = h_end + h_p, en: At a smaller flow the pump gives another head, ar: يتغير ضاغط المضخة بتغير الغزارة، فاحسبه عند الغزارة الأصغر}
figure: gravity-main
examples:
  - given: {a: -15, b: -2, c: 30, dZ: 40, h_end: 35, L: 3000, D: 800, lam: 0.018}
    expect: {R: 13.6165, Q_g: 2181.5, Q: 3857.52, h_p: 10.6342, h_town: 58.28}
