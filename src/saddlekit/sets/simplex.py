"""The probability simplex, with or without a cap on each weight."""

import numpy as np
from numpy.typing import ArrayLike

from saddlekit import _checks
from saddlekit._vectors import Array
from saddlekit.sets import _threshold
from saddlekit.sets.base import BOUNDARY, DUST, FeasibleSet


class CappedSimplex(FeasibleSet):
    """The simplex with a cap on each weight: 0 ≤ yᵢ ≤ cap and Σyᵢ = total.

    With cap = 1/(αn), the largest weighted sum of n losses is their CVaR, the mean of the worst
    share α. A projection does not sort, and usually takes two or three passes.

    Args:
        cap: The largest weight. A vector needs at least total/cap entries.
        total: The sum of the weights.

    Raises:
        ValueError: If `cap` or `total` is not a positive number.

    Examples:
        >>> import saddlekit as sk
        >>> sk.sets.CappedSimplex(0.5).project([3.0, 1.0, 1.0])
        array([0.5 , 0.25, 0.25])
    """

    is_bounded = True
    # A set that was pickled without a total falls back on this one.
    total = 1.0

    def __init__(self, cap: float, total: float = 1.0) -> None:
        self.total = _checks.number("total", total)
        self.cap = min(_checks.number("cap", cap), self.total)

    def __repr__(self) -> str:
        total = "" if self.total == 1 else f", total={self.total!r}"
        return f"CappedSimplex({self.cap!r}{total})"

    def centre(self, size: int) -> Array:
        """Return equal weights."""
        self.check_size(size)
        return np.full(size, min(self.total / size, self.cap))

    def maximise(self, direction: ArrayLike) -> Array:
        """Fill the weights to the cap in falling order of slope, until the total is spent."""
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
        """Raise ValueError if so few weights cannot reach the total under the cap."""
        if size * self.cap < self.total * (1 - DUST):
            raise ValueError(
                f"{self} is empty: {size} weights under this cap cannot sum to {self.total:g}"
            )

    def project_in_place(self, point: Array) -> None:
        """Replace the point by clip(point − τ, 0, cap), for the τ that gives the total."""
        guess = float((point / point.size).sum()) - self.total / point.size
        _threshold.project(point, guess, 0.0, self.cap, self.total, self.total)

    def tangent_part(self, point: Array, direction: Array) -> Array:
        """Return the nearest direction that keeps the sum and crosses no bound that is reached."""
        at_cap = point >= self.cap * (1 - BOUNDARY)
        return _threshold.balanced_direction(direction, point <= DUST * self.total, at_cap)

    def projected_moves(self, point: Array, nearest: Array, moves: Array) -> Array:
        """Return the moves of the weights between the bounds, less their mean."""
        free = (nearest > 0) & (nearest < self.cap)
        kept = moves * free
        return kept - np.outer(kept.sum(axis=1), free / max(free.sum(), 1))

    def linear_limits(self, size: int) -> tuple[Array, Array, Array]:
        """Return a row of ones, with the limits on the weights and on their sum."""
        caps = np.full(size, self.cap if self.cap < self.total else np.inf)
        return np.ones((1, size)), np.r_[np.zeros(size), self.total], np.r_[caps, self.total]

    def step_from(
        self, out: Array, keep: float, point: Array, eta: float, direction: Array
    ) -> bool:
        """Step and project, from the guess that the same weights stay at their bounds."""
        return _threshold.simplex_step(out, keep, point, eta, direction, self.cap, self.total)


class Simplex(CappedSimplex):
    """The simplex yᵢ ≥ 0 and Σyᵢ = total.

    The largest weighted sum of some losses over the unit simplex is the largest of them.

    Args:
        total: The sum of the weights.

    Raises:
        ValueError: If the total is not a positive number.

    Examples:
        >>> import saddlekit as sk
        >>> sk.sets.Simplex().project([1.0, 0.5, -1.0])
        array([0.75, 0.25, 0.  ])
    """

    def __init__(self, total: float = 1.0) -> None:
        super().__init__(total, total)

    def __repr__(self) -> str:
        return "Simplex()" if self.total == 1 else f"Simplex({self.total!r})"
