title: {en: Final examination, ar: الامتحان النهائي}
institution: {en: Faculty of Civil Engineering, ar: كلية الهندسة المدنية}
course: {en: Hydraulics of water supply, ar: هيدروليك الإمداد بالمياه}
duration: {en: Three hours, ar: ثلاث ساعات}
instructions:
  - en: Answer all six problems and show your working. Write each result in its box, in the unit shown.
    ar: أجب عن المسائل الست جميعها مبيّناً خطوات الحل، واكتب كل نتيجة في مستطيلها بالوحدة المبيّنة.
  - en: A calculator is allowed. Keep four significant figures at each step.
    ar: يُسمح باستعمال الآلة الحاسبة. احتفظ بأربعة أرقام معنوية في كل خطوة.
  - en: Each problem says which friction coefficient it uses. Darcy's is four times Fanning's.
    ar: تحدد كل مسألة معامل الاحتكاك المستعمل فيها، ومعامل دارسي أربعة أمثال معامل فانينغ. وترد «الغزارة» و«التصريف» بمعنى واحد، وكذلك «الضاغط» و«السمت».
problems:
  - {template: pipes/head-loss, marks: 16}
  - {template: pipe-losses/siphon-summit, marks: 12}
  - {template: networks/hardy-cross-one-loop, marks: 28}
  - {template: pump-systems/operating-point, marks: 16}
  - {template: varying-head/pipe-valve-drain, marks: 10}
  - {template: momentum/reducing-bend, marks: 18}
