"""Positive semidefinite matrices."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from saddlekit import _checks
from saddlekit._vectors import Array, Indices
from saddlekit.sets.base import FeasibleSet
from saddlekit.sets.simplex import Simplex


@dataclass(frozen=True)
class PSD(FeasibleSet):
    """Symmetric matrices with no negative eigenvalue, flattened row by row to order² entries.

    A projection costs one eigendecomposition.

    Args:
        order: The number of rows.
        trace: If it is given, the diagonal sums to exactly this, and the set is bounded.

    Raises:
        ValueError: If the order is not a positive integer, or the trace is not positive.

    Examples:
        >>> import saddlekit as sk
        >>> sk.sets.PSD(2).project([1.0, 0.0, 0.0, -1.0]).reshape(2, 2)
        array([[1., 0.],
               [0., 0.]])
    """

    order: int
    trace: float | None = None

    def __post_init__(self) -> None:
        _checks.integer("order", self.order)
        if self.trace is not None:
            _checks.number("trace", self.trace)
        object.__setattr__(self, "is_bounded", self.trace is not None)

    def check_size(self, size: int) -> None:
        """Raise ValueError unless the size is order²."""
        if size != self.order**2:
            raise ValueError(f"{self} has {self.order**2} entries, but the vector has {size}")

    def maximise(self, direction: ArrayLike) -> Array:
        """Return trace·vvᵀ, where v is the top eigenvector of the direction's symmetric part.

        Raises:
            ValueError: If there is no trace and the top eigenvalue is positive.
        """
        slope = _checks.vector("direction", np.ravel(direction), self.order**2)
        values, vectors = self._spectrum(slope)
        if self.trace is None and values[-1] > 0:
            raise ValueError(f"{self} is unbounded in this direction, so there is no maximum")
        return (self.trace or 0.0) * np.outer(vectors[:, -1], vectors[:, -1]).ravel()

    def project_in_place(self, point: Array) -> None:
        """Symmetrise the matrix, and clip its eigenvalues at 0 or project them onto a simplex."""
        values, vectors = self._spectrum(point)
        kept = np.maximum(values, 0) if self.trace is None else Simplex(self.trace).project(values)
        nearest = (vectors * kept) @ vectors.T
        point[:] = ((nearest + nearest.T) / 2).ravel()

    def projection_error(self, size: int) -> float:
        """Return 0, since the projection is exact but for rounding."""
        return 0.0

    def blocks(self, size: int) -> Indices:
        """Label all entries as one block, which spares the set from being probed."""
        return np.zeros(size, np.intp)

    def _spectrum(self, point: Array) -> tuple[Array, Array]:
        """Return the rising eigenvalues and the eigenvectors of the matrix's symmetric part."""
        matrix = point.reshape(self.order, self.order)
        return np.linalg.eigh((matrix + matrix.T) / 2)
