"""Trying a template on its examples and on many seeds."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field

import numpy as np

from probgen.content import Amount
from probgen.errors import ProbgenError
from probgen.graph.compiling import evaluate
from probgen.graph.functions import Values
from probgen.graph.planning import leading_to
from probgen.graph.relations import RUNNING, Rate
from probgen.graph.solving import columns
from probgen.notation import format_number
from probgen.problems import direct
from probgen.problems.batch import Batch
from probgen.problems.drawing import Trial
from probgen.problems.pitfalls import pitfalls
from probgen.problems.schema import ExampleSpec
from probgen.problems.sheet import inputs
from probgen.problems.shipped import template_files
from probgen.problems.soundness import dimension_faults, sheet_faults
from probgen.problems.template import Template

SEED = "1"
EXAMPLE_TOLERANCE = 2e-3
RARELY = 0.01
_CANDIDATES = 600
_EXPLAINED = 5


@dataclass
class Report:
    """`accepted` is the share of draws kept; `distinct` an estimate; `ranges` each answer's extremes."""

    name: str
    faults: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    accepted: float = 0.0
    distinct: int = 0
    ranges: dict[str, tuple[Amount, Amount]] = field(default_factory=dict)


def _example_faults(template: Template, example: ExampleSpec) -> Iterator[str]:
    forward = example.expect.keys() <= template.definition.asks.keys() and example.given.keys() <= set(
        template.givens
    )
    batch, _ = direct.solve(template.definition, example.given, [] if forward else list(example.expect))
    for name, expected in example.expect.items():
        unit = template.definition.variables[name].unit
        found = (unit.from_si(batch.values[name]) if unit else batch.values[name])[..., 0]
        # An expected figure may be off by half a unit in its own last decimal, up to the usual tolerance.
        places = np.array(
            [len(f"{value:.10f}".rstrip("0").partition(".")[2]) for value in np.ravel(expected)]
        )
        allowed = (
            np.clip(0.5 * 10.0**-places, EXAMPLE_TOLERANCE * np.abs(expected), 0.02 * np.abs(expected))
            + 1e-12
        )
        if found.shape != np.shape(expected) or (np.abs(found - expected) > allowed).any():
            got = ", ".join(format_number(value, 5) for value in found.ravel())
            yield f"{name} comes out as {got} {unit.printed if unit else ''}".strip() + f", not {expected}."


def _check_examples(template: Template, report: Report) -> None:
    for index, example in enumerate(template.definition.spec.examples):
        where = template.definition.document.where("examples", index)
        try:
            report.faults += (f"{where}: {fault}" for fault in _example_faults(template, example))
        except ProbgenError as error:
            report.faults.append(f"{where}: {error}")


def _why_rootless(template: Template, trial: Trial) -> str:
    if "root" in trial.failures.most_common(1)[0][0]:
        try:
            direct.solve(template.definition, trial.draw(0, template.givens).figures, [])
        except ProbgenError as error:
            return f" In the first draw: {error}"
    return ""


def _check_acceptance(template: Template, report: Report) -> None:
    definition, drawer = template.definition, template.drawer
    trial = drawer.attempt(drawer.uniforms(SEED, "", 0, 0, _CANDIDATES))
    report.accepted = float(trial.accepted.mean())
    if report.accepted < RARELY:
        cause, times = trial.failures.most_common(1)[0]
        index = next(
            (i for i, r in enumerate(definition.requirements) if f"`require: {r.text}`" in cause), None
        )
        where = definition.document.where(*(() if index is None else ("require", index)))
        report.faults.append(
            f"{where}: only {report.accepted:.1%} of draws are accepted: "
            f"{cause} in {times / _CANDIDATES:.0%} of them (seed {SEED}).{_why_rootless(template, trial)}"
        )
        return
    kept = [repr(trial.draw(int(index), template.givens).figures) for index in np.flatnonzero(trial.accepted)]
    free = (given.possibilities for name, given in definition.givens.items() if name not in template.fixed)
    possible = math.prod(free) * math.prod(len(pick.names) for pick in definition.picks.values())
    _, repeats = np.unique(kept, return_counts=True)
    pairs = int((repeats * (repeats - 1)).sum())
    # The chance that two draws agree tells how many there are, once it happens often enough.
    estimate = len(kept) * (len(kept) - 1) / pairs if pairs > 20 else min(possible, 10**18) * report.accepted
    report.distinct = max(len(repeats), min(possible, round(estimate)))


def _integral(rate: Rate, values: Values) -> np.ndarray:
    """Gauss-Legendre on points drawn towards both ends, where a rate may fall to zero."""
    points, weights = np.polynomial.legendre.leggauss(60)
    start, end = evaluate(rate.start, values), evaluate(rate.end, values)
    total = np.zeros(1)
    for angle, weight in zip(np.pi / 2 * points, weights, strict=True):
        running = start + (end - start) * (1 + np.sin(angle)) / 2
        slope = (end - start) * np.pi / 4 * np.cos(angle)
        total = total + weight * slope * evaluate(rate.integrand, values | {RUNNING: running})
    return total


def _rate_claims(
    rate: Rate, time: np.ndarray, values: Values
) -> Iterator[tuple[np.ndarray, np.ndarray, str]]:
    """Pairs that must agree, each with the fault if they do not."""
    yield _integral(rate, values), time, "the equation is not the integral of its `balance`"
    if rate.antiderivative:
        start, end = (
            evaluate(rate.antiderivative.substitute({RUNNING: limit}), values)
            for limit in (rate.start, rate.end)
        )
        yield end - start, time, "the `antiderivative` at `to`, less that at `from`, is not the time"
    if rate.shorthand:
        short, long = (evaluate(side, values) for side in rate.shorthand)
        yield short, long, "the two sides of `where` differ"


def _check_rates(template: Template, values: Values, report: Report) -> None:
    for equation in template.definition.equations:
        relation = equation.relation
        if not relation.rate:
            continue
        where = template.definition.document.where(*equation.place)
        with np.errstate(all="ignore"):
            for found, expected, fault in _rate_claims(
                relation.rate, evaluate(relation.left, values), values
            ):
                if not (agree := np.isclose(found, expected, rtol=1e-4, atol=0)).all():
                    report.faults.append(
                        f"{where}: {fault} (seed {int(agree.argmin()) % agree.shape[-1] + 1})."
                    )
                    break


def _check_answers(template: Template, batch: Batch, report: Report) -> None:
    definition = template.definition
    for name in template.asks:
        ask = definition.asks[name]
        values = ask.unit.from_si(batch.values[name])
        low, high = (
            Amount(format_number(float(end)), ask.unit.printed) for end in (values.min(), values.max())
        )
        report.ranges[name] = low, high
        typical = np.median(values, axis=-1, keepdims=True)
        shared = float((np.abs(values - typical) <= ask.tolerance.width(values)).mean())
        # An answer that no given leads to, such as the corners of a grid, is constant by design.
        depends = inputs(leading_to(definition.plan, [name])) & definition.givens.keys()
        if shared > 0.9 and len(batch.draws) > 1 and depends:
            where = definition.document.where("ask", name)
            report.warnings.append(
                f"{where}: {name} hardly varies: one value is right in {shared:.0%} of variants."
            )
    for mistake in definition.own_mistakes:
        seen = np.zeros(len(batch.draws), dtype=bool)
        outcome = batch.outcome(mistake)
        for name, wrong in outcome.items():
            ask = definition.asks[name]
            right = ask.unit.from_si(batch.values[name])
            apart = np.abs(ask.unit.from_si(wrong) - right) > ask.tolerance.width(right) + 1e-9 * np.abs(
                right
            )
            seen |= np.atleast_2d(apart).any(axis=0)
        if seen.mean() < 0.5:
            no_value = all(np.isnan(wrong).mean() > 0.5 for wrong in outcome.values())
            report.warnings.append(
                f"{definition.document.where(*mistake.place or ())}: this mistake "
                f"{'gives no answer' if no_value else 'stays inside the tolerance'} "
                f"in {1 - seen.mean():.0%} of variants, where it gets no hint."
            )


def _check_views(template: Template, seeds: Sequence[int], report: Report) -> None:
    for seed in seeds:
        try:
            variant = template.draw(seed)
            _ = variant.statement, variant.tables, variant.formulas, variant.steps
            variant.figure(solved=False), variant.figure(solved=True)
        except ProbgenError as error:
            report.faults.append(f"{error} (seed {seed})")
            return


def doubts(template: Template) -> list[str]:
    """What can be said against a user's template without solving it, for commands that do not validate."""
    if template.id in template_files():
        return []
    return [*dimension_faults(template.definition), *sheet_faults(template), *pitfalls(template.definition)]


def doubts_of_all(templates: Iterable[Template]) -> list[str]:
    return list(dict.fromkeys(doubt for template in templates for doubt in doubts(template)))


def validate(template: Template, seeds: int = 200) -> Report:
    """Seeds run from 1, so that `probgen show TEMPLATE --seed N` shows the variant that a fault names."""
    definition, report = template.definition, Report(template.id)
    report.faults += (
        f"{fault} (Any seed shows it: {SEED}.)"
        for fault in (*dimension_faults(definition), *sheet_faults(template))
    )
    _check_examples(template, report)
    try:
        report.warnings += pitfalls(definition)
        _check_acceptance(template, report)
        if report.accepted >= RARELY:
            batch = Batch(
                definition, template.drawer.draw_each([(str(s + 1), "") for s in range(max(seeds, 1))], 0)
            )
            _check_rates(template, columns(batch.values, slice(20)), report)
            _check_answers(template, batch, report)
            _check_views(template, range(1, min(seeds, _EXPLAINED) + 1), report)
    except ProbgenError as error:
        report.faults.append(str(error))
    for name, variable in definition.variables.items():
        if variable.unit is None:
            report.warnings.append(
                f"{definition.document.name}: the unit of {name} is unknown. State it under `symbols`."
            )
    return report
