"""What a set says of each entry by itself."""

import numpy as np

from saddlekit._vectors import Array
from saddlekit.numerics.metric import filled
from saddlekit.sets import Box, FeasibleSet, WholeSpace

_TINY = 1e-8


def limits(feasible: FeasibleSet, size: int) -> Array:
    """Each entry's least and most if the set is a box, and otherwise ∓∞."""
    box = feasible if isinstance(feasible, Box) else WholeSpace()
    return np.array(box.linear_limits(size)[1:])


def violation(y_set: FeasibleSet, excess: Array) -> Array:
    """By how much each constraint is missed, where y holds multipliers and this is ∇ᵧf."""
    return np.abs(y_set.tangent_part(y_set.centre(excess.size), excess.copy()))


def natural_sizes(x: Array, values: Array, slopes: Array, feasible: FeasibleSet) -> Array:
    """A positive size for each entry of x, given some functions' values and gradients there.

    An entry at 0, or as good as 0, gets the size at which it would count as much as their terms do.
    """
    sizes, slopes = np.abs(x), np.abs(slopes)
    terms, (low, high) = slopes @ sizes + np.abs(values), limits(feasible, x.size)
    is_lost = (sizes < _TINY) & (slopes * sizes <= _TINY * terms[:, None]).all(axis=0)
    for i in np.flatnonzero((x == 0) | is_lost & slopes.any(axis=0)):
        known = (slopes[:, i] > 0) & (terms > 0)
        logs = np.log(terms[known] / slopes[known, i])
        sizes[i] = min(np.exp(np.min(logs)) if logs.size else np.inf, high[i] - low[i])
    return filled(sizes)
