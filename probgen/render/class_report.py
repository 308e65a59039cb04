"""The lecturer's report on a marked class."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum
from statistics import fmean, median, pstdev

from markupsafe import Markup

from probgen.content import Language, Text
from probgen.marking import Verdict
from probgen.notation import MINUS, Symbol
from probgen.problems.header import Header
from probgen.problems.paper import Student
from probgen.problems.script import Answer
from probgen.render.fonts import embedded_css
from probgen.render.layouts import environment
from probgen.render.results import VERDICTS, Bilingual

MISTAKES_SHOWN = 20

PHRASES = {
    "report": Text("Class report", "تقرير نتائج الطلاب"),
    "marked": Text("Marked", "الأوراق المصحَّحة"),
    "absent": Text("Absent", "الغائبون"),
    "mean": Text("Mean", "المتوسط"),
    "median": Text("Median", "الوسيط"),
    "deviation": Text("Standard deviation", "الانحراف المعياري"),
    "range": Text("Lowest and highest", "أدنى درجة وأعلاها"),
    "scores": Text("Scores", "توزّع الدرجات"),
    "scores_note": Text(
        "The number of students in each band, by percentage of the full mark.",
        "عدد الطلاب في كل فئة، بحسب النسبة المئوية من الدرجة الكاملة.",
    ),
    "parts": Text("Parts", "تحليل الطلبات"),
    "part": Text("Part", "الطلب"),
    "students": Text("Students", "عدد الطلاب"),
    "difficulty": Text("Difficulty index", "معامل الصعوبة"),
    "discrimination": Text("Discrimination", "معامل التمييز"),
    "parts_note": Text(
        "The difficulty index is the share of a part's marks that the class earned: the lower, the harder. "
        "Discrimination is the correlation of the part with the rest of the paper. Under 0.2, the part does "
        "little to tell strong students from weak ones.",
        "معامل الصعوبة هو نسبة ما ناله الطلاب من درجة الطلب، فكلما صغر كان الطلب أصعب. ومعامل التمييز "
        "هو ارتباط درجة الطلب بدرجة بقية الورقة، فإن قلّ عن 0.2 "
        "كان الطلب ضعيف التمييز بين الطالب القوي والضعيف.",
    ),
    "mistakes": Text("Commonest mistakes", "الأخطاء الأكثر شيوعاً"),
    "mistake": Text("Likely mistake", "الخطأ المرجَّح"),
    "review": Text("For review", "للمراجعة"),
    "review_note": Text(
        "To change a mark, correct the answer in the grid and grade again.",
        "لتعديل درجةٍ صحِّح الجواب في جدول الأجوبة ثم أعد التصحيح.",
    ),
    "typed": Text("Written", "المكتوب"),
    "read_as": Text("Read as", "قُرئ على أنه"),
    "right": Text("Key", "الجواب الصحيح"),
    "mark": Text("Mark", "الدرجة"),
    "reason": Text("Why it is listed", "سبب المراجعة"),
    "likeness": Text("Answers that fit another sheet", "أجوبة توافق ورقة أخرى"),
    "likeness_note": Text(
        "These answers fit another student's numbers and not the student's own. That is worth a look and "
        "proves nothing: sheets get swapped, and rows get entered in the wrong place. No mark was changed.",
        "توافق هذه الأجوبة معطيات طالب آخر لا معطيات صاحبها. وهذا يستحق النظر ولا يثبت شيئاً، "
        "فقد تتبدّل الأوراق عند توزيعها أو تُدخَل الأجوبة في غير سطرها. ولم تُغيَّر بسببه أي درجة.",
    ),
    "other": Text("Fits the sheet of", "توافق ورقة"),
    "nothing": Text("None.", "لا يوجد."),
}


class Reason(Enum):
    UNREADABLE = VERDICTS[Verdict.UNREADABLE]
    TWO_WAY = Text("Can be read in two ways", "يحتمل قراءتين")
    NOT_SET = Text("This part is not on the student's sheet", "هذا الطلب ليس في ورقة الطالب")


@dataclass(frozen=True)
class PartFigures:
    """A part has several `labels` where a bank's picks put its problem at different places."""

    labels: tuple[str, ...]
    problem: Text
    symbols: tuple[Symbol, ...]
    verdicts: Counter[Verdict]
    difficulty: float
    discrimination: float | None


@dataclass(frozen=True)
class Mistake:
    part: PartFigures
    hint: Text
    students: int


@dataclass(frozen=True)
class Doubt:
    student: Student
    label: str
    typed: str
    reason: Reason
    answer: Answer | None = None


@dataclass(frozen=True)
class Likeness:
    """`student`'s answers under `labels` fit the key of `other`."""

    student: Student
    other: Student
    labels: tuple[str, ...]


@dataclass(frozen=True)
class ClassReport:
    """`scores` are percentages, and `histogram` counts them in equal bands."""

    scores: list[float]
    histogram: list[int]
    parts: list[PartFigures]
    mistakes: list[Mistake]
    doubts: list[Doubt]
    likenesses: list[Likeness]
    absent: list[Student]


def class_report_page(header: Header, report: ClassReport, languages: Sequence[Language]) -> str:
    scores = report.scores
    summary = {"marked": str(len(scores)), "absent": str(len(report.absent))}
    if scores:
        summary |= {
            "mean": f"{fmean(scores):.1f} %",
            "median": f"{median(scores):.1f} %",
            "deviation": f"{pstdev(scores):.1f} %",
            "range": f"{min(scores):.0f} – {max(scores):.0f} %",
        }
    return (
        environment()
        .get_template("class_report.html")
        .render(
            header=header,
            report=report,
            summary=summary,
            mistakes=report.mistakes[:MISTAKES_SHOWN],
            write=Bilingual(languages),
            phrases=PHRASES,
            verdicts=VERDICTS,
            index=_index,
            fonts=Markup(embedded_css()),
        )
    )


def _index(value: float | None) -> str:
    return "—" if value is None else f"{value:z.2f}".replace("-", MINUS)
