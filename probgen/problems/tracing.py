"""Tracing a wrong answer back to an unasked value, so that one slip is not paid for in every part."""

from collections.abc import Collection
from functools import cache

from probgen.errors import SolveError
from probgen.graph.planning import Plan, following_from, plan
from probgen.graph.relations import Variables


class Tracer:
    def __init__(self, blocks: Plan, variables: Variables) -> None:
        self._blocks, self._variables = blocks, variables
        self.shared, self.route = cache(self._shared), cache(self._route)

    def _working(self, wanted: Collection[str], answered: Collection[str]) -> Plan:
        """The blocks that a student works through for `wanted`, with the other answers at hand."""
        needed, kept = set(wanted), []
        for block in reversed(self._blocks):
            if not needed.isdisjoint(block.unknowns):
                needed |= block.inputs.difference(answered)
                kept.append(block)
        return tuple(reversed(kept))

    def _unwritten(self, name: str, answered: Collection[str]) -> list[str]:
        alone = (block.unknowns[0] for block in self._working([name], answered) if len(block.unknowns) == 1)
        return [symbol for symbol in alone if symbol not in answered]

    def _shared(self, name: str, answered: tuple[str, ...]) -> list[tuple[str, str]]:
        """Each value in the working of `name` that an answer also used, after the first such answer."""
        first = {hidden: ask for ask in reversed(answered) for hidden in self._unwritten(ask, answered)}
        return [(first[hidden], hidden) for hidden in self._unwritten(name, answered) if hidden in first]

    def _route(self, name: str, answered: tuple[str, ...], source: str, hidden: str) -> Plan:
        """From the answer `source` back to `hidden`, and on to `name`. Empty if there is no way."""
        blocks = self._working([name, source], answered)
        known = set(self._variables).difference(*(block.unknowns for block in blocks)) | {source}
        relations = [r for block in blocks if hidden not in block.unknowns for r in block.relations]
        try:
            return following_from(plan(relations, self._variables, known, [name]), answered)
        except SolveError:
            return ()
