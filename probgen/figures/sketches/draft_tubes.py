"""Draft tubes, and the tanks with a diverging outlet that show how they work."""

from probgen.content import Text
from probgen.figures.kit import Canvas, Path, Point, Scene, clamp, sketch

SIGN_OF_SETTING = Text(
    "Schematic: the height is positive above tailwater.",
    "رسم تخطيطي: الارتفاع موجب فوق سطح المسرب السفلي.",
)


def mirrored(path: Path, side: int = -1) -> list[Point]:
    """Half of a machine on the left (-1) or the right (1) of its vertical axis, x = 0."""
    return [(side * x, y) for x, y in path]


def cone_in_tailrace(c: Canvas, top: float, bore: float, tailwater: float = 0) -> None:
    """A cone on x = 0 from the level `top` down to y = -8, under the tailwater."""
    c.rectangle((-28, -15), (28, tailwater), "water", "none")
    c.ground([(-28, -15), (28, -15)])
    c.surface(-28, -bore / 2, tailwater, at=0.45)
    c.line([(bore / 2, tailwater), (28, tailwater)], "thin")
    c.duct([(0, bore), (top + 8, bore + 9)], (0, top), -90)
    c.arrow((0, 6), (0, -4))


def hub_and_blades(c: Canvas, level: float, hub: float, tip: float) -> None:
    """A hub and two blades seen from the side; `hub` and `tip` are radii."""
    rise = (tip - hub) / 3
    for side in (1, -1):
        blade = [(hub, level + rise), (tip, level + rise / 3), (tip, level - rise / 3), (hub, level - rise)]
        c.area(mirrored(blade, side), "shade")
    half = [
        (hub, level + 1.6 * rise),
        (hub, level - rise),
        (0.7 * hub, level - 2 * rise),
        (0, level - 2.6 * rise),
    ]
    c.area([*half, *mirrored(half)[::-1]], "metal")


@sketch("draft-tube")
def draft_tube(c: Canvas, scene: Scene, *, runner: bool = True, gauge: bool = True) -> None:
    """A conical draft tube from section 2 to section 3 under the tailwater.

    Labels H_s, h_vac, D_2, A_2, v_2, A_3 and v_3.
    `runner`: an axial runner above it. `gauge`: a vacuum gauge.
    """
    submerged = scene.value("H_s", 0) < 0
    tailwater = 29 if submerged else 0
    cone_in_tailrace(c, top=20, bore=16, tailwater=tailwater)
    c.duct([(0, 16), (11 if runner or submerged else 4, 16)], (0, 20), 90)
    if runner:
        c.rectangle((-1, 27), (1, 35), "metal")
        hub_and_blades(c, 26, 2.8, 7.4)
    c.section((-8, 20), (8, 20))
    c.label("$2$", (0, 20), "below")
    c.section((12.5, -8), (-14, -8), "$3$")
    if gauge:
        c.gauge((-8, 20), "h_vac", 180)
    c.label("D_2; A_2; v_2", (9, 31 if submerged else 21), 35)
    c.label("A_3; v_3", (29, -8), "right")
    c.height((8, 20), (24, tailwater), "H_s", 31 if submerged else 24)
    if scene.value("H_s", -1) < 0:
        c.note(SIGN_OF_SETTING)


def _exit_bore(scene: Scene, throat: float) -> float:
    return throat * clamp(scene.value("n_a", 1.5), 1, 2.2)


@sketch("divergent-mouthpiece")
def divergent_mouthpiece(c: Canvas, scene: Scene) -> None:
    """A tank with a mouthpiece in its side, from throat 1 to exit 2. Labels H, d_1, h_1 and Q."""
    bore = _exit_bore(scene, 5)
    c.reservoir(0, 34, floor=0, level=32)
    c.ground([(-3, 0), (37, 0)])
    c.duct([(0, 10), (0.6, 7.4), (2, 5.6), (4, 5), (28, bore)], (34, 9))
    c.jet([(62, 9), (70, 9)], bore)
    c.section((38, 6.5), (38, 15), "$1$")
    c.section((62, 9 - bore / 2), (62, 16), "$2$")
    c.label("d_1; h_1", (39, 4.5), -45)
    c.arrow((72, 9), (80, 9), "Q", "tip")
    c.height((10, 32), (34, 9), "H", 10)


@sketch("tank-draft-tube")
def tank_draft_tube(c: Canvas, scene: Scene) -> None:
    """A tank with a vertical tube below it, from top 1 to foot 2. Labels H, L, d_1, h_1, v_2 and Q."""
    bore = _exit_bore(scene, 6)
    c.reservoir(-22, 22, floor=0, level=16)
    c.duct([(0, 10), (0.6, 7.6), (2, 6), (24, bore)], (0, 0), -90)
    c.jet([(0, -24), (0, -27)], bore)
    c.label("$1$", (0, 0), "above")
    c.section((bore / 2, -24), (-bore / 2 - 2, -24), "$2$")
    c.label("d_1; h_1", (-6, -3), -160)
    c.arrow((0, -28), (0, -34), "Q", "right")
    c.height((22, 16), (22, 0), "H", 27)
    c.height((22, 0), (bore / 2, -24), "L", 27)
