"""The interface between a linear model and its loss."""

from abc import ABC, abstractmethod
from collections.abc import Callable

import numpy as np
from scipy.special import expit, softmax

from saddlekit._vectors import Array, Indices


class Loss(ABC):
    """A convex loss ℓᵢ ≥ 0 of each sample's scores. It holds the samples' targets.

    A slope is the derivative of ℓᵢ in a score. Scores and slopes have a row for each output and a
    column for each sample.

    Attributes:
        outputs: The number of scores of one sample.
        directions: The number of directions in which a sample's scores can change its loss.
        linear_above: Roughly the value of ℓᵢ above which it grows linearly.
        min_curvature: The curvature that Newton's method assumes where ℓᵢ is exactly linear.
        lipschitz: The largest magnitude of a slope.
        degree: The power of the target's unit in the loss's unit, such as 2 for a squared error.
        has_kinks: Whether ℓᵢ is not smooth. Then only the envelopes from `smoothed` have
            curvatures.
    """

    outputs: int
    directions: int
    linear_above = 1.0
    min_curvature = 0.0
    lipschitz = 1.0
    degree = 2
    has_kinks = False

    @abstractmethod
    def evaluate(self, scores: Array, losses: Array, span: slice) -> None:
        """For the samples in `span`, fill in `losses` and overwrite `scores` with the slopes."""

    @abstractmethod
    def batch_rows(self, scores: Array, batch: Indices) -> Array:
        """Return a row of (slopes, loss) for each sample of a batch. It may overwrite `scores`."""

    @abstractmethod
    def of_rows(self, rows: Indices) -> "Loss":
        """Return the same loss for these samples alone."""

    @abstractmethod
    def best_constant(self, weights: Array) -> Array:
        """Return the constant score, for each output, that minimises the weighted loss."""

    def values(self, scores: Array) -> Array:
        """Return each sample's loss, and overwrite `scores` with the slopes."""
        losses = np.empty(scores.shape[1])
        self.evaluate(scores, losses, slice(0, len(losses)))
        return losses

    def smoothed(self, slopes: Array, width: float) -> "Loss":
        """Return a smooth loss that is no larger, and has these slopes at this one's kinks."""
        return self

    @abstractmethod
    def mean_curvatures(self, slopes: Array) -> Array:
        """Return each sample's second derivative, averaged over the `directions`."""

    def hessians(self, slopes: Array, batch: Indices) -> Array:
        """Return ∇²ℓᵢ for a batch, stacked along the last axis. The default is for one output."""
        return self.mean_curvatures(slopes)[None, None]

    def hessian_product(self, slopes: Array) -> Callable[[Array], Array]:
        """Return the map v ↦ ∇²ℓᵢ vᵢ for all samples at once. The default is for one output."""
        curvatures = np.maximum(self.mean_curvatures(slopes), self.min_curvature)
        return lambda change: curvatures * change

    @abstractmethod
    def dual_step(self, slopes: Array, losses: Array, weights: Array) -> tuple[Array, float] | None:
        """Find a change that makes the slopes dual feasible, which means a weighted sum of 0.

        Each new slope is that of a line that lies under ℓᵢ everywhere.

        Returns:
            The change and its cost, or None if no change is found. The cost bounds the weighted sum
                of how far those lines lie under the losses at the present scores.
        """


class ClassLoss(Loss):
    """The negative log-likelihood of a sample's class."""

    @abstractmethod
    def total_hessian(self, slopes: Array, weights: Array) -> Array:
        """Return Σ weightsᵢ ∇²ℓᵢ, a matrix whose order is the number of outputs."""

    def dual_step(self, slopes: Array, losses: Array, weights: Array) -> tuple[Array, float] | None:
        """Change the slopes as a Newton step in the intercept would, to first order.

        That changes each probability by some fraction t. For |t| ≤ spread < 1, it costs a
        Kullback-Leibler divergence of at most (1 + spread)·t²/2.
        """
        gradient = slopes @ weights
        hessian = self.total_hessian(slopes, weights)
        moved = self.directions
        shift = np.zeros(self.outputs)
        try:
            shift[:moved] = np.linalg.solve(hessian[:moved, :moved], -gradient[:moved])
        except np.linalg.LinAlgError:
            return None
        spread = max(shift.max(), 0) - min(shift.min(), 0)
        if not spread < 1:
            return None
        change = self.hessian_product(slopes)(np.broadcast_to(shift[:, None], slopes.shape))
        return change, (1 + spread) * abs(float(shift @ gradient)) / 2


def probabilities(scores: Array) -> Array:
    """Return each class's probability, with a row for each sample.

    `scores` is a vector for two classes, and has a column for each class if there are more.
    """
    if scores.ndim == 1:
        return np.column_stack([expit(-scores), expit(scores)])
    return softmax(scores, 1)
