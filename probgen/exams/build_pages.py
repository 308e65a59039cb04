"""The files of a build: each student's, and those for the whole class."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any

from probgen.exams.build_folder import (
    CSV_FILE,
    FORMATS,
    JOINED_FILE,
    SELF_CHECK,
    SOLUTIONS,
    WORKSHEETS,
    writing,
)
from probgen.exams.filenames import file_stems
from probgen.exams.key import Key
from probgen.exams.key_schema import KeyRecord
from probgen.exams.spreadsheets import Value, csv_bytes
from probgen.exams.workers import settle_memory
from probgen.problems.labels import blank_labels
from probgen.problems.paper import Paper
from probgen.render import pages, pdf

if TYPE_CHECKING:
    from probgen.render.page import Page

# The equations are solved for many students at once, at little more than the cost of one.
_RESTORED_TOGETHER = 64


@dataclass(frozen=True)
class Outputs:
    formats: tuple[str, ...] = FORMATS
    solutions: bool = True
    self_check: bool = False


class Press:
    """Writes a key's pages into a folder. Each process has its own, and keeps no student's working."""

    def __init__(self, key: Key, outputs: Outputs, folder: Path) -> None:
        self.key = key
        self.outputs = outputs
        self.folder = folder
        self.stems = file_stems(student.id for student in key.students)
        self._waiting: dict[int, Paper] = {}

    def __reduce__(self) -> tuple[Any, ...]:
        return _set_up, (self.key.record, self.key.name, self.outputs, self.folder)

    def __call__(self, row: int) -> None:
        if row not in self._waiting:
            some = self.key.record.students[row : row + _RESTORED_TOGETHER]
            self._waiting = dict(enumerate(self.key.restore(some), start=row))
        paper = self._waiting.pop(row)
        header, language, stem = self.key.header, self.key.record.language, self.stems[paper.student.id]
        self._write_page(f"{WORKSHEETS}/{stem}", pages.worksheet(header, paper, language))
        if self.outputs.solutions:
            self._write_page(f"{SOLUTIONS}/{stem}", pages.solutions(header, paper, language))
        if self.outputs.self_check:
            from probgen.render.practice import self_check_page

            self.write(f"{SELF_CHECK}/{stem}.html", self_check_page(header, paper, language))

    def write_class_key(self, papers: Sequence[Paper]) -> None:
        self.write(CSV_FILE, csv_bytes(_key_rows(papers)))
        self._write_page("key", pages.class_key(self.key.header, papers, self.key.record.language))

    def join_worksheets(self) -> None:
        """One PDF in which every student has an even number of pages, for printing on both sides."""
        # pypdf needs a gigabyte and half a minute for a thousand students.
        from pypdfium2 import PdfDocument

        with writing(self.folder.parent / JOINED_FILE), PdfDocument.new() as joined:
            for stem in self.stems.values():
                with PdfDocument((self.folder / WORKSHEETS / f"{stem}.pdf").read_bytes()) as sheet:
                    joined.import_pages(sheet)
                    if len(sheet) % 2:
                        joined.new_page(*sheet.get_page_size(0)).close()
            with (self.folder / JOINED_FILE).open("wb") as file:
                joined.save(file)

    def write(self, name: str, content: bytes | str) -> None:
        path = self.folder / name
        with writing(self.folder.parent / name):
            path.parent.mkdir(exist_ok=True)
            path.write_bytes(content.encode("utf-8") if isinstance(content, str) else content)

    def _write_page(self, stem: str, page: Page) -> None:
        for kind in self.outputs.formats:
            self.write(f"{stem}.{kind}", pdf.to_pdf(page) if kind == "pdf" else page.html())


def _set_up(record: KeyRecord, name: str, outputs: Outputs, folder: Path) -> Press:
    """A helper's press, with the slow imports done before it claims a student."""
    key = Key(record, name)
    key.restore(record.students[:1])
    if "pdf" in outputs.formats:
        pdf.require_pango()
    settle_memory()
    return Press(key, outputs, folder)


def _key_rows(papers: Sequence[Paper]) -> Iterator[list[Value]]:
    yield ["student", "name", "part", "template", "ask", "value", "unit", "tolerance", "marks"]
    for paper in papers:
        for number, variant in enumerate(paper.variants, start=1):
            for index, part in enumerate(variant.parts):
                for label, blank in zip(blank_labels(number, index, part), part.blanks, strict=True):
                    place = [paper.student.id, paper.student.name, label, variant.template.id, part.name]
                    yield [*place, blank.value, blank.unit.text, blank.width, blank.marks]
