"""A Lagrangian F(x) + y·c(x), taken apart: F is f at y = 0, and c is the gradient in y."""

from typing import NamedTuple

import numpy as np

from saddlekit._vectors import Array, Pair
from saddlekit.algorithms.multipliers import feasibility
from saddlekit.algorithms.multipliers.state import MultipliersState, SQPState
from saddlekit.algorithms.oracle import Oracle
from saddlekit.numerics import metric
from saddlekit.numerics.bounds import limits
from saddlekit.numerics.differences import uneven_vector
from saddlekit.sets import Box, FeasibleSet

_HUGE = 2.0**50  # a multiplier beside whose term the rounding in F's gradient is lost
_ROUNDINGS = 100


class Values(NamedTuple):
    values: Array  # F, and then c
    slope: Array  # of F


def is_one(oracle: Oracle, point: Pair) -> bool:
    """Whether each entry of y is free or has only a sign, and f is linear in it."""
    y_set, (x, y) = oracle.y_set, point
    low, high = limits(y_set, y.size)
    is_cone = np.isin([low, high], [0, -np.inf, np.inf]).all() and (low < high).all()
    if not (isinstance(y_set, Box) and is_cone):
        return False
    if oracle.has_jacobian:
        return True
    inside, first = _signs(y_set, y.size) * abs(uneven_vector(y.size)), oracle.exact_gradient(point)
    # The moderate move comes first, since an f of another kind may not bear the huge one.
    others = (oracle.exact_gradient(Pair(x, far)) for far in (y + inside, _HUGE * inside))
    return all(np.allclose(each.y, first.y, _ROUNDINGS * oracle.precision, 0) for each in others)


def evaluated(state: MultipliersState, oracle: Oracle, x: Array) -> Values:
    point = Pair(x, np.zeros(state.now.y.size))
    value, gradient = oracle.value(point), oracle.exact_gradient(point)
    feasibility.note(state, oracle, point, value, gradient.y)
    return Values(np.r_[value, gradient.y], gradient.x)


def linearise(sqp: SQPState, oracle: Oracle, x: Array, here: Values) -> bool:
    """Store the values and the slopes at x. False if any is not finite."""
    slopes = oracle.jacobian(x)
    if slopes is None:
        slopes = np.vstack([here.slope, _probed(sqp, oracle, x, here)])
    if is_finite := bool(np.isfinite(slopes).all() and np.isfinite(here.values).all()):
        sqp.values, sqp.slopes = here.values, slopes
    return is_finite


def constraints(
    oracle: Oracle, x: Array, values: Array, slopes: Array
) -> tuple[Array, Array, Array]:
    """The linearised constraints and then the finite bounds, as `quadratic.minimise` takes them."""
    (low, high), unit = limits(oracle.x_set, x.size), np.eye(x.size)
    offsets = np.r_[values[1:], x - high, low - x]
    cone = np.c_[limits(oracle.y_set, values.size - 1), np.tile([[0], [np.inf]], 2 * x.size)]
    kept = offsets > -np.inf
    return np.vstack([slopes[1:], unit, -unit])[kept], offsets[kept], cone[:, kept]


def _probed(sqp: SQPState, oracle: Oracle, x: Array, here: Values) -> Array:
    """The Jacobian, by a gradient for each row. One gradient confirms all the linear rows."""
    count = here.values.size - 1
    signs = _signs(oracle.y_set, count)

    def slope_of(y: Array) -> Array:
        return (oracle.exact_gradient(Pair(x, _HUGE * y)).x - here.slope) / _HUGE

    def row(j: int) -> Array:
        return signs[j] * slope_of(signs * (np.arange(count) == j))

    if not sqp.slopes.size:
        sqp.is_linear = np.ones(count, bool)
        return np.array([row(j) for j in range(count)])
    earlier, known, rounding = sqp.slopes[1:], sqp.is_linear, _ROUNDINGS * oracle.precision
    if known.any():
        mix = known * signs * abs(uneven_vector(count)) / metric.filled(abs(earlier) @ sqp.sizes)
        slack = rounding * (np.abs(mix) @ np.abs(earlier) + np.abs(here.slope) / _HUGE)
        known = known & (np.abs(slope_of(mix) - mix @ earlier) <= slack).all()
    found = np.array([earlier[j] if known[j] else row(j) for j in range(count)])
    slack = rounding * (np.abs(earlier) + np.abs(here.slope) / _HUGE)
    sqp.is_linear = sqp.is_linear & (np.abs(found - earlier) <= slack).all(axis=1)
    return found


def _signs(y_set: FeasibleSet, size: int) -> Array:
    return np.where(limits(y_set, size)[1] > 0, 1.0, -1.0)
