title: {en: A proven turbine scaled for a new site, ar: توربين مشابه لموقع جديد}
level: 2
given:
  P_1: {unit: kW, range: [500, 5000], step: 100}
  H_1: {unit: m, range: [12, 40], step: 1}
  N_1: {unit: rpm, choose: [200, 250, 300, 333, 375]}
  P_2: {unit: kW, range: [1000, 9000], step: 250}
  H_2: {unit: m, range: [10, 50], step: 1}
relations:
  - {law: turbine_specific_speed, with: {N: N_1, P: P_1, H: H_1}, en: existing turbine, ar: التوربين الحالي}
  - {law: turbine_specific_speed, with: {N: N_2, P: P_2, H: H_2}, en: new turbine, ar: التوربين الجديد}
  - law: similar_turbine_speed
  - {equation: r_Q = S**2*sqrt(H_2/H_1), en: "Ratio of the flows, as area times velocity", ar: نسبة معدلي السريان، من حاصل ضرب المساحة في السرعة}
require:
  - 70 <= N_s <= 1000
  - N_s*sqrt(max(H_1, H_2)) <= 3000
  - 60 <= N_2 <= 1500
  - abs(H_2/H_1 - 1) >= 0.1
  - 0.4 <= S <= 3 and abs(S - 1) >= 0.1
text:
  en: >
    An existing turbine gives a shaft power of {{ P_1.eq }} at {{ N_1.eq }} under a net head of {{ H_1.eq }}. A
    geometrically similar turbine is to give {{ P_2.eq }} under {{ H_2.eq }}. The two work at corresponding points
    with equal efficiency. Do not round the new speed to a synchronous one.
  ar: >
    يعمل في محطة توربين قدرة عموده {{ P_1.eq }} وسرعة دورانه {{ N_1.eq }} تحت صافي سمت {{ H_1.eq }}. يُراد صنع توربين
    مشابه له هندسياً يعطي قدرة {{ P_2.eq }} تحت صافي سمت {{ H_2.eq }}. يعمل التوربينان عند نقطتين متناظرتين بالكفاءة
    نفسها. لا تقرّب السرعة الجديدة إلى سرعة تزامنية.
ask:
  N_s: {en: the specific speed of the design, ar: السرعة النوعية لهذا التصميم}
  N_2: {unit: rpm, marks: 2, en: the speed of the new turbine, ar: سرعة دوران التوربين الجديد}
  S: {marks: 2, en: the ratio of the new runner's diameter to the existing one's, ar: نسبة قطر العجلة الجديدة إلى قطر العجلة الحالية}
  r_Q: {en: the ratio of the new turbine's flow to the existing one's, ar: نسبة معدل السريان في التوربين الجديد إلى معدله في التوربين الحالي}
mistakes:
  - relation: N_2 = N_1*sqrt(H_2/H_1)
    en: That law is for one and the same turbine; here the size changes too
    ar: هذا قانون التوربين الواحد عند تغير سمته، أما هنا فيتغير القطر أيضاً
  - {relation: S = sqrt(P_2/P_1), en: The size depends on the head as well as on the power, ar: يتعلق القطر بالسمت كما يتعلق بالقدرة}
  - {relation: r_Q = S**3, en: "The flow goes with area times velocity, not with volume", ar: يتناسب معدل السريان مع حاصل ضرب المساحة في السرعة لا مع الحجم}
figure: similar-runners
examples:
  - given: {P_1: 3750, H_1: 12, N_1: 250, P_2: 2250, H_2: 7.5}
    expect: {N_s: 685.455, N_2: 179.355, S: 1.10196, r_Q: 0.96}
  - given: {P_1: 150, H_1: 15, N_1: 300, P_2: 750, H_2: 18}
    expect: {N_s: 124.467, N_2: 168.505, S: 1.95029, r_Q: 4.16667}
