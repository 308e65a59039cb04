"""The worked steps of a network: sums over named pipes, the Hardy Cross tables and the critical node."""

from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass, replace

import numpy as np

from probgen.content import Cell, Heading, Line, Prose, Table, Text
from probgen.graph.explaining import result_line, said
from probgen.graph.expression import Node, apply, name, number
from probgen.graph.functions import Array, Values
from probgen.graph.relations import Item, Variable, Variables
from probgen.graph.substituting import Numbers, amount
from probgen.hydraulics.hardy_cross import HardyCross, Round
from probgen.notation import Symbol, format_number
from probgen.problems import network_words as words
from probgen.problems.network import Network
from probgen.units import Unit, unit

Working = Callable[[Values, Variables], tuple[Item, ...]]
_LOSS, _RATIO = Heading(Symbol("h"), "m"), Heading(Symbol("h/Q"), "s/m²")


def nothing(values: Values, variables: Variables) -> tuple[Item, ...]:
    """For a result that another step's table shows."""
    return ()


def spelt_out(
    found: str, expression: Node, answers: Collection[str], values: Values, variables: Variables
) -> tuple[Item, ...]:
    """A line for each entry, in which the entries of lists go by the names of their pipes and nodes."""
    values, known = dict(values), dict(variables)

    def named(node: Node) -> Node:
        if node.op != "entry":
            return node.with_args(*map(named, node.args))
        whole, index = node.args[0].text, int(node.args[1].value) - 1
        variable, own = variables[whole], f"{whole}[{index}]"
        known[own] = replace(variable, symbol=variable.symbol.indexed(variable.label(index)))
        values[own] = values[whole][index]
        return name(own)

    expression, numbers = named(expression), Numbers(known, values)
    if not numbers.is_list(found):
        return (result_line(found, expression, numbers, answers),)
    entries = expression.args if expression.op == "list" else [expression] * len(values[found])
    return tuple(result_line(found, entry, numbers.at(i), answers) for i, entry in enumerate(entries))


def critical_node(network: Network, found: str, values: Values, variables: Variables) -> tuple[Item, ...]:
    numbers, needed = Numbers(variables, values), network.called("H_req")
    index = int(values[needed].argmax())
    node, symbol = variables[needed].label(index), numbers.at(index).symbol(needed)
    level = amount(numbers.at(index).of(needed), variables[needed].unit, symbol)
    why = Prose(
        (f"The critical node is {node}, since it needs the highest level: ", level, "."),
        (f"العقدة الحدية هي {node} لأنها تتطلب أعلى منسوب: ", level, "."),
    )
    result = amount(numbers.of(found), variables[found].unit, numbers.symbol(found))
    answer = Line((), (result,), found in network.template.ask)
    if found == network.head and network.called("i_crit") in network.template.ask:
        return (result_line(found, apply("max", name(needed)), numbers, network.template.ask),)
    return why, answer


def _column(heading: Heading, figures: Array, total: bool = False) -> tuple[Cell, ...]:
    """Its head, its figures and its foot."""
    return (
        heading,
        *(format_number(each) for each in figures),
        format_number(figures.sum()) if total else "",
    )


@dataclass(frozen=True)
class LoopTables:
    """The classroom table of each loop in each round, with flows and losses signed clockwise."""

    network: Network
    method: HardyCross

    def _clockwise(self, label: str, figures: Array, signed: bool = True) -> Array:
        pipes, loop = list(self.network.spec.pipes), self.network.loops[label]
        return np.array(
            [figures[pipes.index(pipe), 0] * (sign if signed else 1) for pipe, sign in loop.items()]
        )

    def _flow_unit(self, variables: Variables) -> Unit:
        return variables[self.network.called("Q")].unit or unit("L/s")

    def _table(self, label: str, done: Round, flow_unit: Unit, title: Text | None = None) -> Table:
        """With a title it stands by itself, and goes on to the corrected flows."""

        def flows(symbol: str, figures: Array) -> tuple[Cell, ...]:
            heading = Heading(Symbol(symbol), flow_unit.printed)
            return _column(heading, flow_unit.from_si(self._clockwise(label, figures)))

        columns = [
            (words.PIPE, *self.network.loops[label], "Σ"),
            flows("Q", done.flows),
            _column(_LOSS, self._clockwise(label, done.losses), total=True),
            _column(_RATIO, self._clockwise(label, done.ratios, signed=False), total=True),
        ]
        if title:
            columns += [flows("ΔQ", done.corrected - done.flows), flows("Q+ΔQ", done.corrected)]
        header, *rows, footer = zip(*columns, strict=True)
        return Table(tuple(rows), header, footer, title or Text())

    def first_round(self, label: str, found: str, values: Values, variables: Variables) -> tuple[Item, ...]:
        numbers, guess, resistances = Numbers(variables, values), *map(self.network.called, ("Q0", "R"))
        total = amount(numbers.of(found), variables[found].unit, numbers.symbol(found))
        result = Line((), (total,), found in self.network.template.ask)
        # `solve` may be given the losses in place of what they follow from.
        if resistances not in values or len(values.get(guess, ())) != len(self.network.spec.pipes):
            return (result,)
        done = self.method.round_from(values[guess], values[resistances])
        explained = said(words.CLOCKWISE) if label == next(iter(self.network.loops)) else []
        return (*explained, self._table(label, done, self._flow_unit(variables)), result)

    def _correction(self, row: int, label: str, done: Round, flow_unit: Unit) -> Line:
        symbol = Symbol("ΔQ", label if len(self.network.loops) > 1 else "")
        loss_sum, ratio_sum = (
            number(sums[row, 0], format_number(sums[row, 0])) for sums in (done.loss_sums, done.ratio_sums)
        )
        numbers = Numbers({"dQ": Variable(symbol, flow_unit)}, {"dQ": done.corrections[row]})
        quotient = -loss_sum / (number(self.method.exponent) * ratio_sum)
        return Line(numbers.printer().equation(name("dQ"), quotient), numbers.amounts("dQ"))

    def _later_rounds(self, values: Values, flow_unit: Unit) -> Iterator[Item]:
        network, settled = self.network, False
        start = (values[network.called("Q_first")], values[network.called("R")])
        if sum(map(len, network.loops.values())) > len(set().union(*network.loops.values())):
            yield from said(words.SHARED)
        for count, done in enumerate(self.method.rounds(*start), 2):
            for row, label in enumerate(network.loops):
                yield self._table(label, done, flow_unit, words.round_title(count, label, network.loops))
                yield self._correction(row, label, done, flow_unit)
            settled = bool(self.method.is_last(done).all())
        if not settled:
            yield from said(words.UNFINISHED)
            return
        limit = network.last_correction
        yield Prose(
            (
                "Every correction is now below ",
                limit,
                ". In the pipes' positive directions, the flows settle at:",
            ),
            (
                "أصبح كل تصحيح أصغر من ",
                limit,
                "، وتستقر الغزارات على القيم الآتية، وإشاراتها وفق الاتجاه الموجب لكل أنبوب:",
            ),
        )

    def later_rounds(self, values: Values, variables: Variables) -> tuple[Item, ...]:
        balanced = Numbers(variables, values).table([self.network.called("Q")])
        return (*self._later_rounds(values, self._flow_unit(variables)), balanced)
