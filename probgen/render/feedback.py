"""The page that tells one student what each answer earned and why. It is small, for phones."""

from collections.abc import Sequence
from itertools import groupby

from probgen.content import Language, Text
from probgen.problems.header import Header
from probgen.problems.labels import letter
from probgen.problems.paper import Paper
from probgen.problems.script import Script
from probgen.render.layouts import environment
from probgen.render.results import VERDICTS, Bilingual

PHRASES = {
    "feedback": Text("Your marked answers", "نتيجة تصحيح أجوبتك"),
    "total": Text("Your mark", "درجتك"),
    "absent": Text("No answers were received from you.", "لم يصلنا منك أي جواب."),
    "typed": Text("Your answer", "جوابك"),
    "read_as": Text("Read as", "قُرئ على أنه"),
    "right": Text("Right answer", "الجواب الصحيح"),
}


class FeedbackPages:
    def __init__(self, header: Header, languages: Sequence[Language]) -> None:
        self._layout = environment().get_template("feedback.html")
        write = Bilingual(languages)
        self._shared = {
            "header": header,
            "write": write,
            "phrases": PHRASES,
            "written": {name: write.text(words) for name, words in [*PHRASES.items(), *VERDICTS.items()]},
            "letter": letter,
        }

    def page(self, paper: Paper, script: Script) -> str:
        problems = [list(parts) for _, parts in groupby(script.parts, lambda part: part.number)]
        return self._layout.render(self._shared, paper=paper, script=script, problems=problems)
