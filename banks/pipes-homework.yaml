title: {en: "Homework: pressure pipes", ar: "واجب: الحساب الهيدروليكي للأنابيب"}
instructions:
  en: Show your working, and keep four significant figures at each step.
  ar: بيّن خطوات الحل، واحتفظ بأربعة أرقام معنوية في كل خطوة.
problems:
  - {template: pipes/node-continuity, marks: 5}
  - {template: pipes/energy-line, marks: 8}
  - {template: pipes/head-loss, marks: 8}
  - {template: pipes/parallel-pipes, marks: 8}
  - {template: pipes/design-diameter, marks: 11}
