title: {en: Unit quantities and a change of head, ar: كميات الوحدة وتغير السمت}
level: 1
given:
  P_1: {unit: kW, range: [1000, 8000], step: 250}
  H_1: {unit: m, range: [15, 50], step: 1}
  N_1: {unit: rpm, choose: [150, 200, 250, 300, 375]}
  eta_o: {unit: "%", range: [80, 92], step: 1}
  H_2: {unit: m, range: [12, 60], step: 1}
relations:
  - {law: turbine_unit_speed, with: {N: N_1, H: H_1}}
  - {law: turbine_power, with: {P: P_1, eta: eta_o, Q: Q_1, H: H_1}}
  - {law: turbine_unit_discharge, with: {Q: Q_1, H: H_1}}
  - {law: turbine_unit_power, with: {P: P_1, H: H_1}}
  - {law: turbine_unit_speed, with: {N: N_2, H: H_2}, <<: &new {en: new head, ar: السمت الجديد}}
  - {law: turbine_unit_discharge, with: {Q: Q_2, H: H_2}, <<: *new}
  - {law: turbine_unit_power, with: {P: P_2, H: H_2}, <<: *new}
require:
  - 0.6 <= H_2/H_1 <= 1.6
  - abs(H_2/H_1 - 1) >= 0.1
  - 70 <= N_u*sqrt(P_u) <= 1000
  - N_u*sqrt(P_u*max(H_1, H_2)) <= 3000
text:
  en: >
    A turbine gives a shaft power of {{ P_1.eq }} at {{ N_1.eq }} under a net head of {{ H_1.eq }}, with an overall
    efficiency of {{ eta_o.eq }}. The head changes to {{ H_2.eq }}. The gate opening is kept, and the speed is reset
    so that the velocity triangles keep their shape and the efficiency stays the same. Unit quantities are those
    of this same turbine under a head of 1 m. Quote them as bare numbers, with speed in rpm, flow in m³/s, power in
    kW and head in m.
  ar: >
    يعطي توربين على عموده قدرة {{ P_1.eq }} بسرعة دوران {{ N_1.eq }} تحت صافي سمت {{ H_1.eq }}، بكفاءة إجمالية
    {{ eta_o.eq }}. تغيّر السمت إلى {{ H_2.eq }}، فأُبقيت فتحة البوابة على حالها وضُبطت السرعة بحيث تحتفظ مثلثات
    السرعات بشكلها وتبقى الكفاءة ثابتة. كميات الوحدة هي سرعة هذا التوربين نفسه وتصريفه وقدرته لو عمل تحت سمت قدره
    متر واحد. اكتبها أعداداً مجردة، على أن تكون السرعة بوحدة rpm ومعدل السريان بوحدة m³/s والقدرة بوحدة kW والسمت
    بوحدة m.
ask:
  N_u: {en: the unit speed, ar: سرعة الوحدة}
  Q_u: {marks: 2, en: the unit discharge, ar: تصريف الوحدة}
  P_u: {en: the unit power, ar: قدرة الوحدة}
  N_2: {unit: rpm, en: the speed under the new head, ar: سرعة الدوران تحت السمت الجديد}
  Q_2: {unit: m**3/s, en: the flow under the new head, ar: معدل السريان تحت السمت الجديد}
  P_2: {unit: kW, en: the shaft power under the new head, ar: قدرة العمود تحت السمت الجديد}
mistakes:
  - relation: P_2 = P_1*H_2/H_1
    en: The flow changes with the head too, so the power is not proportional to the head
    ar: يتغير معدل السريان أيضاً بتغير السمت، فلا تتناسب القدرة مع السمت تناسباً خطياً
  - {relation: N_2 = N_1*H_2/H_1, en: Speed goes with the square root of the head, ar: تتناسب السرعة مع الجذر التربيعي للسمت}
  - {relation: Q_1 = P_1/(rho*g*H_1), en: The efficiency was left out, ar: أُغفلت الكفاءة}
examples:
  - given: {P_1: 3750, H_1: 12, N_1: 250, eta_o: 82, H_2: 18}
    expect: {N_u: 72.1688, Q_u: 11.2144, P_u: 90.211, N_2: 306.186, Q_2: 47.5787, P_2: 6889.19}
