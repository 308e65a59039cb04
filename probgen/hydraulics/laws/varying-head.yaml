tank_orifice_discharge:
  en: Discharge through an orifice
  ar: التصريف عبر الثقب
  equation: Q = C_d*a*sqrt(2*g*H)
  symbols:
    Q: &flow {unit: m**3/s, min: 0}
    C_d: &ratio {unit: "", min: 0}
    a: &area {unit: m**2, min: 0}
    g: m/s**2
    H: &size {unit: m, min: 0}
  mistakes:
    - {relation: Q = a*sqrt(2*g*H), en: The discharge coefficient was left out, ar: أُغفل معامل التصريف}

tank_pipe_discharge:
  en: Discharge from the energy equation
  ar: التصريف من معادلة الطاقة
  equation: Q = a*sqrt(2*g*H/K)
  symbols: {Q: *flow, a: *area, g: m/s**2, H: *size, K: *ratio}
  mistakes:
    - relation: Q = a*sqrt(2*g*H)
      en: The losses make the flow slower than a free jet under the same head
      ar: تجعل الفواقد السريان أبطأ من نفث حر تحت السمت نفسه

head_above_outlet:
  en: Head above the outlet
  ar: السمت فوق المخرج
  equation: H = y + z
  symbols: {H: *size, y: m, z: m}
  mistakes:
    - relation: H = y
      en: The head is measured from the outlet, not from the floor of the tank
      ar: يُقاس السمت من المخرج لا من قاع الخزان

head_after_fall:
  en: Final head
  ar: السمت النهائي
  equation: H_2 = H_1 - dH
  symbols: {H_2: *size, H_1: *size, dH: *size}

friction_velocity_heads:
  en: Friction loss in velocity heads, with Fanning's coefficient
  ar: فقد الاحتكاك منسوباً إلى سمت السرعة، بمعامل فانينغ
  equation: K = 4*f*L/d
  symbols: &pipe {K: *ratio, f: *ratio, L: *size, d: *size}
  mistakes:
    - relation: K = f*L/d
      <<: &not_darcy
        en: f is Fanning's coefficient, so the friction term has a factor 4
        ar: المعامل f هو معامل فانينغ، فيدخل العامل 4 في حد الاحتكاك

pipe_velocity_heads:
  en: Entry, friction and exit, in velocity heads
  ar: حدود المدخل والاحتكاك والمخرج منسوبة إلى سمت السرعة
  equation: K = 0.5 + 4*f*L/d + 1
  symbols: *pipe
  mistakes:
    - {relation: K = 1.5 + f*L/d, <<: *not_darcy}
    - {relation: K = 0.5 + 4*f*L/d, en: The velocity head at the exit was left out, ar: أُغفل سمت السرعة عند المخرج}
    - {relation: K = 4*f*L/d, en: Friction alone was counted; both ends of the pipe count too, ar: حُسب الاحتكاك وحده وأُغفل حدّا المدخل والمخرج}

two_tanks_area:
  en: Equivalent area of two tanks
  ar: المساحة المكافئة للخزانين
  equation: A_e = A_1*A_2/(A_1 + A_2)
  symbols: {A_e: *area, A_1: *area, A_2: *area}
  note:
    en: >
      A volume that crosses lowers one surface and raises the other, each by that volume over its own area.
      The difference of levels shrinks by both, so the reciprocals of the areas add.
    ar: >
      الحجم المنتقل يخفض أحد السطحين ويرفع الآخر، كلاً بمقدار هذا الحجم مقسوماً على مساحته، فينقص فرق المنسوب
      بمجموع المقدارين. ولذلك يساوي مقلوب المساحة المكافئة مجموع مقلوبي المساحتين.
  mistakes:
    - {relation: A_e = A_1 + A_2, en: "The movements of the two surfaces add, not their areas", ar: تُجمع إزاحتا السطحين لا مساحتاهما}
    - {relation: A_e = A_1, en: The second surface rises while the first falls, ar: السطح الثاني ليس ثابتاً، فهو يرتفع مع انخفاض الأول}

orifice_draining_time:
  en: Time to drain through an orifice
  ar: زمن التفريغ عبر ثقب
  equation: T = 2*A*(sqrt(H_1) - sqrt(H_2))/(C_d*a*sqrt(2*g))
  symbols: {T: &time {unit: s, min: 0}, A: *area, H_1: *size, H_2: *size, C_d: *ratio, a: *area, g: m/s**2}
  rate:
    <<: &falling
      en: "Volume balance at a head h: the stored volume falls at the rate of the outflow."
      ar: "موازنة الحجم عند السمت h: معدل نقصان الحجم المخزون يساوي التصريف الخارج."
      from: H_1
      to: H_2
    balance: -A*dh/dt = C_d*a*sqrt(2*g*h)
    antiderivative: -2*A*sqrt(h)/(C_d*a*sqrt(2*g))
  mistakes:
    - relation: T = A*(H_1 - H_2)/(C_d*a*sqrt(2*g*H_1))
      <<: &not_steady
        en: The discharge does not keep its first value; it falls with the head
        ar: لا يبقى التصريف على قيمته الابتدائية، بل يتناقص مع السمت
    - relation: T = 2*A*sqrt(H_1 - H_2)/(C_d*a*sqrt(2*g))
      <<: &root_of_difference
        en: The integral gives a difference of roots, not the root of a difference
        ar: يعطي التكامل فرق الجذرين لا جذر الفرق
    - relation: T = A*(sqrt(H_1) - sqrt(H_2))/(C_d*a*sqrt(2*g))
      <<: &factor_two
        en: The factor 2 that comes from the integration was lost
        ar: سقط العامل 2 الناتج عن التكامل

pipe_draining_time:
  en: Time to drain through a pipe
  ar: زمن التفريغ عبر ماسورة
  equation: T = 2*A*sqrt(K)*(sqrt(H_1) - sqrt(H_2))/(a*sqrt(2*g))
  symbols: {T: *time, A: *area, K: *ratio, H_1: *size, H_2: *size, a: *area, g: m/s**2}
  rate:
    <<: *falling
    balance: -A*dh/dt = a*sqrt(2*g*h/K)
    antiderivative: -2*A*sqrt(K)*sqrt(h)/(a*sqrt(2*g))
  mistakes:
    - relation: T = 2*A*K*(sqrt(H_1) - sqrt(H_2))/(a*sqrt(2*g))
      en: The loss coefficient stands under the square root
      ar: يقع معامل الفواقد تحت الجذر التربيعي
    - {relation: T = A*(H_1 - H_2)/(a*sqrt(2*g*H_1/K)), <<: *not_steady}
    - {relation: T = 2*A*sqrt(K)*sqrt(H_1 - H_2)/(a*sqrt(2*g)), <<: *root_of_difference}
    - {relation: T = A*sqrt(K)*(sqrt(H_1) - sqrt(H_2))/(a*sqrt(2*g)), <<: *factor_two}

sloping_reservoir_time:
  en: Time to drain a reservoir with sloping sides
  ar: زمن تفريغ مستودع ذي جوانب مائلة
  equation: >
    T = pi*D_0**2*(sqrt(H_1) - sqrt(H_2))/(2*C_d*a*sqrt(2*g))
    + pi*D_0*k*(H_1**1.5 - H_2**1.5)/(3*C_d*a*sqrt(2*g))
    + pi*k**2*(H_1**2.5 - H_2**2.5)/(10*C_d*a*sqrt(2*g))
  symbols: {T: *time, C_d: *ratio, a: *area, g: m/s**2, D_0: *size, k: *ratio, H_1: *size, H_2: *size}
  rate:
    <<: *falling
    balance: -(pi/4)*(D_0 + k*h)**2*dh/dt = C_d*a*sqrt(2*g*h)
    antiderivative: -pi*(2*D_0**2*sqrt(h) + (4/3)*D_0*k*h**1.5 + (2/5)*k**2*h**2.5)/(4*C_d*a*sqrt(2*g))
  mistakes:
    - relation: T = pi*(2*D_0**2*(sqrt(H_1) - sqrt(H_2)) + (2/5)*k**2*(H_1**2.5 - H_2**2.5))/(4*C_d*a*sqrt(2*g))
      en: The middle term was lost in squaring the diameter
      ar: سقط الحد الأوسط عند فك مربع القطر

pressure_filling_time:
  en: Time to fill against a rising level
  ar: زمن الملء مع ارتفاع المنسوب
  equation: T = 2*A*sqrt(K)*(sqrt(H_p - h_1) - sqrt(H_p - h_2))/(a*sqrt(2*g))
  symbols: {T: *time, A: *area, K: *ratio, H_p: *size, h_1: *size, h_2: *size, a: *area, g: m/s**2}
  rate:
    en: "Volume balance at a level h: the stored volume grows at the rate of the inflow."
    ar: "موازنة الحجم عند المنسوب h: معدل ازدياد الحجم المخزون يساوي التصريف الداخل."
    balance: A*dh/dt = a*sqrt(2*g*(H_p - h)/K)
    from: h_1
    to: h_2
    antiderivative: -2*A*sqrt(K)*sqrt(H_p - h)/(a*sqrt(2*g))
  mistakes:
    - relation: T = 2*A*sqrt(K)*(sqrt(h_2) - sqrt(h_1))/(a*sqrt(2*g))
      en: The level in the tank opposes the flow; it does not drive it
      ar: منسوب الماء في الخزان يعاكس السريان ولا يدفعه
    - {relation: T = A*(h_2 - h_1)/(a*sqrt(2*g*(H_p - h_1)/K)), <<: *not_steady}
    - {relation: T = A*sqrt(K)*(sqrt(H_p - h_1) - sqrt(H_p - h_2))/(a*sqrt(2*g)), <<: *factor_two}

inflow_outflow_time:
  en: Time to rise with inflow and outflow
  ar: زمن ارتفاع المنسوب مع سريان داخل وخارج
  equation: T = (2*A/k**2)*(Q_in*log((Q_in - k*sqrt(H_1))/(Q_in - k*sqrt(H_2))) - k*(sqrt(H_2) - sqrt(H_1)))
  symbols: {T: *time, A: *area, k: {unit: m**2.5/s, min: 0}, Q_in: *flow, H_1: *size, H_2: *size}
  rate:
    en: "Volume balance at a head h: the stored volume grows at the inflow less the outflow. To integrate, take that net inflow as the variable."
    ar: "موازنة الحجم عند السمت h: معدل ازدياد الحجم المخزون يساوي الفرق بين التصريفين الداخل والخارج. ولإجراء التكامل نتخذ هذا الفرق متغيراً جديداً."
    balance: A*dh/dt = Q_in - k*sqrt(h)
    from: H_1
    to: H_2
    antiderivative: -2*A*(Q_in*log(Q_in - k*sqrt(h)) + k*sqrt(h))/k**2
  mistakes:
    - relation: T = A*(H_2 - H_1)/(Q_in - k*sqrt(H_1))
      en: The outflow grows as the level rises, so the net inflow is not constant
      ar: يزداد التصريف الخارج بارتفاع المنسوب، فلا يبقى صافي التصريف ثابتاً
    - relation: T = (2*A/k**2)*Q_in*log((Q_in - k*sqrt(H_1))/(Q_in - k*sqrt(H_2)))
      en: The integral has a second term beside the logarithm
      ar: للتكامل حد ثانٍ إلى جانب الحد اللوغاريتمي

flow_establishment_time:
  en: Time to establish the flow
  ar: زمن تسارع السريان
  equation: T = L/(K*v_max)*log((v_max + v_T)/(v_max - v_T))
  symbols: {T: *time, L: *size, K: *ratio, v_max: &speed {unit: m/s, min: 0}, v_T: *speed, g: m/s**2}
  rate:
    en: "Head balance at a velocity v: the head that steady flow would use, less that used at v, accelerates the column."
    ar: "موازنة السمت عند السرعة v: يتسارع عمود الماء بالفرق بين السمت المستهلك في السريان المستقر والسمت المستهلك عند هذه السرعة."
    balance: (L/g)*dv/dt = K*(v_max**2 - v**2)/(2*g)
    from: 0
    to: v_T
    antiderivative: L*log((v_max + v)/(v_max - v))/(K*v_max)
  mistakes:
    - relation: T = L/(K*v_max)*log10((v_max + v_T)/(v_max - v_T))
      en: The integral gives the natural logarithm, not that to base 10
      ar: يعطي التكامل اللوغاريتم الطبيعي لا العشري
    - relation: T = 2*L*v_T/(K*v_max**2)
      en: The losses grow with the velocity, so the acceleration is not constant
      ar: تزداد الفواقد مع السرعة، فلا يبقى التسارع ثابتاً

weir_discharge:
  en: Discharge over a rectangular weir
  ar: التصريف فوق هدار مستطيل
  equation: Q = C_w*B*H**1.5
  symbols: {Q: *flow, C_w: &weir {unit: m**0.5/s, min: 0}, B: *size, H: *size}

weir_drawdown_time:
  en: Time to draw down over a weir
  ar: زمن انخفاض المنسوب فوق الهدار
  equation: T = 2*A/(C_w*B)*(1/sqrt(H_2) - 1/sqrt(H_1))
  symbols: {T: *time, A: *area, C_w: *weir, B: *size, H_1: *size, H_2: *size}
  rate:
    <<: *falling
    balance: -A*dh/dt = C_w*B*h**1.5
    antiderivative: 2*A/(C_w*B*sqrt(h))
  mistakes:
    - relation: T = 2*A*(sqrt(H_1) - sqrt(H_2))/(C_w*B)
      en: That is the integral for an orifice; over a weir the head has another power
      ar: هذا تكامل الثقب، أما الهدار فيختلف فيه أس السمت
    - {relation: T = A*(H_1 - H_2)/(C_w*B*H_1**1.5), <<: *not_steady}
    - {relation: T = A*(1/sqrt(H_2) - 1/sqrt(H_1))/(C_w*B), <<: *factor_two}
