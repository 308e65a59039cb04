"""Typed text to quantity to verdict."""

from probgen.marking.parts import check
from probgen.marking.results import Result, Verdict

__all__ = ["Result", "Verdict", "check"]
