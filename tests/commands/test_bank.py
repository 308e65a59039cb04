import codecs
from collections import Counter
from pathlib import Path

import pytest
from PIL import Image

from probgen import ProbgenError
from probgen.content import Text
from probgen.problems import shipped
from probgen.problems.bank import load_bank
from probgen.problems.paper import Student

pytestmark = pytest.mark.usefixtures("desk")

CLASS = [Student(str(number)) for number in range(1, 61)]


def bank(text):
    Path("bank.yaml").write_text(text, "utf-8")
    return load_bank("bank.yaml")


def titles(paper):
    return [variant.template.title.en for variant in paper.variants]


def numbers(paper):
    return [variant.numbers for variant in paper.variants]


def test_header_takes_one_language_or_both():
    Image.new("RGB", (40, 20)).save("logo.png")
    header = bank(
        "title: {en: Midterm, ar: امتحان نصفي}\ninstitution: كلية الهندسة\ncourse: 301\ndate: 2027-01-17\n"
        "duration: 1:30\ninstructions: [No phones., Show your working.]\n"
        "logo: logo.png\nproblems: [own/p1.yaml]"
    ).header
    assert header.title == Text("Midterm", "امتحان نصفي")
    assert header.institution == Text(ar="كلية الهندسة")
    assert (header.course.en, header.date.en, header.duration.en) == ("301", "2027-01-17", "1:30")
    assert header.instructions.en == "No phones.\nShow your working."
    assert header.logo.media_type == "image/png"


def test_instructions_as_a_list_of_texts():
    header = bank("instructions: [{en: Be brief., ar: أوجز.}, No phones.]\nproblems: [own/p1.yaml]").header
    assert header.instructions == Text("Be brief.\nNo phones.", "أوجز.\nNo phones.")


def test_marks_asks_and_fixed_givens():
    papers = bank("problems: [{template: own/p1.yaml, marks: 7, ask: [A], given: {b: 2.5 m}}]").papers(
        1, CLASS
    )
    for paper in papers:
        (variant,) = paper.variants
        assert [(part.name, part.marks) for part in variant.parts] == [("A", 7)]
        assert variant.answers["A"].m_as("m**2") == pytest.approx(2.5 * variant.given["a"].m_as("m"))


def test_numbers_in_arabic_digits_or_in_quotes():
    (paper,) = bank("problems: [{pick: ٢, from: own, level: '1', marks: ٧٫٥}]").papers(1, CLASS[:1])
    assert (titles(paper), paper.marks) == (["Plot 1", "Plot 2"], 15)


@pytest.mark.parametrize(
    ("written", "share"), [("٠٫٥", 0.5), ("0.5", 0.5), ("25 %", 0.25), ("0", 0), ("1", 1)]
)
def test_carried_share(written, share):
    assert bank(f"carried: {written}\nproblems: [own/p1.yaml]").carried == share


def test_a_paper_depends_on_neither_the_class_nor_the_other_problems():
    whole = bank("problems: [own/p2.yaml, own/p1.yaml, {pick: 1, from: own}]").papers("s", CLASS)
    (alone,) = bank("problems: [own/p2.yaml, own/p1.yaml, {pick: 1, from: own}]").papers("s", [CLASS[41]])
    (other_bank,) = bank("problems: [own/p1.yaml]").papers("s", [CLASS[41]])
    assert (titles(alone), numbers(alone)) == (titles(whole[41]), numbers(whole[41]))
    assert numbers(other_bank) == [numbers(alone)[1]]


def test_a_problem_listed_twice_has_other_numbers_the_second_time():
    twice = bank("problems: [own/p1.yaml, own/p1.yaml]")
    assert len(twice.problems()) == 2
    assert all(len(set(numbers(paper))) == 2 for paper in twice.papers(1, CLASS))


def test_picks_spread_over_the_pool_and_never_repeat_a_problem():
    papers = bank("problems: [{pick: 2, from: own}, own/p1.yaml]").papers(1, CLASS)
    assert all(len(set(titles(paper))) == 3 and titles(paper)[2] == "Plot 1" for paper in papers)
    picked = Counter(title for paper in papers for title in titles(paper)[:2])
    assert picked.keys() == {"Plot 2", "Plot 3", "Plot 4"}
    assert min(picked.values()) > 25


def test_an_earlier_pick_leaves_a_later_one_what_it_needs():
    overlapping = bank("problems: [{pick: 2, from: own}, {pick: 2, from: own, level: 1}]")
    assert len(overlapping.problems()) == 4
    for paper in overlapping.papers(1, CLASS):
        assert titles(paper) == ["Plot 3", "Plot 4", "Plot 1", "Plot 2"]


@pytest.mark.parametrize(
    ("entry", "total"), [("{pick: 1, from: own}", 4), ("{pick: 2, from: own, marks: 5}", 10)]
)
def test_every_paper_is_out_of_the_same_total(entry, total):
    assert {round(paper.marks, 6) for paper in bank(f"problems: [{entry}]").papers(1, CLASS)} == {total}


def test_a_pool_without_pick_is_set_whole():
    (paper,) = bank("problems: [{from: own, level: [1, 3]}]").papers(1, CLASS[:1])
    assert titles(paper) == ["Plot 1", "Plot 2", "Plot 4"]


def test_a_template_a_topic_and_a_shipped_name_are_banks():
    assert load_bank("own/p3.yaml").header.title.en == "Plot 3"
    assert [template.id for template in load_bank("pipes/capacity").problems()] == ["pipes/capacity"]
    assert sorted(template.id for template in load_bank("pipes").problems()) == sorted(
        shipped.templates("pipes")
    )
    assert load_bank("sample-exam").papers(1, CLASS[:1])[0].marks == pytest.approx(100)


@pytest.mark.parametrize(
    "encode",
    [
        lambda text: codecs.BOM_UTF8 + text.replace("\n", "\r\n").encode("utf-8"),
        lambda text: text.encode("utf-16"),
        lambda text: text.encode("cp1256"),
    ],
)
def test_a_bank_saved_by_notepad(encode):
    Path("bank.yaml").write_bytes(encode("title: امتحان نصفي\nproblems:\n  - own\\p1.yaml\n"))
    assert load_bank("bank.yaml").header.title.ar == "امتحان نصفي"


@pytest.mark.parametrize(
    ("text", "fragments"),
    [
        ("titel: x\nproblems: [own/p1.yaml]", ["line 1", "'title'"]),
        ("title: x", ["problems", "missing"]),
        ("problems: []", ["line 1", "problems"]),
        ("problems:\n- own/p1.yaml\n- pipes/head-los", ["line 3", "'pipes/head-loss'"]),
        ("problems:\n- head-loss", ["line 2", "'pipes/head-loss'"]),
        ("problems:\n- template: own/p1.yaml\n  mark: 2", ["line 3", "'marks'"]),
        ("problems:\n- template: own/p1.yaml\n  marks: -2", ["line 3", "greater than 0"]),
        ("problems:\n- template: own/p1.yaml\n  marks: 2\n  ask: [Z]", ["line 4", "Z"]),
        ("problems:\n- template: own/p1.yaml\n  given: {a: 3 kg}", ["line 3", "kg"]),
        ("problems:\n- {pick: 1}", ["line 2", "`from`"]),
        ("problems:\n- {pick: 5, from: own}", ["line 2", "5 from a pool of 4"]),
        ("problems:\n- {pick: 3, from: own}\n- {pick: 2, from: own}", ["line 3", "too few"]),
        ("problems:\n- {pick: 1, from: own, level: 7}", ["line 2", "level 7"]),
        ("problems:\n- bank.yaml", ["line 2", "is a bank"]),
        ("problems:\n- ../p1.yaml", ["line 2", "outside"]),
        ("logo: ../logo.png\nproblems: [own/p1.yaml]", ["line 1", "outside"]),
        ("logo: none.png\nproblems: [own/p1.yaml]", ["line 1", "no such file"]),
        ("carried: 50\nproblems: [own/p1.yaml]", ["line 1", "0 to 1"]),
        ("date: 12.10\nproblems: [own/p1.yaml]", ["line 1", "quotes"]),
        ("format: 2\nproblems: [own/p1.yaml]", ["line 1", "format"]),
    ],
)
def test_a_fault_is_named_with_its_line(text, fragments):
    with pytest.raises(ProbgenError) as error:
        bank(text)
    assert all(fragment in str(error.value) for fragment in ["bank.yaml", *fragments]), error.value
