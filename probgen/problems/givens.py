"""Turning uniform random numbers into round givens."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from probgen.content import Text
from probgen.errors import InputError, suggestion
from probgen.graph.compiling import evaluate
from probgen.graph.expression import Node
from probgen.graph.functions import SLACK, Array, Values
from probgen.graph.parsing import parse_expression
from probgen.graph.solving import spread
from probgen.hydraulics.library import Library
from probgen.problems.schema import GivenSpec, PickSpec
from probgen.units import Unit, unit

MAX_GRID = 1_000_000
_ANOTHER = Text("another kind", "نوع آخر")


def tidy(value: Any) -> Any:
    """Without the float noise that steps and unit conversions leave."""
    with np.errstate(all="ignore"):
        scale = 10.0 ** np.clip(11 - np.floor(np.log10(np.abs(value))), -22, 22)
        return np.round(value * scale) / scale + 0.0


@dataclass(frozen=True)
class Pick:
    """Named rows, with the figures that givens take from them, in those givens' units."""

    names: tuple[Text, ...]
    columns: Mapping[str, Array]
    otherwise: Text

    def matching(self, figures: Mapping[str, Any]) -> list[int]:
        """The rows that agree with those of these givens that come from the pick."""
        agree = np.ones(len(self.names), dtype=bool)
        for name in self.columns.keys() & figures.keys():
            column = self.columns[name].reshape(len(agree), -1)
            agree &= (np.abs(column - figures[name]) <= SLACK * np.abs(figures[name])).all(axis=1)
        return [int(row) for row in np.flatnonzero(agree)]

    def name(self, row: int | None, figures: Mapping[str, Any]) -> Text:
        rows = self.matching(figures)
        return self.names[row if row is not None and row in rows else rows[0]] if rows else self.otherwise


def read_pick(spec: PickSpec, takers: Mapping[str, GivenSpec], library: Library) -> Pick:
    table = library.table(spec.table) if spec.table else None
    rows = table.rows if table else spec.rows
    columns = {}
    for name, given in takers.items():
        column, own = given.column or name, unit(given.unit or "")
        if not rows or any(column not in row.cells for row in rows):
            near = suggestion(column, {cell for row in rows for cell in row.cells} - {column})
            raise InputError(f"the given '{name}' needs the column '{column}' in every row.{near}")
        figures = np.array([row.cells[column] for row in rows])
        if table:
            figures = tidy(own.converted(figures, unit(table.units.get(column, ""))))
        columns[name] = figures
    kept = np.ones(len(rows), dtype=bool)
    for name, given in takers.items():
        if given.range:
            kept &= (given.range[0] <= columns[name]) & (columns[name] <= given.range[1])
    if not kept.any():
        raise InputError("no row lies within the ranges of the givens that come from it.")
    return Pick(
        tuple(row.words for row, keep in zip(rows, kept, strict=True) if keep),
        {name: figures[kept] for name, figures in columns.items()},
        spec.otherwise.words or (table.otherwise.words if table else _ANOTHER) or _ANOTHER,
    )


def _round_step(low: float, high: float) -> float:
    """A step of 1, 2 or 5 times a power of ten that gives a range some twenty values or more."""
    rough = max((high - low) / 20, 1e-30)
    decade = 10.0 ** math.floor(math.log10(rough) + SLACK)
    step = max(size * decade for size in (1, 2, 5) if size * decade <= rough * (1 + 1e-6))
    return max(step, 1) if low == int(low) and high == int(high) and high - low >= 8 else step


@dataclass(frozen=True)
class Given:
    """Figures are in `unit`. Exactly one of `count`, `choices`, `value`, `pick` and `formula` is set."""

    unit: Unit
    first: float = 0.0
    step: float = 0.0
    count: int = 0
    choices: tuple[float, ...] = ()
    value: float | list[float] | None = None
    pick: str = ""
    formula: Node | None = None

    @property
    def possibilities(self) -> int:
        return self.count or len(set(self.choices)) or 1

    def figures(self, uniform: Array, known: Values) -> Array:
        """One figure for each uniform number. `known` holds the SI values that a formula may use."""
        if self.formula:
            exact = self.unit.from_si(evaluate(self.formula, known))
            return spread(tidy(np.floor(exact / self.step + 0.5 + SLACK) * self.step), len(uniform))
        if self.value is not None:
            return spread(np.array(self.value, dtype=float)[..., None], len(uniform))
        if self.choices:
            return np.asarray(np.take(self.choices, (uniform * len(self.choices)).astype(int)), dtype=float)
        drawn: Array = tidy(self.first + np.floor(uniform * self.count) * self.step)
        return np.where(np.abs(drawn) < SLACK * self.step, 0.0, drawn)


def read_given(spec: GivenSpec) -> Given:
    own = unit(spec.unit or "")
    if spec.formula:
        return Given(own, step=spec.step or 1, formula=parse_expression(spec.formula))
    if spec.pick or not spec.range:
        return Given(own, choices=tuple(spec.choose or ()), value=spec.value, pick=spec.pick)
    low, high = spec.range
    if low == high:
        return Given(own, value=low)
    step = spec.step or _round_step(low, high)
    first = low if spec.step else math.ceil(low / step - SLACK) * step
    count = math.floor((high - first) / step + 1e-6) + 1
    if count > MAX_GRID:
        raise InputError(f"its range and step give more than {MAX_GRID:,} values. Use a larger step.")
    return Given(own, first, step, max(count, 1))
