title: {en: Force on a reducer, ar: القوة المؤثرة في مخفض}
level: 2
given:
  d_1: {unit: mm, choose: [300, 350, 400, 450, 500, 600, 700]}
  d_2: {unit: mm, choose: [150, 200, 250, 300, 350, 400, 450]}
  p_1: {unit: kPa, range: [150, 450], step: 5}
  v_1: {unit: m/s, range: [1.2, 3.2], step: 0.1}
  h_L: {unit: m, range: [0, 1.5], step: 0.1}
relations:
  - {law: continuity_between_sections, with: {D_1: d_1, D_2: d_2}}
  - law: horizontal_pipe_pressure
  - {law: circle_area, with: {A: A_1, D: d_1}, en: inlet, ar: المدخل}
  - {law: circle_area, with: {A: A_2, D: d_2}, en: outlet, ar: المخرج}
  - {equation: m_dot = rho*A_1*v_1, en: Mass flow rate, ar: معدل سريان الكتلة}
  - equation: F = p_1*A_1 - p_2*A_2 + m_dot*(v_1 - v_2)
    en: Momentum equation with the pressure forces
    ar: معادلة كمية الحركة مع قوى الضغط
require:
  - d_2 <= 0.85*d_1
  - v_2 <= 15
  - 0 < p_2 <= 0.95*p_1
  - h_L <= 1.25*v_2**2/(2*g)
  - m_dot*(v_2 - v_1) >= 0.02*F
text:
  en: >
    A straight horizontal reducer narrows a water main from a diameter {{ d_1.eq }} to {{ d_2.eq }}. At its inlet
    the gauge pressure is {{ p_1.eq }} and the velocity is {{ v_1.eq }}.
    {% if h_L == 0 %}Friction is negligible, so {{ h_L.eq }}.{% else %}The head lost in the reducer is {{ h_L.eq }}.{% endif %}
  ar: >
    يجري الماء في مخفض أفقي مستقيم يتناقص قطره من {{ d_1.eq }} إلى {{ d_2.eq }}. ضغط القياس عند مدخله
    {{ p_1.eq }} والسرعة عنده {{ v_1.eq }}.
    {% if h_L == 0 %}الاحتكاك مهمل، أي إن {{ h_L.eq }}.{% else %}السمت المفقود في المخفض {{ h_L.eq }}.{% endif %}
ask:
  v_2: {unit: m/s, en: the outlet velocity, ar: السرعة عند المخرج}
  p_2: {unit: kPa, marks: 2, tolerance: 1 %, en: the gauge pressure at the outlet, ar: ضغط القياس عند المخرج}
  m_dot: {unit: kg/s, print: Q_m, en: the mass flow rate, ar: معدل سريان الكتلة}
  F: {unit: kN, marks: 2, en: the force of the water on the reducer in the direction of flow, ar: القوة التي يؤثر بها الماء في المخفض في اتجاه الجريان}
mistakes:
  - {relation: p_2 = p_1, en: The pressure changes as the water speeds up, ar: يتغير الضغط حين تزداد سرعة الماء}
  - relation: F = p_1*A_1 - p_2*A_2 + m_dot*(v_2 - v_1)
    en: The force on the reducer takes the momentum coming in less that going out
    ar: تُحسب القوة على المخفض بطرح كمية الحركة الخارجة من الداخلة لا العكس
figure: reducer-forces
examples:
  - given: {d_1: 300, d_2: 150, p_1: 275, v_1: 3, h_L: 0}
    expect: {v_2: 12.0, p_2: 207.5, m_dot: 212.058, F: 13.8633}
