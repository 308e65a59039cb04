"""Tabulated pump characteristics, alone or combined, against a system curve."""

from collections.abc import Sequence
from typing import Annotated

from pydantic import BaseModel, ConfigDict, Field

from probgen.content import Text
from probgen.errors import InputError
from probgen.figures.drawing import Side
from probgen.figures.kit import Axis, Canvas, Chart, Path, Point, Scene, height_at, rounded, sketch

Names = tuple[str, str]

SYSTEM = Text("Thick line: the system curve.", "الخط العريض: منحنى المنظومة.")
PARABOLA = Text("Dotted line: corresponding points.", "الخط المنقّط: النقاط المتناظرة.")
COMBINED = Text(
    "Dashed lines: the pumps in series (+) and in parallel (//).",
    "الخطان المتقطعان: المضختان على التوالي (+) وعلى التوازي (//).",
)


class Pump(BaseModel):
    """The names of one pump's lists, and its curve's label."""

    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)

    flow: str = "Q_tab"
    head: str = "H_tab"
    efficiency: str = ""
    label: str = ""


def _table(scene: Scene, across: str, up: str) -> list[Point]:
    return list(zip(scene.values(across), scene.values(up), strict=False))


def _added(one: Path, other: Path) -> list[Point]:
    """The sum of two polylines where both exist, with a corner at each point of either."""
    low, high = max(min(one)[0], min(other)[0]), min(max(one)[0], max(other)[0])
    corners = sorted({x for x, _ in (*one, *other) if low <= x <= high})
    return [(x, height_at(one, x) + height_at(other, x)) for x in corners]


def _swapped(path: Path) -> list[Point]:
    return [(y, x) for x, y in path]


def _pipeline(c: Canvas, valve: bool) -> None:
    c.reservoir(0, 13, floor=0, level=7)
    c.reservoir(32, 44, floor=30, level=38)
    c.pipe(rounded([(3, 2.5), (3, 15), (25, 15), (25, 33), (32, 33)], 2.5), bore=2)
    c.pump((11, 15), radius=3.2)
    if valve:
        c.valve((19, 15), size=2)
    c.label("~l, ~d, ~f", (24, 27), "left")
    c.height((13, 7), (44, 38), "~H_st", 47, "left")


def _heads(c: Canvas, chart: Chart, pumps: Sequence[Pump], tables: Sequence[Path]) -> None:
    """The highest curve is named above and the others below, so that no name lies between two close ones."""
    highest = max(table[0][1] for table in tables)
    for pump, table in zip(pumps, tables, strict=True):
        chart.curve(table, pump.label, side="above" if table[0][1] == highest else "below", at=0.1)
        for point in table:
            c.circle(chart.at(*point), 0.55, "black", "thin")


def _efficiency(
    c: Canvas, chart: Chart, table: Path, label: str, at: float, side: Side = "above", right: bool = False
) -> None:
    chart.curve(table, label, "thin", right=right, at=at, side=side)
    for point in table:
        c.circle(chart.at(*point, right), 0.55, "white", "thin")


def _worksheet(c: Canvas, scene: Scene, pumps: Sequence[Pump]) -> None:
    first, rated = pumps[0], [pump for pump in pumps if scene.values(pump.efficiency)]
    flows = [flow for pump in pumps for flow in scene.values(pump.flow)]
    heads = [head for pump in pumps for head in scene.values(pump.head)]
    right = Axis(rated[0].efficiency, [1], "%") if len(rated) == 1 else None
    chart = Chart(c, Axis("Q", flows, _unit(scene, first.flow)), Axis("H", heads, "m"), right, (58, 34))
    _heads(c, chart, pumps, [_table(scene, pump.flow, pump.head) for pump in pumps])
    if right:
        _efficiency(c, chart, _table(scene, rated[0].flow, rated[0].efficiency), "$η$", 0.7, right=True)


def _unit(scene: Scene, name: str) -> str:
    datum = scene.find(name)
    return datum.unit if datum else ""


def _efficiencies(c: Canvas, scene: Scene, pumps: Sequence[Pump], points: Sequence[Names]) -> None:
    flows = [flow for pump in pumps for flow in scene.values(pump.flow)]
    chart = Chart(c, Axis("Q", flows, _unit(scene, pumps[0].flow)), Axis("eta", [1], "%"), size=(46, 56))
    peaks = [max(scene.values(pump.efficiency)) for pump in pumps]
    for index, (pump, peak) in enumerate(zip(pumps, peaks, strict=True)):
        table = _table(scene, pump.flow, pump.efficiency)
        if min(peaks) == max(peaks):
            _efficiency(c, chart, table, pump.label * (len(pumps) > 1), 0.85 if index else 0.2)
        else:
            _efficiency(c, chart, table, pump.label, 0.5, "above" if peak == max(peaks) else "below")
    marked = sorted((scene.value(flow), scene.value(name), name) for flow, name in points)
    for index, (flow, efficiency, name) in enumerate(marked):
        chart.curve([(flow, 0), (flow, efficiency)], style="dashed")
        chart.point(flow, efficiency, f"~{name}", 45 if index == len(marked) - 1 else 150)
    c.legend([name for _, name in points], (23, -8), per_row=1)


@sketch("pump-curves")
def pump_curves(
    c: Canvas,
    scene: Scene,
    *,
    pumps: Annotated[Sequence[Pump], Field(min_length=1, max_length=4)] = (Pump(),),
    points: Annotated[Sequence[Names], Field(max_length=8)] = (),
    efficiencies: Annotated[Sequence[Names], Field(max_length=4)] = (),
    combined: bool = False,
    corresponding: bool = False,
    parabola: Names | None = None,
    valve: bool = False,
) -> None:
    """Tabulated characteristics joined by straight lines. Solutions add the system curve of H_st and K.

    A worksheet plots only the tables that are given, beside a pipeline labelled H_st, l, d and f, with a
    `valve` if asked. `pumps`: for each, the lists `flow` (Q_tab), `head` (H_tab) and `efficiency`, and a
    `label`. The rest shows in solutions. `points`: pairs of names, such as [Q, H], to mark. `efficiencies`:
    pairs such as [Q, eta], to mark on the efficiency chart. `combined`: the first and the last pump in series
    and in parallel. `corresponding`: joins their points. `parabola`: the pair of names through which the
    affinity parabola passes.
    """
    known = [pump for pump in pumps if scene.values(pump.flow) and scene.values(pump.head)]
    if not known:
        raise InputError(f"it needs the lists '{pumps[0].flow}' and '{pumps[0].head}'.")
    if not scene.solved:
        if "H_st" in scene:
            _pipeline(c.panel(), valve)
        _worksheet(c.panel(), scene, known)
        return
    tables = [_table(scene, pump.flow, pump.head) for pump in known]
    series = _added(tables[0], tables[-1]) if combined else []
    parallel = _swapped(_added(_swapped(tables[0]), _swapped(tables[-1]))) if combined else []
    marked = [(scene.value(flow), scene.value(head)) for flow, head in points]
    flows, heads = zip(
        *(point for path in (*tables, series, parallel, marked) for point in path), strict=True
    )
    rated = [pump for pump in known if scene.values(pump.efficiency)]
    panel, width = c.panel(level=True), 74 if rated else 110
    chart = Chart(
        panel, Axis("Q", flows, _unit(scene, known[0].flow)), Axis("H", heads, "m"), size=(width, 56)
    )
    _heads(panel, chart, known, tables)
    if combined:
        one, other = (pump.label.strip("$~") or "A" for pump in (known[0], known[-1]))
        chart.curve(series, f"${one} + {other}$", "dashed", at=0.15)
        chart.curve(parallel, f"${one} // {other}$", "dashed", at=0.75)
        c.note(COMBINED)
    if corresponding:
        for pair in zip(tables[0], tables[-1], strict=False):
            chart.curve(pair, style="dotted")
    if parabola:
        flow, head = map(scene.value, parabola)
        chart.curve(lambda q: head * (q / flow) ** 2, style="dotted")
    if "K" in scene:
        lift, resistance = scene.value("H_st", 0), scene.value("K")
        chart.curve(lambda q: lift + resistance * q**2, style="thick")
        c.note(SYSTEM)
    if corresponding or parabola:
        c.note(PARABOLA)
    for point, (_, name) in zip(marked, points, strict=True):
        chart.point(*point, f"~{name}", guides=len(marked) == 1, fill="white")
    panel.legend([name for pair in points for name in pair], (width / 2, -8), per_row=4)
    if rated:
        _efficiencies(c.panel(level=True), scene, rated, efficiencies)
