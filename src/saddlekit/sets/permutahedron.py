"""The weights that a spectral risk may put on the rows."""

from collections.abc import Callable

import numpy as np
from numpy.typing import ArrayLike

from saddlekit._compile import ordered_kernel
from saddlekit._vectors import Array, Indices
from saddlekit.sets.base import FeasibleSet

# A spectrum S is a convex function that rises from S(0) = 0 to S(1) = 1.
Spectrum = Callable[[Array], Array]


class Permutahedron(FeasibleSet):
    """The convex hull of all orderings of the weights S(i/n) − S((i − 1)/n).

    With `roots`, entry i stands for rootᵢ² rows, as in WeightedSimplex.
    """

    is_bounded = True

    def __init__(self, spectrum: Spectrum, size: int, roots: Array | None = None) -> None:
        self._spectrum = spectrum
        self._roots = roots
        self._even = np.diff(spectrum(np.linspace(0, 1, size + 1)))

    def centre(self, size: int) -> Array:
        roots = np.ones(size) if self._roots is None else self._roots
        return roots / (roots @ roots)

    def _ranked(self, values: Array) -> tuple[Indices, Array]:
        """Return the order that sorts the values, and the weight of each entry in that order."""
        order = values.argsort()
        if self._roots is None:
            return order, self._even
        shares = np.r_[0.0, np.square(self._roots[order]).cumsum()]
        return order, np.diff(self._spectrum(shares / shares[-1]))

    def maximise(self, direction: ArrayLike) -> Array:
        """Give the weights to the entries in the order of their slopes."""
        order, weights = self._ranked(self._per_row(np.ravel(direction)))
        best = np.empty(len(order))
        best[order] = weights
        return self._per_row(best)

    def project_in_place(self, point: Array) -> None:
        """Project by isotonic regression on the sorted entries."""
        values = self._per_row(point)
        order, weights = self._ranked(values)
        roots = None if self._roots is None else self._roots[order]
        point[order] = _pool_adjacent_violators(values[order], weights, roots)

    def _per_row(self, vector: Array) -> Array:
        """Convert each entry to the value for one of the rows that it stands for."""
        return vector if self._roots is None else vector / self._roots


@ordered_kernel
def _pool_adjacent_violators(values: Array, weights: Array, roots: Array | None) -> Array:
    """Return the projection of sorted values, by the pool-adjacent-violators algorithm.

    The rows of a pool share its total weight, and their weights differ as their values do. A pool's
    values are summed as excesses over its first, so that huge values cost the weights no digits.
    """
    size = values.size
    pools = 0
    starts = np.empty(size + 1, np.int64)
    rows = np.empty(size)
    surplus = np.empty(size)
    for i in range(size):
        # `left` is the pool's weight less those excesses, so its first row gets left/count.
        first = i
        count = 1.0 if roots is None else roots[i] * roots[i]
        left = weights[i]
        while pools:
            rise = values[first] - values[starts[pools - 1]]
            if (surplus[pools - 1] + rise * rows[pools - 1]) * count >= left * rows[pools - 1]:
                break
            pools -= 1
            left += surplus[pools] - rise * count
            first = starts[pools]
            count = count + rows[pools]
        starts[pools] = first
        rows[pools] = count
        surplus[pools] = left
        pools += 1
    starts[pools] = size

    out = np.empty(size)
    for pool in range(pools):
        first = starts[pool]
        least = surplus[pool] / rows[pool]
        for i in range(first, starts[pool + 1]):
            weight = max(least + (values[i] - values[first]), 0.0)
            out[i] = weight if roots is None else weight * roots[i]
    return out
