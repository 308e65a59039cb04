title: {en: Euler head and torque of an impeller, ar: سمت أويلر وعزم التدوير لعجلة مضخة}
level: 1
given:
  D_2: {unit: mm, range: [250, 400], step: 10}
  B_2: {unit: mm, range: [15, 30], step: 1}
  N: {unit: rpm, range: [950, 1500], step: 50}
  Q: {unit: L/s, range: [30, 80], step: 1}
  beta_2: {unit: deg, range: [20, 40], step: 1}
relations:
  - {law: peripheral_speed, with: {u: u_2, D: D_2}}
  - {law: impeller_discharge, with: {D: D_2, B: B_2, v_f: v_f2}}
  - {law: impeller_whirl, with: {v_w: v_w2, u: u_2, v_f: v_f2, beta: beta_2}}
  - {law: euler_head, with: {u: u_2, v_w: v_w2}}
  - {law: impeller_torque, with: {v_w: v_w2, D: D_2}}
  - {law: shaft_torque, with: {P: P_i}}
require:
  - v_w2 > 0.5*u_2
text:
  en: >
    The impeller of a centrifugal pump has an outer diameter {{ D_2.eq }} and an outlet width {{ B_2.eq }}.
    It runs at {{ N.eq }} and passes {{ Q.eq }} of water. Its blades are curved backwards, with an outlet angle
    {{ beta_2.eq }}, measured from the tangent that points against the rotation. The water enters radially and
    leaves along the blades. Neglect the blades' thickness.
  ar: >
    عجلة مضخة طرد مركزي قطرها الخارجي {{ D_2.eq }} وعرضها عند المخرج {{ B_2.eq }}، تدور بسرعة {{ N.eq }}
    ويمر فيها تصريف من الماء قدره {{ Q.eq }}. ريشها مقوسة إلى الخلف، وزاوية الريشة عند المخرج {{ beta_2.eq }}
    مقيسةً من المماس المعاكس لاتجاه الدوران. يدخل الماء قطرياً ويخرج مماساً للريش، وتُهمل سماكة الريش.
ask:
  u_2: {unit: m/s, en: the peripheral speed at the outlet, ar: السرعة المحيطية عند المخرج}
  v_f2: {unit: m/s, en: the velocity of flow at the outlet, ar: سرعة السريان عند المخرج}
  v_w2: {unit: m/s, marks: 2, en: the velocity of whirl at the outlet, ar: سرعة التدويم عند المخرج}
  H_e: {unit: m, en: the Euler head, ar: سمت أويلر}
  T: {unit: N*m, en: the torque on the water, ar: عزم التدوير المؤثر في الماء}
  P_i: {unit: kW, en: the power that the impeller gives the water, ar: القدرة التي تعطيها العجلة للماء}
figure: impeller
examples:
  - given: {D_2: 1200, B_2: 10.021, N: 143.24, Q: 56.667, beta_2: 30}
    expect: {u_2: 9.00003, v_f2: 1.49999, v_w2: 6.40198, H_e: 5.8734, T: 217.669, P_i: 3.26504}
