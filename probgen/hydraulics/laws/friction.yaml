darcy_weisbach:
  en: Darcy-Weisbach equation
  ar: معادلة دارسي-فايسباخ
  equation: h_f = lam*(L/D)*v**2/(2*g)
  symbols:
    h_f: &size {unit: m, min: 0}
    lam: &darcy {unit: "", min: 0, guess: 0.02}
    L: *size
    D: *size
    v: &speed {unit: m/s, min: 0}
    g: m/s**2
  mistakes:
    - relation: h_f = 4*lam*(L/D)*v**2/(2*g)
      <<: &not_fanning
        en: The factor 4 belongs to Fanning's coefficient, not to Darcy's λ
        ar: العامل 4 خاص بمعامل فانينغ، ولا يُستعمل مع معامل دارسي λ
    - relation: h_f = lam*(L/D)*v/(2*g)
      <<: &not_squared
        en: The friction loss goes with the square of the velocity
        ar: يتناسب فاقد الاحتكاك مع مربع السرعة

darcy_weisbach_discharge:
  en: Darcy-Weisbach equation
  ar: معادلة دارسي-فايسباخ
  equation: h_f = 8*lam*L*Q**2/(pi**2*g*D**5)
  symbols: {h_f: *size, lam: *darcy, L: *size, Q: &flow {unit: m**3/s, min: 0}, g: m/s**2, D: *size}
  mistakes:
    - {relation: h_f = 32*lam*L*Q**2/(pi**2*g*D**5), <<: *not_fanning}

darcy_gradient:
  en: Darcy-Weisbach equation
  ar: معادلة دارسي-فايسباخ
  equation: S = (lam/D)*v**2/(2*g)
  symbols: {S: &ratio {unit: "", min: 0}, lam: *darcy, D: *size, v: *speed, g: m/s**2}
  mistakes:
    - {relation: S = (4*lam/D)*v**2/(2*g), <<: *not_fanning}

darcy_gradient_discharge:
  en: Darcy-Weisbach equation
  ar: معادلة دارسي-فايسباخ
  equation: S = 8*lam*Q**2/(pi**2*g*D**5)
  symbols: {S: *ratio, lam: *darcy, Q: *flow, g: m/s**2, D: *size}

darcy_resistance:
  en: Pipe resistance by Darcy-Weisbach
  ar: مقاومة الأنبوب وفق دارسي-فايسباخ
  equation: R = 8*lam*L/(pi**2*g*D**5)
  symbols: {R: &resistance {unit: s**2/m**5, min: 0}, lam: *darcy, L: *size, g: m/s**2, D: *size}
  mistakes:
    - {relation: R = 32*lam*L/(pi**2*g*D**5), <<: *not_fanning}

fanning_friction:
  en: Friction loss with Fanning's coefficient
  ar: فاقد الاحتكاك بمعامل فانينغ
  equation: h_f = 4*f*(L/D)*v**2/(2*g)
  symbols: {h_f: *size, f: *ratio, L: *size, D: *size, v: *speed, g: m/s**2}
  mistakes:
    - relation: h_f = f*(L/D)*v**2/(2*g)
      <<: &not_darcy
        en: f is Fanning's coefficient, so the friction loss has a factor 4
        ar: المعامل f هو معامل فانينغ، فيدخل العامل 4 في فاقد الاحتكاك
    - {relation: h_f = 4*f*(L/D)*v/(2*g), <<: *not_squared}

fanning_friction_discharge:
  en: Friction loss with Fanning's coefficient
  ar: فاقد الاحتكاك بمعامل فانينغ
  equation: h_f = 32*f*L*Q**2/(pi**2*g*D**5)
  symbols: {h_f: *size, f: *ratio, L: *size, Q: *flow, g: m/s**2, D: *size}
  mistakes:
    - {relation: h_f = 8*f*L*Q**2/(pi**2*g*D**5), <<: *not_darcy}

fanning_resistance:
  en: Pipe resistance with Fanning's coefficient
  ar: مقاومة الأنبوب بمعامل فانينغ
  equation: K = 32*f*L/(pi**2*g*D**5)
  symbols: {K: *resistance, f: *ratio, L: *size, g: m/s**2, D: *size}
  mistakes:
    - {relation: K = 8*f*L/(pi**2*g*D**5), <<: *not_darcy}

resistance_loss:
  en: Loss from resistance
  ar: الفاقد بدلالة المقاومة
  equation: h = R*Q**2
  symbols: {h: *size, R: *resistance, Q: *flow}

relative_roughness:
  en: Relative roughness
  ar: الخشونة النسبية
  equation: eps = k/D
  symbols: {eps: *ratio, k: *size, D: *size}
  mistakes:
    - relation: eps = 1000*k/D
      <<: &mixed_units
        en: The roughness and the diameter must be in the same unit
        ar: يجب أن تكون الخشونة والقطر بوحدة قياس واحدة

swamee_jain:
  en: Swamee-Jain formula
  ar: علاقة سوامي-جين
  equation: lam = 0.25/log10(k/(3.7*D) + 5.74/Re**0.9)**2
  symbols: &wall {lam: *darcy, k: *size, D: *size, Re: *ratio}
  stated: true
  valid: [5000 <= Re <= 1e8, k/D <= 0.01]
  mistakes:
    - relation: lam = 0.25/log(k/(3.7*D) + 5.74/Re**0.9)**2
      <<: &natural_log
        en: The friction formula takes the logarithm to base 10, not the natural one
        ar: اللوغاريتم في علاقة معامل الاحتكاك عشري لا طبيعي
    - {relation: lam = 0.25/log10(1000*k/(3.7*D) + 5.74/Re**0.9)**2, <<: *mixed_units}

barr:
  en: Barr formula
  ar: علاقة بار
  equation: 1/sqrt(lam) = -2*log10(k/(3.7*D) + 5.1286/Re**0.89)
  symbols: *wall
  stated: true
  valid: [5000 <= Re <= 1e8, k/D <= 0.01]
  mistakes:
    - {relation: 1/sqrt(lam) = -2*log(k/(3.7*D) + 5.1286/Re**0.89), <<: *natural_log}

colebrook_white:
  en: Colebrook-White equation
  ar: علاقة كولبروك-وايت
  equation: 1/sqrt(lam) = -2*log10(k/(3.7*D) + 2.51/(Re*sqrt(lam)))
  symbols: *wall
  stated: true
  valid: [Re >= 4000, k/D <= 0.05]
  mistakes:
    - {relation: 1/sqrt(lam) = -2*log(k/(3.7*D) + 2.51/(Re*sqrt(lam))), <<: *natural_log}

hazen_williams:
  en: Hazen-Williams equation
  ar: معادلة هازن-ويليامز
  equation: h_f = 10.68*L*Q**1.852/(C**1.852*D**4.87)
  symbols: {h_f: *size, L: *size, Q: *flow, C: *ratio, D: *size}
  empirical: true
  stated: true
  note: &in_si {en: In SI units., ar: بوحدات الجملة الدولية.}
  valid: 60 <= C <= 160
  mistakes:
    - relation: h_f = 10.68*L*Q**2/(C**1.852*D**4.87)
      en: In Hazen-Williams the discharge has the exponent 1.852, not 2
      ar: أسّ الغزارة في معادلة هازن-ويليامز هو 1.852 لا 2

hazen_williams_resistance:
  en: Pipe resistance by Hazen-Williams
  ar: مقاومة الأنبوب وفق هازن-ويليامز
  equation: R = 10.68*L/(C**1.852*D**4.87)
  symbols: {R: {unit: s**1.852/m**4.556, min: 0}, L: *size, C: *ratio, D: *size}
  empirical: true
  stated: true
  note: *in_si
  valid: 60 <= C <= 160

minor_loss:
  en: Minor loss
  ar: الفاقد المحلي
  equation: h_m = xi*v**2/(2*g)
  symbols: {h_m: *size, xi: *ratio, v: *speed, g: m/s**2}

minor_loss_resistance:
  en: Resistance of the fittings
  ar: مقاومة القطع الملحقة
  equation: R = 8*xi/(pi**2*g*D**4)
  symbols: {R: *resistance, xi: *ratio, g: m/s**2, D: *size}
  mistakes:
    - {relation: R = 8*xi/(pi**2*g*D**5), en: The resistance of fittings has the fourth power of the diameter, ar: تتناسب مقاومة القطع الملحقة عكساً مع القوة الرابعة للقطر لا الخامسة}

enlargement_coefficient:
  en: Sudden enlargement (Borda-Carnot)
  ar: التوسع المفاجئ (بوردا-كارنو)
  equation: xi = (1 - (D_1/D_2)**2)**2
  symbols: {xi: *ratio, D_1: *size, D_2: *size}
  valid: D_1 <= D_2
  mistakes:
    - {relation: xi = (1 - D_1/D_2)**2, en: "The enlargement's coefficient takes the ratio of the areas, not of the diameters", ar: تدخل في معامل التوسع نسبة المساحتين لا نسبة القطرين}
