"""What a linear model asks of its loss."""

from abc import ABC, abstractmethod
from collections.abc import Callable

import numpy as np
from scipy.special import expit, softmax

from saddlekit._vectors import Array, Indices


class Loss(ABC):
    """A convex ℓᵢ ≥ 0 of each sample's scores. It holds the samples' targets.

    A slope is the derivative of ℓᵢ in a score. Scores and slopes have a row for each output and a
    column for each sample.
    """

    outputs: int
    # In how many directions a sample's scores can move its loss.
    directions: int
    # Roughly the value of ℓᵢ above which it grows linearly.
    linear_above = 1.0
    # The curvature that Newton's method assumes where ℓᵢ is exactly linear.
    min_curvature = 0.0
    # The largest size of a slope.
    lipschitz = 1.0
    # The power of the target's unit in the loss's.
    degree = 2
    # If so, only the envelopes that `smoothed` gives have curvatures.
    has_kinks = False

    @abstractmethod
    def evaluate(self, scores: Array, losses: Array, span: slice) -> None:
        """For consecutive samples, fill in `losses` and overwrite `scores` with the slopes."""

    @abstractmethod
    def batch_rows(self, scores: Array, batch: Indices) -> Array:
        """A row of (slopes, loss) for each sample of a batch. It may overwrite `scores`."""

    @abstractmethod
    def of_rows(self, rows: Indices) -> "Loss":
        """The same loss, for these samples alone."""

    @abstractmethod
    def best_constant(self, weights: Array) -> Array:
        """The scores, one for each output, that give the least weighted loss to all samples."""

    def values(self, scores: Array) -> Array:
        """Each sample's loss. It overwrites `scores`."""
        losses = np.empty(scores.shape[1])
        self.evaluate(scores, losses, slice(0, len(losses)))
        return losses

    def smoothed(self, slopes: Array, width: float) -> "Loss":
        """A smooth loss that is no larger, and has these slopes where this one has its kinks."""
        return self

    @abstractmethod
    def mean_curvatures(self, slopes: Array) -> Array:
        """Each sample's second derivative, averaged over those directions."""

    def hessians(self, slopes: Array, batch: Indices) -> Array:
        """∇²ℓᵢ for a batch, stacked along the last axis. This default is for one output."""
        return self.mean_curvatures(slopes)[None, None]

    def hessian_product(self, slopes: Array) -> Callable[[Array], Array]:
        """The map v ↦ ∇²ℓᵢ vᵢ, for all samples at once. This default is for one output."""
        curvatures = np.maximum(self.mean_curvatures(slopes), self.min_curvature)
        return lambda change: curvatures * change

    @abstractmethod
    def dual_step(self, slopes: Array, losses: Array, weights: Array) -> tuple[Array, float] | None:
        """A change that makes the slopes dual feasible, with a weighted sum of 0, and its cost.

        Each new slope is that of a line that lies under ℓᵢ everywhere. The cost bounds the
        weighted sum of how far under they lie at the present scores. None if no change is found.
        """


class ClassLoss(Loss):
    """The negative log-likelihood of a sample's class."""

    @abstractmethod
    def total_hessian(self, slopes: Array, weights: Array) -> Array:
        """Σ weightsᵢ ∇²ℓᵢ, a matrix whose order is the number of outputs."""

    def dual_step(self, slopes: Array, losses: Array, weights: Array) -> tuple[Array, float] | None:
        """Along an intercept's Newton step, which changes each probability by a fraction t.

        For |t| ≤ spread < 1, that costs a Kullback-Leibler divergence of at most (1 + spread)·t²/2.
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
    """Each class's probability, from one score a row for two classes or one a class for more."""
    if scores.ndim == 1:
        return np.column_stack([expit(-scores), expit(scores)])
    return softmax(scores, 1)
