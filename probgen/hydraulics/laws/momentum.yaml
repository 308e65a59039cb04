jet_mass_flow:
  en: Mass flow of the jet
  ar: معدل سريان كتلة النفث
  equation: m = rho*a*v
  symbols:
    m: &mass_flow {unit: kg/s, min: 0, print: Q_m}
    rho: &density {unit: kg/m**3, min: 0}
    a: &area {unit: m**2, min: 0}
    v: &speed {unit: m/s, min: 0}

intercepted_mass_flow:
  en: Mass that overtakes a single plate or vane each second
  ar: الكتلة التي تلحق بلوح مفرد أو ريشة مفردة في الثانية
  equation: m = rho*a*v_r
  symbols: {m: *mass_flow, rho: *density, a: *area, v_r: *speed}

overtaking_speed:
  en: Speed of the jet relative to the moving surface
  ar: سرعة النفث بالنسبة إلى السطح المتحرك
  equation: v_r = v - u
  symbols: {v_r: *speed, v: *speed, u: m/s}
  mistakes:
    - relation: v_r = v + u
      en: The surface moves away from the jet, so the water meets it more slowly
      ar: يبتعد السطح عن النفث، فتقل سرعة الماء بالنسبة إليه ولا تزيد

vane_friction:
  en: Friction along the vane
  ar: أثر الاحتكاك على سطح الريشة
  equation: v_2 = k*v_1
  symbols: {v_2: *speed, k: &share {unit: "", min: 0}, v_1: *speed}
  valid: k <= 1
  mistakes:
    - {relation: v_2 = v_1, en: Friction slows the water along the vane, ar: يُبطئ الاحتكاك الماء على سطح الريشة فلا يصح إهماله}

jet_force_on_plate:
  en: Force of a jet on a fixed plate normal to it
  ar: قوة النفث على لوح ثابت عمودي عليه
  equation: F = rho*a*v**2
  symbols: {F: N, rho: *density, a: *area, v: *speed}
  mistakes:
    - relation: F = rho*a*v**2/2
      en: The force is the flow of momentum, which has no factor 1/2
      ar: القوة هي معدل تغير كمية الحركة، ولا يدخل فيها العامل 1/2

momentum_force:
  en: Momentum equation
  ar: معادلة كمية الحركة
  equation: F = m*(v_1 - v_2)
  symbols: {F: N, m: *mass_flow, v_1: m/s, v_2: m/s}

pressure_force:
  en: Force of a pressure on an area
  ar: قوة الضغط على المساحة
  equation: F = p*A
  symbols: {F: N, p: Pa, A: *area}

resultant_force:
  en: Resultant force
  ar: محصلة القوى
  equation: F = sqrt(F_x**2 + F_y**2)
  symbols: {F: {unit: N, min: 0}, F_x: N, F_y: N}
  mistakes:
    - {relation: F = F_x + F_y, en: Forces at right angles add as vectors, ar: تُجمع المركبتان المتعامدتان جمعاً متجهياً لا جبرياً}

resultant_direction:
  en: Direction of the resultant
  ar: اتجاه المحصلة
  equation: phi = atan(F_y/F_x)
  symbols: {phi: deg, F_y: N, F_x: N}
  valid: F_x > 0
  mistakes:
    - {relation: phi = atan(F_x/F_y), en: The angle was measured from the wrong axis, ar: قيست الزاوية من المحور الآخر}

weight_of_mass:
  en: Weight
  ar: الوزن
  equation: W = m*g
  symbols: {W: {unit: N, min: 0}, m: {unit: kg, min: 0}, g: m/s**2}

work_per_second:
  en: Work done per second
  ar: الشغل المبذول في الثانية
  equation: P = F*u
  symbols: {P: W, F: N, u: m/s}

jet_kinetic_power:
  en: Kinetic energy of the jet per second
  ar: طاقة حركة النفث في الثانية
  equation: P = m*v**2/2
  symbols: {P: W, m: *mass_flow, v: *speed}

nozzle_kinetic_power:
  en: Kinetic energy leaving the nozzle per second
  ar: طاقة الحركة الخارجة من الفوهة في الثانية
  equation: P = rho*a*v**3/2
  symbols: {P: W, rho: *density, a: *area, v: *speed}

jet_work_efficiency:
  en: Efficiency of the jet
  ar: كفاءة النفث
  equation: eta = P/P_j
  symbols: {eta: *share, P: W, P_j: W}

jet_whirl_component:
  en: Inlet triangle, whirl velocity
  ar: مثلث سرعات المدخل، سرعة التدويم
  equation: v_w = v*cos(gamma)
  symbols: {v_w: m/s, v: *speed, gamma: &angle {unit: deg, min: 0, max: 180}}

jet_flow_component:
  en: Inlet triangle, flow velocity
  ar: مثلث سرعات المدخل، سرعة الانسياب
  equation: v_f = v*sin(gamma)
  symbols: {v_f: m/s, v: *speed, gamma: *angle}

shock_free_vane_angle:
  en: Vane angle for entry without shock
  ar: زاوية الريشة للدخول بدون صدمة
  equation: tan(alpha) = v_f/(v_w - u)
  symbols: {alpha: *angle, v_f: m/s, v_w: m/s, u: m/s}
  mistakes:
    - relation: tan(alpha) = v_f/v_w
      en: The vane's tip follows the relative velocity, not the jet
      ar: يوازي طرف الريشة السرعة النسبية لا اتجاه النفث

oblique_relative_speed:
  en: Inlet triangle, relative velocity
  ar: مثلث سرعات المدخل، السرعة النسبية
  equation: v_r = sqrt(v_f**2 + (v_w - u)**2)
  symbols: {v_r: *speed, v_f: m/s, v_w: m/s, u: m/s}

jet_thrust:
  en: Thrust on water picked up from rest
  ar: قوة الدفع عند سحب الماء من السكون
  equation: F = m*(v - u)
  symbols: {F: N, m: *mass_flow, v: *speed, u: *speed}
  mistakes:
    - relation: F = m*v
      en: The water comes aboard with a velocity relative to the craft, and that momentum counts
      ar: يدخل الماء بسرعة بالنسبة إلى المركب، فلا تُهمل كمية حركته عند الدخول

astern_jet_speed:
  en: Absolute velocity of the jet
  ar: السرعة المطلقة للنفث
  equation: v_abs = v - u
  symbols: {v_abs: m/s, v: *speed, u: *speed}
  mistakes:
    - {relation: v_abs = v + u, en: The jet and its nozzle move in opposite directions, ar: يتحرك النفث وفوهته في اتجاهين متعاكسين}

bow_intake_efficiency:
  en: Jet efficiency with a bow intake
  ar: كفاءة النفث عند السحب من المقدمة
  equation: eta = 2*u/(v + u)
  symbols: {eta: *share, u: *speed, v: *speed}
  valid: eta < 1
  note:
    en: This is the thrust power divided by the kinetic energy that the water gains each second.
    ar: تنتج هذه العلاقة من قسمة قدرة الدفع على طاقة الحركة التي يكتسبها الماء في الثانية.

drive_input_power:
  en: Input power from the efficiency
  ar: القدرة الداخلة بدلالة الكفاءة
  equation: P_in = P_w/eta
  symbols: {P_in: W, P_w: W, eta: *share}
  valid: eta <= 1
  mistakes:
    - {relation: P_in = P_w*eta, en: The drive takes more power than the water receives, ar: القدرة الداخلة أكبر من القدرة التي يكتسبها الماء لا أصغر منها}
