import json
import os
import subprocess
import sys
from pathlib import Path

import jsonschema
import pytest

from probgen.problems import shipped
from probgen.problems.bank_validation import expand
from probgen.problems.loading import load
from probgen.yamlfile import read_yaml

MAIN = "L=1km D=500 mm Q=0.4m3/s k=0.1 C=130 T=10"


def run_alone(*arguments, **environment):
    command = [sys.executable, *arguments]
    return subprocess.run(command, env=os.environ | environment, capture_output=True, check=True)


@pytest.mark.parametrize("line", ["--help", "build --help", "list"])
def test_quick_commands_import_no_heavy_library(line):
    log = run_alone("-X", "importtime", "-m", "probgen", *line.split()).stderr.decode()
    imported = {row.split("|")[-1].strip() for row in log.splitlines()}
    assert "typer" in imported
    assert not imported & {"sympy", "pint", "numpy", "scipy", "weasyprint", "openpyxl"}


def test_list(probgen):
    listed = {entry["id"]: entry for entry in json.loads(probgen("list pipes --json").out)}
    assert list(listed) == shipped.templates("pipes")
    assert listed["pipes/capacity"]["level"] == 3
    said = probgen("list --lang ar").out
    assert listed["pipes/capacity"]["title"]["ar"] in said
    assert "sample-exam" in said
    assert "'pipes'" in probgen("list pipe", status=2).err


def test_list_laws(probgen):
    (law,) = json.loads(probgen("list --laws darcy_weisbach --json").out)
    assert law["symbols"]["h_f"] == "m"
    assert law["equation"] in probgen("list --laws").out
    assert "'darcy_weisbach'" in probgen("list --laws darcy_wiesbach", status=2).err


def test_show_prints_the_variant_that_python_draws(probgen):
    variant = load("own/p1.yaml").draw(seed=7)
    said = probgen("show own/p1.yaml --seed 7 --lang both").out
    assert variant.statement.plain("en") in said
    assert variant.statement.plain("ar") in said
    assert variant.parts[0].blanks[0].answer.plain in said


def test_a_legacy_console_keeps_the_meaning_of_numbers():
    script = "from probgen.cli.console import *; prepare_streams(); say(%a); say_json([%a])"
    script %= ("ماء λ = −1.3×10⁻⁶ m²/s\x1b", "ماء")
    text, *data = run_alone("-c", script, PYTHONIOENCODING="ascii").stdout.decode("ascii").splitlines()
    assert text == "??? lambda = -1.3x10^-6 m^2/s"
    assert json.loads("".join(data)) == ["ماء"]
    shown = run_alone("-m", "probgen", "list", "pipes", "--lang", "ar", PYTHONIOENCODING="cp1256").stdout
    assert "الاحتكاك" in shown.decode("cp1256")


def test_solve_forwards_and_backwards(probgen):
    answers = json.loads(probgen(f"solve pipes/head-loss {MAIN} --json").out)["answers"]
    assert answers["h_DW"] == {"value": pytest.approx(6.3448, rel=1e-4), "unit": "m"}
    backwards = "solve pipes/head-loss L=1000 Q=400 k=0.1 C=130 T=10 h_DW=6.3448m --find D"
    assert json.loads(probgen(f"{backwards} --json").out)["answers"]["D"] == {
        "value": pytest.approx(500, rel=1e-4),
        "unit": "mm",
    }
    assert "6.345 m" in probgen(f"solve pipes/head-loss {MAIN}").out


@pytest.mark.parametrize(
    ("data", "fragment"),
    [
        ("a=3", "b"),
        ("a=3 a=4 b=1", "twice"),
        ("3 b=1", "NAME=VALUE"),
        ("a=3kg b=1", "kg"),
        ("a=3 b=1 c=2", "c"),
    ],
)
def test_solve_refuses_bad_data(probgen, data, fragment):
    assert fragment in probgen(f"solve own/p1.yaml {data}", status=2).err


def test_check_marks_what_is_typed(probgen):
    given = load("own/p1.yaml").draw(seed=7).given
    area = given["a"].m_as("m") * given["b"].m_as("m")
    results = json.loads(probgen(f"check own/p1.yaml --seed 7 A={area} m2 P=5kg --json").out)
    assert {name: result["verdict"] for name, result in results.items()} == {
        "A": "correct",
        "P": "wrong_unit",
    }
    assert "Total: 1/2" in probgen(f"check own/p1.yaml --seed 7 A={area}").out
    assert "not asked" in probgen("check own/p1.yaml --seed 7 Z=1", status=2).err


def test_validate_reports_every_file_and_exits_with_1_on_a_fault(probgen, edit):
    assert "5 checked" in probgen("validate own pipes/capacity --seeds 20").out
    edit("own/p2.yaml", "A = a*b", "A = a + b")
    edit("own/p3.yaml", "relations:", "relatons:")
    findings = json.loads(probgen("validate own --seeds 20 --json", status=1).out)
    assert [bool(finding["faults"]) for finding in findings] == [False, True, True, False]
    assert findings[0]["ranges"].keys() == {"A", "P"}
    assert "FAIL" in probgen("validate quiz.yaml --seeds 20", status=1).out
    assert "'pipes'" in probgen("validate pipess", status=2).err


def test_validate_sees_a_problem_as_its_bank_adapts_it(probgen, edit):
    edit("own/p1.yaml", "relations:", "require: [a > 1]\nrelations:")
    probgen("validate quiz.yaml --seeds 20")
    edit("quiz.yaml", "- own/p1.yaml", "- {template: own/p1.yaml, given: {a: 0.5}}")
    assert "a > 1" in probgen("validate quiz.yaml --seeds 20", status=1).out


def test_validate_takes_topics_and_defaults_to_everything_shipped():
    assert [target.name for target in expand(["pipes"])] == shipped.templates("pipes")
    assert [target.name for target in expand([])] == [*shipped.templates(), *shipped.bank_files()]


@pytest.mark.parametrize("kind", ["template", "bank"])
def test_a_starter_works_as_written_and_fits_its_schema(probgen, kind):
    probgen(f"new {kind} new/start.yaml")
    assert "no faults" in probgen("validate new/start.yaml --seeds 20").out
    probgen("build new/start.yaml --format html")
    assert Path("output/start/worksheets/1.html").exists()

    probgen(f"schema {kind} -o schema.json")
    schema = json.loads(Path("schema.json").read_text("utf-8"))
    validator = jsonschema.Draft202012Validator(schema)
    files = shipped.template_files() if kind == "template" else shipped.bank_files()
    for path in [Path("new/start.yaml"), *files.values()]:
        assert [error.message for error in validator.iter_errors(read_yaml(path).data)] == [], path
    assert not validator.is_valid(read_yaml(Path("new/start.yaml")).data | {"titel": "x"})


def test_new_copies_a_shipped_file_and_overwrites_nothing(probgen):
    probgen("new template mine.yaml --from pipes/head-loss")
    assert "6.345 m" in probgen(f"solve mine.yaml {MAIN}").out
    before = Path("mine.yaml").read_bytes()
    assert "exists" in probgen("new bank mine.yaml", status=2).err
    assert Path("mine.yaml").read_bytes() == before
    assert "'pipes/head-loss'" in probgen("new template b.yaml --from pipes/headloss", status=2).err
