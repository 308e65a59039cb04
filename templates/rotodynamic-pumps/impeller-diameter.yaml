title: {en: Sizing an impeller, ar: تحديد أبعاد عجلة مضخة}
level: 3
given:
  N: {unit: rpm, range: [700, 1200], step: 50}
  Q: {unit: m**3/min, range: [4, 10], step: 0.5}
  H_m: {unit: m, range: [15, 32], step: 0.5}
  beta_2: {unit: deg, range: [25, 50], step: 5}
  v_f: {unit: m/s, range: [1.6, 3.0], step: 0.1}
  k: {unit: "%", choose: [20, 25, 30, 35, 40, 60]}
  t: {unit: "%", range: [5, 12], step: 1}
relations:
  - {law: impeller_whirl, with: {v_w: v_w2, u: u_2, beta: beta_2}}
  - {law: euler_head, with: {u: u_2, v_w: v_w2}}
  - {equation: h_k = (v_w2^2 + v_f^2)/(2*g), en: Velocity head leaving the impeller, ar: سمت السرعة عند مخرج العجلة}
  - law: diffuser_loss
  - law: pump_head_balance
  - {law: peripheral_speed, with: {u: u_2, D: D_2}}
  - {law: impeller_discharge_between_blades, with: {D: D_2, B: B_2}}
require:
  - 0.03 <= B_2/D_2 <= 0.25
text:
  en: >
    A centrifugal pump is to deliver {{ Q.eq }} of water against a manometric head {{ H_m.eq }} at {{ N.eq }}. The velocity of flow
    is to be {{ v_f.eq }}, and the outlet blade angle {{ beta_2.eq }}, from the tangent that points against the rotation. The blades take up
    {{ t.eq }} of the circumference. The water enters radially and leaves along the blades. The casing recovers {{ k.eq }} of the velocity
    head leaving the impeller; the rest of it is the only loss between the Euler head and the manometric head.
  ar: >
    يُراد تصميم مضخة طرد مركزي تعطي تصريفاً من الماء قدره {{ Q.eq }} بسمت مانومتري {{ H_m.eq }} عند السرعة {{ N.eq }}. سرعة
    السريان المختارة {{ v_f.eq }}، وزاوية الريشة عند المخرج {{ beta_2.eq }} مقيسةً من المماس المعاكس لاتجاه الدوران، وتشغل الريش ما نسبته
    {{ t.eq }} من المحيط. يدخل الماء قطرياً ويخرج مماساً للريش. يسترجع الغلاف ما نسبته {{ k.eq }} من سمت السرعة عند مخرج العجلة،
    وما بقي منه هو الفاقد الوحيد بين سمت أويلر والسمت المانومتري.
ask:
  u_2: {unit: m/s, guess: 20, marks: 4, en: the peripheral speed at the outlet, ar: السرعة المحيطية عند المخرج}
  v_w2: {unit: m/s, min: 0, en: the velocity of whirl at the outlet, ar: سرعة التدويم عند المخرج}
  D_2: {unit: mm, en: the outer diameter of the impeller, ar: القطر الخارجي للعجلة}
  B_2: {unit: mm, marks: 2, en: the width of the impeller at the outlet, ar: عرض العجلة عند المخرج}
figure: impeller
examples:
  - given: {N: 700, Q: 9, H_m: 19.8, beta_2: 45, v_f: 1.8, k: 0, t: 8}
    expect: {u_2: 19.8735, v_w2: 18.0735, D_2: 542.223, B_2: 53.1745}
