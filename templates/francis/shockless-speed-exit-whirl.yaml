title: {en: Speed for shockless entry with whirl at exit, ar: سرعة الدخول دون صدمة بوجود تدويم عند المخرج}
level: 3
given:
  H: {unit: m, range: [30, 90], step: 2}
  D_1: {unit: m, range: [0.5, 0.7], step: 0.05}
  D_2: {unit: m, range: [0.3, 0.42], step: 0.02}
  b_1: {unit: mm, range: [60, 110], step: 5}
  k: {range: [0.9, 0.96], step: 0.01}
  alpha_1: {unit: deg, range: [15, 24], step: 1}
  beta_1: {unit: deg, choose: [70, 75, 80, 100, 105, 110, 115]}
  beta_2: {unit: deg, range: [22, 35], step: 1}
  eta_h: {unit: "%", range: [85, 91], step: 1}
  eta_m: {unit: "%", range: [92, 97], step: 1}
relations:
  - equation: c_w1 = cot(alpha_1)
    en: Inlet whirl as a multiple of the flow velocity
    ar: نسبة سرعة التدويم عند المدخل إلى سرعة السريان
  - equation: c_u1 = c_w1 - cot(beta_1)
    en: Inlet blade speed as a multiple of the flow velocity
    ar: نسبة السرعة المحيطية عند المدخل إلى سرعة السريان
  - equation: c_u2 = c_u1*D_2/D_1
    en: Exit blade speed as a multiple of the flow velocity
    ar: نسبة السرعة المحيطية عند المخرج إلى سرعة السريان
  - equation: c_w2 = c_u2 - cot(beta_2)
    en: Exit whirl as a multiple of the flow velocity
    ar: نسبة سرعة التدويم عند المخرج إلى سرعة السريان
  - law: runner_hydraulic_efficiency
  - equation: E = (c_u1*c_w1 - c_u2*c_w2)*v_f**2/g
    en: Euler's equation in terms of the flow velocity
    ar: معادلة أويلر بدلالة سرعة السريان
  - {equation: u_1 = c_u1*v_f, en: Blade speed at inlet, ar: السرعة المحيطية عند المدخل}
  - {equation: u_2 = c_u2*v_f, en: Blade speed at exit, ar: السرعة المحيطية عند المخرج}
  - {equation: v_w1 = c_w1*v_f, en: Whirl at inlet, ar: سرعة التدويم عند المدخل}
  - {equation: v_w2 = c_w2*v_f, en: Whirl at exit, ar: سرعة التدويم عند المخرج}
  - {law: peripheral_speed, with: {u: u_1, D: D_1}}
  - {law: runner_rim_discharge, with: {D: D_1, b: b_1}}
  - {law: water_power, with: {P: P_r, H: E}, en: given to the runner, ar: ما تتلقاه العجلة}
  - law: runner_mechanical_efficiency
require:
  - D_2 <= 0.75*D_1
  - beta_1 > alpha_1
  - u_1*v_w1 > u_2*v_w2
  - 0.08*v_w1 <= abs(v_w2) <= 0.25*v_w1
  - (v_f**2 + v_w2**2)/(2*g) < (1 - eta_h)*H
text:
  en: >
    An inward-flow turbine works under a net head of {{ H.eq }}. Its runner has inlet diameter {{ D_1.eq }},
    inlet width {{ b_1.eq }} and exit diameter {{ D_2.eq }}. The blades leave a fraction {{ k.eq }} of the
    circumference open. The guide vane angle is {{ alpha_1.eq }}, and the blade angles are {{ beta_1.eq }} at
    inlet and {{ beta_2.eq }} at exit. It runs at the speed for shockless entry, with a hydraulic efficiency of
    {{ eta_h.eq }} and a mechanical efficiency of {{ eta_m.eq }}. The flow velocity is constant; do not assume
    that the exit whirl is zero. Angles are measured from the tangent: {{ alpha_1.sym }} between the absolute
    velocity and the direction of blade motion, {{ beta_1.sym }} between the inlet relative velocity and that
    direction, and {{ beta_2.sym }} between the exit relative velocity and the direction opposite to blade
    motion. The hydraulic efficiency is the Euler head over the net head; the mechanical efficiency is the shaft
    power over the runner power.
  ar: >
    تعمل توربينة ذات سريان إلى الداخل تحت صافي سمت {{ H.eq }}. قطر عجلتها عند المدخل {{ D_1.eq }} وعرضها عنده
    {{ b_1.eq }}، وقطرها عند المخرج {{ D_2.eq }}. عامل مساحة الريش (نسبة الجزء المفتوح من المحيط) {{ k.eq }}.
    زاوية ريش التوجيه {{ alpha_1.eq }}، وزاوية ريشة العجلة عند المدخل {{ beta_1.eq }} وعند المخرج
    {{ beta_2.eq }}. تدور العجلة بالسرعة التي تحقق الدخول دون صدمة، والكفاءة الهيدروليكية {{ eta_h.eq }}
    والميكانيكية {{ eta_m.eq }}. سرعة السريان ثابتة، ولا يجوز افتراض انعدام التدويم عند المخرج. تُقاس الزوايا من
    المماس: الزاوية {{ alpha_1.sym }} بين السرعة المطلقة واتجاه حركة الريش، والزاوية {{ beta_1.sym }} بين السرعة
    النسبية عند المدخل واتجاه حركة الريش، والزاوية {{ beta_2.sym }} بين السرعة النسبية عند المخرج وعكس اتجاه
    حركة الريش. الكفاءة الهيدروليكية هي نسبة سمت أويلر إلى صافي السمت، والميكانيكية هي نسبة قدرة العمود إلى قدرة
    العجلة.
ask:
  v_f: {unit: m/s, marks: 4, en: the flow velocity, ar: سرعة السريان}
  u_1: {unit: m/s, en: the blade speed at inlet, ar: السرعة المحيطية عند المدخل}
  N: {unit: rpm, en: the speed for shockless entry, ar: سرعة الدوران التي تحقق الدخول دون صدمة}
  Q: {unit: m**3/s, en: the discharge, ar: معدل السريان}
  P_r: {unit: kW, en: the power given to the runner, ar: القدرة التي يعطيها الماء للعجلة}
  P: {unit: kW, en: the shaft power, ar: قدرة العمود}
mistakes:
  - {relation: c_w2 = 0, en: The whirl at exit counts in Euler's equation, ar: يدخل تدويم المخرج في معادلة أويلر}
  - relation: c_u1 = c_w1 + cot(beta_1)
    en: The inlet blade angle starts from the direction of blade motion
    ar: تُقاس زاوية الريشة عند المدخل من اتجاه حركة الريش لا من عكسه
figure: {sketch: francis-runner, options: {view: none, exit_flow: whirl}}
examples:
  - given: {H: 60, D_1: 0.5, D_2: 0.35, b_1: 75, k: 0.93, alpha_1: 23, beta_1: 93, beta_2: 30, eta_h: 90, eta_m: 94}
    expect: {u_1: 23.1123, N: 882.827, v_f: 9.59711, Q: 1.05149, P_r: 557.016, P: 523.595}
