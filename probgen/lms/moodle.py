"""Moodle XML: a category for each problem, and in it a cloze question for each variant."""

from __future__ import annotations

import math
import re
from base64 import b64encode
from collections.abc import Iterator
from fractions import Fraction
from html import escape
from typing import TYPE_CHECKING

from probgen.lms.categories import category_path, filed, tags
from probgen.lms.packaging import DECLARATION, Pictures, encoded
from probgen.lms.quiz import Log, Problem, Quiz
from probgen.lms.ranges import accepted, mistaken, written
from probgen.lms.wording import Wording
from probgen.marking.expected import Blank

if TYPE_CHECKING:
    from probgen.problems.variant import Variant

# Text never holds a control character, so this keeps each blank's place while the text is made safe.
_PLACE = "\x01"
_LOOKS_LIKE_A_BLANK = re.compile(r"\{(?=\d*:|#\d)")
_FEEDBACK_ENTITIES = str.maketrans({"&": "&amp;", "\\": "&#92;", "}": "&#125;", "~": "&#126;"})


def write(quiz: Quiz, log: Log) -> Iterator[bytes]:
    yield encoded(f"{DECLARATION}<quiz>\n")
    for names, problem in filed(quiz, log):
        path = escape(category_path(*names))
        yield encoded(f'<question type="category"><category><text>{path}</text></category></question>\n')
        for number, variant in problem.numbered():
            yield encoded(_question(quiz, problem, number, variant, log))
            log.questions += 1
    yield b"</quiz>\n"


def _question(quiz: Quiz, problem: Problem, number: str, variant: Variant, log: Log) -> str:
    pictures = Pictures("@@PLUGINFILE@@", as_png=False)
    wording = Wording(problem.languages, pictures)
    blanks = [blank for part in variant.parts for blank in part.blanks]
    weights = _weights(blanks)
    marks = sum(part.marks for part in variant.parts)
    if not math.isclose(sum(weights), marks):
        log.warn(
            f"{problem.template.id}: Moodle takes whole weights only, so its questions are out of "
            f"{sum(weights)}. Set their mark to {written(marks)} in the quiz."
        )
    boxes = (_box(blank, weight, wording) for blank, weight in zip(blanks, weights, strict=True))
    text = wording.data(variant) + wording.all_parts(variant, lambda blank: _PLACE)
    text = re.sub(_PLACE, lambda place: next(boxes), _LOOKS_LIKE_A_BLANK.sub("&#123;", text))
    return (
        f'<question type="cloze">\n<name><text>{problem.name} {number}</text></name>\n'
        + _html("questiontext", text, pictures)
        + _html("generalfeedback", wording.solution(variant), pictures)
        + f"<idnumber>{quiz.identifier(problem.name, number)}</idnumber>\n"
        + f"<tags>{''.join(f'<tag><text>{tag}</text></tag>' for tag in tags(problem))}</tags>\n</question>\n"
    )


def _weights(blanks: list[Blank]) -> list[int]:
    """Whole numbers in the ratio of the marks. A blank with a fractional weight would stay literal text."""
    shares = [Fraction(blank.marks).limit_denominator(10_000) for blank in blanks]
    scale = math.lcm(*(share.denominator for share in shares))
    return [int(share * scale) for share in shares]


def _box(blank: Blank, weight: int, wording: Wording) -> str:
    """The first range that matches wins, so the right answer leads."""
    mistakes = "".join(
        f"~%0%{wrong}#{wording.hint(hint).translate(_FEEDBACK_ENTITIES)}" for wrong, hint in mistaken(blank)
    )
    return f"{{{weight}:NUMERICAL:={accepted(blank)}{mistakes}}}"


def _html(element: str, html: str, pictures: Pictures) -> str:
    files = "".join(
        f'<file name="{name}" path="/" encoding="base64">{b64encode(figure.data).decode("ascii")}</file>'
        for name, figure in pictures.take()
    )
    text = html.replace("]]>", "]]&gt;")
    return f'<{element} format="html"><text><![CDATA[{text}]]></text>{files}</{element}>\n'
