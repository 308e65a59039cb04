"""Centrifugal pumps and fans: impellers, their velocity triangles and their power."""

import math
from typing import Literal

from probgen.content import Text
from probgen.figures.kit import (
    Canvas,
    Path,
    Scene,
    Triangle,
    arc,
    polar,
    rounded,
    sketch,
    velocity_triangles,
)

HUB = (0, 0)
EYE, RIM, RING = 7.5, 16.0, 21.0
OUTLET = Triangle("2", schematic=(1, 0.58, 0.42))
INLETS = {
    "radial": Triangle("1", schematic=(0.62, 0, 0.42), actual=(None, 0, None)),
    "whirl": Triangle("1", schematic=(0.72, 0.22, 0.42)),
}
STATIONS = Text("1: impeller inlet; 2: impeller outlet.", "الدليل 1 لمدخل العجلة، والدليل 2 لمخرجها.")
SCHEMATIC = Text("Not to scale.", "الرسم تخطيطي دون مقياس.")
TO_SCALE = Text("Velocities are drawn to scale.", "السرعات مرسومة بمقياس.")


def note_scale(c: Canvas, scene: Scene) -> None:
    c.note(TO_SCALE if scene.solved else SCHEMATIC)


def _spiral(inner: float, outer: float, start: float, sweep: float) -> Path:
    shares = (step / 10 for step in range(11))
    return [polar(HUB, inner * (outer / inner) ** share, start + sweep * share) for share in shares]


def _face(c: Canvas, guide_vanes: bool = False) -> None:
    """Turning clockwise, so that at its top the blade speed points to the right, as in the triangles."""
    outermost = RING if guide_vanes else RIM
    if guide_vanes:
        c.circle(HUB, RING, "none", "thin")
        for start in range(0, 360, 36):
            c.line(_spiral(RIM + 1, RING, start, -34))
        c.note(
            Text("The outer ring holds the fixed guide vanes.", "تحمل الحلقة الخارجية ريش التوجيه الثابتة.")
        )
    c.circle(HUB, RIM, "water")
    c.circle(HUB, EYE, "white", "thin")
    c.circle(HUB, 1.8, "metal")
    for start in range(20, 380, 60):
        c.line(_spiral(EYE, RIM, start, 70), "thick")
    c.curved_arrow(arc(HUB, outermost + 2.5, 115, 65), "~N|$N$")
    c.width((-RIM, 0), (RIM, 0), "D_2", -outermost - 4, "below")


def _section(c: Canvas) -> None:
    for side in (1, -1):
        shroud = rounded([(-11, side * EYE), (-6, side * EYE), (-3.5, side * RIM)], 3)
        back = rounded([(-8, side * 1.5), (0, side * 1.5), (0, side * RIM)], 5)
        c.area([*shroud, *back[::-1], (-11, side * 1.5)], "water", "none")
        c.line(shroud, "thick")
        c.line([(0, side * RIM), (0, 0)], "thick")
        c.line(back, "thin")
        c.line([(-3.5, side * RIM), (0, side * RIM)], "thin")
    c.rectangle((-8, -1.5), (7, 1.5), "metal")
    c.arrow((-19, 4.5), (-12, 4.5), "~Q")
    c.width((-3.5, RIM), (0, RIM), "B_2", RIM + 3)
    if c.shows("B_1"):
        c.line([(-5.6, -9), (0, -9)], "dashed")
        c.width((-5.6, -9), (0, -9), "B_1", -RIM - 4, "below")
    c.height((0, -9), (0, 9), "D_1", 10)


@sketch("impeller")
def impeller(
    c: Canvas, scene: Scene, *, guide_vanes: bool = False, inlet: Literal["none", "radial", "whirl"] = "none"
) -> None:
    """A centrifugal impeller with backward-curved blades, in face and in section, and its outlet triangle.

    Labels N, Q, and D, B, u, v, v_r, v_w, v_f, alpha and beta at stations 1 and 2. `guide_vanes` adds a
    diffuser ring. `inlet`: `none`, or the inlet triangle too, with `radial` entry or with `whirl`.
    """
    _face(c.panel(level=True), guide_vanes)
    if "B_1|B_2" in scene:
        _section(c.panel(level=True))
    if inlet == "none":
        velocity_triangles(c.panel(), OUTLET, size=(60 if scene.solved else 46, 26))
    else:
        velocity_triangles(c.panel(below=True), INLETS[inlet], OUTLET, size=(78 if scene.solved else 46, 26))
        c.note(STATIONS)
    note_scale(c, scene)


@sketch("impeller-in-system")
def impeller_in_system(c: Canvas, scene: Scene) -> None:
    """A pump between a sump and a tank, and its outlet triangle. Labels H_st, d, h_f, Q and station 2."""
    lift = c.panel()
    lift.reservoir(0, 18, floor=0, level=8)
    lift.reservoir(42, 58, floor=30, level=39)
    lift.pipe(rounded([(13, 3), (13, 16), (33, 16), (33, 33), (42, 33)], 3), bore=2.2)
    lift.pump((23, 16), "~N", side="above", radius=3.4)
    lift.label("d; h_f", (34.5, 23), "right")
    lift.height((18, 8), (58, 39), "H_st", 62)
    velocity_triangles(c.panel(), OUTLET, size=(58 if scene.solved else 46, 26))
    note_scale(c, scene)


@sketch("forced-vortex")
def forced_vortex(c: Canvas, scene: Scene) -> None:
    """An impeller under the parabola of its forced vortex. Labels D_1 and D_2."""
    eye, rim, base, rise = 13, 30, 10, 24

    def head(radius: float) -> float:
        return base + rise * (radius / rim) ** 2

    c.rectangle((-rim, 0), (rim, 4), "water", "thin")
    for side in (1, -1):
        c.rectangle((side * eye, 0), (side * rim, 4), "shade")
        c.line([(side * eye, 4), (side * eye, head(eye))], "dotted")
        c.line([(side * rim, 4), (side * rim, head(rim))], "dotted")
    c.line([(-rim, 0), (rim, 0)], "thick")
    c.line([(0, -2), (0, base + rise)], "axis")
    c.line([(radius, head(radius)) for radius in range(-rim, rim + 1, 2)], "thick")
    c.curved_arrow([(6 * math.cos(turn / 4), 29 + 2 * math.sin(turn / 4)) for turn in range(8, 29)])
    c.label("$N$", (6, 29), "right")
    c.height((0, base), (rim, head(rim)), "$u_2²/2g$", rim + 5)
    c.height((-eye, head(eye)), (-rim, head(rim)), "$(u_2² − u_1²)/2g$", -rim - 5, "left")
    c.width((-eye, 0), (eye, 0), "D_1", -4, "below")
    c.width((-rim, 0), (rim, 0), "D_2", -11, "below")
    c.note(
        Text(
            "The parabola is the pressure head; u is the peripheral speed at each diameter.",
            "يمثّل القطع المكافئ سمت الضغط، ويرمز u إلى السرعة المحيطية عند كل قطر.",
        )
    )


@sketch("pump-power-flow")
def pump_power_flow(c: Canvas, scene: Scene) -> None:
    """The power from shaft to fluid, with three losses branching off.

    Labels P_s, P_bear, P_imp, P_e, P_diff and P_out.
    """
    top, end = 18.0, 98.0
    outline, floor = [(0.0, top), (0.0, 0.0)], 0.0
    for x, band, name in ((14, 2.0, "P_bear"), (42, 3.0, "P_imp"), (70, 3.5, "P_diff")):
        centre, left = (x, floor - 3), x + 3
        outline += [*arc(centre, 3, 90, 0), (left, -7), (left - 1.2, -7), (left + band / 2, -10.5)]
        outline += [(left + band + 1.2, -7), (left + band, -7), *arc(centre, 3 + band, 0, 90)]
        floor += band
        c.label(name, (left + band / 2, -10.5), "below")
    middle = (floor + top) / 2
    outline += [(end, floor), (end, floor - 2), (end + 7, middle), (end, top + 2), (end, top)]
    c.area(outline, "shade")
    c.label("P_s", (0, top / 2), "left")
    c.section((58, 5), (58, top + 2), "P_e")
    c.label("P_out", (end + 7, middle), "right")
    c.note(
        Text(
            "From left to right, the losses in the bearings, the impeller and the diffuser. Not to scale.",
            "من اليسار إلى اليمين: فاقد المحامل، ثم فاقد العجلة، ثم فاقد الناشرة. الرسم تخطيطي دون مقياس.",
        )
    )


@sketch("impeller-stages")
def impeller_stages(c: Canvas, scene: Scene) -> None:
    """Impellers in parallel beside impellers in series. Labels Q, H, D and N with 1 and 2, n_p and n_st."""
    parallel, series = c.panel(), c.panel()
    count = min(max(round(scene.value("n_p", 3)), 1), 6)
    levels = [9 * (row - (count - 1) / 2) for row in range(count)]
    for x in (8, 30):
        parallel.line([(x, levels[0]), (x, levels[-1])], "thick")
    for level in levels:
        parallel.line([(8, level), (30, level)], "thick")
        parallel.pump((19, level), radius=3.4)
    parallel.line([(0, 0), (8, 0)], "thick")
    parallel.arrow((30, 0), (40, 0), "~Q_1", "tip", "thick")
    parallel.legend(["Q_1", "H_1", "D_1", "N_1"], (20, levels[0] - 6), per_row=2)
    series.line([(0, 0), (27, 0)], "thick")
    series.line([(27, 0), (42, 0)], "dashed")
    series.arrow((50, 0), (58, 0), "~Q_2", "tip", "thick")
    for x in (9, 20, 46):
        series.pump((x, 0), radius=4)
    series.width((5, 0), (50, 0), "n_st", 8)
    series.legend(["Q_2", "H_2", "D_2", "N_2"], (28, -7), per_row=2)
    c.note(
        Text(
            "Left: impellers in parallel. Right: impellers in series.",
            "إلى اليسار عجلات على التوازي، وإلى اليمين عجلات على التوالي.",
        )
    )
