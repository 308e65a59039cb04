"""The suction side of a pump."""

from probgen.content import Text
from probgen.figures.kit import Canvas, Scene, rounded, sketch

SURFACE = 10.0


@sketch("pump-suction-lift")
def pump_suction_lift(c: Canvas, scene: Scene) -> None:
    """A pump above a sump, and the atmospheric head divided among its uses.

    Labels z_max, l_s, d_s, Q, H_at, H_vap, NPSH and h_ls.
    """
    c.reservoir(0, 26, floor=0, level=SURFACE)
    c.pipe(rounded([(6, 3), (6, 28), (34, 28)], 4))
    c.pipe([(34, 28), (34, 38)], bore=2.4)
    c.pump((34, 28), angle=90)
    c.arrow((34, 39), (34, 45), "Q", "tip")
    c.label_along("l_s; d_s", [(4, 28), (24, 28)], clear=1.5)
    c.line([(39, 28), (52, 28)], "thin")
    c.line([(27, SURFACE), (52, SURFACE)], "thin")
    floor = SURFACE
    for name, top, fill in (
        ("z_max", 28, False),
        ("h_ls", 34, True),
        ("NPSH", 45, False),
        ("H_vap", 50, True),
    ):
        c.rectangle((52, floor), (57, top), "shade" if fill else "white")
        c.label(name, (57, (floor + top) / 2), "right")
        floor = top
    c.height((57, SURFACE), (57, floor), "H_at", 88)
    c.note(
        Text(
            "The bar divides the atmospheric head at the onset of cavitation. Not to scale.",
            "يبيّن العمود أجزاء سمت الضغط الجوي عند بدء التكهف. الرسم تخطيطي دون مقياس.",
        )
    )


@sketch("pump-test-gauges")
def pump_test_gauges(c: Canvas, scene: Scene) -> None:
    """A pump with a gauge on each branch, at one level. Labels h_vac, h_del, d_s, d_d, z_g and Q."""
    level = 27
    c.reservoir(0, 26, floor=0, level=SURFACE)
    c.pipe(rounded([(6, 3), (6, level), (52, level)], 5), bore=4.4)
    c.pipe([(52, level), (92, level)], bore=2.6)
    c.pump((52, level), radius=5.5)
    c.gauge((32, level + 2.2), "h_vac")
    c.gauge((72, level + 1.3), "h_del", stem=3.9)
    c.label("d_s", (32, level - 2.2), "below")
    c.label("d_d", (72, level - 1.3), "below")
    c.arrow((94, level), (103, level), "Q", "tip")
    c.height((0, SURFACE), (8, level), "z_g", -5, "left")
    c.note(
        Text("The gauges' readings refer to the pipe's axis.", "قراءتا المقياسين منسوبتان إلى محور الأنبوب.")
    )
