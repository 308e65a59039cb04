title: {en: Economic diameters, ar: اختيار الأقطار وفق السرعة الاقتصادية}
level: 2
given:
  q_1: {unit: L/s, range: [10, 80], step: 1}
  q_2: {unit: L/s, range: [15, 90], step: 1}
  q_3: {unit: L/s, range: [6, 35], step: 1}
  v_e: {unit: m/s, value: 1}
symbols:
  D_lo: {unit: mm}
  D_hi: {unit: mm}
network:
  nodes:
    0: {at: [0, 0]}
    1: {at: [4, 0], q: q_1}
    2: {at: [8, 1.6], q: q_2}
    3: {at: [8, -1.6], q: q_3}
  pipes:
    1: {from: 0, to: 1}
    2: {from: 1, to: 2}
    3: {from: 1, to: 3}
relations:
  - {law: continuity, with: {v: v_e, D: D_calc}, en: at the economic velocity, ar: عند السرعة الاقتصادية}
  - {equation: "D_lo = next_down(D_calc, standard_DN)", en: The standard size below, ar: القطر النظامي الأصغر}
  - {law: continuity, with: {v: v_lo, D: D_lo}, en: the size below, ar: القطر الأصغر}
  - {equation: "D_hi = next_up(D_calc, standard_DN)", en: The standard size above, ar: القطر النظامي الأكبر}
  - {law: continuity, with: {v: v_hi, D: D_hi}, en: the size above, ar: القطر الأكبر}
  - equation: DN = D_lo if v_lo - v_e < v_e - v_hi else D_hi
    en: The size whose velocity is nearer the economic one
    ar: اختيار القطر الذي سرعته أقرب إلى السرعة الاقتصادية
  - {law: continuity, with: {D: DN}, en: the chosen pipes, ar: الأنابيب المختارة}
require:
  - abs(v - v_e) <= 0.3
  - abs((v_lo - v_e) - (v_e - v_hi)) >= 0.02
text:
  en: >
    A feeder (pipe 1) from node 0 forks at node 1 into two dead-end branches: pipe 2 to node 2, and pipe 3 to node 3.
    The table gives each node's demand. Velocities should lie within 0.3 m/s of the economic velocity {{ v_e.eq }}.
    Give each pipe the standard inner diameter in which the velocity is nearest to {{ v_e.sym }}, whether above or
    below it.
  ar: >
    يصل أنبوب التغذية رقم 1 من العقدة 0 إلى العقدة 1، ويتفرع عندها إلى فرعين بنهايتين ميتتين: الأنبوب 2 إلى
    العقدة 2، والأنبوب 3 إلى العقدة 3. يبين الجدول غزارة كل عقدة.
    يجب ألا تبتعد السرعة أكثر من 0.3 m/s عن السرعة الاقتصادية {{ v_e.eq }}. يُختار لكل أنبوب القطر الداخلي النظامي
    الذي تكون السرعة فيه أقرب ما يمكن إلى {{ v_e.sym }} زيادةً أو نقصاناً.
ask:
  Q: {unit: L/s, marks: 1.5, tolerance: 1 %, en: the discharge in each pipe, ar: الغزارة في كل أنبوب}
  D_calc: {unit: mm, marks: 1.5, en: the diameters that give exactly the economic velocity, ar: الأقطار التي تعطي السرعة الاقتصادية تماماً}
  DN: {unit: mm, marks: 3, tolerance: exact, en: the standard diameter of each pipe, ar: القطر النظامي لكل أنبوب}
  v: {unit: m/s, marks: 1.5, en: the velocity in each chosen pipe, ar: السرعة في كل أنبوب مختار}
figure: {sketch: network, essential: false}
examples:
  - given: {q_1: 30, q_2: 34, q_3: 11}
    expect:
      Q: [75, 34, 11]
      D_calc: [309.019, 208.063, 118.345]
      DN: [300, 200, 125]
      v: [1.06103, 1.08225, 0.896361]
