"""The interface between a reweighted problem and its adversary."""

from abc import ABC, abstractmethod

import numpy as np

from saddlekit._compile import kernel
from saddlekit._vectors import Array, Indices, dot
from saddlekit.sets import FeasibleSet


class Uncertainty(ABC):
    """An adversary who picks y in `y_set` to maximise Σ yₖ Lₖ − penalty(y).

    Entry k of y belongs to one sample or to a group of them, and the risk Lₖ is its loss.

    Attributes:
        n: The number of samples.
        size: The number of entries of y.
        counts: The user's weights of the samples, which are positive and average 1, or None. The
            nominal weights are in proportion to them.
        groups: Each sample's entry of y, or None if each sample has its own.
        stiffness: The penalty's second derivative at the nominal weights.
    """

    groups: Indices | None = None
    stiffness = 0.0

    def __init__(self, n: int, size: int, y_set: FeasibleSet, counts: Array | None) -> None:
        self.n = n
        self.size = size
        self.y_set = y_set
        self.counts = counts

    @abstractmethod
    def risks(self, losses: Array) -> Array:
        """Return every risk Lₖ, from the samples' losses."""

    @abstractmethod
    def sample_weights(self, y: Array) -> Array:
        """Return the weight that y puts on each sample's loss. They sum to 1."""

    @abstractmethod
    def nearest(self, weights: Array) -> Array:
        """Return a feasible y whose `sample_weights` are near these."""

    @abstractmethod
    def weigh_rows(self, rows: Array, batch: Indices, y: Array) -> None:
        """Turn rows of (slopes, loss) into the gradients of terms that average to Σ yₖ Lₖ."""

    @abstractmethod
    def sensitivities(self, y: Array, sigma: float, losses: Array) -> Array:
        """Return each weight's derivative in its own loss, before the weights are renormalised.

        y is a best response with the proximal step `sigma`.
        """

    def penalty(self, y: Array) -> float:
        """Return what the adversary pays for y, which by default is nothing."""
        return 0.0

    def subtract_penalty_gradient(self, y: Array, out: Array) -> None:  # noqa: B027
        """Subtract the penalty's gradient from `out`."""

    def gradient(self, risks: Array, y: Array) -> Array:
        """Return the gradient in y of Σ yₖ Lₖ − penalty(y), as a new array."""
        gradient = risks.copy()
        self.subtract_penalty_gradient(y, gradient)
        return gradient

    def best_response(
        self, risks: Array, centre: Array | None = None, sigma: float = np.inf
    ) -> Array:
        """Return the y that maximises Σ yₖ Lₖ − penalty(y) − ‖y − centre‖²/(2σ).

        This default is for a penalty that is (stiffness/2)‖y‖² plus a constant on the set.
        """
        stiffness = self.stiffness + 1 / sigma
        y = np.empty(self.size)
        # A stiffness under the losses' rounding error changes nothing, but could overflow. Up to 64
        # of the losses are enough to tell their size.
        if stiffness and stiffness > 1e-17 * risks[:: self.size // 64 + 1].max():
            centre = self.y_set.centre(self.size) if centre is None else centre
            if self.y_set.step_from(y, 1 / sigma / stiffness, centre, 1 / stiffness, risks):
                return y
        return self.y_set.maximise(risks)

    def step(self, out: Array, y: Array, eta: float, risks: Array) -> bool:
        """Write an ascent step from y to `out`, for estimated risks. Return False if it blew up."""
        # The penalty shrinks y, and adds a term that the projection takes out again.
        return self.y_set.step_from(out, 1.0 - eta * self.stiffness, y, eta, risks)

    def worst_case(self, risks: Array) -> float:
        """Return the maximum of Σ yₖ Lₖ − penalty(y)."""
        y = self.best_response(risks)
        return dot(y, risks) - self.penalty(y)

    def weighted_risk(self, risks: Array, y: Array) -> float:
        """Return Σ yₖ Lₖ, where y is a best response."""
        return dot(y, risks)

    def add_losses(self, rows: Array, batch: Indices, weight: float, out: Array) -> None:
        """Add weight · each row's gradient in y, which is its last column, to `out`."""
        _add_losses(rows, self.groups, batch, weight, out)


@kernel
def scale_rows(
    rows: Array,
    groups: Indices | None,
    factors: Array,
    scales: Array | None,
    batch: Indices,
    y: Array,
) -> None:
    """Turn rows of (slopes, loss) in place into gradients of factor · scaleᵢ · y[entry] · ℓᵢ.

    The factor and the entry are those of sample i's group. Without groups there is one factor, and
    the entry is i. The last column becomes the derivative in y[entry].
    """
    last = rows.shape[1] - 1
    for k in range(batch.size):
        i = np.uint64(batch[k])
        entry = i if groups is None else np.uint64(groups[i])
        factor = factors[0] if groups is None else factors[entry]
        if scales is not None:
            factor *= scales[i]
        for j in range(last):
            rows[k, j] *= factor * y[entry]
        rows[k, last] *= factor


@kernel
def _add_losses(
    rows: Array, groups: Indices | None, batch: Indices, weight: float, out: Array
) -> None:
    last = rows.shape[1] - 1
    for k in range(batch.size):
        i = np.uint64(batch[k])
        out[i if groups is None else np.uint64(groups[i])] += weight * rows[k, last]
