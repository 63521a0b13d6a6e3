"""The losses of regression."""

from abc import abstractmethod

import numpy as np

from saddlekit._compile import kernel
from saddlekit._crossing import crossing
from saddlekit._vectors import Array, Indices, dot
from saddlekit.losses.base import Loss


class Regression(Loss):
    """A function of the residual, score − targetᵢ."""

    outputs = directions = 1
    min_curvature = 1e-4
    targets: Array

    def evaluate(self, scores: Array, losses: Array, span: slice) -> None:
        self._evaluate(scores[0, span], span, losses[span])

    def batch_rows(self, scores: Array, batch: Indices) -> Array:
        losses = np.empty(len(batch))
        self._evaluate(scores[0], batch, losses)
        return np.column_stack([scores[0], losses])

    @abstractmethod
    def _evaluate(self, scores: Array, rows: slice | Indices, losses: Array) -> None:
        """Fill in these rows' losses, and overwrite their scores with the slopes."""


class Huber(Regression):
    """Half the squared residual up to ±delta, and linear beyond that.

    With no delta it is the squared loss.
    """

    def __init__(self, targets: Array, delta: float = np.inf) -> None:
        self.targets = targets
        self.delta = delta
        self.linear_above = delta * delta
        self.lipschitz = delta

    def of_rows(self, rows: Indices) -> "Huber":
        return Huber(self.targets[rows], self.delta)

    def best_constant(self, weights: Array) -> Array:
        return np.array([best_shift(self.targets, -self.delta, self.delta, weights)])

    def mean_curvatures(self, slopes: Array) -> Array:
        return (np.abs(slopes[0]) < self.delta).astype(np.float64)

    def dual_step(self, slopes: Array, losses: Array, weights: Array) -> tuple[Array, float] | None:
        """To the slopes at the best intercept."""
        own = slopes[0]
        delta = self.delta
        residuals = own
        if delta < np.inf:
            residuals = np.where(
                np.abs(own) < delta, own, np.sign(own) * (losses / delta + delta / 2)
            )
        if not np.isfinite(dot(losses, weights)):
            return None
        shift = best_shift(residuals, -delta, delta, weights)
        change = np.clip(residuals - shift, -delta, delta) - own
        return change[None], dot(change * (change / 2 + own - residuals), weights)

    def _evaluate(self, scores: Array, rows: slice | Indices, losses: Array) -> None:
        _evaluate(scores, self.targets[rows], self.delta, losses)


def best_shift(residuals: Array, low: float, high: float, weights: Array) -> float:
    """What to take from the residuals so that, clipped to these limits, their weighted sum is 0."""
    rounding = 1e-14 * dot(np.abs(residuals.clip(low, high)), weights)

    def measure(shift: float) -> tuple[float, float]:
        slope, curvature = _derivatives(residuals, shift, low, high, weights)
        return 0.0 if abs(slope) <= rounding else slope, curvature

    return crossing(measure, 0.0, residuals.min(), residuals.max())[0]


@kernel
def _evaluate(scores: Array, targets: Array, delta: float, losses: Array) -> None:
    for i in range(scores.size):
        residual = scores[i] - targets[i]
        slope = delta if residual > delta else -delta if residual < -delta else residual
        scores[i] = slope
        losses[i] = slope * (residual - slope / 2)


@kernel
def _derivatives(
    residuals: Array, shift: float, low: float, high: float, weights: Array
) -> tuple[float, float]:
    """The weighted loss's two derivatives in the intercept, for scores lower by `shift`."""
    slope = 0.0
    curvature = 0.0
    for i in range(residuals.size):
        residual = residuals[i] - shift
        slope += weights[i] * min(max(residual, low), high)
        curvature += weights[i] if (residual > low) & (residual < high) else 0.0
    return slope, curvature
