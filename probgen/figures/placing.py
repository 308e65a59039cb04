"""Finding each label a place near its anchor, clear of every line and of the other labels."""

import math
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import count, islice
from typing import NamedTuple

from probgen.figures.geometry import (
    Box,
    Point,
    bounds,
    boxes_meet,
    clamp,
    crosses,
    cuts,
    grown,
    heading,
    polar,
)
from probgen.figures.lettering import Lettering
from probgen.figures.shapes import Shape

GAP = 1.0
_LINE_CLEARANCE, _ROW_CLEARANCE, _WORD_CLEARANCE = 0.35, 0.5, 2.0
_NEAR_GAPS = (GAP, 2.0, 3.2)
_ALWAYS_IN_SIGHT = 2.1
_TURNS = (0, 30, -30, 60, -60, 90, -90, 120, -120, 150, -150, 180)
_RINGS_SPARING_LABELS = 12


class Spot(NamedTuple):
    """A place for a label: beside `point` towards `side`, or centred on it if `side` is None.

    With `on_line`, the label stays clear of the whole line that runs through the point across `side`.
    """

    point: Point
    side: float | None
    on_line: bool = False
    further: float = 0

    def box(self, width: float, height: float, gap: float) -> Box:
        half_width, half_height = width / 2, height / 2
        x, y = self.point
        if self.side is not None:
            dx, dy = polar((0, 0), 1, self.side)
            if self.on_line:
                reach = gap + abs(dx) * half_width + abs(dy) * half_height
                x, y = x + dx * reach, y + dy * reach
            else:
                x += dx * gap + clamp(1.5 * dx, -1, 1) * half_width
                y += dy * gap + clamp(1.5 * dy, -1, 1) * half_height
        return x - half_width, y - half_height, x + half_width, y + half_height


class Label(NamedTuple):
    """`spots` are in order of preference. A label that fits none moves away and gets a leader line."""

    text: Lettering
    spots: tuple[Spot, ...]


class Placed(NamedTuple):
    text: Lettering
    box: Box


def _shapes_at(shapes: Sequence[Shape], box: Box) -> Iterator[Shape]:
    left, bottom, right, top = box
    for shape in shapes:
        x0, y0, x1, y1 = shape.box
        if x0 < right and left < x1 and y0 < top and bottom < y1:
            yield shape


def _spares_shapes(shapes: Sequence[Shape], box: Box) -> bool:
    near = grown(box, _LINE_CLEARANCE)
    return not any(shape.spoils(near) for shape in _shapes_at(shapes, near))


def _in_sight(shapes: Sequence[Shape], anchor: Point, box: Box) -> bool:
    """A label beyond another line would seem to name that line."""
    nearest = _nearest(box, anchor)
    if math.dist(anchor, nearest) <= _ALWAYS_IN_SIGHT:
        return True
    sight = polar(anchor, GAP, heading(anchor, nearest)), nearest
    lines = (shape for shape in _shapes_at(shapes, bounds(sight)) if shape.style != "none")
    return not any(cuts(line.points, *sight) for line in lines)


@lru_cache(maxsize=2048)
def _clear_box(shapes: tuple[Shape, ...], spot: Spot, width: float, height: float, gap: float) -> Box | None:
    """The label's box, if the shapes allow it. Digits are of one width, so variants ask the same."""
    box = spot.box(width, height, gap)
    return box if _spares_shapes(shapes, box) and _in_sight(shapes, spot.point, box) else None


class _Room:
    def __init__(self, shapes: Sequence[Shape]) -> None:
        self.shapes = tuple(shapes)
        self.labels: list[Placed] = []

    def _spares_labels(self, box: Box) -> bool:
        wide = (box[0] - _WORD_CLEARANCE, box[1], box[2] + _WORD_CLEARANCE, box[3])
        tall = grown(box, _ROW_CLEARANCE)
        return not any(boxes_meet(wide, other) or boxes_meet(tall, other) for _, other in self.labels)

    def take(self, label: Label, choices: Iterable[tuple[Spot, float]]) -> bool:
        for spot, gap in choices:
            box = _clear_box(self.shapes, spot, label.text.width, label.text.height, gap)
            if box and self._spares_labels(box):
                self.labels.append(Placed(label.text, box))
                return True
        return False

    def lead_away(self, label: Label) -> None:
        anchor, side = label.spots[0].point, label.spots[0].side
        for ring in count():
            gap = 4.5 + 2 * ring * (1 + ring / 10)
            for turn in _TURNS:
                box = Spot(anchor, (90 if side is None else side) + turn + 15 * (ring % 2)).box(
                    label.text.width, label.text.height, gap
                )
                if not (self._spares_labels(box) and _spares_shapes(self.shapes, box)):
                    continue
                leader = (anchor, _nearest(grown(box, 0.5), anchor))
                blocked = any(crosses(leader, grown(other.box, 0.3)) for other in self.labels)
                if not blocked:
                    self.shapes += (Shape(leader, "thin", on_top=True),)
                # An anchor that labels hem in on every side gets its label without a leader.
                if not blocked or ring > _RINGS_SPARING_LABELS:
                    self.labels.append(Placed(label.text, box))
                    return


def _nearest(box: Box, point: Point) -> Point:
    return clamp(point[0], box[0], box[2]), clamp(point[1], box[1], box[3])


def _near(label: Label) -> Iterator[tuple[Spot, float]]:
    for spot in label.spots:
        for gap in _NEAR_GAPS[: 1 if spot.side is None else 2 if spot.on_line else 3]:
            yield spot, gap + spot.further


@lru_cache(maxsize=1024)
def spots_around(point: Point, side: float | None) -> tuple[Spot, ...]:
    """The wanted side first, then the others in order of nearness to it."""
    if side is None:
        return (Spot(point, None), *spots_around(point, 90))
    return tuple(Spot(point, side + turn) for turn in (0, 45, -45, 90, -90, 135, -135, 180))


def place(labels: Sequence[Label], shapes: Sequence[Shape]) -> tuple[list[Placed], tuple[Shape, ...]]:
    """The labels in their places, and the shapes with any leader lines added."""
    room = _Room(shapes)
    # First choices go first, so that a displaced label does not displace another in turn.
    waiting = [label for label in labels if not room.take(label, islice(_near(label), 1))]
    waiting = [label for label in waiting if not room.take(label, _near(label))]
    for label in sorted(waiting, key=lambda label: label.text.width):
        room.lead_away(label)
    return room.labels, room.shapes
