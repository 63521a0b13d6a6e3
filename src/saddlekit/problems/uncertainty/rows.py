"""A weight for each sample."""

import numpy as np

from saddlekit._compile import kernel
from saddlekit._vectors import Array, Indices, blend
from saddlekit.problems.uncertainty.base import Uncertainty, scale_rows
from saddlekit.sets import CappedSimplex, Simplex
from saddlekit.sets.weighted import WeightedSimplex

# A row has next to no weight under this share of an even one. The value was chosen by judgement.
_NEGLIGIBLE_SHARE = 1e-3


class ByRow(Uncertainty):
    """An adversary with a weight for each row, none of which is above `cap`.

    With counts, sample i's weight is rootᵢ · yᵢ, where rootᵢ² is its count: see `WeightedSimplex`.
    """

    def __init__(self, n: int, counts: Array | None, cap: float = np.inf) -> None:
        self.roots = None if counts is None else np.sqrt(counts)
        self._cap = min(cap, 1.0) if counts is None else cap
        if self.roots is None:
            super().__init__(n, n, CappedSimplex(cap) if cap < 1 else Simplex(), None)
        else:
            super().__init__(n, n, WeightedSimplex(self.roots, cap), counts)
        self._factors = np.array([float(n)])

    def risks(self, losses: Array) -> Array:
        return losses if self.roots is None else self.roots * losses

    def sample_weights(self, y: Array) -> Array:
        return y if self.roots is None else self.roots * y

    def nearest(self, weights: Array) -> Array:
        return self.y_set.project(weights if self.roots is None else weights / self.roots)

    def weigh_rows(self, rows: Array, batch: Indices, y: Array) -> None:
        scale_rows(rows, None, self._factors, self.roots, batch, y)

    def sensitivities(self, y: Array, sigma: float, losses: Array) -> Array:
        return _sensitivities(y, self.roots, self._cap, 1 / (self.stiffness + 1 / sigma))

    def weighted_risk(self, risks: Array, y: Array) -> float:
        """Return Σ yₖ Lₖ, measured from the loss of a row whose weight is between its bounds.

        That keeps out the rounding in the weights' sum, which would hide the end of a descent. See
        test_rounding_in_the_weights_sum_does_not_reach_the_value.
        """
        level = _free_level(risks, y, self.roots, self._cap)
        return level + _mean_above(risks, y, self.roots, level)


class ChiSquare(ByRow):
    """An adversary who pays the χ² penalty (stiffness/2) Σ (weight − 1/n)², over the rows."""

    def __init__(self, n: int, stiffness: float, counts: Array | None = None) -> None:
        super().__init__(n, counts)
        self.stiffness = stiffness

    def penalty(self, y: Array) -> float:
        return self.stiffness / 2 * _squares_about_centre(y, self.roots) if self.stiffness else 0.0

    def subtract_penalty_gradient(self, y: Array, out: Array) -> None:
        blend(out, 1.0, -self.stiffness, y - (1 if self.roots is None else self.roots) / self.n)

    def gradient(self, risks: Array, y: Array) -> Array:
        return _gradient(risks, self.stiffness, y, self.roots)


class CVaR(ByRow):
    """The conditional value at risk: the mean of the worst `share` of the losses."""

    def __init__(self, n: int, share: float, counts: Array | None = None) -> None:
        super().__init__(n, counts, 1 / (share * n))

    def worst_case(self, risks: Array) -> float:
        if self.roots is not None:
            return super().worst_case(risks)
        # Selecting the worst losses is several times faster than finding which they are.
        capped = min(int(1 / self._cap), self.size - 1)
        tail = np.partition(risks, -capped - 1)[-capped - 1 :]
        return float(self._cap * tail[1:].sum() + (1 - capped * self._cap) * tail[0])


@kernel
def _sensitivities(y: Array, roots: Array | None, cap: float, rate: float) -> Array:
    """Return rate · count for each weight strictly between its bounds, and 0 for the others."""
    out = np.empty(y.size)
    for i in range(y.size):
        root = 1.0 if roots is None else roots[i]
        out[i] = rate * root * root if (y[i] > 0.0) & (y[i] < cap * root) else 0.0
    return out


@kernel
def _free_level(risks: Array, y: Array, roots: Array | None, cap: float) -> float:
    """Return the loss of the first row whose weight is between its bounds, or 0 if none is."""
    for i in range(y.size):
        root = 1.0 if roots is None else roots[i]
        # A loss with next to no weight may lie far from those that count.
        if y[i] * root * y.size > _NEGLIGIBLE_SHARE and y[i] < cap * root:
            return risks[i] / root
    return 0.0


@kernel
def _mean_above(risks: Array, y: Array, roots: Array | None, level: float) -> float:
    """Return the weighted mean of the losses' excess over `level`."""
    total = 0.0
    for i in range(y.size):
        total += y[i] * (risks[i] - (level if roots is None else level * roots[i]))
    return total


@kernel
def _squares_about_centre(y: Array, roots: Array | None) -> float:
    """Return the squared distance from y to the nominal weights."""
    total = 0.0
    level = 1 / y.size
    for i in range(y.size):
        offset = y[i] - (level if roots is None else level * roots[i])
        total += offset * offset
    return total


@kernel
def _gradient(risks: Array, stiffness: float, y: Array, roots: Array | None) -> Array:
    """Return risks − stiffness · (y − the nominal weights), in one pass."""
    out = np.empty(y.size)
    level = 1 / y.size
    for i in range(y.size):
        out[i] = risks[i] - stiffness * (y[i] - (level if roots is None else level * roots[i]))
    return out
