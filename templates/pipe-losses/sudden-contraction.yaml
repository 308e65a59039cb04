title: {en: Loss at a sudden contraction, ar: الفاقد عند انكماش مفاجئ}
level: 2
given:
  d_1: {unit: mm, choose: [200, 250, 300, 350, 400, 450]}
  d_2: {unit: mm, choose: [100, 125, 150, 175, 200, 250]}
  Q: {unit: L/s, range: [25, 150], step: 5}
  C_c: {range: [0.6, 0.7], step: 0.01}
relations:
  - {law: continuity, with: {v: v_1, D: d_1}}
  - {law: continuity, with: {v: v_2, D: d_2}}
  - {law: vena_contracta_velocity, with: {v: v_2}}
  - {law: shock_loss, with: {v_1: v_c}}
  - law: pressure_head_fall
  - {law: hydrostatic_pressure, with: {p: dp, h: dh}}
  - {equation: dp_ideal = rho*(v_2**2 - v_1**2)/2, en: Bernoulli equation with no loss, ar: معادلة بيرنولي دون فاقد}
require:
  - d_2 <= 0.8*d_1
  - 1.5 <= v_2 <= 7
text:
  en: >
    A horizontal pipe carrying {{ Q.eq }} of water contracts suddenly from a diameter {{ d_1.eq }} at section 1 to {{ d_2.eq }}.
    The stream necks to a vena contracta, with a contraction coefficient {{ C_c.eq }}, and fills the smaller pipe
    again at section 2. Count only the loss in this expansion.
  ar: >
    يسري الماء بتصريف {{ Q.eq }} في أنبوب أفقي ينكمش قطره انكماشاً مفاجئاً من {{ d_1.eq }} عند المقطع 1 إلى {{ d_2.eq }}.
    يضيق التيار حتى عنق الانكماش بمعامل انكماش {{ C_c.eq }}، ثم يتسع فيملأ الأنبوب الأصغر عند المقطع 2.
    لا يُحسب من الفواقد إلا فاقد هذا الاتساع.
ask:
  v_1: {unit: m/s, en: the velocity in the larger pipe, ar: السرعة في الأنبوب الأكبر}
  v_2: {unit: m/s, en: the velocity at section 2, ar: السرعة عند المقطع 2}
  h_L: {unit: m, marks: 2, en: the head lost, ar: فقد السمت}
  dh: {unit: m, marks: 2, en: the fall of pressure head from section 1 to section 2, ar: انخفاض سمت الضغط من المقطع 1 إلى المقطع 2}
  dp: {unit: kPa, en: the fall of pressure between them, ar: انخفاض الضغط بين هذين المقطعين}
  dp_ideal: {unit: kPa, en: the fall of pressure if a loss-free gradual cone replaced the step, ar: انخفاض الضغط لو كان الانكماش تدريجياً دون فاقد}
mistakes:
  - relation: h_L = (v_2 - v_1)**2/(2*g)
    en: The loss arises between the vena contracta and the smaller pipe, not between the two pipes
    ar: ينشأ الفاقد بين عنق الانكماش والأنبوب الأصغر، لا بين الأنبوبين
  - relation: h_L = (1/C_c - 1)*v_2**2/(2*g)
    en: The square is missing from the loss coefficient
    ar: أُغفل التربيع في معامل الفقد
figure: sudden-contraction
examples:
  - given: {d_1: 200, d_2: 150, Q: 56, C_c: 0.62}
    expect: {v_1: 1.78254, v_2: 3.16895, h_L: 0.192272, dh: 0.542161, dp: 5.3186, dp_ideal: 3.43241}
  - given: {d_1: 450, d_2: 150, Q: 56, C_c: 0.62}
    expect: {v_1: 0.352106, v_2: 3.16895, h_L: 0.192272, dh: 0.697791, dp: 6.84533, dp_ideal: 4.95914}
  - given: {d_1: 150, d_2: 100, Q: 30, C_c: 0.66}
    expect: {v_1: 1.69765, v_2: 3.81972, h_L: 0.197348, dh: 0.794098, dp: 7.7901, dp_ideal: 5.85411}
  - given: {d_1: 300, d_2: 150, Q: 42.41, C_c: 0.62}
    expect: {v_1: 0.599979, v_2: 2.39992, h_L: 0.110275, dh: 0.385485, dp: 3.78161, dp_ideal: 2.69981}
