"""What a reweighted problem asks of its adversary."""

from abc import ABC, abstractmethod

import numpy as np

from saddlekit._compile import kernel
from saddlekit._vectors import Array, Indices, dot
from saddlekit.sets import FeasibleSet


class Uncertainty(ABC):
    """The adversary picks y in `y_set`, to gain Σ yₖ Lₖ less a cost, which by default is 0.

    Entry k of y belongs to one of n samples, or to a group of them, whose losses make up Lₖ.
    `counts` says for how many rows each sample stands. They are positive and average 1, and None
    is 1 for all.
    """

    # Each sample's entry of y, unless each has its own.
    groups: Indices | None = None
    # How far the cost curves, where the samples keep their weights.
    stiffness = 0.0

    def __init__(self, n: int, size: int, y_set: FeasibleSet, counts: Array | None) -> None:
        self.n, self.size, self.y_set, self.counts = n, size, y_set, counts

    @abstractmethod
    def pooled(self, losses: Array) -> Array:
        """Every Lₖ, from the samples' losses."""

    @abstractmethod
    def sample_weights(self, y: Array) -> Array:
        """What falls on each sample's loss. They sum to 1."""

    @abstractmethod
    def nearest(self, weights: Array) -> Array:
        """A y whose `sample_weights` are near these."""

    @abstractmethod
    def weigh_rows(self, rows: Array, batch: Indices, y: Array) -> None:
        """Turn rows of (slopes, loss) into the gradients of terms that average to Σ yₖ Lₖ."""

    @abstractmethod
    def gives(self, y: Array, sigma: float) -> Array:
        """At a reply, how fast each sample's or group's weight grows with its loss.

        That is before the weights are brought back to their sum.
        """

    def cost(self, y: Array) -> float:
        return 0.0

    def subtract_pull(self, y: Array, out: Array) -> None:  # noqa: B027
        """out −= the cost's gradient."""

    def slope(self, pooled: Array, y: Array) -> Array:
        """The gradient in y of Σ yₖ Lₖ less the cost, as a new array."""
        slope = pooled.copy()
        self.subtract_pull(y, slope)
        return slope

    def reply(self, pooled: Array, centre: Array | None = None, sigma: float = np.inf) -> Array:
        """The y that maximises Σ yₖ Lₖ less the cost, and less ‖y − centre‖²/(2σ).

        Here, for a cost that is (stiffness/2)‖y‖² on the set, but for a constant.
        """
        stiffness, y = self.stiffness + 1 / sigma, np.empty(self.size)
        # A stiffness under the losses' rounding error changes nothing, but could overflow.
        if stiffness and stiffness > 1e-17 * pooled[:: self.size // 64 + 1].max():
            centre = self.y_set.centre(self.size) if centre is None else centre
            if self.y_set.step_from(y, 1 / sigma / stiffness, centre, 1 / stiffness, pooled):
                return y
        return self.y_set.maximise(pooled)

    def step(self, out: Array, y: Array, eta: float, pooled: Array) -> bool:
        """out = a step of ascent from y, for an estimate of the Lₖ. False if that blew up."""
        # The cost shrinks y, and adds a term that the projection takes out again.
        return self.y_set.step_from(out, 1.0 - eta * self.stiffness, y, eta, pooled)

    def worst(self, pooled: Array) -> float:
        """The maximum of Σ yₖ Lₖ less the cost."""
        y = self.reply(pooled)
        return dot(y, pooled) - self.cost(y)

    def mean_at_reply(self, pooled: Array, y: Array) -> float:
        """Σ yₖ Lₖ."""
        return dot(y, pooled)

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
    """Sample i's term is its group's factor, or the only one, times scaleᵢ · y[owner] · ℓᵢ."""
    last = rows.shape[1] - 1
    for k in range(batch.size):
        i = np.uint64(batch[k])
        owner = i if groups is None else np.uint64(groups[i])
        factor = factors[0] if groups is None else factors[owner]
        if scales is not None:
            factor *= scales[i]
        for j in range(last):
            rows[k, j] *= factor * y[owner]
        rows[k, last] *= factor


@kernel
def _add_losses(
    rows: Array, groups: Indices | None, batch: Indices, weight: float, out: Array
) -> None:
    last = rows.shape[1] - 1
    for k in range(batch.size):
        i = np.uint64(batch[k])
        out[i if groups is None else np.uint64(groups[i])] += weight * rows[k, last]
