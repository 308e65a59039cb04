title: {en: Contraction coefficient from a test, ar: تعيين معامل الانكماش بالتجربة}
level: 2
draw:
  necking: {range: [0.59, 0.69], step: 0.01}
given:
  d_1: {unit: mm, choose: [200, 225, 250, 300]}
  d_2: {unit: mm, choose: [125, 150, 175]}
  Q: {unit: L/s, range: [45, 80], step: 1}
  dh: {unit: m, formula: "(1 - (d_2/d_1)**4 + (1/necking - 1)**2)*8*Q**2/(pi**2*g*d_2**4)", step: 0.005}
relations:
  - {law: continuity, with: {v: v_1, D: d_1}}
  - {law: continuity, with: {v: v_2, D: d_2}}
  - law: pressure_head_fall
  - {law: minor_loss, with: {h_m: h_L, xi: K, v: v_2}}
  - law: contraction_loss_coefficient
require:
  - d_2 <= 0.8*d_1
  - 2.5 <= v_2 <= 5
  - h_L > 0
  - 0.57 <= C_c <= 0.75
text:
  en: >
    In a test, {{ Q.eq }} of water flows through a horizontal pipe that contracts suddenly from a diameter {{ d_1.eq }}
    to {{ d_2.eq }}. The pressure head falls by {{ dh.eq }} from section 1, before the contraction, to section 2, where
    the stream fills the smaller pipe again. All the loss is in the expansion after the vena contracta.
    Keep four significant figures in the velocities.
  ar: >
    في تجربة، يسري الماء بتصريف {{ Q.eq }} في أنبوب أفقي ينكمش قطره انكماشاً مفاجئاً من {{ d_1.eq }} إلى {{ d_2.eq }}.
    ينخفض سمت الضغط بمقدار {{ dh.eq }} من المقطع 1 قبل الانكماش إلى المقطع 2 حيث يعود التيار فيملأ الأنبوب الأصغر.
    يحدث الفاقد كله عند اتساع التيار بعد عنق الانكماش. احتفظ بأربعة أرقام معنوية في السرعتين.
ask:
  v_1: {unit: m/s, en: the velocity at section 1, ar: السرعة عند المقطع 1}
  v_2: {unit: m/s, en: the velocity at section 2, ar: السرعة عند المقطع 2}
  h_L: {unit: m, marks: 2, en: the head lost, ar: فقد السمت}
  K: {en: "the loss coefficient, based on the velocity head at section 2", ar: معامل الفقد منسوباً إلى سمت السرعة عند المقطع 2}
  C_c: {marks: 2, tolerance: 1 %, en: the contraction coefficient, ar: معامل الانكماش}
mistakes:
  - {relation: h_L = K*v_1**2/(2*g), en: The coefficient goes with the velocity in the smaller pipe, ar: يُنسب المعامل إلى السرعة في الأنبوب الأصغر لا الأكبر}
figure: {sketch: sudden-contraction, options: {piezometers: true}}
examples:
  - given: {d_1: 200, d_2: 150, Q: 60, dh: 0.655}
    expect: {v_1: 1.90986, v_2: 3.39531, h_L: 0.253342, K: 0.431169, C_c: 0.603633}
