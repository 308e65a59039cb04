title: {en: Propeller turbine with whirl at exit, ar: توربينة مروحية بوجود تدويم عند المخرج}
level: 2
given:
  D: {unit: m, range: [3.5, 5.0], step: 0.1}
  N: {unit: rpm, range: [40, 55], step: 1}
  A: {unit: m**2, range: [12, 25], step: 1}
  alpha_1: {unit: deg, range: [28, 38], step: 1}
  beta_2: {unit: deg, range: [20, 27], step: 1}
relations:
  - law: peripheral_speed
  - {equation: v_w1 = u, en: Blades parallel to the axis at inlet, ar: الريش موازية للمحور عند المدخل}
  - {law: flow_angle, with: {alpha: alpha_1, v_w: v_w1}}
  - {law: discharge, with: {v: v_f}}
  - {law: impeller_whirl, with: {v_w: v_w2, beta: beta_2}, en: exit, ar: المخرج}
  - law: axial_runner_euler_head
  - {law: resultant_velocity, with: {v: v_2, v_w: v_w2}, en: exit, ar: المخرج}
  - {law: ideal_runner_head, with: {v: v_2}}
  - law: runner_hydraulic_efficiency
  - {law: water_power, with: {P: P_r, H: E}, en: given to the runner, ar: ما تتلقاه العجلة}
require:
  - eta_h >= 0.7
  - v_w2 <= -2
  - H <= 35
  - 0.75 <= A/D**2 <= 1.7
text:
  en: >
    A propeller runner with a flow area of {{ A.eq }} turns at {{ N.eq }}. Take all velocities at the mean
    diameter {{ D.eq }}. There the water arrives at {{ alpha_1.eq }} and enters without shock; the blades are
    parallel to the axis at inlet, and their exit angle is {{ beta_2.eq }}. The axial velocity is constant, and
    the only loss is the kinetic energy at exit. Whirl is positive in the direction of blade motion. Angles are
    measured from the tangent, not the axis: {{ alpha_1.sym }} between the absolute velocity and the direction
    of blade motion, and {{ beta_2.sym }} between the exit relative velocity and the direction opposite to blade
    motion. The hydraulic efficiency is the Euler head divided by the net head.
  ar: >
    تدور عجلة توربينة مروحية بسرعة {{ N.eq }}، ومساحة السريان فيها {{ A.eq }}. تؤخذ جميع السرعات عند القطر
    المتوسط {{ D.eq }}، وعنده يصل الماء بزاوية {{ alpha_1.eq }} ويدخل دون صدمة. الريش موازية للمحور عند المدخل،
    وزاويتها عند المخرج {{ beta_2.eq }}. السرعة المحورية ثابتة، والفقد الوحيد هو الطاقة الحركية عند المخرج.
    يُعدّ التدويم موجباً باتجاه حركة الريش. تُقاس الزوايا من المماس لا من المحور: الزاوية {{ alpha_1.sym }} بين
    السرعة المطلقة واتجاه حركة الريش، والزاوية {{ beta_2.sym }} بين السرعة النسبية عند المخرج وعكس اتجاه حركة
    الريش. الكفاءة الهيدروليكية هي نسبة سمت أويلر إلى صافي السمت.
ask:
  Q: {unit: m**3/s, marks: 2, en: the discharge, ar: معدل السريان}
  v_w2: {unit: m/s, marks: 2, tolerance: [2 %, 0.1 m/s], en: "the whirl velocity at exit, with its sign", ar: سرعة التدويم عند المخرج مع إشارتها}
  E: {unit: m, en: the Euler head, ar: سمت أويلر}
  H: {unit: m, marks: 2, en: the net head, ar: صافي السمت}
  eta_h: {unit: "%", tolerance: 1 %, en: the hydraulic efficiency, ar: الكفاءة الهيدروليكية}
  P_r: {unit: kW, en: the power given to the runner, ar: القدرة التي يعطيها الماء للعجلة}
mistakes:
  - relation: E = u*(v_w1 - abs(v_w2))/g
    en: Whirl against the rotation is negative, and adds to the work
    ar: التدويم المعاكس للدوران سالب، فهو يزيد الشغل
  - relation: H = E + v_f**2/(2*g)
    en: The kinetic energy at exit includes that of the whirl
    ar: تشمل الطاقة الحركية عند المخرج طاقة التدويم أيضاً
figure: {sketch: kaplan-runner, options: {view: none, triangles: apart, axial_blades: true}}
examples:
  - given: {D: 4.5, N: 48, A: 30, alpha_1: 35, beta_2: 25}
    expect: {Q: 237.575, v_w2: -5.67296, E: 19.579, H: 24.4157, eta_h: 80.1903, P_r: 45630.9}
