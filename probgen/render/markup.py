"""Content as safe HTML that reads in the right order in a browser, in an LMS and in WeasyPrint."""

import re
from base64 import b64encode
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Self

from markupsafe import Markup, escape

from probgen.content import (
    Amount,
    Cell,
    Figure,
    Formula,
    Heading,
    Language,
    Line,
    Piece,
    Prose,
    Table,
    Text,
)
from probgen.notation import Symbol
from probgen.render import bidi
from probgen.render.formulas import FormulaStyle, as_svg, is_tall

DIRECTION: dict[Language, str] = {"ar": "rtl", "en": "ltr"}

_UNBROKEN_LENGTH = 28
_SUBSCRIPTED = re.compile(r"(?<![\w@./\\-])([A-Za-zΑ-ω])_([A-Za-z0-9]{1,5})(?![\w@]|\.\w)")
_LONE_LETTER = re.compile(r"(?<![A-Za-z])[A-Za-z](?![A-Za-z])|[α-ω]")
_INLINE_STYLES = {
    "q": "white-space:nowrap",
    "data": "border-collapse:collapse;margin:.5em 0",
    "cell": "border:1px solid #888;padding:.2em .6em;text-align:center",
    "line": "margin:.4em 0",
}


def data_uri(figure: Figure) -> str:
    return f"data:{figure.media_type};base64,{b64encode(figure.data).decode('ascii')}"


@lru_cache(maxsize=1024)
def _symbol(symbol: Symbol) -> str:
    def slanted(letters: str) -> str:
        parts = _LONE_LETTER.split(letters)
        lone = [f"<i>{letter}</i>" for letter in _LONE_LETTER.findall(letters)]
        return "".join(f"{escape(part)}{letter}" for part, letter in zip(parts, [*lone, ""], strict=True))

    return slanted(symbol.base) + (f"<sub>{slanted(symbol.sub)}</sub>" if symbol.sub else "")


@lru_cache(maxsize=4096)
def _unit(printed: str) -> str:
    return re.sub(r"\^([\d.]+)", r"<sup>\1</sup>", str(escape(printed)))


def _amount(amount: Amount) -> str:
    size = _unit(amount.size.strip())
    return f"{_symbol(amount.symbol)} = {size}" if amount.symbol else size


@dataclass(frozen=True)
class Writer:
    """Writes HTML to go inside an element of `language`; what is in the other language gets its own wrapper.

    `formulas` is one of the styles in `render.formulas`. `image_source` gives a figure's `src`.
    With `inline_styles` the result needs no style sheet; without, it relies on the classes in `content.css`.
    """

    language: Language
    formulas: FormulaStyle = as_svg
    image_source: Callable[[Figure], str] = data_uri
    inline_styles: bool = True

    @property
    def attributes(self) -> Markup:
        """For the element that is to hold this writer's output."""
        return Markup(f'lang="{self.language}" dir="{DIRECTION[self.language]}"')

    def to(self, language: Language) -> Self:
        return self if language == self.language else replace(self, language=language)

    def text(self, text: Text | str) -> Markup:
        """Free words, such as a title or a hint. `h_f` among them is set as a symbol."""
        return self._free(text, symbols=True)

    def name(self, name: Text | str) -> Markup:
        """Words to be shown letter for letter, such as a student's name or a typed answer."""
        return self._free(name, symbols=False)

    def ltr(self, text: str) -> Markup:
        """A number, a range, a unit or an id: left to right, and never split across lines."""
        return Markup(self._unbroken(escape(bidi.without_controls(text))))

    def piece(self, piece: Cell) -> Markup:
        """A symbol, a quantity, a table heading, a formula within a sentence, or words."""
        if isinstance(piece, str | Text):
            return self.text(piece)
        return Markup(self._quantity(self.notation(piece)))

    def notation(self, piece: Symbol | Amount | Heading | Formula) -> Markup:
        """With no wrapper, for an element that already runs left to right."""
        if isinstance(piece, Symbol):
            return Markup(_symbol(piece))
        if isinstance(piece, Amount):
            return Markup(_amount(piece))
        if isinstance(piece, Heading):
            return Markup(_symbol(piece.symbol) + (f" ({_unit(piece.unit)})" if piece.unit else ""))
        return self.formulas(piece, is_tall(piece))

    def unit(self, printed: str) -> Markup:
        """With no wrapper, like `notation`."""
        return Markup(_unit(printed))

    def prose(self, prose: Prose) -> Markup:
        """Prose as a phrase, with no paragraph element round it."""
        own = self._writer_for(prose)
        return self._wrapped(own, "<br>".join(own._paragraphs(prose[self.language])))

    def paragraphs(self, prose: Prose | Text) -> Markup:
        if isinstance(prose, Text):
            prose = Prose(en=(prose[self.language],), ar=(prose[self.language],))
        own = self._writer_for(prose)
        start = "<p>" if own.language == self.language else f"<p {own.attributes}>"
        return Markup("".join(f"{start}{words}</p>" for words in own._paragraphs(prose[self.language])))

    def table(self, table: Table) -> Markup:
        start = f"<table {self.attributes}{self._styled('data')}>"
        title = f"<caption>{self.text(table.title)}</caption>" if table.title else ""
        head = f"<thead>{self._row(table.header, 'th')}</thead>" if table.header else ""
        body = "".join(self._row(row, "td") for row in table.rows)
        # Not a <tfoot>: that would repeat the totals on every page that a long table reaches.
        foot = self._row(table.footer, "th") if table.footer else ""
        return Markup(f"{start}{title}{head}<tbody>{body}{foot}</tbody></table>")

    def line(self, line: Line) -> Markup:
        """One line of working. It may break between formulas and before each result."""
        chunks = [str(self.formulas(formula, True)) for formula in line.formulas]
        for index, result in enumerate(line.results, start=1):
            shown = _amount(result)
            if line.is_answer and index == len(line.results):
                shown = f'<b class="answer">{shown}</b>'
            chunks.append(f"<span{self._styled('q')}>{'= ' if chunks else ''}{shown}</span>")
        return Markup(f'<div dir="ltr"{self._styled("line")}>{" ".join(chunks)}</div>')

    def item(self, item: Line | Prose | Table) -> Markup:
        if isinstance(item, Line):
            return self.line(item)
        return self.paragraphs(item) if isinstance(item, Prose) else self.table(item)

    def image(self, figure: Figure, alternative: str = "", tallest_mm: float = 120) -> Markup:
        width = figure.width_mm * min(1, tallest_mm / figure.height_mm)
        described = bidi.without_controls(figure.caption[self.language] or alternative)
        return Markup('<img src="{}" alt="{}" style="width:{:.1f}mm;max-width:100%">').format(
            self.image_source(figure), described, width
        )

    def _styled(self, name: str) -> str:
        return f' class="{name}"' + (f' style="{_INLINE_STYLES[name]}"' if self.inline_styles else "")

    def _unbroken(self, inner: str) -> str:
        return f'<span dir="ltr"{self._styled("q")}>{inner}</span>'

    def _quantity(self, inner: str) -> str:
        return self._unbroken(inner)

    def _free(self, text: Text | str, symbols: bool) -> Markup:
        words = bidi.without_controls(text if isinstance(text, str) else text[self.language]).strip()
        assumed = self.language if isinstance(text, str) else text.language(self.language)
        own = self.to(bidi.language_of(words, assumed))
        return self._wrapped(own, own._words(words, symbols).replace("\n", "<br>"))

    def _wrapped(self, own: "Writer", inner: str) -> Markup:
        is_foreign = inner and own.language != self.language
        return Markup(f"<span {own.attributes}>{inner}</span>" if is_foreign else inner)

    def _writer_for(self, prose: Prose) -> "Writer":
        words = "".join(piece for piece in prose[self.language] if isinstance(piece, str))
        return self.to(bidi.language_of(words, prose.language(self.language)))

    def _words(self, words: str, symbols: bool) -> str:
        def written(run: str) -> str:
            safe = str(escape(run))
            return _SUBSCRIPTED.sub(lambda found: _symbol(Symbol(*found.groups())), safe) if symbols else safe

        parts = []
        for run, is_against in bidi.runs(words, self.language):
            if not is_against:
                parts.append(written(run))
            elif self.language == "en":
                parts.append(self._wrapped(self.to("ar"), self.to("ar")._words(run, symbols)))
            elif len(run) <= _UNBROKEN_LENGTH and run.count(bidi.STAND_IN) <= 2:
                parts.append(self._unbroken(written(run)))
            else:
                parts.append(f'<span dir="ltr">{written(run)}</span>')
        return "".join(parts)

    def _paragraphs(self, pieces: Sequence[Piece]) -> list[str]:
        # Each quantity stands in as one Latin letter, so that `Q = ` or `/2` beside it joins its run.
        notation = [self.notation(piece) for piece in pieces if not isinstance(piece, str)]
        words = "".join(
            bidi.without_controls(piece).replace(bidi.STAND_IN, "")
            if isinstance(piece, str)
            else bidi.STAND_IN
            for piece in pieces
        )
        filled = iter(notation)
        whole = self._unbroken(bidi.STAND_IN)

        def fill(found: re.Match[str]) -> str:
            return self._quantity(next(filled))

        html = re.sub(f"{re.escape(whole)}|{bidi.STAND_IN}", fill, self._words(words, symbols=True))
        return [paragraph.strip() for paragraph in html.split("\n") if paragraph.strip()]

    def _row(self, cells: Iterable[Cell], tag: str) -> str:
        style = f' style="{_INLINE_STYLES["cell"]}"' if self.inline_styles else ""
        written = []
        for cell in cells:
            if isinstance(cell, Text):
                written.append(f'<{tag} class="words"{style}>{self.text(cell)}</{tag}>')
            else:
                inner = escape(bidi.without_controls(cell)) if isinstance(cell, str) else self.notation(cell)
                written.append(f'<{tag} dir="ltr"{style}>{inner}</{tag}>')
        return f"<tr>{''.join(written)}</tr>"
