title: {en: Jet boat with a bow intake, ar: دفع نفاث بالسحب من المقدمة}
level: 2
given:
  R: {unit: kN, range: [4, 25], step: 0.5}
  u: {unit: m/s, range: [4, 9], step: 0.5}
  eta_j: {unit: "%", range: [60, 82], step: 1}
  eta_p: {unit: "%", range: [68, 85], step: 1}
  k_L: {unit: "%", range: [2, 10], step: 1}
relations:
  - {law: bow_intake_efficiency, with: {eta: eta_j}}
  - {law: jet_thrust, with: {F: R, m: m_dot}, en: equal to the resistance, ar: وهي تساوي مقاومة الحركة}
  - {law: jet_mass_flow, with: {m: m_dot}}
  - {equation: P_k = m_dot*(v**2 - u**2)/2, en: Gain of kinetic energy per second, ar: الزيادة في طاقة الحركة في الثانية}
  - {equation: P_L = k_L*m_dot*v**2/2, en: Power lost in the ducts, ar: القدرة المفقودة في المجاري}
  - {equation: P_w = P_k + P_L, en: Power given to the water, ar: القدرة التي يكتسبها الماء}
  - {law: drive_input_power, with: {eta: eta_p}}
symbols:
  P_k: {unit: W}
  P_L: {unit: W}
require:
  - 0 < eta_j < 1
text:
  en: >
    A boat cruises on still fresh water at {{ u.eq }} against a resistance {{ R.eq }}. Its pump, of efficiency
    {{ eta_p.eq }}, takes in water at the boat's speed through a forward-facing intake and drives it out astern.
    The jet efficiency is {{ eta_j.eq }}: the thrust power over the kinetic energy that the water gains each second
    relative to the boat, without duct losses. The ducts lose a further {{ k_L.eq }} of the jet's kinetic energy relative to the boat.
  ar: >
    يسير مركب في ماء عذب ساكن بسرعة ثابتة {{ u.eq }}، ومقاومة حركته {{ R.eq }}. تسحب مضخته الماء من فتحة في المقدمة
    تواجه اتجاه السير، فيدخلها بسرعة المركب، ثم تقذفه من المؤخرة. كفاءة المضخة {{ eta_p.eq }}، وكفاءة النفث
    {{ eta_j.eq }}، وهي نسبة قدرة الدفع إلى الزيادة في طاقة حركة الماء في الثانية بالنسبة إلى المركب، دون فواقد
    المجاري. ويُفقد في المجاري إضافةً إلى ذلك ما يعادل {{ k_L.eq }} من طاقة حركة النفث بالنسبة إلى المركب.
ask:
  v: {unit: m/s, marks: 2, en: the speed of the jet relative to the boat, ar: سرعة النفث بالنسبة إلى المركب}
  m_dot: {unit: kg/s, print: Q_m, en: the mass pumped each second, ar: كتلة الماء التي تُضخ في الثانية}
  a: {unit: m**2, en: the outlet area, ar: مساحة فتحة الخروج}
  P_w: {unit: kW, marks: 2, en: the power that the pump gives to the water, ar: القدرة التي تعطيها المضخة للماء}
  P_in: {unit: kW, en: the power needed to drive the pump, ar: القدرة اللازمة لإدارة المضخة}
mistakes:
  - relation: P_k = m_dot*v**2/2
    en: A forward-facing intake recovers the kinetic energy of the water coming in
    ar: يُستفاد عند السحب من المقدمة من طاقة حركة الماء الداخل
figure: jet-boat
examples:
  - given: {R: 22, u: 4.5, eta_j: 80, eta_p: 75, k_L: 5}
    expect: {v: 6.75, m_dot: 9777.78, a: 1.44856, P_w: 134.887, P_in: 179.85}
