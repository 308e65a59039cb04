import io
import pickle
import re
from datetime import date
from pathlib import Path

import openpyxl
import pytest
from lxml import html

from probgen.cli import main
from probgen.exams.cells import Cell
from probgen.exams.grade import Marker
from probgen.exams.grid import columns, empty_grid
from probgen.lms.archive import zipped
from probgen.problems.paper import Student
from tests.exams.by_hand import HEADER, givens, plot, pump, row, solved
from tests.lms.importers import unzipped

CLASS = [Student("007", "ليلى حداد"), Student("2021002", "=1+1"), Student("../x", "<b>Omar</b>")]


def page(name):
    return html.fromstring(Path("exam", name).read_text("utf-8"))


def totals(grades):
    return [float(marks["total"]) for marks in grades.values()]


def filled(key, cells):
    """The build's own grid, filled rightly but for `cells`, which are (value, number format) by address."""
    book = openpyxl.load_workbook(io.BytesIO(empty_grid(key.papers)))
    for number, paper in enumerate(key.papers, start=2):
        for column, typed in enumerate(row(paper)[1:], start=3):
            book.active.cell(number, column, typed)
    for address, (value, style) in cells.items():
        book.active[address].value, book.active[address].number_format = value, style
    saved = io.BytesIO()
    book.save(saved)
    return saved.getvalue()


def test_the_empty_grid_is_all_text(printed):
    sheet = openpyxl.load_workbook(io.BytesIO(empty_grid(printed(CLASS).papers))).active
    assert list(sheet.values)[:2] == [("student", "name", *HEADER[1:]), ("007", "ليلى حداد", *[None] * 5)]
    assert {cell.number_format for cells in sheet.rows for cell in cells} == {"@"}


def test_results_keep_ids_and_names_as_text_and_list_the_absent(printed, grade):
    first, _, third = printed(CLASS).papers
    said, grades = grade([HEADER, row(first), row(third, solved(third, power_factor=1.3))])
    assert [list(marks.values()) for marks in grades.values()] == [
        ["007", "ليلى حداد", "1", "2", "1", "1", "1", "6"],
        ["2021002", "'=1+1", "", "", "", "", "", "0"],
        ["../x", "<b>Omar</b>", "1", "0", "1", "1", "1", "4"],
    ]
    assert list(grades["007"]) == ["student", "name", *HEADER[1:], "total"]
    assert "Absent: 2021002." in said
    sheet = openpyxl.load_workbook("exam/grades.xlsx").active
    assert [sheet[address].value for address in ("A2", "B2", "H2", "J3")] == ["007", "ليلى حداد", 6, "absent"]
    assert (sheet["B3"].value, sheet["B3"].data_type) == ("=1+1", "s")
    assert "=1+1" in page("report.html").get_element_by_id("absent").text_content()
    pages = sorted(Path("exam/feedback").iterdir())
    assert len(pages) == 3 and not list(Path("exam").glob("x*"))
    assert "<b>Omar</b>" in page(f"feedback/{pages[-1].name}").text_content()


@pytest.mark.parametrize(("language", "hint"), [("en", "g is missing"), ("ar", "أُغفل تسارع الجاذبية")])
def test_feedback_explains_a_slip_and_shows_only_that_student(printed, grade, language, hint):
    first, second, _ = printed(CLASS).papers
    grade([HEADER, row(first, solved(first, 1 / 9.81)), [*row(second)[:5], "<i>x"]], "--lang", language)
    feedback = page("feedback/007.html")
    assert feedback.get("dir") == {"en": "ltr", "ar": "rtl"}[language]
    boxes = feedback.find_class("marked")
    assert [box.get("class").split()[1] for box in boxes] == [
        "correct",
        "wrong",
        "carried",
        "correct",
        "correct",
    ]
    assert hint in boxes[1].text_content()
    assert "4 / 6" in feedback.text_content() and "2021002" not in feedback.text_content()
    assert "<i>x" in page("feedback/2021002.html").text_content()


def test_a_bank_sets_the_share_for_follow_through(printed, grade):
    (paper,) = printed(CLASS[:1], "carried: 0.5\nproblems: [own/pump.yaml, own/plot.yaml]").papers
    assert grade([HEADER, row(paper, solved(paper, 1.3))])[1]["007"]["1c"] == "0.5"


@pytest.mark.parametrize(("encoding", "delimiter"), [("cp1256", ";"), ("utf-16", "\t")])
def test_a_grid_as_people_save_it(printed, grade, encoding, delimiter):
    first, second, third = (row(paper) for paper in printed(CLASS).papers)
    first[0], second[0], third[0] = "7", "2021002.0", "../X"
    lines = [["امتحان الهيدروليك"], [], ["2 (b)", "2A", "1ج", "Q1b", "1a (m/s)", "الرقم", "ID", "ملاحظات"]]
    lines.append(["m", "m2", "%", "kW", "m/s"])
    lines += [[*(t.replace(".", ",") for t in r[:0:-1]), r[0], "5", "-"] for r in (third, first, second)]
    text = "\r\n\r\n".join(delimiter.join(line) for line in lines)
    assert totals(grade(text.encode(encoding))[1]) == [6, 6, 6]


def test_numbers_percentages_and_formulas_in_a_workbook(printed, grade):
    key = printed(CLASS)
    first, second, third = map(solved, key.papers)
    cells = {
        "A2": (7, "General"),
        "C2": (first[0], "0"),
        "E2": (first[2] / 100, "0.0%"),
        "C3": (second[0] / 100, "0.00%"),
        "E3": (second[2], '0.0"%"'),
        "G3": (f"={2 * second[4]}/2", "General"),
        "C4": (round(1000 * third[0]), "#,##0"),
        "E4": (third[2], "0%"),
        "G4": ("=SUM(A1:A9)", "General"),
    }
    assert 1 < third[0] < 1000
    assert totals(grade(filled(key, cells))[1]) == [6, 6, 5]
    review = page("report.html").get_element_by_id("review").findall(".//tr")[1:]
    assert [line[1].text_content() for line in review] == ["1a", "1a", "1c", "2b"]


def test_a_formula_counts_by_the_result_that_the_spreadsheet_saved(printed, grade):
    key = printed(CLASS[:1])
    files = unzipped(filled(key, {"F2": ("=X1*X2", "General"), "G2": ('=""', "General")}))
    sheet = files["xl/worksheets/sheet1.xml"].decode("utf-8")
    sheet = re.sub(r"(<f>X1\*X2</f>)<v.*?(?=</c>)", rf"\1<v>{solved(key.papers[0])[3]}</v>", sheet)
    files["xl/worksheets/sheet1.xml"] = sheet.replace('<c r="G2"', '<c r="G2" t="str"').encode("utf-8")
    said, grades = grade(zipped(files.items()))
    assert (grades["007"]["2a"], grades["007"]["2b"]) == ("1", "0")
    assert "review before" not in said


@pytest.mark.parametrize(
    ("cells", "message"),
    [
        ({"A4": "007"}, "row 4: duplicate id '007', also in row 2"),
        ({"A3": "2021009"}, "row 3: unknown id '2021009'"),
        ({"A3": None}, "row 3: there are answers, but no student id"),
        ({"G1": "3b"}, "row 1: unknown part '3b'. The parts are 1a, 1b, 1c, 2a, 2b"),
        ({"G1": "2A"}, "row 1: two columns are headed 2a"),
        ({"D3": date(2026, 1, 2)}, "row 3, column 1b: the spreadsheet turned this answer into a date"),
    ],
)
def test_a_fault_names_its_row_and_nothing_is_written(printed, grade, cells, message):
    grid = filled(printed(CLASS), {address: (value, "d-mmm") for address, value in cells.items()})
    assert message in grade(grid, status=2)[0]
    assert [path.name for path in Path("exam").iterdir()] == ["key.json"]


@pytest.mark.parametrize("saved", ["02-Jan", "Dec-50", "1/2/2026", "2026-01-02", "٢-يناير"])
def test_a_date_saved_into_a_csv_is_noticed(printed, grade, saved):
    printed(CLASS)
    assert "row 2, column 1a" in grade([HEADER, ["007", saved]], status=2)[0]


def test_warnings_for_a_missing_column_a_misplaced_name_and_an_empty_grid(printed, grade):
    printed(CLASS)
    said, grades = grade([["student", "name", "1a"], ["007", "=1+1", ""]])
    assert "no column for 1b, 1c, 2a, 2b" in said
    assert "row 2: the id is 007, but the name is that of 2021002" in said
    assert "holds no answers" in said
    assert totals(grades) == [0, 0, 0]


def test_results_never_replace_the_grid(printed, capsys):
    printed(CLASS)
    Path("exam/grades.csv").write_text("student,1a\n007,2\n", "utf-8")
    with pytest.raises(SystemExit, match="2"):
        main(["grade", "exam", "exam/grades.csv"])
    assert "would replace this file" in capsys.readouterr().err
    assert Path("exam/grades.csv").read_text("utf-8") == "student,1a\n007,2\n"


def test_students_with_different_problems(printed, grade):
    key = printed([Student(str(number)) for number in range(8)], "problems: [{pick: 1, from: own, marks: 4}]")
    assert columns(key.papers) == ["1a", "1b", "1c"]
    has_pump = ["Q" in givens(paper) for paper in key.papers]
    assert 0 < sum(has_pump) < 8
    sheet = openpyxl.load_workbook(io.BytesIO(empty_grid(key.papers))).active
    assert [cell.fill.fill_type is None for cell in sheet["E"][1:]] == has_pump
    rows = [row(p, pump(givens(p)) if "Q" in givens(p) else [*plot(givens(p)), 99]) for p in key.papers]
    grades = grade([HEADER[:4], *rows], "--lang", "en")[1]
    assert [(marks["1c"], marks["total"]) for marks in grades.values()] == [
        ("1", "4") if own else ("", "4") for own in has_pump
    ]
    report = page("report.html")
    assert len(report.get_element_by_id("parts").findall(".//th[@scope='row']")) == 5
    assert report.text_content().count("not on the student's sheet") == has_pump.count(False)


def test_a_helper_process_marks_the_same(printed):
    key = printed(CLASS[:1])
    marker = Marker(key, {"007": {"1a": Cell("2.5")}}, {"007": Path("page.html")}, ["ar"])
    scripts, feedback = marker(slice(1)), Path("page.html").read_bytes()
    Path("page.html").unlink()
    assert pickle.loads(pickle.dumps(pickle.loads(pickle.dumps(marker))(slice(1)))) == scripts
    assert Path("page.html").read_bytes() == feedback
