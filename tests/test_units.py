import pytest

from probgen.units import unit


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
