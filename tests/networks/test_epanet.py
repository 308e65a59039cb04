"""Balanced networks against EPANET. The shipped layouts are written out again, from the course's notes."""

import random

import numpy as np
import pytest
import wntr

import probgen
from probgen.figures.overlaps import overlaps

FLOW, LEVEL = 0.02, 0.03
RING = [("A", "B", "L_a"), ("B", "C", "L_b"), ("D", "C", "L_a"), ("A", "D", "L_b")]
GRID = [("A", "B", "L_a"), ("B", "E", "L_b"), ("D", "E", "L_a"), ("A", "D", "L_b")]
GRID += [("B", "C", "L_c"), ("C", "F", "L_b"), ("E", "F", "L_c")]


@pytest.fixture
def epanet(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def run(source, head, demands, pipes, lam=None, C=None):
        """Demands in L/s and pipes as (from, to, m, mm), to flows in L/s and the nodes' levels."""
        model = wntr.network.WaterNetworkModel()
        model.options.hydraulic.accuracy = 1e-6
        model.options.hydraulic.inpfile_units = "LPS"
        model.add_reservoir(source, base_head=head)
        for node, demand in demands.items():
            model.add_junction(node, base_demand=demand / 1000)
        for number, (start, end, length, bore) in enumerate(pipes):
            # EPANET has no constant friction factor, so such a pipe is a stub with a minor loss of λL/D.
            size = (length, bore / 1000, C, 0) if C else (0.01, bore / 1000, 150, 1000 * lam * length / bore)
            model.add_pipe(f"p{number}", start, end, *size)
        results = wntr.sim.EpanetSimulator(model).run_sim()
        flows = results.link["flowrate"].iloc[0][model.pipe_name_list]
        return 1000 * flows.to_numpy(), results.node["head"].iloc[0][list(demands)].to_numpy()

    return run


def figures(quantities):
    return {name: quantity.magnitude for name, quantity in quantities.items()}


@pytest.mark.parametrize(
    ("name", "layout"),
    [
        ("hardy-cross-one-loop", RING),
        ("two-loops-darcy", GRID),
        ("two-loops-hazen-williams", GRID),
        ("loop-with-branch", [*RING, ("C", "E", "L_5"), ("E", "F", "L_6")]),
    ],
)
def test_shipped_loops(epanet, name, layout):
    for variant in probgen.load(f"networks/{name}").draw_many(1, range(8)):
        known = figures(variant.given | variant.answers)
        demands = {node: known[f"q_{node}"] for node in "BCDEF" if f"q_{node}" in known}
        pipes = [(a, b, known[length], known[f"D_{n}"]) for n, (a, b, length) in enumerate(layout, 1)]
        flows, levels = epanet("A", known["H_A"], demands, pipes, known.get("lam"), known.get("C"))
        assert known["Q"] == pytest.approx(flows, abs=FLOW)
        if "H" in known:
            assert known["H"] == pytest.approx(levels, abs=LEVEL)
        else:
            spare = levels - [known[f"z_{node}"] + known["h_end"] for node in demands]
            assert known["H_A"] - known["H_req"] == pytest.approx(spare, abs=LEVEL)
            assert spare.min() == pytest.approx(0, abs=LEVEL)


def pipes_of(network):
    return [
        (pipe["from"], pipe["to"], float(pipe["L"].split()[0]), float(pipe["D"].split()[0]))
        for pipe in network["pipes"].values()
    ]


def test_the_manuals_town(epanet, town, load):
    for variant in load(town).draw_many(1, range(5)):
        known = figures(variant.given | variant.answers)
        demands = {node: known.get(f"q_{node}", 0) for node in "ABCDE"}
        flows, levels = epanet("T", known["H_T"], demands, pipes_of(town["network"]), C=known["C"])
        pressures = levels - np.array([20, 24, known["z_C"], 23, 21])
        assert known["Q"] == pytest.approx(flows, abs=FLOW)
        assert pressures.min() == pytest.approx(known["h_min"], abs=LEVEL)
        assert pressures[int(known["i_crit"]) - 1] == pytest.approx(pressures.min(), abs=LEVEL)


@pytest.mark.parametrize("seed", range(4))
def test_a_grid_whose_pipes_point_any_way(epanet, load, seed):
    dice, rows, columns = random.Random(seed), 3, 3 + seed % 2
    places = {f"N{y}{x}": [x, y] for y in range(rows) for x in range(columns)}
    links = [
        dice.sample([one, other], 2)
        for one, (x, y) in places.items()
        for other, place in places.items()
        if place in ([x + 1, y], [x, y + 1])
    ]
    dice.shuffle(links)
    source = dice.choice(list(places))
    demands = {node: dice.choice([0, 5, 10, 20]) for node in places if node != source}
    friction = {"lam": 0.02} if seed < 2 else {"C": 120}
    network = {
        "friction": "darcy_weisbach" if seed < 2 else "hazen_williams",
        "source": source,
        "head": "90 m",
        "nodes": {n: {"at": at, **({"q": demands[n]} if demands.get(n) else {})} for n, at in places.items()},
        "pipes": {
            f"P{n}": {
                "from": a,
                "to": b,
                "L": f"{dice.randint(3, 9)}00 m",
                "D": f"{dice.choice([150, 250])} mm",
            }
            for n, (a, b) in enumerate(links)
        },
    }
    given = {name: {"value": value} for name, value in friction.items()}
    template = load(
        {"title": "Grid", "given": given, "network": network, "text": "Grid", "ask": {"Q": {}, "H": {}}}
    )
    variant = template.solve({})
    flows, levels = epanet(source, 90, demands, pipes_of(network), **friction)
    assert variant.answers["Q"].magnitude == pytest.approx(flows, abs=FLOW)
    assert variant.answers["H"].magnitude == pytest.approx(levels, abs=LEVEL)
    assert variant.steps
    assert overlaps(variant.figure(solved=True)) == []
