"""What a lecturer is told about a faulty template."""

import re
from pathlib import Path

import pytest

import probgen
from probgen.problems.validation import validate

MANUAL = (Path(__file__).parents[2] / "docs" / "templates.md").read_text("utf-8")


def test_the_format_1_sample_is_clean(edited):
    report = validate(edited())
    assert (report.faults, report.warnings) == ([], [])
    assert 0.5 < report.accepted < 1
    assert report.distinct == pytest.approx(55 * 6 * 75 * 16 * report.accepted, rel=0.01)


@pytest.mark.parametrize("source", re.findall(r"```yaml\n(title.*?)```", MANUAL, re.S))
def test_the_manuals_examples_are_clean(source, tmp_path):
    (tmp_path / "example.yaml").write_text(source, encoding="utf-8")
    report = validate(probgen.load(tmp_path / "example.yaml"))
    assert (report.faults, report.warnings) == ([], [])


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("require:", "requires:", r"line 14, requires: unknown key.*'require'"),
        ("step: 50", "stpe: 50", r"line 5, given.L.stpe: unknown key.*'step'"),
        ("darcy_weisbach", "darcy_wiesbach", r"line 11.*unknown law.*'darcy_weisbach'"),
        ("h_f: h", "hf: h", r"line 11.*no symbol 'hf'.*'h_f'"),
        ("unit: kW", "unit: kw", r"line 22, ask.P: unknown unit 'kw'.*'kW'"),
        ("piezometers", "piezometer", r"line 25, figure: unknown figure.*'piezometers'"),
        ("level: 2", "level: 2\nlevel: 3", r"line 4: the key 'level' is already on line 3"),
        ("g*Q*h\nreq", "g*q*h\nreq", r"line 13.*undetermined.*'q'.*'Q'"),
        (
            "  - law: continuity\n",
            "  - law: continuity\n  - v = Q/D^2\n",
            r"overdetermined.*lines 10, 11.* v",
        ),
        ("A main {{ L }}", "A main {{ l }}", r"line 17, text.en: 'l' is not a symbol.*'L'"),
        ("A main {{ L }}", "A main {{ h }}", r"line 17.*would print the answer 'h'"),
        ("A main {{ L }}", "A main {{ L }", r"line 17.*braces"),
        ("A main {{ L }}", "A {{ L.__class__ }}", r"line 17.*not allowed"),
        ("A main {{ L }}", "A {% for i in range(9) %}{% endfor %}", r"line 17.*not allowed"),
        ("A main {{ L }}", "A {% include 'main.yaml' %}", r"line 17.*not allowed"),
        ("figure: piezometers", "figure: ../x.png", r"line 25.*outside this file's folder"),
        ("[300, 3000], step: 50", "[300, 3000], step: 1e-9", r"line 5.*more than 1,000,000"),
        ("[300, 3000]", "[3000, 300]", r"line 5.*lowest, highest"),
        ("step: 50", "step: 0,5", r"line 5.*decimals with a point"),
        ("[300, 3000]", "[300، 3000]", r"line 5.*Latin comma"),
        ("unit: kW", "unit: %", r"line 22.*quotes around the per cent"),
        ("g*Q*h\nreq", "g*Q*h*e^2\nreq", r"line 13.*exp\(x\)"),
        ("format: 1", "format: 2", r"line 1.*reads format 1"),
        ("P = rho*Q*h", "P = rho*Q*z", r"line 24.*'z' is not a symbol"),
    ],
)
def test_an_error_names_file_line_and_cause(edited, old, new, message):
    with pytest.raises(probgen.ProbgenError, match=r"main\.yaml.*" + message):
        edited(old, new)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        (("g*Q*h\nreq", "Q*h\nreq"), r"line 13.*dimensions disagree"),
        (("D: {unit: mm", "D: {unit: kg"), r"line 10.*dimensions disagree"),
        (("0.5 <= v <= 3", "v > 60"), r"line 15.*`require: v > 60` fails.*seed"),
        (("{{ lam }}", "usual"), r"line 8.*needs lam.*nowhere on the sheet"),
        (("is {{ lam }}", "is usual"), r"line 17.*different givens: lam"),
        (("h: 6.346", "h: 6.446"), r"line 27.*h comes out as 6\.3457"),
        (
            ("- P = rho*g*Q*h", "- {equation: P = rho*g*Q*h, rate: {balance: dx/dt = v, from: D, to: L}}"),
            r"line 13.*not the integral",
        ),
    ],
)
def test_validation_fails(edited, changes, message):
    assert re.search(message, "\n".join(validate(edited(*changes)).faults))


def test_arabic_digits_are_numbers(edited):
    assert edited("[300, 3000]", "[٣٠٠, ٣٠٠٠]").draw(1).numbers == edited().draw(1).numbers


def test_validation_warns_of_a_steady_answer_and_a_harmless_mistake(edited):
    report = validate(edited("0.5 <= v <= 3", "1.4 <= v <= 1.43", "P = rho*Q*h", "P = 9800*Q*h"))
    assert report.faults == []
    assert re.search(r"v hardly varies.*\n.*inside the tolerance", "\n".join(report.warnings))


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "cp1256"])
def test_notepads_encodings_load_alike(edited, sample, tmp_path, encoding):
    clean = edited().draw(seed=1)
    (tmp_path / "main.yaml").write_bytes(sample.replace("\n", "\r\n").encode(encoding))
    saved = probgen.load(tmp_path / "main.yaml").draw(seed=1)
    assert (saved.statement, saved.numbers) == (clean.statement, clean.numbers)
