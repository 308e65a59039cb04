"""What a sketch is told about a variant."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from probgen.content import Amount
from probgen.errors import InputError
from probgen.notation import Symbol


class Datum(NamedTuple):
    """One symbol of a problem. `values` (SI) and `amounts` have one entry, or one per entry of a list.

    On a worksheet both are empty for anything that is not given, so a sketch cannot reveal an answer.
    """

    symbol: Symbol
    unit: str = ""
    values: tuple[float, ...] = ()
    amounts: tuple[Amount, ...] = ()
    is_list: bool = False


@dataclass(frozen=True)
class Scene:
    """`data` is keyed by the template's names and by the sketch's names that `with:` maps onto them."""

    data: Mapping[str, Datum]
    solved: bool
    options: Mapping[str, Any] = field(default_factory=dict)

    def __contains__(self, name: str) -> bool:
        return self.find(name) is not None

    def find(self, name: str) -> Datum | None:
        """The symbol of that name. In `h_f|h` the first that the template has is meant."""
        if "|" not in name:
            return self.data.get(name)
        return next((self.data[each] for each in name.split("|") if each in self.data), None)

    def values(self, name: str) -> tuple[float, ...]:
        """All entries in SI; none if the symbol is absent or hidden."""
        datum = self.find(name)
        return datum.values if datum else ()

    def get(self, name: str) -> float | None:
        return next(iter(self.values(name)), None)

    def value(self, name: str, default: float | None = None) -> float:
        """The value in SI, or `default` if it is absent or hidden. With no default it is required."""
        value = self.get(name)
        if value is None:
            value = default
        if value is None:
            raise InputError(
                f"it needs the value of '{name}'. Make that a given, or name its symbol under `with:`."
            )
        return value

    def degrees(self, name: str, default: float | None = None) -> float:
        return math.degrees(self.value(name, None if default is None else math.radians(default)))
