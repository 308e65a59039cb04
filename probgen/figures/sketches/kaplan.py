"""Axial turbines: the runner in section, its blade rows unrolled, and one blade as an aerofoil."""

import math
from dataclasses import replace
from typing import Literal

from probgen.content import Text
from probgen.figures.kit import (
    Canvas,
    Scene,
    Triangle,
    clamp,
    draw_triangle,
    heading,
    polar,
    shifted,
    sketch,
    smooth,
    turned,
    velocity_triangles,
)
from probgen.figures.sketches.draft_tubes import hub_and_blades, mirrored
from probgen.figures.sketches.runner_triangles import (
    POSITIVE_WHIRL,
    SCHEMATIC,
    STATIONS,
    TO_SCALE,
    exit_triangle,
    inlet_triangle,
)

ROWS = Text(
    "Guide vanes (above) and runner blades (below), unrolled.",
    "ريش التوجيه (في الأعلى) وريش العجلة (في الأسفل) بعد بسطها في مستوٍ.",
)
SECTION = Text("The dot marks the blade section.", "تدل النقطة على مقطع الريشة المدروس.")
TWIST = Text(
    "Three sections show the blade's twist, from the hub (top) to the tip (bottom).",
    "وتبيّن المقاطع الثلاثة التواء الريشة من الصرة (في الأعلى) إلى الطرف (في الأسفل).",
)
FORCES = Text(
    "Lift is normal to the relative flow and drag is along it. The aerofoil is schematic.",
    "الرفع عمودي على السرعة النسبية والسحب باتجاهها. رسم الجنيح تخطيطي.",
)


def _section(c: Canvas, scene: Scene) -> None:
    hub, tip = 7, 17
    wall = [*smooth([(25, 11), (20, 10), (18, 7), (17.6, 4)]), (17.6, -10)]
    cover = smooth([(25, 17), (14, 16), (8.5, 12), (hub, 5)])
    c.area([*wall, *mirrored(wall)[::-1], (-25, 17), (25, 17)], "water", "none")
    c.area([*cover, *mirrored(cover)[::-1]], "white")
    c.rectangle((-1.5, 5), (1.5, 20), "metal")
    for side in (1, -1):
        c.line(mirrored(wall, side))
        c.area(mirrored([(21, 10.4), (24, 10.9), (24, 16.9), (21, 16.8)], side), "shade", "thin")
        c.curved_arrow(mirrored(smooth([(19.5, 13.5), (14, 11), (12, 4.5)]), side))
        c.arrow((side * 12, -4), (side * 12, -11))
    hub_and_blades(c, 0, hub, tip)
    marks_hub = c.shows("D_h")
    c.width((-hub, -3), (hub, -3), "D_h" if marks_hub else "$m D_t$", -13, "below")
    c.width((-tip, -1), (tip, -1), "D_t", -20, "below")
    if (position := scene.get("x")) is not None:
        c.node((hub + (tip - hub) * clamp(position, 0, 1), 0))
        c.note(SECTION)


def _rows(c: Canvas) -> None:
    for x in range(0, 40, 10):
        c.line(smooth([(x, 26), (x + 1.5, 21), (x + 6, 16)]), "thick")
        c.line(smooth([(x + 12, 10), (x + 6, 5.5), (x - 3, 2)]), "thick")
    c.arrow((18, 34), (18, 28), "~v_f", "right")
    c.arrow((10, -2), (26, -2), "~u", "below")
    c.note(ROWS)


def _free_vortex(scene: Scene, position: float) -> tuple[float, float, float]:
    """Blade speed, inlet whirl and flow velocity between hub (0) and tip (1); schematic on a worksheet."""
    if not scene.solved:
        blade = 0.5 + 0.8 * position
        return blade, 0.2 / blade, 0.45
    hub, tip = scene.value("D_h"), scene.value("D_t")
    ratio = (hub + (tip - hub) * position) / (hub + (tip - hub) * scene.value("x"))
    return scene.value("u") * ratio, scene.value("v_w1") / ratio, scene.value("v_f")


def _twist(c: Canvas, scene: Scene) -> None:
    """Camber lines that turn the relative flow from its inlet direction to that of an axial exit."""
    top = 0.0
    for position in (0, 0.5, 1):
        blade, whirl, flow = _free_vortex(scene, position)
        inlet, outlet = heading((0, 0), (whirl - blade, -flow)), heading((0, 0), (-blade, -flow))
        camber = [(0.0, 0.0)]
        for step in range(9):
            camber.append(polar(camber[-1], 1.7, inlet + (outlet - inlet) * step / 8))
        across, drop = camber[-1]
        c.line([shifted(point, -across / 2, top) for point in camber], "thick")
        c.label(f"$x = {position}$", (9, top + drop / 2), "right")
        top += drop - 4
    c.arrow((-6, top - 1), (6, top - 1), "~u", "tip")
    c.note(TWIST)


def _on_common_base(c: Canvas, scene: Scene, right_angled: bool) -> None:
    inlet = inlet_triangle(scene, right_angled)
    blade, whirl, flow = inlet.velocities(scene)
    width, height = (84, 36) if scene.solved else (56, 30)
    scale = min(width / max(blade, whirl), height / flow)
    axial = replace(exit_triangle(False, blade, flow), actual=(blade, 0, flow), v_r="", v_f="")
    draw_triangle(c, inlet, scale)
    draw_triangle(c, axial, scale, tier=1)
    # Near the tip the two relative velocities almost coincide, so each is named on its own side.
    c.label_along("$v_{r2}$", [(scale * blade, 0), (0, -scale * flow)], "above", at=0.55)
    c.legend([*inlet.symbols, "beta_2"], (scale * blade / 2, c.bottom - 5), per_row=3)
    c.note(STATIONS)
    c.note(TO_SCALE if scene.solved else SCHEMATIC)


def _apart(c: Canvas, scene: Scene, right_angled: bool) -> None:
    """Both triangles on the same length of u. With two flow velocities the runner is of the impulse kind."""
    inlet = inlet_triangle(scene, right_angled)
    if "v_f1" in scene and not right_angled:
        inlet = replace(inlet, schematic=(0.7, 1.1, 0.6))
    blade, _, flow = inlet.schematic
    outlet = exit_triangle(True, blade, 0.4 if "v_f1" in scene else flow)
    velocity_triangles(c, inlet, outlet, size=(60, 32) if scene.solved else (44, 25))
    for note in (STATIONS, TO_SCALE) if scene.solved else (STATIONS, SCHEMATIC, POSITIVE_WHIRL):
        c.note(note)


@sketch("kaplan-runner")
def kaplan_runner(
    c: Canvas,
    scene: Scene,
    *,
    view: Literal["section", "twist", "rows", "none"] = "section",
    triangles: Literal["common_base", "apart", "none"] = "common_base",
    axial_blades: bool = False,
) -> None:
    """An axial runner and its triangles.

    Labels D_t, D_h, u, v_f, and v, v_r, v_w, alpha and beta at stations 1 and 2. A dot marks the section at x
    (0 hub, 1 tip). `view`: a `section`, that and the `twist` of a free-vortex blade, or the blade `rows`
    unrolled. `triangles`: on a `common_base` for an axial exit, or `apart` for an exit with whirl.
    `axial_blades`: the inlet triangle is right-angled.
    """
    if view == "section":
        _section(c, scene)
    elif view == "twist":
        _section(c, scene)
        _twist(c.panel(), scene)
    elif view == "rows":
        _rows(c)
    if triangles == "apart":
        _apart(c, scene, axial_blades)
    elif triangles == "common_base":
        _on_common_base(c.panel(below=view == "twist" and scene.solved), scene, axial_blades)


def _aerofoil(chord: float) -> list[tuple[float, float]]:
    """A cambered profile with its nose at (0, 0), its tail along -x and its suction side below."""
    shares = [(step / 16) ** 2 for step in range(17)]
    return [
        (-chord * share, chord * (side * 0.13 * math.sqrt(share) * (1 - share) - 0.12 * share * (1 - share)))
        for side, run in ((1, shares), (-1, shares[::-1]))
        for share in run
    ]


@sketch("runner-aerofoil")
def runner_aerofoil(c: Canvas, scene: Scene) -> None:
    """A blade as an aerofoil in the relative flow, and the inlet triangle.

    Labels gamma, theta, i, v_r, F_L, F_D, F_t, F_a, u, v_f, v_w1 and alpha_1.
    """
    setting, stream, centre = 16, 36, (0.0, 0.0)
    nose, tail = polar(centre, 12, setting), polar(centre, -28, setting)
    c.area(turned(_aerofoil(40), setting, nose), "shade")
    c.line([tail, polar(nose, 26, setting)], "axis")
    c.line([nose, shifted(nose, 27)], "thin")
    c.arrow(polar(nose, 27, stream), polar(nose, 1, stream), "~v_r", "tail")
    c.angle(nose, 0, setting, "~gamma", 21)
    c.angle(nose, setting, stream, "~i", 19)
    c.arrow(centre, polar(centre, 24, stream - 90), "~F_L", "tip", "thick")
    c.arrow(centre, polar(centre, 14, stream + 180), "~F_D", "tip", "thick")
    corner = polar(polar(centre, 24, stream - 90), 5, stream + 180)
    c.arrow((24, -7), shifted((24, -7), 10), "~F_t", "tip")
    c.arrow((24, -7), shifted((24, -7), 0, corner[1] + 7), "~F_a", "right")
    c.node(centre)
    c.legend(["i", "F_L", "F_D", "F_t", "F_a"], (6, -27))
    c.note(FORCES)
    inlet = Triangle("1", (1.0, 0.4, 0.4), down=True, v_r="v_r", beta="theta")
    velocity_triangles(c, inlet, size=(56, 26))
