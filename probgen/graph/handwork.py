"""The results of a hand calculation that keeps four significant figures at each step."""

from functools import lru_cache

import numpy as np

from probgen.graph.blocks import Block
from probgen.graph.compiling import evaluate
from probgen.graph.expression import Node, apply, name
from probgen.graph.functions import STEPWISE, Values, by_hand, last_place
from probgen.graph.planning import Plan
from probgen.graph.relations import Variables
from probgen.graph.solving import Solver, columns, spread

# Students group their steps in different ways. The first hand rounds as the worked solution does; the
# others err by a typical rounding error in patterns of signs, and come at each rounding edge from both sides.
_PATTERNS = ((0,), (1, -1), (-1, 1), (1, 1, -1, -1), (-1, -1, 1, 1))
_EDGE_FACTORS = (1.0, 1.002, 0.998, 1.0, 1.0)
_TYPICAL_ERROR = 0.3
_EDGE = "_edge"
HANDS = len(_PATTERNS)


@lru_cache(maxsize=4096)
def _worked(node: Node) -> Node:
    """The expression with each term of a sum rounded, as it is when written down."""
    args = [_worked(arg) for arg in node.args]
    if node.op in ("+", "-"):
        args = [
            apply("by_hand", arg) if arg.args and arg.names and arg.op not in "+-" else arg for arg in args
        ]
    elif node.op in STEPWISE:
        args[0] = args[0] * name(_EDGE)
    elif as_by_hand := getattr(node.call, "by_hand", None):
        # A method that a student stops short of its limit.
        return Node(node.op, tuple(args), node.text, call=as_by_hand)
    return node.with_args(*args)


def _solve(block: Block, solver: Solver, values: Values, count: int) -> Values:
    found = solver.solve(block, values, count)
    if block.trials:
        return found
    link = block.chain[0]
    exact = value = found[link.name]
    for branch in link.branches:
        if _worked(branch) != branch:
            value = np.where(evaluate(branch, values) == exact, evaluate(_worked(branch), values), value)
    return {link.name: spread(value, count)}


def hand_results(plan: Plan, variables: Variables, known: Values, count: int) -> Values:
    """Each symbol for HANDS times the draws: first every draw by the first hand, then by the second."""
    values = columns(known, np.tile(np.arange(count), HANDS))
    values[_EDGE] = np.repeat(_EDGE_FACTORS, count)
    solver = Solver(variables, lenient=True)
    with np.errstate(all="ignore"):
        for step, block in enumerate(plan):
            signs = np.repeat([pattern[step % len(pattern)] for pattern in _PATTERNS], count)
            for found, value in _solve(block, solver, values, HANDS * count).items():
                unit = variables[found].unit
                shown = unit.from_si(value) if unit else value
                rounded = by_hand(shown)
                inexact = (signs != 0) & (np.abs(rounded - shown) > 1e-9 * np.abs(shown))
                written = np.where(inexact, shown + _TYPICAL_ERROR * signs * last_place(shown), rounded)
                values[found] = unit.to_si(written) if unit else written
    return values
