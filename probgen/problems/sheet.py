"""What the sheet says about one variant: its texts, tables, stated formulas and constants."""

import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache

from probgen.content import Amount, Cell, Formula, Heading, Language, Piece, Prose, StatedFormula, Table, Text
from probgen.errors import InputError, suggestion
from probgen.graph.compiling import holds
from probgen.graph.expression import Node
from probgen.graph.parsing import parse_equation
from probgen.graph.planning import Plan
from probgen.graph.printing import Printer
from probgen.graph.substituting import Numbers, amount
from probgen.hydraulics.library import CONSTANTS
from probgen.notation import Symbol, format_exact, symbol
from probgen.problems.definition import Definition, Wordings
from probgen.problems.schema import TableSpec
from probgen.problems.symbols import printed
from probgen.problems.wording import Math, Mention, chosen, stated

_SERIES_ROW = 10


def table_names(spec: TableSpec) -> list[str]:
    cells = (column if isinstance(column, list) else [column] for column in spec.columns.values())
    return [name for column in cells for name in column if name]


def check_tables(definition: Definition) -> None:
    known = definition.variables.keys() - definition.spec.draw.keys()
    for index, spec in enumerate(definition.spec.tables):
        with definition.document.at("tables", index, "columns"):
            if not all(any(column) for column in spec.columns.values()):
                raise InputError("a column has no symbol in it.")
            for name in table_names(spec):
                if name not in known:
                    raise InputError(f"'{name}' is not a symbol of this template.{suggestion(name, known)}")
                if name in definition.asks:
                    raise InputError(f"the table would print the answer '{name}'.")


def told(definition: Definition, asks: Collection[str], language: Language) -> set[str]:
    """The symbols whose values a sheet with these parts prints in this language."""
    texts = (definition.text, *(definition.asks[name].prompt for name in asks))
    names = set().union(*(stated(text[language] or text["en"] or text["ar"]) for text in texts))
    names.update(*map(table_names, definition.spec.tables))
    return names.union(definition.spec.figure.shows if definition.spec.figure else ())


@lru_cache(maxsize=256)
def inputs(plan: Plan) -> frozenset[str]:
    return frozenset().union(*(block.inputs for block in plan))


def _one_formula(pieces: Sequence[Formula]) -> Formula:
    return Formula(" ".join(piece.latex for piece in pieces), " ".join(piece.plain for piece in pieces))


@lru_cache(maxsize=64)
def stated_formulas(definition: Definition, plan: Plan) -> tuple[StatedFormula, ...]:
    """A law that is used more than once, or on an expression, is stated in its own symbols."""
    used = {relation for block in plan for relation in block.relations}
    equations = [
        equation for equation in definition.equations if equation.stated and equation.relation in used
    ]
    formulas = []
    for equation in equations:
        relation, law = equation.relation, equation.law
        alone = sum(other.law_id == equation.law_id for other in equations) == 1
        if law and not (alone and all(node.op == "name" for node in equation.renamed.values())):
            own = {name: printed(spec.print or name) for name, spec in law.symbols.items()}
            pieces = Printer(own.__getitem__).equation(*parse_equation(law.equation))
        else:
            pieces = Printer(lambda name: definition.variables[name].symbol).equation(
                relation.left, relation.right
            )
        words = (law.name, law.note.words) if law else (relation.title, relation.note)
        formulas.append(StatedFormula(words[0], _one_formula(pieces), words[1]))
    return tuple(dict.fromkeys(formulas))


@dataclass(frozen=True)
class Sheet:
    """`figures` are the givens in their declared units; `picked` the names of the rows drawn."""

    definition: Definition
    numbers: Numbers
    figures: Mapping[str, object]
    picked: Mapping[str, Text]
    _amounts: dict[str, tuple[Amount, ...]] = field(default_factory=dict, init=False, compare=False)

    def amounts(self, name: str) -> tuple[Amount, ...]:
        """One for a number, one per entry for a list; none if the symbol has no value here."""
        if name not in self._amounts:
            self._amounts[name] = self._written(name) if name in self.numbers.values else ()
        return self._amounts[name]

    def _written(self, name: str) -> tuple[Amount, ...]:
        unit, found, is_list = self.definition.variables[name].unit, [], self.numbers.is_list(name)
        for entry, value in enumerate(self.numbers.values[name].ravel().tolist()):
            own = self.numbers.at(entry).symbol(name) if is_list else self._symbol(name)
            if name in self.figures and unit:
                found.append(Amount(format_exact(unit.from_si(value)), unit.printed, own))
            else:
                found.append(amount(value, unit, own))
        return tuple(found)

    def _symbol(self, name: str) -> Symbol:
        return self.definition.variables[name].symbol if name in self.definition.variables else symbol(name)

    def _mention(self, mention: Mention, language: Language) -> list[Piece]:
        if mention.name in self.picked:
            return [self.picked[mention.name][language]]
        amounts = self.amounts(mention.name)
        if mention.entry is not None and amounts:
            if mention.entry >= len(amounts):
                raise InputError(f"the list '{mention.name}' has no entry {mention.entry + 1}.")
            amounts = (amounts[mention.entry],)
        if mention.form == "sym" or not amounts:
            return [
                amounts[0].symbol if len(amounts) == 1 and amounts[0].symbol else self._symbol(mention.name)
            ]
        pieces: list[Piece] = []
        for each in amounts:
            pieces += [
                each if mention.form == "eq" else Amount(each.number, each.unit),
                "، " if language == "ar" else ", ",
            ]
        return pieces[:-1]

    def _pieces(self, wordings: Wordings, language: Language) -> Iterator[Piece]:
        def is_true(test: Node) -> bool:
            return test.names <= self.numbers.values.keys() and bool(holds(test, self.numbers.values)[0])

        for piece in chosen(wordings[language], is_true):
            if isinstance(piece, Mention):
                yield from self._mention(piece, language)
            elif isinstance(piece, Math):
                printer, sides = Printer(self._symbol), piece.sides
                yield _one_formula(printer.equation(*sides)) if len(sides) == 2 else printer.formula(sides[0])
            else:
                yield re.sub(r" *\n\s*", "\n", piece) if "\n" in piece else piece

    def prose(self, wordings: Wordings) -> Prose:
        with self.definition.document.at("text"):
            return Prose(tuple(self._pieces(wordings, "en")), tuple(self._pieces(wordings, "ar")))

    def _column(self, heading: str, cells: str | list[str | None]) -> list[Cell]:
        names = [cells] if isinstance(cells, str) else cells
        unit = next(self.definition.variables[name].unit for name in names if name)
        column: list[Cell] = [Heading(self._symbol(heading), unit.printed if unit else "")]
        for name in names:
            amounts = self.amounts(name) if name else ()
            own_unit = bool(name) and self.definition.variables[name or ""].unit != unit
            column += [each.size if own_unit else each.number for each in amounts] or ["—"]
        return column

    def table(self, spec: TableSpec) -> Table:
        columns = [self._column(heading, cells) for heading, cells in spec.columns.items()]
        length = max(map(len, columns))
        columns = [column + ["—"] * (length - len(column)) for column in columns]
        if spec.head.words or spec.entries:
            first = self.definition.variables[table_names(spec)[0]]
            labels = (spec.entries[i] if i < len(spec.entries) else first.label(i) for i in range(length - 1))
            columns.insert(0, [spec.head.words, *labels])
        elif spec.across:
            return Table(tuple(map(tuple, columns)), title=spec.title.words)
        header, *rows = (tuple(row) for row in columns) if spec.across else zip(*columns, strict=True)
        return Table(tuple(rows), header, title=spec.title.words)

    def series(self, name: str) -> Table:
        variable, sizes = self.definition.variables[name], [each.number for each in self.amounts(name)]
        heading = Heading(variable.symbol, variable.unit.printed if variable.unit else "")
        width = min(_SERIES_ROW, len(sizes))
        sizes += [""] * (-len(sizes) % width)
        rows: list[tuple[Cell, ...]] = [
            (heading, *sizes[at : at + width]) for at in range(0, len(sizes), width)
        ]
        return Table(tuple(rows), title=variable.title)

    def tables(self, plan: Plan) -> tuple[Table, ...]:
        used = [name for name in self.definition.constants if name in inputs(plan) and name not in CONSTANTS]
        return (*map(self.table, self.definition.spec.tables), *map(self.series, used))

    def constants(self, plan: Plan) -> tuple[Amount, ...]:
        used = (name for name in CONSTANTS if name in self.definition.constants and name in inputs(plan))
        return tuple(each for name in used for each in self.amounts(name))
