"""A student's paper once it is marked."""

from dataclasses import dataclass
from functools import cached_property

from probgen.marking import Result
from probgen.marking.expected import Blank, Part
from probgen.problems.paper import Paper


@dataclass(frozen=True, slots=True)
class Answer:
    """What was written under one label of the grid, and what it earned."""

    label: str
    blank: Blank
    typed: str
    result: Result


@dataclass(frozen=True, slots=True)
class MarkedPart:
    """Part `index` of problem `number`. `item` is the same on every paper that has this part."""

    number: int
    index: int
    item: tuple[str, int, str]
    part: Part
    answers: tuple[Answer, ...]
    result: Result


@dataclass(frozen=True)
class Script:
    """`strays` are labels and texts written under parts that this paper does not have."""

    paper: Paper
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
