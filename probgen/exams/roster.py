"""The students of a class, from a CSV or XLSX file as a registrar or a lecturer saved it."""

from pathlib import Path

from probgen.errors import InputError
from probgen.exams.class_list import (
    ID_HEADINGS,
    NAME_HEADINGS,
    SURNAME_HEADINGS,
    ClassList,
    clean,
    damage,
    read_class_list,
    refuse,
    student_id,
)
from probgen.problems.paper import Student

MAX_ID = 100
MAX_NAME = 200

_ID_OR_NAME = ("student", "الطالب")


def read_roster(path: Path) -> list[Student]:
    table = read_class_list(Path(path))
    id_column, name_columns = _layout(table)
    students, faults = [], []
    first_rows: dict[str, int] = {}
    for row in table.rows:
        names = (clean(row[column].text) for column in name_columns)
        student = Student(student_id(row[id_column]), " ".join(filter(None, names)))
        if not student.id and not student.name:
            continue
        if fault := damage(row[id_column]) or _fault(student, first_rows):
            faults.append(f"{table.place(row)}: {fault}")
        first_rows.setdefault(student.id, row.number)
        students.append(student)
    refuse(faults)
    if not students:
        raise InputError(f"{path}: there are no students under the heading in row {table.header.number}.")
    return students


def _layout(table: ClassList) -> tuple[int, list[int]]:
    """The column of ids and those of the name. A column headed `student` may hold either."""
    candidates = table.columns(ID_HEADINGS)
    filled = [column for column in candidates if any(row[column].text for row in table.rows)] or candidates
    names, either = table.columns(NAME_HEADINGS)[:1], table.columns(_ID_OR_NAME)
    if not names:
        names = [
            column
            for column in either
            if column in filled
            and len(filled) > 1
            and not any(char.isdigit() for row in table.rows for char in row[column].text)
        ][:1]
    id_column = next((column for column in filled if column not in names), filled[0])
    return id_column, [
        column for column in names + table.columns(SURNAME_HEADINGS)[:1] if column != id_column
    ]


def _fault(student: Student, first_rows: dict[str, int]) -> str:
    if not student.id:
        return f"'{student.name[:MAX_NAME]}' has no id."
    if len(student.id) > MAX_ID or len(student.name) > MAX_NAME:
        return f"an id may have {MAX_ID} characters and a name {MAX_NAME}."
    if student.id in first_rows:
        return f"duplicate id '{student.id}', which is also in row {first_rows[student.id]}."
    return ""
