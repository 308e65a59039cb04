"""The worked step of each block: formula, numbers put in, result with its unit."""

from collections.abc import Collection

from probgen.content import Line, Prose, Step, Text
from probgen.graph.blocks import Assignment, Block
from probgen.graph.expression import Node, name
from probgen.graph.integrals import balance_line, integral_line
from probgen.graph.printing import Printer
from probgen.graph.relations import Item, Relation
from probgen.graph.substituting import Numbers, amount, as_number

_FROM_SERIES = {
    "next_up": ("The smallest listed size that is not below ", "نختار من القائمة أصغر قياس لا يقل عن "),
    "next_down": ("The largest listed size that is not above ", "نختار من القائمة أكبر قياس لا يزيد على "),
    "nearest": ("The listed size nearest to ", "نختار من القائمة أقرب قياس إلى "),
}


def said(words: Text) -> list[Item]:
    return [Prose((words.en,) * bool(words.en), (words.ar,) * bool(words.ar))] if words else []


def title_of(relation: Relation, found: str, numbers: Numbers) -> Text:
    variable = numbers.variables[found]
    symbol = variable.symbol.plain
    return relation.title or Text(
        f"Finding {variable.title.en or symbol}", f"حساب {variable.title.ar or symbol}"
    )


def result_line(found: str, expression: Node, numbers: Numbers, answers: Collection[str]) -> Line:
    formulas = list(numbers.equation(name(found), expression))
    filled = numbers.put_in(expression)
    if not numbers.decided(expression).names and filled.op == "number":
        formulas = [Printer(numbers.symbol).formula(name(found))]
    elif filled.op != "number" and expression.names:
        formulas += numbers.printer().pieces(filled, "=")
        if filled.op in ("ceil", "floor", "round") and filled.args[0].op != "number":
            unrounded = numbers.value(numbers.decided(expression).args[0])
            formulas += numbers.printer().pieces(filled.with_args(as_number(unrounded)), "=")
    return Line(tuple(formulas), numbers.amounts(found), found in answers)


def _reasons(expression: Node, numbers: Numbers) -> list[Item]:
    items: list[Item] = []
    tests = numbers.reasons(expression)
    # Of a ladder of thresholds on one value, the last two are its bounds.
    for test in tests[-2:] if len({test.args[0] for test in tests}) == 1 else tests:
        sides = (Node("number", text=amount(numbers.value(side), None).number) for side in test.args)
        why = (
            Printer(numbers.symbol).formula(test),
            " (",
            numbers.printer().formula(test.with_args(*sides)),
            "):",
        )
        items.append(Prose(("Since ", *why), ("بما أن ", *why)))
    if expression.op in _FROM_SERIES:
        size, (english, arabic) = expression.args[0], _FROM_SERIES[expression.op]
        unit = numbers.variables[size.text].unit if size.op == "name" else None
        shown = amount(numbers.value(size), unit, numbers.symbol(size.text) if size.op == "name" else None)
        items.append(Prose((english, shown, ":"), (arabic, shown, ":")))
    return items


def derivation(relation: Relation, numbers: Numbers) -> list[Item]:
    """How a relation follows from its rate equation, if it has one."""
    if not (rate := relation.rate):
        return []
    items = [
        *said(rate.words),
        balance_line(rate, numbers),
        *said(Text("Separating the variables and integrating:", "بفصل المتغيرات وإجراء التكامل:")),
        integral_line(rate, relation.left, numbers),
    ]
    if rate.shorthand:
        meaning = numbers.equation(*rate.shorthand)
        items.append(Prose(("Writing ", *meaning, ":"), ("وبوضع ", *meaning, " نجد:")))
    return items


def _branch(link: Assignment, numbers: Numbers) -> Node:
    if len(link.branches) == 1:
        return link.branches[0]
    return min(link.branches, key=lambda branch: abs(numbers.value(branch) - numbers.of(link.name)))


def _one_value(link: Assignment, numbers: Numbers, answers: Collection[str]) -> list[Item]:
    expression = _branch(link, numbers)
    reasons = _reasons(expression, numbers)
    if expression.op in _FROM_SERIES:
        chosen = amount(numbers.of(link.name), numbers.variables[link.name].unit, numbers.symbol(link.name))
        return [*reasons, Line((), (chosen,), link.name in answers)]
    return [*reasons, result_line(link.name, expression, numbers, answers)]


def assignment_items(link: Assignment, numbers: Numbers, answers: Collection[str]) -> list[Item]:
    """The working for one unknown; of a list, one entry that is not 0 in full, then a table of all."""
    if not numbers.is_list(link.name):
        return _one_value(link, numbers, answers)
    expression = link.branches[0]
    if expression.op == "list" and len(expression.args) == len(numbers.values[link.name]):
        return [result_line(link.name, arg, numbers.at(i), answers) for i, arg in enumerate(expression.args)]
    sample = int((numbers.values[link.name][:, 0] != 0).argmax())
    return [
        *_one_value(link, numbers.at(sample), ()),
        *said(Text("Likewise for the others:", "وبالطريقة نفسها نجد بقية القيم:")),
        numbers.table([link.name]),
    ]


def direct_step(block: Block, numbers: Numbers, answers: Collection[str]) -> Step:
    link = block.chain[0]
    relation = link.relation
    items = derivation(relation, numbers)
    if relation.working and link.as_written:
        items += relation.working(numbers.values, numbers.variables)
    else:
        if link.branches[0] not in (relation.left, relation.right):
            items.append(Line(numbers.equation(relation.left, relation.right)))
        items += assignment_items(link, numbers, answers)
    return Step(title_of(relation, link.name, numbers), (*items, *said(relation.note)), block.unknowns)
