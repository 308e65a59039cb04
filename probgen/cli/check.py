"""`probgen check`."""

from __future__ import annotations

from typing import TYPE_CHECKING, Annotated, Any

import typer

from probgen.cli import console
from probgen.cli.options import JsonOption, LanguageOption, TemplateArgument, assignments, each_language

if TYPE_CHECKING:
    from probgen.marking import Result


def check(
    template: TemplateArgument,
    answers: Annotated[
        list[str], typer.Argument(metavar="NAME=ANSWER...", help="As a student types it, such as v=2,04m/s.")
    ],
    seed: Annotated[str, typer.Option(metavar="S", help="The variant, as in `probgen show --seed S`.")],
    lang: LanguageOption = "en",
    as_json: JsonOption = False,
) -> None:
    """Mark typed answers to one variant of a problem."""
    typed = assignments(answers)

    from probgen.problems.loading import load

    results = load(template).draw(seed).check(typed)
    if as_json:
        console.say_json({name: _as_data(result) for name, result in results.items()})
        return
    rows = []
    for name, whole in results.items():
        entries = {f"{name}[{number}]": entry for number, entry in enumerate(whole.entries, start=1)}
        for label, result in (entries or {name: whole}).items():
            reading = (
                result.read_as and f"read as {result.read_as}{' (one of two readings)' * result.ambiguous}"
            )
            hints = " ".join(result.hint[language] for language in each_language(lang))
            rows.append(
                [label, result.verdict.value, f"{result.marks:.4g}/{result.out_of:.4g}", reading, hints]
            )
    console.say(console.columns(rows))
    marks, out_of = sum(r.marks for r in results.values()), sum(r.out_of for r in results.values())
    console.say(f"Total: {marks:.4g}/{out_of:.4g}")


def _as_data(result: Result) -> dict[str, Any]:
    return {
        "verdict": result.verdict.value,
        "marks": result.marks,
        "out_of": result.out_of,
        "read_as": result.read_as,
        "ambiguous": result.ambiguous,
        "hint": vars(result.hint),
        "entries": [_as_data(entry) for entry in result.entries],
    }
