title: {en: The fewest stages for a high lift, ar: أقل عدد من المراحل لسمت كبير}
level: 1
given:
  Q: {unit: m**3/min, range: [1.5, 4], step: 0.1}
  H: {unit: m, range: [250, 800], step: 10}
  N: {unit: rpm, range: [2400, 2950], step: 50}
  N_s_min: {range: [140, 200], step: 5}
relations:
  - {law: pump_specific_speed_per_minute, with: {N_s: N_s_min, H: H_max}, en: at its limit, ar: عند حدها الأدنى}
  - {law: pump_stages, with: {H_stage: H_max}}
  - {equation: n_st = ceil(n), en: Rounding up to whole stages, ar: التقريب إلى العدد الصحيح الأعلى}
  - {law: pump_stages, with: {n: n_st}, en: the stages chosen, ar: المراحل المختارة}
  - {law: pump_specific_speed_per_minute, with: {H: H_stage}, en: one stage, ar: المرحلة الواحدة}
require:
  - 1 < n <= 16
  - 0.1 <= n_st - n <= 0.9
text:
  en: >
    A multistage pump running at {{ N.eq }} is to deliver {{ Q.eq }} against a total head {{ H.eq }}, shared equally among
    stages in series. To keep the efficiency acceptable, the specific speed of a stage may not be below {{ N_s_min.eq }}.
    Take {{ math("N_s = N*sqrt(Q)/H_stage^0.75") }}, with N in rpm, Q in m³/min and the head of one stage in m.
  ar: >
    يُطلب من مضخة متعددة المراحل تدور بسرعة {{ N.eq }} أن تعطي تصريفاً قدره {{ Q.eq }} بسمت كلي {{ H.eq }} تتقاسمه بالتساوي
    مراحل موصولة على التوالي. ولكي تبقى الكفاءة مقبولة يجب ألا تقل السرعة النوعية للمرحلة عن {{ N_s_min.eq }}. تؤخذ السرعة
    النوعية {{ math("N_s = N*sqrt(Q)/H_stage^0.75") }}، حيث سرعة الدوران بالدورات في الدقيقة والتصريف بالمتر المكعب في الدقيقة وسمت
    المرحلة الواحدة بالمتر.
ask:
  H_max: {unit: m, marks: 2, en: the greatest head allowed for one stage, ar: أكبر سمت مسموح به للمرحلة الواحدة}
  n_st: {tolerance: exact, en: the least number of stages, ar: أقل عدد ممكن من المراحل}
  N_s: {en: "the specific speed per stage when the fewest are used, as a plain number", ar: السرعة النوعية للمرحلة عند أقل عدد من المراحل (عدداً دون وحدة)}
mistakes:
  - {relation: n_st = floor(n), en: Rounding down gives each stage more head than is allowed, ar: التقريب إلى الأدنى يجعل سمت المرحلة أكبر من المسموح به}
  - {relation: H_max = (N*sqrt(60*Q)/N_s_min)^0.75, en: "To undo a power of 3/4, raise to its reciprocal", ar: للتخلص من الأس 3/4 يُرفع الطرفان إلى مقلوبه}
examples:
  - given: {Q: 1.8, H: 750, N: 2900, N_s_min: 150}
    expect: {H_max: 76.7816, n_st: 10, N_s: 152.665}
