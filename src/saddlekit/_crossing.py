"""The level at which a weighted total is reached."""

import math
from collections.abc import Callable

import numpy as np

from saddlekit._vectors import Array

_SORTED = 2048  # values, up to which sorting beats further halving
_TIE = 1e-12  # of a mass; sums of the same weights in another order differ by less


def crossing(
    measure: Callable[[float], tuple[float, float]], guess: float, low: float, high: float
) -> tuple[float, bool]:
    """Where a falling function is 0, by Newton's method inside a shrinking bracket.

    `measure` gives the function, as exactly 0 once near enough, and the rate of its fall. With
    the place comes False if floats are too coarse there.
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
    """The largest of the values for which those at or above it hold this much mass."""
    mass *= 1 - _TIE
    while len(values) > _SORTED:
        few = np.sort(values[:: len(values) // 255])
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
    return float(values[order[min(int(masses[order].cumsum().searchsorted(mass)), len(order) - 1)]])
