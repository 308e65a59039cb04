title: {en: Jet on a flat plate, ar: اصطدام نفث بلوح مستوٍ}
level: 1
given:
  d: {unit: mm, range: [25, 100], step: 5}
  v: {unit: m/s, range: [12, 30], step: 1}
  u: {unit: m/s, range: [3, 10], step: 0.5}
symbols:
  m_dot: {print: Q_m}
relations:
  - {law: circle_area, with: {A: a, D: d}, en: the jet, ar: مقطع النفث}
  - {law: jet_force_on_plate, with: {F: F_fixed}}
  - law: overtaking_speed
  - {law: intercepted_mass_flow, with: {m: m_dot}}
  - {equation: F_move = m_dot*v_r, en: Momentum equation for the moving plate, ar: معادلة كمية الحركة للوح المتحرك}
  - {law: work_per_second, with: {F: F_move}}
  - {law: nozzle_kinetic_power, with: {P: P_j}}
  - law: jet_work_efficiency
require:
  - u <= 0.7*v
text:
  en: >
    A water jet of diameter {{ d.eq }} and speed {{ v.eq }} strikes a single large flat plate at right angles and
    spreads over it. The plate is first held still, and then moves away along the jet's axis at a steady {{ u.eq }}.
  ar: >
    يصطدم نفث ماء قطره {{ d.eq }} وسرعته {{ v.eq }} عمودياً بلوح مستوٍ كبير مفرد وينتشر على سطحه.
    يُثبَّت اللوح أولاً، ثم يتحرك مبتعداً عن الفوهة في اتجاه النفث بسرعة ثابتة {{ u.eq }}.
ask:
  F_fixed: {unit: N, en: the force on the fixed plate, ar: القوة المؤثرة في اللوح الثابت}
  F_move: {unit: N, marks: 2, en: the force on the moving plate, ar: القوة المؤثرة في اللوح المتحرك}
  P: {unit: W, en: the work done per second on the moving plate, ar: الشغل المبذول في الثانية على اللوح المتحرك}
  eta: {unit: "%", en: that work as a share of the kinetic energy leaving the nozzle each second, ar: نسبة هذا الشغل إلى طاقة الحركة الخارجة من الفوهة في الثانية}
mistakes:
  - {relation: m_dot = rho*a*v, en: Only the water that overtakes a single plate strikes it, ar: لا يصطدم باللوح المفرد إلا الماء الذي يلحق به}
  - relation: P_j = m_dot*v**2/2
    en: The input is the energy of all the water that leaves the nozzle
    ar: الطاقة الداخلة هي طاقة الماء الخارج من الفوهة كله
figure: jet-on-plate
examples:
  - given: {d: 50, v: 18, u: 6}
    expect: {F_fixed: 636.173, F_move: 282.743, P: 1696.46, eta: 29.6296}
