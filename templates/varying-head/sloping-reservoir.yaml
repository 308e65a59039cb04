title: {en: Draining a reservoir with sloping sides, ar: تفريغ مستودع ذي جوانب مائلة}
level: 2
given:
  D_1: {unit: m, range: [52, 70], step: 1}
  D_2: {unit: m, range: [42, 56], step: 1}
  H_1: {unit: m, range: [2.8, 4.5], step: 0.1}
  dH: {unit: m, range: [0.9, 1.8], step: 0.1}
  d: {unit: m, range: [0.4, 0.8], step: 0.05}
  C_d: {range: [0.6, 0.85], step: 0.05}
relations:
  - law: head_after_fall
  - {equation: k = (D_1 - D_2)/dH, en: Growth of the diameter with the level, ar: معدل ازدياد القطر مع المنسوب}
  - {equation: D_1 = D_0 + k*H_1, en: The diameter is linear in the level, ar: العلاقة الخطية بين القطر والمنسوب}
  - {law: circle_area, with: {A: a, D: d}, en: outlet, ar: المخرج}
  - law: sloping_reservoir_time
require:
  - k >= 3
  - D_0 >= 15
  - H_2 >= 2*d
text:
  en: >
    A reservoir is circular in plan, and its sides have a constant slope. It drains into the air through an outlet of
    diameter {{ d.eq }}, which acts as a small orifice with a discharge coefficient {{ C_d.eq }}. At first the surface
    is {{ H_1.eq }} above the centre of the outlet and has a diameter {{ D_1.eq }}. With no inflow, it falls by
    {{ dH.eq }}, and its diameter becomes {{ D_2.eq }}.
    Keep four significant figures in your working.
  ar: >
    مستودع دائري المسقط ذو جوانب مائلة بميل ثابت، يُفرَّغ إلى الجو عبر مخرج قطره {{ d.eq }} يُعامَل معاملة ثقب صغير
    معامل تصريفه {{ C_d.eq }}. كان السطح الحر في البداية على ارتفاع {{ H_1.eq }} فوق مركز المخرج وقطره {{ D_1.eq }}،
    ثم انخفض بمقدار {{ dH.eq }} فصار قطره {{ D_2.eq }}، دون أن يدخل المستودعَ ماء.
    احتفظ بأربعة أرقام معنوية في الحسابات.
ask:
  k: {en: "the increase of the surface's diameter, in metres per metre of rise", ar: ازدياد قطر السطح بالأمتار لكل متر من الارتفاع}
  D_0: {unit: m, en: the diameter at the level of the outlet's centre, ar: القطر عند منسوب مركز المخرج}
  T: {unit: s, marks: 4, en: the time that the fall takes, ar: الزمن اللازم لهذا الانخفاض}
mistakes:
  - relation: T = 2*(pi*D_1**2/4)*(sqrt(H_1) - sqrt(H_2))/(C_d*a*sqrt(2*g))
    en: The area of the surface shrinks as the level falls
    ar: تتناقص مساحة السطح الحر مع انخفاض المنسوب
  - relation: k = (D_1 - D_2)/(2*dH)
    en: That is the slope of one side; the diameter grows on both
    ar: هذا ميل جانب واحد، والقطر يزداد من الجانبين
figure: sloping-reservoir
examples:
  - given: {D_1: 60, D_2: 48, H_1: 3, dH: 1.2, d: 0.6, C_d: 0.8}
    expect: {k: 10, D_0: 30, T: 1775.43}
