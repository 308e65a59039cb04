"""`probgen grade`."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from probgen.cli import console
from probgen.cli.options import Languages, each_language
from probgen.cli.starting import uncollected

if TYPE_CHECKING:
    from probgen.exams.grade import GradedClass

_LISTED = 20


def grade(
    build: Annotated[Path, typer.Argument(metavar="DIR", help="The folder of a build, or its key.json.")],
    answers: Annotated[Path, typer.Argument(metavar="ANSWERS", help="The filled grid, as XLSX or CSV.")],
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="DIR", help="[default: the build's folder]")
    ] = None,
    lang: Annotated[Languages | None, typer.Option(help="For the reports. [default: the build's]")] = None,
) -> None:
    """Mark a class's answers; write the grades, each student's feedback and a class report."""
    with uncollected():
        from probgen.exams.grade import grade_class
        from probgen.exams.key import read_key

        key = read_key(build)
    folder = output or Path(key.name).parent
    _report(grade_class(key, answers, folder, each_language(lang or key.record.language)), folder)


def _report(graded: GradedClass, folder: Path) -> None:
    from probgen.exams.grade import CSV_FILE, FEEDBACK_FOLDER, REPORT_FILE, XLSX_FILE

    report = graded.report
    mean = f", with a mean of {sum(report.scores) / len(report.scores):.1f} %" if report.scores else ""
    console.say(f"Graded {console.counted(len(report.scores), 'student')}{mean}.")
    console.say(f"In {folder}:")
    files = [
        (f"{XLSX_FILE}, {CSV_FILE}", "the marks"),
        (REPORT_FILE, "statistics, common mistakes and what to review"),
        (f"{FEEDBACK_FOLDER}/", "a page for each student, with the right answers"),
    ]
    console.say(console.columns(files, "  "))
    if report.absent:
        listed = ", ".join(student.id for student in report.absent[:_LISTED])
        more = f" and {len(report.absent) - _LISTED} more" if len(report.absent) > _LISTED else ""
        console.say(f"Absent: {listed}{more}.")
    doubts = [(len(report.doubts), "answer"), (len(report.likenesses), "sheet")]
    if counts := " and ".join(console.counted(*doubt) for doubt in doubts if doubt[0]):
        console.say(f"To review before giving out marks: {counts}, listed in {REPORT_FILE}.")
    for warning in graded.warnings[-_LISTED:]:
        console.warn(warning)
