"""The worked step of a coupled or implicit block: a closed form where one exists, else a table of rounds."""

from collections.abc import Collection
from dataclasses import replace
from functools import reduce

import numpy as np

from probgen.content import Cell, Formula, Heading, Line, Prose, Step, Table, Text
from probgen.graph.blocks import Assignment, Block
from probgen.graph.compiling import evaluate
from probgen.graph.explaining import assignment_items, derivation, said, title_of
from probgen.graph.expression import TWO, ZERO, Node, apply, name, number
from probgen.graph.functions import Values
from probgen.graph.isolation import invert
from probgen.graph.powers import ClosedForm, closed_form
from probgen.graph.relations import Item
from probgen.graph.solving import run_chain
from probgen.graph.substituting import Numbers, amount, as_number
from probgen.notation import format_number

MAX_ROUNDS = 10
_SETTLED = 3e-5
_ROUND = Text("Round", "التكرار")


def _polynomial(coefficients: list[float], variable: Node, power: float) -> Node:
    total = ZERO
    for degree, coefficient in reversed(list(enumerate(reversed(coefficients)))):
        term = as_number(abs(coefficient))
        term = term * variable ** number(power * degree) if degree else term
        total = total if coefficient == 0 else total + term if coefficient > 0 else total - term
    return total


def _closed(form: ClosedForm, trial: str, numbers: Numbers, answers: Collection[str]) -> list[Item]:
    figures = [numbers.value(coefficient) for coefficient in form.coefficients]
    figures = [-figure for figure in figures] if figures[0] < 0 else figures
    power = Node("^", (name(trial), number(form.power))) if form.power != 1 else name(trial)
    printer, root = numbers.printer(), numbers.value(power)
    if len(figures) == 2 or figures[0] == 0:
        equation = printer.equation(as_number(figures[-2]) * power, as_number(-figures[-1]))
        value = as_number(-figures[-1]) / as_number(figures[-2])
    else:
        equation = printer.equation(_polynomial(figures, name(trial), form.power), ZERO)
        a, b, c = map(as_number, figures)
        radical = apply("sqrt", b**TWO - number(4) * a * c)
        upper = root >= -figures[1] / (2 * figures[0])
        value = Node("+" if upper else "-", (as_number(-figures[1]), radical)) / (TWO * a)
    if form.power != 1:
        value = apply("sqrt", value) if form.power == 2 else value ** as_number(1 / form.power)
        value = -value if form.power % 2 == 0 and numbers.of(trial) < 0 else value
    items: list[Item] = [Line(equation)]
    if len(figures) == 3:
        items += said(Text("The root that fits the problem is:", "والجذر المقبول فيزيائياً هو:"))
    return [*items, Line(printer.equation(name(trial), value), numbers.amounts(trial), trial in answers)]


def _by_substitution(block: Block, numbers: Numbers, answers: Collection[str]) -> list[Item]:
    """Empty where no closed form exists, even on the straight piece of a table that holds the root."""
    if not block.reduced or any(node.op == "method" for side in block.reduced for node in side.walk()):
        return []
    trial, printer = block.trials[0], numbers.printer()
    left, right = (numbers.put_in(side, keep=[trial]) for side in block.reduced)
    form = closed_form(left - right, trial)
    if not form:
        return []
    with np.errstate(all="ignore"):
        if not any(np.isclose(root[0], numbers.of(trial), rtol=1e-6) for root in form.roots({})):
            return []
    words = Text("Substituting, with the numbers put in:", "بالتعويض بالقيم العددية:")
    if any(node.op == "interp" for side in block.reduced for node in side.walk()):
        words = Text(
            "Comparing the two sides at the table's points shows which two enclose the solution. "
            "On the straight line between them:",
            "بمقارنة الطرفين عند نقاط الجدول نحدد النقطتين اللتين يقع الحل بينهما، "
            "وعلى المستقيم الواصل بينهما يكون:",
        )
    return [*said(words), Line(printer.equation(left, right)), *_closed(form, trial, numbers, answers)]


def _table(names: list[str], rounds: list[Values], last: tuple[Cell, list[str]], numbers: Numbers) -> Table:
    names = [each for each in names if rounds[0][each].ndim == 1]
    units = [(unit := numbers.variables[each].unit) and unit.si for each in names]
    heads = (
        Heading(numbers.symbol(n), unit.printed if unit else "") for n, unit in zip(names, units, strict=True)
    )
    rows = (
        (
            str(i + 1),
            *(amount(float(v[n][0]), unit).number for n, unit in zip(names, units, strict=True)),
            last[1][i],
        )
        for i, v in enumerate(rounds)
    )
    return Table(tuple(rows), (_ROUND, *heads, last[0]))


def _rearranged(link: Assignment, numbers: Numbers, named: bool) -> list[Item]:
    relation, formulas = link.relation, numbers.equation(name(link.name), link.branches[0])
    if not link.as_written:
        arrow = Formula(r"\quad\Rightarrow\quad", "⇒")
        formulas = (*numbers.equation(relation.left, relation.right), arrow, *formulas)
    title = Text(*(f"{words}:" for words in (relation.title["en"], relation.title["ar"])))
    return [*(said(title) if named and relation.title else ()), Line(formulas), *said(relation.note)]


def _equations(block: Block, numbers: Numbers) -> list[Item]:
    items: list[Item] = []
    for relation in block.relations:
        equation, title = numbers.equation(relation.left, relation.right), relation.title
        if len(block.relations) > 1 and title:
            items.append(Prose((title["en"], ": ", *equation), (title["ar"], ": ", *equation)))
        else:
            items.append(Line(equation))
        items += said(relation.note)
    return items


def _by_repetition(block: Block, numbers: Numbers) -> list[Item]:
    """Empty where the check gives no new value of the trial unknown, or the rounds do not settle."""
    trial, check = block.trials[0], block.checks[0]
    variable, root = numbers.variables[trial], numbers.of(trial)
    sides = ((check.left, check.right), (check.right, check.left))
    update = next(
        (b for side, other in sides if side.count(trial) == 1 for b in invert(side, other, trial)), None
    )
    if update is None:
        return []
    value = first = float(f"{root:.0e}") if variable.guess is None else variable.guess
    rounds, results = [], []
    for _ in range(MAX_ROUNDS):
        rounds.append(run_chain(block, numbers.values, [np.array([value])]))
        value, before = float(evaluate(update, rounds[-1])[0]), value
        results.append(amount(value, variable.unit and variable.unit.si).number)
        if max(abs(value - root), abs(before - root) / 10) <= _SETTLED * abs(root):
            break
    else:
        return []
    guess = amount(first, variable.unit and variable.unit.si, variable.symbol)
    links = (*block.chain, Assignment(check, trial, (update,)))
    return [
        Prose(
            ("Start from ", guess, " and repeat until it no longer changes:"),
            ("نبدأ بالقيمة ", guess, " ونكرر الحساب حتى تثبت:"),
        ),
        *(item for link in links for item in _rearranged(link, numbers, named=bool(block.chain))),
        _table(list(block.unknowns), rounds, (Text("New value", "القيمة الجديدة"), results), numbers),
    ]


def _by_trial(block: Block, numbers: Numbers) -> list[Item]:
    """The secant method, from two round figures near the root."""
    trial, residual, root = block.trials[0], block.checks[0].residual, numbers.of(block.trials[0])

    def attempt(value: float) -> tuple[float, float, Values]:
        values = run_chain(block, numbers.values, [np.array([value])])
        return value, float(evaluate(residual, values)[0]), values

    for figures in (2, 3, 4):
        place = 10.0 ** (np.floor(np.log10(abs(root) or 1)) - figures + 1)
        tries = [attempt(float((np.floor(root / place) + offset) * place)) for offset in (0, 1)]
        while len(tries) < MAX_ROUNDS and abs(tries[-1][0] - root) > _SETTLED * abs(root):
            (a, fa, _), (b, fb, _) = tries[-2:]
            tries.append(attempt(b - fb * (b - a) / (fb - fa) if fb != fa else np.nan))
        if abs(tries[-1][0] - root) <= _SETTLED * abs(root):
            break
    else:
        tries = [attempt(root)]
    symbol = numbers.symbol(trial)
    scale = float(evaluate(block.checks[0].scale, numbers.values)[0])
    gaps = [format_number(gap if abs(gap) > 1e-7 * scale else 0, 3) for _, gap, _ in tries]
    return [
        Prose(
            (
                "Try values of ",
                symbol,
                ", interpolating between trials, until the last equation's sides agree:",
            ),
            ("نجرب قيماً لـ ", symbol, " مع الاستكمال بين المحاولات حتى يتساوى طرفا المعادلة الأخيرة:"),
        ),
        _table(
            list(block.unknowns),
            [t[2] for t in tries],
            (Text("Left − right", "الفرق بين الطرفين"), gaps),
            numbers,
        ),
    ]


def _working(block: Block, numbers: Numbers, answers: Collection[str]) -> list[Item]:
    if len(block.trials) > 1:
        words = Text("Solving these together by Newton's method:", "بحل هذه المعادلات معاً بطريقة نيوتن:")
        items = [*_equations(block, numbers), *said(words)]
    elif items := _by_substitution(block, numbers, answers):
        rest = (item for link in block.chain for item in assignment_items(link, numbers, answers))
        return [*_equations(block, numbers), *items, *rest]
    else:
        items = _by_repetition(block, numbers) or [*_equations(block, numbers), *_by_trial(block, numbers)]
    for found in block.unknowns:
        if numbers.is_list(found):
            items.append(numbers.table([found]))
        else:
            first, *converted = numbers.amounts(found)
            items.append(
                Line((), (replace(first, symbol=numbers.symbol(found)), *converted), found in answers)
            )
    return items


def coupled_step(block: Block, numbers: Numbers, answers: Collection[str]) -> Step:
    items = [item for relation in block.relations for item in derivation(relation, numbers)]
    titles = [title_of(relation, block.unknowns[0], numbers) for relation in block.relations]
    if numbers.is_list(block.trials[0]):
        entrywise = reduce(frozenset.union, (r.entrywise for r in block.relations))
        first = {n: v[0] if n in entrywise and v.ndim == 2 else v for n, v in numbers.values.items()}
        items += _working(block, Numbers(numbers.variables, first, givens=numbers.givens), ())
        items += [
            *said(Text("Likewise for the others:", "وبالطريقة نفسها نجد بقية القيم:")),
            numbers.table(block.unknowns),
        ]
    else:
        items += _working(block, numbers, answers)
    together = Text("Equations solved together", "حل المعادلات معاً")
    return Step(together if len(set(titles)) > 1 else titles[0], tuple(items), block.unknowns)
