"""The probability simplex, with or without a cap on each weight."""

import numpy as np
from numpy.typing import ArrayLike

from saddlekit import _checks
from saddlekit._vectors import Array
from saddlekit.sets import _threshold
from saddlekit.sets.base import BOUNDARY, DUST, FeasibleSet


class CappedSimplex(FeasibleSet):
    """0 ≤ yᵢ ≤ cap and Σyᵢ = total."""

    is_bounded = True
    total = 1.0  # for a pickled set that has none

    def __init__(self, cap: float, total: float = 1.0) -> None:
        self.total = _checks.number("total", total)
        self.cap = min(_checks.number("cap", cap), self.total)

    def __repr__(self) -> str:
        total = "" if self.total == 1 else f", total={self.total!r}"
        return f"CappedSimplex({self.cap!r}{total})"

    def centre(self, size: int) -> Array:
        self.check_size(size)
        return np.full(size, min(self.total / size, self.cap))

    def maximise(self, direction: ArrayLike) -> Array:
        _checks.unmasked("direction", direction)
        slope = np.ravel(direction).astype(float)
        self.check_size(slope.size)
        best = np.zeros(slope.size)
        if self.cap == self.total:
            best[slope.argmax()] = self.total
            return best
        full = min(int(self.total / self.cap), slope.size - 1)
        order = np.argpartition(-slope, full)
        best[order[:full]] = self.cap
        best[order[full]] = np.clip(self.total - full * self.cap, 0, self.cap)
        return best

    def check_size(self, size: int) -> None:
        if size * self.cap < self.total * (1 - DUST):
            raise ValueError(
                f"{self} is empty: {size} weights under this cap cannot sum to {self.total:g}"
            )

    def project_in_place(self, point: Array) -> None:
        guess = float((point / point.size).sum()) - self.total / point.size
        _threshold.project(point, guess, 0.0, self.cap, self.total, self.total)

    def tangent_part(self, point: Array, direction: Array) -> Array:
        at_cap = point >= self.cap * (1 - BOUNDARY)
        return _threshold.balanced_direction(direction, point <= DUST * self.total, at_cap)

    def projected_moves(self, point: Array, nearest: Array, moves: Array) -> Array:
        free = (nearest > 0) & (nearest < self.cap)
        kept = moves * free
        return kept - np.outer(kept.sum(axis=1), free / max(free.sum(), 1))

    def linear_limits(self, size: int) -> tuple[Array, Array, Array]:
        caps = np.full(size, self.cap if self.cap < self.total else np.inf)
        return np.ones((1, size)), np.r_[np.zeros(size), self.total], np.r_[caps, self.total]

    def step_from(
        self, out: Array, keep: float, point: Array, eta: float, direction: Array
    ) -> bool:
        return _threshold.simplex_step(out, keep, point, eta, direction, self.cap, self.total)


class Simplex(CappedSimplex):
    """yᵢ ≥ 0 and Σyᵢ = total."""

    def __init__(self, total: float = 1.0) -> None:
        super().__init__(total, total)

    def __repr__(self) -> str:
        return "Simplex()" if self.total == 1 else f"Simplex({self.total!r})"
