"""Tanks and reservoirs whose level changes with time. The water is drawn as it stands at the start."""

import math
from typing import Literal

from probgen.content import Text
from probgen.figures.kit import (
    Axis,
    Canvas,
    Chart,
    Point,
    Scene,
    between,
    clamp,
    heading,
    polar,
    sketch,
    smooth,
    turned,
)

FINAL_LEVEL = Text("Dashed line: the final level.", "الخط المتقطع: المنسوب النهائي.")
EQUILIBRIUM = Text("Dotted line: the equilibrium level.", "الخط المنقّط: منسوب الاتزان.")


def _share(scene: Scene, part: str, whole: str, low: float = 0.25, high: float = 0.75) -> float:
    """One level as a share of another, kept where both can be dimensioned; fixed where either is hidden."""
    small, large = scene.get(part), scene.get(whole)
    return clamp(small / large if small is not None and large else 0.5, low, high)


def _final_level(c: Canvas, left: float, right: float, level: float) -> None:
    c.line([(left, level), (right, level)], "dashed")
    c.note(FINAL_LEVEL)


def _stream(c: Canvas, at: Point, angle: float, length: float, bores: tuple[float, float]) -> None:
    """Free water, drawn without an outline so that it is not taken for a pipe."""
    first, last = (bore / 2 for bore in bores)
    edge = [(-0.4, first), (0.3, first), (1.8, last), (length, last)]
    c.area(turned([*edge, *((x, -y) for x, y in reversed(edge))], angle, at), "shade", "none")


def _supply(c: Canvas, rim: float, level: float, label: str) -> None:
    """A tap that pours over the left wall, which is at x = 0."""
    c.pipe([(-8, rim + 5), (5, rim + 5), (5, rim + 1)], bore=2.4)
    _stream(c, (5, rim + 1), -90, rim + 1 - level, (2, 1.5))
    c.arrow((-17, rim + 5), (-10, rim + 5), label, "tail")


@sketch("orifice-tank")
def orifice_tank(c: Canvas, scene: Scene, *, rising: bool = False, strip: bool = False) -> None:
    """A tank with an orifice in its floor. Labels D, d, H_1 (or H), H_2, H_eq, V, Q_in and Q_out.

    `rising`: H_2 is above H_1. `strip`: the slice dh at a height h.
    """
    width, top = 36.0, 32.0
    highest = top
    if "H_eq" in scene:
        highest *= _share(scene, "H_2", "H_eq", 0.65, 0.85) if rising else _share(scene, "H", "H_eq")
    if rising:
        first, last = highest * _share(scene, "H_1", "H_2", low=0.3), highest
    else:
        first, last = highest, highest * _share(scene, "H_2", "H_1", high=0.5)
    c.reservoir(0, width, 0, first, freeboard=top + 3 - first)
    if "V" in scene:
        c.rectangle((0.2, last), (width - 0.2, first), "shade", "none")
        c.surface(0, width, first)
        c.label("V", (width / 2, (first + last) / 2), "centre")
    _stream(c, (width / 2, 0), -90, 6, (3.6, 2.2))
    c.arrow((width / 2, -7), (width / 2, -13), "Q_out", "right")
    c.label("d", (width / 2 + 2, -3), "right")
    c.height((0, first), (0, 0), "H_1|H", -5, "left")
    if "H_2" in scene:
        _final_level(c, 0, width, last)
        c.height((width, last), (width, 0), "H_2", width + 5)
    if "H_eq" in scene:
        c.line([(0, top), (width, top)], "dotted")
        c.height((width, top), (width, 0), "H_eq", width + (31 if "H_2" in scene else 5))
        c.note(EQUILIBRIUM)
    if "Q_in" in scene:
        _supply(c, top + 3, first, "Q_in")
    if strip:
        c.rectangle((0, 21), (width, 23), "shade", "thin")
        c.dimension((8, 0), (8, 21), "$h$")
        c.label("$dh$", (width, 22), "right")
    c.width((0, top + 3), (width, top + 3), "D", top + (13 if "Q_in" in scene else 7))


@sketch("tank-level-pipe")
def tank_level_pipe(c: Canvas, scene: Scene) -> None:
    """A tank that drains through a level pipe. Labels D, L, d, H_1, H_2 and Q_1."""
    axis, last = [(30, 0), (80, 0)], 28 * _share(scene, "H_2", "H_1", low=0.4)
    c.reservoir(0, 30, -4, 28)
    c.ground([(-3, -4), (33, -4)])
    _final_level(c, 0, 30, last)
    c.pipe(axis)
    c.line([(-6, 0), (28, 0)], "axis")
    c.label_along("L, d", axis, "below", at=0.55, clear=1.5)
    c.arrow((82, 0), (90, 0), "Q_1", "tip")
    c.height((0, 28), (-5, 0), "H_1", -5, "left")
    c.height((30, last), (36, 0), "H_2", 36)
    c.width((0, 31), (30, 31), "D", 35)


@sketch("tank-falling-pipe")
def tank_falling_pipe(
    c: Canvas, scene: Scene, *, fitting: Literal["none", "valve", "nozzle"] = "none"
) -> None:
    """A tank whose drain ends below its floor.

    Labels D (or B_1 and B_2), L, d, z, y_1, y_2, H_1, K_v, d_n and Q_0.
    `fitting`: a `valve` in the pipe, a `nozzle` at its end, or `none`.
    """
    width, level, drop = 34.0, 20.0, -18.0
    bend, foot, outlet = (26.0, -5.0), (66.0, drop), (76.0, drop)
    c.reservoir(0, width, 0, level)
    c.pipe([(26, 0), bend, foot, outlet])
    if fitting == "valve":
        c.valve(between(bend, foot, 0.65), "K_v", heading(bend, foot))
    if fitting == "nozzle":
        c.duct([(0, 7), (0.6, 4.6), (2, 3)], (26, 0), -90)
        c.duct([(0, 3), (5, 1.4)], outlet)
        outlet = polar(outlet, 5, 0)
        c.label("d_n", (outlet[0], drop - 2), "below")
    _stream(c, outlet, 0, 5, (1.1, 1.1) if fitting == "nozzle" else (2.6, 2.6))
    c.label("L; d", (24, -8), "left")
    c.height((0, level), (0, 0), "y_1", -5, "left")
    c.line([(-6, drop), (62, drop)], "axis")
    c.height((0, 0), (-5, drop), "z", -5, "left")
    c.height((width, level), polar(outlet, 5, 0), "H_1", outlet[0] + 9)
    if "y_2" in scene:
        last = level * _share(scene, "y_2", "y_1", low=0.3)
        _final_level(c, 0, width, last)
        c.height((width, last), (width, 0), "y_2", width + 5)
    if "Q_0" in scene:
        _supply(c, level + 3, level, "Q_0")
    c.width((0, level + 3), (width, level + 3), "D|B_1", level + (13 if "Q_0" in scene else 7))
    c.label("B_2", (width / 2, level / 2), "centre")


@sketch("sloping-reservoir")
def sloping_reservoir(c: Canvas, scene: Scene) -> None:
    """A section of a round reservoir with sloping sides. Labels D_1, D_2, D_0, H_1, dH and d."""
    first, last = 28.0, 28 * (1 - _share(scene, "dH", "H_1", low=0.35, high=0.55))

    def bank(level: float, side: int) -> Point:
        return side * (20 + 0.8 * level), level

    c.area([bank(first, -1), bank(-4, -1), bank(-4, 1), bank(first, 1)], "water", "none")
    c.ground([bank(first + 3, -1), bank(-4, -1), bank(-4, 1), bank(-2, 1)])
    c.ground([bank(2, 1), bank(first + 3, 1)])
    c.pipe([bank(0, 1), (34, 0)], bore=3.6)
    c.surface(bank(first, -1)[0], bank(first, 1)[0], first, at=0.2)
    _final_level(c, bank(last, -1)[0], bank(last, 1)[0], last)
    c.arrow((36, 0), (43, 0))
    c.label("d", (32, -2), "below")
    c.width(bank(first, -1), bank(first, 1), "D_1", first + 6)
    c.width(bank(last, -1), bank(last, 1), "D_2", last + 2)
    c.dimension(bank(0, -1), bank(0, 1), "D_0")
    c.height(bank(first, -1), bank(0, -1), "H_1", -50, "left")
    c.height(bank(first, 1), bank(last, 1), "dH", 50)


@sketch("pump-filling-tank")
def pump_filling_tank(c: Canvas, scene: Scene) -> None:
    """A pump that fills a tank from its base. Labels p, L, d, D, h_1 and h_2."""
    first, axis = 28 * _share(scene, "h_1", "h_2", low=0.4), [(-10, 0), (70, 0)]
    c.reservoir(70, 98, -4, first, freeboard=31 - first)
    c.ground([(67, -4), (101, -4)])
    _final_level(c, 70, 98, 28)
    c.pipe(axis)
    c.pump((0, 0))
    c.gauge((9, 1.5), "p")
    c.arrow((24, 4), (33, 4))
    c.label_along("L, d", axis, "below", at=0.6, clear=1.5)
    c.line([(72, 0), (104, 0)], "axis")
    c.height((70, first), (64, 0), "h_1", 64, "left")
    c.height((98, 28), (103, 0), "h_2", 103)
    c.width((70, 31), (98, 31), "D", 35)


@sketch("levelling-tanks")
def levelling_tanks(c: Canvas, scene: Scene) -> None:
    """Two tanks joined by a pipe. Labels A_1 and A_2 (or D_1 and D_2), L, d, H_1 and H_2."""
    high, low, left, right = 36.0, 11.0, 92.0, 112.0
    closed = (high - low) * (1 - _share(scene, "H_2", "H_1", low=0.3, high=0.55))
    fallen, risen, axis = high - closed / 3, low + 2 * closed / 3, [(34, 3), (left, 3)]
    c.reservoir(0, 34, 0, high)
    c.reservoir(left, right, 0, low, freeboard=high + 3 - low)
    c.pipe(axis)
    for start, end, level, size in ((0, 34, fallen, "1"), (left, right, risen, "2")):
        c.ground([(start - 1, 0), (end + 1, 0)])
        _final_level(c, start, end, level)
        if f"D_{size}" in scene:
            c.width((start, high + 3), (end, high + 3), f"D_{size}", high + 7)
        else:
            c.label(f"A_{size}", ((start + end) / 2, high + 4))
    c.arrow((58, 7), (68, 7))
    c.label_along("L, d", axis, "below", clear=1.5)
    c.height((34, high), (left, low), "H_1", 39)
    c.height((34, fallen), (left, risen), "H_2", left - 5, "left")


@sketch("opening-valve")
def opening_valve(c: Canvas, scene: Scene) -> None:
    """A pipe from a reservoir to a valve, and a plot of v in time. Labels H, L, d, L_e, v_max, v_T and T."""
    axis = [(18, 0), (68, 0)]
    c.reservoir(0, 18, -4, 26)
    c.ground([(-2, -4), (20, -4)])
    c.pipe(axis)
    c.valve((63, 0), "L_e")
    c.label_along("L, d", axis, "below", clear=1.5)
    c.height((18, 26), (24, 0), "H", 24)
    reached = _share(scene, "v_T", "v_max", low=0.3, high=0.8)
    plot = c.panel()
    chart = Chart(plot, Axis("t", [3], ticks=False), Axis("v", [1.1], ticks=False), size=(42, 26))
    chart.curve([(0, 1), (3, 1)], "v_max", "dashed", at=0.55)
    chart.curve(math.tanh)
    chart.point(math.atanh(reached), reached, "v_T; T", -35, guides=True)


@sketch("weir-drawdown")
def weir_drawdown(c: Canvas, scene: Scene) -> None:
    """A reservoir that spills over a weir. Labels A, B, H_1, H_2, dH and Q_1."""
    first, last = 18.0, 18 * (1 - _share(scene, "dH", "H_1", low=0.35, high=0.62))
    upper = smooth([(58, first), (70, 15.5), (82, 8), (92, -4), (97, -14)])
    lower = smooth([(72, 0), (76, 0.6), (81, -3), (86, -9), (88.5, -14)])
    c.area([(0, first), *upper, *lower[::-1], (72, -14), (0, -14)], "water", "none")
    c.surface(0, 58, first, "A", at=0.4)
    c.line(upper, "thin")
    c.line(lower, "thin")
    c.area([(72, 0), (74.5, -3), (74.5, -14), (72, -14)], "metal")
    c.ground([(0, -14), (102, -14)])
    _final_level(c, 0, 62, last)
    c.line([(0, 0), (72, 0)], "axis")
    c.height((0, first), (0, 0), "H_1", -3, "left")
    c.dimension((8, 0), (8, last), "H_2")
    c.dimension((38, last), (38, first), "dH")
    c.label("B", (71, -6), "left")
    c.arrow((88, 9), (95, 2), "Q_1", "right")
