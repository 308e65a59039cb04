"""A QTI 2.1 content package: an item with every part for each variant, and a test that selects among them."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import count
from typing import TYPE_CHECKING

from probgen.content import Figure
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
from probgen.lms.quiz import Log, Problem, Quiz
from probgen.lms.ranges import accepted, written
from probgen.lms.restricted import as_xhtml
from probgen.lms.wording import Wording
from probgen.marking.expected import Blank
from probgen.render.formulas import as_mathml

if TYPE_CHECKING:
    from probgen.problems.variant import Variant

_NAMESPACE = 'xmlns="http://www.imsglobal.org/xsd/imsqti_v2p1"'
_STYLE = b""".rtl { direction: rtl; text-align: right; }
.ltr { direction: ltr; }
span.ltr, span.rtl { unicode-bidi: isolate; }
.q { white-space: nowrap; }
table.data { border-collapse: collapse; }
.data th, .data td { border: 1px solid #888; padding: .2em .6em; text-align: center; }
img { max-width: 100%; }
"""


def write(quiz: Quiz, log: Log) -> Iterator[bytes]:
    yield from zipped_in_pieces(_files(quiz, log))


def _files(quiz: Quiz, log: Log) -> Iterator[tuple[str, bytes]]:
    pictures = Pictures("images", as_png=True)
    all_figures: dict[str, Figure] = {}
    items: dict[str, list[str]] = {}
    resources = []
    for problem in (problem for pool in quiz.pools for problem in pool.problems):
        wording = Wording(problem.languages, pictures, as_mathml)
        for number, variant in problem.numbered():
            name = quiz.identifier(problem.name, number)
            yield (
                f"{name}.xml",
                encoded(_item(name, f"{problem.title} ({number})", problem, variant, wording)),
            )
            figures = {f"images/{file}": figure for file, figure in pictures.take()}
            all_figures |= figures
            resources.append(resource(name, "imsqti_item_xmlv2p1", [f"{name}.xml", "style.css", *figures]))
            items.setdefault(problem.name, []).append(name)
            log.questions += 1
    yield from png_files(all_figures, quiz.mapper)
    yield "style.css", _STYLE
    yield "test.xml", encoded(_test(quiz, items))
    needs = (name for names in items.values() for name in names)
    test = resource(quiz.identifier("test"), "imsqti_test_xmlv2p1", ["test.xml"], needs)
    yield manifest(quiz.identifier("manifest"), "QTIv2.1 Package", "1.0.0", [test, *resources])


def _outcome(name: str, value: float) -> str:
    return (
        f'<outcomeDeclaration identifier="{name}" cardinality="single" baseType="float">'
        f"<defaultValue><value>{written(value)}</value></defaultValue></outcomeDeclaration>\n"
    )


def _float(number: str) -> str:
    return f'<baseValue baseType="float">{number}</baseValue>'


def _item(name: str, title: str, problem: Problem, variant: Variant, wording: Wording) -> str:
    blanks = [blank for part in variant.parts for blank in part.blanks]
    responses = {f"RESPONSE{number}": blank for number, blank in enumerate(blanks, start=1)}
    numbers = count(1)

    def box(blank: Blank) -> str:
        return f'<textEntryInteraction responseIdentifier="RESPONSE{next(numbers)}" expectedLength="12"/>'

    declarations = "".join(
        f'<responseDeclaration identifier="{response}" cardinality="single" baseType="float">'
        f"<correctResponse><value>{written(accepted(blank).value)}</value></correctResponse>"
        "</responseDeclaration>\n"
        for response, blank in responses.items()
    )
    return f"""{DECLARATION}<assessmentItem {_NAMESPACE} identifier="{name}" {title_attribute(title)}
 adaptive="false" timeDependent="false" xml:lang="{problem.languages[0]}">
{declarations}{_outcome("SCORE", 0)}{_outcome("MAXSCORE", sum(part.marks for part in variant.parts))}\
<outcomeDeclaration identifier="FEEDBACK" cardinality="single" baseType="identifier"/>
<stylesheet href="style.css" type="text/css"/>
<itemBody>{as_xhtml(wording.data(variant) + wording.all_parts(variant, box))}</itemBody>
<responseProcessing>
{"".join(_condition(*response) for response in responses.items())}\
<setOutcomeValue identifier="FEEDBACK"><baseValue baseType="identifier">SOLUTION</baseValue></setOutcomeValue>
</responseProcessing>
<modalFeedback outcomeIdentifier="FEEDBACK" identifier="SOLUTION" showHide="show">\
{as_xhtml(wording.solution(variant))}</modalFeedback>
</assessmentItem>
"""


def _condition(response: str, blank: Blank) -> str:
    """Explicit bounds: `equal` with a tolerance rejects negative answers, or misses an edge."""
    right, typed = accepted(blank), f'<variable identifier="{response}"/>'
    return (
        f"<responseCondition><responseIf><and><gte>{typed}{_float(written(right.low))}</gte>"
        f"<lte>{typed}{_float(written(right.high))}</lte></and>"
        '<setOutcomeValue identifier="SCORE"><sum><variable identifier="SCORE"/>'
        f"{_float(written(blank.marks))}</sum></setOutcomeValue></responseIf></responseCondition>\n"
    )


def _section(name: str, title: str, pick: int, members: str) -> str:
    return (
        f'<assessmentSection identifier="{name}" {title_attribute(title)} visible="false">'
        f'<selection select="{pick}"/>\n{members}</assessmentSection>\n'
    )


def _test(quiz: Quiz, items: dict[str, list[str]]) -> str:
    sections = []
    for number, pool in enumerate(quiz.pools, start=1):
        problems = "".join(
            _section(
                f"problem-{problem.name}",
                problem.title,
                1,
                "".join(
                    f'<assessmentItemRef identifier="{n}" href="{n}.xml"/>\n' for n in items[problem.name]
                ),
            )
            for problem in pool.problems
        )
        sections.append(
            _section(f"pool-{number}", quiz.title, pool.pick, problems) if pool.is_choice else problems
        )
    return f"""{DECLARATION}<assessmentTest {_NAMESPACE}
 identifier="{quiz.identifier("test")}" {title_attribute(quiz.title)}>
{_outcome("SCORE", 0)}<testPart identifier="part" navigationMode="nonlinear" submissionMode="simultaneous">
{"".join(sections)}</testPart>
<outcomeProcessing><setOutcomeValue identifier="SCORE">
<sum><testVariables variableIdentifier="SCORE"/></sum></setOutcomeValue></outcomeProcessing>
</assessmentTest>
"""
