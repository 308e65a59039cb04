"""A variant as lines of plain text."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

from probgen.cli.console import columns, warn
from probgen.cli.options import Languages, each_language
from probgen.content import Cell, Language, Line, Prose, Table, Text

if TYPE_CHECKING:
    from probgen.marking.expected import Part
    from probgen.problems.variant import Variant

INDENT = "   "

_TAKE = Text("Take", "يؤخذ")
_MARKS = Text("marks", "الدرجة")
_FIGURE = Text("The printed sheet has a figure.", "في الورقة المطبوعة شكل توضيحي.")
_SOLUTION = Text("Solution", "الحل")
_ANSWERS = Text("Answers", "الأجوبة")


def _cell(cell: Cell, language: Language) -> str:
    if isinstance(cell, Text):
        return cell[language]
    return cell if isinstance(cell, str) else cell.plain


def _table(table: Table, language: Language) -> Iterator[str]:
    if table.title:
        yield INDENT + table.title[language]
    rows = [row for row in (table.header, *table.rows, table.footer) if row]
    yield columns([[_cell(cell, language) for cell in row] for row in rows], INDENT)


def _answer(part: Part, language: Language) -> str:
    if part.options:
        return ", ".join(part.options[round(blank.value) - 1][language] for blank in part.blanks)
    return ", ".join(blank.answer.plain for blank in part.blanks)


def question(variant: Variant, language: Language) -> Iterator[str]:
    """All that the worksheet says, with each part's name for `probgen check`."""
    from probgen.problems.labels import letter

    yield variant.statement.plain(language)
    for table in variant.tables:
        yield from _table(table, language)
    for stated in variant.formulas:
        yield f"{INDENT}{stated.name[language]}: {stated.formula.plain}  {stated.note[language]}".rstrip()
    if variant.constants:
        yield f"{_TAKE[language]} {', '.join(constant.plain for constant in variant.constants)}."
    if figure := variant.figure(solved=False):
        yield f"{_FIGURE[language]} {figure.caption[language]}".rstrip()
    yield ""
    for index, part in enumerate(variant.parts):
        unit = part.blanks[0].unit.printed
        facts = [part.name, *([unit] if unit else []), f"{_MARKS[language]}: {part.marks:g}"]
        yield f"({letter(index, language)}) {part.prompt.plain(language)}  [{', '.join(facts)}]"
        for number, option in enumerate(part.options, start=1):
            yield f"{INDENT}{number}. {option[language]}"


def working(variant: Variant, language: Language) -> Iterator[str]:
    yield _SOLUTION[language]
    for number, step in enumerate(variant.steps, start=1):
        yield f"{number}. {step.title[language]}"
        for item in step.items:
            if isinstance(item, Line):
                yield INDENT + item.plain
            elif isinstance(item, Prose):
                yield INDENT + item.plain(language).replace("\n", f"\n{INDENT}")
            else:
                yield from _table(item, language)
    yield ""
    yield _ANSWERS[language]
    yield from (INDENT + _answer(part, language) for part in variant.parts)


def warn_of(variant: Variant, choice: Languages) -> None:
    from probgen.problems.validation import doubts

    for doubt in doubts(variant.template):
        warn(doubt)
    for warning in variant.warnings:
        for language in each_language(choice):
            warn(warning[language])
