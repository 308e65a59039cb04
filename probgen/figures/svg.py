"""Laying panels side by side and writing them as SVG.

Only plain paths and one `text` per run are written: no markers, patterns, clips or style sheets, which
renderers treat differently. Each run states its length, so a substitute font cannot cause an overlap.
Text costs WeasyPrint a quarter of what glyph outlines do.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from html import escape
from itertools import groupby

from probgen.content import Figure, Text
from probgen.figures.geometry import Box, Point
from probgen.figures.lettering import SIZE
from probgen.figures.placing import Placed
from probgen.figures.shapes import FILLS, STROKES, Shape

MEDIA_TYPE = "image/svg+xml"
MAX_WIDTH, MAX_HEIGHT = 165.0, 200.0
_WIDEST_ROW = 180.0
_MARGIN, _COLUMN_GAP, _ROW_GAP = 1.0, 8.0, 5.0
_FAMILIES = "Probgen Text,STIX Two Text,Times New Roman,Liberation Serif,serif"
# Coordinates are written in tenths of a millimetre: browsers set type badly at a font size of 3.
UNITS_PER_MM = 10


@dataclass(frozen=True)
class Panel:
    labels: Sequence[Placed]
    shapes: tuple[Shape, ...]
    starts_row: bool
    level: bool

    @cached_property
    def box(self) -> Box:
        boxes = [shape.box for shape in self.shapes] + [label.box for label in self.labels]
        lefts, bottoms, rights, tops = zip(*boxes, strict=True)
        return min(lefts), min(bottoms), max(rights), max(tops)

    @property
    def width(self) -> float:
        return self.box[2] - self.box[0]


@lru_cache(maxsize=4096)
def _number(millimetres: float) -> str:
    return f"{millimetres * UNITS_PER_MM:z.1f}".removesuffix(".0")


@lru_cache(maxsize=4096)
def _outline(points: tuple[Point, ...], origin: Point) -> str:
    closed = len(points) > 2 and points[0] == points[-1]
    corners = points[:-1] if closed else points
    steps = "L".join(f"{_number(origin[0] + x)} {_number(origin[1] - y)}" for x, y in corners)
    return f"M{steps}{'Z' if closed else ''}"


@lru_cache(maxsize=256)
def _paths(shapes: tuple[Shape, ...], origin: Point) -> str:
    paths = []
    on_top = sorted((shape for shape in shapes if shape.on_top), key=lambda shape: (shape.fill, shape.style))
    ordered = [shape for shape in shapes if not shape.on_top] + on_top
    for (style, fill), alike in groupby(ordered, lambda shape: (shape.style, shape.fill)):
        width, dashes = STROKES[style]
        paint = f' fill="{FILLS[fill]}"' if fill != "none" else ""
        paint += f' stroke="#000" stroke-width="{_number(width)}"' if width else ""
        if dashes:
            paint += f' stroke-dasharray="{" ".join(_number(float(dash)) for dash in dashes.split())}"'
        outlines = [_outline(shape.points, origin) for shape in alike]
        # Filled shapes stay apart: in one path they would cut holes in each other.
        for data in ["".join(outlines)] if fill == "none" else outlines:
            paths.append(f'<path d="{data}"{paint}/>')
    return "".join(paths)


@lru_cache(maxsize=1024)
def _label(label: Placed, origin: Point) -> str:
    x, y = origin[0] + label.box[0], origin[1] - label.box[1]
    runs = (
        f'<text x="{_number(x + run.x)}" y="{_number(y - run.y)}"'
        + (f' font-size="{_number(run.size)}"' if run.size != SIZE else "")
        + (' font-style="italic"' if run.italic else "")
        + f' textLength="{_number(run.width)}" lengthAdjust="spacingAndGlyphs">{escape(run.text)}</text>'
        for run in label.text.runs
    )
    return f'<g fill="#000">{"".join(runs)}</g>'


def _row_width(row: Sequence[Panel]) -> float:
    return sum(panel.width for panel in row) + _COLUMN_GAP * (len(row) - 1)


def _span(panel: Panel, row: Sequence[Panel]) -> tuple[float, float]:
    """The heights between which a panel is centred in its row. Level panels are centred as one."""
    group = [other for other in row if other.level] if panel.level else [panel]
    return min(other.box[1] for other in group), max(other.box[3] for other in group)


def _rows(panels: Sequence[Panel]) -> list[list[Panel]]:
    rows = [[panels[0]]]
    for panel in panels[1:]:
        if panel.starts_row or _row_width([*rows[-1], panel]) > _WIDEST_ROW:
            rows.append([])
        rows[-1].append(panel)
    return rows


def figure(panels: Sequence[Panel], caption: Text) -> Figure:
    """The panels as one picture that just holds them, at full size unless the page is too small."""
    rows = _rows(panels)
    width = max(map(_row_width, rows)) + 2 * _MARGIN
    body: list[str] = []
    top = _MARGIN
    for row in rows:
        spans = [_span(panel, row) for panel in row]
        left, tallest = (width - _row_width(row)) / 2, max(high - low for low, high in spans)
        for panel, (low, high) in zip(row, spans, strict=True):
            origin = left - panel.box[0], top + (tallest + low + high) / 2
            body += [_paths(panel.shapes, origin), *(_label(label, origin) for label in panel.labels)]
            left += panel.width + _COLUMN_GAP
        top += tallest + _ROW_GAP
    height = top - _ROW_GAP + _MARGIN
    scale = min(1, MAX_WIDTH / width, MAX_HEIGHT / height)
    printed = round(width * scale, 2), round(height * scale, 2)
    svg = (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{printed[0]}mm" height="{printed[1]}mm" '
        f'viewBox="0 0 {_number(width)} {_number(height)}" fill="none" stroke-linejoin="round" '
        f'direction="ltr" font-family="{_FAMILIES}" font-size="{_number(SIZE)}">{"".join(body)}</svg>'
    )
    return Figure(svg.encode("utf-8"), MEDIA_TYPE, *printed, caption)
