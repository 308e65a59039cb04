title: {en: Discharge by the Manning formula, ar: التصريف بمعادلة ماننغ}
level: 1
given:
  L: {unit: m, range: [300, 2000], step: 50}
  d: {unit: mm, choose: [150, 200, 250, 300, 350, 400, 450, 500, 600]}
  h_f: {unit: m, range: [3, 20], step: 0.5}
  n_M: {print: n, range: [0.009, 0.022], step: 0.001}
relations:
  - {law: full_pipe_hydraulic_radius, with: {D: d}}
  - {law: hydraulic_gradient, with: {S: i}}
  - {law: manning, with: {n: n_M}}
  - {law: continuity, with: {D: d}}
require:
  - 0.5 <= v <= 3.5
text:
  en: >
    Water fills a circular pipe of length {{ L.eq }} and diameter {{ d.eq }}, and loses {{ h_f.eq }} of head to
    friction along it. Manning's roughness coefficient is {{ n_M.eq }}.
  ar: >
    يسري الماء في أنبوب دائري ممتلئ طوله {{ L.eq }} وقطره {{ d.eq }}، فيفقد بالاحتكاك سمتاً قدره {{ h_f.eq }}.
    معامل خشونة ماننغ للأنبوب {{ n_M.eq }}.
ask:
  m: {unit: m, en: the hydraulic radius, ar: نصف القطر الهيدروليكي}
  i: {en: the hydraulic gradient (metres per metre), ar: الميل الهيدروليكي (متر لكل متر)}
  v: {unit: m/s, marks: 2, en: the mean velocity, ar: السرعة المتوسطة}
  Q: {unit: L/s, en: the discharge, ar: التصريف}
examples:
  - given: {L: 1000, d: 300, h_f: 8, n_M: 0.013}
    expect: {m: 0.075, i: 0.008, v: 1.22361, Q: 86.4918}
