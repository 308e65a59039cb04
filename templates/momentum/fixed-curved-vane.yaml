title: {en: Jet on a fixed curved vane, ar: نفث على ريشة مقوسة ثابتة}
level: 1
given:
  d: {unit: mm, range: [25, 100], step: 5}
  v: {unit: m/s, range: [10, 35], step: 1}
  theta: {unit: deg, choose: [45, 50, 60, 70, 75, 105, 110, 120, 130, 135, 140, 150, 160, 165]}
  k: {choose: [0.75, 0.8, 0.85, 0.9, 0.95, 1]}
relations:
  - {law: circle_area, with: {A: a, D: d}, en: the jet, ar: مقطع النفث}
  - {law: jet_mass_flow, with: {m: m_dot}}
  - {law: vane_friction, with: {v_1: v}}
  - {equation: F_x = m_dot*(v - v_2*cos(theta)), en: Momentum equation along the incoming jet, ar: معادلة كمية الحركة في اتجاه النفث الداخل}
  - {equation: F_y = m_dot*v_2*sin(theta), en: Momentum equation across the incoming jet, ar: معادلة كمية الحركة في الاتجاه العمودي على النفث الداخل}
  - law: resultant_force
  - law: resultant_direction
require:
  - 0 < theta < pi
  - 0 < k <= 1
text:
  en: >
    A water jet of diameter {{ d.eq }} and speed {{ v.eq }} glides without shock on to a fixed curved vane, which
    deflects it in a horizontal plane through {{ theta.eq }} from its original direction.
    {% if k == 1 %}The vane is smooth, so the ratio of the outlet speed to the inlet speed is {{ k.eq }}.
    {% else %}Because of friction, the ratio of the outlet speed to the inlet speed is {{ k.eq }}.{% endif %}
  ar: >
    ينساب نفث ماء قطره {{ d.eq }} وسرعته {{ v.eq }} بدون صدمة على ريشة مقوسة ثابتة، فتحرفه في مستوى أفقي
    بزاوية {{ theta.eq }} عن اتجاهه الأصلي.
    {% if k == 1 %}الريشة ملساء، فنسبة سرعة الخروج إلى سرعة الدخول {{ k.eq }}.
    {% else %}وبسبب الاحتكاك تكون نسبة سرعة الخروج إلى سرعة الدخول {{ k.eq }}.{% endif %}
ask:
  m_dot: {unit: kg/s, print: Q_m, en: the mass flow rate, ar: معدل سريان الكتلة}
  F_x: {unit: N, marks: 2, en: the force on the vane along the incoming jet, ar: القوة المؤثرة في الريشة في اتجاه النفث الداخل}
  F_y: {unit: N, en: the size of the force on the vane across the incoming jet, ar: مقدار القوة المؤثرة في الريشة عمودياً على النفث الداخل}
  F: {unit: N, en: the resultant force on the vane, ar: محصلة القوى على الريشة}
  phi: {unit: deg, en: the acute angle between the resultant and the incoming jet, ar: الزاوية الحادة بين المحصلة واتجاه النفث الداخل}
mistakes:
  - relation: F_x = m_dot*(v + v_2*cos(theta))
    en: The deflection is measured from the jet's original direction, not from its reverse
    ar: تُقاس زاوية الانحراف من اتجاه النفث الأصلي لا من عكسه
  - {relation: F_y = m_dot*v*sin(theta), en: Friction slows the water before it leaves, ar: يُبطئ الاحتكاك الماء قبل خروجه}
figure: curved-vane
examples:
  - given: {d: 75, v: 21, theta: 120, k: 1}
    expect: {m_dot: 92.7752, F_x: 2922.42, F_y: 1687.26, F: 3374.52, phi: 30.0}
