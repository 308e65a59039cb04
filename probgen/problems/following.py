"""Follow-through: recomputing an answer from a student's own earlier ones."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import chain

import numpy as np

from probgen.errors import SolveError
from probgen.graph.detours import pinned_plans
from probgen.graph.functions import Array, Values
from probgen.graph.planning import Plan, leading_to
from probgen.graph.solving import Solver
from probgen.problems.definition import Definition
from probgen.problems.tracing import Tracer

# The answers that are taken as they stand, and what is worked out from them.
Route = tuple[frozenset[str], Plan]


def _is_usable(value: float | None) -> bool:
    return bool(value and abs(value) < 1e30)


class Follower:
    def __init__(self, definition: Definition) -> None:
        self._definition = definition
        self._solver = Solver(definition.variables, lenient=True)
        self._tracer = Tracer(definition.graph.plan, definition.variables)
        self._routes: dict[tuple[str, frozenset[str]], list[Plan]] = {}
        self._plans = {name: leading_to(definition.graph.plan, [name]) for name in definition.asks}

    def _own_value(self, name: str, typed: Sequence[float | None], true: Array) -> Array:
        """In SI. A blank, a zero or an absurd entry gives nothing to follow, so the true value stands in."""
        if len(typed) != true.size:
            return true
        usable = [value if _is_usable(value) else np.nan for value in typed]
        own = self._definition.asks[name].unit.to_si(np.array(usable, dtype=float)).reshape(true.shape)
        return np.where(np.isfinite(own), own, true)

    def _is_wrong(self, name: str, own: Array, true: Array) -> bool:
        ask = self._definition.asks[name]
        key = ask.unit.from_si(true)
        return bool(
            (np.abs(ask.unit.from_si(own) - key) > ask.tolerance.width(key) + 1e-9 * np.abs(key)).any()
        )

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

    def candidates(
        self, name: str, typed: Mapping[str, Sequence[float | None]], values: Values
    ) -> list[tuple[float, ...]]:
        """Every value of this ask that a sound method gives from the student's answers."""
        answered = tuple(
            n for n in typed if n != name and n in self._plans and any(map(_is_usable, typed[n]))
        )
        own = {n: self._own_value(n, typed[n], values[n]) for n in answered}
        wrong = [n for n in own if self._is_wrong(n, own[n], values[n])]
        found = []
        for pinned, route in chain(
            self._onward(name, answered, wrong), self._backward(name, answered, wrong, values)
        ):
            try:
                result = self._solver.run(route, values | {n: own[n] for n in pinned}, 1)[name]
            except SolveError:
                continue
            if (
                result is not values[name]
                and result.shape == values[name].shape
                and np.isfinite(result).any()
            ):
                found.append(tuple(self._definition.asks[name].unit.from_si(result).ravel().tolist()))
        return list(dict.fromkeys(found))
