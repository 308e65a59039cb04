"""Velocity triangles: schematic on a worksheet, to scale in a solution."""

import math
import re
from dataclasses import dataclass
from typing import Literal

from probgen.errors import InputError
from probgen.figures.drawing import Drawing, Side
from probgen.figures.geometry import Point, clamp, heading, polar, shifted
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
    u: str = "u_#|u|$u_{#}$"
    v: str = "v_#|$v_{#}$"
    v_r: str = "v_r#|$v_{r#}$"
    v_w: str = "v_w#"
    v_f: str = "v_f#|v_f"
    alpha: str = "alpha_#"
    beta: str = "beta_#"

    @property
    def symbols(self) -> list[str]:
        labels = self.u, self.v, self.v_r, self.v_w, self.v_f, self.alpha, self.beta
        return [
            label.replace("#", self.station) if self.station else re.sub(r"_#|_{#}|#", "", label)
            for label in labels
        ]

    def velocities(self, scene: Scene) -> Velocities:
        if not (scene.solved and self.to_scale):
            return self.schematic
        u, v, v_r, whirl, flow, alpha, beta = map(scene.get, self.symbols)
        u, whirl, flow = (
            it if own is None else own for own, it in zip(self.actual, (u, whirl, flow), strict=True)
        )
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


def _span(shapes: list[Velocities]) -> tuple[float, float]:
    xs = [x for u, whirl, _ in shapes for x in (0, u, whirl)]
    return min(xs), max(xs)


def velocity_triangles(
    drawing: Drawing,
    *triangles: Triangle,
    common_base: bool = False,
    one_scale: bool = True,
    size: Point = (62, 32),
) -> None:
    """Triangles that fit `size`, in panels of their own or together on one u, with their values below."""
    shapes = [triangle.velocities(drawing.scene) for triangle in triangles]
    groups = [range(len(shapes))] if common_base else [range(n, n + 1) for n in range(len(shapes))]
    spans = [_span([shapes[index] for index in group]) for group in groups]
    scales = [
        1 / max((right - left) / size[0], max(shapes[index][2] for index in group) / size[1])
        for group, (left, right) in zip(groups, spans, strict=True)
    ]
    panels = [drawing.panel(level=True) for _ in groups]
    scales = [min(scales)] * len(scales) if one_scale else scales
    for panel, group, scale in zip(panels, groups, scales, strict=True):
        for tier, index in enumerate(group):
            draw_triangle(panel, triangles[index], scale, tier=tier)
    below = min(panel.bottom for panel in panels) - 5.5
    for panel, group, scale, span in zip(panels, groups, scales, spans, strict=True):
        names = [name for index in group for name in triangles[index].symbols]
        panel.legend(names, (scale * sum(span) / 2, below), per_row=4 if common_base else 3)


def draw_triangle(
    drawing: Drawing, triangle: Triangle, scale: float, at: Point = (0, 0), tier: int = 0
) -> None:
    """One triangle, labelled with bare symbols, with the tail of u at `at` and `scale` mm to a unit of speed.

    Later tiers share the base of the first: they leave out u and move their arcs and whirl outwards.
    """
    blade, whirl, flow = (scale * speed for speed in triangle.velocities(drawing.scene))
    u, v, v_r, v_w, v_f, alpha, beta = (f"~{name}" for name in triangle.symbols)
    up = -1 if triangle.down else 1
    tip, foot, apex = shifted(at, blade), shifted(at, whirl), shifted(at, whirl, up * flow)
    if flow < _COINCIDENT:
        drawing.arrow(shifted(at, 0, 3), shifted(foot, 0, 3), v)
        drawing.arrow(at, tip, u, "below")
        drawing.arrow(tip, foot, v_r, "below")
        return
    if not tier:
        drawing.arrow(at, tip, u, -90 * up)
    for tail, label, turn in ((at, v, 90 * up), (tip, v_r, -90 * up)):
        is_flow = abs(tail[0] - apex[0]) < _COINCIDENT
        drawing.arrow(tail, apex, f"{label}, {v_f}" if is_flow else label, heading(tail, apex) + turn)
    if min(abs(whirl), abs(whirl - blade)) >= _COINCIDENT and drawing.shows(f"{v_f}, {v_w}"):
        drawing.line([apex, foot], "dashed")
        roomy: Side = "right" if whirl > blade or 0 < whirl < blade / 2 else "left"
        drawing.label_along(v_f, [foot, apex], roomy, 0.4)
        if not 0 <= whirl <= blade:
            drawing.line([at if whirl < 0 else tip, foot], "dashed")
    if abs(whirl) >= _COINCIDENT:
        drawing.width(at, foot, v_w, at[1] - up * (6.5 + 6.5 * tier), -90 * up)
    for vertex, label, reference in ((at, alpha, triangle.alpha_from), (tip, beta, triangle.beta_from)):
        start, end = 0 if reference == "forward" else 180 * up, heading(vertex, apex)
        radius = clamp(260 / max(abs(end - start), 1), 3, 20) + 3 * tier
        radius = min(radius, 0.6 * math.dist(vertex, apex))
        drawing.angle(vertex, start, end, label, radius)
        if drawing.shows(label) and (vertex == tip) == (reference == "forward"):
            drawing.line([vertex, polar(vertex, radius + 3, start)], "thin")
