"""A line search for Wolfe's conditions, which goes on by slopes where values are only rounding."""

import math
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from saddlekit._vectors import Array, dot
from saddlekit.numerics.direction import interpolated
from saddlekit.numerics.quasi_newton import Model, single_threaded
from saddlekit.sets.base import FeasibleSet, projected

_C1, _C2 = 1e-4, 0.9  # sufficient decrease and curvature (Nocedal and Wright, section 3.1)
_TRIALS = 40  # enough to backtrack through twelve digits
_GROWTH, LONGEST = 5.0, 125.0  # of the step length, while the slope stays steep
_BRACKET = 0.1  # of the step length: a narrower bracket is not worth another trial
_LEAST_CURVATURE = 1e-8  # of the slope, under which an update would be rounding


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
    """Search from `start` towards `target`, and update the model. None if nothing there is lower.

    Values within `noise` count as equal. It goes at most `longest` times the way.
    """
    move = target - start.point
    low = 0.0
    high = math.inf
    length = min(longest, 1.0)
    best = start
    for _ in range(_TRIALS if dot(start.gradient, move) < 0 else 0):
        point = target if length == 1 else start.point + length * move
        point = projected(feasible, point) if length > 1 else point
        if np.array_equal(point, best.point):
            break
        trial = evaluate(point)
        taken = point - start.point
        if trial.value == -math.inf:
            return trial
        before = dot(start.gradient, taken)
        after = dot(trial.gradient, taken)
        rise = trial.value - start.value
        if abs(rise) <= noise:
            rise = (before + after) / 2
        if rise <= _C1 * before < 0 and trial.value <= best.value + noise:
            low = length
            best = trial
            if not after < _C2 * before or high - low < _BRACKET * low or length >= longest:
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
