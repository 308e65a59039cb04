"""Finding givens from results, checked by running the problem forwards.

Rearranged equations alone can miss a second root, or give a number for a given that cancels out or that
only decides a rounding.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, partial

import numpy as np

from probgen.content import Amount, Line, Prose, Text
from probgen.errors import SolveError
from probgen.graph.blocks import Assignment, Block
from probgen.graph.compiling import holds
from probgen.graph.expression import name as name_node
from probgen.graph.functions import Array, Values
from probgen.graph.planning import Plan, leading_to
from probgen.graph.relations import Item, Relation, Variables
from probgen.graph.roots import newton, scan
from probgen.graph.solving import Solver, spread
from probgen.graph.substituting import amount
from probgen.problems.definition import Definition
from probgen.problems.drawing import Drawer
from probgen.problems.sheet import inputs

# Roots are sought this many times above and below a given's own range.
_REACH = 30
_QUADRANT = np.pi / 2
_STARTS = 12


def needed_givens(plan: Plan) -> frozenset[str]:
    return inputs(plan).difference(*(block.unknowns for block in plan))


@dataclass(frozen=True)
class Reversal:
    """`results` are the supplied symbols that the template works out; `missing` the givens that they need."""

    definition: Definition
    known: Values

    @cached_property
    def results(self) -> list[str]:
        return [name for block in self.definition.plan for name in block.unknowns if name in self.known]

    @cached_property
    def _plan(self) -> Plan:
        return leading_to(self.definition.plan, self.results)

    @cached_property
    def missing(self) -> list[str]:
        return sorted(needed_givens(self._plan) - self.known.keys())

    @cached_property
    def _typical(self) -> Values:
        return Drawer(self.definition, "", {}).typical()

    @cached_property
    def has_lists(self) -> bool:
        usual = {name for name, value in self._typical.items() if value.ndim == 2}
        supplied = {name for name, value in self.known.items() if value.ndim == 2}
        return bool(supplied - usual or usual & set(self.missing))

    def _shown(self, name: str, value: float) -> str:
        variable = self.definition.variables[name]
        return amount(value, variable.unit, variable.symbol).plain

    def _forward(self, trials: Values, others: Values | None = None) -> Values:
        count = len(next(iter(trials.values())))
        start = {name: spread(value, count) for name, value in (others or self.known).items()} | trials
        return Solver(self.definition.variables).run(self._plan, start, count)

    def typical_values(self) -> Values:
        """The problem run forwards, with ordinary values for the missing givens."""
        return self._forward({name: self._typical[name][:1] for name in self.missing})

    def _alike(self, values: Values) -> bool:
        """Whether the results are the same in all the trials that have any."""
        rows = np.vstack([values[name] for name in self.results])
        rows = rows[:, np.isfinite(rows).all(axis=0)]
        return rows.shape[1] > 1 and bool(np.allclose(rows, rows[:, :1], rtol=1e-11, atol=0))

    def _small(self, name: str) -> float:
        """A size to measure by, for a value at or near zero."""
        return float(np.nanmax(np.abs(self._typical[name]))) / 100 or 1.0

    def _check_matters(self, name: str, others: Values, near: Sequence[float]) -> None:
        """Refuse a given that can move from one of these values and leave the results as they are."""
        for value in near:
            for nudge in np.array([-1e-3, 1e-3]) * max(abs(value), self._small(name)):
                if self._alike(self._forward({name: np.array([value, value + nudge])}, others)):
                    raise self._not_fixed(name)

    def _not_fixed(self, names: str) -> SolveError:
        return SolveError(
            f"too little data to determine {names}: more than one value gives the same "
            f"{', '.join(self.results)}. Give another result instead."
        )

    def check(self, values: Values) -> None:
        """Refuse found givens that are of the wrong shape, or that the results do not fix."""
        found = [name for name in self.missing if name in values]
        if any(values[name].ndim != self._typical[name].ndim for name in found):
            raise self.through_lists()
        for name in found if found == self.missing else ():
            if values[name].ndim == 1:
                self._check_matters(name, values, [float(values[name][0]) or float(self._typical[name][0])])

    def through_lists(self) -> SolveError:
        return SolveError(
            f"{', '.join(self.missing)} cannot be found from {', '.join(self.results)}: "
            "to work backwards here, give and find single numbers, not lists."
        )

    def _window(self, name: str) -> tuple[float, float]:
        variable, typical = self.definition.variables[name], self._typical[name]
        least, most = float(np.nanmin(typical)), float(np.nanmax(typical))
        if variable.unit and variable.unit.is_angle:
            low, high = np.floor(least / _QUADRANT) * _QUADRANT, np.ceil(most / _QUADRANT) * _QUADRANT
        else:
            high = _REACH * (max(abs(least), abs(most)) or 1)
            low = least / _REACH if least >= 0 else -high
        return max(low, variable.low), min(high, variable.high)

    def _scanned(self, hint: Values) -> Array:
        """Candidates for the one missing given, as a row."""
        (name,), (result,) = self.missing, self.results
        typical, (low, high) = self._typical[name], self._window(name)
        marks = np.linspace(np.nanmin(typical), np.nanmax(typical), 30) * np.linspace(0.99, 1.01, 30)
        if self._alike(self._forward({name: marks})):
            self._check_matters(name, self.known, marks[::10].tolist())
        marks = np.concatenate([marks, *hint.values()])

        def gap(trials: Array, _: object) -> Array:
            return self._forward({name: trials})[result] - self.known[result] if len(trials) else trials

        return np.concatenate([*(scan(gap, low, high, marks[:, None]) if low < high else ()), marks])[None]

    def _results_of(self, trials: Array) -> Array:
        values = self._forward(dict(zip(self.missing, trials, strict=True)))
        return np.stack([spread(values[name], trials.shape[1]) for name in self.results])

    def _check_together(self, root: Array) -> None:
        """Refuse givens that can move together and leave the results as they are."""
        for name, value in zip(self.missing, root, strict=True):
            others = self.known | dict(zip(self.missing, root[:, None], strict=True))
            self._check_matters(name, others, [float(value)])
        steps = 1e-5 * np.diag(np.maximum(np.abs(root), [self._small(name) for name in self.missing]))
        slopes = self._results_of(root[:, None] + steps) - self._results_of(root[:, None] - steps)
        slopes /= np.abs(slopes).max(axis=1, keepdims=True) + 1e-300
        if len(root) > 1 and np.isfinite(slopes).all() and np.linalg.matrix_rank(slopes, 1e-6) < len(root):
            raise self._not_fixed(", ".join(self.missing))

    def likely_root(self, hint: Values) -> Values | None:
        """The missing givens, from as many results; None if no likely values give those.

        `hint` is what the rearranged equations gave, if anything.
        """
        targets = np.stack([self.known[name] for name in self.results])
        starts = np.stack([self._typical[name][:_STARTS] for name in self.missing])
        if len(self.missing) == 1:
            roots = self._scanned(hint)
        else:
            starts = np.hstack([starts, np.stack([hint[name] for name in self.missing])]) if hint else starts
            roots = newton(lambda trials: self._results_of(trials) - targets, starts)
        size = np.where(targets == 0, np.abs(np.nan_to_num(self._results_of(starts))).max(), np.abs(targets))
        low, high = np.array([self._window(name) for name in self.missing]).T[..., None]
        fits = (np.abs(self._results_of(roots) - targets) <= 1e-9 * size) & (low <= roots) & (roots <= high)
        if not (roots := roots[:, fits.all(axis=0)]).size:
            return None
        roots = self._distinct(self._valid(roots))
        for root in roots[:3]:
            self._check_together(root)
        if len(roots) > 1:
            listed = " and ".join(", ".join(map(self._shown, self.missing, root)) for root in roots[:8])
            names = ", ".join(self.missing)
            raise SolveError(f"several roots for {names}: {listed}. To choose one, give it `min` or `max`.")
        return dict(zip(self.missing, roots[0][:, None], strict=True))

    def _valid(self, roots: Array) -> Array:
        """Those within every law's range, if any is."""
        values = self._forward(dict(zip(self.missing, roots, strict=True)))
        valid = np.ones(roots.shape[1], dtype=bool)
        for condition in (c for block in self._plan for relation in block.relations for c in relation.valid):
            valid &= holds(condition, values) if condition.names <= values.keys() else True
        return roots[:, valid] if valid.any() else roots

    def _distinct(self, roots: Array) -> Array:
        """A row for each root."""
        rows = roots.T[np.argsort(roots[0])]
        scale = np.maximum(np.abs(rows), [self._small(name) for name in self.missing])
        return np.asarray(rows[(np.abs(np.diff(rows, axis=0, prepend=-np.inf)) > 1e-5 * scale).any(axis=1)])

    def by_trial(self, set_aside: Values) -> Plan:
        """The forward steps, then one for each given in them, to say where it came from."""
        steps = map(partial(_trial_block, set_aside), self.missing, self.results)
        return (*self.definition.plan, *steps)


def _trial_block(set_aside: Values, name: str, result: str) -> Block:
    def working(values: Values, variables: Variables) -> tuple[Item, ...]:
        def shown(each: str, source: Values) -> Amount:
            return amount(float(source[each][0]), variables[each].unit, variables[each].symbol)

        reached = shown(result, values)
        items: list[Item] = [
            Prose(
                ("Values were tried in the steps above until ", reached, ". The one shown there is:"),
                ("جُرّبت قيم في الخطوات السابقة حتى تحقق ", reached, "، والقيمة المستعملة فيها هي:"),
            ),
            Line((), (shown(name, values),), True),
        ]
        if name in set_aside and not np.allclose(set_aside[name], values[name], rtol=1e-4, atol=0):
            other = shown(name, set_aside)
            items.append(
                Prose(
                    ("The equations also allow ", other, ", which is far from this problem's range."),
                    ("وتقبل المعادلات أيضاً ", other, "، وهي قيمة بعيدة عن مجال هذه المسألة."),
                )
            )
        return tuple(items)

    title = Text("Trial and error", "الحل بالتجريب")
    relation = Relation(name_node(name), name_node(result), title, working=working)
    return Block((Assignment(relation, name, (relation.right,)),))
