import re
from pathlib import Path
from typing import Annotated

import pytest
from pydantic import Field

from probgen.errors import InputError
from probgen.figures import registry
from probgen.figures.overlaps import overlaps
from tests.figures.scenes import labels, scene

MANUAL = Path(__file__).parents[2] / "docs" / "figures.md"


@pytest.fixture
def own_sketches():
    shipped = set(registry.names())

    @registry.sketch("test-row")
    def row(c, scene, *, count: Annotated[int, Field(ge=1, le=4)] = 1):
        for index in range(count):
            c.node((index * 10 / scene.value("L") ** 0.5, 0), "$A$")

    yield
    for name in set(registry.names()) - shipped:
        del registry._SKETCHES[name]


def test_an_unknown_name_suggests_the_near_one():
    with pytest.raises(InputError, match="Did you mean 'piezometers'"):
        registry.draw("piezometer", scene())


def test_every_sketch_describes_itself():
    assert [name for name, text in registry.descriptions().items() if len(text) < 20] == []


def test_a_name_is_registered_once(own_sketches):
    with pytest.raises(ValueError, match="already"):
        registry.sketch("test-row")(print)


def test_options_reach_the_sketch(own_sketches):
    assert labels(registry.draw("test-row", scene(options={"count": 3}, L=(1, "m")))) == ["A"] * 3


@pytest.mark.parametrize(
    ("options", "length", "message"),
    [
        ({"cuont": 2}, (1, "m"), "Did you mean 'count'"),
        ({3: 2}, (1, "m"), "Its options are: count"),
        ({"count": "many"}, (1, "m"), "option 'count'"),
        ({"count": 10**9}, (1, "m"), "option 'count'"),
        ({}, None, "needs the value of 'L'"),
        ({}, (0, "m"), "cannot be drawn"),
        ({}, (-1, "m"), "cannot be drawn"),
    ],
)
def test_bad_options_and_data_are_explained(own_sketches, options, length, message):
    with pytest.raises(InputError, match=f"figure 'test-row': .*{message}"):
        registry.draw("test-row", scene(options=options, L=length))


def test_piezometers_take_the_loss_by_either_name():
    assert labels(registry.draw("piezometers", scene(L=(500, "m"), h=None))) == ["h", "L=500m"]
    assert labels(registry.draw("piezometers", scene(h_f=(2, "m"), h=None))) == ["hf=2m"]


@pytest.mark.parametrize("solved", [False, True])
def test_the_manuals_sketches_draw(own_sketches, solved):
    before = set(registry.names())
    for example in re.findall(r"```python\n(.*?)```", MANUAL.read_text(encoding="utf-8"), re.DOTALL):
        exec(example, {})
    speeds = {name: (9 + len(name), "m/s") for name in ("u_1", "v_w1", "v_f1", "u_2", "v_f2")}
    data = scene(solved, H=(30, "m"), H_st=(20, "m"), K=(1000, ""), Q=(100, "L/s"), L=(50, "m"), **speeds)
    figures = [registry.draw(name, data) for name in set(registry.names()) - before]
    assert [overlaps(figure) for figure in figures] == [[], [], []]
