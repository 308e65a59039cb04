"""The answer grid: a row for each student and a column for each blank."""

from collections.abc import Sequence

from probgen.exams.spreadsheets import Value, xlsx_bytes
from probgen.problems.labels import blank_labels
from probgen.problems.paper import Paper


def _places(paper: Paper) -> dict[str, tuple[int, int, int]]:
    return {
        label: (number, index, entry if part.is_list else -1)
        for number, variant in enumerate(paper.variants, start=1)
        for index, part in enumerate(variant.parts)
        for entry, label in enumerate(blank_labels(number, index, part))
    }


def columns(papers: Sequence[Paper]) -> list[str]:
    """Every label on any paper, in the sheets' order. Papers differ where a bank picks among problems."""
    places = {label: place for paper in papers for label, place in _places(paper).items()}
    return sorted(places, key=places.__getitem__)


def empty_grid(papers: Sequence[Paper]) -> bytes:
    """XLSX. The cells of parts that are not on a student's paper are grey."""
    labels = columns(papers)
    rows: list[list[Value]] = [["student", "name", *labels]]
    shaded = set()
    for row, paper in enumerate(papers, start=1):
        rows.append([paper.student.id, paper.student.name, *[""] * len(labels)])
        own = _places(paper)
        shaded |= {(row, column) for column, label in enumerate(labels, start=2) if label not in own}
    return xlsx_bytes("answers", rows, shaded)
