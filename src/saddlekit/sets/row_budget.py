"""A budget for each row of a matrix."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from saddlekit import _checks
from saddlekit._vectors import Array
from saddlekit.sets import _threshold
from saddlekit.sets.base import BOUNDARY, DUST, FeasibleSet


@dataclass(frozen=True)
class RowBudget(FeasibleSet):
    """Matrices, flattened row by row, with entries ≥ 0 and each row's sum ≤ budget.

    Args:
        rows: The number of rows. The number of columns follows from a vector's size.
        budget: The most that each row may sum to.

    Raises:
        ValueError: If `rows` is not a positive integer, or the budget is not positive.

    Examples:
        >>> import saddlekit as sk
        >>> sk.sets.RowBudget(rows=2, budget=1).project([2.0, 2.0, 0.25, -1.0])
        array([0.5 , 0.5 , 0.25, 0.  ])
    """

    rows: int
    budget: float

    is_bounded = True

    def __post_init__(self) -> None:
        _checks.integer("rows", self.rows)
        _checks.number("budget", self.budget)

    def centre(self, size: int) -> Array:
        """Share each row's budget equally between its entries and one unspent part."""
        self.check_size(size)
        return np.full(size, self.budget / (size // self.rows + 1))

    def maximise(self, direction: ArrayLike) -> Array:
        """Spend each row's whole budget on its largest slope, if that slope is positive."""
        _checks.unmasked("direction", direction)
        self.check_size(np.size(direction))
        slopes = np.reshape(direction, (self.rows, -1))
        best = np.zeros(slopes.shape)
        best[np.arange(self.rows), slopes.argmax(axis=1)] = self.budget * (slopes.max(axis=1) > 0)
        return best.ravel()

    def check_size(self, size: int) -> None:
        """Raise ValueError unless the size is a multiple of `rows`."""
        if size % self.rows:
            raise ValueError(f"{self} cannot split {size} entries into {self.rows} equal rows")

    def project_in_place(self, point: Array) -> None:
        """Clip each row at 0, and project it onto the simplex if it is then over budget."""
        _threshold.project_rows(point.reshape(self.rows, -1), float(self.budget))

    def tangent_part(self, point: Array, direction: Array) -> Array:
        """Return the nearest direction that lowers no zero and raises no spent row's sum."""
        rows = point.reshape(self.rows, -1)
        moves = direction.reshape(self.rows, -1)
        at_floor = rows <= DUST * self.budget
        tangent = np.where(at_floor & (moves < 0), 0.0, moves)
        spent = rows.sum(axis=1) >= self.budget * (1 - BOUNDARY)
        for k in np.flatnonzero(spent & (tangent.sum(axis=1) > 0)):
            nowhere = np.zeros(rows.shape[1], dtype=bool)
            tangent[k] = _threshold.balanced_direction(moves[k], at_floor[k], nowhere)
        return tangent.ravel()

    def projected_moves(self, point: Array, nearest: Array, moves: Array) -> Array:
        """Return the moves of the positive entries, centred in each row that is over budget."""
        free = nearest.reshape(self.rows, -1) > 0
        spent = np.maximum(point, 0).reshape(self.rows, -1).sum(axis=1) > self.budget
        kept = moves.reshape(len(moves), *free.shape) * free
        shifts = kept.sum(axis=2) * (spent / np.maximum(free.sum(axis=1), 1))
        return (kept - shifts[:, :, None] * free).reshape(moves.shape)

    def linear_limits(self, size: int) -> tuple[Array, Array, Array]:
        """Return the matrix that sums each row, with the limits on the entries and the sums."""
        sums = np.kron(np.eye(self.rows), np.ones(size // self.rows))
        low = np.r_[np.zeros(size), np.full(self.rows, -np.inf)]
        return sums, low, np.r_[np.full(size, np.inf), np.full(self.rows, self.budget)]
