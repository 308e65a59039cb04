title: {en: Choosing between two pumps, ar: الاختيار بين مضختين}
level: 3
draw:
  i: {value: [0, 1, 2, 3, 4, 5, 6]}
  dQ: {unit: L/s, range: [8, 20], step: 1}
  H_0: {unit: m, range: [33, 40], step: 1}
  taller: {unit: m, choose: [-5, -4, -3, -2.5, 2.5, 3, 4, 5]}
  peak: {range: [0.76, 0.8], step: 0.01}
  better: {choose: [-0.06, -0.05, -0.04, -0.02, 0.02, 0.04, 0.05, 0.06]}
given:
  Q_tab: {unit: L/s, print: Q, formula: i*dQ, step: 1}
  H_tab_A: {unit: m, print: H_A, formula: (H_0 + taller)*(1 - (i/6)^2), step: 0.1}
  eta_tab_A: {unit: "%", print: eta_A, formula: 4*(peak + better)*(i/6)*(1 - i/6), step: 1}
  H_tab_B: {unit: m, print: H_B, formula: (H_0 - taller)*(1 - (i/6)^2), step: 0.1}
  eta_tab_B: {unit: "%", print: eta_B, formula: 4*(peak - better)*(i/6)*(1 - i/6), step: 1}
  H_st: {unit: m, range: [8, 20], step: 0.5}
  l: {unit: m, print: L, range: [200, 800], step: 20}
  d: {unit: mm, choose: [150, 200]}
  f: {range: [0.004, 0.008], step: 0.0005}
symbols:
  eta_A: "%"
  eta_B: "%"
  e_A: kWh/m**3
  e_B: kWh/m**3
relations:
  - {law: fanning_resistance, with: {L: l, D: d}}
  - {law: tabulated_head, with: {H: H_A, Q: Q_A, H_tab: H_tab_A}, en: pump A alone, ar: المضخة A وحدها}
  - {law: pipeline_system_curve, with: {H: H_A, Q: Q_A}}
  - {law: tabulated_efficiency, with: {eta: eta_A, Q: Q_A, eta_tab: eta_tab_A}, <<: &A {en: pump A, ar: المضخة A}}
  - {law: pump_efficiency, with: {eta: eta_A, Q: Q_A, H: H_A, P: P_A}, <<: *A}
  - {law: tabulated_head, with: {H: H_B, Q: Q_B, H_tab: H_tab_B}, en: pump B alone, ar: المضخة B وحدها}
  - {law: pipeline_system_curve, with: {H: H_B, Q: Q_B}}
  - {law: tabulated_efficiency, with: {eta: eta_B, Q: Q_B, eta_tab: eta_tab_B}, <<: &B {en: pump B, ar: المضخة B}}
  - {law: pump_efficiency, with: {eta: eta_B, Q: Q_B, H: H_B, P: P_B}, <<: *B}
  - {equation: e_A = P_A/Q_A, en: Energy per unit volume with pump A, ar: الطاقة لوحدة الحجم بالمضخة A}
  - {equation: e_B = P_B/Q_B, en: Energy per unit volume with pump B, ar: الطاقة لوحدة الحجم بالمضخة B}
  - {equation: "e_best = min(e_A, e_B)", en: The smaller energy per unit volume, ar: الطاقة الأقل لوحدة الحجم}
  - {equation: choice = 1 if e_A < e_B else 2, en: The more economical pump, ar: المضخة الأوفر}
require:
  - eta_A >= 0.4 and eta_B >= 0.4
  - max(e_A, e_B) >= 1.05*e_best
  - abs(H_tab_A[1] - H_tab_B[1]) >= 4
  - abs(max(eta_tab_A) - max(eta_tab_B)) >= 0.025
  - max(Q_A, Q_B) <= 3.2*pi*d^2/4
text:
  en: >
    Either of two pumps, A and B, could lift water through one pipe. The better pump is the one that uses less shaft energy per cubic metre delivered.
    The static lift between the two open reservoirs is {{ H_st.eq }}. The pipe has a length {{ l.eq }}, a bore {{ d.eq }} and a
    Fanning friction coefficient {{ f.eq }}, so that {{ math("h_f = 4*f*(L/d)*v^2/(2*g)") }}.
    Count pipe friction only.
    Interpolate the head and the efficiency linearly between the table's points, and work out the power from them.
  ar: >
    يُراد اختيار إحدى المضختين A و B لرفع الماء عبر أنبوب واحد، وأفضلهما أقلّهما استهلاكاً للطاقة على العمود لكل متر مكعب تضخه.
    الارتفاع السكوني بين الخزانين المكشوفين {{ H_st.eq }}. طول الأنبوب {{ l.eq }} وقطره {{ d.eq }} ومعامل احتكاك فانينغ له
    {{ f.eq }}، أي إن {{ math("h_f = 4*f*(L/d)*v^2/(2*g)") }}.
    لا يُحسب من الفواقد إلا الاحتكاك.
    يُستعمل الاستكمال الخطي بين نقاط الجدول لكل من السمت والكفاءة، ثم تُحسب القدرة منهما.
tables:
  - {title: {en: The two pumps' characteristics, ar: خصائص المضختين}, columns: [Q_tab, H_tab_A, eta_tab_A, H_tab_B, eta_tab_B]}
ask:
  Q_A: {unit: L/s, marks: 2, en: the discharge with pump A, ar: التصريف عند استعمال المضخة A}
  P_A: {unit: kW, en: the shaft power of pump A, ar: قدرة عمود المضخة A}
  Q_B: {unit: L/s, marks: 2, en: the discharge with pump B, ar: التصريف عند استعمال المضخة B}
  P_B: {unit: kW, en: the shaft power of pump B, ar: قدرة عمود المضخة B}
  e_best: {unit: kWh/m**3, print: e_min, en: the energy per cubic metre of the better pump, ar: الطاقة التي تستهلكها أفضل المضختين لكل متر مكعب}
  choice:
    print: n
    en: the better pump
    ar: أفضل المضختين
    options: [{en: pump A, ar: المضخة A}, {en: pump B, ar: المضخة B}]
mistakes:
  - {relation: eta_A = max(eta_tab_A), <<: &peak {en: "Take the efficiency at the operating point, not the best in the table", ar: تؤخذ الكفاءة عند نقطة التشغيل لا أعلى كفاءة في الجدول}}
  - {relation: eta_B = max(eta_tab_B), <<: *peak}
  - {relation: P_A = rho*g*Q_A*H_st/eta_A, <<: &lift {en: The pump overcomes friction as well as the static lift, ar: تتغلب المضخة على الاحتكاك إضافة إلى الارتفاع السكوني}}
  - {relation: P_B = rho*g*Q_B*H_st/eta_B, <<: *lift}
figure:
  sketch: pump-curves
  options:
    pumps: [{head: H_tab_A, efficiency: eta_tab_A, label: $A$}, {head: H_tab_B, efficiency: eta_tab_B, label: $B$}]
    points: [[Q_A, H_A], [Q_B, H_B]]
    efficiencies: [[Q_A, eta_A], [Q_B, eta_B]]
examples:
  - given:
      Q_tab: [0, 6, 12, 18, 24, 30, 36]
      H_tab_A: [22.6, 21.9, 20.3, 17.7, 14.2, 9.7, 3.8]
      eta_tab_A: [0, 32, 74, 86, 85, 66, 28]
      H_tab_B: [16.2, 13.6, 11.9, 11.6, 10.7, 9, 6.4]
      eta_tab_B: [0, 14, 22, 60, 80, 80, 60]
      H_st: 3.2
      l: 21
      d: 100
      f: 0.005
    expect: {Q_A: 32.8109, P_A: 4.63198, Q_B: 34.0821, P_B: 3.64147, e_best: 0.0296789, choice: 2}
