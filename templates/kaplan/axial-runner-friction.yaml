title: {en: Axial runner with blade friction, ar: عجلة محورية مع احتكاك على الريش}
level: 2
given:
  H: {unit: m, range: [25, 45], step: 1}
  D: {unit: m, range: [1.6, 2.2], step: 0.1}
  N: {unit: rpm, range: [115, 160], step: 5}
  alpha_1: {unit: deg, range: [22, 32], step: 1}
  beta_2: {unit: deg, range: [22, 32], step: 1}
  f_g: {unit: "%", range: [4, 9], step: 1}
  k_r: {range: [0.88, 0.96], step: 0.01}
relations:
  - {equation: v_1 = sqrt(2*g*(1 - f_g)*H), en: Velocity leaving the guide vanes, ar: سرعة الخروج من ريش التوجيه}
  - {law: runner_whirl_component, with: {v_w: v_w1, v: v_1, alpha: alpha_1}}
  - {equation: v_f1 = v_1*sin(alpha_1), en: Axial component at inlet, ar: المركبة المحورية عند المدخل}
  - law: peripheral_speed
  - {law: oblique_relative_speed, with: {v_r: v_r1, v_f: v_f1, v_w: v_w1}}
  - {law: runner_inlet_angle, with: {beta: beta_1, v_f: v_f1, v_w: v_w1}}
  - {law: vane_friction, with: {v_2: v_r2, k: k_r, v_1: v_r1}}
  - {equation: v_w2 = u - v_r2*cos(beta_2), en: "Exit triangle, whirl velocity", ar: مثلث سرعات المخرج، سرعة التدويم}
  - law: axial_runner_euler_head
  - law: runner_hydraulic_efficiency
require:
  - eta_h >= 0.7
  - abs(v_w2) >= 0.8
text:
  en: >
    An axial turbine works under a net head of {{ H.eq }}, of which {{ f_g.eq }} is lost in the casing and guide
    vanes. All the rest becomes velocity, so the pressure is constant through the runner. The runner turns at
    {{ N.eq }}; take all velocities at its mean diameter {{ D.eq }}. The water leaves the guide vanes at
    {{ alpha_1.eq }} and enters the blades without shock. Their exit angle is {{ beta_2.eq }}, and friction
    makes the relative velocity at exit {{ k_r.eq }} times that at inlet. The axial velocity is not constant.
    Whirl is positive in the direction of blade motion. Angles are measured from the tangent, not the axis:
    {{ alpha_1.sym }} between the absolute velocity and the direction of blade motion, {{ beta_1.sym }} between
    the inlet relative velocity and that direction (it may be acute or obtuse), and {{ beta_2.sym }} between the
    exit relative velocity and the direction opposite to blade motion. The hydraulic efficiency is the Euler
    head divided by the whole net head.
  ar: >
    تعمل توربينة محورية تحت صافي سمت {{ H.eq }}، تُفقد منه نسبة {{ f_g.eq }} في الغلاف وريش التوجيه ويتحول
    الباقي كله إلى سرعة، فيبقى الضغط ثابتاً عبر العجلة. تدور العجلة بسرعة {{ N.eq }}، وتؤخذ جميع السرعات عند
    قطرها المتوسط {{ D.eq }}. يغادر الماء ريش التوجيه بزاوية {{ alpha_1.eq }} ويدخل العجلة دون صدمة. زاوية
    الريشة عند المخرج {{ beta_2.eq }}، وبسبب الاحتكاك تكون نسبة السرعة النسبية عند المخرج إلى نظيرتها عند المدخل
    {{ k_r.eq }}. السرعة المحورية غير ثابتة، ويُعدّ التدويم موجباً باتجاه حركة الريش. تُقاس الزوايا من المماس لا
    من المحور: الزاوية {{ alpha_1.sym }} بين السرعة المطلقة واتجاه حركة الريش، والزاوية {{ beta_1.sym }} بين
    السرعة النسبية عند المدخل واتجاه حركة الريش (وقد تكون حادة أو منفرجة)، والزاوية {{ beta_2.sym }} بين السرعة
    النسبية عند المخرج وعكس اتجاه حركة الريش. الكفاءة الهيدروليكية هي نسبة سمت أويلر إلى صافي السمت كاملاً.
ask:
  v_1: {unit: m/s, tolerance: 1 %, en: the velocity leaving the guide vanes, ar: سرعة الماء الخارج من ريش التوجيه}
  v_w1: {unit: m/s, en: the whirl velocity at inlet, ar: سرعة التدويم عند المدخل}
  v_r1: {unit: m/s, marks: 2, en: the relative velocity at inlet, ar: السرعة النسبية عند المدخل}
  beta_1: {unit: deg, tolerance: 1 deg, en: the inlet blade angle, ar: زاوية الريشة عند المدخل}
  v_w2: {unit: m/s, marks: 2, tolerance: [2 %, 0.15 m/s], en: "the whirl velocity at exit, with its sign", ar: سرعة التدويم عند المخرج مع إشارتها}
  eta_h: {unit: "%", marks: 2, tolerance: 1.5 %, en: the hydraulic efficiency, ar: الكفاءة الهيدروليكية}
mistakes:
  - relation: eta_h = E/((1 - f_g)*H)
    en: The efficiency is based on the whole head, before any loss
    ar: تُنسب الكفاءة إلى السمت كاملاً قبل أي فقد
figure: {sketch: kaplan-runner, options: {view: none, triangles: apart}}
examples:
  - given: {H: 35, D: 2, N: 145, alpha_1: 30, beta_2: 28, f_g: 7, k_r: 0.92}
    expect: {v_1: 25.2711, v_w1: 21.8855, v_r1: 14.3025, beta_1: 62.0614, v_w2: 3.56625, eta_h: 81.0152}
