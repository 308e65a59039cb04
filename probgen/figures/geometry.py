"""Points, paths and boxes, in millimetres with y upwards. Angles are degrees, anticlockwise from +x."""

import math
from collections.abc import Iterable, Sequence
from itertools import pairwise

Point = tuple[float, float]
Path = Sequence[Point]
Box = tuple[float, float, float, float]  # left, bottom, right, top


def shifted(point: Point, dx: float = 0, dy: float = 0) -> Point:
    return point[0] + dx, point[1] + dy


def polar(origin: Point, distance: float, angle: float) -> Point:
    turn = math.radians(angle)
    return origin[0] + distance * math.cos(turn), origin[1] + distance * math.sin(turn)


def between(start: Point, end: Point, share: float = 0.5) -> Point:
    return start[0] + (end[0] - start[0]) * share, start[1] + (end[1] - start[1]) * share


def heading(start: Point, end: Point) -> float:
    return math.degrees(math.atan2(end[1] - start[1], end[0] - start[0]))


def clamp(value: float, low: float, high: float) -> float:
    return max(low, min(high, value))


def turned(path: Path, angle: float, to: Point = (0, 0)) -> list[Point]:
    """A shape drawn about (0, 0), turned by `angle` and moved to `to`."""
    cos, sin = polar((0, 0), 1, angle)
    return [(to[0] + x * cos - y * sin, to[1] + x * sin + y * cos) for x, y in path]


def corners(one: Point, opposite: Point) -> list[Point]:
    return [one, (opposite[0], one[1]), opposite, (one[0], opposite[1])]


def arc(centre: Point, radius: float, start: float, end: float) -> list[Point]:
    steps = int(clamp(abs(end - start) * math.sqrt(abs(radius)) / 28, 3, 90))
    return [polar(centre, radius, start + (end - start) * step / steps) for step in range(steps + 1)]


def smooth(path: Path, steps: int = 6) -> list[Point]:
    """A Catmull-Rom curve through the points."""

    def blend(a: float, b: float, c: float, d: float, t: float) -> float:
        return b + t * (c - a + t * (2 * a - 5 * b + 4 * c - d + t * (3 * (b - c) + d - a))) / 2

    padded = [between(path[1], path[0], 2), *path, between(path[-2], path[-1], 2)]
    curve = [path[0]]
    for a, b, c, d in zip(padded, padded[1:], padded[2:], padded[3:], strict=False):
        for t in (step / steps for step in range(1, steps + 1)):
            curve.append((blend(a[0], b[0], c[0], d[0], t), blend(a[1], b[1], c[1], d[1], t)))
    return curve


def rounded(path: Path, radius: float) -> list[Point]:
    """The path with each corner replaced by a circular bend."""
    bent = [path[0]]
    for before, corner, after in zip(path, path[1:], path[2:], strict=False):
        inward = heading(before, corner)
        turn = (heading(corner, after) - inward + 180) % 360 - 180
        side = math.copysign(90, turn)
        start = polar(corner, -radius * math.tan(math.radians(abs(turn) / 2)), inward)
        bent += arc(polar(start, radius, inward + side), radius, inward - side, inward - side + turn)
    return [*bent, path[-1]]


def distinct(path: Path) -> list[Point]:
    return [path[0], *(end for start, end in pairwise(path) if math.dist(start, end) > 1e-6)]


def offset(path: Path, distance: float) -> list[Point]:
    """The parallel path on the left of the direction of travel (on the right if negative)."""
    points = distinct(path)
    headings = [heading(start, end) for start, end in pairwise(points)] or [0.0]
    parallel = []
    for point, inward, outward in zip(
        points, [headings[0], *headings], [*headings, headings[-1]], strict=False
    ):
        half = ((outward - inward + 180) % 360 - 180) / 2
        parallel.append(polar(point, distance / max(math.cos(math.radians(half)), 0.3), inward + half + 90))
    return parallel


def length(path: Path) -> float:
    return sum(math.dist(start, end) for start, end in pairwise(path))


def along(path: Path, share: float) -> tuple[Point, float]:
    """The point at a share of the path's length, and the heading there."""
    left = share * length(path)
    for start, end in pairwise(path):
        piece = math.dist(start, end)
        if piece and left <= piece + 1e-9:
            return between(start, end, left / piece), heading(start, end)
        left -= piece
    return path[-1], 0.0


def height_at(path: Path, x: float) -> float:
    """The y at which the path first passes `x`; that of its nearer end if it never does."""
    for start, end in pairwise(path):
        if start[0] != end[0] and min(start[0], end[0]) <= x <= max(start[0], end[0]):
            return between(start, end, (x - start[0]) / (end[0] - start[0]))[1]
    return min(path[0], path[-1], key=lambda point: abs(point[0] - x))[1]


def bounds(points: Iterable[Point]) -> Box:
    xs, ys = zip(*points, strict=True)
    return min(xs), min(ys), max(xs), max(ys)


def grown(box: Box, margin: float) -> Box:
    return box[0] - margin, box[1] - margin, box[2] + margin, box[3] + margin


def boxes_meet(one: Box, other: Box) -> bool:
    return one[0] < other[2] and other[0] < one[2] and one[1] < other[3] and other[1] < one[3]


def clipped(start: Point, end: Point, box: Box) -> tuple[Point, Point] | None:
    """The part of a segment inside the box."""
    first, last = 0.0, 1.0
    for axis in (0, 1):
        low, high, step = box[axis] - start[axis], box[axis + 2] - start[axis], end[axis] - start[axis]
        if step:
            one, other = (low / step, high / step) if step > 0 else (high / step, low / step)
            first, last = max(first, one), min(last, other)
        elif low > 0 or high < 0:
            return None
    return (between(start, end, first), between(start, end, last)) if first <= last else None


def crosses(path: Path, box: Box) -> bool:
    left, bottom, right, top = box
    for start, end in pairwise(path):
        (x0, y0), (x1, y1) = start, end
        beside = (x0 < left and x1 < left) or (x0 > right and x1 > right)
        if not (beside or (y0 < bottom and y1 < bottom) or (y0 > top and y1 > top)) and clipped(
            start, end, box
        ):
            return True
    return False


def cuts(path: Path, start: Point, end: Point) -> bool:
    """Whether the path passes between two points."""

    def side(a: Point, b: Point, point: Point) -> bool:
        return (b[0] - a[0]) * (point[1] - a[1]) > (b[1] - a[1]) * (point[0] - a[0])

    return any(
        side(start, end, a) != side(start, end, b) and side(a, b, start) != side(a, b, end)
        for a, b in pairwise(path)
    )


def crossings(outline: Path, y: float) -> list[float]:
    """The x, in order, at which a closed outline passes the height `y`."""
    return sorted(
        x0 + (x1 - x0) * (y - y0) / (y1 - y0)
        for (x0, y0), (x1, y1) in pairwise([*outline, outline[0]])
        if (y0 <= y) != (y1 <= y)
    )


def encloses(outline: Path, point: Point) -> bool:
    return sum(x < point[0] for x in crossings(outline, point[1])) % 2 == 1
