title: {en: A series of curved vanes, ar: سلسلة من الريش المقوسة}
level: 2
given:
  d: {unit: mm, range: [20, 80], step: 5}
  v: {unit: m/s, range: [20, 40], step: 1}
  u: {unit: m/s, range: [8, 18], step: 1}
  theta: {unit: deg, range: [110, 165], step: 5}
  k: {range: [0.75, 1], step: 0.05}
symbols:
  m_dot: {print: Q_m}
relations:
  - {law: circle_area, with: {A: a, D: d}, en: the jet, ar: مقطع النفث}
  - {law: jet_mass_flow, with: {m: m_dot}}
  - {law: overtaking_speed, with: {v_r: v_r1}}
  - {law: vane_friction, with: {v_2: v_r2, v_1: v_r1}}
  - equation: v_w2 = u + v_r2*cos(theta)
    en: Outlet whirl, positive in the direction of motion
    ar: سرعة التدويم عند المخرج، موجبةً في اتجاه الحركة
  - {law: momentum_force, with: {F: F_x, m: m_dot, v_1: v, v_2: v_w2}, en: along the motion, ar: في اتجاه الحركة}
  - {equation: F_y = m_dot*v_r2*sin(theta), en: "Momentum equation: across the motion", ar: "معادلة كمية الحركة: عمودياً على اتجاه الحركة"}
  - law: resultant_force
  - law: resultant_direction
  - {law: work_per_second, with: {F: F_x}}
  - {law: jet_kinetic_power, with: {P: P_j, m: m_dot}}
  - law: jet_work_efficiency
require:
  - u <= 0.7*v
text:
  en: >
    A water jet of diameter {{ d.eq }} and speed {{ v.eq }} glides without shock on to a series of curved vanes, which
    move at {{ u.eq }} in the jet's direction and catch all its water. Each vane deflects the relative velocity through
    {{ theta.eq }} from its original direction. The ratio of the relative speed at outlet to that at inlet is {{ k.eq }}.
  ar: >
    ينساب نفث ماء قطره {{ d.eq }} وسرعته {{ v.eq }} بدون صدمة على سلسلة من الريش المقوسة تتحرك في اتجاهه بسرعة
    {{ u.eq }} وتتلقى ماءه كله. تحرف كل ريشة السرعة النسبية بزاوية {{ theta.eq }} عن اتجاهها الأصلي، ونسبة
    السرعة النسبية عند المخرج إلى نظيرتها عند المدخل {{ k.eq }}.
ask:
  F_x: {unit: N, marks: 3, en: the force on the vanes in the direction of motion, ar: القوة المؤثرة في الريش في اتجاه الحركة}
  F_y: {unit: N, en: the size of the force on the vanes across the motion, ar: مقدار القوة المؤثرة في الريش عمودياً على اتجاه الحركة}
  F: {unit: N, en: the resultant force on the vanes, ar: محصلة القوى على الريش}
  phi: {unit: deg, en: the acute angle between the resultant and the jet, ar: الزاوية الحادة بين المحصلة واتجاه النفث}
  P: {unit: kW, en: the power given to the vanes, ar: القدرة التي تكتسبها الريش}
  eta: {unit: "%", en: "the hydraulic efficiency, based on the jet's kinetic energy", ar: الكفاءة الهيدروليكية منسوبةً إلى طاقة حركة النفث}
mistakes:
  - {relation: m_dot = rho*a*(v - u), en: A series of vanes catches all the water from the nozzle, ar: تتلقى سلسلة الريش ماء الفوهة كله}
  - {relation: P = F*u, en: Only the component along the motion does work, ar: لا تبذل شغلاً إلا مركبة القوة في اتجاه الحركة}
  - {relation: v_w2 = v_r2*cos(theta), en: The vane's own speed is missing from the outlet whirl, ar: أُغفلت سرعة الريشة في حساب سرعة التدويم عند المخرج}
figure: {sketch: curved-vane, options: {mounting: series}}
examples:
  - given: {d: 75, v: 21, u: 10.5, theta: 120, k: 1}
    expect: {F_x: 1461.21, F_y: 843.629, F: 1687.26, phi: 30.0, P: 15.3427, eta: 75.0}
  - given: {d: 20, v: 36, u: 15, theta: 150, k: 0.88}
    expect: {F_x: 418.507, F_y: 104.502, F: 431.357, phi: 14.0202, P: 6.27761, eta: 85.6578}
