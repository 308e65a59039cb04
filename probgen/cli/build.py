"""`probgen build`."""

from __future__ import annotations

import signal
import threading
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from probgen.cli import console
from probgen.cli.options import JobsOption, Languages
from probgen.cli.starting import uncollected
from probgen.errors import InputError, suggestion

if TYPE_CHECKING:
    from probgen.exams.build import Plan, Written
    from probgen.exams.build_pages import Outputs
    from probgen.problems.paper import Student


def build(
    bank: Annotated[
        str,
        typer.Argument(
            metavar="BANK",
            help="A bank file, a shipped bank's name, a topic, a template, or a key.json to reprint.",
        ),
    ],
    roster: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="CSV or XLSX with a column `student`, and optionally `name`."),
    ] = None,
    variants: Annotated[
        int | None, typer.Option(metavar="N", min=1, help="Students 1 to N, instead of a roster.")
    ] = None,
    lang: Annotated[Languages | None, typer.Option(help="Arabic, English or both. [default: both]")] = None,
    formats: Annotated[
        str, typer.Option("--format", metavar="pdf,html", help="The kinds of page to write.")
    ] = "pdf,html",
    seed: Annotated[
        str | None,
        typer.Option(metavar="S", help="Fixes the numbers. [default: a secret one, kept in key.json]"),
    ] = None,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="DIR", help="[default: output/<bank>]")
    ] = None,
    no_solutions: Annotated[bool, typer.Option("--no-solutions", help="Leave out worked solutions.")] = False,
    self_check: Annotated[
        bool, typer.Option("--self-check", help="Add pages that check homework. They contain the answers.")
    ] = False,
    jobs: JobsOption = None,
    force: Annotated[
        bool, typer.Option("--force", help="Build even if students' earlier numbers change or are dropped.")
    ] = False,
) -> None:
    """Write each student's worksheet and solutions, and the key."""
    kinds = _formats(formats)
    students = _students(roster, variants)

    with uncollected():
        from probgen.exams.build import plan_build, write_build
        from probgen.exams.build_pages import Outputs

    if threading.current_thread() is threading.main_thread():
        # Being told to end should tidy up as Ctrl+C does.
        signal.signal(signal.SIGTERM, signal.default_int_handler)
    outputs = Outputs(kinds, not no_solutions, self_check)
    plan = plan_build(bank, students=students, language=lang, seed=seed, folder=output, force=force)
    with console.progress("Students", len(plan.papers)) as tick:
        written = write_build(plan, outputs, jobs, tick)
    _report_files(plan, outputs, written)
    if students is None and len(plan.papers) == 1:
        console.say("For a whole class, add --roster FILE or --variants N.")
    _report_changes(plan, written)
    _report_shared_numbers(plan)
    _report_doubts(plan)


def _formats(text: str) -> tuple[str, ...]:
    from probgen.exams.build_folder import FORMATS

    # PowerShell passes `pdf,html` on as `pdf html`.
    asked = text.lower().replace(",", " ").split() or [""]
    for kind in asked:
        if kind not in FORMATS:
            raise InputError(
                f"--format takes pdf, html or pdf,html, not '{kind}'.{suggestion(kind, FORMATS)}"
            )
    return tuple(kind for kind in FORMATS if kind in asked)


def _students(roster: Path | None, variants: int | None) -> list[Student] | None:
    from probgen.exams.key_schema import MAX_STUDENTS
    from probgen.exams.roster import read_roster
    from probgen.problems.paper import Student

    if roster and variants:
        raise InputError("give either --roster or --variants, not both.")
    if variants and variants > MAX_STUDENTS:
        raise InputError(f"--variants: {variants:,} is more than the limit of {MAX_STUDENTS:,}.")
    if variants:
        return [Student(str(number)) for number in range(1, variants + 1)]
    return read_roster(roster) if roster else None


def _report_files(plan: Plan, outputs: Outputs, written: Written) -> None:
    first = plan.papers[0]
    size = f"{console.counted(len(first.variants), 'problem')}, {first.marks:g} marks"
    console.say(f"Built {plan.key.record.bank} ({size}) for {console.counted(len(plan.papers), 'student')}.")
    console.say(f"In {plan.folder}:")
    keys = ", ".join(f"key.{kind}" for kind in (*outputs.formats, "csv"))
    secret = ", with a new secret seed" if plan.has_new_seed else ""
    rows = [
        ("pdf" in outputs.formats, "worksheets.pdf", "every worksheet, to print on one side or both"),
        (True, "worksheets/", "each student's worksheet, safe to hand out"),
        (outputs.solutions, "solutions/", "each student's worked solutions"),
        (outputs.self_check, "self-check/", "each student's worksheet that checks what is typed"),
        (True, keys, "the answers, for marking"),
        (True, "key.json", f"all that was drawn{secret}: keep it, and keep it private"),
        (
            True,
            written.grid.name if written.grid else "answers.xlsx",
            "the grid to fill in for `probgen grade`",
        ),
    ]
    console.say(console.columns([row for is_written, *row in rows if is_written], "  "))
    if outputs.self_check:
        console.say("The self-check pages contain the answers. They are for homework, not for exams.")


def _report_changes(plan: Plan, written: Written) -> None:
    from probgen.exams.build_folder import GRID_FILE

    if plan.late_students and not plan.replaces_numbers:
        late = ", ".join(student.id for student in plan.late_students)
        console.say(f"Added {console.counted(len(plan.late_students), 'student')}: {late}.")
    if plan.earlier and not plan.replaces_numbers:
        console.say("Everyone in the earlier build keeps the same numbers.")
    if written.stale_files:
        console.say(f"Removed {console.counted(written.stale_files, 'file')} of the earlier build.")
    if written.earlier_key:
        console.warn(f"sheets printed before this build need the earlier key, kept as {written.earlier_key}.")
    if written.grid and written.grid.name != GRID_FILE:
        console.warn(
            f"{plan.folder / GRID_FILE} has been edited, so it was left as it is. "
            f"The empty grid of this build is {written.grid.name}."
        )


def _report_doubts(plan: Plan) -> None:
    from probgen.problems.validation import doubts_of_all

    templates = dict.fromkeys(variant.template for paper in plan.papers for variant in paper.variants)
    for doubt in doubts_of_all(templates):
        console.warn(doubt)


def _report_shared_numbers(plan: Plan) -> None:
    from probgen.exams.build_numbers import shared_numbers

    for template, groups in shared_numbers(plan.papers).items():
        if len(groups[0]) == len(plan.papers) > 5:
            console.say(f"Note: all students share the same numbers in {template}.")
        else:
            listed = "; ".join(", ".join(group) for group in groups)
            console.say(f"Note: these students share the same numbers in {template}: {listed}.")
