title: {en: Discharge from a manometer across an enlargement, ar: التصريف من قراءة مانومتر عبر اتساع مفاجئ}
level: 2
given:
  d_1: {unit: mm, choose: [100, 125, 150, 200, 250, 300, 350, 400]}
  d_2: {unit: mm, choose: [200, 250, 300, 350, 400, 450, 500, 600, 700, 800]}
  x: {unit: mm, range: [10, 60], step: 1}
  S_m: {value: 13.6}
relations:
  - law: differential_manometer
  - {law: continuity_between_sections, with: {D_1: d_1, D_2: d_2}}
  - law: shock_loss
  - law: pressure_head_rise
  - {law: continuity, with: {v: v_1, D: d_1}}
require:
  - 1.25 <= d_2/d_1 <= 3
  - v_1 <= 7
  - abs(h_L/dh - 1) >= 0.05  # so that the rise of pressure head does not pass for the loss
text:
  en: >
    Water flows in a horizontal pipe that enlarges suddenly from a diameter {{ d_1.eq }} to {{ d_2.eq }}. A mercury
    U-tube manometer is connected across the enlargement, with water filling both leads. Its mercury levels differ
    by {{ x.eq }}, the upstream one being the higher. The relative density of mercury is {{ S_m.eq }}. Ignore wall friction.
  ar: >
    يسري الماء في أنبوب أفقي يتسع قطره اتساعاً مفاجئاً من {{ d_1.eq }} إلى {{ d_2.eq }}. وُصل بين جانبي الاتساع
    مانومتر زئبقي على شكل حرف U يملأ الماء وصلتيه، فكان الفرق بين مستويي الزئبق {{ x.eq }}، والمستوى الأعلى في
    الفرع المتصل بالأنبوب الأصغر. الكثافة النسبية للزئبق {{ S_m.eq }}. يُهمل الاحتكاك بجدار الأنبوب.
ask:
  dh: {unit: m, en: "the rise of pressure head across the enlargement, in metres of water", ar: الزيادة في سمت الضغط عبر الاتساع بأمتار الماء}
  v_1: {unit: m/s, marks: 3, en: the velocity in the smaller pipe, ar: السرعة في الأنبوب الأصغر}
  Q: {unit: L/s, en: the discharge, ar: التصريف}
  h_L: {unit: m, en: the head lost at the enlargement, ar: فقد السمت عند الاتساع}
mistakes:
  - relation: v_1 = sqrt(2*g*dh/(1 - (d_1/d_2)**4))
    after: true
    en: The shock loss was left out of the Bernoulli equation
    ar: أُغفل الفاقد الصدمي في معادلة بيرنولي
  - relation: h_L = dh
    after: true
    en: The manometer measures the rise of pressure, not the loss
    ar: يقيس المانومتر الزيادة في الضغط لا الفاقد
figure: {sketch: sudden-enlargement, options: {shows: manometer}}
examples:
  - given: {d_1: 500, d_2: 1000, x: 35}
    expect: {dh: 0.441, v_1: 4.80345, Q: 943.155, h_L: 0.6615}
