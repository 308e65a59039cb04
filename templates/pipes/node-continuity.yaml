title: {en: Continuity at a node, ar: معادلة الاستمرار عند عقدة}
level: 1
given:
  D_1: {unit: mm, choose: [250, 300, 350, 400]}
  v_1: {unit: m/s, range: [0.8, 1.6], step: 0.05}
  D_2: {unit: mm, choose: [100, 125, 150, 200]}
  v_2: {unit: m/s, range: [0.6, 1.4], step: 0.05}
  q: {unit: L/s, range: [5, 25], step: 1}
  D_3: {unit: mm, choose: [200, 250, 300]}
relations:
  - {law: continuity, with: {Q: Q_1, v: v_1, D: D_1}, en: pipe 1, ar: الأنبوب 1}
  - {law: continuity, with: {Q: Q_2, v: v_2, D: D_2}, en: pipe 2, ar: الأنبوب 2}
  - {equation: Q_1 = Q_2 + Q_3 + q, en: Continuity at the node, ar: معادلة الاستمرار عند العقدة}
  - {law: continuity, with: {Q: Q_3, v: v_3, D: D_3}, en: pipe 3, ar: الأنبوب 3}
require:
  - 0.3 <= v_3 <= 2.5
text:
  en: >
    Pipe 1, of diameter {{ D_1.eq }}, brings water to a node at a velocity {{ v_1.eq }}. Consumers draw off
    {{ q.eq }} there, and the rest leaves through two pipes: pipe 2, of diameter {{ D_2.eq }}, in which the
    velocity is {{ v_2.eq }}, and pipe 3, of diameter {{ D_3.eq }}.
  ar: >
    يصل الماء إلى عقدة عبر الأنبوب 1 الذي قطره {{ D_1.eq }} بسرعة {{ v_1.eq }}. تُسحب من العقدة غزارة
    {{ q.eq }} للاستهلاك، ويخرج الباقي في أنبوبين: الأنبوب 2 وقطره {{ D_2.eq }} وسرعة الماء فيه
    {{ v_2.eq }}، والأنبوب 3 وقطره {{ D_3.eq }}.
ask:
  Q_1: {unit: L/s, en: the discharge in pipe 1, ar: الغزارة في الأنبوب 1}
  Q_2: {unit: L/s, en: the discharge in pipe 2, ar: الغزارة في الأنبوب 2}
  Q_3: {unit: L/s, marks: 2, en: the discharge in pipe 3, ar: الغزارة في الأنبوب 3}
  v_3: {unit: m/s, en: the velocity in pipe 3, ar: السرعة في الأنبوب 3}
mistakes:
  - {relation: Q_3 = Q_1 - Q_2, en: The demand at the node was left out, ar: أُغفلت الغزارة المسحوبة من العقدة}
  - {relation: v_3 = v_1 - v_2, en: "Discharges balance at a node, not velocities", ar: تتوازن عند العقدة الغزارات لا السرعات}
figure: junction
examples:
  - given: {D_1: 300, v_1: 1.2, D_2: 150, v_2: 1.0, q: 12, D_3: 250}
    expect: {Q_1: 84.823, Q_2: 17.6715, Q_3: 55.1515, v_3: 1.12354}
