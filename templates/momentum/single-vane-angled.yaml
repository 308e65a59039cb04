title: {en: Shaping a single vane for an oblique jet, ar: تصميم ريشة مفردة لنفث مائل}
level: 3
given:
  d: {unit: mm, range: [50, 110], step: 5}
  v: {unit: m/s, range: [30, 40], step: 1}
  u: {unit: m/s, range: [13, 17], step: 0.5}
  gamma: {unit: deg, range: [22, 34], step: 1}
  k: {range: [0.78, 0.9], step: 0.01}
relations:
  - {law: jet_whirl_component, with: {v_w: v_w1}}
  - {law: jet_flow_component, with: {v_f: v_f1}}
  - {law: shock_free_vane_angle, with: {v_f: v_f1, v_w: v_w1}}
  - {law: oblique_relative_speed, with: {v_r: v_r1, v_f: v_f1, v_w: v_w1}}
  - {law: vane_friction, with: {v_2: v_r2, v_1: v_r1}}
  - {equation: cos(beta) = u/v_r2, en: Outlet triangle with no whirl, ar: مثلث سرعات المخرج بلا تدويم}
  - {equation: v_f2 = v_r2*sin(beta), en: "Outlet triangle, flow velocity", ar: مثلث سرعات المخرج، سرعة الانسياب}
  - {law: circle_area, with: {A: a, D: d}, en: the jet, ar: مقطع النفث}
  - {equation: m_dot = rho*a*(v - u*cos(gamma)), en: Mass that overtakes the vane each second, ar: الكتلة التي تلحق بالريشة في الثانية}
  - {equation: F_x = m_dot*v_w1, en: "Momentum equation along the motion, with no outlet whirl", ar: معادلة كمية الحركة في اتجاه الحركة، ولا تدويم عند المخرج}
  - {law: momentum_force, with: {F: F_y, m: m_dot, v_1: v_f1, v_2: v_f2}, en: across the motion, ar: عمودياً على اتجاه الحركة}
require:
  - v_w1 > u
  - v_r2 >= 1.1*u
  - v_f2 <= 0.85*v_f1
text:
  en: >
    A single curved vane moves at {{ u.eq }}. A water jet of diameter {{ d.eq }} and speed {{ v.eq }} meets it at
    {{ gamma.eq }} to the direction of motion. The water is to enter without shock, and to leave on the far side with
    its absolute velocity at right angles to the motion. The ratio of the relative speed at outlet to that at inlet is
    {{ k.eq }}. Take the water as reaching the vane through the jet's cross-section at the speed with which it overtakes
    the vane along the jet's axis, {{ math("v - u*cos(gamma)") }}.
  ar: >
    تتحرك ريشة مقوسة مفردة بسرعة {{ u.eq }}، ويلاقيها نفث ماء قطره {{ d.eq }} وسرعته {{ v.eq }} ويصنع مع اتجاه
    حركتها زاوية {{ gamma.eq }}. يُراد أن يدخل الماء بدون صدمة، وأن يخرج من الجانب الآخر بسرعة مطلقة عمودية على
    اتجاه الحركة. نسبة السرعة النسبية عند المخرج إلى نظيرتها عند المدخل {{ k.eq }}. افترض أن الماء يصل إلى الريشة
    عبر مقطع النفث بالسرعة التي يدرك بها الريشةَ على محور النفث، وهي {{ math("v - u*cos(gamma)") }}.
ask:
  alpha: {unit: deg, marks: 2, en: "the vane inlet angle, measured from the direction of motion", ar: زاوية مدخل الريشة مقيسةً من اتجاه الحركة}
  v_r1: {unit: m/s, en: the relative speed at inlet, ar: السرعة النسبية عند المدخل}
  beta: {unit: deg, min: 0, max: 90, marks: 2, en: "the vane outlet angle, measured from the reverse of the motion", ar: زاوية مخرج الريشة مقيسةً من عكس اتجاه الحركة}
  m_dot: {unit: kg/s, print: Q_m, en: the mass that reaches the vane each second, ar: كتلة الماء التي تصل إلى الريشة في الثانية}
  F_x: {unit: kN, en: the force on the vane in the direction of motion, ar: القوة المؤثرة في الريشة في اتجاه الحركة}
  F_y: {unit: kN, marks: 2, en: "the force on the vane across the motion, positive towards the side where the water leaves", ar: القوة المؤثرة في الريشة عمودياً على الحركة، موجبةً نحو جانب خروج الماء}
mistakes:
  - {relation: m_dot = rho*a*v, en: Only the water that overtakes a single vane reaches it, ar: لا يصل إلى الريشة المفردة إلا الماء الذي يلحق بها}
  - {relation: v_r1 = v - u, en: Velocities in different directions subtract as vectors, ar: تُطرح السرعتان المختلفتان في الاتجاه طرحاً متجهياً لا جبرياً}
figure: oblique-vanes
examples:
  - given: {d: 100, v: 36, u: 15, gamma: 30, k: 0.85}
    expect: {alpha: 48.0534, v_r1: 24.2011, beta: 43.1819, m_dot: 180.717, F_x: 5.6342, F_y: 0.708947}
