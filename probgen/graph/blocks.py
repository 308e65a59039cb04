"""How one set of relations that must be solved together is taken apart."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache

from probgen.errors import SolveError
from probgen.graph.expression import Node
from probgen.graph.isolation import isolate
from probgen.graph.powers import MAX_SIZE, ClosedForm, closed_form
from probgen.graph.relations import Relation, Variables

MAX_TRIAL_UNKNOWNS = 8
_SEARCHED_SIZE = 10


@dataclass(frozen=True)
class Assignment:
    relation: Relation
    name: str
    branches: tuple[Node, ...]

    @property
    def as_written(self) -> bool:
        return self.relation.defines(self.name)


@dataclass(frozen=True, eq=False)
class Block:
    """Given values of the `trials`, the `chain` yields the other unknowns, and the `checks` must then hold.

    A direct block has no trials and one assignment.
    """

    chain: tuple[Assignment, ...]
    trials: tuple[str, ...] = ()
    checks: tuple[Relation, ...] = ()

    @cached_property
    def unknowns(self) -> tuple[str, ...]:
        return (*self.trials, *(link.name for link in self.chain))

    @cached_property
    def relations(self) -> tuple[Relation, ...]:
        return (*(link.relation for link in self.chain), *self.checks)

    @cached_property
    def inputs(self) -> frozenset[str]:
        return frozenset().union(*(relation.names for relation in self.relations)) - set(self.unknowns)

    @cached_property
    def reduced(self) -> tuple[Node, Node] | None:
        """The two sides of the single check, with the chain put in."""
        if len(self.trials) != 1:
            return None
        known: dict[str, Node] = {}
        for link in self.chain:
            known[link.name] = link.branches[0].substitute(known)
            if known[link.name].size > MAX_SIZE:
                return None
        return self.checks[0].left.substitute(known), self.checks[0].right.substitute(known)

    @cached_property
    def closed_form(self) -> ClosedForm | None:
        return closed_form(self.reduced[0] - self.reduced[1], self.trials[0]) if self.reduced else None


@lru_cache(maxsize=8192)
def _assignment(relation: Relation, name: str) -> Assignment | None:
    branches = isolate(relation.left, relation.right, name)
    return Assignment(relation, name, branches) if branches else None


def _chain(relations: Sequence[Relation], unknowns: set[str]) -> list[Assignment]:
    """As many unknowns as follow one by one, using relations as they are written where possible."""
    chain: list[Assignment] = []
    left = set(unknowns)
    while True:
        ready = [_assignment(r, min(r.names & left)) for r in relations if len(r.names & left) == 1]
        link = max(filter(None, ready), key=lambda option: option.as_written, default=None)
        if link is None:
            return chain
        chain.append(link)
        left.remove(link.name)


def _merit(block: Block, variables: Variables) -> tuple[float, ...]:
    """Higher for the arrangement that a lecturer would sooner choose."""
    trial, check = block.trials[0], block.checks[0]
    return (
        all(trial in r.entrywise for r in block.relations if trial in r.names),
        -len(block.closed_form.coefficients) if block.closed_form else -9,
        variables[trial].guess is not None,
        any(n.op == "interp" and trial in n.args[0].names for r in block.relations for n in r.right.walk()),
        -sum(len(link.branches) > 1 and variables[link.name].low < 0 for link in block.chain),
        -sum(len(link.relation.names & set(block.unknowns) - {trial}) for link in block.chain)
        if block.closed_form
        else 0,
        sum(link.as_written for link in block.chain) + check.defines(trial),
        trial in check.names,
    )


def arrange(relations: Sequence[Relation], unknowns: Sequence[str], variables: Variables) -> Block:
    if len(relations) == 1 and (link := _assignment(relations[0], unknowns[0])):
        return Block((link,))
    options = [
        Block(tuple(chain), (trial,), (check,))
        for trial in (unknowns if len(unknowns) <= _SEARCHED_SIZE else ())
        for check in relations
        if len(chain := _chain([r for r in relations if r is not check], set(unknowns) - {trial}))
        == len(unknowns) - 1
    ]
    if options:
        return max(options, key=lambda block: _merit(block, variables))
    trials: list[str] = []
    chain = []
    while left := [name for name in unknowns if name not in trials and all(name != c.name for c in chain)]:
        if len(trials) == MAX_TRIAL_UNKNOWNS:
            raise SolveError(f"too many relations must be solved together, for {', '.join(unknowns[:8])}, ….")
        trials.append(max(left[:20], key=lambda name: len(_chain(relations, set(left) - {name}))))
        chain = _chain(relations, set(unknowns) - set(trials))
    used = {link.relation for link in chain}
    return Block(tuple(chain), tuple(trials), tuple(r for r in relations if r not in used))
