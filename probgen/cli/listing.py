"""`probgen list`."""

from itertools import groupby
from typing import Annotated

import typer

from probgen.cli import console
from probgen.cli.options import JsonOption, LanguageOption, Languages, each_language
from probgen.content import Text
from probgen.errors import InputError, suggestion
from probgen.problems import shipped


def listing(
    topic: Annotated[
        str | None,
        typer.Argument(metavar="[TOPIC]", help="Only this topic; with --laws, this subject or law."),
    ] = None,
    laws: Annotated[bool, typer.Option("--laws", help="List the laws that templates can use.")] = False,
    lang: LanguageOption = "en",
    as_json: JsonOption = False,
) -> None:
    """List the shipped problems and banks, or the laws."""
    (_list_laws if laws else _list_templates)(topic, lang, as_json)


def _words(text: Text, choice: Languages) -> list[str]:
    return [text[language] for language in reversed(each_language(choice))]


def _list_templates(topic: str | None, lang: Languages, as_json: bool) -> None:
    from probgen.problems.summary import summary

    if topic is not None and topic not in shipped.topics():
        advice = suggestion(topic, shipped.topics()) or f" The topics are {', '.join(shipped.topics())}."
        raise InputError(f"there is no topic named '{topic}'.{advice}")
    found = [summary(name) for name in shipped.templates(topic)]
    if as_json:
        console.say_json(
            [
                {"id": s.id, "topic": s.id.partition("/")[0], "title": vars(s.title), "level": s.level}
                for s in found
            ]
        )
        return
    for name, members in groupby(found, key=lambda member: member.id.partition("/")[0]):
        rows = [[member.id, f"level {member.level}", *_words(member.title, lang)] for member in members]
        console.say(f"{name}\n{console.columns(rows, '  ')}\n")
    if topic is None:
        console.say(f"Banks: {', '.join(shipped.bank_files())}")


def _list_laws(wanted: str | None, lang: Languages, as_json: bool) -> None:
    from probgen.hydraulics.library import laws

    found = {name: law for name, law in laws().items() if wanted in (None, name, law.subject)}
    if not found:
        subjects = sorted({law.subject for law in laws().values()})
        advice = suggestion(wanted or "", [*subjects, *laws()]) or f" The subjects are {', '.join(subjects)}."
        raise InputError(f"there is no subject or law named '{wanted}'.{advice}")
    if as_json:
        console.say_json(
            [
                {
                    "id": name,
                    "subject": law.subject,
                    "name": vars(law.name),
                    "equation": law.equation,
                    "symbols": {symbol: spec.unit for symbol, spec in law.symbols.items()},
                }
                for name, law in found.items()
            ]
        )
        return
    for subject, members in groupby(found.items(), key=lambda pair: pair[1].subject):
        console.say(f"{subject}")
        for name, law in members:
            symbols = ", ".join(f"{symbol} [{spec.unit or '-'}]" for symbol, spec in law.symbols.items())
            console.say(
                f"  {name}: {' | '.join(_words(law.name, lang))}\n      {law.equation}\n      {symbols}"
            )
        console.say()
