"""Reading the answer grid after people have filled it in."""

import re
from collections import defaultdict
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

from probgen.errors import InputError
from probgen.exams.cells import Cell
from probgen.exams.class_list import (
    ID_HEADINGS,
    NAME_HEADINGS,
    ClassList,
    ascii_digits,
    clean,
    damage,
    folded,
    read_class_list,
    refuse,
    student_id,
)
from probgen.problems.labels import letter
from probgen.problems.paper import Student

_LABEL = re.compile(r"(?:q|س)?0*(\d{1,3})([^\W\d])(\d{0,3})")
_ENGLISH_LETTERS = {folded(letter(index, "ar")): letter(index, "en") for index in range(26)}


@dataclass(frozen=True)
class FilledGrid:
    """`answers` holds the cells that are not empty, by student id and then by label."""

    answers: dict[str, dict[str, Cell]]
    warnings: list[str]


def read_grid(path: Path, students: Sequence[Student], labels: Sequence[str]) -> FilledGrid:
    table = read_class_list(path, lambda heading: bool(_label(heading)))
    columns = _part_columns(table, labels)
    known = _Ids(student.id for student in students)
    id_column = max(
        table.columns(ID_HEADINGS),
        key=lambda column: sum(bool(known.find(student_id(row[column]))) for row in table.rows),
    )
    answers: dict[str, dict[str, Cell]] = {}
    row_numbers: dict[str, int] = {}
    faults, warnings = [], []
    ids_by_name = {student.name: student.id for student in students if student.name}
    names = {student.id: student.name for student in students}
    name_columns = table.columns(NAME_HEADINGS)[:1]
    for row in table.rows:
        cells = {label: row[column] for label, column in columns.items() if clean(row[column].text)}
        written = student_id(row[id_column])
        student = known.find(written)
        if not student:
            if not _is_remark(written, cells.values(), is_first=row is table.rows[0]):
                faults.append(f"{table.place(row)}: {damage(row[id_column]) or _unknown(written)}")
            continue
        if student in row_numbers:
            faults.append(
                f"{table.place(row)}: duplicate id '{written}', also in row {row_numbers[student]}."
            )
        faults += [
            f"{table.place(row)}, column {label}: the spreadsheet turned this answer into a date or time "
            f"({cell.text}). Format the cell as Text and type the answer again."
            for label, cell in cells.items()
            if cell.is_date
        ]
        for name in (clean(row[column].text) for column in name_columns):
            if name != names[student] and name in ids_by_name:
                warnings.append(
                    f"{table.place(row)}: the id is {student}, but the name is that of {ids_by_name[name]}. "
                    "The row was marked by its id."
                )
        answers[student], row_numbers[student] = cells, row.number
    refuse(faults)
    if missing := [label for label in labels if label not in columns]:
        warnings.append(f"{path} has no column for {', '.join(missing)}, so nobody has marks there.")
    return FilledGrid(answers, warnings)


def _is_remark(written: str, cells: Collection[Cell], is_first: bool) -> bool:
    """A row of units under the header, or words with no answers beside them."""
    if is_first and not written and not any(re.search(r"(?<![\w^*])\d", cell.text) for cell in cells):
        return True
    return not cells and (not written or " " in written)


def _unknown(written: str) -> str:
    if not written:
        return "there are answers, but no student id."
    return f"unknown id '{written[:100]}': this build has no such student."


class _Ids:
    """Finds an id that lost its leading zeros or changed its case, provided only one can be meant."""

    def __init__(self, ids: Iterable[str]) -> None:
        self._ids = set(ids)
        self._alike: dict[str, list[str]] = defaultdict(list)
        for student in self._ids:
            self._alike[self._loosely(student)].append(student)

    def find(self, written: str) -> str | None:
        if written in self._ids:
            return written
        alike = self._alike.get(self._loosely(written), []) if written else []
        return alike[0] if len(alike) == 1 else None

    @staticmethod
    def _loosely(student: str) -> str:
        return student.casefold().lstrip("'").lstrip("0")


def _label(heading: str) -> str:
    """`2c[3]` for `2C [3]`, `Q2(c)3` or `٢ج[٣]`; empty where the heading is not that of a part."""
    for text in (heading, heading.partition(" (")[0]):
        if found := _LABEL.fullmatch(ascii_digits(folded(text))):
            number, part, entry = found.groups()
            return f"{number}{_ENGLISH_LETTERS.get(part, part)}{f'[{int(entry)}]' if entry else ''}"
    return ""


def _part_columns(table: ClassList, labels: Sequence[str]) -> dict[str, int]:
    columns: dict[str, int] = {}
    place, faults = table.place(table.header), []
    parts = ", ".join(labels) if len(labels) <= 40 else f"{labels[0]} to {labels[-1]}"
    for column, cell in enumerate(table.header.cells):
        label = _label(cell.text)
        if label in columns:
            faults.append(f"{place}: two columns are headed {label}.")
        elif label in labels:
            columns[label] = column
        elif label:
            faults.append(f"{place}: unknown part '{clean(cell.text)[:40]}'. The parts are {parts}.")
    refuse(faults)
    if not columns:
        raise InputError(f"{place}: no column is headed by a part. The parts are {parts}.")
    return columns
