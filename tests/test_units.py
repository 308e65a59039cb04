from dataclasses import replace

import pytest

from probgen.units import COMMON_NAMES, registry, registry_for, unit


@pytest.mark.parametrize(
    ("text", "factor", "si"),
    [
        ("rev/s", 60, "rpm"),
        ("rpm/m**0.5", 1, "rpm/m^0.5"),
        ("rev/min/m**0.5", 1, "rev/(min·m^0.5)"),
        ("rps/m**0.5", 60, "rpm/m^0.5"),
        ("rpm*mm", 0.001, "rpm·m"),
        ("L/rev", 0.001, "m³/rev"),
        ("kWh/m**3", 3.6e6, "J/m³"),
        ("kN*m", 1000, "N·m"),
    ],
)
def test_relations_see_si_with_shaft_speed_in_rpm(text, factor, si):
    assert unit(text).factor == pytest.approx(factor, rel=1e-12)
    assert unit(text).si.printed == si


@pytest.mark.parametrize("name", COMMON_NAMES.split())
def test_a_common_unit_means_what_it_does_in_the_whole_of_pint(name):
    whole = registry()
    assert registry_for([name]) is not whole
    long_name = whole.get_name(name)
    few, every = (units.Quantity(3.0, name).to_base_units() for units in (registry_for([name]), whole))
    assert (few.magnitude, dict(few.unit_items())) == (every.magnitude, dict(every.unit_items()))
    assert replace(unit(name), text="", powers=()) == replace(unit(long_name), text="", powers=())


def test_a_rare_unit_converts_to_a_common_one():
    assert unit("mm").converted(2.0, unit("ft")) == pytest.approx(609.6)
    assert unit("L/s").converted(1.0, unit("ft**3/min")) == pytest.approx(0.47194745)


def test_base_units_keep_the_angle():
    base = unit("rpm").base_units()
    assert base.magnitude == pytest.approx(0.10471976)
    assert dict(base.unit_items()) == {"radian": 1, "second": -1}
