"""A template's file, checked and planned."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from graphlib import CycleError, TopologicalSorter

import numpy as np

from probgen.content import LANGUAGES, Language, Text
from probgen.errors import InputError, SolveError, suggestion
from probgen.graph.expression import Node
from probgen.graph.functions import Values
from probgen.graph.parsing import parse_condition, parse_equation
from probgen.graph.planning import Overdetermined, Plan, Undetermined, leading_to, plan
from probgen.graph.relations import Relation, Variable
from probgen.hydraulics.library import CONSTANTS, Library
from probgen.hydraulics.specs import Bilingual
from probgen.marking.expected import Tolerance
from probgen.marking.tolerances import parse_tolerance
from probgen.notation import symbol
from probgen.problems.equations import Equation, read_equation
from probgen.problems.givens import Given, Pick, read_given, read_pick
from probgen.problems.mistakes import Graph, Mistake, law_mistakes, read_mistake
from probgen.problems.network import Network
from probgen.problems.network_relations import NetworkRelations
from probgen.problems.network_sheet import completed
from probgen.problems.schema import FORMAT, AskSpec, TemplateSpec
from probgen.problems.symbols import check_name, printed, read_variables
from probgen.problems.wording import Wording, read_wording
from probgen.units import Unit, unit
from probgen.yamlfile import Document

Wordings = Mapping[Language, Wording]


@dataclass(frozen=True)
class Ask:
    prompt: Wordings
    unit: Unit
    tolerance: Tolerance
    marks: float
    options: tuple[Text, ...]


@dataclass(frozen=True)
class Requirement:
    text: str
    condition: Node


class Definition:
    """Reading a file happens in the order of `__init__`; each step raises an error that names its place."""

    def __init__(self, document: Document, library: Library) -> None:
        self.document, self.library = document, library
        self._check_format()
        self.spec = document.parse(TemplateSpec)
        self.equations = self._read_equations()
        self._network = self._read_network()
        self.relations = [equation.relation for equation in self.equations]
        self.givens = self._read_givens()
        self.picks = self._read_picks()
        self.requirements = self._read_requirements()
        self.constants: Values = {}
        self.variables = read_variables(document, self.spec, self.equations, self._read_constants())
        self._check_names()
        self.plan = self._plan()
        self.graph = Graph(leading_to(self.plan, self.spec.ask), self.variables, tuple(self.spec.ask))
        self.text = self._read_wordings(self.spec.text, "text")
        self.asks = {name: self._read_ask(name, ask) for name, ask in self.spec.ask.items()}
        self.own_mistakes = self._read_mistakes()

    def _check_format(self) -> None:
        data = self.document.data
        if not isinstance(data, dict):
            raise self.document.error(
                (), "a template is a set of `key: value` pairs, starting with `title:`."
            )
        if "problems" in data and "relations" not in data:
            raise self.document.error((), "this is a bank of problems, where one template is needed.")
        if data.get("format", FORMAT) != FORMAT:
            cause = f"this probgen reads format {FORMAT}. If the file comes from a newer one, upgrade."
            raise self.document.error(("format",), cause)

    def _read_equations(self) -> list[Equation]:
        equations = []
        for index, spec in enumerate(self.spec.relations):
            with self.document.at("relations", index):
                equations.append(read_equation(spec, ("relations", index), self.library))
        return equations

    def _read_network(self) -> NetworkRelations | None:
        """A network adds its own relations, symbols, tables and words to the template's."""
        if not self.spec.network:
            return None
        network = Network(self.document, self.spec, self.spec.network)
        brought = NetworkRelations(network, self.library, self.equations)
        self.spec, self.equations = completed(brought), [*brought.equations, *self.equations]
        return brought

    def _read_givens(self) -> dict[str, Given]:
        """Hidden draws and givens, each after those that its formula uses."""
        givens: dict[str, Given] = {}
        for section in ("draw", "given"):
            for name, spec in getattr(self.spec, section).items():
                with self.document.at(section, name):
                    if name in givens or name in self.spec.ask:
                        raise InputError(f"'{name}' is also under `{'draw' if name in givens else 'ask'}`.")
                    if spec.pick and spec.pick not in self.spec.pick:
                        raise InputError(
                            f"there is no pick '{spec.pick}'.{suggestion(spec.pick, self.spec.pick)}"
                        )
                    givens[name] = read_given(spec)
        uses = {
            name: sorted(g.formula.names & givens.keys()) if g.formula else [] for name, g in givens.items()
        }
        try:
            return {name: givens[name] for name in TopologicalSorter(uses).static_order()}
        except CycleError as error:
            raise self.document.error(
                ("given",), f"the formulas of {', '.join(error.args[1][1:])} go in a circle."
            ) from None

    def _read_picks(self) -> dict[str, Pick]:
        picks = {}
        for name, spec in self.spec.pick.items():
            with self.document.at("pick", name):
                check_name(name)
                if name in self.givens or any(name in relation.names for relation in self.relations):
                    raise InputError(f"'{name}' is also a symbol. Give the pick another name.")
                takers = {
                    n: given for n, given in (self.spec.draw | self.spec.given).items() if given.pick == name
                }
                picks[name] = read_pick(spec, takers, self.library)
        return picks

    def _read_requirements(self) -> list[Requirement]:
        requirements = []
        for index, text in enumerate(self.spec.require):
            with self.document.at("require", index):
                requirements.append(Requirement(text, parse_condition(text)))
        return requirements

    def _read_constants(self) -> dict[str, Variable]:
        """g, rho and the shipped series, unless the template gives or works out its own."""
        variables = {}
        own = {*self.givens, *self.spec.ask, *(r.left.text for r in self.relations if r.left.op == "name")}
        for name, (value, spelling) in CONSTANTS.items():
            if name not in own:
                self.constants[name] = np.array([value])
                variables[name] = Variable(symbol(name), unit(spelling), low=0)
        expressions = [r.residual for r in self.relations] + [r.condition for r in self.requirements]
        expressions += [given.formula for given in self.givens.values() if given.formula]
        for name in sorted(frozenset().union(*(node.names for node in expressions)) - own):
            if self.library.is_series(name):
                series = self.library.table(name)
                self.constants[name] = unit(series.unit).to_si(np.array(series.values))[:, None]
                variables[name] = Variable(
                    printed(series.print or name), unit(series.unit), series.title.words
                )
        return variables

    def _check_names(self) -> None:
        related = frozenset().union(*(relation.names for relation in self.relations))
        drawn = {*self.givens, *self.constants}

        def demand(names: frozenset[str], known: set[str], cause: str, *place: str | int) -> None:
            for name in sorted(names - known):
                raise self.document.error(place, f"'{name}' {cause}.{suggestion(name, known)}")

        for section in ("ask", "symbols"):
            for name in getattr(self.spec, section):
                demand(frozenset([name]), {*related, *drawn}, "is in no relation", section, name)
        for name, given in self.givens.items():
            if given.formula:
                section = "given" if name in self.spec.given else "draw"
                demand(given.formula.names, drawn, "is neither a given nor under `draw`", section, name)
        for index, requirement in enumerate(self.requirements):
            demand(requirement.condition.names, {*related, *drawn}, "is not a symbol here", "require", index)
        for equation in self.equations:
            relation, rate = equation.relation, equation.relation.rate
            names = relation.names.union(*(node.names for node in relation.valid), rate.names if rate else ())
            demand(names, {*related, *drawn}, "is not a symbol here", *equation.place)
            cause = "is under `draw`, which students never see. Make it a given"
            demand(names & self.spec.draw.keys(), set(), cause, *equation.place)

    def place_of(self, relation: Relation) -> tuple[str | int, ...]:
        return next(equation.place for equation in self.equations if equation.relation is relation)

    def _plan(self) -> Plan:
        wanted = [*self.spec.ask, *(name for relation in self.relations for name in relation.ordered_names)]
        try:
            return plan(self.relations, self.variables, {*self.givens, *self.constants}, wanted)
        except Overdetermined as error:
            found = [name for name in error.names if name not in self.givens and name not in self.constants]
            lines = ", ".join(str(self.document.lines.get(self.place_of(r), "?")) for r in error.relations)
            cause = (
                f"overdetermined: the relations on lines {lines} are too many for {', '.join(found)}."
                if found
                else f"overdetermined: every symbol of this relation is given ({', '.join(error.names)})."
            )
            for name in sorted(self.constants.keys() & CONSTANTS.keys() & set(() if found else error.names)):
                cause += f" {name} is a constant unless it is asked, or stands alone on a relation's left."
            raise self.document.error(self.place_of(error.spare[0]), cause) from None
        except Undetermined as error:
            raise self._too_few(error) from None
        except SolveError as error:
            raise self.document.error(("relations",), str(error)) from None

    def _too_few(self, error: Undetermined) -> InputError:
        def uses(name: str) -> list[Relation]:
            return [relation for relation in self.relations if name in relation.names]

        loose = [name for name in error.names if name not in self.spec.ask and len(uses(name)) == 1]
        loose.sort(key=lambda name: uses(name)[0].defines(name))
        idle = [name for name in self.spec.given if not uses(name)]
        plural = "s" * (error.missing > 1)
        advice = f" Add {error.missing} more given{plural} or relation{plural}."
        if loose:
            near = suggestion(loose[0], idle or self.variables.keys() - {loose[0]})
            near = " For a power of e, write exp(x)." if loose[0] == "e" else near
            advice += f" '{loose[0]}' is not given and is in one relation only.{near}"
        place = self.place_of(uses((loose or error.names)[0])[0])
        return self.document.error(place, f"undetermined: {error}{advice}")

    def _read_wordings(self, words: Bilingual, *place: str) -> Wordings:
        wordings = {}
        for language in LANGUAGES:
            with self.document.at(*place, language):
                known = {*self.variables, *self.picks} - self.spec.draw.keys()
                wordings[language] = read_wording(getattr(words, language), known, self.spec.ask)
        return wordings

    def _read_ask(self, name: str, spec: AskSpec) -> Ask:
        asked_in = self.variables[name].unit or unit("")
        tolerance = Tolerance(0.0, 0.0) if spec.options else Tolerance()
        if spec.tolerance is not None and not spec.options:
            with self.document.at("ask", name, "tolerance"):
                tolerance = parse_tolerance(spec.tolerance, asked_in)
        options = tuple(option.words for option in spec.options)
        return Ask(self._read_wordings(spec, "ask", name), asked_in, tolerance, spec.marks, options)

    def _read_mistakes(self) -> list[Mistake]:
        mistakes = []
        for index, spec in enumerate(self.spec.mistakes):
            with self.document.at("mistakes", index):
                left, right = parse_equation(spec.relation)
                if hidden := sorted((left.names | right.names) & self.spec.draw.keys()):
                    raise InputError(f"'{hidden[0]}' is under `draw`, which students never see.")
                mistakes.append(read_mistake(spec, ("mistakes", index), self.graph))
        return mistakes

    @cached_property
    def mistakes(self) -> list[Mistake]:
        of_network = self._network.mistakes(self.graph) if self._network else ()
        return [*self.own_mistakes, *of_network, *law_mistakes(self.equations, self.graph)]
