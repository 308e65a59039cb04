"""Grading a class: from the key and the filled grid to the marks, the feedback pages and the report."""

import math
import os
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, partial
from pathlib import Path
from typing import Any

from probgen.content import Language
from probgen.errors import InputError, OutputError
from probgen.exams.build_folder import drafting, require_writable, writing
from probgen.exams.cells import Cell
from probgen.exams.filenames import file_stems
from probgen.exams.filled_grid import read_grid
from probgen.exams.grading import mark_papers
from probgen.exams.grid import columns
from probgen.exams.key import Key
from probgen.exams.key_schema import KeyRecord, StudentRecord
from probgen.exams.spreadsheets import Value, csv_bytes, xlsx_bytes
from probgen.exams.statistics import summarise
from probgen.exams.workers import core_count, settle_memory, spread
from probgen.marking import Verdict
from probgen.problems.script import Script
from probgen.render.class_report import ClassReport, class_report_page
from probgen.render.feedback import FeedbackPages

CSV_FILE, XLSX_FILE, REPORT_FILE, FEEDBACK_FOLDER = "grades.csv", "grades.xlsx", "report.html", "feedback"
MARK_DECIMALS = 4
# A helper process takes as long to start as this many students take to mark.
STUDENTS_PER_PROCESS = 150

_MOST_AT_ONCE = 250
_WORKBOOK_ONLY = ("out of", "status")
# With fewer right answers than this share, the grid probably belongs to another build.
_SUSPECT_SHARE, _SUSPECT_FROM = 0.15, 30


@dataclass(frozen=True)
class GradedClass:
    scripts: list[Script]
    report: ClassReport
    warnings: list[str]


@dataclass(frozen=True)
class Marker:
    """Marks some students and writes their feedback. Each process has its own."""

    key: Key
    answers: Mapping[str, Mapping[str, Cell]]
    pages: Mapping[str, Path]
    languages: Sequence[Language]

    def __reduce__(self) -> tuple[Any, ...]:
        return _set_up, (self.key.record, self.key.name, self.answers, self.pages, self.languages)

    @cached_property
    def _feedback(self) -> FeedbackPages:
        return FeedbackPages(self.key.header, self.languages)

    def __call__(self, share: slice) -> list[Script]:
        papers = self.key.restore(self.key.record.students[share])
        scripts = mark_papers(papers, self.answers, self.key.carried)
        for paper, script in zip(papers, scripts, strict=True):
            _write(self.pages[paper.student.id], self._feedback.page(paper, script).encode("utf-8"))
        return scripts


def _set_up(record: KeyRecord, name: str, *rest: Any) -> Marker:
    key = Key(record, name)
    key.restore(record.students[:1])
    settle_memory()
    return Marker(key, *rest)


def grade_class(key: Key, answers: Path, folder: Path, languages: Sequence[Language]) -> GradedClass:
    labels = columns(key.restore(_one_of_each_layout(key.record.students)))
    grid = read_grid(answers, key.students, labels)
    stems = file_stems(student.id for student in key.students)
    pages = {student: f"{FEEDBACK_FOLDER}/{stem}.html" for student, stem in stems.items()}
    names = [*pages.values(), REPORT_FILE, XLSX_FILE, CSV_FILE]
    _require_room(folder, [folder / name for name in names], answers)
    settle_memory()
    with drafting(folder) as draft:
        marker = Marker(key, grid.answers, {id_: draft / page for id_, page in pages.items()}, languages)
        processes = max(1, min(core_count(), len(pages) // STUDENTS_PER_PROCESS))
        with spread(marker, _shares(len(pages), processes), processes, lambda: None, may_fork=True) as marked:
            scripts = [script for some in marked for script in some]
        grid.answers.clear()
        table = _table(labels, scripts)
        # A helper makes the workbook while this process makes the report.
        workbook = partial(xlsx_bytes, "grades")
        with spread(workbook, [table], min(2, processes), lambda: None, may_fork=True) as made:
            report = summarise(scripts)
            _write(draft / REPORT_FILE, class_report_page(key.header, report, languages).encode("utf-8"))
            _write(draft / CSV_FILE, csv_bytes(row[: -len(_WORKBOOK_ONLY)] for row in table))
            _write(draft / XLSX_FILE, next(made))
        for name in names:
            with writing(folder / name):
                (folder / name).parent.mkdir(exist_ok=True)
                (draft / name).replace(folder / name)
    return GradedClass(scripts, report, [*grid.warnings, *_suspicions(scripts, answers, key.name)])


def _shares(students: int, processes: int) -> list[slice]:
    """Large, since a share is solved as one batch, and as many for each process, so that none idles."""
    size = math.ceil(students / (processes * math.ceil(students / (processes * _MOST_AT_ONCE))))
    return [slice(first, first + size) for first in range(0, students, size)]


def _one_of_each_layout(students: Sequence[StudentRecord]) -> list[StudentRecord]:
    """Enough students to meet every label, without working out the whole class's papers."""
    layouts = {
        (place, problem.template, *_list_lengths(problem.state)): student
        for student in students
        for place, problem in enumerate(student.problems)
    }
    return list({student.id: student for student in layouts.values()}.values())


def _list_lengths(state: Mapping[str, Any]) -> list[int]:
    answers = state.get("answers")
    return [len(a) for a in answers.values() if isinstance(a, list)] if isinstance(answers, dict) else []


def _suspicions(scripts: list[Script], answers: Path, key_name: str) -> list[str]:
    verdicts = [answer.result.verdict for script in scripts for answer in script.answers if answer.typed]
    if not verdicts:
        return [f"{answers} holds no answers. Was it saved after it was filled in?"]
    if len(verdicts) >= _SUSPECT_FROM and verdicts.count(Verdict.CORRECT) < _SUSPECT_SHARE * len(verdicts):
        return [f"very few answers are right. Check that the sheets were printed from {key_name}."]
    return []


def _write(path: Path, content: bytes) -> None:
    with writing(path):
        path.parent.mkdir(exist_ok=True)
        path.write_bytes(content)


def _require_room(folder: Path, paths: list[Path], source: Path) -> None:
    """Stop before the first file changes, so that the results never mix two gradings."""
    for wanted in (folder, folder / FEEDBACK_FOLDER):
        if os.path.lexists(wanted) and not wanted.is_dir():
            raise OutputError(f"{wanted}: this is a file, where a folder of results should be.")
    require_writable(paths)
    if any(path.exists() and path.samefile(source) for path in paths):
        raise InputError(f"{source}: the results would replace this file. Rename it, or use -o.")


def _table(labels: list[str], scripts: list[Script]) -> list[list[Value]]:
    """A cell is empty where the student was absent or was not set that part."""
    rows: list[list[Value]] = [["student", "name", *labels, "total", *_WORKBOOK_ONLY]]
    for script in scripts:
        answers = [] if script.is_absent else script.answers
        marks = {answer.label: round(answer.result.marks, MARK_DECIMALS) for answer in answers}
        student, total = script.student, round(script.total, MARK_DECIMALS)
        status = "absent" if script.is_absent else None
        rows.append([student.id, student.name, *map(marks.get, labels), total, script.out_of, status])
    return rows
