"""A line search for Wolfe's conditions, which goes on by slopes where values are only rounding."""

import math
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from saddlekit._vectors import Array, dot
from saddlekit.numerics.direction import projected
from saddlekit.numerics.models import Model, alone
from saddlekit.sets import FeasibleSet

_TRIALS = 40
_ENOUGH_FALL = 1e-4
_STILL_STEEP = 0.9
_GROWTH = 5.0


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
    longest: float = 125.0,
) -> Sample | None:
    """Search from `start` towards `target`, and teach the model. None if nothing there is lower.

    Values within `noise` count as equal. It goes at most `longest` times the way.
    """
    move = target - start.point
    low, high, length, best = 0.0, math.inf, min(longest, 1.0), start
    for _ in range(_TRIALS if dot(start.gradient, move) < 0 else 0):
        point = target if length == 1 else start.point + length * move
        point = projected(feasible, point) if length > 1 else point
        if np.array_equal(point, best.point):
            break
        trial, taken = evaluate(point), point - start.point
        if trial.value == -math.inf:
            return trial
        before, after = dot(start.gradient, taken), dot(trial.gradient, taken)
        rise = trial.value - start.value
        if abs(rise) <= noise:
            rise = (before + after) / 2
        if rise <= _ENOUGH_FALL * before < 0 and trial.value <= best.value + noise:
            low, best = length, trial
            if not after < _STILL_STEEP * before:
                break
            if high - low < 0.1 * low or length >= longest:
                break
            length = min(length * _GROWTH, longest) if high == math.inf else (low + high) / 2
        else:
            high = length
            length = low + (high - low) * (0.5 if low else _share_to_keep(before, rise))
    if best is start:
        return None
    taken, change = best.point - start.point, best.gradient - start.gradient
    if dot(taken, change) > -1e-8 * dot(taken, start.gradient):
        with alone(taken.size):
            model.learn(taken, change)
    elif low > 1:
        model.relax(1 / low)
    return best


def _share_to_keep(slope: float, rise: float) -> float:
    """Where a parabola with this first slope and this rise is least, within safe bounds."""
    share = -slope / (2 * (rise - slope)) if rise > slope else math.nan
    return min(max(share, 0.1), 0.5) if math.isfinite(share) else 0.1
