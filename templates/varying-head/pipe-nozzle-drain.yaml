title: {en: Draining through a pipe and nozzle, ar: تفريغ خزان عبر ماسورة تنتهي بفوهة}
level: 2
given:
  D: {unit: m, range: [0.6, 1.5], step: 0.1}
  d: {unit: mm, choose: [25, 30, 32, 40]}
  L: {unit: m, range: [2.5, 8], step: 0.5}
  f: {range: [0.006, 0.01], step: 0.0005}
  d_n: {unit: mm, range: [10, 20], step: 1}
  C_d: {range: [0.95, 0.99], step: 0.01}
  z: {unit: m, range: [0.8, 2.2], step: 0.1}
  y_1: {unit: m, range: [1.0, 2.0], step: 0.1}
  y_2: {unit: m, range: [0.2, 0.8], step: 0.1}
relations:
  - {law: circle_area, en: tank, ar: الخزان}
  - {law: circle_area, with: {A: a_n, D: d_n}, en: nozzle, ar: الفوهة}
  - equation: K_n = 1/C_d**2 + (4*f*L/d)*(d_n/d)**4
    en: Nozzle and friction, in velocity heads of the jet
    ar: حدّا الفوهة والاحتكاك منسوبين إلى سمت سرعة النفث
    note:
      en: By continuity, the velocity head in the pipe is that of the jet times the fourth power of the ratio of the diameters.
      ar: من معادلة الاستمرار، سمت السرعة في الماسورة يساوي سمت سرعة النفث مضروباً في نسبة القطرين مرفوعة إلى القوة الرابعة.
  - {law: head_above_outlet, with: {H: H_1, y: y_1}, en: at the start, ar: في البداية}
  - {law: head_above_outlet, with: {H: H_2, y: y_2}, en: at the end, ar: في النهاية}
  - {law: tank_pipe_discharge, with: {Q: Q_1, a: a_n, H: H_1, K: K_n}}
  - {law: pipe_draining_time, with: {a: a_n, K: K_n}}
require:
  - 0.35 <= d_n/d <= 0.7
  - y_2 <= y_1 - 0.5
  - L >= z
text:
  en: >
    An open, upright cylindrical tank of diameter {{ D.eq }} drains through a pipe of length {{ L.eq }} and diameter
    {{ d.eq }}, with a rounded, loss-free entry. Fanning's coefficient is {{ f.eq }}, so friction takes
    {{ math("4*f*L/d") }} velocity heads of the pipe. The pipe ends in the air, {{ z.eq }} below the floor, in a
    nozzle of diameter {{ d_n.eq }} whose jet does not contract. Its discharge coefficient {{ C_d.eq }} is based on
    the total head at its inlet. With no inflow, the depth in the tank falls from {{ y_1.eq }} to {{ y_2.eq }}.
    Keep four significant figures in your working.
  ar: >
    خزان أسطواني رأسي مكشوف قطره {{ D.eq }}، يُفرَّغ عبر ماسورة طولها {{ L.eq }} وقطرها {{ d.eq }}، مدخلها مستدير
    الحواف لا فقد فيه. معامل احتكاك فانينغ {{ f.eq }}، أي إن نسبة فقد الاحتكاك إلى سمت السرعة في الماسورة هي
    {{ math("4*f*L/d") }}. تنتهي الماسورة أسفل القاع بمقدار {{ z.eq }} بفوهة قطرها {{ d_n.eq }} يخرج نفثها إلى الجو
    دون انكماش، ومعامل تصريفها {{ C_d.eq }} منسوب إلى السمت الكلي عند مدخلها. لا يدخل الخزانَ ماء، فينخفض العمق فيه
    من {{ y_1.eq }} إلى {{ y_2.eq }}.
    احتفظ بأربعة أرقام معنوية في الحسابات.
ask:
  K_n: {marks: 2, en: the ratio of the head above the nozzle to the velocity head of the jet, ar: نسبة السمت فوق الفوهة إلى سمت سرعة النفث}
  Q_1: {unit: L/s, en: the initial discharge, ar: التصريف الابتدائي}
  T: {unit: s, marks: 3, en: the time that the fall takes, ar: الزمن اللازم لهذا الانخفاض}
mistakes:
  - relation: K_n = 1/C_d**2 + 4*f*L/d
    en: Friction goes with the velocity in the pipe, not with that of the jet
    ar: يُحسب الاحتكاك بالسرعة في الماسورة لا بسرعة النفث
  - relation: K_n = 1/C_d**2 + (4*f*L/d)*(d_n/d)**2
    en: Velocity heads go with the square of the ratio of the velocities
    ar: نسبة سمتي السرعة هي مربع نسبة السرعتين
figure: {sketch: tank-falling-pipe, options: {fitting: nozzle}}
examples:
  - given: {D: 0.9, d: 25, L: 2.4, f: 0.008, d_n: 12, C_d: 0.98, z: 1.8, y_1: 1.2, y_2: 0.3}
    expect: {K_n: 1.20431, Q_1: 0.790667, T: 788.542}
