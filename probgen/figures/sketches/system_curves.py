"""Parabolic pump and system curves. A worksheet's are schematic; a solution's are to scale."""

from collections.abc import Callable, Mapping

from probgen.figures.kit import Axis, Canvas, Chart, Scene, sketch
from probgen.figures.sketches.supply_systems import main, tank, town


def _values(scene: Scene, **schematic: float) -> Mapping[str, float]:
    return {name: scene.value(name, own) if scene.solved else own for name, own in schematic.items()}


def _chart(c: Canvas, flow_name: str, flow: float, head: float, size: tuple[float, float]) -> Chart:
    datum, ticks = c.scene.find(flow_name), c.scene.solved
    unit = datum.unit if datum else "L/s"
    return Chart(c, Axis("Q", [flow], unit, ticks), Axis("H", [head], "m", ticks), size=size)


def _system(static: float, resistance: float) -> Callable[[float], float]:
    return lambda flow: static + resistance * flow**2


@sketch("closed-tanks")
def closed_tanks(c: Canvas, scene: Scene) -> None:
    """Two closed tanks, a pump and the system curve. Labels p_1, p_2, dZ, L, D, H_st, R, Q and H_s."""
    for left, floor, label in ((0, 0, "p_1"), (38, 22, "p_2")):
        c.reservoir(left, left + 14, floor, floor + 8, freeboard=5)
        c.line([(left, floor + 13), (left + 14, floor + 13)])
        c.gauge((left + 7, floor + 13), label, stem=2)
    main(c, (14, 2), (28, 2), (45, 2), (45, 22))
    c.label("L; D", (36, 1.4), "below")
    c.pump((23, 2), radius=3.2)
    c.height((14, 8), (38, 30), "dZ", 33, "left")
    v = _values(scene, H_st=1, R=1, Q=1, H_s=2)
    chart = _chart(c.panel(), "Q", 1.4 * v["Q"], 1.4 * v["H_s"], (50, 36))
    chart.curve(_system(v["H_st"], v["R"]))
    chart.point(0, v["H_st"], "H_st", -45)
    chart.point(v["Q"], v["H_s"], "H_s", 135, guides=True)


@sketch("aged-system")
def aged_system(c: Canvas, scene: Scene) -> None:
    """System curves when new and when aged. Labels H_st, H_0, H_req, Q_0, Q_aged, R_0 and R_aged."""
    v = _values(scene, H_st=1, H_0=2, H_req=3, Q_0=1, Q_aged=0.5**0.5, R_0=1, R_aged=2)
    chart = _chart(c, "Q_0", 1.3 * v["Q_0"], 1.25 * v["H_req"], (84, 44))
    chart.curve(_system(v["H_st"], v["R_0"]), "~R_0", side="below", at=0.97)
    chart.curve(_system(v["H_st"], v["R_aged"]), "~R_aged", at=0.97)
    chart.point(0, v["H_st"], "H_st", 60)
    chart.point(v["Q_aged"], v["H_0"], "Q_aged", 135, guides=True)
    chart.curve([(v["Q_aged"], v["H_0"]), (v["Q_0"], v["H_0"])], style="dashed")
    c.label("H_0", chart.at(0, v["H_0"]), 45)
    chart.point(v["Q_0"], v["H_0"], "Q_0", -45)
    chart.point(v["Q_0"], v["H_req"], "H_req", 135, guides=True, fill="white")


@sketch("residual-pressure")
def residual_pressure(c: Canvas, scene: Scene) -> None:
    """A main's loss RQ² under the fall dZ. Labels the gaps h_1 and h_2 at Q_1 and Q_2, and Q_max."""
    v = _values(scene, dZ=1, R=1, Q_1=0.5, Q_2=0.8, Q_max=1)
    chart = _chart(c, "Q_1", 1.08 * v["Q_max"], 1.1 * v["dZ"], (100, 44))
    chart.curve(_system(0, v["R"]), "$RQ²$", span=(0, v["Q_max"]), at=0.3)
    chart.curve(lambda _: v["dZ"], "dZ", "thin", at=0.15)
    for state in "12":
        flow = v[f"Q_{state}"]
        loss = v["R"] * flow**2
        c.dimension(chart.at(flow, loss), chart.at(flow, v["dZ"]), f"~h_{state}", "left")
        chart.point(flow, loss, f"Q_{state}; h_{state}", -40)
    chart.point(v["Q_max"], v["dZ"], "Q_max", "above", fill="white")


@sketch("pumped-town")
def pumped_town(c: Canvas, scene: Scene) -> None:
    """A pump that feeds a town on higher ground, and where its curve a, b, c crosses the system's H_st, R.

    Labels dZ, h_end, L, D, Q and h_p.
    """
    inlet, needed = (46.0, 17.0), (46.0, 31.0)
    tank(c, -12, 0, 7, width=12)
    main(c, (0, 2), (14, 2), inlet)
    c.label("L; D", (26, 4), -50)
    c.pump((7, 2), radius=3.2)
    town(c, inlet)
    c.grade_line([(0, 7), (7, 7), (7, 40), needed])
    c.label("~h_p", (7, 24), "left")
    c.dimension(inlet, needed, "h_end", "left")
    c.height((0, 7), inlet, "dZ", 46)
    v = _values(scene, a=-1, b=0, c=3, H_st=1, R=1, Q=1, h_p=2)
    chart = _chart(
        c.panel(below=scene.solved), "Q", 1.5 * v["Q"], 1.1 * v["c"], (84, 40) if scene.solved else (42, 34)
    )
    chart.curve(lambda flow: v["a"] * flow**2 + v["b"] * flow + v["c"], "~h_p", at=0.2)
    chart.curve(_system(v["H_st"], v["R"]), "$H_s$", side="below", at=0.2)
    chart.point(v["Q"], v["h_p"], "Q; h_p" if scene.solved else "", "above", guides=True)
