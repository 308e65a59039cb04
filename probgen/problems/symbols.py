"""Each symbol's unit, bounds and printed form: from the template, else its laws, else the relations."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from probgen.content import Text
from probgen.errors import InputError
from probgen.graph.dimensions import Dimensions, angle_names, is_ice_point
from probgen.graph.expression import name as name_node
from probgen.graph.parsing import CONSTANTS, KEYWORDS, NAME
from probgen.graph.relations import Relation, Variable, Variables
from probgen.hydraulics.specs import SymbolSpec
from probgen.notation import Symbol, symbol
from probgen.problems.equations import Equation
from probgen.problems.schema import TemplateSpec
from probgen.units import TEMPERATURE, Unit, si_unit, unit
from probgen.yamlfile import Document

SECTIONS = ("draw", "given", "ask", "symbols")
_SHORT = 60
_DIFFERENCE = re.compile(r"d_?[Ttθ]|d_?theta|DT|[Dd]elta|[Δδ]")


def check_name(name: str) -> None:
    if not NAME.fullmatch(name):
        raise InputError("a symbol's name starts with a letter and has at most 40 letters, digits and _.")
    if name in CONSTANTS or name in KEYWORDS:
        raise InputError(f"'{name}' has a fixed meaning in relations. Choose another name.")


def printed(text: str) -> Symbol:
    """The symbol that `print:` spells, by the same rules as a name."""
    return symbol(text) if text.strip("_") else Symbol(text)


def _merged(variable: Variable, spec: SymbolSpec) -> Variable:
    own = unit(spec.unit) if spec.unit is not None else variable.unit

    def in_si(value: float | None, otherwise: float | None) -> float | None:
        return otherwise if value is None else own.to_si(value) if own else value

    low, high = in_si(spec.min, None), in_si(spec.max, None)
    return replace(
        variable,
        symbol=printed(spec.print) if spec.print else variable.symbol,
        unit=own,
        low=variable.low if low is None else low,
        high=variable.high if high is None else high,
        guess=in_si(spec.guess, variable.guess),
        entries=tuple(spec.entries) or variable.entries,
    )


def law_symbols(equation: Equation) -> Iterator[tuple[str, SymbolSpec]]:
    """The template's symbols that stand for a law's own, with what the law says of each."""
    for own, spec in equation.law.symbols.items() if equation.law else ():
        if (node := equation.renamed.get(own, name_node(own))).op == "name":
            yield node.text, spec


def _names_a_step(section: str, words: Text) -> bool:
    """A part's words name the step that finds it, if they are short and plain."""
    if section == "ask":
        return bool(words) and all(len(each) <= _SHORT and "{" not in each for each in (words.en, words.ar))
    return section == "symbols" and bool(words)


def read_variables(
    document: Document, spec: TemplateSpec, equations: Sequence[Equation], constants: Mapping[str, Variable]
) -> dict[str, Variable]:
    relations = [equation.relation for equation in equations]
    variables = {name: Variable(symbol(name)) for relation in relations for name in relation.ordered_names}
    for equation in reversed(equations):
        for name, said in law_symbols(equation):
            if name in variables:
                keeps_form = said.print and name in (equation.law.symbols if equation.law else ())
                merged = _merged(variables[name], said)
                variables[name] = merged if keeps_form else replace(merged, symbol=variables[name].symbol)
    variables |= constants
    for section in SECTIONS:
        for name, said in getattr(spec, section).items():
            with document.at(section, name):
                check_name(name)
                if section in ("draw", "given") and said.unit is None:
                    said = said.model_copy(update={"unit": ""})
                variable = _merged(variables.get(name, Variable(symbol(name))), said)
                title = said.words if _names_a_step(section, said.words) else variable.title
                variables[name] = replace(variable, title=title)
                if variable.low > variable.high:
                    raise InputError("its `min` is above its `max`.")

    _check_temperatures(document, equations, variables)
    dimensions = Dimensions({name: v.unit.dimension for name, v in variables.items() if v.unit})
    dimensions.infer(relations)
    angles = angle_names(relations)

    def inferred(name: str) -> Unit | None:
        if name not in dimensions.known:
            return None
        if dimensions.known[name] == TEMPERATURE:
            return _temperature_scale(name, relations, variables)
        return (
            unit("deg") if name in angles and not dimensions.known[name] else si_unit(dimensions.known[name])
        )

    return {name: replace(v, unit=_marked(name, v.unit or inferred(name))) for name, v in variables.items()}


def _check_temperatures(document: Document, equations: Sequence[Equation], variables: Variables) -> None:
    for equation in equations:
        for name, said in law_symbols(equation):
            own = variables[name].unit if name in variables else None
            if said.unit == "degC" and own and own.is_kelvin:
                cause = f"this law takes a temperature in °C. Give {name} the unit degC."
                raise document.error(equation.place, cause)


def _temperature_scale(name: str, relations: Sequence[Relation], variables: Variables) -> Unit:
    """For a temperature that declares no unit."""
    sums = (relation.right for relation in relations if relation.defines(name))
    is_absolute = any(node.op == "+" and any(map(is_ice_point, node.args)) for node in sums)
    units = (variable.unit for variable in variables.values() if variable.unit)
    has_celsius = any(each.dimension == TEMPERATURE and not each.is_kelvin for each in units)
    return unit("degC" if has_celsius and not is_absolute else "K")


def _marked(name: str, own: Unit | None) -> Unit | None:
    """A temperature named like dT is a difference, for which 1 K is 1 °C."""
    if own and own.dimension == TEMPERATURE and own.factor == 1 and _DIFFERENCE.match(name):
        return replace(own, is_difference=True)
    return own
