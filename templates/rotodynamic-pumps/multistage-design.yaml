title: {en: Designing a multistage pump, ar: تصميم مضخة متعددة المراحل}
level: 2
given:
  n_p: {choose: [2, 3, 4]}
  Q_1: {unit: m**3/min, range: [8, 14], step: 0.5}
  H_1: {unit: m, range: [20, 28], step: 0.5}
  D_1: {unit: mm, range: [225, 260], step: 5}
  N_1: {unit: rpm, range: [1600, 1800], step: 50}
  Q_2: {unit: m**3/min, range: [10, 18], step: 0.5}
  H_2: {unit: m, range: [150, 320], step: 5}
  N_2: {unit: rpm, range: [1150, 1500], step: 50}
relations:
  - {equation: q = Q_1/n_p, en: Impellers in parallel share the discharge, ar: تتقاسم العجلات الموصولة على التوازي التصريف}
  - {law: pump_specific_speed_per_minute, with: {N: N_1, Q: q, H: H_1}, en: one existing impeller, ar: عجلة من المضخة القائمة}
  - {law: pump_specific_speed_per_minute, with: {N: N_2, Q: Q_2, H: H_stage}, en: one new stage, ar: مرحلة من المضخة الجديدة}
  - {law: pump_stages, with: {H: H_2, n: n_exact}}
  - {equation: n_st = ceil(n_exact), en: Rounding up to whole stages, ar: التقريب إلى العدد الصحيح الأعلى}
  - {law: affinity_head, with: {H_2: H_stage}}
require:
  - 1 < n_exact <= 12
  - 0.1 <= n_st - n_exact <= 0.45
  - g*H_1 <= 0.62*(pi*D_1*N_1/60)^2
text:
  en: >
    An existing pump has {{ n_p.eq }} identical impellers in parallel, each of diameter {{ D_1.eq }}. At {{ N_1.eq }}
    it delivers {{ Q_1.eq }} in all against a head {{ H_1.eq }}. A new pump is to deliver {{ Q_2.eq }} against a total head
    {{ H_2.eq }} at {{ N_2.eq }}, with geometrically similar impellers in series, each at the same specific speed as before.
    Take {{ math("N_s = N*sqrt(Q)/H^0.75") }} for one impeller, with N in rpm, Q in m³/min and H in m. Round the number
    of stages up, and size the impeller for the stage head that the specific speed gives, before any rounding.
  ar: >
    تحتوي مضخة موجودة على عجلات متماثلة موصولة على التوازي عددها {{ n_p.eq }} وقطر كل منها {{ D_1.eq }}، وهي تعطي عند السرعة
    {{ N_1.eq }} تصريفاً كلياً قدره {{ Q_1.eq }} بسمت {{ H_1.eq }}. يُراد تصميم مضخة جديدة تعطي تصريفاً قدره {{ Q_2.eq }} بسمت كلي
    {{ H_2.eq }} عند السرعة {{ N_2.eq }}، من عجلات مشابهة هندسياً للأولى موصولة على التوالي ولها السرعة النوعية نفسها.
    تؤخذ السرعة النوعية للعجلة الواحدة {{ math("N_s = N*sqrt(Q)/H^0.75") }}، حيث سرعة الدوران بالدورات في الدقيقة والتصريف بالمتر
    المكعب في الدقيقة والسمت بالمتر. يُقرَّب عدد المراحل إلى أقرب عدد صحيح أكبر، ويُحسب قطر العجلة من سمت المرحلة الناتج من
    السرعة النوعية قبل التقريب.
ask:
  N_s: {marks: 2, en: "the specific speed of one impeller, as a plain number", ar: السرعة النوعية للعجلة الواحدة (عدداً دون وحدة)}
  H_stage: {unit: m, marks: 2, en: the head of one new stage, ar: سمت المرحلة الواحدة في المضخة الجديدة}
  n_exact: {print: n, en: the ratio of the new pump's total head to its stage head, ar: نسبة السمت الكلي للمضخة الجديدة إلى سمت المرحلة}
  n_st: {tolerance: exact, en: the number of stages needed, ar: عدد المراحل اللازم}
  D_2: {unit: mm, marks: 2, en: the diameter of the new impellers, ar: قطر عجلات المضخة الجديدة}
mistakes:
  - {relation: q = Q_1, en: Each impeller in parallel passes only its share of the discharge, ar: لا يمر في كل عجلة موصولة على التوازي إلا حصتها من التصريف}
  - relation: D_2 = D_1*(N_1/N_2)*sqrt(H_2/H_1)
    en: The similarity law takes the head of one stage, not the total head
    ar: يدخل في قانون التشابه سمت المرحلة الواحدة لا السمت الكلي
figure: impeller-stages
examples:
  - given: {n_p: 4, Q_1: 11, H_1: 24.7, D_1: 225, N_1: 1700, Q_2: 14.5, H_2: 248, N_2: 1250}
    expect: {N_s: 254.444, H_stage: 49.6595, n_exact: 4.99401, n_st: 5, D_2: 433.884}
