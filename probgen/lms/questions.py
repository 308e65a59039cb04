"""A variant as single questions, for the formats that take one number per question."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING, TypeVar

from probgen.lms.quiz import Log, Problem
from probgen.marking.expected import Blank, Part
from probgen.problems.labels import letter

if TYPE_CHECKING:
    from probgen.problems.variant import Variant

Shared = TypeVar("Shared")


@dataclass(frozen=True)
class Question:
    """Blank `entry` of part `index` of the variant that has this `number`."""

    number: str
    parts: tuple[Part, ...]
    index: int
    entry: int

    @property
    def part(self) -> Part:
        return self.parts[self.index]

    @property
    def blank(self) -> Blank:
        return self.part.blanks[self.entry]

    @property
    def label(self) -> str:
        """`b`, or `c3` for the third entry of a list."""
        return letter(self.index, "en") + (str(self.entry + 1) if self.part.is_list else "")


def by_blank(
    problem: Problem, prepare: Callable[[Variant], Shared]
) -> Iterator[tuple[str, list[tuple[Question, Shared]]]]:
    """Each blank's label and its question in every variant, beside what `prepare` made of that variant."""
    groups: dict[str, list[tuple[Question, Shared]]] = {}
    for number, variant in problem.numbered():
        shared = prepare(variant)
        for index, part in enumerate(variant.parts):
            for entry in range(len(part.blanks)):
                question = Question(number, variant.parts, index, entry)
                groups.setdefault(question.label, []).append((question, shared))
    yield from groups.items()


def is_left_out_for_figure(problem: Problem, format_name: str, log: Log) -> bool:
    _, variant = next(problem.numbered())
    figure = variant.figure(solved=False)
    if figure is None or not figure.essential:
        return False
    log.warn(
        f"{problem.template.id} was left out: it cannot be solved without its figure, "
        f"and {format_name} cannot carry one."
    )
    return True
