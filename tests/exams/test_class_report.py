import random
import statistics
from pathlib import Path

import pytest
from lxml import html

from probgen.exams.grade import grade_class
from probgen.marking import Verdict
from probgen.problems.paper import Student
from tests.exams.by_hand import HEADER, row, solved


def numbered(count):
    return [Student(f"s{number:03}", f"طالب {number}") for number in range(count)]


def test_a_class_of_200_with_planted_slips_follow_through_and_a_copied_sheet(printed, grade):
    key, chance = printed(numbered(200)), random.Random(1)
    numbers = [solved(paper) for paper in key.papers]
    for student in range(30):
        numbers[student] = solved(key.papers[student], power_factor=1 / 9.81)
    for student in range(20, 38):
        numbers[student][0] /= 4
    for student in range(40, 52):
        numbers[student] = solved(key.papers[student], power_factor=chance.uniform(1.1, 1.6))
    for student in range(60, 100):
        numbers[student] = [number * chance.uniform(0.5, 1.5) for number in numbers[student]]
    numbers[150] = numbers[151]
    rows = [row(paper, own) for paper, own in zip(key.papers, numbers, strict=True)]
    rows[160][1] = "see the back"
    rows[161][5] = f"{round(numbers[161][4]):,}"
    assert "," in rows[161][5]
    said, grades = grade([HEADER, *rows[:197], rows[197][:1]])

    assert [grades[f"s{n:03}"]["total"] for n in (0, 25, 35, 45, 151, 160, 161)] == list("4354656")
    graded = grade_class(key, Path("grid"), Path("again"), ["en"])
    report = graded.report
    commonest = [(m.part.labels, m.hint.en, m.students) for m in report.mistakes[:2]]
    assert commonest == [
        (("1b",), "g is missing", 30),
        (("1a",), "The diameter was taken for the radius", 18),
    ]
    for student in (*range(30), *range(40, 52)):
        assert graded.scripts[student].answers[2].result.verdict is Verdict.CARRIED
    assert [(found.student.id, found.other.id) for found in report.likenesses] == [("s150", "s151")]
    assert report.likenesses[0].labels == tuple(HEADER[1:])
    assert [(doubt.student.id, doubt.label, doubt.reason.name) for doubt in report.doubts] == [
        ("s160", "1a", "UNREADABLE"),
        ("s161", "2b", "TWO_WAY"),
    ]
    assert "Absent: s197, s198, s199." in said

    present = list(grades.values())[:197]
    assert report.histogram[-1] == sum(marks["total"] == "6" for marks in present)
    assert sum(report.histogram) == 197
    for part, out_of in zip(report.parts, (1, 2, 1, 1, 1), strict=True):
        own = [float(marks[part.labels[0]]) for marks in present]
        rest = [float(marks["total"]) - mark for marks, mark in zip(present, own, strict=True)]
        assert part.difficulty == pytest.approx(statistics.mean(own) / out_of)
        assert part.discrimination == pytest.approx(statistics.correlation(own, rest))

    page = html.fromstring(Path("exam/report.html").read_text("utf-8"))
    sections = {section.get("id"): section.text_content() for section in page.iter("section")}
    assert "g is missing" in sections["mistakes"] and "أُغفل تسارع الجاذبية" in sections["mistakes"]
    assert all(text in sections["review"] for text in ("s150", "s151", "see the back", "proves nothing"))
    assert "s199" in sections["absent"]


def test_one_copied_problem_is_found_in_a_small_class(printed, grade):
    key = printed(numbered(4))
    rows = [row(paper) for paper in key.papers]
    rows[0][4:] = rows[2][4:]
    grade([HEADER, *rows])
    report = grade_class(key, Path("grid"), Path("again"), ["en"]).report
    assert [(each.student.id, each.other.id, each.labels) for each in report.likenesses] == [
        ("s000", "s002", ("2a", "2b"))
    ]
    assert {part.discrimination for part in report.parts} == {None}


def test_guesses_are_not_taken_for_copies_and_suggest_the_wrong_key(printed, grade):
    key, chance = printed(numbered(120)), random.Random(2)
    rows = [row(paper, [n * chance.uniform(0.5, 1.5) for n in solved(paper)]) for paper in key.papers]
    assert "very few answers are right" in grade([HEADER, *rows])[0]
    assert grade_class(key, Path("grid"), Path("again"), ["en"]).report.likenesses == []
