import errno
import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from openpyxl import load_workbook
from pypdf import PdfReader

from probgen.exams.build_pages import Press
from probgen.exams.key import read_key

BUILD = "build quiz.yaml -o out --format html --lang en"


def numbers(folder):
    return {paper.student.id: [v.numbers for v in paper.variants] for paper in read_key(folder).papers}


def grid(path):
    return [list(row) for row in load_workbook(path).active.iter_rows(values_only=True)]


def fill_in(path):
    book = load_workbook(path)
    book.active["C2"] = "12.5"
    book.save(path)
    return Path(path).read_bytes()


def test_a_build_writes_every_promised_file(probgen, contents):
    Path("class.csv").write_text("الرقم,الاسم\n007,ليلى الحداد\n../x,<b>Sami</b>\n", "utf-8")
    probgen("build quiz.yaml --roster class.csv")
    files = contents("output/quiz")
    (odd,) = {Path(name).stem for name in files if name.startswith("worksheets/")} - {"007"}
    own = {f"{d}/{s}.{k}" for d in ("worksheets", "solutions") for s in ("007", odd) for k in ("pdf", "html")}
    assert files.keys() == own | {
        "worksheets.pdf",
        "key.pdf",
        "key.html",
        "key.csv",
        "key.json",
        "answers.xlsx",
    }
    assert grid("output/quiz/answers.xlsx")[:2] == [
        ["student", "name", "1a", "1b", "2a", "2b"],
        ["007", "ليلى الحداد", None, None, None, None],
    ]
    seed = json.loads(files["key.json"])["seed"].encode()
    assert [name for name, data in files.items() if seed in data] == ["key.json"]

    printed = []
    for stem in ("007", odd):
        printed += [page.extract_text() for page in PdfReader(f"output/quiz/worksheets/{stem}.pdf").pages]
        printed += [""] * (len(printed) % 2)
    assert "" in printed
    assert [page.extract_text() for page in PdfReader("output/quiz/worksheets.pdf").pages] == printed


def test_key_csv_has_each_answer_with_its_absolute_tolerance(probgen, rows):
    Path("quiz.yaml").write_text("problems: [{template: own/p3.yaml, given: {a: 12, b: 250}}]", "utf-8")
    probgen(BUILD)
    area, perimeter = rows("out/key.csv")
    assert ",".join(area) == "student,name,part,template,ask,value,unit,tolerance,marks"
    shown = ("part", "ask", "value", "unit", "tolerance", "marks")
    assert [area[column] for column in shown] == ["1a", "A", "30", "m**2", "0.6", "2"]
    assert [perimeter[column] for column in shown] == ["1b", "P", "29", "m", "0.58", "1"]


def test_a_file_name_in_a_legacy_encoding(probgen):
    name = os.fsdecode("اختبار.yaml".encode("cp1256"))
    Path(name).write_text("problems: [own/p1.yaml]", "utf-8")
    probgen(f"build {name} -o out --format html")
    assert len(read_key("out").papers) == 1


def test_the_seed_is_secret_unless_one_is_given(probgen, edit):
    for folder, extra in {"a": "", "b": "", "c": "--seed 7"}.items():
        said = probgen(f"{BUILD} -o {folder} {extra}").out
        assert extra or read_key(folder).record.seed not in said
    edit("quiz.yaml", "title:", "seed: 7\ntitle:")
    probgen(f"{BUILD} -o d")
    assert numbers("a") != numbers("b")
    assert numbers("c") == numbers("d")


def test_a_late_student_changes_nobody_else(probgen):
    probgen(f"{BUILD} --variants 2")
    before = numbers("out")
    Path("class.csv").write_text("student,name\nlate,Omar\n2,Huda\n1,Sami\n", "utf-8")
    assert "Added 1 student: late" in probgen(f"{BUILD} --roster class.csv").out
    assert before == {s: numbers("out")[s] for s in "12"}
    assert [row[0] for row in grid("out/answers.xlsx")] == ["student", "late", "2", "1"]
    probgen(BUILD)
    assert list(numbers("out")) == ["late", "2", "1"]


@pytest.mark.parametrize(
    ("flags", "change", "cause"),
    [
        ("--seed other", None, "the seed is not the same"),
        ("--variants 2", None, "drop student 3"),
        ("--variants 4", ("own/p2.yaml", "[2, 900]", "[901, 999]"), "key.json instead of the bank"),
        ("", ("own/p2.yaml", "[2, 900]", "[901, 999]"), "problem 2 would have other data"),
        ("", ("own/p1.yaml", "A = a*b", "A = a*b/2"), "problem 1 would have another answer for A"),
        ("", ("own/p1.yaml", "unit: m**2", "unit: cm**2"), "problem 1 would have another answer for A"),
        ("", ("quiz.yaml", "- own/p1.yaml", "- {template: own/p1.yaml, ask: [P]}"), "other parts"),
        ("", ("quiz.yaml", "own/p1.yaml", "own/p3.yaml"), "problem 1 would be"),
        ("", ("quiz.yaml", "  - own/p2.yaml\n", ""), "problem 2 would be gone"),
        ("", ("out/key.json", '"students"', '"'), "damaged"),
    ],
)
def test_stored_numbers_change_only_by_force(probgen, edit, contents, flags, change, cause):
    probgen(f"{BUILD} --variants 3")
    if change:
        edit(*change)
    before = contents("out")
    refusal = probgen(f"{BUILD} {flags}", status=2).err
    assert cause in refusal
    assert "--force" in refusal
    assert contents("out") == before
    assert "key-earlier-1.json" in probgen(f"{BUILD} {flags} --force").err
    assert contents("out")["key-earlier-1.json"] == before["key.json"] != contents("out")["key.json"]


def test_new_wording_and_marks_need_no_force(probgen, edit):
    probgen(f"{BUILD} --variants 2")
    before = numbers("out")
    edit("own/p1.yaml", "A plot measures", "A field measures")
    edit("quiz.yaml", "- own/p2.yaml", "- {template: own/p2.yaml, marks: 9}")
    probgen(f"{BUILD} --variants 2")
    assert numbers("out") == before
    assert "A field measures" in Path("out/worksheets/1.html").read_text("utf-8")


def test_stale_pages_go_and_the_lecturers_files_stay(probgen, contents):
    assert "contain the answers" in probgen(f"{BUILD} --variants 3 --self-check").out
    assert Path("out/self-check/3.html").exists()
    own = {"notes.txt": b"mine", "worksheets/scan.pdf": b"scan", "answers.xlsx": fill_in("out/answers.xlsx")}
    for name, data in own.items():
        Path("out", name).write_bytes(data)
    probgen(f"{BUILD} --variants 2 --seed new --no-solutions --force")
    files = contents("out")
    assert {name: files[name] for name in own} == own
    assert sorted(files.keys() - own.keys()) == [
        "answers-empty-1.xlsx",
        "key-earlier-1.json",
        "key.csv",
        "key.html",
        "key.json",
        "worksheets/1.html",
        "worksheets/2.html",
    ]


def test_a_filled_grid_survives_a_late_student(probgen):
    probgen(f"{BUILD} --variants 1")
    filled = fill_in("out/answers.xlsx")
    assert not probgen(BUILD).err
    assert "answers-empty-1.xlsx" in probgen(f"{BUILD} --variants 2").err
    also_filled = fill_in("out/answers-empty-1.xlsx")
    probgen(f"{BUILD} --variants 3")
    assert Path("out/answers.xlsx").read_bytes() == filled
    assert Path("out/answers-empty-1.xlsx").read_bytes() == also_filled
    assert len(grid("out/answers-empty-2.xlsx")) == 4
    assert "answers-empty-2.xlsx" in probgen(f"{BUILD} --seed other --force").err


def test_a_file_that_no_build_wrote_is_not_overwritten(probgen, contents):
    Path("out").mkdir()
    Path("out/key.csv").write_bytes(b"mine")
    assert "key.csv" in probgen(BUILD, status=2).err
    assert contents("out") == {"key.csv": b"mine"}


def test_an_interrupted_build_leaves_the_earlier_one_whole(probgen, contents, monkeypatch):
    probgen(f"{BUILD} --variants 3")
    before, write = contents("out"), Press.write

    def write_until_interrupted(press, name, content):
        if name == "worksheets/2.html":
            raise KeyboardInterrupt
        write(press, name, content)

    monkeypatch.setattr(Press, "write", write_until_interrupted)
    probgen(f"{BUILD} --seed other --force", status=130)
    assert contents("out") == before


@pytest.mark.parametrize("held", ["out/worksheets/2.html", "out/key.json", "out/worksheets/4.html"])
def test_a_file_held_open_is_named_and_nothing_changes(probgen, contents, monkeypatch, held):
    probgen(f"{BUILD} --variants 3")
    before, replace = contents("out"), Path.replace

    def replace_as_windows_does(source, target):
        if Path(held) in (source, target):
            raise PermissionError(errno.EACCES, "Permission denied")
        return replace(source, target)

    monkeypatch.setattr(Path, "replace", replace_as_windows_does)
    message = probgen(f"{BUILD} --variants 4 --seed other --force", status=2).err
    assert str(Path(held)) in message
    assert "close it" in message
    assert contents("out") == before


def test_the_key_alone_reprints_and_adds_a_late_student(probgen, contents):
    Path("quiz.yaml").write_text("title: اختبار\ncarried: 0.5\nproblems: [{pick: 2, from: own}]", "utf-8")
    probgen("build quiz.yaml -o out --format html --lang ar --seed 1 --variants 2")
    probgen("build quiz.yaml -o larger --format html --lang ar --seed 1 --variants 5")
    shutil.rmtree("own")
    Path("quiz.yaml").unlink()
    Path("copy").mkdir()
    shutil.copy("out/key.json", "copy")
    for flags, original in {"": "out", "--variants 5": "larger"}.items():
        probgen(f"build copy/key.json --format html {flags}")
        reprinted, printed = contents("copy"), contents(original)
        assert json.loads(reprinted.pop("key.json")) == json.loads(printed.pop("key.json"))
        assert reprinted == printed
    assert "own numbers" in probgen("build copy/key.json --seed 2", status=2).err


def test_students_with_the_same_numbers_are_reported(probgen, edit):
    assert "share" not in probgen(f"{BUILD} -o varied --variants 3 --seed 1").out
    edit("quiz.yaml", "- own/p2.yaml", "- {template: own/p2.yaml, given: {a: 5, b: 200}}")
    (note,) = [line for line in probgen(f"{BUILD} --variants 3 --seed 1").out.splitlines() if "share" in line]
    assert "p2" in note
    assert note.endswith(": 1, 2, 3.")


def test_helper_processes_write_the_same_files(probgen, contents, monkeypatch):
    probgen(f"{BUILD} --variants 4 --seed 1 --jobs 1 -o alone")
    monkeypatch.setattr("probgen.exams.build._STUDENTS_PER_PROCESS", {"html": 1})
    # With no claims of its own, this process has to wait for the helper to do every student.
    monkeypatch.setattr("probgen.exams.workers._claims", lambda *_: iter(()))
    monkeypatch.setattr(Press, "__call__", lambda *_: pytest.fail("the helper left a student undone"))
    probgen(f"{BUILD} --variants 4 --seed 1 --jobs 2 -o shared")
    assert contents("shared") == contents("alone")


def test_without_pango_html_works_and_pdf_says_what_to_install(desk):
    Path("broken").mkdir()
    Path("broken/weasyprint.py").write_text("raise OSError('cannot load library libpango-1.0-0')", "utf-8")

    def run(*flags):
        command = [sys.executable, "-m", "probgen", "build", "quiz.yaml", "-o", "out", *flags]
        return subprocess.run(
            command, env=os.environ | {"PYTHONPATH": "broken"}, capture_output=True, text=True
        )

    refused = run()
    assert (refused.returncode, Path("out").exists()) == (2, False)
    assert "pango" in refused.stderr.lower()
    assert run("--format", "html").returncode == 0
    assert Path("out/worksheets/1.html").exists()


@pytest.mark.parametrize(
    ("line", "fragment"),
    [
        ("build sample-exma", "'sample-exam'"),
        ("build quiz", "'quiz.yaml'"),
        ("build own", "folder"),
        ("build quiz.yaml --format docx", "docx"),
        ("build quiz.yaml --lang fr", "fr"),
        ("build quiz.yaml --variants 0", "--variants"),
        ("build quiz.yaml --variants 99999999999", "limit"),
        ("build quiz.yaml --variants 2 --roster quiz.yaml", "not both"),
        ("build quiz.yaml --roster none.csv", "none.csv"),
        ("build quiz.yaml --format html -o quiz.yaml", "this is a file"),
        ("build none/key.json", "no such file"),
    ],
)
def test_bad_input_exits_with_2_and_writes_nothing(probgen, contents, desk, line, fragment):
    before = contents(desk)
    assert fragment in probgen(line, status=2).err
    assert contents(desk) == before
