title: {en: Emptying after the supply is cut, ar: تفريغ خزان بعد قطع التغذية}
level: 2
given:
  D: {unit: m, range: [0.8, 1.6], step: 0.1}
  d: {unit: mm, choose: [25, 28, 30, 32]}
  L: {unit: m, range: [2.5, 5], step: 0.5}
  f: {range: [0.007, 0.01], step: 0.0005}
  z: {unit: m, range: [1.0, 2.2], step: 0.1}
  Q_0: {unit: L/s, range: [1.6, 2.8], step: 0.1}
relations:
  - {law: circle_area, en: tank, ar: الخزان}
  - {law: circle_area, with: {A: a, D: d}, en: pipe, ar: الماسورة}
  - law: pipe_velocity_heads
  - {law: tank_pipe_discharge, with: {Q: Q_0, H: H_1}, en: the outflow equals the supply, ar: التصريف الخارج يساوي التغذية}
  - {law: head_above_outlet, with: {H: H_1, y: y_1}}
  - {law: pipe_draining_time, with: {H_2: z}}
require:
  - 0.8 <= y_1 <= 4
  - L >= z
text:
  en: >
    A steady supply {{ Q_0.eq }} keeps the level constant in an open, upright cylindrical tank of diameter {{ D.eq }}.
    Its drain pipe, of length {{ L.eq }} and diameter {{ d.eq }}, runs full and ends in the air {{ z.eq }} below the
    floor. Fanning's coefficient is {{ f.eq }}, so friction takes {{ math("4*f*L/d") }} velocity heads. Count also the
    sharp entry (0.5 of a velocity head) and the velocity head at the exit. The supply is then shut off.
    Keep four significant figures in your working.
  ar: >
    يُغذّى خزان أسطواني رأسي مكشوف قطره {{ D.eq }} بتصريف ثابت {{ Q_0.eq }} فيستقر منسوب الماء فيه. للخزان ماسورة
    صرف طولها {{ L.eq }} وقطرها {{ d.eq }}، تبقى ممتلئة وتصب في الجو أسفل قاعه بمقدار {{ z.eq }}. معامل احتكاك فانينغ
    {{ f.eq }}، أي إن نسبة فقد الاحتكاك إلى سمت السرعة هي {{ math("4*f*L/d") }}. يُحسب أيضاً فقد المدخل الحاد
    (0.5 من سمت السرعة) وسمت السرعة عند المخرج. ثم تُقطع التغذية.
    احتفظ بأربعة أرقام معنوية في الحسابات.
ask:
  K: {en: the ratio of the head above the outlet to the velocity head in the pipe, ar: نسبة السمت فوق المخرج إلى سمت السرعة في الماسورة}
  H_1: {unit: m, marks: 2, en: the steady head above the outlet, ar: السمت المستقر فوق المخرج}
  y_1: {unit: m, en: the steady depth in the tank, ar: العمق المستقر للماء في الخزان}
  T: {unit: s, marks: 3, en: the time to empty the tank after the shut-off, ar: زمن تفريغ الخزان تماماً بعد قطع التغذية}
mistakes:
  - relation: T = 2*A*sqrt(K)*sqrt(H_1)/(a*sqrt(2*g))
    en: The head above the outlet is not zero when the tank runs dry
    ar: لا ينعدم السمت فوق المخرج عند فراغ الخزان
figure: tank-falling-pipe
examples:
  - given: {D: 1, d: 25, L: 3, f: 0.01, z: 2, Q_0: 2}
    expect: {K: 6.3, H_1: 5.33042, y_1: 3.33042, T: 1622.11}
