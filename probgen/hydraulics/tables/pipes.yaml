standard_DN:
  title: {en: Standard diameters, ar: الأقطار النظامية}
  print: DN
  unit: mm
  values: [80, 100, 125, 150, 200, 250, 300, 350, 400, 450, 500, 600, 700, 800, 900, 1000, 1100, 1200, 1400, 1600]

# Each name reads on from "made of" and "من".
roughness:
  title: {en: Absolute roughness k by material (AWWA 1981), ar: الخشونة المطلقة بحسب مادة الأنبوب}
  units: {k: mm}
  otherwise: {en: an unnamed material, ar: مادة غير محددة}
  rows:
    - {en: lined cast iron, ar: الفونت المبطن, k: 0.125}
    - {en: unlined cast iron, ar: الفونت غير المبطن, k: 0.25}
    - {en: galvanised iron, ar: الحديد المغلفن, k: 0.125}
    - {en: wrought iron, ar: الحديد المطاوع, k: 0.05}
    - {en: lined steel, ar: الفولاذ المبطن, k: 0.05}
    - {en: new unlined steel, ar: الفولاذ الجديد غير المبطن, k: 0.04}
    - {en: old rusty steel, ar: الفولاذ القديم الصدئ, k: 1.25}
    - {en: unlined asbestos cement, ar: الأسبستوس الإسمنتي غير المبطن, k: 0.04}
    - {en: plastic, ar: البلاستيك, k: 0.04}
    - {en: smooth in-situ concrete, ar: البيتون الأملس المصبوب في المكان, k: 0.6}
    - {en: rough in-situ concrete, ar: البيتون الخشن المصبوب في المكان, k: 2.0}

roughness_new_pipes:
  title: {en: Roughness range of new clean pipes, ar: مجال خشونة الأنابيب الجديدة النظيفة}
  units: {k_min: mm, k_max: mm}
  rows:
    - {en: 'galvanised steel or ductile iron, asphalt or enamel lining', ar: فولاذ مغلفن أو فونت مرن مبطن بالأسفلت أو المينا, k_min: 0.025, k_max: 0.05}
    - {en: 'galvanised steel or ductile iron, cement-mortar lining', ar: فولاذ مغلفن أو فونت مرن مبطن بالمونة الإسمنتية, k_min: 0.03, k_max: 0.1}
    - {en: concrete, ar: بيتون, k_min: 0.03, k_max: 0.3}
    - {en: plastic, ar: بلاستيك, k_min: 0.003, k_max: 0.06}

roughness_design:
  title: {en: Design roughness including fittings and ageing, ar: الخشونة التصميمية شاملةً القطع الملحقة والتقادم}
  units: {k_min: mm, k_max: mm}
  rows:
    - {en: raw-water mains, ar: خطوط نقل المياه الخام, k_min: 1.5, k_max: 3.0}
    - {en: trunk mains for treated water, ar: خطوط رئيسية لنقل المياه المعالجة, k_min: 0.1, k_max: 0.1}
    - {en: secondary mains, ar: خطوط نقل ثانوية, k_min: 0.4, k_max: 0.4}
    - {en: distribution networks, ar: شبكات التوزيع, k_min: 1.0, k_max: 1.0}
    - {en: old galvanised steel or ductile iron, ar: فولاذ مغلفن أو فونت مرن قديم, k_min: 1.0, k_max: 2.0}

# C_300 is the coefficient at a diameter of 300 mm.
hazen_williams_C:
  title: {en: Hazen-Williams C by material and diameter (AWWA 1981), ar: معامل هازن-ويليامز بحسب المادة والقطر}
  otherwise: {en: an unnamed material, ar: مادة غير محددة}
  rows:
    - {en: 'cast iron, uncoated', ar: فونت غير مبطن, C_75: 121, C_150: 125, C_300: 130, C_600: 132, C_1200: 134}
    - {en: 'cast iron, coated', ar: فونت مبطن, C_75: 129, C_150: 133, C_300: 138, C_600: 140, C_1200: 141}
    - {en: 'cast iron, coated, 30 years of moderate attack', ar: فونت مبطن متوسط الاهتراء بعمر 30 سنة, C_75: 83, C_150: 90, C_300: 97, C_600: 102, C_1200: 107}
    - {en: 'cast iron, coated, 60 years of moderate attack', ar: فونت مبطن متوسط الاهتراء بعمر 60 سنة, C_75: 69, C_150: 79, C_300: 85, C_600: 92, C_1200: 96}
    - {en: galvanised iron, ar: حديد مغلفن, C_25: 120, C_75: 129, C_150: 133}
    - {en: wrought iron, ar: حديد مطاوع, C_25: 129, C_75: 137, C_150: 142}
    - {en: 'steel, coated', ar: فولاذ مبطن, C_25: 129, C_75: 137, C_150: 142, C_300: 145, C_600: 148, C_1200: 148}
    - {en: 'steel, uncoated', ar: فولاذ غير مبطن, C_25: 134, C_75: 142, C_150: 145, C_300: 147, C_600: 150, C_1200: 150}
    - {en: 'asbestos cement, coated', ar: أسبستوس إسمنتي مبطن, C_75: 147, C_150: 149, C_300: 150, C_600: 152}
    - {en: 'asbestos cement, uncoated', ar: أسبستوس إسمنتي غير مبطن, C_75: 142, C_150: 145, C_300: 147, C_600: 150}
    - {en: 'concrete, lowest values', ar: بيتون (القيم الدنيا), C_75: 69, C_150: 79, C_300: 84, C_600: 90, C_1200: 95}
    - {en: 'concrete, highest values', ar: بيتون (القيم العليا), C_75: 129, C_150: 133, C_300: 138, C_600: 140, C_1200: 141}
    - {en: prestressed or precast concrete, ar: بيتون مسبق الإجهاد أو مسبق الصنع, C_300: 147, C_600: 150, C_1200: 150}
    - {en: 'plastic (PE, PVC)', ar: بلاستيك (بولي إيثيلين، PVC), C_25: 140, C_75: 147, C_150: 149, C_300: 150, C_600: 152, C_1200: 153}
    - {en: 'brass, lead, copper', ar: نحاس أصفر، رصاص، نحاس أحمر, C_75: 147, C_150: 149, C_300: 150, C_600: 152, C_1200: 153}
    - {en: wavy PVC, ar: بلاستيك PVC متموج, C_75: 142, C_150: 145, C_300: 147, C_600: 150, C_1200: 150}
    - {en: bitumen or cement lining, ar: أنابيب مبطنة بالبيتومين أو الإسمنت, C_75: 147, C_150: 149, C_300: 150, C_600: 152, C_1200: 153}

hazen_williams_C_design:
  title: {en: Hazen-Williams C for design, ar: القيم التصميمية لمعامل هازن-ويليامز}
  otherwise: {en: an unnamed material, ar: مادة غير محددة}
  rows:
    - {en: 'ductile iron, cement-mortar lining', ar: فونت مرن مبطن بالمونة الإسمنتية, new: 130, unknown_age: 130}
    - {en: 'galvanised steel, welded joints', ar: فولاذ مغلفن بوصلات ملحومة, new: 140, unknown_age: 100}
    - {en: 'welded steel, cement-mortar lining', ar: فولاذ ملحوم مبطن بالمونة الإسمنتية, new: 140, unknown_age: 130}
    - {en: concrete, ar: بيتون, new: 140, unknown_age: 130}
    - {en: plastic, ar: بلاستيك, new: 140, unknown_age: 130}

# The angle is the deflection of the flow; R/D is the radius of the bend over the diameter of the pipe.
bends:
  title: {en: Loss coefficient of bends, ar: معامل الفاقد المحلي للأكواع المنحنية}
  units: {angle: deg}
  otherwise: {en: all alike, ar: متماثلة}
  rows:
    - {en: '15°, R/D = 1', ar: بزاوية 15° ونسبة R/D = 1, xi: 0.05, angle: 15}
    - {en: '30°, R/D = 1', ar: بزاوية 30° ونسبة R/D = 1, xi: 0.09, angle: 30}
    - {en: '45°, R/D = 1', ar: بزاوية 45° ونسبة R/D = 1, xi: 0.13, angle: 45}
    - {en: '60°, R/D = 1', ar: بزاوية 60° ونسبة R/D = 1, xi: 0.16, angle: 60}
    - {en: '90°, R/D = 1', ar: بزاوية 90° ونسبة R/D = 1, xi: 0.21, angle: 90}
    - {en: '15°, R/D = 2', ar: بزاوية 15° ونسبة R/D = 2, xi: 0.04, angle: 15}
    - {en: '30°, R/D = 2', ar: بزاوية 30° ونسبة R/D = 2, xi: 0.07, angle: 30}
    - {en: '45°, R/D = 2', ar: بزاوية 45° ونسبة R/D = 2, xi: 0.1, angle: 45}
    - {en: '60°, R/D = 2', ar: بزاوية 60° ونسبة R/D = 2, xi: 0.12, angle: 60}
    - {en: '90°, R/D = 2', ar: بزاوية 90° ونسبة R/D = 2, xi: 0.15, angle: 90}
    - {en: '15°, R/D = 3', ar: بزاوية 15° ونسبة R/D = 3, xi: 0.03, angle: 15}
    - {en: '30°, R/D = 3', ar: بزاوية 30° ونسبة R/D = 3, xi: 0.05, angle: 30}
    - {en: '45°, R/D = 3', ar: بزاوية 45° ونسبة R/D = 3, xi: 0.08, angle: 45}
    - {en: '60°, R/D = 3', ar: بزاوية 60° ونسبة R/D = 3, xi: 0.09, angle: 60}
    - {en: '90°, R/D = 3', ar: بزاوية 90° ونسبة R/D = 3, xi: 0.12, angle: 90}
    - {en: '15°, R/D = 4', ar: بزاوية 15° ونسبة R/D = 4, xi: 0.02, angle: 15}
    - {en: '30°, R/D = 4', ar: بزاوية 30° ونسبة R/D = 4, xi: 0.04, angle: 30}
    - {en: '45°, R/D = 4', ar: بزاوية 45° ونسبة R/D = 4, xi: 0.06, angle: 45}
    - {en: '60°, R/D = 4', ar: بزاوية 60° ونسبة R/D = 4, xi: 0.07, angle: 60}
    - {en: '90°, R/D = 4', ar: بزاوية 90° ونسبة R/D = 4, xi: 0.09, angle: 90}

mitre_elbows:
  title: {en: Loss coefficient of mitre elbows, ar: معامل الفاقد المحلي للأكواع الحادة}
  units: {angle: deg}
  otherwise: {en: all alike, ar: متماثلة}
  rows:
    - {en: 15°, ar: بزاوية 15°, xi: 0.06, angle: 15}
    - {en: 30°, ar: بزاوية 30°, xi: 0.13, angle: 30}
    - {en: 45°, ar: بزاوية 45°, xi: 0.25, angle: 45}
    - {en: 60°, ar: بزاوية 60°, xi: 0.5, angle: 60}
    - {en: 90°, ar: بزاوية 90°, xi: 1.2, angle: 90}

knee_pieces:
  title: {en: Loss coefficient of knee pieces, ar: معامل الفاقد المحلي للوصلات الزاوية}
  units: {angle: deg}
  rows:
    - {en: 'knee piece, smooth wall, 45°', ar: وصلة زاوية ملساء بزاوية 45°, xi: 0.25, angle: 45}
    - {en: 'knee piece, smooth wall, 60°', ar: وصلة زاوية ملساء بزاوية 60°, xi: 0.5, angle: 60}
    - {en: 'knee piece, smooth wall, 90°', ar: وصلة زاوية ملساء بزاوية 90°, xi: 1.15, angle: 90}
    - {en: 'knee piece, rough wall, 45°', ar: وصلة زاوية خشنة بزاوية 45°, xi: 0.35, angle: 45}
    - {en: 'knee piece, rough wall, 60°', ar: وصلة زاوية خشنة بزاوية 60°, xi: 0.7, angle: 60}
    - {en: 'knee piece, rough wall, 90°', ar: وصلة زاوية خشنة بزاوية 90°, xi: 1.3, angle: 90}

# xi_50 is for d/D = 0.50. Every coefficient multiplies the upstream velocity head.
enlargers_and_reducers:
  title: {en: Loss coefficient of enlargers and reducers (KSB), ar: معامل الفاقد المحلي للتوسعات والنقاصات}
  rows:
    - {en: sudden enlargement, ar: توسع مفاجئ, xi_50: 0.56, xi_60: 0.41, xi_70: 0.26, xi_80: 0.13, xi_90: 0.04}
    - {en: 'gradual enlargement, 8°', ar: توسع تدريجي بزاوية 8°, xi_50: 0.07, xi_60: 0.05, xi_70: 0.03, xi_80: 0.02, xi_90: 0.01}
    - {en: 'gradual enlargement, 15°', ar: توسع تدريجي بزاوية 15°, xi_50: 0.15, xi_60: 0.11, xi_70: 0.07, xi_80: 0.03, xi_90: 0.01}
    - {en: 'gradual enlargement, 20°', ar: توسع تدريجي بزاوية 20°, xi_50: 0.23, xi_60: 0.17, xi_70: 0.11, xi_80: 0.05, xi_90: 0.02}
    - {en: sudden contraction, ar: تضيق مفاجئ, xi_50: 4.8, xi_60: 2.01, xi_70: 0.88, xi_80: 0.34, xi_90: 0.11}
    - {en: 'tapered reducer, 20° to 40°', ar: نقاصة تدريجية بزاوية من 20° إلى 40°, xi_50: 0.21, xi_60: 0.1, xi_70: 0.05, xi_80: 0.02, xi_90: 0.01}

tees:
  title: {en: Loss coefficient of tees with dividing flow, ar: معامل الفاقد المحلي لوصلات T عند تفرع الجريان}
  rows:
    - {en: sharp edges, ar: بحواف حادة, xi_min: 1.3, xi_max: 1.3}
    - {en: 'rounded, straight bottom', ar: مدورة بقاع مستقيم, xi_min: 0.7, xi_max: 0.7}
    - {en: 'spherical, neck rounded inwards', ar: كروية بعنق مدور نحو الداخل, xi_min: 0.9, xi_max: 0.9}
    - {en: spherical, ar: كروية, xi_min: 2.5, xi_max: 4.9}
