"""A bank: problems with marks, from which each student is dealt a paper."""

from __future__ import annotations

import hashlib
import json
from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from probgen.errors import InputError
from probgen.problems.header import Header
from probgen.problems.paper import Paper, Student

if TYPE_CHECKING:
    from pathlib import Path

    from probgen.problems.template import Template
    from probgen.problems.variant import Variant


@dataclass(frozen=True)
class Slot:
    """`pick` problems of a paper, taken from `pool`. A fixed problem is a pool of one."""

    pool: tuple[Template, ...]
    pick: int = 1


@dataclass(frozen=True)
class Bank:
    name: str
    header: Header
    seed: str | None
    carried: float
    slots: tuple[Slot, ...]

    def problems(self) -> list[Template]:
        """Every template that a paper can hold. Only a fixed problem that is listed twice comes twice."""
        found: list[Template] = []
        seen: set[str] = set()
        for slot in self.slots:
            found += [template for template in slot.pool if len(slot.pool) == 1 or template.id not in seen]
            seen.update(template.id for template in slot.pool)
        return found

    def papers(self, seed: int | str, students: Sequence[Student]) -> list[Paper]:
        """Each student's paper. It depends on the seed and that student's id, never on the others."""
        takers: dict[tuple[int, int, int], list[tuple[int, int]]] = defaultdict(list)
        for row, student in enumerate(students):
            uses: Counter[str] = Counter()
            for place, (slot, member) in enumerate(choose(self.slots, str(seed), student.id)):
                name = self.slots[slot].pool[member].id
                takers[slot, member, uses[name]].append((row, place))
                uses[name] += 1
        dealt: list[dict[int, Variant]] = [{} for _ in students]
        for (slot, member, use), places in takers.items():
            ids = [students[row].id for row, _ in places]
            variants = self.slots[slot].pool[member].draw_many(seed, ids, use)
            for (row, place), variant in zip(places, variants, strict=True):
                dealt[row][place] = variant
        return [
            Paper(student, tuple(variants[place] for place in sorted(variants)))
            for student, variants in zip(students, dealt, strict=True)
        ]


def choose(slots: Sequence[Slot], seed: str, student: str) -> list[tuple[int, int]]:
    """The (slot, member of its pool) of each problem on a student's paper.

    Each student ranks the templates by a hash. Where pools overlap, a pick that finds nothing left makes an
    earlier one move on to its next choice, so a paper with no repeats is found whenever one exists.
    """

    def rank(template: Template) -> bytes:
        return hashlib.sha256(json.dumps(["pick", seed, student, template.id]).encode()).digest()

    fixed = [(index, 0) for index, slot in enumerate(slots) if len(slot.pool) == 1]
    taken = {slots[index].pool[0].id for index, _ in fixed}
    wishes = {
        index: {
            template.id: member
            for member, template in sorted(enumerate(slot.pool), key=lambda pair: rank(pair[1]))
            if template.id not in taken
        }
        for index, slot in enumerate(slots)
        if len(slot.pool) > 1
    }
    holders: dict[str, int] = {}

    def claim(index: int, tried: set[int]) -> bool:
        tried.add(index)
        for name in sorted(wishes[index], key=lambda name: name in holders):
            if name not in holders or (holders[name] not in tried and claim(holders[name], tried)):
                holders[name] = index
                return True
        return False

    for index in wishes:
        if not all(claim(index, set()) for _ in range(slots[index].pick)):
            raise InputError(
                "too few different problems are left to pick from, since no paper holds a problem twice."
            )
    return sorted([*fixed, *((index, wishes[index][name]) for name, index in holders.items())])


def load_bank(name_or_path: str | Path) -> Bank:
    """A bank file, a shipped bank's name, a topic, a template's id or a template file, as a bank."""
    from probgen.problems.bank_loading import find_bank

    return find_bank(str(name_or_path))
