"""Sudden changes of bore and orifice plates, with the instruments that measure across them."""

from typing import Literal

from probgen.content import Text
from probgen.figures.kit import Canvas, Path, Point, Scene, arc, clamp, rounded, sketch, smooth

STEP, END = 40.0, 104.0
WIDE = 10.0
NECKING = 0.62
EDDIES = Text("Darker areas: eddies.", "المناطق الداكنة: دوامات.")
MERCURY = Text("Black: mercury.", "اللون الأسود: زئبق.")
VENA_CONTRACTA = Text("Section c: vena contracta.", "المقطع c: عنق الانكماش.")


def _narrow_radius(scene: Scene, narrow: str, wide: str) -> float:
    small, large = scene.get(narrow), scene.get(wide)
    return WIDE * (clamp(small / large, 0.35, 0.7) if small and large else 0.5)


def _eddies(c: Canvas, stream_edge: Path, corner: Point, curl: Point | None = None) -> None:
    """The dead water between the stream's edge and a corner of the wall, on both sides of the axis."""
    for sign in (1, -1):
        edge = [(x, sign * y) for x, y in stream_edge]
        c.area([*edge, (corner[0], sign * corner[1])], "shade", "none")
        c.line(edge, "thin")
        if curl:
            turn = arc((curl[0], sign * curl[1]), 1.3, sign * 150, sign * 450)
            c.line(turn, "thin")
            c.arrowhead((turn[-1][0] - 0.8, turn[-1][1]), 180, 1.2)
    c.note(EDDIES)


def _walls(c: Canvas, before: float, after: float) -> None:
    for sign in (1, -1):
        c.line([(0, sign * before), (STEP, sign * before), (STEP, sign * after), (END, sign * after)])


def _stepped_pipe(c: Canvas, before: float, after: float, inflow: str = "Q") -> None:
    c.duct([(0, 2 * before), (STEP, 2 * before), (STEP, 2 * after), (END, 2 * after)])
    c.arrow((-12, 0), (-2, 0), inflow, "tail")


def _section(c: Canvas, name: str, x: float, radius: float, sign: float = -1) -> None:
    c.section((x, -sign * radius), (x, sign * (radius + 2)), f"${name}$")


def _two_piezometers(c: Canvas, first: Point, second: Point, levels: tuple[float, float]) -> None:
    for tapping, level in zip((first, second), levels, strict=True):
        c.piezometer(tapping, level)
    c.height((first[0] + 0.9, levels[0]), (second[0] + 0.9, levels[1]), "dh", second[0] + 7)


def _manometer(c: Canvas, first: Point, second: Point) -> None:
    """The higher pressure at the second tapping pushes the mercury up the first limb."""
    left, right, high, low, bottom = 50, 62, -20, -29, -36
    bend = rounded([(left, high), (left, bottom), (right, bottom), (right, low)], 5)
    leads = [first, (first[0], -15), (left, -15)], [(right, -15), (second[0], -15), second]
    c.pipe([*leads[0], *bend, *leads[1]], bore=2)
    c.pipe(bend, bore=2, fill="black")
    c.height((left + 1, high), (right + 1, low), "x", right + 7)
    c.note(MERCURY)


@sketch("sudden-enlargement")
def sudden_enlargement(
    c: Canvas, scene: Scene, *, shows: Literal["pipe", "grade-lines", "piezometers", "manometer"] = "pipe"
) -> None:
    """A pipe that steps to a larger bore. Labels Q, and d, v and p with the subscripts 1 and 2.

    `shows` adds `grade-lines` (with h_L), `piezometers` (with dh) or a mercury `manometer` (with x).
    """
    narrow, one, two = _narrow_radius(scene, "d_1", "d_2"), 30.0, 80.0
    _stepped_pipe(c, narrow, WIDE)
    edge = smooth([(STEP, narrow), (STEP + 17, 0.7 * narrow + 0.3 * WIDE), (STEP + 33, WIDE)])
    _eddies(c, edge, (STEP, WIDE), (STEP + 4, (narrow + WIDE) / 2 + 0.1) if narrow < 6.5 else None)
    _walls(c, narrow, WIDE)
    sign = 1 if shows == "manometer" else -1
    for number, x, radius, label_x in ((1, one, narrow, 11), (2, two, WIDE, 97)):
        _section(c, str(number), x, radius, sign)
        c.label(f"d_{number}; v_{number}; p_{number}", (label_x, sign * radius), sign * 90)
    if shows == "grade-lines":
        c.grade_line([(0, 33), (STEP, 33), (two, 26), (END, 26)], "energy")
        c.grade_line([(0, 16), (STEP, 16), (two, 22), (END, 22)])
        c.height((STEP, 33), (END, 26), "h_L", END + 3)
    elif shows == "piezometers":
        _two_piezometers(c, (one, narrow), (two, WIDE), (17, 27))
    elif shows == "manometer":
        _manometer(c, (one, -narrow), (two, -WIDE))


def _necked_stream(c: Canvas, opening: float, before: float, after: float, length: float) -> float:
    """The stream through an opening at the step, and its section c, whose distance is returned."""
    neck, radius = STEP + length / 4, NECKING * opening
    _eddies(
        c,
        smooth([(STEP - 12, before), (STEP - 5, (before + opening) / 2 + 1), (STEP, opening)]),
        (STEP, before),
    )
    widening = (neck + length * 0.35, 0.68 * radius + 0.32 * after)
    edge = smooth(
        [
            (STEP, opening),
            (STEP + length / 10, 1.15 * radius),
            (neck, radius),
            widening,
            (STEP + length, after),
        ]
    )
    _eddies(c, edge, (STEP, after), (neck - 4, (radius + after) / 2 + 0.3) if after - radius > 4.5 else None)
    _walls(c, before, after)
    _section(c, "c", neck, after)
    c.note(VENA_CONTRACTA)
    return neck


def _plate(c: Canvas, opening: float, rim: float) -> None:
    for sign in (1, -1):
        c.rectangle((STEP - 0.5, sign * opening), (STEP + 0.5, sign * rim), "black")


@sketch("sudden-contraction")
def sudden_contraction(c: Canvas, scene: Scene, *, piezometers: bool = False) -> None:
    """A pipe that steps to a smaller bore, with an orifice plate in the step if the template has d_o.

    Labels Q, d_o, v_c, and d and v with the subscripts 1 and 2. `piezometers` adds two, with dh.
    """
    plate, one, two = "d_o" in scene, 22.0, 80.0
    narrow = 7.5 if plate else max(_narrow_radius(scene, "d_2", "d_1"), 5)
    opening = 4.5 if plate else narrow
    _stepped_pipe(c, WIDE, narrow)
    neck = _necked_stream(c, opening, WIDE, narrow, 32)
    if plate:
        _plate(c, opening, WIDE + 2)
        c.label("d_o", (STEP, WIDE + 2))
    for number, x, radius, label_x in ((1, one, WIDE, 5), (2, two, narrow, 97)):
        _section(c, str(number), x, radius)
        c.label(f"d_{number}; v_{number}", (label_x, -radius), "below")
    c.label("v_c", (neck + 6, -narrow - 7), "below")
    if piezometers:
        _two_piezometers(c, (one, WIDE), (two, narrow), (29, 18))


@sketch("orifice-plate")
def orifice_plate(c: Canvas, scene: Scene) -> None:
    """A plate in a uniform pipe, with piezometers before it, at the vena contracta and far beyond it.

    Labels D, d, V, v_c, dh_c and h_L.
    """
    opening, one, two = _narrow_radius(scene, "d", "D"), 14.0, 94.0
    _stepped_pipe(c, WIDE, WIDE, "V")
    neck = _necked_stream(c, opening, WIDE, WIDE, 44)
    _plate(c, opening, WIDE + 2)
    for name, x, level in (("1", one, 36), ("", neck, 17), ("2", two, 26)):
        c.piezometer((x, WIDE), level)
        if name:
            _section(c, name, x, WIDE)
    c.height((one + 0.9, 36), (neck + 0.9, 17), "dh_c", neck + 6)
    c.height((neck + 6, 36), (two + 0.9, 26), "h_L", two + 6)
    c.label("D", (0, -WIDE), "below")
    c.label("d", (STEP - 5, -WIDE - 2), "below")
    c.label("v_c", (neck + 3, -WIDE - 4), "right")
