"""Keeping tables inside the margins: set smaller first, and then continued below."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from probgen.content import Cell, Formula, Heading, Table, Text
from probgen.notation import Symbol
from probgen.render.formulas import drawn, is_tall
from probgen.render.typesetting import UNITS_PER_EM

# In ems of a table's type: 178 mm at 10 pt, as page.css sets them.
PAGE_WIDTH = 50.0
SMALLEST_SCALE = 0.8

_PADDING = 1.1
_NARROW, _DIGIT, _LETTER, _WIDE = 0.33, 0.5, 0.56, 0.95


def fitted(table: Table) -> Iterator[tuple[Table, float]]:
    """Tables that together hold every cell of `table`, each with the share of full size to set it at."""
    rows = [row for row in (table.header, *table.rows, table.footer) if row]
    count = max(map(len, rows), default=0)
    widths = [_PADDING + max(_width(row[at]) for row in rows if at < len(row)) for at in range(count)]
    if sum(widths) * SMALLEST_SCALE <= PAGE_WIDTH or count <= 2:
        yield table, _scale(widths)
        return
    repeated = [0] if table.header or isinstance(rows[0][0], Text | Heading | Symbol) else []
    for index, columns in enumerate(_groups(widths, repeated)):

        def cut(row: tuple[Cell, ...], columns: list[int] = columns) -> tuple[Cell, ...]:
            return tuple(row[at] for at in columns if at < len(row))

        piece = Table(tuple(map(cut, table.rows)), cut(table.header), cut(table.footer))
        yield piece if index else replace(piece, title=table.title), _scale([widths[at] for at in columns])


def _scale(widths: Sequence[float]) -> float:
    return min(1.0, PAGE_WIDTH / sum(widths)) if widths else 1.0


def _groups(widths: Sequence[float], repeated: list[int]) -> list[list[int]]:
    """The fewest groups of columns that fit, with about as many columns in each."""
    rest = range(len(repeated), len(widths))
    groups: list[list[int]] = []
    for count in range(2, len(rest) + 1):
        size = -(-len(rest) // count)
        groups = [[*repeated, *rest[start : start + size]] for start in range(0, len(rest), size)]
        if all(sum(widths[at] for at in group) <= PAGE_WIDTH for group in groups):
            break
    return groups


def _width(cell: Cell) -> float:
    """The least width that a cell can take, erring on the wide side. Only words may wrap."""
    if isinstance(cell, Text):
        return max(map(_length, f"{cell.en} {cell.ar}".split()), default=0.0)
    if isinstance(cell, Formula) and (box := drawn(cell, is_tall(cell))):
        return box.width / UNITS_PER_EM
    return _length(cell if isinstance(cell, str) else cell.plain.replace("_", ""))


def _length(text: str) -> float:
    return sum(map(_advance, text))


def _advance(char: str) -> float:
    if char in " .,()⁰¹²³⁴⁵⁶⁷⁸⁹⁻":
        return _NARROW if char in " .,()" else _DIGIT
    if char.isdigit():
        return _DIGIT
    return _WIDE if char.isupper() or char in "mw%‰" else 0.72 if char in "−×=+" else _LETTER
