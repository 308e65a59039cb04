title: {en: Speed to commence pumping, ar: سرعة بدء الضخ}
level: 1
draw:
  ratio: {range: [0.35, 0.6], step: 0.01}
given:
  D_2: {unit: mm, range: [280, 600], step: 10}
  D_1: {unit: mm, formula: ratio*D_2, step: 10}
  H: {unit: m, range: [8, 35], step: 0.5}
symbols:
  omega: {unit: rad/s, min: 0}
relations:
  - {equation: H = u_0^2/(2*g), en: Head of a forced vortex from the axis, ar: سمت الدوامة القسرية الممتدة من المحور}
  - {law: peripheral_speed, with: {u: u_0, D: D_2, N: N_0}}
  - equation: H = omega^2*((D_2/2)^2 - (D_1/2)^2)/(2*g)
    en: Head of a forced vortex between two radii
    ar: سمت الدوامة القسرية بين نصفي قطرين
  - {law: angular_speed, with: {N: N_min}}
require:
  - D_1 <= 0.65*D_2
text:
  en: >
    The impeller of a centrifugal pump has an outer diameter {{ D_2.eq }} and an inner diameter {{ D_1.eq }}.
    Until the primed pump delivers, the water in the impeller turns with it as a forced vortex. Pumping commences
    when the head of this vortex reaches the static lift {{ H.eq }}.
  ar: >
    عجلة مضخة طرد مركزي قطرها الخارجي {{ D_2.eq }} وقطرها الداخلي {{ D_1.eq }}. المضخة مملوءة بالماء، وقبل أن
    يبدأ الضخ يدور الماء مع العجلة في دوامة قسرية. يبدأ الضخ حين يتساوى سمت هذه الدوامة مع الارتفاع السكوني {{ H.eq }}.
ask:
  u_0:
    unit: m/s
    min: 0
    en: the peripheral speed needed at the rim if the vortex reaches the axis
    ar: السرعة المحيطية اللازمة عند حافة العجلة إذا امتدت الدوامة حتى المحور
  N_0: {unit: rpm, en: the speed to commence pumping if the vortex reaches the axis, ar: سرعة بدء الضخ إذا امتدت الدوامة حتى المحور}
  N_min:
    unit: rpm
    marks: 2
    en: the speed to commence pumping if the vortex lies only between the two diameters
    ar: سرعة بدء الضخ إذا انحصرت الدوامة بين القطرين الداخلي والخارجي
mistakes:
  - {relation: H = u_0^2/g, en: "That is the Euler head at no flow, not the head of a forced vortex", ar: هذا سمت أويلر عند انعدام التصريف، لا سمت الدوامة القسرية}
  - {relation: H = omega^2*(D_2/2 - D_1/2)^2/(2*g), en: The peripheral speeds were subtracted before squaring, ar: طُرحت السرعتان المحيطيتان قبل تربيعهما}
figure: forced-vortex
examples:
  - given: {D_2: 1000, D_1: 0, H: 1}
    expect: {u_0: 4.42945, N_0: 84.5962, N_min: 84.5962}
