title: {en: Two pipes in series between reservoirs, ar: أنبوبان على التوالي بين مستودعين}
level: 2
given:
  H: {unit: m, range: [3, 15], step: 0.5}
  L_1: {unit: m, range: [40, 250], step: 10}
  d_1: {unit: mm, choose: [250, 300, 350, 400]}
  f_1: {range: [0.004, 0.008], step: 0.0005}
  L_2: {unit: m, range: [30, 150], step: 10}
  d_2: {unit: mm, choose: [125, 150, 175, 200, 225]}
  f_2: {range: [0.005, 0.009], step: 0.0005}
  C_c: {range: [0.6, 0.7], step: 0.01}
relations:
  - {law: fanning_resistance, with: {K: R_1, f: f_1, L: L_1, D: d_1}}
  - {law: fanning_resistance, with: {K: R_2, f: f_2, L: L_2, D: d_2}}
  - {equation: H = (R_1 + R_2)*Q**2, en: Friction losses add in series, ar: جمع فاقدي الاحتكاك على التوالي}
  - {law: resistance_loss, with: {h: h_f1, R: R_1}}
  - {law: resistance_loss, with: {h: h_f2, R: R_2}}
  - {law: contraction_loss_coefficient, with: {K: K_c}}
  - {law: minor_loss_resistance, with: {R: R_m1, xi: 0.5, D: d_1}, en: entry, ar: المدخل}
  - {law: minor_loss_resistance, with: {R: R_m2, xi: K_c + 1, D: d_2}, en: contraction and exit, ar: الانكماش والمخرج}
  - {equation: H = (R_1 + R_2 + R_m1 + R_m2)*Q_all**2, en: All the losses together, ar: جمع الفواقد كلها}
require:
  - d_2 <= 0.8*d_1
  - Q/(pi*d_2**2/4) <= 4.5
  - Q_all <= 0.955*Q  # so that one discharge does not pass for the other
  - h_f1 >= 0.05*H
text:
  en: >
    Water runs between two open reservoirs whose levels differ by {{ H.eq }}. It passes through a pipe of length
    {{ L_1.eq }} and diameter {{ d_1.eq }}, and then a narrower one of length {{ L_2.eq }} and diameter
    {{ d_2.eq }}. Their Fanning friction coefficients, a quarter of Darcy's λ, are {{ f_1.eq }} and
    {{ f_2.eq }}. Count only friction at first. In the last part add the sharp entry (loss coefficient 0.5), the
    sudden contraction (contraction coefficient {{ C_c.eq }}) and the submerged exit (loss coefficient 1.0).
    Entry goes with the velocity in the first pipe, the other two with that in the second.
  ar: >
    يسري الماء بين مستودعين مكشوفين فرق منسوبيهما {{ H.eq }} في أنبوب طوله {{ L_1.eq }} وقطره {{ d_1.eq }}
    ومعامل احتكاكه {{ f_1.eq }}، يليه أنبوب أضيق طوله {{ L_2.eq }} وقطره {{ d_2.eq }} ومعامل احتكاكه
    {{ f_2.eq }}، حيث {{ math("f") }} معامل فانينغ، وهو ربع معامل دارسي λ. خذ في الحساب الفاقد الاحتكاكي وحده
    أولاً، ثم أضف في المطلوب الأخير فواقد المدخل الحاد (معامل الفقد 0.5) والانكماش المفاجئ (معامل الانكماش
    {{ C_c.eq }}) والمخرج المغمور (معامل الفقد 1.0). يُنسب فاقد المدخل إلى السرعة في الأنبوب الأول، والفاقدان
    الآخران إلى السرعة في الثاني.
ask:
  Q: {unit: L/s, marks: 3, min: 0, en: the discharge with friction only, ar: التصريف باعتبار الاحتكاك وحده}
  h_f1: {unit: m, en: the loss in the first pipe at that discharge, ar: الفاقد في الأنبوب الأول عند هذا التصريف}
  h_f2: {unit: m, en: the loss in the second pipe at that discharge, ar: الفاقد في الأنبوب الثاني عند هذا التصريف}
  Q_all: {unit: L/s, marks: 3, min: 0, en: the discharge with all the losses, ar: التصريف باعتبار الفواقد كلها}
mistakes:
  - relation: h_f1 = H
    <<: &shared_head {en: Pipes in series share the head between them, ar: يتوزع فرق المنسوبين على الأنبوبين الموصولين على التوالي}
  - {relation: h_f2 = H, <<: *shared_head}
  - relation: Q = (pi*d_2**2/4)*sqrt(2*g*H/(4*f_1*L_1/d_1 + 4*f_2*L_2/d_2))
    en: The two pipes have the same discharge, not the same velocity
    ar: يتساوى في الأنبوبين التصريف لا السرعة
  - relation: Q = 2*sqrt(H/(R_1 + R_2))
    en: f is Fanning's coefficient in both pipes, so each friction loss has a factor 4
    ar: المعامل f في الأنبوبين هو معامل فانينغ، فيدخل العامل 4 في فاقد كل منهما
  - {relation: R_m2 = 8*K_c/(pi**2*g*d_2**4), en: The loss at the exit was left out, ar: أُغفل فقد المخرج}
figure: reservoirs-in-series
examples:
  - given: {H: 30, L_1: 600, d_1: 400, f_1: 0.004, L_2: 600, d_2: 250, f_2: 0.006, C_c: 0.62}
    expect: {Q: 152.154, h_f1: 1.79333, h_f2: 28.2067, Q_all: 150.383}
