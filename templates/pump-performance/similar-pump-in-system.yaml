title: {en: A larger pump in the same system, ar: مضخة أكبر في المنظومة نفسها}
level: 3
draw:
  i: {value: [0, 1, 2, 3, 4, 5, 6]}
  dQ: {unit: L/s, range: [8, 20], step: 1}
  H_0: {unit: m, range: [28, 45], step: 1}
  peak: {range: [0.7, 0.86], step: 0.01}
  duty: {range: [3.1, 4.6], step: 0.1}
given:
  Q_tab: {unit: L/s, formula: i*dQ, step: 1}
  H_tab: {unit: m, formula: H_0*(1 - (i/6)^2), step: 0.1}
  eta_tab: {unit: "%", print: eta, formula: 4*peak*(i/6)*(1 - i/6), step: 1}
  D_1: {unit: mm, range: [300, 330], step: 5}
  D_2: {unit: mm, range: [345, 390], step: 5}
  H_st: {unit: m, range: [6, 15], step: 0.5}
  Q_1: {unit: L/s, formula: duty*dQ, step: 1}
symbols:
  Q_new: {unit: L/s, print: Q′}
  H_new: {unit: m, print: H′}
  eta_1: "%"
relations:
  - {law: tabulated_head, with: {H: H_1, Q: Q_1}, <<: &first {en: the first pump, ar: المضخة الأولى}}
  - {law: pipeline_system_curve, with: {H: H_1, Q: Q_1}}
  - {law: tabulated_efficiency, with: {eta: eta_1, Q: Q_1}, <<: *first}
  - {law: pump_efficiency, with: {eta: eta_1, Q: Q_1, H: H_1, P: P_1}, <<: *first}
  - {equation: s = D_2/D_1, en: Ratio of the sizes, ar: نسبة القطرين}
  - {equation: Q_new = s^3*Q_tab, en: Similarity law for discharge at one speed, ar: قانون التشابه للتصريف عند ثبات السرعة}
  - {equation: H_new = s^2*H_tab, en: Similarity law for head at one speed, ar: قانون التشابه للسمت عند ثبات السرعة}
  - {law: tabulated_head, with: {H: H_2, Q: Q_2, Q_tab: Q_new, H_tab: H_new}}
  - {law: pipeline_system_curve, with: {H: H_2, Q: Q_2}}
  - {law: tabulated_efficiency, with: {eta: eta_2, Q: Q_2, Q_tab: Q_new}, <<: &larger {en: the larger pump, ar: المضخة الكبرى}}
  - {law: pump_efficiency, with: {eta: eta_2, Q: Q_2, H: H_2, P: P_2}, <<: *larger}
require:
  - H_1 >= 1.4*H_st
  - eta_1 >= 0.4 and eta_2 >= 0.4
text:
  en: >
    A pump with the tabulated characteristic and an impeller of diameter {{ D_1.eq }} delivers {{ Q_1.eq }} of water in a system with a static
    lift {{ H_st.eq }}. The system curve is {{ math("H = H_st + K*Q^2") }}. The pump is replaced by a geometrically similar one, with an impeller of
    diameter {{ D_2.eq }}, running at the same speed. Corresponding points have the same efficiency.
    Interpolate the head and the efficiency linearly between the table's points, and work out the power from them.
  ar: >
    يبيّن الجدول خصائص مضخة قطر عجلتها {{ D_1.eq }}، وهي تعطي تصريفاً من الماء قدره {{ Q_1.eq }} في منظومة ارتفاعها السكوني {{ H_st.eq }} ومنحناها
    {{ math("H = H_st + K*Q^2") }}. تحل محلها مضخة مشابهة لها هندسياً قطر عجلتها {{ D_2.eq }} وتدور بالسرعة نفسها، والكفاءة واحدة في النقاط المتناظرة.
    يُستعمل الاستكمال الخطي بين نقاط الجدول لكل من السمت والكفاءة، ثم تُحسب القدرة منهما.
tables:
  - {title: {en: The first pump, ar: خصائص المضخة الأولى}, columns: [Q_tab, H_tab, eta_tab]}
ask:
  K: {unit: s**2/m**5, marks: 2, en: the system resistance, ar: مقاومة المنظومة}
  P_1: {unit: kW, en: the shaft power of the first pump, ar: قدرة عمود المضخة الأولى}
  Q_2: {unit: L/s, marks: 3, en: the discharge of the larger pump, ar: تصريف المضخة الكبرى}
  H_2: {unit: m, en: the head of the larger pump, ar: سمت المضخة الكبرى}
  eta_2: {unit: "%", en: the efficiency of the larger pump, ar: كفاءة المضخة الكبرى}
  P_2: {unit: kW, en: the shaft power of the larger pump, ar: قدرة عمود المضخة الكبرى}
mistakes:
  - relation: Q_2 = s^3*Q_1
    after: true
    en: The two operating points do not correspond; scale the table and find the crossing again
    ar: نقطتا التشغيل غير متناظرتين؛ حوّل الجدول إلى المضخة الكبرى ثم أوجد التقاطع من جديد
  - {relation: K = H_1/Q_1^2, en: Only the head above the static lift is spent on resistance, ar: لا يُصرف على المقاومة إلا ما زاد من السمت على الارتفاع السكوني}
figure:
  sketch: pump-curves
  options:
    pumps: [{label: ~D_1, efficiency: eta_tab}, {flow: Q_new, head: H_new, label: ~D_2, efficiency: eta_tab}]
    points: [[Q_1, H_1], [Q_2, H_2]]
    efficiencies: [[Q_1, eta_1], [Q_2, eta_2]]
examples:
  - given:
      Q_tab: [0, 100, 150, 200, 250, 300]
      H_tab: [40, 37.5, 33, 27.5, 20, 12]
      eta_tab: [0, 73, 82, 81, 71, 48]
      D_1: 500
      D_2: 562
      H_st: 10
      Q_1: 220
    expect: {K: 299.587, P_1: 68.67, Q_2: 285.908, H_2: 34.4892, eta_2: 80.7323, P_2: 119.82}
