title: {en: Heads during the suction stroke, ar: سمت الضغط خلال شوط السحب}
level: 2
given:
  D: {unit: mm, range: [100, 150], step: 5}
  L: {unit: mm, range: [150, 320], step: 10}
  N: {unit: rpm, range: [25, 55], step: 1}
  d_s: {unit: mm, choose: [75, 80, 90, 100]}
  l_s: {unit: m, range: [5, 10], step: 0.5}
  H_s: {unit: m, range: [1.5, 4], step: 0.25}
  f: {range: [0.005, 0.01], step: 0.001}
  H_at: {unit: m, range: [10, 10.4], step: 0.1}
relations:
  - law: angular_speed
  - law: crank_radius
  - {law: acceleration_head, with: {l: l_s, d: d_s}}
  - {law: peak_pipe_velocity, with: {v: v_max, d: d_s}}
  - {law: fanning_friction, with: {h_f: H_f, L: l_s, D: d_s, v: v_max}}
  - {equation: H_start = H_at - H_s - H_a, en: "Start of the stroke: the water is accelerated from rest", ar: "بداية الشوط: يتسارع الماء من السكون"}
  - {equation: H_mid = H_at - H_s - H_f, en: "Mid-stroke: friction and no acceleration", ar: "منتصف الشوط: احتكاك بلا تسارع"}
  - {equation: H_end = H_at - H_s + H_a, en: "End of the stroke: the water is brought to rest", ar: "نهاية الشوط: يتباطأ الماء حتى السكون"}
require:
  - H_start >= 2.4
  - H_f >= 0.03*H_start
  - H_f >= 0.12
text:
  en: >
    A single-cylinder reciprocating pump with no air vessel has a bore {{ D.eq }} and a stroke {{ L.eq }}, and runs at {{ N.eq }} with
    simple harmonic motion. The cylinder's axis is {{ H_s.eq }} above the water in an open sump. The suction pipe has a length
    {{ l_s.eq }}, a diameter {{ d_s.eq }} and a Fanning coefficient {{ f.eq }}, defined by {{ math("h_f = 4*f*l*v^2/(2*g*d)") }}.
    The atmospheric head is {{ H_at.eq }} of water. Ignore velocity heads and valve losses.
  ar: >
    مضخة ترددية بلا وعاء هواء، لها أسطوانة واحدة قطرها {{ D.eq }} وطول شوطها {{ L.eq }}. تدور المضخة بسرعة {{ N.eq }}
    ويتحرك مكبسها حركة توافقية بسيطة. يرتفع محور الأسطوانة {{ H_s.eq }} عن سطح الماء في حوض سفلي مكشوف. طول ماسورة
    السحب {{ l_s.eq }} وقطرها {{ d_s.eq }} ومعامل احتكاك فانينغ لها {{ f.eq }}، حيث {{ math("h_f = 4*f*l*v^2/(2*g*d)") }}.
    سمت الضغط الجوي {{ H_at.eq }} من الماء. يُهمل سمت السرعة وفواقد الصمامات.
ask:
  H_a: {unit: m, marks: 2, en: the size of the acceleration head at the ends of the suction stroke, ar: مقدار سمت التسارع عند طرفي شوط السحب}
  H_f: {unit: m, marks: 2, en: the friction head at mid-stroke, ar: سمت الاحتكاك عند منتصف الشوط}
  H_start: {unit: m, tolerance: 0.05 m, en: the absolute pressure head on the piston at the start of the suction stroke, ar: سمت الضغط المطلق على المكبس عند بداية شوط السحب}
  H_mid: {unit: m, tolerance: 0.05 m, en: the absolute pressure head on the piston at the middle of the suction stroke, ar: سمت الضغط المطلق على المكبس عند منتصف شوط السحب}
  H_end: {unit: m, tolerance: 0.05 m, en: the absolute pressure head on the piston at the end of the suction stroke, ar: سمت الضغط المطلق على المكبس عند نهاية شوط السحب}
mistakes:
  - relation: H_start = H_at - H_s - H_a - H_f
    en: The water is at rest at the ends of the stroke, so there is no friction then
    ar: الماء ساكن عند طرفي الشوط، فلا احتكاك عندهما
figure: {sketch: indicator-diagram, options: {strokes: suction}}
examples:
  - given: {D: 125, L: 300, N: 30, d_s: 75, l_s: 9, H_s: 3, f: 0.01, H_at: 10.2}
    expect: {H_a: 3.77278, H_f: 0.419198, H_start: 3.42722, H_mid: 6.7808, H_end: 10.9728}
