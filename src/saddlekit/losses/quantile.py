"""The loss of quantile regression."""

import copy
from typing import Self

import numpy as np

from saddlekit._compile import kernel
from saddlekit._crossing import top_level
from saddlekit._vectors import Array, Indices, dot
from saddlekit.losses.huber import Regression, best_shift


class Quantile(Regression):
    """The pinball loss: the maximum of s · residual over the slopes s in [−τ, 1 − τ].

    τ is the quantile. The Moreau envelope that `smoothed` gives subtracts (width/2)(s − centreᵢ)²
    from that product, so it is smooth and no larger. The loss itself has a width of 0.
    """

    degree = 1
    has_kinks = True

    def __init__(self, targets: Array, quantile: float) -> None:
        self.targets = targets
        self._low = -quantile
        self._high = 1 - quantile
        self.lipschitz = max(quantile, 1 - quantile)
        self._centres = np.zeros(len(targets))
        self._width = 0.0

    def smoothed(self, slopes: Array, width: float) -> Self:
        envelope = copy.copy(self)
        envelope._centres = slopes[0]
        envelope._width = width
        envelope.linear_above = width
        return envelope

    def of_rows(self, rows: Indices) -> "Quantile":
        return Quantile(self.targets[rows], -self._low)

    def best_constant(self, weights: Array) -> Array:
        """Return the weighted τ-quantile of the targets."""
        return np.array([top_level(self.targets, weights, self._high * weights.sum())])

    def mean_curvatures(self, slopes: Array) -> Array:
        return ((slopes[0] > self._low) & (slopes[0] < self._high)) / self._width

    def dual_step(self, slopes: Array, losses: Array, weights: Array) -> tuple[Array, float] | None:
        """Return the change to the slopes at the best intercept, and its cost.

        An envelope divided by its width is a Huber loss, so this follows `Huber.dual_step`.
        """
        own = slopes[0]
        low = self._low
        high = self._high
        unclipped = own.copy()
        is_clipped = (own == low) | (own == high)
        huber = losses / self._width + self._centres**2 / 2
        unclipped[is_clipped] = huber[is_clipped] / own[is_clipped] + own[is_clipped] / 2
        if not np.isfinite(dot(unclipped, weights)):
            return None
        change = np.clip(unclipped - best_shift(unclipped, low, high, weights), low, high) - own
        return change[None], self._width * dot(change * (change / 2 + own - unclipped), weights)

    def _evaluate(self, scores: Array, rows: slice | Indices, losses: Array) -> None:
        limits = self._low, self._high, self._width
        _evaluate(scores, self.targets[rows], self._centres[rows], *limits, losses)


@kernel
def _evaluate(
    scores: Array,
    targets: Array,
    centres: Array,
    low: float,
    high: float,
    width: float,
    losses: Array,
) -> None:
    """Fill in the envelope's losses, and overwrite the scores with its slopes."""
    # The floor keeps the rate finite at a width of 0, where the slope jumps between its limits.
    rate = 1 / max(width, 1e-150)
    for i in range(scores.size):
        residual = scores[i] - targets[i]
        slope = centres[i] + rate * residual
        slope = high if slope > high else low if slope < low else slope
        move = slope - centres[i]
        scores[i] = slope
        losses[i] = slope * residual - width / 2 * move * move
