"""Checking the dimensions of relations, and working out those of symbols that declare none."""

from collections.abc import Iterable, Mapping
from contextlib import suppress

from probgen.graph.expression import COMPARISONS, ZERO, Node, constant
from probgen.graph.functions import INVERSE_TRIGONOMETRIC, TRIGONOMETRIC
from probgen.graph.relations import Relation
from probgen.units import TEMPERATURE, Dimension, si_unit

_FROM_SERIES = ("next_up", "next_down", "nearest")
_ALIKE = ("+", "-", "neg", "abs", "min", "max", "sum", "cumsum", "diff", "sort", "list", *_FROM_SERIES)
_COMPARED = (*COMPARISONS, "atan2")
_ON_PLAIN_NUMBERS = {"exp", "log", "log10", "sinh", "cosh", "tanh", "ceil", "floor", "round"}
_ON_PLAIN_NUMBERS |= {*TRIGONOMETRIC, "asin", "acos", "atan"}


def is_ice_point(node: Node) -> bool:
    """Whether this is the 273 that turns °C into kelvin."""
    return node.op == "number" and node.value in (273, 273.15, 273.16, 273.2)


class Mismatch(Exception):
    def __init__(self, a: Dimension, b: Dimension) -> None:
        super().__init__(f"{si_unit(a)} stands where {si_unit(b)} is expected")


def _times(a: Dimension | None, b: Dimension | None, power: float = 1) -> Dimension | None:
    if a is None or b is None:
        return None
    powers = dict(a)
    for base, exponent in b:
        powers[base] = powers.get(base, 0) + power * exponent
    near = ((base, round(p) if abs(p - round(p)) < 1e-4 else round(p, 6)) for base, p in powers.items())
    return tuple(sorted((base, float(p)) for base, p in near if p))


class Dimensions:
    """Each walk down an expression passes on what is expected, and brings back what is found."""

    def __init__(self, declared: Mapping[str, Dimension]) -> None:
        self.known = dict(declared)

    def of(self, node: Node, expected: Dimension | None = None) -> Dimension | None:
        found = self._find(node, expected)
        if found is not None and expected is not None and _times(found, expected, -1):
            raise Mismatch(found, expected)
        return found

    def alike(self, nodes: Iterable[Node], expected: Dimension | None = None) -> Dimension | None:
        parts = list(nodes)
        if expected is None:
            expected = next((found for part in parts if (found := self.of(part)) is not None), None)
        for part in parts if expected is not None else ():
            self.of(part, expected)
        return expected

    def _find(self, node: Node, expected: Dimension | None) -> Dimension | None:
        op, args = node.op, node.args
        if op == "number":
            return None if node == ZERO else ()
        if op == "name":
            return (
                self.known.get(node.text) if expected is None else self.known.setdefault(node.text, expected)
            )
        if op in _ALIKE:
            return self._sum(node, expected)
        if op in ("*", "/"):
            return self._product(node, expected)
        if op in ("^", "sqrt", "cbrt"):
            return self._power(node, expected)
        if op in _COMPARED or op == "interp":
            self.alike(args[:2])
            return self.of(args[2], expected) if op == "interp" else ()
        if op == "if":
            return self.alike(args[1:], expected)
        if op in ("entry", "method"):
            return self.of(args[0], expected) if op == "entry" else None
        for arg in args:
            self.of(arg, () if op in _ON_PLAIN_NUMBERS else None)
        return ()

    def _sum(self, node: Node, expected: Dimension | None) -> Dimension | None:
        # Each term is walked once, so that a long sum takes no more than linear time.
        for arg in sorted(node.args, key=is_ice_point):
            if expected == TEMPERATURE and is_ice_point(arg):
                continue
            found = self.of(arg, expected)
            expected = found if expected is None else expected
        return expected

    def _product(self, node: Node, expected: Dimension | None) -> Dimension | None:
        sign = 1 if node.op == "*" else -1
        first, second = sorted((0, 1), key=lambda i: not node.args[i].names <= self.known.keys())
        found: list[Dimension | None] = [None, None]
        found[first] = self.of(node.args[first])
        rest = _times(expected, found[first], -sign if first else -1)
        settled = node.args[second].names <= self.known.keys()
        found[second] = self.of(
            node.args[second], None if settled else _times((), rest, sign if second else 1)
        )
        return _times(found[0], found[1], sign)

    def _power(self, node: Node, expected: Dimension | None) -> Dimension | None:
        power = constant(node.args[1]) if node.op == "^" else 0.5 if node.op == "sqrt" else 1 / 3
        if not power:
            self.of(node.args[1], ())
            return self.of(node.args[0], ())
        settled = node.args[0].names <= self.known.keys()
        return _times((), self.of(node.args[0], None if settled else _times((), expected, 1 / power)), power)

    def infer(self, relations: Iterable[Relation]) -> None:
        sound = [relation for relation in relations if not relation.empirical]
        count = -1
        while count < len(self.known):
            count = len(self.known)
            for relation in sound:
                if not relation.names <= self.known.keys():
                    with suppress(Mismatch):
                        self.alike([relation.left, relation.right])


def angle_names(relations: Iterable[Relation]) -> set[str]:
    """Symbols that the relations use as angles."""
    found = set()
    for relation in relations:
        if relation.left.op == "name" and relation.right.op in INVERSE_TRIGONOMETRIC:
            found.add(relation.left.text)
        for node in relation.residual.walk():
            if node.op in TRIGONOMETRIC and node.args[0].op == "name":
                found.add(node.args[0].text)
    return found
