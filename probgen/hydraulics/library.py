"""The laws, data tables and topics that come with probgen."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, Any

from probgen.content import Text
from probgen.errors import InputError, suggestion
from probgen.yamlfile import Document, read_yaml

if TYPE_CHECKING:
    from probgen.hydraulics.specs import DataTable, Law

FOLDER = Path(__file__).parent
CONSTANTS = {"g": (9.81, "m/s**2"), "rho": (1000.0, "kg/m**3")}


@cache
def _shipped_laws() -> dict[str, Any]:
    files = sorted((FOLDER / "laws").glob("*.yaml"))
    return {
        name: {**law, "subject": path.stem} for path in files for name, law in read_yaml(path).data.items()
    }


@cache
def _shipped_tables() -> dict[str, Any]:
    return {
        name: table
        for path in sorted(FOLDER.glob("tables/*.yaml"))
        for name, table in read_yaml(path).data.items()
    }


@cache
def _topics() -> dict[str, Any]:
    return dict(read_yaml(FOLDER / "topics.yaml").data)


def _reworded(data: Any, terms: Mapping[str, str]) -> Any:
    if isinstance(data, dict):
        return {key: _reworded(value, terms) for key, value in data.items()}
    if isinstance(data, list):
        return [_reworded(value, terms) for value in data]
    for word, own in terms.items() if isinstance(data, str) else ():
        data = re.sub(rf"(?<![\w\u064b-\u0652])([وف]?[بكل]?(?:ال|ل)?){word}(?!\w)", rf"\g<1>{own}", data)
    return data


@dataclass
class Library:
    """Hands out laws and tables, and remembers which, so that a key can carry its own copies."""

    stored_laws: Mapping[str, Any] | None = None
    stored_tables: Mapping[str, Any] | None = None
    used_laws: dict[str, Any] = field(default_factory=dict)
    used_tables: dict[str, Any] = field(default_factory=dict)
    topic: str = ""

    @property
    def _tables(self) -> Mapping[str, Any]:
        return _shipped_tables() if self.stored_tables is None else self.stored_tables

    def law(self, name: str) -> "Law":
        from probgen.hydraulics.specs import Law

        known = _shipped_laws() if self.stored_laws is None else self.stored_laws
        if name not in known:
            raise InputError(
                f"unknown law '{name}'.{suggestion(name, known) or ' See `probgen list --laws`.'}"
            )
        terms = _topics().get(self.topic, {}).get("terms") if self.topic else None
        self.used_laws[name] = _reworded(known[name], terms) if terms else known[name]
        return Document(f"law '{name}'", self.used_laws[name]).parse(Law)

    def table(self, name: str) -> "DataTable":
        from probgen.hydraulics.specs import DataTable

        if name not in self._tables:
            raise InputError(f"unknown table '{name}'.{suggestion(name, self._tables)}")
        self.used_tables[name] = self._tables[name]
        return Document(f"table '{name}'", self._tables[name]).parse(DataTable)

    def is_series(self, name: str) -> bool:
        return isinstance(table := self._tables.get(name), dict) and "values" in table


def laws() -> dict[str, "Law"]:
    library = Library()
    return {name: library.law(name) for name in _shipped_laws()}


@cache
def topic_titles() -> dict[str, Text]:
    """In the order in which a course takes them."""
    return {topic: Text(said["en"], said["ar"]) for topic, said in _topics().items()}
