title: {en: Running speed from the inlet flow angle, ar: سرعة الدوران من زاوية السريان عند المدخل}
level: 2
given:
  P: {unit: kW, range: [11000, 20000], step: 500}
  H: {unit: m, range: [18, 28], step: 1}
  D_t: {unit: m, range: [3.4, 4.2], step: 0.1}
  D_h: {unit: m, range: [1.4, 2.0], step: 0.1}
  alpha_1: {unit: deg, range: [56, 65], step: 1}
  eta_h: {unit: "%", range: [90, 94], step: 1}
  eta_o: {unit: "%", range: [83, 87], step: 1}
relations:
  - {law: turbine_power, with: {eta: eta_o}}
  - {law: ring_area, with: {D: D_t, d: D_h}}
  - {law: discharge, with: {v: v_f}}
  - {law: flow_angle, with: {alpha: alpha_1, v_w: v_w1}}
  - law: runner_hydraulic_efficiency
  - {law: euler_head, with: {H_e: E, v_w: v_w1}}
  - {law: runner_inlet_angle, with: {beta: beta_1, v_w: v_w1}}
  - {law: runner_exit_angle, with: {beta: beta_2}}
  - {law: peripheral_speed, with: {D: D_t}}
require:
  - eta_o < eta_h
  - 0.3 <= D_h/D_t <= 0.6
  - 0.3 <= v_f/sqrt(2*g*H) <= 0.75
  - 1.3 <= u/sqrt(2*g*H) <= 2.3
text:
  en: >
    A Kaplan turbine with tip diameter {{ D_t.eq }} and hub diameter {{ D_h.eq }} gives a shaft power of
    {{ P.eq }} under a net head of {{ H.eq }}. Its hydraulic efficiency is {{ eta_h.eq }} and its overall
    efficiency {{ eta_o.eq }}. The guide vanes deliver the water to the blade tips at {{ alpha_1.eq }}. It
    enters without shock and leaves axially. The axial velocity is uniform, every radius does the same work, and
    the blades are thin. Angles are measured from the tangent, not the axis: {{ alpha_1.sym }} between the
    absolute velocity and the direction of blade motion, {{ beta_1.sym }} between the inlet relative velocity
    and that direction (it may be acute or obtuse), and {{ beta_2.sym }} between the exit relative velocity and
    the direction opposite to blade motion. The hydraulic efficiency is the Euler head over the net head; the
    overall efficiency is the shaft power over the water power.
  ar: >
    يبلغ القطر الخارجي لعجلة توربينة كابلان {{ D_t.eq }} وقطر صرتها {{ D_h.eq }}. تعطي التوربينة على عمودها قدرة
    {{ P.eq }} تحت صافي سمت {{ H.eq }}. كفاءتها الهيدروليكية {{ eta_h.eq }} والإجمالية {{ eta_o.eq }}. يصل الماء
    من ريش التوجيه إلى أطراف ريش العجلة بزاوية {{ alpha_1.eq }}، ويدخل دون صدمة ويخرج محورياً. السرعة المحورية
    منتظمة، والشغل متساوٍ عند جميع أنصاف الأقطار، وسماكة الريش مهملة. تُقاس الزوايا من المماس لا من المحور:
    الزاوية {{ alpha_1.sym }} بين السرعة المطلقة واتجاه حركة الريش، والزاوية {{ beta_1.sym }} بين السرعة النسبية
    عند المدخل واتجاه حركة الريش (وقد تكون حادة أو منفرجة)، والزاوية {{ beta_2.sym }} بين السرعة النسبية عند
    المخرج وعكس اتجاه حركة الريش. الكفاءة الهيدروليكية هي نسبة سمت أويلر إلى صافي السمت، والإجمالية هي نسبة قدرة
    العمود إلى قدرة الماء.
ask:
  Q: {unit: m**3/s, en: the discharge, ar: معدل السريان}
  v_f: {unit: m/s, en: the axial flow velocity, ar: سرعة السريان المحورية}
  u: {unit: m/s, marks: 2, en: the blade speed at the tip, ar: السرعة المحيطية عند طرف الريشة}
  beta_1: {unit: deg, marks: 2, tolerance: 0.6 deg, en: the inlet blade angle at the tip, ar: زاوية الريشة عند المدخل على القطر الخارجي}
  beta_2: {unit: deg, en: the exit blade angle at the tip, ar: زاوية الريشة عند المخرج على القطر الخارجي}
  N: {unit: rpm, en: the running speed, ar: سرعة الدوران}
mistakes:
  - relation: Q = P/(eta_h*rho*g*H)
    en: The shaft power goes with the overall efficiency
    ar: ترتبط قدرة العمود بالكفاءة الإجمالية لا بالهيدروليكية
figure: kaplan-runner
examples:
  - given: {P: 11772, H: 20, D_t: 3.5, D_h: 1.75, alpha_1: 35, eta_h: 89, eta_o: 84}
    expect: {Q: 71.4286, v_f: 9.89885, u: 12.3518, beta_1: 79.7769, beta_2: 38.709, N: 67.4007}
  - given: {P: 10000, H: 25, D_t: 3, D_h: 1.2, alpha_1: 28.537, eta_h: 90, eta_o: 85}
    expect: {Q: 47.9703, v_f: 8.07905, u: 14.8568, beta_1: 89.9992, beta_2: 28.5372, N: 94.5811}
