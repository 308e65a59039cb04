import re

import numpy as np
import pytest
from typer.testing import CliRunner

import probgen
from probgen.cli import app
from probgen.content import Table
from probgen.figures.overlaps import overlaps
from probgen.hydraulics.hardy_cross import MAX_ROUNDS, HardyCross
from probgen.problems.loading import from_snapshot
from probgen.problems.network_schema import NetworkSpec
from probgen.problems.validation import validate

# The course's worked case: first corrections of +6.109 and +5.451 L/s.
CASE = {"H_A": 70, "q_B": 15, "q_C": 20, "q_D": 15, "q_E": 25, "q_F": 30, "L_a": 600, "L_b": 400, "L_c": 700}
CASE |= {"lam": 0.02, **{f"D_{n}": bore for n, bore in enumerate([300, 200, 150, 200, 250, 200, 125], 1)}}
RESISTANCES = np.array([408.034, 2065.67, 13057.1, 2065.67, 1184.54, 2065.67, 37905.2])
ASSUMED = np.array([70, 20, 20, 35, 35, 15, 15])
BALANCED = np.array([78.0302, 20.7437, 11.9698, 26.9698, 42.2865, 22.2865, 7.71347])
SIGNS = np.array([[1, 1, -1, -1, 0, 0, 0], [0, -1, 0, 0, 1, 1, -1]], dtype=float)


@pytest.fixture
def case():
    return probgen.load("networks/two-loops-darcy").solve(CASE)


def loop_tables(variant):
    return [item for step in variant.steps for item in step.items if isinstance(item, Table) and item.footer]


def column(table, index):
    return [float(row[index].replace("−", "-")) for row in table.rows]


def test_each_round_has_the_classroom_table_of_each_loop(case):
    first, second, *later = loop_tables(case)
    assert [row[0] for row in first.rows] == ["1", "2", "3", "4"]
    assert [row[0] for row in second.rows] == ["5", "6", "7", "2"]
    assert column(second, 1) == [35, 15, -15, -20]
    assert column(second, 2) == pytest.approx([1.451, 0.4648, -8.529, -0.8263], rel=1e-3)
    assert column(second, 3) == pytest.approx([41.46, 30.99, 568.6, 41.31], rel=1e-3)
    assert second.footer[2:] == ("−7.439", "682.3")
    assert column(later[0], 1) == pytest.approx([76.11, 20.66, -13.89, -28.89], abs=0.01)
    assert (later[1].title.en, later[1].title.ar) == ("Round 2, loop II", "الدورة 2، الحلقة II")
    assert column(later[-1], 5) == pytest.approx([42.29, 22.29, -7.713, -20.74], abs=0.02)


@pytest.mark.parametrize("name", ["two-loops-darcy", "two-loops-hazen-williams"])
def test_stopping_where_the_sheet_says_earns_full_marks(name):
    exponent = 2 if name.endswith("darcy") else 1.852
    for variant in probgen.load(f"networks/{name}").draw_many(3, range(40)):
        resistances, flows = variant.answers["R"].magnitude, variant.answers["Q_first"].magnitude / 1000
        corrections = np.ones(2)
        while np.abs(corrections).max() >= 2e-5:
            ratios = resistances * np.abs(flows) ** (exponent - 1)
            corrections = -(SIGNS @ (ratios * flows)) / (exponent * np.abs(SIGNS) @ ratios)
            flows = flows + corrections @ SIGNS
        h = resistances * flows * np.abs(flows) ** (exponent - 1)
        by_other_paths = [h[0], h[0] + h[4], h[3], h[3] + h[2], h[3] + h[2] + h[6]]
        levels = variant.given["H_A"].magnitude - np.array(by_other_paths)
        assert 1000 * flows == pytest.approx(variant.answers["Q"].magnitude, abs=0.15)
        assert levels == pytest.approx(variant.answers["H"].magnitude, abs=0.1)


def test_a_loose_stopping_rule_costs_no_marks_in_a_tight_part(town, load):
    town["network"]["until"] = "0.2 L/s"
    town["ask"] = {"Q": {"tolerance": "0.04 L/s"}}
    for variant in load(town).draw_many(1, range(20)):
        flows = dict(zip("12345678", variant.answers["Q"].magnitude, strict=True))
        for table in loop_tables(variant)[-3:]:
            for row, last in zip(table.rows, column(table, 5), strict=True):
                assert abs(last) == pytest.approx(abs(flows[row[0]]), abs=0.04 + 0.005)


def test_wrong_resistances_are_followed_through_the_rounds(case):
    fanning = {"R": tuple(4 * RESISTANCES)}
    assert case.follow_through("Q", fanning)[0] == pytest.approx(BALANCED, rel=1e-4)
    assert case.follow_through("H", fanning)[0][0] == pytest.approx(70 - 4 * (70 - 67.5156), abs=0.001)


def test_a_wrong_correction_is_followed_to_the_flows(case):
    [flows] = case.follow_through("Q_first", {"dQ_I": (3.0,)})
    assert flows == pytest.approx(ASSUMED + np.array([3, 5.45121]) @ SIGNS, abs=1e-3)


@pytest.mark.parametrize(
    ("ask", "entry", "value", "hint"),
    [
        ("Q_first", 1, 20 + 6.10892, "corrections of both"),
        ("Q_first", 1, 20 + 6.10892 + 5.45121, "clockwise in one loop"),
        ("Q_first", 2, 20 + 6.10892, "subtracted"),
        ("dQ_I", 0, 2 * 6.10892, "exponent"),
        ("Q", 0, 76.1089, "One round"),
    ],
)
def test_the_usual_slips_get_their_hints(case, ask, entry, value, hint):
    blank = next(part for part in case.parts if part.name == ask).blanks[entry]
    assert any(hint in slip.hint.en and slip.value == pytest.approx(value, rel=1e-4) for slip in blank.slips)


def test_a_draw_does_not_depend_on_its_batch():
    method = HardyCross(SIGNS, 1.852, 2e-5)
    resistances = RESISTANCES[:, None] * np.random.default_rng(1).uniform(0.01, 100, (7, 30))
    resistances[0, 5] = np.nan
    flows = np.tile(ASSUMED[:, None] / 1000, 30)
    for find in (method.balanced, method.count_rounds):
        alone = [find(flows[:, [draw]], resistances[:, [draw]]) for draw in range(30)]
        np.testing.assert_allclose(find(flows, resistances), np.concatenate(alone, axis=-1), rtol=1e-13)
    assert np.isnan(method.balanced(flows, resistances)[:, 5]).all()
    assert method.count_rounds(flows, resistances)[5] == MAX_ROUNDS + 1


def test_the_tutorial_runs(manual, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    template, commands = re.findall(r"```\w+\n(.*?)```", manual, re.DOTALL)
    (tmp_path / "town.yaml").write_text(template, "utf-8")
    for line in commands.splitlines():
        result = CliRunner().invoke(app, line.split()[1:] + ["--format", "html"] * ("build" in line))
        assert result.exit_code == 0, result.output
    page = (tmp_path / "output/town/solutions/1.html").read_text("utf-8")
    assert "الدورة 2، الحلقة III" in re.sub("<[^>]*>", "", page)


def test_the_reference_has_every_key(manual):
    keys = {field.alias or name for name, field in NetworkSpec.model_fields.items()}
    assert keys <= set(re.findall(r"^\| `(\w+)` \|", manual, re.MULTILINE))


def test_the_sheet_is_complete_and_survives_a_key(town, load):
    template = load(town)
    variant = template.draw(1)
    pipes, nodes = variant.tables
    assert (pipes.header[3], pipes.rows[0][3], nodes.rows[1][2]) == ("3 (A→E)", "850", "24")
    assert all("0.02 L/s" in variant.statement.plain(language) for language in ("en", "ar"))
    assert [option.en for option in variant.parts[1].options] == list("ABCDE")
    assert overlaps(variant.figure()) == overlaps(variant.figure(solved=True)) == []
    restored = from_snapshot(template.snapshot(), "key.json").restore(variant.state())
    assert restored.steps == variant.steps


def test_the_sheet_lists_each_loop_clockwise_however_it_was_written(town, load):
    town["network"]["loops"] = {"I": list("AEB"), "II": list("AED"), "III": list("ECB")}
    statement = load(town).draw(1).statement
    for route in ("A→B→E→A", "A→E→D→A", "E→B→C→E"):
        assert route in statement.plain("en") and route in statement.plain("ar")


def test_lists_worked_out_from_the_networks_keep_its_names(town, load):
    town["network"]["pipes"] = {pipe["from"] + pipe["to"]: pipe for pipe in town["network"]["pipes"].values()}
    town["relations"] = ["E = v**2/(2*g)", {"law": "continuity"}, "p = rho*g*h_node", "ranked = sort(p)"]
    town["ask"] = dict.fromkeys(["E", "p", "ranked"])
    town["ask"]["E"] = {"tolerance": "0.01 m"}
    names = [[blank.symbol.sub for blank in part.blanks] for part in load(town).draw(1).parts]
    assert names == [list(town["network"]["pipes"]), list("ABCDE"), list("12345")]


@pytest.mark.parametrize("name", ["hardy-cross-one-loop", "two-loops-darcy", "two-loops-hazen-williams"])
def test_one_round_does_not_earn_the_marks_of_all(name):
    for variant in probgen.load(f"networks/{name}").draw_many(5, range(30)):
        copied = variant.check({"Q": variant.answers["Q_first"].magnitude.tolist()})
        assert copied["Q"].verdict != "correct"


def test_assumed_flows_are_not_printed_where_they_hold_an_answer():
    variant = probgen.load("networks/loop-with-branch").draw(1)
    assert [row[0].plain for row in variant.tables[0].rows] == ["L (m)", "D (mm)"]
    assert "equal flows" in variant.statement.plain("en")


def test_other_loops_and_first_guesses_lead_to_the_same_flows(town, load):
    data = {"q_B": 12, "q_C": 20, "q_D": 15, "q_E": 25, "z_C": 22, "C": 120, "h_min": 20}
    usual = load(town).solve(data).answers["Q"].magnitude
    town["network"]["loops"] = {"a": list("AEB"), "b": list("ABCED"), "c": list("BCEB")}
    for pipe, flow in (("3", "10 L/s"), ("6", 0), ("8", "-2 L/s")):
        town["network"]["pipes"][pipe]["Q0"] = flow
    town["network"]["with"] = {"Q": "flow"}
    town["ask"] = {"Q0": None, "flow": None}
    variant = load(town).solve(data)
    assert variant.answers["Q0"].magnitude == pytest.approx([72, 34, 10, 28, 13, 0, 22, -2])
    assert variant.answers["flow"].magnitude == pytest.approx(usual, abs=1e-6)
    assert [row[0] for row in loop_tables(variant)[0].rows] == ["2", "6", "3"]


def test_a_numbered_critical_node_is_its_number_and_a_reversed_pipe_is_negative(load):
    nodes = {
        "1": {"at": [0, 0]},
        "7": {"at": [1, 0], "q": "q", "z": 10},
        "4": {"at": [2, 0], "q": 10, "z": 12},
    }
    pipes = {"a": {"from": 1, "to": 7, "R": 1000}, "b": {"from": 4, "to": 7, "R": 20000}}
    network = {
        "nodes": nodes,
        "pipes": pipes,
        "friction": "darcy_weisbach",
        "head": "H_T",
        "min_pressure": 20,
    }
    template = {
        "title": "Line",
        "given": {"q": {"unit": "L/s", "value": 20}},
        "network": network,
        "text": "Line",
    }
    variant = load(template | {"ask": dict.fromkeys(["Q", "i_crit", "H_T"])}).solve({})
    answers = variant.answers
    assert "h_min = 20 m" in variant.statement.plain("en")
    assert answers["Q"].magnitude == pytest.approx([30, -10])
    assert answers["i_crit"].magnitude == 4
    assert answers["H_T"].magnitude == pytest.approx(12 + 20 + 0.9 + 2)


def test_validation_checks_the_dimensions_of_the_data(town, load):
    town["given"]["q_C"]["unit"] = "m"
    assert any("network: dimensions disagree" in fault for fault in validate(load(town), 5).faults)


def pipe(start, end):
    return {"from": start, "to": end, "L": 100, "D": 100}


@pytest.mark.parametrize(
    ("place", "value", "message"),
    [
        ("pipes.3.to", "X", r"line \d+, network.pipes.3: there is no node 'X'"),
        ("pipes.3.to", "A", "pipes.3: its two ends are the same"),
        ("pipes.3.L", "L_x", "pipes.3.L: 'L_x' is neither a given"),
        ("pipes.3.L", "5 kg", "pipes.3.L: "),
        ("pipes.3.D", 0, "pipes.3.D: should be above zero"),
        ("pipes.3.D", None, "pipes.3: it needs `D`"),
        ("pipes.3.diameter", 5, "unknown key 'diameter'"),
        ("pipes.1.Q0", 5, "too many have `Q0`"),
        ("pipes.9", pipe("E", "A"), "pipes.9: pipe 3 joins the same nodes"),
        ("pipes.9", pipe("T", "B"), "nodes.T: its pipes to A and B lie on one another"),
        ("pipes.9", pipe("D", "B"), "cross on the plan"),
        ("pipes", {str(n): pipe("A", "B") for n in range(41)}, "at most 40"),
        ("nodes.F", {"at": [9, 9]}, "nodes.F: no pipes lead to it"),
        ("nodes.أ", {"at": [9, 9]}, "Latin letters or digits"),
        ("nodes.B.at", [0, 0], "nodes.D.at: it is at the same place as node B"),
        ("nodes.T.q", 5, "nodes.T.q: the source has no demand"),
        ("loops", {"I": list("ABE")}, "loops: these pipes make 3 loops"),
        ("loops", {"I": list("ABD")}, "loops.I: no pipe joins B and D"),
        (
            "loops",
            {"I": list("ABE"), "II": list("AED"), "III": list("ABED")},
            "loops.III: it must go round once",
        ),
        ("friction", None, "with loops it needs `friction"),
        ("friction", "darcy_weisbach", "friction: it needs `lam`"),
        ("until", "0 L/s", "until: should be a flow above zero"),
        ("source", "X", "source: there is no node"),
        ("with", {"flow": "x"}, "with.flow: it has no symbol 'flow'"),
        ("with", {"Q": "q_B"}, "it works out 'q_B', which is already a symbol"),
    ],
)
def test_a_fault_is_named_with_its_place(town, load, place, value, message):
    *path, key = place.split(".")
    section = town["network"]
    for part in path:
        section = section[part]
    section[key] = value
    with pytest.raises(probgen.ProbgenError, match=f"town.yaml.*{message}"):
        load(town)


def test_a_template_needs_relations_or_a_network(town, load):
    del town["network"]
    with pytest.raises(probgen.ProbgenError, match="`relations` is missing"):
        load(town)
