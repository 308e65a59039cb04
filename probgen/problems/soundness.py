"""Faults that show in a template's file without drawing it: dimensions, and data missing from the sheet."""

from collections.abc import Iterator

from probgen.content import LANGUAGES
from probgen.graph.dimensions import Dimensions, Mismatch
from probgen.graph.expression import name as name_node
from probgen.graph.printing import Printer
from probgen.notation import symbol
from probgen.problems.definition import Definition, Wordings
from probgen.problems.equations import Equation
from probgen.problems.sheet import told
from probgen.problems.template import Template
from probgen.problems.wording import stated
from probgen.units import unit


def _law_faults(definition: Definition, equation: Equation, dimensions: Dimensions) -> Iterator[str]:
    for own, spec in equation.law.symbols.items() if equation.law else ():
        node, expected = equation.renamed.get(own, name_node(own)), unit(spec.unit or "")
        declared = definition.variables[node.text].unit if node.text in definition.variables else None
        if declared and declared.is_shaft_speed != expected.is_shaft_speed:
            yield f"dimensions disagree: the law takes {own} in {expected}, but {node.text} is in {declared}."
        elif node.names:
            try:
                dimensions.of(node, expected.dimension)
            except Mismatch as mismatch:
                standing_in = Printer(symbol).formula(node).plain
                yield f"dimensions disagree: for the law's {own} ({standing_in}), {mismatch}."


def dimension_faults(definition: Definition) -> Iterator[str]:
    dimensions = Dimensions({name: v.unit.dimension for name, v in definition.variables.items() if v.unit})
    for equation in definition.equations:
        relation, where = equation.relation, definition.document.where(*equation.place)
        if fault := next(_law_faults(definition, equation, dimensions), None):
            yield f"{where}: {fault}"
        elif not relation.empirical and not equation.law:
            try:
                dimensions.alike([relation.left, relation.right])
            except Mismatch as mismatch:
                written = " ".join(
                    piece.plain for piece in Printer(symbol).equation(relation.left, relation.right)
                )
                yield (
                    f"{where}: dimensions disagree in {written}: {mismatch}. Check the units; "
                    "if a number in it has a unit of its own, mark the relation `empirical: true`."
                )


def _language_faults(definition: Definition, wordings: Wordings, *place: str) -> Iterator[str]:
    if all(wordings.values()):
        for language, other in (LANGUAGES, LANGUAGES[::-1]):
            if only := sorted(stated(wordings[language]) - stated(wordings[other])):
                where = definition.document.where(*place, other)
                cause = f"{', '.join(only)} is in `{language}` but not in `{other}`"
                yield f"{where}: the languages use different givens: {cause}."


def sheet_faults(template: Template) -> Iterator[str]:
    definition = template.definition
    yield from _language_faults(definition, definition.text, "text")
    for name, ask in definition.asks.items():
        yield from _language_faults(definition, ask.prompt, "ask", name)
    anywhere = set().union(*(told(definition, template.asks, language) for language in LANGUAGES))
    for name in template.untold():
        if name not in anywhere:
            where = definition.document.where("given", name)
            advice = f"Put {{{{ {name} }}}} in the text."
            yield f"{where}: the solution needs {name}, but it appears nowhere on the sheet. {advice}"
