"""A template with numbers. Every page, package and mark is a view of variants."""

import math
from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np

from probgen.content import Amount, Figure, Prose, StatedFormula, Step, Table, Text
from probgen.graph.planning import Plan, leading_to
from probgen.graph.printing import Printer
from probgen.graph.solving import columns
from probgen.graph.substituting import Numbers
from probgen.marking.expected import Blank, Part, Slip, Tolerance
from probgen.problems.batch import Batch
from probgen.problems.definition import Ask
from probgen.problems.illustration import illustrate
from probgen.problems.sheet import Sheet, stated_formulas
from probgen.problems.solution import worked_steps
from probgen.units import unit

if TYPE_CHECKING:
    from probgen.marking import Result
    from probgen.problems.template import Template

Stored = Mapping[str, tuple[Any, Tolerance]]


class Variant:
    """`stored` holds the answers and tolerances of a key, which win over any computed now."""

    def __init__(
        self,
        template: "Template",
        batch: Batch,
        index: int,
        asks: Sequence[str],
        stored: Stored | None = None,
    ) -> None:
        self.template = template
        self._batch, self._index, self._stored = batch, index, stored
        self._definition, self._draw = batch.definition, batch.draws[index]
        self._asks = {name: self._ask(name) for name in asks}

    def __repr__(self) -> str:
        return (
            f"<Variant of {self.template.id}: {', '.join(f'{n}={v}' for n, v in self._draw.figures.items())}>"
        )

    def _ask(self, name: str) -> Ask:
        own_unit = self._definition.variables[name].unit or unit("")
        return self._definition.asks.get(name) or Ask({"en": (), "ar": ()}, own_unit, Tolerance(), 1, ())

    @cached_property
    def _plan(self) -> Plan:
        return leading_to(self._batch.plan, self._asks)

    @cached_property
    def _sheet(self) -> Sheet:
        definition, figures = self._definition, self._draw.figures
        values = columns(self._batch.values, slice(self._index, self._index + 1))
        picked = {
            name: pick.name(self._draw.rows.get(name), figures) for name, pick in definition.picks.items()
        }
        return Sheet(
            definition, Numbers(definition.variables, values, givens=frozenset(figures)), figures, picked
        )

    @cached_property
    def _key(self) -> Stored:
        """Each answer in its asked unit, as a number or a list, with its tolerance."""
        if self._stored is not None:
            return self._stored
        return {
            name: (self._batch.answers(name, ask.unit)[self._index], ask.tolerance)
            for name, ask in self._asks.items()
        }

    def _quantity(self, name: str, figure: Any) -> Any:
        own_unit = self._definition.variables[name].unit or unit("")
        return own_unit.quantity(np.array(figure) if isinstance(figure, list) else figure)

    @cached_property
    def given(self) -> dict[str, Any]:
        """Pint quantities by name; a list is a quantity that holds an array."""
        return {name: self._quantity(name, figure) for name, figure in self._draw.figures.items()}

    @cached_property
    def answers(self) -> dict[str, Any]:
        """Pint quantities by name, in the asked units."""
        return {name: self._quantity(name, figure) for name, (figure, _) in self._key.items()}

    @cached_property
    def numbers(self) -> tuple[Any, ...]:
        """The givens' figures, to tell whether two variants are the same."""
        return tuple(tuple(each) if isinstance(each, list) else each for each in self._draw.figures.values())

    def state(self) -> dict[str, Any]:
        """What a key stores, and `Template.restore` reads."""
        return {
            "given": dict(self._draw.figures),
            "rows": dict(self._draw.rows),
            "answers": {name: figure for name, (figure, _) in self._key.items()},
            "tolerances": {
                name: [within.relative, within.absolute] for name, (_, within) in self._key.items()
            },
        }

    @cached_property
    def statement(self) -> Prose:
        return self._sheet.prose(self._definition.text)

    @cached_property
    def tables(self) -> tuple[Table, ...]:
        return self._sheet.tables(self._plan)

    @cached_property
    def formulas(self) -> tuple[StatedFormula, ...]:
        return stated_formulas(self._definition, self._plan)

    @cached_property
    def constants(self) -> tuple[Amount, ...]:
        return self._sheet.constants(self._plan)

    def _slips(self, name: str, entry: int, value: float, tolerance: Tolerance) -> tuple[Slip, ...]:
        """The mistakes that can be told from the right answer, and from one another."""
        slips: list[Slip] = []
        margin = float(tolerance.width(value)) + 1e-9 * abs(value)
        for hint, values in self._batch.slips.get(name, ()):
            wrong = values[..., self._index].ravel()[entry : entry + 1].tolist()
            is_distinct = wrong and math.isfinite(wrong[0]) and abs(wrong[0] - value) > margin
            if is_distinct and not any(abs(wrong[0] - s.value) <= 1e-6 * abs(s.value) for s in slips):
                slips.append(Slip(wrong[0], hint))
        return tuple(slips)

    def _part(self, name: str, ask: Ask) -> Part:
        (figure, tolerance), variable = self._key[name], self._definition.variables[name]
        is_list = isinstance(figure, list)
        values = figure if is_list else [figure]
        blanks = (
            Blank(
                variable.symbol.indexed(variable.label(entry)) if is_list else variable.symbol,
                ask.unit,
                value,
                tolerance,
                self.template.part_marks.get(name, ask.marks) / len(values),
                self._slips(name, entry, value, tolerance),
            )
            for entry, value in enumerate(values)
        )
        prompt = self._sheet.prose(ask.prompt)
        if not (prompt.en or prompt.ar):
            prompt = Prose((variable.title.en or variable.symbol,), (variable.title.ar or variable.symbol,))
        return Part(name, prompt, tuple(blanks), is_list, ask.options)

    @cached_property
    def parts(self) -> tuple[Part, ...]:
        return tuple(self._part(name, ask) for name, ask in self._asks.items())

    @cached_property
    def steps(self) -> tuple[Step, ...]:
        with np.errstate(all="ignore"):
            return worked_steps(self._sheet, self._plan, {part.name: part for part in self.parts})

    def figure(self, solved: bool = False) -> Figure | None:
        """The worksheet's figure knows no answer; the solved one may show them."""
        asks = tuple(name for name in self._asks if name in self._definition.asks)
        return illustrate(self._sheet, self.template.image, asks, solved)

    @cached_property
    def warnings(self) -> tuple[Text, ...]:
        """Laws used outside their range, which only `solve` allows."""
        numbers, found = self._sheet.numbers, []
        for relation in (relation for block in self._plan for relation in block.relations):
            for condition in relation.valid:
                if (
                    condition.names <= numbers.values.keys()
                    and not self._batch.satisfies(condition)[self._index]
                ):
                    limit, title = Printer(numbers.symbol).formula(condition).plain, relation.title
                    found.append(
                        Text(
                            f"{title['en'] or 'A relation'} is used outside its range: {limit}.",
                            f"استُعملت «{title['ar'] or 'إحدى العلاقات'}» خارج مجال صلاحيتها: {limit}",
                        )
                    )
        return tuple(found)

    def follow_through(self, name: str, own: Mapping[str, Sequence[float | None]]) -> list[tuple[float, ...]]:
        """The values of this ask that follow from a student's own earlier answers, in the asked units."""
        if not self._batch.runs_forward:
            return []
        return self.template.follower.candidates(name, own, self._sheet.numbers.values)

    def check(self, answers: Mapping[str, Any], carried: float = 1.0) -> "dict[str, Result]":
        """Mark typed answers by the name of each ask. `carried` is the share that follow-through earns."""
        from probgen.problems.checking import check_variant

        return check_variant(self, answers, carried)
