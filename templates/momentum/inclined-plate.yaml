title: {en: Jet on an inclined plate, ar: اصطدام نفث بلوح مائل}
level: 2
given:
  d: {unit: mm, range: [30, 100], step: 5}
  v: {unit: m/s, range: [15, 30], step: 1}
  u: {unit: m/s, range: [4, 12], step: 0.5}
  theta: {unit: deg, choose: [20, 25, 30, 35, 40, 50, 55, 60]}
symbols:
  m_dot: {print: Q_m}
relations:
  - {law: circle_area, with: {A: a, D: d}, en: the jet, ar: مقطع النفث}
  - {equation: F_fixed = rho*a*v**2*cos(theta), en: Momentum equation normal to the fixed plate, ar: معادلة كمية الحركة في الاتجاه العمودي على اللوح الثابت}
  - law: overtaking_speed
  - {law: intercepted_mass_flow, with: {m: m_dot}}
  - {equation: F_move = m_dot*v_r*cos(theta), en: Momentum equation normal to the moving plate, ar: معادلة كمية الحركة في الاتجاه العمودي على اللوح المتحرك}
  - {equation: F_x = F_move*cos(theta), en: Component along the jet, ar: مركبة القوة في اتجاه النفث}
  - {law: work_per_second, with: {F: F_x}}
require:
  - u <= 0.7*v
text:
  en: >
    A water jet of diameter {{ d.eq }} and speed {{ v.eq }} strikes a single smooth flat plate. The angle between
    the jet and the normal to the plate is {{ theta.eq }}. The plate is first held still, and then moves away at a
    steady {{ u.eq }} in the direction of the jet, keeping its tilt.
  ar: >
    يصطدم نفث ماء قطره {{ d.eq }} وسرعته {{ v.eq }} بلوح مستوٍ أملس مفرد، والزاوية بين النفث والعمود على
    اللوح {{ theta.eq }}. يُثبَّت اللوح أولاً، ثم يتحرك مبتعداً في اتجاه النفث نفسه بسرعة ثابتة {{ u.eq }} دون أن يتغير ميله.
ask:
  F_fixed: {unit: N, en: the normal force on the fixed plate, ar: القوة العمودية على اللوح الثابت}
  F_move: {unit: N, marks: 2, en: the normal force on the moving plate, ar: القوة العمودية على اللوح المتحرك}
  F_x: {unit: N, en: the component along the jet of the force on the moving plate, ar: المركبة الموازية للنفث من القوة المؤثرة في اللوح المتحرك}
  P: {unit: W, en: the work done per second on the moving plate, ar: الشغل المبذول في الثانية على اللوح المتحرك}
mistakes:
  - relation: F_fixed = rho*a*v**2*sin(theta)
    <<: &from_normal
      en: The angle is measured from the normal to the plate, not from its surface
      ar: الزاوية مقيسة من العمود على اللوح لا من سطحه
  - {relation: F_move = m_dot*v_r*sin(theta), <<: *from_normal}
  - {relation: m_dot = rho*a*v, en: Only the water that overtakes a single plate strikes it, ar: لا يصطدم باللوح المفرد إلا الماء الذي يلحق به}
  - {relation: P = F_move*u, en: Only the component along the motion does work, ar: لا تبذل شغلاً إلا مركبة القوة في اتجاه الحركة}
figure: jet-on-plate
examples:
  - given: {d: 75, v: 24, u: 12, theta: 30}
    expect: {F_fixed: 2203.77, F_move: 550.942, F_x: 477.129, P: 5725.55}
