title: {en: A fan with whirl at its inlet, ar: مروحة بتدويم عند المدخل}
level: 2
given:
  D_1: {unit: mm, range: [420, 500], step: 10}
  D_2: {unit: mm, range: [650, 800], step: 10}
  B_1: {unit: mm, range: [140, 190], step: 10}
  N: {unit: rpm, range: [860, 1100], step: 20}
  Q: {unit: m**3/s, range: [1.7, 2.5], step: 0.1}
  beta_1: {unit: deg, range: [20, 30], step: 1}
  beta_2: {unit: deg, range: [40, 60], step: 1}
  rho_a: {unit: kg/m**3, range: [1.15, 1.25], step: 0.01}
relations:
  - {law: impeller_discharge, with: {D: D_1, B: B_1}}
  - {law: peripheral_speed, with: {u: u_1, D: D_1}, <<: &inlet {en: inlet, ar: المدخل}}
  - {law: impeller_whirl, with: {v_w: v_w1, u: u_1, beta: beta_1}, <<: *inlet}
  - {law: peripheral_speed, with: {u: u_2, D: D_2}, <<: &outlet {en: outlet, ar: المخرج}}
  - {law: impeller_whirl, with: {v_w: v_w2, u: u_2, beta: beta_2}, <<: *outlet}
  - law: impeller_euler_head
  - {law: water_power, with: {P: P_i, rho: rho_a, H: H_e}, en: on the Euler head, ar: على أساس سمت أويلر}
require:
  - 0.18*u_1 <= v_w1 <= 0.4*u_1
  - H_e > 0
text:
  en: >
    A centrifugal fan running at {{ N.eq }} delivers {{ Q.eq }} of air of constant density {{ rho_a.eq }}. Its impeller has an inner
    diameter {{ D_1.eq }}, an outer diameter {{ D_2.eq }} and an inlet width {{ B_1.eq }}. The blade angles are {{ beta_1.eq }} at the
    inlet and {{ beta_2.eq }} at the outlet, from the tangent that points against the rotation. The air follows the blades at both ends, and so does not enter radially. The velocity of flow is the
    same at both. Whirl is positive in the direction of rotation. Neglect the
    blades' thickness.
  ar: >
    مروحة طرد مركزي تدور بسرعة {{ N.eq }} وتعطي تصريفاً قدره {{ Q.eq }} من هواء كثافته ثابتة {{ rho_a.eq }}. القطر الداخلي لعجلتها
    {{ D_1.eq }} والخارجي {{ D_2.eq }}، وعرضها عند المدخل {{ B_1.eq }}. زاوية الريشة عند المدخل {{ beta_1.eq }} وعند المخرج
    {{ beta_2.eq }}، والزاويتان مقيستان من المماس المعاكس لاتجاه الدوران. يجري الهواء مماساً للريش عند المدخل والمخرج، فلا يكون دخوله
    قطرياً، وسرعة السريان واحدة عندهما. يُعدّ التدويم موجباً في اتجاه الدوران، وتُهمل سماكة الريش.
ask:
  v_f: {unit: m/s, en: the velocity of flow, ar: سرعة السريان}
  v_w1: {unit: m/s, marks: 2, en: the velocity of whirl at the inlet, ar: سرعة التدويم عند المدخل}
  v_w2: {unit: m/s, marks: 2, en: the velocity of whirl at the outlet, ar: سرعة التدويم عند المخرج}
  H_e: {unit: m, marks: 2, en: "the Euler head, in metres of air", ar: سمت أويلر بأمتار من الهواء}
  P_i: {unit: kW, en: the power that the impeller gives the air, ar: القدرة التي تعطيها العجلة للهواء}
mistakes:
  - {relation: Q = pi*D_2*B_1*v_f, en: The inlet width goes with the inner diameter, ar: يؤخذ عرض المدخل مع القطر الداخلي لا الخارجي}
figure: {sketch: impeller, options: {inlet: whirl}}
examples:
  - given: {D_1: 480, D_2: 700, B_1: 160, N: 960, Q: 2, beta_1: 22.5, beta_2: 50, rho_a: 1.2}
    expect: {v_f: 8.28932, v_w1: 4.11524, v_w2: 28.2303, H_e: 91.1331, P_i: 2.14564}
