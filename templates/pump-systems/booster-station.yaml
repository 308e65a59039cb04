title: {en: A booster station, ar: محطة تعزيز الرفع}
level: 2
given:
  Q: {unit: L/s, range: [60, 140], step: 5}
  z_R: {unit: m, range: [60, 75], step: 1}
  z_P: {unit: m, range: [25, 45], step: 1}
  z_N: {unit: m, range: [40, 60], step: 1}
  h_end: {unit: m, range: [20, 35], step: 1}
  L_1: {unit: m, range: [1000, 3000], step: 100}
  L_2: {unit: m, range: [1000, 4000], step: 100}
  D: {unit: mm, choose: [300, 350, 400]}
  lam: {range: [0.016, 0.026], step: 0.001}
relations:
  - {law: darcy_weisbach_discharge, with: {h_f: h_f1, L: L_1}, en: before the pump, ar: قبل المضخة}
  - {law: darcy_weisbach_discharge, with: {h_f: h_f2, L: L_2}, en: after the pump, ar: بعد المضخة}
  - equation: z_R + h_p = z_N + h_end + h_f1 + h_f2
    en: Energy equation from the reservoir to the town
    ar: معادلة الطاقة بين الخزان والبلدة
  - equation: z_R = z_P + h_in + h_f1
    en: Energy equation from the reservoir to the pump
    ar: معادلة الطاقة بين الخزان ومدخل المضخة
  - {equation: h_out = h_in + h_p, en: Energy equation across the pump, ar: معادلة الطاقة بين مدخل المضخة ومخرجها}
require:
  - 0.6 <= 4*Q/(pi*D**2) <= 2
  - h_p >= 5
  - h_in >= 3
text:
  en: >
    An open reservoir with its water level at {{ z_R.eq }} must deliver {{ Q.eq }} to a town whose inlet, at
    {{ z_N.eq }}, needs a pressure head {{ h_end.eq }}. A booster pump with its axis at {{ z_P.eq }} stands
    {{ L_1.eq }} along the main from the reservoir and {{ L_2.eq }} from the town. The whole main has {{ D.eq }} and
    a Darcy friction factor {{ lam.eq }}. Ignore minor losses and velocity heads.
  ar: >
    يُراد نقل غزارة قدرها {{ Q.eq }} من خزان مكشوف منسوب الماء فيه {{ z_R.eq }} إلى بلدة منسوب مدخلها {{ z_N.eq }} وضاغط
    الضغط المطلوب عنده {{ h_end.eq }}. رُكّبت على الخط مضخة تعزيز منسوب محورها {{ z_P.eq }}، وطول الخط قبلها
    {{ L_1.eq }} وبعدها {{ L_2.eq }}. قطر الخط كله {{ D.eq }} ومعامل احتكاك دارسي له {{ lam.eq }}. تُهمل الفواقد
    المحلية وضاغط السرعة.
ask:
  h_f1: {unit: m, en: the loss before the pump, ar: الفاقد قبل المضخة}
  h_f2: {unit: m, en: the loss after the pump, ar: الفاقد بعد المضخة}
  h_p: {unit: m, marks: 2, en: the head that the pump must add, ar: الضاغط الذي يجب أن تقدمه المضخة}
  h_in: {unit: m, marks: 2, en: the gauge pressure head at the pump's inlet, ar: ضاغط الضغط المقاس عند مدخل المضخة}
  h_out: {unit: m, en: the gauge pressure head at the pump's outlet, ar: ضاغط الضغط المقاس عند مخرج المضخة}
mistakes:
  - {relation: h_p = z_N + h_end + h_f2 - z_P, en: The water already reaches the pump under pressure, ar: يصل الماء إلى المضخة مضغوطاً، فلا يُهمل ضاغط الضغط عند مدخلها}
  - {relation: h_in = z_R - z_P, en: Head is lost between the reservoir and the pump, ar: أُغفل الفاقد بين الخزان والمضخة}
figure: booster
examples:
  - given: {Q: 100, z_R: 68, z_P: 35, z_N: 52, h_end: 30, L_1: 2000, L_2: 2500, D: 350, lam: 0.02}
    expect: {h_f1: 6.29276, h_f2: 7.86595, h_p: 28.1587, h_in: 26.7072, h_out: 54.8659}
