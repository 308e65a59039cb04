import numpy as np
import pytest

from probgen.errors import InputError
from probgen.graph.compiling import evaluate
from probgen.graph.parsing import parse_equation, parse_expression
from probgen.graph.printing import Printer
from probgen.notation import symbol

VALUES = {name: np.array([2.0]) for name in ("N", "E", "S", "y", "gamma", "lambda", "is", "λ")}
VALUES["xs"] = np.array([[1.0], [2.0], [4.0]])


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("N*E*S*y*gamma*lambda*is*λ", 256),
        ("2*y^3 + 1e-6", 16.000001),
        ("-y^2", -4),
        ("y² × ٣ − 1", 11),
        ("sin(30*deg) + cos(60°)", 1),
        ("ln(exp(y)) + log10(1000)", 5),
        ("ceil(0.3/0.1 + 0*y) + round(2.5)", 6),
        ("xs[3] + xs[-1] + sum(xs) + argmax(xs)", 18),
        ("interp(3, xs, 10*xs) + next_up(2.1, xs) + next_down(1.9, xs) + nearest(2.9, xs)", 37),
        ("interp(-3, -xs, xs)", 3),
        ("1 if 1 < y <= 2 and not y == 3 else 0", 1),
    ],
)
def test_means_what_the_author_meant(text, expected):
    assert evaluate(parse_expression(text), VALUES) == pytest.approx([expected])


@pytest.mark.parametrize("text", ["interp(5, xs, xs)", "next_up(5, xs)", "xs[4]", "sqrt(-y)", "(-y)^0.5"])
def test_has_no_value_outside_its_domain(text):
    assert np.isnan(evaluate(parse_expression(text), VALUES)).all()


@pytest.mark.parametrize(
    "text",
    [
        "__import__('os')",
        "y.real",
        "(lambda: 1)()",
        "[k for k in xs]",
        "'text'",
        "open(y)",
        "9**9**9",
        "y**1000",
        "1/0",
        "2y",
        "2(y + 1)",
        "0,5*y",
        "sqrt(y, y)",
        "(" * 400 + "y" + ")" * 400,
        "y" + "+y" * 400,
        "1" * 400,
        "",
    ],
)
def test_refuses_anything_else(text):
    with pytest.raises(InputError, match="cannot read"):
        parse_expression(text)


@pytest.mark.parametrize(
    ("text", "latex"),
    [
        ("h_f = lam*(L/D)*v**2/(2*g)", r"h_{f}=\lambda\,\frac{L}{D}\,\frac{{v}^{2}}{2\,g}"),
        ("x = a - (b - c)", "x=a-(b-c)"),
        ("x = a*(-b) + (-c)^2", r"x=a\,(-b)+{(-c)}^{2}"),
        ("x = (a^b)^(1/3)", "x={({a}^{b})}^{1/3}"),
        ("x = sin(a)^2*2", r"x={(\sin\,a)}^{2}\times2"),
    ],
)
def test_prints_in_the_authors_order_with_the_brackets_needed(text, latex):
    pieces = Printer(symbol).equation(*parse_equation(text))
    assert "".join(piece.latex for piece in pieces).replace(" ", "") == latex


@pytest.mark.parametrize(
    ("text", "printed"),
    [("L*sin(a)", "L·sin a"), ("2*sin(a)*L", "2·sin(a)·L"), ("sin(a)*cos(a)", "sin a·cos a")],
)
def test_a_factor_after_a_sine_is_not_taken_for_its_argument(text, printed):
    assert Printer(symbol).formula(parse_expression(text)).plain == printed
