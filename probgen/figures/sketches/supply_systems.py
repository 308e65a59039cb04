"""Long sections of gravity and pumped supply systems, with their hydraulic grade lines."""

from probgen.content import Text
from probgen.figures.kit import Canvas, Point, Scene, between, shifted, sketch

STEPPED = Text("Dotted line: the grade line without the pump.", "الخط المنقّط: خط الضاغط دون المضخة.")
AT_NIGHT = Text(
    "It is drawn for peak demand; the dotted line is for the night.",
    "وهو مرسوم لحالة الذروة، والخط المنقّط لحالة الليل.",
)


def town(c: Canvas, inlet: Point) -> None:
    """Three houses to the right of their inlet."""
    for step, height in ((2, 4), (7, 5.5), (12, 4)):
        house = [(0, 0), (4, 0), (4, height), (2, height + 2), (0, height)]
        c.area([shifted(inlet, step + x, y) for x, y in house], "white", "thin")
    c.ground([shifted(inlet, 1.5), shifted(inlet, 17)])
    c.node(inlet)


def main(c: Canvas, *axis: Point, label: str = "", flow: bool = True) -> None:
    """A pipe as one line, labelled below its last straight."""
    c.line(axis, "thick")
    if flow:
        c.flow(axis[-2:])
    c.label_along(label, axis[-2:], "below", clear=0.8)


def tank(c: Canvas, left: float, floor: float, level: float, label: str = "", width: float = 16) -> None:
    c.reservoir(left, left + width, floor, level, label)
    c.ground([(left - 1, floor), (left + width + 1, floor)])


def tower(c: Canvas, left: float, foot: float, floor: float, level: float, label: str) -> None:
    c.reservoir(left, left + 14, floor, level, label)
    for top, bottom in ((1, -1), (13, 15)):
        c.line([(left + top, floor), (left + bottom, foot)], "thin")
        c.ground([(left + bottom - 2, foot), (left + bottom + 2, foot)])


@sketch("gravity-main")
def gravity_main(c: Canvas, scene: Scene) -> None:
    """A high reservoir, a falling main and a town. Labels dZ, h_end, h_f, L, D and Q.

    If the template has a pump head h_p, the main has a pump, and a grade line with and without it.
    """
    surface, inlet, needed = (0.0, 32.0), (86.0, 0.0), (86.0, 19.0)
    tank(c, -16, 23, 32)
    main(c, (0, 25), (14, 16), (34, 11), inlet, label="L, D; Q")
    town(c, inlet)
    if "h_p" in scene:
        below, above = (24, 25), (24, 38)
        c.pump((24, 13.5), angle=-14, radius=3.4)
        c.grade_line([surface, below, above, needed])
        c.line([surface, needed], "dotted")
        c.note(STEPPED)
        c.label("h_p", (24, 35.5), "left")
    else:
        c.grade_line([surface, needed])
        c.height(surface, needed, "h_f", 86)
    c.dimension(inlet, needed, "h_end", "right")
    c.height((-16, 32), inlet, "dZ", -21, "left")


@sketch("booster")
def booster(c: Canvas, scene: Scene) -> None:
    """A reservoir, a booster pump part-way along the main, and a town.

    Labels z_R, z_P, z_N, L_1, L_2, h_in, h_p and h_end.
    """
    pump, inlet = (46.0, 0.0), (100.0, 12.0)
    before, after, needed = (46.0, 20.0), (46.0, 38.0), (100.0, 30.0)
    tank(c, -16, 18, 27, "z_R")
    main(c, (0, 20), (10, 10), pump, label="L_1")
    main(c, pump, inlet, label="L_2")
    c.pump(pump, "z_P", angle=12, radius=3.4)
    town(c, inlet)
    c.label("z_N", shifted(inlet, 9, -1.6), "below")
    c.grade_line([(0, 27), before])
    c.grade_line([after, needed])
    c.dimension(shifted(pump, 0, 3.4), before, "h_in", "right")
    c.dimension(before, after, "h_p", "right")
    c.dimension(inlet, needed, "h_end", "right")


@sketch("tank-supply")
def tank_supply(c: Canvas, scene: Scene) -> None:
    """A pump fills a high tank, which feeds a town.

    Labels z_S, z_T, z_N, h_p, h_end, and L and D of mains 1 and 2.
    """
    pump, inlet, needed = (9.0, 2.0), (116.0, 10.0), (116.0, 28.0)
    tank(c, -16, 0, 8, "z_S")
    tank(c, 54, 27, 35, "z_T")
    main(c, (0, 2), (16, 2), (54, 29), label="L_1; D_1")
    c.pump(pump, radius=3.4)
    main(c, (70, 29), (80, 18), inlet, label="L_2; D_2")
    town(c, inlet)
    c.label("z_N", shifted(inlet, 9, -1.6), "below")
    c.grade_line([(0, 8), (9, 8)])
    c.grade_line([(9, 42), (54, 35)])
    c.grade_line([(70, 35), needed])
    c.dimension((9, 8), (9, 42), "h_p", "right")
    c.dimension(inlet, needed, "h_end", "right")


@sketch("counter-tank")
def counter_tank(c: Canvas, scene: Scene) -> None:
    """A town between a pump and an elevated tank. Labels z_S, z_N, z_T, and L and D of mains 1 and 2.

    Solutions add the grade lines, with the town's pressure heads h_N_max and h_N_min.
    """
    pump, node, foot, surface = (9.0, 2.0), (58.0, 4.0), (109.0, 12.0), (102.0, 35.0)
    tank(c, -16, 0, 8, "z_S")
    tower(c, 102, 9, 28, 35, "z_T")
    main(c, (0, 2), pump, node, label="L_1; D_1", flow=False)
    main(c, (109, 28), foot, node, label="L_2; D_2", flow=False)
    c.pump(pump, radius=3.4)
    c.arrow((26, 6), (37, 6.4), "$Q_p$")
    c.arrow(shifted(between(foot, node, 0.25), 0, 3), shifted(between(foot, node, 0.46), 0, 3), "$Q_T$")
    c.node(node)
    c.arrow(node, shifted(node, 0, -9))
    c.label("$q$; z_N", shifted(node, 0, -9), "below")
    if scene.solved:
        c.grade_line([(0, 8), (9, 8), (9, 36), (58, 26), surface])
        c.line([(9, 36), (9, 46), (58, 41), surface], "dotted")
        c.note(AT_NIGHT)
        c.line([node, (58, 41)], "thin")
        c.node((58, 26), "h_N_max", -135, "white")
        c.node((58, 41), "h_N_min", 60, "white")


@sketch("pumping-station")
def pumping_station(c: Canvas, scene: Scene) -> None:
    """A sump, a pump and a tank. Labels z_1, z_2, H_geo, Q, and L, D and xi with the subscripts s and d."""
    tank(c, -26, -4, 7, "z_1", width=30)
    tank(c, 94, 30, 40, "z_2", width=20)
    c.pipe([(-1, 0), (-1, 15), (38, 15)], bore=3.2)
    c.pipe([(38, 15), (80, 15), (80, 33), (94, 33)], bore=2.4)
    c.hatch([(-3.4, -2), (1.4, -2), (1.4, 1), (-3.4, 1)], spacing=0.9)
    c.pump((38, 15), "Q", side="above")
    c.valve((51, 15), size=2.2)
    c.label("L_s; D_s; xi_s", (11, 17), "above")
    c.label("L_d; D_d; xi_d", (78.5, 27), "left")
    c.height((114, 40), (4, 7), "H_geo", 119)


@sketch("power-chain")
def power_chain(c: Canvas, scene: Scene) -> None:
    """Power from the supply through a motor and a pump. Labels P_1, P_2, P_h, eta_m and eta_p."""
    for left, label in ((0, "P_1"), (46, "P_2"), (92, "P_h")):
        c.arrow((left, 0), (left + 32, 0), label, style="thick")
    c.circle((39, 0), 6, "white")
    c.label("${M}$", (39, 0), "centre")
    c.pump((85, 0), radius=6)
    for x, label in ((39, "eta_m"), (85, "eta_p")):
        c.label(label, (x, 6))
        c.arrow((x, -6), (x, -14), "$ΔP$", "tip")
    c.note(Text("M: motor. ΔP: losses.", "يرمز M إلى المحرك، و ΔP إلى الضياعات."))
