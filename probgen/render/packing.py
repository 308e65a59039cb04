"""Many near-identical pieces of HTML in little room, for `assets/practice/packing.js` to unpack.

The variants of a problem differ mostly in their numbers. So each line is stored as an earlier line of the
same shape and the numbers that differ. Unlike a browser's own decompression, this works on old phones too.
"""

import re
from itertools import pairwise
from typing import Any

NUMBER = re.compile(r"([0-9]+(?:\.[0-9]+)?)")

# A picture is cut at each label, since charts differ in their number of ticks, and before its description,
# since only that differs between the languages.
_BETWEEN_LINES = re.compile(r'(?<=\n)|(?=%3Ctext| alt=")')


class Packer:
    def __init__(self) -> None:
        self._places: dict[str, int] = {}
        self._lines: list[str | tuple[int, str]] = []
        self._shapes: dict[tuple[str, ...], tuple[int, list[str]]] = {}

    def add(self, html: str) -> list[int]:
        """Store `html`, and return the places of its lines, each counted from the one before."""
        places = [self._place(line) for line in _BETWEEN_LINES.split(str(html)) if line]
        return [place - before for before, place in pairwise([0, *places])]

    def stored(self) -> dict[str, Any]:
        return {"number": NUMBER.pattern, "lines": self._lines}

    def _place(self, line: str) -> int:
        if line not in self._places:
            self._places[line] = len(self._lines)
            self._lines.append(self._packed(line))
        return self._places[line]

    def _packed(self, line: str) -> str | tuple[int, str]:
        """The line itself, or its model's place and the numbers that differ. `3>7.5` passes over three."""
        pieces = NUMBER.split(line)
        place, model = self._shapes.setdefault(tuple(pieces[::2]), (len(self._lines), pieces))
        if model is pieces:
            return line
        changed = [index for index in range(1, len(pieces), 2) if pieces[index] != model[index]]
        gaps = ((index - before) // 2 - 1 for before, index in pairwise([-1, *changed]))
        return place, " ".join(
            f"{gap}>{pieces[index]}" if gap else pieces[index]
            for gap, index in zip(gaps, changed, strict=True)
        )
