"""One student's share of an exam."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from probgen.problems.variant import Variant


@dataclass(frozen=True)
class Student:
    id: str
    name: str = ""


@dataclass(frozen=True)
class Paper:
    """A student's problems, in the order of the sheet."""

    student: Student
    variants: tuple[Variant, ...]

    @property
    def marks(self) -> float:
        return round(sum(part.marks for variant in self.variants for part in variant.parts), 9)
