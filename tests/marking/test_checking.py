import random
from pathlib import Path

import pytest

import probgen
from probgen.errors import InputError
from probgen.problems.checking import check_many
from probgen.units import Quantity

TANK = """\
title: {en: Tank}
given:
  a: {unit: m, range: [2, 9], step: 1}
  h: {unit: m, range: [2, 9], step: 1}
  Q: {unit: L/s, range: [5, 50], step: 5}
relations:
  - A = a**2
  - V = A*h
  - t = V/Q
text:
  en: A square tank {{ a }} wide and {{ h }} deep is filled at {{ Q }}.
ask:
  A: {unit: m**2, en: the area}
  V: {unit: m**3, marks: 2, en: the volume}
  t: {unit: min, en: the time}
mistakes:
  - {relation: A = pi*a**2/4, en: The tank is not round, ar: الخزان ليس دائرياً}
"""


@pytest.fixture(scope="module")
def variant(tmp_path_factory):
    """A = 9 m², V = 36 m³, t = 30 min."""
    path = tmp_path_factory.mktemp("marking") / "tank.yaml"
    path.write_text(TANK, "utf-8")
    return probgen.load(path).solve({"a": "3 m", "h": "4 m", "Q": "20 L/s"})


@pytest.mark.parametrize(
    ("answers", "verdicts"),
    [
        (("9", "36000 L", "0.5 h"), "correct correct correct"),
        (("6", "24", "20"), "wrong carried carried"),
        (("6", "36", "30"), "wrong correct correct"),
        (("6", "30", "25"), "wrong wrong carried"),
        (("6", "", "20"), "wrong blank carried"),
        (("6 m", "24", "20"), "wrong_unit carried carried"),
        (("9.17", "37.2", "31"), "correct carried carried"),
        (("", "24", "30"), "blank wrong correct"),
        (("what", "24", "20"), "unreadable wrong carried"),
        (("0", "0", "0"), "wrong wrong wrong"),
        (("1e308", "-5", "30"), "wrong wrong correct"),
    ],
)
def test_follow_through(variant, answers, verdicts):
    results = variant.check(dict(zip("AVt", answers, strict=True)))
    assert " ".join(result.verdict for result in results.values()) == verdicts


def test_the_share_for_a_carried_answer(variant):
    assert variant.check({"A": 6, "V": 24}, carried=0.25)["V"].marks == 0.5


def test_a_mistake_is_pushed_through_the_graph(variant):
    hint = variant.check({"t": "23.56"})["t"].hint
    assert (hint.en, hint.ar) == ("The tank is not round", "الخزان ليس دائرياً")


@pytest.mark.parametrize(("name", "message"), [("v", "Did you mean 'V'"), ("V[1]", "not a list")])
def test_an_unknown_ask_is_refused(variant, name, message):
    with pytest.raises(InputError, match=message):
        variant.check({name: "1"})


@pytest.fixture(scope="module")
def branches():
    """Q = 2, 4 and 6 m³/s, S = 12 m³/s, and the main is large."""
    return probgen.load(Path(__file__).parent / "branches.yaml").draw()


@pytest.mark.parametrize("flows", [{"Q": [2, "1"]}, {"Q": "2; 1;"}, {"Q[1]": "2", "Q[٢]": "1000 L/s"}])
def test_a_list_is_followed_into_a_sum_and_a_choice(branches, flows):
    results = branches.check({**flows, "S": "9", "size": "صغير"})
    assert [results[f"Q[{n}]"].verdict for n in (1, 2, 3)] == ["correct", "wrong", "blank"]
    assert {name: result.marks for name, result in results.items()} == {"Q": 1, "S": 1, "size": 1}
    assert results["size"].verdict == "carried"


@pytest.mark.parametrize("flows", [{"Q[4]": "1"}, {"Q[0]": "1"}, {"Q": [1, 2, 3, 4]}])
def test_an_entry_that_the_list_lacks_is_refused(branches, flows):
    with pytest.raises(InputError, match="entries"):
        branches.check(flows)


def solved(folder, relations, asks):
    """A template in plain numbers with a = 3."""
    asked = "".join(f"  {name}: {{en: {name}{options}}}\n" for name, options in asks.items())
    (folder / "t.yaml").write_text(
        "title: {en: T}\ngiven: {a: {choose: [3]}}\ntext: {en: 'Take {{ a }}.'}\n"
        f"relations: {relations}\nask:\n{asked}",
        "utf-8",
    )
    return probgen.load(folder / "t.yaml").draw()


def verdicts_of(variant, *answers):
    results = variant.check({part.name: typed for part, typed in zip(variant.parts, answers, strict=True)})
    return " ".join(result.verdict for result in results.values())


def test_a_slip_in_an_unasked_value_costs_one_part(tmp_path):
    variant = solved(tmp_path, ["u = a**2", "x = 2*u", "y = u + 1", "z = 36/u"], dict.fromkeys("xyz", ""))
    assert verdicts_of(variant, 18, 10, 4) == "correct correct correct"
    assert verdicts_of(variant, 12, 7, 6) == "wrong carried carried"
    assert verdicts_of(variant, "", 7, 6) == "blank wrong carried"
    assert verdicts_of(variant, 12, 8, 3) == "wrong wrong wrong"
    assert verdicts_of(variant, 18, 7, 6) == "correct wrong wrong"


def test_parts_that_share_only_givens_are_not_followed(tmp_path):
    variant = solved(tmp_path, ["x = 2*a", "y = 5*a"], dict.fromkeys("xy", ""))
    assert verdicts_of(variant, 8, 20) == "wrong wrong"


def test_a_slip_costs_one_part_where_the_result_is_asked_first(tmp_path):
    variant = solved(tmp_path, ["x = a**2", "y = 5*x"], dict.fromkeys("yx", ""))
    assert verdicts_of(variant, 30, 6) == "wrong carried"


def test_one_figure_all_down_the_page_earns_nothing(tmp_path):
    variant = solved(tmp_path, ["x = 2*a", "y = a**2", "z = x*y"], dict.fromkeys("xyz", ""))
    assert verdicts_of(variant, 1, 1, 1) == "wrong wrong wrong"
    assert verdicts_of(variant, 2, 2, 4) == "wrong wrong carried"


def test_a_zero_is_not_carried_under_an_absolute_tolerance(tmp_path):
    variant = solved(tmp_path, ["x = 2*a", "y = 5*x"], {"x": "", "y": ", tolerance: 0.1 points"})
    assert verdicts_of(variant, 0.001, 0) == "wrong wrong"


def test_a_choice_must_follow_from_all_the_students_figures(tmp_path):
    """The key has x = 6 and y = 9, so the first is the smaller."""
    asks = {"x": "", "y": "", "n": ", options: [{en: 2 pumps}, {en: 3 pumps}]"}
    variant = solved(tmp_path, ["x = 2*a", "y = a**2", "n = ceil(x/y)"], asks)
    assert verdicts_of(variant, 12, 20, 2) == "wrong wrong wrong"
    assert verdicts_of(variant, 12, 11, 2) == "wrong wrong carried"
    assert verdicts_of(variant, 6, 9, "2 pumps") == "correct correct correct"
    assert verdicts_of(variant, 6, 9, "-1") == "correct correct wrong"


@pytest.mark.parametrize("asked", ["K", "degC"])
def test_a_temperature_difference_is_the_same_in_kelvin_and_celsius(tmp_path, asked):
    (tmp_path / "t.yaml").write_text(
        "title: {en: T}\ntext: {en: 'From {{ T1 }} to {{ T2 }}.'}\nrelations: [dT = T2 - T1]\n"
        "given: {T1: {unit: degC, choose: [20]}, T2: {unit: degC, choose: [30]}}\n"
        f"ask: {{dT: {{en: the rise, unit: {asked}}}}}\n",
        "utf-8",
    )
    variant = probgen.load(tmp_path / "t.yaml").draw()
    for typed in ("10", "10 K", "10 °C", "18 °F", "١٠ كلفن", Quantity(10, "delta_degC")):
        assert verdicts_of(variant, typed) == "correct", typed
    for typed in ("283.15 K", "-263.15 °C", "50 °F"):
        assert verdicts_of(variant, typed) == "wrong", typed


@pytest.mark.parametrize("answers", [None, 3, "A", ["4"], [("A", "4")]])
def test_answers_that_are_not_a_mapping(variant, answers):
    with pytest.raises(InputError, match="dictionary"):
        variant.check(answers)


@pytest.mark.parametrize("name", ["pipes/head-loss", "pipes/parallel-pipes", "pipes/energy-line"])
def test_a_class_marked_together_gets_the_marks_of_each_student_alone(name):
    variants, chance = probgen.load(name).draw_many(1, range(12)), random.Random(1)
    sheets = []
    for variant in variants:
        own = {}
        for part in variant.parts:
            slipped = [blank.value * chance.choice([1, 1.3, 0, -1]) for blank in part.blanks]
            own[part.name] = chance.choice([slipped, *variant.follow_through(part.name, own)])
        sheets.append({p.name: own[p.name] if p.is_list else own[p.name][0] for p in variant.parts})
    together = check_many(variants, sheets, 0.5)
    assert together == [variant.check(sheet, 0.5) for variant, sheet in zip(variants, sheets, strict=True)]
    assert {"carried", "wrong"} <= {result.verdict for results in together for result in results.values()}
