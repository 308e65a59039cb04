"""From a file's text to expression trees, through Python's parser and a whitelist. Nothing is evaluated."""

import ast
import math
import re
import unicodedata
import warnings
from functools import lru_cache, reduce

from probgen.errors import InputError, suggestion
from probgen.graph.expression import DEGREE, PI, Node, constant, name, number
from probgen.graph.functions import FUNCTIONS
from probgen.notation import lowered

MAX_CHARACTERS = 1000
MAX_DEPTH = 60
MAX_EXPONENT = 100

CONSTANTS = {"pi": PI, "π": PI, "deg": DEGREE}
KEYWORDS = ("if", "else", "and", "or", "not")
NAME = re.compile(r"[^\W\d_]\w{0,39}")

_SIGNS = {"−": "-", "–": "-", "×": "*", "·": "*", "÷": "/", "^": "**", "≤": "<=", "≥": ">=", "≠": "!="}
_SPELLINGS = str.maketrans(_SIGNS | {"٫": ".", "،": ",", "°": "*deg", "√": " sqrt"})
_ALIASES = {"ln": "log", "arcsin": "asin", "arccos": "acos", "arctan": "atan"}
_BINARY = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "^"}
_COMPARE = {ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!="}
_EQUALS = re.compile(r"(?<![<>=!])=(?!=)")


def _plain(text: str) -> str:
    text = re.sub(r"[⁰¹²³⁴-⁹⁻]+", lambda power: f"**({lowered(power[0])})", text.translate(_SPELLINGS))
    text = re.sub(r"\d", lambda digit: str(int(digit[0])), text)
    return " ".join("".join(char for char in text if unicodedata.category(char) != "Cf").split())


class _Reader:
    def __init__(self, text: str) -> None:
        self.text = text if len(text) <= 70 else text[:70] + "…"
        self.words: list[str] = []

    def refuse(self, cause: str) -> InputError:
        return InputError(f"cannot read '{self.text.strip()}': {cause}")

    def mask(self, word: re.Match[str]) -> str:
        """Hide each name from Python, to which `lambda` or `is` would be a keyword."""
        if word[0] in KEYWORDS:
            return word[0]
        self.words.append(word[0])
        return f"w{len(self.words) - 1}"

    def word(self, node: ast.Name) -> str:
        if not re.fullmatch(r"w\d+", node.id) or not NAME.fullmatch(word := self.words[int(node.id[1:])]):
            raise self.refuse("a name starts with a letter and has at most 40 letters, digits and _.")
        return word

    def read(self, node: ast.expr, depth: int = 0) -> Node:
        if depth > MAX_DEPTH:
            raise self.refuse(f"it is nested more than {MAX_DEPTH} levels deep. Split it into several.")

        def each(*nodes: ast.expr) -> tuple[Node, ...]:
            return tuple(self.read(inner, depth + 1) for inner in nodes)

        match node:
            case ast.Constant(value=int() | float() as value):
                if abs(value) > 1e300:
                    raise self.refuse("a number is too large.")
                return number(value)
            case ast.Name():
                return CONSTANTS.get(self.word(node)) or name(self.word(node))
            case ast.BinOp(left, op, right) if type(op) in _BINARY:
                return self.checked(Node(_BINARY[type(op)], each(left, right)))
            case ast.UnaryOp(ast.USub() | ast.Not() as sign, operand):
                return Node("neg" if isinstance(sign, ast.USub) else "not", each(operand))
            case ast.UnaryOp(ast.UAdd(), operand):
                return each(operand)[0]
            case ast.Compare(left, ops, rights) if all(type(op) in _COMPARE for op in ops):
                sides = each(left, *rights)
                return self.joined(
                    "and", [Node(_COMPARE[type(o)], sides[i : i + 2]) for i, o in enumerate(ops)]
                )
            case ast.BoolOp(word, operands):
                return self.joined("and" if isinstance(word, ast.And) else "or", list(each(*operands)))
            case ast.IfExp(test, body, otherwise):
                return Node("if", each(test, body, otherwise))
            case ast.List(entries) if entries:
                return Node("list", each(*entries))
            case ast.Subscript(entries, position):
                return Node("entry", each(entries, position))
            case ast.Call(ast.Name() as function, args, []):
                return self.call(self.word(function), each(*args))
            case ast.Call():
                raise self.refuse("write * between factors, as in 2*(a + b).")
            case ast.Tuple():
                raise self.refuse("write decimals with a point, and lists in square brackets.")
        raise self.refuse(
            "only numbers, symbols, + - * / ^, comparisons and the listed functions are allowed."
        )

    def joined(self, word: str, tests: list[Node]) -> Node:
        if len(tests) > MAX_DEPTH // 4:
            raise self.refuse("it joins too many conditions. Split it into several.")
        return reduce(lambda a, b: Node(word, (a, b)), tests)

    def checked(self, node: Node) -> Node:
        if node.op == "^" and abs(constant(node.args[1]) or 0) > MAX_EXPONENT:
            raise self.refuse(f"a power is larger than the limit of {MAX_EXPONENT}.")
        if not math.isfinite(constant(node) or 0):
            raise self.refuse("its numbers give no finite value.")
        return node

    def call(self, word: str, args: tuple[Node, ...]) -> Node:
        word = _ALIASES.get(word, word)
        if word not in FUNCTIONS:
            advice = suggestion(word, FUNCTIONS) or f" For a product write {word}*(…)."
            raise self.refuse(f"'{word}' is not a function.{advice}")
        function = FUNCTIONS[word]
        if not function.fewest <= len(args) <= function.most:
            count = function.most if function.most == function.fewest else f"1 to {function.most}"
            raise self.refuse(f"{word}() takes {count} value{'s' * (function.most > 1)}, not {len(args)}.")
        return Node(word, args)


@lru_cache(maxsize=4096)
def parse_expression(text: str) -> Node:
    reader = _Reader(text)
    if len(text) > MAX_CHARACTERS:
        raise reader.refuse(f"it is longer than the limit of {MAX_CHARACTERS} characters.")
    masked = re.sub(r"(?<![\w.])[^\W\d]\w*", reader.mask, _plain(text))
    try:
        with warnings.catch_warnings(action="ignore"):
            tree = ast.parse(masked, mode="eval")
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        raise reader.refuse("check the brackets, write * between factors, and leave units out.") from None
    return reader.read(tree.body)


def parse_equation(text: str) -> tuple[Node, Node]:
    sides = _EQUALS.split(text)
    if len(sides) != 2 or not all(side.strip() for side in sides):
        raise _Reader(text).refuse("an equation has one = sign, with something on each side.")
    return parse_expression(sides[0]), parse_expression(sides[1])


def parse_condition(text: str) -> Node:
    condition = parse_expression(_EQUALS.sub("==", text))
    if condition.op not in (*_COMPARE.values(), "and", "or", "not", "if"):
        raise _Reader(text).refuse("a condition compares values, as in 0.5 <= v <= 3.")
    return condition
