"""One draw's numbers, put into expressions and written as amounts."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache, reduce

from probgen.content import Amount, Cell, Formula, Heading, Table
from probgen.graph.compiling import evaluate
from probgen.graph.expression import Node, apply, number
from probgen.graph.functions import Array, Values, segment, whole_arguments
from probgen.graph.printing import Printer
from probgen.graph.relations import Variables
from probgen.notation import Symbol, format_number
from probgen.units import Unit

_OPPOSITES = {"<": ">=", "<=": ">", ">": "<=", ">=": "<"}


@lru_cache(maxsize=4096)
def written(value: float, is_given: bool = False) -> str:
    """Four significant figures; five, or seven of a given, where that is the exact value."""
    most = 7 if is_given else 5
    rounded = float(f"{value:.{most - 1}e}")
    return (
        format_number(rounded, most) if abs(rounded - value) <= 1e-12 * abs(value) else format_number(value)
    )


def as_number(value: float, is_given: bool = False) -> Node:
    return number(value, written(value, is_given))


def amount(value: float, unit: Unit | None, symbol: Symbol | None = None, is_given: bool = False) -> Amount:
    size = float(unit.from_si(value) if unit else value)
    return Amount(written(size, is_given), unit.printed if unit else "", symbol)


@lru_cache(maxsize=1024)
def _equation(left: Node, right: Node, symbols: tuple[tuple[str, Symbol], ...]) -> tuple[Formula, ...]:
    """The same in every variant, so it is set once."""
    return Printer(dict(symbols).__getitem__).equation(left, right)


@dataclass(frozen=True)
class Numbers:
    """`values` hold one draw. `entry` is the entry of every list that a line of working is about."""

    variables: Variables
    values: Values
    entry: int | None = None
    givens: frozenset[str] = frozenset()

    def at(self, entry: int | None) -> "Numbers":
        return Numbers(self.variables, self.values, entry, self.givens)

    def is_list(self, name: str) -> bool:
        return name in self.values and self.values[name].ndim == 2

    def length(self, node: Node) -> int:
        value = evaluate(node, self.values)
        return len(value) if value.ndim == 2 else 0

    def _single(self, value: Array) -> float:
        return float(value[self.entry or 0, 0] if value.ndim == 2 else value[0])

    def value(self, node: Node) -> float:
        return self._single(evaluate(node, self.values))

    def of(self, name: str) -> float:
        return self._single(self.values[name])

    def symbol(self, name: str) -> Symbol:
        variable = self.variables[name]
        if self.entry is None or not self.is_list(name):
            return variable.symbol
        return variable.symbol.indexed(variable.label(self.entry))

    def amounts(self, name: str) -> tuple[Amount, ...]:
        """The value in SI, then in its own unit if that differs."""
        unit = self.variables[name].unit
        in_si, own = amount(self.of(name), unit and unit.si), amount(self.of(name), unit)
        return (in_si,) if in_si == own else (in_si, own)

    def equation(self, left: Node, right: Node) -> tuple[Formula, ...]:
        left, right = self.decided(left), self.decided(right)
        return _equation(left, right, tuple((name, self.symbol(name)) for name in left.names | right.names))

    def decided(self, node: Node) -> Node:
        """The expression with each `if` replaced by the side that applies."""
        if not node.has_choice:
            return node
        if node.op == "if":
            return self.decided(node.args[1 if self.value(node.args[0]) else 2])
        args = tuple(map(self.decided, node.args))
        return node if args == node.args else node.with_args(*args)

    def reasons(self, node: Node) -> list[Node]:
        """The inequalities that decide each `if`, each turned so that it is true."""
        if not node.has_choice:
            return []
        if node.op != "if":
            return [reason for arg in node.args for reason in self.reasons(arg)]
        tests = [test for test in node.args[0].walk() if test.op in _OPPOSITES]
        true = [test if self.value(test) else Node(_OPPOSITES[test.op], test.args) for test in tests]
        return true + self.reasons(node.args[1 if self.value(node.args[0]) else 2])

    def _number(self, value: float, unit: Unit | None = None, is_given: bool = False) -> Node:
        if unit and unit.is_angle and not unit.dimension:
            return number(value, amount(value, unit.si).size)
        return as_number(value, is_given)

    def straight_piece(self, node: Node) -> tuple[Node, Node, Node, Node]:
        """The table points (x0, y0), (x1, y1) on either side of an `interp`."""
        xs, ys = (evaluate(arg, self.values) for arg in node.args[1:])
        first = int(segment(self.value(node.args[0]), xs)[0])
        x0, y0, x1, y1 = (self._number(float(row[i, 0])) for i in (first, first + 1) for row in (xs, ys))
        return x0, y0, x1, y1

    def put_in(self, node: Node, keep: Iterable[str] = ()) -> Node:
        """The expression with numbers for all names but those to keep, and list functions spelt out."""
        keep = frozenset(keep)
        node = self.decided(node) if node.op == "if" else node
        op = node.op
        if op == "number" or (op == "name" and node.text in keep):
            return node
        if op == "name":
            return self._number(self.of(node.text), self.variables[node.text].unit, node.text in self.givens)
        if op in ("entry", "method", "cumsum", "diff", "sort") and not node.names & keep:
            if op == "cumsum":
                return reduce(Node.__add__, self._entries(node.args[0], keep)[: (self.entry or 0) + 1])
            return self._number(self.value(node), None, node.names <= self.givens)
        if op == "interp":
            x0, y0, x1, y1 = self.straight_piece(node)
            slope = Node("-", (y1, y0)) / Node("-", (x1, x0))
            return y0 + slope * (self.put_in(node.args[0], keep) - x0)
        if op == "list":
            return self._entries(node, keep)[self.entry or 0]
        if op in ("sum", "min", "max", "argmin", "argmax") and whole_arguments(node):
            entries = self._entries(node.args[0], keep)
            return reduce(Node.__add__, entries) if op == "sum" else apply(op, *entries)
        if op == "abs" and node.names & keep:
            inner = self.put_in(node.args[0], keep)
            return inner if self.value(node.args[0]) >= 0 else -inner
        whole = whole_arguments(node)
        return node.with_args(
            *(arg if i in whole else self.put_in(arg, keep) for i, arg in enumerate(node.args))
        )

    def _entries(self, node: Node, keep: frozenset[str]) -> list[Node]:
        if node.op == "list":
            return [entry for arg in node.args for entry in self._entries(arg, keep)]
        return [self.at(index).put_in(node, keep) for index in range(self.length(node) or 1)]

    def printer(self) -> Printer:
        return Printer(self.at(None).symbol, numeric=True)

    def table(self, names: Iterable[str], in_si: bool = False) -> Table:
        """Lists of one length, a row each."""
        rows: list[tuple[Cell, ...]] = []
        for name in (listed := list(names)):
            variable = self.variables[name]
            unit = variable.unit.si if variable.unit and in_si else variable.unit
            cells = (
                amount(float(value), unit, None, name in self.givens).number
                for value in self.values[name][:, 0]
            )
            rows.append((Heading(variable.symbol, unit.printed if unit else ""), *cells))
        return Table(tuple(rows), ("", *map(self.variables[listed[0]].label, range(len(rows[0]) - 1))))
