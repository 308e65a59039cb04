title: {en: "Homework: the momentum equation", ar: "واجب: معادلة كمية الحركة وتطبيقاتها"}
instructions:
  en:
    - Show your working, and give every answer with its unit.
    - Keep at least four significant figures in your working.
  ar:
    - بيّن خطوات الحل، واكتب كل جواب مع وحدته.
    - احتفظ بأربعة أرقام معنوية على الأقل أثناء الحساب.
problems:
  - {template: momentum/flat-plate-normal, marks: 5}
  - {template: momentum/fixed-curved-vane, marks: 6}
  - {template: momentum/hinged-plate-swing, marks: 4}
  - {template: momentum/propulsion-bow, marks: 7}
  - {template: momentum/reducing-bend, marks: 9}
  - {template: momentum/single-vane-angled, marks: 9}
