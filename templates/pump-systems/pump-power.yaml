title: {en: The power of a pump and its motor, ar: استطاعة المضخة ومحركها}
level: 1
given:
  Q: {unit: m**3/h, range: [20, 500], step: 10}
  H: {unit: m, range: [15, 120], step: 1}
  eta_p: {unit: "%", range: [60, 85], step: 1}
  eta_m: {unit: "%", range: [85, 95], step: 1}
relations:
  - {law: water_power, with: {P: P_h}}
  - law: pump_shaft_power
  - equation: P_2_hp = P_2
    en: The shaft power in metric horsepower
    ar: الاستطاعة على المحور بالحصان البخاري
    note: {en: One metric horsepower is 735.5 W., ar: الحصان البخاري يساوي 735.5 W.}
  - law: motor_input_power
require:
  - 0 < eta_p < 1 and 0 < eta_m < 1
text:
  en: >
    A pump delivers {{ Q.eq }} of water against a total head {{ H.eq }}. Its efficiency, the hydraulic power over the
    shaft power, is {{ eta_p.eq }}. The motor's efficiency, the shaft power over the electrical input, is
    {{ eta_m.eq }}. One metric horsepower (hp) is 735.5 W.
  ar: >
    ترفع مضخةٌ الماء بغزارة {{ Q.eq }} وضاغط كلي {{ H.eq }}. مردود المضخة (نسبة الاستطاعة الهيدروليكية إلى الاستطاعة
    على المحور) {{ eta_p.eq }}، ومردود المحرك (نسبة الاستطاعة على المحور إلى الاستطاعة الكهربائية) {{ eta_m.eq }}.
    الحصان البخاري (hp) يساوي 735.5 W.
ask:
  P_h: {unit: kW, marks: 2, en: the hydraulic power, ar: الاستطاعة الهيدروليكية}
  P_2: {unit: kW, en: the shaft power, ar: الاستطاعة على محور المضخة}
  P_2_hp: {unit: hp, en: the shaft power in metric horsepower, ar: الاستطاعة على المحور بالحصان البخاري}
  P_1: {unit: kW, en: the electrical input to the motor, ar: الاستطاعة الكهربائية التي يستجرّها المحرك}
mistakes:
  - {relation: Q = 3600*Q, en: The discharge was left in cubic metres per hour, ar: بقيت الغزارة بالمتر المكعب في الساعة}
figure: power-chain
examples:
  - given: {Q: 180, H: 60, eta_p: 75, eta_m: 90}
    expect: {P_h: 29.43, P_2: 39.24, P_2_hp: 53.3516, P_1: 43.6}
