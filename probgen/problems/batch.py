"""Several variants of one template, solved together, and what mistakes make of them."""

from collections.abc import Sequence
from functools import cached_property
from typing import Any

import numpy as np

from probgen.content import Text
from probgen.errors import SolveError
from probgen.graph.compiling import holds
from probgen.graph.expression import Node
from probgen.graph.functions import Array, Values
from probgen.graph.planning import Plan
from probgen.graph.solving import Solver, spread
from probgen.marking.expected import ZERO
from probgen.problems.definition import Definition
from probgen.problems.drawing import Draw
from probgen.problems.givens import tidy
from probgen.problems.mistakes import Mistake
from probgen.units import Unit

SIZE = 500


def known_values(definition: Definition, draws: Sequence[Draw]) -> Values:
    """The constants and the draws' figures, in SI."""
    values = {name: spread(value, len(draws)) for name, value in definition.constants.items()}
    for name in draws[0].figures:
        figures = np.array([draw.figures[name] for draw in draws], dtype=float).T
        unit = definition.variables[name].unit
        values[name] = unit.to_si(figures) if unit else figures
    return values


class Batch:
    """`plan` is the template's own, unless it is being run in another direction."""

    def __init__(self, definition: Definition, draws: Sequence[Draw], plan: Plan | None = None) -> None:
        self.definition, self.draws = definition, draws
        self.runs_forward = plan is None
        self.plan = definition.plan if plan is None else plan
        self._answers: dict[tuple[str, Unit], list[Any]] = {}
        self._truths: dict[Node, Any] = {}

    @cached_property
    def values(self) -> Values:
        known = known_values(self.definition, self.draws)
        with self.definition.document.at("relations"):
            return Solver(self.definition.variables).run(self.plan, known, len(self.draws))

    def answers(self, name: str, unit: Unit) -> list[Any]:
        """Each draw's value of this symbol as a key holds it: a number or a list, in `unit`."""
        if (name, unit) not in self._answers:
            values = unit.from_si(self.values[name])
            self._answers[name, unit] = np.where(np.abs(values) < ZERO, 0.0, tidy(values)).T.tolist()
        return self._answers[name, unit]

    def satisfies(self, condition: Node) -> Any:
        """For each draw, whether the condition holds."""
        if condition not in self._truths:
            self._truths[condition] = spread(holds(condition, self.values), len(self.draws))
        return self._truths[condition]

    def outcome(self, mistake: Mistake) -> Values:
        """The answers that the mistake changes."""
        try:
            wrong = mistake.outcome(self.definition.variables, self.values, len(self.draws))
        except SolveError:
            return {}
        changed = (name for name in self.definition.asks if wrong[name] is not self.values[name])
        return {name: wrong[name] for name in changed if wrong[name].shape == self.values[name].shape}

    @cached_property
    def slips(self) -> dict[str, list[tuple[Text, Array]]]:
        """For each ask, the hint of each mistake and the values that it leads to, in the asked unit."""
        found: dict[str, list[tuple[Text, Array]]] = {}
        for mistake in self.definition.mistakes if self.runs_forward else ():
            for name, wrong in self.outcome(mistake).items():
                found.setdefault(name, []).append(
                    (mistake.hint, self.definition.asks[name].unit.from_si(wrong))
                )
        return found
