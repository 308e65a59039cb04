title: {en: Pumping to a tank that feeds a town, ar: الضخ إلى خزان يغذي بلدة بالراحة}
level: 2
given:
  Q_avg: {unit: L/s, range: [30, 70], step: 1}
  Pf: {range: [1.4, 2.2], step: 0.1}
  t_p: {unit: h, range: [14, 22], step: 1}
  z_S: {unit: m, range: [5, 25], step: 1}
  z_N: {unit: m, range: [30, 60], step: 1}
  h_end: {unit: m, range: [20, 35], step: 1}
  L_1: {unit: m, range: [500, 2500], step: 50}
  D_1: {unit: mm, choose: [250, 300, 350]}
  L_2: {unit: m, range: [500, 2500], step: 50}
  D_2: {unit: mm, choose: [300, 350, 400]}
  lam: {range: [0.016, 0.026], step: 0.001}
  eta_p: {unit: "%", range: [68, 85], step: 1}
  t_day: {unit: h, value: 24}
symbols:
  P_h: {unit: kW}
relations:
  - {equation: Q_peak = Pf*Q_avg, en: Peak demand, ar: الاستهلاك الأعظمي}
  - {law: darcy_weisbach_discharge, with: {h_f: h_f2, L: L_2, D: D_2, Q: Q_peak}, en: the gravity main, ar: خط الراحة}
  - {equation: z_T = z_N + h_end + h_f2, en: Energy equation from the tank to the town, ar: معادلة الطاقة بين الخزان والبلدة}
  - {equation: Q_p*t_p = Q_avg*t_day, en: Volume balance over a day, ar: موازنة الحجوم خلال يوم}
  - {law: darcy_weisbach_discharge, with: {h_f: h_f1, L: L_1, D: D_1, Q: Q_p}, en: the rising main, ar: خط الضخ}
  - {equation: h_p = z_T - z_S + h_f1, en: Energy equation from the sump to the tank, ar: معادلة الطاقة بين حوض السحب والخزان}
  - {law: water_power, with: {P: P_h, Q: Q_p, H: h_p}}
  - law: pump_shaft_power
require:
  - 0.5 <= 4*Q_p/(pi*D_1**2) <= 2
  - 0.5 <= 4*Q_peak/(pi*D_2**2) <= 2
text:
  en: >
    A pump of efficiency {{ eta_p.eq }} runs steadily for {{ t_p.eq }} in every {{ t_day }}. It lifts water from an
    open sump at {{ z_S.eq }} to an open tank through a rising main with {{ L_1.eq }} and {{ D_1.eq }}. The tank
    alone feeds a town, through a gravity main with {{ L_2.eq }} and {{ D_2.eq }}. The town's mean demand is
    {{ Q_avg.eq }} and its peak factor (peak over mean demand) is {{ Pf.eq }}. Its inlet, at {{ z_N.eq }}, needs a pressure head
    {{ h_end.eq }}. Both mains have a Darcy friction factor {{ lam.eq }}. Take the tank's level as constant at the
    lowest that serves the peak, and ignore minor losses and velocity heads.
  ar: >
    تعمل مضخة مردودها {{ eta_p.eq }} بغزارة ثابتة مدة {{ t_p.eq }} من كل {{ t_day }}، فترفع الماء من حوض سحب مكشوف
    منسوب الماء فيه {{ z_S.eq }} إلى خزان مكشوف عبر خط ضخ طوله {{ L_1.eq }} وقطره {{ D_1.eq }}. ويغذي الخزان وحده
    بلدةً بالراحة عبر خط طوله {{ L_2.eq }} وقطره {{ D_2.eq }}. الاستهلاك الوسطي للبلدة {{ Q_avg.eq }} ومعامل الذروة (نسبة الاستهلاك الأعظمي إلى الوسطي)
    {{ Pf.eq }}، ومنسوب مدخلها {{ z_N.eq }} وضاغط الضغط المطلوب عنده {{ h_end.eq }}. معامل احتكاك دارسي للخطين
    {{ lam.eq }}. يُعدّ منسوب الماء في الخزان ثابتاً عند أدنى قيمة تفي بالاستهلاك الأعظمي، وتُهمل الفواقد المحلية
    وضاغط السرعة.
ask:
  Q_peak: {unit: L/s, en: the peak flow in the gravity main, ar: الغزارة الأعظمية في خط الراحة}
  z_T: {unit: m, marks: 2, tolerance: 0.05 m, en: "the water level in the tank, to the nearest centimetre", ar: منسوب الماء في الخزان لأقرب سنتيمتر}
  Q_p: {unit: L/s, en: the pump's flow, ar: غزارة المضخة}
  h_p: {unit: m, marks: 2, en: the pump head, ar: ضاغط المضخة}
  P_2: {unit: kW, en: the shaft power, ar: الاستطاعة على محور المضخة}
mistakes:
  - {relation: Q_p = Q_peak, en: The tank meets the peak; the pump only has to bring the day's volume, ar: يغطي الخزان الذروة، وعلى المضخة تأمين حجم الاستهلاك اليومي فقط}
  - {relation: h_p = z_T - z_S + h_end + h_f1, en: The town's pressure is already in the tank's level, ar: الضغط المطلوب عند البلدة محسوب ضمن منسوب الخزان، فلا يُضاف مرة ثانية}
figure: tank-supply
examples:
  - given: {Q_avg: 50, Pf: 1.8, t_p: 18, z_S: 12, z_N: 45, h_end: 25, L_1: 1500, D_1: 300, L_2: 1200, D_2: 350, lam: 0.02, eta_p: 78}
    expect: {Q_peak: 90, z_T: 73.0583, Q_p: 66.6667, h_p: 65.592, P_2: 54.9964}
