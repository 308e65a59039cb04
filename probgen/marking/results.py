"""What marking says of an answer."""

from dataclasses import dataclass
from enum import StrEnum

from probgen.content import Text

NO_HINT = Text()


class Verdict(StrEnum):
    CORRECT = "correct"
    CARRIED = "carried"
    WRONG = "wrong"
    WRONG_UNIT = "wrong_unit"
    UNREADABLE = "unreadable"
    BLANK = "blank"


@dataclass(frozen=True, slots=True)
class Result:
    """The mark for one answer. That of a list sums its `entries`.

    `read_as` is the answer as it was understood, and `value` the same as a number in the asked unit;
    under a unit of the wrong kind it is the figure alone. `ambiguous` says that the text had two readings.
    """

    verdict: Verdict
    marks: float
    out_of: float
    read_as: str = ""
    value: float | None = None
    hint: Text = NO_HINT
    ambiguous: bool = False
    entries: tuple["Result", ...] = ()

    @property
    def needs_review(self) -> bool:
        """Whether a lecturer should look at the text: it had two readings, or none."""
        unread = self.verdict is Verdict.UNREADABLE
        return self.ambiguous or unread or any(entry.needs_review for entry in self.entries)
