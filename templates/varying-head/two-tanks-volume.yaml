title: {en: Passing a volume between two tanks, ar: انتقال حجم من الماء بين خزانين}
level: 2
given:
  A_1: {unit: m**2, range: [6, 10], step: 0.2}
  A_2: {unit: m**2, range: [3, 5.4], step: 0.2}
  d: {unit: mm, choose: [25, 32, 40, 50, 60]}
  L: {unit: m, range: [80, 200], step: 10}
  f: {range: [0.007, 0.01], step: 0.0005}
  H_1: {unit: m, range: [1.4, 2.5], step: 0.1}
  V: {unit: m**3, range: [1.2, 3.0], step: 0.1}
relations:
  - {law: circle_area, with: {A: a, D: d}, en: pipe, ar: الماسورة}
  - {equation: H_2 = H_1 - V/A_1 - V/A_2, en: One surface falls and the other rises, ar: ينخفض أحد السطحين ويرتفع الآخر}
  - law: two_tanks_area
  - law: friction_velocity_heads
  - {law: pipe_draining_time, with: {A: A_e}, en: h is the difference of levels, ar: السمت هنا فرق المنسوب}
require:
  - H_2 >= 0.3
text:
  en: >
    Two open tanks with vertical walls, of plan areas {{ A_1.eq }} and {{ A_2.eq }}, are joined under water by a pipe
    of length {{ L.eq }} and diameter {{ d.eq }}. At first the surface in the first is {{ H_1.eq }} above that in the
    second. A volume {{ V.eq }} then passes between them. Count only friction, which takes {{ math("4*f*L/d") }}
    velocity heads, with Fanning's coefficient {{ f.eq }}.
    Keep four significant figures in your working.
  ar: >
    خزانان مكشوفان جدرانهما رأسية، مساحة مقطع الأول {{ A_1.eq }} والثاني {{ A_2.eq }}، تصل بينهما ماسورة مغمورة
    الطرفين طولها {{ L.eq }} وقطرها {{ d.eq }}. كان المنسوب في الأول أعلى منه في الثاني بمقدار {{ H_1.eq }}، ثم انتقل
    بينهما حجم قدره {{ V.eq }}. يُحسب فقد الاحتكاك وحده، ونسبته إلى سمت السرعة هي {{ math("4*f*L/d") }}، حيث معامل
    احتكاك فانينغ {{ f.eq }}.
    احتفظ بأربعة أرقام معنوية في الحسابات.
ask:
  H_2: {unit: m, en: the final difference of levels, ar: فرق المنسوب النهائي}
  A_e: {unit: m**2, en: "the equivalent area: the volume passed per metre of decrease in the difference of levels", ar: المساحة المكافئة، أي الحجم المنتقل لكل متر من النقص في فرق المنسوب}
  T: {unit: s, marks: 3, en: the time that the transfer takes, ar: الزمن اللازم لانتقال هذا الحجم}
mistakes:
  - {relation: H_2 = H_1 - V/A_1, en: The rise in the second tank was ignored, ar: أُغفل ارتفاع المنسوب في الخزان الثاني}
figure: levelling-tanks
examples:
  - given: {A_1: 8.4, A_2: 4.6, d: 25, L: 150, f: 0.01, H_1: 1.8, V: 2.8}
    expect: {H_2: 0.857971, A_e: 2.97231, T: 17593.4}
