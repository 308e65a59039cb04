title: {en: Two pumps in series and in parallel, ar: مضختان على التوالي وعلى التوازي}
level: 3
draw:
  i: {value: [0, 1, 2, 3, 4, 5, 6]}
  dQ_A: {unit: L/s, range: [10, 15], step: 1}
  H_0A: {unit: m, range: [34, 45], step: 1}
  wider: {unit: L/s, range: [5, 8], step: 1}
  lower: {unit: m, range: [2, 4], step: 1}
  # The pipe is sized for a series duty at this share of pump A's last discharge, where both pumps still work well.
  duty: {range: [0.8, 0.85], step: 0.01}
  flow: {unit: L/s, formula: 6*duty*dQ_A, step: 0.1}
  friction: {unit: m, formula: H_0A*(1 - duty^2) + (H_0A - lower)*(1 - (duty*dQ_A/(dQ_A + wider))^2) - H_st, step: 0.1}
given:
  Q_tab_A: {unit: L/s, print: Q_A, formula: i*dQ_A, step: 1}
  H_tab_A: {unit: m, print: H_A, formula: H_0A*(1 - (i/6)^2), step: 0.1}
  Q_tab_B: {unit: L/s, print: Q_B, formula: i*(dQ_A + wider), step: 1}
  H_tab_B: {unit: m, print: H_B, formula: (H_0A - lower)*(1 - (i/6)^2), step: 0.1}
  H_st: {unit: m, range: [8, 18], step: 0.5}
  l: {unit: m, print: L, formula: friction*pi^2*g*d^5/(32*f*flow^2), step: 20}
  d: {unit: mm, formula: sqrt(4*flow/(pi*2.4)), step: 50}
  f: {range: [0.004, 0.008], step: 0.0005}
symbols:
  q_A: L/s
  q_B: L/s
relations:
  - {law: fanning_resistance, with: {L: l, D: d}}
  - {law: tabulated_head, with: {H: H_A, Q: Q_A, Q_tab: Q_tab_A, H_tab: H_tab_A}, en: pump A alone, ar: المضخة A وحدها}
  - {law: pipeline_system_curve, with: {H: H_A, Q: Q_A}}
  - {law: tabulated_head, with: {H: H_B, Q: Q_B, Q_tab: Q_tab_B, H_tab: H_tab_B}, en: pump B alone, ar: المضخة B وحدها}
  - {law: pipeline_system_curve, with: {H: H_B, Q: Q_B}}
  - {law: tabulated_head, with: {H: h_A, Q: Q_ser, Q_tab: Q_tab_A, H_tab: H_tab_A}, en: pump A in series, ar: المضخة A على التوالي}
  - {law: tabulated_head, with: {H: h_B, Q: Q_ser, Q_tab: Q_tab_B, H_tab: H_tab_B}, en: pump B in series, ar: المضخة B على التوالي}
  - {equation: H_ser = h_A + h_B, en: In series the heads add at one discharge, ar: على التوالي يُجمع السمتان عند التصريف نفسه}
  - {law: pipeline_system_curve, with: {H: H_ser, Q: Q_ser}}
  - {law: tabulated_discharge, with: {H: H_par, Q: q_A, Q_tab: Q_tab_A, H_tab: H_tab_A}, en: pump A in parallel, ar: المضخة A على التوازي}
  - {law: tabulated_discharge, with: {H: H_par, Q: q_B, Q_tab: Q_tab_B, H_tab: H_tab_B}, en: pump B in parallel, ar: المضخة B على التوازي}
  - {equation: Q_par = q_A + q_B, en: In parallel the discharges add at one head, ar: على التوازي يُجمع التصريفان عند السمت نفسه}
  - {law: pipeline_system_curve, with: {H: H_par, Q: Q_par}}
require:
  - max(diff(H_tab_A)) < 0 and max(diff(H_tab_B)) < 0
  - H_tab_A[1] >= H_tab_B[1] + 2
  - Q_tab_B[-1] > Q_tab_A[-1]
  - abs(Q_A/Q_B - 1) >= 0.04 and abs(Q_par/Q_ser - 1) >= 0.04
  - min(q_A, q_B) >= 0.25*Q_par
  - min(h_A, h_B) >= 0.2*H_ser
text:
  en: >
    Two pumps, A and B, with the tabulated characteristics can lift water through one pipe, alone or together.
    The static lift between the two open reservoirs is {{ H_st.eq }}. The pipe has a length {{ l.eq }}, a bore {{ d.eq }} and a
    Fanning friction coefficient {{ f.eq }}, so that {{ math("h_f = 4*f*(L/d)*v^2/(2*g)") }}.
    Count pipe friction only, and neglect the losses in the pumps' connections. Interpolate linearly between the points of each table.
  ar: >
    يبيّن الجدولان خصائص مضختين، A و B، يمكن أن ترفعا الماء عبر أنبوب واحد، منفردتين أو مجتمعتين.
    الارتفاع السكوني بين الخزانين المكشوفين {{ H_st.eq }}. طول الأنبوب {{ l.eq }} وقطره {{ d.eq }} ومعامل احتكاك فانينغ له
    {{ f.eq }}، أي إن {{ math("h_f = 4*f*(L/d)*v^2/(2*g)") }}.
    لا يُحسب من الفواقد إلا الاحتكاك، وتُهمل فواقد وصلات المضختين. يُستعمل الاستكمال الخطي بين نقاط كل جدول.
tables:
  - {title: {en: Pump A, ar: المضخة A}, columns: [Q_tab_A, H_tab_A]}
  - {title: {en: Pump B, ar: المضخة B}, columns: [Q_tab_B, H_tab_B]}
ask:
  Q_A: {unit: L/s, marks: 2, en: the discharge with pump A alone, ar: التصريف عند تشغيل المضخة A وحدها}
  Q_B: {unit: L/s, marks: 2, en: the discharge with pump B alone, ar: التصريف عند تشغيل المضخة B وحدها}
  Q_ser: {unit: L/s, marks: 3, en: the discharge with the pumps in series, ar: التصريف عند وصل المضختين على التوالي}
  H_ser: {unit: m, en: the total head with the pumps in series, ar: السمت الكلي عند وصل المضختين على التوالي}
  Q_par: {unit: L/s, marks: 3, en: the total discharge with the pumps in parallel, ar: التصريف الكلي عند وصل المضختين على التوازي}
  H_par: {unit: m, en: the head with the pumps in parallel, ar: السمت عند وصل المضختين على التوازي}
mistakes:
  - relation: Q_par = Q_A + Q_B
    after: true
    en: "Together the pumps meet a higher head, so each gives less than it does alone"
    ar: تواجه المضختان معاً سمتاً أكبر، فتعطي كل منهما أقل مما تعطيه وحدها
  - relation: H_ser = H_A + H_B
    after: true
    en: "Heads add at the common discharge, not at each pump's own operating point"
    ar: يُجمع السمتان عند التصريف المشترك، لا عند نقطة تشغيل كل مضخة وحدها
figure:
  sketch: pump-curves
  options:
    pumps: [{flow: Q_tab_A, head: H_tab_A, label: $A$}, {flow: Q_tab_B, head: H_tab_B, label: $B$}]
    combined: true
    points: [[Q_A, H_A], [Q_B, H_B], [Q_ser, H_ser], [Q_par, H_par]]
examples:
  - given:
      Q_tab_A: [0, 250, 500, 750, 1000, 1250, 1500]
      H_tab_A: [25, 24.3, 22.2, 18.75, 13.89, 7.66, 0]
      Q_tab_B: [0, 500, 1000, 1500, 2000]
      H_tab_B: [20, 18.25, 15, 8.75, 0]
      H_st: 0
      l: 76.5
      d: 500
      f: 0.01
    expect: {Q_A: 1137.38, Q_B: 1226.43, Q_ser: 1357.31, H_ser: 14.9056, Q_par: 1463.71, H_par: 17.3342}
