title: {en: Number of jets of a Pelton turbine, ar: عدد فوهات توربين بلتون}
level: 2
given:
  P_s: {unit: kW, range: [4000, 15000], step: 250}
  H: {unit: m, range: [150, 320], step: 10}
  N: {unit: rpm, choose: [214, 250, 273, 300, 333, 375]}
  m: {range: [9, 14], step: 1}
  k: {range: [0.44, 0.48], step: 0.01}
  C_v: {range: [0.96, 0.99], step: 0.005}
  eta_o: {unit: "%", range: [80, 88], step: 1}
symbols:
  z_exact: {print: z_0}
relations:
  - {law: turbine_power, with: {P: P_s, eta: eta_o}}
  - {law: pelton_jet_speed, with: {v: v_1}}
  - {law: pelton_speed_ratio, with: {v: v_1}}
  - law: peripheral_speed
  - {equation: m = D/d_0, en: Jet ratio, ar: نسبة النفث}
  - {equation: z_exact = Q/((pi*d_0**2/4)*v_1), en: Jets of the trial size that the flow needs, ar: عدد الفوهات اللازم بالقطر الأولي للنفث}
  - {equation: z = round(z_exact), en: Nearest whole number of jets, ar: تقريب عدد الفوهات إلى أقرب عدد صحيح}
  - {law: pelton_jets_discharge, with: {v: v_1}}
  - {law: pelton_bucket_count, with: {Z: Z_b}}
require:
  - eta_o <= 0.93*C_v**2
  - 1.5 <= z_exact < 6.5
  - abs(z_exact - z) <= 0.38
  - abs(d/d_0 - 1) >= 0.015
  - abs(D/(2*d) - round(D/(2*d))) >= 0.1
text:
  en: >
    A vertical-shaft Pelton turbine is to give a shaft power of {{ P_s.eq }} at {{ N.eq }} under a net head of
    {{ H.eq }}. Take the ratio of bucket speed to jet speed as {{ k.eq }}, the nozzle velocity coefficient as
    {{ C_v.eq }} and the overall efficiency as {{ eta_o.eq }}.
    The overall efficiency is the shaft power over the water power at the net head, so it includes the nozzle loss.
    Begin with a ratio of pitch diameter to jet diameter of {{ m.eq }}. This is a target, not a limit: round the
    number of jets to the nearest whole number, then resize the jets so that they carry exactly the flow needed.
  ar: >
    يُراد تصميم توربين بلتون رأسي المحور ليعطي على عموده قدرة {{ P_s.eq }} بسرعة دوران {{ N.eq }} تحت صافي سمت
    {{ H.eq }}. اعتمد نسبة سرعة القدح إلى سرعة النفث {{ k.eq }}، ومعامل السرعة للفوهة {{ C_v.eq }}، والكفاءة
    الإجمالية {{ eta_o.eq }}.
    الكفاءة الإجمالية هي نسبة قدرة العمود إلى قدرة الماء عند صافي السمت، فهي تشمل فقد الفوهة.
    ابدأ بنسبة {{ m.eq }} بين قطر دائرة الخطوة وقطر النفث، وهي قيمة مستهدفة وليست حداً ملزماً. قرّب عدد الفوهات إلى
    أقرب عدد صحيح، ثم عدّل قطر النفث لتمرّر الفوهات معدل السريان اللازم تماماً.
ask:
  Q: {unit: m**3/s, en: the total flow rate, ar: معدل السريان الكلي}
  D: {unit: m, marks: 2, en: the pitch diameter, ar: قطر دائرة الخطوة}
  d_0: {unit: mm, en: the trial jet diameter, ar: القطر الأولي للنفث}
  z: {marks: 2, tolerance: exact, en: the number of jets, ar: عدد الفوهات}
  d: {unit: mm, tolerance: 1 %, en: the final jet diameter, ar: القطر النهائي للنفث}
  Z_b: {tolerance: exact, en: the number of buckets for the final jet diameter, ar: عدد الأقداح الموافق للقطر النهائي للنفث}
mistakes:
  - relation: z_exact = Q/((pi*d_0**2/4)*u)
    en: A jet's flow follows from the jet speed, not the bucket speed
    ar: يُحسب معدل سريان النفث من سرعة النفث لا من سرعة القدح
  - {relation: Q = P_s/(rho*g*H), en: The efficiency was left out, ar: أُغفلت الكفاءة}
  - {relation: z = ceil(z_exact), en: "The number of jets is rounded to the nearest whole number, not up", ar: يُقرَّب عدد الفوهات إلى أقرب عدد صحيح لا إلى الأعلى}
  - {relation: d = d_0, en: The jets must be resized once their number is rounded, ar: يجب تعديل قطر النفث بعد تقريب عدد الفوهات}
figure: {sketch: pelton-wheel, options: {plan: true}}
examples:
  - given: {P_s: 8000, H: 130, N: 200, m: 9, k: 0.46, C_v: 0.98, eta_o: 87}
    expect: {Q: 7.21038, D: 2.17408, d_0: 241.565, z: 3, d: 248.657, Z_b: 20}
  - given: {P_s: 4500, H: 120, N: 200, m: 8, k: 0.42, C_v: 1, eta_o: 80}
    expect: {Q: 4.77829, D: 1.94608, d_0: 243.26, z: 2, d: 250.384, Z_b: 19}
