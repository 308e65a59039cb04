title: {en: Throttling or speed control, ar: الخنق أم التحكم في السرعة}
level: 3
draw:
  i: {value: [0, 1, 2, 3, 4, 5, 6]}
  dQ: {unit: L/s, range: [8, 20], step: 1}
  H_0: {unit: m, range: [28, 45], step: 1}
  peak: {range: [0.7, 0.86], step: 0.01}
given:
  Q_tab: {unit: L/s, print: Q, formula: i*dQ, step: 1}
  H_tab: {unit: m, print: H, formula: H_0*(1 - (i/6)^2), step: 0.1}
  eta_tab: {unit: "%", print: eta, formula: 4*peak*(i/6)*(1 - i/6), step: 1}
  N_1: {unit: rpm, choose: [960, 1000, 1200, 1450, 1500]}
  H_st: {unit: m, range: [8, 20], step: 0.5}
  l: {unit: m, print: L, range: [200, 800], step: 20}
  d: {unit: mm, choose: [150, 200]}
  f: {range: [0.004, 0.008], step: 0.0005}
  K_m: {range: [1.5, 6], step: 0.5}
  x: {unit: "%", range: [50, 80], step: 5}
symbols:
  Q_2: L/s
  Q_c: L/s
  eta_thr: "%"
  eta_c: "%"
relations:
  - {law: pipeline_resistance_with_fittings, with: {L: l, D: d}}
  - {law: tabulated_head, with: {H: H_1, Q: Q_1}}
  - {law: pipeline_system_curve, with: {H: H_1, Q: Q_1}}
  - {equation: Q_2 = x*Q_1, en: The reduced discharge, ar: التصريف المخفَّض}
  - {law: pipeline_system_curve, with: {H: H_2, Q: Q_2}, en: valve open, ar: والصمام مفتوح}
  - {law: tabulated_head, with: {H: H_thr, Q: Q_2}, <<: &throttled {en: throttled, ar: عند الخنق}}
  - {equation: h_valve = H_thr - H_2, en: Head lost in the valve, ar: السمت الضائع في الصمام}
  - {law: tabulated_efficiency, with: {eta: eta_thr, Q: Q_2}, <<: *throttled}
  - {law: pump_efficiency, with: {eta: eta_thr, Q: Q_2, H: H_thr, P: P_thr}, <<: *throttled}
  - {law: tabulated_head, with: {H: H_c, Q: Q_c}}
  - {law: pump_affinity_parabola, with: {H_2: H_c, Q_2: Q_c, H_1: H_2, Q_1: Q_2}}
  - {law: pump_speed_discharge, with: {Q_1: Q_c}}
  - {law: tabulated_efficiency, with: {eta: eta_c, Q: Q_c}, en: the corresponding point, ar: النقطة المناظرة}
  - {law: pump_efficiency, with: {eta: eta_c, Q: Q_2, H: H_2, P: P_spd}, en: reduced speed, ar: السرعة المخفَّضة}
require:
  - 0 < x < 1
  - eta_thr >= 0.4 and eta_c >= 0.4
  - h_valve >= 0.2*H_thr
  - Q_1 <= min(3.2*pi*d^2/4, 0.8*Q_tab[-1])
text:
  en: >
    A pump, tabulated at its full speed {{ N_1.eq }}, lifts water through one pipe.
    The static lift between the two open reservoirs is {{ H_st.eq }}. The pipe has a length {{ l.eq }}, a bore {{ d.eq }} and a
    Fanning friction coefficient {{ f.eq }}, so that {{ math("h_f = 4*f*(L/d)*v^2/(2*g)") }}.
    With the delivery valve open, the minor loss coefficients add up to {{ K_m.eq }}, including 1 for the exit. The discharge is to be cut to
    {{ x.eq }} of its present value, either by throttling with the valve at full speed, or by slowing the pump with the valve open.
    Corresponding points keep their efficiency.
    Interpolate the head and the efficiency linearly between the table's points, and work out the power from them.
  ar: >
    ترفع مضخةٌ الماء عبر أنبوب واحد، ويبيّن الجدول خصائصها عند سرعتها الكاملة {{ N_1.eq }}.
    الارتفاع السكوني بين الخزانين المكشوفين {{ H_st.eq }}. طول الأنبوب {{ l.eq }} وقطره {{ d.eq }} ومعامل احتكاك فانينغ له
    {{ f.eq }}، أي إن {{ math("h_f = 4*f*(L/d)*v^2/(2*g)") }}.
    حين يكون صمام التصريف مفتوحاً يبلغ مجموع معاملات الفواقد الثانوية {{ K_m.eq }}، ومنها معامل المخرج وقيمته واحد. يُراد خفض التصريف إلى {{ x.eq }}
    من قيمته الحالية، إما بالخنق (إغلاق الصمام جزئياً) عند السرعة الكاملة، وإما بخفض السرعة والصمام مفتوح. تبقى الكفاءة واحدة في النقاط المتناظرة.
    يُستعمل الاستكمال الخطي بين نقاط الجدول لكل من السمت والكفاءة، ثم تُحسب القدرة منهما.
tables:
  - {title: {en: The pump at full speed, ar: خصائص المضخة عند السرعة الكاملة}, columns: [Q_tab, H_tab, eta_tab]}
ask:
  Q_1: {unit: L/s, marks: 3, en: the discharge at full speed with the valve open, ar: التصريف عند السرعة الكاملة والصمام مفتوح}
  H_2: {unit: m, en: the head that the system needs at the reduced discharge with the valve open, ar: السمت الذي تتطلبه المنظومة عند التصريف المخفَّض والصمام مفتوح}
  h_valve: {unit: m, en: the extra head lost in the valve when throttling, ar: السمت الإضافي الضائع في الصمام عند الخنق}
  P_thr: {unit: kW, en: the shaft power when throttling, ar: قدرة العمود عند الخنق}
  N_2: {unit: rpm, marks: 3, en: the speed that gives the reduced discharge with the valve open, ar: السرعة التي تعطي التصريف المخفَّض والصمام مفتوح}
  P_spd: {unit: kW, en: the shaft power at the reduced speed, ar: قدرة العمود عند السرعة المخفَّضة}
mistakes:
  - relation: N_2 = x*N_1
    en: With a static lift the two operating points do not correspond; use the parabola through the new one
    ar: بوجود ارتفاع سكوني لا تكون نقطتا التشغيل متناظرتين؛ استعمل القطع المكافئ المار بالنقطة الجديدة
  - {relation: P_thr = rho*g*Q_2*H_2/eta_thr, en: The throttled pump also supplies the head lost in the valve, ar: تعطي المضخة عند الخنق السمت الضائع في الصمام أيضاً}
figure:
  sketch: pump-curves
  options:
    pumps: [{label: ~N_1, efficiency: eta_tab}]
    points: [[Q_1, H_1], [Q_2, H_2], [Q_2, H_thr], [Q_c, H_c]]
    parabola: [Q_c, H_c]
    efficiencies: [[Q_2, eta_thr], [Q_c, eta_c]]
    valve: true
examples:
  - given:
      Q_tab: [0, 75, 150, 225, 300, 375]
      H_tab: [22.5, 22.2, 21.6, 19.5, 14.1, 0]
      eta_tab: [0, 48, 72, 80, 66, 0]
      N_1: 1000
      H_st: 15
      l: 75
      d: 300
      f: 0.006
      K_m: 1
      x: 50
    expect: {Q_1: 233.451, H_2: 15.9729, h_valve: 5.89331, P_thr: 40.8111, N_2: 857.726, P_spd: 27.0774}
