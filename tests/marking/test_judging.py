import math
from decimal import Decimal

import numpy as np
import pint
import pytest

import probgen
from probgen.content import Prose, Text
from probgen.errors import InputError
from probgen.marking.expected import Blank, Part, Slip, Tolerance
from probgen.marking.judging import judge
from probgen.marking.parts import judge_part
from probgen.marking.tolerances import parse_tolerance
from probgen.notation import Symbol
from probgen.units import Quantity, unit

HALVED = Text("The 2 is missing", "أُغفل العدد 2")
TURBINES = (
    Text("Pelton wheel", "عنفة بلتون"),
    Text("Francis turbine", "عنفة فرانسيس"),
    Text("Kaplan turbine", "عنفة كابلان"),
)


def blank(value=10.0, tolerance=None, slips=(), name="m"):
    return Blank(Symbol("h"), unit(name), value, tolerance or Tolerance(), 2.0, slips)


@pytest.mark.parametrize(
    ("written", "name", "expected"),
    [
        ("0.5 %", "m", (0.005, 0)),
        ("±٠٫٥٪", "%", (0.005, 0)),
        ("5 cm", "m", (0, 0.05)),
        (["1%", "0.15 L/s"], "m**3/s", (0.01, 0.00015)),
        ("1 % or 0,15 L/s", "L/s", (0.01, 0.15)),
        ("0.1 m/s and 1 %", "m/s", (0.01, 0.1)),
        ("1 % 2 m^3/h", "m**3/h", (0.01, 2)),
        ("0.5 points", "%", (0, 0.5)),
        ("1 K", "degC", (0, 1)),
        ("0.5°", "deg", (0, 0.5)),
        ("Exact", "", (0, 0)),
    ],
)
def test_tolerances(written, name, expected):
    tolerance = parse_tolerance(written, unit(name))
    assert (tolerance.relative, tolerance.absolute) == pytest.approx(expected)


@pytest.mark.parametrize("written", [0.02, "2", "", [], "-1 %", "0 %", "150 %", "1 kg", "1 %, 2 %", "close"])
def test_bad_tolerances(written):
    with pytest.raises(InputError, match="tolerance"):
        parse_tolerance(written, unit("m"))


def test_edges_are_inside_despite_float_error():
    for tenths in range(1, 300):
        value = Decimal(tenths) / 10
        for share, verdict in (("1.02", "correct"), ("0.98", "correct"), ("1.020001", "wrong")):
            assert judge(str(value * Decimal(share)), blank(float(value))).verdict == verdict


def test_numbers_and_quantities_are_answers_too():
    foreign = pint.UnitRegistry().Quantity(1000, "cm")
    for typed in (10, np.float64(10.1), Decimal(10), Quantity(0.01, "km"), foreign):
        assert judge(typed, blank()).verdict == "correct"
    for typed in (math.nan, math.inf, True, [10], 10**400, Quantity([1, 2], "m")):
        assert judge(typed, blank()).verdict == "unreadable"
    assert judge(Quantity(10, "kg"), blank()).verdict == "wrong_unit"
    assert judge(Quantity(10, "Hz"), blank(600, name="rpm")).verdict == "correct"
    assert judge(None, blank()).verdict == "blank"


def test_a_plain_answer_is_not_listed_for_review():
    assert not judge("10.00", blank()).needs_review
    assert not judge("1.5", blank(1.5, name="%")).needs_review


def test_a_known_mistake_comes_before_a_general_one():
    result = judge("100.5", blank(slips=(Slip(102.0, Text("other")), Slip(100.0, HALVED))))
    assert (result.verdict, result.marks, result.hint) == ("wrong", 0, HALVED)


def test_a_mistake_too_near_the_answer_is_not_offered():
    assert not judge("10.3", blank(slips=(Slip(10.15, HALVED), Slip(math.nan, HALVED)))).hint


def test_a_wide_absolute_tolerance_invents_no_factor():
    assert not judge("37", blank(0.1, Tolerance(0, 0.15))).hint


def test_only_a_wrong_answer_is_carried():
    assert [judge(typed, blank(), [10.0], 0.5).marks for typed in ("10", "", "what")] == [2, 0, 0]


def test_a_carried_answer_earns_its_share():
    result = judge("20.2", blank(slips=(Slip(20.0, HALVED),)), [math.nan, math.inf, 20.0], 0.5)
    assert (result.verdict, result.marks) == ("carried", 1)


def test_a_zero_is_not_carried():
    assert judge("0", blank(), [0.0]).verdict == "wrong"


@pytest.mark.parametrize(
    ("typed", "verdict"),
    [
        *((typed, "correct") for typed in (2, "2", "٢", "(2)", "2)", "francis", "2. Francis turbine")),
        *((typed, "correct") for typed in ("فرانسيس", "عنفه فرانسيس", "FRANCIS TURBINE.")),
        *((typed, "wrong") for typed in ("1", "Kaplan", "20")),
        *((typed, "unreadable") for typed in ("turbine", "not Francis", "Francis or Kaplan", "2 m", "?")),
        (" ", "blank"),
    ],
)
def test_a_choice_by_number_or_words(typed, verdict):
    part = Part("type", Prose(), (blank(2.0, Tolerance(0, 0), name=""),), options=TURBINES)
    result = judge_part([typed], part)
    assert result.verdict == verdict
    assert bool(result.hint) == (verdict == "unreadable")


@pytest.mark.parametrize(
    "typed",
    [["1,5", "2 m", 3], "1,5; 2; 3", "[1.5, 2, 3]", "1.5,2,3", "1.5 2 3", Quantity([150, 200, 300], "cm")],
)
def test_a_list_in_any_form(typed):
    assert probgen.check(typed, Quantity([1.5, 2, 3], "m")).verdict == "correct"


def test_a_list_is_marked_entry_by_entry():
    result = probgen.check("1; 9; ; 4", [1, 2, 3, 4])
    assert [entry.verdict for entry in result.entries] == ["correct", "wrong", "blank", "correct"]
    assert (result.verdict, result.marks) == ("wrong", 0.5)
    assert probgen.check("1; 2", [1, 2, 3]).verdict == "unreadable"


@pytest.mark.parametrize("expected", ["six", math.nan, [], None])
def test_a_key_that_is_no_number_is_refused(expected):
    with pytest.raises(InputError):
        probgen.check("1", expected)
