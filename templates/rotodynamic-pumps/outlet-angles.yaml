title: {en: Outlet blade and guide-vane angles, ar: زاوية مخرج الريشة وزاوية ريش التوجيه}
level: 2
given:
  D_2: {unit: mm, range: [290, 370], step: 10}
  B_2: {unit: mm, range: [14, 26], step: 1}
  N: {unit: rpm, range: [1150, 1450], step: 50}
  Q: {unit: L/s, range: [35, 85], step: 1}
  H_m: {unit: m, range: [22, 38], step: 0.5}
  eta_man: {unit: "%", range: [68, 85], step: 1}
relations:
  - {law: peripheral_speed, with: {u: u_2, D: D_2}}
  - {law: impeller_discharge, with: {D: D_2, B: B_2, v_f: v_f2}}
  - law: pump_manometric_efficiency
  - {law: euler_head, with: {u: u_2, v_w: v_w2}}
  - {law: impeller_blade_angle, with: {beta: beta_2, v_f: v_f2, u: u_2, v_w: v_w2}}
  - {law: flow_angle, with: {alpha: alpha_2, v_f: v_f2, v_w: v_w2}}
require:
  - 15*deg <= beta_2 <= 60*deg
  - v_w2 <= 0.85*u_2
text:
  en: >
    A centrifugal pump running at {{ N.eq }} is to deliver {{ Q.eq }} of water against a manometric head
    {{ H_m.eq }}. Its impeller has an outer diameter {{ D_2.eq }} and an outlet width {{ B_2.eq }}. The manometric
    efficiency, the manometric head over the Euler head, is {{ eta_man.eq }}. The water enters radially, leaves
    along the blades and meets the guide vanes without shock. Neglect the blades' thickness. Measure the blade
    angle from the tangent that points against the rotation, and the guide-vane angle from the one that points with it.
  ar: >
    يُطلب من مضخة طرد مركزي تدور بسرعة {{ N.eq }} أن تعطي تصريفاً من الماء قدره {{ Q.eq }} بسمت مانومتري {{ H_m.eq }}.
    القطر الخارجي لعجلتها {{ D_2.eq }} وعرضها عند المخرج {{ B_2.eq }}، والكفاءة المانومترية (نسبة السمت المانومتري
    إلى سمت أويلر) {{ eta_man.eq }}. يدخل الماء قطرياً، ويخرج مماساً للريش، ثم يدخل ريش التوجيه دون صدم،
    وتُهمل سماكة الريش. تُقاس زاوية الريشة من المماس المعاكس لاتجاه الدوران، وزاوية ريش التوجيه من المماس الموافق له.
ask:
  u_2: {unit: m/s, en: the peripheral speed at the outlet, ar: السرعة المحيطية عند المخرج}
  v_f2: {unit: m/s, en: the velocity of flow at the outlet, ar: سرعة السريان عند المخرج}
  v_w2: {unit: m/s, marks: 2, en: the velocity of whirl at the outlet, ar: سرعة التدويم عند المخرج}
  beta_2: {unit: deg, marks: 2, en: the outlet blade angle, ar: زاوية الريشة عند المخرج}
  alpha_2: {unit: deg, en: the inlet angle of the guide vanes, ar: زاوية مدخل ريش التوجيه}
figure: {sketch: impeller, options: {guide_vanes: true}}
examples:
  - given: {D_2: 350, B_2: 12.7, N: 1200, Q: 21.167, H_m: 27.727, eta_man: 63}
    expect: {u_2: 21.9911, v_f2: 1.51579, v_w2: 19.6329, beta_2: 32.7307, alpha_2: 4.41485}
