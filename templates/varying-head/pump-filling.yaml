title: {en: Filling a tank at constant pump pressure, ar: ملء خزان بمضخة ثابتة الضغط}
level: 2
given:
  D: {unit: m, range: [1.2, 3.0], step: 0.1}
  d: {unit: mm, choose: [40, 50, 60, 65, 70]}
  L: {unit: m, range: [30, 100], step: 5}
  f: {range: [0.007, 0.01], step: 0.0005}
  p: {unit: kPa, range: [40, 100], step: 5}
  h_1: {unit: m, range: [0.4, 1.2], step: 0.1}
  h_2: {unit: m, range: [1.6, 3.2], step: 0.1}
relations:
  - {law: circle_area, en: tank, ar: الخزان}
  - {law: circle_area, with: {A: a, D: d}, en: pipe, ar: الماسورة}
  - {law: hydrostatic_pressure, with: {h: H_p}}
  - law: friction_velocity_heads
  - {law: tank_pipe_discharge, with: {Q: Q_1, H: H_p - h_1}}
  - law: pressure_filling_time
require:
  - h_1 + 0.8 <= h_2 < H_p
text:
  en: >
    A pump holds a constant gauge pressure {{ p.eq }} at the start of a horizontal pipe of length {{ L.eq }} and
    diameter {{ d.eq }}. The pipe enters the base of an open, upright cylindrical tank of diameter {{ D.eq }}, where
    the level rises from {{ h_1.eq }} to {{ h_2.eq }} above the pipe's axis. Count only friction, which takes
    {{ math("4*f*L/d") }} velocity heads, with Fanning's coefficient {{ f.eq }}.
    Keep four significant figures in your working.
  ar: >
    تحافظ مضخة على ضغط قياس ثابت {{ p.eq }} عند بداية ماسورة أفقية طولها {{ L.eq }} وقطرها {{ d.eq }}. تتصل الماسورة
    بأسفل خزان أسطواني رأسي مكشوف قطره {{ D.eq }}، فيرتفع منسوب الماء فيه من {{ h_1.eq }} إلى {{ h_2.eq }} فوق
    محورها. يُحسب فقد الاحتكاك وحده، ونسبته إلى سمت السرعة هي {{ math("4*f*L/d") }}، حيث معامل احتكاك فانينغ
    {{ f.eq }}.
    احتفظ بأربعة أرقام معنوية في الحسابات.
ask:
  H_p: {unit: m, en: the pressure head at the start of the pipe, ar: سمت الضغط عند بداية الماسورة}
  Q_1: {unit: L/s, marks: 2, en: the initial inflow, ar: التصريف الابتدائي الداخل إلى الخزان}
  T: {unit: s, marks: 3, en: the time that the rise takes, ar: الزمن اللازم لهذا الارتفاع}
mistakes:
  - relation: Q_1 = a*sqrt(2*g*H_p/K)
    en: The water already in the tank opposes the pump
    ar: أُغفل السمت المعاكس الناتج عن الماء الموجود في الخزان
figure: pump-filling-tank
examples:
  - given: {D: 1.8, d: 50, L: 30, f: 0.01, p: 45, h_1: 0.9, h_2: 1.8}
    expect: {H_p: 4.58716, Q_1: 3.40894, T: 718.751}
