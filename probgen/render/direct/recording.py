"""Laying out once what every student's sheet repeats, and replaying the PDF operators.

Digits are all as wide as one another, so sentences that differ only in their numbers often share a layout.
A recording therefore leaves a gap for each quantity, which is filled as it is replayed.
"""

from copy import copy
from dataclasses import dataclass
from itertools import groupby
from typing import Any, NamedTuple

import pydyf  # type: ignore[import-untyped]
from weasyprint.pdf.stream import Stream

from probgen.render.direct.drawing import Image

# Anything taller than this page is not recorded.
RECORDING_PAGE = "@page{{size:{width}mm 200mm;margin:0}}"


class _Place(NamedTuple):
    gap: int
    width: float
    height: float


@dataclass(frozen=True)
class Gap(Image):
    """Takes the room of its drawing, and notes where."""

    index: int

    def draw(self, stream: Any, width: float, height: float, style: Any) -> None:
        stream.stream.append(_Place(self.index, width, height))


@dataclass(frozen=True)
class Recording:
    """An image, to WeasyPrint. Lengths are CSS pixels."""

    width: float
    height: float
    operators: tuple[bytes | _Place, ...]
    fonts: dict[int, Any]
    forms: dict[str, Any]
    states: dict[str, Any]
    fillings: tuple[Image, ...] = ()

    def get_intrinsic_size(self, resolution: float, font_size: float) -> tuple[float, float, float]:
        return self.width, self.height, self.width / self.height

    def draw(self, stream: Any, width: float, height: float, style: Any) -> None:
        # Writing a document subsets its fonts and numbers its objects in place, so it gets copies.
        for key, recorded in self.fonts.items():
            if key not in stream._fonts:
                font = stream._fonts[key] = copy(recorded)
                font.widths, font.to_unicode, font.missing = {}, {}, {}
            font = stream._fonts[key]
            font.widths, font.to_unicode = (
                recorded.widths | font.widths,
                recorded.to_unicode | font.to_unicode,
            )
        for name, form in self.forms.items():
            stream._resources["XObject"].setdefault(name, copy(form))
        stream._resources["ExtGState"].update(self.states)
        for piece in self.operators:
            if isinstance(piece, _Place):
                self.fillings[piece.gap].draw(stream, piece.width, piece.height, style)
            else:
                stream.stream.append(piece)


def record(document: Any) -> Recording | None:
    """None unless the document is one page of plain text, lines and drawings."""
    page = document.pages[0]
    height = page._page_box.children[0].margin_height()
    if len(document.pages) > 1 or not height:
        return None
    fonts: dict[int, Any] = {}
    resources = {
        kind: pydyf.Dictionary() for kind in ("ExtGState", "XObject", "Pattern", "Shading", "ColorSpace")
    }
    stream = Stream(fonts, (0, 0, page.width, page.height), resources, {}, None, {}, None)
    page.paint(stream)
    forms = resources["XObject"]
    has_pictures = resources["Pattern"] or any(type(form) is not pydyf.Stream for form in forms.values())
    if has_pictures or any(font.missing for font in fonts.values()):
        return None
    operators: list[bytes | _Place] = []
    for are_places, group in groupby(stream.stream, lambda piece: isinstance(piece, _Place)):
        pieces = list(group)
        operators += pieces if are_places else [b"\n".join(map(pydyf._to_bytes, pieces))]
    return Recording(page.width, height, tuple(operators), fonts, forms, resources["ExtGState"])
