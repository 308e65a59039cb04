"""Marking each student's row of the grid against that student's paper."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import chain
from typing import Any

from probgen.exams.cells import EMPTY, Cell
from probgen.marking import Result, Verdict
from probgen.marking.expected import Blank
from probgen.marking.judging import judge
from probgen.problems.checking import check_many
from probgen.problems.labels import blank_labels
from probgen.problems.paper import Paper
from probgen.problems.script import Answer, MarkedPart, Script
from probgen.problems.template import Template
from probgen.problems.variant import Variant

_LITERALS_IN_FORMAT = re.compile(r'"[^"]*"|[\\_*].|\[[^\]]*\]')

# By label, the text to mark and whether it is a doubtful reading.
Readings = dict[str, tuple[str, bool]]


@dataclass(slots=True)
class _Attempt:
    """One problem of one paper. `labels` are those of each part's blanks."""

    variant: Variant
    labels: list[list[str]]
    readings: Readings
    results: Mapping[str, Result]

    @property
    def typed(self) -> dict[str, Any]:
        texts = ([self.readings[label][0] for label in own] for own in self.labels)
        parts = self.variant.parts
        return {part.name: own if part.is_list else own[0] for part, own in zip(parts, texts, strict=True)}


def mark_papers(
    papers: Sequence[Paper], answers: Mapping[str, Mapping[str, Cell]], carried: float
) -> list[Script]:
    """`answers` holds each student's cells by label."""
    rows = [answers.get(paper.student.id, {}) for paper in papers]
    attempts = [list(_attempts(paper, cells)) for paper, cells in zip(papers, rows, strict=True)]
    by_template: dict[Template, list[_Attempt]] = defaultdict(list)
    for attempt in chain.from_iterable(attempts):
        by_template[attempt.variant.template].append(attempt)
    for alike in by_template.values():
        marked = check_many([each.variant for each in alike], [each.typed for each in alike], carried)
        for attempt, results in zip(alike, marked, strict=True):
            attempt.results = results
    return list(map(_script, papers, rows, attempts))


def _attempts(paper: Paper, cells: Mapping[str, Cell]) -> Iterator[_Attempt]:
    for number, variant in enumerate(paper.variants, start=1):
        labels = [blank_labels(number, index, part) for index, part in enumerate(variant.parts)]
        readings = {
            label: _reading(cells.get(label, EMPTY), blank)
            for part, own in zip(variant.parts, labels, strict=True)
            for label, blank in zip(own, part.blanks, strict=True)
        }
        yield _Attempt(variant, labels, readings, {})


def _script(paper: Paper, cells: Mapping[str, Cell], attempts: Sequence[_Attempt]) -> Script:
    parts = []
    uses: Counter[str] = Counter()
    for number, attempt in enumerate(attempts, start=1):
        variant, labels, readings = attempt.variant, attempt.labels, attempt.readings
        for index, (part, own) in enumerate(zip(variant.parts, labels, strict=True)):
            result = attempt.results[part.name]
            answers = tuple(
                Answer(
                    _shared(label),
                    _as_shown(cells.get(label, EMPTY)),
                    replace(entry, ambiguous=True) if readings[label][1] else entry,
                    blank.value,
                    _shared(blank.tolerance),
                    _shared(blank.symbol),
                    blank.unit,
                )
                for label, blank, entry in zip(own, part.blanks, result.entries or (result,), strict=True)
            )
            item = _shared((variant.template.id, uses[variant.template.id], part.name))
            parts.append(MarkedPart(number, index, item, answers, result))
        uses[variant.template.id] += 1
    used = {label for attempt in attempts for label in attempt.readings}
    strays = tuple((label, cell.text) for label, cell in cells.items() if label not in used)
    titles = tuple(variant.template.title for variant in paper.variants)
    return Script(paper.student, titles, tuple(parts), is_absent=not cells, strays=strays)


@lru_cache(maxsize=8192)
def _shared(value: Any) -> Any:
    """One object for all that are equal, which a class of thousands would otherwise hold for every answer."""
    return value


def _has_format(cell: Cell, sign: str) -> bool:
    return sign in _LITERALS_IN_FORMAT.sub("", cell.style)


def _as_shown(cell: Cell) -> str:
    if cell.number is not None and _has_format(cell, "%"):
        return f"{100 * cell.number:.14g}%"
    return cell.text


def _reading(cell: Cell, blank: Blank) -> tuple[str, bool]:
    """The text to mark, and whether it is a doubtful reading of a number that the spreadsheet reshaped."""
    if cell.number is None:
        return cell.text, False
    shown = _as_shown(cell)
    if shown != cell.text:
        # In a cell of percent format, 2.5 is stored as 0.025 and an earlier 2.5 is shown as 250%.
        is_ratio = not blank.unit.dimension and not blank.unit.is_angle
        likeliest, others = shown if is_ratio else shown[:-1], [shown[:-1], cell.text]
    elif _has_format(cell, "#,#") and re.fullmatch(r"-?\d{4,6}", cell.text):
        # A decimal comma, as in 1,250, was taken for a thousands mark.
        likeliest, others = cell.text, [f"{cell.text[:-3]}.{cell.text[-3:]}"]
    else:
        return cell.text, False
    right = (text for text in (likeliest, *others) if judge(text, blank).verdict is Verdict.CORRECT)
    text = next(right, likeliest)
    return text, text != shown
