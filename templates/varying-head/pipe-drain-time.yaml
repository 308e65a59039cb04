title: {en: Draining a tank through a pipe, ar: تفريغ خزان عبر ماسورة}
level: 2
given:
  D: {unit: m, range: [0.8, 3.0], step: 0.1}
  d: {unit: mm, choose: [40, 50, 65, 75, 80, 100]}
  L: {unit: m, range: [3, 30], step: 1}
  f: {range: [0.005, 0.01], step: 0.0005}
  H_1: {unit: m, range: [2.0, 4.5], step: 0.1}
  H_2: {unit: m, range: [0.6, 1.8], step: 0.1}
relations:
  - {law: circle_area, en: tank, ar: الخزان}
  - {law: circle_area, with: {A: a, D: d}, en: pipe, ar: الماسورة}
  - law: pipe_velocity_heads
  - {law: tank_pipe_discharge, with: {Q: Q_1, H: H_1}}
  - law: pipe_draining_time
require:
  - H_2 <= H_1 - 0.5
  - D >= 15*d
text:
  en: >
    An open, upright cylindrical tank of diameter {{ D.eq }} drains into the air through a pipe of length
    {{ L.eq }} and diameter {{ d.eq }}. Fanning's coefficient is {{ f.eq }}, so friction takes
    {{ math("4*f*L/d") }} velocity heads. Count also the sharp entry (0.5 of a velocity head) and the velocity head
    at the exit. With no inflow, the level falls from {{ H_1.eq }} to {{ H_2.eq }} above the outlet.
    Keep four significant figures in your working.
  ar: >
    خزان أسطواني رأسي مكشوف قطره {{ D.eq }}، يُفرَّغ إلى الجو عبر ماسورة طولها {{ L.eq }} وقطرها {{ d.eq }}.
    معامل احتكاك فانينغ {{ f.eq }}، أي إن نسبة فقد الاحتكاك إلى سمت السرعة هي {{ math("4*f*L/d") }}. يُحسب أيضاً
    فقد المدخل الحاد (0.5 من سمت السرعة) وسمت السرعة عند المخرج. لا يدخل الخزانَ ماء، فينخفض المنسوب من
    {{ H_1.eq }} إلى {{ H_2.eq }} فوق المخرج.
    احتفظ بأربعة أرقام معنوية في الحسابات.
ask:
  K: {en: the ratio of the head above the outlet to the velocity head in the pipe, ar: نسبة السمت فوق المخرج إلى سمت السرعة في الماسورة}
  Q_1: {unit: L/s, en: the initial discharge, ar: التصريف الابتدائي}
  T: {unit: s, marks: 3, en: the time that the fall takes, ar: الزمن اللازم لهذا الانخفاض}
figure: tank-level-pipe
examples:
  - given: {D: 0.9, d: 50, L: 3.6, f: 0.01, H_1: 2.4, H_2: 1.2}
    expect: {K: 4.38, Q_1: 6.43796, T: 138.924}
