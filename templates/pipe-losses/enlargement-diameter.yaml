title: {en: Diameter of an enlargement for a given loss, ar: قطر الاتساع المفاجئ لفاقد معلوم}
level: 2
given:
  d_1: {unit: mm, choose: [50, 65, 80, 100, 125, 150, 175, 200, 225, 250, 300]}
  K: {range: [0.15, 0.75], step: 0.01}
relations:
  - equation: K = (1 - r)**2
    en: Shock loss in terms of the area ratio
    ar: الفاقد الصدمي بدلالة نسبة المساحتين
    note: {en: "The other root is over 1, which is no enlargement.", ar: الجذر الآخر أكبر من الواحد، فلا يمثّل اتساعاً.}
  - {equation: ratio = 1/sqrt(r), en: Diameter ratio from the area ratio, ar: نسبة القطرين من نسبة المساحتين}
  - {equation: d_2 = ratio*d_1, en: Larger diameter, ar: القطر الأكبر}
require:
  - 0 < K < 1
text:
  en: >
    A water pipe of diameter {{ d_1.eq }} is to enlarge suddenly, so that the head lost at the enlargement is a
    fraction {{ K.eq }} of the velocity head in the smaller pipe. Ignore wall friction.
  ar: >
    يُراد أن يتسع أنبوب ماء قطره {{ d_1.eq }} اتساعاً مفاجئاً، بحيث تكون نسبة فقد السمت عند الاتساع إلى سمت السرعة
    في الأنبوب الأصغر {{ K.eq }}. يُهمل الاحتكاك بجدار الأنبوب.
ask:
  r: {marks: 2, min: 0, max: 1, en: the ratio of the smaller area to the larger, ar: نسبة مساحة المقطع الأصغر إلى مساحة المقطع الأكبر}
  ratio: {print: n, en: the ratio of the larger diameter to the smaller, ar: نسبة القطر الأكبر إلى القطر الأصغر}
  d_2: {unit: mm, en: "the larger diameter, not rounded to a standard size", ar: قطر الأنبوب الأكبر دون تقريبه إلى قطر قياسي}
mistakes:
  - {relation: r = 1 - K, en: The shock loss goes with the square of the change of velocity, ar: يتناسب الفاقد الصدمي مع مربع التغير في السرعة}
  - {relation: ratio = 1/r, en: The ratio of the areas was taken for that of the diameters, ar: استُعملت نسبة المساحتين مكان نسبة القطرين}
figure: sudden-enlargement
examples:
  - given: {d_1: 150, K: 0.5}
    expect: {r: 0.292893, ratio: 1.84776, d_2: 277.164}
