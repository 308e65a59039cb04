title: {en: Loss at a sudden enlargement, ar: الفاقد عند اتساع مفاجئ}
level: 2
given:
  d_1: {unit: mm, choose: [100, 125, 150, 175, 200, 250]}
  d_2: {unit: mm, choose: [150, 200, 250, 300, 350, 400, 450, 500]}
  Q: {unit: L/s, range: [25, 140], step: 5}
  p_1: {unit: kPa, range: [5, 40], step: 1}
relations:
  - {law: continuity, with: {v: v_1, D: d_1}}
  - {law: continuity, with: {v: v_2, D: d_2}}
  - law: shock_loss
  - law: horizontal_pipe_pressure
  - equation: p_2_ideal = p_1 + rho*(v_1**2 - v_2**2)/2
    en: Bernoulli equation with no loss
    ar: معادلة بيرنولي دون فاقد
  - {law: water_power, with: {P: P_loss, H: h_L}, en: power dissipated, ar: القدرة المبدَّدة}
require:
  - 1.25 <= d_2/d_1 <= 3
  - 2 <= v_1 <= 7
  - p_2_ideal >= 1.06*p_2 and p_2 >= 1.06*p_1  # so that no pressure passes for another
text:
  en: >
    A horizontal pipe carrying {{ Q.eq }} of water enlarges suddenly from a diameter {{ d_1.eq }} to {{ d_2.eq }}.
    The gauge pressure just before the enlargement is {{ p_1.eq }}. Ignore wall friction.
  ar: >
    يسري الماء بتصريف {{ Q.eq }} في أنبوب أفقي يتسع قطره اتساعاً مفاجئاً من {{ d_1.eq }} إلى {{ d_2.eq }}.
    ضغط القياس قبل الاتساع مباشرة {{ p_1.eq }}. يُهمل الاحتكاك بجدار الأنبوب.
ask:
  v_1: {unit: m/s, en: the velocity in the smaller pipe, ar: السرعة في الأنبوب الأصغر}
  v_2: {unit: m/s, en: the velocity in the larger pipe, ar: السرعة في الأنبوب الأكبر}
  h_L: {unit: m, marks: 2, en: the head lost at the enlargement, ar: فقد السمت عند الاتساع}
  p_2: {unit: kPa, marks: 2, en: the gauge pressure in the larger pipe, ar: ضغط القياس في الأنبوب الأكبر}
  p_2_ideal: {unit: kPa, print: p_ideal, en: that pressure if a loss-free gradual cone replaced the step, ar: قيمة هذا الضغط لو كان الاتساع تدريجياً دون فاقد}
  P_loss: {unit: W, en: the power dissipated at the sudden enlargement, ar: القدرة المبدَّدة عند الاتساع المفاجئ}
mistakes:
  - {relation: p_2_ideal = p_1, en: The pressure rises as the water slows down, ar: يرتفع الضغط حين تنقص سرعة الماء}
figure: {sketch: sudden-enlargement, options: {shows: grade-lines}}
examples:
  - given: {d_1: 100, d_2: 150, Q: 30, p_1: 0}
    expect: {v_1: 3.81972, v_2: 1.69765, h_L: 0.229519, p_2: 3.60253, p_2_ideal: 5.85411, P_loss: 67.5475}
  - given: {d_1: 150, d_2: 300, Q: 42.41, p_1: 0}
    expect: {v_1: 2.39992, v_2: 0.599979, h_L: 0.165126, p_2: 1.07992, p_2_ideal: 2.69981, P_loss: 68.6993}
