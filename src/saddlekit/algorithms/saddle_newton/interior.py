"""Steps in y that never reach a bound, for an f with an entropy or a barrier.

They are Newton's steps in the coordinates u = log(y − low) − log(high − y), in which the gradient
of an entropy is linear. An entry's rate is how fast its gradient falls as its u grows.
"""

import numpy as np
from scipy.special import expit

from saddlekit._vectors import Array, Pair
from saddlekit.algorithms.oracle import Oracle
from saddlekit.numerics import metric
from saddlekit.numerics.differences import FORWARD, uneven_vector
from saddlekit.sets import Box, CappedSimplex, FeasibleSet

# The thresholds below were chosen by judgement, unless a source is named.
# test_an_entropy_or_a_barrier_in_y_is_solved in tests/test_structure.py tests them together.

# Under a barrier, a step towards a bound may be far too long, so u changes by at most this. Away
# from the bound it is limited only by the range of the numbers.
_MAX_STEP_TO_BOUND = 12.0
_MAX_STEP_FROM_BOUND = 600.0
# An entry stays this share of its bound away from it, or else this far from a bound of 0.
_MIN_RELATIVE_GAP = 1e-15
_MIN_GAP = 1e-200
# The multiplier of a simplex's sum is found by at most this many bisections.
_BISECTIONS = 100
# A probe must move an entry by this share of the usual step to show its rate.
_MIN_PROBE_SHARE = 0.05


def suits(feasible: FeasibleSet) -> bool:
    """Return whether interior steps can be taken on this set."""
    return isinstance(feasible, Box | CappedSimplex)


def spreads(feasible: FeasibleSet, y: Array) -> Array:
    """Return dy/du for each entry. It is 0 at a bound, and 1 for an entry without bounds."""
    low, high = _bounds(feasible, y.size)
    inverse = 1 / (y - low) + 1 / (high - y)
    return np.where(inverse > 0, 1 / inverse, 1.0)


def response(feasible: FeasibleSet, y: Array, slope: Array, rates: Array) -> Array:
    """Return the y at which ∇ᵧf would vanish, or on a simplex be the same in every entry."""
    if not isinstance(feasible, CappedSimplex):
        return _moved(feasible, y, slope / rates)
    low = float(slope.min())
    high = float(slope.max())
    for _ in range(_BISECTIONS):
        level = (low + high) / 2
        found = _moved(feasible, y, (slope - level) / rates)
        if not low < level < high:
            break
        low, high = (level, high) if found.sum() > feasible.total else (low, level)
    return found * (feasible.total / found.sum())


def measured_rates(oracle: Oracle, point: Pair, slope: Array, earlier: Array | None) -> Array:
    """Measure each entry's rate by one more gradient, which is exact if ∇ᵧᵧf is diagonal.

    `slope` is ∇ᵧf at the point. An entry whose rate does not show keeps its `earlier` one.
    """
    (x, y) = point
    step = oracle.precision**FORWARD
    end = response(oracle.y_set, y, step * uneven_vector(y.size), np.ones(y.size))
    move = (end - y) / spreads(oracle.y_set, y)
    rates = (slope - oracle.exact_gradient(Pair(x, end)).y) / move
    is_seen = (np.abs(move) > _MIN_PROBE_SHARE * step) & (rates > 0)
    return metric.filled(np.where(is_seen, rates, 0.0 if earlier is None else earlier))


def _bounds(feasible: FeasibleSet, size: int) -> tuple[Array, Array]:
    limits = feasible.linear_limits(size)
    assert limits is not None
    return limits[1][:size], limits[2][:size]


def _moved(feasible: FeasibleSet, y: Array, change: Array) -> Array:
    """Return y after this change in u, kept strictly inside its bounds."""
    low, high = _bounds(feasible, y.size)
    has_low = np.isfinite(low)
    has_high = np.isfinite(high)
    is_low = y - low <= high - y
    inward = np.clip(np.where(is_low, change, -change), -_MAX_STEP_TO_BOUND, _MAX_STEP_FROM_BOUND)
    factor = np.exp(np.where(is_low, inward, -inward))
    found = np.where(has_low, low + (y - low) * factor, high - (high - y) / factor)
    if (has_low & has_high).any():
        between = low + (high - low) * expit(np.log((y - low) / (high - y) * factor))
        found = np.where(has_low & has_high, between, found)
    least = np.where(has_low, low + np.maximum(_MIN_RELATIVE_GAP * np.abs(low), _MIN_GAP), low)
    most = np.where(has_high, high - np.maximum(_MIN_RELATIVE_GAP * np.abs(high), _MIN_GAP), high)
    return np.clip(np.where(has_low | has_high, found, y + change), least, most)
