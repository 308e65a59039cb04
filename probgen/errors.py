"""The errors that bad input raises. Each carries one message fit to show to a lecturer."""

from collections.abc import Iterable
from difflib import get_close_matches


class ProbgenError(Exception):
    """Base of every error that probgen raises on purpose."""


class InputError(ProbgenError):
    """A file, a name or a value cannot be used."""


class OutputError(ProbgenError):
    """A result cannot be written."""


class SolveError(ProbgenError):
    """The equations do not lead to exactly one physical answer."""


class DrawError(ProbgenError):
    """No acceptable variant could be drawn."""


def suggestion(word: str, known: Iterable[str]) -> str:
    """A sentence naming the nearest known word, with a leading space; empty if none is near."""
    by_folded = {name.casefold(): name for name in sorted(known)}
    near = get_close_matches(word[:80].casefold(), by_folded, n=1)
    return f" Did you mean '{by_folded[near[0]]}'?" if near else ""
