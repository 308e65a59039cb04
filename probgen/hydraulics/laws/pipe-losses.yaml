shock_loss:
  en: Shock loss of an expanding stream
  ar: الفاقد الصدمي عند اتساع التيار
  equation: h_L = (v_1 - v_2)**2/(2*g)
  symbols: {h_L: &size {unit: m, min: 0}, v_1: &speed {unit: m/s, min: 0}, v_2: *speed, g: m/s**2}
  valid: v_2 <= v_1
  mistakes:
    - relation: h_L = (v_1**2 - v_2**2)/(2*g)
      en: A shock loss takes the square of the difference of the velocities, not the difference of their squares
      ar: يُحسب الفاقد الصدمي من مربع الفرق بين السرعتين، لا من الفرق بين مربعيهما
    - relation: h_L = (v_1 - v_2)/(2*g)
      en: The difference of the velocities was not squared
      ar: لم يُربَّع الفرق بين السرعتين

vena_contracta_velocity:
  en: Velocity at the vena contracta
  ar: السرعة عند عنق الانكماش
  equation: v_c = v/C_c
  symbols: {v_c: *speed, v: *speed, C_c: &contraction {unit: "", min: 0, max: 1}}
  mistakes:
    - {relation: v_c = v, en: The stream contracts to less than the area of the opening, ar: ينكمش التيار فتصير مساحة مقطعه أصغر من مساحة الفتحة}
    - {relation: v_c = C_c*v, en: "The stream is faster at the vena contracta, not slower", ar: تزداد السرعة عند عنق الانكماش ولا تنقص}

contraction_loss_coefficient:
  en: Loss coefficient of a sudden contraction
  ar: معامل الفقد للانكماش المفاجئ
  equation: K = (1/C_c - 1)**2
  symbols: {K: &ratio {unit: "", min: 0}, C_c: *contraction}
  mistakes:
    - relation: K = 1/C_c - 1
      en: The square is missing between the loss coefficient and the contraction coefficient
      ar: أُغفل التربيع في العلاقة بين معامل الفقد ومعامل الانكماش

horizontal_pipe_pressure:
  en: Bernoulli equation with the loss, in a horizontal pipe
  ar: معادلة بيرنولي مع الفاقد في أنبوب أفقي
  equation: p_2 = p_1 + rho*(v_1**2 - v_2**2)/2 - rho*g*h_L
  symbols: {p_2: Pa, p_1: Pa, rho: kg/m**3, v_1: *speed, v_2: *speed, g: m/s**2, h_L: *size}
  mistakes:
    - relation: p_2 = p_1 - rho*g*h_L
      <<: &no_velocity_heads
        en: The pressure changes with the velocity head as well as with the loss
        ar: يتغير الضغط بسبب تغير سمت السرعة أيضاً، لا بسبب الفاقد وحده
    - relation: p_2 = p_1 + rho*(v_1**2 - v_2**2)/2 + rho*g*h_L
      <<: &loss_as_gain
        en: A loss lowers the downstream pressure; it does not raise it
        ar: الفاقد يخفض الضغط أسفل السريان ولا يرفعه

pressure_head_rise:
  en: Bernoulli equation across an enlargement
  ar: معادلة بيرنولي عبر الاتساع
  equation: dh = (v_1**2 - v_2**2)/(2*g) - h_L
  symbols: &across {dh: m, v_1: *speed, v_2: *speed, g: m/s**2, h_L: *size}
  mistakes:
    - {relation: dh = h_L, <<: *no_velocity_heads}

pressure_head_fall:
  en: Bernoulli equation across a contraction
  ar: معادلة بيرنولي عبر الانكماش
  equation: dh = (v_2**2 - v_1**2)/(2*g) + h_L
  symbols: *across
  mistakes:
    - {relation: dh = h_L, <<: *no_velocity_heads}
    - {relation: dh = (v_2**2 - v_1**2)/(2*g) - h_L, <<: *loss_as_gain}

differential_manometer:
  en: Differential manometer under water
  ar: معادلة المانومتر الفرقي
  equation: dh = x*(S_m - 1)
  symbols: {dh: m, x: m, S_m: *ratio}
  mistakes:
    - {relation: dh = x*S_m, en: The water above the mercury was ignored, ar: أُهمل عمود الماء فوق الزئبق}

full_pipe_hydraulic_radius:
  en: Hydraulic radius of a full pipe
  ar: نصف القطر الهيدروليكي لأنبوب ممتلئ
  equation: m = D/4
  symbols: {m: *size, D: *size}
  mistakes:
    - relation: m = D/2
      en: The hydraulic radius is the area over the wetted perimeter, not the pipe's radius
      ar: نصف القطر الهيدروليكي هو المساحة مقسومة على المحيط المبتل، وليس نصف قطر الأنبوب
    - relation: m = D
      en: The hydraulic radius is the area over the wetted perimeter, not the diameter
      ar: نصف القطر الهيدروليكي هو المساحة مقسومة على المحيط المبتل، وليس قطر الأنبوب

chezy:
  en: Chezy formula
  ar: معادلة شيزي
  equation: v = C*sqrt(m*i)
  symbols: {v: *speed, C: &chezy {unit: m**0.5/s, min: 0}, m: *size, i: *ratio}
  mistakes:
    - {relation: i = v**2/(C*m), en: Chezy's coefficient was not squared, ar: لم يُربَّع معامل شيزي}

chezy_from_fanning:
  en: Chezy's and Fanning's coefficients
  ar: العلاقة بين معاملي شيزي وفانينغ
  equation: C = sqrt(2*g/f)
  symbols: {C: *chezy, g: m/s**2, f: *ratio}
  mistakes:
    - {relation: C = sqrt(8*g/f), en: "That is Darcy's λ, not Fanning's f", ar: هذا معامل دارسي λ وليس معامل فانينغ f}

manning:
  en: Manning formula
  ar: معادلة ماننغ
  equation: v = m**(2/3)*sqrt(i)/n
  symbols: {v: *speed, m: *size, i: *ratio, n: *ratio}
  empirical: true
  stated: true
  note: &in_si {en: In SI units., ar: بوحدات النظام الدولي.}
  mistakes:
    - relation: v = 1.486*m**(2/3)*sqrt(i)/n
      <<: &in_feet
        en: The formula's constant for feet was used with metres
        ar: استُعمل ثابت المعادلة الخاص بالقدم مع أطوال بالمتر

hazen_williams_velocity:
  en: Hazen-Williams formula for the velocity
  ar: معادلة هازن-ويليامز للسرعة
  equation: v = 0.849*C*m**0.63*i**0.54
  symbols: {v: *speed, C: *ratio, m: *size, i: *ratio}
  empirical: true
  stated: true
  note: *in_si
  valid: 60 <= C <= 160
  mistakes:
    - {relation: v = 1.318*C*m**0.63*i**0.54, <<: *in_feet}
