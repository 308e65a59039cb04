title: {en: An ideal draft tube under a tank, ar: أنبوب سحب مثالي تحت خزان}
level: 1
given:
  H: {unit: m, range: [0.6, 2.5], step: 0.1}
  L: {unit: m, range: [0.6, 3.0], step: 0.1}
  d_1: {unit: mm, choose: [50, 75, 100, 125, 150, 200]}
  n_a: {range: [1.1, 1.8], step: 0.1}
relations:
  - {law: circle_area, with: {A: a_1, D: d_1}}
  - equation: Q_0 = a_1*sqrt(2*g*H)
    en: Discharge of the bare opening (Torricelli)
    ar: معدل السريان من الفتحة وحدها (توريتشلي)
  - equation: v_2 = sqrt(2*g*(H + L))
    en: Energy equation from the surface to the foot
    ar: معادلة الطاقة بين سطح الماء وأسفل الأنبوب
  - {equation: Q = n_a*a_1*v_2, en: Discharge at the foot, ar: معدل السريان عند أسفل الأنبوب}
  - {law: discharge, with: {A: a_1, v: v_1}, en: top of the tube, ar: أعلى الأنبوب}
  - equation: H = h_1 + v_1**2/(2*g)
    en: Energy equation from the surface to the top of the tube
    ar: معادلة الطاقة بين سطح الماء وأعلى الأنبوب
require:
  - n_a >= 1
  - h_1 >= -7.8
text:
  en: >
    A vertical tube of length {{ L.eq }} hangs from a rounded opening of diameter {{ d_1.eq }} in the floor of a
    large open tank, where the water is {{ H.eq }} deep. The area of the tube at its foot (2) is {{ n_a.eq }}
    times that at its top (1). It runs full, with atmospheric pressure at the foot. Ignore losses and
    contraction.
  ar: >
    رُكّب أنبوب رأسي طوله {{ L.eq }} تحت فتحة مدوّرة الحواف قطرها {{ d_1.eq }} في قاع خزان كبير مكشوف عمق الماء
    فيه {{ H.eq }}. نسبة مساحة مقطع الأنبوب عند أسفله (2) إلى مساحته عند أعلاه (1) هي {{ n_a.eq }}. يملأ الماء
    مقطع الأنبوب كله، والضغط عند أسفله جوي. تُهمل الفواقد وانكماش النفث.
ask:
  Q_0: {unit: L/s, en: the discharge with no tube, ar: معدل السريان من الفتحة دون الأنبوب}
  v_2: {unit: m/s, en: the velocity at the foot, ar: السرعة عند أسفل الأنبوب}
  Q: {unit: L/s, en: the discharge with the tube, ar: معدل السريان بوجود الأنبوب}
  v_1: {unit: m/s, en: the velocity at the top of the tube, ar: السرعة عند أعلى الأنبوب}
  h_1: {unit: m, marks: 2, tolerance: [2 %, 0.05 m], en: "the gauge pressure head at the top of the tube, with its sign", ar: سمت ضغط القياس عند أعلى الأنبوب مع إشارته}
mistakes:
  - relation: v_2 = sqrt(2*g*H)
    en: The length of the tube adds to the head that drives the flow
    ar: يُضاف طول الأنبوب إلى السمت المسبب للسريان
  - relation: h_1 = -L
    en: The suction equals the length only in a parallel tube
    ar: لا يساوي سمت الضغط الفراغي طول الأنبوب إلا إذا كان مقطعه ثابتاً
figure: tank-draft-tube
examples:
  - given: {H: 2, L: 3, d_1: 100, n_a: 1}
    expect: {Q_0: 49.1988, v_2: 9.90454, Q: 77.7901, v_1: 9.90454, h_1: -3}
