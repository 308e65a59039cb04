"""These read the PDF itself: a page that is right in a browser proves nothing about it."""

import io
import math
import re
import subprocess
import sys
import threading
from dataclasses import replace
from http.server import BaseHTTPRequestHandler, HTTPServer

import pdfplumber
import pypdfium2
import pytest
from PIL import Image, ImageChops, ImageOps
from pypdf import PdfReader

import probgen
from probgen.content import Amount, Formula, Line, Prose, Step, Table, Text
from probgen.notation import symbol
from probgen.problems.header import Header
from probgen.render import pages
from probgen.render.direct import writer
from probgen.render.pdf import to_pdf
from tests.render.samples import HEADER, crowded, paper, part, picture, variant

MARGIN_POINTS = 16 / 25.4 * 72


def printed_words(pdf):
    """Each page's words, with their letters and their order as the eye meets them from the left."""
    with pdfplumber.open(io.BytesIO(pdf)) as document:
        return [page.extract_words(x_tolerance=1.5, y_tolerance=6) for page in document.pages]


def seen(pdf):
    return [" ".join(word["text"] for word in page) for page in printed_words(pdf)]


def shaped(arabic):
    return arabic[::-1]


def image_of(pdf, number=0, scale=1):
    return pypdfium2.PdfDocument(pdf)[number].render(scale=scale).to_pil().convert("L")


def test_signs_numbers_and_units_keep_their_order_in_an_arabic_line():
    (page,) = printed_words(to_pdf(pages.worksheet(Header(), paper(variant()), "ar")))
    top = next(word["top"] for word in page if word["text"] == "−3.5")
    left = {word["text"]: word["x0"] for word in page if abs(word["top"] - top) < 6}
    from_the_left = ["20", "°C", shaped("الحرارة"), "−3.5", "m", shaped("الضاغط")]
    assert sorted(from_the_left, key=left.__getitem__) == from_the_left


def test_order_holds_in_free_text_names_and_table_cells():
    header = Header(
        date=Text("2027-01-14"), instructions=Text(ar="الضاغط −7.5 m عند 35 °C (حسب ISO 80000) فقط")
    )
    problem = variant(tables=(Table((("−1.25", Amount("15", "°C")),)),))
    (text,) = seen(to_pdf(pages.worksheet(header, paper(problem, name="John Smith (Jr.)"), "ar")))
    for item in ("2027-01-14", "−7.5 m", "35 °C", "ISO 80000", "15 °C −1.25", "John Smith (Jr.)"):
        assert item in text
    assert text.index("ISO 80000") < text.index("35 °C") < text.index("−7.5 m")


def test_a_quantity_is_never_split_or_reversed_at_the_end_of_a_line():
    pieces = [piece for at in range(60) for piece in ("عند " * (at % 5 + 1), Amount(f"−{at}.5", "m/s"), "، ")]
    problem = variant(statement=Prose(ar=tuple(pieces)))
    (page,) = printed_words(to_pdf(pages.worksheet(Header(), paper(problem), "ar")))
    for at in range(60):
        index = next(index for index, word in enumerate(page) if word["text"].endswith(f"−{at}.5"))
        number, unit = page[index : index + 2]
        assert unit["text"] == "m/s"
        assert 0 < unit["x0"] - number["x1"] < 5


def test_arabic_is_selectable_text_in_bundled_fonts():
    pdf = to_pdf(pages.solutions(HEADER, paper(), "both"))
    assert shaped("الهندسة") in seen(pdf)[0]
    with pdfplumber.open(io.BytesIO(pdf)) as document:
        fonts = {char["fontname"].partition("+")[2] for char in document.chars}
    assert "Probgen-Text-Italic" in fonts
    assert all(font.startswith("Probgen-") for font in fonts)


@pytest.mark.parametrize("mode", ["ar", "en", "both"])
def test_every_page_is_numbered_and_named(mode):
    texts = seen(to_pdf(pages.worksheet(HEADER, paper(crowded(), crowded(), student='A-17/"2'), mode)))
    assert len(texts) > 1
    for number, text in enumerate(texts, start=1):
        assert 'A-17/"2' in text[-50:]
        assert (f"Page {number} of {len(texts)}" in text) == (mode != "ar")
        assert (f"{len(texts)} {shaped('من')} {number} {shaped('صفحة')}" in text) == (mode != "en")


@pytest.mark.parametrize("mode", ["ar", "en", "both"])
def test_long_formulas_wide_tables_and_long_names_stay_inside_the_margins(mode):
    pdf = to_pdf(pages.solutions(HEADER, paper(crowded(), student="9" * 60, name="Abdulrahman " * 12), mode))
    for number in range(len(PdfReader(io.BytesIO(pdf)).pages)):
        image = image_of(pdf, number)
        left, _, right, _ = ImageOps.invert(image).getbbox()
        assert left >= MARGIN_POINTS - 2
        assert right <= image.width - MARGIN_POINTS + 2


def test_a_formula_is_drawn_the_right_way_up():
    def page(latex):
        steps = (Step(Text("Step"), (Line((Formula(latex, ""),)),)),)
        return image_of(to_pdf(pages.solutions(Header(), paper(variant(steps=steps)), "en")))

    plain = page(r"\frac{8111}{8111}")
    upper = ImageChops.difference(plain, page(r"\frac{8118}{8111}")).getbbox()
    lower = ImageChops.difference(plain, page(r"\frac{8111}{8811}")).getbbox()
    assert upper[3] <= lower[1]
    assert lower[2] <= upper[0]


def test_subscripts_and_descenders_are_not_clipped():
    statement = Prose(("", Amount("5", "kg", symbol("Q_gp"))))
    pdf = to_pdf(pages.worksheet(Header(), paper(variant(statement=statement, constants=())), "en"))
    with pdfplumber.open(io.BytesIO(pdf)) as document:
        (page,) = document.pages
        letter = next(char for char in page.chars if char["text"] == "Q")
        baseline = page.height - letter["matrix"][5]
        below = page.crop((letter["x0"], baseline + 2, letter["x1"] + 8, baseline + 4))
        assert below.to_image(resolution=300).original.convert("L").getextrema()[0] < 64


def test_a_prefix_stays_on_the_line_of_its_quantity():
    pieces = [piece for at in range(60) for piece in ("عند " * (at % 4) + "و", Amount(f"{at}.5", "m"), " ")]
    pdf = to_pdf(pages.worksheet(Header(), paper(variant(statement=Prose(ar=tuple(pieces)))), "ar"))
    with pdfplumber.open(io.BytesIO(pdf)) as document:
        lines = [line for line in document.pages[0].extract_text(y_tolerance=6).splitlines() if ".5" in line]
        assert all("Probgen" in char["fontname"] for char in document.chars)
    assert len(lines) > 5
    assert [line.count("و") for line in lines] == [line.count(".5") for line in lines]


def test_characters_outside_the_text_font_still_print_in_order():
    statement = Prose(ar=("يبلغ الضاغط ", Amount("≈ −3.5", "m"), " تقريبا"))
    (text,) = seen(to_pdf(pages.worksheet(Header(), paper(variant(statement=statement)), "ar")))
    assert "≈ −3.5 m" in text


@pytest.mark.parametrize("name", ["pipes/energy-line", "pipes/minor-losses"])
def test_a_sketch_drawn_directly_looks_as_weasyprint_draws_it(name, monkeypatch):
    sketch = probgen.load(name).draw(seed=1).figure(solved=True)
    page = pages.worksheet(Header(), paper(variant(picture=sketch)), "en")
    direct = image_of(to_pdf(page), scale=2)
    assert writer.of_sketch(sketch) is not None
    monkeypatch.setattr(writer, "of_sketch", lambda figure: None)
    assert ImageChops.difference(direct, image_of(to_pdf(page), scale=2)).histogram()[160:] == [0] * 96


def test_metadata_names_only_the_exam_and_the_student():
    metadata = PdfReader(io.BytesIO(to_pdf(pages.worksheet(HEADER, paper(variant()), "en")))).metadata
    assert set(metadata) == {"/Title", "/Producer"}
    assert metadata.title == "Midterm examination · 2021-034"


@pytest.mark.parametrize("mode", ["ar", "en"])
def test_each_answer_of_the_key_stands_under_its_own_label(mode):
    (page,) = printed_words(to_pdf(pages.class_key(Header(), [paper(crowded())], mode)))
    middle = {word["text"]: (word["x0"] + word["x1"]) / 2 for word in page}
    answers = {"1a": "−6.346", **{f"1b[{at + 1}]": f"{41.37 + at:.2f}" for at in range(8)}}
    assert [label for label, value in answers.items() if abs(middle[label] - middle[value]) > 12] == []


def test_a_sheet_is_the_same_whatever_was_printed_before_it():
    first = to_pdf(pages.worksheet(HEADER, paper(), "both"))
    to_pdf(pages.worksheet(HEADER, paper(student="77", name="Quixote ظافر"), "both"))
    assert to_pdf(pages.worksheet(HEADER, paper(), "both")) == first


def test_parts_too_many_for_one_page_are_all_printed():
    parts = tuple(part(f"x_{at}", f"size{at} " * 30, "", [1.0]) for at in range(20))
    texts = seen(to_pdf(pages.worksheet(Header(), paper(variant(parts=parts)), "en")))
    assert len(texts) > 1
    assert sum(text.count("size") for text in texts) == 600


def test_a_large_key_comes_in_numbered_bundles(monkeypatch):
    monkeypatch.setattr(pages, "KEY_SECTION_STUDENTS", 2)
    papers = [paper(variant(), student=f"s{at}") for at in range(4)]
    first, second = seen(to_pdf(pages.class_key(Header(), papers, "en")))
    assert "s0 … s1" in first
    assert "s2 … s3" in second
    assert second.count("1.997 … 2.077") == 2


def test_a_picture_reaches_no_file_and_no_server(tmp_path):
    requests = []

    class Recorder(BaseHTTPRequestHandler):
        def do_GET(self):
            requests.append(self.path)
            self.send_error(404)

    private = tmp_path / "private.png"
    Image.new("RGB", (8, 8)).save(private)
    with HTTPServer(("127.0.0.1", 0), Recorder) as server:
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        addresses = (private.as_uri(), f"http://127.0.0.1:{server.server_port}/logo.png")
        logo = picture("".join(f'<image href="{address}" width="60" height="60"/>' for address in addresses))
        pdf = to_pdf(pages.worksheet(replace(HEADER, logo=logo), paper(variant()), "en"))
        server.shutdown()
    assert requests == []
    assert not PdfReader(io.BytesIO(pdf)).pages[0].images


WITHOUT_PANGO = """
import sys, cffi
def refuse(self, name, flags=0):
    raise OSError(name)
cffi.FFI.dlopen = refuse
from probgen.errors import OutputError
from probgen.problems.header import Header
from probgen.render import pages, pdf
page = pages.class_key(Header(), [], "en")
assert "Marking key" in page.html()
try:
    pdf.to_pdf(page)
except OutputError as error:
    sys.exit(str(error))
"""


def test_without_pango_html_works_and_pdf_says_what_to_install():
    run = subprocess.run([sys.executable, "-c", WITHOUT_PANGO], capture_output=True, encoding="utf-8")
    assert run.stdout == ""
    assert run.stderr.startswith("PDF needs the Pango library")
    assert {"win32": "pacman -S", "darwin": "brew install"}.get(sys.platform, "libpango-1.0-0") in run.stderr


def test_a_line_is_not_broken_early_when_only_its_last_space_overflows():
    from probgen.render.direct.layout import laid_out

    words = "It is made of wrought iron with a roughness "
    widths = range(230, 290, 2)
    paragraphs = "".join(f'<p style="width:{width}px">{words}<b>k</b></p>' for width in widths)
    pdf = laid_out(f'<html lang="en"><body>{paragraphs}', {}).write_pdf()
    with pdfplumber.open(io.BytesIO(pdf)) as document:
        lines = [line for page in document.pages for line in page.extract_text().splitlines()]
    assert sum(line.startswith("It is made of wrought iron") for line in lines) == len(widths)
    assert 0 < sum("roughness" in line and line.startswith("It") for line in lines) < len(widths)


def test_a_replayed_line_holds_each_student_s_own_answer():
    for drawn in probgen.load("pipes/viscosity-reynolds").draw_many("replay", range(6)):
        text = " ".join(seen(to_pdf(pages.solutions(HEADER, paper(drawn), "en"))))
        box = text.rpartition("Answers")[2].replace(" ", "")
        velocity = drawn.given["Q"].m_as("m**3/s") / (math.pi * drawn.given["D"].m_as("m") ** 2 / 4)
        assert float(re.search(r"v=([\d.]+)m/s", box)[1]) == pytest.approx(velocity, rel=1e-3)
