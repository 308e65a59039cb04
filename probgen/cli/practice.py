"""`probgen practice`."""

from collections import Counter
from pathlib import Path
from typing import Annotated, Literal

import typer

from probgen.cli import console
from probgen.cli.options import BankArgument, SeedOption
from probgen.cli.starting import uncollected
from probgen.errors import InputError
from probgen.files import MEGABYTE, write_whole

MAX_VARIANTS = 200
_HEAVY = 5 * MEGABYTE


def practice(
    bank: BankArgument,
    output: Annotated[Path, typer.Option("--output", "-o", metavar="FILE", help="The HTML file to write.")],
    variants: Annotated[
        int, typer.Option(metavar="N", min=1, max=MAX_VARIANTS, help="Sets of numbers for each problem.")
    ] = 20,
    lang: Annotated[
        Literal["ar", "en", "both"], typer.Option(help="The language that it opens in. It holds both.")
    ] = "ar",
    seed: SeedOption = None,
) -> None:
    """Write one page on which students practise offline. It contains the answers."""
    if output.is_dir():
        raise InputError(f"{output} is a folder. Name the file to write, such as {output / 'practice.html'}.")
    if output.suffix.lower() not in (".html", ".htm"):
        raise InputError(f"{output}: the name must end in .html, or phones will not open it as a page.")

    with uncollected():
        from probgen.problems.bank import load_bank
        from probgen.problems.validation import doubts_of_all
        from probgen.render.practice import practice_page

        loaded = load_bank(bank)
    # Kept apart from a build's draws, so that this page never gives away an exam with the same seed.
    own_seed = f"practice:{loaded.seed or '' if seed is None else seed}"
    problems, uses = [], Counter[str]()
    for template in loaded.problems():
        problems.append(template.draw_distinct(own_seed, variants, uses[template.id]))
        uses[template.id] += 1
        if len(problems[-1]) < variants:
            console.warn(f"{template.id} has only {console.counted(len(problems[-1]), 'distinct variant')}.")
    page = practice_page(loaded.header, problems, lang).encode("utf-8")
    write_whole(output, page)
    counts = (
        f"{console.counted(len(problems), 'problem')}, {console.counted(sum(map(len, problems)), 'variant')}"
    )
    console.say(f"Wrote {output}: {counts}, {len(page) / MEGABYTE:.1f} MB. It works with no network.")
    console.say("The page contains the answers and the worked solutions. It is for practice, not for exams.")
    for doubt in doubts_of_all(loaded.problems()):
        console.warn(doubt)
    if len(page) > _HEAVY:
        console.warn("a file this large is slow to send and to open on a phone. Try fewer --variants.")
