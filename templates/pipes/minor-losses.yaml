title: {en: Minor losses and equivalent length, ar: الفواقد المحلية والطول المكافئ}
level: 2
pick:
  bend: {table: bends}
  elbow: {table: mitre_elbows}
given:
  Q: {unit: L/s, range: [20, 70], step: 1}
  D_1: {unit: mm, choose: [150, 200]}
  D_2: {unit: mm, choose: [250, 300]}
  n_b: {range: [2, 6], step: 1}
  xi_b: {from: bend, column: xi, range: [0.06, 0.21]}
  n_e: {range: [1, 3], step: 1}
  xi_e: {from: elbow, column: xi, range: [0.25, 1.2]}
  xi_v: {range: [0.2, 3.0], step: 0.1}
  lam: {range: [0.016, 0.028], step: 0.001}
relations:
  - {law: continuity, with: {v: v_1, D: D_1}}
  - {law: enlargement_coefficient, with: {xi: xi_x}}
  - {equation: xi_sum = n_b*xi_b + n_e*xi_e + xi_v + xi_x, en: Sum of the coefficients, ar: مجموع معاملات الفواقد المحلية}
  - {law: minor_loss, with: {xi: xi_sum, v: v_1}}
  - {law: darcy_weisbach, with: {h_f: h_m, L: L_eq, D: D_1, v: v_1}, en: equivalent length, ar: الطول المكافئ}
require:
  - 0.5 <= D_1/D_2 <= 0.9
  - 0.7 <= v_1 <= 3
text:
  en: >
    Water flows at {{ Q.eq }} through a pipe of diameter {{ D_1.eq }} and Darcy friction factor {{ lam.eq }},
    which then widens suddenly to {{ D_2.eq }}. The smaller pipe has bends ({{ bend }}), {{ n_b.eq }} in number
    and with {{ xi_b.eq }} each; mitre elbows ({{ elbow }}), {{ n_e.eq }} in number and with {{ xi_e.eq }} each;
    and one valve with {{ xi_v.eq }}. Every coefficient multiplies the velocity head in the smaller pipe.
  ar: >
    يجري الماء بغزارة {{ Q.eq }} في أنبوب قطره {{ D_1.eq }} ومعامل احتكاك دارسي له {{ lam.eq }}، ثم يتوسع الأنبوب
    توسعاً مفاجئاً إلى القطر {{ D_2.eq }}. رُكّبت على الأنبوب الأصغر أكواع منحنية {{ bend }}، عددها {{ n_b.eq }}
    ومعامل كل منها {{ xi_b.eq }}، وأكواع حادة {{ elbow }}، عددها {{ n_e.eq }} ومعامل كل منها {{ xi_e.eq }}،
    وصمام واحد معامله {{ xi_v.eq }}. تُنسب المعاملات كلها إلى ضاغط السرعة في الأنبوب الأصغر.
ask:
  v_1: {unit: m/s, en: the velocity in the smaller pipe, ar: السرعة في الأنبوب الأصغر}
  xi_x: {en: the loss coefficient of the enlargement by Borda-Carnot, ar: معامل فاقد التوسع المفاجئ بعلاقة بوردا-كارنو}
  xi_sum: {en: "the sum of all the coefficients, the enlargement included", ar: مجموع معاملات الفواقد المحلية بما فيها معامل التوسع}
  h_m: {unit: m, en: the total minor loss, ar: مجموع الفواقد المحلية}
  L_eq: {unit: m, marks: 2, en: the length of the smaller pipe that would lose as much by friction, ar: الطول المكافئ لهذه الفواقد بقطر الأنبوب الأصغر}
mistakes:
  - {relation: xi_sum = xi_b + xi_e + xi_v + xi_x, en: Each kind of fitting was counted only once, ar: حُسب كل نوع من القطع مرة واحدة دون مراعاة عددها}
  - relation: h_m = xi_sum*(4*Q/(pi*D_2**2))**2/(2*g)
    en: The coefficients go with the velocity in the smaller pipe
    ar: تُنسب المعاملات إلى السرعة في الأنبوب الأصغر لا الأكبر
figure: fittings
examples:
  - given: {Q: 35, D_1: 150, D_2: 250, n_b: 4, xi_b: 0.15, n_e: 2, xi_e: 1.2, xi_v: 0.3, lam: 0.02}
    expect: {v_1: 1.98059, xi_x: 0.4096, xi_sum: 3.7096, h_m: 0.741685, L_eq: 27.822}
