"""The table of typed answers, which Python and the browser both run."""

import json
from pathlib import Path

from probgen.units import Quantity

_LINES = (Path(__file__).parent / "typed-answers.jsonl").read_text("utf-8").split("\n")
ROWS = [json.loads(line) for line in _LINES if line]


def quantity(text):
    value, _, unit = text.partition(" ")
    return Quantity(float(value), unit)
