"""Two searches for a threshold: the root of a falling function, and a weighted quantile."""

import math
from collections.abc import Callable

import numpy as np

from saddlekit._vectors import Array

# The thresholds in this module were chosen by judgement.

# Up to this many values, sorting is faster than further halving.
_MOST_TO_SORT = 2048
# This is the relative slack on a mass. Sums of the same weights in another order differ by less.
_MASS_RTOL = 1e-12
# A pivot is the median of about this many evenly spaced values.
_PIVOT_SAMPLE = 255


def crossing(
    measure: Callable[[float], tuple[float, float]], guess: float, low: float, high: float
) -> tuple[float, bool]:
    """Find the root of a falling function, by Newton's method inside a shrinking bracket.

    Args:
        measure: Returns the function's value, as exactly 0 once it is near enough, and the rate at
            which it falls.
        guess: The first point to try.
        low: The lower end of the bracket.
        high: The upper end of the bracket.

    Returns:
        The last point tried, and whether the function is 0 there. That is False if floats are too
            coarse to get nearer.
    """
    at = min(max(guess, low), high)
    while True:
        excess, rate = measure(at)
        if not excess:
            return at, True
        low, high = (at, high) if excess > 0 else (low, at)
        trial = at + excess / rate if rate > 0 else math.nan
        if trial != at and not low < trial < high:
            trial = low / 2 + high / 2
        if not low < trial < high:
            return at, False
        at = trial


def top_level(values: Array, masses: Array, mass: float) -> float:
    """Return the largest of the values for which those at or above it hold `mass` in all.

    This weighted quantile is found as in quickselect, so that only a few values are ever sorted.
    """
    mass *= 1 - _MASS_RTOL
    while len(values) > _MOST_TO_SORT:
        few = np.sort(values[:: len(values) // _PIVOT_SAMPLE])
        pivot = few[len(few) // 2]
        kept = values > pivot
        if (above := float(masses @ kept)) < mass:
            kept = values < pivot
            mass = mass - above - float(masses @ (values == pivot))
            if mass <= 0 or not kept.any():
                return float(pivot)
        values = values[kept]
        masses = masses[kept]
    order = np.argsort(-values)
    rank = int(masses[order].cumsum().searchsorted(mass))
    return float(values[order[min(rank, len(order) - 1)]])
