title: {en: Performance figures of a Kaplan turbine, ar: مؤشرات أداء توربينة كابلان}
level: 1
draw:
  share: {range: [0.82, 0.93], step: 0.01}
given:
  P: {unit: kW, formula: share*rho*g*Q*H, step: 500}
  H: {unit: m, range: [15, 20], step: 0.5}
  Q: {unit: m**3/s, range: [175, 225], step: 5}
  N: {unit: rpm, choose: [100, 107, 115, 120, 125]}
  D_t: {unit: m, range: [5.0, 6.2], step: 0.1}
  m: {choose: [0.35, 0.38, 0.4, 0.42, 0.45, 0.5]}
relations:
  - {law: turbine_power, with: {eta: eta_o}}
  - {law: peripheral_speed, with: {D: D_t}}
  - law: runner_speed_ratio
  - law: runner_annulus
  - {law: discharge, with: {v: v_f}}
  - law: runner_flow_ratio
  - law: turbine_specific_speed
  - law: runner_type_number
require:
  - 0.8 <= eta_o <= 0.94
  - K_f <= 0.75
text:
  en: >
    A Kaplan turbine gives a shaft power of {{ P.eq }} at {{ N.eq }} when it passes {{ Q.eq }} under a net head
    of {{ H.eq }}. The tip diameter of its runner is {{ D_t.eq }}, and the hub diameter is {{ m.eq }} times
    this. Ignore the thickness of the blades. The overall efficiency is the shaft power divided by the water
    power at the net head.
  ar: >
    تعطي توربينة كابلان على عمودها قدرة {{ P.eq }} بسرعة دوران {{ N.eq }} عندما يكون معدل السريان {{ Q.eq }}
    وصافي السمت {{ H.eq }}. القطر الخارجي لعجلتها {{ D_t.eq }}، ونسبة قطر الصرة إليه {{ m.eq }}. تُهمل سماكة
    الريش. الكفاءة الإجمالية هي نسبة قدرة العمود إلى قدرة الماء عند صافي السمت.
ask:
  eta_o: {unit: "%", en: the overall efficiency, ar: الكفاءة الإجمالية}
  K_u: {en: the speed ratio at the blade tips, ar: نسبة السرعة عند أطراف الريش}
  v_f: {unit: m/s, en: the axial flow velocity, ar: سرعة السريان المحورية}
  K_f: {en: the flow ratio, ar: نسبة السريان}
  N_s: {en: "the specific speed (rpm, kW, m)", ar: "السرعة النوعية (rpm, kW, m)"}
  n_s: {en: "the dimensionless specific speed, in revolutions", ar: السرعة النوعية اللابعدية على أساس الدورات لا الراديان}
mistakes:
  - relation: u = pi*D_t*(1 + m)/2*N/60
    en: The speed ratio is taken at the tips, not at the mean diameter
    ar: تُحسب نسبة السرعة عند أطراف الريش لا عند القطر المتوسط
examples:
  - given: {P: 30000, H: 10, Q: 350, N: 62.5, D_t: 7.5, m: 0.43}
    expect: {eta_o: 87.3744, K_u: 1.75223, v_f: 9.71952, K_f: 0.693897, N_s: 608.752, n_s: 0.58439}
  - given: {P: 39770, H: 26.5, Q: 170, N: 150, D_t: 5, m: 0.45}
    expect: {eta_o: 89.9895, K_u: 1.72222, v_f: 10.8565, K_f: 0.476119, N_s: 497.521, n_s: 0.477611}
