"""Drawing givens from a hash, and rejecting the draws that would make a poor or unfair problem."""

import hashlib
import json
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from probgen.errors import DrawError
from probgen.graph.compiling import holds
from probgen.graph.functions import SLACK, Array, Values
from probgen.graph.handwork import HANDS, hand_results
from probgen.graph.printing import Printer
from probgen.graph.solving import Solver, columns, spread, within
from probgen.notation import symbol
from probgen.problems.definition import Definition
from probgen.problems.givens import Given

MAX_ATTEMPTS = 5000
_BATCH = 1024
# So many attempts are made for all students together; past them a hopeless template fails on its first.
_SHARED_ROUNDS = (2, 6, 24, 96)

Key = tuple[str, str]


@dataclass(frozen=True)
class Draw:
    """Givens in their declared units, and the row of each pick."""

    figures: Mapping[str, Any]
    rows: Mapping[str, int] = field(default_factory=dict)


@dataclass
class Trial:
    """A batch of candidates. `failures` counts, for each cause, the candidates that reached it and failed."""

    figures: Values
    rows: dict[str, Any]
    accepted: Any
    failures: Counter[str] = field(default_factory=Counter)

    def draw(self, index: int, names: Sequence[str]) -> Draw:
        return Draw(
            {name: self.figures[name][..., index].tolist() for name in names},
            {name: int(rows[index]) for name, rows in self.rows.items()},
        )


def _every_entry(mask: Any) -> Any:
    return mask.all(axis=0) if mask.ndim == 2 else mask


@dataclass(frozen=True)
class Drawer:
    """`fixed` holds the givens that a bank sets, in their declared units."""

    definition: Definition
    template_id: str
    fixed: Mapping[str, Any]

    @property
    def slots(self) -> list[str]:
        return [*self.definition.spec.pick, *self.definition.spec.draw, *self.definition.spec.given]

    def uniforms(self, seed: str, student: str, use: int, start: int, count: int) -> Array:
        """(slots, attempts) in [0, 1). An attempt's numbers do not depend on how attempts are batched."""
        stream = hashlib.shake_256(json.dumps([seed, student, self.template_id, use]).encode())
        width = len(self.slots)
        words = np.frombuffer(stream.digest(4 * width * (start + count)), dtype="<u4")[width * start :]
        return np.asarray(words.reshape(count, width).T / 2.0**32, dtype=float)

    def _givens(self, uniforms: Array) -> tuple[Values, dict[str, Any], Values]:
        definition, count = self.definition, uniforms.shape[1]
        uniform = dict(zip(self.slots, uniforms, strict=True))
        rows = {}
        for name, pick in definition.picks.items():
            possible = pick.matching(self.fixed) or list(range(len(pick.names)))
            rows[name] = np.array(possible)[(uniform[name] * len(possible)).astype(int)]
        figures: Values = {}
        known = {name: spread(value, count) for name, value in definition.constants.items()}
        for name, given in definition.givens.items():
            given = Given(given.unit, value=self.fixed[name]) if name in self.fixed else given
            if given.pick:
                figures[name] = definition.picks[given.pick].columns[name][rows[given.pick]]
            else:
                figures[name] = given.figures(uniform[name], known)
            known[name] = given.unit.to_si(figures[name])
        return figures, rows, known

    def typical(self) -> Values:
        """The givens of many draws, in SI, whether or not those would be accepted."""
        with np.errstate(all="ignore"):
            return self._givens(self.uniforms("", "", 0, 0, 200))[2]

    def _tests(self, values: Values) -> Iterator[tuple[str, Any]]:
        definition = self.definition
        for requirement in definition.requirements:
            # Where a side has no value, the fault lies with the relation that gave none.
            defined = [_every_entry(np.isfinite(values[name])) for name in requirement.condition.names]
            yield (
                f"`require: {requirement.text}` fails",
                holds(requirement.condition, values) | ~np.all(defined, axis=0),
            )
        for name in definition.givens:
            inside = within(name, values[name], definition.variables)
            yield f"the given {name} is out of its bounds", _every_entry(inside)
        solved = np.ones(1, dtype=bool)
        for block in definition.plan:
            found = np.all([_every_entry(np.isfinite(values[name])) for name in block.unknowns], axis=0)
            yield f"{', '.join(block.unknowns)} has no single physical root", found | ~solved
            solved = solved & found
        for relation in definition.relations:
            for condition in relation.valid:
                limit = Printer(symbol).formula(condition).plain
                yield (
                    f"{relation.title['en'] or 'a relation'} needs {limit}",
                    holds(condition, values) | ~solved,
                )
        for name, ask in definition.asks.items():
            if ask.options:
                known_option = _every_entry(np.isin(values[name], np.arange(len(ask.options)) + 1))
                yield f"{name} is not the number of one of its options", known_option | ~solved

    def _fairness(self, values: Values, count: int) -> Iterator[tuple[str, Any]]:
        definition = self.definition
        known = {name: values[name] for name in (*definition.givens, *definition.constants)}
        by_hand = hand_results(definition.graph.plan, definition.variables, known, count)
        for name, ask in definition.asks.items():
            exact = ask.unit.from_si(np.tile(values[name], HANDS))
            allowed = ask.tolerance.width(exact) + SLACK * np.abs(exact)
            close = _every_entry(np.abs(ask.unit.from_si(by_hand[name]) - exact) <= allowed)
            cause = f"a hand calculation to four figures misses the tolerance of {name}"
            yield cause, close.reshape(HANDS, count).all(axis=0)

    def attempt(self, uniforms: Array) -> Trial:
        count = uniforms.shape[1]
        with self.definition.document.at("relations"), np.errstate(all="ignore"):
            figures, rows, known = self._givens(uniforms)
            values = Solver(self.definition.variables).run(self.definition.plan, known, count)
            trial = Trial(figures, rows, np.ones(count, dtype=bool))
            for cause, passed in self._tests(values):
                trial.failures[cause] += count - int(np.broadcast_to(passed, count).sum())
                trial.accepted &= passed
            if len(kept := np.flatnonzero(trial.accepted)):
                for cause, passed in self._fairness(columns(values, kept), len(kept)):
                    trial.failures[cause] += int((~passed).sum())
                    trial.accepted[kept] &= passed
        return trial

    def _round(
        self, keys: Sequence[Key], use: int, start: int, count: int
    ) -> tuple[dict[Key, Draw], Counter[str]]:
        trial = self.attempt(np.hstack([self.uniforms(*key, use, start, count) for key in keys]))
        names = list(self.definition.spec.given)
        return {
            key: trial.draw(index * count + int(accepted.argmax()), names)
            for index, (key, accepted) in enumerate(zip(keys, trial.accepted.reshape(-1, count), strict=True))
            if accepted.any()
        }, trial.failures

    def draw(self, seed: str, students: Sequence[str], use: int) -> list[Draw]:
        return self.draw_each([(seed, student) for student in students], use)

    def draw_each(self, keys: Sequence[Key], use: int) -> list[Draw]:
        """The first acceptable attempt for each pair of a seed and a student."""
        drawn: dict[Key, Draw] = {}
        start = 0
        for count in _SHARED_ROUNDS:
            waiting = [key for key in dict.fromkeys(keys) if key not in drawn]
            for first in range(0, len(waiting), _BATCH // count):
                found, _ = self._round(waiting[first : first + _BATCH // count], use, start, count)
                drawn |= found
                if not found and count > 8:
                    drawn[waiting[first]] = self._persist(waiting[first], use, start + count)
            start += count
        return [drawn.get(key) or self._persist(key, use, start) for key in keys]

    def _persist(self, key: Key, use: int, start: int) -> Draw:
        failures: Counter[str] = Counter()
        for first in range(start, MAX_ATTEMPTS, _BATCH // 2):
            found, failed = self._round([key], use, first, min(_BATCH // 2, MAX_ATTEMPTS - first))
            if found:
                return found[key]
            failures += failed
        cause, times = failures.most_common(1)[0]
        fixed = f" with {', '.join(self.fixed)} fixed" if self.fixed else ""
        raise DrawError(
            f"{self.definition.document.name}: no acceptable numbers in {MAX_ATTEMPTS} draws{fixed}: "
            f"{cause} in {times / (MAX_ATTEMPTS - start):.0%} of them. Change the givens or that condition."
        )
