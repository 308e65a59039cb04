"""The draughtsman's part of the kit: lines, areas, arrows, dimensions, angles, labels and panels."""

import math
from collections.abc import Iterable
from dataclasses import replace
from functools import lru_cache
from typing import Literal, Self

from probgen.content import Figure, Text
from probgen.errors import InputError
from probgen.figures import geometry, svg
from probgen.figures.geometry import Path, Point, along, arc, heading, polar, turned
from probgen.figures.lettering import SIZE, letter
from probgen.figures.placing import Label, Spot, place, spots_around
from probgen.figures.scene import Scene
from probgen.figures.shapes import Fill, Shape, Style

Side = Literal["above", "below", "left", "right", "centre"] | float
_SIDES = {"right": 0.0, "above": 90.0, "left": 180.0, "below": 270.0, "centre": None}
_REACH, _MAX_SHAPES, _MAX_LABELS = 2000.0, 5000, 200
_SLIDES = (0, -0.1, 0.1, -0.2, 0.2, -0.32, 0.32)


def direction(side: Side) -> float | None:
    return _SIDES[side] if isinstance(side, str) else side


def _on_paper(path: Iterable[Point]) -> tuple[Point, ...]:
    points = tuple(path)
    if not all(-_REACH < x < _REACH and -_REACH < y < _REACH for x, y in points):
        raise InputError("these values cannot be drawn: a point falls far outside the page.")
    return points


@lru_cache(maxsize=1024)
def _spots_along(path: tuple[Point, ...], wanted: float, at: float, clear: float) -> tuple[Spot, ...]:
    near, far = [], []
    for slide in _SLIDES:
        point, forward = along(path, geometry.clamp(at + slide, 0, 1))
        normal = forward + math.copysign(90, math.sin(math.radians(wanted - forward)) + 1e-9)
        near.append(Spot(polar(point, clear, normal), normal, on_line=True))
        far.append(Spot(polar(point, -clear, normal), normal + 180, on_line=True))
    return (*near, *far)


@lru_cache(maxsize=4096)
def _shape(points: tuple[Point, ...], style: Style, fill: Fill, on_top: bool) -> Shape:
    """Most lines of a sketch are the same in every variant, and so are measured once."""
    return Shape(_on_paper(points), style, fill, on_top)


class Drawing:
    """Millimetres on paper, y upwards; angles in degrees, anticlockwise. Later fills cover earlier shapes."""

    def __init__(self, scene: Scene) -> None:
        self.scene = scene
        self._shapes: list[Shape] = []
        self._labels: list[Label] = []
        self._panels: list[Self] = []
        self._notes: list[Text] = []
        self._starts_row = self._level = False

    def _add(self, path: Path, style: Style, fill: Fill = "none", on_top: bool = False) -> None:
        if len(self._shapes) >= _MAX_SHAPES:
            raise InputError(f"it would have more than {_MAX_SHAPES} lines.")
        if len(path) > 1:
            self._shapes.append(_shape(tuple(path), style, fill, on_top))

    def _write(self, label: str, spots: Iterable[Spot], size: float = SIZE) -> None:
        if len(self._labels) >= _MAX_LABELS:
            raise InputError(f"it would have more than {_MAX_LABELS} labels.")
        if text := letter(label, self.scene, size):
            self._labels.append(Label(text, tuple(spots)))
            _on_paper([self._labels[-1].spots[0].point])

    @property
    def bottom(self) -> float:
        """The lowest level of the lines drawn so far."""
        return min((shape.box[1] for shape in self._shapes), default=0)

    def shows(self, label: str) -> bool:
        """Whether the label would print anything for this template."""
        return letter(label, self.scene) is not None

    def line(self, path: Path, style: Style = "normal") -> None:
        self._add(path, style)

    def area(self, outline: Path, fill: Fill = "none", style: Style = "normal") -> None:
        self._add([*outline, outline[0]], style, fill)

    def rectangle(self, one: Point, opposite: Point, fill: Fill = "none", style: Style = "normal") -> None:
        self.area(geometry.corners(one, opposite), fill, style)

    def circle(self, centre: Point, radius: float, fill: Fill = "none", style: Style = "normal") -> None:
        self.area(arc(centre, radius, 0, 360)[:-1], fill, style)

    def hatch(self, outline: Path, angle: float = 45, spacing: float = 1.4, style: Style = "normal") -> None:
        """An area filled with parallel lines, as a solid in section."""
        level = turned(_on_paper(outline), -angle)
        _, bottom, _, top = geometry.bounds(level)
        for row in range(math.ceil(bottom / spacing), math.floor(top / spacing) + 1):
            xs = geometry.crossings(level, row * spacing)
            for start, end in zip(xs[::2], xs[1::2], strict=True):
                self.line(turned([(start, row * spacing), (end, row * spacing)], angle), "thin")
        self.area(outline, style=style)

    def label(self, label: str, at: Point, side: Side = "above", size: float = SIZE) -> None:
        self._write(label, spots_around(at, direction(side)), size)

    def label_along(
        self, label: str, path: Path, side: Side = "above", at: float = 0.5, clear: float = 0
    ) -> None:
        """Label a line near the share `at` of its length, `clear` mm out from it (half a pipe's bore)."""
        if label:
            self._write(label, _spots_along(tuple(path), direction(side) or 0, at, clear))

    def legend(self, names: Iterable[str], at: Point, side: Side = "below", per_row: int = 3) -> None:
        """The known values among `names` as a block, for a drawing too crowded to carry them."""
        known = [name for name in dict.fromkeys(names) if self.scene.values(name)]
        rows = (", ".join(known[first : first + per_row]) for first in range(0, len(known), per_row))
        self.label("; ".join(rows), at, side)

    def arrowhead(self, tip: Point, angle: float, size: float = 2.4) -> None:
        barbs = [(0, 0), (-size, 0.27 * size), (-size, -0.27 * size), (0, 0)]
        self._add(turned(barbs, angle, tip), "none", "black", on_top=True)

    def curved_arrow(
        self, path: Path, label: str = "", side: Side = "above", style: Style = "normal"
    ) -> None:
        """An arrow along any path, such as an `arc` for a rotation or a loop."""
        total = geometry.length(_on_paper(path))
        head = min(3.2 if style == "thick" else 2.4, total)
        if head > 0:
            neck, _ = along(path, 1 - 0.8 * head / total)
            shaft = list(path[:-1])
            while len(shaft) > 1 and math.dist(shaft[-1], path[-1]) < head:
                shaft.pop()
            self._add([*shaft, neck], style, on_top=True)
            self.arrowhead(path[-1], heading(neck, path[-1]), head)
        self.label_along(label, path, side)

    def arrow(
        self,
        start: Point,
        end: Point,
        label: str = "",
        side: Side | Literal["tip", "tail"] = "above",
        style: Style = "normal",
    ) -> None:
        if side == "tip" or side == "tail":
            self.curved_arrow([start, end], style=style)
            inner, outer = (start, end) if side == "tip" else (end, start)
            self.label(label, outer, heading(inner, outer))
        else:
            self.curved_arrow([start, end], label, side, style)

    def dimension(
        self, start: Point, end: Point, label: str, side: Side | None = None, offset: float = 0
    ) -> None:
        """The distance between two points, its line drawn `offset` mm towards `side`, as is its label."""
        forward = heading(start, end)
        if side is None:
            side = "above" if abs(end[0] - start[0]) >= abs(end[1] - start[1]) else "right"
        normal = forward + math.copysign(90, math.sin(math.radians((direction(side) or 0) - forward)) + 1e-9)
        self._measure(start, end, polar(start, offset, normal), polar(end, offset, normal), label, normal)

    def height(self, start: Point, end: Point, label: str, x: float, side: Side = "right") -> None:
        """The difference in level of two points, measured on the vertical at `x`."""
        self._measure(start, end, (x, start[1]), (x, end[1]), label, side)

    def width(self, start: Point, end: Point, label: str, y: float, side: Side = "above") -> None:
        """The horizontal distance of two points, measured at the level `y`."""
        self._measure(start, end, (start[0], y), (end[0], y), label, side)

    def _measure(self, start: Point, end: Point, one: Point, other: Point, label: str, side: Side) -> None:
        if not self.shows(label):
            return
        for point, foot in ((start, one), (end, other)):
            if math.dist(point, foot) > 1:
                outward = heading(point, foot)
                self._add([polar(point, 0.7, outward), polar(foot, 1.2, outward)], "thin", on_top=True)
        forward = heading(one, other)
        cramped = math.dist(one, other) < 5
        tail = 3.6 if cramped else -1
        self._add([polar(one, -tail, forward), polar(other, tail, forward)], "thin", on_top=True)
        self.arrowhead(one, forward + 180 * (not cramped), 2)
        self.arrowhead(other, forward + 180 * cramped, 2)
        self.label_along(label, [polar(one, -tail, forward), polar(other, tail, forward)], side)

    def angle(self, vertex: Point, start: float, end: float, label: str, radius: float = 7) -> None:
        """The angle between two headings, swept from `start` to `end`."""
        if not self.shows(label):
            return
        middle = (start + end) / 2
        if abs(abs(end - start) - 90) < 0.05:
            corner = polar(vertex, 2.2 * math.sqrt(2), middle)
            self._add([polar(vertex, 2.2, start), corner, polar(vertex, 2.2, end)], "thin", on_top=True)
        else:
            corner = polar(vertex, radius, middle)
            self._add(arc(vertex, radius, start, end), "thin", on_top=True)
        outward = [Spot(corner, middle + turn) for turn in (0, 20, -20, 40, -40)]
        self._write(label, outward + [Spot(corner, middle, further=out) for out in (3, 6)])

    def node(self, at: Point, label: str = "", side: Side = "above", fill: Fill = "black") -> None:
        radius = 0.8 if fill == "black" else 1.0
        ring = arc(at, radius, 0, 360)[:-1]
        self._add([*ring, ring[0]], "normal", fill, on_top=True)
        spots = spots_around(at, direction(side))
        self._write(label, (Spot(polar(at, radius, spot.side or 0), spot.side) for spot in spots))

    def flow(self, path: Path, at: float = 0.5) -> None:
        """An arrowhead on a line, such as a pipe of a network, pointing along it."""
        point, forward = along(path, at)
        self.arrowhead(polar(point, 1.8, forward), forward, 3.6)

    def section(self, start: Point, end: Point, label: str = "") -> None:
        """A numbered cross-section, named beyond `end`."""
        self._add([start, end], "dashed", on_top=True)
        self.label(label, end, heading(start, end))

    def note(self, text: Text) -> None:
        """Add a sentence to the caption, which is where words belong."""
        if text not in self._notes:
            self._notes.append(text)

    def panel(self, below: bool = False, level: bool = False) -> Self:
        """A fresh drawing with its own origin, set to the right of what came before, or below it.

        Panels are centred on each other, except that the `level` ones of a row share their y = 0.
        """
        panel = type(self)(self.scene)
        panel._starts_row, panel._level, panel._notes = below, level, self._notes
        self._panels.append(panel)
        return panel

    def _finished(self) -> list[svg.Panel]:
        own = [svg.Panel(*place(self._labels, self._shapes), self._starts_row, self._level)]
        parts = [part for panel in self._panels for part in panel._finished()]
        if self._shapes or self._labels:
            return own + parts
        if parts and self._starts_row:
            parts[0] = replace(parts[0], starts_row=True)
        return parts

    def figure(self) -> Figure:
        panels = self._finished()
        if not panels:
            raise InputError("there is nothing to draw for this template's symbols.")
        caption = Text(" ".join(note.en for note in self._notes), " ".join(note.ar for note in self._notes))
        return svg.figure(panels, caption)
