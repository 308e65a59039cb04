title: {en: Isolation valves of a street grid, ar: صمامات القطع في شبكة حلقية}
level: 1
given:
  m: {range: [1, 7], step: 1, min: 1}
  n: {range: [2, 9], step: 1, min: 1}
relations:
  - equation: n_2 = 3
    en: "Nodes of two pipes: the corners, but for the feeder's"
    ar: "عقد الأنبوبين: الزوايا عدا زاوية التغذية"
  - equation: n_3 = 2*(m - 1) + 2*(n - 1) + 1
    en: "Nodes of three pipes: along the sides, and the feeder's corner"
    ar: "عقد الأنابيب الثلاثة: عقد الأضلاع وزاوية التغذية"
  - equation: n_4 = (m - 1)*(n - 1)
    en: "Nodes of four pipes: inside the grid"
    ar: "عقد الأنابيب الأربعة: العقد الداخلية"
  - equation: n_valves = (2 - 1)*n_2 + (3 - 1)*n_3 + (4 - 1)*n_4
    en: One valve fewer than the pipes at each node
    ar: صمامات كل عقدة أقل من أنابيبها بواحد
require:
  - m == round(m) and n == round(n)
text:
  en: >
    A grid of mains forms loops in rows and columns: the number of rows is {{ m.eq }} and of columns {{ n.eq }}.
    The feeder joins it at one corner, and counts as a pipe there. Each node of the grid gets one isolation valve
    fewer than the pipes that meet at it. Count no valve at the feeder's far end.
  ar: >
    تشكّل أنابيب شبكة توزيع حلقاتٍ مرتبة في صفوف عددها {{ m.eq }} وأعمدة عددها {{ n.eq }}. يتصل أنبوب التغذية
    بإحدى زوايا الشبكة ويُعدّ من أنابيب تلك العقدة. تُركَّب في كل عقدة صمامات قطع عددها أقل بواحد من عدد الأنابيب
    الملتقية فيها، ولا يُحسب صمام عند الطرف الآخر لأنبوب التغذية.
ask:
  n_2: {tolerance: exact, en: the number of nodes where two pipes meet, ar: عدد العقد التي يلتقي فيها أنبوبان}
  n_3: {tolerance: exact, en: the number of nodes where three pipes meet, ar: عدد العقد التي تلتقي فيها ثلاثة أنابيب}
  n_4: {tolerance: exact, en: the number of nodes where four pipes meet, ar: عدد العقد التي تلتقي فيها أربعة أنابيب}
  n_valves: {marks: 2, tolerance: exact, en: the number of isolation valves, ar: عدد صمامات القطع}
mistakes:
  - {relation: n_valves = 2*n_2 + 3*n_3 + 4*n_4, en: One pipe at each node has no valve, ar: يبقى في كل عقدة أنبوب واحد دون صمام}
  - {relation: n_valves = 4 + 2*(n_3 - 1) + 3*n_4, en: The feeder is one of the pipes at its corner, ar: أنبوب التغذية هو أحد أنابيب العقدة التي يتصل بها}
figure: street-grid
examples:
  - given: {m: 2, n: 3}
    expect: {n_2: 3, n_3: 7, n_4: 2, n_valves: 23}
