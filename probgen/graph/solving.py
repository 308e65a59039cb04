"""Running a plan on a batch of draws. A draw without exactly one physical root gets NaN."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import reduce
from typing import Any

import numpy as np

from probgen.errors import SolveError
from probgen.graph.blocks import Block
from probgen.graph.compiling import evaluate
from probgen.graph.expression import constant
from probgen.graph.functions import SLACK, TRIGONOMETRIC, Array, Values
from probgen.graph.planning import Plan
from probgen.graph.relations import Relation, Variables
from probgen.graph.roots import newton, scan
from probgen.graph.substituting import amount

_STARTS = (0.03, 1.0, 30.0)


def columns(values: Mapping[str, Array], draws: Any) -> Values:
    return {name: value[..., draws] for name, value in values.items()}


def spread(value: Array, count: int) -> Array:
    return value if value.shape[-1] == count else np.broadcast_to(value, (*value.shape[:-1], count))


def satisfied(relation: Relation, values: Values) -> Any:
    return np.abs(evaluate(relation.residual, values)) <= 1e-7 * evaluate(relation.scale, values)


def run_chain(block: Block, values: Values, trials: Any) -> Values:
    """All the block's symbols for these trial values, by the first branch of each assignment."""
    found = {**values, **dict(zip(block.trials, trials, strict=True))}
    for link in block.chain:
        found[link.name] = evaluate(link.branches[0], found)
    return found


def within(name: str, value: Array, variables: Variables) -> Any:
    low, high = variables[name].low, variables[name].high
    return (value >= low - SLACK * abs(low) - 1e-14) & (value <= high + SLACK * abs(high))


@dataclass(frozen=True)
class Roots:
    """`physical[k]` tells, for each draw, whether `candidates[k]` stands; `real` ignores the bounds."""

    candidates: list[Values]
    real: Any
    physical: Any

    def chosen(self, name: str) -> Array:
        value = np.full(1, np.nan)
        for candidate, stands in zip(self.candidates, self.physical, strict=True):
            value = np.where(stands, candidate[name], value)
        return np.where(self.physical.sum(axis=0) == 1, value, np.nan)


@dataclass(frozen=True)
class Solver:
    """A lenient solver follows a wrong method wherever it leads: bounds only choose among its roots."""

    variables: Variables
    lenient: bool = False

    def run(self, plan: Plan, known: Values, count: int) -> Values:
        values = dict(known)
        for block in plan:
            values |= self.solve(block, values, count)
        return values

    def solve(self, block: Block, values: Values, count: int) -> Values:
        inputs = {name: values[name] for name in sorted(block.inputs)}
        with np.errstate(all="ignore"):
            if block.trials and (entries := self._by_entry(block, inputs, count)):
                return {name: np.stack([entry[name] for entry in entries]) for name in block.unknowns}
            if not block.trials and (link := block.chain[0]).as_written:
                value = evaluate(link.branches[0], inputs)
                usable = np.isfinite(value) & (self.lenient or within(link.name, value, self.variables))
                return {link.name: spread(np.where(usable, value, np.nan), count)}
            roots = self.roots(block, inputs, count)
            return {name: spread(roots.chosen(name), count) for name in block.unknowns}

    def _by_entry(self, block: Block, inputs: Values, count: int) -> list[Values]:
        """Where the unknown of an implicit relation is a list, each entry is solved apart."""
        probe = run_chain(block, inputs, np.ones((len(block.trials), count)))
        length = max(len(r) if (r := evaluate(c.residual, probe)).ndim == 2 else 0 for c in block.checks)
        entrywise = frozenset().union(*(r.entrywise for r in block.relations))
        lists = [name for name in entrywise & block.inputs if inputs[name].ndim == 2]
        if length and (not lists or any(len(inputs[name]) != length for name in lists)):
            raise SolveError(f"the relations for {', '.join(block.unknowns)} mix lists and single numbers.")
        return [self.solve(block, inputs | {n: inputs[n][i] for n in lists}, count) for i in range(length)]

    def roots(self, block: Block, inputs: Values, count: int) -> Roots:
        if not block.trials:
            link = block.chain[0]
            return self._judge(
                block, [inputs | {link.name: evaluate(b, inputs)} for b in link.branches], count
            )
        if len(block.trials) > 1:
            trials = [self._newton(block, inputs, count, start) for start in _STARTS]
            return self._judge(block, [run_chain(block, inputs, trial) for trial in trials], count)
        found = [spread(root, count) for root in block.closed_form.roots(inputs)] if block.closed_form else []
        if found:
            roots = self._judge(block, [run_chain(block, inputs, [root]) for root in found], count)
            if roots.real.any(axis=0).all() or not _has_fractional_power(block):
                return roots
        found += self._scan(block, inputs, count)
        return self._judge(block, [run_chain(block, inputs, [root]) for root in found], count)

    def _scan(self, block: Block, inputs: Values, count: int) -> list[Array]:
        def residual(trial: Array, draws: Any) -> Array:
            values = run_chain(block, columns(inputs, draws), [trial])
            return spread(evaluate(block.checks[0].residual, values), len(trial))

        variable = self.variables[block.trials[0]]
        landmarks = np.concatenate([np.zeros((0, count)), *map(np.atleast_2d, inputs.values())])
        low, high = variable.low, variable.high
        if (
            variable.unit
            and variable.unit.is_angle
            and any(_turns(r, block.trials[0]) for r in block.relations)
        ):
            low, high = (-np.pi if low == -np.inf else low), (2 * np.pi if high == np.inf else high)
        return scan(residual, low, high, landmarks[:200])

    def _newton(self, block: Block, inputs: Values, count: int, start: float) -> Array:
        def residuals(trials: Array) -> Array:
            values = run_chain(block, inputs, trials)
            return np.stack([spread(evaluate(check.residual, values), count) for check in block.checks])

        first = [
            np.clip(start, v.low, v.high) if v.guess is None else v.guess
            for v in (self.variables[name] for name in block.trials)
        ]
        return newton(residuals, np.outer(first, np.ones(count)))

    def _judge(self, block: Block, candidates: list[Values], count: int) -> Roots:
        leads = np.stack(np.broadcast_arrays(*(spread(c[block.unknowns[0]], count) for c in candidates)))

        def each(tests: Any) -> Any:
            def one(candidate: Values) -> Any:
                masks = (m.all(axis=0) if m.ndim == leads.ndim else m for m in tests(candidate))
                return reduce(np.logical_and, masks, np.ones(leads.shape[1:], dtype=bool))

            return np.stack([one(candidate) for candidate in candidates])

        def preferring(standing: Any, wish: Any) -> Any:
            return np.where((standing & wish).any(axis=0), standing & wish, standing)

        real = each(lambda c: [np.isfinite(c[name]) for name in block.unknowns])
        real &= each(lambda c: [satisfied(relation, c) for relation in block.relations])
        for later in range(1, len(leads)):
            twins = np.abs(leads[:later] - leads[later]) <= 1e-6 * np.abs(leads[later])
            real[later] &= ~(real[:later] & twins).any(axis=0)
        bounded = each(lambda c: [within(name, c[name], self.variables) for name in block.unknowns])
        standing = preferring(real, bounded) if self.lenient else real & bounded
        if (standing.sum(axis=0) > 1).any():
            valid = [
                v for relation in block.relations for v in relation.valid if v.names <= set(candidates[0])
            ]
            standing = preferring(standing, each(lambda c: [evaluate(v, c) > 0 for v in valid]))
            unsigned = [name for name in block.unknowns if self.variables[name].low == -np.inf]
            standing = preferring(standing, each(lambda c: [c[name] >= 0 for name in unsigned]))
            standing = _by_rule(block, leads, standing)
        return Roots(candidates, real, standing)

    def solve_or_explain(self, block: Block, values: Values) -> Values:
        """Solve one draw, or say why it has no single answer."""
        found = self.solve(block, values, 1)
        if all(np.isfinite(value).all() for value in found.values()):
            return found
        names = ", ".join(block.unknowns)
        if any(value.ndim == 2 for value in found.values()):
            raise SolveError(f"no single physical root for every entry of {names} with these data.")
        with np.errstate(all="ignore"):
            roots = replace(self, lenient=False).roots(block, {n: values[n] for n in block.inputs}, 1)
        several = roots.physical.sum() > 1
        lead, unit = block.unknowns[0], self.variables[block.unknowns[0]].unit
        listed = " and ".join(
            amount(float(c[lead][0]), unit, self.variables[lead].symbol).plain
            for c, shown in zip(roots.candidates, roots.physical if several else roots.real, strict=True)
            if shown[0]
        )
        if several:
            raise SolveError(
                f"several roots for {names}: {listed}. To choose one, give it `min` or `max`, "
                "or give its relation `root: largest` or `smallest`."
            )
        raise SolveError(
            f"no physical root for {names} with these data"
            + (f": the equations give only {listed}, which is out of bounds." if listed else ".")
        )


def _has_fractional_power(block: Block) -> bool:
    """If so, the closed form took signs for granted and may have missed the root."""
    return any(
        node.op == "sqrt" or (node.op == "^" and (constant(node.args[1]) or 0.5) % 1)
        for side in block.reduced or ()
        for node in side.walk()
        if block.trials[0] in node.names
    )


def _turns(relation: Relation, name: str) -> bool:
    """Whether the symbol is inside a sine or the like, where its roots repeat for ever."""
    return any(node.op in TRIGONOMETRIC and name in node.names for node in relation.residual.walk())


def _by_rule(block: Block, leads: Array, standing: Any) -> Any:
    rules = {relation.root for relation in block.relations} - {"only"}
    if rules:
        rank = -leads if "largest" in rules else leads
    elif not block.trials and _turns(block.relations[0], block.unknowns[0]):
        rank = np.cumsum(np.ones_like(leads), axis=0)
    else:
        return standing
    rank = np.where(standing, rank, np.inf)
    return standing & (rank == rank.min(axis=0))
