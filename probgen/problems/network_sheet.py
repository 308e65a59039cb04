"""What a network adds to its template's sheet: the tables of its data, its conventions and its plan."""

from collections.abc import Mapping
from typing import Any

from probgen.content import LANGUAGES, Text
from probgen.graph.expression import Node
from probgen.graph.functions import entrywise_names
from probgen.hydraulics.library import CONSTANTS
from probgen.hydraulics.specs import Bilingual, SymbolSpec
from probgen.problems import network_words as words
from probgen.problems.network import NODE_DATA, PIPE_DATA, Network
from probgen.problems.network_relations import NetworkRelations
from probgen.problems.schema import AskSpec, FigureSpec, TableSpec, TemplateSpec

SKETCHES = ("network", "network-profile")
# The rounds that a student leaves out add up to a few times the last correction.
_STOPPING_MARGIN = 7.5


def _prints_first_guess(network: Network) -> bool:
    """Not where its figures would give an answer away, or the template prescribes some of its own."""
    lumps = ("q_lump", *(f"q_lump_{node}" for node in network.users))
    return (
        bool(network.loops)
        and not network.data["Q0"]
        and set(network.data["q"].values()) <= network.givens.keys()
        and network.template.ask.keys().isdisjoint(map(network.called, ("Q0", *lumps)))
    )


def _given_columns(network: Network, keys: tuple[str, ...], labels: list[str]) -> dict[str, Any]:
    columns = {}
    for key in keys:
        cells = [
            name if (name := network.data[key].get(label)) in network.givens else None for label in labels
        ]
        if any(cells):
            columns[network.called(key)] = cells
    return columns


def _tables(network: Network) -> list[TableSpec]:
    pipes = network.layout.pipes
    nodes = [node for node in network.spec.nodes if any(node in network.data[key] for key in NODE_DATA)]
    pipe_columns = _given_columns(network, PIPE_DATA, list(pipes))
    if _prints_first_guess(network):
        pipe_columns[network.called("Q0")] = network.called("Q0")
    tables = (
        (words.PIPE, [f"{pipe} ({start}→{end})" for pipe, (start, end) in pipes.items()], pipe_columns),
        (words.NODE, nodes, _given_columns(network, NODE_DATA, nodes)),
    )
    return [
        TableSpec(
            head=Bilingual(en=head.en, ar=head.ar), entries=labels, columns=columns, across=len(labels) < 9
        )
        for head, labels, columns in tables
        if columns
    ]


def _first_guess(network: Network) -> list[Text]:
    from_table, prescribed = words.filled(words.FROM_TABLE, network.called("Q0")), network.data["Q0"]
    if _prints_first_guess(network):
        return [from_table]
    if len(prescribed) == len(network.loops):
        return [from_table, words.BY_CONTINUITY]
    if not network.layout.without(prescribed).arrows_lead_away:
        cause = "point them away from the source, or give one in each loop its first flow `Q0`."
        raise network.error(cause, "pipes")
    return [from_table, words.EQUAL_SHARES] if prescribed else [words.EQUAL_SHARES_ONLY]


def _routes(network: Network) -> Text:
    """So that the signs can be told without the plan."""
    routes = {}
    for label, loop in network.loops.items():
        nodes = [network.layout.pipes[pipe][sign < 0] for pipe, sign in loop.items()]
        routes[label] = "→".join([*nodes, nodes[0]])
    return words.clockwise_routes(routes)


def _rules(network: Network) -> list[Text]:
    """Whatever a student must know, beside the tables, to reach the same figures."""
    levels = ((words.HEAD, network.head), (words.MIN_PRESSURE, network.min_pressure))
    rules = [words.filled(sentence, name) for sentence, name in levels if name in network.fixed]
    if network.loops:
        together = [words.TOGETHER] * (len(network.loops) > 1)
        until = words.filled(words.UNTIL, network.last_correction.size)
        rules += [words.SIGNS, _routes(network), *_first_guess(network), *together, until]
    return rules


def _text(network: Network) -> Bilingual:
    own, rules = network.template.text, _rules(network)
    return own.model_copy(
        update={
            language: f"{own.words[language]}\n{' '.join(rule[language] for rule in rules)}"
            for language in LANGUAGES
            if rules and getattr(own.words, language)
        }
    )


def _figure(network: Network) -> FigureSpec:
    figure = network.template.figure or FigureSpec.model_validate({"sketch": SKETCHES[0]})
    layout = network.layout
    if figure.sketch not in SKETCHES:
        return figure

    def data(keys: tuple[str, ...], label: str) -> dict[str, str]:
        return {key: network.data[key][label] for key in keys if label in network.data[key]}

    plan = {
        "nodes": {node: {"at": at, **data(NODE_DATA, node)} for node, at in layout.positions.items()},
        "pipes": {pipe: {"ends": ends, **data(("L", "D"), pipe)} for pipe, ends in layout.pipes.items()},
        "loops": network.corners,
        "source": layout.source,
        "tank": network.spec.tank,
        "head": network.head,
        "flows": network.called("Q"),
        "heads": network.called("H"),
    }
    essential = figure.essential is not False
    return figure.model_copy(update={"options": {"plan": plan, **figure.options}, "essential": essential})


def _labels(node: Node, known: Mapping[str, list[str]]) -> list[str]:
    """Those of the first list that the expression takes entry by entry."""
    return next((known[name] for name in sorted(entrywise_names(node)) if known.get(name)), [])


def _inherited(relations: NetworkRelations) -> dict[str, SymbolSpec]:
    """A list that the template works out from the network's goes by the same pipes or nodes."""
    network = relations.network
    known: dict[str, list[str]] = {name: [] for name in (*network.givens, *network.template.draw, *CONSTANTS)}
    known |= {name: spec.entries for name, spec in relations.symbols.items()}
    # A name that is only ever taken whole is a table's series, which no relation finds.
    findable = frozenset().union(*(relation.entrywise for relation in relations.own_relations))
    found = {}
    for relation in relations.own_relations * len(relations.own_relations):
        if len(unknown := (relation.names & findable) - known.keys()) == 1:
            [name] = unknown
            known[name] = _labels(relation.left, known) or _labels(relation.right, known)
            if known[name]:
                found[name] = SymbolSpec(entries=known[name])
    return found


def _symbols(relations: NetworkRelations) -> dict[str, SymbolSpec]:
    """What the template says of a symbol wins over what the network does."""
    template = relations.network.template
    symbols = dict(template.symbols)
    for name, default in (_inherited(relations) | relations.symbols).items():
        said = template.symbols.get(name) or SymbolSpec()
        taken = said.model_fields_set | (
            template.ask[name].model_fields_set if name in template.ask else set()
        )
        symbols[name] = said.model_copy(update=default.model_dump(exclude=taken, exclude_defaults=True))
    return symbols


def _tolerances(network: Network) -> dict[str, list[str]]:
    """A share of a level means nothing, and a loop's flows and losses can be near zero."""
    tolerances = {"H": ["0.1 m"], "H_req": ["0.1 m"], "h_node": ["0.1 m"], "i_crit": ["exact"]}
    if network.loops:
        suffixes = ["", *(f"_{label}" for label in network.loops)]
        flow = ["1 %", f"{_STOPPING_MARGIN * network.until:.6g} L/s"]
        tolerances |= dict.fromkeys(["Q", "Q_first", *(f"dQ{suffix}" for suffix in suffixes)], flow)
        losses = ["h_f", "h_path", *(f"sum_h{suffix}" for suffix in suffixes)]
        tolerances |= {own: ["1 %", "0.03 m"] for own in losses}
    return {network.called(own): each for own, each in tolerances.items()} | {network.head: ["0.1 m"]}


def _asks(relations: NetworkRelations) -> dict[str, AskSpec]:
    network = relations.network
    asks, critical = dict(network.template.ask), network.called("i_crit")
    for name, tolerance in _tolerances(network).items():
        if name in asks and name in relations.symbols and asks[name].tolerance is None:
            asks[name] = asks[name].model_copy(update={"tolerance": tolerance})
    if critical in asks and critical in relations.symbols and not network.has_numbered_nodes:
        options = [Bilingual(en=node, ar=node) for node in network.users]
        asks[critical] = asks[critical].model_copy(update={"options": options})
    return asks


def completed(relations: NetworkRelations) -> TemplateSpec:
    """The template as if its author had written out all that the network implies."""
    network = relations.network
    return network.template.model_copy(
        update={
            "given": network.givens,
            "symbols": _symbols(relations),
            "text": _text(network),
            "tables": [*network.template.tables, *_tables(network)],
            "ask": _asks(relations),
            "figure": _figure(network),
        }
    )
