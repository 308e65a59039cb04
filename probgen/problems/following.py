"""Follow-through: recomputing an answer from a student's own earlier ones."""

import math
from collections.abc import Iterator, Mapping, Sequence
from itertools import chain
from typing import Any

import numpy as np

from probgen.errors import SolveError
from probgen.graph.detours import pinned_plans
from probgen.graph.functions import Array, Values
from probgen.graph.planning import Plan, leading_to
from probgen.graph.solving import Solver, columns
from probgen.problems.definition import Definition
from probgen.problems.tracing import Tracer

# The answers that are taken as they stand, and what is worked out from them.
Route = tuple[frozenset[str], Plan]
# A student's figures for each ask, and one value for each entry of an ask, both in the asked units.
Own = Mapping[str, Sequence[float | None]]
Row = tuple[float, ...]


def _is_usable(value: float | None) -> bool:
    return bool(value and abs(value) < 1e30)


class Follower:
    def __init__(self, definition: Definition) -> None:
        self._definition = definition
        self._solver = Solver(definition.variables, lenient=True)
        self._tracer = Tracer(definition.graph.plan, definition.variables)
        self._routes: dict[tuple[str, frozenset[str]], list[Plan]] = {}
        self._plans = {name: leading_to(definition.graph.plan, [name]) for name in definition.asks}

    def _own_values(self, name: str, typed: Sequence[Own], true: Array) -> Array:
        """In SI. A blank, a zero or an absurd entry gives nothing to follow, so the true value stands in."""
        size = true.size // len(typed)
        rows = (row if len(row := each.get(name, ())) == size else [None] * size for each in typed)
        usable = np.array([[value if _is_usable(value) else np.nan for value in row] for row in rows], float)
        own = self._definition.asks[name].unit.to_si(usable.T).reshape(true.shape)
        return np.where(np.isfinite(own), own, true)

    def _are_wrong(self, name: str, own: Array, true: Array) -> Any:
        ask = self._definition.asks[name]
        key = ask.unit.from_si(true)
        is_off = np.abs(ask.unit.from_si(own) - key) > ask.tolerance.width(key) + 1e-9 * np.abs(key)
        return np.atleast_2d(is_off).any(axis=0)

    def _routes_to(self, name: str, pinned: frozenset[str]) -> list[Plan]:
        if (name, pinned) not in self._routes:
            self._routes[name, pinned] = pinned_plans(
                self._plans[name], self._definition.variables, pinned, [name]
            )
        return self._routes[name, pinned]

    def _onward(self, name: str, answered: Sequence[str], wrong: Sequence[str]) -> Iterator[Route]:
        """Students carry on from all their answers, from the wrong ones alone, or from one of them."""
        upstream = {found for block in self._plans[name] for found in block.unknowns}
        choices = [answered, wrong]
        # A choice or a size has so few values that some mixture of own and true figures would excuse any.
        if not self._is_exact(name):
            choices += ([one] for one in wrong)
        for pinned in dict.fromkeys(frozenset(upstream.intersection(choice)) for choice in choices):
            yield from ((pinned, route) for route in (self._routes_to(name, pinned) if pinned else ()))

    def _backward(
        self, name: str, answered: tuple[str, ...], wrong: Sequence[str], values: Values
    ) -> Iterator[Route]:
        """A wrong answer also tells what the student had for an unasked value that is used again."""
        for source, hidden in () if self._is_exact(name) else self._tracer.shared(name, answered):
            is_single = values[source].ndim == values[hidden].ndim == 1
            is_telling = source in wrong and is_single and not self._is_exact(source)
            if is_telling and (route := self._tracer.route(name, answered, source, hidden)):
                yield frozenset(answered), route

    def _is_exact(self, name: str) -> bool:
        return self._definition.asks[name].tolerance.is_exact

    def _outcomes(self, name: str, route: Plan, known: Values, count: int) -> list[Row | None]:
        """Where the route leads each of `count` students; None where it leads nowhere."""
        try:
            result = self._solver.run(route, known, count)[name]
        except SolveError:
            return [None] * count
        if result is known[name] or result.shape != known[name].shape:
            return [None] * count
        rows = np.atleast_2d(self._definition.asks[name].unit.from_si(result)).T.tolist()
        return [tuple(row) if any(map(math.isfinite, row)) else None for row in rows]

    def candidates(self, name: str, typed: Own, values: Values) -> list[Row]:
        """Every value of this ask that a sound method gives from the student's answers."""
        return self.candidates_of_many(name, [typed], values)[0]

    def candidates_of_many(self, name: str, typed: Sequence[Own], values: Values) -> list[list[Row]]:
        """`values` has a column for each student. Those who share a route are solved together."""
        earlier = {n for each in typed for n in each if n != name and n in self._plans}
        own = {n: self._own_values(n, typed, values[n]) for n in earlier}
        is_wrong = {n: self._are_wrong(n, own[n], values[n]) for n in earlier}
        # Plans are told apart by identity: each is made once, and hashing one walks all its relations.
        takers: dict[tuple[frozenset[str], int], tuple[Plan, dict[int, Row | None]]] = {}
        taken: list[list[dict[int, Row | None]]] = []
        for student, each in enumerate(typed):
            answered = tuple(n for n in each if n in earlier and any(map(_is_usable, each[n])))
            wrong = [n for n in answered if is_wrong[n][student]]
            routes = chain(self._onward(name, answered, wrong), self._backward(name, answered, wrong, values))
            taken.append([takers.setdefault((pinned, id(route)), (route, {}))[1] for pinned, route in routes])
            for outcomes in taken[-1]:
                outcomes[student] = None
        for (pinned, _), (route, outcomes) in takers.items():
            students = list(outcomes)
            known = columns(values | {n: own[n] for n in pinned}, np.array(students))
            outcomes.update(zip(students, self._outcomes(name, route, known, len(students)), strict=True))
        return [
            list(dict.fromkeys(row for outcomes in routes if (row := outcomes[student])))
            for student, routes in enumerate(taken)
        ]
