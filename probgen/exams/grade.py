"""Grading a class: from the key and the filled grid to the marks, the feedback pages and the report."""

import os
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from probgen.content import Language
from probgen.errors import InputError, OutputError
from probgen.exams.build_folder import require_writable
from probgen.exams.filenames import file_stems
from probgen.exams.filled_grid import read_grid
from probgen.exams.grading import mark_paper
from probgen.exams.grid import columns
from probgen.exams.key import Key
from probgen.exams.spreadsheets import Value, csv_bytes, xlsx_bytes
from probgen.exams.statistics import summarise
from probgen.files import write_whole
from probgen.marking import Verdict
from probgen.problems.header import Header
from probgen.problems.script import Script
from probgen.render.class_report import ClassReport, class_report_page
from probgen.render.feedback import FeedbackPages

CSV_FILE, XLSX_FILE, REPORT_FILE, FEEDBACK_FOLDER = "grades.csv", "grades.xlsx", "report.html", "feedback"
MARK_DECIMALS = 4

# With fewer right answers than this share, the grid probably belongs to another build.
_SUSPECT_SHARE, _SUSPECT_FROM = 0.15, 30


@dataclass(frozen=True)
class GradedClass:
    source: Path
    header: Header
    labels: list[str]
    scripts: list[Script]
    report: ClassReport
    warnings: list[str]


def grade_class(key: Key, answers: Path) -> GradedClass:
    labels = columns(key.papers)
    grid = read_grid(answers, key.students, labels)
    scripts = [mark_paper(paper, grid.answers.get(paper.student.id, {}), key.carried) for paper in key.papers]
    warnings = list(grid.warnings)
    verdicts = [answer.result.verdict for script in scripts for answer in script.answers if answer.typed]
    if not verdicts:
        warnings.append(f"{answers} holds no answers. Was it saved after it was filled in?")
    elif len(verdicts) >= _SUSPECT_FROM and verdicts.count(Verdict.CORRECT) < _SUSPECT_SHARE * len(verdicts):
        warnings.append(f"very few answers are right. Check that the sheets were printed from {key.name}.")
    return GradedClass(answers, key.header, labels, scripts, summarise(scripts), warnings)


def write_results(graded: GradedClass, folder: Path, languages: Sequence[Language]) -> None:
    stems = file_stems(script.paper.student.id for script in graded.scripts)
    pages = [folder / FEEDBACK_FOLDER / f"{stem}.html" for stem in stems.values()]
    files = {
        folder / REPORT_FILE: class_report_page(graded.header, graded.report, languages).encode("utf-8"),
        folder / XLSX_FILE: xlsx_bytes("grades", _table(graded, with_status=True)),
        folder / CSV_FILE: csv_bytes(_table(graded, with_status=False)),
    }
    _require_room(folder, [*files, *pages], graded.source)
    feedback = FeedbackPages(graded.header, languages)
    for path, script in zip(pages, graded.scripts, strict=True):
        write_whole(path, feedback.page(script))
    for path, content in files.items():
        write_whole(path, content)


def _require_room(folder: Path, paths: list[Path], source: Path) -> None:
    """Stop before the first file changes, so that the results never mix two gradings."""
    for wanted in (folder, folder / FEEDBACK_FOLDER):
        if os.path.lexists(wanted) and not wanted.is_dir():
            raise OutputError(f"{wanted}: this is a file, where a folder of results should be.")
    require_writable(paths)
    if any(path.exists() and path.samefile(source) for path in paths):
        raise InputError(f"{source}: the results would replace this file. Rename it, or use -o.")


def _table(graded: GradedClass, with_status: bool) -> list[list[Value]]:
    """A cell is empty where the student was absent or was not set that part."""
    extra: list[Value] = ["out of", "status"]
    rows: list[list[Value]] = [["student", "name", *graded.labels, "total", *extra]]
    for script in graded.scripts:
        answers = [] if script.is_absent else script.answers
        marks = {answer.label: round(answer.result.marks, MARK_DECIMALS) for answer in answers}
        student, total = script.paper.student, round(script.total, MARK_DECIMALS)
        status = "absent" if script.is_absent else None
        rows.append([student.id, student.name, *map(marks.get, graded.labels), total, script.out_of, status])
    return rows if with_status else [row[: -len(extra)] for row in rows]
