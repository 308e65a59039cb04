import pint
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import probgen
from probgen.errors import InputError
from probgen.marking.expected import Blank, Tolerance
from probgen.marking.judging import judge
from probgen.marking.reading import read, read_quantity
from probgen.marking.scales import scale_named
from probgen.marking.spellings import unit_spellings
from probgen.notation import Symbol, lowered
from probgen.units import unit
from tests.marking.examples import ROWS, quantity

SEEDED = settings(derandomize=True, deadline=None, database=None, max_examples=300)
_UNITS = """m mm m/s L/s kW deg rpm m**3/s N s**2/m**5 kPa m**2 s m**3/h kN degC kg/s kg/m**3 m**3/min s/m**2
- % s**1.852/m**4.556 rad/s m**2/s m**0.5/s hp m/s**2 km/h kWh/m**3 h kN*m Pa*s bar 1/s kg/(m*s) ‰ m/km"""
UNITS = _UNITS.split()


def digits(zero):
    return str.maketrans("0123456789.", "".join(chr(ord(zero) + n) for n in range(10)) + "٫")


NOTATIONS = [
    lambda number, name: f"{number} {name}",
    lambda number, name: number,
    lambda number, name: f"x = {number}{'' if name.startswith('1') else name}",
    lambda number, name: f"{number.replace('.', ',')} {name}",
    lambda number, name: f"{number.translate(digits('٠'))} {name}",
    lambda number, name: f"\u200f{number.translate(digits('۰'))}\u200e {name}\u200f",
    lambda number, name: f"{lowered(number.replace('×10', 'e'))} {lowered(name).replace('·', '.')}",
    lambda number, name: f"{lowered(number.replace('×10', ' x 10^'))} {name}".replace("−", "-"),
    lambda number, name: f"{number[1:]}- {name}" if number[0] == "−" else f"+{number} {name}",
]


@pytest.mark.parametrize("row", ROWS, ids=lambda row: ascii(row["typed"]))
def test_typed_answers(row):
    assert probgen.check(row["typed"], quantity(row["expected"])).verdict == row["verdict"]


@SEEDED
@given(st.floats(1e-9, 1e9), st.booleans(), st.sampled_from(UNITS), st.sampled_from([0.02, 1e-3, 1e-6, 0.0]))
def test_a_printed_answer_is_correct_in_every_notation(size, is_negative, name, share):
    blank = Blank(Symbol("x"), unit(name), -size if is_negative else size, Tolerance(share), 1.0)
    for notation in NOTATIONS:
        typed = notation(blank.answer.number, blank.answer.unit)
        assert judge(typed, blank).verdict == "correct", typed


@SEEDED
@given(
    st.text(max_size=220) | st.text("0123456789.,-+e^*/() ms°'%:=×⁻²م٫", max_size=30), st.sampled_from(UNITS)
)
def test_any_text_gets_a_verdict(text, name):
    result = judge(text, Blank(Symbol("x"), unit(name), 6.34, Tolerance(), 1.0))
    assert result.marks == (result.verdict == "correct")


def test_every_spelling_is_read_as_its_unit():
    for spelling, meaning in unit_spellings():
        if len(meaning) == 1 and " " not in meaning[0]:
            typed = f"7 {spelling.replace('-', ' ')}"
            assert [c.value for c in read(typed, unit(meaning[0])).candidates] == [pytest.approx(7)], typed


def test_factors_agree_with_their_definitions():
    defined = {"hp": 735.49875, "kgf": 9.80665, "bar": 1e5, "kW*h": 3.6e6, "inch": 0.0254, "atm": 101325}
    assert {name: scale_named(name).factor for name in defined} == pytest.approx(defined)


def test_typed_text_never_reaches_pint(monkeypatch):
    expected = quantity("6.34 m")
    probgen.check("1 cm", expected)
    for name in ("parse_expression", "parse_units_as_container"):
        original = getattr(pint.UnitRegistry, name)

        def watched(self, text, *rest, original=original, **options):
            assert "9" not in text and "blorp" not in text
            return original(self, text, *rest, **options)

        monkeypatch.setattr(pint.UnitRegistry, name, watched)
    assert {probgen.check(text, expected).verdict for text in ("1 m**9**9", "1 blorp")} == {"unreadable"}


def test_the_limit_on_length():
    assert probgen.check("6.34".ljust(200), quantity("6.34 m")).verdict == "correct"
    assert probgen.check("6.34".ljust(201), quantity("6.34 m")).verdict == "unreadable"


def test_an_unknown_unit_is_named_in_both_languages():
    hint = probgen.check("6.34 blorp", quantity("6.34 m")).hint
    assert "blorp" in hint.en and "blorp" in hint.ar


def test_a_given_has_one_reading():
    assert read_quantity("0,5 m", unit("mm")) == pytest.approx(500)
    assert read_quantity("0.85", unit("%")) == 0.85


@pytest.mark.parametrize(
    ("text", "message"),
    [("1,250", "1.25 m or 1250 m"), ("3 kg", "wrong kind"), ("3 blorp", "blorp"), ("", "not a number")],
)
def test_a_bad_given_is_explained(text, message):
    with pytest.raises(InputError, match=message):
        read_quantity(text, unit("m"))
