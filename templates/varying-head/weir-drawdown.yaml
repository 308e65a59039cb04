title: {en: Drawing down a reservoir over a weir, ar: انخفاض منسوب مستودع يفيض فوق هدار}
level: 2
given:
  A: {unit: m**2, range: [5000, 60000], step: 1000}
  B: {unit: m, range: [2.5, 8], step: 0.5}
  C_w: {unit: m**0.5/s, range: [1.7, 1.9], step: 0.02}
  H_1: {unit: m, range: [0.5, 1.0], step: 0.05}
  dH: {unit: m, range: [0.2, 0.6], step: 0.05}
relations:
  - law: head_after_fall
  - {law: weir_discharge, with: {Q: Q_1, H: H_1}}
  - law: weir_drawdown_time
require:
  - H_2 >= 0.08
text:
  en: >
    A reservoir of constant surface area {{ A.eq }} spills over a rectangular weir with a crest of length {{ B.eq }}.
    Under a head {{ math("h") }} over the crest the weir passes {{ math("C_w*B*h^1.5") }}, with {{ C_w.eq }}. The head
    is {{ H_1.eq }} when the inflow stops, and the level then falls by {{ dH.eq }}.
    Keep four significant figures in your working.
  ar: >
    مستودع مساحة سطحه ثابتة {{ A.eq }}، يفيض ماؤه فوق هدار مستطيل طول عتبته {{ B.eq }}. تصريف الهدار عند السمت
    {{ math("h") }} فوق العتبة هو {{ math("C_w*B*h^1.5") }}، حيث {{ C_w.eq }}. توقف السريان الداخل حين كان السمت
    {{ H_1.eq }}، ثم انخفض المنسوب بمقدار {{ dH.eq }}.
    احتفظ بأربعة أرقام معنوية في الحسابات.
ask:
  H_2: {unit: m, en: the final head over the crest, ar: السمت النهائي فوق العتبة}
  Q_1: {unit: m**3/s, en: the initial discharge, ar: التصريف الابتدائي}
  T: {unit: s, marks: 3, en: the time that the fall takes, ar: الزمن اللازم لهذا الانخفاض}
mistakes:
  - {relation: H_2 = dH, en: The fall of the level was taken as the final head, ar: أُخذ مقدار الانخفاض على أنه السمت النهائي}
figure: weir-drawdown
examples:
  - given: {A: 33000, B: 3.6, C_w: 1.84, H_1: 0.6, dH: 0.5}
    expect: {H_2: 0.1, Q_1: 3.07856, T: 18645}
