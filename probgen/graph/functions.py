"""The functions that relations may call, on batches: a scalar has shape (draws,), a list (entries, draws)."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import reduce
from typing import Any

import numpy as np
from numpy.typing import NDArray

from probgen.errors import SolveError
from probgen.graph.expression import Node
from probgen.notation import FIGURES

Array = NDArray[np.float64]
Values = dict[str, Array]

# Float noise must not tip 150/300 >= 0.5 or ceil(0.3/0.1).
SLACK = 1e-9
MAX_JOINED = 200


@dataclass(frozen=True)
class Function:
    """`lists` are the positions of the arguments that are taken whole, not entry by entry."""

    run: Callable[..., Any]
    fewest: int = 1
    most: int = 1
    lists: tuple[int, ...] = ()


def last_place(value: Any) -> Any:
    """One unit in the fourth significant figure."""
    size = np.where(value == 0, 1e-300, np.abs(value))
    return 10.0 ** (np.floor(np.log10(size) + SLACK) - FIGURES + 1)


def by_hand(value: Any) -> Any:
    place = last_place(value)
    return np.round(value / place) * place


def _list(value: Any) -> Array:
    if np.ndim(value) != 2:
        raise SolveError("a list is needed where a single number stands.")
    return np.asarray(value, dtype=float)


def _gather(*entries: Any) -> Any:
    """Lists among the entries are joined end to end."""
    rows = [row for entry in entries for row in (entry if np.ndim(entry) == 2 else [np.atleast_1d(entry)])]
    if len(rows) > MAX_JOINED:
        raise SolveError(f"a list would have more than the limit of {MAX_JOINED} entries.")
    return np.stack(np.broadcast_arrays(*rows))


def _row(table: Array, index: Any) -> Any:
    width = max(table.shape[1], np.shape(index)[-1] if np.ndim(index) else 1)
    return np.broadcast_to(table, (len(table), width))[index, np.arange(width)]


def _entry(entries: Any, position: Any) -> Any:
    table = _list(entries)
    inside = (np.abs(position) <= len(table)) & (position != 0) & (position == np.round(position))
    index = np.where(inside, np.where(position > 0, position - 1, position), 0).astype(int)
    return np.where(inside, _row(table, index), np.nan)


def _against(x: Any, table: Array) -> Array:
    """`table` shaped to compare each of its entries with every entry of `x`."""
    return table[:, None, :] if np.ndim(x) == 2 else table


def segment(x: Any, xs: Any) -> Any:
    """The index of the table point that starts the straight piece holding `x`."""
    table = _list(xs)
    direction = np.sign(table[-1] - table[0])
    passed = (direction * x >= _against(x, direction * table)).sum(axis=0)
    return np.clip(passed - 1, 0, len(table) - 2)


def _interpolate(x: Any, xs: Any, ys: Any) -> Any:
    xs, ys = _list(xs), _list(ys)
    if len(xs) != len(ys) or len(xs) < 2:
        raise SolveError("a table's rows need the same number of entries, and at least two.")
    first = segment(x, xs)
    share = (x - _row(xs, first)) / (_row(xs, first + 1) - _row(xs, first))
    rises = np.diff(xs, axis=0)
    usable = ((rises > 0).all(axis=0) | (rises < 0).all(axis=0)) & (np.abs(share - 0.5) <= 0.5 + SLACK)
    return np.where(usable, _row(ys, first) + share * (_row(ys, first + 1) - _row(ys, first)), np.nan)


def _from_series(distance: Callable[[Any], Any]) -> Callable[[Any, Any], Any]:
    def choose(x: Any, series: Any) -> Any:
        table = _list(series)
        gaps = distance((_against(x, table) - x) / (np.abs(x) + 1e-300))
        return np.where(np.isfinite(gaps.min(axis=0)), _row(table, gaps.argmin(axis=0)), np.nan)

    return choose


def _extreme(pairwise: Any) -> Callable[..., Any]:
    return lambda *args: reduce(pairwise, args if len(args) > 1 else _list(args[0]))


def _position(find: Any) -> Callable[[Any], Any]:
    return lambda entries: find(_list(entries), axis=0) + 1 + 0 * entries.sum(axis=0)


def _test(holds: Callable[[Any, Any], Any]) -> Function:
    """Truth is 1 or 0, and NaN where a side has no value."""
    return Function(lambda a, b: np.where(np.isnan(a) | np.isnan(b), np.nan, holds(a, b)), 2, 2)


def _same(a: Any, b: Any) -> Any:
    return np.abs(a - b) <= SLACK * np.minimum(np.abs(a), np.abs(b))


FUNCTIONS = {
    "sqrt": Function(np.sqrt),
    "cbrt": Function(np.cbrt),
    "exp": Function(np.exp),
    "log": Function(np.log),
    "log10": Function(np.log10),
    "sin": Function(np.sin),
    "cos": Function(np.cos),
    "tan": Function(np.tan),
    "cot": Function(lambda angle: np.cos(angle) / np.sin(angle)),
    "asin": Function(np.arcsin),
    "acos": Function(np.arccos),
    "atan": Function(np.arctan),
    "atan2": Function(np.arctan2, 2, 2),
    "sinh": Function(np.sinh),
    "cosh": Function(np.cosh),
    "tanh": Function(np.tanh),
    "abs": Function(np.abs),
    "sign": Function(np.sign),
    "ceil": Function(lambda x: np.ceil(x - SLACK)),
    "floor": Function(lambda x: np.floor(x + SLACK)),
    "round": Function(lambda x: np.floor(x + 0.5 + SLACK)),
    "min": Function(_extreme(np.minimum), 1, 20),
    "max": Function(_extreme(np.maximum), 1, 20),
    "sum": Function(lambda entries: _list(entries).sum(axis=0), lists=(0,)),
    "cumsum": Function(lambda entries: _list(entries).cumsum(axis=0), lists=(0,)),
    "diff": Function(lambda entries: np.diff(_list(entries), axis=0), lists=(0,)),
    "sort": Function(lambda entries: np.sort(_list(entries), axis=0), lists=(0,)),
    "argmax": Function(_position(np.argmax), lists=(0,)),
    "argmin": Function(_position(np.argmin), lists=(0,)),
    "interp": Function(_interpolate, 3, 3, (1, 2)),
    "next_up": Function(_from_series(lambda gap: np.where(gap < -SLACK, np.inf, gap)), 2, 2, (1,)),
    "next_down": Function(_from_series(lambda gap: np.where(gap > SLACK, np.inf, -gap)), 2, 2, (1,)),
    "nearest": Function(_from_series(np.abs), 2, 2, (1,)),
}
OPERATORS = {
    "<": _test(lambda a, b: (a < b) & ~_same(a, b)),
    "<=": _test(lambda a, b: (a < b) | _same(a, b)),
    ">": _test(lambda a, b: (a > b) & ~_same(a, b)),
    ">=": _test(lambda a, b: (a > b) | _same(a, b)),
    "==": _test(_same),
    "!=": _test(lambda a, b: ~_same(a, b)),
    "and": _test(lambda a, b: (a != 0) & (b != 0)),
    "or": _test(lambda a, b: (a != 0) | (b != 0)),
    "not": Function(lambda a: 1 - np.abs(np.sign(a))),
    "if": Function(lambda test, a, b: np.where(np.isnan(test), np.nan, np.where(test != 0, a, b))),
    "list": Function(_gather),
    "entry": Function(_entry, lists=(0,)),
    "by_hand": Function(by_hand),
    "method": Function(lambda call, *args: call(*args)),
}
STEPWISE = ("ceil", "floor", "round", "next_up", "next_down", "nearest")
TRIGONOMETRIC = ("sin", "cos", "tan", "cot")
INVERSE_TRIGONOMETRIC = ("asin", "acos", "atan", "atan2")


def whole_arguments(node: Node) -> tuple[int, ...]:
    """The positions of the arguments that `node` takes as whole lists."""
    if node.op in ("list", "method") or (node.op in ("min", "max") and len(node.args) == 1):
        return tuple(range(len(node.args)))
    function = FUNCTIONS.get(node.op) or OPERATORS.get(node.op)
    return function.lists if function else ()


def entrywise_names(node: Node) -> frozenset[str]:
    """The names that, if they are lists, are used entry by entry."""
    if node.op == "name":
        return node.names
    whole = whole_arguments(node)
    return frozenset().union(*(entrywise_names(a) for i, a in enumerate(node.args) if i not in whole))
