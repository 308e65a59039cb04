"""The words that probgen itself puts on a page, in both languages."""

from probgen.content import Text
from probgen.notation import format_number

WORDS = {
    "worksheet": Text("Worksheet", "ورقة عمل"),
    "solutions": Text("Worked solutions", "الحلول المفصّلة"),
    "key": Text("Marking key", "سلّم التصحيح"),
    "name": Text("Name", "الاسم"),
    "id": Text("ID", "الرقم"),
    "date": Text("Date", "التاريخ"),
    "duration": Text("Duration", "المدة"),
    "total": Text("Total marks", "الدرجة الكلية"),
    "instructions": Text("Instructions", "تعليمات"),
    "constants": Text("Unless stated otherwise:", "ما لم يُذكر خلاف ذلك:"),
    "problem": Text("Problem", "المسألة"),
    "find": Text("Find", "المطلوب"),
    "find_in": Text("For problem {}, find:", "المطلوب في المسألة {}:"),
    "option": Text("Option no.", "رقم الخيار"),
    "solution": Text("Solution", "الحل"),
    "answers": Text("Answers", "الأجوبة"),
    "note": Text("Note", "ملاحظة"),
    "figure": Text("Figure", "الشكل"),
    "student": Text("Student", "الطالب"),
    "exact": Text("exact", "بالضبط"),
    "page": Text("Page", "صفحة"),
    "comma": Text(", ", "، "),
    "of": Text("of", "من"),
    "end": Text("End of questions", "انتهت الأسئلة"),
    "key_legend": Text(
        "For the examiner only. Under each answer is the accepted range, both ends included.",
        "خاص بالمصحّح. كُتب تحت كل جواب مجال القيم المقبولة، وطرفاه مقبولان.",
    ),
}


def marks_number(marks: float) -> str:
    return format_number(round(marks, 2), 6)


def marks_phrase(marks: float) -> Text:
    """A count of marks. The Arabic noun agrees with the number: درجتان, 5 درجات, 12 درجة."""
    number, rounded = marks_number(marks), round(marks, 2)
    takes_plural = rounded == int(rounded) and 3 <= rounded % 100 <= 10
    named: dict[float, str] = {0.5: "نصف درجة", 1: "درجة واحدة", 2: "درجتان"}
    return Text(
        f"{number} {'mark' if rounded == 1 else 'marks'}",
        named.get(rounded, f"{number} {'درجات' if takes_plural else 'درجة'}"),
    )
