"""The hydraulic part of the kit: pipes, tanks, machines and their usual signs."""

from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise
from typing import Literal

from probgen.content import Text
from probgen.figures.drawing import Drawing, Side, direction
from probgen.figures.geometry import (
    Path,
    Point,
    along,
    arc,
    distinct,
    heading,
    length,
    offset,
    polar,
    shifted,
    turned,
)
from probgen.figures.shapes import STROKES, Fill, Style

BORE = 3.0
_WALL = STROKES["normal"][0]
_GRADE_LINES = {
    "energy": Text("Dash-dot line: energy grade line.", "الخط المتقطع المنقّط: خط الطاقة."),
    "hydraulic": Text("Dashed line: hydraulic grade line.", "الخط المتقطع: خط الضاغط البيزومتري."),
}


def _lengthened(path: Path, by: float) -> list[Point]:
    first, last = polar(path[0], by, heading(path[1], path[0])), polar(path[-1], by, heading(*path[-2:]))
    return [first, *path[1:-1], last]


@lru_cache(maxsize=256)
def _walls_and_bore(path: tuple[Point, ...], radius: float, style: Style) -> tuple[Path, Path, Path]:
    axis = distinct(path)
    inside, longer = radius - STROKES[style][0] / 2, _lengthened(axis, _WALL)
    return offset(axis, radius), offset(axis, -radius), offset(longer, inside) + offset(longer, -inside)[::-1]


class Canvas(Drawing):
    def pipe(
        self, *axes: Path, bore: float | Sequence[float] = BORE, style: Style = "normal", fill: Fill = "water"
    ) -> None:
        """Pipes along their axes, open at both ends. Those of one call merge where they meet.

        A pipe that ends on the wall of an earlier pipe or tank opens into it.
        """
        bores = bore if isinstance(bore, Sequence) else [bore] * len(axes)
        pipes = [
            _walls_and_bore(tuple(axis), size / 2, style) for axis, size in zip(axes, bores, strict=True)
        ]
        for left, right, _ in pipes:
            self.line(left, style)
            self.line(right, style)
        for _, _, inside in pipes:
            self.area(inside, fill, "none")

    def duct(self, profile: Path, at: Point = (0, 0), angle: float = 0, fill: Fill = "water") -> None:
        """A straight pipe of changing bore (step, taper, nozzle), from pairs of distance and bore."""
        walls = [turned([(x, sign * bore / 2) for x, bore in profile], angle, at) for sign in (1, -1)]
        longer = [shifted(profile[0], -_WALL, -_WALL), *profile, shifted(profile[-1], _WALL, -_WALL)]
        outline = [(x, bore / 2) for x, bore in longer] + [(x, -bore / 2) for x, bore in reversed(longer)]
        self.area(turned(outline, angle, at), fill, "none")
        for wall in walls:
            self.line(wall)

    def jet(self, axis: Path, bore: float = 2.4) -> None:
        """A free stream of water."""
        self.pipe(axis, bore=bore, style="thin")

    def surface(self, left: float, right: float, level: float, label: str = "", at: float = 0.5) -> None:
        """A free surface, with its sign at the share `at` of its width."""
        x = left + (right - left) * at
        self.line([(left, level), (right, level)], "thin")
        for depth, half in ((0.7, 1.7), (1.4, 0.9)):
            self.line([(x - half, level - depth), (x + half, level - depth)], "thin")
        self.level((x, level), label, half_width=0)

    def level(self, at: Point, label: str = "", side: Side = "above", half_width: float = 3) -> None:
        """The triangle that marks an elevation."""
        if half_width:
            self.line([shifted(at, -half_width), shifted(at, half_width)], "thin")
        self.area([at, shifted(at, 1.2, 2), shifted(at, -1.2, 2)], "white", "thin")
        beside = {"left": shifted(at, -1.2, 2.6), "right": shifted(at, 1.2, 2.6)}
        self.label(label, beside.get(str(side), shifted(at, 0, 2)), side)

    def reservoir(
        self, left: float, right: float, floor: float, level: float, label: str = "", freeboard: float = 3
    ) -> None:
        """An open tank filled to `level`. Draw its pipes afterwards."""
        self.rectangle((left, floor), (right, level), "water", "none")
        self.line([(left, level + freeboard), (left, floor), (right, floor), (right, level + freeboard)])
        self.surface(left, right, level, label)

    def ground(self, path: Path, style: Style = "normal") -> None:
        """Ground or a fixed wall, hatched on the right of the direction of travel: below, going right."""
        self.line(path, style)
        for start, end in pairwise(self._spaced(path, 2.0)):
            self.line([end, polar(end, 2.0, heading(start, end) - 135)], "thin")

    def _spaced(self, path: Path, spacing: float) -> list[Point]:
        steps = max(1, round(length(path) / spacing))
        return [along(path, step / steps)[0] for step in range(steps + 1)]

    def datum(self, left: float, right: float, level: float = 0, label: str = "$z = 0$") -> None:
        self.line([(left, level), (right, level)], "axis")
        self.label(label, (right, level), "right")

    def grade_line(self, path: Path, kind: Literal["energy", "hydraulic"] = "hydraulic") -> None:
        """An energy or a hydraulic grade line. The caption says which is which."""
        self.line(path, kind)
        self.note(_GRADE_LINES[kind])

    def piezometer(self, tapping: Point, level: float, bore: float = 1.8, freeboard: float = 4) -> None:
        """An open tube that stands on a pipe's wall, filled to `level`."""
        x, half = tapping[0], bore / 2
        self.rectangle((x - half, tapping[1] - 0.4), (x + half, level), "water", "none")
        for wall in (x - half, x + half):
            self.line([(wall, tapping[1]), (wall, level + freeboard)])
        self.line([(x - half, level), (x + half, level)], "thin")

    def gauge(self, tapping: Point, label: str = "", angle: float = 90, stem: float = 3) -> None:
        centre = polar(tapping, stem + 2.4, angle)
        self.line([tapping, polar(tapping, stem, angle)])
        self.circle(centre, 2.4, "white")
        self.line([polar(centre, -1.2, 50), polar(centre, 1.8, 50)])
        self.label(label, polar(centre, 2.4, angle), angle)

    def valve(self, at: Point, label: str = "", angle: float = 0, size: float = 2.6) -> None:
        """A valve in a pipe whose heading is `angle`, with its handwheel on the left of that heading."""
        half = 0.85 * size
        self.area(turned([(-size, half), (-size, -half), (size, half), (size, -half)], angle, at), "white")
        self.line(turned([(0, 0), (0, 1.6 * size)], angle, at))
        self.line(turned([(-0.6 * size, 1.6 * size), (0.6 * size, 1.6 * size)], angle, at))
        self.label(label, polar(at, 1.6 * size, angle + 90), angle + 90)

    def pump(
        self, at: Point, label: str = "", angle: float = 0, side: Side = "below", radius: float = 4
    ) -> None:
        """A pump that delivers towards `angle`."""
        self.circle(at, radius, "white")
        self.area([polar(at, radius, angle + turn) for turn in (0, 125, -125)])
        self._label_round(label, at, radius, side)

    def turbine(self, at: Point, label: str = "", side: Side = "below", radius: float = 4) -> None:
        self.circle(at, radius, "white")
        for spoke in range(0, 360, 60):
            self.line(arc(polar(at, radius, spoke), radius, spoke + 180, spoke + 120), "thin")
        self.circle(at, radius / 4, "black")
        self._label_round(label, at, radius, side)

    def _label_round(self, label: str, centre: Point, radius: float, side: Side) -> None:
        self.label(label, polar(centre, radius, direction(side) or 0), side)
