title: {en: Flow after a valve opens suddenly, ar: السريان المتسارع بعد الفتح المفاجئ للصمام}
level: 3
given:
  H: {unit: m, range: [10, 30], step: 1}
  L: {unit: m, range: [200, 600], step: 20}
  d: {unit: mm, choose: [100, 125, 150, 200]}
  f: {range: [0.005, 0.01], step: 0.0005}
  L_e: {unit: m, range: [3, 12], step: 0.5}
  v_T: {unit: m/s, range: [0.9, 2.2], step: 0.1}
relations:
  - {law: pipe_velocity_heads, with: {L: L + L_e}}
  - {equation: H = K*v_max**2/(2*g), en: Energy equation of the steady flow, ar: معادلة الطاقة للسريان المستقر}
  - {law: flow_establishment_time, en: up to the given velocity, ar: حتى السرعة المعطاة}
  - {law: flow_establishment_time, with: {T: T_99, v_T: 0.99*v_max}, en: up to nearly steady flow, ar: حتى يقارب الاستقرار}
require:
  - 0.3*v_max <= v_T <= 0.9*v_max
text:
  en: >
    A pipe of length {{ L.eq }} and diameter {{ d.eq }} leads from a reservoir to a closed valve at its free outlet,
    {{ H.eq }} below the constant water level. The valve opens suddenly, and the water in the pipe accelerates from
    rest as a rigid column. Fanning's coefficient is constant, {{ f.eq }}, so friction takes {{ math("4*f*L/d") }}
    velocity heads. The open valve resists like {{ L_e.eq }} more of the pipe, but adds no mass. Count also the sharp
    entry (0.5 of a velocity head) and the velocity head at the exit.
  ar: >
    تخرج من مستودع ثابت المنسوب ماسورة طولها {{ L.eq }} وقطرها {{ d.eq }}، تنتهي بصمام مغلق عند مخرجها إلى الجو،
    أسفل السطح الحر بمقدار {{ H.eq }}. يُفتح الصمام فجأة فيتسارع الماء في الماسورة من السكون كعمود جاسئ. معامل احتكاك
    فانينغ ثابت {{ f.eq }}، أي إن نسبة فقد الاحتكاك إلى سمت السرعة هي {{ math("4*f*L/d") }}. الطول المكافئ للصمام
    المفتوح {{ L_e.eq }}، وهو يزيد المقاومة ولا يزيد الكتلة. يُحسب أيضاً فقد المدخل الحاد (0.5 من سمت السرعة) وسمت
    السرعة عند المخرج.
ask:
  K: {en: the ratio of the head to the velocity head in steady flow, ar: نسبة السمت إلى سمت السرعة في السريان المستقر}
  v_max: {unit: m/s, en: the final steady velocity, ar: السرعة النهائية المستقرة}
  T: {unit: s, marks: 3, en: "the time to reach {{ v_T.eq }}", ar: "الزمن اللازم لبلوغ السرعة {{ v_T.eq }}"}
  T_99: {unit: s, en: the time to reach 0.99 of the steady velocity, ar: الزمن اللازم لبلوغ 0.99 من السرعة المستقرة}
figure: opening-valve
examples:
  - given: {H: 15, L: 360, d: 100, f: 0.008, L_e: 7.5, v_T: 1.2}
    expect: {K: 119.1, v_max: 1.57195, T: 3.86218, T_99: 10.1784}
