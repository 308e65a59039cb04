title: {en: Using a turbine's unit characteristic, ar: استعمال منحنى أداء التوربين بكميات الوحدة}
level: 3
draw:
  i: {value: [0, 1, 2, 3, 4, 5]}
  first: {choose: [0.6, 0.7, 0.8]}
  N_u0: {range: [65, 95], step: 1}
  Q_u0: {range: [0.8, 1.6], step: 0.05}
  eta_0: {range: [0.82, 0.9], step: 0.01}
  place: {range: [0.03, 0.47], step: 0.01}
given:
  H: {unit: m, range: [6, 15], step: 0.5}
  N_u_tab: {print: N_u, formula: N_u0*(first + i/10), step: 1}
  P_u_tab:
    print: P_u
    formula: 9.81*Q_u0*(1 - 0.6*(N_u_tab/N_u0 - 1))*eta_0*(1 - 1.5*(N_u_tab/N_u0 - 1)^2)
    step: 0.01
  Q_tab: {unit: m**3/s, print: Q, formula: Q_u0*(1 - 0.6*(N_u_tab/N_u0 - 1))*sqrt(H), step: 0.01}
  H_2: {unit: m, print: H′, range: [6, 18], step: 0.5}
  N_2: {unit: rpm, print: N′, formula: N_u0*(first + place)*sqrt(H_2), step: 5}
symbols:
  P_tab: {unit: kW, print: P}
  eta_tab: {unit: "%", print: eta}
  N_ub: {print: N_u_b}
  P_ub: {print: P_u_b}
  N_u2: {print: N′_u}
  P_u2: {print: P′_u}
relations:
  - {law: turbine_unit_power, with: {P_u: P_u_tab, P: P_tab}, <<: &points {en: test points, ar: نقاط الاختبار}}
  - {law: turbine_power, with: {P: P_tab, eta: eta_tab, Q: Q_tab}, <<: *points}
  - {equation: b = argmax(eta_tab), en: The point of highest efficiency, ar: رقم نقطة الكفاءة القصوى}
  - {equation: "eta_max = eta_tab[b]", en: Highest efficiency, ar: الكفاءة القصوى}
  - {equation: "N_ub = N_u_tab[b]", en: Unit speed at that point, ar: سرعة الوحدة عند تلك النقطة}
  - {law: turbine_unit_speed, with: {N_u: N_ub, N: N_best}, en: best point, ar: نقطة الكفاءة القصوى}
  - {equation: "P_ub = P_u_tab[b]", en: Unit power at that point, ar: قدرة الوحدة عند تلك النقطة}
  - {equation: N_s = N_ub*sqrt(P_ub), en: Specific speed from the unit quantities, ar: السرعة النوعية بدلالة كميات الوحدة}
  - {law: turbine_unit_speed, with: {N_u: N_u2, N: N_2, H: H_2}, <<: &new {en: new head, ar: السمت الجديد}}
  - {equation: "P_u2 = interp(N_u2, N_u_tab, P_u_tab)", en: Unit power by interpolation, ar: قدرة الوحدة بالاستكمال الخطي}
  - {law: turbine_unit_power, with: {P_u: P_u2, P: P_2, H: H_2}, <<: *new}
  - {equation: "eta_2 = interp(N_u2, N_u_tab, eta_tab)", en: Efficiency by interpolation, ar: الكفاءة بالاستكمال الخطي}
  - {law: turbine_power, with: {P: P_2, eta: eta_2, Q: Q_2, H: H_2}, <<: *new}
require:
  - diff(N_u_tab) > 0
  - 0 < eta_tab < 0.96
  - eta_max > max(eta_tab[1], eta_tab[-1])
  - sort(eta_tab)[-2] <= eta_max - 0.005
  - N_u_tab[1] <= N_u2 <= N_u_tab[-1]
  - abs(H_2/H - 1) >= 0.1
  - 150 <= N_2 <= 400
text:
  en: >
    A turbine is tested at one gate opening under a net head of {{ H.eq }}. The table gives the measured flow, the
    unit speed {{ math("N_u = N/sqrt(H)") }} and the unit power {{ math("P_u = P/H^1.5") }}, with the speed in rpm,
    the shaft power in kW and the head in m. Take the best point among those tabulated, with no curve fitting. The
    turbine is then run at the same opening at {{ N_2.eq }} under {{ H_2.eq }}. For that duty, interpolate the unit
    power and the efficiency linearly in unit speed, and work out the flow from them.
  ar: >
    اختُبر توربين عند فتحة بوابة ثابتة تحت صافي سمت {{ H.eq }}. يعطي الجدول معدل السريان المقيس، وسرعة الوحدة
    {{ math("N_u = N/sqrt(H)") }}، وقدرة الوحدة {{ math("P_u = P/H^1.5") }}، حيث السرعة بوحدة rpm وقدرة العمود بوحدة
    kW والسمت بوحدة m. اختر نقطة الكفاءة القصوى من بين نقاط الجدول دون توفيق منحنى. شُغِّل التوربين بعد ذلك بالفتحة
    نفسها بسرعة {{ N_2.eq }} تحت صافي سمت {{ H_2.eq }}. أوجد لهذه الحالة قدرة الوحدة والكفاءة بالاستكمال الخطي بدلالة
    سرعة الوحدة، ثم احسب منهما معدل السريان.
tables:
  - title: {en: Test results, ar: نتائج الاختبار}
    head: {en: Point, ar: النقطة}
    columns: [N_u_tab, P_u_tab, Q_tab]
ask:
  eta_max: {unit: "%", marks: 3, tolerance: 1 %, en: the highest overall efficiency among the test points, ar: أعلى كفاءة إجمالية بين نقاط الاختبار}
  N_best: {unit: rpm, en: the speed of that point under the test head, ar: سرعة الدوران عند تلك النقطة تحت سمت الاختبار}
  N_s: {en: "the specific speed at that point (rpm, kW, m)", ar: "السرعة النوعية عند تلك النقطة (rpm, kW, m)"}
  P_2: {unit: kW, print: P′, marks: 2, en: the shaft power at the new head and speed, ar: قدرة العمود عند السمت والسرعة الجديدين}
  eta_2: {unit: "%", print: η′, tolerance: 1 %, en: the overall efficiency at the new head and speed, ar: الكفاءة الإجمالية عند السمت والسرعة الجديدين}
  Q_2: {unit: m**3/s, print: Q′, en: the flow at the new head and speed, ar: معدل السريان عند السمت والسرعة الجديدين}
mistakes:
  - relation: b = argmax(P_u_tab)
    en: The point of greatest power is not the point of best efficiency
    ar: نقطة القدرة العظمى ليست نقطة الكفاءة القصوى
  - relation: N_u2 = N_2/sqrt(H)
    en: The new unit speed takes the new head, not the test head
    ar: تُحسب سرعة الوحدة الجديدة من السمت الجديد لا من سمت الاختبار
figure: unit-characteristic
examples:
  - given: {H: 8.4, N_u_tab: [56, 65, 75, 84, 93, 102], P_u_tab: [8.9, 9.3, 9.57, 9.57, 9.4, 9.1], Q_tab: [3.59, 3.54, 3.47, 3.39, 3.3, 3.2], H_2: 9.9, N_2: 250}
    expect: {eta_max: 84.1559, N_best: 269.54, N_s: 285.133, P_2: 298.102, eta_2: 82.4322, Q_2: 3.7236}
