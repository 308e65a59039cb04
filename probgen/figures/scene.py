"""What a sketch is told about a variant."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from probgen.content import Amount
from probgen.notation import Symbol


@dataclass(frozen=True)
class Datum:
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
