import pytest

from probgen.figures.overlaps import overlaps
from probgen.problems import shipped
from probgen.problems.loading import load
from tests.figures.scenes import labels

STUDENTS = ("1", "2", "3")


@pytest.mark.parametrize("name", shipped.templates())
def test_no_label_overlaps_a_line_or_another_label(name):
    for variant in load(name).draw_many("figures", STUDENTS):
        for solved in (False, True):
            if figure := variant.figure(solved):
                assert overlaps(figure) == [], f"solved={solved}, given={variant.numbers}"


def test_a_worksheets_figure_names_the_answer_without_its_value():
    given = {"Q": "120 L/s", "L_1": "800 m", "D_1": "300 mm", "lam_1": "0.02"}
    given |= {"L_2": "600 m", "D_2": "200 mm", "lam_2": "0.024"}
    variant = load("pipes/parallel-pipes").solve(given)
    assert {"Q=120L/s", "Q1", "Q2"} <= set(labels(variant.figure(solved=False)))
    assert {"Q1=86.80L/s", "Q2=33.20L/s"} <= set(labels(variant.figure(solved=True)))
