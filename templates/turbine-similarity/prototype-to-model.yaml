title: {en: Planning a model test, ar: التخطيط لاختبار نموذج توربين}
level: 2
given:
  P_p: {unit: kW, range: [3000, 30000], step: 500}
  H_p: {unit: m, range: [20, 120], step: 2}
  N_p: {unit: rpm, choose: [125, 150, 200, 250, 300, 333]}
  eta_o: {unit: "%", range: [85, 93], step: 1}
  S: {range: [5, 12], step: 1}
  H_m: {unit: m, range: [5, 15], step: 0.5}
relations:
  - {law: turbine_specific_speed, with: {N: N_p, P: P_p, H: H_p}}
  - {law: similar_turbine_speed, with: {N_2: N_p, N_1: N_m, H_2: H_p, H_1: H_m}}
  - {law: similar_turbine_power, with: {P_2: P_p, P_1: P_m, H_2: H_p, H_1: H_m}}
  - {law: turbine_power, with: {P: P_m, eta: eta_o, Q: Q_m, H: H_m}, en: model, ar: النموذج}
require:
  - 70 <= N_s <= 1000
  - N_s*sqrt(H_p) <= 3000
  - 2e3 <= P_m <= 150e3
text:
  en: >
    A turbine is planned to give a shaft power of {{ P_p.eq }} at {{ N_p.eq }} under a net head of {{ H_p.eq }}. A
    geometrically similar model is to be tested at the corresponding point, in a laboratory whose net head is
    {{ H_m.eq }}. The turbine's diameter is {{ S.eq }} times the model's. Take the overall efficiency of both as
    {{ eta_o.eq }}.
  ar: >
    صُمِّم توربين ليعطي على عموده قدرة {{ P_p.eq }} بسرعة دوران {{ N_p.eq }} تحت صافي سمت {{ H_p.eq }}. يُراد اختبار
    نموذج مشابه له هندسياً عند نقطة التشغيل المناظرة، في مختبر صافي السمت المتاح فيه {{ H_m.eq }}. نسبة قطر التوربين
    إلى قطر النموذج {{ S.eq }}، والكفاءة الإجمالية لكل منهما {{ eta_o.eq }}.
ask:
  N_s: {en: the specific speed of both machines, ar: السرعة النوعية للتوربين ونموذجه}
  N_m: {unit: rpm, marks: 2, en: the speed of the model, ar: سرعة دوران النموذج}
  P_m: {unit: kW, marks: 2, en: the shaft power of the model, ar: قدرة عمود النموذج}
  Q_m: {unit: m**3/s, en: the flow that the model needs, ar: معدل السريان اللازم للنموذج}
mistakes:
  - {relation: Q_m = P_m/(rho*g*H_m), en: The efficiency was left out, ar: أُغفلت الكفاءة}
figure: {sketch: similar-runners, options: {model: true}}
examples:
  - given: {P_p: 3750, H_p: 15, N_p: 240, eta_o: 90, S: 10, H_m: 9}
    expect: {N_s: 497.866, N_m: 1859.03, P_m: 17.4284, Q_m: 0.219333}
