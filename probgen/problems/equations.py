"""A template's `relations`, with its laws written in the template's own symbols."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from probgen.content import Text
from probgen.errors import InputError, suggestion
from probgen.graph.expression import ONE, Node, name
from probgen.graph.isolation import isolate, one_fraction
from probgen.graph.parsing import parse_condition, parse_equation, parse_expression
from probgen.graph.relations import RATE, RUNNING, Rate, Relation
from probgen.hydraulics.library import Library
from probgen.hydraulics.specs import EquationSpec, Law, RateSpec
from probgen.notation import symbol
from probgen.problems.schema import RelationSpec
from probgen.yamlfile import Place

_DERIVATIVE = re.compile(r"\bd([^\W\d]\w*)\s*/\s*dt\b")
_PLACEHOLDER = "rate_of_change"


@dataclass(frozen=True, eq=False)
class Equation:
    """A relation and where it came from. `renamed` maps its law's symbols onto the template's expressions."""

    relation: Relation
    place: Place
    stated: bool = False
    law_id: str = ""
    law: Law | None = None
    renamed: Mapping[str, Node] = field(default_factory=dict)


def _rate(spec: RateSpec, equation: str, renamed: Mapping[str, Node]) -> Rate:
    if parse_equation(equation)[0].op != "name":
        raise InputError("an equation with a `rate` has the time alone on its left, as in T = ….")
    running = set(_DERIVATIVE.findall(spec.balance))
    if len(running) != 1:
        raise InputError("the `balance` needs one derivative with respect to time, such as dh/dt.")
    own = {**renamed, min(running): name(RUNNING), _PLACEHOLDER: name(RATE)}
    left, right = (
        side.substitute(own) for side in parse_equation(_DERIVATIVE.sub(_PLACEHOLDER, spec.balance))
    )
    if not (speeds := isolate(left, right, RATE)):
        raise InputError("the derivative must occur once in the `balance`.")
    start, end = (parse_expression(limit).substitute(renamed) for limit in (spec.start, spec.end))
    rate = Rate(left, right, symbol(min(running)), start, end, one_fraction(ONE / speeds[0]), spec.words)
    if spec.antiderivative:
        rate = replace(rate, antiderivative=parse_expression(spec.antiderivative).substitute(own))
    if spec.where:
        short, long = (side.substitute(renamed) for side in parse_equation(spec.where))
        rate = replace(rate, shorthand=(short, long))
    return rate


def relation_of(spec: EquationSpec, renamed: Mapping[str, Node]) -> Relation:
    left, right = (side.substitute(renamed) for side in parse_equation(spec.equation))
    if not left.names | right.names:
        raise InputError(f"'{spec.equation}' has no symbol in it.")
    return Relation(
        left,
        right,
        spec.words,
        spec.note.words,
        tuple(parse_condition(condition).substitute(renamed) for condition in spec.valid),
        spec.empirical,
        spec.root,
        _rate(spec.rate, spec.equation, renamed) if spec.rate else None,
    )


def read_equation(spec: RelationSpec, place: Place, library: Library) -> Equation:
    if not spec.law:
        if spec.renamed:
            raise InputError("`with` renames a law's symbols, and this relation names no `law`.")
        return Equation(relation_of(spec, {}), place, spec.stated)
    law = library.law(spec.law)
    for own in spec.renamed:
        if own not in law.symbols:
            advice = suggestion(own, law.symbols) or f" Its symbols are {', '.join(law.symbols)}."
            raise InputError(f"the law '{spec.law}' has no symbol '{own}'.{advice}")
    renamed = {own: parse_expression(text) for own, text in spec.renamed.items()}
    plain, said = relation_of(law, renamed), spec.model_fields_set
    relation = replace(
        plain,
        title=Text(*(": ".join(filter(None, pair)) for pair in ((law.en, spec.en), (law.ar, spec.ar)))),
        note=spec.note.words if "note" in said else plain.note,
        valid=(*plain.valid, *map(parse_condition, spec.valid)),
        empirical=law.empirical or spec.empirical,
        root=spec.root if "root" in said else law.root,
        rate=_rate(spec.rate, law.equation, {}) if spec.rate else plain.rate,
    )
    return Equation(relation, place, spec.stated if "stated" in said else law.stated, spec.law, law, renamed)
