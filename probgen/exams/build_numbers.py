"""Comparing students' numbers: with an earlier build's, and with each other's."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Hashable, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from probgen.exams.key import Key
    from probgen.problems.paper import Paper
    from probgen.problems.variant import Variant


@dataclass(frozen=True)
class Losses:
    """What a new key would take from students who have a paper in an earlier one."""

    dropped: list[str]
    changed: dict[str, str]

    def __bool__(self) -> bool:
        return bool(self.dropped or self.changed)


def losses(earlier: Key, key: Key) -> Losses:
    """New wording, marks, tolerances or names, and problems added at the end, are no loss."""
    now = {student.id: student for student in key.record.students}
    dropped = [student.id for student in earlier.record.students if student.id not in now]
    same_templates = earlier.record.templates == key.record.templates
    doubtful = [
        student
        for student in earlier.record.students
        if student.id in now and not (same_templates and student.problems == now[student.id].problems)
    ]
    pairs = zip(
        earlier.restore(doubtful), key.restore([now[student.id] for student in doubtful]), strict=True
    )
    return Losses(dropped, {old.student.id: why for old, new in pairs if (why := _paper_change(old, new))})


def _paper_change(old: Paper, new: Paper) -> str:
    for number, (before, after) in enumerate(zip(old.variants, new.variants, strict=False), start=1):
        if change := _problem_change(before, after):
            return f"problem {number} {change}"
    return f"problem {len(old.variants)} would be gone" if len(new.variants) < len(old.variants) else ""


def _problem_change(old: Variant, new: Variant) -> str:
    if old.template.id != new.template.id:
        return f"would be {new.template.id} instead of {old.template.id}"
    if old.state()["given"] != new.state()["given"]:
        return "would have other data"
    if new.template.asks[: len(old.template.asks)] != old.template.asks:
        return "would have other parts"
    for before, after in zip(old.parts, new.parts, strict=False):
        if len(before.blanks) != len(after.blanks) or not all(
            a.unit.powers == b.unit.powers and math.isclose(a.value, b.value, rel_tol=1e-7, abs_tol=1e-12)
            for a, b in zip(before.blanks, after.blanks, strict=True)
        ):
            return f"would have another answer for {before.name}"
    return ""


def shared_numbers(papers: Sequence[Paper]) -> dict[str, list[list[str]]]:
    """For each template, the groups of students who have all its numbers in common."""
    holders: dict[tuple[str, Hashable], dict[str, None]] = defaultdict(dict)
    for paper in papers:
        for variant in paper.variants:
            holders[variant.template.id, variant.numbers][paper.student.id] = None
    groups: dict[str, list[list[str]]] = defaultdict(list)
    for (template, _), students in holders.items():
        if len(students) > 1:
            groups[template].append(list(students))
    return dict(groups)
