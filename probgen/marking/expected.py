"""What an answer is marked against."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from probgen.content import Amount, Prose, Text
from probgen.notation import Symbol, format_within
from probgen.units import Unit

ZERO = 1e-12
ZERO_FLOOR = 1e-3


@dataclass(frozen=True)
class Tolerance:
    """The larger of a share of the value and an amount in the asked unit. Both zero means exact."""

    relative: float = 0.02
    absolute: float = 0.0

    @property
    def is_exact(self) -> bool:
        return not self.relative and not self.absolute

    def width(self, value: Any) -> Any:
        """The absolute tolerance round a value or an array of them. A true zero gets a floor."""
        floor = 0.0 if self.is_exact else self.absolute or ZERO_FLOOR
        if isinstance(value, float):
            return np.float64(floor if abs(value) < ZERO else max(self.relative * abs(value), self.absolute))
        size = np.abs(value)
        return np.where(size < ZERO, floor, np.maximum(self.relative * size, self.absolute))


@dataclass(frozen=True)
class Slip:
    """The value, in the asked unit, that a known mistake leads to in this variant."""

    value: float
    hint: Text


@dataclass(frozen=True)
class Blank:
    """One number to be marked: a whole part, or one entry of a list. Values are in `unit`."""

    symbol: Symbol
    unit: Unit
    value: float
    tolerance: Tolerance
    marks: float
    slips: tuple[Slip, ...] = ()

    @property
    def width(self) -> float:
        return float(self.tolerance.width(self.value))

    @property
    def answer(self) -> Amount:
        return Amount(format_within(self.value, self.width), self.unit.printed, self.symbol)


@dataclass(frozen=True)
class Part:
    """One lettered part of a problem. A choice has `options`, numbered from 1; its blank holds the number."""

    name: str
    prompt: Prose
    blanks: tuple[Blank, ...]
    is_list: bool = False
    options: tuple[Text, ...] = ()

    @property
    def marks(self) -> float:
        return round(sum(blank.marks for blank in self.blanks), 9)
