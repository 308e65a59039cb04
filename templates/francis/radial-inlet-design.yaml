title: {en: Design of a runner with radial inlet blades, ar: تصميم عجلة ريشها نصف قطرية عند المدخل}
level: 2
given:
  H: {unit: m, range: [10, 30], step: 1}
  Q: {unit: m**3/s, range: [0.25, 1.2], step: 0.05}
  N: {unit: rpm, range: [250, 450], step: 25}
  K_f: {range: [0.14, 0.24], step: 0.01}
  eta_h: {unit: "%", range: [80, 92], step: 1}
  m: {range: [0.5, 0.65], step: 0.05}
  k: {range: [0.88, 0.95], step: 0.01}
relations:
  - law: runner_hydraulic_efficiency
  - equation: E = u_1**2/g
    en: Euler's equation, with the inlet whirl equal to the blade speed
    ar: معادلة أويلر، وسرعة التدويم عند المدخل تساوي السرعة المحيطية
  - law: runner_flow_ratio
  - {law: flow_angle, with: {alpha: alpha_1, v_w: u_1}}
  - {equation: u_2 = m*u_1, en: Blade speed at exit, ar: السرعة المحيطية عند المخرج}
  - {law: runner_exit_angle, with: {beta: beta_2, u: u_2}}
  - {law: peripheral_speed, with: {u: u_1, D: D_1}}
  - {law: runner_rim_discharge, with: {D: D_1, b: b_1}}
  - {equation: D_2 = m*D_1, en: Exit diameter, ar: قطر المخرج}
  - {equation: D_1*b_1 = D_2*b_2, en: Equal flow areas at inlet and exit, ar: تساوي مساحتي السريان عند المدخل والمخرج}
require:
  - 0.05 <= b_1/D_1 <= 0.25
  - eta_h + K_f**2 < 1
text:
  en: >
    An inward-flow runner is to pass {{ Q.eq }} at {{ N.eq }} under a net head of {{ H.eq }}, with a hydraulic
    efficiency of {{ eta_h.eq }} and a flow ratio of {{ K_f.eq }}. Its blades are radial at inlet, and its exit
    diameter is {{ m.eq }} times its inlet diameter. The blades leave a fraction {{ k.eq }} of the circumference
    open, at inlet and at exit. Entry is shockless, the flow velocity is constant, and the water leaves
    radially. Angles are measured from the tangent: {{ alpha_1.sym }} between the absolute velocity and the
    direction of blade motion, and {{ beta_2.sym }} between the exit relative velocity and the direction
    opposite to blade motion. The hydraulic efficiency is the Euler head divided by the net head.
  ar: >
    يُراد تصميم عجلة ذات سريان إلى الداخل لتدور بسرعة {{ N.eq }} تحت صافي سمت {{ H.eq }} بمعدل سريان {{ Q.eq }}،
    بكفاءة هيدروليكية {{ eta_h.eq }} ونسبة سريان {{ K_f.eq }}. ريشها نصف قطرية عند المدخل، ونسبة قطر مخرجها إلى
    قطر مدخلها {{ m.eq }}. عامل مساحة الريش (نسبة الجزء المفتوح من المحيط) {{ k.eq }} عند المدخل والمخرج. الدخول
    دون صدمة، وسرعة السريان ثابتة، والتصريف نصف قطري. تُقاس الزوايا من المماس: الزاوية {{ alpha_1.sym }} بين
    السرعة المطلقة واتجاه حركة الريش، والزاوية {{ beta_2.sym }} بين السرعة النسبية عند المخرج وعكس اتجاه حركة
    الريش. الكفاءة الهيدروليكية هي نسبة سمت أويلر إلى صافي السمت.
ask:
  u_1: {unit: m/s, min: 0, marks: 2, en: the blade speed at inlet, ar: السرعة المحيطية عند المدخل}
  alpha_1: {unit: deg, marks: 2, en: the guide vane angle, ar: زاوية ريش التوجيه}
  beta_2: {unit: deg, en: the exit blade angle, ar: زاوية الريشة عند المخرج}
  D_1: {unit: m, en: the inlet diameter, ar: قطر العجلة عند المدخل}
  b_1: {unit: mm, en: the runner width at inlet, ar: عرض العجلة عند المدخل}
  b_2: {unit: mm, en: the runner width at exit, ar: عرض العجلة عند المخرج}
mistakes:
  - {relation: E = u_1**2/(2*g), en: "Euler's head is divided by g, not by 2g", ar: يُقسم سمت أويلر على g لا على 2g}
  - relation: b_2 = m*b_1
    en: The runner must widen as its diameter falls
    ar: يزداد عرض العجلة كلما صغر القطر لتبقى سرعة السريان ثابتة
figure: {sketch: francis-runner, options: {radial_blades: true, exit_flow: no_whirl}}
examples:
  - given: {H: 12, Q: 0.28, N: 300, K_f: 0.15, eta_h: 80, m: 0.5, k: 1}
    expect: {u_1: 9.70443, alpha_1: 13.3424, beta_2: 25.3769, D_1: 0.617803, b_1: 62.6796, b_2: 125.359}
  - given: {H: 12, Q: 0.28, N: 300, K_f: 0.15, eta_h: 80, m: 0.5, k: 0.9}
    expect: {u_1: 9.70443, alpha_1: 13.3424, beta_2: 25.3769, D_1: 0.617803, b_1: 69.6441, b_2: 139.288}
