title: {en: "Homework: pump performance and pipeline systems", ar: "واجب: أداء المضخات ومنظومات الأنابيب"}
instructions:
  en:
    - Show your working, and keep four significant figures in it.
    - Sketch the pump and system curves, but calculate their crossing; a graph is not accurate enough.
    - Join a table's points by straight lines, not by a smooth curve.
  ar:
    - بيّن خطوات الحل، واحتفظ فيها بأربعة أرقام معنوية.
    - ارسم منحنى المضخة ومنحنى المنظومة، ثم أوجد تقاطعهما بالحساب، فدقة الرسم لا تكفي.
    - صِل نقاط الجدول بخطوط مستقيمة لا بمنحنى أملس.
problems:
  - {template: pump-performance/similar-pump-curve, marks: 7}
  - {template: pump-performance/max-suction-lift, marks: 5}
  - {template: pump-performance/operating-point, marks: 7}
  - {template: pump-performance/similar-pump-in-system, marks: 9}
  - {template: pump-performance/throttle-or-speed, marks: 10}
  - {template: pump-performance/series-parallel, marks: 12}
