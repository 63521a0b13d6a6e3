"""The probability simplex, with or without a cap on each weight."""

import numpy as np
from numpy.typing import ArrayLike

from saddlekit import _checks
from saddlekit._vectors import Array
from saddlekit.sets import _threshold
from saddlekit.sets.base import BOUNDARY, FeasibleSet


class CappedSimplex(FeasibleSet):
    """0 ≤ yᵢ ≤ cap and Σyᵢ = 1."""

    def __init__(self, cap: float) -> None:
        self.cap = min(_checks.number("cap", cap), 1.0)

    def __repr__(self) -> str:
        return f"CappedSimplex({self.cap!r})"

    def centre(self, size: int) -> Array:
        self._check_size(size)
        return np.full(size, min(1 / size, self.cap))

    def maximise(self, direction: ArrayLike) -> Array:
        slope = np.ravel(direction).astype(float)
        self._check_size(slope.size)
        full = min(int(1 / self.cap), slope.size - 1)
        order = np.argpartition(-slope, full)
        best = np.zeros(slope.size)
        best[order[:full]] = self.cap
        best[order[full]] = np.clip(1 - full * self.cap, 0, self.cap)
        return best

    def _check_size(self, size: int) -> None:
        if size * self.cap < 1 - 1e-12:
            raise ValueError(f"{self} is empty: {size} weights under this cap cannot sum to 1")

    def _project(self, point: Array) -> None:
        mean = float((point / point.size).sum())
        _threshold.project(point, mean - 1 / point.size, 0.0, self.cap, 1.0, 1.0)

    def _tangent(self, point: Array, direction: Array) -> Array:
        at_cap = point >= self.cap * (1 - BOUNDARY)
        return _threshold.balanced_direction(direction, point <= 0, at_cap)

    def _step(self, out: Array, keep: float, point: Array, eta: float, direction: Array) -> bool:
        return _threshold.simplex_step(out, keep, point, eta, direction, self.cap)


class Simplex(CappedSimplex):
    """yᵢ ≥ 0 and Σyᵢ = 1."""

    def __init__(self) -> None:
        super().__init__(1.0)

    def __repr__(self) -> str:
        return "Simplex()"
