import json
import math

import pytest

import probgen
from probgen.errors import DrawError, InputError, SolveError
from probgen.problems.loading import from_snapshot

DATA = {"L": "1 km", "D": probgen.Quantity(0.5, "m"), "Q": 400, "lam": 0.015}


def test_a_variant_depends_on_seed_student_and_use_alone():
    template = probgen.load("pipes/capacity")
    together = template.draw_many(7, range(300))
    assert [template.draw("7", str(n)).numbers for n in (299, 0, 41)] == [
        together[n].numbers for n in (299, 0, 41)
    ]
    others = [template.draw(8, 0), template.draw(7, 1), template.draw(7, 0, use=1)]
    assert together[0].numbers not in [other.numbers for other in others]


def test_givens_are_round_and_requirements_hold(edited):
    for variant in edited().draw_many(1, range(200)):
        length, diameter, flow, factor = variant.numbers
        assert (length % 50, flow % 5, factor) == (0, 0, round(factor, 3))
        assert 0.5 <= flow / 1000 / (math.pi * (diameter / 1000) ** 2 / 4) <= 3


def test_a_small_difference_of_large_numbers_is_never_drawn(edited):
    template = edited("P = rho*g*Q*h", "P = rho*g*Q*(h - L/200)")
    for variant in template.draw_many(1, range(300)):
        length, _, flow, _ = variant.numbers
        by_hand = 9.81 * flow / 1000 * (float(f"{variant.answers['h'].magnitude:.4g}") - length / 200)
        assert by_hand == pytest.approx(variant.answers["P"].magnitude, rel=0.02)


def test_a_value_at_a_rounding_edge_is_never_drawn(edited):
    template = edited("P = rho*g*Q*h", "P = rho*g*Q*h*ceil(L/D/1000)")
    assert all(
        length % diameter for length, diameter, *_ in (v.numbers for v in template.draw_many(1, range(300)))
    )


def test_a_hopeless_requirement_is_named(edited):
    with pytest.raises(DrawError, match="v > 60"):
        edited("0.5 <= v <= 3", "v > 60").draw_many(1, range(500))


def test_distinct_variants_stop_at_those_that_exist(edited):
    template = edited().adapted(given={"L": 1000, "Q": "200 L/s", "lam": 0.02})
    assert sorted(v.given["D"].magnitude for v in template.draw_distinct(1, 50)) == [
        300,
        350,
        400,
        450,
        500,
        600,
    ]


def test_a_picked_material_has_its_own_roughness_and_any_other_is_accepted():
    template = probgen.load("pipes/capacity")
    data = {"D": 200, "S": 0.005, "T": 10}
    assert "unlined cast iron" in template.solve({**data, "k": 0.25}).statement.plain("en")
    assert "an unnamed material" in template.solve({**data, "k": 0.33}).statement.plain("en")


def test_marks_are_shared_out_and_still_add_up(edited):
    assert dict(edited().adapted(marks=10).part_marks) == {"v": 2.5, "h": 5, "P": 2.5}
    assert sorted(edited("marks: 2", "marks: 1").adapted(marks=10).part_marks.values()) == [3.25, 3.25, 3.5]
    assert [step.finds for step in edited().adapted(ask=["v"]).draw().steps] == [(), ("v",)]


def test_a_stored_variant_needs_no_file_and_keeps_its_answers(edited, tmp_path):
    template = edited().adapted(ask=["P", "v"], marks=3)
    variant = template.draw(5)
    snapshot, state = json.loads(json.dumps([template.snapshot(), variant.state()], sort_keys=True))
    (tmp_path / "main.yaml").unlink()
    restored = from_snapshot(snapshot, "key.json")
    assert restored.restore(state).parts == variant.parts
    assert restored.restore(state).steps == variant.steps
    state["answers"]["v"] = 99.0
    assert restored.restore(state).check({"v": "99"})["v"].verdict == "correct"


def test_mistakes_and_own_values_are_pushed_through_the_graph(edited):
    variant = edited().solve(DATA)
    slips = {slip.hint.en: slip.value for slip in variant.parts[2].blanks[0].slips}
    assert slips["g is missing from the power"] == pytest.approx(24.90 / 9.81, rel=1e-3)
    assert variant.follow_through("P", {"v": (1.0,), "h": (None,)}) == [pytest.approx((6.0,))]
    assert variant.follow_through("P", {"v": (0.0,), "h": (math.inf,)}) == []


def test_a_worksheets_figure_shows_no_answer(edited):
    variant = edited().solve(DATA)
    assert b"6.346" not in variant.figure(solved=False).data
    assert b"6.346" in variant.figure(solved=True).data


def test_solves_backwards_with_steps(edited):
    variant = edited().solve({"L": 1000, "Q": 400, "lam": 0.015, "h": "6.346 m"}, find=["D"])
    assert variant.answers["D"].to("mm").magnitude == pytest.approx(500, rel=1e-4)
    assert "D" in variant.steps[-1].finds


@pytest.mark.parametrize(
    ("data", "find", "message"),
    [
        ({"L": 1000, "Q": 400, "h": 6}, ["D"], "too little data.*lam"),
        ({"L": 1000, "D": 500, "Q": 400}, [], "too little data.*lam"),
        ({**DATA, "v": 2.037}, [], "too much data"),
        ({**DATA, "v": 3}, [], "contradictory data"),
        ({"D": 500, "Q": 400, "lam": 0.02, "P": -5}, ["L"], "no physical root"),
        ({**DATA, "D": 0}, [], "no physical root"),
    ],
)
def test_says_why_there_is_no_answer(edited, data, find, message):
    with pytest.raises(SolveError, match=message):
        edited().solve(data, find)


@pytest.mark.parametrize("bad", ["5 kg", -500, math.nan, None, True, "five", [[1]], probgen.Quantity(1, "s")])
def test_refuses_a_value_that_cannot_be_meant(edited, bad):
    with pytest.raises(InputError, match="main: D"):
        edited().solve({**DATA, "D": bad})


@pytest.mark.parametrize(("data", "find"), [(None, ()), ([1], ()), (DATA, 3), (DATA, [[1]])])
def test_refuses_arguments_of_the_wrong_kind(edited, data, find):
    with pytest.raises(InputError):
        edited().solve(data, find)


def test_a_law_outside_its_range_is_a_warning():
    variant = probgen.load("pipes/viscosity-reynolds").solve({"T": 60, "D": 200, "Q": 30})
    assert "outside its range" in variant.warnings[0].en
