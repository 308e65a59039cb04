crank_radius:
  en: Crank radius
  ar: نصف قطر المرفق
  equation: r = L/2
  symbols: {r: &size {unit: m, min: 0}, L: *size}
  mistakes:
    - {relation: r = L, en: The stroke was used as the crank radius, ar: استُعمل طول الشوط مكان نصف قطر المرفق}

swept_volume:
  en: Volume swept in one stroke
  ar: الحجم المكتسح في شوط واحد
  equation: V = (pi*D**2/4)*L
  symbols: {V: &volume {unit: m**3, min: 0}, D: *size, L: *size}
  mistakes:
    - {relation: V = (pi*D**2/4)*L/2, en: The crank radius was used as the stroke, ar: استُعمل نصف قطر المرفق مكان طول الشوط}

swept_discharge:
  en: Swept discharge
  ar: التصريف النظري
  equation: Q = n*V*N/60
  symbols: {Q: &flow {unit: m**3/s, min: 0}, n: {unit: "", min: 0}, V: *volume, N: {unit: rpm, min: 0}}
  mistakes:
    - {relation: Q = V*N/60, en: Count all the delivery strokes in one revolution, ar: يجب عدّ أشواط التصريف كلها في الدورة الواحدة}

pump_slip:
  en: Slip and the coefficient of discharge
  ar: الانزلاق ومعامل التصريف
  equation: C_d = 1 - s
  symbols: {C_d: {unit: "", min: 0}, s: ""}

peak_pipe_velocity:
  en: Pipe velocity at mid-stroke
  ar: السرعة في الماسورة عند منتصف الشوط
  equation: v = (D/d)**2*omega*r
  symbols: {v: {unit: m/s, min: 0}, D: *size, d: *size, omega: &turning {unit: rad/s, min: 0}, r: *size}
  mistakes:
    - {relation: v = omega*r, en: The piston's velocity was used in the pipe, ar: استُعملت سرعة المكبس مكان السرعة في الماسورة}

acceleration_head:
  en: Acceleration head at the ends of the stroke
  ar: سمت التسارع عند طرفي الشوط
  equation: H_a = (l/g)*(D/d)**2*omega**2*r
  symbols: {H_a: *size, l: *size, g: m/s**2, D: *size, d: *size, omega: *turning, r: *size}
  mistakes:
    - relation: H_a = (l/g)*(D/d)*omega**2*r
      en: The ratio of the areas is the square of the ratio of the diameters
      ar: نسبة المساحتين هي مربع نسبة القطرين
    - relation: H_a = (l/g)*omega**2*r
      en: The water in the pipe does not have the piston's acceleration, since their areas differ
      ar: تسارع الماء في الماسورة غير تسارع المكبس لاختلاف مساحتيهما

mean_friction_head:
  en: Mean of the friction parabola
  ar: متوسط سمت الاحتكاك على طول الشوط
  equation: h_f = (2/3)*H_f
  symbols: {h_f: *size, H_f: *size}
  mistakes:
    - {relation: h_f = H_f, en: The peak friction head was used as the mean, ar: استُعملت القيمة العظمى لسمت الاحتكاك مكان متوسطه}
