import shutil
from dataclasses import replace

import lxml.html
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from playwright.sync_api import Error, sync_playwright

import probgen
from probgen.content import Amount, Prose, Text
from probgen.errors import InputError
from probgen.notation import MINUS, lowered, symbol
from probgen.problems.header import Header
from probgen.render import pages
from probgen.render.key_tables import accepted_range, key_tables
from tests.render.samples import HEADER, crowded, paper, part, variant

MODES = ["ar", "en", "both"]


def tree(page):
    return lxml.html.fromstring(page.html())


def words(page):
    return " ".join(tree(page).body.text_content().split())


@pytest.mark.parametrize(
    ("mode", "shown", "absent"),
    [
        ("en", ["Midterm examination", "90 minutes", "Total marks: 8", "(a)", "[2 marks]"], ["المسألة"]),
        ("ar", ["الامتحان النصفي", "90 دقيقة", "الدرجة الكلية: 8", "(أ)", "(ج)", "[درجتان]"], ["Problem"]),
        ("both", ["Problem 2", "المسألة 2", "(b)", "(ب)", "(2) turbulent", "(2) مضطرب"], []),
    ],
)
def test_worksheet_content(mode, shown, absent):
    text = words(pages.worksheet(HEADER, paper(), mode))
    assert [item for item in [*shown, "ليلى الحسن", "2021-034", "9.81 m/s²"] if item not in text] == []
    assert [item for item in absent if item in text] == []


def test_both_shows_figure_tables_and_boxes_once():
    english, both = (tree(pages.worksheet(HEADER, paper(), mode)) for mode in ("en", "both"))
    for name, count in {"figure": 1, "data": 2, "box": 3, "boxes": 2, "math": 1}.items():
        assert len(english.find_class(name)) == len(both.find_class(name)) == count


@pytest.mark.parametrize("mode", MODES)
def test_a_worksheet_does_not_depend_on_the_answers(mode):
    def sheet(value):
        problem = variant(parts=(part("v", "the velocity", "السرعة", [value]),), steps=None, warnings=None)
        problem.figure = lambda solved: pytest.fail("the solved figure was drawn") if solved else None
        return pages.worksheet(HEADER, paper(problem), mode).html()

    assert sheet(2.037) == sheet(8.5)


@pytest.mark.parametrize("mode", MODES)
@pytest.mark.parametrize(("language", "statement"), [("en", "One pipe."), ("ar", "أنبوب واحد.")])
def test_a_problem_in_one_language_appears_once_in_its_own_direction(mode, language, statement):
    problem = variant(statement=Prose(**{language: (statement,)}))
    for make in (pages.worksheet, pages.solutions):
        page = make(Header(), paper(problem), mode)
        assert words(page).count(statement) == 1
        assert tree(page).find_class("problem")[0].get("lang") == language


def test_a_constant_on_which_problems_differ_is_stated_in_each():
    sea = variant(constants=(Amount("1025", "kg/m³", symbol("rho")),))
    fresh, salt = tree(pages.worksheet(HEADER, paper(variant(), sea), "en")).find_class("problem")
    assert "ρ = 1000" in fresh.text_content()
    assert "ρ = 1025" in salt.text_content()


@pytest.mark.parametrize(
    "make", [pages.worksheet, pages.solutions, lambda h, p, m: pages.class_key(h, [p], m)]
)
def test_pages_are_self_contained_and_keep_users_text_as_text(make):
    hostile = '"}</style></title><script>x</script>'
    header = replace(HEADER, title=Text(hostile), course=Text(hostile), instructions=Text(hostile))
    document = tree(make(header, paper(student=hostile, name=hostile), "both"))
    assert not document.xpath("//script | //link")
    assert all(address.startswith(("data:", "#")) for _, _, address, _ in document.iterlinks())
    assert hostile in document.body.text_content()


def test_solutions_show_steps_warnings_and_answers():
    text = words(pages.solutions(HEADER, paper(), "en"))
    for item in (
        "1. Friction factor",
        "= 0.02113",
        "Re is below 4000",
        "−6.346 m",
        "(2) turbulent",
        "48.37 L/s",
    ):
        assert item in text


def test_the_key_lists_each_student_under_the_problem_that_they_drew():
    other = variant("other", parts=(part("h", "the loss", "الفاقد", [50.0]),))
    drawn = [paper(variant(), student="1"), paper(other, student="2"), paper(variant(), student="3")]
    first, second = key_tables(drawn)
    assert [student.id for student, _ in first.rows] == ["1", "3"]
    ((student, (entry,)),) = second.rows
    assert (student.id, entry.value, entry.accepted) == ("2", "50", "49 … 51")


def test_the_key_has_a_column_for_every_blank():
    labels = [column.label for table in key_tables([paper(crowded())]) for column in table.columns]
    assert labels == ["1a", *(f"1b[{at}]" for at in range(1, 9)), "1c"]


@settings(max_examples=300, derandomize=True, deadline=None)
@given(st.floats(1e-8, 1e9), st.floats(1e-4, 2), st.sampled_from([1, -1]))
def test_the_printed_range_is_inside_the_true_one_and_nearly_fills_it(size, share, sign):
    value, width = sign * size, size * share
    low, high = (
        float(lowered(end).replace(MINUS, "-").replace("×10", "e")) for end in accepted_range(value, width)
    )
    assert 0.9 * width <= value - low <= width * (1 + 1e-6)
    assert 0.9 * width <= high - value <= width * (1 + 1e-6)


def test_an_unknown_language_is_refused():
    with pytest.raises(InputError, match="ar, en or both"):
        pages.worksheet(HEADER, paper(), "fr").html()


def test_pages_fit_a_phone_and_fetch_nothing(tmp_path):
    whole = paper(crowded(), probgen.load("pipes/capacity").draw(seed=1))
    made = [
        pages.worksheet(HEADER, whole),
        pages.solutions(HEADER, whole, "ar"),
        pages.class_key(HEADER, [whole]),
    ]
    with sync_playwright() as playwright:
        try:
            browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        except Error:
            pytest.skip("Chromium is not installed")
        screen, complaints = browser.new_page(viewport={"width": 360, "height": 740}), []
        screen.on("console", lambda message: complaints.append(message.text))
        for page in made:
            (tmp_path / "page.html").write_text(page.html(), encoding="utf-8")
            screen.goto((tmp_path / "page.html").as_uri())
            assert (
                screen.evaluate("document.fonts.ready.then(() => document.documentElement.scrollWidth)")
                == 360
            )
        assert complaints == []
