"""Pelton plants: the penstock, a station of several wheels, regulation, and where the power goes."""

from probgen.content import Text
from probgen.figures.kit import Canvas, Scene, arc, clamp, rounded, sketch
from probgen.figures.sketches.pelton_wheels import ONE_NOZZLE, bucket_section, bucket_triangles, wheel

STATION = Text("The station in plan, not to scale.", "مسقط أفقي للمحطة دون مقياس رسم.")
SOME_WHEELS = Text("The dots stand for any further wheels.", "تشير النقاط إلى ما قد يلزم من عجلات أخرى.")
METHODS = Text(
    "Left: with the spear; right: with the valve.", "على اليسار التنظيم بالإبرة، وعلى اليمين التنظيم بالصمام."
)
WIDTHS = Text("The widths of the bands are not to scale.", "لم يُراعَ مقياس الرسم في عرض الأسهم.")


@sketch("pelton-plant")
def pelton_plant(c: Canvas, scene: Scene, *, bucket: bool = False) -> None:
    """A reservoir, a penstock and a Pelton wheel, with the energy line. Labels H_g, h_f, H, L, D_p and d.

    `bucket`: adds what `pelton-bucket` shows, the triangles in solutions only.
    """
    axis = rounded([(14, 28), (19, 28), (44, 0), (56, 0)], 4)
    c.reservoir(0, 14, floor=24, level=36)
    c.pipe(axis)
    c.jet([(60, 0), (70, 0)], 1.2)
    c.duct([(0, 3), (4, 1.2)], (56, 0))
    wheel(c, (70, 7.5), 7.5)
    c.label_along("L; D_p", axis, "left", clear=1.5, at=0.42)
    c.grade_line([(14, 36), (56, 29)], "energy")
    c.height((0, 36), (42, 0), "H_g", -4, "left")
    c.height((14, 36), (56, 29), "h_f", 56)
    c.dimension((56, 29), (56, 1.5), "H", "right")
    c.label("d", (62, -2.5), "below")
    if scene.value("z", 1) > 1:
        c.note(ONE_NOZZLE)
    if bucket:
        bucket_section(c.panel(), scene)
        if scene.solved:
            bucket_triangles(c.panel(below=True), scene)


@sketch("pelton-station")
def pelton_station(c: Canvas, scene: Scene) -> None:
    """n_p parallel penstocks and n_w single-jet wheels, in plan. Labels L, D_p, h_f, Q_w and D."""
    pipes = int(clamp(scene.value("n_p", 2), 1, 4))
    known = scene.get("n_w")
    count = int(clamp(known or 3, 1, 8))
    places = [62 + 13 * number for number in range(count)]
    levels = [6 * number - 3 * (pipes - 1) for number in range(pipes)]
    drawn = places if known else [places[0], places[-1]]
    c.rectangle((-12, -14), (0, 14), "water")
    c.pipe(
        *([(0, y), (50, y)] for y in levels),
        [(50, levels[0] - 1.2), (50, levels[-1] + 1.2)],
        [(50, 0), (places[-1] + 1.2, 0)],
        *([(x, 0), (x, -6)] for x in drawn),
        bore=2.4,
    )
    for y in (levels[0] - 1.4, levels[-1] + 1.4):
        c.line([(48.8, y), (51.4, y)])
    c.line([(places[-1] + 1.4, -1.2), (places[-1] + 1.4, 1.2)])
    for y in levels:
        c.arrow((20, y), (29, y))
    for x in drawn:
        c.jet([(x, -8.5), (x, -15)], 0.9)
        c.duct([(0, 2.4), (2.5, 0.9)], (x, -6), -90)
        wheel(c, (x + 4.2, -15), 4.2, 12)
    if not known:
        for shift in (0.5, 3, 5.5):
            c.circle((places[1] + shift, -15), 0.35, "black")
        c.note(SOME_WHEELS)
    c.label("L, h_f", (25, levels[-1] + 1.5), "above")
    c.label("D_p", (25, levels[0] - 1.5), "below")
    c.label("n_w; Q_w, D", ((places[0] + places[-1]) / 2 + 4, -21), "below")
    c.note(STATION)


def _regulated_line(c: Canvas, by_valve: bool) -> None:
    c.reservoir(0, 10, floor=19, level=30)
    c.pipe(rounded([(10, 22), (13, 22), (24, 0), (40, 0)], 3), bore=4)
    c.jet([(45, 0), (55, 0)], 2 if by_valve else 1.1)
    c.duct([(0, 4), (5, 2)], (40, 0))
    point = 43 if by_valve else 46
    c.area([(point, 0), (point - 4, 1), (point - 6, 0), (point - 4, -1)], "black")
    c.line([(point - 6, 0), (point - 8, 0)])
    c.valve((30, 0), size=2.8)
    if by_valve:
        c.grade_line([(10, 30), (30, 26.5), (30, 18), (45, 15.5), (55, 15.5)], "energy")
        c.height((30, 26.5), (30, 18), "h_v", 35)
        c.label("d; Q_b", (50, -2), "below")
    else:
        c.grade_line([(10, 30), (45, 25.5), (55, 25.5)], "energy")
        c.height((0, 30), (22, 0), "H_g", -3, "left")
        c.label("d_a; Q_a", (50, -2), "below")


@sketch("pelton-regulation")
def pelton_regulation(c: Canvas, scene: Scene) -> None:
    """Regulation by a spear and by a valve, with energy lines. Labels H_g, d_a, Q_a, d, Q_b, h_v."""
    c.note(METHODS)
    for by_valve in (False, True):
        _regulated_line(c.panel(level=True), by_valve)


@sketch("pelton-power-flow")
def pelton_power_flow(c: Canvas, scene: Scene) -> None:
    """A Sankey diagram from P_w through P_jet and P_r to P_s, with the losses loss_n, loss_b and P_mech."""
    top, branch, bend, pitch = 17.0, 2.2, 4.0, 31.0
    outline = [(0.0, top), (0.0, 0.0)]
    for stage, (power, loss) in enumerate((("P_w", "loss_n"), ("P_jet", "loss_b"), ("P_r", "P_mech"))):
        centre = (pitch * (stage + 1) - 6, stage * branch - bend)
        inner, outer = centre[0] + bend, centre[0] + bend + branch
        tip = (inner + branch / 2, -11.0)
        outline += [*arc(centre, bend, 90, 0), (inner, -8), (inner - 1.2, -8), tip]
        outline += [(outer + 1.2, -8), (outer, -8), *arc(centre, bend + branch, 0, 90)]
        c.label(loss, tip, "below")
        c.label(power, (pitch * stage + 14, 11.5), "centre")
    end, floor = 4 * pitch - 3, 3 * branch
    outline += [(end, floor), (end, floor - 2), (end + 7, (top + floor) / 2), (end, top + 2), (end, top)]
    c.area(outline, "water")
    c.label("P_s", (3 * pitch + 14, 11.5), "centre")
    c.note(WIDTHS)
