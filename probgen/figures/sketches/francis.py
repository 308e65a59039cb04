"""Francis turbines: runners in section and in plan, and a whole unit over its draft tube."""

from typing import Literal

from probgen.content import Text
from probgen.figures.kit import Canvas, Scene, arc, polar, shifted, sketch, smooth
from probgen.figures.sketches.draft_tubes import cone_in_tailrace, mirrored
from probgen.figures.sketches.runner_triangles import ExitFlow, runner_triangles

OUTWARD = Text(
    "In plan: the guide vanes lie inside the runner.", "في المسقط الأفقي: ريش التوجيه داخل حلقة العجلة."
)
HEAD_LINE = Text(
    "Right: total head from the casing to the tailwater, not to scale.",
    "على اليمين: السمت الكلي من الغلاف إلى المسرب السفلي، دون مقياس رسم.",
)


def _shaft(c: Canvas, bottom: float, top: float) -> None:
    c.rectangle((-1.5, bottom), (1.5, top), "metal")


def _radial_section(c: Canvas) -> None:
    crown, band = [(20, 0), (0, 0)], [(20, -5), (15, -6.5), (11, -9), (9.5, -13), (9.5, -17)]
    c.area([*band, *mirrored(band)[::-1], (-20, 0), (20, 0)], "water", "none")
    for side in (1, -1):
        c.area(mirrored([(20, 0), *band[:3], (11, 0)], side), "shade", "thin")
        c.line(mirrored(band, side))
        c.line(mirrored(crown, side), "thick")
    _shaft(c, 0, 4)
    c.arrow((0, -7), (0, -16))
    c.arrow((-29, -2.5), (-21, -2.5), "~Q", "above")
    c.width((-20, 0), (20, 0), "D_1", 7)
    c.width((-11, -9), (11, -9), "D_2", -20, "below")
    c.height((20, 0), (20, -5), "b_1", 23)
    if c.shows("b_2"):
        c.dimension((9, 0), (9, -9), "~b_2", "left")
        c.line([(8, -9), (11, -9)], "thin")
    c.legend(["b_2"], (24, -15))


def _mixed_section(c: Canvas) -> None:
    crown = smooth([(20, 0), (11, -1), (5, -4), (0, -11)])
    band = smooth([(20, -6), (16.5, -8), (15, -13), (15.5, -20)])
    c.area([*band, *mirrored(band)[::-1], (-20, 0), (20, 0)], "water", "none")
    blade = [*crown[:13], *smooth([(5, -4), (10, -11), (15, -13)]), *band[12::-1]]
    for side in (1, -1):
        c.area(mirrored(blade, side), "shade", "thin")
        c.line(mirrored(band, side))
    c.area([*crown, *mirrored(crown)[::-1]], "metal")
    _shaft(c, 0, 4)
    c.line([(0, -11), (0, -25)], "axis")
    c.arrow((-29, -3), (-21, -3), "~A_1", "above")
    c.node((10, -11))
    c.width((-20, 0), (20, 0), "D_1", 7)
    c.width((0, -23), (10, -11), "r_2", -23, "below")


def _outward_plan(c: Canvas) -> None:
    centre = (0, 0)
    c.circle(centre, 17, "water")
    c.circle(centre, 11.5)
    for radius in (10.5, 6):
        c.circle(centre, radius, style="thin")
    for start in range(0, 360, 30):
        for points in (((6, 0), (8.5, -6), (10.5, -20)), ((11.5, 0), (14.5, 3), (17, 18))):
            c.line(smooth([polar(centre, radius, start + turn) for radius, turn in points]))
    for angle in (45, 135, 225, 315):
        c.arrow(polar(centre, 1, angle), polar(centre, 5.5, angle))
        c.arrow(polar(centre, 18, angle), polar(centre, 23, angle))
    c.width((-11.5, 0), (11.5, 0), "D_1", 20)
    c.width((-17, 0), (17, 0), "D_2", -20, "below")
    c.note(OUTWARD)


def _rims(c: Canvas) -> None:
    """The absolute velocity at a point of each rim, against the tangent."""
    centre = (0, 0)
    c.area([*arc(centre, 42, 50, 130), *arc(centre, 22, 130, 50)], "water", "none")
    c.node(centre)
    for number, radius, slope, speed, spoke in ((1, 42, -40, 21, 130), (2, 22, -65, 13, 50)):
        point = (0, radius)
        c.line(arc(centre, radius, 50, 130))
        c.arrow(
            centre, polar(centre, radius, spoke), f"r_{number}", "left" if spoke > 90 else "right", "thin"
        )
        c.arrow(point, shifted(point, radius * 0.55), f"~u_{number}", "above")
        c.arrow(point, polar(point, speed, slope), f"~v_{number}", "left")
        c.angle(point, 0, slope, f"~alpha_{number}", 12 / number)
    c.curved_arrow(arc(centre, 46, 122, 102), "omega")


@sketch("francis-runner")
def francis_runner(
    c: Canvas,
    scene: Scene,
    *,
    view: Literal["section", "mixed", "outward", "arcs", "none"] = "section",
    radial_blades: bool = False,
    exit_flow: ExitFlow = "none",
) -> None:
    """A radial-flow runner and its triangles.

    Labels D_1, D_2, b_1, b_2, r_1, r_2, omega, and u, v, v_r, v_w, v_f, alpha and beta at stations 1 and 2.
    `view`: a radial or `mixed`-flow section, an `outward`-flow plan, or the `arcs` of both rims.
    `radial_blades`: the inlet triangle is right-angled. `exit_flow`: which exit triangle is drawn, if any.
    """
    views = {"section": _radial_section, "mixed": _mixed_section, "outward": _outward_plan, "arcs": _rims}
    if view != "none":
        views[view](c)
    if view != "arcs" or scene.solved:
        runner_triangles(c, scene, exit_flow, radial_blades)


def _total_head_line(c: Canvas) -> None:
    stations = [(0, 46), (18, 40), (36, 13), (54, 6)]
    c.datum(-2, 58, label="")
    c.line([*stations[:2], (27, 37), (27, 16), *stations[2:], (54, 0)], "thick")
    c.dimension((-1, 0), (-1, 46), "~H", "left")
    for number, (x, level) in enumerate(stations[1:], 1):
        c.line([(x, 0), (x, level)], "dotted")
        c.label(f"${number}$", (x, 0), "below")
    c.height((0, 46), (18, 40), "h_g", 40)
    c.height((18, 40), (36, 34), "h_r", 40)
    c.height((36, 34), (36, 13), "E", 40)
    c.height((36, 13), (54, 6), "h_d", 58)
    c.label("$v_3²/2g$", (54, 2.8), "right")
    c.note(HEAD_LINE)


@sketch("francis-unit")
def francis_unit(c: Canvas, scene: Scene, *, total_head: bool = False) -> None:
    """A vertical unit with its casing and draft tube, and the inlet triangle.

    Labels h_c, v_c, z_c, z_1, z_2 and D_3. `total_head`: numbered stations and the fall of total head
    (H, h_g, h_r, E, h_d), with the triangle in solutions only.
    """
    cone_in_tailrace(c, top=14, bore=11)
    band = [(10, 21.5), (7, 20), (5.5, 17), (5.5, 14)]
    c.area([*band, *mirrored(band)[::-1], (-10, 26.5), (10, 26.5)], "water", "none")
    for side, radius in ((1, 4), (-1, 5.5)):
        c.circle((side * (12 + radius), 24), radius, "water")
        c.area(mirrored([(10, 21.5), (13, 21.5), (13, 26.5), (10, 26.5)], side), "water", "thin")
        c.area(mirrored([(10, 26.5), *band[:3], (2, 23), (4, 26.5)], side), "shade", "thin")
        c.line(mirrored(band, side))
    c.area([(-10, 26.5), (10, 26.5), (4, 25), (0, 20.5), (-4, 25)], "metal")
    _shaft(c, 26.5, 33)
    c.node((-17.5, 24))
    if "h_c" in scene:
        c.gauge((-17.5, 29.5), "h_c; v_c")
    c.height((-17.5, 24), (-20, 0), "z_c", -26, "left")
    if total_head:
        c.node((10, 24))
        c.label("$1$", (10, 27), "above")
        c.section((5.5, 15), (-7, 15), "$2$")
        c.section((10, -8), (-12, -8), "$3$")
        c.height((10, 24), (20, 0), "~z_1", 24)
        c.height((5.5, 15), (14, 0), "~z_2", 14)
        _total_head_line(c.panel())
    if scene.solved or not total_head:
        runner_triangles(c.panel(below=total_head), scene, "none")
