title: {en: The initial depth from a timed discharge, ar: العمق الابتدائي من حجم الماء الخارج وزمنه}
level: 2
given:
  D: {unit: m, range: [1.4, 2.2], step: 0.1}
  d: {unit: mm, range: [45, 60], step: 5}
  C_d: {range: [0.60, 0.65], step: 0.01}
  V: {unit: m**3, range: [2.0, 3.5], step: 0.1}
  T: {unit: s, range: [300, 480], step: 5}
relations:
  - {law: circle_area, en: tank, ar: الخزان}
  - {law: circle_area, with: {A: a, D: d}, en: orifice, ar: الثقب}
  - {equation: V = A*dH, en: Volume discharged, ar: حجم الماء الخارج}
  - equation: T = 2*A*s/(C_d*a*sqrt(2*g))
    en: Time to drain through an orifice
    ar: زمن التفريغ عبر ثقب
    rate:
      en: "Volume balance at a head h: the stored volume falls at the rate of the outflow."
      ar: "موازنة الحجم عند السمت h: معدل نقصان الحجم المخزون يساوي التصريف الخارج."
      balance: -A*dh/dt = C_d*a*sqrt(2*g*h)
      from: H_1
      to: H_2
      antiderivative: -2*A*sqrt(h)/(C_d*a*sqrt(2*g))
      where: s = sqrt(H_1) - sqrt(H_2)
  - equation: H_1 = (dH/s + s)**2/4
    en: Initial head from the difference of two squares
    ar: السمت الابتدائي من الفرق بين مربعين
    valid: dH > s**2
    note:
      en: The fall is the difference of the two roots times their sum. Dividing it by s gives the sum, and adding s gives twice the larger root.
      ar: الانخفاض يساوي فرق الجذرين مضروباً في مجموعهما. فبقسمته على s نحصل على المجموع، وبإضافة s نحصل على ضعف الجذر الأكبر.
  - law: head_after_fall
symbols:
  s: {unit: m**0.5, min: 0}
require:
  - H_2 >= 0.4
  - H_1 <= 6
text:
  en: >
    An open, upright cylindrical tank of diameter {{ D.eq }} drains into the air through an orifice in its floor,
    of diameter {{ d.eq }} and discharge coefficient {{ C_d.eq }}. With no inflow, a volume {{ V.eq }} leaves in a
    time {{ T.eq }}.
    Keep four significant figures in your working.
  ar: >
    خزان أسطواني رأسي مكشوف قطره {{ D.eq }}، يُفرَّغ إلى الجو عبر ثقب في قاعه، قطره {{ d.eq }} ومعامل تصريفه
    {{ C_d.eq }}. خرج منه حجم قدره {{ V.eq }} خلال زمن قدره {{ T.eq }}، دون أن يدخله ماء.
    احتفظ بأربعة أرقام معنوية في الحسابات.
ask:
  A: {unit: m**2, en: the cross-sectional area of the tank, ar: مساحة مقطع الخزان}
  dH: {unit: m, en: the fall of the level, ar: مقدار انخفاض المنسوب}
  H_1: {unit: m, marks: 4, en: the initial depth of water, ar: عمق الماء الابتدائي}
  H_2: {unit: m, tolerance: [2 %, 0.03 m], en: the final depth of water, ar: عمق الماء النهائي}
mistakes:
  - relation: H_1 = (V/(T*C_d*a))**2/(2*g)
    en: The mean discharge is not the discharge at the initial head
    ar: التصريف المتوسط لا يساوي التصريف عند السمت الابتدائي
  - relation: H_2 = H_1 - s**2
    en: The middle term was lost in squaring a difference of roots
    ar: سقط الحد الأوسط عند تربيع فرق الجذرين
figure: orifice-tank
examples:
  - given: {D: 1.8, d: 50, C_d: 0.6, V: 2.8, T: 395}
    expect: {A: 2.54469, dH: 1.10033, H_1: 2.43645, H_2: 1.33612}
