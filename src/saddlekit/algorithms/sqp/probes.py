"""Forward differences of the gradient along directions in x, from points of x's set."""

import numpy as np

from saddlekit._vectors import Array, Pair
from saddlekit.algorithms.oracle import Oracle
from saddlekit.numerics.bounds import limits
from saddlekit.sets.base import projected

# On a set that ties its entries together, x first goes this many steps towards the centre.
_INWARD_STEPS = 10
# It goes at most this share of the way. Both limits were chosen by judgement.
_MAX_INWARD_SHARE = 0.1


class Probe:
    """Forward differences about one point, with directions in the units of `sizes`.

    Attributes:
        step: The length of a difference, as a share of `sizes`.
        signs: For each entry of x, +1 or −1 for the way in which it has room to move.
    """

    def __init__(
        self, oracle: Oracle, point: Pair, gradient: Pair, sizes: Array, step: float
    ) -> None:
        self._oracle = oracle
        self._point = point
        self._gradient = gradient
        self._sizes = sizes
        self.step = step
        x_set = oracle.x_set
        (x, y) = point
        if x_set.is_separable:
            low, high = limits(x_set, x.size)
            # Where bounds are close together, the step is shortened to fit between them.
            self.signs = np.where(
                x + step * sizes <= high, 1.0, np.where(high - x > x - low, 1, -1)
            )
            self._is_free = np.maximum(high - x, x - low) >= step * sizes
            return

        centre = x_set.centre(x.size)
        relative_sizes = sizes / np.maximum(np.abs(centre), 1e-300)
        inward = min(_INWARD_STEPS * step * relative_sizes.max(), _MAX_INWARD_SHARE)
        self.signs = np.ones(x.size)
        self._is_free = np.ones(x.size, bool)
        self._point = Pair(x + inward * (centre - x), y)
        self._gradient = oracle.exact_gradient(self._point)

    def move(self, direction: Array) -> Array:
        """Return the point that a step reaches, if each entry goes the way in which it has room."""
        move = self.step * self._sizes * self.signs * self._is_free * direction
        return projected(self._oracle.x_set, self._point.x + move)

    def signed_change(self, direction: Array) -> Pair:
        """Return the gradient's change for a unit step along `signs`·direction."""
        there = self._oracle.exact_gradient(Pair(self.move(direction), self._point.y))
        return Pair(
            *((new - old) / self.step for new, old in zip(there, self._gradient, strict=True))
        )

    def change(self, direction: Array) -> Pair:
        """Return the gradient's change for a unit step along a direction with one nonzero entry."""
        sign = self.signs[np.abs(direction).argmax()]
        found = self.signed_change(direction)
        return Pair(sign * found.x, sign * found.y)

    def taken(self, direction: Array) -> Array:
        """Return the part of a direction that the set lets x follow, in the units of `sizes`."""
        return (self.move(direction) - self._point.x) / (self.step * self._sizes)
