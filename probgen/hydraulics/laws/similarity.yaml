# Unit quantities refer one turbine to a head of 1 m. Between two similar turbines, S is D_2/D_1.
turbine_unit_speed:
  en: Unit speed
  ar: سرعة الوحدة
  equation: N_u = N/sqrt(H)
  symbols: {N_u: &number {unit: "", min: 0}, N: &speed {unit: rpm, min: 0}, H: &head {unit: m, min: 0}}
  empirical: true
  mistakes:
    - relation: N_u = N/H
      <<: &root_of_head {en: Speed goes with the square root of the head, ar: تتناسب السرعة مع الجذر التربيعي للسمت}
    - {relation: N_u = sqrt(H)/N, en: The unit speed is upside down, ar: قُلب البسط والمقام في سرعة الوحدة}

turbine_unit_discharge:
  en: Unit discharge
  ar: تصريف الوحدة
  equation: Q_u = Q/sqrt(H)
  symbols: {Q_u: *number, Q: &flow {unit: m**3/s, min: 0}, H: *head}
  empirical: true
  mistakes:
    - {relation: Q_u = Q/H, en: Flow goes with the square root of the head, ar: يتناسب معدل السريان مع الجذر التربيعي للسمت}

turbine_unit_power:
  en: Unit power, with the power in kW
  ar: قدرة الوحدة، والقدرة فيها بالكيلوواط
  equation: P_u = P/(1000*H**1.5)
  symbols: {P_u: *number, P: &power {unit: W, min: 0}, H: *head}
  empirical: true
  mistakes:
    - relation: P_u = P/(1000*H)
      <<: &power_of_head {en: Power goes with the head to the power 3/2, ar: تتناسب القدرة مع السمت مرفوعاً إلى الأس 3/2}
    - {relation: P_u = P/(1000*H**3), <<: *power_of_head}

similar_turbine_speed:
  en: Similar turbines share ND/√H
  ar: تشابه السرعات، بثبات المقدار ND/√H
  equation: N_2*S/sqrt(H_2) = N_1/sqrt(H_1)
  symbols: {N_2: *speed, N_1: *speed, <<: &pair {S: *number, H_2: *head, H_1: *head}}
  mistakes:
    - relation: N_2/(S*sqrt(H_2)) = N_1/sqrt(H_1)
      en: "The scale is upside down: under one head, the smaller runner turns faster"
      ar: قُلبت نسبة المقياس، فالعجلة الأصغر تدور أسرع تحت السمت نفسه
    - {relation: N_2*S/H_2 = N_1/H_1, <<: *root_of_head}

similar_turbine_discharge:
  en: Similar turbines share Q/(D²√H)
  ar: تشابه معدلات السريان، بثبات المقدار Q/(D²√H)
  equation: Q_2 = Q_1*S**2*sqrt(H_2/H_1)
  symbols: {Q_2: *flow, Q_1: *flow, <<: *pair}
  mistakes:
    - relation: Q_2 = Q_1*S**3
      en: The flow goes with area times velocity, not with volume
      ar: يتناسب معدل السريان مع حاصل ضرب المساحة في السرعة لا مع الحجم

similar_turbine_power:
  en: Power of similar turbines of equal efficiency
  ar: قدرة توربينين متشابهين متساويين في الكفاءة
  equation: P_2 = P_1*S**2*(H_2/H_1)**1.5
  symbols: {P_2: *power, P_1: *power, <<: *pair}
  mistakes:
    - relation: P_2 = P_1*S**5
      en: Power goes with the fifth power of the size only at equal speeds
      ar: لا تتناسب القدرة مع القوة الخامسة للقطر إلا عند تساوي سرعتي الدوران
    - {relation: P_2 = P_1*S**2*H_2/H_1, <<: *power_of_head}

turbine_count:
  en: Least number of machines, rounded up
  ar: أقل عدد من التوربينات، بالتقريب إلى الأعلى
  equation: n = ceil(P_tot/P_max)
  symbols: {n: *number, P_tot: *power, P_max: *power}
  mistakes:
    - relation: n = floor(P_tot/P_max)
      en: With the count rounded down, each machine would pass the limit
      ar: إذا قُرِّب العدد إلى الأدنى تجاوز كل توربين الحد المسموح به

turbine_power_share:
  en: Power of one machine
  ar: قدرة التوربين الواحد
  equation: P = P_tot/n
  symbols: {P: *power, P_tot: *power, n: *number}
  mistakes:
    - {relation: P = P_tot, en: The station's power was used for one machine, ar: استُعملت قدرة المحطة كلها مكان قدرة توربين واحد}
