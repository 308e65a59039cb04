title: {en: Euler head with whirl at exit, ar: سمت أويلر بوجود تدويم عند المخرج}
level: 1
given:
  r_1: {unit: mm, range: [270, 400], step: 10}
  r_2: {unit: mm, range: [140, 220], step: 10}
  omega: {unit: rad/s, range: [28, 42], step: 1}
  v_1: {unit: m/s, range: [8, 13], step: 0.5}
  alpha_1: {unit: deg, range: [15, 30], step: 1}
  v_2: {unit: m/s, range: [2.4, 4], step: 0.2}
  alpha_2: {unit: deg, range: [60, 78], step: 2}
  Q: {unit: m**3/s, range: [0.2, 0.5], step: 0.02}
  eta_h: {unit: "%", range: [86, 92], step: 1}
  eta_o: {unit: "%", range: [78, 83], step: 1}
relations:
  - {equation: u_1 = omega*r_1, en: Blade speed at inlet, ar: السرعة المحيطية عند المدخل}
  - {equation: u_2 = omega*r_2, en: Blade speed at exit, ar: السرعة المحيطية عند المخرج}
  - {law: runner_whirl_component, with: {v_w: v_w1, v: v_1, alpha: alpha_1}, en: inlet, ar: المدخل}
  - {law: runner_whirl_component, with: {v_w: v_w2, v: v_2, alpha: alpha_2}, en: exit, ar: المخرج}
  - law: runner_euler_head
  - law: runner_hydraulic_efficiency
  - {law: turbine_power, with: {eta: eta_o}}
require:
  - r_2 <= 0.7*r_1
  - eta_o < eta_h
  - E > 0
  - v_1**2/(2*g) < H
  - v_2**2/(2*g) < H - E
  - u_2*v_w2 >= 0.03*u_1*v_w1
text:
  en: >
    The runner of a small inward-flow turbine turns at {{ omega.eq }} and passes {{ Q.eq }}. Water enters it at
    radius {{ r_1.eq }} with absolute velocity {{ v_1.eq }} at {{ alpha_1.eq }}, and leaves at radius
    {{ r_2.eq }} with {{ v_2.eq }} at {{ alpha_2.eq }}. The hydraulic efficiency is {{ eta_h.eq }} and the
    overall efficiency {{ eta_o.eq }}. Angles are measured from the tangent: {{ alpha_1.sym }} and
    {{ alpha_2.sym }} between the absolute velocity and the direction of blade motion. The hydraulic efficiency
    is the Euler head over the net head; the overall efficiency is the shaft power over the water power.
  ar: >
    تدور عجلة توربينة صغيرة ذات سريان إلى الداخل بسرعة زاوية {{ omega.eq }}، ومعدل السريان فيها {{ Q.eq }}.
    يدخلها الماء عند نصف القطر {{ r_1.eq }} بسرعة مطلقة {{ v_1.eq }} وبزاوية {{ alpha_1.eq }}، ويغادرها عند نصف
    القطر {{ r_2.eq }} بسرعة مطلقة {{ v_2.eq }} وبزاوية {{ alpha_2.eq }}. الكفاءة الهيدروليكية {{ eta_h.eq }}
    والكفاءة الإجمالية {{ eta_o.eq }}. تُقاس الزوايا من المماس: الزاويتان {{ alpha_1.sym }} و{{ alpha_2.sym }}
    بين السرعة المطلقة واتجاه حركة الريش. الكفاءة الهيدروليكية هي نسبة سمت أويلر إلى صافي السمت، والإجمالية هي
    نسبة قدرة العمود إلى قدرة الماء.
ask:
  v_w1: {unit: m/s, en: the whirl velocity at inlet, ar: سرعة التدويم عند المدخل}
  v_w2: {unit: m/s, en: the whirl velocity at exit, ar: سرعة التدويم عند المخرج}
  E: {unit: m, marks: 2, en: the Euler head, ar: سمت أويلر}
  H: {unit: m, en: the net head, ar: صافي السمت}
  P: {unit: kW, en: the shaft power, ar: قدرة العمود}
figure: {sketch: francis-runner, options: {view: arcs, exit_flow: whirl}}
examples:
  - given: {r_1: 300, r_2: 150, omega: 25, v_1: 6, alpha_1: 30, v_2: 3, alpha_2: 80, Q: 0.05, eta_h: 90, eta_o: 80}
    expect: {v_w1: 5.19615, v_w2: 0.520945, E: 3.77346, H: 4.19273, P: 1.64523}
