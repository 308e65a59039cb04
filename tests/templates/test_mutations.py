"""A damaged template either works or raises a ProbgenError."""

import contextlib
import os
import random
import re

import pytest
import yaml

import probgen
from probgen.problems.shipped import template_files
from probgen.problems.validation import validate

ROUNDS = int(os.environ.get("PROBGEN_MUTATIONS", "150"))
LOADER, DUMPER = getattr(yaml, "CSafeLoader", yaml.SafeLoader), getattr(yaml, "CSafeDumper", yaml.SafeDumper)
STRANGE = [
    None,
    True,
    0,
    -1,
    1e25,
    1e-25,
    0.5,
    "",
    "x",
    "Q",
    "g",
    "pi",
    "degC",
    "%",
    "1/0",
    "{{",
    "{{ Q[9] }}",
]
STRANGE += [
    [],
    [0],
    [0, 0],
    [1, 2, 3],
    ["Q"],
    {},
    {"en": 1},
    {"value": [1, 2]},
    {"value": 0},
    "Q = Q",
    "\u202e",
]
TOKENS = [
    "0",
    "-1",
    "1e9",
    "g",
    "Q",
    "[1, 2]",
    "sum(Q)",
    "(Q < 1)",
    "interp(1, Q, Q)",
    "abs",
    "sqrt",
    "max",
    "",
]


def places(data):
    for key in list(data) if isinstance(data, dict) else range(len(data)):
        yield data, key
        if isinstance(data[key], dict | list):
            yield from places(data[key])


def mutated(source, chance):
    if chance.random() < 0.15:
        start = chance.randrange(len(source))
        return source[:start] + chance.choice(":-{}[]&*!\n\t'\" ") + source[start + chance.randrange(4) :]
    data = yaml.load(source, LOADER)
    section = chance.choice(
        [key for key in data if isinstance(data[key], dict | list)]
        + ["relations"] * 3 * ("relations" in data)
    )
    holder, key = chance.choice([(data, section), *places(data[section])])
    words = list(re.finditer(r"[A-Za-z]\w*|\d+", holder[key])) if isinstance(holder[key], str) else []
    if words and chance.random() < 0.8:
        word = chance.choice(words)
        other = chance.choice([*TOKENS, *data["given"], *data["ask"]])
        holder[key] = holder[key][: word.start()] + other + holder[key][word.end() :]
    elif chance.random() < 0.3:
        del holder[key]
    else:
        holder[key] = chance.choice(STRANGE)
    return yaml.dump(data, Dumper=DUMPER, allow_unicode=True, sort_keys=False)


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("seed", range(ROUNDS))
def test_no_traceback(seed, tmp_path):
    chance = random.Random(seed)
    source = chance.choice(list(template_files().values())).read_text("utf-8")
    (tmp_path / "mutant.yaml").write_text(mutated(source, chance), encoding="utf-8")
    with contextlib.suppress(probgen.ProbgenError):
        template = probgen.load(tmp_path / "mutant.yaml")
        if validate(template, seeds=2).accepted >= 0.01:
            variant = template.draw()
            assert [part.name for part in variant.parts] == list(template.asks)
            assert template.restore(variant.state()).state() == variant.state()
            variant.check(
                {part.name: ["1"] * len(part.blanks) if part.is_list else "1" for part in variant.parts}
            )
