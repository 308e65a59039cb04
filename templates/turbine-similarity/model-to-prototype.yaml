title: {en: From a model test to the full-size turbine, ar: من اختبار النموذج إلى التوربين بالحجم الكامل}
level: 2
draw:
  measured: {range: [0.78, 0.9], step: 0.01}
given:
  S: {range: [3, 8], step: 1}
  H_m: {unit: m, range: [6, 12], step: 0.5}
  Q_m: {unit: m**3/s, range: [0.3, 0.6], step: 0.02}
  P_m: {unit: kW, formula: measured*rho*g*Q_m*H_m, step: 0.5}
  H_p: {unit: m, range: [25, 80], step: 1}
  N_p: {unit: rpm, choose: [150, 200, 250, 300, 333, 375, 429]}
  d_eta: {unit: "%", print: Δη, range: [2, 4], step: 0.5}
symbols:
  eta_p: "%"
relations:
  - {law: similar_turbine_speed, with: {N_2: N_p, N_1: N_m, H_2: H_p, H_1: H_m}}
  - {law: turbine_power, with: {P: P_m, eta: eta_mod, Q: Q_m, H: H_m}, en: model, ar: النموذج}
  - {law: similar_turbine_discharge, with: {Q_2: Q_p, Q_1: Q_m, H_2: H_p, H_1: H_m}}
  - {equation: eta_p = eta_mod + d_eta, en: Scale effect on the efficiency, ar: تأثير المقياس في الكفاءة}
  - {law: turbine_power, with: {P: P_p, eta: eta_p, Q: Q_p, H: H_p}, en: full size, ar: الحجم الكامل}
  - {law: runner_type_number, with: {N: N_p, P: P_p, H: H_p}}
require:
  - eta_mod >= 0.75
  - eta_p <= 0.95
  - 70 <= N_p*sqrt(P_p/1000)/H_p**1.25 <= 1000
  - N_p*sqrt(P_p/1000)/H_p**0.75 <= 3000
text:
  en: >
    A turbine is to run at {{ N_p.eq }} under a net head of {{ H_p.eq }}. Its diameter is {{ S.eq }} times that of a
    geometrically similar model. Tested at the corresponding speed under {{ H_m.eq }}, the model takes {{ Q_m.eq }}
    and gives a shaft power of {{ P_m.eq }}. The overall efficiency of the full-size turbine is the model's plus
    {{ d_eta.eq }}, added as percentage points. This gain changes the power only, not the similarity of speeds and
    flows.
  ar: >
    سيعمل توربين بسرعة دوران {{ N_p.eq }} تحت صافي سمت {{ H_p.eq }}، ونسبة قطره إلى قطر نموذج مشابه له هندسياً
    {{ S.eq }}. اختُبر النموذج بالسرعة المناظرة تحت صافي سمت {{ H_m.eq }}، فكان معدل السريان فيه {{ Q_m.eq }} وقدرة
    عموده {{ P_m.eq }}. الكفاءة الإجمالية للتوربين بالحجم الكامل تساوي كفاءة النموذج مضافاً إليها {{ d_eta.eq }}
    (بالنقاط المئوية). تؤثر هذه الزيادة في القدرة وحدها، ولا تغيّر قانوني التشابه للسرعة ومعدل السريان.
ask:
  N_m: {unit: rpm, marks: 2, en: the test speed of the model, ar: سرعة دوران النموذج في الاختبار}
  eta_mod: {unit: "%", tolerance: 1 %, en: the overall efficiency of the model, ar: الكفاءة الإجمالية للنموذج}
  Q_p: {unit: m**3/s, marks: 2, en: the flow of the full-size turbine, ar: معدل السريان في التوربين بالحجم الكامل}
  P_p: {unit: kW, marks: 2, tolerance: 1 %, en: the shaft power of the full-size turbine, ar: قدرة عمود التوربين بالحجم الكامل}
  n_s: {en: the full-size turbine's dimensionless specific speed in revolutions, ar: السرعة النوعية اللابعدية للتوربين بالحجم الكامل على أساس الدورات}
mistakes:
  - {relation: eta_p = eta_mod, en: The full-size turbine is more efficient than its model, ar: كفاءة التوربين بالحجم الكامل أعلى من كفاءة نموذجه}
figure: {sketch: similar-runners, options: {model: true}}
examples:
  - given: {S: 4, H_m: 10.8, Q_m: 1.085, P_m: 100, H_p: 30, N_p: 428.4, d_eta: 3}
    expect: {N_m: 1028.16, eta_mod: 86.9916, Q_p: 28.9333, P_p: 7662.86, n_s: 0.51275}
