title: {en: Hinged plate held against a jet, ar: لوح معلق تسنده قوة في وجه نفث}
level: 2
given:
  m: {unit: kg, range: [3, 10], step: 0.25}
  x_G: {unit: mm, range: [90, 140], step: 5}
  x_j: {unit: mm, range: [110, 170], step: 5}
  d: {unit: mm, range: [20, 35], step: 1}
  v: {unit: m/s, range: [4, 7], step: 0.25}
  theta: {unit: deg, range: [20, 35], step: 1}
relations:
  - {law: circle_area, with: {A: a, D: d}, en: the jet, ar: مقطع النفث}
  - {law: jet_force_on_plate, with: {F: F_0}}
  - {equation: F_h*x_G = F_0*x_j, en: "Moments about the hinge, plate vertical", ar: العزوم حول المفصلة واللوح رأسي}
  - equation: M = F_h*x_G*cos(theta) + m*g*x_G*sin(theta)
    en: Moment of the holding force and the weight on the swung plate
    ar: عزم القوة الساندة والوزن واللوح مائل
  - equation: rho*a*v_2**2*x_j = M
    en: Moments about the hinge, plate swung
    ar: العزوم حول المفصلة واللوح مائل
    note:
      en: The normal force is multiplied by cos θ and its arm is divided by cos θ, so the cosines cancel.
      ar: تُضرب القوة العمودية في جيب تمام زاوية الميل ويُقسم ذراعها عليه، فيُختصر من عزم النفث.
  - {equation: dv = v_2 - v, en: Increase in speed, ar: الزيادة في السرعة}
symbols:
  M: {unit: N*m}
require:
  - dv >= 0.5
  - x_j/cos(theta) <= 1.9*x_G
  - F_h*tan(theta) < m*g
  - x_j != x_G
text:
  en: >
    A smooth plate of mass {{ m.eq }} hangs from a frictionless hinge along its top edge, with its centre of gravity
    {{ x_G.eq }} from the hinge. A fixed horizontal water jet of diameter {{ d.eq }} and speed {{ v.eq }} strikes it
    {{ x_j.eq }} below the hinge, and a horizontal force at the centre of gravity keeps it vertical. The jet is then
    speeded up until the plate rests at {{ theta.eq }} from the vertical. The holding force keeps its size, stays
    horizontal and still acts at the centre of gravity.
  ar: >
    لوح أملس كتلته {{ m.eq }} معلق من حافته العليا بمفصلة عديمة الاحتكاك، ويبعد مركز ثقله عنها {{ x_G.eq }}.
    يصطدم به نفث ماء أفقي ثابت الموضع قطره {{ d.eq }} وسرعته {{ v.eq }} تحت المفصلة بمسافة {{ x_j.eq }}،
    وتبقيه رأسياً قوة ساندة أفقية تؤثر في مركز ثقله. تُزاد بعد ذلك سرعة النفث حتى يستقر اللوح مائلاً عن الرأسي
    بزاوية {{ theta.eq }}، مع بقاء القوة الساندة أفقية وثابتة المقدار ومؤثرة في مركز الثقل.
ask:
  F_0: {unit: N, en: the force of the jet on the vertical plate at the original speed, ar: قوة النفث على اللوح الرأسي قبل زيادة السرعة}
  F_h: {unit: N, en: the holding force, ar: القوة الساندة}
  v_2: {unit: m/s, min: 0, marks: 3, tolerance: 1 %, en: the new speed of the jet, ar: سرعة النفث الجديدة}
  dv: {unit: m/s, print: Δv, tolerance: [2 %, 0.05 m/s], en: the increase in the jet's speed, ar: الزيادة في سرعة النفث}
mistakes:
  - relation: M = F_h*x_G/cos(theta) + m*g*x_G*sin(theta)
    en: The centre of gravity rises with the plate, so the holding force's arm gets shorter
    ar: يرتفع مركز الثقل مع ميل اللوح، فيقصر ذراع القوة الساندة ولا يطول
  - {relation: M = m*g*x_G*sin(theta), en: The holding force still acts on the swung plate, ar: تبقى القوة الساندة مؤثرة في اللوح بعد ميله}
figure: hinged-plate
examples:
  - given: {m: 5.45, x_G: 100, x_j: 150, d: 25, v: 5.65, theta: 30}
    expect: {F_0: 15.6699, F_h: 23.5049, v_2: 7.99696, dv: 2.34696}
