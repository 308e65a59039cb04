"""Every shipped template against figures that were computed independently, to six figures."""

import json
from pathlib import Path

import numpy as np
import pytest

import probgen

CASES = [json.loads(line) for line in Path(__file__).with_name("cases.jsonl").read_text("utf-8").splitlines()]


def test_every_template_has_a_case_and_every_case_a_template():
    assert {case["id"] for case in CASES} == set(probgen.templates())


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["id"])
def test_answers_match_the_case(case):
    variant = probgen.load(case["id"]).solve({n: probgen.Quantity(*q) for n, q in case["given"].items()})
    for name, (expected, unit) in case["expect"].items():
        found = variant.answers[name].to(unit).magnitude
        assert np.shape(found) == np.shape(expected)
        np.testing.assert_allclose(found, expected, rtol=1e-3, atol=1e-9, err_msg=name)
    assert variant.steps
    assert variant.statement.en
