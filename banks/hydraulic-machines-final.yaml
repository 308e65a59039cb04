title: {en: Final exam, ar: الامتحان النهائي}
course: {en: Hydraulic machines, ar: الآلات الهيدروليكية}
duration: {en: Three hours, ar: ثلاث ساعات}
instructions:
  en:
    - Answer all eight problems. The first four are on pumps and the last four on turbines; each half has 50 marks.
    - Show your working, keep four significant figures in it, and sketch the velocity triangles that you use.
    - Take angles and efficiencies as each problem defines them.
    - Write each result in its box, in the unit shown. A calculator is allowed.
  ar:
    - أجب عن المسائل الثماني جميعها. الأربع الأولى في المضخات والأربع الأخيرة في التوربينات، ولكل قسم 50 درجة.
    - بيّن خطوات الحل، واحتفظ فيها بأربعة أرقام معنوية، وارسم مثلثات السرعات التي تستعملها.
    - اعتمد تعريف الزوايا والكفاءات كما ورد في كل مسألة.
    - اكتب كل نتيجة في مستطيلها بالوحدة المبيّنة. يُسمح باستعمال الآلة الحاسبة.
problems:
  - {template: reciprocating-pumps/suction-heads, marks: 14}
  - {template: rotodynamic-pumps/outlet-angles, marks: 14}
  - {template: pump-performance/operating-point, marks: 14}
  - {template: pump-performance/cavitation-test, marks: 8}
  - {template: pelton/shaft-power-from-jet, marks: 14}
  - {template: francis/inlet-triangle, marks: 16}
  - {template: kaplan/maximum-setting, marks: 10}
  - {template: turbine-similarity/prototype-to-model, marks: 10, ask: [N_m, P_m, Q_m]}
