title: {en: The total head of a pumping station, ar: الضاغط الكلي لمحطة ضخ}
level: 2
given:
  Q: {unit: m**3/h, range: [120, 300], step: 10}
  z_1: {unit: m, range: [0, 10], step: 1}
  z_2: {unit: m, range: [25, 80], step: 1}
  L_s: {unit: m, range: [6, 25], step: 1}
  D_s: {unit: mm, choose: [250, 300]}
  xi_s: {range: [2, 6], step: 0.5}
  L_d: {unit: m, range: [200, 1500], step: 50}
  D_d: {unit: mm, choose: [200, 250]}
  xi_d: {range: [4, 12], step: 0.5}
  lam: {range: [0.016, 0.028], step: 0.001}
relations:
  - {law: continuity, with: {v: v_s, D: D_s}, <<: &suction {en: suction pipe, ar: أنبوب السحب}}
  - {law: continuity, with: {v: v_d, D: D_d}, <<: &delivery {en: delivery pipe, ar: أنبوب الضخ}}
  - {equation: H_geo = z_2 - z_1, en: Geodetic head, ar: فرق الارتفاع الجغرافي}
  - {law: darcy_weisbach, with: {h_f: h_fs, L: L_s, D: D_s, v: v_s}, <<: *suction}
  - {law: darcy_weisbach, with: {h_f: h_fd, L: L_d, D: D_d, v: v_d}, <<: *delivery}
  - {equation: h_f = h_fs + h_fd, en: All friction losses, ar: مجموع الفواقد الطولية}
  - {law: minor_loss, with: {h_m: h_ms, xi: xi_s, v: v_s}, <<: *suction}
  - {law: minor_loss, with: {h_m: h_md, xi: xi_d, v: v_d}, <<: *delivery}
  - {equation: h_m = h_ms + h_md, en: All minor losses, ar: مجموع الفواقد المحلية}
  - {equation: H_tot = H_geo + h_f + h_m, en: Total head, ar: الضاغط الكلي}
require:
  - z_2 > z_1 and D_s > D_d
  - 0.5 <= v_s <= 1.8
  - 0.8 <= v_d <= 2.5
text:
  en: >
    A station lifts {{ Q.eq }} from an open sump with its water level at {{ z_1.eq }} to an open tank at
    {{ z_2.eq }}. The suction pipe has {{ L_s.eq }} and {{ D_s.eq }}, and its minor loss coefficients add up to
    {{ xi_s.eq }}. The delivery pipe has {{ L_d.eq }} and {{ D_d.eq }}, and its coefficients add up to {{ xi_d.eq }};
    this includes the exit, so add no velocity head. Both pipes have a Darcy friction factor {{ lam.eq }}.
  ar: >
    ترفع محطةُ ضخٍّ الماءَ بغزارة {{ Q.eq }} من حوض مكشوف منسوب الماء فيه {{ z_1.eq }} إلى خزان مكشوف منسوب الماء فيه
    {{ z_2.eq }}. طول أنبوب السحب {{ L_s.eq }} وقطره {{ D_s.eq }} ومجموع معاملات فواقده المحلية {{ xi_s.eq }}.
    وطول أنبوب الضخ {{ L_d.eq }} وقطره {{ D_d.eq }} ومجموع معاملات فواقده المحلية {{ xi_d.eq }}، وهو يشمل فاقد
    المخرج فلا يُضاف ضاغط السرعة. معامل احتكاك دارسي للأنبوبين {{ lam.eq }}.
ask:
  v_s: {unit: m/s, en: the velocity in the suction pipe, ar: السرعة في أنبوب السحب}
  v_d: {unit: m/s, en: the velocity in the delivery pipe, ar: السرعة في أنبوب الضخ}
  H_geo: {unit: m, tolerance: 0.05 m, en: the geodetic head, ar: فرق الارتفاع الجغرافي}
  h_f: {unit: m, marks: 2, en: the friction losses of both pipes together, ar: مجموع الفواقد الطولية في الأنبوبين}
  h_m: {unit: m, marks: 2, en: the minor losses of both pipes together, ar: مجموع الفواقد المحلية في الأنبوبين}
  H_tot: {unit: m, tolerance: 1 %, en: the total head of the pump, ar: الضاغط الكلي للمضخة}
mistakes:
  - {relation: H_tot = H_geo - h_f - h_m, en: "The pump must make up the losses, so they are added", ar: تعوّض المضخة الفواقد، فهي تُضاف ولا تُطرح}
  - {relation: h_m = (xi_s + xi_d)*v_d**2/(2*g), en: Each pipe's fittings lose head with that pipe's own velocity, ar: تُحسب الفواقد المحلية لكل أنبوب بسرعة الماء فيه}
figure: pumping-station
examples:
  - given: {Q: 200, z_1: 4, z_2: 52, L_s: 12, D_s: 250, xi_s: 3.5, L_d: 800, D_d: 200, xi_d: 7, lam: 0.02}
    expect: {v_s: 1.13177, v_d: 1.76839, H_geo: 48, h_f: 12.8137, h_m: 1.34422, H_tot: 62.1579}
