title: {en: Force on a reducing bend, ar: القوة المؤثرة في كوع مخفض}
level: 2
given:
  d_1: {unit: mm, choose: [400, 450, 500, 600, 700]}
  d_2: {unit: mm, choose: [250, 300, 350]}
  theta: {unit: deg, range: [30, 120], step: 15}
  p_1: {unit: kPa, range: [120, 350], step: 5}
  Q: {unit: m**3/s, range: [0.25, 0.9], step: 0.05}
relations:
  - {law: circle_area, with: {A: A_1, D: d_1}, en: inlet, ar: المدخل}
  - {law: circle_area, with: {A: A_2, D: d_2}, en: outlet, ar: المخرج}
  - {law: discharge, with: {A: A_1, v: v_1}, en: inlet, ar: المدخل}
  - {law: discharge, with: {A: A_2, v: v_2}, en: outlet, ar: المخرج}
  - {equation: p_2 = p_1 + rho*(v_1**2 - v_2**2)/2, en: Bernoulli's equation in a horizontal plane, ar: معادلة بيرنولي في مستوى أفقي}
  - {law: pressure_force, with: {F: F_1, p: p_1, A: A_1}, en: inlet, ar: المدخل}
  - {law: pressure_force, with: {F: F_2, p: p_2, A: A_2}, en: outlet, ar: المخرج}
  - equation: F_x = F_1 - F_2*cos(theta) + rho*Q*(v_1 - v_2*cos(theta))
    en: Momentum equation along the inlet direction
    ar: معادلة كمية الحركة في اتجاه الدخول
  - equation: F_y = (F_2 + rho*Q*v_2)*sin(theta)
    en: Momentum equation across the inlet direction
    ar: معادلة كمية الحركة في الاتجاه العمودي على اتجاه الدخول
  - law: resultant_force
  - law: resultant_direction
require:
  - d_2 <= d_1
  - v_2 <= 15
  - 0 < p_2 <= 0.96*p_1
text:
  en: >
    A reducing bend in a horizontal plane turns a water main through {{ theta.eq }} from its original direction, and narrows
    it from a diameter {{ d_1.eq }} to {{ d_2.eq }}. The discharge is {{ Q.eq }} and the gauge pressure at the inlet is
    {{ p_1.eq }}. Ignore losses. The forces wanted are those of the water on the bend.
  ar: >
    كوع مخفض يقع في مستوى أفقي، يحرف خط مياه بزاوية {{ theta.eq }} عن اتجاهه الأصلي، ويتناقص قطره من
    {{ d_1.eq }} إلى {{ d_2.eq }}. التصريف {{ Q.eq }} وضغط القياس عند المدخل {{ p_1.eq }}. تُهمل الفواقد،
    والقوى المطلوبة هي التي يؤثر بها الماء في الكوع.
ask:
  v_2: {unit: m/s, en: the outlet velocity, ar: السرعة عند المخرج}
  p_2: {unit: kPa, marks: 2, tolerance: 1 %, en: the gauge pressure at the outlet, ar: ضغط القياس عند المخرج}
  F_x: {unit: kN, marks: 2, en: the force along the inlet direction, ar: مركبة القوة في اتجاه الدخول}
  F_y: {unit: kN, marks: 2, en: the size of the force across the inlet direction, ar: مقدار مركبة القوة في الاتجاه العمودي على اتجاه الدخول}
  F: {unit: kN, en: the resultant force, ar: محصلة القوى}
  phi: {unit: deg, en: the acute angle between the resultant and the inlet direction, ar: الزاوية الحادة بين المحصلة واتجاه الدخول}
mistakes:
  - {relation: F_x = rho*Q*(v_1 - v_2*cos(theta)), en: The pressure forces on the two sections were left out, ar: أُغفلت قوتا الضغط على المقطعين}
  - {relation: p_2 = p_1, en: The pressure changes as the water speeds up, ar: يتغير الضغط حين تزداد سرعة الماء}
  - relation: F_y = (F_2 - rho*Q*v_2)*sin(theta)
    en: The pressure and the momentum at the outlet push the bend the same way
    ar: يدفع الضغط وكمية الحركة عند المخرج الكوعَ في اتجاه واحد
figure: bend-forces
examples:
  - given: {d_1: 600, d_2: 300, theta: 60, p_1: 172, Q: 0}
    expect: {v_2: 0.0, p_2: 172.0, F_x: 42.5529, F_y: 10.5291, F: 43.8362, phi: 13.8979}
