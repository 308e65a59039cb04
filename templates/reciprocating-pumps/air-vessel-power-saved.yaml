title: {en: Power saved by an air vessel, ar: القدرة الموفَّرة بتركيب وعاء هواء}
level: 2
given:
  D: {unit: mm, range: [150, 250], step: 10}
  L: {unit: mm, range: [300, 600], step: 25}
  N: {unit: rpm, range: [18, 35], step: 1}
  n_act: {choose: [1, 2]}
  d: {unit: mm, choose: [100, 110, 125, 150]}
  l: {unit: m, range: [30, 80], step: 5}
  f: {range: [0.005, 0.01], step: 0.001}
relations:
  - law: swept_volume
  - {law: swept_discharge, with: {n: n_act}}
  - law: angular_speed
  - law: crank_radius
  - {law: peak_pipe_velocity, with: {v: v_max}, <<: &without {en: without the vessel, ar: دون الوعاء}}
  - {law: fanning_friction, with: {h_f: H_f, L: l, D: d, v: v_max}, <<: *without}
  - {law: mean_friction_head, with: {h_f: h_f0}}
  - {law: water_power, with: {P: P_0, H: h_f0}, en: spent on friction without the vessel, ar: المبذولة على الاحتكاك دون الوعاء}
  - {law: continuity, with: {D: d}, <<: &with {en: with the vessel, ar: بوجود الوعاء}}
  - {law: fanning_friction, with: {h_f: h_f1, L: l, D: d}, <<: *with}
  - {law: water_power, with: {P: P_1, H: h_f1}, en: spent on friction with the vessel, ar: المبذولة على الاحتكاك بوجود الوعاء}
  - {equation: P_saved = P_0 - P_1, en: Power saved, ar: القدرة الموفَّرة}
require:
  - v_max <= 5
  - d < D
text:
  en: >
    A {% if n_act == 1 %}single{% else %}double{% endif %}-acting reciprocating pump ({{ n_act.eq }}) with one cylinder, of bore {{ D.eq }} and
    stroke {{ L.eq }}, runs at {{ N.eq }} with simple harmonic motion. Its delivery pipe has a length {{ l.eq }}, a diameter
    {{ d.eq }} and a Fanning coefficient {{ f.eq }}, defined by {{ math("h_f = 4*f*l*v^2/(2*g*d)") }}. A large air vessel is then fitted
    to this pipe right beside the cylinder, so that its flow becomes steady. Ignore slip and the area of the piston rod.
  ar: >
    مضخة ترددية {% if n_act == 1 %}أحادية{% else %}مزدوجة{% endif %} الفعل ({{ n_act.eq }}) لها أسطوانة واحدة قطرها {{ D.eq }}
    وطول شوطها {{ L.eq }}. تدور المضخة بسرعة {{ N.eq }} ويتحرك مكبسها حركة توافقية بسيطة. طول ماسورة التصريف {{ l.eq }}
    وقطرها {{ d.eq }} ومعامل احتكاك فانينغ لها {{ f.eq }}، حيث {{ math("h_f = 4*f*l*v^2/(2*g*d)") }}. رُكِّب بعد ذلك على هذه
    الماسورة وعاء هواء كبير ملاصق للأسطوانة، فصار السريان فيها مستقراً. يُهمل الانزلاق ومساحة ذراع المكبس.
ask:
  Q: {unit: L/s, en: the mean discharge, ar: التصريف المتوسط}
  H_f: {unit: m, marks: 2, en: the peak friction head without the vessel, ar: أكبر سمت احتكاك قبل تركيب الوعاء}
  P_0: {unit: W, marks: 2, en: the mean power spent on friction in the pipe without the vessel, ar: متوسط القدرة المبذولة على الاحتكاك في الماسورة قبل تركيب الوعاء}
  P_1: {unit: W, marks: 2, en: the power spent on friction in the pipe with the vessel, ar: القدرة المبذولة على الاحتكاك في الماسورة بعد تركيب الوعاء}
  P_saved: {unit: W, en: the power saved, ar: القدرة الموفَّرة}
mistakes:
  - {relation: P_1 = rho*g*Q*(2/3)*h_f1, en: "In steady flow the friction head is constant, not a parabola", ar: سمت الاحتكاك في السريان المستقر ثابت ولا يتغير وفق قطع مكافئ}
figure: friction-work
examples:
  - given: {D: 250, L: 450, N: 20, n_act: 1, d: 110, l: 4.8, f: 0.1}
    expect: {Q: 7.36311, H_f: 5.27086, P_0: 253.817, P_1: 38.5755, P_saved: 215.241}
