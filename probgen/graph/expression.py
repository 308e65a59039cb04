"""Expressions as trees that keep their author's order, which SymPy would not."""

import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from probgen.notation import format_exact

COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")


@dataclass(frozen=True)
class Node:
    """`op` is `number`, `name`, an operator, a function's name, or `method` for the function `call`."""

    op: str
    args: tuple["Node", ...] = ()
    text: str = ""
    value: float = 0.0
    call: Callable[..., Any] | None = None

    def __hash__(self) -> int:
        return self._hash

    @cached_property
    def _hash(self) -> int:
        return hash((self.op, self.args, self.text, self.value))

    @cached_property
    def names(self) -> frozenset[str]:
        if self.op == "name":
            return frozenset([self.text])
        return frozenset().union(*(arg.names for arg in self.args))

    @cached_property
    def size(self) -> int:
        return 1 + sum(arg.size for arg in self.args)

    @cached_property
    def has_choice(self) -> bool:
        return self.op == "if" or any(arg.has_choice for arg in self.args)

    def walk(self) -> Iterator["Node"]:
        yield self
        for arg in self.args:
            yield from arg.walk()

    def count(self, name: str) -> int:
        if name not in self.names:
            return 0
        return 1 if self.op == "name" else sum(arg.count(name) for arg in self.args)

    def with_args(self, *args: "Node") -> "Node":
        return Node(self.op, args, self.text, self.value, self.call)

    def substitute(self, replacements: Mapping[str, "Node"]) -> "Node":
        if self.names.isdisjoint(replacements):
            return self
        if self.op == "name":
            return replacements[self.text]
        return self.with_args(*(arg.substitute(replacements) for arg in self.args))

    def __add__(self, other: "Node") -> "Node":
        return other if self == ZERO else self if other == ZERO else Node("+", (self, other))

    def __sub__(self, other: "Node") -> "Node":
        return -other if self == ZERO else self if other == ZERO else Node("-", (self, other))

    def __mul__(self, other: "Node") -> "Node":
        return other if self == ONE else self if other == ONE else Node("*", (self, other))

    def __truediv__(self, other: "Node") -> "Node":
        return self if other == ONE else Node("/", (self, other))

    def __pow__(self, other: "Node") -> "Node":
        return self if other == ONE or self == ONE else Node("^", (self, other))

    def __neg__(self) -> "Node":
        return self.args[0] if self.op == "neg" else self if self == ZERO else Node("neg", (self,))


def number(value: float, text: str = "") -> Node:
    return Node("number", text=text or format_exact(value), value=float(value))


def name(text: str) -> Node:
    return Node("name", text=text)


def apply(function: str, *args: Node) -> Node:
    return Node(function, args)


def constant(node: Node) -> float | None:
    """The value of plain arithmetic on numbers; None for anything else."""
    if node.op == "number":
        return node.value
    if node.names or node.op not in ("+", "-", "*", "/", "^", "neg"):
        return None
    a, b = constant(node.args[0]), constant(node.args[-1])
    if a is None or b is None:
        return None
    try:
        if node.op in "/^":
            return a / b if node.op == "/" else math.pow(a, b)
    except (ArithmeticError, ValueError):
        return math.inf
    return {"+": a + b, "-": a - b, "*": a * b, "neg": -a}[node.op]


ZERO, ONE, TWO = number(0), number(1), number(2)
PI = number(math.pi, "π")
DEGREE = number(math.pi / 180, "°")
HALF_TURN = number(180) * DEGREE
