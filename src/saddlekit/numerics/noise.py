"""How much a function's values scatter about a smooth curve, from a few points on a line.

The idea is that of Moré and Wild, Estimating computational noise (2011). The points here are
spaced unevenly and fitted by a parabola, so that they cannot fall in step with a rounding.
"""

from collections.abc import Callable
from functools import cache

import numpy as np

from saddlekit._vectors import Array
from saddlekit.numerics.differences import finite_part, perturbed, uneven_vector
from saddlekit.sets import FeasibleSet

# The thresholds below were chosen by judgement, unless a source is named.

# The function is evaluated at these shares of the line. `_RESIDUAL_PROJECTOR` takes the values
# there to their residuals from the best parabola.
_PLACES = np.array([0.0, 0.113, 0.291, 0.397, 0.563, 0.709, 0.883, 1.0])
_POWERS = np.vander(_PLACES, 3)
_RESIDUAL_PROJECTOR = np.eye(len(_PLACES)) - _POWERS @ np.linalg.pinv(_POWERS)
# The line spans this share of each entry's size. That is some tens of roundings of float32.
_SPAN = 1e-5
# A kink or a sharp bend also leaves the parabola, but on lines that are this many times shorter,
# only noise keeps this share of its scatter.
_SHORTER = np.array([30, 1000])
_PERSISTING_SHARE = 0.1
# Scatter of up to this many roundings of a value's terms is that of double precision.
_ROUNDINGS = 1e3
# The way to the first change in a flat function is halved this many times, and then as many again.
_BISECTIONS = 8


def noise_of(
    function: Callable[[Array], Array],
    x: Array,
    here: Array,
    sizes: Array,
    feasible: FeasibleSet,
    is_expected: bool = False,
) -> Array:
    """Estimate the standard deviation of the noise in each of a function's values.

    That costs seven calls, and more to confirm noise or to examine a flat function.

    Args:
        function: The function, which returns an array.
        x: The point near which the noise is measured.
        here: The function's values at x.
        sizes: A typical size for each entry of x.
        feasible: The set in which every evaluated point lies.
        is_expected: Whether noise has been found before, so that it needs no confirming.

    Returns:
        The noise in each value, which is 0 where there is only rounding.
    """
    way = perturbed(feasible, x, sizes * uneven_vector(x.size, 3)) - x

    def change(share: float) -> Array:
        return finite_part(function(x + share * way) - here)

    jump = cache(lambda: _first_jump(change))
    changes = np.array([0 * here, *map(change, _SPAN * _PLACES[1:])])
    rounding = _ROUNDINGS * np.finfo(float).eps * (np.abs(here) + np.abs(changes[-1]) / _SPAN)
    noise = _scatter(changes)

    for span in _SPAN / _SHORTER:
        if not is_expected and (noise > rounding).any():
            closer = np.array([0 * here, *map(change, span * _PLACES[1:])])
            # A function that is flat so close by is noisy only if it leaves its level in a jump.
            is_flat = ~closer.any(axis=0) & (noise > rounding)
            left = np.where(is_flat, jump() if is_flat.any() else 0.0, _scatter(closer))
            noise *= left > _PERSISTING_SHARE * noise
    if not changes.any() and way.any():
        # Rounding to multiples of a jump has the standard deviation jump/√12.
        noise = jump() / np.sqrt(12)
    return np.where(noise > rounding, noise, 0.0)


def _scatter(changes: Array) -> Array:
    """Return the standard deviation of each column about its best parabola."""
    freedom = len(_PLACES) - _POWERS.shape[1]
    return np.sqrt(((_RESIDUAL_PROJECTOR @ changes) ** 2).sum(axis=0) / freedom)


def _first_jump(change: Callable[[float], Array]) -> Array:
    """Return the size of the first jump of a function that is flat nearby.

    It is 0 where the function leaves its level smoothly, since bisection then shrinks the change.
    """
    flat = 0.0
    far = _SPAN / _SHORTER[-1]
    while True:
        far = min(10 * far, 1.0)
        jump = change(far)
        if jump.any():
            break
        if far == 1:
            return jump
        flat = far

    jumps = []
    for _ in range(2 * _BISECTIONS):
        middle = (flat + far) / 2
        if (found := change(middle)).any():
            far = middle
            jump = found
        else:
            flat = middle
        jumps.append(np.abs(jump))
    return jumps[-1] * (jumps[-1] > jumps[_BISECTIONS - 1] / 2)
