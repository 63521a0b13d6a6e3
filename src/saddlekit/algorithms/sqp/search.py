"""The line search, on the merit function F(x) + the most that y·c(x) can be.

Where y is bounded that is Φ. A multiplier with no bound gets a weight as its bound, which gives the
ℓ₁ penalty function.
"""

from typing import NamedTuple

import numpy as np

from saddlekit._vectors import Array, dot
from saddlekit.algorithms.oracle import Oracle
from saddlekit.algorithms.sqp import functions, subproblem
from saddlekit.algorithms.sqp.state import SQPState
from saddlekit.numerics.direction import interpolated
from saddlekit.sets.base import projected

# A step is at most this many sizes of x, or this many times the last step.
_RADIUS, _EXPANSION = 2, 5
# With the usual 1e-4, a first step that is far too long could end on a plateau.
_ARMIJO = 0.1
_TRIALS = 20
# The merit function is known to this many roundings of its terms.
_ROUNDINGS = 10
# A long step may add this share of its linear terms to a violation that is already large.
_DRIFT = 0.1
# A violation's weight is this much above its multiplier, so that a step towards 0 gains.
_MARGIN = 1.1


class Trial(NamedTuple):
    x: Array
    values: functions.Values
    length: float  # 1 at the target
    is_noise: bool  # whether the gain is lost in rounding


def violations(state: SQPState, values: Array) -> Array:
    """By how much each constraint is missed. An entry of y with both bounds is no constraint."""
    limits = state.y_limits
    if len(limits.rows):
        return np.zeros(values.size)
    return np.abs(values) * np.where(values > 0, limits.high == np.inf, limits.low == -np.inf)


def search(state: SQPState, oracle: Oracle) -> Trial | None:
    """Backtrack from the target. None if nothing on the way is lower."""
    (x, y), here, step = state.now, state.here, state.step
    move, sizes = step.target - x, state.present_sizes()
    state.weights = np.maximum(_MARGIN * np.abs(y), (state.weights + np.abs(y)) / 2)
    if step.caps is not None:
        state.weights = step.caps
    worst, missed = _worst_y(state, oracle, here.values), violations(state, here.values)
    first = dot(worst, here.values)

    def rise_to(objective: float, values: Array) -> float:
        return objective - here.objective + dot(_worst_y(state, oracle, values), values) - first

    linear = here.jacobian @ move
    slope = rise_to(here.objective, here.values + linear) + dot(here.gradient, move)
    own_terms, terms = here.terms(sizes)
    noise = _ROUNDINGS * oracle.precision * (own_terms + dot(np.abs(worst) + np.abs(y), terms))
    is_noise = -slope <= noise
    _count_idle(state, is_noise)

    def tried(end: Array, length: float) -> tuple[Trial, float]:
        there = functions.evaluated(state, oracle, end)
        trial = Trial(end, there, length, is_noise)
        if not there.are_finite:
            return trial, np.inf
        rise, now_missed = rise_to(there.objective, there.values), violations(state, there.values)
        # The penalty function may fall for ever away from the constraints, so it is fenced in.
        if (now_missed > state.first_terms).any():
            allowed = np.maximum(state.first_terms, missed)
            allowed += _DRIFT * (abs(here.jacobian) @ np.abs(end - x))
            if (now_missed > allowed)[allowed > 0].any():
                rise = max(rise, 2 * noise - length * slope)
        return trial, rise

    reach = np.abs(move / sizes).max()
    length = min(1.0, max(_RADIUS, _EXPANSION * state.last_reach) / reach) if reach else 1.0
    corrects = True
    for _ in range(_TRIALS):
        trial, rise = tried(step.target if length == 1 else x + length * move, length)
        goal = _ARMIJO * length * slope + noise
        if corrects and goal < rise < np.inf:
            # The step may fail only because c curves, as it does near a solution (Maratos).
            bend = trial.values.values - here.values - length * linear
            if (
                rise_to(trial.values.objective, here.values + length * linear) + dot(y, bend)
                <= goal
            ):
                end = _corrected(state, oracle, trial, bend)
                corrected, lower = (trial, rise) if end is None else tried(end, length)
                if corrects := lower < rise / 2:
                    trial, rise = corrected, lower
        if rise <= goal:
            state.last_reach = length * reach
            return trial
        length *= interpolated(length * slope, rise)
    return None


def _worst_y(state: SQPState, oracle: Oracle, values: Array) -> Array:
    limits = state.y_limits
    if len(limits.rows):
        return oracle.y_set.maximise(values)
    high = np.where(limits.high == np.inf, state.weights, limits.high)
    return np.where(values > 0, high, np.where(limits.low == -np.inf, -state.weights, limits.low))


def _corrected(state: SQPState, oracle: Oracle, trial: Trial, bend: Array) -> Array | None:
    """Fletcher's second-order correction, unless it is longer than the step itself."""
    assert state.model is not None
    found = subproblem.solve(state, state.here.values + bend, state.step.caps)
    if found is None:
        return None
    correction, taken = found.target - state.step.target, trial.x - state.now.x
    if dot(correction, state.model.times(correction)) > dot(taken, state.model.times(taken)):
        return None
    return projected(oracle.x_set, trial.x + correction)


def _count_idle(state: SQPState, is_noise: bool) -> None:
    """Gradients may still lead on where values cannot, and then the steps keep shrinking."""
    is_idle = is_noise and state.decrement >= state.least_decrement / 2
    state.idle_iterations = state.idle_iterations + 1 if is_idle else 0
    state.least_decrement = min(state.least_decrement, state.decrement) if is_noise else np.inf
