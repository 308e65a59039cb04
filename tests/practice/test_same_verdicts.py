"""The browser's marking against Python's."""

import json
import random
from dataclasses import replace

import pytest

from probgen.content import Text
from probgen.marking.expected import Blank, Slip, Tolerance
from probgen.marking.judging import judge
from probgen.marking.scales import unit_of
from probgen.marking.spellings import unit_spellings
from probgen.notation import Symbol
from probgen.render.layouts import asset
from probgen.render.marking_rules import blank_rules, rules, unit_rules
from probgen.render.packing import Packer
from probgen.render.practice import MARKING_SCRIPTS
from probgen.units import unit
from tests.marking.examples import ROWS, quantity

JUDGE_ALL = """(json) => JSON.parse(json).map(([typed, blank, asked]) => {
  const result = judge(typed, blank, asked);
  return [result.verdict, result.readAs || "", result.slip || hintText(result, "ar")];
})"""


@pytest.fixture
def in_browser(page):
    scripts = "".join(str(asset(f"practice/{name}.js")) for name in MARKING_SCRIPTS)
    page.add_script_tag(content=f'"use strict"; const RULES = {json.dumps(rules())};\n{scripts}')

    def judged(cases):
        sent = [(typed, blank_rules(b, lambda hint: hint.ar), unit_rules(b.unit)) for typed, b in cases]
        return [tuple(result) for result in page.evaluate(JUDGE_ALL, json.dumps(sent))]

    return judged


def blank_for(row, tolerance=None):
    expected = quantity(row["expected"])
    slips = (Slip(2 * expected.magnitude, Text(ar="الضعف")), Slip(2.02 * expected.magnitude, Text(ar="أكثر")))
    return Blank(Symbol("x"), unit_of(expected), expected.magnitude, tolerance or Tolerance(), 1.0, slips)


def assert_same(cases, in_browser):
    for (typed, blank), theirs in zip(cases, in_browser(cases), strict=True):
        ours = judge(typed, blank)
        assert theirs == (ours.verdict, ours.read_as, ours.hint.ar), (typed, blank.unit.text)


def test_the_table_of_typed_answers(in_browser):
    cases = [(row["typed"], blank_for(row)) for row in ROWS]
    assert [verdict for verdict, *_ in in_browser(cases)] == [row["verdict"] for row in ROWS]
    assert_same(cases, in_browser)


def test_every_spelling_of_a_unit(in_browser):
    cases = [
        (f"7 {case(spelling)}", Blank(Symbol("x"), unit("*".join(meaning).split()[-1]), 7.0, Tolerance(), 1))
        for spelling, meaning in unit_spellings()
        for case in (str, str.upper)
    ]
    assert_same(cases, in_browser)


def test_edges_and_mistakes(in_browser):
    tolerances = (Tolerance(), Tolerance(0, 0.05), Tolerance(0, 0))
    cases = [
        (f"{blank.value * factor:.12g}", blank)
        for row in {row["expected"]: row for row in ROWS}.values()
        for blank in (blank_for(row, tolerance) for tolerance in tolerances)
        for factor in (1, 1.02, 0.98, 1.0201, 2, 2.015, -1, 1000, 0.01, 60, 1 / 3600)
    ]
    assert_same(cases, in_browser)


def test_a_temperature_difference_has_no_offset(in_browser):
    cases = [
        (typed, Blank(Symbol("x"), replace(unit(asked), is_difference=True), 10.0, Tolerance(), 1))
        for asked in ("K", "degC")
        for typed in ("10 K", "10 °C", "18 °F", "283.15 K", "-263.15 °C")
    ]
    assert [verdict for verdict, *_ in in_browser(cases)] == (["correct"] * 3 + ["wrong"] * 2) * 2
    assert_same(cases, in_browser)


def test_mangled_answers(in_browser):
    chance = random.Random(1)
    cases = []
    for _ in range(3000):
        row, other = chance.choice(ROWS), chance.choice(ROWS)["typed"] + "😀\n$&"
        cut, start = chance.randint(0, len(row["typed"])), chance.randint(0, len(other))
        piece = other[start : start + chance.randint(0, 4)]
        cases.append(
            (row["typed"][:cut] + piece + row["typed"][cut + chance.randint(0, 2) :], blank_for(row))
        )
    assert_same(cases, in_browser)


def test_packed_html_comes_back_whole(page):
    texts = [f'<p>{n} m, ١٢ and {n / 8}</p>\n<img src="{n % 2}" alt="x">\n{"9" * n}' for n in range(12)]
    packer = Packer()
    places = [packer.add(text) for text in texts]
    page.add_script_tag(content=str(asset("practice/packing.js")))
    assert (
        page.evaluate("([all, packed]) => all.map((p) => unpack(p, packed))", [places, packer.stored()])
        == texts
    )
