"""What a linear model asks of its loss."""

from abc import ABC, abstractmethod
from collections.abc import Callable

import numpy as np
from scipy.special import expit, softmax

from saddlekit._vectors import Array, Indices


class Loss(ABC):
    """A convex ℓᵢ ≥ 0 of each sample's scores. It holds the samples' targets.

    Scores, and the slopes of ℓᵢ in them, have a row for each output and a column for each sample.
    """

    outputs: int
    # In how many directions a sample's scores can move its loss.
    directions: int
    # About the loss beyond which it runs straight.
    knee = 1.0
    # What Newton's method takes for the bend of a part that is exactly straight.
    least_bend = 0.0

    @abstractmethod
    def evaluate(self, scores: Array, losses: Array, span: slice) -> None:
        """For a run of samples, fill in `losses` and overwrite `scores` with the slopes."""

    @abstractmethod
    def batch_rows(self, scores: Array, batch: Indices) -> Array:
        """A row of (slopes, loss) for each sample of a batch. It may overwrite `scores`."""

    @abstractmethod
    def mean_bends(self, slopes: Array) -> Array:
        """Each sample's second derivative, averaged over those directions."""

    @abstractmethod
    def hessians(self, slopes: Array, batch: Indices) -> Array:
        """∇²ℓᵢ for a batch with these slopes, stacked along the last axis."""

    def slope_changes(self, slopes: Array) -> Callable[[Array], Array]:
        """The linear map from a change in the scores to the change in the slopes.

        Here, for one output.
        """
        bends = np.maximum(self.mean_bends(slopes), self.least_bend)
        return lambda change: bends * change

    @abstractmethod
    def balancing(self, slopes: Array, losses: Array, weights: Array) -> tuple[Array, float] | None:
        """A change after which the weighted slopes sum to 0, if one is found, and its cost.

        Each new slope is that of a line that lies under ℓᵢ everywhere. The cost bounds the
        weighted sum of how far under they lie at the present scores.
        """


class ClassLoss(Loss):
    """Minus the log of the chance that the scores give to a sample's class."""

    @abstractmethod
    def total_hessian(self, slopes: Array, weights: Array) -> Array:
        """Σ weightsᵢ ∇²ℓᵢ, a matrix whose order is the number of outputs."""

    def balancing(self, slopes: Array, losses: Array, weights: Array) -> tuple[Array, float] | None:
        """Along an intercept's Newton step, which changes each class's chance by a share t.

        For |t| ≤ spread < 1, that costs a Kullback-Leibler divergence of at most (1 + spread)·t²/2.
        """
        pull, hessian = slopes @ weights, self.total_hessian(slopes, weights)
        moved, shift = self.directions, np.zeros(self.outputs)
        try:
            shift[:moved] = np.linalg.solve(hessian[:moved, :moved], -pull[:moved])
        except np.linalg.LinAlgError:
            return None
        spread = max(shift.max(), 0) - min(shift.min(), 0)
        if not spread < 1:
            return None
        change = self.slope_changes(slopes)(np.broadcast_to(shift[:, None], slopes.shape))
        return change, (1 + spread) * abs(float(shift @ pull)) / 2


def chances(scores: Array) -> Array:
    """Each class's probability, from one score a row for two classes or one a class for more."""
    return (
        np.column_stack([expit(-scores), expit(scores)]) if scores.ndim == 1 else softmax(scores, 1)
    )
