"""The ball of the ℓ₁ norm."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from saddlekit import _checks
from saddlekit._vectors import Array
from saddlekit.sets import _threshold
from saddlekit.sets.base import BOUNDARY, DUST, FeasibleSet
from saddlekit.sets.simplex import Simplex


@dataclass(frozen=True)
class L1Ball(FeasibleSet):
    """The ball of the ℓ₁ norm about 0, Σ|xᵢ| ≤ radius.

    Args:
        radius: The largest ℓ₁ norm of a point.

    Raises:
        ValueError: If the radius is not a positive number.

    Examples:
        >>> import saddlekit as sk
        >>> sk.sets.L1Ball(1).project([2.0, -1.5, 0.1])
        array([ 0.75, -0.25,  0.  ])
    """

    radius: float

    is_bounded = True

    def __post_init__(self) -> None:
        _checks.number("radius", self.radius)

    def maximise(self, direction: ArrayLike) -> Array:
        """Return the vertex on the axis along which the direction is steepest."""
        slope = np.ravel(_checks.unmasked("direction", direction)).astype(float)
        best = np.zeros(slope.size)
        steepest = np.abs(slope).argmax()
        best[steepest] = self.radius * np.sign(slope[steepest])
        return best

    def project_in_place(self, point: Array) -> None:
        """Project the magnitudes of a point outside onto a simplex, and keep their signs."""
        sizes = np.abs(point)
        if sizes.sum() > self.radius:
            Simplex(self.radius).project_in_place(sizes)
            point[:] = np.sign(point) * sizes

    def tangent_part(self, point: Array, direction: Array) -> Array:
        """Return the nearest direction that does not raise the ℓ₁ norm of a boundary point."""
        if np.abs(point).sum() < self.radius * (1 - BOUNDARY):
            return direction
        # An entry at 0 uses up the radius whichever way it leaves, so it takes the direction's
        # sign.
        is_zero = np.abs(point) <= DUST * self.radius
        signs = np.sign(np.where(is_zero, direction, point))
        if signs @ direction <= 0:
            return direction
        at_cap = 0 * signs != 0  # No entry has a cap, so this is False wherever the sign is finite.
        return signs * _threshold.balanced_direction(signs * direction, is_zero, at_cap)

    def projected_moves(self, point: Array, nearest: Array, moves: Array) -> Array:
        """Return the moves. From outside they are projected onto the face that holds `nearest`."""
        if np.abs(point).sum() <= self.radius:
            return moves.copy()
        signs = np.sign(nearest)
        return moves * np.abs(signs) - np.outer(moves @ signs, signs / np.abs(signs).sum())
