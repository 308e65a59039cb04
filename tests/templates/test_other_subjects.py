"""Problems from outside hydraulics, with the spellings and slips of an author who is no programmer."""

import json
import math

import pytest

import probgen
from probgen.problems.validation import doubts


@pytest.fixture
def problem(tmp_path):
    """A template that asks for x; each given is a unit and a value, about which it is drawn."""

    def load(relation, unit, require=(), **givens):
        template = {
            "title": "t",
            "given": {n: {"unit": u, "range": [v / 2, 2 * v]} for n, (u, v) in givens.items()},
            "relations": [relation] if isinstance(relation, str | dict) else relation,
            "require": list(require),
            "text": " ".join(f"{{{{ {name} }}}}" for name in givens),
            "ask": {"x": {"unit": unit}},
        }
        (tmp_path / "own.yaml").write_text(json.dumps(template), encoding="utf-8")
        return probgen.load(tmp_path / "own.yaml")

    return load


GAS = {"p": ("kPa", 100), "R": ("J/kg.K", 287)}


@pytest.mark.parametrize(
    ("relation", "unit", "givens", "expected"),
    [
        ("x = w*L^2/8", "kNm", {"w": ("kN/m", 10), "L": ("m", 4)}, 20),
        ("x = k*dT/L", "W/m2", {"k": ("W/(m*K)", 1), "dT": ("K", 20), "L": ("cm", 10)}, 200),
        ("x = h*dT", "W/m²", {"h": ("W/m2K", 8), "dT": ("°C", 20)}, 160),
        (
            "x = m*c*(b - a)",
            "kJ",
            {"m": ("kg", 2), "c": ("kJ/(kg*°C)", 4), "a": ("°C", 5), "b": ("°C", 55)},
            400,
        ),
        ("p = x*R*T", "kg/m3", {**GAS, "T": ("K", 300)}, 1e5 / 287 / 300),
        ("p = x*R*(T + 273.15)", "kg/m3", {**GAS, "T": ("degC", 20)}, 1e5 / 287 / 293.15),
        ("x = T + 273", "K", {"T": ("degC", 20)}, 293),
        ("x = T + dT", "degC", {"T": ("degC", 20), "dT": ("K", 5)}, 25),
        ("x = 10*log10(a/b)", "dB", {"a": ("W", 1), "b": ("mW", 1)}, 30),
        ("x = m*g", "kN", {"m": ("ton", 1)}, 9.81),
        ("x = F*cos(90° - a)", "N", {"F": ("N", 8), "a": ("degrees", 30)}, 4),
        ("x = 2*pi*N*T/60", "W", {"N": ("rpm", 60), "T": ("Nm", 1)}, math.tau),
    ],
)
def test_units_mean_what_a_textbook_means(problem, relation, unit, givens, expected):
    template = problem(relation, unit, **givens)
    answer = template.solve({name: value for name, (_, value) in givens.items()}).answers["x"]
    assert answer.magnitude == pytest.approx(expected)
    assert doubts(template) == []


@pytest.mark.parametrize("rise", ["20 K", "20 °C", probgen.Quantity(20, "K"), probgen.Quantity(20, "degC")])
@pytest.mark.parametrize("unit", ["K", "degC"])
def test_a_difference_is_the_same_on_both_scales(problem, unit, rise):
    template = problem("x = h*dT", "W/m2", h=("W/m2K", 8), dT=(unit, 10))
    assert template.solve({"h": 8, "dT": rise}).answers["x"].magnitude == pytest.approx(160)


def test_a_law_in_celsius_refuses_kelvin(problem):
    with pytest.raises(probgen.ProbgenError, match="Give T the unit degC"):
        problem({"law": "water_viscosity", "with": {"nu": "x"}}, "m2/s", T=("K", 290))


@pytest.mark.parametrize(
    ("relation", "unit", "givens", "message"),
    [
        ("x = F*cos(30)", "N", {"F": ("N", 8)}, "write 30*deg"),
        ("x = cos(a)", "", {"a": ("", 30)}, "`unit: deg`"),
        ("x = 90 - a", "deg", {"a": ("deg", 30)}, "write 90*deg"),
        ("p = x*R*T", "kg/m3", {**GAS, "T": ("degC", 20)}, "(T + 273.15)"),
        ("x = a - b", "K", {"a": ("K", 400), "b": ("degC", 20)}, "(b + 273.15)"),
        ("x = T*N", "W", {"N": ("rpm", 60), "T": ("Nm", 1)}, "2*pi*N/60"),
        ("x = 2*D", "m", {"D": ("mm", 300), "require": ["D < 500"]}, "For 500 mm write 0.5"),
    ],
)
def test_a_slip_of_scale_is_pointed_out(problem, relation, unit, givens, message):
    (doubt,) = doubts(problem(relation, unit, **givens))
    assert message in doubt


def test_lists_cannot_be_joined_without_end(problem):
    relations = ["p = [a, a, a, a, a, a]", "q = [p, p, p, p, p, p]", "x = sum([q, q, q, q, q, q])"]
    with pytest.raises(probgen.ProbgenError, match="limit of 200 entries"):
        problem(relations, "", a=("", 1)).draw()


@pytest.mark.parametrize(
    ("relations", "a", "x", "message"),
    [
        (["b = 3*a", "x = b/a"], 5, 3, "more than one value"),
        (["b = 3*a", "x = b/a"], 5, 3.01, "more than one value"),
        (["x = ceil(a)"], 5, 6, "more than one value"),
        (["b = (a - 6)^2", "x = b + a"], 5, 8, "a = 4.* and a = 7"),
        (["b = [a, 2*a]", "x = sum(b^2)"], 5, -3, "no physical root for a"),
        (["x = a + [1, 2]"], 5, [6, 7], "a cannot be found from x"),
    ],
)
def test_backwards_never_picks_one_of_many_values(problem, relations, a, x, message):
    with pytest.raises(probgen.ProbgenError, match=message):
        problem(relations, "", a=("", a)).solve({"x": x}, ["a"])


@pytest.mark.parametrize(
    ("relations", "given", "x", "expected"),
    [
        (["b = (a - 6)^2", "x = b*a"], ("", 8), 160, 10),
        (["b = [a, 2*a]", "x = sum(b)"], ("", 5), 12, 4),
        (["x = sin(a/2 + 90°)"], ("deg", 80), 0.5, 120),
        (["x = 2*a"], ("", 5), 4e6, 2e6),
    ],
)
def test_backwards_finds_the_one_value_with_steps(problem, relations, given, x, expected):
    variant = problem(relations, "", a=given).solve({"x": x}, ["a"])
    assert variant.answers["a"].magnitude == pytest.approx(expected)
    assert "a" in variant.steps[-1].finds


def test_two_givens_that_only_matter_together_are_not_found():
    template = probgen.load("turbine-similarity/unit-quantities")
    variant = template.draw(2)
    data = {name: value for name, value in variant.given.items() if name not in ("H_1", "H_2")}
    with pytest.raises(probgen.ProbgenError, match="too little data to determine H_1, H_2"):
        template.solve(data | {name: variant.answers[name] for name in ("N_2", "P_2")}, ["H_1", "H_2"])


def test_two_givens_are_found_from_two_results():
    template = probgen.load("pipes/capacity")
    data = {"k": 0.25, "T": 10}
    answers = template.solve(data | {"D": 300, "S": 0.006}).answers
    found = template.solve(data | {"lam": answers["lam"], "v": answers["v"]}, ["D", "S"]).answers
    assert (found["D"].magnitude, found["S"].magnitude) == pytest.approx((300, 0.006))


def test_a_list_for_a_single_given_is_refused_backwards(problem):
    with pytest.raises(probgen.ProbgenError, match="not lists"):
        problem("x = a*b", "", a=("", 2), b=("", 3)).solve({"x": 6, "b": [1, 2]}, ["a"])
