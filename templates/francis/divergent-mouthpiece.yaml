title: {en: Suction in a divergent mouthpiece, ar: الضغط السالب في فوهة متباعدة}
level: 1
given:
  H: {unit: m, range: [1.0, 4.0], step: 0.1}
  d_1: {unit: mm, choose: [25, 30, 40, 50, 60, 75, 80, 100]}
  n_a: {range: [1.2, 2.2], step: 0.1}
  h_lim: {unit: m, range: [7.0, 8.0], step: 0.2}
relations:
  - {law: circle_area, with: {A: a_1, D: d_1}}
  - {equation: v_2 = sqrt(2*g*H), en: Velocity of discharge into the air (Torricelli), ar: سرعة الخروج إلى الجو (توريتشلي)}
  - {equation: Q_0 = a_1*v_2, en: Discharge of the bare opening, ar: معدل السريان من الفتحة وحدها}
  - {equation: Q = n_a*a_1*v_2, en: Discharge at the exit of the mouthpiece, ar: معدل السريان عند مخرج الفوهة}
  - {law: discharge, with: {A: a_1, v: v_1}, en: throat, ar: العنق}
  - equation: H = h_1 + v_1**2/(2*g)
    en: Energy equation from the surface to the throat
    ar: معادلة الطاقة بين سطح الماء والعنق
  - equation: H + h_lim = n_max**2*H
    en: Energy equation with the throat at its greatest vacuum
    ar: معادلة الطاقة عند بلوغ العنق أقصى ضغط فراغي
require:
  - 1 <= n_a <= 0.95*n_max  # so that the given ratio does not pass for the largest
text:
  en: >
    A rounded opening of diameter {{ d_1.eq }} lies {{ H.eq }} below the surface of a large open tank. It is
    extended by a horizontal divergent mouthpiece, which runs full and discharges into the air. The area of the
    exit (2) is {{ n_a.eq }} times that of the throat (1). The flow separates if the vacuum head at the throat
    exceeds {{ h_lim.eq }}. Ignore losses and contraction.
  ar: >
    في جدار خزان كبير مكشوف فتحة مدوّرة الحواف قطرها {{ d_1.eq }} على عمق {{ H.eq }} تحت سطح الماء. رُكّبت عليها
    فوهة أفقية متباعدة يملأ الماء مقطعها ويخرج منها إلى الجو، ونسبة مساحة مخرجها (2) إلى مساحة عنقها (1) هي
    {{ n_a.eq }}. ينفصل السريان إذا تجاوز سمت الضغط الفراغي عند العنق {{ h_lim.eq }}. تُهمل الفواقد وانكماش
    النفث.
ask:
  Q_0: {unit: L/s, en: the discharge of the bare opening, ar: معدل السريان من الفتحة دون الفوهة}
  Q: {unit: L/s, en: the discharge with the mouthpiece, ar: معدل السريان بوجود الفوهة}
  v_1: {unit: m/s, en: the velocity at the throat, ar: السرعة عند العنق}
  h_1: {unit: m, marks: 2, tolerance: [2 %, 0.05 m], en: "the gauge pressure head at the throat, with its sign", ar: سمت ضغط القياس عند العنق مع إشارته}
  n_max: {min: 0, marks: 2, en: the largest area ratio that still runs full, ar: أكبر نسبة بين المساحتين تبقى معها الفوهة ممتلئة}
mistakes:
  - relation: v_1 = sqrt(2*g*H)
    en: The pressure is atmospheric at the exit, not at the throat
    ar: الضغط جوي عند المخرج لا عند العنق
  - relation: h_1 = H*(1 - n_a)
    en: The velocity head goes with the square of the area ratio
    ar: يتناسب سمت السرعة مع مربع نسبة المساحتين
figure: divergent-mouthpiece
examples:
  - given: {H: 2, d_1: 50, n_a: 2, h_lim: 7.8}
    expect: {Q_0: 12.2997, Q: 24.5994, v_1: 12.5284, h_1: -6, n_max: 2.21359}
