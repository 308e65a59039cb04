"""Distribution networks, drawn from a template's `network`."""

import math
from dataclasses import dataclass
from itertools import pairwise

from pydantic import BaseModel

from probgen.content import Text
from probgen.errors import InputError
from probgen.figures.kit import (
    Canvas,
    Point,
    Scene,
    arc,
    between,
    clamp,
    heading,
    polar,
    shifted,
    sketch,
)

POSITIVE = Text("Arrows on the pipes: positive direction.", "الأسهم على الأنابيب: الاتجاه الموجب.")
ACTUAL = Text("Arrows on the pipes: true direction of flow.", "الأسهم على الأنابيب: اتجاه الجريان الفعلي.")
NOT_TO_SCALE = Text("Not to scale.", "الرسم دون مقياس.")
_SHORTEST, _ROOM, _ROOM_FOR_DATA = 30.0, (120.0, 100.0), 26.0
_ROOM_IN_LOOP = 24.0
_TANK = 3.8
_MOST_CELLS = 12


class Node(BaseModel):
    at: Point
    q: str = ""
    z: str = ""


class Pipe(BaseModel):
    ends: tuple[str, str]
    L: str = ""
    D: str = ""


class Plan(BaseModel):
    """Data are symbols' names. `flows` is a list over the pipes, `heads` over all nodes but the source."""

    nodes: dict[str, Node]
    pipes: dict[str, Pipe]
    loops: dict[str, list[str]]
    source: str
    tank: bool
    head: str
    flows: str
    heads: str

    def level(self, node: str, scene: Scene) -> str:
        """The label of a node's piezometric level, which a worksheet shows for the source alone."""
        if node == self.source:
            return self.head
        users = [other for other in self.nodes if other != self.source]
        return f"{self.heads}[{users.index(node)}]" if scene.solved else ""


def _rows(*labels: str) -> str:
    return "; ".join(filter(None, labels))


def _apart(one: float, other: float) -> float:
    return abs((one - other + 180) % 360 - 180)


def _flow(scene: Scene, plan: Plan, index: int) -> tuple[str, bool]:
    """The label of a pipe's flow in a solution, and whether it runs against the pipe's arrow."""
    datum = scene.find(plan.flows)
    if not (scene.solved and datum and datum.is_list and datum.values):
        return "", False
    return f"${{{datum.amounts[index].size.removeprefix('−')}}}$", datum.values[index] < 0


@dataclass
class _Map:
    c: Canvas
    scene: Scene
    plan: Plan

    def __post_init__(self) -> None:
        given = {name: node.at for name, node in self.plan.nodes.items()}
        shortest = min(math.dist(*map(given.__getitem__, pipe.ends)) for pipe in self.plan.pipes.values())
        xs, ys = zip(*given.values(), strict=True)
        fitting = (room / span for room, v in zip(_ROOM, (xs, ys), strict=True) if (span := max(v) - min(v)))
        scale = min(_SHORTEST * (1 if self.plan.loops else 1.2) / shortest, *fitting)
        self.at = {name: ((x - min(xs)) * scale, (y - min(ys)) * scale) for name, (x, y) in given.items()}
        self.centre = ((max(xs) - min(xs)) * scale / 2, (max(ys) - min(ys)) * scale / 2)
        self.roomy = shortest * scale >= _ROOM_FOR_DATA

    def _free_side(self, node: str, taken: list[float]) -> float:
        """The heading from a node that keeps clearest of those taken, outwards if there is a choice."""
        outward = heading(self.centre, self.at[node])
        return max(
            (270, 90, 0, 180, 315, 45, 225, 135),
            key=lambda side: (
                min(90, *(round(_apart(side, t) / 5) * 5 for t in taken)),
                -_apart(side, outward),
            ),
        )

    def _middle(self, corners: list[str]) -> Point:
        xs, ys = zip(*(self.at[corner] for corner in dict.fromkeys(corners)), strict=True)
        return sum(xs) / len(xs), sum(ys) / len(ys)

    def _outer_side(self, pipe: Pipe) -> float:
        """Away from the pipe's loop, or else from the middle of the plan."""
        start, end = (self.at[node] for node in pipe.ends)
        loops = [corners for corners in self.plan.loops.values() if set(pipe.ends) <= set(corners)]
        inside = self._middle(loops[0]) if loops else self.centre
        side, middle = (heading(start, end) - 1) % 180 + 91, between(start, end, 0.5)
        side -= 180 * (side > 200)
        return side + 180 * (math.dist(middle, inside) > 1 and _apart(side, heading(inside, middle)) > 90.5)

    def _has_room(self, pipe: Pipe) -> bool:
        """Between two small loops, a pipe's data would be pushed far from it. The table has them."""
        middle = between(self.at[pipe.ends[0]], self.at[pipe.ends[1]], 0.5)
        centres = [self._middle(each) for each in self.plan.loops.values() if set(pipe.ends) <= set(each)]
        cramped = len(centres) > 1 and max(math.dist(middle, each) for each in centres) < _ROOM_IN_LOOP
        return self.roomy and not cramped

    def pipe(self, index: int, name: str, pipe: Pipe) -> None:
        axis = [self.at[end] for end in pipe.ends]
        if self.plan.tank and self.plan.source in pipe.ends:
            near = pipe.ends.index(self.plan.source)
            axis[near] = polar(axis[near], _TANK, heading(axis[near], axis[1 - near]))
        flow, backwards = _flow(self.scene, self.plan, index)
        self.c.line(axis, "thick")
        self.c.flow(axis[::-1] if backwards else axis)
        side, data = self._outer_side(pipe), flow or (_rows(pipe.L, pipe.D) if self._has_room(pipe) else "")
        self.c.label_along(data, axis, side, clear=0.8)
        self.c.label_along(f"${{({name})}}$", axis, side + 180 * self.c.shows(data), clear=0.8)

    def node(self, name: str, node: Node) -> None:
        at, is_source = self.at[name], name == self.plan.source
        ends = (pipe.ends for pipe in self.plan.pipes.values() if name in pipe.ends)
        taken = [heading(at, self.at[other]) for pair in ends for other in pair if other != name]
        side = self._free_side(name, taken)
        level = self.plan.level(name, self.scene) if self.roomy else ""
        data = _rows(node.q, node.z if self.roomy else "", level)
        if is_source and self.plan.tank:
            self.c.circle(at, _TANK, "water")
            self.c.label(f"${{{name}}}$", at, "centre")
            self.c.label(data, polar(at, _TANK, side), side)
            return
        if is_source:
            self.c.arrow(polar(at, 9, side), polar(at, 1.2, side), data, "tail")
        elif node.q:
            self.c.arrow(at, polar(at, 8, side), data, "tip")
        else:
            self.c.label(data, polar(at, 1, side), side)
        self.c.node(at, f"${{{name}}}$", self._free_side(name, [*taken, side]), "white")

    def loop(self, name: str, corners: list[str]) -> None:
        centre = self._middle(corners)
        self.c.curved_arrow(arc(centre, 4.2, 220, -50), style="thin")
        self.c.label(f"${{{name}}}$" if len(self.plan.loops) > 1 else "$+$", centre, "centre")


@sketch("network")
def network(c: Canvas, scene: Scene, *, plan: Plan) -> None:
    """The plan of a template's `network`, which supplies `plan`. Solutions add true flows and heads."""
    drawn = _Map(c, scene, plan)
    for index, (name, pipe) in enumerate(plan.pipes.items()):
        drawn.pipe(index, name, pipe)
    for name, node in plan.nodes.items():
        drawn.node(name, node)
    for name, corners in plan.loops.items():
        drawn.loop(name, corners)
    if plan.loops:
        c.note(ACTUAL if _flow(scene, plan, 0)[0] else POSITIVE)


@sketch("network-profile")
def network_profile(c: Canvas, scene: Scene, *, plan: Plan) -> None:
    """The long section of a `network` whose pipes run one after another from a tank, with its grade line."""
    line = [plan.source, *(pipe.ends[1] for pipe in plan.pipes.values())]
    if list(pairwise(line)) != [pipe.ends for pipe in plan.pipes.values()] or len(line) > 6:
        raise InputError("it draws up to five pipes, each starting where the one before it ends.")
    pitch = min(36, 130 / len(plan.pipes))
    grounds = [scene.value(plan.nodes[name].z, 0) for name in line[1:]]
    rise = 6 / (max(grounds) - min(grounds) or 1)
    axis = [(0.0, 17.0), *((pitch * n, (z - min(grounds)) * rise) for n, z in enumerate(grounds, 1))]
    grade = [(x, 33 - 11 * (n / len(grounds)) ** 1.4) for n, (x, _) in enumerate(axis)]
    c.reservoir(-16, 0, 15, 33, plan.head)
    c.label(f"${{{plan.source}}}$", (-8, 22), "centre")
    c.line(axis, "thick")
    c.grade_line(grade)
    c.note(NOT_TO_SCALE)
    for index, ((name, pipe), ends) in enumerate(zip(plan.pipes.items(), pairwise(axis), strict=True)):
        at, node, top = ends[1], plan.nodes[pipe.ends[1]], grade[index + 1]
        c.flow(ends)
        c.label_along(f"${{({name})}}$", ends, "below", clear=0.8)
        c.label_along(_flow(scene, plan, index)[0] or _rows(pipe.L, pipe.D), ends, clear=0.8)
        c.line([at, top], "dotted")
        c.label(plan.level(pipe.ends[1], scene), top, 60)
        c.node(at, f"${{{pipe.ends[1]}}}$", -40, "white")
        if node.q:
            c.arrow(at, shifted(at, 0, -8))
        c.label(_rows(node.q, node.z), shifted(at, 0, -8), "below")


@sketch("street-grid")
def street_grid(c: Canvas, scene: Scene) -> None:
    """Mains in m rows and n columns of loops, fed at a corner. Solutions mark one way to place the valves."""
    rows, columns = (int(clamp(scene.value(name), 1, _MOST_CELLS)) for name in ("m", "n"))
    pitch = min(14.0, 100 / columns, 55 / rows)
    for row in range(rows + 1):
        c.line([(-14 * (row == 0), -row * pitch), (columns * pitch, -row * pitch)], "thick")
    for column in range(columns + 1):
        c.line([(column * pitch, 0), (column * pitch, -rows * pitch)], "thick")
    c.flow([(-14, 0), (0, 0)], 0.3)
    for row in range(rows + 1):
        for column in range(columns + 1):
            at = (column * pitch, -row * pitch)
            c.node(at)
            pipes = {180: column > 0 or row == 0, 90: row > 0, 0: column < columns, 270: row < rows}
            for side in [side for side, there in pipes.items() if there][1:] if scene.solved else ():
                place = polar(at, 0.27 * pitch, side)
                c.line([polar(place, -1.3, side + 90), polar(place, 1.3, side + 90)])
    c.width((0, 0), (columns * pitch, 0), "n", 5)
    c.height((columns * pitch, 0), (columns * pitch, -rows * pitch), "m", columns * pitch + 5)
    if scene.solved:
        c.note(Text("Each short stroke is a valve.", "يمثّل كل خط قصير صماماً."))
