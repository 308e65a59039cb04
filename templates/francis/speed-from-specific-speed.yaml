title: {en: Running speed from the specific speed, ar: سرعة الدوران من السرعة النوعية}
level: 3
given:
  H: {unit: m, range: [40, 100], step: 2}
  N_s: {range: [135, 170], step: 5}
  eta_h: {unit: "%", range: [88, 93], step: 1}
  D_1: {unit: m, range: [1.2, 1.35], step: 0.05}
  A_1: {unit: m**2, range: [1.0, 1.25], step: 0.05}
  alpha_1: {unit: deg, range: [18, 22], step: 1}
  r_2: {unit: m, range: [0.35, 0.5], step: 0.05}
symbols:
  C_u: {unit: m**2/s**2}
  C_P: {unit: W*s/m}
relations:
  - law: runner_hydraulic_efficiency
  - equation: C_u = g*E*tan(alpha_1)
    en: Product of blade speed and flow velocity, from Euler's equation
    ar: حاصل ضرب السرعة المحيطية في سرعة السريان من معادلة أويلر
    note:
      en: The inlet whirl is the flow velocity over the tangent of the guide vane angle.
      ar: سرعة التدويم عند المدخل هي سرعة السريان مقسومة على ظل زاوية ريش التوجيه.
  - {equation: C_P = rho*g*A_1*E, en: Runner power per unit of flow velocity, ar: نسبة قدرة العجلة إلى سرعة السريان}
  - equation: N_s = 60*C_u*sqrt(C_P/1000)/(pi*D_1*H**1.25*sqrt(v_f))
    empirical: true
    en: Specific speed in terms of the flow velocity
    ar: السرعة النوعية بدلالة سرعة السريان
    note:
      en: The speed and the runner power, as written in the next two steps, are put into the definition.
      ar: عُوِّض في التعريف عن سرعة الدوران وقدرة العجلة بعبارتيهما في الخطوتين التاليتين.
  - {equation: N = 60*C_u/(pi*D_1*v_f), en: Running speed, ar: سرعة الدوران}
  - {equation: P_r = C_P*v_f, en: Runner power, ar: قدرة العجلة}
  - {law: peripheral_speed, with: {u: u_1, D: D_1}}
  - {law: flow_angle, with: {alpha: alpha_1, v_w: v_w1}}
  - {law: runner_inlet_angle, with: {beta: beta_1, v_w: v_w1, u: u_1}}
  - {law: peripheral_speed_at_radius, with: {u: u_2, r: r_2}, en: exit, ar: المخرج}
  - {law: runner_exit_angle, with: {beta: beta_2, u: u_2}}
require:
  - r_2 < D_1/2
  - 0.6 <= u_1/sqrt(2*g*H) <= 0.9
  - v_f**2/(2*g) < H - E
text:
  en: >
    A Francis turbine works under a net head of {{ H.eq }} with a hydraulic efficiency of {{ eta_h.eq }}. Its
    specific speed is {{ N_s.eq }}, defined as {{ math("N*sqrt(P_r)/H^1.25") }} with the speed in rpm, the
    runner power in kW and the head in m. At inlet the runner has diameter {{ D_1.eq }} and net flow area
    {{ A_1.eq }}, and the guide vane angle is {{ alpha_1.eq }}. Entry is shockless, the flow velocity is
    constant, and no whirl is left at exit. Take the exit triangle at radius {{ r_2.eq }}. Angles are measured
    from the tangent: {{ alpha_1.sym }} between the absolute velocity and the direction of blade motion,
    {{ beta_1.sym }} between the inlet relative velocity and that direction (it may be acute or obtuse), and
    {{ beta_2.sym }} between the exit relative velocity and the direction opposite to blade motion. The
    hydraulic efficiency is the Euler head divided by the net head. Keep four significant figures in your
    working.
  ar: >
    تعمل توربينة فرانسيس تحت صافي سمت {{ H.eq }} بكفاءة هيدروليكية {{ eta_h.eq }}. سرعتها النوعية {{ N_s.eq }}،
    وتُعرَّف بالمقدار {{ math("N*sqrt(P_r)/H^1.25") }} حيث سرعة الدوران بوحدة rpm وقدرة العجلة بوحدة kW والسمت
    بوحدة m. قطر العجلة عند المدخل {{ D_1.eq }} ومساحة السريان الصافية عنده {{ A_1.eq }}، وزاوية ريش التوجيه
    {{ alpha_1.eq }}. الدخول دون صدمة، وسرعة السريان ثابتة، ولا تدويم عند المخرج. يؤخذ مثلث سرعات المخرج عند نصف
    القطر {{ r_2.eq }}. تُقاس الزوايا من المماس: الزاوية {{ alpha_1.sym }} بين السرعة المطلقة واتجاه حركة الريش،
    والزاوية {{ beta_1.sym }} بين السرعة النسبية عند المدخل واتجاه حركة الريش (وقد تكون حادة أو منفرجة)،
    والزاوية {{ beta_2.sym }} بين السرعة النسبية عند المخرج وعكس اتجاه حركة الريش. الكفاءة الهيدروليكية هي نسبة
    سمت أويلر إلى صافي السمت. احتفظ بأربعة أرقام معنوية في الحسابات.
ask:
  v_f: {unit: m/s, marks: 4, en: the flow velocity, ar: سرعة السريان}
  N: {unit: rpm, en: the running speed, ar: سرعة الدوران}
  P_r: {unit: kW, en: the power given to the runner, ar: القدرة التي يعطيها الماء للعجلة}
  beta_1: {unit: deg, marks: 2, tolerance: 1.5 deg, en: the inlet blade angle, ar: زاوية الريشة عند المدخل}
  beta_2: {unit: deg, en: the exit blade angle at the given radius, ar: زاوية الريشة عند المخرج على نصف القطر المعطى}
mistakes:
  - relation: C_P = rho*g*A_1*H
    en: This specific speed takes the runner power, not the water power
    ar: تُحسب السرعة النوعية هنا من قدرة العجلة لا من قدرة الماء
figure: {sketch: francis-runner, options: {view: mixed, exit_flow: no_whirl}}
examples:
  - given: {H: 61, N_s: 152, eta_h: 90, D_1: 1.27, A_1: 1.11, alpha_1: 20, r_2: 0.45}
    expect: {v_f: 7.73682, N: 381.015, P_r: 4625.16, beta_1: 117.803, beta_2: 23.3113}
