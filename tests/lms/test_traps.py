"""The ways in which importers are known to reject a file, or to mark wrongly in silence."""

import html
import re
from dataclasses import replace

import pytest

from probgen.content import Amount, Formula, Heading, Prose, StatedFormula, Table, Text
from probgen.errors import InputError
from probgen.notation import symbol
from tests.lms.importers import unzipped, words
from tests.lms.made_up import FORMATS, SKETCH, SVG, MadeUp, blank, exported, items_of, part, problem

ONE_NUMBER = ["gift", "canvas", "blackboard"]
AWKWARD = r"a<b & <i>c</i> &amp; {x} }{ \nu \\ \~ ~ = # : :: ]]> {1:NUMERICAL:=5} {#1} 'q' " + '"q" \\'
every_format = pytest.mark.parametrize("to", FORMATS)


@every_format
@pytest.mark.parametrize(
    ("answer", "inside", "outside"),
    [
        (blank(12.5), [12.5, 12.25, 12.75], [12.249, 12.751, -12.5]),
        (blank(-200.0), [-200, -204, -196], [-204.01, -195.99, 200]),
        (blank(0.7, relative=0, absolute=0.1), [0.6, 0.7, 0.8], [0.599, 0.801]),
        (blank(1e-17), [0, 0.001, -0.001], [0.002]),
        (blank(0.1 + 0.25, relative=0), [0.35], [0.3501, 0.3499]),
        (blank(2.5e22), [2.45e22, 2.55e22], [2.56e22]),
        (blank(2 / 3), [2 / 3, 0.98 * 2 / 3, 1.02 * 2 / 3], [0.6533, 0.68001]),
    ],
    ids=["relative", "negative", "absolute", "zero", "exact", "huge", "endless"],
)
def test_tolerance_is_absolute_and_its_edges_are_inside(to, answer, inside, outside):
    (box,) = items_of(to, part(answer))[0].boxes
    assert [box.grade(number)[0] for number in inside + outside] == [1] * len(inside) + [0] * len(outside)


@pytest.mark.parametrize("to", ["moodle", "gift"])
def test_the_right_answer_comes_before_a_mistake_that_overlaps_it(to):
    (box,) = items_of(to, part(blank(100.0, slips=[103.0, float("nan")])))[0].boxes
    assert box.grade(101.5) == (1, "")
    assert box.grade(104)[0] == 0
    assert words(box.grade(104)[1]) == "راجع الإشارة Check the sign"


@every_format
@pytest.mark.parametrize("language", ["ar", "en"])
def test_awkward_characters_survive_in_the_question(to, language):
    text = Prose((f"Tab\there {AWKWARD}\n\n// next",), (f"نص\tهنا {AWKWARD}\n\n// تال",))
    (item,) = items_of(to, part(blank(1.0), en=AWKWARD, ar=AWKWARD), statement=text, languages=(language,))
    assert item.words.count(AWKWARD) == 2
    assert len(item.boxes) == 1


@pytest.mark.parametrize("to", ["moodle", "gift"])
def test_awkward_characters_survive_in_a_hint(to):
    (box,) = items_of(to, part(blank(1.0, slips=[2.0, 3.0], hint=Text(AWKWARD))))[0].boxes
    assert [(share, words(hint)) for share, hint in map(box.grade, (2, 3, 4))] == [(0, AWKWARD)] * 2 + [
        (0, "")
    ]


@every_format
def test_characters_that_xml_forbids_are_dropped(to):
    assert "bell" in items_of(to, statement=Prose(("be\x07l\x01l\uffff",)))[0].words


@every_format
def test_students_are_told_the_unit_and_how_to_type(to):
    (item,) = items_of(to, part(blank(1.5, unit_text="m**3/s")))
    assert "m³/s" in item.words
    assert "Use the digits 0-9, a decimal point" in item.words
    assert "لا تُقبل الفاصلة" in item.words


@every_format
def test_students_are_shown_exponents_only_where_they_are_known_to_work(to):
    (item,) = items_of(to, part(blank(8.6e-7)))
    assert item.words.count("2.5e-6") == (0 if to == "blackboard" else 2)


def test_moodle_finds_no_emoticon_in_a_part_letter():
    (item,) = items_of("moodle", *[part(blank(1.0))] * 8, languages=("en",))
    assert "(h)" in item.words and "(h)" not in item.text


def test_plain_text_keeps_a_quantity_whole_and_a_formula_apart_from_its_note():
    law = StatedFormula(Text("Viscosity"), Formula(r"\nu = a/b", "ν = a/b"), Text("T in °C"))
    (item,) = items_of("blackboard", formulas=(law,))
    assert "ν = a/b • T in °C" in item.text
    assert "\u202aL\u00a0=\u00a0800\u00a0m\u202c" in item.text


@every_format
def test_every_question_has_the_tables_formulas_and_constants(to):
    table = Table((("10", "31.5"), ("20", "28.25")), (Heading(symbol("Q"), "L/s"), Text("Head", "الضاغط")))
    law = StatedFormula(Text("Blasius", "بلاسيوس"), Formula(r"\lambda = 0.316", "λ = 0.316"), Text("smooth"))
    content = {"tables": (table,), "formulas": (law,), "constants": (Amount("9.81", "m/s²", symbol("g")),)}
    for item in items_of(to, part(blank(1.0)), part(blank(2.0)), **content):
        for fact in (
            "z = −3.5 m",
            "Q (L/s)",
            "الضاغط",
            "28.25",
            "Blasius",
            "0.316",
            "smooth",
            "otherwise: g = 9.81 m/s²",
        ):
            assert fact in item.words


@every_format
def test_lists_and_choices(to):
    flows = part(blank(5.0, "Q_AB", "L/s"), blank(-7.0, "Q_BC", "L/s"))
    choice = part(
        blank(2.0, "pump", "", relative=0), options=(Text("Pump A", "الأولى"), Text("Pump B", "الثانية"))
    )
    items = items_of(to, flows, choice)
    boxes = [box for item in items for box in item.boxes]
    assert [box.answer for box in boxes] == pytest.approx([5, -7, 2])
    assert [boxes[2].grade(number)[0] for number in (1, 2, 2.01)] == [0, 1, 0]
    assert "(1) Pump A (2) Pump B" in items[-1].words
    assert "(2) الثانية" in items[-1].words
    if to in ONE_NUMBER:
        assert re.search(r"Give only Q_?BC\.", items[1].words)


@pytest.mark.parametrize("to", ONE_NUMBER)
def test_a_lone_question_shows_the_parts_that_it_may_lean_on(to):
    first, second = items_of(
        to, part(blank(1.0), en="the flow at 20 m"), part(blank(2.0), en="the loss at it")
    )
    assert "the loss at it" not in first.words
    assert re.search(r"not marked.*\(a\) the flow at 20 m Find: \(b\) the loss at it", second.words)


@pytest.mark.parametrize("to", ["moodle", "gift", "canvas"])
def test_quantities_in_arabic_run_left_to_right_and_formulas_are_latex(to):
    (item,) = items_of(to, languages=("ar",))
    assert item.text.startswith('<div lang="ar" dir="rtl"')
    assert re.search(r'<span dir="ltr"[^>]*><i>z</i> = −3\.5 m</span>', item.text)
    assert r"\nu = \frac{\mu}{\rho}\)" in html.unescape(item.solution)
    assert not re.search("<bdi|<svg|<math|data:", item.text + item.solution)


@pytest.mark.parametrize("to", ["qti21", "blackboard"])
def test_embeddings_set_the_direction_where_there_is_no_attribute(to):
    (item,) = items_of(to, languages=("ar",))
    text = re.sub("<[^>]*>", "", item.text).replace("\u00a0", " ")
    assert "\u202bخط رئيسي له \u202az = −3.5 m\u202c\u200f، \u202aL = 800 m\u202c\u200f.\u202c" in text
    assert text.count("\u202c") == text.count("\u202a") + text.count("\u202b")
    assert not re.search(" dir=| style=|<bdo|<svg", item.text + item.solution)


def test_a_moodle_box_and_its_unit_run_left_to_right_outside_any_formula():
    (item,) = items_of("moodle", languages=("ar",))
    line = re.search(r'<p><span dir="ltr">((?!</p>).)*<input>((?!</p>).)*</span></p>', item.text)[0]
    assert words(line.replace("<input>", "___")) == "F = ___ N"
    assert r"\(" not in line


def test_moodle_weights_are_whole_and_keep_the_ratio_of_the_marks():
    thirds = part(*(blank(value, marks=2 / 3) for value in (1.0, 2.0, 3.0)))
    result = exported("moodle", problem(MadeUp((part(blank(1.0, marks=0.5)), thirds))))
    assert [box.marks for box in result.items[0].boxes] == [3, 4, 4, 4]
    assert "out of 15. Set their mark to 2.5" in result.warnings[0]
    whole = exported("moodle", problem(MadeUp((part(blank(1.0, marks=2)), part(blank(1.0, marks=4))))))
    assert ([box.marks for box in whole.items[0].boxes], whole.warnings) == ([2, 4], [])


@pytest.mark.parametrize("to", ["moodle", "gift"])
def test_categories_keep_slashes_and_stay_short(to):
    (item,) = exported(to, problem(MadeUp(), title="01 " + "ط" * 300), title=r"2026/27 <A> \= B/").items
    assert item.group[0] == "2026/27 ＜A＞ ＼= B"
    assert item.group[1].startswith("01 طط")
    assert item.tags == ("jets", "force", "level-2")


@pytest.mark.parametrize("to", ["moodle", "gift", "canvas", "qti21"])
def test_identifiers_are_unique(to):
    variant = MadeUp((part(blank(1.0)), part(blank(1.0), blank(2.0))))
    items = exported(to, problem(variant, variant), problem(variant, name="02-force")).items
    assert len({item.idnumber for item in items}) == len(items) >= 3


def test_figures_are_attached_files_in_moodle():
    assert list(items_of("moodle", sketch=SKETCH)[0].files.values()) == [SVG]


@pytest.mark.parametrize("to", ["canvas", "qti21"])
def test_figures_are_png_files_in_packages(to):
    variant = MadeUp(sketch=SKETCH)
    for item in exported(to, problem(variant, variant)).items:
        assert [data[:4] for data in item.files.values()] == [b"\x89PNG"]
        assert re.search(r'<img [^>]*alt="الشكل"', item.text)
        assert ('width="151"' if to == "qti21" else "width:40.0mm") in item.text


@pytest.mark.parametrize("to", ["gift", "blackboard"])
def test_a_problem_that_needs_its_figure_is_left_out_and_named(to):
    needy = problem(MadeUp(sketch=replace(SKETCH, essential=True)), name="02-network")
    result = exported(to, problem(MadeUp(sketch=SKETCH)), needy)
    assert [("force" in item.name, "<img" in item.text) for item in result.items] == [(True, False)]
    assert "jets/network was left out: it cannot be solved without its figure" in result.warnings[0]
    with pytest.raises(InputError, match=r"left out.*Nothing is left to export"):
        exported(to, needy)


def test_canvas_has_a_group_for_each_blank_and_no_range_for_a_mistake():
    variant = MadeUp((part(blank(12.5, slips=[-12.5], marks=2)), part(blank(3.0, marks=0.5))))
    items = exported("canvas", problem(variant, variant)).items
    assert [(item.group[0], item.boxes[0].marks) for item in items] == [
        *[("01 Force (a)", 2)] * 2,
        *[("01 Force (b)", 0.5)] * 2,
    ]
    assert [len(item.boxes[0].ranges) for item in items] == [1] * 4


@pytest.mark.parametrize(
    ("value", "scale", "typed"),
    [(1.307e-6, "10⁻⁶", 1.307), (-8e-5, "10⁻⁶", -80), (0.00124, "10⁻³", 1.24), (0.0124, "", 0.0124)],
)
def test_canvas_asks_small_values_in_a_scaled_unit(value, scale, typed):
    (item,) = items_of("canvas", part(blank(value, unit_text="m**2/s")))
    assert f"Answer in {f'{scale} m²/s'.strip()}." in item.words
    assert [item.boxes[0].grade(round(typed * factor, 4))[0] for factor in (1, 1.03)] == [1, 0]


@pytest.mark.parametrize(
    "answer",
    [blank(0.00255), blank(0.03125, relative=0), blank(-7.77e-5), blank(1.23456, relative=0, absolute=6e-5)],
)
def test_canvas_rounding_to_four_places_spoils_no_right_answer(answer):
    (item,) = items_of("canvas", part(answer))
    scale = round(item.boxes[0].answer / answer.value)
    for step in (-0.5, 0, 0.5):
        assert item.boxes[0].grade(round(scale * (answer.value + step * answer.width), 4))[0] == 1


def test_canvas_warns_where_nonsense_would_pass_as_zero():
    near_zero = MadeUp((part(blank(1.0)), part(blank(0.02, absolute=0.05))))
    (warning,) = exported("canvas", problem(near_zero)).warnings
    assert "jets/force, part b" in warning and "not a number as zero" in warning


def test_a_bank_that_picks():
    pool = [problem(MadeUp(), MadeUp(), name=f"0{n}-force", title=f"0{n} Force") for n in (1, 2, 3)]
    assert exported("qti21", *pool, pick=2).items[-1].group == (("problem-03-force", 1), ("pool-1", 2))
    assert exported("moodle", *pool, pick=2).items[-1].group == ("Quiz", "01 pick 2 of 3", "03 Force")
    for to in ("canvas", "blackboard"):
        assert "cannot pick 2 of 3" in exported(to, *pool, pick=2).warnings[0]


def test_a_qti_item_states_its_maximum_score():
    result = exported("qti21", problem(MadeUp((part(blank(1.0, marks=2)), part(blank(1.0, marks=0.5))))))
    assert [box.marks for box in result.items[0].boxes] == [2, 0.5]
    item = unzipped(result.data)[f"{result.items[0].idnumber}.xml"].decode("utf-8")
    assert re.search(r'"MAXSCORE"[^>]*><defaultValue><value>2\.5<', item)


def test_blackboard_has_no_mark_header_or_blank_line_and_warns_past_250_rows():
    variants = [MadeUp(steps=())] * 251
    result = exported("blackboard", problem(*variants, languages=("en",)))
    assert result.data.startswith(b"NUM\t") and result.data.endswith(b"\t12.5\t0.25")
    assert "251 rows" in result.warnings[0]
