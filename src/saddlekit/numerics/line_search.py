"""A line search for Wolfe's conditions, which goes on by slopes where values are only rounding."""

import math
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from saddlekit._vectors import Array, dot
from saddlekit.numerics.direction import interpolated
from saddlekit.numerics.quasi_newton import Model, single_threaded
from saddlekit.sets.base import FeasibleSet, projected

# The thresholds below were chosen by judgement, unless a source is named.

# These are the constants of Wolfe's conditions of sufficient decrease and of curvature (Nocedal and
# Wright, section 3.1).
_C1 = 1e-4
_C2 = 0.9
# This many trials are enough to backtrack through twelve digits.
_MAX_TRIALS = 40
# While the slope stays steep, the step length grows by this factor, up to this length.
_GROWTH = 5.0
LONGEST = 125.0
# A bracket narrower than this share of the step length is not worth another trial.
_MIN_BRACKET = 0.1
# With a curvature under this share of the slope, an update of the model would be mere rounding.
_LEAST_CURVATURE = 1e-8


class Sample(NamedTuple):
    """A function at a point. `extra` is whatever else its caller found there."""

    point: Array
    value: float
    gradient: Array
    extra: Any = None


def descend(
    evaluate: Callable[[Array], Sample],
    model: Model,
    feasible: FeasibleSet,
    start: Sample,
    target: Array,
    noise: float,
    longest: float = LONGEST,
) -> Sample | None:
    """Search from `start` towards `target`, and update the model by the step that is found.

    Args:
        evaluate: The function to minimise, which returns its value and gradient at a point.
        model: The quasi-Newton model, which is updated in place.
        feasible: The set onto which a step beyond the target is projected.
        start: The sample at the present point.
        target: The feasible point that a step length of 1 reaches.
        noise: Values this close count as equal, and the slopes then decide.
        longest: The largest step length to try.

    Returns:
        The accepted sample, or None if no point on the way is lower.
    """
    move = target - start.point
    low = 0.0
    high = math.inf
    length = min(longest, 1.0)
    best = start
    for _ in range(_MAX_TRIALS if dot(start.gradient, move) < 0 else 0):
        point = target if length == 1 else start.point + length * move
        point = projected(feasible, point) if length > 1 else point
        if np.array_equal(point, best.point):
            break
        trial = evaluate(point)
        taken = point - start.point
        if trial.value == -math.inf:
            return trial

        # These are the slopes along the step, at its two ends.
        before = dot(start.gradient, taken)
        after = dot(trial.gradient, taken)
        rise = trial.value - start.value
        if abs(rise) <= noise:
            rise = (before + after) / 2
        if rise <= _C1 * before < 0 and trial.value <= best.value + noise:
            low = length
            best = trial
            if not after < _C2 * before or high - low < _MIN_BRACKET * low or length >= longest:
                break
            length = min(length * _GROWTH, longest) if high == math.inf else (low + high) / 2
        else:
            high = length
            length = low + (high - low) * (0.5 if low else interpolated(before, rise))
    if best is start:
        return None

    taken = best.point - start.point
    change = best.gradient - start.gradient
    if dot(taken, change) > -_LEAST_CURVATURE * dot(taken, start.gradient):
        with single_threaded(taken.size):
            model.update(taken, change)
    elif low > 1:
        model.shrink(1 / low)
    return best
