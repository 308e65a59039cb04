title: {en: "Homework: centrifugal and axial-flow pumps", ar: "واجب: مضخات الطرد المركزي ومضخات السريان المحوري"}
instructions:
  en:
    - Show your working, and keep four significant figures in it.
    - Sketch the velocity triangles wherever you use them.
    - Measure angles and work out specific speeds as each problem says; textbooks differ.
  ar:
    - بيّن خطوات الحل، واحتفظ فيها بأربعة أرقام معنوية.
    - ارسم مثلثات السرعات حيثما استعملتها.
    - قِس الزوايا واحسب السرعة النوعية كما تنص كل مسألة، فالكتب تختلف في ذلك.
problems:
  - {template: rotodynamic-pumps/starting-speed, marks: 4}
  - {template: rotodynamic-pumps/euler-head-torque, marks: 7}
  - {template: rotodynamic-pumps/outlet-angles, marks: 7}
  - {template: rotodynamic-pumps/diffuser-efficiency, marks: 8}
  - {template: rotodynamic-pumps/multistage-design, marks: 8}
  - {template: rotodynamic-pumps/axial-mean-radius, marks: 8}
  - {template: rotodynamic-pumps/impeller-diameter, marks: 8}
