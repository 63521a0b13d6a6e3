"""The values and the Jacobian of f(x, y) = F(x) + y·c(x), however the problem is written.

A problem that names its constraints gives them directly. Any other gives only f and its gradient.
Then c is ∇ᵧf, and the Jacobian comes from a gradient for each row, or from a difference of ∇ᵧf for
each column, whichever are fewer. Every point that is evaluated lies in the problem's sets.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from saddlekit._vectors import Array, Indices, Pair, dot
from saddlekit.algebra import matrices
from saddlekit.algebra.matrices import Matrix
from saddlekit.algorithms.oracle import Oracle
from saddlekit.algorithms.sqp.probes import Probe
from saddlekit.algorithms.sqp.state import Linearisation, SQPState
from saddlekit.numerics import metric, sparsity
from saddlekit.numerics.differences import FORWARD, uneven_vector
from saddlekit.sets import Box, CappedSimplex, FeasibleSet

# Beside the term of a multiplier this large, the rounding in F's gradient is lost.
HUGE = 2.0**50
# Two gradients agree if they differ by no more than this many roundings.
_ROUNDINGS = 100
# Rows are exact and need no new x, so they are taken up to this many for each column, and more.
_ROWS_FOR_A_COLUMN = 2
_FURTHER_ROWS = 40
# A first difference is tried again until it changes c by a share between these.
_FAINT = 1e-10
_COARSE = 1e-4
_TRIES = 4
# Differences are kept while they predict each value's change to this share of its terms.
_PREDICTED = 1e-7


class Values(NamedTuple):
    """F and c at one x. If the problem is probed, its gradient in x at `y` comes with them."""

    objective: float
    values: Array
    y: Array | None = None
    gradient: Array | None = None

    @property
    def are_finite(self) -> bool:
        total = self.objective + self.values.sum()
        return bool(np.isfinite(total if self.gradient is None else total + self.gradient.sum()))


def takes_rows(y_set: FeasibleSet, x_size: int, y_size: int) -> bool:
    """Whether the Jacobian is probed by rows, which needs each entry of y to act alone."""
    are_few = y_size <= _ROWS_FOR_A_COLUMN * x_size + _FURTHER_ROWS
    return are_few and (isinstance(y_set, Box) or _is_simplex(y_set))


def evaluated(state: SQPState, oracle: Oracle, x: Array) -> Values:
    if oracle.has_jacobian:
        return Values(*oracle.objective_and_excess(x))
    y = state.now.y
    y_set = oracle.y_set
    by_rows = takes_rows(y_set, x.size, y.size)
    if by_rows and isinstance(y_set, CappedSimplex):
        y = y_set.total * sparsity.unit_vector(y.size, int(y.argmax()))
    elif by_rows:
        y = _base(state)
    value, gradient = oracle.value_and_gradient(Pair(x, y))
    objective = value - dot(y, gradient.y)
    values = gradient.y
    if by_rows and isinstance(y_set, CappedSimplex):
        # A vertex cannot tell F from its own function, so F is made a part of each.
        objective, values = 0.0, values + objective / y_set.total
    elif by_rows:
        # An entry that is fixed has no row, and its term is a part of F.
        values = values * (state.y_limits.low < state.y_limits.high)
        objective = value - dot(y, values)
    return Values(objective, values, y, gradient.x)


def linearised(state: SQPState, oracle: Oracle, x: Array, at_x: Values) -> Linearisation | None:
    """None if a derivative is not finite."""
    if at_x.y is None or at_x.gradient is None:
        gradient, jacobian = oracle.jacobian(x)
    elif not takes_rows(oracle.y_set, x.size, at_x.y.size):
        jacobian = _by_columns(state, oracle, x, at_x)
        # The gradient at this y stays exact, so the differences' error only slows the run.
        gradient = at_x.gradient - at_x.y @ jacobian
    else:
        jacobian = _Rows(state, oracle, x, at_x).jacobian()
        is_simplex = isinstance(oracle.y_set, CappedSimplex)
        gradient = np.zeros(x.size) if is_simplex else at_x.gradient - at_x.y @ jacobian
    if not np.isfinite(gradient.sum() + matrices.entries(jacobian).sum()):
        return None
    return Linearisation(at_x.objective, at_x.values, gradient, jacobian)


class _Rows:
    """Probes of the Jacobian's rows at one x. One gradient gives any positive mix of them."""

    def __init__(self, state: SQPState, oracle: Oracle, x: Array, at_x: Values) -> None:
        assert at_x.y is not None and at_x.gradient is not None
        self._state = state
        self._oracle = oracle
        self._x = x
        self._base = at_x.y
        self._gradient = at_x.gradient
        self._count = at_x.y.size
        self._rounding = _ROUNDINGS * oracle.precision
        if isinstance(oracle.y_set, CappedSimplex):
            self._reach = np.ones(self._count)
            self._blur = np.zeros(x.size)
            return
        up = state.y_limits.high - self._base
        down = state.y_limits.low - self._base
        self._reach = np.minimum(np.maximum(np.where(up >= -down, up, down), -HUGE), HUGE)
        # The gradient at the base is subtracted from each probe, and its rounding stays.
        self._blur = np.abs(self._gradient) / (
            np.abs(self._reach[self._reach != 0]).min(initial=HUGE)
        )

    def jacobian(self) -> Matrix:
        state = self._state
        if state.here is None:
            state.is_linear = np.ones(self._count, bool)
            return self._one_by_one(np.arange(self._count))
        earlier = state.here.jacobian
        is_kept = state.is_linear
        if is_kept.any() and not self._confirms(earlier, is_kept):
            is_kept = np.zeros(self._count, bool)
        if is_kept.all():
            return earlier
        if matrices.is_sparse(earlier):
            found = self._by_colours(earlier, is_kept)
        else:
            found = earlier.copy()
            found[~is_kept] = matrices.dense(self._one_by_one(np.flatnonzero(~is_kept)))
        sizes = state.sizes
        slack = self._rounding * (abs(earlier) @ sizes + dot(self._blur, sizes))
        state.is_linear = state.is_linear & (abs(found - earlier) @ sizes <= slack)
        return found

    def _mixed(self, weights: Array) -> Array:
        """Σ weightⱼ·signⱼ·Jⱼ, for weights in [0, 1] and the signs of `_reach`."""
        y_set = self._oracle.y_set
        at = self._oracle.exact_gradient
        if isinstance(y_set, CappedSimplex):
            share = y_set.total / weights.sum()
            return at(Pair(self._x, share * weights)).x / share
        moving = np.abs(self._reach[(weights > 0) & (self._reach != 0)])
        if not moving.size:
            return np.zeros(self._x.size)
        length = moving.min()
        y = self._base + length * weights * np.sign(self._reach)
        return (at(Pair(self._x, y)).x - self._gradient) / length

    def _one_by_one(self, wanted: Indices) -> Matrix:
        signs = np.sign(self._reach)
        rows = (signs[j] * self._mixed(sparsity.unit_vector(self._count, j)) for j in wanted)
        return sparsity.from_rows(rows, (wanted.size, self._x.size))

    def _confirms(self, jacobian: Matrix, among: NDArray[np.bool_]) -> bool:
        """Whether one gradient along a random mix of these rows agrees with the matrix."""
        magnitudes = abs(jacobian)
        weights = np.where(among, np.abs(uneven_vector(self._count)), 0.0)
        weights /= metric.filled(magnitudes @ self._state.sizes)
        weights /= weights.max()
        miss = self._mixed(weights) - (weights * np.sign(self._reach)) @ jacobian
        return bool((np.abs(miss) <= self._rounding * (weights @ magnitudes + self._blur)).all())

    def _by_colours(self, earlier: Matrix, is_kept: NDArray[np.bool_]) -> Matrix:
        """Rows that share no column are probed together, as long as their pattern holds."""
        state = self._state
        wanted = np.flatnonzero(~is_kept)
        pattern = sparsity.pattern_of(earlier)
        state.pattern = pattern if state.pattern is None else state.pattern + pattern
        order = np.argsort(np.concatenate([np.flatnonzero(is_kept), wanted]))

        def completed(rows: Matrix) -> Matrix:
            return matrices.compact(matrices.stacked([earlier[is_kept], rows])[order])

        def mixed(weights: Array) -> Array:
            return self._mixed(np.bincount(wanted, weights, self._count).astype(float))

        transposed = sparsity.pattern_of(state.pattern[wanted].T)
        colours = sparsity.colours_of(transposed, wanted.size // 2)
        if colours is not None:
            rows = sparsity.by_colours(mixed, transposed, colours).T
            found = completed(matrices.scaled(rows, np.sign(self._reach[wanted])))
            if self._confirms(found, ~is_kept):
                return found
        return completed(self._one_by_one(wanted))


def _by_columns(state: SQPState, oracle: Oracle, x: Array, at_x: Values) -> Matrix:
    assert at_x.y is not None and at_x.gradient is not None
    earlier = state.here
    if earlier is not None:
        move = x - state.now.x
        miss = at_x.values - earlier.values - earlier.jacobian @ move
        rounding = _ROUNDINGS * oracle.precision * earlier.terms(np.abs(x))[1]
        if (np.abs(miss) <= _PREDICTED * (abs(earlier.jacobian) @ np.abs(move)) + rounding).all():
            return earlier.jacobian
    sizes = metric.filled(np.abs(x)) if earlier is None else state.present_sizes()
    point = Pair(x, at_x.y)
    gradient = Pair(at_x.gradient, at_x.values)
    probe = Probe(oracle, point, gradient, sizes, oracle.precision**FORWARD)

    def column(entry: int) -> Array:
        direction = sparsity.unit_vector(x.size, entry)
        change = probe.change(direction).y
        # At the start an entry of 0 has no size, so the step that shows its effect is searched for.
        for _ in range(_TRIES if earlier is None else 0):
            share = np.abs(change).sum() * probe.step / (np.abs(at_x.values).sum() or np.nan)
            if _FAINT <= share <= _COARSE or not at_x.values.any():
                break
            direction *= (
                (probe.step / share if share else 1 / probe.step) if share >= 0 else _COARSE
            )
            change = probe.change(direction).y
        return change / (sizes[entry] * direction[entry])

    columns = sparsity.from_rows(map(column, range(x.size)), (x.size, at_x.y.size))
    return matrices.compact(columns.T)


def _base(state: SQPState) -> Array:
    """The point of a box that is nearest to 0."""
    return np.minimum(np.maximum(state.y_limits.low, 0.0), state.y_limits.high)


def _is_simplex(feasible: FeasibleSet) -> bool:
    return isinstance(feasible, CappedSimplex) and feasible.cap >= feasible.total
