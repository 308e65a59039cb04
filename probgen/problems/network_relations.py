"""The relations that a network brings to its template, with their symbols and their usual mistakes."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from fractions import Fraction
from functools import partial

from probgen.content import Text
from probgen.errors import suggestion
from probgen.graph.expression import ZERO, Node, apply, name, number
from probgen.graph.relations import Relation
from probgen.hydraulics.hardy_cross import MAX_ROUNDS, HardyCross
from probgen.hydraulics.layout import Route
from probgen.hydraulics.library import Library
from probgen.hydraulics.specs import SymbolSpec
from probgen.problems import network_words as words
from probgen.problems.equations import Equation, read_equation
from probgen.problems.mistakes import Graph, Mistake
from probgen.problems.network import NODE_DATA, PIPE_DATA, Network
from probgen.problems.network_working import LoopTables, Working, critical_node, nothing, spelt_out
from probgen.problems.schema import RelationSpec

PLACE = ("network",)
# The exponent of the flow, then the laws of the resistance, the loss and the correction.
_FRICTION = {
    "darcy_weisbach": (2.0, "darcy_resistance", "signed_loss", "hardy_cross"),
    "hazen_williams": (
        1.852,
        "hazen_williams_resistance",
        "signed_loss_hazen_williams",
        "hardy_cross_hazen_williams",
    ),
}

Term = tuple[Fraction | int, Node]


def _total(terms: Iterable[Term]) -> Node:
    total = ZERO
    for share, node in terms:
        if share and node != ZERO:
            part = number(abs(share.numerator)) * node / number(share.denominator)
            total = total + part if share > 0 else total - part
    return total


def _entry(entries: Node, index: int) -> Node:
    return apply("entry", entries, number(index + 1))


def _list(entries: Iterable[Node]) -> Node:
    return apply("list", *entries)


class NetworkRelations:
    """Each symbol is worked out if the network has the data for it, whether or not the template asks."""

    def __init__(self, network: Network, library: Library, own: Sequence[Equation]) -> None:
        self.network, self._library = network, library
        self.equations: list[Equation] = []
        self.symbols: dict[str, SymbolSpec] = {}
        self._slips: dict[Text, dict[Relation, Relation]] = {}
        self._renamable = {*PIPE_DATA, "z", "h_f"}
        self._pipes = list(network.spec.pipes)
        self.own_relations = [equation.relation for equation in own]
        self._own = frozenset().union(*(relation.names for relation in self.own_relations))
        demand = network.givens.get(next(iter(network.data["q"].values())))
        self._flow_unit = demand.unit if demand and demand.unit else "L/s"
        self._gather_data()
        self._resistances()
        if network.loops:
            self._balance_loops()
        else:
            self._accumulate()
        if network.spec.friction:
            self._losses("h_f", "Q", words.BALANCED if network.loops else Text())
        if self._has("h_f"):
            self._heads()
        self._check_names()

    def mistakes(self, graph: Graph) -> Iterator[Mistake]:
        for hint, swaps in self._slips.items():
            if any(right in graph.relations for right in swaps) and (plan := graph.swapped(swaps)):
                yield Mistake(hint, plan)

    def _has(self, own: str) -> bool:
        return self.network.called(own) in {*self.symbols, *self._own, *self.network.givens}

    def _name(self, own: str) -> Node:
        return name(self.network.called(own))

    def _declare(self, own: str, unit: str | None, entries: Sequence[str] = (), printed: str = "") -> Node:
        self._renamable.add(own)
        found = self._name(own)
        shown = printed if found.text == own else ""
        self.symbols[found.text] = SymbolSpec(unit=unit, entries=list(entries), print=shown)
        return found

    def _add(self, left: Node, right: Node, title: Text, working: Working | None = None) -> Relation:
        working = working or partial(spelt_out, left.text, right, self.network.template.ask)
        relation = Relation(left, right, title, working=working)
        self.equations.append(Equation(relation, PLACE))
        return relation

    def _law(self, law: str, title: Text, **names: Node) -> None:
        renamed = {own: node.text for own, node in names.items()}
        spec = RelationSpec.model_validate({"law": law, "with": renamed, "en": title.en, "ar": title.ar})
        with self.network.document.at(*PLACE):
            self.equations.append(read_equation(spec, PLACE, self._library))

    def _slip(self, hint: Text, right: Relation, wrong: Node) -> None:
        if wrong != right.right:
            self._slips.setdefault(hint, {})[right] = Relation(right.left, wrong)

    def _along(self, route: Route, entries: Node) -> list[Term]:
        return [(sign, _entry(entries, self._pipes.index(pipe))) for pipe, sign in route.items()]

    def _gather_data(self) -> None:
        for key, having in self.network.data.items():
            labels = self.network.users if key in NODE_DATA else self._pipes
            if labels[0] in having and key not in ("q", "Q0"):
                gathered = self._declare(key, self.network.units[key], labels)
                self._add(gathered, _list(name(having[label]) for label in labels), words.DATA)

    def _resistances(self) -> None:
        friction = self.network.spec.friction
        if friction and not self.network.data["R"] and self.network.called("R") not in self.network.givens:
            needed = ("L", "D", "lam" if friction == "darcy_weisbach" else "C")
            for key in needed:
                if not self._has(key):
                    raise self.network.error(f"it needs `{key}`, on every pipe or as one given.", "friction")
            resistance = self._declare("R", self.network.units["R"], self._pipes)
            self._law(
                _FRICTION[friction][1], Text(), R=resistance, **{key: self._name(key) for key in needed}
            )

    def _losses(self, own: str, flows: str, title: Text) -> Node:
        law = _FRICTION[self.network.spec.friction or ""][2]
        losses = self._declare(own, "m", self._pipes)
        self._law(law, title, h=losses, R=self._name("R"), Q=self._name(flows))
        return losses

    def _demand(self, node: str) -> Node:
        return name(self.network.data["q"][node]) if node in self.network.data["q"] else ZERO

    def _flow(self, pipe: str, lumps: Mapping[str, Node]) -> Node:
        """What continuity gives the pipe. `lumps` stand for the demands of their nodes and spurs."""
        layout, prescribed = self.network.layout, self.network.data["Q0"]
        if pipe in prescribed:
            return name(prescribed[pipe])
        shares = layout.without(prescribed).shares[pipe]
        lumped = {user for node in lumps if node in shares for user in layout.spurs[node]}
        terms: list[Term] = [
            (shares[node], lumps.get(node, self._demand(node)))
            for node in self.network.users
            if node in shares and node not in lumped
        ]
        for other, flow in prescribed.items():
            start, end = layout.pipes[other]
            terms.append((shares.get(start, 0) - shares.get(end, 0), name(flow)))
        return _total(terms)

    def _accumulate(self) -> None:
        flows = self._declare("Q", self._flow_unit, self._pipes)
        relation = self._add(flows, _list(self._flow(pipe, {}) for pipe in self._pipes), words.ACCUMULATED)
        paths = self.network.layout.paths
        last_steps = {[*paths[node].items()][-1]: node for node in self.network.users}
        alone = {pipe: _total([(sign, self._demand(node))]) for (pipe, sign), node in last_steps.items()}
        self._slip(words.ONE_DEMAND, relation, _list(alone[pipe] for pipe in self._pipes))

    def _lump_spurs(self) -> dict[str, Node]:
        layout, lumps = self.network.layout, {}
        takeoffs = [node for node in self.network.users if node in layout.spurs]
        for node in takeoffs:
            lumps[node] = self._declare("q_lump" + f"_{node}" * (len(takeoffs) > 1), self._flow_unit)
            served = [node, *(user for user in self.network.users if user in layout.spurs[node])]
            demands = _total((1, self._demand(user)) for user in served)
            self._slip(words.NO_SPUR, self._add(lumps[node], demands, words.lumped(node)), self._demand(node))
        return lumps

    def _balance_loops(self) -> None:
        network = self.network
        exponent, _, _, correction_law = _FRICTION[network.spec.friction or ""]
        method = HardyCross(
            network.layout.signs(list(network.loops.values())), exponent, network.until / 1000
        )
        lumps, resistances = self._lump_spurs(), self._name("R")
        guess = self._declare("Q0", self._flow_unit, self._pipes)
        self._add(guess, _list(self._flow(pipe, lumps) for pipe in self._pipes), words.FIRST_GUESS)
        losses = self._losses("h0", "Q0", words.FIRST_ROUND)
        ratios = self._declare("hQ", "s/m**2", self._pipes, "(h/Q)")
        self._add(ratios, apply("if", apply("==", guess, ZERO), ZERO, losses / guess), Text(), nothing)
        tables = LoopTables(network, method)
        corrections = {
            label: self._first_correction(label, tables, correction_law) for label in network.loops
        }
        first = self._correct(guess, corrections)
        rounds = self._declare("rounds", "")
        self._add(
            rounds, Node("method", (guess, resistances), "rounds", call=method.count_rounds), words.ROUNDS
        )
        balanced = Relation(
            self._declare("Q", self._flow_unit, self._pipes),
            Node("method", (first, resistances), "HardyCross", call=method),
            words.LATER_ROUNDS,
            valid=(apply("<=", rounds, number(MAX_ROUNDS)),),
            working=tables.later_rounds,
        )
        self.equations.append(Equation(balanced, PLACE))
        self._slip(words.ONE_ROUND, balanced, first)

    def _first_correction(self, label: str, tables: LoopTables, law: str) -> Node:
        network, loop = self.network, self.network.loops[label]
        suffix, title = f"_{label}" * (len(network.loops) > 1), words.round_title(1, label, network.loops)
        losses, ratios = (self._along(loop, self._name(own)) for own in ("h0", "hQ"))
        loss_sum = self._declare(f"sum_h{suffix}", "m", printed=f"Σh{suffix}")
        table = partial(tables.first_round, label, loss_sum.text)
        summed = self._add(loss_sum, _total(losses), words.table_title(title), table)
        self._slip(words.NO_SIGNS, summed, _total((1, apply("abs", loss)) for _, loss in losses))
        ratio_sum = self._declare(f"sum_hQ{suffix}", "s/m**2", printed=f"Σ(h/Q){suffix}")
        shown = None if ratio_sum.text in network.template.ask else nothing
        self._add(ratio_sum, _total((1, ratio) for _, ratio in ratios), title, shown)
        correction = self._declare(f"dQ{suffix}", self._flow_unit, printed=f"ΔQ{suffix}")
        self._law(law, title, dQ=correction, sum_h=loss_sum, sum_hQ=ratio_sum)
        return correction

    def _correct(self, guess: Node, corrections: Mapping[str, Node]) -> Node:
        right = [
            [(loop[pipe], corrections[label]) for label, loop in self.network.loops.items() if pipe in loop]
            for pipe in self._pipes
        ]

        def corrected(changes: Iterable[Iterable[Term]]) -> Node:
            return _list(_total([(1, _entry(guess, index)), *terms]) for index, terms in enumerate(changes))

        first = self._declare("Q_first", self._flow_unit, self._pipes, "Q′")
        relation = self._add(first, corrected(right), words.CORRECTED)
        self._slip(words.ONE_LOOP, relation, corrected(terms[:1] for terms in right))
        self._slip(words.SAME_SIGN, relation, corrected([(t[0][0], node) for _, node in t] for t in right))
        self._slip(words.ALWAYS_ADDED, relation, corrected([(1, node) for _, node in t] for t in right))
        return first

    def _heads(self) -> None:
        network, users = self.network, self.network.users
        if network.called("h_f") not in self.symbols:
            self._declare("h_f", "m", self._pipes)
        terms = [self._along(network.layout.paths[node], self._name("h_f")) for node in users]
        lost = self._declare("h_path", "m", users)
        relation = self._add(lost, _list(map(_total, terms)), words.path_losses(network.layout.source))
        self._slip(words.ONE_LOSS, relation, _list(_total(path[-1:]) for path in terms))
        if network.min_pressure:
            self._critical_node(lost)
        if network.head:
            heads = self._declare("H", "m", users)
            self._add(heads, name(network.head) - lost, words.HEADS)
            if users[0] in network.data["z"]:
                pressures = self._declare("h_node", "m", users)
                self._law("pressure_head_at_level", Text(), h=pressures, H=heads, z=self._name("z"))

    def _critical_node(self, lost: Node) -> None:
        network, users = self.network, self.network.users
        needed = self._declare("H_req", "m", users)
        self._add(needed, self._name("z") + name(network.min_pressure) + lost, words.NEEDED)
        critical, place = self._declare("i_crit", ""), apply("argmax", needed)
        if network.has_numbered_nodes:
            place = apply("entry", _list(number(int(node)) for node in users), place)
        self._add(critical, place, words.CRITICAL, partial(critical_node, network, critical.text))
        if network.head and network.head not in network.givens:
            self.symbols[network.head] = SymbolSpec(unit="m")
            working = partial(critical_node, network, network.head)
            self._add(name(network.head), apply("max", needed), words.SOURCE_LEVEL, working)

    def _check_names(self) -> None:
        network = self.network
        for own in network.spec.renamed.keys() - self._renamable:
            raise network.error(f"it has no symbol '{own}'.{suggestion(own, self._renamable)}", "with", own)
        found = [equation.relation.left.text for equation in self.equations]
        for each in found:
            if each in network.givens or each in network.template.draw or found.count(each) > 1:
                raise network.error(
                    f"it works out '{each}', which is already a symbol. Rename one under `with`."
                )
        known = {*network.givens, *self._own, *found}
        used: list[tuple[str, tuple[str, ...]]] = [
            (network.head, ("head",)),
            (network.min_pressure, ("min_pressure",)),
        ]
        for key, having in network.data.items():
            section = "nodes" if key in NODE_DATA else "pipes"
            used += [(symbol, (section, label, key)) for label, symbol in having.items()]
        for symbol, place in used:
            if symbol and symbol not in known:
                cause = (
                    f"'{symbol}' is neither a given nor in a relation.{suggestion(symbol, network.givens)}"
                )
                raise network.error(cause, *place)
