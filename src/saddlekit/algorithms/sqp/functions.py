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

# The thresholds below were chosen by judgement, unless a source is named.

# A row is probed with a multiplier of up to this size, beside whose term the rounding in ∇F is
# lost.
HUGE = 2.0**50
# Two gradients agree if they differ by no more than this many roundings.
_ROUNDINGS = 100
# Probes of rows are exact and need no new x, so they are preferred up to this many rows for each
# column, plus this many.
_ROWS_PER_COLUMN = 2
_FURTHER_ROWS = 40
# A first difference is retried, at most `_TRIES` times, until it changes c by a share between
# these.
_MIN_CHANGE = 1e-10
_MAX_CHANGE = 1e-4
_TRIES = 4
# Differences are kept while they predict each value's change to this share of its terms.
_PREDICTION_RTOL = 1e-7


class Values(NamedTuple):
    """F and c at one x.

    Attributes:
        objective: The value of F.
        values: The vector c.
        y: The y at which f was evaluated, or None if the problem gives its Jacobian.
        gradient: ∇ₓf at that y, or None likewise.
    """

    objective: float
    values: Array
    y: Array | None = None
    gradient: Array | None = None

    @property
    def are_finite(self) -> bool:
        total = self.objective + self.values.sum()
        return bool(np.isfinite(total if self.gradient is None else total + self.gradient.sum()))


def takes_rows(y_set: FeasibleSet, x_size: int, y_size: int) -> bool:
    """Return whether the Jacobian is probed by rows, which needs each entry of y to act alone."""
    are_few = y_size <= _ROWS_PER_COLUMN * x_size + _FURTHER_ROWS
    return are_few and (isinstance(y_set, Box) or _is_simplex(y_set))


def evaluated(state: SQPState, oracle: Oracle, x: Array) -> Values:
    """Return F and c at x, from the problem's constraints or else from f and its gradient."""
    if oracle.has_jacobian:
        return Values(*oracle.objective_and_excess(x))
    y = state.now.y
    y_set = oracle.y_set
    by_rows = takes_rows(y_set, x.size, y.size)
    if by_rows and isinstance(y_set, CappedSimplex):
        y = y_set.total * sparsity.unit_vector(y.size, int(y.argmax()))
    elif by_rows:
        y = _nearest_to_zero(state)
    value, gradient = oracle.value_and_gradient(Pair(x, y))
    objective = value - dot(y, gradient.y)
    values = gradient.y
    if by_rows and isinstance(y_set, CappedSimplex):
        # A vertex cannot tell F from its own function, so F is made a part of each.
        values = values + objective / y_set.total
        objective = 0.0
    elif by_rows:
        # An entry that is fixed has no row, and its term is a part of F.
        values = values * (state.y_limits.low < state.y_limits.high)
        objective = value - dot(y, values)
    return Values(objective, values, y, gradient.x)


def linearised(state: SQPState, oracle: Oracle, x: Array, at_x: Values) -> Linearisation | None:
    """Return the values `at_x` with their derivatives, or None if one of those is not finite."""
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
            self._y_moves = np.ones(self._count)
            self._base_rounding = np.zeros(x.size)
            return
        up = state.y_limits.high - self._base
        down = state.y_limits.low - self._base
        self._y_moves = np.minimum(np.maximum(np.where(up >= -down, up, down), -HUGE), HUGE)
        # The gradient at the base is subtracted from each probe, and its rounding stays.
        self._base_rounding = np.abs(self._gradient) / (
            np.abs(self._y_moves[self._y_moves != 0]).min(initial=HUGE)
        )

    def jacobian(self) -> Matrix:
        """Return the Jacobian, keeping the constant rows if one probe confirms them."""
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
        slack = self._rounding * (abs(earlier) @ sizes + dot(self._base_rounding, sizes))
        state.is_linear = state.is_linear & (abs(found - earlier) @ sizes <= slack)
        return found

    def _mixed(self, weights: Array) -> Array:
        """Return Σ weightⱼ·signⱼ·Jⱼ, for weights in [0, 1] and the signs of `_y_moves`."""
        y_set = self._oracle.y_set
        at = self._oracle.exact_gradient
        if isinstance(y_set, CappedSimplex):
            share = y_set.total / weights.sum()
            return at(Pair(self._x, share * weights)).x / share
        moving = np.abs(self._y_moves[(weights > 0) & (self._y_moves != 0)])
        if not moving.size:
            return np.zeros(self._x.size)
        length = moving.min()
        y = self._base + length * weights * np.sign(self._y_moves)
        return (at(Pair(self._x, y)).x - self._gradient) / length

    def _one_by_one(self, wanted: Indices) -> Matrix:
        """Return the wanted rows, from a gradient for each."""
        signs = np.sign(self._y_moves)
        rows = (signs[j] * self._mixed(sparsity.unit_vector(self._count, j)) for j in wanted)
        return sparsity.from_rows(rows, (wanted.size, self._x.size))

    def _confirms(self, jacobian: Matrix, among: NDArray[np.bool_]) -> bool:
        """Return whether one gradient along a random mix of these rows agrees with the matrix."""
        magnitudes = abs(jacobian)
        weights = np.where(among, np.abs(uneven_vector(self._count)), 0.0)
        weights /= metric.filled(magnitudes @ self._state.sizes)
        weights /= weights.max()
        miss = self._mixed(weights) - (weights * np.sign(self._y_moves)) @ jacobian
        return bool(
            (np.abs(miss) <= self._rounding * (weights @ magnitudes + self._base_rounding)).all()
        )

    def _by_colours(self, earlier: Matrix, is_kept: NDArray[np.bool_]) -> Matrix:
        """Return the Jacobian with the rows that are not kept probed again.

        Rows that share no column are probed together, as long as their pattern holds.
        """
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
            found = completed(matrices.scaled(rows, np.sign(self._y_moves[wanted])))
            if self._confirms(found, ~is_kept):
                return found
        return completed(self._one_by_one(wanted))


def _by_columns(state: SQPState, oracle: Oracle, x: Array, at_x: Values) -> Matrix:
    """Return the Jacobian by a difference of c for each entry of x.

    The last Jacobian is reused if it has predicted the change in c, as it does where c is linear.
    """
    assert at_x.y is not None and at_x.gradient is not None
    earlier = state.here
    if earlier is not None:
        move = x - state.now.x
        miss = at_x.values - earlier.values - earlier.jacobian @ move
        rounding = _ROUNDINGS * oracle.precision * earlier.terms(np.abs(x))[1]
        if (
            np.abs(miss) <= _PREDICTION_RTOL * (abs(earlier.jacobian) @ np.abs(move)) + rounding
        ).all():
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
            if _MIN_CHANGE <= share <= _MAX_CHANGE or not at_x.values.any():
                break
            if share > 0:
                direction *= probe.step / share
            elif share == 0:
                direction *= 1 / probe.step
            else:
                # The change was NaN, so the step was far too long.
                direction *= _MAX_CHANGE
            change = probe.change(direction).y
        return change / (sizes[entry] * direction[entry])

    columns = sparsity.from_rows(map(column, range(x.size)), (x.size, at_x.y.size))
    return matrices.compact(columns.T)


def _nearest_to_zero(state: SQPState) -> Array:
    """Return the point of y's box that is nearest to 0."""
    return np.minimum(np.maximum(state.y_limits.low, 0.0), state.y_limits.high)


def _is_simplex(feasible: FeasibleSet) -> bool:
    """Return whether the set is a simplex whose cap never binds."""
    return isinstance(feasible, CappedSimplex) and feasible.cap >= feasible.total
