title: {en: Inlet triangle of a Francis runner, ar: مثلث سرعات المدخل لعجلة فرانسيس}
level: 2
draw:
  share: {range: [0.8, 0.93], step: 0.01}
given:
  H: {unit: m, formula: Q*N/(60*k*b_1*tan(alpha_1)*g*share), step: 1}
  Q: {unit: m**3/s, range: [4.5, 6.0], step: 0.1}
  N: {unit: rpm, range: [400, 500], step: 10}
  D_1: {unit: m, range: [0.95, 1.4], step: 0.05}
  b_1: {unit: mm, range: [180, 230], step: 5}
  k: {range: [0.9, 0.96], step: 0.01}
  alpha_1: {unit: deg, range: [16, 22], step: 1}
relations:
  - {law: runner_rim_discharge, with: {D: D_1, b: b_1, v_f: v_f1}}
  - {law: flow_angle, with: {alpha: alpha_1, v_f: v_f1, v_w: v_w1}}
  - {law: resultant_velocity, with: {v: v_1, v_f: v_f1, v_w: v_w1}}
  - {law: peripheral_speed, with: {u: u_1, D: D_1}}
  - {law: runner_inlet_angle, with: {beta: beta_1, v_f: v_f1, v_w: v_w1, u: u_1}}
  - {law: oblique_relative_speed, with: {v_r: v_r1, v_f: v_f1, v_w: v_w1, u: u_1}}
  - {law: euler_head, with: {H_e: E, u: u_1, v_w: v_w1}}
  - {law: water_power, with: {P: P_r, H: E}, en: given to the runner, ar: ما تتلقاه العجلة}
  - law: pelton_hydraulic_efficiency
require:
  - 0.75 <= eta_h <= 0.95
  - v_1**2/(2*g) < H
  - 0.58 <= u_1/sqrt(2*g*H) <= 0.9
text:
  en: >
    An inward-flow Francis turbine passes {{ Q.eq }} at {{ N.eq }} under a net head of {{ H.eq }}. At inlet its
    runner has diameter {{ D_1.eq }} and width {{ b_1.eq }}, and the guide vane angle is {{ alpha_1.eq }}. The
    blades leave a fraction {{ k.eq }} of the circumference open. The water enters without shock and leaves with
    no whirl. Angles are measured from the tangent: {{ alpha_1.sym }} between the absolute velocity and the
    direction of blade motion, and {{ beta_1.sym }} between the inlet relative velocity and that direction (it
    may be acute or obtuse). The hydraulic efficiency is the runner power over the water power, that is, the
    Euler head over the net head.
  ar: >
    توربينة فرانسيس ذات سريان إلى الداخل تدور بسرعة {{ N.eq }} تحت صافي سمت {{ H.eq }}، ومعدل السريان فيها
    {{ Q.eq }}. قطر العجلة عند المدخل {{ D_1.eq }} وعرضها عنده {{ b_1.eq }}، وزاوية ريش التوجيه
    {{ alpha_1.eq }}. عامل مساحة الريش (نسبة الجزء المفتوح من المحيط) {{ k.eq }}. يدخل الماء العجلة دون صدمة
    ويغادرها دون تدويم. تُقاس الزوايا من المماس: الزاوية {{ alpha_1.sym }} بين السرعة المطلقة واتجاه حركة الريش،
    والزاوية {{ beta_1.sym }} بين السرعة النسبية عند المدخل واتجاه حركة الريش (وقد تكون حادة أو منفرجة). الكفاءة
    الهيدروليكية هي نسبة قدرة العجلة إلى قدرة الماء، أي نسبة سمت أويلر إلى صافي السمت.
ask:
  v_f1: {unit: m/s, en: the flow velocity at inlet, ar: سرعة السريان عند المدخل}
  v_w1: {unit: m/s, en: the whirl velocity at inlet, ar: سرعة التدويم عند المدخل}
  v_1: {unit: m/s, en: the absolute velocity leaving the guide vanes, ar: السرعة المطلقة للماء الخارج من ريش التوجيه}
  beta_1: {unit: deg, marks: 2, tolerance: 1.5 deg, en: the inlet blade angle, ar: زاوية الريشة عند المدخل}
  P_r: {unit: kW, marks: 2, en: the power given to the runner, ar: القدرة التي يعطيها الماء للعجلة}
  eta_h: {unit: "%", en: the hydraulic efficiency, ar: الكفاءة الهيدروليكية}
mistakes:
  - relation: v_f1 = 4*Q/(k*pi*D_1**2)
    en: The water enters through a cylindrical band, not through a disc
    ar: يدخل الماء عبر سطح أسطواني على محيط العجلة لا عبر قرص دائري
figure: francis-runner
examples:
  - given: {H: 92, Q: 0.4, N: 1260, D_1: 1.2, b_1: 30, k: 1, alpha_1: 20}
    expect: {v_f1: 3.53678, v_w1: 9.71721, v_1: 10.3408, beta_1: 177.085, P_r: 307.717, eta_h: 85.2384}
  - given: {H: 75, Q: 1, N: 750, D_1: 0.6, b_1: 88.42, k: 1, alpha_1: 12}
    expect: {v_f1: 5.99996, v_w1: 28.2276, v_1: 28.8582, beta_1: 52.1309, P_r: 665.097, eta_h: 90.3971}
  - given: {H: 22, Q: 0.5, N: 600, D_1: 0.4, b_1: 30, k: 1, alpha_1: 42}
    expect: {v_f1: 13.2629, v_w1: 14.73, v_1: 19.8211, beta_1: 80.7349, P_r: 92.551, eta_h: 85.7669}
