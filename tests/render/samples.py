"""Made-up problems that hold every kind of content, at awkward sizes."""

from types import SimpleNamespace

from probgen.content import Amount, Figure, Formula, Heading, Line, Prose, StatedFormula, Step, Table, Text
from probgen.marking.expected import Blank, Part, Tolerance
from probgen.notation import symbol
from probgen.problems.header import Header
from probgen.problems.paper import Paper, Student
from probgen.units import unit


def picture(inside='<circle cx="30" cy="30" r="27" fill="none" stroke="#000"/>'):
    svg = f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 60 60">{inside}</svg>'
    return Figure(svg.encode(), "image/svg+xml", 20, 20, Text("Section of the pipe", "مقطع الأنبوب"))


def part(name, en, ar, values, shown="m", marks=1.0, options=()):
    tolerance = Tolerance(0.0) if options else Tolerance()
    is_list = len(values) > 1
    symbols = [symbol(name).indexed(str(at + 1)) if is_list else symbol(name) for at in range(len(values))]
    blanks = [Blank(own, unit(shown), v, tolerance, marks) for own, v in zip(symbols, values, strict=True)]
    return Part(name, Prose((en,) if en else (), (ar,) if ar else ()), tuple(blanks), is_list, options)


def variant(name="siphon", title=Text("Siphon", "السيفون"), picture=None, **content):
    level, warmth = Amount("−3.5", "m"), Amount("20", "°C")
    fields = {
        "statement": Prose(
            en=("The pressure head is ", level, " and the water is at ", warmth, "."),
            ar=("يبلغ الضاغط ", level, " وتبلغ الحرارة ", warmth, " تقريبا."),
        ),
        "parts": (part("v", "the mean velocity", "السرعة المتوسطة", [2.037], "m/s"),),
        "constants": (Amount("9.81", "m/s²", symbol("g")), Amount("1000", "kg/m³", symbol("rho"))),
        **dict.fromkeys(("tables", "formulas", "steps", "warnings"), ()),
        **content,
    }
    template = SimpleNamespace(id=name, title=title)
    return SimpleNamespace(template=template, figure=lambda solved: picture, **fields)


def crowded():
    sizes = (Heading(symbol("DN"), "mm"), *map(str, range(1000, 3400, 100)))
    columns = (Text("Pipe", "الأنبوب"), *(Heading(symbol(f"Q_{at}"), "m³/s") for at in range(1, 15)))
    trials = tuple((str(row), *(f"−1.{row}{at:02}×10⁻⁴" for at in range(14))) for row in range(1, 4))
    friction = (
        r"\lambda = \frac{0.25}{\left[\log_{10}\left(\frac{k}{3.7D}+\frac{5.74}{Re^{0.9}}\right)\right]^2}"
    )
    terms = "= " + " + ".join(rf"\frac{{{at}.125^2}}{{2 \times 9.81}}" for at in range(16))
    regimes = (Text("laminar", "صفحي"), Text("turbulent (Re > 4000)", "مضطرب (Re > 4000)"))
    working = (
        Line((Formula(friction, "λ = ..."), Formula(terms, "= ...")), (Amount("0.02113"),), is_answer=True),
        Prose(
            ("Start from ", Amount("0.02", "", symbol("lam")), "."),
            ("نبدأ من ", Amount("0.02", "", symbol("lam")), "."),
        ),
        Table(trials, columns, (Text("Sum", "المجموع"), *("0",) * 14), Text("Trials", "المحاولات")),
    )
    return variant(
        "network",
        Text("A looped network", "شبكة حلقية"),
        picture(),
        tables=(Table((sizes,), title=Text("Standard diameters", "الأقطار النظامية")),),
        formulas=(
            StatedFormula(Text("Swamee-Jain formula", "علاقة سوامي-جين"), Formula(friction, "λ = ...")),
        ),
        parts=(
            part("h_f", "the friction loss", "فاقد الاحتكاك", [-6.346], marks=2),
            part(
                "Q",
                "the flow in each pipe",
                "الغزارة في كل أنبوب",
                [41.37 + at for at in range(8)],
                "L/s",
                0.5,
            ),
            part("regime", "the kind of flow", "نوع الجريان", [2], "", options=regimes),
        ),
        steps=(Step(Text("Friction factor", "معامل الاحتكاك"), working),),
        warnings=(Text("Re is below 4000.", "قيمة Re أقل من 4000."),),
    )


HEADER = Header(
    title=Text("Midterm examination", "الامتحان النصفي"),
    institution=Text("Faculty of Civil Engineering", "كلية الهندسة المدنية"),
    course=Text("Hydraulics 2 (CE 302)", "الهيدروليك 2 (CE 302)"),
    date=Text("2027-01-14"),
    duration=Text("90 minutes", "90 دقيقة"),
    instructions=Text(
        "Answer every problem.\nGive 4 figures.", "أجب عن جميع المسائل.\nتُقبل الأجوبة ضمن ±2 % من القيمة."
    ),
    logo=picture(),
)


def paper(*variants, student="2021-034", name="ليلى الحسن"):
    return Paper(Student(student, name), variants or (variant(), crowded()))
