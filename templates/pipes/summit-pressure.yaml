title: {en: Pressure at the summit of a pipeline, ar: الضغط عند ذروة خط أنابيب}
level: 2
given:
  z_A: {unit: m, range: [100, 103], step: 0.5}
  z_B: {unit: m, range: [80, 92], step: 1}
  z_S: {unit: m, range: [98, 104], step: 0.5}
  L_1: {unit: m, range: [300, 600], step: 25}
  L_2: {unit: m, range: [900, 1800], step: 50}
  D: {unit: mm, choose: [200, 250, 300, 350, 400, 450, 500]}
  lam: {range: [0.016, 0.028], step: 0.001}
relations:
  - equation: z_A - z_B = (0.5 + lam*(L_1 + L_2)/D + 1)*v**2/(2*g)
    en: Energy equation from A to B
    ar: معادلة الطاقة بين A و B
  - law: continuity
  - equation: E_S = z_A - (0.5 + lam*L_1/D)*v**2/(2*g)
    en: Energy equation from A to S
    ar: معادلة الطاقة بين A و S
  - {law: grade_lines, with: {H: H_S, E: E_S}}
  - {law: pressure_head_at_level, with: {h: h_S, H: H_S, z: z_S}}
  - {law: hydrostatic_pressure, with: {p: p_S, h: h_S}}
require:
  - z_A > z_B
  - -7 <= h_S <= -0.5
text:
  en: >
    A pipe of diameter {{ D.eq }} and Darcy friction factor {{ lam.eq }} runs full from an open reservoir A,
    with its water level at {{ z_A.eq }}, to an open reservoir B at {{ z_B.eq }}. On the way it crosses a
    summit S, where its axis is at {{ z_S.eq }}. Its length is {{ L_1.eq }} from A to S and {{ L_2.eq }} from
    S to B. Take loss coefficients of 0.5 at the entrance and 1.0 at the submerged exit, and ignore bends.
  ar: >
    يجري الماء في أنبوب ممتلئ قطره {{ D.eq }} ومعامل احتكاك دارسي له {{ lam.eq }} من خزان مكشوف A منسوب
    الماء فيه {{ z_A.eq }} إلى خزان مكشوف B منسوب الماء فيه {{ z_B.eq }}، ويمر الأنبوب بذروة S منسوب محوره عندها
    {{ z_S.eq }}. طول الأنبوب من A إلى S هو {{ L_1.eq }}، ومن S إلى B هو {{ L_2.eq }}. معامل الفاقد المحلي
    0.5 عند المدخل و 1.0 عند المخرج المغمور، وتُهمل فواقد الأكواع.
ask:
  v: {unit: m/s, marks: 2, en: the velocity in the pipe, ar: السرعة في الأنبوب}
  Q: {unit: L/s, en: the discharge, ar: الغزارة}
  E_S: {unit: m, marks: 2, tolerance: 0.05 m, en: the level of the energy line at S, ar: منسوب خط الطاقة عند S}
  H_S: {unit: m, tolerance: 0.05 m, en: the level of the hydraulic grade line at S, ar: منسوب خط الضاغط البيزومتري عند S}
  h_S: {unit: m, tolerance: [2 %, 0.05 m], en: "the gauge pressure head at S, with its sign", ar: ضاغط الضغط المقاس عند S مع إشارته}
  p_S: {unit: kPa, tolerance: [2 %, 0.5 kPa], en: "the gauge pressure at S, with its sign", ar: الضغط المقاس عند S مع إشارته}
mistakes:
  - relation: E_S = z_A - (0.5 + lam*(L_1 + L_2)/D)*v**2/(2*g)
    en: Only the pipe from A to S loses head before the summit
    ar: الفاقد حتى الذروة يُحسب على الطول من A إلى S فقط
  - {relation: h_S = z_A - z_S, en: "The water is moving, so the losses and the velocity head count", ar: الماء في حالة جريان، فلا تُهمل الفواقد ولا ضاغط السرعة}
figure: siphon
examples:
  - given: {z_A: 101, z_B: 86, z_S: 100.5, L_1: 450, L_2: 1350, D: 300, lam: 0.02}
    expect: {v: 1.55635, Q: 110.012, E_S: 97.2346, H_S: 97.1111, h_S: -3.38889, p_S: -33.245}
