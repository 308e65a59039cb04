title: {en: Peak demands from population, ar: غزارات العقد من عدد السكان}
level: 1
given:
  P_1: {range: [800, 3000], step: 50}
  P_2: {range: [800, 3000], step: 50}
  P_3: {range: [800, 3000], step: 50}
  P_4: {range: [800, 3000], step: 50}
  P_5: {range: [800, 3000], step: 50}
  q_c: {unit: L/day, range: [100, 250], step: 10}
  r: {unit: "%", range: [1, 3.5], step: 0.1}
  n: {choose: [15, 20, 25, 30]}
  Pf_m: {range: [1.05, 1.5], step: 0.05}
  Pf_d: {range: [1.05, 1.3], step: 0.05}
  Pf_h: {range: [1.4, 2.2], step: 0.1}
symbols:
  P_total: {print: P_f_tot}
relations:
  - P = [P_1, P_2, P_3, P_4, P_5]
  - law: compound_growth
  - {equation: P_future = P*G, en: Future population, ar: عدد السكان المستقبلي}
  - {equation: P_total = sum(P_future), en: Future population of the network, ar: عدد السكان المستقبلي في الشبكة كلها}
  - {equation: Q_avg = P_total*q_c, en: Mean demand, ar: الغزارة الوسطية}
  - {equation: Pf = Pf_m*Pf_d*Pf_h, en: Overall peak factor, ar: معامل الذروة الكلي}
  - {equation: q = P_future*q_c*Pf, en: Peak demand of a node, ar: غزارة الذروة للعقدة}
  - {equation: Q_peak = sum(q), en: Continuity at the source, ar: معادلة الاستمرار عند المصدر}
require:
  - Pf <= 4
text:
  en: >
    The table gives today's population at five nodes of a network. It grows at a compound rate of {{ r.eq }} a year
    over a design period of {{ n.eq }} years. One person uses {{ q_c.eq }} on average. The monthly, daily and hourly
    peak factors are {{ Pf_m.eq }}, {{ Pf_d.eq }} and {{ Pf_h.eq }}; each multiplies the peak before it. Do not
    round the populations, and add nothing for leakage or fire.
  ar: >
    يبين الجدول عدد السكان الحالي في خمس عقد من شبكة توزيع. ينمو عدد السكان نمواً مركّباً بمعدل سنوي {{ r.eq }}
    خلال فترة تصميمية عدد سنواتها {{ n.eq }}، ووسطي استهلاك الفرد اليومي {{ q_c.eq }}. معامل الذروة الشهري
    {{ Pf_m.eq }}، واليومي {{ Pf_d.eq }}، والساعي {{ Pf_h.eq }}، ويُضرب كل منها بالذروة التي تسبقه. لا تُقرَّب
    أعداد السكان، ولا تُضاف غزارة للتسرب أو الحريق.
tables:
  - head: {en: Node, ar: العقدة}
    columns: {P: [P_1, P_2, P_3, P_4, P_5]}
ask:
  G: {tolerance: 1 %, en: the ratio of the future population to today's, ar: نسبة عدد السكان المستقبلي إلى الحالي}
  P_future: {print: P_f, marks: 2.5, tolerance: 1 %, en: the population of each node at the end of the period, ar: عدد سكان كل عقدة في نهاية الفترة التصميمية}
  Q_avg: {unit: L/s, en: the future mean demand of the whole network, ar: الغزارة الوسطية المستقبلية للشبكة كلها}
  Pf: {en: the overall peak factor, ar: معامل الذروة الكلي}
  q: {unit: L/s, marks: 2.5, en: the future peak demand of each node, ar: غزارة الذروة المستقبلية لكل عقدة}
  Q_peak: {unit: L/s, en: the future peak flow that leaves the source, ar: غزارة الذروة المستقبلية الخارجة من المصدر}
mistakes:
  - {relation: Pf = Pf_m + Pf_d + Pf_h, en: "Peak factors are multiplied, not added", ar: تُضرب معاملات الذروة ولا تُجمع}
  - {relation: Pf = Pf_h, en: The peak hour falls on the peak day of the peak month, ar: تقع ساعة الذروة في يوم الذروة من شهر الذروة، فتدخل المعاملات الثلاثة}
examples:
  - given: {P_1: 1105, P_2: 2350, P_3: 1085, P_4: 1965, P_5: 1530, q_c: 150, r: 2.4, n: 25, Pf_m: 1.5, Pf_d: 1, Pf_h: 2}
    expect:
      G: 1.80925
      P_future: [1999.22, 4251.74, 1963.04, 3555.18, 2768.15]
      Q_avg: 25.2384
      Pf: 3
      q: [10.4126, 22.1445, 10.2242, 18.5166, 14.4175]
      Q_peak: 75.7153
