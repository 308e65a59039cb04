"""`probgen validate`."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import asdict
from functools import partial
from typing import TYPE_CHECKING, Annotated

import typer

from probgen.cli import console
from probgen.cli.options import JobsOption, JsonOption

if TYPE_CHECKING:
    from probgen.problems.bank_validation import Finding

FAULTS_FOUND = 1
MAX_SEEDS = 100_000

_FILES_PER_PROCESS = 4


def validate(
    targets: Annotated[
        list[str] | None,
        typer.Argument(
            metavar="[TEMPLATE | BANK | FOLDER]...", help="Also a topic. [default: everything shipped]"
        ),
    ] = None,
    seeds: Annotated[
        int, typer.Option(metavar="N", min=1, max=MAX_SEEDS, help="How many variants of each to try.")
    ] = 200,
    jobs: JobsOption = None,
    as_json: JsonOption = False,
) -> None:
    """Test templates and banks on their examples and on many seeds."""
    from probgen.exams.workers import core_count, spread
    from probgen.problems.bank_validation import examine, expand

    names = expand(targets or [])
    processes = min(jobs or core_count(), len(names) // _FILES_PER_PROCESS)
    with (
        console.progress("Files", len(names)) as tick,
        spread(partial(examine, seeds=seeds), names, processes, tick) as outcomes,
    ):
        findings = [finding for some in outcomes for finding in some]
    faulty = [finding.name for finding in findings if finding.faults]
    if as_json:
        console.say_json([asdict(finding) for finding in findings])
    else:
        console.say("\n".join(line for finding in findings for line in _lines(finding)))
        warnings = console.counted(sum(len(finding.warnings) for finding in findings), "warning")
        verdict = f"{len(faulty)} failed: {', '.join(faulty)}" if faulty else "no faults"
        console.say(f"\n{len(findings)} checked, {warnings}, {verdict}.")
    if faulty:
        raise typer.Exit(FAULTS_FOUND)


def _lines(finding: Finding) -> Iterator[str]:
    yield f"{'FAIL' if finding.faults else 'ok  '}  {finding.name}{finding.summary and ': '}{finding.summary}"
    if finding.ranges:
        yield console.columns(
            [[name, f"{low} to {high}"] for name, (low, high) in finding.ranges.items()], " " * 8
        )
    yield from (f"      fault: {fault}" for fault in finding.faults)
    yield from (f"      warning: {warning}" for warning in finding.warnings)
