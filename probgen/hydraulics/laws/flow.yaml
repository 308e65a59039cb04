circle_area:
  en: Area of a circle
  ar: مساحة الدائرة
  equation: A = pi*D**2/4
  symbols: {A: {unit: m**2, min: 0}, D: {unit: m, min: 0}}
  mistakes:
    - {relation: A = pi*D**2, en: The diameter was used as the radius in an area, ar: استُعمل القطر مكان نصف القطر في حساب المساحة}

ring_area:
  en: Area of an annulus
  ar: مساحة المقطع الحلقي
  equation: A = pi*(D**2 - d**2)/4
  symbols: {A: {unit: m**2, min: 0}, D: {unit: m, min: 0}, d: {unit: m, min: 0}}
  mistakes:
    - {relation: A = pi*D**2/4, en: The inner circle was not taken off the area, ar: لم تُطرح مساحة الدائرة الداخلية}
    - {relation: A = pi*(D - d)**2/4, en: The diameters were subtracted before squaring, ar: طُرح القطران قبل تربيعهما}

continuity:
  en: Continuity equation
  ar: معادلة الاستمرار
  equation: Q = v*pi*D**2/4
  symbols: {Q: m**3/s, v: m/s, D: {unit: m, min: 0}}
  mistakes:
    - {relation: Q = v*pi*D**2, en: The diameter was used as the radius in an area, ar: استُعمل القطر مكان نصف القطر في حساب المساحة}

discharge:
  en: Continuity equation
  ar: معادلة الاستمرار
  equation: Q = A*v
  symbols: {Q: m**3/s, A: {unit: m**2, min: 0}, v: m/s}

continuity_between_sections:
  en: Continuity between two sections
  ar: معادلة الاستمرار بين مقطعين
  equation: v_2 = v_1*(D_1/D_2)**2
  symbols: {v_2: m/s, v_1: m/s, D_1: {unit: m, min: 0}, D_2: {unit: m, min: 0}}
  mistakes:
    - {relation: v_2 = v_1*D_1/D_2, en: The ratio of the diameters was not squared, ar: لم تُربَّع نسبة القطرين}

flow_division:
  en: Continuity at a junction
  ar: معادلة الاستمرار عند نقطة التفرع
  equation: Q = Q_1 + Q_2
  symbols: {Q: m**3/s, Q_1: m**3/s, Q_2: m**3/s}

mass_flow:
  en: Mass flow rate
  ar: معدل سريان الكتلة
  equation: m = rho*Q
  symbols: {m: {unit: kg/s, print: Q_m}, rho: {unit: kg/m**3, min: 0}, Q: m**3/s}

water_viscosity:
  en: Kinematic viscosity of water
  ar: اللزوجة الحركية للماء
  equation: nu = 497e-6/(T + 42.5)**1.5
  symbols: {nu: {unit: m**2/s, min: 0}, T: {unit: degC, min: 0, max: 100}}
  empirical: true
  stated: true
  note: {en: T in °C and ν in m²/s., ar: حيث T بوحدة °C و ν بوحدة m²/s.}
  valid: 5 <= T <= 30
  mistakes:
    - relation: nu = 497e-6/(T + 273.15 + 42.5)**1.5
      en: The viscosity formula takes the temperature in degrees Celsius, not in kelvin
      ar: تُعوَّض درجة الحرارة في علاقة اللزوجة بالدرجات المئوية لا بالكلفن

reynolds:
  en: Reynolds number
  ar: رقم رينولدز
  equation: Re = v*D/nu
  symbols: {Re: {unit: "", min: 0}, v: m/s, D: {unit: m, min: 0}, nu: {unit: m**2/s, min: 0}}
  mistakes:
    - {relation: Re = v*(1000*D)/nu, en: The diameter was left in millimetres in the Reynolds number, ar: بقي القطر بالميليمتر في حساب رقم رينولدز}

reynolds_from_discharge:
  en: Reynolds number
  ar: رقم رينولدز
  equation: Re = 4*Q/(pi*D*nu)
  symbols: {Re: {unit: "", min: 0}, Q: m**3/s, D: {unit: m, min: 0}, nu: {unit: m**2/s, min: 0}}

standard_diameter:
  en: Standard diameter
  ar: القطر النظامي
  equation: DN = next_up(D, standard_DN)
  symbols: {DN: {unit: m, min: 0}, D: {unit: m, min: 0}, standard_DN: m}
  mistakes:
    - relation: DN = next_down(D, standard_DN)
      en: A size below the calculated diameter loses more head than is allowed
      ar: القطر الأصغر من القطر المحسوب يسبب فاقداً أكبر من المسموح به
