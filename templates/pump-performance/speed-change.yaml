title: {en: A pump at a new speed, ar: تغيير سرعة مضخة في منظومة}
level: 3
draw:
  i: {value: [0, 1, 2, 3, 4, 5, 6]}
  dQ: {unit: L/s, range: [8, 20], step: 1}
  H_0: {unit: m, range: [28, 45], step: 1}
  peak: {range: [0.7, 0.86], step: 0.01}
given:
  Q_tab: {unit: L/s, formula: i*dQ, step: 1}
  H_tab: {unit: m, formula: H_0*(1 - (i/6)^2), step: 0.1}
  eta_tab: {unit: "%", print: eta, formula: 4*peak*(i/6)*(1 - i/6), step: 1}
  N_1: {unit: rpm, range: [1300, 1450], step: 50}
  N_2: {unit: rpm, range: [1550, 1750], step: 50}
  H_st: {unit: m, range: [8, 20], step: 0.5}
  l: {unit: m, print: L, range: [200, 800], step: 20}
  d: {unit: mm, choose: [150, 200]}
  f: {range: [0.004, 0.008], step: 0.0005}
symbols:
  Q_new: {unit: L/s, print: Q′}
  H_new: {unit: m, print: H′}
  eta_1: "%"
relations:
  - {law: fanning_resistance, with: {L: l, D: d}}
  - {law: tabulated_head, with: {H: H_1, Q: Q_1}}
  - {law: pipeline_system_curve, with: {H: H_1, Q: Q_1}}
  - {law: tabulated_efficiency, with: {eta: eta_1, Q: Q_1}, <<: &before {en: first speed, ar: السرعة الأولى}}
  - {law: pump_efficiency, with: {eta: eta_1, Q: Q_1, H: H_1, P: P_1}, <<: *before}
  - {law: pump_speed_discharge, with: {Q_2: Q_new, Q_1: Q_tab}, <<: &table {en: each point of the table, ar: لكل نقطة من الجدول}}
  - {law: pump_speed_head, with: {H_2: H_new, H_1: H_tab}, <<: *table}
  - {law: tabulated_head, with: {H: H_2, Q: Q_2, Q_tab: Q_new, H_tab: H_new}}
  - {law: pipeline_system_curve, with: {H: H_2, Q: Q_2}}
  - {law: tabulated_efficiency, with: {eta: eta_2, Q: Q_2, Q_tab: Q_new}, <<: &after {en: new speed, ar: السرعة الجديدة}}
  - {law: pump_efficiency, with: {eta: eta_2, Q: Q_2, H: H_2, P: P_2}, <<: *after}
require:
  - eta_1 >= 0.5 and eta_2 >= 0.5
  - Q_2 <= 3.5*pi*d^2/4
text:
  en: >
    A pump, tabulated at {{ N_1.eq }}, lifts water through one pipe. Its speed is then changed to {{ N_2.eq }}; corresponding points
    keep their efficiency.
    The static lift between the two open reservoirs is {{ H_st.eq }}. The pipe has a length {{ l.eq }}, a bore {{ d.eq }} and a
    Fanning friction coefficient {{ f.eq }}, so that {{ math("h_f = 4*f*(L/d)*v^2/(2*g)") }}.
    Count pipe friction only.
    Interpolate the head and the efficiency linearly between the table's points, and work out the power from them.
  ar: >
    ترفع مضخةٌ الماء عبر أنبوب واحد، ويبيّن الجدول خصائصها عند السرعة {{ N_1.eq }}. تُغيَّر سرعتها بعد ذلك إلى {{ N_2.eq }}، وتبقى الكفاءة
    واحدة في النقاط المتناظرة.
    الارتفاع السكوني بين الخزانين المكشوفين {{ H_st.eq }}. طول الأنبوب {{ l.eq }} وقطره {{ d.eq }} ومعامل احتكاك فانينغ له
    {{ f.eq }}، أي إن {{ math("h_f = 4*f*(L/d)*v^2/(2*g)") }}.
    لا يُحسب من الفواقد إلا الاحتكاك.
    يُستعمل الاستكمال الخطي بين نقاط الجدول لكل من السمت والكفاءة، ثم تُحسب القدرة منهما.
tables:
  - {title: {en: The pump at its first speed, ar: خصائص المضخة عند السرعة الأولى}, columns: [Q_tab, H_tab, eta_tab]}
ask:
  Q_1: {unit: L/s, marks: 3, en: the discharge at the first speed, ar: التصريف عند السرعة الأولى}
  P_1: {unit: kW, en: the shaft power at the first speed, ar: قدرة العمود عند السرعة الأولى}
  Q_2: {unit: L/s, marks: 3, en: the discharge at the new speed, ar: التصريف عند السرعة الجديدة}
  H_2: {unit: m, en: the head at the new speed, ar: السمت عند السرعة الجديدة}
  eta_2: {unit: "%", en: the efficiency at the new speed, ar: الكفاءة عند السرعة الجديدة}
  P_2: {unit: kW, en: the shaft power at the new speed, ar: قدرة العمود عند السرعة الجديدة}
mistakes:
  - relation: Q_2 = Q_1*N_2/N_1
    after: true
    en: With a static lift the two operating points do not correspond; scale the table and find the crossing again
    ar: بوجود ارتفاع سكوني لا تكون نقطتا التشغيل متناظرتين؛ حوّل الجدول إلى السرعة الجديدة ثم أوجد التقاطع من جديد
figure:
  sketch: pump-curves
  options:
    pumps: [{label: ~N_1, efficiency: eta_tab}, {flow: Q_new, head: H_new, label: ~N_2, efficiency: eta_tab}]
    points: [[Q_1, H_1], [Q_2, H_2]]
    efficiencies: [[Q_1, eta_1], [Q_2, eta_2]]
examples:
  - given:
      Q_tab: [0, 6.3889, 12.7778, 19.1667, 25.5556, 31.9444]
      H_tab: [17, 16, 13.5, 10.5, 6.6, 2]
      eta_tab: [0, 49.5, 61, 63.5, 53, 10]
      N_1: 1350
      N_2: 1450
      H_st: 8
      l: 800
      d: 150
      f: 0.004
    expect: {Q_1: 16.4574, P_1: 3.04387, Q_2: 18.889, H_2: 12.9693, eta_2: 62.8816, P_2: 3.82182}
