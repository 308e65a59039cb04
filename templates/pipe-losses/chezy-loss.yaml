title: {en: Friction loss by the Chezy formula, ar: الفاقد الاحتكاكي بمعادلة شيزي}
level: 1
given:
  L: {unit: m, range: [30, 400], step: 10}
  d: {unit: mm, range: [75, 300], step: 25}
  v: {unit: m/s, range: [0.8, 3.5], step: 0.1}
  C: {unit: m**0.5/s, range: [45, 70], step: 1}
relations:
  - {law: full_pipe_hydraulic_radius, with: {D: d}}
  - law: chezy
  - {law: hydraulic_gradient, with: {S: i}}
  - law: chezy_from_fanning
require:
  - v > 0
  - i <= 0.15
text:
  en: >
    Water fills a circular pipe of length {{ L.eq }} and diameter {{ d.eq }}, and flows at a mean velocity {{ v.eq }}.
    The Chezy coefficient is {{ C.eq }}. Count only friction.
  ar: >
    يسري الماء بسرعة متوسطة {{ v.eq }} في أنبوب دائري ممتلئ طوله {{ L.eq }} وقطره {{ d.eq }}، ومعامل شيزي له
    {{ C.eq }}. تُهمل جميع الفواقد عدا الفاقد الاحتكاكي.
ask:
  m: {unit: m, en: the hydraulic radius, ar: نصف القطر الهيدروليكي}
  i: {marks: 2, en: the hydraulic gradient (metres per metre), ar: الميل الهيدروليكي (متر لكل متر)}
  h_f: {unit: m, en: the head lost to friction, ar: فقد السمت بالاحتكاك}
  f: {en: the Fanning coefficient (a quarter of Darcy's λ) that gives the same loss, ar: معامل احتكاك فانينغ (ربع معامل دارسي λ) الذي يعطي الفاقد نفسه}
examples:
  - given: {L: 30, d: 75, v: 1.8, C: 54.6}
    expect: {m: 0.01875, i: 0.057964, h_f: 1.73892, f: 0.00658133}
