import re
from xml.etree import ElementTree

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from probgen.content import Amount, Formula, Line, Prose, Table, Text
from probgen.notation import symbol
from probgen.render import bidi, formulas
from probgen.render.fitting import fitted
from probgen.render.fonts import NASKH, embedded_css
from probgen.render.markup import Writer
from probgen.render.strings import marks_phrase

ARABIC, ENGLISH = Writer("ar", inline_styles=False), Writer("en", inline_styles=False)
HOSTILE = '<script>alert("x")</script> & </style>'


def against(text, language):
    return [run for run, is_against in bidi.runs(text, language) if is_against]


@pytest.mark.parametrize(
    ("text", "runs"),
    [
        ("الضاغط −3.5 m عند 20 °C.", ["−3.5 m", "20 °C"]),
        ("بين 2 m و-3.5 m", ["2 m", "-3.5 m"]),
        ("المقرر-2", ["2"]),
        ("يوم 2027-01-14، الساعة 10:30", ["2027-01-14", "10:30"]),
        ("السؤال 1 (5 درجات)", ["1", "5"]),
        ("الهيدروليك 2 (CE 302)", ["2", "(CE 302)"]),
        ("استُعمل (D/d)² بدل Q (L/s).", ["(D/d)²", "Q (L/s)"]),
        ("بلاستيك (بولي إيثيلين، PVC)", ["PVC"]),
        ("بتسامح ±2 % فقط", ["±2 %"]),
        ("اللزوجة 1.3×10⁻⁶ m²/s", ["1.3×10⁻⁶ m²/s"]),
        ("الشرط 0.5 ≤ v ≤ 3 محقق", ["0.5 ≤ v ≤ 3"]),
        ("القطر 5 m. 3 أنابيب", ["5 m", "3"]),
        ("1- اقرأ السؤال", ["1"]),
        ("الزاوية 30° والميل 5 ‰", ["30°", "5 ‰"]),
        ("المدة ٩٠ دقيقة", []),
    ],
)
def test_left_to_right_runs_in_arabic(text, runs):
    assert against(text, "ar") == runs


def test_arabic_in_english_is_wrapped_with_its_brackets_and_numbers():
    assert against("Read (الفصل 2 كاملا) and بار, too.", "en") == ["(الفصل 2 كاملا)", "بار"]


@settings(max_examples=200, derandomize=True, deadline=None)
@given(st.text("اب وxQ_λ12٣-−.:،()[]<&'%° ", max_size=24), st.sampled_from([ARABIC, ENGLISH]))
def test_markup_is_well_formed_and_loses_nothing(text, writer):
    assert "".join(ElementTree.fromstring(f"<p>{writer.name(text)}</p>").itertext()) == text.strip()
    prose = Prose((text, Amount("7", "m"), text))
    assert "7 m" in "".join(ElementTree.fromstring(f"<p>{writer.prose(prose)}</p>").itertext())


def test_text_in_the_other_language_keeps_its_own_direction():
    assert ARABIC.text(Text(en="Hello there.")) == '<span lang="en" dir="ltr">Hello there.</span>'
    assert ENGLISH.name("ليلى الحسن") == '<span lang="ar" dir="rtl">ليلى الحسن</span>'
    assert ARABIC.paragraphs(Prose(en=("One.\nTwo.",))).count('<p lang="en" dir="ltr">') == 2


def test_a_quantity_and_the_latin_beside_it_form_one_run():
    html = ARABIC.prose(Prose(ar=("حيث Q = ", Amount("3", "L/s"), " تقريبا")))
    (run,) = ElementTree.fromstring(f"<p>{html}</p>")
    assert (run.get("dir"), "".join(run.itertext())) == ("ltr", "Q = 3 L/s")


def test_symbols_are_set_in_hints_but_not_in_names():
    assert ENGLISH.text("h_f is missing") == "<i>h</i><sub><i>f</i></sub> is missing"
    assert ENGLISH.name("a_1") == "a_1"


def test_pasted_direction_marks_are_dropped():
    assert ENGLISH.name("\u202eJohn\u200f") == "John"


@pytest.mark.parametrize("style", [formulas.as_svg, formulas.as_mathml, formulas.as_latex, formulas.as_plain])
def test_users_text_stays_text(style):
    writer = Writer("ar", style)
    formula = Formula(r"\text{<script>} \href{javascript:x}{y}", HOSTILE)
    pieces = (HOSTILE, Amount(HOSTILE, HOSTILE, symbol("<script>_<script>")), formula)
    html = writer.prose(Prose(pieces)) + writer.table(Table((pieces,), title=Text(HOSTILE)))
    tree = ElementTree.fromstring(f"<p>{html}{writer.line(Line((formula,)))}</p>")
    assert not [element for element in tree.iter() if "script" in element.tag or "href" in element.attrib]


@pytest.mark.parametrize("latex", [r"\frac{1}{", "ق = 2"])
def test_a_formula_that_cannot_be_drawn_is_given_as_text(latex):
    assert formulas.as_svg(Formula(latex, "plain"), True) == "plain"


def test_shared_glyphs_are_defined_once():
    sheet = formulas.GlyphSheet()
    drawn = sheet(Formula("x + x", ""), True) + sheet(Formula("x", ""), True)
    assert sorted(re.findall('id="(.+?)"', sheet.definitions())) == sorted(set(re.findall('"#(.+?)"', drawn)))
    assert drawn.count("<use") == 4


def test_a_wide_table_is_continued_with_its_first_column():
    row = tuple(str(1000 + at) for at in range(40))
    pieces = [piece for piece, _ in fitted(Table(((Text("Size"), *row),)))]
    assert len(pieces) > 1
    assert {piece.rows[0][0] for piece in pieces} == {Text("Size")}
    assert tuple(cell for piece in pieces for cell in piece.rows[0][1:]) == row


@pytest.mark.parametrize(
    ("marks", "arabic"),
    [(1, "درجة واحدة"), (2, "درجتان"), (3, "3 درجات"), (10, "10 درجات"), (11, "11 درجة"), (2.5, "2.5 درجة")],
)
def test_the_arabic_noun_agrees_with_the_marks(marks, arabic):
    assert marks_phrase(marks).ar == arabic


def test_only_needed_fonts_are_embedded():
    face = f'font-family:"{NASKH}"'
    assert face in embedded_css("أنبوب")
    assert face not in embedded_css("pipe")
