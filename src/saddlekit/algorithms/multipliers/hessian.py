"""The Hessian of Φ_σ, by finite differences of the gradient.

H is the Hessian of f in x, and J the derivative in x of the gradient in y. Φ_σ has the Hessian
H + JᵀσJ, over the entries of y that are free to move.
"""

import math
from abc import ABC, abstractmethod
from collections.abc import Callable
from functools import partial

import numpy as np

from saddlekit._threads import without_blas_threads
from saddlekit._vectors import Array, Indices, Pair, dot, norm
from saddlekit.algorithms.oracle import Oracle
from saddlekit.numerics import metric
from saddlekit.numerics.differences import CENTRAL, Differences, X, Y, generic_vector
from saddlekit.numerics.quasi_newton import TINY, dense_size

# Beyond these, memory stays linear in the size.
_BEYOND_DENSE, _MOST_ENTRIES = 4, 16_000_000  # times the usual dense size; entries of J
_CHEAP = 2e7  # samples × entries of x, for all the passes of a full Hessian
_SKETCH_PASSES, _FULL_EXTRA = 30, 10  # about what a sketch costs, and a full one beyond its columns
SHARE = 0.5  # of the budget that is left, which one estimate may take
_INWARD = 0.001  # of the way to the centre of a set that ties its entries, so that each can move
_INACTIVE = 0.999  # of the term of an entry of y at a bound is dropped, as a step may free it
_STEPS_OF_ERROR = 10  # relative steps, within which an entry of J may be mere error
_DIRECTIONS, _WEIGHTS = 3, (0.5, 1.4)  # uneven, so that two equal terms cannot cancel
SWEEPS, MOST_SWEEPS, _CONCAVITY_SWEEPS = 3, 10, 6  # of equilibration; mixed units take more
_SAMPLING_ERROR = 1.0  # the spread in a sketched diagonal's logarithm that sampling alone gives
_BOOST, _ROUNDINGS = 1e3, 100  # times the usual step, and the rounding, for a faint concavity
_DIAGONAL = 0.1  # two random estimates of each entry agree this well only if ∇ᵧᵧf is diagonal
_UNCHANGED, _CHANGED = 1e-12, 0.5  # relative changes in a gradient: rounding, and much
_DECADES = 8, 4, 2, 1, 0.5  # of a bisection, which spans the digits of double precision


class Hessian(Differences, ABC):
    """About one point, at which the entries of x have about these `sizes`."""

    concentration = 1.0  # the largest eigenvalue of JᵀσJ, roughly, in units of its diagonal

    def __init__(self, oracle: Oracle, point: Pair, sizes: Array, passes: int) -> None:
        self._oracle = oracle
        self.sizes = sizes
        self._rng = np.random.default_rng(oracle.sample(1))
        (x, y) = point
        if not oracle.x_set.is_separable:
            x = (1 - _INWARD) * x + _INWARD * oracle.x_set.centre(x.size)
        sets = oracle.x_set, oracle.y_set
        super().__init__(_affordable_gradient(oracle, passes), sets, Pair(x, y), oracle.precision)

    @abstractmethod
    def diagonal(self, scales: Array) -> Array:
        """Roughly that of |H|, given a guess at each entry's scale."""

    @abstractmethod
    def by_row(self, weights: Array) -> Array:
        """J² @ weights, where J is squared entry by entry."""

    @abstractmethod
    def by_column(self, weights: Array) -> Array:
        """weights @ J²."""

    @abstractmethod
    def of_envelope(self, sigma: Array, unprojected: Array | None) -> Array:
        """The Hessian of Φ_σ, or its diagonal, made positive.

        `unprojected` is the point whose projection gave y. Without it, all of y counts as free.
        """

    def has_settled(self, before: Array, after: Array) -> bool:
        """Whether a further sweep would leave the diagonal much as it is."""
        return True

    def completed(self, diagonal: Array) -> Array:
        """An entry along which nothing curves gets a first step of its own size."""
        return metric.filled(np.where(diagonal > 0, diagonal, np.abs(self.gradient.x) / self.sizes))

    def concavity(self) -> Array | float:
        """−∇ᵧᵧf: its diagonal where the set allows, and else one number."""
        y = self.point.y
        last = np.full(self.point.y.size, math.nan)
        scales = np.full(y.size, norm(y) / math.sqrt(y.size) or 1.0)
        for _ in range(_CONCAVITY_SWEEPS):
            move, change = self.adaptive(Y, scales * self._rng.uniform(-1, 1, y.size), _BOOST)
            curvature = -dot(move, change.y)
            if not curvature > _ROUNDINGS * self.precision * dot(abs(move), abs(self.gradient.y)):
                return 0.0
            if not self.sets[Y].is_separable or not move.all():
                return curvature / dot(move, move)
            each = -change.y / move
            if np.allclose(each, last, rtol=_DIAGONAL, atol=0):
                return np.maximum(each, 0)
            last = each
            rows = np.sqrt(self._mean_squares(Y, scales).y) / scales
            scales = metric.filled(rows) ** -0.5
        return metric.shrunk(rows)

    def _mean_squares(self, player: int, scales: Array) -> Pair:
        """Of the gradient's change over moves of these sizes, with random signs."""
        total = self._oracle.zeros()
        size = norm(self.point[player] / scales.max()) / norm(scales / scales.max())
        size = size or 1 / scales.max()
        for _ in range(_DIRECTIONS):
            signs = self._rng.choice([-size, size], scales.size)
            signs *= self._rng.uniform(*_WEIGHTS, scales.size)
            for part, change in zip(total, self.adaptive(player, scales * signs)[1], strict=True):
                part += (change / size) ** 2 / _DIRECTIONS
        return total


class FullHessian(Hessian):
    """With a gradient for each entry of x."""

    def __init__(self, oracle: Oracle, point: Pair, sizes: Array) -> None:
        super().__init__(oracle, point, sizes, _FULL_EXTRA + point.x.size)
        moves, changes = zip(*(self.adaptive(X, row) for row in np.diag(sizes)), strict=True)
        in_x, self.coupling = (np.array(c) / sizes[:, None] for c in zip(*changes, strict=True))
        matrix = (np.array(moves) / sizes[:, None]) @ in_x.T
        # Where a true entry of J is 0, a forward difference gives one of the order of its step.
        terms = np.abs(self.coupling) * sizes[:, None]
        is_error = terms < _STEPS_OF_ERROR * self.precision**CENTRAL * terms.max(axis=0)
        self.in_x, self._squares = (matrix + matrix.T) / 2, np.where(is_error, 0, self.coupling**2)

    def diagonal(self, scales: Array) -> Array:
        diagonal = np.abs(self.in_x.diagonal())
        return np.where(diagonal > 0, diagonal, np.abs(self.in_x) @ scales / scales)

    def by_row(self, weights: Array) -> Array:
        return weights @ self._squares

    def by_column(self, weights: Array) -> Array:
        return self._squares @ weights

    @without_blas_threads()
    def of_envelope(self, sigma: Array, unprojected: Array | None) -> Array:
        weighted = self.coupling * sigma
        matrix = self.in_x + weighted @ self.coupling.T
        diagonal = self.completed(self.diagonal(self.sizes) + self.by_column(sigma))
        if unprojected is not None:
            held = weighted - self.sets[Y].projected_moves(unprojected, self.point.y, weighted)
            matrix -= _INACTIVE * held @ self.coupling.T
        matrix[np.diag_indices_from(matrix)] += np.where(matrix.any(axis=0), 0, diagonal)
        return metric.made_positive(matrix, diagonal, self.precision)


class SketchedHessian(Hessian):
    """Only diagonals, with a few gradients along random directions."""

    def __init__(self, oracle: Oracle, point: Pair, sizes: Array) -> None:
        super().__init__(oracle, point, sizes, _SKETCH_PASSES)
        self._scales: Array | None = None
        self.concentration = max(point.x.size / point.y.size, 1.0)  # a short y gives a low rank

    def diagonal(self, scales: Array) -> Array:
        # The length of each row of the scaled H, which Ruiz's equilibration evens out.
        self._scales, self._found = scales, self._mean_squares(X, scales)
        return np.sqrt(self._found.x) / scales

    def has_settled(self, before: Array, after: Array) -> bool:
        return not np.log(after / before).std() > _SAMPLING_ERROR

    def by_row(self, weights: Array) -> Array:
        return metric.shrunk(self._found.y)

    def by_column(self, weights: Array) -> Array:
        return self._mean_squares(Y, np.sqrt(weights)).x

    def of_envelope(self, sigma: Array, unprojected: Array | None) -> Array:
        penalty = self.by_column(sigma)
        sweeps = 1
        scales = self._scales
        if scales is None:
            sweeps = SWEEPS
            scales = np.full(self.sizes.size, self.sizes.mean())
        for _ in range(sweeps):
            total = self.completed(self.diagonal(scales) + penalty)
            scales = total**-0.5
        return metric.shrunk(total)


def estimate(oracle: Oracle, point: Pair, sizes: Array) -> Hessian:
    """In full once the run has spent as much as that costs. A cheap one is granted in advance."""
    size = point.x.size
    dense = dense_size(oracle.x_set)
    fits = size <= _BEYOND_DENSE * dense and size * point.y.size <= _MOST_ENTRIES
    passes = size * max(size / dense, 1) ** 2  # its algebra is cubic
    advance = dense if oracle.n * size**2 <= _CHEAP else 0
    is_due = size <= TINY or passes <= oracle.calls / oracle.n + advance
    is_paid = size <= TINY or _FULL_EXTRA + size <= SHARE * oracle.calls_left / oracle.n
    if oracle.x_set.is_known_by_projection:  # Each column then costs projections too.
        is_due = size <= max(TINY, oracle.calls / oracle.n)
    return (FullHessian if fits and is_due and is_paid else SketchedHessian)(oracle, point, sizes)


def least_passes(x_size: int) -> int:
    """About the fewest full gradients that an estimate takes."""
    return min(_FULL_EXTRA + x_size, _SKETCH_PASSES)


def length_scale(oracle: Oracle, point: Pair, batch: Indices | None = None) -> float:
    """For an x of zeros: about how far each entry may move before the gradient has changed much."""
    gradient: Callable[[Pair], Pair] = partial(oracle.exact_gradient, batch=batch)
    if batch is None:
        gradient = _affordable_gradient(oracle, least_passes(point.x.size))
    x_set = oracle.x_set
    here = gradient(point)
    longest = math.inf
    way = np.where(here.x == 0, generic_vector(here.x.size), -np.sign(here.x))
    if x_set.is_bounded:
        longest = float(np.abs(x_set.maximise(way) - x_set.maximise(-way)).max() / 2) or 1.0
    if not any(part.any() for part in here):
        return 1.0 if longest == math.inf else longest
    about = Differences(gradient, (x_set, oracle.y_set), point, oracle.precision, here)
    length = min(1.0, longest)
    for decades in _DECADES:
        change = about.quotient(X, about.end_of(X, length * way))
        shares = [norm(c) / norm(g) for c, g in zip(change, here, strict=True) if norm(g)]
        # A gradient that is all but 0 changes much at once, so each that changes must agree.
        changing = [share for share in shares if not share <= _UNCHANGED]
        is_too_far = changing and not any(share < _CHANGED for share in changing)
        length = min(length * 10 ** (-decades if is_too_far else decades), longest)
    return length


def _affordable_gradient(oracle: Oracle, count: int) -> Callable[[Pair], Pair]:
    """Over all samples, or over one batch if the budget cannot spare `count` passes."""
    batch = oracle.sample_or_all(SHARE * oracle.calls_left / count)
    return partial(oracle.exact_gradient, batch=batch)
