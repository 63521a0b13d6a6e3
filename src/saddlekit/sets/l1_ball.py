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
    """Σ|xᵢ| ≤ radius.

    >>> L1Ball(1).project([2.0, -1.5, 0.1])
    array([ 0.75, -0.25,  0.  ])
    """

    radius: float

    is_bounded = True

    def __post_init__(self) -> None:
        _checks.number("radius", self.radius)

    def maximise(self, direction: ArrayLike) -> Array:
        slope = np.ravel(_checks.unmasked("direction", direction)).astype(float)
        best = np.zeros(slope.size)
        steepest = np.abs(slope).argmax()
        best[steepest] = self.radius * np.sign(slope[steepest])
        return best

    def project_in_place(self, point: Array) -> None:
        sizes = np.abs(point)
        if sizes.sum() > self.radius:
            Simplex(self.radius).project_in_place(sizes)
            point[:] = np.sign(point) * sizes

    def tangent_part(self, point: Array, direction: Array) -> Array:
        if np.abs(point).sum() < self.radius * (1 - BOUNDARY):
            return direction
        # An entry at 0 uses up the radius whichever way it leaves, so it faces its pull.
        is_zero = np.abs(point) <= DUST * self.radius
        signs = np.sign(np.where(is_zero, direction, point))
        if signs @ direction <= 0:
            return direction
        return signs * _threshold.balanced_direction(signs * direction, is_zero, 0 * signs != 0)

    def projected_moves(self, point: Array, nearest: Array, moves: Array) -> Array:
        if np.abs(point).sum() <= self.radius:
            return moves.copy()
        signs = np.sign(nearest)
        return moves * np.abs(signs) - np.outer(moves @ signs, signs / np.abs(signs).sum())
