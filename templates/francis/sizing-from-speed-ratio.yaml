title: {en: Sizing a runner from its speed and flow ratios, ar: أبعاد العجلة من نسبتي السرعة والسريان}
level: 2
given:
  P: {unit: kW, range: [120, 500], step: 10}
  H: {unit: m, range: [9, 20], step: 0.5}
  N: {unit: rpm, range: [140, 260], step: 10}
  K_u: {range: [0.62, 0.9], step: 0.02}
  K_f: {range: [0.18, 0.3], step: 0.01}
  eta_h: {unit: "%", range: [85, 90], step: 1}
  eta_o: {unit: "%", range: [76, 82], step: 1}
  k: {range: [0.9, 0.96], step: 0.01}
relations:
  - {law: runner_speed_ratio, with: {u: u_1}}
  - {law: peripheral_speed, with: {u: u_1, D: D_1}}
  - law: runner_hydraulic_efficiency
  - {law: euler_head, with: {H_e: E, u: u_1, v_w: v_w1}}
  - law: runner_flow_ratio
  - {law: flow_angle, with: {alpha: alpha_1, v_w: v_w1}}
  - {law: runner_inlet_angle, with: {beta: beta_1, v_w: v_w1, u: u_1}}
  - {law: turbine_power, with: {eta: eta_o}}
  - {law: runner_rim_discharge, with: {D: D_1, b: b_1}}
require:
  - eta_o < eta_h
  - eta_h + K_f**2 < 1
  - 0.05 <= b_1/D_1 <= 0.35
text:
  en: >
    An inward-flow turbine is to give a shaft power of {{ P.eq }} at {{ N.eq }} under a net head of {{ H.eq }}.
    At runner inlet the speed ratio is {{ K_u.eq }} and the flow ratio {{ K_f.eq }}. The blades leave a fraction
    {{ k.eq }} of the circumference open. The hydraulic efficiency is {{ eta_h.eq }} and the overall efficiency
    {{ eta_o.eq }}. The water enters without shock and leaves radially. Angles are measured from the tangent:
    {{ alpha_1.sym }} between the absolute velocity and the direction of blade motion, and {{ beta_1.sym }}
    between the inlet relative velocity and that direction (it may be acute or obtuse). The hydraulic efficiency
    is the Euler head over the net head; the overall efficiency is the shaft power over the water power.
  ar: >
    يُراد لتوربينة ذات سريان إلى الداخل أن تعطي على عمودها قدرة {{ P.eq }} بسرعة دوران {{ N.eq }} تحت صافي سمت
    {{ H.eq }}. نسبة السرعة عند مدخل العجلة {{ K_u.eq }}، ونسبة السريان عنده {{ K_f.eq }}. عامل مساحة الريش
    (نسبة الجزء المفتوح من المحيط) {{ k.eq }}. الكفاءة الهيدروليكية {{ eta_h.eq }} والكفاءة الإجمالية
    {{ eta_o.eq }}. الدخول دون صدمة والتصريف نصف قطري. تُقاس الزوايا من المماس: الزاوية {{ alpha_1.sym }} بين
    السرعة المطلقة واتجاه حركة الريش، والزاوية {{ beta_1.sym }} بين السرعة النسبية عند المدخل واتجاه حركة الريش
    (وقد تكون حادة أو منفرجة). الكفاءة الهيدروليكية هي نسبة سمت أويلر إلى صافي السمت، والإجمالية هي نسبة قدرة
    العمود إلى قدرة الماء.
ask:
  D_1: {unit: m, marks: 2, en: the inlet diameter, ar: قطر العجلة عند المدخل}
  v_w1: {unit: m/s, marks: 2, en: the whirl velocity at inlet, ar: سرعة التدويم عند المدخل}
  alpha_1: {unit: deg, en: the guide vane angle, ar: زاوية ريش التوجيه}
  beta_1: {unit: deg, marks: 2, tolerance: 1.5 deg, en: the inlet blade angle, ar: زاوية الريشة عند المدخل}
  Q: {unit: m**3/s, en: the discharge, ar: معدل السريان}
  b_1: {unit: mm, en: the runner width at inlet, ar: عرض العجلة عند المدخل}
mistakes:
  - relation: Q = P/(eta_h*rho*g*H)
    en: The shaft power goes with the overall efficiency
    ar: ترتبط قدرة العمود بالكفاءة الإجمالية لا بالهيدروليكية
figure: francis-runner
examples:
  - given: {P: 150, H: 8, N: 150, K_u: 0.96, K_f: 0.36, eta_h: 85, eta_o: 80, k: 1}
    expect: {D_1: 1.53135, v_w1: 5.54641, alpha_1: 39.1172, beta_1: 145.165, Q: 2.38914, b_1: 110.108}
