title: {en: Regulation by spear or by valve, ar: تنظيم القدرة بإبرة الفوهة أو بصمام الخنق}
level: 3
given:
  H_g: {unit: m, range: [150, 400], step: 10}
  c: {unit: s**2/m**5, range: [40, 120], step: 5}
  d: {unit: mm, range: [80, 130], step: 5}
  r_P: {unit: "%", range: [60, 90], step: 1}
symbols:
  P_1: kW
  Q_a: {unit: m**3/s, min: 0}
relations:
  - {law: circle_area, with: {A: a, D: d}}
  - {equation: H_g = (c + 1/(2*g*a**2))*Q_1**2, en: Energy equation at full load, ar: معادلة الطاقة عند الحمل الكامل}
  - {equation: P_1 = rho*g*Q_1*(H_g - c*Q_1**2), en: Jet power at full load, ar: قدرة النفث عند الحمل الكامل}
  - equation: r_P*P_1 = rho*g*Q_a*(H_g - c*Q_a**2)
    root: smallest
    en: Jet power with the spear
    ar: قدرة النفث عند التنظيم بالإبرة
  - {equation: x_a = 1 - Q_a/Q_1, en: Water saved with the spear, ar: نسبة توفير الماء بالإبرة}
  - {equation: v_a = sqrt(2*g*(H_g - c*Q_a**2)), en: Jet speed with the spear, ar: سرعة النفث عند التنظيم بالإبرة}
  - {law: continuity, with: {Q: Q_a, v: v_a, D: d_a}}
  - equation: Q_b = Q_1*r_P**(1/3)
    en: Flow with the valve; a jet of fixed area has a power that goes with the cube of its flow
    ar: معدل السريان عند التنظيم بالصمام، إذ تتناسب قدرة النفث الثابت المساحة مع مكعب معدل سريانه
  - {equation: x_b = 1 - Q_b/Q_1, en: Water saved with the valve, ar: نسبة توفير الماء بالصمام}
  - {equation: H_g = (c + 1/(2*g*a**2))*Q_b**2 + h_v, en: Energy equation with the valve, ar: معادلة الطاقة عند التنظيم بالصمام}
require:
  - 0.03 <= c*Q_1**2/H_g <= 0.25
  - 0 < r_P < 1
text:
  en: >
    A single-jet Pelton wheel works under a gross head of {{ H_g.eq }}. At full load its jet has diameter
    {{ d.eq }} and the pipeline valve is wide open, without loss. Pipe and nozzle together lose a head of
    {{ math("c*Q^2") }}, with {{ c.eq }} at every position of the spear. The output is to fall to {{ r_P.eq }} of
    full load, either by moving the spear to thin the jet, or by partly shutting the valve with the jet's
    diameter unchanged. Assume that the output stays the same fraction of the jet's kinetic power. Express each
    saving as a share of the full-load flow, and keep four significant figures in your working.
  ar: >
    تعمل عجلة بلتون ذات فوهة واحدة تحت سمت إجمالي {{ H_g.eq }}. عند الحمل الكامل يكون قطر النفث {{ d.eq }} وصمام
    الماسورة مفتوحاً تماماً لا يسبب فقداً. فقد السمت في الماسورة والفوهة معاً هو {{ math("c*Q^2") }}، حيث {{ c.eq }}
    أياً كان موضع الإبرة. يُراد خفض قدرة الخرج إلى {{ r_P.eq }} من قدرة الحمل الكامل بإحدى طريقتين: الأولى بتحريك
    إبرة الفوهة لتصغير قطر النفث، والثانية بإغلاق الصمام جزئياً مع بقاء قطر النفث على حاله. افترض أن نسبة قدرة
    الخرج إلى القدرة الحركية للنفث ثابتة. انسب الماء الموفَّر إلى معدل السريان عند الحمل الكامل، واحتفظ بأربعة أرقام
    معنوية في الحسابات.
ask:
  Q_1: {unit: m**3/s, min: 0, marks: 2, en: the flow at full load, ar: معدل السريان عند الحمل الكامل}
  x_a: {unit: "%", marks: 3, en: the saving of water with the spear, ar: نسبة توفير الماء عند التنظيم بالإبرة}
  d_a: {unit: mm, tolerance: 1 %, en: the jet diameter with the spear, ar: قطر النفث عند التنظيم بالإبرة}
  x_b: {unit: "%", marks: 2, en: the saving of water with the valve, ar: نسبة توفير الماء عند التنظيم بالصمام}
  h_v: {unit: m, marks: 2, en: the head lost in the valve, ar: السمت المفقود في الصمام}
mistakes:
  - relation: Q_a = r_P*Q_1
    en: A smaller flow loses less head in the pipe, so the jet gets faster
    ar: يقل الفقد في الماسورة مع نقص معدل السريان، فتزداد سرعة النفث
  - relation: Q_b = Q_1*sqrt(r_P)
    en: With a fixed jet area, the power goes with the cube of the flow
    ar: تتناسب القدرة مع مكعب معدل السريان عند ثبات مساحة النفث
figure: pelton-regulation
examples:
  - given: {H_g: 190, c: 92, d: 100, r_P: 88.732}
    expect: {Q_1: 0.454875, x_a: 13.7238, d_a: 92.2355, x_b: 3.90663, h_v: 14.5552}
