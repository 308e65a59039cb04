title: {en: Oblique jet on a series of vanes, ar: نفث مائل على سلسلة من الريش}
level: 2
given:
  m_dot: {unit: kg/s, print: Q_m, range: [10, 30], step: 0.5}
  v: {unit: m/s, range: [20, 35], step: 1}
  u: {unit: m/s, range: [9, 15], step: 0.5}
  gamma: {unit: deg, range: [18, 32], step: 1}
  beta: {unit: deg, range: [15, 35], step: 1}
  k: {range: [0.75, 1], step: 0.05}
relations:
  - {law: jet_whirl_component, with: {v_w: v_w1}}
  - {law: jet_flow_component, with: {v_f: v_f1}}
  - {law: shock_free_vane_angle, with: {v_f: v_f1, v_w: v_w1}}
  - {law: oblique_relative_speed, with: {v_r: v_r1, v_f: v_f1, v_w: v_w1}}
  - {law: vane_friction, with: {v_2: v_r2, v_1: v_r1}}
  - equation: v_w2 = u - v_r2*cos(beta)
    en: Outlet whirl, positive in the direction of motion
    ar: سرعة التدويم عند المخرج، موجبةً في اتجاه الحركة
  - {equation: v_f2 = v_r2*sin(beta), en: "Outlet triangle, flow velocity", ar: مثلث سرعات المخرج، سرعة الانسياب}
  - {law: momentum_force, with: {F: F_x, m: m_dot, v_1: v_w1, v_2: v_w2}, en: along the motion, ar: في اتجاه الحركة}
  - {law: momentum_force, with: {F: F_y, m: m_dot, v_1: v_f1, v_2: v_f2}, en: across the motion, ar: عمودياً على اتجاه الحركة}
  - law: resultant_force
  - law: resultant_direction
  - {law: work_per_second, with: {F: F_x}}
require:
  - v_w1 > u
  - v_f2 <= 0.8*v_f1
  - abs(v_w2) >= 0.5
text:
  en: >
    A water jet with a mass flow {{ m_dot.eq }} and speed {{ v.eq }} meets a series of curved vanes moving at
    {{ u.eq }}. The jet makes {{ gamma.eq }} with the direction of motion. All the water enters without shock,
    passes through the row and leaves on its far side. The vane outlet angle is {{ beta.eq }}, measured from the reverse
    of the motion. The ratio of the relative speed at outlet to that at inlet is {{ k.eq }}.
  ar: >
    يلاقي نفث ماء معدل سريان كتلته {{ m_dot.eq }} وسرعته {{ v.eq }} سلسلة من الريش المقوسة تتحرك بسرعة
    {{ u.eq }}، ويصنع مع اتجاه حركتها زاوية {{ gamma.eq }}. يدخل الماء كله بدون صدمة، ويعبر صف الريش ليخرج من
    جانبه الآخر. زاوية مخرج الريشة {{ beta.eq }} مقيسةً من عكس اتجاه الحركة، ونسبة السرعة النسبية عند المخرج إلى
    نظيرتها عند المدخل {{ k.eq }}.
ask:
  alpha: {unit: deg, marks: 2, en: "the vane inlet angle, measured from the direction of motion", ar: زاوية مدخل الريشة مقيسةً من اتجاه الحركة}
  F_x: {unit: N, marks: 3, en: the force on the vanes in the direction of motion, ar: القوة المؤثرة في الريش في اتجاه الحركة}
  F_y: {unit: N, marks: 2, en: "the force on the vanes across the motion, positive towards the side where the water leaves", ar: القوة المؤثرة في الريش عمودياً على الحركة، موجبةً نحو جانب خروج الماء}
  F: {unit: N, en: the resultant force on the vanes, ar: محصلة القوى على الريش}
  phi: {unit: deg, tolerance: [2 %, 0.3 deg], en: the acute angle between the resultant and the direction of motion, ar: الزاوية الحادة بين المحصلة واتجاه الحركة}
  P: {unit: kW, en: the power given to the vanes, ar: القدرة التي تكتسبها الريش}
mistakes:
  - {relation: v_r1 = v - u, en: Velocities in different directions subtract as vectors, ar: تُطرح السرعتان المختلفتان في الاتجاه طرحاً متجهياً لا جبرياً}
  - {relation: F_x = m_dot*(v_w1 + v_w2), en: Check whether the outlet whirl is with the motion or against it, ar: تحقق من اتجاه سرعة التدويم عند المخرج، أهي مع الحركة أم عكسها}
  - {relation: F_y = m_dot*(v_f1 + v_f2), en: The water crosses the row the same way at inlet and outlet, ar: لسرعتي الانسياب عند المدخل والمخرج اتجاه واحد}
figure: {sketch: oblique-vanes, options: {series: true}}
examples:
  - given: {m_dot: 22.5, v: 21, u: 12, gamma: 25, beta: 30, k: 0.8}
    expect: {alpha: 51.607, F_x: 334.746, F_y: 97.7759, F: 348.733, phi: 16.2826, P: 4.01695}
  - given: {m_dot: 20, v: 25, u: 12, gamma: 25, beta: 30, k: 0.8}
    expect: {alpha: 44.751, F_x: 421.099, F_y: 91.2517, F: 430.873, phi: 12.2269, P: 5.05319}
