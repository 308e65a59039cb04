"""What the class report says of a marked class. Absent students count in no statistic."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence

import numpy as np

from probgen.content import Text
from probgen.exams.likeness import likenesses
from probgen.marking import Verdict
from probgen.problems.labels import part_label
from probgen.problems.script import MarkedPart, Script
from probgen.render.class_report import ClassReport, Doubt, Mistake, PartFigures, Reason

BANDS = 10
FEWEST_FOR_DISCRIMINATION = 5

Takers = list[tuple[Script, MarkedPart]]


def summarise(scripts: Sequence[Script]) -> ClassReport:
    present = [script for script in scripts if not script.is_absent]
    takers: dict[tuple[str, int, str], Takers] = defaultdict(list)
    for script in present:
        for part in script.parts:
            takers[part.item].append((script, part))
    groups = sorted(takers.values(), key=_sheet_order)
    figures = [_figures(group) for group in groups]
    mistakes = [mistake for pair in zip(figures, groups, strict=True) for mistake in _mistakes(*pair)]
    scores = [100 * script.total / script.out_of if script.out_of else 0.0 for script in present]
    bands = Counter(min(BANDS - 1, int(round(score, 6) * BANDS / 100)) for score in scores)
    return ClassReport(
        scores=scores,
        histogram=[bands[band] for band in range(BANDS)],
        parts=figures,
        mistakes=sorted(mistakes, key=lambda mistake: -mistake.students),
        doubts=[doubt for script in present for doubt in _doubts(script)],
        likenesses=likenesses(scripts),
        absent=[script.student for script in scripts if script.is_absent],
    )


def _sheet_order(takers: Takers) -> tuple[int, tuple[str, int], int]:
    first = takers[0][1]
    return min(part.number for _, part in takers), first.item[:2], first.index


def _figures(takers: Takers) -> PartFigures:
    script, first = takers[0]
    shares = [part.result.marks / part.result.out_of if part.result.out_of else 0.0 for _, part in takers]
    rests = [
        (script.total - part.result.marks)
        / (rest if (rest := script.out_of - part.result.out_of) > 1e-5 else np.inf)
        for script, part in takers
    ]
    places = sorted({(part.number, part.index) for _, part in takers})
    return PartFigures(
        labels=tuple(part_label(*place) for place in places),
        problem=script.titles[first.number - 1],
        symbols=tuple(answer.symbol for answer in first.answers),
        verdicts=Counter(part.result.verdict for _, part in takers),
        difficulty=float(np.mean(shares)),
        discrimination=_correlation(shares, rests),
    )


def _correlation(shares: list[float], rests: list[float]) -> float | None:
    if len(shares) < FEWEST_FOR_DISCRIMINATION or min(np.ptp(shares), np.ptp(rests)) < 1e-5:
        return None
    return float(np.corrcoef(shares, rests)[0, 1])


def _mistakes(figures: PartFigures, takers: Takers) -> list[Mistake]:
    """A student who repeats one mistake down a list counts once."""
    counts: Counter[Text] = Counter()
    for _, part in takers:
        wrong = (a.result for a in part.answers if a.result.verdict in (Verdict.WRONG, Verdict.WRONG_UNIT))
        counts.update(list(dict.fromkeys(result.hint for result in wrong if result.hint)))
    return [Mistake(figures, hint, count) for hint, count in counts.items()]


def _doubts(script: Script) -> Iterator[Doubt]:
    student = script.student
    for answer in script.answers:
        if answer.result.needs_review:
            reason = Reason.TWO_WAY if answer.result.ambiguous else Reason.UNREADABLE
            yield Doubt(student, answer.label, answer.typed, reason, answer)
    for label, typed in script.strays:
        yield Doubt(student, label, typed, Reason.NOT_SET)
