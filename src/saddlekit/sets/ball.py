"""The Euclidean ball."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike
from scipy.linalg.blas import dnrm2  # unlike numpy's norm, it cannot overflow on the way

from saddlekit import _checks
from saddlekit._vectors import Array
from saddlekit.sets.base import BOUNDARY, FeasibleSet


@dataclass(frozen=True)
class Ball(FeasibleSet):
    """‖x‖ ≤ radius."""

    radius: float

    is_bounded = True

    def __post_init__(self) -> None:
        _checks.number("radius", self.radius)

    def maximise(self, direction: ArrayLike) -> Array:
        _checks.unmasked("direction", direction)
        slope = np.ravel(direction).astype(float)
        return slope / (dnrm2(slope) or 1.0) * self.radius

    def project_in_place(self, point: Array) -> None:
        length = dnrm2(point)
        if length > self.radius:
            if length == np.inf:
                point /= np.abs(point).max()
                length = dnrm2(point)
            point /= length
            point *= self.radius

    def tangent_part(self, point: Array, direction: Array) -> Array:
        length = dnrm2(point)
        if length < self.radius * (1 - BOUNDARY):
            return direction
        outward = point / length
        return direction - max(float(direction @ outward), 0.0) * outward

    def projected_moves(self, point: Array, nearest: Array, moves: Array) -> Array:
        length = dnrm2(point)
        if length <= self.radius:
            return moves.copy()
        outward = point / length
        return (moves - np.outer(moves @ outward, outward)) * (self.radius / length)
