import codecs
import csv
import io
import zipfile

import openpyxl

from probgen.exams.spreadsheets import csv_bytes, xlsx_bytes

ROWS = [["student", "name", "mark"], ["007", "ليلى, حداد", -1.5], ["8", "=1+1", None], ["-9", "@x\x07", 2]]


def test_csv_has_the_mark_that_excel_needs_and_no_formulas():
    data = csv_bytes(ROWS)
    assert data.startswith(codecs.BOM_UTF8)
    assert list(csv.reader(io.StringIO(data.decode("utf-8-sig"))))[1:] == [
        ["007", "ليلى, حداد", "-1.5"],
        ["8", "'=1+1", ""],
        ["-9", "'@x\x07", "2"],
    ]


def test_xlsx_keeps_text_as_text_and_numbers_as_numbers():
    sheet = openpyxl.load_workbook(io.BytesIO(xlsx_bytes("grades", ROWS))).active
    assert [list(row) for row in sheet.values] == [*ROWS[:3], ["-9", "@x", 2]]
    assert [sheet[address].data_type for address in ("A2", "B3", "C2")] == ["s", "s", "n"]


def test_xlsx_holds_no_time_stamp():
    with zipfile.ZipFile(io.BytesIO(xlsx_bytes("grades", ROWS))) as archive:
        assert {entry.date_time[0] for entry in archive.infolist()} == {2000}
        assert archive.read("docProps/core.xml").count(b"2000-01-01T00:00:00Z") == 2
