"""Writing CSV and XLSX that Excel opens with Arabic intact, and in which text never becomes a formula."""

import csv
import io
import re
import zipfile
from collections.abc import Collection, Iterable, Sequence
from datetime import datetime

from probgen.lms.archive import zipped

Value = str | float | None

FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")

_TEXT_FORMAT = "@"
_NUMBER = re.compile(r"[+-]?\d+(\.\d+)?(e[+-]?\d+)?", re.IGNORECASE)
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def csv_bytes(rows: Iterable[Sequence[Value]]) -> bytes:
    """UTF-8 with the mark that Excel needs. Text that Excel would run gets an apostrophe in front."""
    buffer = io.StringIO()
    csv.writer(buffer).writerows([_csv_cell(value) for value in row] for row in rows)
    return buffer.getvalue().encode("utf-8-sig", "replace")


def _csv_cell(value: Value) -> str:
    if value is None:
        return ""
    if not isinstance(value, str):
        return f"{value:.12g}"
    return f"'{value}" if value.startswith(FORMULA_STARTS) and not _NUMBER.fullmatch(value) else value


def xlsx_bytes(
    title: str, rows: Sequence[Sequence[Value]], shaded: Collection[tuple[int, int]] = ()
) -> bytes:
    """One sheet under a header row, with its first two columns frozen.

    A `str`, even an empty one, makes a cell of text format, in which Excel leaves what is typed alone.
    `shaded` holds (row, column) positions in `rows`.
    """
    from openpyxl import Workbook
    from openpyxl.styles import Font, PatternFill
    from openpyxl.utils import get_column_letter
    from openpyxl.writer.excel import ExcelWriter

    book = Workbook()
    sheet = book.worksheets[0]
    sheet.title, sheet.freeze_panes = title, "C2"
    grey = PatternFill("solid", fgColor="D9D9D9")
    for row, values in enumerate(rows):
        for column, value in enumerate(values):
            cell = sheet.cell(row + 1, column + 1)
            if isinstance(value, str):
                cell.number_format = _TEXT_FORMAT
                if value:
                    cell.value = _NOT_IN_XML.sub("", value)
                    cell.data_type = "s"
            else:
                cell.value = value
            if row == 0:
                cell.font = Font(bold=True)
            if (row, column) in shaded:
                cell.fill = grey
    for column, values in enumerate(zip(*rows, strict=True), start=1):
        longest = max(len(value) if isinstance(value, str) else 0 for value in values)
        sheet.column_dimensions[get_column_letter(column)].width = min(40, max(12, longest + 2))

    # Workbook.save would stamp the time, and the same build must give the same bytes.
    book.properties.creator = "probgen"
    book.properties.created = book.properties.modified = datetime(2000, 1, 1)
    draft = io.BytesIO()
    ExcelWriter(book, zipfile.ZipFile(draft, "w")).save()
    with zipfile.ZipFile(draft) as archive:
        return zipped((name, archive.read(name)) for name in archive.namelist())
