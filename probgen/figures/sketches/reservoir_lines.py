"""Pipelines fed by a reservoir: two bores in series, a ridge, and a machine at the far end."""

from probgen.content import Text
from probgen.figures.kit import Canvas, Scene, between, clamp, shifted, sketch

START, END, TANK = 18.0, 108.0, 18.0
FRICTION_ONLY = Text("Only friction is shown.", "يمثّل الرسم فاقد الاحتكاك وحده.")


def _tank(c: Canvas, left: float, floor: float, level: float) -> None:
    c.reservoir(left, left + TANK, floor, level)
    c.ground([(left, floor), (left + TANK, floor)])


@sketch("reservoirs-in-series")
def reservoirs_in_series(c: Canvas, scene: Scene) -> None:
    """Two reservoirs joined by a wide pipe and then a narrow one, under the energy line for friction alone.

    Labels H, Q, and L, d, f and h_f with the subscripts 1 and 2.
    """
    upper, lower = 36.0, 14.0
    share = clamp(scene.value("h_f1", 0.25) / scene.value("H", 1), 0.12, 0.65) if scene.solved else 0.25
    joint = START + max(0.5, share + 0.1) * (END - START)  # the narrow pipe keeps the steeper line
    knee = (joint, upper - share * (upper - lower))
    _tank(c, 0, -5, upper)
    _tank(c, END, -5, lower)
    c.duct([(START, 6), (joint, 6), (joint, 3), (END, 3)])
    c.grade_line([(START, upper), knee, (END, lower)], "energy")
    c.note(FRICTION_ONLY)
    c.height((START, upper), (END + TANK, lower), "H", END + TANK + 4)
    c.dimension(knee, (joint, upper), "h_f1", "right")
    c.height(knee, (END, lower), "h_f2", joint, "left")
    c.arrow((START + 8, 5.5), (START + 20, 5.5), "Q", "tip")
    c.label_along("L_1; d_1; f_1", [(START, -3), (joint, -3)], "below")
    c.label_along("L_2; d_2; f_2", [(joint, -1.5), (END, -1.5)], "below")


@sketch("main-over-ridge")
def main_over_ridge(c: Canvas, scene: Scene) -> None:
    """A main from reservoir A over a summit B, where it narrows, to reservoir C, with its grade line.

    Labels H, z_B (the summit above A's surface), h_vac, L_1, d_1, d_2 and Q.
    """
    upper, lower, height = 36.0, 2.0, scene.value("z_B", 1)
    summit = (66.0, upper + 5 * ((height > 0) - (height < 0)))
    inlet, outlet, foot = (START + 6, 10.0), (END - 6, -6.0), (summit[0], 22.0)
    _tank(c, 0, 5, upper)
    _tank(c, END, -11, lower)
    first, second = [(START, inlet[1]), inlet, summit], [summit, outlet, (END, outlet[1])]
    c.pipe(first, second, bore=[3, 1.8])
    c.grade_line([(START, upper), foot, (END, lower)])
    c.label("$A$", (TANK / 2, 22), "centre")
    c.label("$C$", (END + TANK / 2, -5), "centre")
    c.node(summit)
    c.label("$B$", shifted(summit, 0, 1.2), 135)
    c.height((START, upper), (END + TANK, lower), "H", END + TANK + 4)
    if height:
        c.height(summit, (summit[0] + 22, upper), "z_B", summit[0] + 22)
    else:
        c.label("z_B", shifted(summit, 18))
    c.arrow(summit, foot, style="thin")
    c.label("h_vac", shifted(foot, -3, -1), "below")
    c.label("L_1; d_1", shifted(inlet, 9, -2), "below")
    c.label("d_2; Q", shifted(between(summit, outlet, 0.85), -2, -1), -135)


@sketch("power-pipeline")
def power_pipeline(c: Canvas, scene: Scene) -> None:
    """A pipe from a high reservoir to a machine, with the supply head split into friction and the rest.

    Labels H, h_f, L, d, f, Q and P.
    """
    surface, machine = 40.0, (88.0, 0.0)
    slope = ((START + 6, 28.0), (machine[0] - 14, 0.0))
    left_over = (machine[0], 30.0)
    _tank(c, 0, 24, surface)
    c.pipe([(START, 28), *slope, machine])
    c.turbine(machine, "P")
    c.grade_line([(START, surface), left_over], "energy")
    c.height((START, surface), left_over, "h_f", machine[0] + 7)
    c.height(left_over, shifted(machine, 4), "$H − h_f$", machine[0] + 7)
    c.height((machine[0] + 7, surface), shifted(machine, 7), "H", machine[0] + 34)
    c.label_along("L; d; f", slope, "below", clear=2)
    c.arrow(shifted(between(*slope, 0.45), 2, 3.5), shifted(between(*slope, 0.65), 2, 3.5), "Q")
