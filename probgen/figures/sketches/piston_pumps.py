"""Reciprocating pumps: the machine with its pipes, its indicator diagram and its pulsating flow."""

import math
from typing import Literal

from probgen.content import Text
from probgen.figures.kit import Canvas, Path, Point, Scene, arc, polar, rounded, shifted, sketch

DIAGRAM = Text(
    "Head on the piston against its travel, not to scale.",
    "سمت الضغط على المكبس بدلالة إزاحته، دون مقياس رسم.",
)
FRICTION = Text("Shaded: friction.", "المساحة المظللة: الاحتكاك.")
NO_ACCELERATION = Text("Acceleration heads are not drawn.", "لم يُرسم سمت التسارع.")
ONE_OF_SEVERAL = Text("One cylinder is shown.", "يبيّن الشكل أسطوانة واحدة.")
BEFORE_AND_AFTER = Text(
    "Friction head against piston travel, without the vessel (left) and with it (right); not to scale.",
    "سمت الاحتكاك بدلالة إزاحة المكبس، دون الوعاء (يساراً) وبوجوده (يميناً)، دون مقياس رسم.",
)
CYLINDERS = Text(
    "Thin lines: the pipe velocity due to each cylinder, against crank angle.",
    "الخطوط الرفيعة: السرعة التي تسببها كل أسطوانة في الماسورة بدلالة زاوية المرفق.",
)
THEIR_SUM = Text("Thick line: their sum.", "الخط الغليظ: مجموعها.")
STROKE = 64
VESSEL_X = -14


def _air_vessel(c: Canvas, pipe_level: float) -> None:
    floor = pipe_level + 3.5
    dome = arc((VESSEL_X, floor + 5), 3.5, 180, 0)
    c.rectangle((VESSEL_X - 3.5, floor), (VESSEL_X + 3.5, floor + 3.5), "water", "thin")
    c.area([(VESSEL_X - 3.5, floor), *dome, (VESSEL_X + 3.5, floor)])
    c.pipe([(VESSEL_X, pipe_level + 1.5), (VESSEL_X, floor)], bore=2)


def _cylinder(c: Canvas, ports: list[float], double_acting: bool) -> None:
    c.rectangle((0, -5), (36 if double_acting else 18, 5), "water", "none")
    c.line([(36, 5), (0, 5), (0, -5), (36, -5), *([(36, 5)] if double_acting else [])])
    for level in (15, -15):
        c.pipe(*([(x, level / 3), (x, level * 0.6)] for x in ports))
        for x in ports:
            c.circle((x, level * 0.55 + 0.6), 0.9, "black")
            c.line([(x - 1.5, level * 0.55 - 0.6), (x + 1.5, level * 0.55 - 0.6)])
    c.rectangle((17, -5), (20, 5), "metal")
    shaft, pin = (58, 0), polar((58, 0), 8, 75)
    c.circle(shaft, 8, style="dashed")
    c.line([(20, 0), (41, 0), pin, shaft], "thick")
    for joint in ((41, 0), pin, shaft):
        c.node(joint, fill="white")
    c.curved_arrow(arc(shaft, 11, 120, 55), "N")
    c.width((10, 5), (26, 5), "L", 7)
    c.dimension((13, -5), (13, 5), "~D", "left")
    c.legend(["D"], (18, -6))


@sketch("piston-pump")
def piston_pump(c: Canvas, scene: Scene, *, double_acting: bool = False, diagram: bool = False) -> None:
    """A piston pump over its sump. Labels D, L, N, H_s, H_d, l_s, l_d and d, d_s or d_d.

    Air vessels stand at l_vs and l_vd, if the template has them. It is `double_acting` also where n_act is 2.
    `diagram` adds the suction line of the indicator diagram, touching H_sep.
    """
    double_acting = double_acting or scene.value("n_act", 1) == 2
    ports: list[float] = [3, 33] if double_acting else [3]
    riser = -27 if "l_vs" in scene or "l_vd" in scene else -12
    lifts = "H_d" in scene
    c.reservoir(riser - 14, riser + 4, -29, -22)
    c.line([(riser - 16, 0), (0, 0)], "axis")
    for level, onward in ((-15, [(riser, -26)]), (15, [(riser, 30), (riser - 8, 30)] if lifts else [])):
        main = rounded([(ports[-1], level * 0.6), (ports[-1], level), (riser, level), *onward], 2.5)
        c.pipe(main, *([(x, level * 0.6), (x, level)] for x in ports[:-1]))
    _cylinder(c, ports, double_acting)
    outlet = (riser - 9, 30) if lifts else (riser - 1, 15)
    c.arrow(outlet, shifted(outlet, -5))
    c.height((riser - 14, -22), (riser - 16, 0), "H_s", riser - 17, "left")
    c.height((riser - 16, 0), (riser - 15, 30), "H_d", riser - 17, "left")
    if "l_vs" in scene:
        _air_vessel(c, -15)
        c.width((VESSEL_X, -16.5), (3, -16.5), "l_vs", -19.5, "below")
    if "l_vd" in scene:
        _air_vessel(c, 15)
        c.width((VESSEL_X, 27), (3, 16.5), "l_vd", 30)
    c.label("l_s, d_s|d", (7, -17) if double_acting else (5, -14), -45)
    c.label("l_d, d_d|d", (7, 17) if double_acting else (5, 14), 45)
    if scene.value("n_cyl", 1) > 1:
        c.note(ONE_OF_SEVERAL)
    if diagram:
        indicator_diagram(c.panel(below=True), scene, strokes="suction")


def _head_line(start: Point, end: Point, bulge: float) -> list[Point]:
    """The straight acceleration line between the dead centres, with the friction parabola added."""
    return [
        (start[0] + (end[0] - start[0]) * t, start[1] + (end[1] - start[1]) * t + 4 * bulge * t * (1 - t))
        for t in (step / 24 for step in range(25))
    ]


def _axes(c: Canvas, top: float, width: float = STROKE) -> None:
    c.arrow((0, 0), (0, top), "$H$", "tip")
    c.arrow((0, 0), (width + 7, 0), "$x$", "tip")


def _stroke(c: Canvas, line: Path, static: float) -> None:
    c.area(line, "shade", "thin")
    c.line([(0, static), (STROKE, static)], "dashed")
    c.line(line, "thick")
    c.flow(line, 0.22)


def _one_stroke(c: Canvas, scene: Scene, suction: bool) -> None:
    static, rise = (16, 10) if suction else (18, 10)
    left, right = (0, static - rise), (STROKE, static + rise)
    line = _head_line(left, right, -5) if suction else _head_line(right, left, 5)
    _axes(c, 33)
    _stroke(c, line, static)
    c.line([(STROKE, 0), right], "thin")
    c.height((STROKE, static), right, "H_a", STROKE + 3)
    c.dimension((STROKE / 2, static), line[12], "~H_f")
    if suction:
        air = static + (13 if scene.value("H_a", math.inf) < scene.value("H_s", 0) else 7)
        # Whether the stroke ends above the atmosphere is part of the answer, so the line may stop short.
        c.line([(0, air), (STROKE if scene.solved else 12, air)], "axis")
        c.label("H_at", (0, air), "left")
        c.dimension((6, static), (6, air), "H_s")
    else:
        c.height((STROKE, 0), (STROKE, static), "H_d", STROKE + 3)
    if "H_sep" in scene:
        c.line([left, (STROKE, left[1])], "dotted")
        c.label("H_sep", left, "left")
    sides = (180, -45, 45) if suction else (45, 135, 180)
    for name, point, side in zip(("H_start", "H_mid", "H_end"), line[::12], sides, strict=True):
        if name in scene:
            c.node(point, name, side)


def _whole_cycle(c: Canvas, scene: Scene) -> None:
    low, air, high = 9, 17, 35
    steady = [(STROKE, high), (STROKE, high + 3), (0, high + 3), (0, high)]
    delivery = steady if scene.value("vessel", 0) else _head_line((STROKE, high), (0, high), 7)
    _axes(c, 45)
    _stroke(c, _head_line((0, low), (STROKE, low), -4), low)
    _stroke(c, delivery, high)
    for x in (0, STROKE):
        c.line([(x, low), (x, high)], "thick")
    c.line([(0, air), (STROKE, air)], "axis")
    c.label("$H_{at}$", (0, air), "left")
    c.height((STROKE, low), (STROKE, air), "H_s", STROKE + 4)
    c.height((STROKE, air), (STROKE, high), "H_d", STROKE + 4)


@sketch("indicator-diagram")
def indicator_diagram(
    c: Canvas, scene: Scene, *, strokes: Literal["suction", "delivery", "both"] = "both"
) -> None:
    """Head on a piston against its travel. Labels H_at, H_s, H_d, H_sep, H_a, H_f, H_start, H_mid and H_end.

    `strokes`: `suction` or `delivery` with acceleration and friction, or `both` with friction alone,
    which is constant on delivery where `vessel` is 1.
    """
    if strokes == "both":
        _whole_cycle(c, scene)
    else:
        _one_stroke(c, scene, strokes == "suction")
    c.note(DIAGRAM)
    c.note(FRICTION)
    if strokes == "both":
        c.note(NO_ACCELERATION)


@sketch("friction-work")
def friction_work(c: Canvas, scene: Scene) -> None:
    """A stroke's friction parabola, and the rectangle that an air vessel leaves. Labels H_f, h_f1, L."""
    width, peak, steady = 40, 24, 7
    rectangle: Path = [(0, 0), (0, steady), (width, steady), (width, 0)]
    shapes = (_head_line((0, 0), (width, 0), peak), rectangle)
    for shape, height, label in zip(shapes, (peak, steady), ("H_f", "h_f1|$h_f$"), strict=True):
        panel = c.panel(level=True)
        panel.area(shape, "shade")
        _axes(panel, 29, width)
        panel.dimension((width / 2, 0), (width / 2, height), f"~{label}")
        panel.legend([label], (width / 2, height + 1), "above")
        panel.width((0, 0), (width, 0), "L", -4, "below")
    c.note(BEFORE_AND_AFTER)


@sketch("three-throw-flow")
def three_throw_flow(c: Canvas, scene: Scene) -> None:
    """The half sine waves of three cylinders over one turn. A solution adds their sum, v_max and v_min."""
    per_degree, peak = 0.27, 26
    angles = range(0, 361, 5)
    waves = [
        [peak * max(0, math.sin(math.radians(angle - lag))) for angle in angles] for lag in (0, 120, 240)
    ]
    xs = [angle * per_degree for angle in angles]
    c.arrow((0, 0), (0, peak + 7), "$v$", "tip")
    c.arrow((0, 0), (xs[-1] + 7, 0), "$θ$", "tip")
    for angle in range(0, 361, 60):
        c.line([(angle * per_degree, 0), (angle * per_degree, -1)], "thin")
        c.label(f"${angle}°$", (angle * per_degree, -1), "below")
    for number, wave in enumerate(waves):
        c.line(list(zip(xs, wave, strict=True)), "thin")
        c.label(f"${number + 1}$", ((90 + 120 * number) * per_degree, peak - 3), "below")
    c.note(CYLINDERS)
    if scene.solved:
        total = [sum(parts) for parts in zip(*waves, strict=True)]
        c.line(list(zip(xs, total, strict=True)), "thick")
        c.node((90 * per_degree, peak), "v_max")
        c.node((xs[-1], total[-1]), "v_min", "right")
        c.note(THEIR_SUM)
