"""YAML as plain data, with the line of every key, so that errors can name their place."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

import yaml

from probgen.errors import InputError, ProbgenError, suggestion
from probgen.files import MEGABYTE, read_text

if TYPE_CHECKING:
    from pydantic import BaseModel
    from pydantic_core import ErrorDetails

MAX_BYTES = MEGABYTE // 2
MAX_DEPTH = 20
MAX_VALUES = 50_000

Place = tuple[str | int, ...]
Model = TypeVar("Model", bound="BaseModel")

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
# YAML 1.1 would read `no` as false, `1e-6` as text, `010` as eight and `1:30` as ninety.
_WORDS = {"true": True, "false": False, "null": None, "~": None, "": None}
_INTEGER = re.compile(r"[-+]?(\d|[^\D0٠۰]\d{1,17})")
_DECIMAL = re.compile(r"[-+]?(\d+[.٫]\d*|\.\d+|\d+(?=[eE]))([eE][-+]?\d{1,3})?")
_PLAIN_WORDS = {
    "missing": "is missing",
    "dict_type": "should be a set of `key: value` pairs",
    "model_type": "should be a set of `key: value` pairs",
    "list_type": "should be a list, as in [a, b]",
    "tuple_type": "should be a list, as in [a, b]",
    "float_parsing": "should be a number, with a decimal point and no unit",
    "float_type": "should be a number, with a decimal point and no unit",
    "string_type": "should be text",
    "too_long": "may have at most {max_length} entries",
    "string_too_long": "may have at most {max_length} characters",
    "too_short": "needs at least {min_length} entries",
}
_SYNTAX_ADVICE = {
    r"\t": "Indent with spaces, not tabs.",
    r":\s+%": 'Put quotes around the per cent sign: "%".',
    r"[{,]\s*\w+:[^\s]": "Put a space after each colon.",
    r"": "Check the indentation, and put quotes around text that has ': ' or {{ in it.",
}


class PlacedError(InputError):
    """An input error that already names its file."""


@dataclass(frozen=True)
class Document:
    name: str
    data: Any
    lines: dict[Place, int] = field(default_factory=dict)

    def where(self, *place: str | int) -> str:
        known = next((place[:n] for n in range(len(place), 0, -1) if place[:n] in self.lines), None)
        key = "".join(f"[{part + 1}]" if isinstance(part, int) else f".{part}" for part in place)
        return ", ".join(filter(None, [self.name, f"line {self.lines[known]}" if known else "", key[1:]]))

    def error(self, place: Place, cause: str) -> PlacedError:
        return PlacedError(f"{self.where(*place)}: {cause}")

    @contextmanager
    def at(self, *place: str | int) -> Iterator[None]:
        """Give this place to any error raised inside that has none yet."""
        try:
            yield
        except PlacedError:
            raise
        except ProbgenError as error:
            raise self.error(place, str(error)) from None

    def parse(self, model: type[Model]) -> Model:
        from pydantic import ValidationError

        try:
            return model.model_validate(self.data)
        except ValidationError as error:
            fault = max(error.errors(), key=_telling)
            raise self._explain(fault, model) from None

    def _explain(self, fault: "ErrorDetails", model: "type[BaseModel]") -> PlacedError:
        place = self._real_place(fault["loc"])
        if fault["type"] == "extra_forbidden":
            key = str(fault["loc"][-1])
            near = suggestion(key, _keys(model, fault["loc"][:-1]))
            if fault["input"] is None and key.isdecimal():
                near = " Write decimals with a point."
            elif fault["input"] is None and ":" in key:
                near = " Put a space after the colon."
            elif fault["input"] is None and not near:
                near = " Inside { }, put quotes around any text that has a comma."
            return self.error(place, f"unknown key '{key}'.{near}")
        if fault["type"] == "missing":
            place = (*place, fault["loc"][-1])
        words = fault["msg"].removeprefix("Value error, ").replace("Input should", "should")
        if fault["type"] in _PLAIN_WORDS:
            words = _PLAIN_WORDS[fault["type"]].format(**fault.get("ctx", {}))
            words = words.replace(" 1 entries", " one entry")
            words = words.replace("entries", "characters") if isinstance(fault["input"], str) else words
        if fault["type"] == "model_type":
            words += f", with keys among {', '.join(_keys(model, fault['loc']))}"
        if "،" in str(fault["input"])[:200] and fault["type"] in ("float_parsing", "float_type", "too_short"):
            words += ". Separate entries with the Latin comma"
        return self.error(place, words.rstrip(".") + "." * (words[-1] != "?"))

    def _real_place(self, location: Place) -> Place:
        """Drop the names of union members that pydantic puts among the keys."""
        place: list[str | int] = []
        value = self.data
        for part in location:
            in_list = isinstance(value, list) and isinstance(part, int) and part < len(value)
            if in_list or (isinstance(value, dict) and part in value):
                place.append(part)
                value = value[part]
        return tuple(place)


def _telling(fault: "ErrorDetails") -> tuple[bool, int, bool]:
    """A misspelt key also shows as a missing one, and a list too long as one that is not a number."""
    return fault["type"] == "extra_forbidden", len(fault["loc"]), fault["type"] == "too_long"


def _keys(model: "type[BaseModel]", location: Place) -> list[str]:
    """The keys allowed at `location`."""
    from typing import get_args

    from pydantic import BaseModel

    def models_in(annotation: Any) -> list[type[BaseModel]]:
        if isinstance(annotation, type) and issubclass(annotation, BaseModel):
            return [annotation]
        return [found for argument in get_args(annotation) for found in models_in(argument)]

    def fields(models: list[type[BaseModel]]) -> dict[str, Any]:
        return {f.alias or name: f.annotation for m in models for name, f in m.model_fields.items()}

    models = [model]
    for part in location:
        models = models_in(fields(models).get(str(part))) or models
    return list(fields(models))


class _Builder:
    """Builds data from parser events, which keeps tags inert and lets limits apply before any work."""

    def __init__(self, name: str, text: str) -> None:
        self.name = name
        self.events = yaml.parse(text, Loader=_LOADER)
        self.lines: dict[Place, int] = {}
        self.anchors: dict[str, tuple[Any, int]] = {}
        self.count = 0

    def refuse(self, event: Any, cause: str) -> PlacedError:
        return PlacedError(f"{self.name}, line {event.start_mark.line + 1}: {cause}")

    def document(self) -> Any:
        found: list[Any] = []
        for event in self.events:
            if isinstance(event, yaml.NodeEvent) and (value := self.value(event, ())) is not None:
                if found:
                    raise self.refuse(event, "a second document starts here. Remove the `---` line.")
                found.append(value)
        if not found:
            raise PlacedError(f"{self.name}: the file is empty.")
        return found[0]

    def value(self, event: Any, place: Place) -> Any:
        self.lines.setdefault(place, event.start_mark.line + 1)
        before = self.count
        value, size = (
            self.alias(event) if isinstance(event, yaml.AliasEvent) else (self.node(event, place), 1)
        )
        self.count += size
        if self.count > MAX_VALUES:
            raise self.refuse(event, f"more than {MAX_VALUES} values, counting those that aliases repeat.")
        if event.anchor:
            self.anchors[event.anchor] = value, self.count - before
        return value

    def alias(self, event: Any) -> tuple[Any, int]:
        if event.anchor not in self.anchors:
            raise self.refuse(event, f"'*{event.anchor}' names no anchor. Put quotes around such text.")
        return self.anchors[event.anchor]

    def node(self, event: Any, place: Place) -> Any:
        if len(place) > MAX_DEPTH:
            raise self.refuse(event, f"nested more than {MAX_DEPTH} levels deep.")
        if event.tag:
            raise self.refuse(event, "YAML tags (`!`) are not allowed.")
        if isinstance(event, yaml.ScalarEvent):
            self.count += len(event.value) // 100
            return event.value if event.style else _scalar(event.value)
        if isinstance(event, yaml.SequenceStartEvent):
            return [self.value(item, (*place, index)) for index, item in enumerate(self.children())]
        return self.mapping(place)

    def children(self) -> Iterator[Any]:
        while not isinstance(event := next(self.events), yaml.CollectionEndEvent):
            yield event

    def mapping(self, place: Place) -> dict[str, Any]:
        pairs: dict[str, Any] = {}
        for event in self.children():
            if not isinstance(event, yaml.ScalarEvent):
                raise self.refuse(event, "put quotes around text that starts with {{ or stands inside { }.")
            here = (*place, event.value)
            if event.value in pairs:
                raise self.refuse(event, f"the key '{event.value}' is already on line {self.lines[here]}.")
            self.lines[here] = event.start_mark.line + 1 if event.start_mark else 1
            pairs[event.value] = self.value(next(self.events), here)
        merged = pairs.pop("<<") if isinstance(pairs.get("<<"), dict) else {}
        return {**merged, **pairs}


def _scalar(text: str) -> Any:
    if text.lower() in _WORDS:
        return _WORDS[text.lower()]
    number = text.replace("−", "-")
    if _INTEGER.fullmatch(number):
        return int(number)
    return float(number.replace("٫", ".")) if _DECIMAL.fullmatch(number) else text


def parse_yaml(text: str, name: str) -> Document:
    # Word processors and web pages leave no-break spaces in the indentation.
    builder = _Builder(name, text.replace("\u00a0", " "))
    try:
        return Document(name, builder.document(), builder.lines)
    except yaml.MarkedYAMLError as error:
        mark = error.problem_mark or error.context_mark
        line = mark.line if mark else 0
        source = [*text.split("\n"), "", ""][line]
        advice = next(words for sign, words in _SYNTAX_ADVICE.items() if re.search(sign, source[:1000]))
        raise PlacedError(f"{name}, line {line + 1}: not valid YAML ({error.problem}). {advice}") from None
    except (yaml.YAMLError, UnicodeError):
        control = re.search(r"[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]", text)
        line = text.count("\n", 0, control.start()) if control else 0
        raise PlacedError(f"{name}, line {line + 1}: remove the control character on this line.") from None


def read_yaml(path: Path) -> Document:
    return parse_yaml(read_text(path, MAX_BYTES), str(path))
