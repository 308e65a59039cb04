title: {en: Type number and a similar pump, ar: رقم النوع والمضخة المشابهة}
level: 2
given:
  N_1: {unit: rpm, choose: [1450, 1750, 2400, 2900, 2950]}
  Q_1: {unit: m**3/s, range: [0.03, 0.08], step: 0.005}
  H_1: {unit: m, range: [30, 80], step: 1}
  Q_2: {unit: m**3/s, range: [0.2, 0.6], step: 0.02}
  H_2: {unit: m, range: [50, 130], step: 1}
  eta_o: {unit: "%", range: [68, 85], step: 1}
relations:
  - {law: pump_type_number, with: {N: N_1, Q: Q_1, H: H_1}, en: the model, ar: النموذج}
  - {law: pump_type_number, with: {N: N_2, Q: Q_2, H: H_2}, en: the large pump, ar: المضخة الكبيرة}
  - {equation: H_2/H_1 = (N_2/N_1)^2*D_ratio^2, en: Similarity law for head, ar: قانون التشابه للسمت}
  - {law: pump_efficiency, with: {eta: eta_o, Q: Q_2, H: H_2, P: P_s}}
require:
  - 300 <= N_2 <= 3600
  - N_2 <= 0.9*N_1
  - n_s >= 0.04
text:
  en: >
    At its best-efficiency point a model pump running at {{ N_1.eq }} delivers {{ Q_1.eq }} of water against a head
    {{ H_1.eq }}. A larger, geometrically similar pump is to deliver {{ Q_2.eq }} against {{ H_2.eq }} at the
    corresponding point. Both have an overall efficiency (water power over shaft power) {{ eta_o.eq }}. Take the type number as
    {{ math("n_s = n*sqrt(Q)/(g*H)^0.75") }}, with the speed {{ math("n") }} in revolutions per second and the rest in SI units.
  ar: >
    يدور نموذج مضخة بسرعة {{ N_1.eq }}، فيعطي عند نقطة الكفاءة القصوى تصريفاً من الماء قدره {{ Q_1.eq }} بسمت {{ H_1.eq }}.
    يُطلب من مضخة أكبر مشابهة له هندسياً أن تعطي عند النقطة المناظرة تصريفاً قدره {{ Q_2.eq }} بسمت {{ H_2.eq }}. الكفاءة
    الإجمالية (نسبة قدرة الماء إلى قدرة العمود) لكل منهما {{ eta_o.eq }}. يؤخذ رقم النوع
    {{ math("n_s = n*sqrt(Q)/(g*H)^0.75") }}، حيث {{ math("n") }} سرعة الدوران بالدورات في الثانية، وبقية المقادير بوحدات النظام الدولي.
ask:
  n_s: {en: the type number, ar: رقم النوع}
  N_2: {unit: rpm, marks: 2, en: the speed of the large pump, ar: سرعة دوران المضخة الكبيرة}
  D_ratio: {print: r_D, min: 0, marks: 2, en: the ratio of the large impeller's diameter to the model's, ar: نسبة قطر عجلة المضخة الكبيرة إلى قطر عجلة النموذج}
  P_s: {unit: kW, en: the shaft power of the large pump, ar: قدرة عمود المضخة الكبيرة}
mistakes:
  - {relation: D_ratio = sqrt(H_2/H_1), en: "The two pumps run at different speeds, and the head depends on both speed and size", ar: سرعتا المضختين مختلفتان، والسمت يتعلق بالسرعة والقطر معاً}
examples:
  - given: {N_1: 2950, Q_1: 0.05, H_1: 75, Q_2: 0.45, H_2: 117, eta_o: 70}
    expect: {n_s: 0.077823, N_2: 1372.6, D_ratio: 2.68436, P_s: 737.852}
