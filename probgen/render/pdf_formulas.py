"""Formulas drawn straight into the PDF.

WeasyPrint parses and styles every outline of an SVG each time that it appears, which took most of the time
of a worked solution. Here each glyph is stored once in a document, and a formula only places glyphs.
"""

from functools import lru_cache
from typing import Any

import pydyf  # type: ignore[import-untyped]
from fontTools.pens.basePen import BasePen
from fontTools.svgLib.path import parse_path
from markupsafe import Markup

from probgen.content import Formula
from probgen.render.formulas import as_plain, drawn
from probgen.render.typesetting import UNITS_PER_EM, Typeset

Point = tuple[float, float]

_GLYPH_BOX = (-20_000, -20_000, 20_000, 20_000)


class PdfFormulas:
    """A formula style whose `images` must be handed to WeasyPrint as its image cache."""

    def __init__(self) -> None:
        self.images: dict[str, Any] = {}

    def __call__(self, formula: Formula, display: bool) -> Markup:
        box = drawn(formula, display)
        if box is None:
            return as_plain(formula, display)
        address = f"formula:{len(self.images)}"
        self.images[address] = _Drawing(box)
        lowered = f"vertical-align:{-box.depth / UNITS_PER_EM:.3f}em"
        return Markup(f'<img class="math" src="{address}" style="{lowered}">')


class _Drawing:
    """Has the two methods that WeasyPrint calls on an image."""

    def __init__(self, box: Typeset) -> None:
        self._box = box

    def get_intrinsic_size(self, resolution: float, font_size: float) -> tuple[float, float, float]:
        scale = font_size / UNITS_PER_EM
        return self._box.width * scale, self._box.height * scale, self._box.width / self._box.height

    def draw(self, stream: Any, width: float, height: float, style: Any) -> None:
        box, scale = self._box, width / self._box.width
        forms = stream._resources["XObject"]
        steps = [f"q 0 g {scale:.6f} 0 0 {-scale:.6f} {-box.left * scale:.3f} {box.ascent * scale:.3f} cm"]
        for glyph in box.glyphs:
            if glyph.name not in forms:
                about = {"Type": "/XObject", "Subtype": "/Form", "BBox": pydyf.Array(_GLYPH_BOX)}
                forms[glyph.name] = pydyf.Stream([_filled(glyph.outline)], about, compress=True)
            place = f"{glyph.x_scale:g} 0 0 {glyph.y_scale:g} {glyph.x:.0f} {glyph.y:.0f}"
            steps.append(f"q {place} cm /{glyph.name} Do Q")
        steps += [f"{x:.0f} {y:.0f} {across:.0f} {up:.0f} re f" for x, y, across, up in box.rules]
        stream.stream.append("\n".join([*steps, "Q"]).encode("ascii"))


class _OperatorPen(BasePen):  # type: ignore[misc]
    def __init__(self) -> None:
        super().__init__()
        self.operators: list[str] = []

    def _add(self, operator: str, *points: Point) -> None:
        self.operators.append("".join(f"{round(x, 1):g} {round(y, 1):g} " for x, y in points) + operator)

    def _moveTo(self, point: Point) -> None:
        self._add("m", point)

    def _lineTo(self, point: Point) -> None:
        self._add("l", point)

    def _curveToOne(self, *points: Point) -> None:
        self._add("c", *points)


@lru_cache(maxsize=1024)
def _filled(outline: str) -> bytes:
    pen = _OperatorPen()
    parse_path(outline, pen)
    return " ".join([*pen.operators, "f"]).encode("ascii")
