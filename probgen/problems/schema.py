"""The file format of a template."""

from typing import Annotated, Any

from pydantic import BeforeValidator, Field, ValidationInfo, field_validator, model_validator

from probgen.hydraulics.specs import (
    Bilingual,
    EquationSpec,
    Listed,
    MistakeSpec,
    Number,
    Phrase,
    Phrases,
    Row,
    Spec,
    Symbols,
    SymbolSpec,
    Words,
)
from probgen.problems.network_schema import NetworkSpec

FORMAT = 1
MAX_RELATIONS = 100
MAX_ENTRIES = 100

Numbers = Annotated[list[Number], Field(min_length=1, max_length=MAX_ENTRIES)]


def _short_for(key: str, model: Any) -> Any:
    """Lets a bare text stand for `{key: text}`."""
    return BeforeValidator(
        lambda value: {key: value} if isinstance(value, str) else value, json_schema_input_type=model | str
    )


class GivenSpec(SymbolSpec):
    """How a given is drawn: from a `range`, by `choose`, as a `value`, `from` a pick, or by `formula`."""

    range: Annotated[list[Number], Field(min_length=2, max_length=2)] | None = None
    step: Annotated[Number, Field(gt=1e-30)] | None = None
    choose: Numbers | None = None
    value: Number | Numbers | None = None
    pick: str = Field("", alias="from")
    column: str = ""
    formula: Phrase = ""

    @model_validator(mode="after")
    def _drawn_in_one_way(self) -> "GivenSpec":
        ways = [
            bool(self.range and not self.pick),
            self.choose,
            self.value is not None,
            self.pick,
            self.formula,
        ]
        if sum(map(bool, ways)) != 1:
            raise ValueError("needs exactly one of `range`, `choose`, `value`, `from` and `formula`")
        if self.range and self.range[0] > self.range[1]:
            raise ValueError("`range` is [lowest, highest]")
        if self.formula and not self.step:
            raise ValueError("`formula` needs a `step` to round its result to")
        return self


class PickSpec(Spec):
    """One row drawn from a shipped `table` or from `rows`. Texts print its name; givens take its figures."""

    table: str = ""
    rows: Annotated[list[Row], Field(max_length=200)] = []
    otherwise: Words = Bilingual()

    @model_validator(mode="after")
    def _has_one_source(self) -> "PickSpec":
        if bool(self.table) == bool(self.rows):
            raise ValueError("needs either `table` or `rows`")
        return self


class RelationSpec(EquationSpec):
    """A `law`, with the template's symbols for its own under `with`, or an `equation` in place."""

    law: str = ""
    renamed: dict[str, Phrase] = Field({}, alias="with")

    @model_validator(mode="after")
    def _has_one_source(self) -> "RelationSpec":
        if bool(self.law) == bool(self.equation):
            raise ValueError("needs either `law` or `equation`")
        return self


class AskSpec(SymbolSpec):
    """One part of the problem. With `options`, the symbol's value is the number of the right one."""

    marks: Annotated[Number, Field(ge=0, le=1000)] = 1
    tolerance: Phrase | list[Phrase] | None = None
    options: Annotated[list[Words], Field(max_length=20)] = []


class TableSpec(Spec):
    """A table on the sheet. Each column is a list symbol, or a heading with one symbol or null per entry."""

    title: Words = Bilingual()
    head: Words = Bilingual()
    entries: Phrases = []
    columns: Annotated[dict[str, list[str | None] | str], Field(min_length=1, max_length=20)]
    across: bool = True

    @field_validator("columns", mode="before", json_schema_input_type=list[str] | dict[str, Any])
    @classmethod
    def _named_by_themselves(cls, columns: Any) -> Any:
        return {str(name): name for name in columns} if isinstance(columns, list) else columns


class FigureSpec(Spec):
    """A shipped `sketch` or an `image` file. `shows` names the givens that only the image states."""

    sketch: str = ""
    renamed: dict[str, str] = Field({}, alias="with")
    options: dict[str, Any] = {}
    image: str = ""
    caption: Words = Bilingual()
    essential: bool | None = None
    shows: Phrases = []

    @model_validator(mode="after")
    def _has_one_source(self) -> "FigureSpec":
        if bool(self.sketch) == bool(self.image):
            raise ValueError("needs either `sketch` or `image`")
        return self


def _figure_by_name(value: Any) -> Any:
    if isinstance(value, str):
        return {"image" if "." in value else "sketch": value} if value else None
    return value


class ExampleSpec(Spec):
    """Givens and the answers that they must lead to, in the declared units."""

    given: dict[str, Number | Numbers | str]
    expect: Annotated[dict[str, Number | Numbers], Field(min_length=1)]


Givens = Annotated[dict[str, GivenSpec], Field(max_length=100)]


class TemplateSpec(Spec):
    """One problem: random givens, relations, text and asks."""

    format: int = FORMAT
    title: Words
    level: Annotated[int, Field(ge=1, le=5)] = 2
    pick: Annotated[dict[str, PickSpec], Field(max_length=20)] = {}
    draw: Givens = {}
    given: Annotated[Givens, Field(min_length=1)]
    symbols: Symbols = {}
    network: NetworkSpec | None = None
    relations: Annotated[
        list[Annotated[RelationSpec, _short_for("equation", RelationSpec)]],
        Listed,
        Field(max_length=MAX_RELATIONS, validate_default=True),
    ] = []
    require: Phrases = []
    text: Words
    tables: Annotated[list[TableSpec], Listed, Field(max_length=10)] = []
    ask: Annotated[
        dict[str, Annotated[AskSpec, BeforeValidator(lambda ask: {} if ask is None else ask)]],
        Field(min_length=1, max_length=26),
    ]
    mistakes: Annotated[list[MistakeSpec], Listed, Field(max_length=30)] = []
    figure: Annotated[
        FigureSpec | None, BeforeValidator(_figure_by_name, json_schema_input_type=FigureSpec | str | None)
    ] = None
    examples: Annotated[list[ExampleSpec], Listed, Field(max_length=30)] = []

    @field_validator("relations")
    @classmethod
    def _something_to_solve(cls, relations: list[RelationSpec], seen: ValidationInfo) -> list[RelationSpec]:
        if not relations and seen.data.get("network", "has a fault of its own") is None:
            raise ValueError("`relations` is missing or empty, and there is no `network`")
        return relations

    @field_validator("title", "text")
    @classmethod
    def _not_empty(cls, words: Bilingual) -> Bilingual:
        if not words.words:
            raise ValueError("needs words under `en` or `ar`")
        return words
