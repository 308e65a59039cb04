title: {en: Discharge for zero incidence, ar: معدل السريان عند انعدام زاوية السقوط}
level: 2
given:
  N: {unit: rpm, range: [200, 320], step: 10}
  D_t: {unit: m, range: [1.6, 2.4], step: 0.1}
  D_h: {unit: m, range: [0.7, 1.0], step: 0.05}
  alpha_1: {unit: deg, range: [35, 55], step: 1}
  beta_1: {unit: deg, range: [138, 156], step: 1}
relations:
  - {equation: D_m = (D_t + D_h)/2, en: Mean diameter, ar: القطر المتوسط}
  - {law: peripheral_speed, with: {D: D_m}}
  - equation: u = v_f*(cot(alpha_1) - cot(beta_1))
    en: Inlet triangle at zero incidence
    ar: مثلث سرعات المدخل عند انعدام زاوية السقوط
  - {law: ring_area, with: {D: D_t, d: D_h}}
  - {law: discharge, with: {v: v_f}}
  - {law: flow_angle, with: {alpha: alpha_1, v_w: v_w1}}
  - {law: runner_exit_angle, with: {beta: beta_2}}
  - {law: euler_head, with: {H_e: E, v_w: v_w1}}
  - {law: water_power, with: {P: P_r, H: E}, en: given to the runner, ar: ما تتلقاه العجلة}
require:
  - beta_1 > alpha_1
  - 0.3 <= D_h/D_t <= 0.6
text:
  en: >
    A fixed-blade axial turbine with tip diameter {{ D_t.eq }} and hub diameter {{ D_h.eq }} runs at {{ N.eq }}.
    At the arithmetic mean diameter the water leaves the guide vanes at {{ alpha_1.eq }}, and the inlet blade
    angle is {{ beta_1.eq }}. The discharge is such that the relative flow meets the blades with no incidence,
    and the water leaves with no whirl. The axial velocity is uniform, every radius does the same work, and the
    blades are thin. Angles are measured from the tangent, not the axis: {{ alpha_1.sym }} between the absolute
    velocity and the direction of blade motion, {{ beta_1.sym }} between the inlet relative velocity and that
    direction, and {{ beta_2.sym }} between the exit relative velocity and the direction opposite to blade
    motion.
  ar: >
    تدور عجلة توربينة محورية بسرعة {{ N.eq }}، وريشها غير قابلة للضبط، وقطرها الخارجي {{ D_t.eq }} وقطر صرتها
    {{ D_h.eq }}. عند القطر المتوسط الحسابي يغادر الماء ريش التوجيه بزاوية {{ alpha_1.eq }}، وزاوية ريشة العجلة
    عند المدخل {{ beta_1.eq }}. ضُبط معدل السريان بحيث تنعدم زاوية السقوط على الريش، ويخرج الماء دون تدويم.
    السرعة المحورية منتظمة، والشغل متساوٍ عند جميع أنصاف الأقطار، وسماكة الريش مهملة. تُقاس الزوايا من المماس لا
    من المحور: الزاوية {{ alpha_1.sym }} بين السرعة المطلقة واتجاه حركة الريش، والزاوية {{ beta_1.sym }} بين
    السرعة النسبية عند المدخل واتجاه حركة الريش، والزاوية {{ beta_2.sym }} بين السرعة النسبية عند المخرج وعكس
    اتجاه حركة الريش.
ask:
  u: {unit: m/s, en: the blade speed at the mean diameter, ar: السرعة المحيطية عند القطر المتوسط}
  v_f: {unit: m/s, marks: 2, en: the axial flow velocity, ar: سرعة السريان المحورية}
  Q: {unit: m**3/s, en: the discharge, ar: معدل السريان}
  v_w1: {unit: m/s, en: the inlet whirl velocity at the mean diameter, ar: سرعة التدويم عند المدخل على القطر المتوسط}
  beta_2: {unit: deg, en: the exit blade angle at the mean diameter, ar: زاوية الريشة عند المخرج على القطر المتوسط}
  P_r: {unit: kW, marks: 2, en: the power given to the runner, ar: القدرة التي يعطيها الماء للعجلة}
mistakes:
  - relation: u = pi*D_t*N/60
    en: The angles belong to the mean diameter, not to the tip
    ar: الزوايا معطاة عند القطر المتوسط لا عند طرف الريشة
  - relation: v_f = u*tan(alpha_1)
    en: The whirl equals the blade speed only if the blade angle is a right angle
    ar: لا تساوي سرعة التدويم السرعة المحيطية إلا إذا كانت زاوية الريشة قائمة
figure: {sketch: kaplan-runner, options: {view: rows}}
examples:
  - given: {N: 250, D_t: 1.8, D_h: 0.75, alpha_1: 40, beta_1: 150}
    expect: {u: 16.6897, v_f: 5.70822, Q: 12.0038, v_w1: 6.80279, beta_2: 18.8817, P_r: 1362.87}
