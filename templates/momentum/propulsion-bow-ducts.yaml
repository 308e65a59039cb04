title: {en: Intake and outlet of a jet boat, ar: فتحتا السحب والخروج في مركب نفاث}
level: 2
given:
  P_w: {unit: kW, range: [10, 80], step: 2}
  u: {unit: m/s, range: [6, 12], step: 0.5}
  eta_j: {unit: "%", range: [60, 82], step: 1}
relations:
  - {law: bow_intake_efficiency, with: {eta: eta_j}}
  - law: astern_jet_speed
  - {equation: F*u = eta_j*P_w, en: Thrust power, ar: قدرة الدفع}
  - {equation: F = rho*Q*v_abs, en: Momentum equation for water picked up from rest, ar: معادلة كمية الحركة لماء يُسحب من السكون}
  - {law: discharge, with: {A: a_in, v: u}, en: intake, ar: فتحة السحب}
  - {law: discharge, with: {A: a_out}, en: outlet, ar: فتحة الخروج}
require:
  - 0 < eta_j < 1
text:
  en: >
    A jet boat moves on still fresh water at {{ u.eq }}. Water enters its forward-facing intake at the boat's speed,
    receives a power {{ P_w.eq }} from the pump and leaves astern. The jet efficiency, which is the thrust power over
    the power given to the water, is {{ eta_j.eq }}. Ignore losses in the ducts.
  ar: >
    يسير مركب نفاث في ماء عذب ساكن بسرعة {{ u.eq }}. يدخل الماء بسرعة المركب من فتحة في المقدمة تواجه اتجاه السير،
    ويكتسب من المضخة قدرة {{ P_w.eq }}، ثم يخرج من المؤخرة. كفاءة النفث، وهي نسبة قدرة الدفع إلى القدرة التي
    يكتسبها الماء، تساوي {{ eta_j.eq }}. تُهمل الفواقد في المجاري.
ask:
  v: {unit: m/s, marks: 2, en: the speed of the jet relative to the boat, ar: سرعة النفث بالنسبة إلى المركب}
  v_abs: {unit: m/s, en: the speed of the jet relative to the still water, ar: سرعة النفث بالنسبة إلى الماء الساكن}
  F: {unit: N, en: the thrust, ar: قوة الدفع}
  Q: {unit: m**3/s, en: the discharge through the pump, ar: تصريف المضخة}
  a_in: {unit: m**2, en: the intake area, ar: مساحة فتحة السحب}
  a_out: {unit: m**2, en: the outlet area, ar: مساحة فتحة الخروج}
mistakes:
  - {relation: F = P_w/u, en: Only part of the power given to the water drives the boat, ar: لا يتحول إلى قدرة دفع إلا جزء من القدرة التي يكتسبها الماء}
  - {relation: a_out = Q/v_abs, en: The water passes the outlet at its speed relative to the boat, ar: يعبر الماء فتحة الخروج بسرعته بالنسبة إلى المركب}
  - {relation: Q = F/(rho*v), en: The momentum of the water coming in was left out, ar: أُغفلت كمية حركة الماء الداخل}
figure: jet-boat
examples:
  - given: {P_w: 15, u: 9, eta_j: 80}
    expect: {v: 13.5, v_abs: 4.5, F: 1333.33, Q: 0.296296, a_in: 0.0329218, a_out: 0.0219479}
