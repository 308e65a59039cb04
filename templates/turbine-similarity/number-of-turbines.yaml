title: {en: Number of turbines for a site, ar: عدد التوربينات اللازمة لموقع}
level: 2
given:
  Q: {unit: m**3/s, range: [30, 200], step: 5}
  H: {unit: m, range: [25, 80], step: 1}
  eta_o: {unit: "%", range: [82, 92], step: 1}
  N: {unit: rpm, choose: [200, 250, 300, 333, 375, 429]}
  N_s_max: {range: [170, 380], step: 10}
symbols:
  P: kW
relations:
  - {law: turbine_power, with: {P: P_tot, eta: eta_o}}
  - {law: turbine_specific_speed, with: {N_s: N_s_max, P: P_max}, en: at the limit, ar: عند الحد المسموح به}
  - {law: turbine_count, with: {n: n_t}}
  - {law: turbine_power_share, with: {n: n_t}}
  - {law: turbine_specific_speed, en: as installed, ar: بعد التركيب}
require:
  - 2 <= n_t <= 10
  - 70 <= N_s_max <= 1000
  - N_s_max*sqrt(H) <= 3000
  - abs(P_tot/P_max - round(P_tot/P_max)) >= 0.1
  - N_s <= 0.975*N_s_max
text:
  en: >
    A site offers a flow of {{ Q.eq }} under a net head of {{ H.eq }}. All of it is to be shared equally among
    identical reaction turbines that run at {{ N.eq }} with an overall efficiency of {{ eta_o.eq }}. The specific
    speed of each, from its own shaft power, may not exceed {{ N_s_max.eq }}.
  ar: >
    يتوفر في موقع معدل سريان {{ Q.eq }} تحت صافي سمت {{ H.eq }}، ويُراد توزيعه كله بالتساوي على توربينات رد فعلية
    متماثلة تدور بسرعة {{ N.eq }} وكفاءتها الإجمالية {{ eta_o.eq }}، على ألا تتجاوز السرعة النوعية لكل توربين،
    محسوبةً من قدرة عموده، القيمة {{ N_s_max.eq }}.
ask:
  P_tot: {unit: kW, en: the total shaft power of the station, ar: مجموع قدرات الأعمدة في المحطة}
  P_max: {unit: kW, marks: 2, en: the greatest shaft power allowed for one turbine, ar: أكبر قدرة عمود مسموح بها للتوربين الواحد}
  n_t: {tolerance: exact, en: the least number of turbines, ar: أقل عدد من التوربينات}
  N_s: {marks: 2, tolerance: 1.5 %, en: the specific speed of each turbine as installed, ar: السرعة النوعية الفعلية لكل توربين}
mistakes:
  - {relation: P_tot = rho*g*Q*H, en: The efficiency was left out, ar: أُغفلت الكفاءة}
  - relation: P = P_max
    en: Each turbine gives its share of the station's power, which is below the limit
    ar: يعطي كل توربين نصيبه من قدرة المحطة، وهو أقل من الحد المسموح به
examples:
  - given: {Q: 32.3, H: 60, eta_o: 82, N: 500, N_s_max: 190}
    expect: {P_tot: 15589.7, P_max: 4026.66, n_t: 4, N_s: 186.926}
  - given: {Q: 199.876, H: 18, eta_o: 85, N: 120, N_s_max: 300}
    expect: {P_tot: 30000, P_max: 8591.35, n_t: 4, N_s: 280.299}
