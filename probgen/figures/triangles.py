"""Velocity triangles: schematic on a worksheet, to scale in a solution."""

import math
from dataclasses import dataclass
from typing import Literal

from probgen.errors import InputError
from probgen.figures.drawing import Drawing
from probgen.figures.geometry import Point, clamp, heading, shifted
from probgen.figures.scene import Scene

Velocities = tuple[float, float, float]  # blade speed, whirl (positive along u), flow
Reference = Literal["forward", "backward"]

_COINCIDENT = 0.3


@dataclass(frozen=True)
class Triangle:
    """One station. The fields from `u` on are labels, in which `#` stands for `station`.

    `schematic` is the shape on worksheets. Solutions read the shape from the labelled symbols; an entry
    of `actual` overrides that, for a whirl counted against u or a velocity that is no symbol.
    `alpha_from` and `beta_from` say whether an angle is measured from the direction of u or from its reverse.
    """

    station: str = "1"
    schematic: Velocities = (1.0, 0.65, 0.5)
    actual: tuple[float | None, float | None, float | None] = (None, None, None)
    to_scale: bool = True
    down: bool = False
    alpha_from: Reference = "forward"
    beta_from: Reference = "backward"
    u: str = "u_#|u|$u_#$"
    v: str = "v_#|$v_#$"
    v_r: str = "v_r#|$v_{r#}$"
    v_w: str = "v_w#"
    v_f: str = "v_f#|v_f"
    alpha: str = "alpha_#"
    beta: str = "beta_#"

    def named(self, label: str) -> str:
        return label.replace("#", self.station) if self.station else label.replace("_#", "").replace("#", "")

    def velocities(self, scene: Scene) -> Velocities:
        if not (scene.solved and self.to_scale):
            return self.schematic
        labels = self.u, self.v_w, self.v_f, self.v, self.v_r, self.alpha, self.beta
        *read, v, v_r, alpha, beta = (scene.get(self.named(label)) for label in labels)
        u, whirl, flow = (own if own is not None else it for own, it in zip(self.actual, read, strict=True))
        if alpha is not None and self.alpha_from == "backward":
            alpha = math.pi - alpha
        if beta is not None and self.beta_from == "backward":
            beta = math.pi - beta
        for speed, angle, start in ((v, alpha, 0.0), (v_r, beta, u)):
            if angle is None or start is None:
                continue
            if speed is not None:
                whirl = start + speed * math.cos(angle) if whirl is None else whirl
                flow = speed * math.sin(angle) if flow is None else flow
            elif whirl is None and flow is not None:
                whirl = start + flow / math.tan(angle)
            elif flow is None and whirl is not None and abs(math.cos(angle)) > 1e-9:
                flow = (whirl - start) * math.tan(angle)
        if flow is None and v is not None and whirl is not None:
            flow = math.sqrt(max(0, v**2 - whirl**2))
        if u is None or whirl is None or flow is None:
            raise InputError(f"it needs the blade speed, whirl and flow velocity at station {self.station}.")
        return u, whirl, abs(flow)


def _extent(shapes: list[Velocities]) -> float:
    xs = [x for u, whirl, _ in shapes for x in (0, u, whirl)]
    return max(xs) - min(xs)


def velocity_triangles(
    drawing: Drawing, *triangles: Triangle, common_base: bool = False, size: Point = (58, 34)
) -> None:
    """Triangles at one scale, each within `size`, in panels of their own or together on one `u`."""
    shapes = [triangle.velocities(drawing.scene) for triangle in triangles]
    widest = _extent(shapes) if common_base else max(_extent([shape]) for shape in shapes)
    scale = 1 / max(widest / size[0], max(flow for _, _, flow in shapes) / size[1])
    shared = drawing.panel() if common_base else None
    for index, triangle in enumerate(triangles):
        draw_triangle(shared or drawing.panel(), triangle, scale, tier=index if shared else 0)


def draw_triangle(
    drawing: Drawing, triangle: Triangle, scale: float, at: Point = (0, 0), tier: int = 0
) -> None:
    """One triangle with the tail of u at `at`, in `scale` mm per unit of its velocities.

    Later tiers share the base of the first: they leave out u and move their arcs and whirl outwards.
    """
    u, whirl, flow = (scale * speed for speed in triangle.velocities(drawing.scene))
    name, up = triangle.named, -1 if triangle.down else 1
    tip, foot, apex = shifted(at, u), shifted(at, whirl), shifted(at, whirl, up * flow)
    if flow < _COINCIDENT:
        drawing.arrow(shifted(at, 0, 4), shifted(foot, 0, 4), name(triangle.v))
        drawing.arrow(at, tip, name(triangle.u), "below")
        drawing.arrow(tip, foot, name(triangle.v_r), "below")
        return
    if not tier:
        drawing.arrow(at, tip, name(triangle.u), -90 * up)
    lean = 1 if u >= 0 else -1
    upright = [abs(whirl) < _COINCIDENT, abs(whirl - u) < _COINCIDENT]
    for start, label, outward, is_flow in zip(
        (at, tip), (triangle.v, triangle.v_r), (1, -1), upright, strict=True
    ):
        side = heading(start, apex) + 90 * up * lean * outward
        drawing.arrow(start, apex, name(f"{label}; {triangle.v_f}" if is_flow else label), side)
    if not any(upright) and (drawing.shows(name(triangle.v_f)) or drawing.shows(name(triangle.v_w))):
        drawing.line([apex, foot], "dashed")
        drawing.label_along(
            name(triangle.v_f),
            [foot, apex],
            "right" if whirl > u or (whirl < u / 2 and whirl > 0) else "left",
            0.4,
        )
        if not min(0, u) <= whirl <= max(0, u):
            drawing.line([min(at, tip, key=lambda end: abs(end[0] - foot[0])), foot], "dashed")
    if not upright[0]:
        drawing.width(at, foot, name(triangle.v_w), at[1] - up * (7.5 + 7 * tier), -90 * up)
    for vertex, label, reference in (
        (at, triangle.alpha, triangle.alpha_from),
        (tip, triangle.beta, triangle.beta_from),
    ):
        start, end = 0 if reference == "forward" else 180 * up, heading(vertex, apex)
        radius = clamp(200 / max(abs(end - start), 1), 4, 11) + 2 * tier
        radius = min(radius, 0.6 * math.dist(vertex, apex))
        drawing.angle(vertex, start, end, name(label), radius)
        if drawing.shows(name(label)) and (vertex == tip) == (reference == "forward"):
            drawing.line([vertex, shifted(vertex, (radius + 3) * (1 if start == 0 else -1))], "thin")
