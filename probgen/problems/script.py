"""A student's paper once it is marked. It holds no variant, so it is small and can be pickled."""

from dataclasses import dataclass
from functools import cached_property

from probgen.content import Amount, Text
from probgen.marking import Result
from probgen.marking.expected import Blank, Tolerance
from probgen.notation import Symbol
from probgen.problems.paper import Student
from probgen.units import Unit


@dataclass(frozen=True, slots=True)
class Answer:
    """What was written under one label of the grid, and what it earned."""

    label: str
    typed: str
    result: Result
    key: float
    tolerance: Tolerance
    symbol: Symbol
    unit: Unit

    @property
    def printed_key(self) -> Amount:
        return Blank(self.symbol, self.unit, self.key, self.tolerance, self.result.out_of).answer


@dataclass(frozen=True, slots=True)
class MarkedPart:
    """Part `index` of problem `number`. `item` is the same on every paper that has this part."""

    number: int
    index: int
    item: tuple[str, int, str]
    answers: tuple[Answer, ...]
    result: Result


@dataclass(frozen=True)
class Script:
    """`strays` are labels and texts written under parts that this paper does not have."""

    student: Student
    titles: tuple[Text, ...]
    parts: tuple[MarkedPart, ...]
    is_absent: bool
    strays: tuple[tuple[str, str], ...] = ()

    @property
    def answers(self) -> list[Answer]:
        return [answer for part in self.parts for answer in part.answers]

    @cached_property
    def total(self) -> float:
        return round(sum(part.result.marks for part in self.parts), 6)

    @cached_property
    def out_of(self) -> float:
        return round(sum(part.result.out_of for part in self.parts), 6)
