title: {en: "Homework: energy losses in pipelines", ar: "واجب: فواقد الطاقة في خطوط الأنابيب"}
instructions:
  en:
    - Show your working, and give every answer with its unit.
    - Keep at least four significant figures in your working.
  ar:
    - بيّن خطوات الحل، واكتب كل جواب مع وحدته.
    - احتفظ بأربعة أرقام معنوية على الأقل أثناء الحساب.
problems:
  - {template: pipe-losses/darcy-loss, marks: 4}
  - {template: pipe-losses/sudden-enlargement, marks: 8}
  - {template: pipe-losses/contraction-coefficient, marks: 7}
  - {template: pipe-losses/orifice-plate, marks: 6}
  - {template: pipe-losses/series-pipes, marks: 8}
  - {template: pipe-losses/power-transmission, marks: 7}
