"""Moodle XML: a category for each problem, and in it a cloze question for each variant."""

import math
import re
from base64 import b64encode
from collections.abc import Iterator
from fractions import Fraction
from functools import lru_cache, partial
from html import escape

from probgen.lms.categories import category_path, filed, tags
from probgen.lms.packaging import DECLARATION, Pictures, encoded
from probgen.lms.quiz import Log, Problem, Quiz
from probgen.lms.ranges import accepted, mistaken, written
from probgen.lms.wording import Wording
from probgen.marking.expected import Blank

# Text never holds a control character, so this keeps each blank's place while the text is made safe.
_PLACE = "\x01"
_LOOKS_LIKE_A_BLANK = re.compile(r"\{(?=\d*:|#\d)")
_FEEDBACK_ENTITIES = str.maketrans({"&": "&amp;", "\\": "&#92;", "}": "&#125;", "~": "&#126;"})


def write(quiz: Quiz, log: Log) -> Iterator[bytes]:
    categories = list(filed(quiz, log))
    problems = [problem for _, problem in categories]
    tasks = [(place, index) for place, each in enumerate(problems) for index in range(len(each.variants))]
    questions = quiz.mapper(partial(_question, quiz.identifier(), problems), tasks)
    yield encoded(f"{DECLARATION}<quiz>\n")
    for (place, index), question in zip(tasks, questions, strict=True):
        if index == 0:
            path = escape(category_path(*categories[place][0]))
            yield encoded(f'<question type="category"><category><text>{path}</text></category></question>\n')
            _warn_of_weights(problems[place], log)
        yield question
        log.questions += 1
    yield b"</quiz>\n"


def _warn_of_weights(problem: Problem, log: Log) -> None:
    blanks = [blank for part in problem.variants[0].parts for blank in part.blanks]
    marks, total = sum(blank.marks for blank in blanks), sum(_weights(blanks))
    if not math.isclose(total, marks):
        log.warn(
            f"{problem.template.id}: Moodle takes whole weights only, so its questions are out of "
            f"{total}. Set their mark to {written(marks)} in the quiz."
        )


def _question(prefix: str, problems: list[Problem], task: tuple[int, int]) -> bytes:
    problem = problems[task[0]]
    number, variant = problem.variant(task[1])
    pictures = Pictures("@@PLUGINFILE@@", as_png=False)
    wording = Wording(problem.languages, pictures)
    blanks = [blank for part in variant.parts for blank in part.blanks]
    weights = _weights(blanks)
    boxes = (_box(blank, weight, wording) for blank, weight in zip(blanks, weights, strict=True))
    text = wording.data(variant) + wording.all_parts(variant, lambda blank: _PLACE)
    text = re.sub(_PLACE, lambda place: next(boxes), _LOOKS_LIKE_A_BLANK.sub("&#123;", text))
    return encoded(
        f'<question type="cloze">\n<name><text>{problem.name} {number}</text></name>\n'
        + _html("questiontext", text, pictures)
        + _html("generalfeedback", wording.solution(variant), pictures)
        + f"<idnumber>{prefix}-{problem.name}-{number}</idnumber>\n"
        + f"<tags>{''.join(f'<tag><text>{tag}</text></tag>' for tag in tags(problem))}</tags>\n</question>\n"
    )


def _weights(blanks: list[Blank]) -> list[int]:
    """Whole numbers in the ratio of the marks. A blank with a fractional weight would stay literal text."""
    shares = [Fraction(blank.marks).limit_denominator(10_000) for blank in blanks]
    scale = math.lcm(*(share.denominator for share in shares))
    return [int(share * scale) for share in shares]


def _box(blank: Blank, weight: int, wording: Wording) -> str:
    """The first range that matches wins, so the right answer leads."""
    mistakes = "".join(f"~%0%{wrong}#{_feedback(wording.hint(hint))}" for wrong, hint in mistaken(blank))
    return f"{{{weight}:NUMERICAL:={accepted(blank)}{mistakes}}}"


@lru_cache(maxsize=1024)
def _feedback(html: str) -> str:
    return html.translate(_FEEDBACK_ENTITIES)


def _html(element: str, html: str, pictures: Pictures) -> str:
    files = "".join(
        f'<file name="{name}" path="/" encoding="base64">{b64encode(figure.data).decode("ascii")}</file>'
        for name, figure in pictures.take()
    )
    text = html.replace("]]>", "]]&gt;")
    return f'<{element} format="html"><text><![CDATA[{text}]]></text>{files}</{element}>\n'
