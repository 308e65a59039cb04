title: {en: Measured loss coefficient of an enlargement, ar: قياس معامل الفقد لاتساع مفاجئ}
level: 2
draw:
  share: {choose: [0.84, 0.87, 0.90, 0.93, 1.07, 1.10, 1.13]}  # of the theoretical loss
given:
  d_1: {unit: mm, choose: [250, 275, 300, 325]}
  d_2: {unit: mm, choose: [450, 500, 550, 600, 650]}
  Q: {unit: L/s, range: [220, 310], step: 5}
  dh: {unit: m, formula: "(1 - (d_1/d_2)**4 - share*(1 - (d_1/d_2)**2)**2)*8*Q**2/(pi**2*g*d_1**4)", step: 0.005}
relations:
  - {law: continuity, with: {v: v_1, D: d_1}}
  - {law: continuity, with: {v: v_2, D: d_2}}
  - law: pressure_head_rise
  - {law: minor_loss, with: {h_m: h_L, xi: K, v: v_1}}
  - {law: enlargement_coefficient, with: {xi: K_th, D_1: d_1, D_2: d_2}}
require:
  - d_2 > d_1
  - 0.8 <= K/K_th <= 1.2
  - abs(K/K_th - 1) >= 0.05  # so that theory does not pass for the measurement
  - abs(h_L/dh - 1) >= 0.05  # so that the rise of pressure head does not pass for the loss
text:
  en: >
    In a test, {{ Q.eq }} of water flows through a horizontal pipe that enlarges suddenly from a diameter {{ d_1.eq }}
    to {{ d_2.eq }}. The water in a piezometer after the enlargement stands {{ dh.eq }} higher than in one before it.
    Ignore wall friction, and base the loss coefficients on the velocity head in the smaller pipe.
  ar: >
    في تجربة، يسري الماء بتصريف {{ Q.eq }} في أنبوب أفقي يتسع قطره اتساعاً مفاجئاً من {{ d_1.eq }} إلى
    {{ d_2.eq }}. رُكّب بيزومتر قبل الاتساع وآخر بعده، فكان مستوى الماء في الثاني أعلى منه في الأول بمقدار
    {{ dh.eq }}. يُهمل الاحتكاك بجدار الأنبوب، ويُنسب معامل الفقد إلى سمت السرعة في الأنبوب الأصغر.
ask:
  v_1: {unit: m/s, en: the velocity in the smaller pipe, ar: السرعة في الأنبوب الأصغر}
  v_2: {unit: m/s, en: the velocity in the larger pipe, ar: السرعة في الأنبوب الأكبر}
  h_L: {unit: m, marks: 2, en: "the head lost, from the measurement", ar: فقد السمت المستنتج من القياس}
  K: {en: the measured loss coefficient, ar: معامل الفقد المقيس}
  K_th: {en: the theoretical loss coefficient, ar: معامل الفقد النظري}
mistakes:
  - relation: h_L = (v_1**2 - v_2**2)/(2*g) + dh
    en: The rise of pressure head is energy recovered, so it is not added to the loss
    ar: الزيادة في سمت الضغط طاقة مسترجعة، فلا تُضاف إلى الفاقد
  - relation: h_L = (v_1 - v_2)**2/(2*g)
    en: That is the theoretical loss; the measured one comes from the piezometers
    ar: هذا هو الفاقد النظري، أما الفاقد المقيس فيُستنتج من قراءة البيزومترين
figure: {sketch: sudden-enlargement, options: {shows: piezometers}}
examples:
  - given: {d_1: 300, d_2: 600, Q: 282, dh: 0.36}
    expect: {v_1: 3.98948, v_2: 0.997371, h_L: 0.400511, K: 0.49372, K_th: 0.5625}
