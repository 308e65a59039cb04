title: {en: Size and speed of a Kaplan runner, ar: قطر عجلة كابلان وسرعتها}
level: 2
given:
  P: {unit: kW, range: [5000, 30000], step: 500}
  H: {unit: m, range: [6, 25], step: 0.5}
  eta_o: {unit: "%", range: [84, 92], step: 1}
  K_u: {range: [1.6, 2.2], step: 0.05}
  K_f: {range: [0.5, 0.7], step: 0.02}
  m: {choose: [0.35, 0.38, 0.4, 0.42, 0.45, 0.5]}
relations:
  - {law: turbine_power, with: {eta: eta_o}}
  - law: runner_flow_ratio
  - {law: discharge, with: {v: v_f}}
  - law: runner_annulus
  - law: runner_speed_ratio
  - {law: peripheral_speed, with: {D: D_t}}
  - law: turbine_specific_speed
  - law: runner_type_number
require:
  - 1.5 <= D_t <= 9
text:
  en: >
    A Kaplan turbine is to give a shaft power of {{ P.eq }} under a net head of {{ H.eq }}, with an overall
    efficiency of {{ eta_o.eq }}. The speed ratio at the blade tips is {{ K_u.eq }}, the flow ratio is
    {{ K_f.eq }}, and the hub diameter is {{ m.eq }} times the tip diameter. Ignore the thickness of the blades.
    The overall efficiency is the shaft power divided by the water power at the net head.
  ar: >
    يُراد لتوربينة كابلان أن تعطي على عمودها قدرة {{ P.eq }} تحت صافي سمت {{ H.eq }} بكفاءة إجمالية
    {{ eta_o.eq }}. نسبة السرعة عند أطراف الريش {{ K_u.eq }}، ونسبة السريان {{ K_f.eq }}، ونسبة قطر الصرة إلى
    القطر الخارجي للعجلة {{ m.eq }}. تُهمل سماكة الريش. الكفاءة الإجمالية هي نسبة قدرة العمود إلى قدرة الماء عند
    صافي السمت.
ask:
  Q: {unit: m**3/s, en: the discharge, ar: معدل السريان}
  v_f: {unit: m/s, en: the axial flow velocity, ar: سرعة السريان المحورية}
  D_t: {unit: m, marks: 2, en: the tip diameter, ar: القطر الخارجي للعجلة}
  N: {unit: rpm, marks: 2, en: "the running speed, not rounded to a synchronous speed", ar: سرعة الدوران دون تقريبها إلى سرعة تزامنية}
  N_s: {en: "the specific speed (rpm, kW, m)", ar: "السرعة النوعية (rpm, kW, m)"}
  n_s: {en: "the dimensionless specific speed, in revolutions", ar: السرعة النوعية اللابعدية على أساس الدورات لا الراديان}
figure: {sketch: kaplan-runner, options: {triangles: none}}
examples:
  - given: {P: 7350, H: 5.5, eta_o: 60, K_u: 2.2, K_f: 0.68, m: 0.33333}
    expect: {Q: 227.041, v_f: 7.06382, D_t: 6.78521, N: 64.3268, N_s: 654.76, n_s: 0.628557}
  - given: {P: 30000, H: 42, eta_o: 89, K_u: 1.8, K_f: 0.5, m: 0.5}
    expect: {Q: 81.8112, v_f: 14.353, D_t: 3.1107, N: 317.241, N_s: 513.911, n_s: 0.493345}
  - given: {P: 20000, H: 20, eta_o: 85, K_u: 2, K_f: 0.6, m: 0.35}
    expect: {Q: 119.926, v_f: 11.8855, D_t: 3.82631, N: 197.75, N_s: 661.217, n_s: 0.634755}
