title: {en: Two pumps with similar stages, ar: مضختان بمراحل متشابهة}
level: 1
pick:
  liquid:
    rows:
      - {en: fresh water, ar: ماءً عذباً, rho: 1000}
      - {en: brackish water, ar: ماءً قليل الملوحة, rho: 1010}
      - {en: sea water, ar: ماء بحر, rho: 1025}
    otherwise: {en: a liquid, ar: سائلاً}
given:
  n_1: {choose: [4, 5, 6]}
  D_1: {unit: mm, range: [240, 280], step: 10}
  N_1: {unit: rpm, range: [1400, 1600], step: 50}
  Q_1: {unit: L/s, range: [30, 95], step: 5}
  H_1: {unit: m, range: [80, 115], step: 1}
  n_2: {choose: [2, 3, 4, 5, 6]}
  D_2: {unit: mm, range: [300, 380], step: 10}
  N_2: {unit: rpm, range: [950, 1350], step: 50}
  rho: {unit: kg/m**3, from: liquid}
relations:
  - law: affinity_discharge
  - {law: pump_stages, with: {H: H_1, n: n_1, H_stage: H_stage_1}, en: the first pump, ar: المضخة الأولى}
  - {law: affinity_head, with: {H_2: H_stage, H_1: H_stage_1}}
  - {law: pump_stages, with: {H: H_2, n: n_2}, en: the second pump, ar: المضخة الثانية}
  - {law: hydrostatic_pressure, with: {p: dp, h: H_2}}
require:
  - n_1 >= 1 and n_2 >= 1
  - n_1 != n_2
  - g*H_stage_1 <= 0.6*(pi*D_1*N_1/60)^2
text:
  en: >
    A pump has {{ n_1.eq }} identical stages in series, with impellers of diameter {{ D_1.eq }}. At {{ N_1.eq }} it
    delivers {{ Q_1.eq }} against a total head {{ H_1.eq }}. A second pump is built from geometrically similar stages in
    series, {{ n_2.eq }} in number, with impellers of diameter {{ D_2.eq }}. It runs at {{ N_2.eq }} under dynamically
    similar conditions, and pumps {{ liquid }} of density {{ rho.eq }}. Its two flanges have the same bore and level.
  ar: >
    تتألف مضخة من مراحل متماثلة موصولة على التوالي عددها {{ n_1.eq }} وقطر عجلة كل منها {{ D_1.eq }}، وتعطي عند
    السرعة {{ N_1.eq }} تصريفاً قدره {{ Q_1.eq }} بسمت كلي {{ H_1.eq }}. وتتألف مضخة ثانية من مراحل مشابهة هندسياً لمراحل الأولى وموصولة
    على التوالي عددها {{ n_2.eq }} وقطر عجلة كل منها {{ D_2.eq }}. تدور المضخة الثانية بسرعة {{ N_2.eq }} في ظروف
    التشابه الديناميكي، وتضخ {{ liquid }} كثافته {{ rho.eq }}، ولمدخلها ومخرجها القطر نفسه والمنسوب نفسه.
ask:
  Q_2: {unit: L/s, marks: 2, en: the discharge of the second pump, ar: تصريف المضخة الثانية}
  H_stage: {unit: m, print: H_stage_2, marks: 2, en: the head of one stage of the second pump, ar: سمت المرحلة الواحدة في المضخة الثانية}
  H_2: {unit: m, en: the total head of the second pump, ar: السمت الكلي للمضخة الثانية}
  dp: {unit: kPa, en: the pressure rise across the second pump, ar: زيادة الضغط عبر المضخة الثانية}
mistakes:
  - {relation: H_stage_1 = H_1, en: "The similarity law compares one stage with one stage, not with the whole pump", ar: يقارن قانون التشابه مرحلة بمرحلة، لا مرحلة بالمضخة كلها}
examples:
  - given: {n_1: 6, D_1: 225, N_1: 1500, Q_1: 90.833, H_1: 120, n_2: 4, D_2: 300, N_2: 1000, rho: 1000}
    expect: {Q_2: 143.539, H_stage: 15.8025, H_2: 63.2099, dp: 620.089}
  - given: {n_1: 1, D_1: 190, N_1: 1800, Q_1: 65, H_1: 4.2, n_2: 1, D_2: 380, N_2: 3150, rho: 1025}
    expect: {Q_2: 910.0, H_stage: 51.45, H_2: 51.45, dp: 517.343}
