title: {en: Swing of a hinged plate, ar: انحراف لوح معلق بمفصلة}
level: 2
given:
  m: {unit: kg, range: [8, 18], step: 0.5}
  L: {unit: mm, range: [280, 400], step: 20}
  x_j: {unit: mm, range: [130, 200], step: 10}
  d: {unit: mm, range: [15, 25], step: 1}
  v: {unit: m/s, range: [9, 16], step: 0.5}
relations:
  - {law: circle_area, with: {A: a, D: d}, en: the jet, ar: مقطع النفث}
  - {law: jet_force_on_plate, with: {F: F_0}}
  - {equation: F_h*L = F_0*x_j, en: "Moments about the hinge, plate vertical", ar: العزوم حول المفصلة واللوح رأسي}
  - law: weight_of_mass
  - equation: F_0*x_j = W*(L/2)*sin(theta)
    en: Moments about the hinge, plate swung
    ar: العزوم حول المفصلة واللوح مائل
    note:
      en: The normal force is multiplied by cos θ and its arm is divided by cos θ, so the jet's moment is unchanged.
      ar: تُضرب القوة العمودية في جيب تمام زاوية الميل ويُقسم ذراعها عليه، فلا يتغير عزم النفث.
require:
  - 0.3 <= sin(theta) <= 0.8
  - x_j/cos(theta) <= 0.9*L
text:
  en: >
    A smooth uniform square plate of side {{ L.eq }} and mass {{ m.eq }} hangs from a frictionless hinge along its
    top edge. A fixed horizontal water jet of diameter {{ d.eq }} and speed {{ v.eq }} strikes it, with its axis
    {{ x_j.eq }} below the hinge. The plate is first kept vertical by a horizontal force at its bottom edge, and then let go.
  ar: >
    لوح مربع أملس متجانس طول ضلعه {{ L.eq }} وكتلته {{ m.eq }} معلق من حافته العليا بمفصلة عديمة الاحتكاك.
    يصطدم به نفث ماء أفقي ثابت الموضع قطره {{ d.eq }} وسرعته {{ v.eq }}، ويقع محوره تحت المفصلة بمسافة
    {{ x_j.eq }}. يُثبَّت اللوح رأسياً أول الأمر بقوة أفقية عند حافته السفلى، ثم تُزال هذه القوة.
ask:
  F_0: {unit: N, en: the force of the jet on the vertical plate, ar: قوة النفث على اللوح الرأسي}
  F_h: {unit: N, en: the force at the bottom edge that keeps the plate vertical, ar: القوة اللازمة عند الحافة السفلى لإبقاء اللوح رأسياً}
  theta: {unit: deg, min: 0, max: 90, marks: 2, en: the angle from the vertical at which the free plate rests, ar: الزاوية التي يستقر عندها اللوح الحر مقيسةً من الرأسي}
mistakes:
  - relation: theta = atan(F_0*x_j/(W*L/2))
    en: As the plate swings, the jet strikes it further from the hinge
    ar: تبتعد نقطة الاصطدام عن المفصلة حين يميل اللوح، فيطول ذراع القوة
  - {relation: F_h = F_0, en: "The hinge takes a force too, so balance moments, not forces", ar: تتحمل المفصلة جزءاً من القوة، فالتوازن يُكتب للعزوم لا للقوى}
figure: hinged-plate
examples:
  - given: {m: 12.7, L: 300, x_j: 150, d: 20, v: 15}
    expect: {F_0: 70.6858, F_h: 35.3429, theta: 34.5664}
