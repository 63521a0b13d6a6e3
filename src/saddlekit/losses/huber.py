"""The base class of the regression losses, and the Huber and squared losses."""

from abc import abstractmethod

import numpy as np

from saddlekit._compile import kernel
from saddlekit._crossing import crossing
from saddlekit._vectors import Array, Indices, dot
from saddlekit.losses.base import Loss

# A weighted sum of slopes counts as 0 under this share of the sum of their magnitudes, which is
# some tens of roundings. The value was chosen by judgement.
_ROUNDING = 1e-14


class Regression(Loss):
    """A loss that is a function of the residual, score − targetᵢ."""

    outputs = directions = 1
    # This is small beside the squared loss's curvature of 1, and was chosen by judgement.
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
    """Huber's loss: r²/2 for a residual |r| ≤ delta, and delta·(|r| − delta/2) beyond that.

    With the default delta, which is infinite, it is the squared loss.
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
        """Return the change to the slopes at the best intercept, and its cost."""
        own = slopes[0]
        delta = self.delta
        residuals = own
        # Where a slope is clipped, the residual is recovered from the loss.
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
    """Return the shift at which Σ weightsᵢ · clip(residualᵢ − shift, low, high) is 0."""
    rounding = _ROUNDING * dot(np.abs(residuals.clip(low, high)), weights)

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
    """Return the weighted loss's first two derivatives in the intercept, at a lowered score.

    Each score is taken to be lower by `shift`.
    """
    slope = 0.0
    curvature = 0.0
    for i in range(residuals.size):
        residual = residuals[i] - shift
        slope += weights[i] * min(max(residual, low), high)
        curvature += weights[i] if (residual > low) & (residual < high) else 0.0
    return slope, curvature
