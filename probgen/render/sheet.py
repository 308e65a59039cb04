"""What a layout needs to set content in one language, or in two side by side."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Literal

from markupsafe import Markup

from probgen.content import LANGUAGES, Cell, Language, Prose, Table, Text
from probgen.errors import InputError
from probgen.notation import Symbol
from probgen.render.fitting import fitted
from probgen.render.key_tables import Entry
from probgen.render.markup import Writer
from probgen.render.strings import WORDS

Mode = Literal["ar", "en", "both"]

# Between the margins of `page.css`.
TEXT_WIDTH_MM = 178


def languages(mode: str) -> tuple[Language, ...]:
    """The first sets the direction of the page."""
    chosen = tuple(language for language in LANGUAGES if mode in (language, "both"))
    if not chosen:
        raise InputError(f"'{mode}' is not a language. Choose ar, en or both.")
    return chosen


@dataclass(frozen=True)
class PageWriter(Writer):
    """Adds what only printed pages have."""

    inline_styles: bool = False

    def repeated(self, block: Markup, classes: str = "", width: float = TEXT_WIDTH_MM) -> Markup:
        """Marks a block, kept on one page, that many students are likely to share but for its numbers."""
        return Markup('<div class="{}">{}</div>').format(classes, block) if classes else block

    def answer_box(self, symbol: Symbol, unit: str) -> Markup:
        box = Markup('<div class="box"><span class="unit">{}</span>{} =</div>')
        return box.format(self.unit(unit), self.notation(symbol))

    def key_cells(self, entries: Sequence[Entry]) -> Markup:
        cell, exact = Markup('<td dir="ltr"><b>{}</b><br>{}</td>'), WORDS["exact"][self.language]
        return Markup("").join(cell.format(entry.value, entry.accepted or exact) for entry in entries)


@dataclass(frozen=True)
class Sheet:
    """A writer for each language that is shown."""

    writers: tuple[PageWriter, ...]

    @property
    def first(self) -> PageWriter:
        return self.writers[0]

    @property
    def is_paired(self) -> bool:
        return len(self.writers) > 1

    def writer(self, language: Language) -> PageWriter | None:
        return next((writer for writer in self.writers if writer.language == language), None)

    def narrowed(self, content: Text | Prose) -> "Sheet":
        """The sheet for content that may exist in one language only, and is then shown once."""
        found = dict.fromkeys(content.language(writer.language) for writer in self.writers)
        shown = list(found)[:1] if content.ar == content.en else found
        return Sheet(tuple(self.first.to(language) for language in shown))

    def joined(self, text: Text, separator: str = " / ") -> Markup:
        """Both wordings of a short phrase, to go inside an element of the first language."""
        wordings = dict.fromkeys(text[writer.language] for writer in self.writers)
        return Markup(separator).join(map(self.first.text, wordings))

    def tables(self, table: Table) -> Iterator[tuple[Markup, float]]:
        """`table` once for all languages, cut to the width of the page: each piece and its font scale."""
        shown = Table(
            tuple(tuple(map(self._stacked, row)) for row in table.rows),
            tuple(map(self._stacked, table.header)),
            tuple(map(self._stacked, table.footer)),
            self._both(table.title),
        )
        for piece, scale in fitted(shown):
            yield self.first.table(piece), scale

    def _stacked(self, cell: Cell) -> Cell:
        return self._both(cell) if isinstance(cell, Text) else cell

    def _both(self, text: Text) -> Text:
        words = "\n".join(dict.fromkeys(text[writer.language] for writer in self.writers))
        return Text(words, words)
