title: {en: Design of a Francis runner from its width ratio, ar: تصميم عجلة فرانسيس من نسبة العرض إلى القطر}
level: 2
given:
  P: {unit: kW, range: [300, 700], step: 20}
  H: {unit: m, range: [50, 85], step: 1}
  N: {unit: rpm, range: [600, 900], step: 50}
  eta_h: {unit: "%", range: [90, 94], step: 1}
  eta_o: {unit: "%", range: [82, 87], step: 1}
  K_f: {range: [0.15, 0.22], step: 0.01}
  n_b: {range: [0.1, 0.16], step: 0.01}
  m: {range: [0.5, 0.65], step: 0.05}
  k: {range: [0.92, 0.96], step: 0.01}
symbols:
  b_1: {unit: mm}
relations:
  - {law: turbine_power, with: {eta: eta_o}}
  - law: runner_flow_ratio
  - equation: Q = k*pi*n_b*D_1**2*v_f
    en: Continuity at inlet, with the width in terms of the diameter
    ar: معادلة الاستمرار عند المدخل بعد كتابة العرض بدلالة القطر
  - {law: peripheral_speed, with: {u: u_1, D: D_1}}
  - law: runner_hydraulic_efficiency
  - {law: euler_head, with: {H_e: E, u: u_1, v_w: v_w1}}
  - {law: flow_angle, with: {alpha: alpha_1, v_w: v_w1}}
  - {law: runner_inlet_angle, with: {beta: beta_1, v_w: v_w1, u: u_1}}
  - {equation: u_2 = m*u_1, en: Blade speed at exit, ar: السرعة المحيطية عند المخرج}
  - {law: runner_exit_angle, with: {beta: beta_2, u: u_2}}
  - {equation: b_1 = n_b*D_1, en: Width at inlet, ar: العرض عند المدخل}
  - {equation: D_2 = m*D_1, en: Exit diameter, ar: قطر المخرج}
  - {equation: D_1*b_1 = D_2*b_2, en: Equal flow areas at inlet and exit, ar: تساوي مساحتي السريان عند المدخل والمخرج}
require:
  - eta_o < eta_h
  - eta_h + K_f**2 < 1
  - 0.58 <= u_1/sqrt(2*g*H) <= 0.9
text:
  en: >
    A Francis turbine is to give a shaft power of {{ P.eq }} at {{ N.eq }} under a net head of {{ H.eq }}, with
    a hydraulic efficiency of {{ eta_h.eq }}, an overall efficiency of {{ eta_o.eq }} and a flow ratio of
    {{ K_f.eq }}. The runner's inlet width is {{ n_b.eq }} times its inlet diameter, and its exit diameter is
    {{ m.eq }} times its inlet diameter. The blades leave a fraction {{ k.eq }} of the circumference open, at
    inlet and at exit. Entry is shockless, the flow velocity is constant, and no whirl is left at exit. Angles
    are measured from the tangent: {{ alpha_1.sym }} between the absolute velocity and the direction of blade
    motion, {{ beta_1.sym }} between the inlet relative velocity and that direction (it may be acute or obtuse),
    and {{ beta_2.sym }} between the exit relative velocity and the direction opposite to blade motion. The
    hydraulic efficiency is the Euler head over the net head; the overall efficiency is the shaft power over the
    water power. Keep four significant figures in your working.
  ar: >
    يُراد تصميم توربينة فرانسيس تعطي على عمودها قدرة {{ P.eq }} بسرعة دوران {{ N.eq }} تحت صافي سمت {{ H.eq }}،
    بكفاءة هيدروليكية {{ eta_h.eq }} وكفاءة إجمالية {{ eta_o.eq }} ونسبة سريان {{ K_f.eq }}. نسبة عرض العجلة إلى
    قطرها عند المدخل {{ n_b.eq }}، ونسبة قطر المخرج إلى قطر المدخل {{ m.eq }}. عامل مساحة الريش (نسبة الجزء
    المفتوح من المحيط) {{ k.eq }} عند المدخل والمخرج. الدخول دون صدمة، وسرعة السريان ثابتة، ولا تدويم عند
    المخرج. تُقاس الزوايا من المماس: الزاوية {{ alpha_1.sym }} بين السرعة المطلقة واتجاه حركة الريش، والزاوية
    {{ beta_1.sym }} بين السرعة النسبية عند المدخل واتجاه حركة الريش (وقد تكون حادة أو منفرجة)، والزاوية
    {{ beta_2.sym }} بين السرعة النسبية عند المخرج وعكس اتجاه حركة الريش. الكفاءة الهيدروليكية هي نسبة سمت أويلر
    إلى صافي السمت، والإجمالية هي نسبة قدرة العمود إلى قدرة الماء. احتفظ بأربعة أرقام معنوية في الحسابات.
ask:
  Q: {unit: m**3/s, en: the discharge, ar: معدل السريان}
  D_1: {unit: m, marks: 2, en: the inlet diameter, ar: قطر العجلة عند المدخل}
  alpha_1: {unit: deg, marks: 2, en: the guide vane angle, ar: زاوية ريش التوجيه}
  beta_1: {unit: deg, marks: 2, tolerance: 1.5 deg, en: the inlet blade angle, ar: زاوية الريشة عند المدخل}
  beta_2: {unit: deg, en: the exit blade angle, ar: زاوية الريشة عند المخرج}
  b_2: {unit: mm, en: the runner width at exit, ar: عرض العجلة عند المخرج}
mistakes:
  - relation: E = eta_o*H
    en: The Euler head goes with the hydraulic efficiency
    ar: يرتبط سمت أويلر بالكفاءة الهيدروليكية لا بالإجمالية
  - relation: Q = (1 - k)*pi*n_b*D_1**2*v_f
    en: The water passes through the open part of the circumference, not the blocked part
    ar: يمر الماء عبر الجزء المفتوح من المحيط لا عبر الجزء الذي تشغله الريش
figure: {sketch: francis-runner, options: {exit_flow: no_whirl}}
examples:
  - given: {P: 330, H: 68, N: 750, eta_h: 94, eta_o: 85, K_f: 0.15, n_b: 0.1, m: 0.5, k: 0.94}
    expect: {Q: 0.581992, D_1: 0.599753, alpha_1: 11.6285, beta_1: 60.7225, beta_2: 24.9506, b_2: 119.951}
