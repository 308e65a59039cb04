import re
from pathlib import Path

import typer

from probgen.cli import app
from probgen.exams.key import read_key
from probgen.problems.bank_schema import BankSpec, EntrySpec

DOCS = Path(__file__).resolve().parents[2] / "docs"
BLOCK = re.compile(
    r"(?:Save this as `(?P<file>[^`]+)`[^\n]*\n\n)?```(?P<kind>\w+)\n(?P<text>.*?)```", re.DOTALL
)


def follow(page, probgen):
    """Save the page's files and run its commands, in order. PDFs are slow and have their own tests."""
    lines = []
    for block in BLOCK.finditer((DOCS / page).read_text("utf-8")):
        if block["file"]:
            Path(block["file"]).write_text(block["text"], "utf-8")
        elif block["kind"] == "sh":
            for line in block["text"].splitlines():
                quick = " --format html" if line.startswith("probgen build") else ""
                probgen(line.removeprefix("probgen ") + quick)
                lines.append(line)
    return lines


def test_the_bank_tutorial_does_what_it_says(probgen):
    follow("banks.md", probgen)
    papers = read_key("output/midterm").papers
    assert [paper.student.name for paper in papers] == ["ليلى الحداد", "Sami Karam"]
    for paper in papers:
        _, capacity, picked = paper.variants
        assert (list(capacity.answers), capacity.given["T"].magnitude) == (["Q"], 10)
        assert (picked.template.level, picked.template.marks) == (1, 5)
    assert read_key("output/homework").carried == 0.5


def test_the_bank_reference_has_every_key():
    documented = re.findall(r"^\| `(\w+)` \|", (DOCS / "banks.md").read_text("utf-8"), re.MULTILINE)
    keys = [
        field.alias or name for spec in (BankSpec, EntrySpec) for name, field in spec.model_fields.items()
    ]
    assert sorted(documented) == sorted(keys)


def test_the_command_examples_run(probgen):
    assert len(follow("commands.md", probgen)) > 5


def test_every_command_and_option_is_documented():
    sections = dict(
        re.findall(r"^## (\w+)\n(.*?)(?=^## |\Z)", (DOCS / "commands.md").read_text("utf-8"), re.M | re.S)
    )
    for name, command in typer.main.get_command(app).commands.items():
        for flags in (parameter.opts for parameter in command.params if parameter.opts[0].startswith("-")):
            assert any(flag in sections[name] for flag in flags), (name, flags)
