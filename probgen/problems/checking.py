"""Marking all the answers to one variant, with follow-through from part to part."""

import re
from collections.abc import Iterable, Mapping, Sequence
from functools import partial
from numbers import Real
from typing import Any, Protocol

from probgen.errors import InputError, suggestion
from probgen.marking.expected import Part
from probgen.marking.parts import entries_of, judge_part
from probgen.marking.results import Result, Verdict

Own = Mapping[str, tuple[float | None, ...]]

_ENTRY = re.compile(r"(.+?)\s*\[\s*(\d{1,6})\s*\]")


class Checkable(Protocol):
    @property
    def parts(self) -> tuple[Part, ...]: ...

    def follow_through(self, name: str, own: Own) -> Sequence[Sequence[float]]: ...


class Results(dict[str, Result]):
    """A result for every ask, in the sheet's order. `results["Q[2]"]` looks up one entry of a list."""

    def __missing__(self, key: str) -> Result:
        entry = _ENTRY.fullmatch(str(key))
        if entry and entry[1] in self and 1 <= int(entry[2]) <= len(self[entry[1]].entries):
            return self[entry[1]].entries[int(entry[2]) - 1]
        raise KeyError(key)


def check_variant(variant: Checkable, answers: Mapping[str, Any], carried: float = 1.0) -> Results:
    """Mark `answers`, by ask name. An ask that is left out is blank."""
    if not isinstance(answers, Mapping):
        raise InputError(f'the answers are a dictionary, such as {{"{variant.parts[0].name}": "2.5"}}.')
    if not isinstance(carried, Real) or not 0 <= float(carried) <= 1:
        raise InputError(f"the share for a carried answer must be from 0 to 1, not {carried!r}.")
    entries = _entries(variant.parts, answers)
    results, own = Results(), dict[str, tuple[float | None, ...]]()
    for part in variant.parts:
        follow = partial(variant.follow_through, part.name, dict(own)) if own else None
        result = judge_part(entries[part.name], part, follow, carried)
        if _is_filler(result, results.values()):
            result = judge_part(entries[part.name], part)
        results[part.name] = result
        values = tuple(entry.value for entry in result.entries or (result,))
        if any(value is not None for value in values):
            own[part.name] = values
    return results


def _is_filler(result: Result, earlier: Iterable[Result]) -> bool:
    """Whether one figure was written all down the page. From a row of ones, 1 often follows by chance."""
    carried = _figures([result], Verdict.CARRIED)
    wrong = _figures(earlier, Verdict.WRONG) if carried else []
    return len(wrong) > 1 and len({*wrong, *carried}) == 1


def _figures(results: Iterable[Result], verdict: Verdict) -> list[float | None]:
    return [one.value for result in results for one in result.entries or (result,) if one.verdict is verdict]


def _entries(parts: Sequence[Part], answers: Mapping[str, Any]) -> dict[str, list[Any] | None]:
    by_name = {part.name: part for part in parts}
    entries = {name: entries_of(answers.get(name), part) for name, part in by_name.items()}
    for key, typed in answers.items():
        if key in by_name:
            continue
        entry = _ENTRY.fullmatch(str(key))
        name = entry[1] if entry else str(key)
        if not entry or name not in by_name:
            raise InputError(
                f"'{name[:60]}' is not asked in this problem, which asks for {', '.join(by_name)}."
                + suggestion(name, by_name)
            )
        part, number = by_name[name], int(entry[2])
        if not part.is_list:
            raise InputError(f"{name} is one number, not a list. Write {name} in place of {key}.")
        if not 1 <= number <= len(part.blanks):
            raise InputError(f"there is no {key}: the entries of {name} are 1 to {len(part.blanks)}.")
        row = entries[name] = entries[name] or [None] * len(part.blanks)
        row[number - 1] = typed
    return entries
