title: {en: A single moving vane, ar: ريشة مقوسة مفردة متحركة}
level: 2
given:
  d: {unit: mm, range: [30, 100], step: 5}
  v: {unit: m/s, range: [18, 40], step: 1}
  u: {unit: m/s, range: [5, 15], step: 1}
  theta: {unit: deg, range: [100, 165], step: 5}
  k: {range: [0.75, 0.95], step: 0.05}
relations:
  - {law: circle_area, with: {A: a, D: d}, en: the jet, ar: مقطع النفث}
  - {law: overtaking_speed, with: {v_r: v_r1}}
  - {law: intercepted_mass_flow, with: {m: m_dot, v_r: v_r1}}
  - {law: vane_friction, with: {v_2: v_r2, v_1: v_r1}}
  - {equation: F_x = m_dot*(v_r1 - v_r2*cos(theta)), en: "Momentum equation: along the motion", ar: "معادلة كمية الحركة: في اتجاه الحركة"}
  - {equation: F_y = m_dot*v_r2*sin(theta), en: "Momentum equation: across the motion", ar: "معادلة كمية الحركة: عمودياً على اتجاه الحركة"}
  - {law: work_per_second, with: {F: F_x}}
  - {law: nozzle_kinetic_power, with: {P: P_j}}
  - law: jet_work_efficiency
require:
  - u <= 0.7*v
text:
  en: >
    A single curved vane moves away from a nozzle at a steady {{ u.eq }}, along a water jet of diameter {{ d.eq }} and
    speed {{ v.eq }}. The water enters without shock, and its velocity relative to the vane is deflected through
    {{ theta.eq }} from its original direction. Because of friction, the ratio of the relative speed at outlet to that at inlet is {{ k.eq }}.
  ar: >
    تتحرك ريشة مقوسة مفردة مبتعدة عن فوهة بسرعة ثابتة {{ u.eq }} في اتجاه نفث ماء قطره {{ d.eq }} وسرعته
    {{ v.eq }}. يدخل الماء الريشة بدون صدمة، وتنحرف سرعته النسبية بزاوية {{ theta.eq }} عن اتجاهها الأصلي.
    وبسبب الاحتكاك تكون نسبة السرعة النسبية عند المخرج إلى نظيرتها عند المدخل {{ k.eq }}.
ask:
  m_dot: {unit: kg/s, print: Q_m, en: the mass that reaches the vane each second, ar: كتلة الماء التي تصل إلى الريشة في الثانية}
  F_x: {unit: N, marks: 2, en: the force on the vane in the direction of motion, ar: القوة المؤثرة في الريشة في اتجاه الحركة}
  F_y: {unit: N, en: the size of the force on the vane across the motion, ar: مقدار القوة المؤثرة في الريشة عمودياً على اتجاه الحركة}
  P: {unit: kW, en: the power given to the vane, ar: القدرة التي تكتسبها الريشة}
  eta: {unit: "%", en: "the efficiency, based on all the kinetic energy leaving the nozzle", ar: الكفاءة منسوبةً إلى كامل طاقة الحركة الخارجة من الفوهة}
mistakes:
  - {relation: m_dot = rho*a*v, en: Only the water that overtakes a single vane reaches it, ar: لا يصل إلى الريشة المفردة إلا الماء الذي يلحق بها}
  - relation: F_x = m_dot*(v - k*v*cos(theta))
    en: The vane turns and slows the relative velocity, not the absolute one
    ar: ما تحرفه الريشة وتُنقصه هو السرعة النسبية لا المطلقة
  - relation: P_j = m_dot*v**2/2
    en: The input is the energy of all the water that leaves the nozzle
    ar: الطاقة الداخلة هي طاقة الماء الخارج من الفوهة كله
figure: {sketch: curved-vane, options: {mounting: trolley}}
examples:
  - given: {d: 50, v: 30, u: 10, theta: 150, k: 0.85}
    expect: {m_dot: 39.2699, F_x: 1363.55, F_y: 333.794, P: 13.6355, eta: 51.4406}
