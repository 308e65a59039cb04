from collections import Counter

import fluids
import numpy as np
import pytest

import probgen
from probgen.graph.dimensions import Dimensions
from probgen.graph.parsing import parse_equation
from probgen.hydraulics.library import FOLDER, Library, laws, topic_titles
from probgen.problems.shipped import topics
from probgen.units import unit
from probgen.yamlfile import read_yaml


def test_each_law_is_defined_once():
    names = Counter(name for path in FOLDER.glob("laws/*.yaml") for name in read_yaml(path).data)
    assert [name for name, count in names.items() if count > 1] == []


@pytest.mark.parametrize("name", laws())
def test_a_law_has_names_units_and_sound_dimensions(name):
    law = laws()[name]
    left, right = parse_equation(law.equation)
    assert law.en and law.ar
    assert left.names | right.names <= law.symbols.keys()
    for mistake in law.mistakes:
        assert mistake.en and mistake.ar
        assert set().union(*(side.names for side in parse_equation(mistake.relation))) <= {*law.symbols, "g"}
    if not law.empirical:
        Dimensions({own: unit(spec.unit or "").dimension for own, spec in law.symbols.items()}).alike(
            [left, right]
        )


def test_data_tables_load_and_topics_have_titles():
    for path in FOLDER.glob("tables/*.yaml"):
        for name in read_yaml(path).data:
            table = Library().table(name)
            assert table.values or all(row.en and row.ar and row.cells for row in table.rows)
    assert set(topics()) == set(topic_titles())


def test_friction_factors_agree_with_fluids():
    for variant in probgen.load("pipes/friction-factor").draw_many("fluids", range(100)):
        found = {name: answer.magnitude for name, answer in variant.answers.items()}
        assert np.isclose(found["lam_CW"], fluids.friction.Colebrook(found["Re"], found["eps"]), rtol=1e-8)
        assert np.isclose(
            found["lam_SJ"], fluids.friction.Swamee_Jain_1976(found["Re"], found["eps"]), rtol=1e-5
        )


def test_a_shared_law_speaks_in_the_terms_of_the_topic():
    assert Library(topic="pipes").law("total_head").ar == "الضاغط الكلي"
    assert Library(topic="francis").law("total_head").ar == "السمت الكلي"
