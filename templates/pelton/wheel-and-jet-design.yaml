title: {en: Design of a Pelton wheel and its jets, ar: تصميم عجلة بلتون وتحديد قطر النفث}
level: 2
given:
  P_s: {unit: kW, range: [500, 6000], step: 100}
  H: {unit: m, range: [200, 500], step: 10}
  N: {unit: rpm, choose: [333, 375, 429, 500, 600]}
  z: {choose: [1, 2]}
  k: {range: [0.44, 0.48], step: 0.01}
  C_v: {range: [0.96, 0.99], step: 0.005}
  eta_o: {unit: "%", range: [80, 88], step: 1}
relations:
  - {law: turbine_power, with: {P: P_s, eta: eta_o}}
  - {law: pelton_jet_speed, with: {v: v_1}}
  - {law: pelton_jets_discharge, with: {v: v_1}}
  - {law: pelton_speed_ratio, with: {v: v_1}}
  - law: peripheral_speed
  - {law: pelton_bucket_count, with: {Z: Z_b}}
  - {law: runner_type_number, with: {P: P_s}}
require:
  - eta_o <= 0.93*C_v**2
  - 8 <= D/d <= 25
  - abs(D/(2*d) - round(D/(2*d))) >= 0.1
text:
  en: >
    A Pelton turbine with {% if z == 1 %}one jet{% elif z == 2 %}two equal jets{% else %}{{ z.eq }} equal jets{% endif %} is to give a shaft power
    of {{ P_s.eq }} at {{ N.eq }} under a net head of {{ H.eq }}. Take the ratio of bucket speed to jet speed as
    {{ k.eq }}, the nozzle velocity coefficient as {{ C_v.eq }} and the overall efficiency as {{ eta_o.eq }}.
    The overall efficiency is the shaft power over the water power at the net head, so it includes the nozzle loss.
  ar: >
    يُراد تصميم توربين بلتون له {% if z == 1 %}فوهة واحدة{% elif z == 2 %}فوهتان متماثلتان{% else %}فوهات متماثلة عددها {{ z.eq }}{% endif %}
    ليعطي على عموده قدرة {{ P_s.eq }} بسرعة دوران {{ N.eq }} تحت صافي سمت {{ H.eq }}. اعتمد نسبة سرعة القدح إلى
    سرعة النفث {{ k.eq }}، ومعامل السرعة للفوهة {{ C_v.eq }}، والكفاءة الإجمالية {{ eta_o.eq }}.
    الكفاءة الإجمالية هي نسبة قدرة العمود إلى قدرة الماء عند صافي السمت، فهي تشمل فقد الفوهة.
ask:
  Q: {unit: m**3/s, en: the total flow rate, ar: معدل السريان الكلي}
  v_1: {unit: m/s, tolerance: 1 %, en: the jet speed, ar: سرعة النفث}
  d: {unit: mm, marks: 2, en: the jet diameter, ar: قطر النفث الواحد}
  D: {unit: m, marks: 2, en: the pitch diameter, ar: قطر دائرة الخطوة}
  Z_b: {tolerance: exact, en: the number of buckets, ar: عدد الأقداح}
  n_s: {en: "the type number (dimensionless specific speed) of the whole machine, in revolutions", ar: رقم النوع (السرعة النوعية اللابعدية) للتوربين كله على أساس الدورات}
mistakes:
  - relation: Q = P_s/(eta_o*C_v**2*rho*g*H)
    en: The nozzle loss was counted twice; the overall efficiency holds it already
    ar: حُسب فقد الفوهة مرتين، فهو داخل في الكفاءة الإجمالية
  - relation: n_s = N*sqrt(P_s/rho)/(g*H)**1.25
    en: The type number takes the speed in revolutions per second
    ar: تُعوَّض السرعة في رقم النوع بالدورات في الثانية
figure: pelton-wheel
examples:
  - given: {P_s: 67.5, H: 60, N: 400, z: 1, k: 0.46, C_v: 1, eta_o: 83}
    expect: {Q: 0.138167, v_1: 34.3103, d: 71.6053, D: 0.753571, Z_b: 21, n_s: 0.0188923}
  - given: {P_s: 25000, H: 580, N: 428, z: 2, k: 0.46, C_v: 1, eta_o: 64.14}
    expect: {Q: 6.85037, v_1: 106.675, d: 202.193, D: 2.18967, Z_b: 21, n_s: 0.022824}
