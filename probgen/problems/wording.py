"""A template's texts. Jinja only parses them; the few constructs allowed are filled in here, so none runs."""

from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any, Literal

from jinja2 import TemplateSyntaxError, nodes
from jinja2.sandbox import SandboxedEnvironment

from probgen.errors import InputError, suggestion
from probgen.graph.expression import Node
from probgen.graph.parsing import parse_condition, parse_equation, parse_expression

Form = Literal["value", "eq", "sym"]

_USAGE = (
    'In a text write {{ D }}, {{ D.eq }}, {{ D.sym }}, {{ math("a = b") }} or {% if x == 1 %}…{% endif %}.'
)
_TESTS = {"eq": "==", "ne": "!=", "lt": "<", "lteq": "<=", "gt": ">", "gteq": ">="}
_MAX_DEPTH = 30


@dataclass(frozen=True)
class Mention:
    """A symbol in a text; `entry` counts from 0."""

    name: str
    form: Form = "value"
    entry: int | None = None


@dataclass(frozen=True)
class Math:
    sides: tuple[Node, ...]


@dataclass(frozen=True)
class Either:
    test: Node
    then: "Wording"
    otherwise: "Wording"


Wording = tuple[str | Mention | Math | Either, ...]


@cache
def _parser() -> SandboxedEnvironment:
    return SandboxedEnvironment(autoescape=True)


def _condition(node: Any) -> str:
    match node:
        case nodes.Name(name=word):
            return str(word)
        case nodes.Const(value=int() | float() as value):
            return repr(value)
        case nodes.Neg(node=inner) | nodes.Not(node=inner):
            return f"({'not' if isinstance(node, nodes.Not) else '-'} {_condition(inner)})"
        case nodes.And() | nodes.Or():
            return f"({_condition(node.left)} {node.operator} {_condition(node.right)})"
        case nodes.Compare(expr=first, ops=rest) if all(test.op in _TESTS for test in rest):
            return f"({_condition(first)}{''.join(f' {_TESTS[t.op]} {_condition(t.expr)}' for t in rest)})"
    raise InputError(f"an `if` can only compare givens with numbers. {_USAGE}")


def _mention(node: Any) -> Mention:
    match node:
        case nodes.Name(name=word):
            return Mention(word)
        case nodes.Getitem(node=nodes.Name(name=word), arg=nodes.Const(value=int() as entry)) if entry > 0:
            return Mention(word, entry=entry - 1)
        case nodes.Getattr(node=nodes.Name() | nodes.Getitem() as inner, attr="eq" | "sym" as form):
            return Mention(_mention(inner).name, form, _mention(inner).entry)
    raise InputError(f"this text has something in {{{{ }}}} that is not allowed. {_USAGE}")


def _read(body: Sequence[Any], depth: int) -> Iterator[str | Mention | Math | Either]:
    if depth > _MAX_DEPTH:
        raise InputError(f"its `if` and `elif` go more than {_MAX_DEPTH} deep.")
    for node in body:
        match node:
            case nodes.Output(nodes=inner):
                yield from _read(inner, depth)
            case nodes.TemplateData(data=text) | nodes.Const(value=str() as text):
                yield text
            case nodes.If(test=test, body=then, elif_=others, else_=otherwise):
                if others:
                    otherwise = [nodes.If(others[0].test, others[0].body, others[1:], otherwise)]
                parts = (tuple(_read(part, depth + 1)) for part in (then, otherwise))
                yield Either(parse_condition(f"{_condition(test)} != 0"), *parts)
            case nodes.Call(node=nodes.Name(name="math"), args=[nodes.Const(value=str() as text)]):
                is_equation = "=" in text and not any(sign in text for sign in "<>!")
                yield Math(parse_equation(text) if is_equation else (parse_expression(text),))
            case _:
                yield _mention(node)


def walk(wording: Wording) -> Iterator[Mention | Math | Either]:
    for piece in wording:
        if not isinstance(piece, str):
            yield piece
        if isinstance(piece, Either):
            yield from walk(piece.then + piece.otherwise)


def stated(wording: Wording) -> set[str]:
    """The symbols whose values the text tells, in figures or by its choice of words."""
    told = {piece.name for piece in walk(wording) if isinstance(piece, Mention) and piece.form != "sym"}
    return told.union(*(piece.test.names for piece in walk(wording) if isinstance(piece, Either)))


def read_wording(text: str, known: Collection[str], secret: Collection[str]) -> Wording:
    try:
        wording = tuple(_read(_parser().parse(text.strip()).body, 0))
    except TemplateSyntaxError as error:
        raise InputError(f"the text's braces are not right ({error.message}). {_USAGE}") from None
    except (RecursionError, ValueError):
        raise InputError(f"the text's braces hold too much. {_USAGE}") from None
    told = stated(wording)
    for name in sorted(told | {piece.name for piece in walk(wording) if isinstance(piece, Mention)}):
        if name not in known:
            raise InputError(f"'{name}' is not a symbol of this template.{suggestion(name, known)}")
        if name in secret and name in told:
            raise InputError(
                f"the text would print the answer '{name}'. For its symbol write {{{{ {name}.sym }}}}."
            )
    return wording


def chosen(wording: Wording, is_true: Callable[[Node], bool]) -> Iterator[str | Mention | Math]:
    for piece in wording:
        if isinstance(piece, Either):
            yield from chosen(piece.then if is_true(piece.test) else piece.otherwise, is_true)
        else:
            yield piece
