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

# The thresholds below were chosen by judgement, unless a source is named. The tests named are in
# tests/test_multipliers.py.

# A full Hessian is taken only up to this multiple of `dense_size`, and this many entries of J.
# Beyond those, memory stays linear in the size (test_memory_is_linear_in_the_size_of_x).
_MAX_DENSE_MULTIPLE = 4
_MAX_JACOBIAN_ENTRIES = 16_000_000
# A full Hessian is cheap if n times the square of x's size is at most this.
_CHEAP_WORK = 2e7
# A sketch costs about this many passes.
_SKETCH_PASSES = 30
# A full Hessian costs about this many passes, besides one for each column.
_FULL_EXTRA_PASSES = 10
# One estimate may take this share of the remaining budget.
BUDGET_SHARE = 0.5
# On a set that ties its entries together, x first goes this share of the way to the centre, so that
# each entry can move.
_INWARD_SHARE = 0.001
# This share of the penalty is dropped for an entry of y at a bound. The rest stays, since a step
# may free that entry.
_INACTIVE_SHARE = 0.999
# An entry of J within this many relative steps of 0 may be mere truncation error.
_STEPS_OF_ERROR = 10
# A sketch averages over this many random directions.
_DIRECTIONS = 3
# Their entries vary in size over this range, so that two equal terms cannot cancel
# (test_differences_of_neighbours_do_not_hide_from_a_sketched_hessian).
_WEIGHT_RANGE = (0.5, 1.4)
# Equilibration usually takes the first number of sweeps, and up to the second under mixed units.
SWEEPS = 3
MOST_SWEEPS = 10
# The estimate of −∇ᵧᵧf takes at most this many sweeps.
_CONCAVITY_SWEEPS = 6
# Sampling alone gives the logarithm of a sketched diagonal this standard deviation.
_SAMPLING_ERROR = 1.0
# A faint concavity is sought with this multiple of the usual step, and must exceed this many
# roundings.
_CONCAVITY_STEP_BOOST = 1e3
_CONCAVITY_ROUNDINGS = 100
# Two random estimates of each entry agree to this tolerance only if ∇ᵧᵧf is diagonal.
_DIAGONAL_RTOL = 0.1
# A relative change in a gradient is mere rounding up to the first of these, and large from the
# second.
_UNCHANGED = 1e-12
_CHANGED = 0.5
# `length_scale` bisects by these powers of ten, which span the digits of double precision.
_BISECTION_DECADES = 8, 4, 2, 1, 0.5


class Hessian(Differences, ABC):
    """An estimate of H and J at one point, at which the entries of x have about these `sizes`.

    If the budget cannot spare `passes` full gradients, the differences are taken on one batch.

    Attributes:
        concentration: Roughly the largest eigenvalue of JᵀσJ, in units of its diagonal.
    """

    concentration = 1.0

    def __init__(self, oracle: Oracle, point: Pair, sizes: Array, passes: int) -> None:
        self._oracle = oracle
        self.sizes = sizes
        self._rng = np.random.default_rng(oracle.sample(1))
        (x, y) = point
        if not oracle.x_set.is_separable:
            x = (1 - _INWARD_SHARE) * x + _INWARD_SHARE * oracle.x_set.centre(x.size)
        sets = oracle.x_set, oracle.y_set
        super().__init__(_affordable_gradient(oracle, passes), sets, Pair(x, y), oracle.precision)

    @abstractmethod
    def diagonal(self, scales: Array) -> Array:
        """Return roughly the diagonal of |H|, given a guess at each entry's scale."""

    @abstractmethod
    def by_row(self, weights: Array) -> Array:
        """Return J² @ weights, where J is squared entry by entry."""

    @abstractmethod
    def by_column(self, weights: Array) -> Array:
        """Return weights @ J², which is the diagonal of JᵀσJ for σ = weights."""

    @abstractmethod
    def of_envelope(self, sigma: Array, unprojected: Array | None) -> Array:
        """Return the Hessian of Φ_σ, or its diagonal, made positive definite.

        `unprojected` is the point whose projection gave y. Without it, all of y counts as free.
        """

    def has_settled(self, before: Array, after: Array) -> bool:
        """Return whether a further sweep would leave the diagonal much as it is."""
        return True

    def completed(self, diagonal: Array) -> Array:
        """Fill in the diagonal's zeros, so that a flat entry gets a first step of its own size."""
        return metric.filled(np.where(diagonal > 0, diagonal, np.abs(self.gradient.x) / self.sizes))

    def concavity(self) -> Array | float:
        """Estimate −∇ᵧᵧf: as its diagonal where the set allows, and otherwise as one number."""
        y = self.point.y
        last = np.full(self.point.y.size, math.nan)
        scales = np.full(y.size, norm(y) / math.sqrt(y.size) or 1.0)
        for _ in range(_CONCAVITY_SWEEPS):
            move, change = self.adaptive(
                Y, scales * self._rng.uniform(-1, 1, y.size), _CONCAVITY_STEP_BOOST
            )
            curvature = -dot(move, change.y)
            if not curvature > _CONCAVITY_ROUNDINGS * self.precision * dot(
                abs(move), abs(self.gradient.y)
            ):
                return 0.0
            if not self.sets[Y].is_separable or not move.all():
                return curvature / dot(move, move)
            each = -change.y / move
            if np.allclose(each, last, rtol=_DIAGONAL_RTOL, atol=0):
                return np.maximum(each, 0)
            last = each
            rows = np.sqrt(self._mean_squares(Y, scales).y) / scales
            scales = metric.filled(rows) ** -0.5
        return metric.shrunk(rows)

    def _mean_squares(self, player: int, scales: Array) -> Pair:
        """Return the mean square change in the gradient, over random moves of these sizes."""
        total = self._oracle.zeros()
        size = norm(self.point[player] / scales.max()) / norm(scales / scales.max())
        size = size or 1 / scales.max()
        for _ in range(_DIRECTIONS):
            signs = self._rng.choice([-size, size], scales.size)
            signs *= self._rng.uniform(*_WEIGHT_RANGE, scales.size)
            for part, change in zip(total, self.adaptive(player, scales * signs)[1], strict=True):
                part += (change / size) ** 2 / _DIRECTIONS
        return total


class FullHessian(Hessian):
    """The whole of H and J, from a gradient for each entry of x.

    Attributes:
        in_x: The matrix H.
        coupling: The transpose of J, with a row for each entry of x.
    """

    def __init__(self, oracle: Oracle, point: Pair, sizes: Array) -> None:
        super().__init__(oracle, point, sizes, _FULL_EXTRA_PASSES + point.x.size)
        moves, changes = zip(*(self.adaptive(X, row) for row in np.diag(sizes)), strict=True)
        in_x, self.coupling = (np.array(c) / sizes[:, None] for c in zip(*changes, strict=True))
        matrix = (np.array(moves) / sizes[:, None]) @ in_x.T
        # Where a true entry of J is 0, a forward difference gives one of the order of its step.
        terms = np.abs(self.coupling) * sizes[:, None]
        is_error = terms < _STEPS_OF_ERROR * self.precision**CENTRAL * terms.max(axis=0)
        self.in_x = (matrix + matrix.T) / 2
        self._squares = np.where(is_error, 0, self.coupling**2)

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
            matrix -= _INACTIVE_SHARE * held @ self.coupling.T
        matrix[np.diag_indices_from(matrix)] += np.where(matrix.any(axis=0), 0, diagonal)
        return metric.made_positive(matrix, diagonal, self.precision)


class SketchedHessian(Hessian):
    """Only the diagonals of H and JᵀσJ, from a few gradients along random directions."""

    def __init__(self, oracle: Oracle, point: Pair, sizes: Array) -> None:
        super().__init__(oracle, point, sizes, _SKETCH_PASSES)
        self._scales: Array | None = None
        # A y that is shorter than x gives JᵀσJ a low rank, and so a few large eigenvalues.
        self.concentration = max(point.x.size / point.y.size, 1.0)

    def diagonal(self, scales: Array) -> Array:
        # This is the length of each row of the scaled H, which Ruiz's equilibration evens out.
        self._scales = scales
        self._squared_changes = self._mean_squares(X, scales)
        return np.sqrt(self._squared_changes.x) / scales

    def has_settled(self, before: Array, after: Array) -> bool:
        return not np.log(after / before).std() > _SAMPLING_ERROR

    def by_row(self, weights: Array) -> Array:
        return metric.shrunk(self._squared_changes.y)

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
    """Return a full Hessian if it fits and is worth its cost, and otherwise a sketch.

    It is worth its cost once the run has spent as much, or at once if it is cheap.
    """
    size = point.x.size
    dense = dense_size(oracle.x_set)
    fits = size <= _MAX_DENSE_MULTIPLE * dense and size * point.y.size <= _MAX_JACOBIAN_ENTRIES
    # Beyond the usual dense size, the cubic algebra costs more than the gradients do.
    passes = size * max(size / dense, 1) ** 2
    advance = dense if oracle.n * size**2 <= _CHEAP_WORK else 0
    is_due = size <= TINY or passes <= oracle.calls / oracle.n + advance
    is_paid = (
        size <= TINY or _FULL_EXTRA_PASSES + size <= BUDGET_SHARE * oracle.calls_left / oracle.n
    )
    if oracle.x_set.is_known_by_projection:  # Each column then costs projections too.
        is_due = size <= max(TINY, oracle.calls / oracle.n)
    return (FullHessian if fits and is_due and is_paid else SketchedHessian)(oracle, point, sizes)


def least_passes(x_size: int) -> int:
    """Return about the fewest full gradients that an estimate takes."""
    return min(_FULL_EXTRA_PASSES + x_size, _SKETCH_PASSES)


def length_scale(oracle: Oracle, point: Pair, batch: Indices | None = None) -> float:
    """Return about how far each entry of x may move before the gradient changes much.

    It gives a size to an x of zeros, and is found by bisection on a log scale.
    """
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
    for decades in _BISECTION_DECADES:
        change = about.quotient(X, about.end_of(X, length * way))
        shares = [norm(c) / norm(g) for c, g in zip(change, here, strict=True) if norm(g)]
        # A gradient that is all but 0 changes much at once, so each that changes must agree.
        changing = [share for share in shares if not share <= _UNCHANGED]
        is_too_far = changing and not any(share < _CHANGED for share in changing)
        length = min(length * 10 ** (-decades if is_too_far else decades), longest)
    return length


def _affordable_gradient(oracle: Oracle, count: int) -> Callable[[Pair], Pair]:
    """Return ∇f over all samples, or over one batch if the budget cannot spare `count` passes."""
    batch = oracle.sample_or_all(BUDGET_SHARE * oracle.calls_left / count)
    return partial(oracle.exact_gradient, batch=batch)
