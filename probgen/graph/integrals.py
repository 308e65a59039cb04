"""A rate equation and its integral, set out as on a blackboard."""

from functools import reduce

from probgen.content import Formula, Line
from probgen.graph.expression import ONE, Node, apply, name
from probgen.graph.isolation import factors, one_fraction
from probgen.graph.printing import Printer
from probgen.graph.relations import RATE, RUNNING, Rate
from probgen.graph.substituting import Numbers
from probgen.notation import Symbol

_DX, _DT = "_dx", "_dt"


def _quotient(above: list[Node], below: list[Node]) -> Node:
    return reduce(Node.__mul__, above, ONE) / reduce(Node.__mul__, below, ONE)


def _root_apart(factor: Node) -> Node:
    """√(2gh/K) as √(2g)·√h/√K."""
    if factor.op != "sqrt" or RUNNING not in factor.names:
        return factor
    above, below = factors(factor.args[0])
    if any(part.op == "neg" for part in above + below):
        return factor

    def roots(parts: list[Node]) -> list[Node]:
        groups = ([part for part in parts if (RUNNING in part.names) == runs] for runs in (False, True))
        return [apply("sqrt", _quotient(group, [])) for group in groups if group]

    return _quotient(roots(above), roots(below))


def limits(rate: Rate) -> tuple[Node, Node]:
    """The lower and the upper limit, swapped where that takes a minus off the integrand."""
    return (rate.end, rate.start) if rate.integrand.op == "neg" else (rate.start, rate.end)


def separated(rate: Rate, expression: Node) -> tuple[Node, Node]:
    """A constant factor and the part that varies, signed to suit `limits`."""
    whole = one_fraction(-expression if rate.integrand.op == "neg" else expression)
    negative = whole.op == "neg"
    sides = factors(-whole if negative else whole)
    sides = factors(_quotient(*([_root_apart(part) for part in side] for side in sides)))
    fixed, varying = (
        _quotient(*([part for part in side if (RUNNING in part.names) == runs] for side in sides))
        for runs in (False, True)
    )
    return one_fraction(fixed), -varying if negative else varying


def _printer(rate: Rate, numbers: Numbers) -> Printer:
    own: dict[str, Symbol | Formula] = {
        RUNNING: rate.running,
        _DX: Formula(f"d{rate.running.latex}", f"d{rate.running.plain}"),
        _DT: Formula("dt", "dt"),
    }
    return Printer(lambda word: own.get(word) or numbers.symbol(word))


def _factor(printer: Printer, fixed: Node) -> Formula:
    if fixed == ONE:
        return Formula("", "")
    text = printer.formula(fixed)
    if fixed.op in ("+", "-"):
        return Formula(rf"\left({text.latex}\right)", f"({text.plain})·")
    return Formula(text.latex, f"{text.plain}·")


def balance_line(rate: Rate, numbers: Numbers) -> Line:
    derivative = {RATE: name(_DX) / name(_DT)}
    sides = (side.substitute(derivative) for side in (rate.left, rate.right))
    return Line(_printer(rate, numbers).equation(*sides))


def integral_line(rate: Rate, time: Node, numbers: Numbers) -> Line:
    """The integral with its limits, then the antiderivative between them."""
    printer = _printer(rate, numbers)
    fixed, varying = separated(rate, rate.integrand)
    above, below = factors(varying)
    left, body, low, high = map(printer.formula, (time, _quotient([*above, name(_DX)], below), *limits(rate)))
    factor = _factor(printer, fixed)
    integral = Formula(
        rf"{left.latex} = {factor.latex} \int_{{{low.latex}}}^{{{high.latex}}} {body.latex}",
        f"{left.plain} = {factor.plain}∫[{low.plain} → {high.plain}] {body.plain}",
    )
    if not rate.antiderivative:
        return Line((integral,))
    fixed, varying = separated(rate, rate.antiderivative)
    factor, body = _factor(printer, fixed), printer.formula(varying)
    between = Formula(
        rf"= {factor.latex} \left[{body.latex}\right]_{{{low.latex}}}^{{{high.latex}}}",
        f"= {factor.plain}[{body.plain}]({low.plain} → {high.plain})",
    )
    return Line((integral, between))
