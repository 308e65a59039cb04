"""Plans for other ways through a problem: from a student's own values, or with a wrong relation."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from itertools import combinations, islice, product

from probgen.errors import SolveError
from probgen.graph.planning import Plan, following_from, plan
from probgen.graph.relations import Relation, Variables

MAX_ROUTES = 8


def _relations(blocks: Plan) -> list[Relation]:
    return [relation for block in blocks for relation in block.relations]


def _known(blocks: Plan, variables: Variables) -> set[str]:
    return set(variables).difference(*(block.unknowns for block in blocks))


def _spare_relations(blocks: Plan, pinned: Collection[str]) -> Iterator[set[Relation]]:
    """A value taken as it stands leaves one relation over, and in a coupled block that may be any."""
    choices = []
    for block in blocks:
        if names := [name for name in block.unknowns if name in pinned]:
            ranked = sorted(block.relations, key=lambda r: not any(r.defines(name) for name in names))
            choices.append(list(islice(combinations(ranked, len(names)), MAX_ROUTES)))
    return ({relation for group in choice for relation in group} for choice in product(*choices))


def pinned_plans(
    blocks: Plan, variables: Variables, pinned: Collection[str], wanted: Sequence[str]
) -> list[Plan]:
    """The ways to recompute what is wanted, taking the pinned symbols as known."""
    known, plans = _known(blocks, variables) | set(pinned), []
    for spare in islice(_spare_relations(blocks, pinned), MAX_ROUTES):
        try:
            route = plan([r for r in _relations(blocks) if r not in spare], variables, known, wanted)
        except SolveError:
            continue
        plans.append(following_from(route, pinned))
    return plans


def swapped_plan(
    blocks: Plan, variables: Variables, swaps: Mapping[Relation, Relation], wanted: Sequence[str]
) -> Plan:
    """What must be recomputed when some relations are replaced."""
    relations = [swaps.get(relation, relation) for relation in _relations(blocks)]
    return following_from(plan(relations, variables, _known(blocks, variables), wanted), (), swaps.values())
