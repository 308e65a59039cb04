title: {en: Outward-flow reaction turbine, ar: توربينة رد فعلية ذات سريان إلى الخارج}
level: 2
given:
  H: {unit: m, range: [25, 50], step: 1}
  Q: {unit: m**3/s, range: [5, 9], step: 0.25}
  N: {unit: rpm, range: [200, 260], step: 10}
  D_1: {unit: m, range: [1.5, 1.9], step: 0.05}
  D_2: {unit: m, range: [2.1, 2.6], step: 0.05}
  b: {unit: mm, range: [160, 260], step: 10}
relations:
  - {equation: Q = pi*D_1*b*v_f1, en: Continuity at the inner rim, ar: معادلة الاستمرار عند المحيط الداخلي}
  - {equation: Q = pi*D_2*b*v_f2, en: Continuity at the outer rim, ar: معادلة الاستمرار عند المحيط الخارجي}
  - {law: ideal_runner_head, with: {v: v_f2}}
  - {law: peripheral_speed, with: {u: u_1, D: D_1}, en: inlet, ar: المدخل}
  - {law: euler_head, with: {H_e: E, u: u_1, v_w: v_w1}}
  - {law: runner_inlet_angle, with: {beta: beta_1, v_f: v_f1, v_w: v_w1, u: u_1}}
  - {law: peripheral_speed, with: {u: u_2, D: D_2}, en: exit, ar: المخرج}
  - {law: runner_exit_angle, with: {beta: beta_2, v_f: v_f2, u: u_2}}
require:
  - D_2 >= 1.2*D_1
  - E > 0.9*H
  - H - E >= 0.5
  - (v_f1**2 + v_w1**2)/(2*g) < H
text:
  en: >
    An outward-flow turbine passes {{ Q.eq }} at {{ N.eq }} under a net head of {{ H.eq }}. Water enters the
    runner without shock at its inner diameter {{ D_1.eq }} and leaves radially at its outer diameter
    {{ D_2.eq }}. The runner has a constant width of {{ b.eq }}. Ignore the thickness of the blades; the only
    loss is the kinetic energy at exit. Angles are measured from the tangent: {{ beta_1.sym }} between the inlet
    relative velocity and the direction of blade motion (it may be acute or obtuse), and {{ beta_2.sym }}
    between the exit relative velocity and the direction opposite to blade motion.
  ar: >
    توربينة ذات سريان إلى الخارج تدور بسرعة {{ N.eq }} تحت صافي سمت {{ H.eq }}، ومعدل السريان فيها {{ Q.eq }}.
    يدخل الماء العجلة دون صدمة عند قطرها الداخلي {{ D_1.eq }}، ويغادرها باتجاه نصف قطري عند قطرها الخارجي
    {{ D_2.eq }}، وعرضها ثابت {{ b.eq }}. تُهمل سماكة الريش، والفقد الوحيد هو الطاقة الحركية عند المخرج. تُقاس
    الزوايا من المماس: الزاوية {{ beta_1.sym }} بين السرعة النسبية عند المدخل واتجاه حركة الريش (وقد تكون حادة
    أو منفرجة)، والزاوية {{ beta_2.sym }} بين السرعة النسبية عند المخرج وعكس اتجاه حركة الريش.
ask:
  v_f1: {unit: m/s, en: the flow velocity at inlet, ar: سرعة السريان عند المدخل}
  v_f2: {unit: m/s, en: the flow velocity at exit, ar: سرعة السريان عند المخرج}
  E: {unit: m, tolerance: 0.2 m, en: the Euler head, ar: سمت أويلر}
  v_w1: {unit: m/s, marks: 2, en: the whirl velocity at inlet, ar: سرعة التدويم عند المدخل}
  beta_1: {unit: deg, marks: 2, tolerance: 1.5 deg, en: the inlet blade angle, ar: زاوية الريشة عند المدخل}
  beta_2: {unit: deg, en: the exit blade angle, ar: زاوية الريشة عند المخرج}
mistakes:
  - relation: u_1 = pi*D_2*N/60
    en: In outward flow the inlet is the inner rim
    ar: المدخل في السريان إلى الخارج هو المحيط الداخلي
  - relation: v_f2 = v_f1
    en: At constant width the flow area grows with the diameter
    ar: تزداد مساحة السريان مع القطر لأن العرض ثابت
figure: {sketch: francis-runner, options: {view: outward, exit_flow: no_whirl}}
examples:
  - given: {H: 150, Q: 5, N: 250, D_1: 2, D_2: 2.75, b: 250}
    expect: {v_f1: 3.1831, v_f2: 2.31498, E: 149.727, v_w1: 56.1048, beta_1: 6.0717, beta_2: 3.6796}
