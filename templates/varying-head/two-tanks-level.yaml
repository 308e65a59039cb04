title: {en: Levelling between two tanks, ar: تناقص فرق المنسوب بين خزانين}
level: 2
given:
  D_1: {unit: m, range: [1.6, 3.0], step: 0.1}
  D_2: {unit: m, range: [0.9, 1.5], step: 0.1}
  d: {unit: mm, choose: [40, 50, 65, 75, 80, 90]}
  L: {unit: m, range: [1.5, 6], step: 0.5}
  f: {range: [0.006, 0.01], step: 0.0005}
  H_1: {unit: m, range: [1.0, 2.5], step: 0.1}
  H_2: {unit: m, range: [0.1, 0.8], step: 0.1}
relations:
  - {law: circle_area, with: {A: A_1, D: D_1}, en: first tank, ar: الخزان الأول}
  - {law: circle_area, with: {A: A_2, D: D_2}, en: second tank, ar: الخزان الثاني}
  - {law: circle_area, with: {A: a, D: d}, en: pipe, ar: الماسورة}
  - law: two_tanks_area
  - law: pipe_velocity_heads
  - {law: pipe_draining_time, with: {A: A_e}, en: h is the difference of levels, ar: السمت هنا فرق المنسوب}
require:
  - H_2 <= H_1 - 0.5
text:
  en: >
    Two open, upright cylindrical tanks, of diameters {{ D_1.eq }} and {{ D_2.eq }}, are joined under water by a pipe
    of length {{ L.eq }} and diameter {{ d.eq }}. The first has the higher surface, and the difference of levels
    shrinks from {{ H_1.eq }} to {{ H_2.eq }}. Fanning's coefficient is {{ f.eq }}, so friction takes
    {{ math("4*f*L/d") }} velocity heads. Count also the sharp entry (0.5 of a velocity head) and the exit (a whole one).
    Keep four significant figures in your working.
  ar: >
    خزانان أسطوانيان رأسيان مكشوفان، قطر الأول {{ D_1.eq }} وقطر الثاني {{ D_2.eq }}، تصل بينهما ماسورة مغمورة
    الطرفين طولها {{ L.eq }} وقطرها {{ d.eq }}. المنسوب في الأول هو الأعلى، ويتناقص فرق المنسوب من {{ H_1.eq }} إلى
    {{ H_2.eq }}. معامل احتكاك فانينغ {{ f.eq }}، أي إن نسبة فقد الاحتكاك إلى سمت السرعة هي {{ math("4*f*L/d") }}.
    يُحسب أيضاً فقد المدخل الحاد (0.5 من سمت السرعة) وفقد المخرج (سمت السرعة كاملاً).
    احتفظ بأربعة أرقام معنوية في الحسابات.
ask:
  A_e: {unit: m**2, marks: 2, en: "the equivalent area: the volume passed per metre of decrease in the difference of levels", ar: المساحة المكافئة، أي الحجم المنتقل لكل متر من النقص في فرق المنسوب}
  K: {en: "the sum of the loss coefficients, friction included", ar: مجموع معاملات الفقد بما فيها الاحتكاك}
  T: {unit: s, marks: 3, en: the time that this takes, ar: الزمن اللازم لهذا التناقص}
figure: levelling-tanks
examples:
  - given: {D_1: 1.8, D_2: 1.2, d: 75, L: 1.8, f: 0.009, H_1: 1.2, H_2: 0.3}
    expect: {A_e: 0.782982, K: 2.364, T: 67.3913}
