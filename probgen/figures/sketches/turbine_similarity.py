"""Similar turbines: two runners side by side, the bands of specific speed, and a unit characteristic."""

import math
from itertools import pairwise
from typing import Annotated

from pydantic import Field

from probgen.content import Text
from probgen.figures.kit import Axis, Canvas, Chart, Scene, clamp, sketch, smooth
from probgen.figures.sketches.draft_tubes import mirrored
from probgen.notation import format_exact

MODEL = Text("m: model; p: full-size turbine.", "الدليل m للنموذج، والدليل p للتوربين بالحجم الكامل.")
COPY = Text("1: existing turbine; 2: new turbine.", "الدليل 1 للتوربين الحالي، والدليل 2 للتوربين الجديد.")
SIZES = Text("The sizes are not to scale.", "لم يُراعَ مقياس الرسم في الحجمين.")
BANDS = Text(
    "The scale is logarithmic, and its bands are numbered like the options.",
    "المقياس لوغاريتمي، وأرقام مجالاته هي أرقام الخيارات.",
)
DUTY = Text(
    "Dots: test points. Rings: the new duty. Dashed curve: efficiency.",
    "النقاط السوداء نقاط الاختبار، والحلقتان لحالة التشغيل الجديدة، والمنحنى المتقطع للكفاءة.",
)


def _runner(c: Canvas, radius: float, index: str) -> None:
    crown = smooth([(radius * x, radius * y) for x, y in ((1, 0), (0.55, -0.06), (0.22, -0.24), (0, -0.55))])
    band = smooth([(radius * x, radius * y) for x, y in ((1, -0.32), (0.82, -0.44), (0.76, -0.7), (0.8, -1))])
    c.area([*band, *mirrored(band)[::-1], (-radius, 0), (radius, 0)], "water", "none")
    for side in (1, -1):
        c.area(mirrored([*crown[:13], (0.45 * radius, -0.58 * radius), *band[12::-1]], side), "shade", "thin")
        c.line(mirrored(band, side))
    c.area([*crown, *mirrored(crown)[::-1]], "metal")
    c.rectangle((-0.08 * radius, 0), (0.08 * radius, 0.2 * radius), "metal")
    c.width((-radius, 0), (radius, 0), f"$D_{index}$", 0.2 * radius + 3)
    c.label("; ".join(f"{name}_{index}" for name in "HNPQ"), (radius + 3, -0.3 * radius), "right")


@sketch("similar-runners")
def similar_runners(c: Canvas, scene: Scene, *, model: bool = False) -> None:
    """Two similar runners in the size ratio S. Labels H, N, P and Q with subscripts 1 and 2.

    `model`: the subscripts are m and p.
    """
    ratio = clamp(scene.value("S", 1), 0.45, 2.2)
    for index, size in zip("mp" if model else "12", (1, ratio), strict=True):
        _runner(c.panel(), 16 * size / max(1, ratio), index)
    c.note(MODEL if model else COPY)
    c.note(SIZES)


@sketch("specific-speed-bands")
def specific_speed_bands(
    c: Canvas,
    scene: Scene,
    *,
    edges: Annotated[list[Annotated[float, Field(gt=0)]], Field(min_length=2, max_length=9)],
) -> None:
    """Numbered bands between `edges` on a logarithmic scale. Solutions mark N_s on it."""
    low, high = min(edges), max(edges)
    decades = math.log10(high / low) or 1

    def place(speed: float) -> float:
        return 125 * math.log10(clamp(speed, low, high) / low) / decades

    for number, (start, end) in enumerate(pairwise(sorted(edges)), 1):
        c.rectangle((place(start), 0), (place(end), 7), "water" if number % 2 else "white")
        c.label(f"$({number})$", ((place(start) + place(end)) / 2, 3.5), "centre")
    for edge in edges:
        c.line([(place(edge), 0), (place(edge), -1.2)], "thin")
        c.label(f"${format_exact(edge)}$", (place(edge), -1.2), "below")
    c.arrow((place(high), 0), (place(high) + 7, 0), "~N_s", "tip")
    if speed := scene.get("N_s"):
        c.arrow((place(speed), 14), (place(speed), 7), "N_s", "tail")
    c.note(BANDS)


@sketch("unit-characteristic")
def unit_characteristic(c: Canvas, scene: Scene) -> None:
    """P_u_tab against N_u_tab. Solutions add eta_tab, and the duty at N_u2 with P_u2 and eta_2."""
    speeds, powers, efficiencies = map(scene.values, ("N_u_tab", "P_u_tab", "eta_tab"))
    # Each axis leaves room on one side, so that the two curves lie apart.
    span = max(powers, default=0) - min(powers, default=0)
    headroom = [max(powers) + 1.2 * span] if powers and efficiencies else []
    right = None
    if efficiencies:
        right = Axis(
            "eta_tab", [*efficiencies, 2.2 * min(efficiencies) - 1.2 * max(efficiencies)], zero=False
        )
    x, y = Axis("N_u_tab", speeds, zero=False), Axis("P_u_tab", [*powers, *headroom], zero=False)
    chart = Chart(c, x, y, right, size=(85, 52 if efficiencies else 30))
    for values, duty, on_right in ((powers, "P_u2", False), (efficiencies, "eta_2", True)):
        points = list(zip(speeds, values, strict=False))
        chart.curve(points, style="dashed" if on_right else "normal", right=on_right)
        for point in points:
            chart.point(*point, right=on_right)
        if scene.solved:
            side = 90 if on_right else -90
            chart.point(scene.value("N_u2"), scene.value(duty), duty, side, right=on_right, fill="white")
            c.note(DUTY)
