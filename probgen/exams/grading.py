"""Marking a student's row of the grid against that student's paper."""

import re
from collections import Counter
from collections.abc import Mapping
from dataclasses import replace
from functools import lru_cache
from typing import Any

from probgen.exams.cells import EMPTY, Cell
from probgen.marking import Verdict
from probgen.marking.expected import Blank
from probgen.marking.judging import judge
from probgen.problems.labels import blank_labels
from probgen.problems.paper import Paper
from probgen.problems.script import Answer, MarkedPart, Script

_LITERALS_IN_FORMAT = re.compile(r'"[^"]*"|[\\_*].|\[[^\]]*\]')


def mark_paper(paper: Paper, cells: Mapping[str, Cell], carried: float) -> Script:
    parts = []
    uses: Counter[str] = Counter()
    unused = dict(cells)
    for number, variant in enumerate(paper.variants, start=1):
        labels = [blank_labels(number, index, part) for index, part in enumerate(variant.parts)]
        readings = {
            label: _reading(unused.pop(label, EMPTY), blank)
            for part, own in zip(variant.parts, labels, strict=True)
            for label, blank in zip(own, part.blanks, strict=True)
        }
        typed = {
            part.name: [readings[label][0] for label in own] if part.is_list else readings[own[0]][0]
            for part, own in zip(variant.parts, labels, strict=True)
        }
        results = variant.check(typed, carried)
        for index, (part, own) in enumerate(zip(variant.parts, labels, strict=True)):
            result = replace(results[part.name], hint=_shared(results[part.name].hint))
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
    strays = tuple((label, cell.text) for label, cell in unused.items())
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
