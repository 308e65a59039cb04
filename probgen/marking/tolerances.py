"""Tolerances as an author writes them."""

import math
import re
from collections.abc import Sequence

from probgen.errors import InputError
from probgen.marking.expected import Tolerance
from probgen.marking.numerals import tidy
from probgen.units import Unit
from probgen.units import unit as declared_unit

_AMOUNT = re.compile(r"(?:±|\+/?-)?\s*(\d+(?:[.,]\d+)?(?:[eE][-+]?\d+)?|\.\d+)\s*(.*)")
_BETWEEN = re.compile(r"\s*(?:[;؛،]|,(?!\d)|(?<!\d),|\b(?:or|and|أو)\b)\s*|(?<=[^\d\s±,.+/-])\s+(?=[±\d])")
_POINTS = ("point", "points", "percentage points", "نقطة", "نقاط")


def parse_tolerance(spec: str | float | Sequence[str | float], unit: Unit) -> Tolerance:
    """Read `0.5 %`, `0.05 m`, both of them, or `exact`, for an answer asked in `unit`."""
    written = [spec] if isinstance(spec, str | int | float) else spec
    terms = [term for text in written for term in _BETWEEN.split(tidy(str(text))) if term]
    if [term.lower() for term in terms] == ["exact"]:
        return Tolerance(0.0, 0.0)
    found: dict[str, float] = {}
    for term in terms or [""]:
        kind, size = _term(term, unit)
        if kind in found:
            raise InputError(f"there are two {kind} tolerances. Give at most one of each kind.")
        found[kind] = size
    return Tolerance(found.get("relative", 0.0), found.get("absolute", 0.0))


def _term(term: str, asked: Unit) -> tuple[str, float]:
    amount = _AMOUNT.fullmatch(term)
    if not amount:
        raise InputError(
            f"'{term[:60]}' is not a tolerance. Write '0.5 %', '0.05 {_name(asked)}' or 'exact'."
        )
    size, name = float(amount[1].replace(",", ".")), amount[2].strip()
    if not name:
        raise InputError(
            f"the tolerance {term} needs a unit. Write '{term} %' for a share of the answer, "
            f"or '{term} {_name(asked)}' for a fixed amount."
        )
    if not 0 < size < math.inf:
        raise InputError(f"the tolerance '{term}' must be above zero. For no tolerance, write 'exact'.")
    if name == "%":
        if size >= 100:
            raise InputError(f"the tolerance '{term}' would accept an answer of zero. Keep it under 100 %.")
        return "relative", size / 100
    return "absolute", size if name.lower() in _POINTS else _in_asked_unit(size, name, asked)


def _in_asked_unit(size: float, name: str, asked: Unit) -> float:
    written = declared_unit(name)
    if written.dimension != asked.dimension or written.is_angle != asked.is_angle:
        raise InputError(f"a tolerance in {written} does not fit an answer in {asked}.")
    # A difference, so that 1 K is 1 °C.
    return float(f"{asked.converted(size, written) - asked.converted(0.0, written):.12e}")


def _name(asked: Unit) -> str:
    return "points" if asked.printed in ("", "%") else asked.printed
