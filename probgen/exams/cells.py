"""The cells of a CSV or XLSX file, with what the spreadsheet did to them."""

import csv
import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date, time, timedelta
from functools import partial
from pathlib import Path
from typing import Any

from probgen.errors import InputError
from probgen.exams.spreadsheets import FORMULA_STARTS
from probgen.files import MEGABYTE, decode, read_bytes

MAX_FILE = 20 * MEGABYTE
MAX_UNPACKED = 100 * MEGABYTE
MAX_ROWS = 20_000
MAX_CELLS = 2_000_000

_SAVE_AS = "Save it as an Excel Workbook (.xlsx) or as CSV."
_DELIMITERS = ",;\t|،؛"
_MONTH = (
    "(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*|يناير|فبراير|مارس|[أاإ]بريل|مايو|يوني[وه]|يولي[وه]|"
    "أغسطس|سبتمبر|أكتوبر|نوفمبر|ديسمبر|(كانون|تشرين) (الأول|الثاني)|شباط|آذار|نيسان|أيار|حزيران|تموز|آب|أيلول"
)
_SAVED_DATE = re.compile(
    rf"\d\d?[-. ]+({_MONTH})([- ]\d+)?|({_MONTH})[- ]\d+"
    r"|(\d\d?([-/.])\d\d?[-/.](19|20)\d\d|(19|20)\d\d[-/]\d\d?[-/]\d\d?)([ T][\d:]+( [AP]M)?)?",
    re.IGNORECASE,
)


@dataclass(frozen=True, slots=True)
class Cell:
    """`number` is set where a workbook holds a number rather than text; `style` is then its number format."""

    text: str = ""
    number: float | None = None
    style: str = ""
    is_date: bool = False


EMPTY = Cell()


@dataclass(frozen=True)
class Row:
    number: int
    cells: tuple[Cell, ...]

    def __getitem__(self, column: int) -> Cell:
        return self.cells[column] if column < len(self.cells) else EMPTY


@dataclass(frozen=True)
class Sheet:
    """The rows that hold anything. A sheet of a workbook has a `name`; a text file has a `delimiter`."""

    rows: list[Row]
    name: str = ""
    delimiter: str = ""
    fault: str = ""


def read_sheets(path: Path) -> Iterator[Sheet]:
    """A workbook's visible sheets, or a text file split by each delimiter that it might have."""
    data = read_bytes(path, MAX_FILE)
    if data.startswith(b"PK\x03\x04"):
        yield from _workbook(data, path)
    elif data.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError(f"{path}: this is an old .xls file, or it has a password. {_SAVE_AS}")
    elif data.startswith((b"%PDF", b"\x89PNG", b"\xff\xd8\xff")):
        raise InputError(f"{path}: this is not a spreadsheet. Give an Excel Workbook (.xlsx) or a CSV file.")
    else:
        text = decode(data, str(path))
        for delimiter in [mark for mark in _DELIMITERS if mark in text] or [","]:
            yield _split(text, delimiter, path)


def _check_size(rows: int, cells: int, path: Path) -> None:
    if rows > MAX_ROWS or cells > MAX_CELLS:
        raise InputError(f"{path}: the limit is {MAX_ROWS:,} rows and {MAX_CELLS:,} cells. Split the file.")


def _split(text: str, delimiter: str, path: Path) -> Sheet:
    lines = list(io.StringIO(text))
    split = partial(csv.reader, delimiter=delimiter, skipinitialspace=True)
    reader = split(lines)
    rows: list[Row] = []
    number = cells = start = 0
    try:
        for fields in reader:
            if reader.line_num > start + 1:
                # A cell may hold a line break, but a stray quotation mark must not swallow the next rows.
                list(split(lines[start : reader.line_num], strict=True))
            number, start = number + 1, reader.line_num
            if any(field.strip() for field in fields):
                cells += len(fields)
                _check_size(len(rows) + 1, cells, path)
                rows.append(Row(number, tuple(_field(field.strip()) for field in fields)))
    except csv.Error:
        fault = f"{path}, row {number + 1}: a quotation mark is not closed, or a cell is far too long."
        return Sheet(rows, delimiter=delimiter, fault=fault)
    return Sheet(rows, delimiter=delimiter)


def _field(text: str) -> Cell:
    if not text:
        return EMPTY
    if text[0] == "'" and text[1:].startswith(FORMULA_STARTS):
        return Cell(text[1:])
    if kept_as_text := re.fullmatch(r'="([^"]*)"', text):
        return Cell(kept_as_text[1])
    return Cell(text, is_date=len(text) < 40 and bool(_SAVED_DATE.fullmatch(text)))


def _workbook(data: bytes, path: Path) -> list[Sheet]:
    from openpyxl import load_workbook

    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            if sum(entry.file_size for entry in archive.infolist()) > MAX_UNPACKED:
                raise InputError(
                    f"{path}: it unpacks to more than the limit of {MAX_UNPACKED // MEGABYTE} MB."
                )
        with warnings.catch_warnings(action="ignore"):
            written, computed = (
                load_workbook(io.BytesIO(data), read_only=True, data_only=only, keep_links=False)
                for only in (False, True)
            )
            return [
                Sheet(_rows(sheet, computed[sheet.title], path), name=sheet.title)
                for sheet in written.worksheets
                if sheet.sheet_state == "visible"
            ]
    except InputError:
        raise
    except Exception:  # openpyxl lets through whatever its zip and XML readers raise
        raise InputError(f"{path}: this is not an Excel workbook, or it is damaged. {_SAVE_AS}") from None


def _stored_rows(sheet: Any, path: Path) -> dict[int, tuple[Any, ...]]:
    sheet.reset_dimensions()  # other programs often state the used range wrongly
    rows: dict[int, tuple[Any, ...]] = {}
    cells = 0
    for number, row in enumerate(sheet.iter_rows(), start=1):
        cells += len(row) or 1
        if any(cell.value is not None for cell in row):
            rows[number] = row
        _check_size(len(rows), cells, path)
    return rows


def _rows(written: Any, computed: Any, path: Path) -> list[Row]:
    stored = _stored_rows(written, path)
    if any(cell.data_type == "f" for row in stored.values() for cell in row):
        # A formula that was never calculated has no value, and stays as its text.
        for number, values in _stored_rows(computed, path).items():
            stored[number] = tuple(
                value if value.value is not None or value.data_type == "str" else cell
                for cell, value in zip(stored[number], values, strict=True)
            )
    rows = (Row(number, tuple(map(_cell, cells))) for number, cells in stored.items())
    return [row for row in rows if any(cell.text for cell in row.cells)]


def _cell(cell: Any) -> Cell:
    value = cell.value
    if value is None:
        return EMPTY
    if isinstance(value, date | time | timedelta):
        return Cell(str(value).removesuffix(" 00:00:00"), is_date=True)
    if isinstance(value, int | float) and not isinstance(value, bool):
        return Cell(f"{value:.15g}", float(value), cell.number_format or "")
    return Cell(str(getattr(value, "text", value)).strip())
