"""The file formats of laws and data tables, and the pieces of them that templates share."""

import re
from typing import Annotated, Any, Literal

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, model_validator

from probgen.content import Text


def _listed(value: Any) -> Any:
    return [] if value is None else value if isinstance(value, list) else [value]


def _spelt(value: Any) -> Any:
    return "" if value is None else str(value) if type(value) in (int, float) else value


def _no_truth_value(value: Any) -> Any:
    if isinstance(value, bool):
        raise ValueError("should be a number")
    return value


Listed = BeforeValidator(_listed)
Phrase = Annotated[str, BeforeValidator(_spelt), Field(max_length=10_000)]
Number = Annotated[float, BeforeValidator(_no_truth_value), Field(allow_inf_nan=False, gt=-1e30, lt=1e30)]
Phrases = Annotated[list[Phrase], Listed, Field(max_length=100)]


class Spec(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)


class Bilingual(Spec):
    en: Phrase = ""
    ar: Phrase = ""

    @property
    def words(self) -> Text:
        return Text(self.en.strip(), self.ar.strip())


def _in_its_language(value: Any) -> Any:
    if isinstance(value, str | int | float):
        return {"ar" if re.search("[\u0621-\u064a]", str(value)) else "en": str(value)}
    return value


Words = Annotated[Bilingual, BeforeValidator(_in_its_language, json_schema_input_type=Bilingual | str)]


class SymbolSpec(Bilingual):
    """A symbol's unit, name and printed form. `min`, `max` and `guess` are in that unit."""

    unit: Phrase | None = None
    print: Annotated[Phrase, Field(max_length=40)] = ""
    min: Number | None = None
    max: Number | None = None
    guess: Number | None = None
    entries: Phrases = []


def _unit_alone(value: Any) -> Any:
    return {"unit": value} if isinstance(value, str) else value


Symbols = dict[
    str, Annotated[SymbolSpec, BeforeValidator(_unit_alone, json_schema_input_type=SymbolSpec | str)]
]


class MistakeSpec(Bilingual):
    """A wrong relation, and the hint for a student whose answer it explains."""

    relation: Phrase
    after: bool = False

    @model_validator(mode="after")
    def _has_hint(self) -> "MistakeSpec":
        if not self.words:
            raise ValueError("a mistake needs its hint, under `en` or `ar`")
        return self


class RateSpec(Bilingual):
    """A balance with one derivative such as dh/dt, and the values between which it is integrated."""

    balance: Phrase
    start: Phrase = Field(alias="from")
    end: Phrase = Field(alias="to")
    antiderivative: Phrase = ""
    where: Phrase = ""


class EquationSpec(Bilingual):
    equation: Phrase = ""
    note: Words = Bilingual()
    valid: Phrases = []
    empirical: bool = False
    stated: bool = False
    root: Literal["only", "largest", "smallest"] = "only"
    rate: RateSpec | None = None


class Law(EquationSpec):
    equation: Phrase
    subject: str = ""
    symbols: Symbols
    mistakes: list[MistakeSpec] = []

    @property
    def name(self) -> Text:
        return self.words


class Row(Bilingual):
    """A named row. Its other keys are columns."""

    model_config = ConfigDict(extra="allow")
    __pydantic_extra__: dict[str, Number] = Field(init=False)

    @property
    def cells(self) -> dict[str, float]:
        return self.__pydantic_extra__


class DataTable(Spec):
    """A series of `values` in `unit`, or named `rows` whose columns have the `units` given."""

    title: Words
    print: str = ""
    unit: str = ""
    values: list[Number] = []
    units: dict[str, str] = {}
    rows: list[Row] = []
    otherwise: Words = Bilingual()
