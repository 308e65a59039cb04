"""The HTML of questions and solutions, in one language or both, with formulas left to the LMS to typeset."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import TYPE_CHECKING

from markupsafe import Markup

from probgen.content import Amount, Cell, Figure, Language, Prose, Step, Table, Text
from probgen.lms.questions import Question
from probgen.marking.expected import Blank, Part
from probgen.notation import raised
from probgen.problems.labels import letter
from probgen.render.formulas import FormulaStyle, as_latex
from probgen.render.markup import Writer
from probgen.render.strings import WORDS, marks_phrase

if TYPE_CHECKING:
    from probgen.problems.variant import Variant

TYPING = Text(
    "Type the number alone, without its unit. Use the digits 0-9, a decimal point and the keyboard's minus "
    "sign; no commas, fractions or Arabic digits.",
    "اكتب العدد وحده دون وحدته، بالأرقام الإنكليزية (0-9)، مستعملًا النقطة للكسر العشري وإشارة الطرح من لوحة "
    "المفاتيح. لا تُقبل الفاصلة ولا الكسور العادية ولا الأرقام المشرقية (١٢٣).",
)
EXPONENT = Text("For 2.5×10⁻⁶ you may type 2.5e-6.", "يمكن كتابة العدد 2.5×10⁻⁶ بالصيغة 2.5e-6.")
EARLIER = Text("Earlier parts, not marked in this question", "الطلبات السابقة، ولا تُصحَّح في هذا السؤال")
ONLY_THIS = Text("Give only", "اكتب فقط قيمة")
IN_UNIT = Text("Answer in", "وحدة الجواب:")
OPTION_NUMBER = Text("Type the number of the option.", "اكتب رقم الخيار.")
SCALED = Text("Type only the number that multiplies", "اكتب فقط العدد المضروب في")
COMMA = Text(", ", "، ")


@lru_cache(maxsize=4096)
def _words(text: Text | str, language: Language) -> Markup:
    return Writer(language).text(text)


@lru_cache(maxsize=1024)
def _prose(prose: Prose, language: Language, formulas: FormulaStyle) -> Markup:
    return Writer(language, formulas).prose(prose)


@lru_cache(maxsize=1024)
def _piece(piece: Cell, language: Language, formulas: FormulaStyle) -> Markup:
    return Writer(language, formulas).piece(piece)


@lru_cache(maxsize=1024)
def _hint(hint: Text, languages: tuple[Language, ...]) -> str:
    writers = {hint[language]: Writer(language) for language in languages}.values()
    return "<br>".join(f"<span {writer.attributes}>{writer.text(hint)}</span>" for writer in writers)


class _Writer(Writer):
    """Hints, titles, prompts and symbols are mostly the same in every variant, so each is written once."""

    def text(self, text: Text | str) -> Markup:
        return _words(text, self.language)

    def prose(self, prose: Prose) -> Markup:
        return _prose(prose, self.language, self.formulas)

    def piece(self, piece: Cell) -> Markup:
        return _piece(piece, self.language, self.formulas)

    def table(self, table: Table) -> Markup:
        """On a phone, a wide table would run out of its question."""
        return Markup('<div style="overflow-x:auto">{}</div>').format(super().table(table))


class Wording:
    """`image_source` gives each figure's `src`. Without it, figures are omitted."""

    def __init__(
        self,
        languages: Sequence[Language],
        image_source: Callable[[Figure], str] | None = None,
        formulas: FormulaStyle = as_latex,
        reads_exponents: bool = True,
    ) -> None:
        self._rules = (TYPING, EXPONENT) if reads_exponents else (TYPING,)
        self._languages = tuple(languages)
        self._has_figures = image_source is not None
        self._writers = [
            _Writer(language, formulas, image_source or (lambda figure: "")) for language in languages
        ]

    def data(self, variant: Variant) -> str:
        """All that a student needs in order to solve any part."""
        return self._each(lambda writer: _data(writer, variant)) + self._figure(variant, solved=False)

    def all_parts(self, variant: Variant, box: Callable[[Blank], str]) -> str:
        """Every part, with `box` giving the format's own markup for each blank in turn."""
        blocks = [self._each(lambda writer: f"<p><b>{writer.text(WORDS['find'])}:</b></p>")]
        for index, part in enumerate(variant.parts):
            blocks += [_block(writer, _prompt(writer, index, part, part.marks)) for writer in self._writers]
            lines = "".join(f"<p>{self._blank(part, blank, box(blank))}</p>" for blank in part.blanks)
            blocks.append(_block(self._writers[0], lines))
        return "".join(blocks) + self._each(self._typing)

    def one_blank(self, question: Question, power: int = 0) -> str:
        """One blank, asked in units of ten to the `power`."""
        return self._each(lambda writer: _one_blank(writer, question, power) + self._typing(writer))

    def solution(self, variant: Variant) -> str:
        return self._each(lambda writer: _solution(writer, variant)) + self._figure(variant, solved=True)

    def hint(self, hint: Text) -> str:
        return _hint(hint, self._languages)

    def _typing(self, writer: Writer) -> str:
        return f"<p><small>{' '.join(map(writer.text, self._rules))}</small></p>"

    def _each(self, write: Callable[[Writer], str]) -> str:
        return "".join(_block(writer, write(writer)) for writer in self._writers)

    def _figure(self, variant: Variant, solved: bool) -> str:
        figure = variant.figure(solved=solved) if self._has_figures else None
        if figure is None:
            return ""
        first = self._writers[0]
        image = _block(first, f"<p>{first.image(figure, WORDS['figure'][first.language])}</p>")
        return image + (
            self._each(lambda writer: writer.paragraphs(figure.caption)) if figure.caption else ""
        )

    def _blank(self, part: Part, blank: Blank, box: str) -> str:
        """A box takes the direction around it, and would show -12.5 as 12.5- in Arabic."""
        first = self._writers[0]
        if part.options:
            label = " / ".join(first.text(WORDS["option"][writer.language]) for writer in self._writers)
            return f'{label} <span dir="ltr">{box}</span>'
        unit = f" {first.piece(Amount('', blank.unit.printed))}" if blank.unit.printed else ""
        return f'<span dir="ltr">{first.piece(blank.symbol)} = {box}{unit}</span>'


def _block(writer: Writer, inner: str) -> str:
    # Some themes align text by the page's direction, whatever the element's own.
    side = "right" if writer.language == "ar" else "left"
    return f'<div {writer.attributes} style="text-align:{side}">{inner}</div>'


def _data(writer: Writer, variant: Variant) -> str:
    blocks: list[str] = [writer.paragraphs(variant.statement), *map(writer.table, variant.tables)]
    for stated in variant.formulas:
        note = f"<br>{writer.text(stated.note)}" if stated.note else ""
        blocks.append(f"<p>{writer.text(stated.name)}: {writer.piece(stated.formula)}{note}</p>")
    if variant.constants:
        constants = COMMA[writer.language].join(map(writer.piece, variant.constants))
        blocks.append(f"<p>{writer.text(WORDS['constants'])} {constants}</p>")
    return "".join(blocks)


def _prompt(writer: Writer, index: int, part: Part, marks: float | None = None) -> str:
    worth = "" if marks is None else f" [{writer.text(marks_phrase(marks))}]"
    options = "".join(
        f"<br>({number}) {writer.text(option)}" for number, option in enumerate(part.options, start=1)
    )
    # The tag keeps Moodle from turning (h) and (n) into emoticons.
    return f"<p>(<b>{letter(index, writer.language)}</b>) {writer.prose(part.prompt)}{worth}{options}</p>"


def _one_blank(writer: Writer, question: Question, power: int) -> str:
    blocks = []
    # A part may lean on the words or the data of those before it, as in "the loss at that discharge".
    if question.index:
        blocks.append(f"<p>{writer.text(EARLIER)}:</p>")
        blocks += [_prompt(writer, *earlier) for earlier in enumerate(question.parts[: question.index])]
    blocks.append(f"<p><b>{writer.text(WORDS['find'])}:</b></p>")
    blocks.append(_prompt(writer, question.index, question.part))
    blocks.append(f"<p><b>{_how_to_answer(writer, question, power)}</b></p>")
    return "".join(blocks)


def _how_to_answer(writer: Writer, question: Question, power: int) -> str:
    if question.part.options:
        return writer.text(OPTION_NUMBER)
    blank, scale = question.blank, f"10{raised(str(power))}" if power else ""
    sentences = []
    if question.part.is_list or not (blank.unit.printed or scale):
        sentences.append(f"{writer.text(ONLY_THIS)} {writer.piece(blank.symbol)}.")
    if blank.unit.printed:
        sentences.append(f"{writer.text(IN_UNIT)} {writer.piece(Amount(scale, blank.unit.printed))}.")
    if scale:
        sentences.append(f"{writer.text(SCALED)} {writer.ltr(scale)}.")
    return " ".join(sentences)


def _solution(writer: Writer, variant: Variant) -> str:
    notes = (f"<p>{writer.text(WORDS['note'])}: {writer.text(note)}</p>" for note in variant.warnings)
    return "".join([*(_step(writer, step) for step in variant.steps), *notes])


def _step(writer: Writer, step: Step) -> str:
    return f"<p><b>{writer.text(step.title)}</b></p>{''.join(map(writer.item, step.items))}"
