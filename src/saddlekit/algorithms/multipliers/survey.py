"""Φ_σ's curvature, from differences of the gradient.

H is the Hessian of f in x, and J the derivative in x of the gradient in y. Φ_σ has the Hessian
H + JᵀσJ, over the entries of y that are free to move.
"""

from abc import ABC, abstractmethod

import numpy as np

from saddlekit._threads import without_blas_threads
from saddlekit._vectors import Array, Pair
from saddlekit.algorithms.multipliers.probe import Probe, smoothed
from saddlekit.algorithms.oracle import Oracle
from saddlekit.numerics import metric
from saddlekit.numerics.models import TINY, fits_whole

_SWEEPS, MOST_SWEEPS = 3, 10
_CHANCE = 1.0  # the spread in the logarithm of a sketched diagonal, from one sweep to the next
_MOST_ENTRIES = 5_000_000  # of J
_CHEAP = 2e7  # samples × entries of x, for all of a survey's passes


class Survey(ABC):
    """About one point, at which the entries of x have about these `lengths`."""

    # How many times as stiff as its diagonal y's pull is taken to be.
    crowding = 1.0

    def __init__(self, oracle: Oracle, point: Pair, lengths: Array) -> None:
        self.probe, self.lengths, self._y_set = Probe(oracle, point), lengths, oracle.y_set

    @abstractmethod
    def own(self, scales: Array) -> Array:
        """Roughly the diagonal of |H|, given a guess at each entry's scale."""

    @abstractmethod
    def by_row(self, weights: Array) -> Array:
        """J² @ weights, where J is squared entry by entry."""

    @abstractmethod
    def by_column(self, weights: Array) -> Array:
        """weights @ J²."""

    @abstractmethod
    def curvature(self, sigma: Array, free: Array | None) -> Array:
        """The Hessian of Φ_σ, or its diagonal, made positive.

        `free` is the point whose projection gave y. Without it, all of y counts as free.
        """

    def has_settled(self, sweep: int, before: Array, after: Array) -> bool:
        """Whether the diagonal has been refined often enough."""
        return sweep + 1 >= _SWEEPS

    def completed(self, diagonal: Array) -> Array:
        """An entry along which nothing curves gets a first step of its own length."""
        guess = np.abs(self.probe.gradient.x) / self.lengths
        return metric.filled(np.where(diagonal > 0, diagonal, guess))


class Exact(Survey):
    """With a gradient for each entry of x."""

    def __init__(self, oracle: Oracle, point: Pair, lengths: Array) -> None:
        super().__init__(oracle, point, lengths)
        found = [self.probe.respond(0, row) for row in np.diag(self.lengths)]
        moves = np.array([move for move, _ in found]) / self.lengths[:, None]
        changes = (np.array(part) for part in zip(*(change for _, change in found), strict=True))
        in_x, self.coupling = (part / self.lengths[:, None] for part in changes)
        hessian = moves @ in_x.T
        self.hessian = (hessian + hessian.T) / 2
        self._squares = self.coupling**2

    def own(self, scales: Array) -> Array:
        diagonal = np.abs(self.hessian.diagonal())
        return np.where(diagonal > 0, diagonal, np.abs(self.hessian) @ scales / scales)

    def by_row(self, weights: Array) -> Array:
        return weights @ self._squares

    def by_column(self, weights: Array) -> Array:
        return self._squares @ weights

    @without_blas_threads()
    def curvature(self, sigma: Array, free: Array | None) -> Array:
        pulled = self.coupling * sigma
        matrix = self.hessian + pulled @ self.coupling.T
        diagonal = self.completed(self.own(self.lengths) + self.by_column(sigma))
        if free is not None:
            # Entries at a bound count a little, since a step may free them.
            held = pulled - self._y_set.projected_moves(free, self.probe.point.y, pulled)
            matrix -= 0.999 * held @ self.coupling.T
        matrix[np.diag_indices_from(matrix)] += np.where(matrix.any(axis=0), 0, diagonal)
        scales = np.outer(*[np.sqrt(diagonal)] * 2)
        values, vectors = np.linalg.eigh(np.nan_to_num(matrix / scales, posinf=0, neginf=0))
        return (vectors * np.maximum(np.abs(values), 0.01 * self.probe.nudge)) @ vectors.T * scales


class Sketched(Survey):
    """With a few gradients along random directions."""

    _scales: Array | None = None

    def __init__(self, oracle: Oracle, point: Pair, lengths: Array) -> None:
        super().__init__(oracle, point, lengths)
        # A short y pulls along few directions, which a diagonal cannot single out.
        self.crowding = max(point.x.size / point.y.size, 1.0)

    def own(self, scales: Array) -> Array:
        # The length of each row of the scaled H, which Ruiz's equilibration evens out.
        self._scales, self._found = scales, self.probe.mean_squares(0, scales)
        return np.sqrt(self._found.x) / scales

    def has_settled(self, sweep: int, before: Array, after: Array) -> bool:
        # A sweep only halves the decades by which a guess is off, so mixed units take more.
        return sweep + 1 >= _SWEEPS and not np.log(after / before).std() > _CHANCE

    def by_row(self, weights: Array) -> Array:
        return smoothed(self._found.y)

    def by_column(self, weights: Array) -> Array:
        return self.probe.mean_squares(1, np.sqrt(weights)).x

    def curvature(self, sigma: Array, free: Array | None) -> Array:
        pull = self.by_column(sigma)
        sweeps, scales = 1, self._scales
        if scales is None:
            sweeps, scales = _SWEEPS, np.full(self.lengths.size, self.lengths.mean())
        for _ in range(sweeps):
            total = self.completed(self.own(scales) + pull)
            scales = total**-0.5
        return smoothed(total)


def take(oracle: Oracle, point: Pair, lengths: Array) -> Survey:
    """Exact where that is cheap, or once the run has spent as much as it costs."""
    size = point.x.size
    fits = fits_whole(size, oracle.x_set) and size * point.y.size <= _MOST_ENTRIES
    is_due = size <= max(TINY, oracle.calls / oracle.n) or oracle.n * size**2 <= _CHEAP
    return (Exact if fits and is_due else Sketched)(oracle, point, lengths)
