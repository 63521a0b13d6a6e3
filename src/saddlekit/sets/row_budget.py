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
    """Matrices, flattened row by row, with entries ≥ 0 and each row's sum ≤ budget."""

    rows: int
    budget: float

    is_bounded = True

    def __post_init__(self) -> None:
        _checks.integer("rows", self.rows)
        _checks.number("budget", self.budget)

    def centre(self, size: int) -> Array:
        self.check_size(size)
        return np.full(size, self.budget / (size // self.rows + 1))

    def maximise(self, direction: ArrayLike) -> Array:
        _checks.unmasked("direction", direction)
        self.check_size(np.size(direction))
        slopes = np.reshape(direction, (self.rows, -1))
        best = np.zeros(slopes.shape)
        best[np.arange(self.rows), slopes.argmax(axis=1)] = self.budget * (slopes.max(axis=1) > 0)
        return best.ravel()

    def check_size(self, size: int) -> None:
        if size % self.rows:
            raise ValueError(f"{self} cannot split {size} entries into {self.rows} equal rows")

    def project_in_place(self, point: Array) -> None:
        _threshold.project_rows(point.reshape(self.rows, -1), float(self.budget))

    def tangent_part(self, point: Array, direction: Array) -> Array:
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
        free = nearest.reshape(self.rows, -1) > 0
        spent = np.maximum(point, 0).reshape(self.rows, -1).sum(axis=1) > self.budget
        kept = moves.reshape(len(moves), *free.shape) * free
        shifts = kept.sum(axis=2) * (spent / np.maximum(free.sum(axis=1), 1))
        return (kept - shifts[:, :, None] * free).reshape(moves.shape)

    def linear_limits(self, size: int) -> tuple[Array, Array, Array]:
        sums = np.kron(np.eye(self.rows), np.ones(size // self.rows))
        low = np.r_[np.zeros(size), np.full(self.rows, -np.inf)]
        return sums, low, np.r_[np.full(size, np.inf), np.full(self.rows, self.budget)]
