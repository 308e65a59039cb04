"""Numerical roots for a batch of draws. What is found for one draw never depends on the others."""

from collections.abc import Callable
from typing import Any

import numpy as np

from probgen.graph.functions import Array

MAX_ROOTS = 8

# Takes trial values and, for each, the index of its draw.
Residual = Callable[[Array, Any], Array]

_DECADES = 10.0 ** (np.arange(-96, 109) / 12)
_GRID = np.concatenate([-_DECADES[::-1], [0.0], _DECADES])


def _bisected_edge(residual: Residual, inside: Array, outside: Array, draws: Any) -> Array:
    for _ in range(40):
        middle = (inside + outside) / 2
        defined = np.isfinite(residual(middle, draws))
        inside, outside = np.where(defined, middle, inside), np.where(defined, outside, middle)
    return inside


def _last_defined(residual: Residual, inside: Array, outside: Array, draws: Any) -> Array:
    """A table ends on a landmark, so that edge needs no search: only a hair's margin for rounding."""
    hair, near = (inside + share * (outside - inside) for share in (1e-11, 1e-6))
    edge = np.where(np.isfinite(residual(hair, draws)), hair, inside)
    if (further := np.isfinite(residual(near, draws))).any():
        edge[further] = _bisected_edge(residual, inside[further], outside[further], draws[further])
    return edge


def _refine(residual: Residual, a: Array, b: Array, draws: Any) -> Array:
    """The Illinois method, on brackets that hold a change of sign."""
    fa, fb = residual(a, draws), residual(b, draws)
    for _ in range(80):
        active = (np.abs(b - a) > 1e-13 * np.abs(b)) & (np.abs(fb) > 0)
        if not active.any():
            break
        x = np.where(active, b - fb * (b - a) / (fb - fa), b)
        fx = residual(x, draws)
        crossed = active & (np.sign(fx) != np.sign(fb))
        a, fa = np.where(crossed, b, a), np.where(crossed, fb, fa / 2)
        b, fb = x, fx
    return b


def _turning_points(x: Array, f: Array, residual: Residual) -> Array:
    """A trial value inside each dip towards zero, where two close roots could hide between grid points."""
    size = np.abs(f)
    dips = (size[1:-1] < 0.9 * np.maximum(size[:-2], size[2:])) & (size[1:-1] <= size[:-2])
    dips &= (size[1:-1] <= size[2:]) & (f[:-2] * f[1:-1] > 0) & (f[2:] * f[1:-1] > 0)
    rows, draws = np.nonzero(dips)
    low, high, sign = x[rows, draws], x[rows + 2, draws], np.sign(f[rows + 1, draws])
    for _ in range(24 if len(rows) else 0):
        left, right = low + 0.49 * (high - low), low + 0.51 * (high - low)
        falling = sign * residual(left, draws) > sign * residual(right, draws)
        low, high = np.where(falling, left, low), np.where(falling, high, right)
    moved = x.copy()
    moved[rows + 1, draws] = low
    f[rows + 1, draws] = residual(low, draws)
    return moved


def scan(residual: Residual, low: float, high: float, landmarks: Array) -> list[Array]:
    """Every root between the bounds. `landmarks` (points, draws) join the grid: a table's entries or
    the levels of two reservoirs may enclose a stretch narrower than the grid's spacing."""
    count = landmarks.shape[1]
    fixed = _GRID[(low < _GRID) & (high > _GRID)]
    bounded = np.linspace(low, high, 41) if np.isfinite(high - low) else np.array([low, high])
    fixed = np.concatenate([fixed, bounded[np.isfinite(bounded)]])
    marks = np.clip(np.nan_to_num(landmarks), fixed.min(), fixed.max())
    x = np.sort(np.concatenate([np.repeat(fixed[:, None], count, axis=1), marks]), axis=0)
    # A repeated point would pass for the bottom of a dip.
    x[1:-1] = np.where(x[1:-1] == x[:-2], (x[:-2] + x[2:]) / 2, x[1:-1])
    f = residual(x.ravel(), np.tile(np.arange(count), len(x))).reshape(x.shape).copy()
    x = _turning_points(x, f, residual)

    defined = np.isfinite(f)
    rows, draws = np.nonzero((defined[:-1] != defined[1:]) | (np.sign(f[:-1]) * np.sign(f[1:]) <= 0))
    starts_defined = defined[rows, draws]
    a = x[np.where(starts_defined, rows, rows + 1), draws]
    b = x[np.where(starts_defined, rows + 1, rows), draws]
    if (edge := starts_defined != defined[rows + 1, draws]).any():
        b[edge] = _last_defined(residual, a[edge], b[edge], draws[edge])
    fa, fb = residual(a, draws), residual(b, draws)
    kept = (np.sign(fa) * np.sign(fb) <= 0) | (edge & (np.abs(fb) < 1e-7 * np.abs(fa)))
    a, b, draws = np.where(fa * fb > 0, b, a)[kept], b[kept], draws[kept]
    found = _refine(residual, a, b, draws)

    order = np.argsort(draws, kind="stable")
    found, draws = found[order], draws[order]
    rank = np.arange(len(draws)) - np.searchsorted(draws, draws)
    roots = np.full((int(rank.max(initial=0)) + 1, count), np.nan)
    roots[rank, draws] = found
    return list(roots[:MAX_ROOTS])


def newton(residuals: Callable[[Array], Array], start: Array) -> Array:
    """Damped Newton steps on (unknowns, draws). Callers check whether the result is a root."""
    x, f = start, residuals(start)
    active = np.isfinite(f).all(axis=0)
    for _ in range(60):
        nudges = 1e-7 * np.abs(x) + 1e-12
        slopes = [
            (residuals(x + row[:, None] * nudges) - f) / nudges[i] for i, row in enumerate(np.eye(len(x)))
        ]
        jacobian = np.nan_to_num(np.stack(slopes).transpose(2, 1, 0), posinf=0, neginf=0)
        weights = 1 / (np.abs(jacobian).max(axis=2, keepdims=True) + 1e-300)
        inverse = np.linalg.pinv(jacobian * weights) * weights.transpose(0, 2, 1)
        step = np.einsum("dij,jd->id", inverse, f)
        active &= (np.abs(step) > 1e-13 * np.abs(x)).any(axis=0)
        waiting = active.copy()
        for damping in 0.5 ** np.arange(14):
            if not waiting.any():
                break
            trial = x - damping * step
            after = residuals(trial)
            closer = np.abs(np.einsum("dij,jd->id", inverse, after)).sum(axis=0) < np.abs(step).sum(axis=0)
            x, f = np.where(waiting & closer, trial, x), np.where(waiting & closer, after, f)
            waiting &= ~closer
        active &= ~waiting
        if not active.any():
            break
    return x
