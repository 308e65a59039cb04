title: {en: Throttling a Pelton wheel, ar: خنق السريان إلى عجلة بلتون}
level: 2
given:
  P_1: {unit: kW, range: [200, 3000], step: 50}
  k_1: {range: [0.46, 0.5], step: 0.01}
  x: {unit: "%", range: [22, 37], step: 1}
relations:
  - equation: r = 1 - x
    en: Ratio of the flows, and of the jet speeds since the jet's area is fixed
    ar: نسبة معدلي السريان، وهي نسبة سرعتي النفث لثبات مساحته
  - {equation: k_2 = k_1/r, en: New speed ratio at the same bucket speed, ar: نسبة السرعة الجديدة مع ثبات سرعة الأقداح}
  - {equation: r_eta = k_2*(1 - k_2)/(k_1*(1 - k_1)), en: Ratio of the wheel efficiencies, ar: نسبة كفاءتي العجلة}
  - equation: P_2 = P_1*r**3*r_eta
    en: New output; jet power goes with the cube of jet speed
    ar: القدرة الجديدة، إذ تتناسب قدرة النفث مع مكعب سرعته
  - equation: x_v = 1 - r**2
    en: Loss in the valve; nozzle head goes with the square of jet speed
    ar: الفقد في الصمام، إذ يتناسب السمت عند الفوهة مع مربع سرعة النفث
require:
  - x > 0
  - k_2 <= 0.8
text:
  en: >
    A Pelton wheel gives {{ P_1.eq }} with a ratio of bucket speed to jet speed of {{ k_1.eq }}. A valve ahead of
    the nozzle, wide open and without loss until now, is partly shut so that the flow falls by {{ x.eq }}. The
    jet's diameter and the wheel's speed stay as they were. So do the nozzle's velocity coefficient, the buckets'
    deflection angle and ratio of outlet to inlet relative speed, and the mechanical efficiency. Ignore friction
    in the penstock.
  ar: >
    تعطي عجلة بلتون قدرة {{ P_1.eq }} عندما تكون نسبة سرعة القدح إلى سرعة النفث {{ k_1.eq }}. قبل الفوهة صمام خنق
    كان مفتوحاً تماماً لا يسبب فقداً، ثم أُغلق جزئياً فنقص معدل السريان بنسبة {{ x.eq }}. بقي قطر النفث وسرعة دوران
    العجلة على حالهما، ولم يتغير معامل السرعة للفوهة ولا معامل احتكاك القدح ولا زاوية الانحراف ولا الكفاءة
    الميكانيكية. أهمل الاحتكاك في ماسورة الإمداد.
ask:
  k_2: {en: the new ratio of bucket speed to jet speed, ar: النسبة الجديدة لسرعة القدح إلى سرعة النفث}
  r_eta: {marks: 2, tolerance: 1 %, en: the ratio of the new wheel efficiency (runner power over jet power) to the old, ar: نسبة كفاءة العجلة (قدرة العجلة إلى قدرة النفث) بعد الخنق إلى كفاءتها قبله}
  P_2: {unit: kW, marks: 2, en: the output after throttling, ar: قدرة الخرج بعد الخنق}
  x_v: {unit: "%", en: "the head lost in the valve, as a share of the original head at the nozzle", ar: السمت المفقود في الصمام منسوباً إلى السمت الأصلي عند الفوهة}
mistakes:
  - relation: P_2 = P_1*r
    en: Throttling lowers the head at the nozzle as well as the flow
    ar: يُنقص الخنق السمت عند الفوهة كما يُنقص معدل السريان
  - {relation: P_2 = P_1*r**3, en: The wheel efficiency changes with the speed ratio, ar: تتغير كفاءة العجلة بتغير نسبة السرعة}
  - {relation: k_2 = k_1*r, en: The jet slows while the buckets keep their speed, ar: يتباطأ النفث بينما تبقى سرعة الأقداح ثابتة}
  - {relation: x_v = r**2, en: This is the share of the head that remains, ar: هذه نسبة السمت المتبقي لا المفقود}
figure: pelton-throttle
examples:
  - given: {P_1: 410, k_1: 0.5, x: 20}
    expect: {k_2: 0.625, r_eta: 0.9375, P_2: 196.8, x_v: 36}
