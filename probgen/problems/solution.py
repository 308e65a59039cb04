"""The worked solution of one variant."""

from collections.abc import Collection, Mapping
from dataclasses import replace

from probgen.content import Amount, Line, Piece, Prose, Step, Table, Text
from probgen.graph.blocks import Block
from probgen.graph.coupled import coupled_step
from probgen.graph.explaining import direct_step
from probgen.graph.planning import Plan
from probgen.graph.relations import Item
from probgen.graph.substituting import amount
from probgen.marking.expected import Part
from probgen.problems.sheet import Sheet, inputs

_CONVERSION_LINES = 5


def _listed(amounts: list[Amount], comma: str) -> tuple[Piece, ...]:
    return tuple(piece for each in amounts for piece in (each, comma))[:-1]


def _converted(conversions: list[tuple[Amount, Amount]]) -> list[Item]:
    """A line each, or one table where there are many."""
    if len(conversions) <= _CONVERSION_LINES:
        return [Line((), pair) for pair in conversions]
    stated, in_si = zip(*conversions, strict=True)
    rows = (
        (Text("Given", "المعطى"), *(each.size for each in stated)),
        ("SI", *(each.size for each in in_si)),
    )
    return [Table(rows, ("", *(each.symbol or "" for each in stated)))]


def _data_step(sheet: Sheet, plan: Plan) -> Step:
    unchanged: list[Amount] = []
    conversions: list[tuple[Amount, Amount]] = []
    lists: dict[int, list[str]] = {}
    numbers, used = sheet.numbers, inputs(plan)
    sides = (relation.right for block in plan for relation in block.relations if relation.right.has_choice)
    flags = {node.args[0].text for side in sides for node in side.walk() if node.op == "if"}
    for name in (name for name in sheet.figures if name in used and name not in flags):
        unit = numbers.variables[name].unit
        if numbers.is_list(name):
            if unit and unit.si.printed != unit.printed:
                lists.setdefault(len(numbers.values[name]), []).append(name)
        elif (stated := sheet.amounts(name)[0]).unit == (
            in_si := amount(numbers.of(name), unit and unit.si, is_given=True)
        ).unit:
            unchanged.append(stated)
        else:
            conversions.append((stated, in_si))
    items = _converted(conversions)
    items += (numbers.table(names, in_si=True) for names in lists.values())
    if unchanged:
        items.insert(0, Prose(_listed(unchanged, ", "), _listed(unchanged, "، ")))
    converted = len(items) > bool(unchanged)
    return Step(
        Text("Data, in SI units", "المعطيات وتحويل الوحدات") if converted else Text("Data", "المعطيات"),
        tuple(items),
    )


def _only_gathers(block: Block, answers: Collection[str]) -> bool:
    """Whether the block merely names known values as a list, which needs no step."""
    if block.trials or block.unknowns[0] in answers:
        return False
    expression = block.chain[0].branches[0]
    return expression.op == "list" and all(entry.op in ("name", "number") for entry in expression.args)


def _as_in_key(step: Step, parts: Mapping[str, Part]) -> Step:
    """Answers have the figures that the key prints, and a choice is put into words."""
    items = list(step.items)
    for part in (parts[name] for name in step.finds if name in parts):
        for blank in part.blanks:
            usual = amount(blank.unit.to_si(blank.value), blank.unit).size
            for index, item in enumerate(items if blank.answer.size != usual else ()):
                if isinstance(item, Line) and item.is_answer and item.results[-1].size == usual:
                    last = replace(item.results[-1], number=blank.answer.number)
                    items[index] = replace(item, results=(*item.results[:-1], last))
            if 1 <= blank.value <= len(part.options):
                option = part.options[round(blank.value) - 1]
                items.append(Prose(("The choice is: ", option["en"]), ("فيكون الاختيار: ", option["ar"])))
    return Step(step.title, tuple(items), step.finds)


def worked_steps(sheet: Sheet, plan: Plan, parts: Mapping[str, Part]) -> tuple[Step, ...]:
    steps = [_data_step(sheet, plan)]
    for block in plan:
        if not _only_gathers(block, parts):
            explain = coupled_step if block.trials else direct_step
            steps.append(_as_in_key(explain(block, sheet.numbers, parts), parts))
    return tuple(step for step in steps if step.items)
