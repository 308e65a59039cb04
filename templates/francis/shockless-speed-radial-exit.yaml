title: {en: Speed for shockless entry and radial discharge, ar: سرعة الدخول دون صدمة مع تصريف نصف قطري}
level: 3
given:
  H_c: {unit: m, range: [20, 60], step: 1}
  h_2: {unit: m, range: [-3.0, -1.0], step: 0.1}
  h_g: {unit: m, range: [0.5, 1.5], step: 0.1}
  h_r: {unit: m, range: [0.8, 2.2], step: 0.1}
  alpha_1: {unit: deg, range: [16, 26], step: 1}
  beta_1: {unit: deg, choose: [80, 85, 95, 100, 105, 110, 115, 120, 125]}
  D_1: {unit: m, range: [0.45, 0.6], step: 0.05}
  D_2: {unit: m, range: [0.28, 0.36], step: 0.02}
  b_1: {unit: mm, range: [60, 80], step: 5}
  b_2: {unit: mm, range: [100, 130], step: 5}
  k: {range: [0.92, 0.97], step: 0.01}
  eta_m: {unit: "%", range: [90, 97], step: 1}
relations:
  - equation: c_f1 = 1/(cot(alpha_1) - cot(beta_1))
    en: Inlet flow velocity as a multiple of the inlet blade speed
    ar: نسبة سرعة السريان إلى السرعة المحيطية عند المدخل
  - equation: c_w1 = c_f1*cot(alpha_1)
    en: Inlet whirl as a multiple of the inlet blade speed
    ar: نسبة سرعة التدويم إلى السرعة المحيطية عند المدخل
  - equation: c_f2 = c_f1*D_1*b_1/(D_2*b_2)
    en: Exit flow velocity as a multiple of the inlet blade speed, by continuity
    ar: نسبة سرعة السريان عند المخرج إلى السرعة المحيطية عند المدخل من معادلة الاستمرار
  - {equation: H = H_c - h_2, en: Head across the turbine, ar: السمت المطبق على التوربينة}
  - equation: H - h_g - h_r = (c_w1 + c_f2**2/2)*u_1**2/g
    en: Head left after friction, as runner work plus exit velocity head
    ar: السمت الباقي بعد الفواقد مجموع سمت أويلر وسمت سرعة الخروج
  - {equation: u_2 = u_1*D_2/D_1, en: Blade speed at exit, ar: السرعة المحيطية عند المخرج}
  - {equation: v_f2 = c_f2*u_1, en: Flow velocity at exit, ar: سرعة السريان عند المخرج}
  - {law: runner_exit_angle, with: {beta: beta_2, v_f: v_f2, u: u_2}}
  - {equation: v_f1 = c_f1*u_1, en: Flow velocity at inlet, ar: سرعة السريان عند المدخل}
  - {equation: v_w1 = c_w1*u_1, en: Whirl at inlet, ar: سرعة التدويم عند المدخل}
  - {law: peripheral_speed, with: {u: u_1, D: D_1}}
  - {law: euler_head, with: {H_e: E, u: u_1, v_w: v_w1}}
  - law: runner_hydraulic_efficiency
  - {law: runner_rim_discharge, with: {D: D_1, b: b_1, v_f: v_f1}}
  - {law: water_power, with: {P: P_r, H: E}, en: given to the runner, ar: ما تتلقاه العجلة}
  - law: runner_mechanical_efficiency
  - {law: resultant_velocity, with: {v: v_1, v_f: v_f1, v_w: v_w1}}
  - equation: H_c = h_1 + v_1**2/(2*g) + h_g
    en: Energy equation from the casing to the runner
    ar: معادلة الطاقة بين الغلاف ومدخل العجلة
  - {law: hydrostatic_pressure, with: {p: p_1, h: h_1}}
require:
  - D_2 < D_1
  - beta_1 > alpha_1
  - 0.7 <= v_f2/v_f1 <= 1.3
  - H_c - h_2 > h_g + h_r
  - p_1 > 0
text:
  en: >
    In an inward-flow turbine the total gauge head in the casing is {{ H_c.eq }}, and the gauge pressure head at
    runner exit is {{ h_2.eq }}; casing and runner are at one level. Friction takes {{ h_g.eq }} in the guide
    vanes and {{ h_r.eq }} in the runner, and the exit velocity head is lost as well. The guide vane angle is
    {{ alpha_1.eq }} and the inlet blade angle {{ beta_1.eq }}. The table gives the runner's diameter and width
    at inlet (1) and exit (2). The blades leave a fraction {{ k.eq }} of the circumference open, at inlet and at
    exit. Entry is shockless, the water leaves radially, and the mechanical efficiency (shaft power over runner
    power) is {{ eta_m.eq }}. Angles are measured from the tangent: {{ alpha_1.sym }} between the absolute
    velocity and the direction of blade motion, {{ beta_1.sym }} between the inlet relative velocity and that
    direction, and {{ beta_2.sym }} between the exit relative velocity and the direction opposite to blade
    motion. The hydraulic efficiency is the Euler head divided by {{ math("H_c - h_2") }}.
  ar: >
    في توربينة ذات سريان إلى الداخل يبلغ السمت الكلي في الغلاف {{ H_c.eq }} فوق الضغط الجوي، وسمت ضغط القياس عند
    مخرج العجلة {{ h_2.eq }}، والغلاف والعجلة على منسوب واحد. يُفقد بالاحتكاك {{ h_g.eq }} في ريش التوجيه، كما
    يُفقد {{ h_r.eq }} في العجلة، ويُفقد أيضاً سمت السرعة عند المخرج. زاوية ريش التوجيه {{ alpha_1.eq }} وزاوية
    الريشة عند المدخل {{ beta_1.eq }}، ويعطي الجدول قطر العجلة وعرضها عند المدخل (1) والمخرج (2). عامل مساحة
    الريش (نسبة الجزء المفتوح من المحيط) {{ k.eq }} عند المدخل والمخرج. الدخول دون صدمة، والتصريف نصف قطري،
    والكفاءة الميكانيكية (نسبة قدرة العمود إلى قدرة العجلة) {{ eta_m.eq }}. تُقاس الزوايا من المماس: الزاوية
    {{ alpha_1.sym }} بين السرعة المطلقة واتجاه حركة الريش، والزاوية {{ beta_1.sym }} بين السرعة النسبية عند
    المدخل واتجاه حركة الريش، والزاوية {{ beta_2.sym }} بين السرعة النسبية عند المخرج وعكس اتجاه حركة الريش.
    الكفاءة الهيدروليكية هي نسبة سمت أويلر إلى {{ math("H_c - h_2") }}.
tables:
  - columns: {D: [D_1, D_2], b: [b_1, b_2]}
    head: {en: Section, ar: المقطع}
    entries: ["1", "2"]
ask:
  u_1: {unit: m/s, marks: 4, en: the blade speed at inlet, ar: السرعة المحيطية عند المدخل}
  N: {unit: rpm, en: the speed for shockless entry, ar: سرعة الدوران التي تحقق الدخول دون صدمة}
  beta_2: {unit: deg, marks: 2, en: the exit blade angle for radial discharge, ar: زاوية الريشة عند المخرج اللازمة للتصريف نصف القطري}
  eta_h: {unit: "%", en: the hydraulic efficiency, ar: الكفاءة الهيدروليكية}
  P: {unit: kW, marks: 2, en: the shaft power, ar: قدرة العمود}
  p_1: {unit: kPa, marks: 2, en: the gauge pressure at runner inlet, ar: ضغط القياس عند مدخل العجلة}
mistakes:
  - relation: H - h_g - h_r = c_w1*u_1**2/g
    en: The water also carries its velocity head out of the runner
    ar: يحمل الماء معه سمت سرعته عند خروجه من العجلة
  - relation: H = H_c + h_2
    en: Suction at the exit adds to the head across the turbine
    ar: الضغط السالب عند المخرج يزيد السمت المطبق على التوربينة
figure: {sketch: francis-runner, options: {exit_flow: no_whirl}}
examples:
  - given: {H_c: 48, h_2: -2.7, h_g: 1.2, h_r: 1.8, alpha_1: 25, beta_1: 115, D_1: 0.5, D_2: 0.3, b_1: 75, b_2: 125, k: 0.94, eta_m: 100}
    expect: {beta_2: 32.553, u_1: 22.8688, N: 873.524, eta_h: 86.3698, P: 416.692, p_1: 244.321}
