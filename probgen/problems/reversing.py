"""Finding givens from results, checked by running the problem forwards.

Rearranged equations alone can miss a second root, or give a number for a given that cancels out or that
only decides a rounding.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from probgen.content import Line, Prose, Text
from probgen.errors import SolveError
from probgen.graph.blocks import Assignment, Block
from probgen.graph.compiling import holds
from probgen.graph.expression import name as name_node
from probgen.graph.functions import Array, Values
from probgen.graph.planning import Plan, leading_to
from probgen.graph.relations import Item, Relation, Variables
from probgen.graph.roots import scan
from probgen.graph.solving import Solver, spread
from probgen.graph.substituting import amount
from probgen.problems.definition import Definition
from probgen.problems.drawing import Drawer
from probgen.problems.sheet import inputs

# Roots are sought this many times above and below a given's own range.
_REACH = 30
_QUADRANT = np.pi / 2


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
        supplied = (self.known[name] for name in self.results)
        return any(value.ndim == 2 for value in (*supplied, *(self._typical[name] for name in self.missing)))

    def _shown(self, name: str, value: float) -> str:
        variable = self.definition.variables[name]
        return amount(value, variable.unit, variable.symbol).plain

    def _forward(self, name: str, trials: Array, others: Values) -> Values:
        start = {other: spread(value, len(trials)) for other, value in others.items()} | {name: trials}
        return Solver(self.definition.variables).run(self._plan, start, len(trials))

    def typical_values(self) -> Values:
        """The problem run forwards, with one ordinary value for the one missing given."""
        return self._forward(self.missing[0], self._typical[self.missing[0]][:1], self.known)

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
                if self._alike(self._forward(name, np.array([value, value + nudge]), others)):
                    raise SolveError(
                        f"too little data to determine {name}: more than one value of it gives the same "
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
            "to work backwards here, give one single result and find one single number."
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

    def single_root(self, hint: Values) -> Array | None:
        """The one missing given, from the one result; None if no likely value gives it.

        `hint` is what the rearranged equations gave, if anything.
        """
        (name,), (result,) = self.missing, self.results
        target, (low, high) = float(self.known[result][0]), self._window(name)

        def gap(trials: Array, _: object = None) -> Array:
            return self._forward(name, trials, self.known)[result] - target if len(trials) else trials

        typical = self._typical[name]
        marks = np.concatenate([np.linspace(np.nanmin(typical), np.nanmax(typical), 30), *hint.values()])
        sample = self._forward(name, marks[:30] * np.linspace(0.99, 1.01, 30), self.known)
        if self._alike(sample):
            self._check_matters(name, self.known, marks[:30:10].tolist())
        roots = np.concatenate([*scan(gap, low, high, marks[:, None]), marks]) if low < high else marks[:0]
        size = abs(target) or float(np.nanmax(np.abs(sample[result]), initial=0))
        roots = np.sort(roots[(np.abs(gap(roots)) <= 1e-9 * size) & (low <= roots) & (roots <= high)])
        if not len(roots):
            return None
        values = self._forward(name, roots, self.known)
        valid = np.ones(len(roots), dtype=bool)
        for condition in (c for block in self._plan for relation in block.relations for c in relation.valid):
            valid &= holds(condition, values) if condition.names <= values.keys() else True
        roots = roots[valid] if valid.any() else roots
        roots = roots[np.diff(roots, prepend=-np.inf) > 1e-5 * np.maximum(np.abs(roots), self._small(name))]
        self._check_matters(name, self.known, roots[:3].tolist())
        if len(roots) > 1:
            listed = " and ".join(self._shown(name, root) for root in roots[:8])
            raise SolveError(f"several roots for {name}: {listed}. To choose one, give it `min` or `max`.")
        return np.asarray(roots, dtype=float)

    def by_trial(self, set_aside: Values) -> Plan:
        """The forward steps, then one that says where the given in them came from."""
        (name,), (result,) = self.missing, self.results

        def working(values: Values, variables: Variables) -> tuple[Item, ...]:
            found, reached = (
                amount(float(values[each][0]), variables[each].unit, variables[each].symbol)
                for each in (name, result)
            )
            words = Prose(
                ("Values were tried in the steps above until ", reached, ". The one shown there is:"),
                ("جُرّبت قيم في الخطوات السابقة حتى تحقق ", reached, "، والقيمة المستعملة فيها هي:"),
            )
            items: list[Item] = [words, Line((), (found,), True)]
            for value in set_aside.values():
                other = amount(float(value[0]), variables[name].unit, variables[name].symbol)
                items.append(
                    Prose(
                        ("The equations also allow ", other, ", which is far from this problem's range."),
                        ("وتقبل المعادلات أيضاً ", other, "، وهي قيمة بعيدة عن مجال هذه المسألة."),
                    )
                )
            return tuple(items)

        title = Text("Trial and error", "الحل بالتجريب")
        relation = Relation(name_node(name), name_node(result), title, working=working)
        return (*self.definition.plan, Block((Assignment(relation, name, (relation.right,)),)))
