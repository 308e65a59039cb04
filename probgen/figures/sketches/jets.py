"""Free jets striking flat plates and curved vanes."""

import math
from typing import Literal

from probgen.content import Text
from probgen.figures.kit import (
    Canvas,
    Path,
    Point,
    Scene,
    Triangle,
    arc,
    clamp,
    draw_triangle,
    heading,
    offset,
    polar,
    shifted,
    sketch,
    turned,
)

SCHEMATIC = Text("The angles and velocities are not to scale.", "الزوايا والسرعات مرسومة دون مقياس.")
TWO_POSITIONS = Text("Left: held vertical. Right: swung.", "إلى اليسار: اللوح رأسي. إلى اليمين: اللوح مائل.")
ANY_SWING = Text("The angle is not to scale.", "الزاوية المرسومة تخطيطية.")
ANY_FORCES = Text("The forces are not to scale.", "القوى مرسومة دون مقياس.")
POSITIVE = Text("The force arrows show the positive directions.", "يبيّن سهما القوتين الاتجاهين الموجبين.")
EITHER_WHIRL = Text(
    "The outlet whirl may be with the motion or against it.",
    "قد تكون سرعة التدويم عند المخرج مع الحركة أو عكسها.",
)
ORIGIN = (0.0, 0.0)
HINGED_LENGTH = 40


def _nozzle(c: Canvas, tip: Point, angle: float = 0) -> None:
    c.duct([(-10, 6), (-6, 6), (0, 2.4)], tip, angle)


def _solid(c: Canvas, face: Path, clear: float = 0) -> None:
    """A plate or vane on the right of `face`."""
    c.area(offset(face, -clear) + offset(face, -clear - 1.3)[::-1], "metal")


def _strike(c: Canvas, tip: Point, hit: Point, plate: Path) -> None:
    """A horizontal jet that spreads along a plate, whose path runs upwards."""
    _nozzle(c, tip)
    reach = min(11, *(math.dist(hit, end) - 1 for end in plate))
    along_plate = heading(plate[0], plate[1])
    sheet = offset([polar(hit, -reach, along_plate), polar(hit, reach, along_plate)], 0.6)
    c.pipe([tip, shifted(hit, -0.6)], sheet, bore=[2.4, 1.2], style="thin")
    _solid(c, plate)


@sketch("jet-on-plate")
def jet_on_plate(c: Canvas, scene: Scene) -> None:
    """A jet on a flat plate whose normal makes theta with it (0 if absent). Labels d, v, u and theta."""
    tilt = clamp(scene.degrees("theta", 30), 0, 70) if "theta" in scene else 0
    hit = (52, 0)
    _strike(c, ORIGIN, hit, [polar(hit, -18, 90 - tilt), polar(hit, 18, 90 - tilt)])
    c.arrow((3, 3.5), (15, 3.5), "v")
    c.label("d", (9, -1.4), "below")
    behind = polar(polar(hit, 12, 90 - tilt), 1.6, -tilt)
    if "u" in scene:
        c.arrow(behind, shifted(behind, 14), "u", "tip")
    c.arrow(polar(hit, 1.4, -tilt), polar(hit, 16, -tilt), "$F$", "tip", "thick")
    if tilt:
        c.line([hit, polar(hit, 24, 180 - tilt)], "dashed")
        c.angle(hit, 180 - tilt, 180, "theta", 15)


@sketch("paddle-wheel")
def paddle_wheel(c: Canvas, scene: Scene) -> None:
    """A wheel of flat radial paddles with a jet on the lowest. Labels d, v and u."""
    centre = (48, 19)
    _strike(c, ORIGIN, (47.35, 0), [(47.35, -4), (47.35, 6)])
    for spoke in range(-45, 270, 45):
        _solid(c, [polar(centre, 13, spoke), polar(centre, 23, spoke)], -0.65)
    c.circle(centre, 13, "white")
    c.node(centre)
    c.curved_arrow(arc(centre, 8, -150, -20))
    c.arrow((3, 3.5), (15, 3.5), "v")
    c.label("d", (9, -1.4), "below")
    c.arrow((50, -2), (66, -2), "u", "tip")


def _hung_plate(c: Canvas, swing: float, depth: float, jet: str) -> Point:
    """A plate below a hinge at the origin. Returns the point that the jet strikes."""
    hit = (depth * math.tan(math.radians(swing)), -depth)
    _strike(c, (-22, -depth), hit, [polar(ORIGIN, HINGED_LENGTH, swing - 90), ORIGIN])
    c.ground([(7, 3), (-6, 3)])
    c.area([(0.6, 0), (2.4, 3), (-1.2, 3)], "white")
    c.node((0.6, 0), fill="white")
    c.label(jet, (-16, -depth - 3.2), "below")
    return hit


@sketch("hinged-plate")
def hinged_plate(c: Canvas, scene: Scene) -> None:
    """A hanging plate struck by a jet, held vertical and swung. Labels d, v, v_2, L, x_j, x_G, theta, F_h.

    F_h acts at the centre of gravity if there is an x_G, else at the bottom edge.
    With no x_j the jet is central.
    """
    held = "x_G" in scene
    side = 2 * scene.value("x_G", 0.1) if held else scene.value("L", 0.3)
    swing = clamp(scene.degrees("theta", 30), 10, 60)
    share = scene.value("x_j", side / 2) / side
    if held and share != 0.5:  # keeps the arrows of the jet's force and the holding force apart
        share = max(share, 0.65) if share > 0.5 else min(share, 0.33)
    share = clamp(share, 0.25, 0.9 * math.cos(math.radians(swing)))
    depth, middle = HINGED_LENGTH * share, HINGED_LENGTH / 2

    upright = c.panel(level=True)
    _hung_plate(upright, 0, depth, "v; d")
    upright.line([(-22, -depth), (0, -depth)], "axis")
    upright.height((-1, 0), (-7, -depth), "x_j|$L/2$", -7, "left")
    push = (1.5, -middle if held else -HINGED_LENGTH + 0.5)
    upright.arrow(shifted(push, 13), push, "~F_h", "below", "thick")
    upright.height((2, 0), shifted(push, 13), "x_G|L", 17)

    swung = c.panel(level=True)
    hit = _hung_plate(swung, swing, depth, "v_2|$v$")
    swung.line([ORIGIN, (0, -HINGED_LENGTH)], "dashed")
    swung.angle(ORIGIN, -90, swing - 90, "~theta", 8)
    centre = polar(polar(ORIGIN, middle, swing - 90), 0.65, swing)
    swung.node(centre)
    swung.arrow(centre, shifted(centre, 0, -19), "$mg$", "tip")
    swung.arrow(polar(hit, 1.4, swing), polar(hit, 12, swing), "$F_n$", "tip", "thick")
    if held:
        swung.arrow(shifted(centre, 11), shifted(centre, 1), "~F_h", "above", "thick")
    swung.legend(["theta"], (10, -4), "right")
    c.note(TWO_POSITIONS)
    if scene.get("theta") is None:
        c.note(ANY_SWING)


def force_components(c: Canvas, scene: Scene) -> None:
    """F_x to the right, F_y down and their resultant, to scale in a solution."""
    along, across = scene.value("F_x", 1), -scene.value("F_y", 0.6)
    slope = math.degrees(math.atan2(across, along))
    tip = polar(ORIGIN, 24, slope)
    c.arrow(ORIGIN, (tip[0], 0), "~F_x", "tip")
    c.arrow(ORIGIN, (0, tip[1]), "~F_y", "tip")
    if not scene.solved:
        c.note(ANY_FORCES)
    if "F" in scene:
        c.line([(tip[0], 0), tip, (0, tip[1])], "dotted")
        c.arrow(ORIGIN, tip, "~F", "tip", "thick")
        c.angle(ORIGIN, 0, slope, "~phi", 12)


def _triangles(c: Canvas, scene: Scene, *triangles: Triangle, width: float) -> None:
    """Triangles at one scale, each above the one before."""
    shapes = [triangle.velocities(scene) for triangle in triangles]
    span = max(max(0, u, whirl) - min(0, u, whirl) for u, whirl, _ in shapes)
    scale = min(width / span, 24 / max(0.01, *(flow for _, _, flow in shapes)))
    level = 0.0
    for triangle, (_, _, flow) in zip(triangles, shapes, strict=True):
        draw_triangle(c, triangle, scale, (0, level))
        level += flow * scale + 16
    if not scene.solved:
        c.note(SCHEMATIC)


@sketch("curved-vane")
def curved_vane(
    c: Canvas, scene: Scene, *, mounting: Literal["fixed", "trolley", "series"] = "fixed"
) -> None:
    """A vane that turns a jet through theta. Labels d, v, u, theta, v_r2, v_w2, F_x, F_y, F and phi.

    `mounting`: `fixed`, on a `trolley`, or one of a `series`. Moving vanes get their outlet triangle.
    """
    turn = clamp(scene.degrees("theta", 130), 20, 175)
    bend = arc((24, 11), 11, -90, turn - 90)
    lip, leaving = bend[-1], polar(bend[-1], 11, turn)
    _nozzle(c, ORIGIN)
    c.jet([ORIGIN, *bend, leaving])
    _solid(c, bend, 1.2)
    c.arrow((2, 3.2), (12, 3.2))
    c.label("v; d", (4, -3.4), "below")
    outlet = "~v_2|$v_2$" if mounting == "fixed" else "~v_r2|$v_{r2}$"
    c.arrow(polar(leaving, 1, turn), polar(leaving, 9, turn), outlet, "tip")
    c.line([lip, shifted(lip, 12)], "dashed")
    c.angle(lip, 0, turn, "theta", 7)
    if mounting == "fixed":
        c.ground([(20, -2.6), (28, -2.6)])
        force_components(c.panel(), scene)
        return
    if mounting == "trolley":
        c.rectangle((19, -2.5), (35, -4.5), "metal")
        for x in (22, 32):
            c.circle((x, -6), 1.5, "white")
        c.ground([(17, -7.5), (39, -7.5)])
        c.arrow((36, -3.5), (46, -3.5), "u", "tip")
    else:
        for pitch in (14, 28):
            _solid(c, turned(bend, 0, (pitch, 0)), 1.2)
        c.rectangle((20, -2.5), (58, -4), "metal")
        c.arrow((32, -7), (46, -7), "u", "below")
    whirl = 1 + 1.5 * math.cos(math.radians(turn))
    schematic = (1, whirl, 1.5 * math.sin(math.radians(turn)))
    triangle = Triangle("2", schematic, v_w="", v_f="", alpha="", beta="theta", beta_from="forward")
    _triangles(c.panel(), scene, triangle, width=32)
    if scene.solved:
        force_components(c.panel(), scene)
    else:
        c.note(EITHER_WHIRL)


@sketch("oblique-vanes")
def oblique_vanes(c: Canvas, scene: Scene, *, series: bool = False) -> None:
    """A jet at gamma to a moving vane of angles alpha and beta, with inlet and outlet triangles.

    Labels v, d, u, F_x, F_y, the angles, and v_r, v_w and v_f at 1 and 2.
    With no v_w2 the outlet has no whirl. `series` draws a row of vanes.
    """
    jet = clamp(scene.degrees("gamma", 25), 10, 60)
    inlet, outlet = scene.degrees("alpha", jet + 25), 180 - scene.degrees("beta", 38)
    vane = arc(polar(ORIGIN, 16, inlet + 90), 16, inlet - 90, outlet - 90)
    lip, tip = vane[-1], polar(ORIGIN, -24, jet)
    _nozzle(c, tip, jet)
    c.jet([tip, ORIGIN])
    c.flow([tip, ORIGIN], 0.25)
    for pitch in (0, 13, 26) if series else (0,):
        _solid(c, turned(vane, 0, (pitch, 0)))
    last = (26 if series else 0, 0)
    c.line([(-24, 0), shifted(last, 14)], "dashed")
    c.angle(ORIGIN, 180, 180 + jet, "~gamma", 14)
    c.line([last, polar(last, 13, inlet)], "thin")
    c.angle(last, 0, inlet, "~alpha", 8)
    c.line([lip, shifted(lip, -15)], "dashed")
    c.arrow(lip, polar(lip, 16, outlet), "~v_r2", "tip")
    c.angle(lip, outlet, 180, "~beta", 10)
    c.arrow(shifted(lip, 6, 5), shifted(lip, 20, 5), "u")
    c.legend(["v", "d", "gamma", "alpha", "beta"], (4, -11), per_row=2)
    corner = shifted(last, 22, 5)
    c.arrow(corner, shifted(corner, 9), "~F_x", "tip", "thick")
    c.arrow(corner, shifted(corner, 0, 9), "~F_y", "tip", "thick")
    if "F_y" in scene:
        c.note(POSITIVE)
    whirls = "v_w2" in scene
    entering = Triangle("1", (0.55, 1, 0.48), v="v", alpha="gamma", beta="alpha", beta_from="forward")
    leaving = Triangle(
        "2", (0.55, -0.15 * whirls, 0.35), (None, None if whirls else 0, None), alpha="", beta="beta"
    )
    _triangles(c.panel(), scene, entering, leaving, width=48)
    if whirls and not scene.solved:
        c.note(EITHER_WHIRL)
