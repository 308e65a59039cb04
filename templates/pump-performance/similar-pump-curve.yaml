title: {en: Characteristic of a similar pump, ar: المنحنى المميز لمضخة مشابهة}
level: 1
draw:
  i: {value: [1, 2, 3, 4]}
  dQ: {unit: L/s, range: [8, 20], step: 1}
  H_0: {unit: m, range: [28, 45], step: 1}
given:
  Q_tab: {unit: L/s, print: Q, formula: i*dQ, step: 1}
  H_tab: {unit: m, print: H, formula: H_0*(1 - (i/6)^2), step: 0.1}
  D_1: {unit: mm, range: [300, 400], step: 10}
  N_1: {unit: rpm, range: [1200, 1500], step: 50}
  D_2: {unit: mm, range: [220, 520], step: 10}
  N_2: {unit: rpm, range: [900, 1800], step: 50}
relations:
  - {equation: r_Q = (N_2/N_1)*(D_2/D_1)^3, en: Similarity law for discharge, ar: قانون التشابه للتصريف}
  - {equation: r_H = (N_2/N_1)^2*(D_2/D_1)^2, en: Similarity law for head, ar: قانون التشابه للسمت}
  - {equation: r_P = (N_2/N_1)^3*(D_2/D_1)^5, en: Similarity law for power, ar: قانون التشابه للقدرة}
  - {equation: Q_new = r_Q*Q_tab, en: Discharges of the similar pump, ar: تصاريف المضخة المشابهة}
  - {equation: H_new = r_H*H_tab, en: Heads of the similar pump, ar: سموت المضخة المشابهة}
require:
  - min(D_1, D_2) > 0 and min(N_1, N_2) > 0
  - abs(D_2/D_1 - 1) >= 0.08 and abs(N_2/N_1 - 1) >= 0.05
  - 0.4 <= r_H <= 2.5
  - abs(r_H - 1) >= 0.15 and abs(r_Q - 1) >= 0.05
  - 0.35 <= g*H_tab[1]/(pi*D_1*N_1/60)^2 <= 0.65
text:
  en: >
    The table gives points on the characteristic of a pump with an impeller of diameter {{ D_1.eq }}, running at {{ N_1.eq }}.
    A geometrically similar pump has an impeller of diameter {{ D_2.eq }} and runs at {{ N_2.eq }} with the same liquid.
    Corresponding points have the same efficiency. Each ratio is the similar pump's value over the tested pump's.
  ar: >
    يبيّن الجدول نقاطاً من المنحنى المميز لمضخة قطر عجلتها {{ D_1.eq }} وسرعة دورانها {{ N_1.eq }}. يُراد ضخ السائل نفسه بمضخة مشابهة
    لها هندسياً قطر عجلتها {{ D_2.eq }} وسرعة دورانها {{ N_2.eq }}. الكفاءة واحدة في النقاط المتناظرة، وتؤخذ كل نسبة بقسمة قيمة
    المضخة المشابهة على قيمة المضخة المختبَرة.
tables:
  - title: {en: The tested pump, ar: المضخة المختبَرة}
    head: {en: Point, ar: النقطة}
    columns: [Q_tab, H_tab]
ask:
  r_Q: {en: the ratio of the discharges, ar: نسبة التصريفين}
  r_H: {en: the ratio of the heads, ar: نسبة السمتين}
  r_P: {en: the ratio of the powers, ar: نسبة القدرتين}
  Q_new: {unit: L/s, print: Q′, marks: 2, en: the similar pump's discharge at each corresponding point, ar: تصريف المضخة المشابهة عند كل نقطة مناظرة}
  H_new: {unit: m, print: H′, marks: 2, en: the similar pump's head at each corresponding point, ar: سمت المضخة المشابهة عند كل نقطة مناظرة}
mistakes:
  - relation: r_Q = (N_2/N_1)*(D_2/D_1)
    en: That law is for a trimmed impeller; in a similar pump the flow area changes too
    ar: هذا قانون خراطة العجلة، أما في المضخة المشابهة فتتغير مساحة السريان أيضاً
  - {relation: r_H = (N_2/N_1)^2, en: The head depends on the size as well as on the speed, ar: يتعلق السمت بقطر العجلة كما يتعلق بسرعتها}
figure:
  sketch: pump-curves
  options:
    pumps: [{label: "~D_1, ~N_1"}, {flow: Q_new, head: H_new, label: "~D_2, ~N_2"}]
    corresponding: true
examples:
  - given:
      Q_tab: [0, 116.67, 233.33, 350, 466.67, 583.33, 700, 816.67, 933.33]
      H_tab: [40, 40.6, 40.4, 39.3, 38.0, 33.6, 25.6, 14.5, 0]
      D_1: 500
      N_1: 750
      D_2: 350
      N_2: 1450
    expect:
      r_Q: 0.663133
      r_H: 1.83151
      r_P: 1.21454
      Q_new: [0.0, 77.3678, 154.729, 232.097, 309.464, 386.826, 464.193, 541.561, 618.922]
      H_new: [73.2604, 74.3594, 73.993, 71.9784, 69.5974, 61.5388, 46.8867, 26.5569, 0.0]
