title: {en: "Homework: gravity and pumped supply", ar: "واجب: التغذية بالراحة وبالضخ"}
course: {en: Water supply, ar: الإمداد بالمياه}
instructions:
  en: Show your working and sketch the hydraulic grade line where it helps. Write each result in its box, in the unit shown.
  ar: بيّن خطوات الحل، وارسم خط الضاغط البيزومتري حيث يلزم، واكتب كل نتيجة في مستطيلها بالواحدة المبيّنة.
problems:
  - {template: pump-systems/pump-power, marks: 10}
  - {template: pump-systems/system-curve, marks: 12}
  - {template: pump-systems/gravity-residual-pressure, marks: 10}
  - {template: pump-systems/operating-point, marks: 24}
  - {template: pump-systems/pump-reservoir-network, marks: 14}
  - {template: pump-systems/counter-tank, marks: 30}
