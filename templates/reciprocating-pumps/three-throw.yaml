title: {en: Pulsation of a three-throw pump, ar: تذبذب السريان في مضخة ثلاثية الأسطوانات}
level: 3
given:
  D: {unit: mm, range: [60, 100], step: 5}
  L: {unit: mm, range: [120, 200], step: 10}
  N: {unit: rpm, range: [40, 75], step: 5}
  d: {unit: mm, choose: [45, 50, 60, 65, 70]}
  l: {unit: m, range: [45, 80], step: 5}
  H_d: {unit: m, range: [20, 42], step: 1}
  f: {range: [0.005, 0.01], step: 0.001}
relations:
  - law: swept_volume
  - {law: swept_discharge, with: {n: 3}, en: three cylinders, ar: لثلاث أسطوانات}
  - law: angular_speed
  - law: crank_radius
  - law: peak_pipe_velocity
    with: {v: v_max}
    note:
      en: The three flows add up to a ripple with the same peak as one cylinder, repeated every 60° of the crank.
      ar: مجموع تصاريف الأسطوانات الثلاث موجة ذروتها ذروة أسطوانة واحدة، وتتكرر كل سدس دورة.
  - {equation: v_min = v_max*cos(30*deg), en: Velocity at a cusp of the ripple, ar: السرعة عند قاع الموجة}
  - {equation: a_max = v_max*omega*sin(30*deg), en: Acceleration on either side of a cusp, ar: التسارع على جانبي قاع الموجة}
  - {equation: H_a = l*a_max/g, en: Acceleration head, ar: سمت التسارع}
  - {law: fanning_friction, with: {L: l, D: d, v: v_min}, en: at a cusp, ar: عند قاع الموجة}
  - {equation: H_max = H_d + h_f + H_a, en: Head just after a cusp, ar: السمت بُعيد قاع الموجة}
  - {equation: H_min = H_d + h_f - H_a, en: Head just before a cusp, ar: السمت قُبيل قاع الموجة}
require:
  - H_min >= 1
  - l*v_max*omega/g > 4*f*l*v_max**2/(2*g*d)
  - d < D
  - h_f >= 0.5
text:
  en: >
    A three-throw pump has three single-acting cylinders, each of bore {{ D.eq }} and stroke {{ L.eq }}, on cranks a third
    of a turn apart. It runs at {{ N.eq }} with simple harmonic motion. The cylinders feed one pipe with no air vessel, which discharges to
    the air {{ H_d.eq }} above them. The pipe has a length {{ l.eq }}, a diameter {{ d.eq }} and a Fanning coefficient
    {{ f.eq }}, defined by {{ math("h_f = 4*f*l*v^2/(2*g*d)") }}. Ignore slip and minor losses.
  ar: >
    مضخة ترددية ثلاثية الأسطوانات أحادية الفعل، قطر كل أسطوانة {{ D.eq }} وطول شوطها {{ L.eq }}، وبين كل مرفق والذي
    يليه ثلث دورة. تدور المضخة بسرعة {{ N.eq }} وتتحرك مكابسها حركة توافقية بسيطة. تغذي الأسطوانات ماسورة واحدة بلا وعاء هواء،
    مخرجها مفتوح للجو ويعلو الأسطوانات بمقدار {{ H_d.eq }}. طول الماسورة {{ l.eq }} وقطرها {{ d.eq }} ومعامل احتكاك فانينغ لها
    {{ f.eq }}، حيث {{ math("h_f = 4*f*l*v^2/(2*g*d)") }}. يُهمل الانزلاق والفواقد المحلية.
ask:
  Q: {unit: L/s, en: the mean discharge, ar: التصريف المتوسط}
  v_max: {unit: m/s, marks: 2, en: the highest velocity in the pipe, ar: أكبر سرعة في الماسورة}
  v_min: {unit: m/s, en: the lowest velocity in the pipe, ar: أصغر سرعة في الماسورة}
  a_max: {unit: m/s**2, marks: 2, en: the greatest acceleration of the water in the pipe, ar: أكبر تسارع للماء في الماسورة}
  H_max: {unit: m, marks: 2, tolerance: 0.3 m, en: the highest gauge pressure head at the pipe's inlet, ar: أكبر سمت ضغط مقاس عند مدخل الماسورة}
  H_min: {unit: m, tolerance: 0.3 m, en: the lowest gauge pressure head at the pipe's inlet, ar: أصغر سمت ضغط مقاس عند مدخل الماسورة}
mistakes:
  - {relation: a_max = v_max*omega, en: That is the acceleration with one cylinder alone, ar: هذا هو التسارع لو عملت أسطوانة واحدة وحدها}
  - {relation: v_max = 3*(D/d)**2*omega*r, en: The three cylinders do not reach their peaks together, ar: لا تبلغ الأسطوانات الثلاث ذروة تصريفها في لحظة واحدة}
figure: three-throw-flow
examples:
  - given: {D: 75, L: 150, N: 60, d: 50, l: 60, H_d: 30, f: 0.01}
    expect: {Q: 1.98804, v_max: 1.06029, v_min: 0.918236, a_max: 3.33099, H_max: 52.4358, H_min: 11.6897}
