title: {en: Discharge and slip of a reciprocating pump, ar: التصريف والانزلاق في مضخة ترددية}
level: 1
given:
  D: {unit: mm, range: [100, 250], step: 25}
  L: {unit: mm, range: [200, 450], step: 25}
  N: {unit: rpm, range: [30, 70], step: 5}
  n_act: {choose: [1, 2]}
  n_cyl: {choose: [1, 2, 3]}
  slip: {unit: "%", print: s, range: [3, 8], step: 0.5}
  H_s: {unit: m, range: [2, 5], step: 0.5}
  H_d: {unit: m, range: [10, 50], step: 1}
relations:
  - law: swept_volume
  - {equation: n = n_cyl*n_act, en: Delivery strokes in one revolution, ar: عدد أشواط التصريف في الدورة الواحدة}
  - {law: swept_discharge, with: {Q: Q_th}}
  - {law: pump_slip, with: {s: slip}}
  - {equation: Q = C_d*Q_th, en: Actual discharge, ar: التصريف الفعلي}
  - {equation: H = H_s + H_d, en: Total lift, ar: سمت الرفع الكلي}
  - {law: water_power, with: {P: P_w}, en: water delivered, ar: للماء المرفوع فعلاً}
  - {law: water_power, with: {P: P_th, Q: Q_th}, en: swept discharge, ar: للتصريف النظري}
require:
  - 0 <= slip < 1
  - L >= D
text:
  en: >
    A {% if n_act == 1 %}single{% else %}double{% endif %}-acting reciprocating pump ({{ n_act.eq }}) has
    {% if n_cyl == 1 %}one cylinder{% else %}identical cylinders{% endif %} ({{ n_cyl.eq }}) of bore {{ D.eq }} and
    stroke {{ L.eq }}, and runs at {{ N.eq }}. It raises water through a suction lift {{ H_s.eq }} and a delivery lift
    {{ H_d.eq }}. The slip is {{ slip.eq }} of the swept discharge. Ignore pipe losses, velocity heads and the area of the piston rod.
  ar: >
    مضخة ترددية {% if n_act == 1 %}أحادية{% else %}مزدوجة{% endif %} الفعل ({{ n_act.eq }})
    {% if n_cyl == 1 %}ذات أسطوانة واحدة ({{ n_cyl.eq }}) قطرها
    {% elif n_cyl == 2 %}ذات أسطوانتين متماثلتين ({{ n_cyl.eq }}) قطر كل منهما
    {% else %}أسطواناتها متماثلة وعددها {{ n_cyl.eq }}، قطر كل منها{% endif %}
    {{ D.eq }} وطول شوطها {{ L.eq }}. تدور المضخة بسرعة {{ N.eq }}، وترفع الماء بسمت سحب {{ H_s.eq }} وسمت تصريف
    {{ H_d.eq }}، ويبلغ الانزلاق {{ slip.eq }} من التصريف النظري. تُهمل فواقد المواسير وسمت السرعة ومساحة ذراع المكبس.
ask:
  Q_th: {unit: L/s, marks: 2, en: the swept (theoretical) discharge, ar: التصريف النظري}
  C_d: {tolerance: 0.5 %, en: the coefficient of discharge, ar: معامل التصريف}
  Q: {unit: L/s, en: the actual discharge, ar: التصريف الفعلي}
  P_w: {unit: kW, en: the useful power in the water delivered, ar: القدرة المائية المفيدة للتصريف الفعلي}
  P_th: {unit: kW, en: "the theoretical power, based on the swept discharge", ar: القدرة النظرية على أساس التصريف النظري}
mistakes:
  - {relation: H = H_d, en: The suction lift was left out, ar: أُغفل سمت السحب}
figure: piston-pump
examples:
  - given: {D: 200, L: 400, N: 50, n_act: 1, n_cyl: 1, slip: 4.5, H_s: 3, H_d: 22}
    expect: {Q_th: 10.472, C_d: 0.955, Q: 10.0007, P_w: 2.45268, P_th: 2.56825}
