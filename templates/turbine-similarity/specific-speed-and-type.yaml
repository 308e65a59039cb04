title: {en: Specific speed and the type of turbine, ar: السرعة النوعية واختيار نوع التوربين}
level: 1
draw:
  aim: {choose: [16, 22, 28, 44, 50, 58, 130, 200, 280, 390, 420, 450, 580, 680, 800]}
  share: {range: [0.6, 1.2], step: 0.05}
  speeds: {unit: rpm, value: [75, 100, 125, 150, 200, 250, 300, 375, 500, 600, 750, 1000]}
given:
  P: {unit: kW, range: [2000, 25000], step: 500}
  H: {unit: m, formula: "share*min(350, (2400/aim)^2)", step: 1}
  N: {unit: rpm, formula: "nearest(aim*H^1.25/sqrt(P/1000), speeds)", step: 1}
relations:
  - law: turbine_specific_speed
  - law: runner_type_number
  - {equation: omega_s = 2*pi*n_s, en: "Dimensionless specific speed, in radians", ar: السرعة النوعية اللابعدية على أساس الراديان}
  - equation: kind = 1 if N_s < 35 else 2 if N_s < 70 else 3 if N_s < 350 else 4 if N_s < 500 else 5
    en: The band that holds the specific speed
    ar: المجال الذي تقع فيه السرعة النوعية
require:
  - 10 <= N_s <= 1000
  - N_s*sqrt(H) <= 3000
  - min(abs(N_s/35 - 1), abs(N_s/70 - 1), abs(N_s/350 - 1), abs(N_s/500 - 1)) >= 0.03
text:
  en: >
    One turbine of a hydroelectric station is to give a shaft power of {{ P.eq }} at {{ N.eq }} under a net head
    of {{ H.eq }}. Textbooks differ on where each type of turbine serves, so choose by the bands of
    {{ N_s.sym }} listed in the options.
  ar: >
    يُطلب من أحد توربينات محطة كهرومائية أن يعطي على عموده قدرة {{ P.eq }} بسرعة دوران {{ N.eq }} تحت صافي سمت
    {{ H.eq }}. تختلف الكتب في مجال استعمال كل نوع من التوربينات، فاعتمد في الاختيار مجالات {{ N_s.sym }} المذكورة
    في الخيارات.
ask:
  N_s: {marks: 2, en: "the specific speed (rpm, kW, m)", ar: "السرعة النوعية (rpm, kW, m)"}
  n_s: {marks: 2, en: the dimensionless specific speed in revolutions, ar: السرعة النوعية اللابعدية على أساس الدورات}
  omega_s: {en: the dimensionless specific speed in radians, ar: السرعة النوعية اللابعدية على أساس الراديان}
  kind:
    print: n
    en: the number of the suitable type of turbine
    ar: رقم نوع التوربين المناسب
    options:
      - {en: "single-jet Pelton, 10 to 35", ar: بلتون بفوهة واحدة، من 10 إلى 35}
      - {en: "multi-jet Pelton, 35 to 70", ar: بلتون متعدد الفوهات، من 35 إلى 70}
      - {en: "Francis, 70 to 350", ar: فرانسيس، من 70 إلى 350}
      - {en: "Francis or Kaplan, 350 to 500", ar: فرانسيس أو كابلان، من 350 إلى 500}
      - {en: "Kaplan or propeller, 500 to 1000", ar: كابلان أو مروحي، من 500 إلى 1000}
mistakes:
  - relation: n_s = N*sqrt(P/rho)/(g*H)**1.25
    en: The dimensionless form takes the speed in revolutions per second
    ar: تُعوَّض السرعة في الصيغة اللابعدية بالدورات في الثانية
  - {relation: omega_s = n_s/(2*pi), en: One revolution is 2π radians, ar: الدورة الواحدة تساوي 2π راديان}
figure: {sketch: specific-speed-bands, options: {edges: [10, 35, 70, 350, 500, 1000]}}
examples:
  - given: {P: 15000, N: 120, H: 18}
    expect: {N_s: 396.402, n_s: 0.380539, omega_s: 2.39099, kind: 4}
  - given: {P: 30000, N: 62.5, H: 10}
    expect: {N_s: 608.752, n_s: 0.58439, omega_s: 3.67183, kind: 5}
  - given: {P: 4500, N: 200, H: 120}
    expect: {N_s: 33.78, n_s: 0.0324282, omega_s: 0.203752, kind: 1}
