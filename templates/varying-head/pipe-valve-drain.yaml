title: {en: Emptying a tank through a pipe and valve, ar: تفريغ خزان عبر ماسورة وصمام}
level: 2
given:
  B_1: {unit: m, range: [2.0, 4.5], step: 0.1}
  B_2: {unit: m, range: [1.0, 2.0], step: 0.1}
  y_1: {unit: m, range: [0.8, 2.0], step: 0.1}
  z: {unit: m, range: [0.5, 2.0], step: 0.1}
  d: {unit: mm, choose: [40, 50, 65, 75, 80]}
  L: {unit: m, range: [3, 10], step: 0.5}
  f: {range: [0.006, 0.01], step: 0.0005}
  K_v: {range: [0.5, 4.0], step: 0.5}
relations:
  - {equation: A = B_1*B_2, en: Plan area of the tank, ar: مساحة المقطع الأفقي للخزان}
  - {law: circle_area, with: {A: a, D: d}, en: pipe, ar: الماسورة}
  - equation: K = 0.5 + 4*f*L/d + K_v + 1
    en: Entry, friction, valve and exit, in velocity heads
    ar: حدود المدخل والاحتكاك والصمام والمخرج منسوبة إلى سمت السرعة
  - {law: head_above_outlet, with: {H: H_1, y: y_1}}
  - {equation: H_2 = z, en: Head left as the tank runs dry, ar: السمت المتبقي لحظة فراغ الخزان}
  - law: pipe_draining_time
require:
  - L >= z
  - B_2 < B_1
text:
  en: >
    An open rectangular tank, {{ B_1.eq }} by {{ B_2.eq }} in plan, holds water to a depth {{ y_1.eq }}. It is emptied
    through a pipe of length {{ L.eq }} and diameter {{ d.eq }}, which runs full and ends in the air {{ z.eq }} below
    the floor. Fanning's coefficient is {{ f.eq }}, so friction takes {{ math("4*f*L/d") }} velocity heads. Count also
    a valve with a loss coefficient {{ K_v.eq }}, the sharp entry (0.5) and the velocity head at the exit.
    Keep four significant figures in your working.
  ar: >
    خزان مستطيل مكشوف طوله {{ B_1.eq }} وعرضه {{ B_2.eq }} وعمق الماء فيه {{ y_1.eq }}. يُفرَّغ عبر ماسورة طولها
    {{ L.eq }} وقطرها {{ d.eq }}، تبقى ممتلئة وتصب في الجو أسفل قاعه بمقدار {{ z.eq }}. معامل احتكاك فانينغ
    {{ f.eq }}، أي إن نسبة فقد الاحتكاك إلى سمت السرعة هي {{ math("4*f*L/d") }}. يُحسب أيضاً فقد صمام معامله
    {{ K_v.eq }}، وفقد المدخل الحاد ومعامله 0.5، وسمت السرعة عند المخرج.
    احتفظ بأربعة أرقام معنوية في الحسابات.
ask:
  K: {en: the ratio of the head above the outlet to the velocity head in the pipe, ar: نسبة السمت فوق المخرج إلى سمت السرعة في الماسورة}
  H_1: {unit: m, en: the initial head above the outlet, ar: السمت الابتدائي فوق المخرج}
  T: {unit: s, marks: 3, en: the time to empty the tank, ar: زمن تفريغ الخزان تفريغاً تاماً}
mistakes:
  - relation: T = 2*A*sqrt(K)*sqrt(y_1)/(a*sqrt(2*g))
    en: The limits of the integral are heads above the outlet, not depths in the tank
    ar: حدّا التكامل سمتان مقيسان من المخرج لا عمقان في الخزان
  - {relation: H_2 = 0, en: The head above the outlet is not zero when the tank runs dry, ar: لا ينعدم السمت فوق المخرج عند فراغ الخزان}
  - {relation: K = 1.5 + 4*f*L/d, en: The valve was left out, ar: أُغفل فقد الصمام}
  - relation: K = 1.5 + K_v + f*L/d
    en: f is Fanning's coefficient, so the friction term has a factor 4
    ar: المعامل f هو معامل فانينغ، فيدخل العامل 4 في حد الاحتكاك
figure: {sketch: tank-falling-pipe, options: {fitting: valve}}
examples:
  - given: {B_1: 3.6, B_2: 1.2, y_1: 1.2, z: 0.9, d: 50, L: 3.6, f: 0.009, K_v: 1.5}
    expect: {K: 5.592, H_1: 2.1, T: 1175.66}
