"""Axial-flow pumps: the annulus, the blade row and their velocity triangles."""

from probgen.content import Text
from probgen.figures.kit import (
    Canvas,
    Scene,
    Triangle,
    arc,
    draw_triangle,
    polar,
    sketch,
    smooth,
    velocity_triangles,
)
from probgen.figures.sketches.impellers import STATIONS, note_scale

AXIS = (0, 0)
HUB, TIP = 7.0, 15.0


def _annulus(c: Canvas) -> None:
    c.circle(AXIS, TIP + 0.8, "water")
    for middle in range(45, 360, 90):
        c.area(
            [*arc(AXIS, TIP, middle - 24, middle + 24), *arc(AXIS, HUB, middle + 28, middle - 28)], "shade"
        )
    c.circle(AXIS, HUB, "metal")
    c.curved_arrow(arc(AXIS, TIP + 3, 115, 65), "~N")
    c.width((-HUB, 0), (HUB, 0), "D_h", -TIP - 4, "below")
    c.width((-TIP, 0), (TIP, 0), "D_t", -TIP - 11, "below")


def _entry_and_exit(place: str, blade: float, whirl: float) -> tuple[Triangle, Triangle]:
    """Both triangles at one radius, whose symbols end in `place`."""
    u = f"u_{place}" if place else "u"
    return (
        Triangle(f"1{place}", (blade, 0, 0.42), actual=(None, 0, None), u=u, v="$v_1$", v_r="$v_{r1}$"),
        Triangle(f"2{place}", (blade, whirl, 0.42), u=u, v="$v_2$", v_r="$v_{r2}$", v_f=""),
    )


@sketch("axial-pump-twist")
def axial_pump_twist(c: Canvas, scene: Scene) -> None:
    """An axial rotor, with inlet and outlet triangles at its hub and at its tip.

    Labels D_h, D_t, N, v_f, u_h, u_t, and beta and v_w with the subscripts 1h, 2h, 1t and 2t.
    """
    _annulus(c.panel())
    hub, tip = _entry_and_exit("h", 0.8, 0.42), _entry_and_exit("t", 1.3, 0.28)
    _side_by_side(c.panel(), scene, [tip, hub])
    c.note(Text("h: hub; t: blade tip.", "الدليل h للصرة، والدليل t لطرف الريشة."))
    c.note(STATIONS)
    note_scale(c, scene)


@sketch("axial-pump-cascade")
def axial_pump_cascade(c: Canvas, scene: Scene) -> None:
    """An axial rotor's blades, unrolled at the mean diameter, and both triangles on a common base.

    Labels u, v_f, v_w2, beta_1 and beta_2.
    """
    row = c.panel()
    for x in (20, 34, 48):
        row.area(smooth([(x, 0), (x - 10, 4.2), (x - 20, 14), (x - 9.3, 6), (x, 0)]), "metal")
    for level in (0, 14):
        row.line([(-12, level), (50, level)], "axis")
    row.angle((20, 0), 180, 161, "~beta_1", 11)
    row.line([(0, 14), polar((0, 14), 11, 130)], "thin")
    row.angle((0, 14), 180, 130, "~beta_2", 7)
    row.arrow((24, 19), (40, 19), "~u")
    row.arrow((34, -11), (34, -2), "~v_f", "right")
    velocity_triangles(
        c, *_entry_and_exit("", 1.1, 0.6), common_base=True, size=(82 if scene.solved else 62, 32)
    )
    c.note(Text("The blades are unrolled at the mean diameter.", "الريش مفرودة عند القطر المتوسط."))
    c.note(STATIONS)
    note_scale(c, scene)


def _side_by_side(c: Canvas, scene: Scene, pairs: list[tuple[Triangle, Triangle]]) -> None:
    """A row for each pair, all to one scale: on a common base the tip's two angles would run together."""
    width = 54 if scene.solved else 46
    scale = width / max(entry.velocities(scene)[0] for entry, _ in pairs)
    level = 0.0
    for entry, leaving in pairs:
        level -= scale * entry.velocities(scene)[2]
        draw_triangle(c, entry, scale, (0, level))
        draw_triangle(c, leaving, scale, (width + 8, level))
        level -= 17
    c.legend(
        ["u_t", "beta_1t", "beta_2t", "v_w2t", "u_h", "beta_1h", "beta_2h", "v_w2h", "v_f"],
        (width + 4, level + 3),
        per_row=4,
    )
