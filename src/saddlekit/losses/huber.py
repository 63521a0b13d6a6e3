"""The losses of regression."""

import numpy as np

from saddlekit._compile import kernel
from saddlekit._crossing import crossing
from saddlekit._vectors import Array, Indices, dot
from saddlekit.losses.base import Loss


class Huber(Loss):
    """Half the squared residual, score − targetᵢ, up to ±delta, and linear beyond that.

    With no delta it is the squared loss.
    """

    outputs = directions = 1
    min_curvature = 1e-4

    def __init__(self, targets: Array, delta: float = np.inf) -> None:
        self.targets, self.delta, self.linear_above = targets, delta, delta * delta

    def evaluate(self, scores: Array, losses: Array, span: slice) -> None:
        _evaluate(scores[0, span], self.targets[span], self.delta, losses[span])

    def batch_rows(self, scores: Array, batch: Indices) -> Array:
        losses = np.empty(len(batch))
        _evaluate(scores[0], self.targets[batch], self.delta, losses)
        return np.column_stack([scores[0], losses])

    def mean_curvatures(self, slopes: Array) -> Array:
        return (np.abs(slopes[0]) < self.delta).astype(np.float64)

    def dual_step(self, slopes: Array, losses: Array, weights: Array) -> tuple[Array, float] | None:
        """To the slopes at the best intercept."""
        own, delta = slopes[0], self.delta
        residuals = own
        if delta < np.inf:
            residuals = np.where(
                np.abs(own) < delta, own, np.sign(own) * (losses / delta + delta / 2)
            )
        rounding = 1e-14 * dot(np.abs(own), weights)

        def measure(shift: float) -> tuple[float, float]:
            slope, curvature = _derivatives(residuals, shift, delta, weights)
            return 0.0 if abs(slope) <= rounding else slope, curvature

        if not np.isfinite(rounding + dot(losses, weights)):
            return None
        shift, _ = crossing(measure, 0.0, residuals.min(), residuals.max())
        change = np.clip(residuals - shift, -delta, delta) - own
        return change[None], dot(change * (change / 2 + own - residuals), weights)


@kernel
def _evaluate(scores: Array, targets: Array, delta: float, losses: Array) -> None:
    for i in range(scores.size):
        residual = scores[i] - targets[i]
        slope = delta if residual > delta else -delta if residual < -delta else residual
        scores[i], losses[i] = slope, slope * (residual - slope / 2)


@kernel
def _derivatives(
    residuals: Array, shift: float, delta: float, weights: Array
) -> tuple[float, float]:
    """The weighted loss's two derivatives in the intercept, for scores lower by `shift`."""
    slope, curvature = 0.0, 0.0
    for i in range(residuals.size):
        residual = residuals[i] - shift
        slope += weights[i] * min(max(residual, -delta), delta)
        curvature += weights[i] if abs(residual) < delta else 0.0
    return slope, curvature
