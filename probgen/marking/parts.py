"""Marking a whole part: a number, a list of numbers or a choice."""

import re
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from probgen.content import Prose, Text
from probgen.errors import InputError
from probgen.marking.expected import Blank, Part, Tolerance
from probgen.marking.hints import Hint
from probgen.marking.judging import judge, offered_slips, reading_of
from probgen.marking.numerals import MAX_LENGTH, tidy
from probgen.marking.results import Result, Verdict
from probgen.marking.scales import unit_of
from probgen.marking.tolerances import parse_tolerance
from probgen.marking.unitwords import fold
from probgen.notation import Symbol
from probgen.units import unit

_BETWEEN_ENTRIES = (r"[;؛\n]", r"[,،]\s", r"[,،]", r"\s+")


def check(typed: Any, expected: Any, tolerance: str | Sequence[str] | None = None) -> Result:
    """Mark one answer, out of 1, against a Pint quantity or a plain number.

    `tolerance` is written as in a template, and is 2 % if left out.
    """
    asked = unit_of(expected) if hasattr(expected, "unit_items") else unit("")
    try:
        values = np.asarray(getattr(expected, "magnitude", expected), dtype=float)
    except (TypeError, ValueError):
        values = np.array(np.nan)
    if values.ndim > 1 or not values.size or not np.isfinite(values).all():
        raise InputError("the expected answer must be a finite number or quantity, or a list of them.")
    within = Tolerance() if tolerance is None else parse_tolerance(tolerance, asked)
    blanks = tuple(Blank(Symbol(""), asked, float(v), within, 1 / values.size) for v in values.flat)
    part = Part("the answer", Prose(), blanks, is_list=values.ndim == 1)
    return judge_part(entries_of(typed, part), part)


def entries_of(typed: Any, part: Part) -> list[Any] | None:
    """An answer as one item per blank; None for a text that does not split into that many."""
    count = len(part.blanks)
    if not part.is_list:
        return [typed]
    if typed is None or isinstance(typed, str):
        return _split(typed or "", count)
    entries = list(typed) if np.iterable(getattr(typed, "magnitude", typed)) else [typed]
    if len(entries) > count:
        raise InputError(f"{part.name} has {count} entries, but {len(entries)} answers were given.")
    return entries + [None] * (count - len(entries))


def _split(text: str, count: int) -> list[Any] | None:
    if len(text) > MAX_LENGTH * count:
        return None
    if not tidy(text):
        return [None] * count
    inner = re.sub(r"(?s)^[\[(](.*)[\])]$", r"\1", text.strip())
    splits = (re.split(between, inner) for between in _BETWEEN_ENTRIES)
    entries = [inner] if count == 1 else next((split for split in splits if len(split) > 1), [inner])
    return entries if len(entries) == count else None


def judge_part(
    entries: Sequence[Any] | None, part: Part, followed: Sequence[Sequence[float]] = (), carried: float = 1.0
) -> Result:
    """Mark a part from one item per blank. `followed` holds rows of one value per blank."""
    if entries is None:
        unread = (Result(Verdict.UNREADABLE, 0.0, b.marks, hint=Hint.ENTRIES.value) for b in part.blanks)
        return _summed(tuple(unread))
    results = []
    for index, typed in enumerate(entries):
        own = [row[index] for row in followed if index < len(row)]
        blank = part.blanks[index]
        results.append(
            _choice(typed, part, blank, own, carried) if part.options else judge(typed, blank, own, carried)
        )
    return _summed(tuple(results)) if part.is_list else results[0]


def _summed(entries: tuple[Result, ...]) -> Result:
    verdicts = {entry.verdict for entry in entries}
    if verdicts == {Verdict.CORRECT, Verdict.CARRIED}:
        verdicts = {Verdict.CARRIED}
    hints = [entry.hint for entry in sorted(entries, key=lambda entry: entry.marks) if entry.hint]
    return Result(
        verdict=verdicts.pop() if len(verdicts) == 1 else Verdict.WRONG,
        marks=round(sum(entry.marks for entry in entries), 9),
        out_of=round(sum(entry.out_of for entry in entries), 9),
        read_as="; ".join(e.read_as or "—" for e in entries) if any(e.read_as for e in entries) else "",
        hint=hints[0] if hints else Text(),
        ambiguous=any(entry.ambiguous for entry in entries),
        entries=entries,
    )


def _words(text: str) -> list[str]:
    return [fold(word) for word in re.findall(r"[^\W_]+", tidy(text))]


def _has_letters(text: str) -> bool:
    return any(map(str.isalpha, text))


def _named_options(typed: str, options: Sequence[Text]) -> list[int]:
    """The options that `typed` spells out, or failing that, those that hold all of its words."""
    words = _words(typed[: MAX_LENGTH + 1])
    if not words or len(typed) > MAX_LENGTH:
        return []
    spellings = [
        (number, _words(spelling))
        for number, option in enumerate(options, 1)
        for text in (option.en, option.ar)
        for spelling in ((text, f"{number} {text}") if _has_letters(typed) else (text,))
    ]
    whole = {number for number, spelling in spellings if spelling == words}
    return sorted(whole or {number for number, spelling in spellings if set(words) <= set(spelling)})


def _choice(typed: Any, part: Part, blank: Blank, followed: Sequence[float], carried: float) -> Result:
    if isinstance(typed, str) and len(typed) <= MAX_LENGTH:
        typed = re.sub(r"^(\d+) ?\)$", r"\1", tidy(typed))
    numbers = [candidate.value for candidate in reading_of(typed, blank.unit).candidates]
    is_option_number = any(1 <= number <= len(part.options) for number in numbers)
    # "2 pumps" may be the words of the first option.
    if isinstance(typed, str) and (not is_option_number or _has_letters(typed)):
        named = _named_options(typed, part.options)
        typed = named[0] if len(named) == 1 else typed
    result = judge(typed, blank, followed, carried)
    if result.verdict in (Verdict.UNREADABLE, Verdict.WRONG_UNIT):
        return Result(Verdict.UNREADABLE, 0.0, blank.marks, hint=Hint.CHOICE.value)
    if result.verdict is Verdict.WRONG and all(slip.hint != result.hint for slip in offered_slips(blank)):
        return replace(result, hint=Text())
    return result
