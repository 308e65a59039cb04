"""Recognising an equation that has a closed form: two powers of its unknown, or a quadratic in one power."""

from dataclasses import dataclass

import numpy as np

from probgen.graph.compiling import evaluate
from probgen.graph.expression import ONE, ZERO, Node, constant, number
from probgen.graph.functions import Array, Values

MAX_SIZE = 600

Terms = dict[float, Node]


def _add(terms: Terms, power: float, coefficient: Node) -> None:
    terms[round(power, 9)] = terms.get(round(power, 9), ZERO) + coefficient


def _product(a: Terms, b: Terms) -> Terms | None:
    terms: Terms = {}
    for power, coefficient in a.items():
        for other_power, other in b.items():
            _add(terms, power + other_power, coefficient * other)
    return terms


def _power(base: Terms, exponent: float | None) -> Terms | None:
    if exponent is not None and len(base) == 1:
        return {round(power * exponent, 9): factor ** number(exponent) for power, factor in base.items()}
    return _product(base, base) if exponent == 2 else None


def _collect(node: Node, name: str) -> Terms | None:
    if name not in node.names:
        return {0: node}
    if node.op == "name":
        return {1: ONE}
    parts = [_collect(arg, name) for arg in node.args]
    found = [
        part for part in parts if part and len(part) <= 4 and all(c.size < MAX_SIZE for c in part.values())
    ]
    if len(found) < len(parts):
        return None
    match node.op:
        case "+" | "-" | "neg":
            terms = {} if node.op == "neg" else found[0]
            for power, coefficient in found[-1].items():
                _add(terms, power, coefficient if node.op == "+" else -coefficient)
            return terms
        case "*":
            return _product(*found)
        case "/" if len(found[1]) == 1:
            return _product(found[0], {-power: ONE / factor for power, factor in found[1].items()})
        case "^":
            return _power(found[0], constant(node.args[1]))
        case "sqrt":
            return _power(found[0], 0.5)
    return None


@dataclass(frozen=True)
class ClosedForm:
    """`b y + c = 0` or `a y² + b y + c = 0` in y = x**power; the coefficients run from the highest down."""

    power: float
    coefficients: tuple[Node, ...]

    def powers_of_root(self, values: Values) -> list[Array]:
        *a, b, c = (evaluate(coefficient, values) for coefficient in self.coefficients)
        if not a:
            return [-c / b]
        # This arrangement loses no figures when one root is far smaller than the other.
        half = -(b + np.copysign(np.sqrt(b * b - 4 * a[0] * c), b)) / 2
        return [half / a[0], c / half]

    def roots(self, values: Values) -> list[Array]:
        powers = self.powers_of_root(values)
        if self.power % 2 == 1:
            return [np.sign(y) * np.abs(y) ** (1 / self.power) for y in powers]
        roots = [np.where(y >= 0, np.abs(y) ** (1 / self.power), np.nan) for y in powers]
        return roots + [-root for root in roots if self.power % 2 == 0]


def closed_form(residual: Node, name: str) -> ClosedForm | None:
    terms = _collect(residual, name) if residual.size < MAX_SIZE else None
    powers = sorted((power for power, factor in (terms or {}).items() if factor != ZERO), reverse=True)
    if not terms or len(powers) not in (2, 3):
        return None
    step = round(powers[-2] - powers[-1], 9)
    if abs(powers[0] - powers[1] - step) > 1e-8:
        return None
    return ClosedForm(step, tuple(terms[power] for power in powers))
