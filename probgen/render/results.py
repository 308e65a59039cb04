"""What the feedback page and the class report share: their words, and writing them in one language or two."""

import re
from collections.abc import Callable, Sequence
from functools import lru_cache

from markupsafe import Markup

from probgen.content import Language, Prose, Text
from probgen.marking import Verdict
from probgen.render.formulas import as_mathml
from probgen.render.markup import Writer

MAX_SHOWN = 200
# Most answers, which need no search for runs of either direction.
_FIGURE = re.compile(r"-?[0-9][0-9.]{0,15}(?<=[0-9])")

VERDICTS = {
    Verdict.CORRECT: Text("Correct", "صحيح"),
    Verdict.CARRIED: Text("Follows an earlier error", "مبني على خطأ سابق"),
    Verdict.WRONG: Text("Wrong", "خطأ"),
    Verdict.WRONG_UNIT: Text("Wrong unit", "الوحدة خاطئة"),
    Verdict.UNREADABLE: Text("Unreadable", "تعذّرت قراءته"),
    Verdict.BLANK: Text("No answer", "بلا جواب"),
}


class Bilingual:
    """Writes for a page in the first of `languages`. Any other follows on a line of its own."""

    def __init__(self, languages: Sequence[Language]) -> None:
        self._writers = [Writer(language, as_mathml, inline_styles=False) for language in languages]
        self.main = self._writers[0]
        self.text = lru_cache(maxsize=4096)(self._text)
        self.prose = lru_cache(maxsize=4096)(self._prose)

    def typed(self, typed: str) -> Markup:
        if _FIGURE.fullmatch(typed):
            return self.main.ltr(typed)
        return self.main.name(typed if len(typed) <= MAX_SHOWN else f"{typed[:MAX_SHOWN]}…")

    def _text(self, text: Text) -> Markup:
        return self._each(text, lambda writer: writer.text(text))

    def _prose(self, prose: Prose) -> Markup:
        return self._each(prose, lambda writer: writer.prose(prose))

    def _each(self, content: Text | Prose, write: Callable[[Writer], Markup]) -> Markup:
        others = (w for w in self._writers[1:] if content[w.language] != content[self.main.language])
        return write(self.main) + Markup("").join(
            Markup(' <span class="other"><span {}>{}</span></span>').format(writer.attributes, write(writer))
            for writer in others
        )
