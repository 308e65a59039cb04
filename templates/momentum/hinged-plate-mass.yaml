title: {en: Mass of a hinged plate from its swing, ar: كتلة لوح معلق من زاوية انحرافه}
level: 2
given:
  L: {unit: mm, range: [250, 350], step: 10}
  t_p: {unit: mm, range: [4, 9], step: 1}
  d: {unit: mm, range: [20, 30], step: 1}
  v: {unit: m/s, range: [4.5, 7.5], step: 0.25}
  theta: {unit: deg, range: [20, 40], step: 1}
relations:
  - {law: circle_area, with: {A: a, D: d}, en: the jet, ar: مقطع النفث}
  - {law: jet_force_on_plate, with: {F: F_0}}
  - {equation: F_n = F_0*cos(theta), en: Normal force on the swung plate, ar: القوة العمودية على اللوح المائل}
  - {equation: x_n = L/(2*cos(theta)), en: Arm of the normal force, ar: ذراع القوة العمودية}
  - {equation: x_W = (L/2)*sin(theta), en: Arm of the weight, ar: ذراع الوزن}
  - {equation: F_n*x_n = m*g*x_W, en: "Moments about the hinge, plate swung", ar: العزوم حول المفصلة واللوح مائل}
  - {equation: rho_p = m/(L**2*t_p), en: Density of the plate, ar: كثافة اللوح}
  - {equation: F_h*L = F_0*L/2, en: "Moments about the hinge, plate vertical", ar: العزوم حول المفصلة واللوح رأسي}
require:
  - 2500 <= rho_p <= 9000
  - theta <= 55*deg
text:
  en: >
    A smooth uniform square plate of side {{ L.eq }} and thickness {{ t_p.eq }} hangs from a frictionless hinge along
    its top edge. A fixed horizontal water jet of diameter {{ d.eq }} and speed {{ v.eq }} is aimed at the centre of
    the plate as it hangs vertically. The plate swings and rests at {{ theta.eq }} from the vertical. Ignore its
    thickness in the lever arms.
  ar: >
    لوح مربع أملس متجانس طول ضلعه {{ L.eq }} وسمكه {{ t_p.eq }} معلق من حافته العليا بمفصلة عديمة الاحتكاك.
    وُجِّه إلى مركزه وهو رأسي نفث ماء أفقي ثابت الموضع قطره {{ d.eq }} وسرعته {{ v.eq }}، فانحرف اللوح واستقر
    مائلاً عن الرأسي بزاوية {{ theta.eq }}. يُهمل سمك اللوح في حساب أذرع القوى.
ask:
  F_n: {unit: N, en: the normal force on the swung plate, ar: القوة العمودية على اللوح المائل}
  m: {unit: kg, marks: 2, en: the mass of the plate, ar: كتلة اللوح}
  rho_p: {unit: kg/m**3, en: the density of the plate's material, ar: كثافة مادة اللوح}
  F_h: {unit: N, en: the horizontal force at the bottom edge that would keep the plate vertical, ar: القوة الأفقية اللازمة عند الحافة السفلى لإبقاء اللوح رأسياً}
mistakes:
  - relation: x_n = L/2
    en: As the plate swings, the jet strikes it further from the hinge
    ar: تبتعد نقطة الاصطدام عن المفصلة حين يميل اللوح، فيطول ذراع القوة
  - {relation: F_h = F_n/2, en: The jet's force on the vertical plate is not that on the swung one, ar: قوة النفث على اللوح الرأسي غير قوته على اللوح المائل}
figure: hinged-plate
examples:
  - given: {L: 300, t_p: 5, d: 25, v: 6, theta: 30}
    expect: {F_n: 15.3039, m: 3.60274, rho_p: 8006.1, F_h: 8.83573}
