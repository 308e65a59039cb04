title: {en: Number of Pelton wheels in a station, ar: عدد عجلات بلتون في محطة}
level: 3
given:
  P_tot: {unit: kW, range: [6000, 20000], step: 500}
  H_g: {unit: m, range: [280, 500], step: 10}
  h_f: {unit: m, range: [15, 35], step: 1}
  N: {unit: rpm, choose: [375, 429, 500, 600]}
  N_s_max: {range: [16, 25], step: 1}
  k: {range: [0.44, 0.48], step: 0.01}
  C_v: {range: [0.97, 0.99], step: 0.005}
  C_d: {range: [0.92, 0.96], step: 0.01}
  eta_o: {unit: "%", range: [82, 88], step: 1}
  n_p: {choose: [2, 3]}
  L: {unit: m, range: [1200, 3000], step: 100}
  f: {range: [0.005, 0.008], step: 0.0005}
symbols:
  P_s: kW
relations:
  - law: pelton_net_head
  - {law: turbine_specific_speed, with: {N_s: N_s_max, P: P_max}}
  - {law: turbine_count, with: {n: n_w}}
  - {law: pelton_jet_speed, with: {v: v_1}}
  - {law: pelton_speed_ratio, with: {v: v_1}}
  - law: peripheral_speed
  - {law: turbine_power_share, with: {P: P_s, n: n_w}}
  - {law: turbine_power, with: {P: P_s, eta: eta_o, Q: Q_w}}
  - {equation: Q_w = C_d*(pi*d_n**2/4)*sqrt(2*g*H), en: Discharge of a nozzle, ar: تصريف الفوهة}
  - {equation: Q_p = n_w*Q_w/n_p, en: Flow in each penstock, ar: معدل السريان في كل ماسورة}
  - {law: fanning_friction_discharge, with: {Q: Q_p, D: D_p}}
require:
  - eta_o <= 0.93*C_v**2
  - 2 <= n_w <= 8
  - n_p <= n_w
  - C_d <= C_v
  - abs(P_tot/P_max - round(P_tot/P_max)) >= 0.1
  - Q_p/(pi*D_p**2/4) <= 6
text:
  en: >
    A station's shaft power of {{ P_tot.eq }} is to be shared equally among identical single-jet Pelton wheels
    running at {{ N.eq }}. The specific speed of a wheel, on the net head, may not exceed {{ N_s_max.eq }}. The
    gross head is {{ H_g.eq }}. The water comes through {{ n_p.eq }} equal penstocks in parallel, each of which
    loses {{ h_f.eq }} by friction. Each has length {{ L.eq }} and Fanning friction coefficient {{ f.eq }}, so that
    {{ math("h_f = 4*f*(L/D_p)*v_p^2/(2*g)") }} at a pipe velocity {{ math("v_p") }}; ignore minor losses.
    The ratio of bucket speed to jet speed is {{ k.eq }}, and the
    overall efficiency on the net head is {{ eta_o.eq }}. Each nozzle has a velocity coefficient of {{ C_v.eq }}
    and, on the area of its opening, a discharge coefficient of {{ C_d.eq }}.
  ar: >
    يُراد تجهيز محطة بعجلات بلتون متماثلة تتقاسم بالتساوي قدرة عمود كلية {{ P_tot.eq }}، لكل منها فوهة واحدة وتدور بسرعة
    {{ N.eq }}، على ألا تتجاوز السرعة النوعية للعجلة، محسوبةً من صافي السمت، القيمة {{ N_s_max.eq }}. السمت الإجمالي
    {{ H_g.eq }}. يصل الماء عبر مواسير إمداد متماثلة موصولة على التوازي عددها {{ n_p.eq }}، وفقد الاحتكاك في كل منها
    {{ h_f.eq }}. طول الماسورة {{ L.eq }} ومعامل احتكاك فانينغ لها {{ f.eq }}، أي إن
    {{ math("h_f = 4*f*(L/D_p)*v_p^2/(2*g)") }} حيث {{ math("v_p") }} سرعة الماء فيها، وتُهمل الفواقد الثانوية.
    نسبة سرعة القدح إلى سرعة النفث {{ k.eq }}، والكفاءة الإجمالية
    منسوبةً إلى صافي السمت {{ eta_o.eq }}. معامل السرعة للفوهة {{ C_v.eq }}، ومعامل تصريفها منسوباً إلى مساحة فتحتها
    {{ C_d.eq }}.
ask:
  P_max: {unit: kW, marks: 2, en: the greatest shaft power allowed for one wheel, ar: أكبر قدرة عمود مسموح بها للعجلة الواحدة}
  n_w: {tolerance: exact, en: the least number of wheels, ar: أقل عدد من العجلات}
  D: {unit: m, marks: 2, en: the pitch diameter, ar: قطر دائرة الخطوة}
  Q_w: {unit: m**3/s, en: the flow to each wheel, ar: معدل السريان لكل عجلة}
  d_n: {unit: mm, en: the diameter of the nozzle opening, ar: قطر فتحة الفوهة}
  D_p: {unit: m, marks: 2, en: "the diameter of each penstock, not rounded to a commercial size", ar: قطر كل ماسورة إمداد دون تقريبه إلى قطر تجاري}
mistakes:
  - relation: P_s = P_max
    en: Each wheel gives its share of the station's power, which is below the limit
    ar: تعطي كل عجلة نصيبها من قدرة المحطة، وهو أقل من الحد المسموح به
  - {relation: Q_p = n_w*Q_w, en: The station's flow is shared among the penstocks, ar: يتوزع معدل سريان المحطة على مواسير الإمداد}
figure: pelton-station
examples:
  - given: {P_tot: 18000, H_g: 270, h_f: 24, N: 650, N_s_max: 38, k: 0.46, C_v: 0.97, C_d: 0.94, eta_o: 87, n_p: 3, L: 2400, f: 0.006}
    expect: {P_max: 3243.98, n_w: 6, D: 0.910824, Q_w: 1.42889, d_n: 166.91, D_p: 1.10123}
