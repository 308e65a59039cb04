"""One answer against one blank: the verdict, the marks and the likely mistake."""

import math
from collections.abc import Iterable, Iterator
from decimal import Decimal
from functools import lru_cache
from numbers import Real
from typing import Any

from probgen.content import Text
from probgen.errors import InputError
from probgen.marking.expected import ZERO, Blank, Slip, Tolerance
from probgen.marking.hints import Hint
from probgen.marking.reading import (
    UNREADABLE,
    Candidate,
    Reading,
    matched,
    of_bare_numbers,
    of_numbers,
    read,
    shown,
    wrong_unit,
)
from probgen.marking.results import NO_HINT, Result, Verdict
from probgen.marking.scales import scale_of, unit_of
from probgen.units import Unit

FACTORS = (
    *((10**power, Hint.POWER_OF_TEN) for power in range(1, 10)),
    (60, Hint.TIME_FACTOR),
    (3600, Hint.TIME_FACTOR),
)
# Under a wide absolute tolerance, any large answer would come inside once divided by 1000.
FACTOR_SHARE = 0.05


@lru_cache(maxsize=256)
def reach(value: float, tolerance: Tolerance) -> float:
    """How far from `value` an answer may lie: the tolerance, and a hair more to keep the edge inside."""
    noise = ZERO if abs(value) < ZERO else 1e-11 * abs(value)
    return float(tolerance.width(value)) * (1 + 1e-9) + noise


def is_within(answer: float, value: float, tolerance: Tolerance) -> bool:
    return math.isfinite(value) and abs(answer - value) <= reach(value, tolerance)


def offered_slips(blank: Blank) -> list[Slip]:
    """The known mistakes that can be told from the right answer."""
    finite = (slip for slip in blank.slips if math.isfinite(slip.value))
    return [slip for slip in finite if not is_within(slip.value, blank.value, blank.tolerance)]


def reading_of(typed: Any, asked: Unit) -> Reading:
    """Read text, a number or a Pint quantity. None is a blank."""
    if typed is None or isinstance(typed, str):
        return read(typed or "", asked)
    number = getattr(typed, "magnitude", typed)
    if getattr(number, "shape", None) == ():
        number = number.item()
    if isinstance(number, bool) or not isinstance(number, Real | Decimal):
        return UNREADABLE
    try:
        number = float(number)
        given = unit_of(typed) if hasattr(typed, "unit_items") else None
    except (OverflowError, ValueError, InputError):
        return UNREADABLE
    if given is None or not math.isfinite(number):
        return of_bare_numbers([number], asked)
    pair = matched((scale_of(given),), asked)
    return (
        of_numbers([pair[0].convert(number, pair[1])]) if pair else wrong_unit(number, given.printed, asked)
    )


def judge(typed: Any, blank: Blank, followed: Iterable[float] = (), carried: float = 1.0) -> Result:
    """Mark one answer.

    `followed` are the values that the student's own earlier answers lead to, and `carried` is the share
    of the marks that one of them earns.
    """
    reading = reading_of(typed, blank.unit)
    if not reading.candidates:
        return _unread(reading, blank)

    def result(verdict: Verdict, candidate: Candidate, share: float, hint: Text) -> Result:
        read_as = shown(candidate.value, blank.unit.printed)
        marks = share * blank.marks
        return Result(verdict, marks, blank.marks, read_as, candidate.value, hint, candidate.doubtful)

    for candidate in reading.candidates:
        if is_within(candidate.value, blank.value, blank.tolerance):
            return result(Verdict.CORRECT, candidate, 1.0, NO_HINT)
    # A zero follows from a zero without any working, so a row of zeros earns nothing.
    for own in (value for value in followed if abs(value) >= ZERO):
        for candidate in reading.candidates:
            if candidate.value and is_within(candidate.value, own, blank.tolerance):
                return result(Verdict.CARRIED, candidate, carried, Hint.CARRIED.value)
    nearest = sorted(reading.candidates, key=lambda candidate: _distance(candidate.value, blank.value))
    candidate, hint = next(_diagnoses(nearest, blank), (nearest[0], NO_HINT))
    return result(Verdict.WRONG, candidate, 0.0, hint)


def _unread(reading: Reading, blank: Blank) -> Result:
    if not reading.fault:
        return Result(Verdict.BLANK, 0.0, blank.marks)
    hint = reading.fault.text(reading.word)
    if reading.number is None:
        return Result(Verdict.UNREADABLE, 0.0, blank.marks, hint=hint)
    read_as = shown(reading.number, reading.word)
    return Result(Verdict.WRONG_UNIT, 0.0, blank.marks, read_as, reading.number, hint)


def _distance(answer: float, value: float) -> float:
    return abs(math.log(abs(answer) + ZERO) - math.log(abs(value) + ZERO))


def _diagnoses(candidates: list[Candidate], blank: Blank) -> Iterator[tuple[Candidate, Text]]:
    """Explanations, likeliest first: the problem's own mistakes come before the general ones."""
    slips = offered_slips(blank)
    for candidate in candidates:
        near = [slip for slip in slips if is_within(candidate.value, slip.value, blank.tolerance)]
        if near:
            yield candidate, min(near, key=lambda slip: abs(slip.value - candidate.value)).hint
    if abs(blank.value) < ZERO:
        return
    margin = reach(blank.value, blank.tolerance)
    narrow = min(margin, FACTOR_SHARE * abs(blank.value))
    for candidate in candidates:
        if abs(candidate.value + blank.value) <= margin:
            yield candidate, Hint.SIGN.value
        for factor, hint in FACTORS:
            if any(
                abs(v - blank.value) <= narrow for v in (candidate.value * factor, candidate.value / factor)
            ):
                yield candidate, hint.text(str(factor))
