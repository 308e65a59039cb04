title: {en: Delivery heads with an air vessel, ar: سمت الضغط في شوط التصريف بوجود وعاء هواء}
level: 2
given:
  D: {unit: mm, range: [100, 140], step: 5}
  L: {unit: mm, range: [180, 280], step: 10}
  N: {unit: rpm, range: [70, 150], step: 5}
  d_d: {unit: mm, choose: [75, 80, 90, 100]}
  l_d: {unit: m, range: [55, 100], step: 5}
  l_v: {unit: m, range: [2, 6], step: 0.5}
  H_d: {unit: m, range: [25, 50], step: 1}
  f: {range: [0.005, 0.01], step: 0.001}
  H_at: {unit: m, range: [10, 10.4], step: 0.1}
relations:
  - law: swept_volume
  - {law: swept_discharge, with: {n: 2}, en: double-acting, ar: لمضخة مزدوجة الفعل}
  - {law: continuity, with: {D: d_d}, <<: &beyond {en: beyond the vessel, ar: فيما بعد الوعاء}}
  - {law: fanning_friction, with: {L: l_d - l_v, D: d_d}, <<: *beyond}
  - law: angular_speed
  - law: crank_radius
  - {law: acceleration_head, with: {l: l_v, d: d_d}}
  - {equation: H_ves = H_at + H_d + h_f + v**2/(2*g), en: Absolute head at the vessel, ar: سمت الضغط المطلق عند الوعاء}
  - {equation: H_start = H_ves + H_a, en: "Start of the stroke: the water is accelerated from rest", ar: "بداية الشوط: يتسارع الماء من السكون"}
  - {equation: H_end = H_ves - H_a, en: "End of the stroke: the water is brought to rest", ar: "نهاية الشوط: يتباطأ الماء حتى السكون"}
require:
  - l_v < l_d
  - v <= 4
  - H_end >= 2.4
  - H_a <= 0.7*H_ves
  - d_d < D
text:
  en: >
    A double-acting reciprocating pump with one cylinder, of bore {{ D.eq }} and stroke {{ L.eq }}, runs at {{ N.eq }} with simple harmonic
    motion. It delivers water to an open outlet {{ H_d.eq }} above the cylinder's axis. The delivery pipe is {{ l_d.eq }} long in all, with a
    large air vessel {{ l_v.eq }} from the cylinder. The pipe has a diameter {{ d_d.eq }} and a Fanning coefficient {{ f.eq }}, defined by
    {{ math("h_f = 4*f*l*v^2/(2*g*d)") }}. The atmospheric head is {{ H_at.eq }} of water. Count the velocity head of the steady
    flow at the outlet. Ignore slip, valve losses and the area of the piston rod.
  ar: >
    مضخة ترددية مزدوجة الفعل لها أسطوانة واحدة قطرها {{ D.eq }} وطول شوطها {{ L.eq }}. تدور المضخة بسرعة {{ N.eq }} ويتحرك
    مكبسها حركة توافقية بسيطة. ترفع الماء إلى مخرج مفتوح للجو يعلو محور الأسطوانة بمقدار {{ H_d.eq }}. الطول الكلي لماسورة التصريف
    {{ l_d.eq }} وعليها وعاء هواء كبير يبعد عن الأسطوانة {{ l_v.eq }}. قطر الماسورة {{ d_d.eq }} ومعامل احتكاك فانينغ لها
    {{ f.eq }}، حيث {{ math("h_f = 4*f*l*v^2/(2*g*d)") }}. سمت الضغط الجوي {{ H_at.eq }} من الماء. يؤخذ في الحسبان سمت سرعة السريان
    المستقر عند المخرج، ويُهمل الانزلاق وفواقد الصمامات ومساحة ذراع المكبس.
ask:
  v: {unit: m/s, marks: 2, en: the steady velocity beyond the vessel, ar: السرعة المستقرة في الماسورة بعد الوعاء}
  h_f: {unit: m, en: the friction head beyond the vessel, ar: سمت الاحتكاك في الماسورة بعد الوعاء}
  H_a: {unit: m, marks: 2, en: the greatest acceleration head between the cylinder and the vessel, ar: أكبر سمت تسارع بين الأسطوانة والوعاء}
  H_start: {unit: m, marks: 2, tolerance: 1 %, en: the absolute pressure head in the cylinder at the start of a delivery stroke, ar: سمت الضغط المطلق في الأسطوانة عند بداية شوط التصريف}
  H_end: {unit: m, tolerance: [1 %, 0.5 m], en: the absolute pressure head in the cylinder at the end of a delivery stroke, ar: سمت الضغط المطلق في الأسطوانة عند نهاية شوط التصريف}
mistakes:
  - {relation: H_ves = H_d + h_f + v**2/(2*g), <<: &absolute {en: An absolute head includes the atmosphere's, ar: يشمل سمت الضغط المطلق سمت الضغط الجوي}}
  - {relation: H_end = H_ves - H_at - H_a, <<: *absolute}
figure: {sketch: piston-pump, with: {l_vd: l_v}, options: {double_acting: true}}
examples:
  - given: {D: 115, L: 250, N: 180, d_d: 75, l_d: 81, l_v: 6, H_d: 42, f: 0.007, H_at: 10.2}
    expect: {v: 3.52667, h_f: 17.7496, H_a: 63.8657, H_start: 134.449, H_end: 6.71779}
