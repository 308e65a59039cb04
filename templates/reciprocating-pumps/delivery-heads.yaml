title: {en: Heads during the delivery stroke, ar: سمت الضغط خلال شوط التصريف}
level: 2
given:
  D: {unit: mm, range: [130, 180], step: 10}
  L: {unit: mm, range: [250, 450], step: 25}
  N: {unit: rpm, range: [18, 30], step: 1}
  d_d: {unit: mm, choose: [100, 110, 125, 150]}
  l_d: {unit: m, range: [45, 65], step: 1}
  H_d: {unit: m, range: [32, 44], step: 1}
  f: {range: [0.005, 0.01], step: 0.001}
relations:
  - law: angular_speed
  - law: crank_radius
  - {law: acceleration_head, with: {l: l_d, d: d_d}}
  - {law: peak_pipe_velocity, with: {v: v_max, d: d_d}}
  - {law: fanning_friction, with: {h_f: H_f, L: l_d, D: d_d, v: v_max}}
  - {equation: H_start = H_d + H_a, en: "Start of the stroke: the water is accelerated from rest", ar: "بداية الشوط: يتسارع الماء من السكون"}
  - {equation: H_mid = H_d + H_f, en: "Mid-stroke: friction and no acceleration", ar: "منتصف الشوط: احتكاك بلا تسارع"}
  - {equation: H_end = H_d - H_a, en: "End of the stroke: the water is brought to rest", ar: "نهاية الشوط: يتباطأ الماء حتى السكون"}
require:
  - H_d > 0
  - d_d < D
  - H_f >= 0.3
  - H_a <= 0.6*H_d
text:
  en: >
    A single-cylinder reciprocating pump with no air vessel has a bore {{ D.eq }} and a stroke {{ L.eq }}, and runs at {{ N.eq }} with
    simple harmonic motion. It delivers water to an open outlet {{ H_d.eq }} above the cylinder's axis. The delivery pipe has a length
    {{ l_d.eq }}, a diameter {{ d_d.eq }} and a Fanning coefficient {{ f.eq }}, defined by {{ math("h_f = 4*f*l*v^2/(2*g*d)") }}.
    Ignore velocity heads and valve losses.
  ar: >
    مضخة ترددية بلا وعاء هواء، لها أسطوانة واحدة قطرها {{ D.eq }} وطول شوطها {{ L.eq }}. تدور المضخة بسرعة {{ N.eq }}
    ويتحرك مكبسها حركة توافقية بسيطة. ترفع الماء إلى مخرج مفتوح للجو يعلو محور الأسطوانة بمقدار {{ H_d.eq }}. طول ماسورة
    التصريف {{ l_d.eq }} وقطرها {{ d_d.eq }} ومعامل احتكاك فانينغ لها {{ f.eq }}، حيث {{ math("h_f = 4*f*l*v^2/(2*g*d)") }}.
    يُهمل سمت السرعة وفواقد الصمامات.
ask:
  H_a: {unit: m, marks: 2, en: the size of the acceleration head at the ends of the delivery stroke, ar: مقدار سمت التسارع عند طرفي شوط التصريف}
  H_f: {unit: m, marks: 2, en: the friction head at mid-stroke, ar: سمت الاحتكاك عند منتصف الشوط}
  H_start: {unit: m, tolerance: 0.2 m, en: the gauge pressure head on the piston at the start of the delivery stroke, ar: سمت الضغط المقاس على المكبس عند بداية شوط التصريف}
  H_mid: {unit: m, tolerance: 0.1 m, en: the gauge pressure head on the piston at the middle of the delivery stroke, ar: سمت الضغط المقاس على المكبس عند منتصف شوط التصريف}
  H_end: {unit: m, tolerance: 0.2 m, en: the gauge pressure head on the piston at the end of the delivery stroke, ar: سمت الضغط المقاس على المكبس عند نهاية شوط التصريف}
mistakes:
  - relation: H_start = H_d - H_a
    en: At the start of delivery the piston has to accelerate the water ahead of it
    ar: على المكبس في بداية شوط التصريف أن يُكسب الماء الذي أمامه تسارعاً
figure: {sketch: indicator-diagram, options: {strokes: delivery}}
examples:
  - given: {D: 200, L: 600, N: 20, d_d: 150, l_d: 75, H_d: 45, f: 0.0075}
    expect: {H_a: 17.8858, H_f: 0.953909, H_start: 62.8858, H_mid: 45.9539, H_end: 27.1142}
