"""GIFT: a category for each blank, and in it a numerical question for each variant."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

from probgen.lms.categories import category_path, filed, tags
from probgen.lms.packaging import encoded
from probgen.lms.questions import by_blank, is_left_out_for_figure
from probgen.lms.quiz import Log, Problem, Quiz
from probgen.lms.ranges import accepted, mistaken
from probgen.lms.wording import Wording
from probgen.render.strings import marks_phrase

if TYPE_CHECKING:
    from probgen.problems.variant import Variant

# One bare `=` in feedback would make every number correct, and a blank line would end the question.
_ESCAPES = str.maketrans({char: f"\\{char}" for char in "\\~=#{}:"} | {"\n": " ", "\r": " "})


def write(quiz: Quiz, log: Log) -> Iterator[bytes]:
    for names, problem in filed(quiz, log):
        if not is_left_out_for_figure(problem, "GIFT", log):
            yield from map(encoded, _problem(quiz, names, problem, log))


def _problem(quiz: Quiz, names: tuple[str, ...], problem: Problem, log: Log) -> Iterator[str]:
    wording = Wording(problem.languages)
    tagged = "".join(f" [tag:{tag}]" for tag in tags(problem))

    def prepare(variant: Variant) -> tuple[str, str]:
        return _escaped(wording.data(variant)), _escaped(wording.solution(variant))

    for label, questions in by_blank(problem, prepare):
        marks = marks_phrase(questions[0][0].blank.marks).en
        yield f"$CATEGORY: {category_path(*names, f'{label} ({marks})')}\n\n"
        for question, (data, solution) in questions:
            mistakes = "".join(
                f" =%0%{wrong}#{_escaped(wording.hint(hint))}" for wrong, hint in mistaken(question.blank)
            )
            yield (
                f"// [id:{quiz.identifier(problem.name, label, question.number)}]{tagged}\n"
                f"::{problem.name} {label} {question.number}::[html]{data}"
                f"{_escaped(wording.one_blank(question))}"
                f" {{#={accepted(question.blank)}{mistakes} ####{solution}}}\n\n"
            )
            log.questions += 1


def _escaped(html: str) -> str:
    return html.translate(_ESCAPES)
