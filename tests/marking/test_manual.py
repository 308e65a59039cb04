"""The tables of examples in docs/marking.md are true."""

from pathlib import Path

import pytest

import probgen
from tests.marking.examples import quantity

MANUAL = (Path(__file__).parents[2] / "docs" / "marking.md").read_text("utf-8")


def rows_with(column):
    found = []
    for table in (block for block in MANUAL.split("\n\n") if block.startswith("|")):
        head, _, *rows = ([cell.strip(" `") for cell in line.split("|")[1:-1]] for line in table.split("\n"))
        found += [dict(zip(head, row, strict=True)) for row in rows if column in head]
    assert found
    return found


@pytest.mark.parametrize("row", rows_with("Typed"), ids=lambda row: ascii(row["Typed"]))
def test_each_example(row):
    result = probgen.check(row["Typed"], quantity(row["Key"]), row.get("Tolerance"))
    if "Verdict" in row:
        assert result.verdict == row["Verdict"]
    elif "Read as" in row:
        assert (result.verdict, result.read_as, result.needs_review) == ("correct", row["Read as"], True)
    else:
        assert row["The hint says"] in result.hint.en
        assert result.hint.ar


def test_every_verdict_is_listed():
    assert [row["Verdict"] for row in rows_with("Meaning")] == list(probgen.Verdict)
