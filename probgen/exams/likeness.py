"""Finding wrong answers that fit another student's key too well for chance.

In a large class almost any wrong number is within tolerance of somebody's key, so a match alone says nothing.
Each match is weighed by how close it is and how crowded the keys are there.
"""

import math
from collections import defaultdict
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from probgen.marking import Verdict
from probgen.marking.judging import is_within, reach
from probgen.problems.script import Answer, Script
from probgen.render.class_report import Likeness

# A student is listed if chance would give so good a match in fewer than this share of such classes.
CHANCE = 0.01
# Keys are counted this many tolerances either side of an answer, to tell how crowded they are.
NEIGHBOURHOOD = 10
# Agreement closer than this share of the tolerance is no further evidence.
CLOSEST = 0.005

Place = tuple[tuple[str, int, str], int]


class _Keys:
    """The whole class's right answers to one blank, in order of size."""

    def __init__(self, values_and_owners: list[tuple[float, int]]) -> None:
        values, owners = zip(*sorted(values_and_owners), strict=True)
        self.values, self.owners = np.array(values), np.array(owners)

    def matches(self, value: float, width: float) -> tuple[NDArray[np.int64], NDArray[np.float64]]:
        """The students whose key `value` fits, and for each the chance of so close a fit."""
        wide = NEIGHBOURHOOD * width
        far_low, low, high, far_high = self.values.searchsorted(
            [value - wide, value - width, value + width, value + wide]
        )
        distances = np.maximum(np.abs(self.values[low:high] - value), CLOSEST * width)
        spread = (far_high - far_low) * distances / wide
        # Round givens make keys cluster, so the others that are at least as close count in full.
        clustered = np.sort(distances).searchsorted(distances, side="right") - 1
        return self.owners[low:high], np.maximum(spread, clustered) / len(self.values)


def _placed(script: Script) -> dict[Place, Answer]:
    return {(part.item, entry): answer for part in script.parts for entry, answer in enumerate(part.answers)}


def likenesses(scripts: Sequence[Script]) -> list[Likeness]:
    gathered: dict[Place, list[tuple[float, int]]] = defaultdict(list)
    for owner, script in enumerate(scripts):
        for place, answer in _placed(script).items():
            gathered[place].append((answer.key, owner))
    keys = {place: _Keys(values) for place, values in gathered.items()}
    found = []
    for owner, script in enumerate(scripts):
        if (other := _likest(owner, script, keys, len(scripts))) is not None:
            labels = _fitting(script, scripts[other])
            if labels:
                found.append(Likeness(script.student, scripts[other].student, labels))
    return found


def _likest(owner: int, script: Script, keys: dict[Place, _Keys], size: int) -> int | None:
    evidence, matched = np.zeros(size), np.zeros(size, dtype=int)
    tried = 0
    for place, answer in _placed(script).items():
        value, tolerance = answer.result.value, answer.tolerance
        # A known slip or an earlier answer already explains some, and there are too few options or sizes.
        is_unexplained = answer.result.verdict is Verdict.WRONG and not answer.result.hint
        if value is None or not is_unexplained or tolerance.is_exact:
            continue
        tried += 1
        owners, chances = keys[place].matches(value, reach(value, tolerance))
        evidence[owners] -= np.log(chances)
        matched[owners] += 1
    evidence[owner] = 0
    other = int(evidence.argmax())
    ways = size * (size - 1) * math.comb(tried, int(matched[other]))
    return other if evidence[other] and evidence[other] > math.log(ways) - math.log(CHANCE) else None


def _fitting(script: Script, other: Script) -> tuple[str, ...]:
    theirs = _placed(other)
    return tuple(
        answer.label
        for place, answer in _placed(script).items()
        if place in theirs
        and answer.result.verdict in (Verdict.WRONG, Verdict.CARRIED)
        and answer.result.value is not None
        and is_within(answer.result.value, theirs[place].key, theirs[place].tolerance)
    )
