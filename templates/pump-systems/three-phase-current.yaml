title: {en: The current of a pump motor, ar: تيار محرك المضخة}
level: 2
given:
  Q: {unit: m**3/h, range: [30, 400], step: 10}
  H: {unit: m, range: [20, 100], step: 1}
  eta_p: {unit: "%", range: [60, 85], step: 1}
  eta_m: {unit: "%", range: [85, 95], step: 1}
  U: {unit: V, choose: [380, 400, 415]}
  cos_phi: {range: [0.8, 0.92], step: 0.01}
symbols:
  P_h: {unit: kW}
relations:
  - {law: water_power, with: {P: P_h}}
  - law: pump_shaft_power
  - law: motor_input_power
  - {law: three_phase_power, with: {P: P_1}}
require:
  - 0 < eta_p < 1 and 0 < eta_m < 1 and 0 < cos_phi <= 1
text:
  en: >
    A pump of efficiency {{ eta_p.eq }} delivers {{ Q.eq }} of water against a total head {{ H.eq }}. It is coupled
    directly to a three-phase motor of efficiency {{ eta_m.eq }} and power factor {{ cos_phi.eq }}. The load is
    balanced, and the line-to-line voltage is {{ U.eq }}.
  ar: >
    ترفع مضخةٌ الماء بغزارة {{ Q.eq }} وضاغط كلي {{ H.eq }}، ومردودها {{ eta_p.eq }}. المضخة موصولة مباشرة بمحرك ثلاثي
    الطور مردوده {{ eta_m.eq }} وعامل استطاعته {{ cos_phi.eq }}. الحمل متوازن، وتوتر الخط (بين طورين) {{ U.eq }}.
ask:
  P_2: {unit: kW, marks: 2, en: the shaft power, ar: الاستطاعة على محور المضخة}
  P_1: {unit: kW, en: the electrical input to the motor, ar: الاستطاعة الكهربائية التي يستجرّها المحرك}
  I: {unit: A, marks: 2, en: the line current, ar: تيار الخط}
mistakes:
  - {relation: I = P_2/(sqrt(3)*U*cos_phi), en: "The current follows from the electrical input, not from the shaft power", ar: يُحسب التيار من الاستطاعة الكهربائية لا من الاستطاعة على المحور}
examples:
  - given: {Q: 180, H: 60, eta_p: 75, eta_m: 90, U: 400, cos_phi: 0.86}
    expect: {P_2: 39.24, P_1: 43.6, I: 73.1758}
