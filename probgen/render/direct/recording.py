"""Laying out once what every student's sheet repeats, and replaying the PDF operators."""

from copy import copy
from dataclasses import dataclass
from typing import Any

import pydyf  # type: ignore[import-untyped]
from weasyprint.pdf.stream import Stream

# The width between the margins of `page.css`. Anything taller than this page is not recorded.
RECORDING_PAGE = "@page{size:178mm 200mm;margin:0}"


@dataclass(frozen=True)
class Recording:
    """An image, to WeasyPrint. Lengths are CSS pixels."""

    width: float
    height: float
    operators: bytes
    fonts: dict[int, Any]
    forms: dict[str, Any]
    states: dict[str, Any]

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
        stream.stream.append(self.operators)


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
    operators = b"\n".join(map(pydyf._to_bytes, stream.stream))
    return Recording(page.width, height, operators, fonts, forms, resources["ExtGState"])
