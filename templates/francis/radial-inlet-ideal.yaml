title: {en: Ideal runner with radial inlet blades, ar: عجلة مثالية ريشها نصف قطرية عند المدخل}
level: 2
given:
  H: {unit: m, range: [8, 60], step: 1}
  Q: {unit: m**3/s, range: [0.5, 5], step: 0.1}
  alpha_1: {unit: deg, range: [12, 26], step: 1}
  m: {range: [0.5, 0.7], step: 0.05}
  K: {range: [0.9, 1.3], step: 0.05}
relations:
  - equation: c = K*tan(alpha_1)
    en: Exit velocity as a multiple of the inlet blade speed
    ar: نسبة سرعة الخروج إلى السرعة المحيطية عند المدخل
  - equation: H = u_1**2/g + (c*u_1)**2/(2*g)
    en: Net head as runner work plus exit velocity head
    ar: صافي السمت مجموع سمت أويلر وسمت سرعة الخروج
  - {equation: v_w1 = u_1, en: Blades radial at inlet, ar: الريش نصف قطرية عند المدخل}
  - {law: flow_angle, with: {alpha: alpha_1, v_f: v_f1, v_w: v_w1}}
  - {equation: v_f2 = K*v_f1, en: Flow velocity at exit, ar: سرعة السريان عند المخرج}
  - {equation: u_2 = m*u_1, en: Blade speed at exit, ar: السرعة المحيطية عند المخرج}
  - {law: runner_exit_angle, with: {beta: beta_2, v_f: v_f2, u: u_2}}
  - {law: euler_head, with: {H_e: E, u: u_1, v_w: v_w1}}
  - {law: water_power, with: {P: P_r, H: E}, en: given to the runner, ar: ما تتلقاه العجلة}
  - {equation: f_exit = v_f2**2/(2*g*H), en: Share of the head rejected at exit, ar: نسبة السمت المهدور عند المخرج}
require:
  - m < 1
text:
  en: >
    An inward-flow turbine passes {{ Q.eq }} under a net head of {{ H.eq }}, with a guide vane angle of
    {{ alpha_1.eq }}. The runner blades are radial at inlet, entry is shockless, and the water leaves radially.
    The exit diameter is {{ m.eq }} times the inlet diameter, and the flow velocity at exit is {{ K.eq }} times
    that at inlet. Ignore friction: the only loss is the kinetic energy at exit. Angles are measured from the
    tangent: {{ alpha_1.sym }} between the absolute velocity and the direction of blade motion, and
    {{ beta_2.sym }} between the exit relative velocity and the direction opposite to blade motion.
  ar: >
    توربينة ذات سريان إلى الداخل تعمل تحت صافي سمت {{ H.eq }} بمعدل سريان {{ Q.eq }}، وزاوية ريش التوجيه فيها
    {{ alpha_1.eq }}. ريش العجلة نصف قطرية عند المدخل، والدخول دون صدمة، والتصريف نصف قطري. نسبة قطر المخرج إلى
    قطر المدخل {{ m.eq }}، ونسبة سرعة السريان عند المخرج إلى سرعة السريان عند المدخل {{ K.eq }}. يُهمل الاحتكاك،
    فالفقد الوحيد هو الطاقة الحركية عند المخرج. تُقاس الزوايا من المماس: الزاوية {{ alpha_1.sym }} بين السرعة
    المطلقة واتجاه حركة الريش، والزاوية {{ beta_2.sym }} بين السرعة النسبية عند المخرج وعكس اتجاه حركة الريش.
ask:
  u_1: {unit: m/s, min: 0, marks: 3, en: the blade speed at inlet, ar: السرعة المحيطية عند المدخل}
  v_f1: {unit: m/s, en: the flow velocity at inlet, ar: سرعة السريان عند المدخل}
  beta_2: {unit: deg, marks: 2, en: the exit blade angle, ar: زاوية الريشة عند المخرج}
  P_r: {unit: kW, en: the power given to the runner, ar: القدرة التي يعطيها الماء للعجلة}
  f_exit: {unit: "%", en: the percentage of the net head rejected as kinetic energy, ar: النسبة المئوية المهدورة من صافي السمت على شكل طاقة حركية}
mistakes:
  - relation: H = u_1**2/(2*g) + (c*u_1)**2/(2*g)
    en: The runner's work per unit weight is not a velocity head
    ar: شغل العجلة لوحدة الوزن يُحسب من معادلة أويلر، وليس سمت سرعة
  - relation: u_2 = u_1
    en: The blades move more slowly at the inner rim
    ar: السرعة المحيطية عند المخرج أصغر منها عند المدخل
figure: {sketch: francis-runner, options: {view: none, radial_blades: true, exit_flow: no_whirl}}
examples:
  - given: {H: 2.4288, Q: 1.42, alpha_1: 20.905, m: 0.5, K: 1}
    expect: {u_1: 4.71239, v_f1: 1.79996, beta_2: 37.3771, P_r: 31.5334, f_exit: 6.79882}
