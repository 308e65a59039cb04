"""`probgen export`."""

import secrets
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import Annotated, Any, Literal

import typer

from probgen.cli import console
from probgen.cli.options import BankArgument, LanguageOption, each_language
from probgen.cli.starting import uncollected

MAX_VARIANTS = 5000
# A helper process takes as long to start as this many questions take to write.
TASKS_PER_PROCESS = 150


def export(
    bank: BankArgument,
    to: Annotated[
        Literal["moodle", "gift", "canvas", "qti21", "blackboard", "scorm"],
        typer.Option(case_sensitive=False, help="The format to write."),
    ],
    output: Annotated[Path, typer.Option("--output", "-o", metavar="FILE", help="The file to write.")],
    variants: Annotated[
        int, typer.Option(metavar="N", min=1, max=MAX_VARIANTS, help="Sets of numbers for each problem.")
    ] = 20,
    lang: LanguageOption = "both",
    seed: Annotated[
        str | None,
        typer.Option(metavar="S", help="Fixes the numbers. [default: the bank's, or a new one, printed]"),
    ] = None,
) -> None:
    """Write questions to upload to Moodle, Canvas, Blackboard or another LMS."""
    with uncollected():
        from probgen.exams.workers import settle_memory
        from probgen.lms.export import FORMATS, export_bank
        from probgen.problems.bank import load_bank
        from probgen.problems.validation import doubts_of_all

        loaded = load_bank(bank)
    settle_memory()
    chosen = next(known for known in (seed, loaded.seed, secrets.token_hex(6)) if known is not None)
    log = export_bank(loaded, to, output, variants, each_language(lang), chosen, _on_all_cores)
    for warning in (*log.warnings, *doubts_of_all(loaded.problems())):
        console.warn(warning)
    console.say(f"Wrote {console.counted(log.questions, 'question')} to {output}, with the seed {chosen}.")
    console.say(FORMATS[to].upload)
    console.say(FORMATS[to].then)


def _on_all_cores(work: Callable[[Any], Any], tasks: Sequence[Any]) -> Iterator[Any]:
    from probgen.exams.workers import core_count, spread

    processes = min(core_count(), len(tasks) // TASKS_PER_PROCESS)
    with spread(work, tasks, processes, lambda: None, may_fork=True) as outcomes:
        yield from outcomes
