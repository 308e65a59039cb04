title: {en: Power transmitted by a pipeline, ar: نقل القدرة بخط أنابيب}
level: 2
given:
  H: {unit: m, range: [120, 500], step: 10}
  L: {unit: m, range: [800, 4000], step: 100}
  d: {unit: mm, choose: [150, 175, 200, 225, 250, 300, 350]}
  f: {range: [0.005, 0.009], step: 0.0005}
  Q: {unit: L/s, range: [30, 200], step: 5}
relations:
  - {law: fanning_resistance, with: {K: R, D: d}}
  - {law: resistance_loss, with: {h: h_f}}
  - {law: water_power, with: {H: H - h_f}, en: at the machine, ar: عند الآلة}
  - {equation: eta = (H - h_f)/H, en: Transmission efficiency, ar: كفاءة النقل}
  - equation: R*Q_m**2 = H/3
    en: Condition for the greatest power
    ar: شرط أقصى قدرة
    note:
      en: The derivative of the power with respect to the discharge vanishes when friction takes a third of the head.
      ar: تنعدم مشتقة القدرة بالنسبة إلى التصريف حين يستهلك الاحتكاك ثلث السمت.
  - {law: water_power, with: {P: P_max, Q: Q_m, H: 2*H/3}, en: at its greatest, ar: القيمة القصوى}
require:
  - 0.06*H <= h_f <= 0.22*H  # beyond these, P would pass for the gross power or for P_max
  - Q_m/(pi*d**2/4) <= 6
text:
  en: >
    A reservoir whose surface stays {{ H.eq }} above a hydraulic machine supplies it with {{ Q.eq }} of water through a
    pipe of length {{ L.eq }} and diameter {{ d.eq }}. Fanning's friction coefficient is {{ f.eq }}, a quarter of
    Darcy's λ. Friction is the only loss.
  ar: >
    يغذي مستودع آلة هيدروليكية بتصريف {{ Q.eq }} من الماء عبر أنبوب طوله {{ L.eq }} وقطره {{ d.eq }}، وسطح الماء
    في المستودع ثابت على ارتفاع {{ H.eq }} فوق الآلة. معامل احتكاك فانينغ {{ f.eq }}، وهو ربع معامل دارسي λ.
    تُهمل جميع الفواقد عدا الفاقد الاحتكاكي.
ask:
  h_f: {unit: m, marks: 2, en: the head lost to friction, ar: فقد السمت بالاحتكاك}
  P: {unit: kW, en: the power delivered to the machine, ar: القدرة الواصلة إلى الآلة}
  eta: {unit: "%", tolerance: 1 %, en: "the transmission efficiency, as power delivered over power supplied", ar: كفاءة النقل، أي نسبة القدرة الواصلة إلى القدرة الداخلة إلى الخط}
  Q_m: {unit: L/s, marks: 2, min: 0, en: the discharge at which the delivered power would be greatest, ar: التصريف الذي تبلغ عنده القدرة الواصلة أقصاها}
  P_max: {unit: kW, en: that greatest power, ar: هذه القدرة القصوى}
mistakes:
  - relation: P = rho*g*Q*H
    <<: &gross {en: The friction loss was not taken off the head, ar: لم يُطرح الفاقد الاحتكاكي من السمت}
  - {relation: P_max = rho*g*Q_m*H, <<: *gross}
  - {relation: eta = h_f/H, en: "That is the share lost, not the share delivered", ar: هذه نسبة القدرة المفقودة لا الواصلة}
  - relation: R*Q_m**2 = H/2
    en: The power is not greatest when friction takes half the head; differentiate it with respect to the discharge
    ar: لا تبلغ القدرة أقصاها حين يستهلك الاحتكاك نصف السمت؛ اشتقّ القدرة بالنسبة إلى التصريف
figure: power-pipeline
examples:
  - given: {H: 300, L: 2000, d: 200, f: 0.0075, Q: 60}
    expect: {h_f: 55.7731, P: 143.752, eta: 81.409, Q_m: 80.3413, P_max: 157.63}
