"""Accepted answers as exact decimals, since an LMS compares what is written and knows no rounding."""

import math
from dataclasses import dataclass
from decimal import ROUND_CEILING, Context, Decimal

from probgen.content import Text
from probgen.marking.expected import ZERO, Blank

_TOLERANCE_FIGURES = 7
_EXACT = Context(prec=400)


@dataclass(frozen=True)
class Range:
    """`value` plus or minus an absolute `tolerance`, both ends included."""

    value: Decimal
    tolerance: Decimal

    @property
    def low(self) -> Decimal:
        return _EXACT.subtract(self.value, self.tolerance)

    @property
    def high(self) -> Decimal:
        return _EXACT.add(self.value, self.tolerance)

    def scaled(self, power: int) -> "Range":
        """The same range in units of ten to the `power`."""
        return Range(self.value.scaleb(-power), self.tolerance.scaleb(-power))

    def __str__(self) -> str:
        return f"{written(self.value)}:{written(self.tolerance)}"


def written(number: Decimal | float) -> str:
    """With no exponent, plus sign or space, each of which some importer rejects."""
    exact = number if isinstance(number, Decimal) else _decimal(number)
    return f"{exact.normalize(_EXACT):f}" if exact else "0"


def accepted(blank: Blank) -> Range:
    return _around(blank.value, blank.width)


def mistaken(blank: Blank) -> list[tuple[Range, Text]]:
    """Where each known mistake leads, with its hint."""
    slips = (slip for slip in blank.slips if math.isfinite(slip.value))
    return [(_around(slip.value, float(blank.tolerance.width(slip.value))), slip.hint) for slip in slips]


def _decimal(number: float) -> Decimal:
    return Decimal(f"{number:.13g}")


def _around(value: float, width: float) -> Range:
    middle, reach = _decimal(0.0 if abs(value) < ZERO else value), _decimal(width)
    if not reach:
        return Range(middle, reach)
    step = Decimal(1).scaleb(reach.adjusted() + 1 - _TOLERANCE_FIGURES)
    rounded = middle.quantize(step, context=_EXACT)
    # Widened by what rounding moved the middle, so that both edges of the paper key stay inside.
    return Range(rounded, (reach + abs(rounded - middle)).quantize(step, ROUND_CEILING))
