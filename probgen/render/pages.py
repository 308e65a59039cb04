"""The three printed documents: a student's worksheet, its worked solutions, and the key for the class."""

from collections import Counter
from collections.abc import Sequence
from typing import Any

from probgen.content import Amount, Text
from probgen.problems.header import Header
from probgen.problems.labels import letter
from probgen.problems.paper import Paper
from probgen.render.key_tables import key_tables
from probgen.render.page import Page, Section
from probgen.render.sheet import Mode
from probgen.render.strings import WORDS

KEY_SECTION_STUDENTS = 100


def worksheet(header: Header, paper: Paper, language: Mode = "both") -> Page:
    return _student_page("worksheet", header, paper, language)


def solutions(header: Header, paper: Paper, language: Mode = "both") -> Page:
    return _student_page("solutions", header, paper, language)


def class_key(header: Header, papers: Sequence[Paper], language: Mode = "both") -> Page:
    """A large class is cut into bundles, each with its own heading and page numbers."""
    starts = range(0, max(1, len(papers)), KEY_SECTION_STUDENTS)
    sections = []
    for start in starts:
        bundle = papers[start : start + KEY_SECTION_STUDENTS]
        owner = f"{bundle[0].student.id} … {bundle[-1].student.id}" if len(starts) > 1 else ""
        sections.append(Section({"header": header, "tables": key_tables(bundle), "letter": letter}, owner))
    return Page("key.html", _title(header, WORDS["key"]), language, tuple(sections))


def _student_page(kind: str, header: Header, paper: Paper, language: Mode) -> Page:
    context: dict[str, Any] = {"header": header, "paper": paper, "letter": letter}
    context["constants"] = _common_constants(paper)
    context["figures"] = [variant.figure(solved=kind == "solutions") for variant in paper.variants]
    title = _title(
        header, WORDS[kind] if kind != "worksheet" or not header.title else Text(), paper.student.id
    )
    return Page(f"{kind}.html", title, language, (Section(context, paper.student.id),))


def _common_constants(paper: Paper) -> tuple[Amount, ...]:
    """Those that the problems agree on. Any other is stated in its own problem."""
    stated = dict.fromkeys(amount for variant in paper.variants for amount in variant.constants)
    values = Counter(amount.symbol for amount in stated)
    return tuple(amount for amount in stated if values[amount.symbol] == 1)


def _title(header: Header, kind: Text, student: str = "") -> Text:
    return Text(
        en=" · ".join(filter(None, (header.title["en"], kind.en, student))),
        ar=" · ".join(filter(None, (header.title["ar"], kind.ar, student))),
    )
