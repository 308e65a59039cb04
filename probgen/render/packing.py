"""Many near-identical pieces of HTML in little room, for `assets/practice/packing.js` to unpack.

The variants of a problem differ mostly in their numbers. So each line is stored as an earlier line of the
same shape and the numbers that differ. Unlike a browser's own decompression, this works on old phones too.
"""

import re
from typing import Any

NUMBER = re.compile(r"([0-9]+(?:\.[0-9]+)?)")

# A picture is cut at each label, since charts differ in their number of ticks, and before its description,
# since only that differs between the languages.
_BETWEEN_LINES = re.compile(r'(?<=\n)|(?=%3Ctext| alt=")')


class Packer:
    def __init__(self) -> None:
        self._places: dict[str, int] = {}
        self._lines: list[str | list[int | str]] = []
        self._shapes: dict[tuple[str, ...], tuple[int, list[str]]] = {}

    def add(self, html: str) -> list[int]:
        """Store `html`, and return what `unpack` needs to give it back."""
        return [self._place(line) for line in _BETWEEN_LINES.split(str(html)) if line]

    def stored(self) -> dict[str, Any]:
        return {"number": NUMBER.pattern, "lines": self._lines}

    def _place(self, line: str) -> int:
        if line not in self._places:
            self._places[line] = len(self._lines)
            self._lines.append(self._packed(line))
        return self._places[line]

    def _packed(self, line: str) -> str | list[int | str]:
        """The line itself, or its model's place followed by pairs of a position and the number there."""
        pieces = NUMBER.split(line)
        place, model = self._shapes.setdefault(tuple(pieces[::2]), (len(self._lines), pieces))
        if model is pieces:
            return line
        changes = ((index, piece) for index, piece in enumerate(pieces) if piece != model[index])
        return [place, *(item for change in changes for item in change)]
