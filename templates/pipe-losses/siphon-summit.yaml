title: {en: How far a siphon's summit may lie, ar: أبعد موضع لقمة سيفون}
level: 3
given:
  H: {unit: m, range: [10, 25], step: 0.5}
  z_B: {unit: m, choose: [-2, -1.5, -1, -0.5, 0.5, 1, 1.5, 2, 2.5, 3]}
  h_vac: {unit: m, range: [3, 7], step: 0.5}
  L: {unit: m, range: [1000, 4000], step: 100}
  d_1: {unit: mm, choose: [200, 225, 250, 300]}
  d_2: {unit: mm, choose: [150, 175, 200, 225]}
  f: {range: [0.004, 0.008], step: 0.0005}
relations:
  - {equation: h_f1 = h_vac - z_B, en: Bernoulli equation from A to B, ar: معادلة بيرنولي بين A و B}
  - {equation: H = h_f1 + h_f2, en: Bernoulli equation from A to C, ar: معادلة بيرنولي بين A و C}
  - equation: r = (h_f1/h_f2)*(d_1/d_2)**5
    en: Length of AB over that of BC
    ar: نسبة طول AB إلى طول BC
    note: {en: One friction equation divided by the other; Q and f cancel., ar: بقسمة معادلتي الاحتكاك إحداهما على الأخرى يُحذف التصريف ومعامل الاحتكاك.}
  - {equation: L_1 = L*r/(1 + r), en: The first leg's share of the length, ar: نصيب الجزء الأول من الطول الكلي}
  - {law: fanning_friction_discharge, with: {h_f: h_f1, L: L_1, D: d_1}}
require:
  - d_2 < d_1
  - 1 <= h_f1 <= H - 1
  - 0.1*L <= L_1 <= 0.9*L
text:
  en: >
    A main of total length {{ L.eq }} runs full from an open reservoir A to another, C, whose surface is {{ H.eq }} lower.
    It crosses a ridge at B, where its diameter changes from {{ d_1.eq }} to {{ d_2.eq }}. The level of B, measured upwards
    from the surface of A, is {{ z_B.eq }}{% if z_B < 0 %}, so B lies below that surface{% endif %}. The pressure head at B
    may fall at most {{ h_vac.eq }} of water below atmospheric. Fanning's coefficient, a quarter of Darcy's λ, is
    {{ f.eq }} throughout. Count only friction, and neglect velocity heads.
  ar: >
    يسري الماء في خط أنابيب ممتلئ طوله الكلي {{ L.eq }} من مستودع مكشوف A إلى مستودع مكشوف C سطحه أخفض بمقدار
    {{ H.eq }}. يعبر الخط مرتفعاً عند القمة B، وعندها يتغير قطره من {{ d_1.eq }} إلى {{ d_2.eq }}. منسوب القمة
    بالنسبة إلى سطح المستودع الأعلى {{ z_B.eq }}{% if z_B < 0 %}، أي إنها تحته{% elif z_B > 0 %}، أي إنها
    فوقه{% endif %}. لا يجوز أن ينخفض الضغط عند القمة عن الضغط الجوي بأكثر من {{ h_vac.eq }} من الماء. معامل
    احتكاك فانينغ للخط كله {{ f.eq }}، وهو ربع معامل دارسي λ. تُهمل الفواقد الموضعية وسمت السرعة.
ask:
  h_f1: {unit: m, marks: 2, en: the friction loss from A to B when the pressure at B is at its limit, ar: الفاقد الاحتكاكي من A إلى B حين يبلغ الضغط عند القمة حده الأدنى}
  h_f2: {unit: m, en: the friction loss from B to C at that limit, ar: الفاقد الاحتكاكي من B إلى C في هذه الحالة}
  L_1: {unit: m, marks: 3, en: the greatest length of pipe from A to B, ar: أكبر طول مسموح به للأنبوب من A إلى B}
  Q: {unit: L/s, marks: 2, en: the discharge at that length, ar: التصريف عند هذا الطول}
mistakes:
  - relation: h_f1 = h_vac + z_B
    en: "The summit's level has the wrong sign: a higher summit leaves less head for friction"
    ar: إشارة منسوب القمة معكوسة، فكلما علت القمة قلّ السمت المتاح للاحتكاك
  - relation: L_1 = L*h_f1/H
    en: The diameters differ, so the losses are not in proportion to the lengths
    ar: القطران مختلفان، فلا يتناسب الفاقدان مع الطولين
figure: main-over-ridge
examples:
  - given: {H: 13.5, z_B: -1.5, h_vac: 3, L: 3000, d_1: 200, d_2: 150, f: 0.005}
    expect: {h_f1: 4.5, h_f2: 9.0, L_1: 2034.44, Q: 20.6959}
