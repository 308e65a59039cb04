"""What a problem says, free of any output format. Pages, exports and the terminal are views of this."""

from dataclasses import dataclass
from typing import Literal

from probgen.notation import Symbol

Language = Literal["ar", "en"]
LANGUAGES: tuple[Language, ...] = ("ar", "en")


@dataclass(frozen=True)
class Text:
    """Plain words in both languages. Where one is empty, the other stands in."""

    en: str = ""
    ar: str = ""

    def language(self, wanted: Language) -> Language:
        """The language that `self[wanted]` is really in."""
        return "ar" if self.ar and (wanted == "ar" or not self.en) else "en"

    def __getitem__(self, wanted: Language) -> str:
        return self.ar if self.language(wanted) == "ar" else self.en

    def __bool__(self) -> bool:
        return bool(self.en or self.ar)


@dataclass(frozen=True)
class Amount:
    """A printed quantity, such as `D = 500 mm`. It always reads left to right."""

    number: str
    unit: str = ""
    symbol: Symbol | None = None

    @property
    def size(self) -> str:
        return f"{self.number}{'' if self.unit in ('', '°') else ' '}{self.unit}"

    @property
    def plain(self) -> str:
        return f"{self.symbol.plain} = {self.size}" if self.symbol else self.size


@dataclass(frozen=True)
class Heading:
    """The head of a table's row or column, such as `Q (L/s)`."""

    symbol: Symbol
    unit: str = ""

    @property
    def plain(self) -> str:
        return f"{self.symbol.plain} ({self.unit})" if self.unit else self.symbol.plain


@dataclass(frozen=True)
class Formula:
    latex: str
    plain: str


Piece = str | Symbol | Amount | Heading | Formula


@dataclass(frozen=True)
class Prose:
    """Words with quantities and formulas among them. A `str` is unescaped text; `\\n` ends a paragraph."""

    en: tuple[Piece, ...] = ()
    ar: tuple[Piece, ...] = ()

    def language(self, wanted: Language) -> Language:
        """The language that `self[wanted]` is really in."""
        return "ar" if self.ar and (wanted == "ar" or not self.en) else "en"

    def __getitem__(self, wanted: Language) -> tuple[Piece, ...]:
        return self.ar if self.language(wanted) == "ar" else self.en

    def plain(self, wanted: Language) -> str:
        return "".join(piece if isinstance(piece, str) else piece.plain for piece in self[wanted])


Cell = Piece | Text


@dataclass(frozen=True)
class Table:
    """Rows of cells. `str` cells are the same in both languages and read left to right."""

    rows: tuple[tuple[Cell, ...], ...]
    header: tuple[Cell, ...] = ()
    footer: tuple[Cell, ...] = ()
    title: Text = Text()


@dataclass(frozen=True)
class Line:
    """One line of working: the formulas side by side, then each result after an equals sign.

    A long line may break between formulas, each of which brings its own leading `=` or `+`.
    With no formulas, the first result has a symbol and no sign before it: `D = 500 mm = 0.5 m`.
    """

    formulas: tuple[Formula, ...] = ()
    results: tuple[Amount, ...] = ()
    is_answer: bool = False

    @property
    def plain(self) -> str:
        start = [" ".join(formula.plain for formula in self.formulas)] if self.formulas else []
        return " = ".join([*start, *(result.plain for result in self.results)])


@dataclass(frozen=True)
class Step:
    """A named step of a worked solution. `finds` are the names of the symbols that it determines."""

    title: Text
    items: tuple[Line | Prose | Table, ...]
    finds: tuple[str, ...] = ()


@dataclass(frozen=True)
class StatedFormula:
    """A formula that the sheet prints, because a student cannot be expected to choose or recall it."""

    name: Text
    formula: Formula
    note: Text = Text()


@dataclass(frozen=True)
class Figure:
    """An SVG, PNG or JPEG picture. An essential one holds facts that the text does not repeat."""

    data: bytes
    media_type: str
    width_mm: float
    height_mm: float
    caption: Text = Text()
    essential: bool = False
