"""SymPy confirms that each time formula follows from its rate equation, as the solution prints it."""

import re
from dataclasses import replace

import pytest
import sympy

import probgen
from probgen.content import Line
from probgen.errors import InputError
from probgen.graph.compiling import to_sympy
from probgen.graph.expression import name as name_node
from probgen.graph.integrals import limits, separated
from probgen.graph.parsing import parse_equation, parse_expression
from probgen.graph.relations import RATE, RUNNING
from probgen.hydraulics.library import laws
from probgen.problems.equations import relation_of
from probgen.problems.shipped import template_files
from probgen.problems.validation import validate

X, SPEED = (sympy.Symbol(word, positive=True) for word in (RUNNING, RATE))
RATE_LAWS = {name: law for name, law in laws().items() if law.rate}
INTEGRATES = re.compile(rf"\b(balance:|{'|'.join(RATE_LAWS)})")
TEMPLATES = [name for name, path in template_files().items() if INTEGRATES.search(path.read_text("utf-8"))]


def is_zero(expression):
    return sympy.simplify(sympy.expand_log(expression, force=True)) == 0


def closed_form(relation):
    short = relation.rate.shorthand
    return to_sympy(relation.right).subs([tuple(map(to_sympy, short))] if short else [])


def follows(relation):
    """The time is nil where the limits meet, and its slope in the final value satisfies the balance."""
    rate = relation.rate
    time = closed_form(relation).subs(to_sympy(rate.end), X)
    imbalance = (to_sympy(rate.left) - to_sympy(rate.right)).subs(SPEED, 1 / sympy.diff(time, X))
    return is_zero(time.subs(X, to_sympy(rate.start))) and is_zero(imbalance)


@pytest.mark.parametrize("name", RATE_LAWS)
def test_a_law_follows_from_its_balance(name):
    assert follows(relation_of(RATE_LAWS[name], {}))


@pytest.mark.parametrize(
    "wrong",
    [
        "T = A*(sqrt(H_1) - sqrt(H_2))/(C_d*a*sqrt(2*g))",
        "T = 2*A*(sqrt(H_2) - sqrt(H_1))/(C_d*a*sqrt(2*g))",
        "T = 2*A*sqrt(H_1 - H_2)/(C_d*a*sqrt(2*g))",
        "T = 2*A*(2*sqrt(H_1) - sqrt(H_2))/(C_d*a*sqrt(2*g))",
    ],
    ids=["factor", "sign", "shape", "right slope from a wrong start"],
)
def test_a_wrong_closed_form_does_not_follow(wrong):
    right = relation_of(RATE_LAWS["orifice_draining_time"], {})
    assert not follows(replace(right, right=parse_equation(wrong)[1]))


@pytest.mark.parametrize("name", TEMPLATES)
def test_each_printed_stage_follows_from_the_one_before(name):
    equations = [equation for equation in probgen.load(name).definition.equations if equation.relation.rate]
    assert equations
    for equation in equations:
        relation, rate = equation.relation, equation.relation.rate
        assert equation.law_id in RATE_LAWS or follows(relation)
        assert limits(rate) in ((rate.start, rate.end), (rate.end, rate.start))
        low, high = map(to_sympy, limits(rate))
        (fixed, varying), (outside, inside) = (
            map(to_sympy, separated(rate, stage)) for stage in (rate.integrand, rate.antiderivative)
        )
        speed = (1 if low == to_sympy(rate.start) else -1) / (fixed * varying)
        assert is_zero((to_sympy(rate.left) - to_sympy(rate.right)).subs(SPEED, speed))
        assert not fixed.has(X) and is_zero(outside * sympy.diff(inside, X) - fixed * varying)
        assert is_zero(outside * (inside.subs(X, high) - inside.subs(X, low)) - closed_form(relation))


def test_every_problem_that_asks_for_a_time_derives_it():
    timed = {name for name in probgen.templates() if name.startswith("varying-head/")}
    assert timed - set(TEMPLATES) == {"varying-head/inflow-outflow-rate"}


def working(variant):
    return [item.plain for step in variant.steps for item in step.items if isinstance(item, Line)]


@pytest.mark.parametrize("name", TEMPLATES)
def test_a_solution_shows_balance_then_integral_then_numbers(name):
    lines = working(probgen.load(name).draw(seed=1))
    balance = next(index for index, line in enumerate(lines) if "/dt" in line)
    assert "∫[" in lines[balance + 1]
    assert any("×" in line for line in lines[balance + 2 : balance + 4])


TANK = """
title: A tank
given:
  A: {unit: m**2, range: [1, 4]}
  k: {unit: m**2.5/s, range: [0.002, 0.009]}
  H_1: {unit: m, range: [2, 4]}
  dH: {unit: m, range: [0.5, 1.5]}
relations:
  - H_2 = H_1 - dH
  - equation: T = 2*A*(sqrt(H_1) - sqrt(H_2))/k
    rate:
      balance: -A*dh/dt = k*sqrt(h)
      from: H_1
      to: H_2
      antiderivative: -2*A*sqrt(h)/k
text: "{{ A.eq }}, {{ k.eq }}, {{ H_1.eq }}, {{ dH.eq }}"
ask:
  T: {unit: s, en: the time}
"""


@pytest.fixture
def tank(tmp_path):
    def load(old="", new=""):
        assert old in TANK
        (path := tmp_path / "tank.yaml").write_text(TANK.replace(old, new), encoding="utf-8")
        return probgen.load(path)

    return load


def test_constants_stand_outside_the_integral_and_a_minus_swaps_the_limits(tank):
    lines = working(tank().draw(seed=1))
    assert "−A·dh/dt = k·√h" in lines
    assert "T = A/k·∫[H_2 → H_1] dh/√h = 2·A/k·[√h](H_2 → H_1)" in lines
    assert validate(tank()).faults == []


def test_a_root_of_negative_factors_is_kept_whole(tank):
    rate = tank().definition.relations[1].rate
    root = parse_expression("sqrt(-k*h)").substitute({"h": name_node(RUNNING)})
    assert separated(rate, -root)[1] == root


def test_the_integral_is_shown_when_the_time_is_given_and_equations_are_solved_together(tank):
    backwards = TANK.replace("H_1: {unit: m, range: [2, 4]}", "T: {unit: s, range: [100, 300]}")
    backwards = backwards.replace("H_1.eq", "T.eq").replace("T: {unit: s, en", "H_1: {unit: m, en")
    variant = tank(TANK, backwards).solve({"A": "1 m**2", "k": 0.005, "T": "400 s", "dH": "3 m"})
    assert variant.answers["H_1"].magnitude == pytest.approx(4)
    assert any("∫[H_2 → H_1]" in line for line in working(variant))


@pytest.mark.parametrize(
    ("old", "new", "fault"),
    [
        ("T = 2*A", "T = 3*A", "not the integral"),
        ("-2*A*sqrt(h)", "2*A*sqrt(h)", "`antiderivative`"),
        ("to: H_2", "to: H_2\n      where: dH = H_1 + H_2", "`where`"),
    ],
)
def test_validation_names_the_stage_that_is_wrong(tank, old, new, fault):
    [found] = validate(tank(old, new)).faults
    assert "line 10" in found and fault in found


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("equation: T = 2*A", "equation: T/2 = A", "time alone on its left"),
        ("-A*dh/dt", "-A*h", "one derivative"),
        ("dt = k", "dt = dh/dt + k", "occur once"),
        ("-2*A*sqrt(h)", "-2*B*sqrt(h)", "'B' is not a symbol"),
    ],
)
def test_a_malformed_rate_is_refused(tank, old, new, cause):
    with pytest.raises(InputError, match=f"line 10.*{cause}"):
        tank(old, new)
