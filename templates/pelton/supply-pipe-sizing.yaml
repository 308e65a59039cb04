title: {en: Sizing a Pelton turbine and its penstock, ar: تحديد أبعاد توربين بلتون وماسورة إمداده}
level: 2
given:
  P_s: {unit: kW, range: [2000, 8000], step: 250}
  H_g: {unit: m, range: [300, 550], step: 10}
  x_f: {unit: "%", range: [4, 10], step: 1}
  L: {unit: m, range: [800, 2500], step: 50}
  f: {range: [0.005, 0.008], step: 0.0005}
  N: {unit: rpm, choose: [375, 429, 500, 600]}
  z: {choose: [1, 2]}
  k: {range: [0.44, 0.48], step: 0.01}
  C_v: {range: [0.96, 0.99], step: 0.005}
  eta_o: {unit: "%", range: [82, 88], step: 1}
relations:
  - {equation: h_f = x_f*H_g, en: Friction loss allowed, ar: فقد الاحتكاك المسموح به}
  - law: pelton_net_head
  - {law: turbine_power, with: {P: P_s, eta: eta_o}}
  - {law: pelton_jet_speed, with: {v: v_1}}
  - {law: pelton_jets_discharge, with: {v: v_1}}
  - {law: pelton_speed_ratio, with: {v: v_1}}
  - law: peripheral_speed
  - {law: fanning_friction_discharge, with: {D: D_p}}
  - {law: turbine_specific_speed, with: {P: P_s}}
require:
  - eta_o <= 0.93*C_v**2
  - 8 <= D/d <= 25
  - Q/(pi*D_p**2/4) <= 6
text:
  en: >
    A Pelton turbine with {% if z == 1 %}one jet{% elif z == 2 %}two equal jets{% else %}{{ z.eq }} equal jets{% endif %} is to give a shaft power
    of {{ P_s.eq }} at {{ N.eq }} from a gross head of {{ H_g.eq }}. Friction in its one penstock is to take
    {{ x_f.eq }} of that head. The penstock has length {{ L.eq }} and Fanning friction coefficient {{ f.eq }}, so
    that {{ math("h_f = 4*f*(L/D_p)*v_p^2/(2*g)") }} at a pipe velocity {{ math("v_p") }};
    ignore its minor losses. The ratio of bucket speed to jet
    speed is {{ k.eq }}, the nozzle velocity coefficient {{ C_v.eq }} and the overall efficiency {{ eta_o.eq }}.
    The overall efficiency is the shaft power over the water power at the net head, so it includes the nozzle loss.
  ar: >
    يُراد تصميم توربين بلتون له {% if z == 1 %}فوهة واحدة{% elif z == 2 %}فوهتان متماثلتان{% else %}فوهات متماثلة عددها {{ z.eq }}{% endif %}
    ليعطي على عموده قدرة {{ P_s.eq }} بسرعة دوران {{ N.eq }} تحت سمت إجمالي {{ H_g.eq }}. تغذيه ماسورة إمداد واحدة
    يستهلك الاحتكاك فيها نسبة {{ x_f.eq }} من هذا السمت، طولها {{ L.eq }} ومعامل احتكاك فانينغ لها {{ f.eq }}، أي إن
    {{ math("h_f = 4*f*(L/D_p)*v_p^2/(2*g)") }}
    حيث {{ math("v_p") }} سرعة الماء فيها، وتُهمل فواقدها الثانوية. نسبة سرعة القدح إلى سرعة النفث
    {{ k.eq }}، ومعامل السرعة للفوهة {{ C_v.eq }}، والكفاءة الإجمالية {{ eta_o.eq }}.
    الكفاءة الإجمالية هي نسبة قدرة العمود إلى قدرة الماء عند صافي السمت، فهي تشمل فقد الفوهة.
ask:
  Q: {unit: m**3/s, marks: 2, en: the total flow rate, ar: معدل السريان الكلي}
  v_1: {unit: m/s, tolerance: 1 %, en: the jet speed, ar: سرعة النفث}
  d: {unit: mm, en: the jet diameter, ar: قطر النفث الواحد}
  D: {unit: m, en: the pitch diameter, ar: قطر دائرة الخطوة}
  D_p: {unit: m, marks: 2, en: "the penstock diameter, not rounded to a commercial size", ar: قطر ماسورة الإمداد دون تقريبه إلى قطر تجاري}
  N_s: {en: "the specific speed of the whole machine, on the net head", ar: السرعة النوعية للتوربين كله عند صافي السمت}
mistakes:
  - {relation: Q = P_s/(eta_o*rho*g*H_g), en: "The flow follows from the net head, not the gross head", ar: يُحسب معدل السريان من صافي السمت لا من السمت الإجمالي}
  - relation: N_s = N*sqrt(P_s/z/1000)/H**1.25
    en: This specific speed takes the whole shaft power, not the power per jet
    ar: تُحسب السرعة النوعية هنا من قدرة العمود كلها لا من نصيب الفوهة الواحدة
figure: pelton-plant
examples:
  - given: {P_s: 5000, H_g: 375, x_f: 10, L: 1650, f: 0.005, N: 500, z: 2, k: 0.46, C_v: 0.98, eta_o: 86}
    expect: {Q: 1.75602, v_1: 79.7467, d: 118.399, D: 1.4012, D_p: 0.741536, N_s: 24.4407}
