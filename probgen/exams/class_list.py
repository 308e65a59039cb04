"""What rosters and answer grids share: a header somewhere near the top, then a row for each student."""

import re
import unicodedata
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from pathlib import Path

from probgen.errors import InputError
from probgen.exams.cells import Cell, Row, Sheet, read_sheets

MAX_TITLE_ROWS = 50
MAX_FAULTS_SHOWN = 15

_LOOK_ALIKES = str.maketrans("أإآٱةىیک", "ااااهييك")


def clean(text: str) -> str:
    """One line, without direction marks and other invisible characters. Joiners belong to the spelling."""
    words = " ".join(unicodedata.normalize("NFC", text).split())
    visible = (char for char in words if char in "\u200c\u200d" or unicodedata.category(char)[0] != "C")
    return "".join(visible).strip(" \u200c\u200d")


def ascii_digits(text: str) -> str:
    return text if text.isascii() else re.sub(r"\d", lambda digit: str(int(digit[0])), text)


def folded(heading: str) -> str:
    """A heading's letters and digits, whatever their case, spacing, vowel marks or spelling of hamza."""
    letters = unicodedata.normalize("NFKC", heading[:80]).casefold().translate(_LOOK_ALIKES)
    return re.sub(r"[\W_ـ]", "", letters)


def _headings(listed: str) -> tuple[str, ...]:
    return tuple(folded(heading) for heading in listed.split(","))


# The surer come first: beside a university number, "الرقم" or "No." is only a running number.
ID_HEADINGS = _headings(
    "student id, student number, student no, student code, id number, university id, university number, "
    "registration number, reg no, matriculation number, roll number, roll no, seat number, sis user id, "
    "الرقم الجامعي, رقم الطالب, رقم الطالبة, الرقم الأكاديمي, الرقم الامتحاني, رقم القيد, رقم التسجيل, "
    "رقم الجلوس, كود الطالب, رمز الطالب, معرف الطالب, رقم المعرف, "
    "id, student, المعرف, الكود, الرقم, رقم, number, no, username, اسم المستخدم, الطالب"
)
NAME_HEADINGS = _headings(
    "name, student name, student's name, full name, الاسم, اسم, اسم الطالب, اسم الطالبة, الاسم الكامل, "
    "الاسم الثلاثي, الاسم الرباعي, الاسم والشهرة, الاسم والكنية, الاسم واللقب, "
    "first name, given name, الاسم الأول"
)
SURNAME_HEADINGS = _headings(
    "last name, surname, family name, الكنية, الشهرة, النسبة, اللقب, اسم العائلة, العائلة, الاسم الأخير"
)
_SUMMARY_ROWS = _headings("total, sum, count, average, المجموع, الإجمالي, العدد, عدد الطلاب, المتوسط")


@dataclass(frozen=True)
class ClassList:
    path: Path
    header: Row
    rows: list[Row]

    def columns(self, headings: Iterable[str]) -> list[int]:
        return _columns(self.header, headings)

    def place(self, row: Row) -> str:
        return f"{self.path}, row {row.number}"


def _columns(header: Row, headings: Iterable[str]) -> list[int]:
    """The columns under these headings, in the headings' order. `Name / الاسم` counts as either."""
    readings = [
        {folded(cell.text), *map(folded, re.split(r"[/(|\n]", cell.text[:80]))} for cell in header.cells
    ]
    found = (column for heading in headings for column, names in enumerate(readings) if heading in names)
    return list(dict.fromkeys(found))


def read_class_list(path: Path, is_wanted: Callable[[str], bool] = lambda heading: False) -> ClassList:
    """The rows under the likeliest header: that with a column of ids and the most wanted headings."""
    found: list[tuple[tuple[int, bool, int], Row, Sheet]] = []
    fault = ""
    for sheet in read_sheets(path):
        fault = fault or sheet.fault
        headers = [
            (_likeness(row, is_wanted), row, sheet)
            for row in sheet.rows[:MAX_TITLE_ROWS]
            if _columns(row, ID_HEADINGS)
        ]
        found += [max(headers, key=lambda header: header[0])] if headers else []
    if not found:
        raise InputError(
            fault
            or f"{path}: no column of student ids was found. "
            "Put the heading 'student' (or 'id', or 'الرقم') above the ids."
        )
    likeness, header, sheet = max(found, key=lambda header: header[0])
    if sheet.fault:
        raise InputError(sheet.fault)
    for other_likeness, other_header, other in found:
        is_rival = other.name != sheet.name and other_likeness[:2] == likeness[:2]
        if is_rival and other.rows[-1] is not other_header:
            raise InputError(
                f"{path}: the sheets '{sheet.name}' and '{other.name}' both list students. "
                "Put the class on one sheet, and delete or hide the other."
            )
    table = ClassList(path, header, [row for row in sheet.rows if _is_entry(row, header)])
    if sheet.delimiter:
        refuse(
            f"{table.place(row)}: there are more cells than headings. "
            f"Put quotation marks round any cell that contains '{sheet.delimiter}'."
            for row in table.rows
            if any(cell.text for cell in row.cells[len(header.cells) :])
        )
    return table


def _likeness(row: Row, is_wanted: Callable[[str], bool]) -> tuple[int, bool, int]:
    known = _columns(row, ID_HEADINGS + NAME_HEADINGS)
    wanted = sum(is_wanted(cell.text) for cell in row.cells)
    return wanted, len(known) > 1, len(known)


def _is_entry(row: Row, header: Row) -> bool:
    """Not a title, a header repeated for the next page, or a closing total."""
    texts = [cell.text for cell in row.cells if cell.text]
    is_header = texts == [cell.text for cell in header.cells if cell.text]
    return row.number > header.number and not is_header and folded(texts[0]) not in _SUMMARY_ROWS


def student_id(cell: Cell) -> str:
    """The id as it was before a keyboard or a spreadsheet changed it."""
    text = ascii_digits(clean(cell.text))
    if re.fullmatch(r"0+", cell.style) and text.isdigit():
        return text.zfill(len(cell.style))
    if re.fullmatch(r"\d{1,3}(,\d{3})+(\.0+)?|\d{1,3}(٬\d{3})+", text):
        text = re.sub("[,٬]", "", text)
    if whole := re.fullmatch(r"(\d+)[.,٫]00?", text):
        return whole[1]
    return text


def damage(cell: Cell) -> str:
    """How a spreadsheet destroyed this id, if it did."""
    is_rounded = re.fullmatch(r"\d([.,]\d+)?e\+\d+", cell.text, re.IGNORECASE)
    if not (cell.is_date or is_rounded):
        return ""
    return (
        f"the id was turned into {'a date' if cell.is_date else 'a rounded number'} ({cell.text}). "
        "Format the column as Text and type it again."
    )


def refuse(faults: Iterable[str]) -> None:
    """Stop with every fault at once, so that the file can be mended in one go."""
    lines = list(faults)
    if len(lines) > MAX_FAULTS_SHOWN:
        lines[MAX_FAULTS_SHOWN:] = [f"... and {len(lines) - MAX_FAULTS_SHOWN} more."]
    if lines:
        raise InputError("\n".join(lines))
