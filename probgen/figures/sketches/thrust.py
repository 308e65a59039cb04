"""Forces of water on reducers and bends, and craft driven by a jet."""

import math
from typing import Literal

from probgen.content import Text
from probgen.figures.kit import Canvas, Scene, arc, clamp, offset, polar, shifted, sketch, smooth
from probgen.figures.sketches.jets import force_components

PLAN = Text("Plan view.", "مسقط أفقي.")
RELATIVE = Text("The jet's speed is relative to its nozzle.", "سرعة النفث مقيسة بالنسبة إلى فوهته.")


@sketch("reducer-forces")
def reducer_forces(c: Canvas, scene: Scene) -> None:
    """A taper as a control volume. Labels d, p and v at sections 1 and 2, and F."""
    narrow = 20 * clamp(scene.value("d_2", 1) / scene.value("d_1", 2), 0.35, 0.9)
    c.duct([(-4, 20), (12, 20), (44, narrow), (60, narrow)])
    for number, x, bore, inwards in ((1, 0, 20, 1), (2, 56, narrow, -1)):
        c.section((x, -bore / 2 - 2), (x, 13), f"${number}$")
        c.arrow((x - 18 * inwards, 0), (x, 0), f"$p_{number}A_{number}$", "tail", "thick")
        c.label(f"d_{number}; p_{number}; v_{number}", (x, -13), "below")
    c.arrow((4, 0), (12, 0), "~v_1", "tip")
    c.arrow((38, 0), (52, 0), "~v_2", "tail")
    c.arrow((20, 13), (36, 13), "F", style="thick")


@sketch("bend-forces")
def bend_forces(c: Canvas, scene: Scene) -> None:
    """Plan of a bend turning through theta. Labels Q, d and p at sections 1 and 2, F_x, F_y, F and phi."""
    turn = clamp(scene.degrees("theta", 60), 15, 150)
    wide, narrow = 6, 6 * clamp(scene.value("d_2", 1) / scene.value("d_1", 2), 0.35, 1)
    curve = arc((0, 20), 20, -90, turn - 90)
    inlet, outlet = (-14, 0), polar(curve[-1], 10, turn)
    axis = [inlet, *curve, outlet]
    radii = [wide, *(wide + (narrow - wide) * n / (len(curve) - 1) for n in range(len(curve))), narrow]
    inner, outer = ([offset(axis, sign * radius)[n] for n, radius in enumerate(radii)] for sign in (1, -1))
    c.area(inner + outer[::-1], "water", "none")
    c.line(inner)
    c.line(outer)
    c.section(shifted(inlet, 0, -wide - 2), shifted(inlet, 0, wide + 2), "$1$")
    c.section(polar(outlet, narrow + 2, turn - 90), polar(outlet, narrow + 2, turn + 90), "$2$")
    c.arrow(shifted(inlet, -14), inlet, "$p_1A_1$", "tail", "thick")
    c.arrow(polar(outlet, 12, turn), outlet, "$p_2A_2$", "tail", "thick")
    c.arrow((-11, 0), (-1, 0))
    c.label("d_1, p_1; Q", (-14, -wide - 3), "below")
    corner = (20 * math.tan(math.radians(turn / 2)), 0) if turn <= 100 else curve[-1]
    c.line([outlet, corner, shifted(corner, 18)], "axis")
    c.angle(corner, 0, turn, "theta", 11 if turn <= 100 else 6.5)
    c.label("d_2; p_2", polar(outlet, narrow + 8, turn + 75), turn + 75)
    c.note(PLAN)
    force_components(c.panel(), scene)


@sketch("jet-tank")
def jet_tank(c: Canvas, scene: Scene) -> None:
    """A tank on wheels with a jet at its rear. Labels Q, v and u."""
    c.reservoir(0, 36, 5, 25)
    c.jet([(-28, 9), (-5, 9)])
    c.duct([(-5, 2.4), (0, 4.5)], (0, 9))
    for x in (8, 28):
        c.circle((x, 2.5), 2.5, "white")
        c.node((x, 2.5))
    c.ground([(-30, 0), (54, 0)])
    c.arrow((-10, 13), (-24, 13), "Q; v")
    c.arrow((38, 21), (51, 21), "u", "tip")
    c.arrow((36, 9), (51, 9), "$F$", "tip", "thick")
    c.note(RELATIVE)


@sketch("jet-boat")
def jet_boat(c: Canvas, scene: Scene, *, intake: Literal["bow", "side"] = "bow") -> None:
    """Plan of a hull with a pump and a stern jet. Labels u, v, R, a or a_out, a_in, and P_w.

    `intake`: at the `bow`, or at each `side`.
    """
    stem = 2.5 if intake == "bow" else 0
    gunwale = smooth([(0, 9), (20, 11), (40, 11), (58, 8.5), (72, stem)])
    c.area(gunwale + [(x, -y) for x, y in reversed(gunwale)], "shade")
    c.jet([(-30, 0), (0, 0)], 3)
    if intake == "bow":
        c.duct([(0, 3), (26, 3), (34, 5), (72, 5)])
        c.arrow((85, 0), (74, 0), "a_in", "tail")
    else:
        c.pipe([(30, -11), (30, 11)], [(0, 0), (30, 0)], bore=[4, 3])
        for side in (1, -1):
            c.arrow((30, 19 * side), (30, 12 * side))
    c.pump((30, 0), "", 180)
    c.arrow((-9, 4), (-23, 4), "v")
    c.label("a_out|a", (-16, -2), "below")
    c.arrow((50, 15), (66, 15), "u", "tip")
    if "R" in scene:
        c.arrow((70, -14), (54, -14), "R", "tail", "thick")
    c.label("P_w", (30, -12), "below")
    c.note(PLAN)
    c.note(RELATIVE)
