"""A graph with round ticks. Values go in as SI and are shown in the template's units."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import pairwise

from probgen import units
from probgen.errors import InputError
from probgen.figures.drawing import Drawing, Side
from probgen.figures.geometry import Path, Point, clipped, length, shifted
from probgen.figures.lettering import literal
from probgen.figures.scene import Scene
from probgen.figures.shapes import Fill, Style
from probgen.notation import format_exact, symbol

_TICK_SIZE = 2.9
_SAMPLES = 32


@dataclass(frozen=True)
class Axis:
    """An axis that covers `values` (SI), and zero unless `zero` is off.

    It takes its symbol and unit from the template's `name`; `unit` is for a name that the template lacks.
    Without `ticks` it is schematic and shows neither numbers nor unit.
    """

    name: str
    values: Sequence[float]
    unit: str | None = None
    ticks: bool = True
    zero: bool = True
    log: bool = False


def round_ticks(low: float, high: float, most: int = 7) -> list[float]:
    """Multiples of 1, 2 or 5 times a power of ten that cover the range in at most `most` steps."""
    if math.isclose(low, high):
        low, high = min(low, 0), max(high, 0) or (0 if low else 1)
    power = 10.0 ** math.floor(math.log10((high - low) / most))
    for step in (power * factor for factor in (1, 2, 5, 10, 20, 50)):
        first, last = math.floor(low / step + 1e-9), math.ceil(high / step - 1e-9)
        if last - first <= most:
            break
    return [index * step for index in range(first, last + 1)]


class _Scale:
    def __init__(self, axis: Axis, scene: Scene, size: float, tick_room: float) -> None:
        if not axis.values:
            raise InputError(f"it needs the values of '{axis.name}' for an axis.")
        datum = scene.find(axis.name)
        spelt = axis.unit if axis.unit is not None else datum.unit if datum else ""
        self.unit = units.unit(spelt if axis.ticks else "")
        self.title = literal(datum.symbol if datum else symbol(axis.name.split("|")[0]), self.unit.printed)
        self.low: float
        self.high: float
        self.size, self.log = size, axis.log
        shown = [self.unit.from_si(value) for value in axis.values] + [0.0] * (axis.zero and not axis.log)
        low, high = min(shown), max(shown)
        if axis.log:
            first = math.floor(math.log10(low))
            self.ticks = [10.0**n for n in range(first, max(first + 1, math.ceil(math.log10(high))) + 1)]
        else:
            self.ticks = round_ticks(low, high, max(2, min(8, int(size / tick_room))))
        self.low, self.high = (self.ticks[0], self.ticks[-1]) if axis.ticks or low == high else (low, high)
        if not axis.ticks:
            self.ticks = []

    def place(self, shown: float) -> float:
        if self.log:
            return self.size * math.log(shown / self.low) / math.log(self.high / self.low)
        return self.size * (shown - self.low) / (self.high - self.low)

    def __call__(self, value: float) -> float:
        return self.place(self.unit.from_si(value))


class Chart:
    """Axes from (0, 0) to `size` on a drawing or a panel. `right` is a second vertical axis."""

    def __init__(
        self, drawing: Drawing, x: Axis, y: Axis, right: Axis | None = None, size: Point = (80, 48)
    ) -> None:
        self._drawing, self._size = drawing, size
        width, height = size
        self._x = _Scale(x, drawing.scene, width, 11)
        self._ys = [_Scale(axis, drawing.scene, height, 6) for axis in (y, right) if axis]
        if right:
            drawing.line([(0, 0), (width, 0)])
            drawing.label(self._x.title, (width / 2, -5.5 if x.ticks else -1), "below")
        else:
            drawing.arrow((0, 0), (width + 6, 0), self._x.title, "tip")
        for tick in self._x.ticks:
            self._tick(tick, (self._x.place(tick), 0), (0, -1), "below")
        for scale, edge, outward in zip(self._ys, (0, width), (-1, 1), strict=False):
            drawing.arrow((edge, 0), (edge, height + 6), scale.title, "tip")
            for tick in scale.ticks:
                self._tick(tick, (edge, scale.place(tick)), (outward, 0), "right" if edge else "left")

    def _tick(self, value: float, at: Point, outward: Point, side: Side) -> None:
        self._drawing.line([at, shifted(at, *outward)], "thin")
        self._drawing.label(f"${format_exact(value)}$", shifted(at, *outward), side, _TICK_SIZE)

    def at(self, x: float, y: float, right: bool = False) -> Point:
        """Where a pair of values lies on the drawing, for dimensions, areas and arrows."""
        return self._x(x), self._ys[right](y)

    def curve(
        self,
        points: Path | Callable[[float], float],
        label: str = "",
        style: Style = "normal",
        *,
        span: tuple[float, float] | None = None,
        right: bool = False,
        side: Side = "above",
        at: float = 0.85,
    ) -> None:
        """A line through points, or a function over `span` (the whole axis), cut off at the frame."""
        if callable(points):
            low, high = span or (self._x.unit.to_si(self._x.low), self._x.unit.to_si(self._x.high))
            shares = (step / _SAMPLES for step in range(_SAMPLES + 1))
            xs = [low * (high / low) ** t if self._x.log else low + (high - low) * t for t in shares]
            points = [(x, points(x)) for x in xs]
        frame = (-0.01, -0.01, self._size[0] + 0.01, self._size[1] + 0.01)
        pieces: list[list[Point]] = []
        for start, end in pairwise(self.at(x, y, right) for x, y in points):
            if part := clipped(start, end, frame):
                if not pieces or math.dist(pieces[-1][-1], part[0]) > 1e-6:
                    pieces.append([part[0]])
                pieces[-1].append(part[1])
        for piece in pieces:
            self._drawing.line(piece, style)
        if pieces:
            self._drawing.label_along(label, max(pieces, key=length), side, at)

    def point(
        self,
        x: float,
        y: float,
        label: str = "",
        side: Side = 45,
        *,
        guides: bool = False,
        right: bool = False,
        fill: Fill = "black",
    ) -> None:
        """A marked point; `guides` drops dashed lines from it to its axes."""
        point = self.at(x, y, right)
        if guides:
            self._drawing.line([(self._size[0] * right, point[1]), point, (point[0], 0)], "dashed")
        self._drawing.node(point, label, side, fill)
