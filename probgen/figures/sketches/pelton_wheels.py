"""Pelton wheels: a bucket and its velocity triangles, the wheel with its nozzles, and its efficiency."""

import math

from probgen.content import Text
from probgen.figures.kit import (
    Axis,
    Canvas,
    Chart,
    Point,
    Scene,
    Triangle,
    arc,
    clamp,
    polar,
    shifted,
    sketch,
    turned,
    velocity_triangles,
)
from probgen.figures.sketches.runner_triangles import SCHEMATIC, TO_SCALE

BUCKET = Text(
    "The bucket's section shows the water's path relative to it.",
    "يبيّن مقطع القدح مسار الماء بالنسبة إليه.",
)
STATIONS = Text("1: bucket inlet; 2: bucket outlet.", "الدليل 1 لمدخل القدح، والدليل 2 لمخرجه.")
PLAN = Text("The wheel is seen from above.", "العجلة مرسومة في المسقط الأفقي.")
ONE_NOZZLE = Text("Only one of the nozzles is drawn.", "رُسمت فوهة واحدة فقط من الفوهات.")
SOME_BUCKETS = Text("The number of buckets drawn is arbitrary.", "عدد الأقداح في الرسم توضيحي فقط.")
RELATIVE_EFFICIENCY = Text(
    "The curve is the wheel efficiency as a share of its greatest value.",
    "يمثّل المنحنى كفاءة العجلة منسوبةً إلى قيمتها القصوى.",
)

PITCH = 15.0
_CUP = 8.0
_FEWER_BUCKETS_THAN_ANY_DESIGN = 14
_MOST_JETS = 8


def bucket_section(c: Canvas, scene: Scene) -> None:
    gamma = clamp(scene.degrees("gamma", 165), 90, 180)
    centre = (0, _CUP)
    face, back, stream = (arc(centre, _CUP + out, -90, gamma - 90) for out in (0, 1.6, -1.6))
    lip = polar(centre, _CUP - 0.8, gamma - 90)
    water = [
        (-24, 0),
        *face,
        polar(face[-1], 9, gamma),
        polar(stream[-1], 9, gamma),
        *stream[::-1],
        (-24, 1.6),
    ]
    metal = [*face, *(point for point in back[::-1] if point[1] > _CUP), (_CUP + 1.6, 0)]
    for side in (1, -1):
        outline = [(x, side * y) for x, y in water]
        c.area(outline, "water", "none")
        c.line(outline[-len(stream) - 2 :], "thin")
        c.line(outline[len(face) : len(face) + 2], "thin")
    c.area([*metal, *((x, -y) for x, y in metal[::-1])], "metal")
    c.arrow((-21, 0), (-9, 0))
    c.label("~v_1", (-16, 1.6), "above")
    c.arrow((_CUP + 1.6, 0), (_CUP + 11, 0), "~u", "tip")
    c.arrow(polar(lip, 9, gamma), polar(lip, 17, gamma), "$v_{r2}$", "tip")
    c.line([lip, shifted(lip, 10)], "dashed")
    c.angle(lip, 0, gamma, "gamma", 5)
    c.note(BUCKET)


def bucket_triangles(c: Canvas, scene: Scene) -> None:
    """Most problems never find the exit velocities, so a solution's shapes are worked out here."""
    jet, blade, gamma = scene.value("v_1", 1), scene.value("u", 0.46), scene.value("gamma", math.pi)
    leaving = scene.value("K_b", 1) * (jet - blade)
    whirl, axial = blade + leaving * math.cos(gamma), leaving * math.sin(gamma)
    velocity_triangles(
        c,
        Triangle("1", (0.46, 1, 0), (blade, jet, 0), v_w="", v_f=""),
        Triangle("2", (1, 0.25, 0.45), (blade, whirl, axial)),
        one_scale=False,
        size=(56, 26) if scene.solved else (34, 18),
    )
    c.note(STATIONS)
    c.note(TO_SCALE if scene.solved else SCHEMATIC)


def wheel(c: Canvas, centre: Point, pitch: float, buckets: int = _FEWER_BUCKETS_THAN_ANY_DESIGN) -> None:
    """A wheel that a jet from the left, along the bottom of its pitch circle, turns anticlockwise."""
    half = pitch * 0.17
    cup = [(0.75 * x, y - pitch) for x, y in arc((0, 0), half, -90, 90)]
    for number in range(buckets):
        turn = 360 * number / buckets
        c.line(turned([(0, half - pitch), (0, -0.7 * pitch)], turn, centre))
        c.area(turned(cup, turn, centre), "shade", "thin")
    c.circle(centre, 0.72 * pitch, "white")
    c.circle(centre, 0.09 * pitch, "metal")


def nozzle(c: Canvas, centre: Point, turn: float = 0, barrel: float = 10) -> None:
    """A nozzle and its jet, turned about the wheel from their place at the lower left."""
    start, tip, end = turned([(-25 - barrel, -PITCH), (-20, -PITCH), (0, -PITCH)], turn, centre)
    c.jet([tip, end], 1.8)
    c.duct([(0, 4.4), (barrel, 4.4), (barrel + 5, 1.8)], start, turn)


def wheel_with_nozzles(c: Canvas, scene: Scene, plan: bool = False, barrel: float = 10) -> None:
    centre = (0, 0)
    jets = int(clamp(scene.value("z", 1), 1, _MOST_JETS))
    spacing = 360 / jets if plan or jets > 3 else -90
    for number in range(jets):
        nozzle(c, centre, number * spacing, barrel if number == 0 else 5)
    wheel(c, centre, PITCH, int(clamp(scene.value("Z_b", _FEWER_BUCKETS_THAN_ANY_DESIGN), 8, 40)))
    c.curved_arrow(arc(centre, 7.5, 30, 150))
    if "D" in scene:
        c.circle(centre, PITCH, style="axis")
        c.height((0, -PITCH), (0, PITCH), "D", 22 if jets <= 2 and not (plan and jets > 1) else 40)
    c.label("~N", (0, 1.4), "above")
    if "d" in scene:
        c.line([(-17, -PITCH - 0.9), (-20, -PITCH - 6)], "thin")
        c.label("d", (-20, -PITCH - 6), "left" if jets > 3 else "below")
    if "p" in scene:
        c.gauge((-30, 2.2 - PITCH), "p")
    if plan:
        c.note(PLAN)
    if "z" in scene and scene.get("z") is None:
        c.note(ONE_NOZZLE)
    if "Z_b" in scene and not scene.solved:
        c.note(SOME_BUCKETS)


@sketch("pelton-bucket")
def pelton_bucket(c: Canvas, scene: Scene) -> None:
    """A Pelton bucket in section, and its velocity triangles.

    Labels gamma, u, v_1, v_r1, v_2, v_r2, v_w2, v_f2 and beta_2. Solutions also read K_b.
    """
    bucket_section(c, scene)
    bucket_triangles(c.panel(below=scene.solved), scene)


@sketch("pelton-wheel")
def pelton_wheel(c: Canvas, scene: Scene, *, bucket: bool = False, plan: bool = False) -> None:
    """A Pelton wheel with z nozzles and, in solutions, Z_b buckets. Labels D, d, N and a gauge p.

    `bucket`: adds what `pelton-bucket` shows, the triangles in solutions only. `plan`: a vertical shaft.
    """
    wheel_with_nozzles(c, scene, plan)
    if bucket:
        bucket_section(c.panel(), scene)
        if scene.solved:
            bucket_triangles(c.panel(below=True), scene)


@sketch("pelton-efficiency")
def pelton_efficiency(c: Canvas, scene: Scene) -> None:
    """A wheel and its bucket; in solutions, the parabola of eta_w against k with its peak eta_max."""
    if not scene.solved:
        pelton_wheel(c, scene, bucket=True)
        return
    peak, ratio = scene.value("eta_max"), scene.value("k")
    chart = Chart(c, Axis("k", [1]), Axis("eta_w", [1]), size=(90, 48))
    chart.curve(lambda k: 4 * peak * k * (1 - k))
    chart.point(0.5, peak, "eta_max, N_best", "above", fill="white")
    chart.point(ratio, scene.value("eta_w"), "k; eta_w", -45 if ratio < 0.5 else 20, guides=True)


@sketch("pelton-throttle")
def pelton_throttle(c: Canvas, scene: Scene) -> None:
    """A valve ahead of a fixed nozzle; in solutions, the speed ratios k_1 and k_2 on the efficiency curve."""
    wheel_with_nozzles(c, scene, barrel=24)
    c.valve((-38, -PITCH), size=3.2)
    c.arrow((-58, -PITCH), (-50, -PITCH), "$Q$", "above")
    if scene.solved:
        share = Axis("eta_rel", [1], unit="")
        chart = Chart(c.panel(), Axis("k", [1], unit=""), share, size=(56, 36))
        chart.curve(lambda k: 4 * k * (1 - k))
        for name, side in (("k_1", 90), ("k_2", 30)):
            ratio = scene.value(name)
            chart.point(ratio, 4 * ratio * (1 - ratio), name, side, guides=True)
        c.note(RELATIVE_EFFICIENCY)
