title: {en: Discharge by the Hazen-Williams formula, ar: التصريف بمعادلة هازن-ويليامز}
level: 1
given:
  L: {unit: m, range: [300, 2000], step: 50}
  d: {unit: mm, choose: [150, 200, 250, 300, 350, 400, 450, 500, 600]}
  h_f: {unit: m, range: [3, 20], step: 0.5}
  C_HW: {range: [80, 140], step: 5}
relations:
  - {law: full_pipe_hydraulic_radius, with: {D: d}}
  - {law: hydraulic_gradient, with: {S: i}}
  - {law: hazen_williams_velocity, with: {C: C_HW}}
  - {law: continuity, with: {D: d}}
require:
  - 0.5 <= v <= 3
text:
  en: >
    A water main of length {{ L.eq }} and diameter {{ d.eq }} runs full, with a friction loss {{ h_f.eq }}.
    Its Hazen-Williams coefficient is {{ C_HW.eq }}.
  ar: >
    خط مياه رئيسي ممتلئ طوله {{ L.eq }} وقطره {{ d.eq }}، والفاقد الاحتكاكي فيه {{ h_f.eq }}.
    معامل هازن-ويليامز للخط {{ C_HW.eq }}.
ask:
  m: {unit: m, en: the hydraulic radius, ar: نصف القطر الهيدروليكي}
  i: {en: the hydraulic gradient (metres per metre), ar: الميل الهيدروليكي (متر لكل متر)}
  v: {unit: m/s, marks: 2, en: the mean velocity, ar: السرعة المتوسطة}
  Q: {unit: L/s, en: the discharge, ar: التصريف}
examples:
  - given: {L: 1000, d: 300, h_f: 8, C_HW: 120}
    expect: {m: 0.075, i: 0.008, v: 1.46908, Q: 103.843}
