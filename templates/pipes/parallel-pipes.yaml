title: {en: Two pipes in parallel, ar: أنبوبان موصولان على التوازي}
level: 2
given:
  Q: {unit: L/s, range: [60, 180], step: 5}
  L_1: {unit: m, range: [400, 1200], step: 50}
  D_1: {unit: mm, choose: [250, 300, 350]}
  lam_1: {range: [0.016, 0.026], step: 0.001}
  L_2: {unit: m, range: [400, 1200], step: 50}
  D_2: {unit: mm, choose: [150, 200, 250]}
  lam_2: {range: [0.018, 0.03], step: 0.001}
relations:
  - {law: darcy_resistance, with: {R: R_1, lam: lam_1, L: L_1, D: D_1}, <<: &first {en: pipe 1, ar: الأنبوب 1}}
  - {law: darcy_resistance, with: {R: R_2, lam: lam_2, L: L_2, D: D_2}, <<: &second {en: pipe 2, ar: الأنبوب 2}}
  - {law: resistance_loss, with: {h: h_f, R: R_1, Q: Q_1}, <<: *first}
  - {law: resistance_loss, with: {h: h_f, R: R_2, Q: Q_2}, <<: *second}
  - law: flow_division
  - {law: darcy_weisbach_discharge, with: {lam: lam_1, L: L_1, D: D_eq}, en: the equivalent pipe, ar: الأنبوب المكافئ}
require:
  - 0.4 <= 4*Q_1/(pi*D_1**2) <= 2.5
  - 0.4 <= 4*Q_2/(pi*D_2**2) <= 2.5
text:
  en: >
    A discharge {{ Q.eq }} divides at node A between two pipes that meet again at node B. The table gives
    their lengths, diameters and Darcy friction factors. Ignore minor losses. A pipe's resistance is defined
    by {{ math("h_f = R*Q**2") }}.
  ar: >
    تتوزع غزارة {{ Q.eq }} عند العقدة A على أنبوبين يلتقيان عند العقدة B، ويبين الجدول طول كل منهما وقطره
    ومعامل احتكاك دارسي له. تُهمل الفواقد المحلية، وتُعرَّف مقاومة الأنبوب بالعلاقة {{ math("h_f = R*Q**2") }}.
tables:
  - head: {en: Pipe, ar: الأنبوب}
    across: false
    columns: {L: [L_1, L_2], D: [D_1, D_2], lam: [lam_1, lam_2]}
ask:
  R_1: {unit: s**2/m**5, en: the resistance of pipe 1, ar: مقاومة الأنبوب 1}
  R_2: {unit: s**2/m**5, en: the resistance of pipe 2, ar: مقاومة الأنبوب 2}
  Q_1: {unit: L/s, marks: 2, en: the discharge in pipe 1, ar: الغزارة في الأنبوب 1}
  Q_2: {unit: L/s, en: the discharge in pipe 2, ar: الغزارة في الأنبوب 2}
  h_f: {unit: m, en: the head loss from A to B, ar: الفاقد بين العقدتين}
  D_eq:
    unit: mm
    marks: 2
    en: the diameter, not rounded, of one equivalent pipe with the length and friction factor of pipe 1
    ar: قطر أنبوب مكافئ للأنبوبين له طول الأنبوب 1 ومعامل احتكاكه، دون تقريبه إلى قطر نظامي
mistakes:
  - {relation: h_f = R_1*Q_1**2 + R_2*Q_2**2, after: true, en: Parallel pipes share one loss; their losses are not added, ar: الفاقد واحد في الأنابيب المتوازية، ولا تُجمع فواقدها}
  - {relation: Q_1 = Q*R_2/(R_1 + R_2), after: true, en: "The loss goes with the square of the discharge, unlike in an electric circuit", ar: يتناسب الفاقد مع مربع الغزارة، فلا تتوزع الغزارة كما يتوزع التيار الكهربائي}
  - {relation: D_eq = sqrt(D_1**2 + D_2**2), en: "An equivalent pipe has the same loss, not the same area", ar: الأنبوب المكافئ يساوي الأنبوبين في الفاقد لا في مساحة المقطع}
figure: parallel-pipes
examples:
  - given: {Q: 120, L_1: 800, D_1: 300, lam_1: 0.02, L_2: 600, D_2: 200, lam_2: 0.024}
    expect: {R_1: 544.045, R_2: 3718.21, Q_1: 86.7982, Q_2: 33.2018, h_f: 4.0988, D_eq: 341.499}
