"""Blackboard's upload file: a tab-delimited NUM row for each blank of each variant.

The text is plain, so that it reads the same whether or not Blackboard takes it for HTML.
"""

import re
from collections.abc import Iterator
from html import escape

from probgen.lms.packaging import encoded
from probgen.lms.questions import by_blank, is_left_out_for_figure
from probgen.lms.quiz import Log, Quiz
from probgen.lms.ranges import accepted, written
from probgen.lms.restricted import as_text
from probgen.lms.wording import Wording
from probgen.render.formulas import as_plain

ADVISED_ROWS = 250

_LOOKS_LIKE_HTML = re.compile(r"<(?=[A-Za-z/!?])|&(?=[A-Za-z#]\w)")


def write(quiz: Quiz, log: Log) -> Iterator[bytes]:
    for problem in quiz.without_picks("Blackboard", log):
        if is_left_out_for_figure(problem, "a Blackboard upload file", log):
            continue
        wording = Wording(problem.languages, formulas=as_plain, reads_exponents=False)
        for label, questions in by_blank(problem, wording.data):
            for question, data in questions:
                # A row has no name, so the text begins with one by which to find a blank's variants.
                text = f"[{problem.name} {label}] {as_text(data + wording.one_blank(question))}"
                text = _LOOKS_LIKE_HTML.sub(lambda found: escape(found[0]), text)
                right = accepted(question.blank)
                line_end = "\r\n" if log.questions else ""
                yield encoded(f"{line_end}NUM\t{text}\t{written(right.value)}\t{written(right.tolerance)}")
                log.questions += 1
    if log.questions > ADVISED_ROWS:
        log.warn(
            f"the file has {log.questions} rows, and Blackboard Ultra advises at most {ADVISED_ROWS}. "
            "Export fewer variants, or split the file between any two lines."
        )
