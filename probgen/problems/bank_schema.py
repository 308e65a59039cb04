"""The bank file, format 1. The descriptions become the JSON Schema's help."""

import re
from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, ConfigDict, Field, StrictInt, model_validator

from probgen.hydraulics.specs import Bilingual, Spec

MAX_PROBLEMS = 500
MAX_MARKS = 1000
MAX_WORDS = 5000

_ARABIC = re.compile("[\u0621-\u064a]")
_PERCENT = re.compile(r"\s*(\d+(?:\.\d+)?)\s*[%٪]\s*")


def _as_text(value: Any) -> Any:
    if isinstance(value, float):
        # `date: 12.10` has already lost its last digit.
        raise ValueError("put quotes around this, or it is read as a number")
    if isinstance(value, list) and all(isinstance(line, str) for line in value):
        return "\n".join(value)
    return str(value) if type(value) is int else value


def _by_language(value: Any) -> Any:
    if isinstance(value, list) and any(isinstance(line, dict) for line in value):
        return _lines_by_language([_by_language(line) for line in value])
    words = _as_text(value)
    if isinstance(words, str):
        return {"ar" if _ARABIC.search(words) else "en": words}
    if not isinstance(words, dict | None):
        raise ValueError("should be text, or {en: ..., ar: ...}")
    return words or {}


def _lines_by_language(lines: list[dict[str, Any]]) -> dict[str, Any]:
    """A line in one language only stands in both, so that no student misses an instruction."""
    languages = dict.fromkeys(language for line in lines for language in line)
    return {
        language: [_as_text(line.get(language) or next(iter(line.values()))) for line in lines if line]
        for language in languages
    }


def _as_list(value: Any) -> Any:
    return value if isinstance(value, list) else [value]


def _as_number(value: Any) -> Any:
    """A number in quotes or in Arabic digits comes from YAML as text."""
    if not isinstance(value, str) or not re.fullmatch(r"\d{1,9}([.٫]\d{1,9})?", value):
        return value
    return int(value) if value.isdecimal() else float(value.replace("٫", "."))


def _as_share(value: Any) -> Any:
    percent = _PERCENT.fullmatch(value) if isinstance(value, str) else None
    share = float(percent[1]) / 100 if percent else _as_number(value)
    if type(share) not in (int, float) or not 0 <= share <= 1:
        raise ValueError("should be a share from 0 to 1, such as 0.5 or 50 %")
    return share


def _as_entry(value: Any) -> Any:
    if not isinstance(value, str | dict):
        raise ValueError("should be a template's id or file, or a set of `key: value` pairs")
    return {"template": value} if isinstance(value, str) else value


Words = Annotated[
    str, Field(max_length=MAX_WORDS), BeforeValidator(_as_text, json_schema_input_type=str | int | list[str])
]
Name = Annotated[str, Field(min_length=1, max_length=300), BeforeValidator(_as_text)]
Names = Annotated[
    list[Name],
    Field(min_length=1, max_length=MAX_PROBLEMS),
    BeforeValidator(_as_list, json_schema_input_type=str | list[str]),
]
Count = Annotated[StrictInt, Field(ge=1), BeforeValidator(_as_number)]
Marks = Annotated[float, Field(strict=True, gt=0, le=MAX_MARKS), BeforeValidator(_as_number)]
Levels = Annotated[list[Count], BeforeValidator(_as_list, json_schema_input_type=int | list[int])]
Share = Annotated[float, BeforeValidator(_as_share, json_schema_input_type=float | str)]


class WordingSpec(Bilingual):
    """Words in English, Arabic or both."""

    en: Words = ""
    ar: Words = ""


Wording = Annotated[
    WordingSpec,
    BeforeValidator(_by_language, json_schema_input_type=str | int | list[str | WordingSpec] | WordingSpec),
]


class EntrySpec(Spec):
    """One problem, or a pool of them."""

    template: Name | None = Field(None, description="A shipped id, a topic, or a file beside the bank.")
    sources: Names | None = Field(None, alias="from", description="Topics, ids, files or folders: a pool.")
    pick: Count | None = Field(None, description="How many of the pool each student gets.")
    level: Levels | None = Field(None, description="Keep only the pool's problems of these levels.")
    marks: Marks | None = Field(None, description="Marks for each problem.")
    ask: Names | None = Field(None, description="The parts to ask. Default: all of them.")
    given: dict[str, Any] | None = Field(None, description="Givens that are the same for every student.")

    @model_validator(mode="after")
    def _has_one_source(self) -> Self:
        if self.pick is not None and self.sources is None:
            raise ValueError("`pick` needs `from`, as in {pick: 1, from: pipes}")
        if (self.template is None) == (self.sources is None):
            raise ValueError("needs either `template` or `from`, and not both")
        return self


Entry = Annotated[EntrySpec, BeforeValidator(_as_entry, json_schema_input_type=str | EntrySpec)]


class BankSpec(Spec):
    """A list of problems with marks: an exam, a homework sheet or a course's pool."""

    model_config = ConfigDict(title="probgen bank")

    format: Literal[1] = Field(1, description="The version of this file format.")
    title: Wording = Field(WordingSpec(), description="The name of the exam.")
    institution: Wording = Field(WordingSpec(), description="University, faculty and department.")
    course: Wording = Field(WordingSpec(), description="The name of the course.")
    date: Wording = Field(WordingSpec(), description="Printed as it is written.")
    duration: Wording = Field(WordingSpec(), description="Printed as it is written, such as 90 minutes.")
    instructions: Wording = Field(WordingSpec(), description="Printed above the first problem.")
    logo: Name | None = Field(None, description="A PNG, JPEG or SVG file beside the bank.")
    seed: int | Name | None = Field(None, description="Fixes the numbers. Default: a secret one.")
    carried: Share = Field(1.0, description="The share of marks for a right method on an earlier slip.")
    problems: list[Entry] = Field(min_length=1, max_length=MAX_PROBLEMS)
