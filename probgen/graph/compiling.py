"""Expression trees as SymPy expressions, and through `lambdify` as NumPy functions."""

from collections.abc import Callable, Mapping
from functools import lru_cache
from typing import Any

import numpy as np
import sympy

from probgen.errors import SolveError
from probgen.graph.expression import DEGREE, PI, Node
from probgen.graph.functions import FUNCTIONS, OPERATORS, Array

_CALLS = {op: f"f{index}" for index, op in enumerate(FUNCTIONS | OPERATORS)}
_NAMESPACE = {_CALLS[op]: function.run for op, function in (FUNCTIONS | OPERATORS).items()}
_ARITHMETIC: dict[str, Callable[..., Any]] = {
    "+": lambda a, b: a + b,
    "-": lambda a, b: a - b,
    "*": lambda a, b: a * b,
    "/": lambda a, b: a / b,
    "^": lambda a, b: a**b,
    "neg": lambda a: -a,
}
_SYMPY_NAMES = {"abs": "Abs", "min": "Min", "max": "Max", "ceil": "ceiling"}


def to_sympy(node: Node) -> Any:
    """The exact SymPy form of a scalar expression, over positive symbols, for calculus."""
    if node.op == "name":
        return sympy.Symbol(node.text, positive=True)
    if node.op == "number":
        return {PI: sympy.pi, DEGREE: sympy.pi / 180}.get(node) or sympy.Rational(repr(node.value))
    args = [to_sympy(arg) for arg in node.args]
    if node.op == "log10":
        return sympy.log(args[0], 10)
    return (_ARITHMETIC.get(node.op) or getattr(sympy, _SYMPY_NAMES.get(node.op, node.op)))(*args)


@lru_cache(maxsize=4096)
def _lambdified(expression: Any, count: int) -> Callable[..., Any]:
    arguments = [sympy.Symbol(f"a{index}") for index in range(count)]
    function: Callable[..., Any] = sympy.lambdify(
        arguments, expression, modules=[{**_NAMESPACE, "nan": np.nan}], docstring_limit=0, use_imps=False
    )
    return function


@lru_cache(maxsize=8192)
def _compiled(node: Node) -> tuple[Callable[..., Any], tuple[Any, ...]]:
    """Names and numbers alike become arguments, so no text of a file reaches the generated code,
    and SymPy never does exact arithmetic that a file could make endless."""
    slots: dict[Any, Any] = {}

    def slot(key: Any) -> Any:
        return slots.setdefault(key, sympy.Symbol(f"a{len(slots)}"))

    def convert(part: Node) -> Any:
        if part.op in ("name", "number"):
            return slot(part.text if part.op == "name" else np.float64(part.value))
        args = [*([slot(part.call)] if part.call else []), *map(convert, part.args)]
        return (_ARITHMETIC.get(part.op) or sympy.Function(_CALLS[part.op]))(*args)

    return _lambdified(convert(node), len(slots)), tuple(slots)


def evaluate(node: Node, values: Mapping[str, Array]) -> Array:
    """NaN or infinity where the expression has no value."""
    if node.op == "name":
        return values[node.text]
    function, slots = _compiled(node)
    try:
        with np.errstate(all="ignore"):
            result = function(*(values[key] if isinstance(key, str) else key for key in slots))
    except ArithmeticError:
        result = np.nan
    except (ValueError, IndexError):
        raise SolveError(f"the lists among {', '.join(sorted(node.names))} differ in length.") from None
    return np.atleast_1d(np.asarray(result, dtype=float))


def holds(condition: Node, values: Mapping[str, Array]) -> Any:
    """For each draw, whether the condition is true; of a list, for every entry."""
    truth = np.abs(evaluate(condition, values)) > 0
    return truth.all(axis=0) if truth.ndim == 2 else truth
