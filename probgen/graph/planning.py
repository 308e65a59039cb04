"""From relations and what is known to the order of solution."""

from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import dataclass
from typing import TypeVar

from probgen.errors import SolveError
from probgen.graph.blocks import Block, arrange
from probgen.graph.relations import Relation, Variables

Plan = tuple[Block, ...]
Vertex = TypeVar("Vertex")


class Undetermined(SolveError):
    """`names` are the needed symbols that stay open; `missing` more of the `helpful` ones would fix them."""

    def __init__(self, names: Sequence[str], missing: int, helpful: Sequence[str]) -> None:
        self.names, self.missing, self.helpful = names, missing, helpful
        super().__init__(f"too few relations to determine {', '.join(names)}.")


class Overdetermined(SolveError):
    """`relations` have more equations than unknowns; without those in `spare` they would not."""

    def __init__(self, relations: Sequence[Relation], spare: Sequence[Relation]) -> None:
        self.relations, self.spare = relations, spare
        self.names = list(dict.fromkeys(name for relation in relations for name in relation.ordered_names))
        super().__init__(f"too many relations among {', '.join(self.names)}.")


def _reach(start: Iterable[Vertex], neighbours: Callable[[Vertex], Iterable[Vertex]]) -> list[Vertex]:
    found = list(dict.fromkeys(start))
    seen = set(found)
    for vertex in found:
        fresh = [other for other in dict.fromkeys(neighbours(vertex)) if other not in seen]
        found += fresh
        seen.update(fresh)
    return found


@dataclass
class _Matching:
    unknowns: dict[Relation, list[str]]
    source: dict[str, Relation]

    def assign(self, relation: Relation, tried: set[str]) -> bool:
        for name in sorted(self.unknowns[relation], key=lambda name: name in self.source):
            if name not in tried:
                tried.add(name)
                if name not in self.source or self.assign(self.source[name], tried):
                    self.source[name] = relation
                    return True
        return False

    def needs(self, name: str) -> list[str]:
        if (source := self.source.get(name)) is None:
            return []
        if name in source.entrywise:
            return self.unknowns[source]
        # A list's sum cannot give its entries: they come with the relation that writes them out.
        written = [other for other, relation in self.source.items() if relation.defines(name)]
        return self.unknowns[source] + written


def plan(
    relations: Sequence[Relation], variables: Variables, known: Collection[str], wanted: Sequence[str]
) -> Plan:
    """The blocks that the wanted symbols need, each after those that it uses, and otherwise as wanted."""
    matching = _Matching({r: [name for name in r.ordered_names if name not in known] for r in relations}, {})
    if spare := [relation for relation in relations if not matching.assign(relation, set())]:
        crowded = _reach(spare, lambda r: (matching.source[name] for name in matching.unknowns[r]))
        raise Overdetermined([r for r in relations if r in crowded], spare)
    needed = _reach((name for name in wanted if name not in known), matching.needs)
    upstream = {name: set(_reach([name], matching.needs)) for name in needed}
    if free := {name for name in needed if name not in matching.source}:
        open_in = {
            name: set(_reach([name], matching.needs)) - matching.source.keys() for name in matching.source
        }
        helpful = [*free, *(name for name, loose in open_in.items() if loose and loose <= free)]
        raise Undetermined([name for name in needed if upstream[name] & free], len(free), helpful)

    position = {relation: index for index, relation in enumerate(relations)}
    blocks: list[Block] = []
    placed: set[str] = set()

    def in_file_order(names: Iterable[str]) -> list[str]:
        return sorted(names, key=lambda name: position[matching.source[name]])

    def place(name: str) -> None:
        if name in placed:
            return
        together = in_file_order(other for other in upstream[name] if name in upstream[other])
        placed.update(together)
        for earlier in in_file_order({need for member in together for need in matching.needs(member)}):
            place(earlier)
        blocks.append(arrange([matching.source[member] for member in together], together, variables))

    for name in wanted:
        if name not in known:
            place(name)
    return tuple(blocks)


def leading_to(blocks: Plan, wanted: Iterable[str]) -> Plan:
    needed, kept = set(wanted), []
    for block in reversed(blocks):
        if not needed.isdisjoint(block.unknowns):
            needed |= block.inputs
            kept.append(block)
    return tuple(reversed(kept))


def following_from(blocks: Plan, changed: Iterable[str], fresh: Collection[Relation] = ()) -> Plan:
    """The blocks whose results change with these symbols, or with these new relations."""
    stale, kept = set(changed), []
    for block in blocks:
        if not stale.isdisjoint(block.inputs) or any(relation in fresh for relation in block.relations):
            stale.update(block.unknowns)
            kept.append(block)
    return tuple(kept)
