"""The page that tells one student what each answer earned and why. It is small, for phones."""

from collections.abc import Sequence
from functools import lru_cache
from itertools import groupby

from markupsafe import Markup

from probgen.content import Language, Text
from probgen.marking.expected import Blank, Part
from probgen.problems.header import Header
from probgen.problems.labels import letter
from probgen.problems.paper import Paper
from probgen.problems.script import Answer, MarkedPart, Script
from probgen.render.layouts import environment
from probgen.render.results import VERDICTS, Bilingual
from probgen.render.strings import marks_number

PHRASES = {
    "feedback": Text("Your marked answers", "نتيجة تصحيح أجوبتك"),
    "total": Text("Your mark", "درجتك"),
    "absent": Text("No answers were received from you.", "لم يصلنا منك أي جواب."),
    "typed": Text("Your answer", "جوابك"),
    "read_as": Text("Read as", "قُرئ على أنه"),
    "right": Text("Right answer", "الجواب الصحيح"),
}


class FeedbackPages:
    """The parts are written here and not in the layout, where a class's thousands of them are slow."""

    def __init__(self, header: Header, languages: Sequence[Language]) -> None:
        self._layout = environment().get_template("feedback.html")
        self._write = write = Bilingual(languages)
        self._written = {
            name: str(write.text(words)) for name, words in [*PHRASES.items(), *VERDICTS.items()]
        }
        self._shared = {"header": header, "write": write, "phrases": PHRASES}

    def page(self, paper: Paper, script: Script) -> str:
        problems = [
            Markup("".join(self._part(variant.parts[marked.index], marked) for marked in parts))
            for variant, (_, parts) in zip(
                paper.variants, groupby(script.parts, lambda part: part.number), strict=True
            )
        ]
        return self._layout.render(self._shared, script=script, problems=problems)

    def _part(self, part: Part, marked: MarkedPart) -> str:
        label, prompt = letter(marked.index, self._write.main.language), self._write.prose(part.prompt)
        answers = "".join(self._answer(part, *pair) for pair in zip(part.blanks, marked.answers, strict=True))
        asked = f'<div class="prompt"><b>({label})</b><div>{prompt}</div></div>'
        return f'<div class="part">\n{asked}\n{answers}</div>\n'

    def _answer(self, part: Part, blank: Blank, answer: Answer) -> str:
        write, result = self._write, answer.result
        rows = [self._row(result.verdict, _score(result.marks, result.out_of))]
        if answer.typed:
            rows.append(self._row("typed", write.typed(answer.typed), ' class="typed"'))
        if result.read_as and answer.typed not in (result.read_as, result.read_as.split()[0]):
            rows.append(self._row("read_as", write.main.ltr(result.read_as)))
        if part.options:
            number = round(answer.key)
            rows.append(self._row("right", f"({number}) {write.text(part.options[number - 1])}"))
        else:
            rows.append(self._row("right", write.main.piece(blank.answer)))
        hint = f"<p>{write.text(result.hint)}</p>\n" if result.hint else ""
        return f'<div class="marked {result.verdict}"><table>\n{"".join(rows)}</table>\n{hint}</div>\n'

    def _row(self, heading: str, html: str, attributes: str = "") -> str:
        return f"<tr><th>{self._written[heading]}</th><td{attributes}>{html}</td></tr>\n"


@lru_cache(maxsize=256)
def _score(marks: float, out_of: float) -> str:
    return f'<span dir="ltr">{marks_number(marks)} / {marks_number(out_of)}</span>'
