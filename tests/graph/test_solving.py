import math

import numpy as np
import pytest

from probgen.errors import SolveError
from probgen.graph.parsing import parse_equation
from probgen.graph.planning import Overdetermined, Undetermined, plan
from probgen.graph.relations import Relation, Variable
from probgen.graph.solving import Solver
from probgen.notation import symbol


def solve(texts, wanted, bounds=None, root="only", **known):
    relations = [Relation(*parse_equation(text), root=root) for text in texts]
    variables = {name: Variable(symbol(name)) for relation in relations for name in relation.names}
    variables |= {
        name: Variable(symbol(name), low=low, high=high) for name, (low, high) in (bounds or {}).items()
    }
    values = {name: np.array(value, dtype=float)[..., None] for name, value in known.items()}
    for block in plan(relations, variables, known, [wanted]):
        values |= Solver(variables).solve_or_explain(block, values)
    return values[wanted][..., 0].tolist()


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("a = 10 - 3/(x + 1)", -0.625),
        ("a = 2^x/4", 3),
        ("a = sqrt(x^3 - 4)", 2),
        ("-a = x^3/4", -2),
        ("a = log10(x/5)", 500),
        ("-a/2 = tan(x)", 0.75 * math.pi),
        ("a/4 = sin(x)", math.pi / 6),
        ("x*abs(x) = -8*a", -4),
        ("x^2 + x = 3*a", 2),
        ("x*exp(x) = a", 0.8526055020),
        ("x = cos(x)*a/2", 0.7390851332),
    ],
)
def test_finds_the_unknown_wherever_it_stands(text, expected):
    assert solve([text], "x", a=2) == pytest.approx(expected)


def test_the_order_of_relations_does_not_matter():
    texts = ["c = b + 1", "d = c*b", "2*a = b"]
    assert solve(texts, "d", a=3) == solve(texts[::-1], "d", a=3) == 42


def test_specific_energy_has_two_depths_and_bounds_or_a_rule_choose():
    energy = ["E = y + q^2/(2*9.81*y^2)"]
    with pytest.raises(SolveError, match=r"several roots.*0\.476.*2\.42"):
        solve(energy, "y", E=2.5, q=3)
    assert solve(energy, "y", {"y": (0, 1)}, E=2.5, q=3) == pytest.approx(0.476, abs=1e-3)
    assert solve(energy, "y", root="largest", E=2.5, q=3) == pytest.approx(2.42, abs=5e-3)


def test_two_roots_close_together_are_both_seen():
    with pytest.raises(SolveError, match="several roots"):
        solve(["E = y + 1/(2*y^2)"], "y", E=1.5005)


@pytest.mark.parametrize(
    "text", ["sqrt(x) = -a", "x^2 + a = 0", "sin(x) = a", "1/(x - 1) + 1/(x - 1)^3 = 0*a"]
)
def test_never_returns_a_number_that_fails_the_equation(text):
    with pytest.raises(SolveError, match="no physical root"):
        solve([text], "x", a=2)


def test_a_crossing_in_a_narrow_table_is_found():
    texts = ["H = interp(Q, Qs, Hs)", "H = 100*Q"]
    assert solve(texts, "Q", Qs=[1.01, 1.02, 1.03], Hs=[104, 103, 101]) == pytest.approx(1.02 + 0.01 / 3)


def test_a_system_with_several_trial_unknowns():
    texts = ["x*abs(x) + 2*y*abs(y) + x = a", "3*x*abs(x) - y*abs(y) - y = 0"]
    assert solve(texts, "y", a=24) == pytest.approx(3)
    assert solve(texts, "x", a=24) == pytest.approx(2)


def test_lists_are_solved_entry_by_entry_or_against_one_number():
    assert solve(["x^3 + x = a"], "x", a=[2, 10, 30]) == pytest.approx([1, 2, 3])
    assert solve(["Q = sqrt(h/R)", "sum(Q) = total"], "h", R=[1, 4], total=6) == pytest.approx(16)


def test_too_few_or_too_many_relations_name_the_symbols():
    with pytest.raises(Undetermined, match="x, y"):
        solve(["x = a + y"], "x", a=1)
    with pytest.raises(Overdetermined, match="x, a"):
        solve(["x = a", "x = 2*a", "z = x + 1"], "z", a=1)
