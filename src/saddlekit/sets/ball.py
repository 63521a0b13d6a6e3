"""The Euclidean ball.

Lengths come from BLAS's `dnrm2`, which unlike NumPy's norm cannot overflow on the way.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike
from scipy.linalg.blas import dnrm2

from saddlekit import _checks
from saddlekit._vectors import Array
from saddlekit.sets.base import BOUNDARY, FeasibleSet


@dataclass(frozen=True)
class Ball(FeasibleSet):
    """The Euclidean ball about 0, ‖x‖ ≤ radius.

    Args:
        radius: The largest length of a point.

    Raises:
        ValueError: If the radius is not a positive number.

    Examples:
        >>> import saddlekit as sk
        >>> sk.sets.Ball(1).project([3.0, 4.0])
        array([0.6, 0.8])
    """

    radius: float

    is_bounded = True

    def __post_init__(self) -> None:
        _checks.number("radius", self.radius)

    def maximise(self, direction: ArrayLike) -> Array:
        """Return the direction scaled to the radius, or 0 for a direction of 0."""
        _checks.unmasked("direction", direction)
        slope = np.ravel(direction).astype(float)
        return slope / (dnrm2(slope) or 1.0) * self.radius

    def project_in_place(self, point: Array) -> None:
        """Scale a point that lies outside back to the radius."""
        length = dnrm2(point)
        if length > self.radius:
            if length == np.inf:
                point /= np.abs(point).max()
                length = dnrm2(point)
            point /= length
            point *= self.radius

    def tangent_part(self, point: Array, direction: Array) -> Array:
        """Return the direction, less any outward part if the point is on the sphere."""
        length = dnrm2(point)
        if length < self.radius * (1 - BOUNDARY):
            return direction
        outward = point / length
        return direction - max(float(direction @ outward), 0.0) * outward

    def projected_moves(self, point: Array, nearest: Array, moves: Array) -> Array:
        """Return the moves. From outside they lose their radial part, and shrink with the point."""
        length = dnrm2(point)
        if length <= self.radius:
            return moves.copy()
        outward = point / length
        return (moves - np.outer(moves @ outward, outward)) * (self.radius / length)
