"""SQP's line search, on the objective plus each constraint's weighted violation."""

from typing import NamedTuple

import numpy as np

from saddlekit._vectors import Array, dot
from saddlekit.algorithms.multipliers import lagrangian
from saddlekit.algorithms.multipliers.state import MultipliersState, SQPState
from saddlekit.algorithms.oracle import Oracle
from saddlekit.numerics import quadratic
from saddlekit.numerics.bounds import violation
from saddlekit.numerics.direction import interpolated

_RADIUS, _EXPANSION = 2, 5  # a step is at most this many sizes of x, or this many times the last
_ARMIJO = 0.1  # with the usual 1e-4, a first step that is far too long could end on a plateau
_TRIALS, _ROUNDINGS = 20, 10
_DRIFT = 0.1  # of its linear terms, by which a long step may add to a large violation
_MARGIN = 1.1  # of a violation's weight over its multiplier, so that a step towards 0 gains


class Step(NamedTuple):
    x: Array
    values: lagrangian.Values
    length: float  # 1 at the target
    is_noise: bool  # whether its gain is lost in rounding


def search(state: MultipliersState, sqp: SQPState, oracle: Oracle) -> Step | None:
    """Backtrack from the target. None if nothing on the way is lower."""
    (x, y), move = state.now, sqp.target - state.now.x
    sizes, missed = np.maximum(sqp.sizes, np.abs(x)), violation(oracle.y_set, sqp.values[1:])
    sqp.weights = np.maximum(_MARGIN * np.abs(y), (sqp.weights + np.abs(y)) / 2)
    slope = dot(sqp.slopes[0], move) - dot(sqp.weights, missed)
    terms = np.abs(sqp.values) + np.abs(sqp.slopes) @ sizes
    noise = _ROUNDINGS * oracle.precision * dot(np.r_[1, sqp.weights], terms)
    _count_idle(sqp, state.inner.decrement, is_noise=-slope <= noise)

    def tried(end: Array, length: float) -> tuple[Step, float]:
        there = lagrangian.evaluated(state, oracle, end)
        now_missed = violation(oracle.y_set, there.values[1:])
        rise = there.values[0] - sqp.values[0] + dot(sqp.weights, now_missed - missed)
        # The penalty function may fall for ever away from the constraints, so it is fenced in.
        allowed = np.maximum(sqp.first_terms[1:], missed)
        allowed += _DRIFT * np.abs(sqp.slopes[1:]) @ np.abs(end - x)
        if (now_missed > allowed)[allowed > 0].any():
            rise = max(rise, 2 * noise - length * slope)
        is_defined = np.isfinite(there.slope).all() and np.isfinite(there.values).all()
        return Step(end, there, length, -slope <= noise), rise if is_defined else np.inf

    reach = np.abs(move / sizes).max()
    length = min(1.0, max(_RADIUS, _EXPANSION * sqp.last_reach) / reach) if reach else 1.0
    corrects = True
    for _ in range(_TRIALS):
        step, rise = tried(sqp.target if length == 1 else x + length * move, length)
        goal = _ARMIJO * length * slope + noise
        if_met = step.values.values[0] - sqp.values[0] - dot(sqp.weights, missed)
        if corrects and if_met <= goal < rise and (end := _corrected(sqp, oracle, x, step)).size:
            corrected, lower = tried(end, length)
            if corrects := lower < rise / 2:
                step, rise = corrected, lower
        if rise <= goal:
            sqp.last_reach = length * reach
            return step
        length *= interpolated(length * slope, rise)
    return None


def _corrected(sqp: SQPState, oracle: Oracle, x: Array, step: Step) -> Array:
    """The second-order correction: back to the constraints, unless that is longer than the step."""
    rows = lagrangian.constraints(oracle, step.x, step.values.values, sqp.slopes)
    found, taken = quadratic.minimise(sqp.model.matrix, 0 * x, *rows), step.x - x
    if found and dot(found[0], sqp.model.times(found[0])) <= dot(taken, sqp.model.times(taken)):
        return oracle.x_set.project(step.x + found[0])
    return np.zeros(0)


def _count_idle(sqp: SQPState, decrement: float, is_noise: bool) -> None:
    """Gradients may still lead on where values cannot, and then the steps keep shrinking."""
    is_idle = is_noise and decrement >= sqp.least_decrement / 2
    sqp.idle_iterations = sqp.idle_iterations + 1 if is_idle else 0
    sqp.least_decrement = min(sqp.least_decrement, decrement) if is_noise else np.inf
