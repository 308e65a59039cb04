"""Relations, and the variables that they tie together."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from probgen.content import Line, Prose, Table, Text
from probgen.graph.expression import Node
from probgen.graph.functions import Values, entrywise_names
from probgen.notation import Symbol
from probgen.units import Unit

Item = Line | Prose | Table
RootRule = Literal["only", "largest", "smallest"]

# No file can spell these names, so they cannot meet a template's own.
RATE = "_rate"
RUNNING = "_running"


@dataclass(frozen=True)
class Variable:
    """Bounds and the first guess are in SI. `entries` label a list's entries."""

    symbol: Symbol
    unit: Unit | None = None
    title: Text = Text()
    low: float = -math.inf
    high: float = math.inf
    guess: float | None = None
    entries: tuple[str, ...] = ()

    def label(self, index: int) -> str:
        return self.entries[index] if index < len(self.entries) else str(index + 1)


Variables = Mapping[str, Variable]


@dataclass(frozen=True)
class Rate:
    """A balance in RATE and RUNNING. Its relation gives the time in which RUNNING goes from start to end."""

    left: Node
    right: Node
    running: Symbol
    start: Node
    end: Node
    integrand: Node
    words: Text = Text()
    antiderivative: Node | None = None
    shorthand: tuple[Node, Node] | None = None

    @property
    def names(self) -> frozenset[str]:
        nodes = (self.left, self.right, self.start, self.end, self.antiderivative, *(self.shorthand or ()))
        return frozenset().union(*(node.names for node in nodes if node)) - {RATE, RUNNING}


@dataclass(frozen=True, eq=False)
class Relation:
    """`working`, where set, writes the step of a hand method from one draw's values."""

    left: Node
    right: Node
    title: Text = Text()
    note: Text = Text()
    valid: tuple[Node, ...] = ()
    empirical: bool = False
    root: RootRule = "only"
    rate: Rate | None = None
    working: Callable[[Values, Variables], tuple[Item, ...]] | None = None

    @cached_property
    def names(self) -> frozenset[str]:
        return self.left.names | self.right.names

    @cached_property
    def ordered_names(self) -> tuple[str, ...]:
        nodes = (*self.left.walk(), *self.right.walk())
        return tuple(dict.fromkeys(node.text for node in nodes if node.op == "name"))

    @cached_property
    def entrywise(self) -> frozenset[str]:
        """The names that, if they are lists, are used entry by entry."""
        return entrywise_names(self.residual)

    def defines(self, name: str) -> bool:
        """Whether the name stands alone on the left, and only there."""
        return self.left.op == "name" and self.left.text == name and name not in self.right.names

    @cached_property
    def residual(self) -> Node:
        return self.left - self.right

    @cached_property
    def scale(self) -> Node:
        """The size of the terms, against which the residual counts as zero."""
        return _magnitude(self.left) + _magnitude(self.right)


def _magnitude(node: Node) -> Node:
    if node.op in ("+", "-", "*"):
        return Node("*" if node.op == "*" else "+", tuple(map(_magnitude, node.args)))
    if node.op == "/":
        return _magnitude(node.args[0]) / Node("abs", node.args[1:])
    return _magnitude(node.args[0]) if node.op == "neg" else Node("abs", (node,))
