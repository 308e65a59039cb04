"""Arguments and options that several commands share. A command gives each its own default."""

from collections.abc import Sequence
from typing import Annotated, Literal

import typer

from probgen.content import LANGUAGES, Language
from probgen.errors import InputError

Languages = Literal["ar", "en", "both"]

BankArgument = Annotated[
    str,
    typer.Argument(metavar="BANK", help="A bank file, a shipped bank's name, a topic or a template."),
]
TemplateArgument = Annotated[
    str, typer.Argument(metavar="TEMPLATE", help="An id such as pipes/head-loss, or a template file.")
]
KindArgument = Annotated[Literal["template", "bank"], typer.Argument(metavar="template|bank")]
LanguageOption = Annotated[Languages, typer.Option("--lang", help="Arabic, English or both.")]
SeedOption = Annotated[
    str | None,
    typer.Option("--seed", metavar="S", help="Any number or word. The same seed gives the same numbers."),
]
JsonOption = Annotated[bool, typer.Option("--json", help="Print JSON, for other programs.")]
JobsOption = Annotated[
    int | None,
    typer.Option("--jobs", metavar="N", min=1, help="Use at most N processes. [default: one per core]"),
]


def each_language(choice: Languages) -> tuple[Language, ...]:
    return LANGUAGES if choice == "both" else (choice,)


def assignments(words: Sequence[str]) -> dict[str, str]:
    """`NAME=VALUE` words. A word with no `=` continues the value before it, so `L=1000 m` needs no quotes."""
    pairs: dict[str, str] = {}
    name = ""
    for word in words:
        if "=" in word:
            name, _, value = (side.strip() for side in word.partition("="))
            if not name:
                raise InputError("write NAME=VALUE with no space before the = sign, as in D=500mm.")
            if name in pairs:
                raise InputError(f"'{name}' is given twice.")
            pairs[name] = value
        elif name:
            pairs[name] = f"{pairs[name]} {word}".strip()
        else:
            raise InputError(f"'{word}' should have the form NAME=VALUE, as in D=500mm.")
    return pairs
