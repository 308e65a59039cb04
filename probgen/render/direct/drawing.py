"""Ready-made PDF operators with a size, and the image that hands them to WeasyPrint."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import pydyf  # type: ignore[import-untyped]
from fontTools.pens.basePen import BasePen
from fontTools.svgLib.path import parse_path

from probgen.render.direct.typefaces import Style, typeface
from probgen.render.typesetting import UNITS_PER_EM, Glyph, Typeset

Point = tuple[float, float]

CAPITAL_HEIGHT, DESCENDER = 700, 250
_GLYPH_BOX = (-20_000, -20_000, 20_000, 20_000)


@dataclass(frozen=True)
class Drawing:
    """Lengths are thousandths of an em, and y runs up from the baseline.

    `texts` and `outlines` are what the document must hold for `operators` to work.
    """

    width: float
    ascent: float
    depth: float
    operators: str = ""
    texts: tuple[tuple[Style, str], ...] = ()
    outlines: tuple[Glyph, ...] = ()

    def moved(self, x: float, y: float = 0, scale: float = 1) -> "Drawing":
        operators = f"q {scale:.4f} 0 0 {scale:.4f} {x:.1f} {y:.1f} cm {self.operators} Q"
        size = (x + self.width * scale, y + self.ascent * scale, self.depth * scale - y)
        return Drawing(*size, operators, self.texts, self.outlines)


def overlaid(drawings: Iterable[Drawing]) -> Drawing:
    layers = list(drawings)
    return Drawing(
        max(layer.width for layer in layers),
        max(layer.ascent for layer in layers),
        max(layer.depth for layer in layers),
        "\n".join(layer.operators for layer in layers),
        tuple(text for layer in layers for text in layer.texts),
        tuple(glyph for layer in layers for glyph in layer.outlines),
    )


def side_by_side(drawings: Iterable[Drawing], gap: float = 0) -> Drawing:
    placed: list[Drawing] = []
    for drawing in drawings:
        placed.append(drawing.moved(placed[-1].width + gap) if placed else drawing)
    return overlaid(placed)


def frame(width: float, ascent: float, depth: float, rule: float) -> Drawing:
    """A rectangle whose line lies just inside the given size."""
    inner = f"{rule / 2:.0f} {rule / 2 - depth:.0f} {width - rule:.0f} {ascent + depth - rule:.0f}"
    return Drawing(width, ascent, depth, f"{rule:.0f} w {inner} re S")


@lru_cache(maxsize=4096)
def lettered(text: str, style: Style = "regular") -> Drawing | None:
    """None if the face lacks one of the characters."""
    face = typeface(style)
    if not all(char in face.glyphs for char in text):
        return None
    glyphs = "".join(f"{face.glyphs[char][0]:04x}" for char in text)
    operators = f"BT /{face.name} {UNITS_PER_EM} Tf <{glyphs}> Tj ET"
    width = sum(face.glyphs[char][1] for char in text)
    return Drawing(width, CAPITAL_HEIGHT, DESCENDER, operators, ((style, text),))


def of_formula(box: Typeset) -> Drawing:
    """Each outline is stored once in a document; a formula only places them."""
    steps = [
        f"q {one.x_scale:g} 0 0 {one.y_scale:g} {one.x - box.left:.0f} {one.y:.0f} cm /{one.name} Do Q"
        for one in box.glyphs
    ]
    steps += [f"{x - box.left:.0f} {y:.0f} {across:.0f} {up:.0f} re f" for x, y, across, up in box.rules]
    return Drawing(box.width, box.ascent, box.depth, "\n".join(steps), outlines=box.glyphs)


@dataclass(frozen=True)
class Image:
    """A drawing, with the two methods that WeasyPrint calls on an image."""

    drawing: Drawing

    def get_intrinsic_size(self, resolution: float, font_size: float) -> tuple[float, float, float]:
        width, height = self.drawing.width, self.drawing.ascent + self.drawing.depth
        return width * font_size / UNITS_PER_EM, height * font_size / UNITS_PER_EM, width / height

    def draw(self, stream: Any, width: float, height: float, style: Any) -> None:
        drawing, forms = self.drawing, stream._resources["XObject"]
        for face, text in drawing.texts:
            typeface(face).embed(stream, text)
        for glyph in drawing.outlines:
            if glyph.name not in forms:
                about = {"Type": "/XObject", "Subtype": "/Form", "BBox": pydyf.Array(_GLYPH_BOX)}
                forms[glyph.name] = pydyf.Stream([_filled(glyph.outline)], about, compress=True)
        scale = width / drawing.width
        upright = f"{scale:.6f} 0 0 {-scale:.6f} 0 {drawing.ascent * scale:.3f} cm"
        stream.stream.append(f"q 0 g 0 G {upright}\n{drawing.operators}\nQ".encode("ascii"))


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
