"""Expression trees as LaTeX and as plain text, in their author's order."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from probgen.content import Formula
from probgen.graph.expression import DEGREE, PI, Node
from probgen.graph.functions import TRIGONOMETRIC
from probgen.notation import MINUS, Symbol, number_latex, raised

_TEST, _SUM, _SIGNED, _PRODUCT, _POWER, _ATOM = range(6)
_SIGNS = {"<": "<", "<=": "≤", ">": ">", ">=": "≥", "==": "=", "!=": "≠", "and": ",", "or": "∨"}
_COMMANDS = {"≤": r"\le", "≥": r"\ge", "≠": r"\ne", "∨": r"\vee", ",": r",\;", MINUS: "-"}
_FENCES = {
    "abs": ("|", "|", "|", "|"),
    "ceil": (r"\lceil", r"\rceil", "⌈", "⌉"),
    "list": ("[", "]", "[", "]"),
}
_FENCES["floor"] = (r"\lfloor", r"\rfloor", "⌊", "⌋")
_NAMES = {"log": (r"\ln", "ln"), "log10": (r"\log_{10}", "log₁₀"), "sum": (r"\Sigma", "Σ")}
_NAMES |= {f"a{f}": (rf"\{f}^{{-1}}", f"{f}⁻¹") for f in ("sin", "cos", "tan")}
_NAMES |= {f: (f"\\{f}", f) for f in (*TRIGONOMETRIC, "sinh", "cosh", "tanh", "exp", "min", "max")}
_BREAK_AFTER = 42


class _Set(NamedTuple):
    """`closed` is the form to use before another factor: `sin θ L` would be misread, `sin(θ) L` is not."""

    latex: str
    plain: str
    rank: int = _ATOM
    closed: "_Set | None" = None

    def bracketed(self) -> "_Set":
        tall = r"\frac" in self.latex or r"\sqrt" in self.latex
        return _Set(rf"\left({self.latex}\right)" if tall else f"({self.latex})", f"({self.plain})")

    def above(self, rank: int) -> "_Set":
        return self if self.rank > rank else self.bracketed()


def _joined(left: _Set, sign: str, right: _Set, rank: int) -> _Set:
    return _Set(
        f"{left.latex} {_COMMANDS.get(sign, sign)} {right.latex}", f"{left.plain} {sign} {right.plain}", rank
    )


@lru_cache(maxsize=4096)
def _figures(text: str) -> _Set:
    digits = text.removesuffix("°")
    rank = _SIGNED if digits[0] == MINUS else _PRODUCT if "×" in digits else _ATOM
    if digits != text:
        return _Set(number_latex(digits) + r"^{\circ}", text, min(rank, _POWER))
    return _Set(number_latex(digits), digits, rank)


def _is_tall(node: Node) -> bool:
    return node.op == "/" or (node.op in ("+", "-", "*", "neg") and any(map(_is_tall, node.args)))


@dataclass(frozen=True)
class Printer:
    """`numeric` is for expressions with the numbers put in, whose factors need a sign between them."""

    symbol: Callable[[str], Symbol | Formula]
    numeric: bool = False

    def formula(self, node: Node, before: str = "") -> Formula:
        text = self._set(node)
        return Formula(
            f"{_COMMANDS.get(before, before)} {text.latex}".strip(), f"{before} {text.plain}".strip()
        )

    def pieces(self, node: Node, before: str = "") -> list[Formula]:
        """One formula, or several where a long sum may break between its terms."""
        whole = self.formula(node, before)
        if node.op not in ("+", "-") or len(whole.plain) <= _BREAK_AFTER:
            return [whole]
        sign, term = "+" if node.op == "+" else MINUS, self._term(node)
        last = Formula(f"{{}} {node.op} {term.latex}", f"{sign} {term.plain}")
        return [*self.pieces(node.args[0], before), last]

    def equation(self, left: Node, right: Node) -> tuple[Formula, ...]:
        *start, end = self.pieces(left)
        first, *rest = self.pieces(right, "=")
        if len(end.plain) > _BREAK_AFTER // 3:
            return (*start, end, first, *rest)
        return (*start, Formula(f"{end.latex} {first.latex}", f"{end.plain} {first.plain}"), *rest)

    def _term(self, node: Node) -> _Set:
        term = self._set(node.args[1])
        return term.bracketed() if term.plain[0] == MINUS else term.above(_SUM if node.op == "-" else _TEST)

    def _set(self, node: Node) -> _Set:
        op, args = node.op, node.args
        if op == "name":
            symbol = self.symbol(node.text)
            return _Set(symbol.latex, symbol.plain)
        if op == "number":
            return self._number(node)
        if op in ("+", "-"):
            return _joined(
                self._set(args[0]).above(_TEST), "+" if op == "+" else MINUS, self._term(node), _SUM
            )
        if op in _SIGNS:
            return _joined(self._set(args[0]), _SIGNS[op], self._set(args[1]), _TEST)
        if op == "neg":
            inner = self._set(args[0]).above(_SIGNED)
            return _Set(f"-{inner.latex}", MINUS + inner.plain, _SIGNED)
        if op == "*":
            return self._product(*args)
        if op == "/":
            return self._fraction(*args)
        return self._power(*args) if op == "^" else self._call(node)

    def _number(self, node: Node) -> _Set:
        if node.text in (PI.text, DEGREE.text) and node in (PI, DEGREE):
            return _Set(r"\pi ", "π") if node == PI else _Set(r"1^{\circ}", "1°", _POWER)
        return _figures(node.text)

    def _product(self, a: Node, b: Node) -> _Set:
        if b == DEGREE and a.op == "number":
            return self._number(Node("number", text=f"{a.text}°"))
        left, right = self._set(a).above(_SUM), self._set(b).above(_SIGNED)
        if left.closed and not self.numeric and b.op not in TRIGONOMETRIC:
            left = left.closed
        crossed = self.numeric or right.plain[0].isdigit() or (b.op == "/" and not a.names)
        latex, plain = (r" \times ", " × ") if crossed else (r"\,", "·")
        if a.op == "/" or (a.op == "*" and a.args[1].op == "/"):
            # On one line, 1/n·A could be read as 1/(n·A).
            plain = " × "

        def times(last: _Set) -> _Set:
            rank, closed = min(left.rank, _PRODUCT), last.closed and times(last.closed)
            return _Set(left.latex + latex + last.latex, left.plain + plain + last.plain, rank, closed)

        return times(right)

    def _fraction(self, above: Node, below: Node) -> _Set:
        if above.op == "*" and _is_tall(above.args[0]) and not _is_tall(above.args[1]):
            # λ (L/D) v²/(2g) is two fractions side by side, not one inside another.
            return self._product(above.args[0], Node("/", (above.args[1], below)))
        top, bottom = self._set(above), self._set(below)
        plain = f"{top.above(_SUM).plain}/{bottom.above(_PRODUCT).plain}"
        rank = _SIGNED if plain[0] == MINUS else _PRODUCT
        return _Set(rf"\frac{{{top.latex}}}{{{bottom.latex}}}", plain, rank)

    def _power(self, base: Node, exponent: Node) -> _Set:
        power = self._set(exponent)
        if exponent.op == "/":
            top, bottom = self._set(exponent.args[0]).above(_SUM), self._set(exponent.args[1]).above(_PRODUCT)
            power = _Set(f"{top.latex}/{bottom.latex}", power.plain, _PRODUCT)
        inner = self._set(base).above(_POWER)
        small = raised(power.plain) if power.plain.isdigit() else f"^{power.above(_POWER).plain}"
        return _Set(f"{{{inner.latex}}}^{{{power.latex}}}", inner.plain + small, _POWER)

    def _call(self, node: Node) -> _Set:
        op, args = node.op, [self._set(arg) for arg in node.args]
        inside = _Set(r",\; ".join(arg.latex for arg in args), ", ".join(arg.plain for arg in args), _TEST)
        if op in ("sqrt", "cbrt"):
            command, sign = (r"\sqrt", "√") if op == "sqrt" else (r"\sqrt[3]", "∛")
            return _Set(f"{command}{{{inside.latex}}}", sign + args[0].above(_POWER).plain, _POWER)
        if op in _FENCES:
            left, right, opening, closing = _FENCES[op]
            return _Set(rf"\left{left} {inside.latex}\right{right} ", opening + inside.plain + closing)
        if op == "entry":
            return _Set(
                rf"{args[0].above(_POWER).latex}[{args[1].latex}]", f"{args[0].plain}[{args[1].plain}]"
            )
        if op == "interp":
            head, inside = args[2].above(_POWER), args[0]
        else:
            word = (node.text or op).replace("_", " ")
            head = _Set(*_NAMES.get(op, (rf"\mathrm{{{word.replace(' ', chr(92) + ';')}}}", word)))
        body = inside.bracketed()
        closed = _Set(head.latex + body.latex, head.plain + body.plain, _POWER)
        if op in (*TRIGONOMETRIC, "sum") and (node.args[0].op == "name" or node.args[0].text.endswith("°")):
            body = args[0].above(_SIGNED)
            return _Set(rf"{head.latex}\, {body.latex}", f"{head.plain} {body.plain}", _PRODUCT, closed)
        return closed
