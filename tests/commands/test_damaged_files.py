"""Whatever is done to a bank or a key, the outcome is success or a ProbgenError."""

import copy
import json
import random
from collections import Counter
from pathlib import Path

import pytest

from probgen import ProbgenError
from probgen.exams.build import plan_build, write_build
from probgen.exams.build_pages import Outputs
from probgen.exams.key import read_key
from probgen.problems.bank import load_bank
from probgen.problems.paper import Student

ODD_VALUES = [
    None,
    True,
    0,
    -1,
    3,
    10**30,
    1e300,
    0.5,
    "",
    "x",
    "..",
    "a\0b",
    "x" * 400,
    "ماء",
    [],
    [[]],
    [1, "a"],
]
ODD_VALUES += [{}, {"a": None}, {"en": []}, "own", "{{ 7*7 }}"]
BANK = {
    "title": {"en": "Quiz", "ar": "اختبار"},
    "seed": 3,
    "carried": 0.5,
    "logo": None,
    "problems": [
        "own/p1.yaml",
        {"template": "own/p2.yaml", "marks": 4, "ask": ["A"], "given": {"a": "5 m"}},
        {"pick": 1, "from": ["own"], "level": [2, 3]},
    ],
}


def places(data):
    for key in data if isinstance(data, dict) else range(len(data)) if isinstance(data, list) else ():
        yield data, key
        yield from places(data[key])


def outcomes(original, path, use, count):
    tally = Counter()
    for seed in range(count):
        chance, data = random.Random(seed), copy.deepcopy(original)
        holder, key = chance.choice(list(places(data)))
        if chance.random() < 0.2:
            del holder[key]
        else:
            holder[key] = chance.choice(ODD_VALUES)
        Path(path).write_text(json.dumps(data, ensure_ascii=False), "utf-8")
        try:
            use(seed)
            tally["used"] += 1
        except ProbgenError:
            tally["refused"] += 1
    return tally


def test_a_damaged_bank(desk):
    tally = outcomes(BANK, "bank.yaml", lambda _: load_bank("bank.yaml").papers(1, [Student("1")]), 200)
    assert tally["used"] > 10
    assert tally["refused"] > 100


def test_a_damaged_key(probgen):
    probgen("build quiz.yaml --format html --seed 1 --variants 2 -o out")

    def reprint(seed):
        write_build(plan_build("damaged.json", folder=Path(f"again{seed}")), Outputs(("html",)))

    tally = outcomes(json.loads(Path("out/key.json").read_bytes()), "damaged.json", reprint, 120)
    assert tally["used"] > 5
    assert tally["refused"] > 40


@pytest.mark.parametrize(
    ("content", "fragment"),
    [
        ("", "damaged"),
        ("[" * 100_000, "damaged"),
        ('{"format": 1, "carried": NaN}', "damaged"),
        ('{"name": "a package"}', "not a key"),
        ('{"format": 2}', "Upgrade"),
    ],
    ids=["empty", "nested", "nan", "foreign", "newer"],
)
def test_a_file_that_is_no_key(desk, content, fragment):
    Path("key.json").write_text(content, "utf-8")
    with pytest.raises(ProbgenError, match=fragment):
        read_key(desk)
