title: {en: An impeller from its internal loss, ar: أبعاد العجلة من الفاقد الداخلي}
level: 2
given:
  N: {unit: rpm, range: [700, 1000], step: 50}
  Q: {unit: m**3/s, range: [0.2, 0.5], step: 0.02}
  H_m: {unit: m, range: [12, 24], step: 0.5}
  eta_man: {unit: "%", range: [74, 82], step: 1}
  c: {unit: s**2/m, range: [0.026, 0.036], step: 0.001}
  v_f: {unit: m/s, range: [2.4, 3.5], step: 0.1}
relations:
  - law: pump_manometric_efficiency
  - law: pump_head_balance
  - {equation: h_L = c*v_2^2, en: Internal loss of the pump, ar: الفاقد الداخلي في المضخة}
  - {law: resultant_velocity, with: {v: v_2, v_w: v_w2}}
  - {law: euler_head, with: {u: u_2, v_w: v_w2}}
  - {law: peripheral_speed, with: {u: u_2, D: D_2}}
  - {law: discharge, with: {A: A_2, v: v_f}}
  - {law: impeller_blade_angle, with: {beta: beta_2, u: u_2, v_w: v_w2}}
require:
  - v_2 > v_f
  - 15*deg <= beta_2 <= 60*deg
  - v_w2 <= 0.8*u_2
  - A_2 <= 0.3*pi*D_2^2
text:
  en: >
    A centrifugal pump running at {{ N.eq }} delivers {{ Q.eq }} of water against a manometric head {{ H_m.eq }}. Its manometric
    efficiency, the manometric head over the Euler head, is {{ eta_man.eq }}. All the head lost inside it is
    {{ math("h_L = c*v_2^2") }}, where {{ v_2.sym }} is the absolute velocity leaving the impeller and {{ c.eq }}. The velocity of flow at
    the outlet is {{ v_f.eq }}. The water enters radially and leaves along the blades. Measure the blade angle from the tangent that
    points against the rotation.
  ar: >
    مضخة طرد مركزي تدور بسرعة {{ N.eq }} وتعطي تصريفاً من الماء قدره {{ Q.eq }} بسمت مانومتري {{ H_m.eq }}، وكفاءتها المانومترية (نسبة
    السمت المانومتري إلى سمت أويلر) {{ eta_man.eq }}. يُعطى مجموع السمت الضائع داخلها بالعلاقة {{ math("h_L = c*v_2^2") }}، حيث
    {{ v_2.sym }} السرعة المطلقة عند مخرج العجلة، والثابت {{ c.eq }}. سرعة السريان عند المخرج {{ v_f.eq }}. يدخل الماء قطرياً ويخرج
    مماساً للريش، وتُقاس زاوية الريشة من المماس المعاكس لاتجاه الدوران.
ask:
  v_2: {unit: m/s, marks: 2, en: the absolute velocity at the outlet, ar: السرعة المطلقة عند المخرج}
  v_w2: {unit: m/s, min: 0, en: the velocity of whirl at the outlet, ar: سرعة التدويم عند المخرج}
  D_2: {unit: mm, marks: 2, en: the outer diameter of the impeller, ar: القطر الخارجي للعجلة}
  A_2: {unit: m**2, en: the flow area at the outlet, ar: مساحة السريان عند المخرج}
  beta_2: {unit: deg, marks: 2, en: the outlet blade angle, ar: زاوية الريشة عند المخرج}
mistakes:
  - {relation: v_w2 = v_2, en: The whirl is only the tangential component of the absolute velocity, ar: سرعة التدويم هي المركبة المماسية فقط من السرعة المطلقة}
  - {relation: h_L = (1 - eta_man)*H_m, en: "The lost fraction is a fraction of the Euler head, not of the manometric head", ar: النسبة الضائعة تؤخذ من سمت أويلر لا من السمت المانومتري}
figure: impeller
examples:
  - given: {N: 750, Q: 0.56, H_m: 12, eta_man: 80, c: 0.0276, v_f: 2.7}
    expect: {v_2: 10.4257, v_w2: 10.07, D_2: 372.108, A_2: 0.207407, beta_2: 30.726}
