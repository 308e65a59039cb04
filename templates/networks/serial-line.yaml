title: {en: A serial supply line, ar: خط تغذية تسلسلي}
level: 2
given:
  H_0: {unit: m, range: [60, 80], step: 1}
  q_1: {unit: L/s, range: [15, 35], step: 1}
  q_2: {unit: L/s, range: [10, 25], step: 1}
  q_3: {unit: L/s, range: [8, 18], step: 1}
  z_1: {unit: m, range: [15, 35], step: 1}
  z_2: {unit: m, range: [10, 35], step: 1}
  z_3: {unit: m, range: [10, 35], step: 1}
  L_1: {unit: m, range: [400, 1200], step: 50}
  L_2: {unit: m, range: [300, 900], step: 50}
  L_3: {unit: m, range: [200, 700], step: 50}
  D_1: {unit: mm, choose: [250, 300]}
  D_2: {unit: mm, choose: [150, 200, 250]}
  D_3: {unit: mm, choose: [100, 125, 150]}
  k: {unit: mm, range: [0.1, 1], step: 0.05}
  T: {unit: degC, range: [5, 25], step: 1}
network:
  head: H_0
  nodes:
    0: {at: [0, 0]}
    1: {at: [1, 0], q: q_1, z: z_1}
    2: {at: [2, 0], q: q_2, z: z_2}
    3: {at: [3, 0], q: q_3, z: z_3}
  pipes:
    1: {from: 0, to: 1, L: L_1, D: D_1}
    2: {from: 1, to: 2, L: L_2, D: D_2}
    3: {from: 2, to: 3, L: L_3, D: D_3}
relations:
  - law: water_viscosity
  - law: continuity
  - law: reynolds
  - law: swamee_jain
  - law: darcy_weisbach
require:
  - 0.3 <= v <= 2
  - h_node >= 10
text:
  en: >
    A tank (node 0) with its water level at {{ H_0.eq }} feeds three villages along one pipeline. The tables give
    the pipes' lengths and diameters, and each node's demand {{ math("q") }} and ground level {{ z.sym }}. The
    absolute roughness is {{ k.eq }} and the water is at {{ T.eq }}. Use Darcy-Weisbach, with each pipe's own
    friction factor from the Swamee-Jain formula. Ignore minor losses and velocity heads.
  ar: >
    يغذي خزان (العقدة 0) منسوب الماء فيه {{ H_0.eq }} ثلاث قرى بخط أنابيب واحد. يبين الجدولان أطوال الأنابيب
    وأقطارها، وغزارة كل عقدة {{ math("q") }} ومنسوب الأرض عندها {{ z.sym }}. الخشونة المطلقة {{ k.eq }} ودرجة
    حرارة الماء {{ T.eq }}. تُستعمل معادلة دارسي-فايسباخ، ويُحسب معامل احتكاك كل أنبوب من علاقة سوامي-جين.
    تُهمل الفواقد المحلية وضاغط السرعة.
ask:
  Q: {unit: L/s, marks: 1.5, tolerance: 1 %, en: the discharge in each pipe, ar: الغزارة في كل أنبوب}
  lam: {marks: 3, en: the Darcy friction factor of each pipe, ar: معامل احتكاك دارسي لكل أنبوب}
  h_f: {unit: m, marks: 3, en: the friction loss in each pipe, ar: فاقد الاحتكاك في كل أنبوب}
  H: {unit: m, marks: 1.5, tolerance: 0.1 m, en: the piezometric level at each village, ar: المنسوب البيزومتري عند كل قرية}
  h_node: {unit: m, marks: 1.5, tolerance: 0.1 m, en: the pressure head at each village, ar: ضاغط الضغط عند كل قرية}
figure: {sketch: network-profile, essential: false}
examples:
  - given: {H_0: 70, q_1: 25, q_2: 18, q_3: 12, z_1: 25, z_2: 20, z_3: 28, L_1: 800, L_2: 600, L_3: 400, D_1: 250, D_2: 200, D_3: 125, k: 0.4, T: 10}
    expect:
      Q: [55, 30, 12]
      lam: [0.0232259, 0.024812, 0.0282337]
      h_f: [4.75564, 3.4596, 4.40313]
      H: [65.2444, 61.7848, 57.3816]
      h_node: [40.2444, 41.7848, 29.3816]
