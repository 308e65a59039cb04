"""key.json, format 1."""

from typing import Any, Final, Literal, Self

from pydantic import BaseModel, ConfigDict, Field, model_validator

from probgen.hydraulics.specs import Bilingual
from probgen.problems.bank_schema import MAX_PROBLEMS

FORMAT: Final = 1
MAX_STUDENTS = 10_000


class _Record(BaseModel):
    # Unknown keys are ignored, so that a later probgen can add some without a new format.
    model_config = ConfigDict(frozen=True, allow_inf_nan=False)


class HeaderRecord(_Record):
    title: Bilingual
    institution: Bilingual
    course: Bilingual
    date: Bilingual
    duration: Bilingual
    instructions: Bilingual
    logo: str | None = Field(description="The image file, in Base64.")


class SlotRecord(_Record):
    pool: list[int] = Field(min_length=1, max_length=MAX_PROBLEMS)
    pick: int = Field(ge=1)


class ProblemRecord(_Record):
    template: int
    state: dict[str, Any]


class StudentRecord(_Record):
    id: str = Field(min_length=1)
    name: str
    problems: list[ProblemRecord] = Field(min_length=1, max_length=MAX_PROBLEMS)


class KeyRecord(_Record):
    """`pool` and `template` are positions in `templates`, which holds each template's snapshot."""

    format: Literal[1]
    probgen: str
    bank: str
    seed: str
    language: Literal["ar", "en", "both"]
    carried: float = Field(ge=0, le=1)
    header: HeaderRecord
    slots: list[SlotRecord] = Field(min_length=1, max_length=MAX_PROBLEMS)
    templates: list[dict[str, Any]] = Field(min_length=1, max_length=MAX_PROBLEMS)
    students: list[StudentRecord] = Field(min_length=1, max_length=MAX_STUDENTS)

    @model_validator(mode="after")
    def _holds_together(self) -> Self:
        pooled = {index for slot in self.slots for index in slot.pool}
        dealt = {problem.template for student in self.students for problem in student.problems}
        if not dealt <= pooled <= set(range(len(self.templates))):
            raise ValueError("a problem refers to a template that the key does not hold")
        if len({student.id for student in self.students}) < len(self.students):
            raise ValueError("a student is listed twice")
        size = sum(slot.pick for slot in self.slots)
        if short := [student.id for student in self.students if len(student.problems) != size]:
            raise ValueError(f"student {short[0]} should have {size} problems")
        if any(slot.pick > len(slot.pool) for slot in self.slots):
            raise ValueError("a slot picks more problems than its pool holds")
        if sum(len(slot.pool) for slot in self.slots) > MAX_PROBLEMS:
            raise ValueError(f"more than {MAX_PROBLEMS} problems")
        return self
