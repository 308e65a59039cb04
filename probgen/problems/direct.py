"""Solving a template for data that a user supplies, in whatever direction the relations allow."""

import numbers
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from probgen.errors import InputError, SolveError, suggestion
from probgen.graph.compiling import evaluate
from probgen.graph.functions import Values
from probgen.graph.planning import Overdetermined, Plan, Undetermined, leading_to, plan
from probgen.graph.solving import Solver, within
from probgen.marking.reading import read_quantity
from probgen.problems.batch import Batch, known_values
from probgen.problems.definition import Definition
from probgen.problems.drawing import Draw
from probgen.problems.givens import tidy
from probgen.problems.reversing import Reversal, needed_givens
from probgen.problems.schema import MAX_ENTRIES
from probgen.units import Unit, unit

_AGREEMENT = 5e-3


def _figure(value: Any, own: Unit) -> Any:
    if isinstance(value, str):
        if value.strip().startswith("[") and "]" in value:
            entries, _, spelling = value.strip()[1:].partition("]")
            return [
                _figure(f"{entry} {spelling}", own) for entry in entries.split(";" if ";" in entries else ",")
            ]
        return read_quantity(value, own)
    if hasattr(value, "magnitude") and hasattr(value, "units"):
        return np.asarray(own.magnitude(value), dtype=float).tolist()
    if isinstance(value, list | tuple) or (isinstance(value, np.ndarray) and value.ndim):
        return [_figure(entry, own) for entry in value[: MAX_ENTRIES + 1]]
    if isinstance(value, bool) or not isinstance(value, numbers.Number | np.ndarray):
        raise InputError(f"{value!r:.40} is not a number.")
    return float(value)  # type: ignore[arg-type]


def read_figure(definition: Definition, name: str, value: Any) -> Any:
    """A number, a text, a quantity or a list of them, as figures in the symbol's declared unit."""
    own = definition.variables[name].unit or unit("")
    try:
        figures = tidy(np.array(_figure(value, own), dtype=float))
    except InputError as error:
        raise InputError(f"{name}: {error}") from None
    except (TypeError, ValueError, OverflowError, RecursionError):
        raise InputError(f"{name}: this is neither a number nor a list of numbers.") from None
    if figures.ndim > 1 or not 0 < figures.size <= MAX_ENTRIES or not np.isfinite(figures).all():
        raise InputError(f"{name}: a finite number is needed, or a list of at most {MAX_ENTRIES}.")
    if not within(name, own.to_si(figures), definition.variables).all():
        variable = definition.variables[name]
        below = np.min(own.to_si(figures)) < variable.low
        limit = f"{own.from_si(variable.low if below else variable.high):g} {own.printed}".strip()
        raise InputError(f"{name} cannot be {'below' if below else 'above'} {limit}.")
    return figures.tolist()


def _run(definition: Definition, blocks: Plan, known: Values) -> Values:
    values, solver = dict(known), Solver(definition.variables)
    for block in blocks:
        values |= solver.solve_or_explain(block, values)
    return values


def _run_backwards(
    definition: Definition, blocks: Plan, known: Values, wanted: Sequence[str]
) -> tuple[Plan, Values]:
    """The steps that find givens from results, and their values."""
    reversal, values, failure = Reversal(definition, known), {}, None
    try:
        values = _run(definition, leading_to(blocks, wanted), known)
    except SolveError as error:
        failure = error
    seeks_a_given = not set(reversal.missing).isdisjoint(wanted)
    if seeks_a_given and failure and reversal.has_lists:
        raise reversal.through_lists()
    if seeks_a_given and len(reversal.missing) == len(reversal.results) and not reversal.has_lists:
        is_whole = all(name in values and values[name].ndim == 1 for name in reversal.missing)
        hint = {name: values[name] for name in reversal.missing if is_whole}
        with np.errstate(all="ignore"):
            root = reversal.likely_root(hint)
        if root and not all(hint and np.allclose(hint[n], root[n], rtol=1e-4, atol=0) for n in root):
            forward = leading_to(definition.plan, [*wanted, *reversal.results])
            if needed_givens(forward) <= {*known, *root}:
                return reversal.by_trial(hint), _run(definition, forward, known | root)
        if failure and any(value.ndim == 2 for value in reversal.typical_values().values()):
            raise SolveError(f"no physical root for {', '.join(reversal.missing)} with these data.")
    if failure:
        raise failure
    reversal.check(values)
    return blocks, values


def _too_much(definition: Definition, error: Overdetermined, known: Values) -> SolveError:
    supplied = ", ".join(name for name in error.names if name in known and name not in definition.constants)
    rest = [relation for relation in error.relations if relation not in error.spare]
    try:
        values = _run(definition, plan(rest, definition.variables, known, error.names), known)
        gaps = [
            np.abs(evaluate(r.residual, values)) <= _AGREEMENT * evaluate(r.scale, values)
            for r in error.spare
        ]
        agree = all(gap.all() for gap in gaps)
    except SolveError:
        agree = False
    if agree:
        return SolveError(f"too much data: one of {supplied} follows from the others. Leave it out.")
    return SolveError(f"contradictory data: {supplied} cannot all hold, and are too many. Leave one out.")


def _too_little(
    definition: Definition, error: Undetermined, known: Values, wanted: Sequence[str]
) -> SolveError:
    sought = [name for name in wanted if name in error.names]
    open_givens = [
        n for n in definition.spec.given if n not in known and n not in sought and n in error.helpful
    ]
    others = [name for name in definition.asks if name in error.helpful and name not in sought]
    choices = open_givens if len(open_givens) >= error.missing else [*open_givens, *others]
    advice = (
        f"Give {'' if len(choices) == error.missing else f'{error.missing} of '}{', '.join(choices)} too."
    )
    return SolveError(
        f"too little data to determine {', '.join(sought)}. {advice if choices else ''}".strip()
    )


def solve(definition: Definition, given: Mapping[str, Any], find: Sequence[str]) -> tuple[Batch, list[str]]:
    """The solved values, and the names of the answers."""
    names = definition.variables.keys() - definition.spec.draw.keys()
    for name in (*given, *find):
        if name not in names:
            raise InputError(f"'{name}' is not a symbol of this template.{suggestion(str(name), names)}")
        if name in given and name in find:
            raise InputError(f"'{name}' is both given and to be found.")
    figures = {
        name: spec.value
        for name, spec in definition.spec.given.items()
        if spec.value is not None and name not in find
    } | {name: read_figure(definition, name, value) for name, value in given.items()}
    draw = Draw(figures)
    known = {name: value for name, value in known_values(definition, [draw]).items() if name not in find}
    forward = not find and figures.keys() - definition.constants.keys() == definition.spec.given.keys()
    wanted = list(dict.fromkeys(find)) or [
        name for name in (*definition.asks, *definition.spec.given) if name not in known
    ]
    wanted = [name for name in wanted if name in find or any(name in r.names for r in definition.relations)]
    try:
        blocks = (
            definition.graph.plan
            if forward
            else plan(definition.relations, definition.variables, known, wanted)
        )
    except Overdetermined as error:
        raise _too_much(definition, error, known) from None
    except Undetermined as error:
        asked = list(find) or [name for name in wanted if name in definition.asks and name in error.names]
        raise _too_little(definition, error, known, asked or wanted) from None
    if forward:
        values = _run(definition, leading_to(blocks, wanted), known)
    else:
        blocks, values = _run_backwards(definition, blocks, known, wanted)
    batch = Batch(definition, [draw], None if forward else blocks)
    if not forward:
        batch.values = values
    return batch, [
        *(name for name in definition.asks if name in values.keys() - known.keys() - set(wanted)),
        *wanted,
    ]
