"""An ellipsoid."""

import numpy as np
from numpy.typing import ArrayLike

from saddlekit import _checks
from saddlekit._vectors import Array, norm
from saddlekit.sets.base import BOUNDARY, FeasibleSet, digest

# Newton's method on the secular equation rises to its root, and takes far fewer steps than this.
_MOST_STEPS = 100
# A relative error under this, a few times the machine precision, counts as rounding.
_ROUNDING = 1e-15
# P may be asymmetric by this share of its largest entry, as a product of matrices may leave it. The
# value was chosen by judgement.
_ASYMMETRY = 1e-8


class Ellipsoid(FeasibleSet):
    """The ellipsoid (x − centre)ᵀ·P·(x − centre) ≤ 1.

    For a confidence region with covariance Σ and radius κ, P is the inverse of κ²Σ. P is
    diagonalised once, after which a projection costs two products with its eigenvectors.

    Args:
        P: A symmetric positive definite matrix.
        centre: The ellipsoid's centre, by default 0.

    Raises:
        ValueError: If P is not such a matrix, or the centre is of another size.

    Examples:
        >>> import saddlekit as sk
        >>> sk.sets.Ellipsoid([[4, 0], [0, 1]]).project([3.0, 0.0])
        array([0.5, 0. ])
    """

    is_bounded = True

    def __init__(self, P: ArrayLike, centre: ArrayLike | None = None) -> None:
        matrix = _checks.finite("P", P)
        if matrix.ndim != 2 or len(matrix) != matrix.shape[1] or not matrix.size:
            raise ValueError(f"P must be a square matrix, got shape {matrix.shape}")
        if np.abs(matrix - matrix.T).max() > _ASYMMETRY * np.abs(matrix).max():
            raise ValueError("P must be symmetric")
        self.P = (matrix + matrix.T) / 2
        size = len(matrix)
        self._middle = np.zeros(size) if centre is None else _checks.vector("centre", centre, size)
        self._curvatures, self._axes = np.linalg.eigh(self.P)
        is_diagonal = np.count_nonzero(self.P) == size
        least = 0 if is_diagonal else size * _ROUNDING * self._curvatures[-1]
        if not self._curvatures[0] > least:
            raise ValueError(
                "P must be positive definite, or else the ellipsoid is unbounded; "
                f"its least eigenvalue is {self._curvatures[0]:.3g}"
            )

    def __repr__(self) -> str:
        return f"Ellipsoid({len(self.P)} entries, {digest(self.P, self._middle)})"

    def check_size(self, size: int) -> None:
        """Raise ValueError unless the size is the order of P."""
        if size != len(self.P):
            raise ValueError(f"Ellipsoid has {len(self.P)} entries, but the vector has {size}")

    def centre(self, size: int) -> Array:
        """Return a copy of the centre."""
        self.check_size(size)
        return self._middle.copy()

    def maximise(self, direction: ArrayLike) -> Array:
        """Return centre + P⁻¹d/√(dᵀP⁻¹d), for the direction d."""
        slope = _checks.vector("direction", np.ravel(direction), len(self.P)) @ self._axes
        slope = slope / (np.abs(slope).max() or 1.0) / np.sqrt(self._curvatures)
        return self._middle + self._axes @ (slope / (norm(slope) or 1) / np.sqrt(self._curvatures))

    def project_in_place(self, point: Array) -> None:
        """Shrink a point that lies outside along each principal axis, onto the boundary."""
        along = (point - self._middle) @ self._axes
        if (shrinking := self._shrink_factors(along)) is not None:
            point[:] = self._middle + self._axes @ (shrinking * along)

    def tangent_part(self, point: Array, direction: Array) -> Array:
        """Return the direction, less any outward part if the point is on the boundary."""
        outward = self.P @ (point - self._middle)
        if outward @ (point - self._middle) < 1 - BOUNDARY:
            return direction
        outward /= norm(outward)
        return direction - max(float(direction @ outward), 0.0) * outward

    def projected_moves(self, point: Array, nearest: Array, moves: Array) -> Array:
        """Return the moves. From outside they shrink, and then slide along the boundary."""
        along = (point - self._middle) @ self._axes
        if (shrinking := self._shrink_factors(along)) is None:
            return moves.copy()
        outward = self._curvatures * shrinking * along
        shrunk = (moves @ self._axes) * shrinking
        sliding = np.outer(shrunk @ outward, shrinking * outward / (shrinking @ outward**2))
        return (shrunk - sliding) @ self._axes.T

    def _shrink_factors(self, along: Array) -> Array | None:
        """Return the factor 1/(1 + λ·eigenvalue) by which projecting scales each axis.

        `along` is the point's offset from the centre, along the principal axes. The multiplier λ
        solves the secular equation, by Newton's method. A point inside gives None.
        """
        scaled = np.sqrt(self._curvatures) * along
        multiplier = 0.0
        if norm(scaled) <= 1:
            return None
        for _ in range(_MOST_STEPS):
            shrinking = 1 / (1 + multiplier * self._curvatures)
            if (length := norm(shrinking * scaled)) <= 1 + _ROUNDING:
                break
            shares = (shrinking * scaled / length) ** 2
            multiplier += (length - 1) / (shares @ (shrinking * self._curvatures))
        return shrinking / length
