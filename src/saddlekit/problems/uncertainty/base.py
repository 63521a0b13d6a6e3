"""What a reweighted problem asks of its adversary."""

from abc import ABC, abstractmethod

import numpy as np

from saddlekit._compile import kernel
from saddlekit._vectors import Array, Indices, dot
from saddlekit.sets import FeasibleSet


class Uncertainty(ABC):
    """The adversary picks y in `y_set`, to maximise Σ yₖ Lₖ − penalty(y).

    Entry k of y belongs to one of n samples, or to a group of them, and the risk Lₖ is its loss.
    `counts` are the user's weights of the samples, which are positive and average 1, or None.
    """

    # Each sample's entry of y, unless each has its own.
    groups: Indices | None = None
    # The penalty's second derivative at the nominal weights, those of `counts`.
    stiffness = 0.0

    def __init__(self, n: int, size: int, y_set: FeasibleSet, counts: Array | None) -> None:
        self.n = n
        self.size = size
        self.y_set = y_set
        self.counts = counts

    @abstractmethod
    def risks(self, losses: Array) -> Array:
        """Every Lₖ, from the samples' losses."""

    @abstractmethod
    def sample_weights(self, y: Array) -> Array:
        """The weight that y puts on each sample's loss. They sum to 1."""

    @abstractmethod
    def nearest(self, weights: Array) -> Array:
        """A y whose `sample_weights` are near these."""

    @abstractmethod
    def weigh_rows(self, rows: Array, batch: Indices, y: Array) -> None:
        """Turn rows of (slopes, loss) into the gradients of terms that average to Σ yₖ Lₖ."""

    @abstractmethod
    def sensitivities(self, y: Array, sigma: float, losses: Array) -> Array:
        """Each weight's derivative in its own loss at a best response y, before renormalising."""

    def penalty(self, y: Array) -> float:
        return 0.0

    def subtract_penalty_gradient(self, y: Array, out: Array) -> None:  # noqa: B027
        """out −= the penalty's gradient."""

    def gradient(self, risks: Array, y: Array) -> Array:
        """The gradient in y of Σ yₖ Lₖ − penalty(y), as a new array."""
        gradient = risks.copy()
        self.subtract_penalty_gradient(y, gradient)
        return gradient

    def best_response(
        self, risks: Array, centre: Array | None = None, sigma: float = np.inf
    ) -> Array:
        """The y that maximises Σ yₖ Lₖ − penalty(y) − ‖y − centre‖²/(2σ).

        This default is for a penalty that is (stiffness/2)‖y‖² plus a constant on the set.
        """
        stiffness = self.stiffness + 1 / sigma
        y = np.empty(self.size)
        # A stiffness under the losses' rounding error changes nothing, but could overflow.
        if stiffness and stiffness > 1e-17 * risks[:: self.size // 64 + 1].max():
            centre = self.y_set.centre(self.size) if centre is None else centre
            if self.y_set.step_from(y, 1 / sigma / stiffness, centre, 1 / stiffness, risks):
                return y
        return self.y_set.maximise(risks)

    def step(self, out: Array, y: Array, eta: float, risks: Array) -> bool:
        """out = a step of ascent from y, for an estimate of the Lₖ. False if that blew up."""
        # The penalty shrinks y, and adds a term that the projection takes out again.
        return self.y_set.step_from(out, 1.0 - eta * self.stiffness, y, eta, risks)

    def worst_case(self, risks: Array) -> float:
        """The maximum of Σ yₖ Lₖ − penalty(y)."""
        y = self.best_response(risks)
        return dot(y, risks) - self.penalty(y)

    def weighted_risk(self, risks: Array, y: Array) -> float:
        """Σ yₖ Lₖ, at a best response y."""
        return dot(y, risks)

    def add_losses(self, rows: Array, batch: Indices, weight: float, out: Array) -> None:
        """out += weight · the gradients in y of those rows."""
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
    """Sample i's term is its group's factor, or the only one, times scaleᵢ · y[entry] · ℓᵢ."""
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
