title: {en: Water wheel with flat paddles, ar: عجلة مائية ذات ألواح مستوية}
level: 1
given:
  d: {unit: mm, range: [50, 300], step: 10}
  v: {unit: m/s, range: [7, 20], step: 0.5}
  u: {unit: m/s, range: [3, 9], step: 0.2}
relations:
  - {law: circle_area, with: {A: a, D: d}, en: the jet, ar: مقطع النفث}
  - {law: jet_mass_flow, with: {m: m_dot}}
  - {law: momentum_force, with: {m: m_dot, v_1: v, v_2: u}}
  - law: work_per_second
  - {law: jet_kinetic_power, with: {P: P_j, m: m_dot}}
  - law: jet_work_efficiency
require:
  - 0.25*v <= u <= 0.8*v
text:
  en: >
    A water jet of diameter {{ d.eq }} and speed {{ v.eq }} drives a large wheel with flat radial paddles. The paddles
    meet the jet at right angles one after another, so that all the water is used, and move with it at {{ u.eq }}.
  ar: >
    يدير نفث ماء قطره {{ d.eq }} وسرعته {{ v.eq }} عجلة مائية كبيرة ذات ألواح قطرية مستوية. تتعاقب الألواح
    أمام النفث عمودية عليه فيصطدم بها الماء كله، وتتحرك في اتجاهه بسرعة {{ u.eq }}.
ask:
  m_dot: {unit: kg/s, print: Q_m, en: the mass that strikes the paddles each second, ar: كتلة الماء التي تصطدم بالألواح في الثانية}
  F: {unit: N, en: the force on the paddles, ar: القوة المؤثرة في الألواح}
  P: {unit: kW, en: the power given to the wheel, ar: القدرة التي تكتسبها العجلة}
  eta: {unit: "%", en: "the hydraulic efficiency, based on the jet's kinetic energy", ar: الكفاءة الهيدروليكية منسوبةً إلى طاقة حركة النفث}
mistakes:
  - {relation: m_dot = rho*a*(v - u), en: A series of paddles catches all the water from the nozzle, ar: تتلقى سلسلة الألواح ماء الفوهة كله}
  - {relation: P = F*v, en: "The work goes with the paddles' speed, not the jet's", ar: يُحسب الشغل بسرعة الألواح لا بسرعة النفث}
figure: paddle-wheel
examples:
  - given: {d: 300, v: 7.5, u: 4.8}
    expect: {m_dot: 530.144, F: 1431.39, P: 6.87066, eta: 46.08}
