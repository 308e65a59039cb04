"""Single-file pages on which students check their own answers with no network."""

from __future__ import annotations

import hashlib
import json
from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING, Any
from urllib.parse import quote

from markupsafe import Markup

from probgen.content import LANGUAGES, Amount, Figure, Language, Text
from probgen.problems.header import Header
from probgen.problems.labels import letter
from probgen.problems.paper import Paper, Student
from probgen.render.fonts import embedded_css
from probgen.render.formulas import as_mathml
from probgen.render.layouts import environment
from probgen.render.marking_rules import blank_rules, rules, unit_rules
from probgen.render.markup import Writer, data_uri
from probgen.render.packing import Packer
from probgen.render.practice_words import PRACTICE_WORDS

if TYPE_CHECKING:
    from probgen.problems.variant import Variant

MARKING_SCRIPTS = ("numerals", "units", "reading", "judging")
_PAGE_SCRIPTS = ("packing", "progress", "storage", "scorm", "verdicts", "problem", "page")


def practice_page(
    header: Header, problems: Sequence[Sequence[Variant]], language: str = "ar", scorm: bool = False
) -> str:
    """One problem at a time, each with its variants and their worked solutions.

    The page holds both languages and opens in `language`. With `scorm` it reports to the LMS round it.
    """
    return _page(header, problems, language, student=None, scorm=scorm)


def self_check_page(header: Header, paper: Paper, language: str = "ar") -> str:
    """A student's own worksheet with checking and no worked solutions."""
    return _page(header, [[variant] for variant in paper.variants], language, paper.student, scorm=False)


def _image_source(figure: Figure) -> str:
    # In base64, one changed label would change every character after it, and packing would gain nothing.
    if figure.media_type != "image/svg+xml":
        return data_uri(figure)
    return "data:image/svg+xml," + quote(figure.data.replace(b"\n", b" "), safe=" /:=,;()")


def _writer(language: Language) -> Writer:
    return Writer(language, as_mathml, _image_source, inline_styles=False)


class _Contents:
    """Gathers what the script needs. HTML is packed, and each hint and unit is stored once."""

    def __init__(self, with_solutions: bool) -> None:
        self.with_solutions = with_solutions
        self.packer = Packer()
        self.hints: dict[Text, int] = {}
        self.units: dict[str, Any] = {}
        self.layout: Any = (
            environment()
            .get_template("practice/parts.html")
            .make_module({"say": PRACTICE_WORDS, "letter": letter, "Amount": Amount})
        )

    def html(self, write: Callable[..., str], *arguments: Any) -> dict[Language, list[int]]:
        return {language: self.packer.add(write(_writer(language), *arguments)) for language in LANGUAGES}

    def variant(self, variant: Variant, number: int, can_renew: bool) -> dict[str, Any]:
        steps = variant.steps if self.with_solutions else ()
        blanks = []
        for part in variant.parts:
            shown_at = next((index for index, step in enumerate(steps) if part.name in step.finds), 0)
            for blank in part.blanks:
                self.units.setdefault(blank.unit.text, unit_rules(blank.unit))
                known = blank_rules(blank, lambda hint: self.hints.setdefault(hint, len(self.hints)))
                blanks.append({**known, "unit": blank.unit.text, "marks": blank.marks, "step": shown_at})
                if part.options:
                    blanks[-1]["isChoice"] = True
        return {
            "html": self.html(self.layout.problem, variant, number, bool(steps), can_renew),
            "blanks": blanks,
            "steps": [self.html(self.layout.step, variant, index) for index in range(len(steps))],
        }


def _page(
    header: Header, problems: Sequence[Sequence[Variant]], language: str, student: Student | None, scorm: bool
) -> str:
    contents = _Contents(with_solutions=student is None)
    title = header.title or PRACTICE_WORDS["practice"]
    titles = [variants[0].template.title for variants in problems]
    data: dict[str, Any] = {
        "problems": [
            [contents.variant(variant, number, len(variants) > 1) for variant in variants]
            for number, variants in enumerate(problems, 1)
        ],
        "frame": contents.html(contents.layout.frame, header, title, student, titles),
        "hints": [contents.html(Writer.text, hint) for hint in contents.hints],
        "units": contents.units,
        "packed": contents.packer.stored(),
        "words": {name: _both(text) for name, text in {**PRACTICE_WORDS, "title": title}.items()},
    }
    # Saved progress belongs to these very numbers: a page built from others starts afresh.
    answers = [[[blank["value"] for blank in each["blanks"]] for each in row] for row in data["problems"]]
    data["id"] = hashlib.sha256(_json([answers, student and student.id]).encode()).hexdigest()[:12]
    first: Language = "en" if language == "en" else "ar"
    data |= {"language": first, "isWorksheet": student is not None, "scorm": scorm}
    text = _json(data)
    return (
        environment()
        .get_template("practice/page.html")
        .render(
            attributes=_writer(first).attributes,
            title=title[first],
            say=PRACTICE_WORDS,
            fonts=Markup(embedded_css(text)),
            rules=_script_data(_json(rules())),
            data=_script_data(text),
            scripts=MARKING_SCRIPTS + _PAGE_SCRIPTS,
        )
    )


def _both(text: Text) -> dict[Language, str]:
    return {language: text[language] for language in LANGUAGES}


def _json(data: Any) -> str:
    return json.dumps(data, ensure_ascii=False, separators=(",", ":"), allow_nan=False)


def _script_data(text: str) -> Markup:
    """JSON that cannot end its script element, whatever a title or a name holds."""
    return Markup(text.replace("</", "<\\/").replace("<!", "<\\u0021"))
