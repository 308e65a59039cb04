"""Real banks, exported by the command and read back."""

import csv
import importlib.util
import os
import pickle
import subprocess
import sys
from dataclasses import replace
from functools import cache
from pathlib import Path

import pytest

import probgen
from probgen.cli import main
from probgen.content import LANGUAGES
from probgen.errors import InputError
from probgen.figures import raster
from probgen.lms.export import pieces
from probgen.lms.quiz import Log, draw_quiz
from probgen.problems.bank import load_bank
from tests.lms.importers import IMPORTERS, unzipped, words
from tests.lms.made_up import FORMATS

VALIDATOR = Path(__file__).parents[3] / "shared" / "schemas" / "validate.py"
PLOT = """\
title: Plot
given:
  a: {unit: m, choose: [10, 20, 30]}
relations: [A = a**2]
text: {en: "A square plot has sides of {{ a }}."}
ask:
  A: {unit: m**2, en: the area}
mistakes:
  - {relation: A = a**2/2, en: That is a triangle}
"""


@pytest.fixture
def run(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    Path("plot.yaml").write_text(PLOT, "utf-8")
    Path("bank.yaml").write_text("problems: [pipes/head-loss, pipes/energy-line]\n", "utf-8")

    def run(line, status=0):
        with pytest.raises(SystemExit) as ending:
            main(line.split())
        printed = capsys.readouterr()
        assert ending.value.code == status, printed
        return printed

    return run


@pytest.fixture(scope="module")
def schema_errors():
    if not VALIDATOR.exists():
        return None
    spec = importlib.util.spec_from_file_location("schema_validator", VALIDATOR)
    module = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    return module.errors


def package_errors(to, data, schema_errors):
    kind = {"canvas": "qti12", "qti21": "qti21"}[to]
    files = {name: content for name, content in unzipped(data).items() if name.endswith(".xml")}
    return [
        e for name, xml in files.items() for e in schema_errors("imscp" if "manifest" in name else kind, xml)
    ]


@pytest.mark.parametrize("to", FORMATS)
def test_the_lms_grades_as_the_paper_key_does(run, to):
    run("build bank.yaml --variants 2 --seed 5 --format html --no-solutions -o paper")
    with Path("paper/key.csv").open(encoding="utf-8-sig", newline="") as file:
        key = list(csv.DictReader(file))
    run(f"export bank.yaml --to {to} --variants 2 --seed 5 -o quiz")
    boxes = [box for item in IMPORTERS[to](Path("quiz").read_bytes()) for box in item.boxes]
    by_part = to in ("gift", "canvas", "blackboard")
    key.sort(key=lambda row: (row["part"] if by_part else row["part"][0], row["student"]))
    for row, box in zip(key, boxes, strict=True):
        value, tolerance = float(row["value"]), float(row["tolerance"])
        shares = [box.grade(value + step * tolerance)[0] for step in (-1.01, -0.999, 0, 0.999, 1.01)]
        assert shares == [0, 1, 1, 1, 0]
        assert box.marks in (None, float(row["marks"]))


@pytest.mark.parametrize("to", FORMATS)
def test_a_small_english_template(run, to):
    printed = run(f"export plot.yaml --to {to} --variants 5 --lang ar -o quiz")
    assert "only 3 distinct variants exist, not 5" in printed.err
    assert "in English only" in printed.err
    items = IMPORTERS[to](Path("quiz").read_bytes())
    assert sorted(item.boxes[0].answer for item in items) == pytest.approx([100, 400, 900])
    for item in items:
        side = round(item.boxes[0].answer ** 0.5)
        assert item.words.count(f"{side} m") == 1 and "rtl" not in item.text
        share, hint = item.boxes[0].grade(side**2 / 2)
        assert (share, words(hint)) == (0, "That is a triangle" if to in ("moodle", "gift") else "")


@pytest.mark.parametrize("to", [*FORMATS, "scorm"])
def test_the_printed_seed_gives_the_same_bytes_and_two_lines_say_where_to_upload(run, to):
    first, upload, then = run(f"export plot.yaml --to {to} -o first").out.splitlines()
    assert "upload it" in upload.lower() and then
    run(f"export plot.yaml --to {to} --seed {first.split()[-1].rstrip('.')} -o second")
    assert Path("first").read_bytes() == Path("second").read_bytes()


def test_another_process_writes_the_same_bytes(run):
    line = "export bank.yaml --to qti21 --variants 1 --seed 5 -o"
    run(f"{line} here.zip")
    elsewhere = os.environ | {"PYTHONHASHSEED": "99", "TZ": "Asia/Damascus"}
    subprocess.run([sys.executable, "-m", "probgen", *line.split(), "there.zip"], check=True, env=elsewhere)
    assert Path("here.zip").read_bytes() == Path("there.zip").read_bytes()


def test_a_problem_listed_twice_has_two_categories(run):
    Path("twice.yaml").write_text("problems: [plot.yaml, plot.yaml]\n", "utf-8")
    run("export twice.yaml --to moodle --variants 2 -o quiz.xml")
    items = IMPORTERS["moodle"](Path("quiz.xml").read_bytes())
    assert [item.group[-1] for item in items] == ["01 Plot", "01 Plot", "02 Plot", "02 Plot"]


@pytest.mark.parametrize(
    ("target", "message"), [("bank.yaml", "was kept"), (".", "is a folder"), ("bank.yaml/q.xml", "cannot be")]
)
def test_a_bad_target_loses_nothing(run, target, message):
    before = {path: path.read_bytes() for path in Path().iterdir()}
    assert message in run(f"export plot.yaml --to moodle -o {target}", status=2).err
    assert {path: path.read_bytes() for path in Path().iterdir()} == before


@pytest.mark.parametrize("to", ["canvas", "qti21"])
def test_packages_are_valid(run, to, schema_errors):
    if not schema_errors:
        pytest.skip("the QTI schemas are not beside the project")
    Path("picks.yaml").write_text("problems: [plot.yaml, {pick: 2, from: pipes, level: 1}]\n", "utf-8")
    run(f"export picks.yaml --to {to} --variants 1 --seed 1 -o quiz.zip")
    assert package_errors(to, Path("quiz.zip").read_bytes(), schema_errors) == []


@pytest.mark.parametrize("template", probgen.templates())
def test_every_shipped_template_exports_to_every_format(template, schema_errors, monkeypatch):
    # Rasterising is slow, and has its own tests.
    monkeypatch.setattr(raster, "to_png", lambda figure: b"PNG")
    quiz = draw_quiz(load_bank(template), 1, LANGUAGES, "1", Log())
    (variant,) = quiz.pools[0].problems[0].variants
    blanks = [blank for part in variant.parts for blank in part.blanks]
    # Each figure is drawn once, not once for each format.
    variant.figure = cache(variant.figure)
    figure = variant.figure(solved=False)
    assert variant.steps
    for to in FORMATS:
        if to in ("gift", "blackboard") and figure and figure.essential:
            with pytest.raises(InputError, match=f"{template} was left out"):
                list(pieces(quiz, to, Log()))
            continue
        data = b"".join(pieces(quiz, to, Log()))
        boxes = [(item, box) for item in IMPORTERS[to](data) for box in item.boxes]
        for blank, (item, box) in zip(blanks, boxes, strict=True):
            scale = 10 ** _scale(item.words) if to == "canvas" else 1
            inside = [blank.value + step * blank.width for step in (-0.999999, 0, 0.999999)]
            assert all(box.grade(float(f"{scale * number:.13g}"))[0] == 1 for number in inside)
            assert box.grade(scale * (blank.value + (1.001 * blank.width or 0.001)))[0] == 0
        if to == "qti21" and schema_errors:
            assert package_errors(to, data, schema_errors) == []


def _scale(text):
    power = text.partition("the number that multiplies 10⁻")[2].partition(".")[0]
    return int(power.translate(str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹", "0123456789")) or 0)


def test_a_helper_process_writes_the_same_questions():
    def as_a_helper(work, tasks):
        return map(pickle.loads(pickle.dumps(work)), tasks)

    quiz = draw_quiz(load_bank("pipes/capacity"), 3, LANGUAGES, "1", Log())
    shared = replace(quiz, mapper=as_a_helper)
    assert list(pieces(shared, "moodle", Log())) == list(pieces(quiz, "moodle", Log()))
