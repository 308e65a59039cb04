"""Printing that survives any console: no markup, no escape codes from files, no encoding crash."""

import codecs
import io
import json
import re
import sys
import unicodedata
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any

_CONTROLS = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]")
_RAISED = re.compile("[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+")
_STAND_INS = {"−": "-", "×": "x", "·": "*", "√": "sqrt", "≤": "<=", "≥": ">=", "≈": "~", "°": " deg"}
_STAND_INS |= {"—": "-", "–": "-", "…": "...", "′": "'", "±": "+/-", "→": "->", "λ": "lambda"}


def _stand_in(char: str) -> str:
    name = unicodedata.name(char, "")
    if char not in _STAND_INS and name.startswith("GREEK"):
        return name.split()[-1].title() if char.isupper() else name.split()[-1].lower()
    return (
        _STAND_INS.get(char) or unicodedata.normalize("NFKD", char).encode("ascii", "ignore").decode() or "?"
    )


def _spell_out(error: UnicodeError) -> tuple[str, int]:
    """Keep a number's meaning on a legacy code page, where `−3×10⁻⁶` would become `?3?10??`."""
    assert isinstance(error, UnicodeEncodeError)
    text, start = error.object, error.start
    if power := _RAISED.match(text, start):
        caret = "" if start and _RAISED.match(text, start - 1) else "^"
        return caret + unicodedata.normalize("NFKC", power[0]).replace("−", "-"), power.end()
    return _stand_in(text[start]), start + 1


def prepare_streams() -> None:
    codecs.register_error("probgen", _spell_out)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="probgen")


def say(text: str = "") -> None:
    print(_CONTROLS.sub("", text), flush=True)


def warn(text: str) -> None:
    print(f"Warning: {_CONTROLS.sub('', text)}", file=sys.stderr, flush=True)


def fail(text: str) -> None:
    print(f"Error: {_CONTROLS.sub('', text)}", file=sys.stderr, flush=True)


def say_json(data: Any) -> None:
    is_utf8 = codecs.lookup(sys.stdout.encoding or "ascii").name == "utf-8"
    say(json.dumps(data, indent=2, ensure_ascii=not is_utf8))


def columns(rows: Sequence[Sequence[str]], indent: str = "") -> str:
    """Rows as aligned lines. Put Arabic in the last column: terminals disagree on its width."""
    widths = [max(len(row[n]) for row in rows if n < len(row)) for n in range(max(map(len, rows), default=0))]
    return "\n".join((indent + "  ".join(map(str.ljust, row, widths))).rstrip() for row in rows)


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


@contextmanager
def progress(label: str, total: int) -> Iterator[Callable[[], None]]:
    """A bar on a terminal, and nothing in a pipe. Call the result once for each item done."""
    from rich.console import Console
    from rich.progress import BarColumn, MofNCompleteColumn, Progress, TimeRemainingColumn

    screen = Console(stderr=True)
    shown = ("{task.description}", BarColumn(), MofNCompleteColumn(), TimeRemainingColumn())
    with Progress(
        *shown, console=screen, transient=True, refresh_per_second=4, disable=not screen.is_terminal
    ) as bar:
        task = bar.add_task(label, total=total)
        yield lambda: bar.advance(task)
