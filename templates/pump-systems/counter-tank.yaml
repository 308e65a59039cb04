title: {en: A town between a pump and a counter tank, ar: بلدة بين محطة ضخ وخزان تقابل}
level: 3
given:
  a: {unit: s**2/m**5, range: [-2500, -1200], step: 100}
  b: {unit: s/m**2, range: [-40, -5], step: 5}
  c: {unit: m, range: [62, 78], step: 1}
  z_S: {unit: m, range: [8, 14], step: 1}
  z_N: {unit: m, range: [12, 25], step: 1}
  z_T: {unit: m, range: [52, 62], step: 1}
  L_1: {unit: m, range: [800, 2000], step: 50}
  D_1: {unit: mm, choose: [300, 350, 400]}
  L_2: {unit: m, range: [500, 1500], step: 50}
  D_2: {unit: mm, choose: [250, 300]}
  lam: {range: [0.016, 0.026], step: 0.001}
  q_max: {unit: L/s, range: [130, 190], step: 5}
  q_min: {unit: L/s, range: [20, 50], step: 5}
symbols:
  H_max: {print: H_N_max}
  H_min: {print: H_N_min}
relations:
  - {law: darcy_resistance, with: {R: R_1, L: L_1, D: D_1}, en: main 1, ar: الخط 1}
  - {law: darcy_resistance, with: {R: R_2, L: L_2, D: D_2}, en: main 2, ar: الخط 2}
  - {law: flow_division, with: {Q: q_max, Q_1: Q_p_max, Q_2: Q_T_max}, en: peak demand, ar: حالة الذروة}
  - equation: H_max = z_S + a*Q_p_max**2 + b*Q_p_max + c - R_1*Q_p_max**2
    <<: &from_pump {en: Piezometric level at the town from the pump's side, ar: المنسوب البيزومتري عند البلدة من جهة المضخة}
  - equation: H_max = z_T - R_2*Q_T_max*abs(Q_T_max)
    <<: &from_tank
      en: Piezometric level at the town from the tank's side
      ar: المنسوب البيزومتري عند البلدة من جهة الخزان
      note:
        en: Assume a direction for the tank's flow, and keep it only if the root has that sign.
        ar: نفترض اتجاهاً لغزارة الخزان، ونقبله إذا وافقته إشارة الجذر.
  - {law: pressure_head_at_level, with: {h: h_N_max, H: H_max, z: z_N}, en: peak demand, ar: حالة الذروة}
  - {law: flow_division, with: {Q: q_min, Q_1: Q_p_min, Q_2: Q_T_min}, en: night demand, ar: حالة الليل}
  - {equation: H_min = z_S + a*Q_p_min**2 + b*Q_p_min + c - R_1*Q_p_min**2, <<: *from_pump}
  - {equation: H_min = z_T - R_2*Q_T_min*abs(Q_T_min), <<: *from_tank}
  - {law: pressure_head_at_level, with: {h: h_N_min, H: H_min, z: z_N}, en: night demand, ar: حالة الليل}
require:
  - Q_T_max >= 0.005 and Q_T_min <= -0.005
  - 0.3 <= 4*[Q_p_max, Q_p_min]/(pi*D_1**2) <= 2.5
  - 4*abs([Q_T_max, Q_T_min])/(pi*D_2**2) <= 2.5
  - h_N_max >= 15 and h_N_min >= 15
text:
  en: >
    A town, taken as one node at {{ z_N.eq }}, lies between a pump and an open counter tank with a constant water
    level {{ z_T.eq }}. The pump draws from an open sump at {{ z_S.eq }}. Its curve is
    {{ math("h_p = a*Q**2 + b*Q + c") }}, with the flow in m³/s and the head in m, where {{ a.eq }}, {{ b.eq }} and
    {{ c.eq }}. The main from the pump has {{ L_1.eq }} and {{ D_1.eq }}, and the main to the tank {{ L_2.eq }} and
    {{ D_2.eq }}, both with a Darcy friction factor {{ lam.eq }}. The town draws {{ q_max.eq }} at the peak and
    {{ q_min.eq }} at night; the subscripts max and min name these two demands. The tank's flow is positive from the
    tank to the town. Ignore minor losses and velocity heads.
  ar: >
    تقع بلدة، تُعدّ عقدة واحدة منسوبها {{ z_N.eq }}، بين مضخة وخزان تقابل مكشوف منسوب الماء فيه ثابت عند {{ z_T.eq }}.
    تسحب المضخة من حوض مكشوف منسوب الماء فيه {{ z_S.eq }}، ومنحنيها المميز {{ math("h_p = a*Q**2 + b*Q + c") }}،
    حيث الغزارة بوحدة m³/s والضاغط بالمتر، وثوابته {{ a.eq }} و {{ b.eq }} و {{ c.eq }}. طول الخط من المضخة إلى
    البلدة {{ L_1.eq }} وقطره {{ D_1.eq }}، وطول الخط من البلدة إلى الخزان {{ L_2.eq }} وقطره {{ D_2.eq }}، ومعامل
    احتكاك دارسي للخطين {{ lam.eq }}. استهلاك البلدة في الذروة {{ q_max.eq }} وفي الليل {{ q_min.eq }}، ويشير
    الدليلان max و min إلى هاتين الحالتين. تُعدّ غزارة الخزان موجبة من الخزان إلى البلدة، وتُهمل الفواقد المحلية
    وضاغط السرعة.
ask:
  Q_p_max: {unit: L/s, min: 0, marks: 3, en: the pump's flow at peak demand, ar: غزارة المضخة في الذروة}
  Q_T_max: {unit: L/s, tolerance: [2 %, 0.5 L/s], en: "the tank's flow at peak demand, with its sign", ar: غزارة الخزان في الذروة مع إشارتها}
  h_N_max: {unit: m, en: the town's pressure head at peak demand, ar: ضاغط الضغط عند البلدة في الذروة}
  Q_p_min: {unit: L/s, min: 0, marks: 3, en: the pump's flow at night, ar: غزارة المضخة في الليل}
  Q_T_min: {unit: L/s, tolerance: [2 %, 0.5 L/s], en: "the tank's flow at night, with its sign", ar: غزارة الخزان في الليل مع إشارتها}
  h_N_min: {unit: m, en: the town's pressure head at night, ar: ضاغط الضغط عند البلدة في الليل}
mistakes:
  - relation: H_min = z_T - R_2*Q_T_min**2
    en: While the tank fills, the grade line falls from the town towards the tank
    ar: في أثناء ملء الخزان ينخفض خط الضاغط من البلدة باتجاه الخزان، فتنعكس إشارة الفاقد
  - {relation: Q_p_max = q_max, after: true, en: At the peak the tank shares the demand with the pump, ar: يشارك الخزانُ المضخةَ في تأمين استهلاك الذروة}
figure: counter-tank
examples:
  - given: {a: -1800, b: -20, c: 70, z_S: 10, z_N: 18, z_T: 56, L_1: 1400, D_1: 350, L_2: 900, D_2: 250, lam: 0.02, q_max: 160, q_min: 35}
    expect: {Q_p_max: 107.736, Q_T_max: 52.2643, h_N_max: 33.8399, Q_p_min: 89.0549, Q_T_min: -54.0549, h_N_min: 42.45}
