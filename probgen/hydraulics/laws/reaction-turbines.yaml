# Angles start from the tangent: alpha and the inlet blade angle from the direction of u,
# the exit blade angle from its reverse. Whirl is positive along u.
runner_speed_ratio:
  en: Speed ratio
  ar: نسبة السرعة
  equation: K_u = u/sqrt(2*g*H)
  symbols: {K_u: &ratio {unit: "", min: 0}, u: &speed {unit: m/s, min: 0}, g: m/s**2, H: &size {unit: m, min: 0}}
  stated: true
  mistakes:
    - {relation: K_u = u/sqrt(g*H), <<: &no_two {en: The 2 is missing from √(2gH), ar: أُغفل العامل 2 تحت الجذر}}

runner_flow_ratio:
  en: Flow ratio
  ar: نسبة السريان
  equation: K_f = v_f/sqrt(2*g*H)
  symbols: {K_f: *ratio, v_f: *speed, g: m/s**2, H: *size}
  stated: true
  mistakes:
    - {relation: K_f = v_f/sqrt(g*H), <<: *no_two}

runner_rim_discharge:
  en: Continuity at the rim of the runner
  ar: معادلة الاستمرار عند محيط العجلة
  equation: Q = k*pi*D*b*v_f
  symbols: {Q: m**3/s, k: *ratio, D: *size, b: *size, v_f: *speed}
  mistakes:
    - {relation: Q = pi*D*b*v_f, en: The blades take up part of the circumference, ar: تشغل الريش بسماكتها جزءاً من المحيط}

runner_annulus:
  en: Flow area between hub and tip
  ar: مساحة السريان بين الصرة وأطراف الريش
  equation: A = pi*D_t**2*(1 - m**2)/4
  symbols: {A: {unit: m**2, min: 0}, D_t: *size, m: {unit: "", min: 0, max: 1}}
  mistakes:
    - {relation: A = pi*D_t**2/4, en: No water passes through the hub, ar: لا يمر الماء عبر الصرة، فتُطرح مساحتها}
    - {relation: A = pi*D_t**2*(1 - m)**2/4, en: The diameters were subtracted before squaring, ar: طُرح القطران قبل تربيعهما}

runner_whirl_component:
  en: Whirl component of the velocity
  ar: مركبة التدويم للسرعة المطلقة
  equation: v_w = v*cos(alpha)
  symbols: {v_w: m/s, v: *speed, alpha: &angle {unit: deg, min: 0, max: 180}}
  mistakes:
    - {relation: v_w = v*sin(alpha), <<: &from_tangent {en: Angles are measured from the tangent to the runner, ar: تُقاس الزوايا من مماس العجلة}}

runner_inlet_angle:
  en: Inlet triangle, blade angle
  ar: مثلث سرعات المدخل، زاوية الريشة
  equation: tan(beta) = v_f/(v_w - u)
  symbols: {beta: *angle, v_f: *speed, v_w: m/s, u: *speed}
  mistakes:
    - relation: tan(beta) = v_f/(u - v_w)
      en: "This is the supplement: the inlet blade angle starts from the direction of blade motion"
      ar: هذه هي الزاوية المكمِّلة، فزاوية الريشة عند المدخل تُقاس من اتجاه حركة الريش
    - relation: tan(beta) = v_f/v_w
      en: The blade lies along the relative velocity, not along the absolute one
      ar: تتبع الريشة اتجاه السرعة النسبية لا اتجاه السرعة المطلقة

runner_exit_angle:
  en: Exit triangle with no whirl
  ar: مثلث سرعات المخرج دون تدويم
  equation: tan(beta) = v_f/u
  symbols: {beta: *angle, v_f: *speed, u: *speed}
  mistakes:
    - {relation: tan(beta) = u/v_f, <<: *from_tangent}

runner_euler_head:
  en: Euler's equation for a turbine
  ar: معادلة أويلر للتوربينة
  equation: E = (u_1*v_w1 - u_2*v_w2)/g
  symbols: {E: m, u_1: *speed, v_w1: m/s, u_2: *speed, v_w2: m/s, g: m/s**2}
  mistakes:
    - {relation: E = u_1*v_w1/g, <<: &exit_whirl {en: The whirl at exit counts in Euler's equation, ar: يدخل تدويم المخرج في معادلة أويلر}}

axial_runner_euler_head:
  en: Euler's equation for an axial turbine
  ar: معادلة أويلر للتوربينة المحورية
  equation: E = u*(v_w1 - v_w2)/g
  symbols: {E: m, u: *speed, v_w1: m/s, v_w2: m/s, g: m/s**2}
  mistakes:
    - {relation: E = u*v_w1/g, <<: *exit_whirl}

ideal_runner_head:
  en: Net head as runner work plus exit velocity head
  ar: صافي السمت مجموع سمت أويلر وسمت سرعة الخروج
  equation: H = E + v**2/(2*g)
  symbols: {H: *size, E: m, v: *speed, g: m/s**2}
  mistakes:
    - {relation: H = E, en: The water carries part of the head out of the runner, ar: يخرج الماء من العجلة حاملاً جزءاً من السمت}

runner_hydraulic_efficiency:
  en: Hydraulic efficiency of a turbine
  ar: الكفاءة الهيدروليكية للتوربينة
  equation: eta_h = E/H
  symbols: {eta_h: *ratio, E: *size, H: *size}
  valid: eta_h <= 1
  mistakes:
    - {relation: eta_h = H/E, en: A turbine's Euler head is less than its net head, ar: سمت أويلر في التوربينة أصغر من صافي السمت}

runner_mechanical_efficiency:
  en: Mechanical efficiency of a turbine
  ar: الكفاءة الميكانيكية
  equation: P = eta_m*P_r
  symbols: {P: W, eta_m: *ratio, P_r: W}
  mistakes:
    - {relation: P = P_r/eta_m, en: The shaft gives less power than the runner receives, ar: قدرة العمود أصغر من قدرة العجلة}

draft_tube_vacuum:
  en: Vacuum at the inlet of a draft tube
  ar: سمت الضغط الفراغي عند مدخل أنبوب السحب
  equation: h_vac = H_s + h_rec
  note:
    en: From the energy equation between the inlet and the surface of the tailwater.
    ar: من معادلة الطاقة بين مدخل الأنبوب وسطح الماء في المسرب السفلي.
  symbols: {h_vac: m, H_s: m, h_rec: m}

draft_tube_efficiency:
  en: Efficiency of a draft tube
  ar: كفاءة أنبوب السحب
  equation: eta_d = h_rec/h_v
  symbols: {eta_d: *ratio, h_rec: m, h_v: *size}
  valid: eta_d <= 1

aerofoil_lift:
  en: Lift
  ar: قوة الرفع
  equation: F_L = C_L*rho*A*v**2/2
  symbols: {F_L: N, C_L: "", <<: &stream {rho: kg/m**3, A: {unit: m**2, min: 0}, v: *speed}}
  mistakes:
    - {relation: F_L = C_L*rho*A*v**2, <<: &no_half {en: The dynamic pressure has a factor 1/2, ar: أُغفل العامل 1/2 في الضغط الديناميكي}}

aerofoil_drag:
  en: Drag
  ar: قوة السحب
  equation: F_D = C_D*rho*A*v**2/2
  symbols: {F_D: N, C_D: *ratio, <<: *stream}
  mistakes:
    - {relation: F_D = C_D*rho*A*v**2, <<: *no_half}

runner_type_number:
  en: Dimensionless specific speed, in revolutions
  ar: السرعة النوعية اللابعدية على أساس الدورات
  equation: n_s = (N/60)*sqrt(P/rho)/(g*H)**1.25
  symbols: {n_s: *ratio, N: {unit: rpm, min: 0}, P: {unit: W, min: 0}, rho: kg/m**3, g: m/s**2, H: *size}
  stated: true
  note: {en: "N in rpm, P in W and H in m.", ar: حيث N بوحدة rpm و P بوحدة W و H بوحدة m.}
  mistakes:
    - relation: n_s = (N/60)*sqrt(P/1000/rho)/(g*H)**1.25
      en: The dimensionless form takes the power in watts
      ar: تُعوَّض القدرة في الصيغة اللابعدية بالواط لا بالكيلوواط
