title: {en: Operating point of a pump, ar: نقطة تشغيل مضخة}
level: 2
draw:
  i: {value: [0, 1, 2, 3, 4, 5, 6]}
  dQ: {unit: L/s, range: [8, 20], step: 1}
  H_0: {unit: m, range: [28, 45], step: 1}
  peak: {range: [0.7, 0.86], step: 0.01}
given:
  Q_tab: {unit: L/s, print: Q, formula: i*dQ, step: 1}
  H_tab: {unit: m, print: H, formula: H_0*(1 - (i/6)^2), step: 0.1}
  eta_tab: {unit: "%", print: eta, formula: 4*peak*(i/6)*(1 - i/6), step: 1}
  H_st: {unit: m, range: [8, 20], step: 0.5}
  l: {unit: m, print: L, range: [200, 800], step: 20}
  d: {unit: mm, choose: [150, 200]}
  f: {range: [0.004, 0.008], step: 0.0005}
relations:
  - {law: fanning_resistance, with: {L: l, D: d}}
  - law: tabulated_head
  - law: pipeline_system_curve
  - law: tabulated_efficiency
  - {law: pump_efficiency, with: {P: P_s}}
require:
  - eta >= 0.5
  - Q <= 3.2*pi*d^2/4
text:
  en: >
    A pump with the tabulated characteristic lifts water through one pipe.
    The static lift between the two open reservoirs is {{ H_st.eq }}. The pipe has a length {{ l.eq }}, a bore {{ d.eq }} and a
    Fanning friction coefficient {{ f.eq }}, so that {{ math("h_f = 4*f*(L/d)*v^2/(2*g)") }}.
    Count pipe friction only, and write the system curve as {{ math("H = H_st + K*Q^2") }}.
    Interpolate the head and the efficiency linearly between the table's points, and work out the power from them.
  ar: >
    ترفع مضخةٌ الماء عبر أنبوب واحد، ويبيّن الجدول منحناها المميز.
    الارتفاع السكوني بين الخزانين المكشوفين {{ H_st.eq }}. طول الأنبوب {{ l.eq }} وقطره {{ d.eq }} ومعامل احتكاك فانينغ له
    {{ f.eq }}، أي إن {{ math("h_f = 4*f*(L/d)*v^2/(2*g)") }}.
    لا يُحسب من الفواقد إلا الاحتكاك، ويُكتب منحنى المنظومة بالصيغة {{ math("H = H_st + K*Q^2") }}.
    يُستعمل الاستكمال الخطي بين نقاط الجدول لكل من السمت والكفاءة، ثم تُحسب القدرة منهما.
tables:
  - {title: {en: The pump's characteristic, ar: خصائص المضخة}, columns: [Q_tab, H_tab, eta_tab]}
ask:
  K: {unit: s**2/m**5, en: the system resistance, ar: مقاومة المنظومة}
  Q: {unit: L/s, marks: 3, en: the discharge at the operating point, ar: التصريف عند نقطة التشغيل}
  H: {unit: m, en: the head at the operating point, ar: السمت عند نقطة التشغيل}
  eta: {unit: "%", en: the efficiency at the operating point, ar: الكفاءة عند نقطة التشغيل}
  P_s: {unit: kW, en: the shaft power, ar: قدرة العمود}
figure:
  sketch: pump-curves
  options:
    pumps: [{efficiency: eta_tab}]
    points: [[Q, H]]
    efficiencies: [[Q, eta]]
examples:
  - given: {Q_tab: [10, 14, 17, 19, 24], H_tab: [9.5, 8.7, 7.4, 6.1, 0.9], eta_tab: [65, 81, 78, 68, 12], H_st: 3, l: 840, d: 150, f: 0.0042}
    expect: {K: 15355.1, Q: 16.9606, H: 7.41708, eta: 78.0394, P_s: 1.58135}
