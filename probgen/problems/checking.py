"""Marking all the answers to one variant, with follow-through from part to part."""

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from numbers import Real
from typing import Any

from probgen.errors import InputError, suggestion
from probgen.graph.solving import columns
from probgen.marking.expected import Part
from probgen.marking.parts import entries_of, judge_part
from probgen.marking.results import Result, Verdict
from probgen.problems.batch import Batch
from probgen.problems.drawing import Draw
from probgen.problems.following import Own
from probgen.problems.variant import Variant

Rows = Sequence[Sequence[float]]
# From an ask's name and the earlier answers of some students, by position, to the values that each may reach.
FollowMany = Callable[[str, Mapping[int, Own]], Iterable[Rows]]

_ENTRY = re.compile(r"(.+?)\s*\[\s*(\d{1,6})\s*\]")


class Results(dict[str, Result]):
    """A result for every ask, in the sheet's order. `results["Q[2]"]` looks up one entry of a list."""

    def __missing__(self, key: str) -> Result:
        entry = _ENTRY.fullmatch(str(key))
        if entry and entry[1] in self and 1 <= int(entry[2]) <= len(self[entry[1]].entries):
            return self[entry[1]].entries[int(entry[2]) - 1]
        raise KeyError(key)


def check_variant(variant: Variant, answers: Mapping[str, Any], carried: float = 1.0) -> Results:
    """Mark `answers`, by ask name. An ask that is left out is blank."""
    if not isinstance(answers, Mapping):
        raise InputError(f'the answers are a dictionary, such as {{"{variant.parts[0].name}": "2.5"}}.')
    if not isinstance(carried, Real) or not 0 <= float(carried) <= 1:
        raise InputError(f"the share for a carried answer must be from 0 to 1, not {carried!r}.")

    def follow(name: str, own: Mapping[int, Own]) -> list[Rows]:
        return [variant.follow_through(name, own[0])]

    return _checked([variant], [answers], follow, carried)[0]


def check_many(
    variants: Sequence[Variant], answers: Sequence[Mapping[str, Any]], carried: float
) -> list[Results]:
    """As `check_variant` of each, for drawn variants of one template, which are followed together."""
    template, states = variants[0].template, (variant.state() for variant in variants)
    batch = Batch(template.definition, [Draw(state["given"], state["rows"]) for state in states])

    def follow(name: str, own: Mapping[int, Own]) -> Iterable[Rows]:
        values = columns(batch.values, list(own))
        return template.follower.candidates_of_many(name, list(own.values()), values)

    return _checked(variants, answers, follow, carried)


def _checked(
    variants: Sequence[Variant], answers: Sequence[Mapping[str, Any]], follow: FollowMany, carried: float
) -> list[Results]:
    """Part by part: first against the key, then what is wrong against each student's earlier answers."""
    entries = [_entries(variant.parts, typed) for variant, typed in zip(variants, answers, strict=True)]
    marked = [Results() for _ in variants]
    for parts in zip(*(variant.parts for variant in variants), strict=True):
        name = parts[0].name
        results = [judge_part(typed[name], part) for typed, part in zip(entries, parts, strict=True)]
        wrong = (student for student, result in enumerate(results) if _figures([result], Verdict.WRONG))
        own = {student: figures for student in wrong if (figures := _own(marked[student]))}
        for student, rows in zip(own, follow(name, own) if own else (), strict=True):
            followed = judge_part(entries[student][name], parts[student], rows, carried) if rows else None
            if followed and not _is_filler(followed, marked[student].values()):
                results[student] = followed
        for earlier, result in zip(marked, results, strict=True):
            earlier[name] = result
    return marked


def _own(results: Results) -> Own:
    rows = {name: [one.value for one in result.entries or (result,)] for name, result in results.items()}
    return {name: row for name, row in rows.items() if any(value is not None for value in row)}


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
