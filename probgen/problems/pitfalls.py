"""Slips of scale that dimensions cannot show: degrees for radians, °C for kelvin, rpm for rad/s, mm for m."""

from collections.abc import Iterator

import numpy as np

from probgen.graph.dimensions import Dimensions, Mismatch, is_ice_point
from probgen.graph.expression import COMPARISONS, Node, constant
from probgen.graph.functions import TRIGONOMETRIC, Values
from probgen.graph.relations import Relation, Variables
from probgen.problems.definition import Definition
from probgen.problems.drawing import Drawer
from probgen.units import TEMPERATURE

_TURN = 2 * np.pi + 1e-6
_PER_MINUTE = (30, 60, 120, 3600, 60_000, 9.55, 9549, 9550)


def _is_angle(node: Node, variables: Variables) -> bool:
    return node.op == "name" and bool((own := variables[node.text].unit) and own.is_angle)


def _angles(expression: Node, variables: Variables, typical: Values) -> Iterator[str]:
    for node in expression.walk():
        beside_angle = node.op in ("+", "-", *COMPARISONS) and any(_is_angle(a, variables) for a in node.args)
        for arg in node.args if node.op in TRIGONOMETRIC or beside_angle else ():
            if arg.op == "number" and arg.value > _TURN:
                yield f"{arg.text} is taken as radians. For degrees write {arg.text}*deg."
            is_bare = arg.op == "name" and not _is_angle(arg, variables)
            if is_bare and np.abs(typical.get(arg.text, 0)).max() > _TURN:
                yield f"{arg.text} is taken as radians. For degrees give it `unit: deg`."


def _on_scale(node: Node, variables: Variables, kelvin: bool) -> bool:
    own = variables[node.text].unit if node.op == "name" else None
    return bool(own and own.dimension == TEMPERATURE and not own.is_difference and own.is_kelvin == kelvin)


def _temperatures(relation: Relation, variables: Variables) -> Iterator[str]:
    nodes = list(relation.residual.walk())
    if any(map(is_ice_point, nodes)):
        return
    kelvin = [node.text for node in nodes if _on_scale(node, variables, kelvin=True)]
    for node in nodes:
        celsius = [arg.text for arg in node.args if _on_scale(arg, variables, kelvin=False)]
        if celsius and (node.op in ("*", "/", "^", "sqrt") or (kelvin and len(celsius) == 1)):
            # m*c*T_1 + m*c*T_2 and T/2 are right on any scale, so this is only a warning.
            yield (
                f"{celsius[0]} enters in °C{f', and {kelvin[0]} in kelvin' if kelvin else ''}. "
                f"For kelvin write ({celsius[0]} + 273.15); name a difference like dT."
            )
            return


def _speeds(relation: Relation, variables: Variables) -> Iterator[str]:
    units = {name: own for name in relation.ordered_names if (own := variables[name].unit)}
    speeds = [name for name, own in units.items() if own.is_shaft_speed]
    numbers = (node.value for node in relation.residual.walk() if node.op == "number")
    if not speeds or any(number in _PER_MINUTE for number in numbers):
        return
    turns = {
        name: tuple(("[time]", power) for word, power in own.si.powers if word == "rpm")
        for name, own in units.items()
    }
    try:
        Dimensions(turns).alike([relation.left, relation.right])
    except Mismatch:
        yield f"{speeds[0]} enters in rpm. For rad/s write 2*pi*{speeds[0]}/60."


def _limits(condition: Node, variables: Variables, typical: Values) -> Iterator[str]:
    for node in (node for node in condition.walk() if node.op in COMPARISONS):
        for side, other in (node.args, node.args[::-1]):
            own = variables[side.text].unit if side.op == "name" and side.text in typical else None
            if own and not own.is_angle and not 0.1 < own.factor < 10 and (limit := constant(other)):
                in_si, low, high = own.to_si(limit), typical[side.text].min(), typical[side.text].max()
                if low <= in_si <= high and not low <= limit <= high:
                    yield f"conditions are in SI. For {limit:g} {own.printed} write {in_si:g}."


def pitfalls(definition: Definition) -> Iterator[str]:
    """Warnings, each with its place. Laws and `empirical` relations are taken to mean what they say."""
    variables, typical, where = (
        definition.variables,
        Drawer(definition, "", {}).typical(),
        definition.document.where,
    )
    for equation in definition.equations:
        if not equation.law and not (relation := equation.relation).empirical:
            causes = [*_angles(relation.residual, variables, typical), *_temperatures(relation, variables)]
            for cause in dict.fromkeys([*causes, *_speeds(relation, variables)]):
                yield f"{where(*equation.place)}: {cause}"
    for index, requirement in enumerate(definition.requirements):
        for find in (_angles, _limits):
            for cause in dict.fromkeys(find(requirement.condition, variables, typical)):
                yield f"{where('require', index)}: {cause}"
