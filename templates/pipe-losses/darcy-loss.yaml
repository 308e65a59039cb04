title: {en: Head and power lost to friction, ar: السمت والقدرة المفقودان بالاحتكاك}
level: 1
given:
  L: {unit: m, range: [100, 1000], step: 50}
  d: {unit: mm, choose: [125, 150, 175, 200, 225, 250, 300, 350]}
  Q: {unit: L/s, range: [20, 150], step: 5}
  f: {range: [0.004, 0.01], step: 0.0005}
relations:
  - {law: continuity, with: {D: d}}
  - {law: fanning_friction, with: {D: d}}
  - {law: water_power, with: {P: P_loss, H: h_f}, en: power dissipated, ar: القدرة المبدَّدة}
require:
  - 0.6 <= v <= 3.5
text:
  en: >
    A straight pipe of length {{ L.eq }} and diameter {{ d.eq }} carries {{ Q.eq }} of water. Its Fanning friction
    coefficient is {{ f.eq }}, a quarter of Darcy's λ. Count only friction.
  ar: >
    يسري الماء بتصريف {{ Q.eq }} في أنبوب مستقيم طوله {{ L.eq }} وقطره {{ d.eq }}. معامل احتكاك فانينغ للأنبوب
    {{ f.eq }}، وهو ربع معامل دارسي λ. تُهمل جميع الفواقد عدا الفاقد الاحتكاكي.
ask:
  v: {unit: m/s, en: the mean velocity, ar: السرعة المتوسطة}
  h_f: {unit: m, marks: 2, en: the head lost to friction, ar: فقد السمت بالاحتكاك}
  P_loss: {unit: kW, en: the power spent against friction, ar: القدرة المبذولة للتغلب على الاحتكاك}
mistakes:
  - {relation: h_f = (4*f*L/(d/2))*v**2/(2*g), en: "The friction formula takes the diameter, not the radius", ar: يدخل في معادلة الاحتكاك القطر لا نصف القطر}
figure: {sketch: piezometers, with: {D: d}}
examples:
  - given: {L: 300, d: 150, Q: 45.5, f: 0.01}
    expect: {v: 2.57477, h_f: 27.0314, P_loss: 12.0656}
