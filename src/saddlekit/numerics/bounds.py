"""What a set says of each entry by itself: its bounds, its violation and its typical size."""

import numpy as np

from saddlekit._vectors import Array
from saddlekit.algebra import matrices
from saddlekit.algebra.matrices import Matrix
from saddlekit.numerics.metric import filled
from saddlekit.sets import Box, FeasibleSet, Product, WholeSpace

# An entry is as good as 0 if it is this small, and adds at most this share to every function. The
# value was chosen by judgement.
_TINY = 1e-8


def limits(feasible: FeasibleSet, size: int) -> Array:
    """Return two rows with each entry's lower and upper bound, or ∓∞ if the set is no box."""
    found = feasible.linear_limits(size) if feasible.is_separable else None
    return np.array((found or WholeSpace().linear_limits(size))[1:])


def ties_only_bounded_entries(polytope: FeasibleSet, size: int) -> bool:
    """Return whether each unbounded entry has only bounds of its own, as a multiplier has."""
    found = polytope.linear_limits(size)
    return found is not None and not (found[0].any(axis=0) & polytope.is_unbounded(size)).any()


def violation(y_set: FeasibleSet, excess: Array) -> Array:
    """Return by how much each constraint is missed, if y holds multipliers and ∇ᵧf is `excess`."""
    if isinstance(y_set, Product):
        parts = [(part.feasible, excess[part.entries]) for part in y_set.parts]
        return np.concatenate([0 * own if s.is_bounded else violation(s, own) for s, own in parts])
    if isinstance(y_set, Box):
        return np.abs(excess) * np.where(excess > 0, y_set.high > 0, y_set.low < 0)
    return np.abs(y_set.tangent_part(y_set.centre(excess.size), excess.copy()))


def natural_sizes(x: Array, values: Array, slopes: Matrix, feasible: FeasibleSet) -> Array:
    """Return a positive size for each entry of x, from some functions' values and slopes.

    An entry at 0, or as good as 0, gets the size at which it would count as much as their terms do.
    """
    sizes = np.abs(x)
    if sizes.min() >= _TINY:
        return sizes
    terms = abs(slopes) @ sizes + np.abs(values)
    shares = matrices.scaled(slopes, np.divide(1, terms, np.zeros_like(terms), where=terms > 0))
    steepest = matrices.largest(shares, axis=0)
    is_lost = (sizes < _TINY) & (steepest * sizes <= _TINY) & (steepest > 0)
    low, high = limits(feasible, x.size)
    with np.errstate(divide="ignore"):
        natural = np.minimum(1 / steepest, high - low)
    return filled(np.where((x == 0) | is_lost, natural, sizes))
