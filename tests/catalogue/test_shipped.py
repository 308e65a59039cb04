"""What every shipped template promises."""

import re

import numpy as np
import pytest

import probgen
from probgen.content import Line, Prose
from probgen.graph.compiling import evaluate
from probgen.problems.batch import Batch
from probgen.problems.summary import summary
from probgen.problems.validation import validate

ARABIC = re.compile("[\u0621-\u064a]")
PYTHON = {
    f.__name__: f for f in (np.sqrt, np.cbrt, np.exp, np.log, np.log10, np.sin, np.cos, np.tan, np.tanh)
}
PYTHON |= {"abs": np.abs, "sign": np.sign, "pi": np.pi}
PYTHON |= {"asin": np.arcsin, "acos": np.arccos, "atan": np.arctan, "atan2": np.arctan2, "deg": np.pi / 180}


@pytest.fixture(params=probgen.templates())
def template(request):
    return probgen.load(request.param)


def test_validates_cleanly(template):
    report = validate(template, seeds=200)
    assert report.faults == []
    assert report.warnings == []
    assert report.accepted >= 0.03


def sides(text, values):
    """Both sides as Python itself reads the file's text; None if it uses more than arithmetic."""
    if re.search(r"\[|\bif\b", text) or not set(re.findall(r"(\w+)\(", text)) <= PYTHON.keys():
        return None
    return [eval(side.replace("^", "**"), {**PYTHON, **values}) for side in text.split("=")]


def test_drawn_values_satisfy_the_equations_as_written(template):
    definition = template.definition
    values = Batch(definition, template.drawer.draw("check", list("abcdefghij"), 0)).values
    for spec in definition.spec.relations:
        own, text = dict(values), spec.equation
        if spec.law:
            text = definition.library.law(spec.law).equation
            renamed = {name: sides(expression, values) for name, expression in spec.renamed.items()}
            if None in renamed.values():
                continue
            own |= {name: value[0] for name, value in renamed.items()}
        if both := sides(text, own):
            np.testing.assert_allclose(*np.broadcast_arrays(*both), rtol=1e-6, atol=1e-9, err_msg=text)
    for relation in definition.relations:
        both = np.broadcast_arrays(evaluate(relation.left, values), evaluate(relation.right, values))
        np.testing.assert_allclose(*both, rtol=1e-6, atol=1e-9)


def test_is_whole_in_both_languages(template):
    variant = template.draw(seed=3)
    assert summary(template.id).title == template.title
    words = [template.title, *(step.title for step in variant.steps)]
    words += [mistake.hint for mistake in template.definition.mistakes]
    for text in words:
        assert text.en and not ARABIC.search(text.en), text
        assert ARABIC.search(text.ar), text
        assert not text.en.startswith("Finding "), "every step has a name of its own"
    for prose in (variant.statement, *(part.prompt for part in variant.parts)):
        assert prose.en and not ARABIC.search(prose.plain("en"))
        assert ARABIC.search(prose.plain("ar"))


def test_the_solution_reaches_every_answer_and_the_key_gets_full_marks(template):
    variant = template.draw(seed=4)
    assert set(template.asks) <= {name for step in variant.steps for name in step.finds}
    for item in (item for step in variant.steps for item in step.items):
        text = item.plain if isinstance(item, Line) else item.plain("en") if isinstance(item, Prose) else ""
        assert "—" not in text and "nan" not in text.split()
    typed = {
        p.name: [b.answer.size for b in p.blanks] if p.is_list else p.blanks[0].answer.size
        for p in variant.parts
    }
    results = variant.check(typed)
    assert {results[name].verdict for name in template.asks} == {"correct"}
