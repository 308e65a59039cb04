import io
import math

import pytest
from PIL import Image

from probgen.errors import InputError
from probgen.figures.chart import round_ticks
from probgen.figures.kit import Axis, Canvas, Chart, Triangle, velocity_triangles
from probgen.figures.overlaps import overlaps
from probgen.figures.raster import to_png
from tests.figures.scenes import arrow_tips, labels, scene


@pytest.mark.parametrize(
    ("widths", "below", "size"),
    [
        ([40], False, (42, 22)),
        ([40, 30], False, (80, 22)),
        ([40, 30], True, (42, 47)),
        ([100, 100], False, (102, 47)),
    ],
)
def test_the_picture_fits_its_panels(widths, below, size):
    c = Canvas(scene())
    for width in widths:
        c.panel(below).rectangle((-500, 300), (width - 500, 320), "water", "none")
    figure = c.figure()
    assert (figure.width_mm, figure.height_mm) == size


def test_a_drawing_wider_than_the_page_is_scaled_down():
    c = Canvas(scene())
    c.rectangle((0, 0), (328, 98), "water", "none")
    assert (c.figure().width_mm, c.figure().height_mm) == (165, 50)


@pytest.mark.parametrize("far", [math.nan, math.inf, 1e12])
def test_impossible_points_are_refused(far):
    c = Canvas(scene())
    for part in (c.line, c.ground, c.hatch, c.curved_arrow):
        with pytest.raises(InputError):
            part([(0, 0), (far, 1), (5, 5)])


def test_png_shows_the_lettering():
    c = Canvas(scene(lam=(0.02, "")))
    c.label("lam", (0, 0))
    figure = c.figure()
    image = Image.open(io.BytesIO(to_png(figure, dpi=254))).convert("L")
    left, _, right, _ = image.point(lambda level: level < 128).getbbox()
    assert image.width == pytest.approx(10 * figure.width_mm, abs=2)
    assert (left, right) == pytest.approx((10, image.width - 10), abs=4)


@pytest.mark.parametrize(
    ("low", "high", "ticks"),
    [
        (0, 47, [0, 10, 20, 30, 40, 50]),
        (0, 0.3, [0, 0.05, 0.1, 0.15, 0.2, 0.25, 0.3]),
        (-3, 8, [-4, -2, 0, 2, 4, 6, 8]),
        (0, 0, [0, 0.2, 0.4, 0.6, 0.8, 1]),
    ],
)
def test_ticks_are_round(low, high, ticks):
    assert round_ticks(low, high) == pytest.approx(ticks)


def test_a_chart_takes_si_and_shows_the_templates_units():
    c = Canvas(scene(Q=(120, "L/s"), eta=(80, "%")))
    chart = Chart(c, Axis("Q", [0.19]), Axis("H", [48], unit="m"), Axis("eta", [1]), size=(80, 50))
    chart.curve(lambda flow: 1e6 * flow**2, "$H_s$")
    chart.point(0.12, 30, "Q", guides=True)
    figure = c.figure()
    assert chart.at(0.1, 10) == pytest.approx((40, 10))
    assert chart.at(0.2, 0.5, right=True) == pytest.approx((80, 25))
    assert {"Q(L/s)", "H(m)", "η(%)", "200", "Hs", "Q=120L/s"} <= set(labels(figure))
    assert figure.height_mm < 80
    assert overlaps(figure) == []


def test_a_logarithmic_axis_spans_whole_decades():
    chart = Chart(Canvas(scene()), Axis("N_s", [12, 800], log=True), Axis("eta", [1]), size=(80, 50))
    assert chart.at(100, 1) == pytest.approx((40, 50))


SPEED = "m/s"


@pytest.mark.parametrize(
    ("known", "whirl", "flow"),
    [
        ({"v_w1": (6, SPEED), "v_f1": (4, SPEED)}, 6, 4),
        ({"v_1": (8, SPEED), "alpha_1": (120, "deg")}, -4, 6.928),
        ({"v_f1": (4, SPEED), "beta_1": (135, "deg")}, 14, 4),
        ({"v_r1": (6, SPEED), "beta_1": (30, "deg")}, 4.804, 3),
        ({"v_w1": (3, SPEED), "v_1": (5, SPEED)}, 3, 4),
    ],
)
def test_a_solved_triangle_is_to_scale(known, whirl, flow):
    c = Canvas(scene(solved=True, u_1=(10, SPEED), **known))
    velocity_triangles(c, Triangle("1"))
    figure = c.figure()
    (base_x, base_y), (apex_x, apex_y) = arrow_tips(figure)[:2]
    assert (apex_x - base_x) / (apex_y - base_y) == pytest.approx((whirl - 10) / flow, rel=0.01)
    assert overlaps(figure) == []


def test_a_worksheets_triangle_is_the_same_for_all_numbers():
    def shape(whirl):
        c = Canvas(scene(u_1=(10, SPEED), v_w1=(whirl, SPEED), v_f1=(4, SPEED)))
        velocity_triangles(c, Triangle("1"))
        return arrow_tips(c.figure())

    assert shape(3) == shape(8)


def test_an_undetermined_triangle_is_refused():
    with pytest.raises(InputError, match="station 2"):
        velocity_triangles(Canvas(scene(solved=True, u_2=(10, SPEED))), Triangle("2"))
