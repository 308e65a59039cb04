"""Files of format 1 must keep working. A change that breaks them needs a new format, not new samples."""

import json
import shutil
from pathlib import Path

import pytest

from probgen.exams.key import read_key
from probgen.problems.bank import load_bank

SAMPLES = Path(__file__).parent / "samples"
KEY = SAMPLES / "key-format-1.json"


def test_a_stored_bank_deals_the_papers_that_it_always_did():
    bank, key = load_bank(SAMPLES / "bank-format-1.yaml"), read_key(KEY)
    assert (bank.header, bank.carried) == (key.header, 0.5)
    for now, then in zip(bank.papers(bank.seed, key.students), key.papers, strict=True):
        assert [v.template.id for v in now.variants] == [v.template.id for v in then.variants]
        assert now.variants[0].numbers == then.variants[0].numbers
        assert now.marks == 20


def test_a_stored_key_reprints_and_grades(probgen, rows):
    shutil.copy(KEY, "key.json")
    probgen("build key.json --format html")
    assert "ليلى الحداد" in Path("solutions/007.html").read_text("utf-8")
    stored = json.loads(KEY.read_bytes())["students"]
    assert json.loads(Path("key.json").read_bytes())["students"] == stored

    # Problem 2 is a textbook case. The second student's loss is right for a velocity that is not.
    tank = stored[0]["problems"][0]["state"]["given"]
    typed = f"student,1a,2a,2b\n007,{tank['A'] * tank['h'] / 100},2.037,6.345\n008,,2.2,7.37\n"
    Path("typed.csv").write_text(typed, "utf-8")
    probgen("grade key.json typed.csv")
    first, second, _ = rows("grades.csv")
    assert float(first["total"]) == 12
    assert (float(second["2a"]), float(second["2b"])) == (0, pytest.approx(float(first["2b"]) / 2, abs=0.01))
