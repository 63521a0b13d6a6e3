"""The losses of regression."""

import numpy as np

from saddlekit._compile import kernel
from saddlekit._vectors import Array, Indices
from saddlekit.losses.base import Loss


class Huber(Loss):
    """Half the squared residual, score − targetᵢ, up to ±delta, and then straight on.

    With no delta it is the squared loss.
    """

    outputs = directions = 1

    def __init__(self, targets: Array, delta: float = np.inf) -> None:
        self.targets, self.delta, self.knee = targets, delta, delta * delta

    def evaluate(self, scores: Array, losses: Array, span: slice) -> None:
        _evaluate(scores[0, span], self.targets[span], self.delta, losses[span])

    def batch_rows(self, scores: Array, batch: Indices) -> Array:
        losses = np.empty(len(batch))
        _evaluate(scores[0], self.targets[batch], self.delta, losses)
        return np.column_stack([scores[0], losses])

    def mean_bends(self, slopes: Array) -> Array:
        return (np.abs(slopes[0]) < self.delta).astype(np.float64)

    def hessians(self, slopes: Array, batch: Indices) -> Array:
        return self.mean_bends(slopes)[None, None]


@kernel
def _evaluate(scores: Array, targets: Array, delta: float, losses: Array) -> None:
    for i in range(scores.size):
        residual = scores[i] - targets[i]
        slope = delta if residual > delta else -delta if residual < -delta else residual
        scores[i], losses[i] = slope, slope * (residual - slope / 2)
