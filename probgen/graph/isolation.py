"""Isolating an unknown that occurs once, by undoing the operations around it."""

from functools import reduce

from probgen.graph.expression import HALF_TURN, ONE, TWO, Node, apply, constant, number
from probgen.graph.functions import TRIGONOMETRIC

_INVERSES = {"log": "exp", "exp": "log", "asin": "sin", "acos": "cos", "atan": "tan"}
_MAX_BRANCHES = 8


def factors(node: Node) -> tuple[list[Node], list[Node]]:
    """The factors above and below the line."""
    if node.op not in ("*", "/"):
        return [] if node == ONE else [node], []
    (above, below), (other_above, other_below) = map(factors, node.args)
    if node.op == "/":
        other_above, other_below = other_below, other_above
    return above + other_above, below + other_below


def _product(parts: list[Node]) -> Node:
    def place(part: Node) -> tuple[bool, bool, bool]:
        return part.op != "number", part.text == "π", part.op in TRIGONOMETRIC

    return reduce(Node.__mul__, sorted(parts, key=place), ONE)


def one_fraction(node: Node) -> Node:
    """A product or quotient over a single line, numbers first, with like factors cancelled."""
    above, below = factors(node)
    signs = sum(part.op == "neg" for part in above + below)
    if signs:
        above, below = ([p.args[0] if p.op == "neg" else p for p in side] for side in (above, below))
        whole = one_fraction(_product(above) / _product(below))
        return -whole if signs % 2 else whole
    for part in list(above):
        if part in below:
            above.remove(part)
            below.remove(part)
    return _product(above) / _product(below)


def _roots(power: Node, exponent: Node) -> list[Node]:
    degree = constant(exponent)
    if degree in (2, 3):
        root = apply("sqrt" if degree == 2 else "cbrt", power)
    else:
        root = power ** (TWO if degree == 0.5 else one_fraction(ONE / exponent))
    return [root, -root] if degree is not None and degree % 2 == 0 else [root]


def _undo(node: Node, position: int, value: Node) -> list[Node]:
    """The values of `node.args[position]` for which `node` equals `value`."""
    other = node.args[-1 - position]
    match node.op, position:
        case "+", _:
            return [value - other]
        case "-", 0:
            return [other - value.args[0] if value.op == "neg" else value + other]
        case "-", 1:
            return [other - value]
        case "neg", _:
            return [value.args[1] - value.args[0] if value.op == "-" else -value]
        case "*", _:
            return [one_fraction(value / other)]
        case "/", _:
            return [one_fraction(other / value if position else value * other)]
        case "^", 0:
            return _roots(value, other)
        case "^", 1:
            return [apply("log", value) / apply("log", other)]
        case "sqrt" | "cbrt", _:
            return [value ** number(2 if node.op == "sqrt" else 3)]
        case "log10", _:
            return [number(10) ** value]
        case "abs", _:
            return [value, -value]
        case "sin", _:
            return [apply("asin", value), HALF_TURN - apply("asin", value)]
        case "cos", _:
            return [apply("acos", value), -apply("acos", value)]
        case "tan" | "cot", _:
            angle = apply("atan", value if node.op == "tan" else one_fraction(ONE / value))
            return [angle, HALF_TURN + angle]
        case "atan2", _:
            return [other / apply("tan", value) if position else other * apply("tan", value)]
    return [apply(_INVERSES[node.op], value)] if node.op in _INVERSES else []


def invert(side: Node, value: Node, name: str) -> tuple[Node, ...]:
    """The expressions for `name`, which occurs once in `side`, that make `side` equal `value`.

    Empty if an operation on the way cannot be undone. A branch may be spurious, so callers check each.
    """
    branches = [value]
    while side.op != "name" and 0 < len(branches) <= _MAX_BRANCHES:
        position = next(index for index, arg in enumerate(side.args) if name in arg.names)
        branches = [inner for branch in branches for inner in _undo(side, position, branch)]
        side = side.args[position]
    return tuple(branches) if side.op == "name" else ()


def isolate(left: Node, right: Node, name: str) -> tuple[Node, ...]:
    if left.count(name) + right.count(name) != 1:
        return ()
    return invert(left, right, name) if name in left.names else invert(right, left, name)
