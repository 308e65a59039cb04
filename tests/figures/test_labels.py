import random
from dataclasses import replace

import pytest

from probgen.errors import InputError
from probgen.figures.kit import Canvas
from probgen.figures.overlaps import overlaps
from tests.figures.scenes import labels, scene

SCENE = scene(L=(500, "m"), lam_1=(0.02, ""), h=None, Q=([10, 20], "L/s"), theta=(30, "deg"))


def drawn(label):
    c = Canvas(SCENE)
    c.line([(0, 0), (40, 0)])
    c.label(label, (20, 0))
    return c.figure()


@pytest.mark.parametrize(
    ("label", "printed"),
    [
        ("L", ["L=500m"]),
        ("~L", ["L"]),
        ("h", ["h"]),
        ("D", []),
        ("D, lam_1, theta", ["λ1=0.02,θ=30°"]),
        ("h_f|h|$x$", ["h"]),
        ("h_f|$h_{f,1}$", ["hf,1"]),
        ("Q", ["Q"]),
        ("Q[1]", ["Q2=20L/s"]),
        ("$a < b & -1$", ["a<b&−1"]),
    ],
)
def test_a_label_prints_what_the_scene_knows(label, printed):
    assert labels(drawn(label)) == printed


def test_arabic_is_refused_because_pdfs_would_garble_it():
    with pytest.raises(InputError, match="caption"):
        drawn("$خزان$")


def test_a_dimension_or_angle_of_an_absent_symbol_is_not_drawn():
    c = Canvas(SCENE)
    c.line([(0, 0), (40, 0)])
    bare = c.figure()
    c.dimension((0, 0), (40, 0), "D", offset=5)
    c.angle((0, 0), 0, 30, "alpha")
    assert c.figure() == bare


@pytest.mark.parametrize("seed", range(20))
def test_labels_find_room_in_a_tangle(seed):
    chance, c = random.Random(seed), Canvas(SCENE)

    def anywhere():
        return chance.uniform(0, 60), chance.uniform(0, 40)

    c.rectangle(anywhere(), anywhere(), "metal")
    for _ in range(5):
        c.arrow(anywhere(), anywhere(), "L; h", style="thick")
        c.dimension(anywhere(), anywhere(), "lam_1", offset=3)
        c.node((30, 20), "theta")
    figure = c.figure()
    assert len(labels(figure)) == 15
    assert overlaps(figure) == []


def altered(figure, addition):
    return replace(figure, data=figure.data.replace(b"</svg>", addition + b"</svg>"))


def test_overlaps_sees_each_kind_of_fault():
    figure = drawn("L")
    label = figure.data[figure.data.index(b"<g ") : figure.data.index(b"</svg>")]
    assert overlaps(figure) == []
    line = b'<path d="M210 0L210 60" stroke="#000" stroke-width="2"/>'
    assert overlaps(altered(figure, line)) == ["the label 'L = 500 m' touches a line"]
    assert overlaps(altered(figure, b'<path d="M0 0L420 0L420 60L0 60Z" fill="#000"/>'))
    assert overlaps(altered(figure, label)) == ["the labels 'L = 500 m' and 'L = 500 m' overlap"]
    outside = b'<g><text x="900" y="30" textLength="20">A</text></g>'
    assert overlaps(altered(figure, outside)) == ["the label 'A' leaves the picture"]
