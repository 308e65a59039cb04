"""Where known mistakes lead: each is a wrong relation, pushed through the graph."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from probgen.content import Text
from probgen.errors import InputError, SolveError, suggestion
from probgen.graph.compiling import evaluate
from probgen.graph.detours import pinned_plans, swapped_plan
from probgen.graph.expression import Node
from probgen.graph.functions import Values
from probgen.graph.parsing import parse_equation
from probgen.graph.planning import Plan, following_from
from probgen.graph.relations import Relation, Variables
from probgen.graph.solving import Solver, spread
from probgen.hydraulics.specs import MistakeSpec
from probgen.problems.equations import Equation
from probgen.yamlfile import Place


@dataclass(frozen=True)
class Graph:
    plan: Plan
    variables: Variables
    wanted: tuple[str, ...]

    @cached_property
    def relations(self) -> list[Relation]:
        return [relation for block in self.plan for relation in block.relations]

    def swapped(self, swaps: dict[Relation, Relation]) -> Plan | None:
        try:
            return swapped_plan(self.plan, self.variables, swaps, self.wanted)
        except SolveError:
            return None


@dataclass(frozen=True)
class Mistake:
    """`first`, if set, is a wrong value worked out from the right ones before the `plan` runs.

    A law's mistake has no `place` in the template.
    """

    hint: Text
    plan: Plan
    place: Place | None = None
    first: tuple[str, Node] | None = None

    def outcome(self, variables: Variables, values: Values, count: int) -> Values:
        if self.first:
            values = values | {self.first[0]: spread(evaluate(self.first[1], values), count)}
        return Solver(variables, lenient=True).run(self.plan, values, count)


def _wrong(right: Relation, sides: Sequence[Node]) -> Relation:
    return replace(right, left=sides[0], right=sides[1], rate=None, working=None)


def law_mistakes(equations: Sequence[Equation], graph: Graph) -> Iterator[Mistake]:
    """A student who has a law wrong has it wrong wherever it is used."""
    used = [equation for equation in equations if equation.relation in graph.relations]
    for law_id, law in {equation.law_id: equation.law for equation in used if equation.law}.items():
        for spec in law.mistakes:
            swaps = {
                e.relation: _wrong(
                    e.relation, [side.substitute(e.renamed) for side in parse_equation(spec.relation)]
                )
                for e in used
                if e.law_id == law_id
            }
            known = all(wrong.names <= graph.variables.keys() for wrong in swaps.values())
            if known and (plan := graph.swapped(swaps)):
                yield Mistake(spec.words, plan)


def read_mistake(spec: MistakeSpec, place: Place, graph: Graph) -> Mistake:
    left, right = parse_equation(spec.relation)
    names = left.names | right.names
    if strangers := sorted(names - graph.variables.keys()):
        raise InputError(
            f"'{strangers[0]}' is not a symbol of this template.{suggestion(strangers[0], graph.variables)}"
        )
    candidates = graph.relations
    if left.op == "name":
        block = next((block for block in graph.plan if left.text in block.unknowns), None)
        later = {left.text}.union(*(b.unknowns for b in following_from(graph.plan, [left.text])))
        after = spec.after or not block or right.names & later
        if after and (routes := pinned_plans(graph.plan, graph.variables, [left.text], graph.wanted)):
            return Mistake(spec.words, routes[0], place, (left.text, right))
        candidates = list(block.relations) if block else []

    def likeness(relation: Relation) -> tuple[bool, float]:
        shared = len(relation.names & names) / len(relation.names | names)
        return left.op != "name" and left in (relation.left, relation.right), shared + 0.3 * (
            left == relation.left
        )

    for relation in sorted(candidates, key=likeness, reverse=True)[:5]:
        if relation.names & names and (plan := graph.swapped({relation: _wrong(relation, (left, right))})):
            return Mistake(spec.words, plan, place)
    raise InputError(
        "this cannot take the place of any relation. Write it as: symbol = the wrong expression."
    )
