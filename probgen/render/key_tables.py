"""The class's answers, arranged as one table for each problem."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field

from probgen.content import Heading, Text
from probgen.marking.expected import Blank
from probgen.notation import FIGURES, format_number
from probgen.problems.labels import blank_labels
from probgen.problems.paper import Paper, Student

MAX_COLUMNS = 6
RANGE_SIGN = " … "


@dataclass(frozen=True)
class Column:
    part: int
    label: str
    heading: Heading
    marks: float
    options: tuple[Text, ...]


@dataclass(frozen=True)
class Entry:
    """`accepted` is empty where only the value itself is right."""

    value: str
    accepted: str


@dataclass(frozen=True)
class KeyTable:
    number: int
    title: Text
    columns: tuple[Column, ...]
    rows: list[tuple[Student, list[Entry]]] = field(default_factory=list)


def key_tables(papers: Sequence[Paper]) -> list[KeyTable]:
    """Each problem drawn for a number gets its own table, and so do columns that overflow."""
    tables: dict[tuple[int, str, tuple[Column, ...]], KeyTable] = {}
    for paper in papers:
        for number, variant in enumerate(paper.variants, start=1):
            answers = [
                (
                    Column(
                        index, label, Heading(blank.symbol, blank.unit.printed), blank.marks, part.options
                    ),
                    blank,
                )
                for index, part in enumerate(variant.parts)
                for label, blank in zip(blank_labels(number, index, part), part.blanks, strict=True)
            ]
            size = math.ceil(len(answers) / math.ceil(len(answers) / MAX_COLUMNS))
            for start in range(0, len(answers), size):
                columns, blanks = zip(*answers[start : start + size], strict=True)
                empty = KeyTable(number, variant.template.title, columns)
                table = tables.setdefault((number, variant.template.id, columns), empty)
                table.rows.append((paper.student, [_entry(blank) for blank in blanks]))
    return sorted(tables.values(), key=lambda table: table.number)


def _entry(blank: Blank) -> Entry:
    ends = accepted_range(blank.value, blank.width) if blank.width else ()
    return Entry(blank.answer.number, RANGE_SIGN.join(ends))


def accepted_range(value: float, width: float) -> tuple[str, str]:
    """The ends, rounded inwards at the fourth figure or finer, so that whatever the key accepts is right."""
    fourth_figure = math.floor(math.log10(max(abs(value), width))) - 3
    last_place = min(fourth_figure, math.floor(math.log10(width)) - 1)
    step = 10.0**last_place

    def written(steps: int) -> str:
        return format_number(steps * step, max(FIGURES, len(str(abs(steps)))))

    low, high = (round(end / step, 6) for end in (value - width, value + width))
    return written(math.ceil(low)), written(math.floor(high))
