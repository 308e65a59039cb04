"""Pipes in parallel and in series, and the pipes that replace them."""

from probgen.content import Text
from probgen.figures.kit import Canvas, Path, Scene, Style, rounded, sketch

SPAN = 84.0
NEW_PIPE = Text("Heavy dashes: new pipe.", "الخط الغليظ المتقطع: أنبوب جديد.")


def _branch(level: float, apart: float) -> Path:
    """From A to B, running `apart` above the straight way between them."""
    inset = abs(apart)
    return rounded([(0, level), (inset, level + apart), (SPAN - inset, level + apart), (SPAN, level)], 6)


def _main(c: Canvas, path: Path, label: str, side: float = 90, style: Style = "thick") -> None:
    c.line(path, style)
    c.flow(path)
    c.label_along(label, path, side, clear=0.6)


def _ends(c: Canvas, level: float, flow: str) -> None:
    c.node((0, level), "$A$", 135)
    c.node((SPAN, level), "$B$", 45)
    c.arrow((-13, level), (-1, level), flow, "tail")
    c.arrow((SPAN, level), (SPAN + 12, level))


@sketch("parallel-pipes")
def parallel_pipes(c: Canvas, scene: Scene) -> None:
    """Two branches between junctions A and B. Labels Q, and L, D, lam and Q with the subscripts 1 and 2."""
    for number, apart in ((1, 9), (2, -9)):
        branch = _branch(0, apart)
        _main(c, branch, f"L_{number}, D_{number}, lam_{number}", 10 * apart)
        c.label_along(f"Q_{number}", branch, -10 * apart, clear=0.6)
    _ends(c, 0, "Q")


@sketch("reinforcement")
def reinforcement(c: Canvas, scene: Scene) -> None:
    """An existing main and a new one beside it, under one hydraulic grade line.

    Labels L, D, k, Q_old, Q_new, Q_add, k_new, DN and h_f.
    """
    _main(c, [(0, 0), (SPAN, 0)], "D, k, Q_old")
    _main(c, _branch(0, -9), "DN, k_new, Q_add", -90, "planned")
    _ends(c, 0, "Q_new")
    c.line([(0, 0), (0, 27)], "thin")
    c.line([(SPAN, 0), (SPAN, 18)], "thin")
    c.grade_line([(0, 27), (SPAN, 18)])
    c.height((0, 27), (SPAN, 18), "h_f", SPAN + 5)
    c.width((0, -1), (SPAN, -1), "L", -17.5, "below")
    c.note(NEW_PIPE)


@sketch("replacement")
def replacement(c: Canvas, scene: Scene) -> None:
    """The old main, one new pipe and twin new pipes, each between the same two nodes.

    Labels L, D, k, Q_old, Q_new, k_new, DN_one and DN_two.
    """
    _main(c, [(0, 30), (SPAN, 30)], "D, k")
    _main(c, [(0, 17), (SPAN, 17)], "DN_one, k_new", style="planned")
    _main(c, _branch(0, 4), "DN_two, k_new", style="planned")
    _main(c, _branch(0, -4), "", style="planned")
    for level, flow in ((30, "Q_old"), (17, "Q_new"), (0, "Q_new")):
        _ends(c, level, flow)
    c.width((0, -1), (SPAN, -1), "L", -9, "below")
    c.note(NEW_PIPE)


@sketch("series-pipes")
def series_pipes(c: Canvas, scene: Scene) -> None:
    """A wide and a narrow pipe in line and, below them, the equivalent pipe, each with its grade line.

    Labels Q, L_1, D_1, L_2, D_2, h_1, h_2, h_f and D_eq. The equivalent pipe is left out without D_eq.
    """
    joint = 46
    bores = (6, 3) if scene.value("D_1", 2) >= scene.value("D_2", 1) else (3, 6)
    knee = (joint, 19 if bores[0] > bores[1] else 13)
    c.duct([(0, bores[0]), (joint, bores[0]), (joint, bores[1]), (SPAN, bores[1])])
    c.arrow((-12, 0), (-2, 0), "Q", "tail")
    c.grade_line([(0, 24.5), knee, (SPAN, 7.5)])
    c.height((0, 24.5), knee, "h_1", SPAN + 4)
    c.height(knee, (SPAN, 7.5), "h_2", SPAN + 4)
    for number, left, right, bore in ((1, 0, joint, bores[0]), (2, joint, SPAN, bores[1])):
        c.label(f"D_{number}", ((left + right) / 2 - 4, bore / 2))
        c.width((left, -bore / 2), (right, -bore / 2), f"L_{number}", -6, "below")
    if "D_eq" in scene:
        c.pipe([(0, -36), (SPAN, -36)], bore=4)
        c.arrow((-12, -36), (-2, -36), "Q", "tail")
        c.grade_line([(0, -14), (SPAN, -31)])
        c.height((0, -14), (SPAN, -31), "h_f", SPAN + 4)
        c.label("D_eq", (SPAN / 2 - 10, -34))
