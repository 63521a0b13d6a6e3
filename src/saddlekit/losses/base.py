"""What a linear model asks of its loss."""

from abc import ABC, abstractmethod
from collections.abc import Callable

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


class ClassLoss(Loss):
    """Minus the log of the chance that the scores give to a sample's class."""

    @abstractmethod
    def slope_changes(self, slopes: Array) -> Callable[[Array], Array]:
        """The linear map from a change in the scores to the change in the slopes."""

    @abstractmethod
    def total_hessian(self, slopes: Array, weights: Array) -> Array:
        """Σ weightsᵢ ∇²ℓᵢ, a matrix whose order is the number of outputs."""
