"""Single pipelines: grade lines, junctions and fittings."""

import math

from probgen.content import Text
from probgen.figures.kit import (
    Canvas,
    Scene,
    between,
    clamp,
    heading,
    height_at,
    polar,
    rounded,
    shifted,
    sketch,
    turned,
)

ANY_ANGLE = Text("Schematic plan: the angles are not to scale.", "مسقط أفقي تخطيطي لا يمثّل الزوايا الحقيقية.")
SHADED = Text("Shaded: pressure below atmospheric.", "المنطقة المظللة: الضغط دون الضغط الجوي.")


@sketch("junction")
def junction(c: Canvas, scene: Scene) -> None:
    """One pipe into a junction, two out, and a demand. Labels D_1 to D_3, v_1 to v_3, Q_1 to Q_3 and q."""
    node, upper, lower = (0, 0), polar((0, 0), 38, 28), polar((0, 0), 38, -28)
    c.circle(node, 5, "water")
    diameters = [scene.value(f"D_{number}", usual) for number, usual in ((1, 0.3), (2, 0.18), (3, 0.24))]
    bores = [clamp(4.6 * diameter / max(diameters), 1.8, 4.6) for diameter in diameters]
    rims = [math.sqrt(5**2 - (bore / 2) ** 2) for bore in bores]
    c.pipe(
        [(-42, 0), (-rims[0], 0)],
        [polar(node, rims[1], 28), upper],
        [polar(node, rims[2], -28), lower],
        bore=bores,
    )
    c.node(node)
    c.arrow((-54, 0), (-44, 0), "Q_1", "tail")
    c.label_along("D_1; v_1", [(-42, 0), node], clear=2.5, at=0.45)
    for end, number, side in ((upper, 2, 90), (lower, 3, -90)):
        c.arrow(between(node, end, 1.05), between(node, end, 1.3), f"Q_{number}", "tip")
        c.label_along(f"D_{number}; v_{number}", [node, end], side, at=0.66, clear=2)
    if "q" in scene:
        c.arrow(node, (-7, -14), "q", "tip")


@sketch("energy-line")
def energy_line(c: Canvas, scene: Scene) -> None:
    """A sloping, narrowing main with its heads stacked at two sections.

    Labels Q, dE, and z, D, p, v, E and H with the subscripts 1 and 2.
    """
    rise = clamp(scene.value("z_2", 1) - scene.value("z_1", 0), -1, 1) * 4
    one, two = (0, 15 - rise), (78, 15 + rise)
    slope, span = heading(one, two), 78 / polar((0, 0), 1, heading(one, two))[0]
    c.duct([(-9, 6), (0.45 * span, 6), (0.55 * span, 3.6), (span + 9, 3.6)], one, slope)
    c.line([polar(one, -9, slope), polar(two, 9, slope)], "axis")
    c.arrow(polar(one, -20, slope), polar(one, -11, slope), "Q", "tail")
    c.datum(-12, 90)
    c.grade_line([(0, 54), (35, 52), (43, 51), (78, 46)], "energy")
    c.grade_line([(0, 48), (35, 46), (43, 42), (78, 37)])
    for number, axis, piezometric, total, side in ((1, one, 48, 54, 180), (2, two, 37, 46, 0)):
        x = axis[0]
        c.node(axis)
        c.label(f"${number}$", (x, 0), "below")
        c.dimension((x, 0), axis, f"z_{number}", side)
        c.dimension(axis, (x, piezometric), f"$p_{number}/ρg$", side)
        c.dimension((x, piezometric), (x, total), f"$v_{number}²/2g$", side)
    c.label("E_1", (0, 54), 135)
    c.label("H_1", (0, 47), -45)
    c.label("E_2", (77.5, 46), -135)
    c.label("H_2", (77.5, 37), -135)
    c.height((0, 54), (78, 46), "dE", 78)
    c.label_along("p_1; D_1; v_1", [one, two], at=0.2, clear=3)
    c.label_along("p_2; D_2; v_2", [one, two], "below" if rise > 0 else "above", at=0.8, clear=2)


@sketch("siphon")
def siphon(c: Canvas, scene: Scene) -> None:
    """A pipe from reservoir A over a summit S to reservoir B, shaded where it lies above the grade line.

    Labels z_A, z_B, z_S, L_1, L_2, D, lam, Q and h_S.
    """
    top = 45 if scene.value("z_S", 1) > scene.value("z_A", 0) else 40
    axis = rounded([(20, 25), (36, 25), (62, top), (102, 4), (116, 4)], 14)
    summit = max(axis, key=lambda point: point[1])
    hydraulic = [(20, 35), (116, 13)]
    above = [x for x in range(20, 116) if height_at(axis, x) > height_at(hydraulic, x)]
    first, last = ((x, height_at(hydraulic, x)) for x in (above[0], above[-1]))
    c.area([first, *(point for point in axis if first < point < last), last], "shade", "none")
    c.reservoir(0, 20, 20, 38.5, "z_A")
    c.reservoir(116, 136, -1, 13, "z_B")
    c.ground([(0, 20), (20, 20)])
    c.ground([(116, -1), (136, -1)])
    c.pipe(axis, bore=2.2)
    c.grade_line([(20, 37.5), (116, 15.5)], "energy")
    c.grade_line(hydraulic)
    c.note(SHADED)
    c.label("$A$", (10, 27), "centre")
    c.label("$B$", (126, 5), "centre")
    c.node(summit)
    c.label("$S$", shifted(summit, 0, 1.2))
    c.line([shifted(summit, 5), shifted(summit, 18)], "thin")
    c.level(shifted(summit, 15), "z_S", "right", half_width=0)
    foot = (summit[0], height_at(hydraulic, summit[0]))
    c.arrow(summit, foot, style="thin")
    c.label("h_S", shifted(foot, 0, -1.8), "below")
    c.arrow((23, 28), (32, 28))
    c.label("L_1", (33, 23.5), "below")
    c.label("L_2; D, lam; Q", (92, 12), -135)


@sketch("piezometers")
def piezometers(c: Canvas, scene: Scene) -> None:
    """A straight pipe with a piezometer at each end. Labels L, D, Q, and the drop as h_f, h or h_DW."""
    c.pipe([(-9, 0), (79, 0)], bore=6)
    c.piezometer((0, 3), 28)
    c.piezometer((70, 3), 17)
    c.grade_line([(0.9, 28), (69.1, 17)])
    c.height((0.9, 28), (70.9, 17), "h_f|h|h_DW|$h_f$", 77)
    c.arrow((-21, 0), (-11, 0), "Q", "tail")
    c.label_along("D", [(0, 3), (70, 3)])
    c.width((0, -3), (70, -3), "L", -7, "below")


@sketch("grade-line")
def grade_line(c: Canvas, scene: Scene) -> None:
    """A pipe under a straight hydraulic grade line of slope S. Labels S, D, k, L, Q and v."""
    line = ((0, 26), (80, 12))
    c.pipe([(0, 0), (80, 0)], bore=5)
    c.grade_line(line)
    start, end = between(*line, 0.35), between(*line, 0.7)
    corner = (end[0], start[1])
    c.line([start, corner, end], "thin")
    c.label_along("$1$", [start, corner])
    c.label_along("S|$S$", [corner, end], "right", at=0.3)
    c.arrow((-12, 0), (-2, 0), "Q; v", "tail")
    c.label_along("L, D, k", [(0, -2.5), (80, -2.5)], "below")


@sketch("fittings")
def fittings(c: Canvas, scene: Scene) -> None:
    """Plan of a run with n_b bends, n_e mitre elbows, a valve and a sudden enlargement.

    Labels Q, D_1, D_2, n_b, xi_b, n_e, xi_e, xi_v and xi_x. Up to eight of each fitting are drawn.
    """
    bends, elbows = (int(clamp(scene.value(name, 2), 0, 8)) for name in ("n_b", "n_e"))
    turns = [(14.0, 0.0)]
    for index in range(bends + elbows):
        x, y = turns[-1]
        turns.append((x + 13, y) if index % 2 else (x, 15 - y))
    last = heading(*turns[-2:]) if len(turns) > 1 else 0
    if last:
        turns[-1] = polar(turns[-2], 3, last)
    axis = [(0.0, 0.0), *turns]
    axis = [*rounded(axis[: bends + 2], 4.5), *axis[bends + 2 :]]
    c.pipe([(-20, 0), *axis, polar(axis[-1], 1, last)])
    c.duct([(0, 3), (7, 3), (7, 7), (19, 7)], axis[-1], last)
    c.arrow((-32, 0), (-22, 0), "Q", "tail")
    c.note(ANY_ANGLE)
    c.valve((-8, 0), "xi_v")
    c.label("D_1", (-8, -2.5), "below")
    for first, count, label in ((0, bends, "n_b; xi_b"), (bends, elbows, "n_e; xi_e")):
        if count:
            x, y = turns[first]
            c.label(label, (x, y + (1.5 if y else -1.5)), "above" if y else "below")
    step, wide = turned([(7, 3.5), (15, -3.5)], last, axis[-1])
    c.label("xi_x", step, last + 90)
    c.label("D_2", wide, last - 90)
