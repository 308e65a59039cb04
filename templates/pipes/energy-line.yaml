title: {en: Energy line and hydraulic grade line, ar: خط الطاقة وخط الضاغط البيزومتري}
level: 2
given:
  Q: {unit: L/s, range: [50, 120], step: 5}
  D_1: {unit: mm, choose: [300, 350, 400]}
  D_2: {unit: mm, choose: [200, 250]}
  z_1: {unit: m, range: [10, 30], step: 1}
  z_2: {unit: m, range: [10, 40], step: 1}
  p_1: {unit: kPa, range: [200, 500], step: 10}
  dE: {unit: m, range: [1.5, 8], step: 0.5}
relations:
  - {law: continuity, with: {v: v_1, D: D_1}, en: section 1, ar: المقطع 1}
  - {law: continuity, with: {v: v_2, D: D_2}, en: section 2, ar: المقطع 2}
  - {law: total_head, with: {E: E_1, z: z_1, p: p_1, v: v_1}}
  - law: energy_equation
  - {law: grade_lines, with: {H: H_2, E: E_2, v: v_2}}
  - {law: piezometric_head, with: {H: H_2, z: z_2, p: p_2}}
require:
  - v_2 <= 4
  - p_2 >= 20e3
  - z_1 != z_2
text:
  en: >
    A sloping main carries {{ Q.eq }} of water from section 1, of diameter {{ D_1.eq }}, to section 2, of
    diameter {{ D_2.eq }}. The pipe's axis is at {{ z_1.eq }} and {{ z_2.eq }} above the datum. The gauge
    pressure at section 1 is {{ p_1.eq }}, and the whole head loss between the sections is {{ dE.eq }}.
    Count the velocity head at both sections.
  ar: >
    ينقل خط أنابيب مائل ماءً بغزارة {{ Q.eq }} من المقطع 1 الذي قطره {{ D_1.eq }} إلى المقطع 2 الذي قطره
    {{ D_2.eq }}. يرتفع محور الأنبوب عن منسوب المقارنة {{ z_1.eq }} و {{ z_2.eq }} على الترتيب. الضغط
    المقاس في المقطع 1 هو {{ p_1.eq }}، ومجموع الفواقد بين المقطعين {{ dE.eq }}. يؤخذ ضاغط السرعة
    في الحسبان عند المقطعين.
ask:
  v_1: {unit: m/s, en: the velocity at section 1, ar: السرعة في المقطع 1}
  v_2: {unit: m/s, en: the velocity at section 2, ar: السرعة في المقطع 2}
  E_1: {unit: m, marks: 2, tolerance: 0.05 m, en: the level of the energy line at section 1, ar: منسوب خط الطاقة في المقطع 1}
  E_2: {unit: m, tolerance: 0.05 m, en: the level of the energy line at section 2, ar: منسوب خط الطاقة في المقطع 2}
  H_2: {unit: m, tolerance: 0.05 m, en: the level of the hydraulic grade line at section 2, ar: منسوب خط الضاغط البيزومتري في المقطع 2}
  p_2: {unit: kPa, marks: 2, en: the gauge pressure at section 2, ar: الضغط المقاس في المقطع 2}
figure: energy-line
examples:
  - given: {Q: 90, D_1: 300, D_2: 200, z_1: 15, z_2: 24, p_1: 350, dE: 4.5}
    expect: {v_1: 1.27324, v_2: 2.86479, E_1: 50.7605, E_2: 46.2605, H_2: 45.8422, p_2: 214.272}
