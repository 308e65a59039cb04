"""The words of the pages on which students check their own answers."""

from probgen.content import Text

PRACTICE_WORDS = {
    "practice": Text("Practice", "تمارين"),
    "other_language": Text("العربية", "English"),
    "check": Text("Check", "تحقّق"),
    "new_numbers": Text("New numbers", "أرقام جديدة"),
    "renewed": Text("The problem now has new numbers.", "صارت للمسألة أرقام جديدة."),
    "first_step": Text("Show the first step", "أظهر الخطوة الأولى"),
    "next_step": Text("Show the next step", "أظهر الخطوة التالية"),
    "next_problem": Text("Next problem", "المسألة التالية"),
    "score": Text("Marks: {earned} of {total}", "الدرجة: {earned} من {total}"),
    "correct": Text("Correct", "جواب صحيح"),
    "wrong": Text("Not correct", "جواب غير صحيح"),
    "wrong_unit": Text("Wrong unit", "الوحدة غير صحيحة"),
    "unreadable": Text("Could not be read", "تعذّرت قراءة الجواب"),
    "blank": Text("No answer yet", "لا جواب بعد"),
    "read_as": Text("Read as", "قُرئ جوابك:"),
    "no_marks": Text(
        "It earns no marks, because its solution was shown.",
        "لا تُحتسب له درجة لأن حلّه قد عُرض.",
    ),
    "cost": Text(
        "Once the solution of a part is shown, that part earns no marks with these numbers.",
        "إذا عُرض حلّ طلب فلن تُحتسب له درجة بهذه الأرقام.",
    ),
    "how": Text(
        "Type a number in the unit shown, or add a unit of your own. Each part is checked against its "
        "right answer, so correct an earlier part before you go on.",
        "اكتب العدد بالوحدة المبيّنة، أو أتبعه بوحدة أخرى تختارها. يُقارن كل طلب بجوابه الصحيح، "
        "فصحّح الطلب السابق قبل أن تنتقل إلى ما بعده.",
    ),
    "not_kept": Text(
        "This browser will not keep your progress after the page is closed.",
        "لن يحتفظ هذا المتصفح بتقدّمك بعد إغلاق الصفحة.",
    ),
    "not_reported": Text(
        "The page is not connected to your course, so your marks are not being reported.",
        "الصفحة غير متصلة بمنصة المقرر، فلن تُرسل درجاتك إليها.",
    ),
    "needs_browser": Text(
        "Open this file in a web browser, such as Chrome, to see the problems.",
        "افتح هذا الملف في متصفح ويب لتظهر المسائل.",
    ),
}
