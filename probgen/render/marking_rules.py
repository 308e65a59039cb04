"""The marking tables as JSON, so that the browser's verdicts come from the same source as Python's."""

import math
import re
from collections.abc import Callable
from functools import cache
from typing import Any

from probgen.content import Text
from probgen.marking import judging, numerals, reading, unitwords
from probgen.marking.expected import ZERO, Blank
from probgen.marking.hints import Hint
from probgen.marking.scales import ONE, POWER_SLACK, scale_named, targets
from probgen.units import MAX_POWER, Unit


def _rewrites(rules: numerals.Rewrites) -> list[tuple[str, str]]:
    return [(pattern.pattern, re.sub(r"\\(?:g<)?(\d)>?", r"$0\1", text)) for pattern, text in rules]


def _grouped(table: dict[str, list[unitwords.Meaning]]) -> list[tuple[str, Any]]:
    """Spellings that mean the same share one row."""
    rows: dict[tuple[unitwords.Meaning, ...], list[str]] = {}
    for spelling, meanings in table.items():
        rows.setdefault(tuple(meanings), []).append(spelling)
    return [(" ".join(spellings), meanings) for meanings, spellings in rows.items()]


@cache
def rules() -> dict[str, Any]:
    known = unitwords.vocabulary()
    tables = {"exact": known.exact, "folded": known.folded, "subdivisions": known.subdivisions}
    names = {name for table in tables.values() for row in table.values() for each in row for name in each}
    return {
        "maxLength": numerals.MAX_LENGTH,
        "beforeNormalising": _rewrites(numerals.BEFORE_NORMALISING),
        "characters": numerals.CHARACTERS,
        "afterNormalising": _rewrites(numerals.AFTER_NORMALISING),
        "groupings": [(pattern.pattern, *marks) for pattern, *marks in numerals.GROUPINGS],
        **{name: _grouped(table) for name, table in tables.items()},
        "operators": list(known.operators.items()),
        "scales": {name: scale_named(name) for name in sorted(names)},
        "one": ONE,
        "powerSlack": POWER_SLACK,
        "folding": _rewrites(unitwords.FOLDING),
        "unitRewrites": _rewrites(unitwords.UNIT_REWRITES),
        "token": unitwords.TOKEN.pattern,
        "isWord": unitwords.IS_WORD.pattern,
        "maxTokens": unitwords.MAX_TOKENS,
        "maxMeanings": unitwords.MAX_MEANINGS,
        "maxPower": MAX_POWER,
        "longestPhrase": unitwords.LONGEST_PHRASE,
        "answerRewrites": _rewrites(reading.ANSWER_REWRITES),
        "sign": reading.SIGN.pattern,
        "amount": reading.AMOUNT.pattern,
        "term": reading.TERM.pattern,
        "colons": reading.COLONS.pattern,
        "fractionLimit": reading.FRACTION_LIMIT,
        "zero": ZERO,
        "factors": [(factor, hint.name) for factor, hint in judging.FACTORS],
        "factorShare": judging.FACTOR_SHARE,
        "hints": {hint.name: {"ar": hint.value.ar, "en": hint.value.en} for hint in Hint},
    }


def unit_rules(asked: Unit) -> dict[str, Any]:
    return {"printed": asked.printed, "own": reading.own_spellings(asked), "targets": targets(asked)}


def _shortened(value: float, reach: float) -> tuple[float, float]:
    """A mistake's value and reach to a thousandth of the reach. In full they swell the page."""
    decimals = 3 - math.floor(math.log10(reach))
    return round(float(value), decimals), round(reach + 10.0**-decimals, decimals)


def blank_rules(blank: Blank, stored_hint: Callable[[Text], Any]) -> dict[str, Any]:
    """What one blank accepts and which mistakes it knows. The caller adds its `unit`."""
    return {
        "value": float(blank.value),
        "reach": judging.reach(blank.value, blank.tolerance),
        "slips": [
            (*_shortened(slip.value, judging.reach(slip.value, blank.tolerance)), stored_hint(slip.hint))
            for slip in judging.offered_slips(blank)
        ],
        **({"isDifference": True} if blank.unit.is_difference else {}),
    }
