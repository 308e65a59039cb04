title: {en: The speed for best efficiency, ar: سرعة التشغيل عند الكفاءة القصوى}
level: 3
draw:
  i: {value: [1, 2, 3, 4, 5]}
  dQ: {unit: L/s, range: [8, 20], step: 1}
  H_0: {unit: m, range: [28, 45], step: 1}
  peak: {range: [0.7, 0.86], step: 0.01}
  # The system is sized for this ratio of speeds, with a share of static lift at which the listed mistake shows.
  ratio: {choose: [0.8, 0.82, 0.84, 0.86, 1.1, 1.11, 1.12, 1.14]}
  flow: {unit: L/s, formula: 3*ratio*dQ, step: 0.1}
  head: {unit: m, formula: 0.75*H_0*ratio^2, step: 0.1}
given:
  Q_tab: {unit: L/s, formula: i*dQ, step: 1}
  H_tab: {unit: m, formula: H_0*(1 - (i/6)^2), step: 0.1}
  P_tab: {unit: kW, formula: rho*g*Q_tab*H_tab/(4*peak*(i/6)*(1 - i/6)), step: 0.1}
  N_1: {unit: rpm, range: [1400, 1500], step: 25}
  H_st: {unit: m, formula: (ratio - 0.34)*head, step: 0.5}
  l: {unit: m, print: L, formula: ((head - H_st)*pi^2*g*d^4/(8*flow^2) - 1)*d/(4*f), step: 10}
  d: {unit: mm, formula: sqrt(4*flow/(pi*1.7)), step: 25}
  f: {range: [0.004, 0.008], step: 0.0005}
  l_s: {unit: m, print: L_s, range: [6, 14], step: 1}
  z_s: {unit: m, range: [1.5, 4], step: 0.1}
symbols:
  eta_tab: "%"
  Q_b: L/s
relations:
  - {law: pump_efficiency, with: {eta: eta_tab, Q: Q_tab, H: H_tab, P: P_tab}, en: each point of the table, ar: لكل نقطة من الجدول}
  - {law: pipeline_resistance_with_fittings, with: {L: l, D: d, K_m: 1}}
  - {law: tabulated_head, with: {H: H_1, Q: Q_1}}
  - {law: pipeline_system_curve, with: {H: H_1, Q: Q_1}}
  - {law: tabulated_efficiency, with: {eta: eta_1, Q: Q_1}}
  - {equation: b = argmax(eta_tab), en: The table's point of best efficiency, ar: نقطة الكفاءة القصوى في الجدول}
  - {equation: "eta_max = eta_tab[b]", en: Best efficiency, ar: الكفاءة القصوى}
  - {equation: "Q_b = Q_tab[b]", en: Discharge at best efficiency, ar: التصريف عند الكفاءة القصوى}
  - {equation: "H_b = H_tab[b]", en: Head at best efficiency, ar: السمت عند الكفاءة القصوى}
  - {law: pump_affinity_parabola, with: {H_1: H_b, Q_1: Q_b}}
  - {law: pipeline_system_curve, with: {H: H_2, Q: Q_2}}
  - {law: pump_speed_discharge, with: {Q_1: Q_b}}
  - {law: continuity, with: {v: v_2, Q: Q_2, D: d}}
  - {equation: h_ls = (4*f*l_s/d + 1)*v_2^2/(2*g), en: Suction friction and velocity head, ar: احتكاك أنبوب السحب وسمت السرعة}
  - {law: pump_suction_head, with: {z: z_s, h: h_ls}}
require:
  - eta_max < 0.95
  - H_b/Q_b^2 > K
  - 0.6 <= N_2/N_1 <= 1.4
  - abs(N_2/N_1 - 1) >= 0.04
  - abs(N_1*Q_b/(Q_1*N_2) - 1) >= 0.045
  - H_s <= 7.5
  - 1.2 <= v_2 <= 3.5
text:
  en: >
    A pump's test at {{ N_1.eq }} gave the tabulated heads and shaft powers. The pump lifts water through a pipe of one bore.
    The static lift between the two open reservoirs is {{ H_st.eq }}. The pipe has a length {{ l.eq }}, a bore {{ d.eq }} and a
    Fanning friction coefficient {{ f.eq }}, so that {{ math("h_f = 4*f*(L/d)*v^2/(2*g)") }}.
    Of this length, {{ l_s.eq }} is on the suction side, and the pump's inlet is {{ z_s.eq }} above the sump's surface. Count friction and the
    velocity head at the exit, but no other loss. Work out the efficiency at the table's points, then interpolate head and efficiency linearly.
    Take the best of these points as the best-efficiency point; corresponding points keep their efficiency.
  ar: >
    يبيّن الجدول السمت وقدرة العمود لمضخة اختُبرت عند السرعة {{ N_1.eq }}، وهي ترفع الماء عبر أنبوب ثابت القطر.
    الارتفاع السكوني بين الخزانين المكشوفين {{ H_st.eq }}. طول الأنبوب {{ l.eq }} وقطره {{ d.eq }} ومعامل احتكاك فانينغ له
    {{ f.eq }}، أي إن {{ math("h_f = 4*f*(L/d)*v^2/(2*g)") }}.
    يقع في جهة السحب جزء منه طوله {{ l_s.eq }}، ويعلو مدخل المضخة سطح ماء حوض السحب بمقدار {{ z_s.eq }}. يُحسب فاقد الاحتكاك وسمت السرعة عند
    مخرج الأنبوب، وتُهمل بقية الفواقد. تُحسب الكفاءة عند نقاط الجدول أولاً، ثم يُستعمل الاستكمال الخطي للسمت والكفاءة. نقطة الكفاءة القصوى هي
    أعلى نقاط الجدول كفاءةً، وتبقى الكفاءة واحدة في النقاط المتناظرة.
tables:
  - {title: {en: The pump's test, ar: نتائج اختبار المضخة}, columns: [Q_tab, H_tab, P_tab]}
ask:
  Q_1: {unit: L/s, marks: 3, en: the discharge at the test speed, ar: التصريف عند سرعة الاختبار}
  eta_1: {unit: "%", en: the efficiency at the operating point at the test speed, ar: الكفاءة عند نقطة التشغيل بسرعة الاختبار}
  eta_max: {unit: "%", en: the best tabulated efficiency, ar: أعلى كفاءة في نقاط الجدول}
  Q_2: {unit: L/s, guess: 50, marks: 2, en: the discharge in this system when the speed is set for best efficiency, ar: التصريف في هذه المنظومة عند ضبط السرعة لتحقيق الكفاءة القصوى}
  N_2: {unit: rpm, en: the speed for best efficiency in this system, ar: السرعة التي تحقق الكفاءة القصوى في هذه المنظومة}
  H_s:
    unit: m
    marks: 2
    en: the total suction head (the vacuum at the pump's inlet) at the speed for best efficiency
    ar: سمت السحب الكلي (التفريغ عند مدخل المضخة) عند سرعة الكفاءة القصوى
mistakes:
  - relation: N_2 = N_1*Q_b/Q_1
    en: The present operating point does not correspond to the best one; use the parabola through the best point
    ar: نقطة التشغيل الحالية لا تناظر نقطة الكفاءة القصوى؛ استعمل القطع المكافئ المار بنقطة الكفاءة القصوى
  - {relation: h_ls = (4*f*l_s/d)*v_2^2/(2*g), en: The velocity head also lowers the pressure at the pump's inlet, ar: يخفض سمت السرعة أيضاً الضغط عند مدخل المضخة}
figure:
  sketch: pump-curves
  options:
    pumps: [{label: ~N_1, efficiency: eta_tab}]
    points: [[Q_1, H_1], [Q_b, H_b], [Q_2, H_2]]
    parabola: [Q_b, H_b]
    efficiencies: [[Q_1, eta_1], [Q_b, eta_max]]
examples:
  - given:
      Q_tab: [75, 150, 200, 250, 300]
      H_tab: [70, 68, 64, 58, 49]
      P_tab: [97, 127, 147, 163, 170]
      N_1: 1500
      H_st: 60
      l: 120
      d: 300
      f: 0.006
      l_s: 12
      z_s: 3
    expect: {Q_1: 197.356, eta_1: 85.0697, eta_max: 87.2669, Q_2: 270.522, N_2: 1623.13, H_s: 4.46318}
