"""A QTI 1.2 package for Canvas: a pick-one group for each blank, whose items each stand alone."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from decimal import Decimal
from html import escape
from typing import TYPE_CHECKING

from probgen.lms.archive import zipped_in_pieces
from probgen.lms.packaging import (
    DECLARATION,
    Pictures,
    encoded,
    manifest,
    png_files,
    resource,
    title_attribute,
)
from probgen.lms.questions import by_blank
from probgen.lms.quiz import Log, Problem, Quiz
from probgen.lms.ranges import Range, accepted, written
from probgen.lms.wording import Wording

if TYPE_CHECKING:
    from probgen.problems.variant import Variant

# Canvas rounds what a student types to four decimal places.
LAST_PLACE = Decimal("0.0001")


def write(quiz: Quiz, log: Log) -> Iterator[bytes]:
    yield from zipped_in_pieces(_files(quiz, log))


def _files(quiz: Quiz, log: Log) -> Iterator[tuple[str, bytes | Iterable[bytes]]]:
    name, pictures = quiz.identifier(), Pictures("images", as_png=True)
    yield f"{name}/{name}.xml", map(encoded, _assessment(quiz, pictures, log))
    resources = [resource(name, "imsqti_xmlv1p2", [f"{name}/{name}.xml"])]
    figures = {f"images/{file}": figure for file, figure in pictures.take()}
    yield from png_files(figures, quiz.mapper)
    resources += [resource(quiz.identifier(file.replace("/", "-")), "webcontent", [file]) for file in figures]
    yield manifest(quiz.identifier("manifest"), "IMS Content", "1.1.3", resources)


def _assessment(quiz: Quiz, pictures: Pictures, log: Log) -> Iterator[str]:
    yield (
        f'{DECLARATION}<questestinterop xmlns="http://www.imsglobal.org/xsd/ims_qtiasiv1p2">\n'
        f'<assessment ident="{quiz.identifier()}" {title_attribute(quiz.title)}>\n'
        '<section ident="root_section">\n'
    )
    for problem in quiz.without_picks("Canvas", log):
        yield from _groups(quiz, problem, Wording(problem.languages, pictures), log)
    yield "</section></assessment>\n</questestinterop>\n"


def _groups(quiz: Quiz, problem: Problem, wording: Wording, log: Log) -> Iterator[str]:
    def prepare(variant: Variant) -> tuple[str, str]:
        return wording.data(variant), wording.solution(variant)

    for label, questions in by_blank(problem, prepare):
        points = written(round(questions[0][0].blank.marks, 6))
        yield (
            f'<section ident="{quiz.identifier(problem.name, label)}" '
            f"{title_attribute(f'{problem.title} ({label})')}>\n"
            "<selection_ordering><selection><selection_number>1</selection_number><selection_extension>"
            f"<points_per_item>{points}</points_per_item></selection_extension></selection></selection_ordering>\n"
        )
        for question, (data, solution) in questions:
            right = accepted(question.blank)
            if right.low <= 0 <= right.high:
                log.warn(
                    f"{problem.template.id}, part {label}: zero can be a right answer, and Canvas reads "
                    "anything that is not a number as zero. Look over the answers to this part."
                )
            power = _power(right)
            yield (
                f'<item ident="{quiz.identifier(problem.name, label, question.number)}" '
                f'title="{problem.name} {label} {question.number}">\n'
                f"{_item(data + wording.one_blank(question, power), right.scaled(power), points, solution)}"
                "</item>\n"
            )
            log.questions += 1
        yield "</section>\n"


def _power(right: Range) -> int:
    """The power of ten in whose units to ask, so that Canvas's rounding cannot spoil a right answer."""
    power = 0
    while 0 < abs(right.scaled(power).value) < LAST_PLACE or _is_spoilt(right.scaled(power)):
        power -= 3
    return min(power, right.value.adjusted() // 3 * 3) if power and right.value else power


def _is_spoilt(right: Range) -> bool:
    if right.tolerance:
        return right.tolerance < LAST_PLACE
    steps = right.value / LAST_PLACE
    return steps != steps.to_integral_value()


def _material(html: str) -> str:
    return f'<material><mattext texttype="text/html">{escape(html, quote=False)}</mattext></material>'


def _item(text: str, right: Range, points: str, solution: str) -> str:
    """One range only: Canvas takes any other for a right answer, even if it scores nothing."""
    fields = "".join(
        f"<qtimetadatafield><fieldlabel>{label}</fieldlabel><fieldentry>{entry}</fieldentry></qtimetadatafield>"
        for label, entry in (("question_type", "numerical_question"), ("points_possible", points))
    )
    return f"""<itemmetadata><qtimetadata>{fields}</qtimetadata></itemmetadata>
<presentation>{_material(text)}
<response_str ident="response1" rcardinality="Single">
<render_fib fibtype="Decimal"><response_label ident="answer1"/></render_fib></response_str></presentation>
<resprocessing>
<outcomes><decvar varname="SCORE" vartype="Decimal" minvalue="0" maxvalue="100"/></outcomes>
<respcondition continue="Yes"><conditionvar><other/></conditionvar>
<displayfeedback feedbacktype="Response" linkrefid="general_fb"/></respcondition>
<respcondition continue="No"><conditionvar>
<vargte respident="response1">{written(right.low)}</vargte>
<varlte respident="response1">{written(right.high)}</varlte>
</conditionvar><setvar action="Set" varname="SCORE">100</setvar></respcondition>
</resprocessing>
<itemfeedback ident="general_fb"><flow_mat>{_material(solution)}</flow_mat></itemfeedback>
"""
