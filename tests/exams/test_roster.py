import codecs
import io
import zipfile
from datetime import date

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from probgen.errors import InputError
from probgen.exams import cells
from probgen.exams.roster import read_roster
from probgen.problems.paper import Student

CLASS = [Student("2021001", "ليلى حداد"), Student("007", "Omar Saleh")]
CLEAN = "student,name\n2021001,ليلى حداد\n007,Omar Saleh\n"


@pytest.fixture
def read(tmp_path):
    def read(content, name="roster.csv"):
        (tmp_path / name).write_bytes(content.encode("utf-8") if isinstance(content, str) else content)
        return read_roster(tmp_path / name)

    return read


def workbook(formats=(), **sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    for address, style in formats:
        sheet[address].number_format = style
    saved = io.BytesIO()
    book.save(saved)
    return saved.getvalue()


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1256"])
@pytest.mark.parametrize("delimiter", [",", ";", "\t"])
def test_every_encoding_and_delimiter(read, encoding, delimiter):
    assert read(CLEAN.replace(",", delimiter).replace("\n", "\r\n").encode(encoding)) == CLASS


@pytest.mark.parametrize(
    "text",
    [
        "Hydraulics; year 3, group A\nالرقم:,15\n\n" + CLEAN,
        '"Group" A\n' + CLEAN,
        "sep=;\n" + CLEAN.replace(",", ";"),
        "student,name\n,\n\n2021001,ليلى حداد\n,,\nstudent,name\n007,Omar Saleh\nTotal,2\n",
        "Email, NAME ,Student ID\nl@x,ليلى حداد,2021001\no@x, Omar  Saleh ,007\n",
        "الرقم,الإسم,الرقم الجامعى\n1,ليلى حداد,٢٠٢١٠٠١\n2,Omar Saleh,۰۰۷\n",
        "الرقم,الاسم,الكنية\n\u200f2021001.0,ليلى,حداد\n007\u00a0,Omar,Saleh\n",
        "Student,ID\nليلى حداد,2021001\nOmar Saleh,007\n",
        "id,student\n2021001,ليلى حداد\n007,Omar Saleh\n",
        "First name,Last name,ID number\nليلى,حداد,2021001\nOmar,Saleh,007\n",
        'ID / الرقم,Name (الاسم)\n"2,021,001" ,ليلى حداد\n"=""007""",Omar Saleh\n',
    ],
)
def test_layouts_that_people_save(read, text):
    assert read(text) == CLASS


def test_names_are_optional_and_ids_keep_their_case(read):
    assert read("id\na1\nA1\n") == [Student("a1"), Student("A1")]


def test_a_workbook_with_a_cover_sheet_and_numeric_ids(read):
    rows = [
        ["قائمة الطلاب"],
        [],
        [None, "الرقم", "الاسم"],
        [None, 2021001.0, "ليلى حداد"],
        [None, 7, "Omar Saleh"],
    ]
    assert (
        read(workbook([("B5", "000")], cover=[["Hydraulics"]], students=rows), "named-wrongly.csv") == CLASS
    )


@pytest.mark.parametrize("name", ["=1+1", "<b>", "../x", "@SUM(A1)", "-x"])
def test_odd_names_stay_text(read, name):
    assert (
        read(f"id,name\n1,{name}\n") == read(workbook(s=[["id", "name"], [1, name]])) == [Student("1", name)]
    )


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (CLEAN + "\n٠٠٧,Huda\n", "row 5: duplicate id '007', which is also in row 3"),
        (CLEAN + ",Huda\n", "row 4: 'Huda' has no id"),
        (CLEAN + "2.02E+11,Huda\n", "row 4: the id was turned into a rounded number"),
        (CLEAN + "9,Saleh, Huda\n", "row 4: there are more cells than headings"),
        (CLEAN + '8,"Huda\n9,Sami\n', "row 4: a quotation mark is not closed"),
        (CLEAN + "9" * 101 + ",Huda\n", "row 4: an id may have 100 characters"),
        (workbook(s=[["id"], [1], [date(2021, 5, 1)]]), "row 3: the id was turned into a date"),
        (workbook(A=[["id"], [1]], B=[["id"], [2]]), "sheets 'A' and 'B' both list students"),
        ("2021001,Layla\n", "no column of student ids"),
        ("", "no column of student ids"),
        ("student,name\n", "no students under the heading in row 1"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", r"old \.xls file"),
        (workbook(s=[["id"], [1]])[:300], "damaged"),
        (b"%PDF-1.7", "not a spreadsheet"),
    ],
    ids=lambda value: value if isinstance(value, str) and "\n" not in value else "file",
)
def test_faults_name_the_file_and_the_place(read, content, message):
    with pytest.raises(InputError, match=rf"roster\.csv.*{message}"):
        read(content)


def test_limits_on_size(read, monkeypatch):
    with pytest.raises(InputError, match="limit is 20,000 rows"):
        read("id\n" + "".join(f"{number}\n" for number in range(20_001)))
    monkeypatch.setattr(cells, "MAX_UNPACKED", 1_000_000)
    packed = io.BytesIO(workbook(s=[["id"], [1]]))
    with zipfile.ZipFile(packed, "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/filler.xml", bytes(2_000_000))
    with pytest.raises(InputError, match="unpacks to more than the limit"):
        read(packed.getvalue())


@settings(derandomize=True, max_examples=150, deadline=None, database=None)
@given(st.sampled_from([b"", b"id,name\n", codecs.BOM_UTF16_LE, b"PK\x03\x04"]), st.binary(max_size=60))
def test_any_bytes_give_students_or_a_message(tmp_path_factory, start, rest):
    path = tmp_path_factory.getbasetemp() / "any-roster"
    path.write_bytes(start + rest)
    try:
        assert all(student.id for student in read_roster(path))
    except InputError as error:
        assert str(path) in str(error)
