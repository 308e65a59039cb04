"""Balancing looped networks. Flows and resistances have a row for each pipe and a column for each draw."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from probgen.graph.functions import Array

MAX_ROUNDS = 30
_NEWTON_STEPS = 100
_SETTLED = 1e-11


@dataclass(frozen=True)
class Round:
    """One round of the hand method. `ratios` are h/Q; the sums and corrections have a row for each loop."""

    flows: Array
    losses: Array
    ratios: Array
    loss_sums: Array
    ratio_sums: Array
    corrections: Array
    corrected: Array


def _times(matrix: Array, rows: Array) -> Array:
    """A matrix product summed in a fixed order, so that no draw depends on the size of its batch."""
    return np.asarray(sum(column[..., None] * row for column, row in zip(matrix.T, rows, strict=True)))


@dataclass(frozen=True, eq=False)
class HardyCross:
    """`signs` tell how each loop, clockwise, runs along each pipe. A pipe loses R Q |Q|^(exponent - 1).

    The hand method stops after the first round in which every correction is below `until`.
    """

    signs: Array
    exponent: float
    until: float

    def round_from(self, flows: Array, resistances: Array) -> Round:
        """All loops are corrected together, from the same flows."""
        ratios = resistances * np.abs(flows) ** (self.exponent - 1)
        losses = ratios * flows
        loss_sums, ratio_sums = _times(self.signs, losses), _times(np.abs(self.signs), ratios)
        corrections = -loss_sums / (self.exponent * np.where(ratio_sums == 0, 1, ratio_sums))
        corrected = flows + _times(self.signs.T, corrections)
        return Round(flows, losses, ratios, loss_sums, ratio_sums, corrections, corrected)

    def is_last(self, done: Round) -> Array:
        return np.asarray((np.abs(done.corrections) < self.until).all(axis=0))

    def rounds(self, flows: Array, resistances: Array) -> Iterator[Round]:
        """Until every draw has had its last round, or MAX_ROUNDS."""
        for _ in range(MAX_ROUNDS):
            yield (done := self.round_from(flows, resistances))
            if self.is_last(done).all():
                return
            flows = done.corrected

    def count_rounds(self, flows: Array, resistances: Array) -> Array:
        """One more than MAX_ROUNDS where the hand method does not finish."""
        count = np.array([MAX_ROUNDS + 1.0])
        for number, done in enumerate(self.rounds(flows, resistances), 1):
            count = np.where(self.is_last(done), np.minimum(count, number), count)
        return count

    def __call__(self, flows: Array, resistances: Array) -> Array:
        return self.balanced(flows, resistances)

    def by_hand(self, flows: Array, resistances: Array) -> Array:
        """The flows after each draw's own last round."""
        stopped = np.zeros(1, dtype=bool)
        for done in self.rounds(flows, resistances):
            flows, stopped = np.where(stopped, flows, done.corrected), stopped | self.is_last(done)
        return flows

    def balanced(self, flows: Array, resistances: Array) -> Array:
        """The flows that the rounds tend to, by Newton's method, which also settles where they swing."""
        pairs = (self.signs[:, None, :] * self.signs).reshape(-1, self.signs.shape[1])
        loops, settled = len(self.signs), np.zeros(1, dtype=bool)
        for _ in range(_NEWTON_STEPS):
            state = self.round_from(flows, resistances)
            usable = np.isfinite(state.losses).all(axis=0) & (state.ratios >= 0).all(axis=0)
            # A pipe at rest has no slope, which would leave a loop of such pipes without a solution.
            slopes = self.exponent * state.ratios + 1e-12 * state.ratios.max(axis=0) + 1e-30
            jacobians = _times(pairs, np.where(usable, slopes, 1)).T.reshape(-1, loops, loops)
            steps = np.linalg.solve(jacobians, -np.where(usable, state.loss_sums, np.nan).T[..., None])
            change = _times(self.signs.T, steps[..., 0].T.astype(float))
            flows = np.where(settled, flows, flows + change)
            settled = settled | ~(np.abs(change).max(axis=0) > _SETTLED * np.abs(flows).max(axis=0))
            if settled.all():
                break
        return np.where(settled, flows, np.nan)
