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

# The thresholds below were chosen by judgement, unless a source is named.

# A step is at most this many sizes of x, or this many times the last step.
_RADIUS = 2
_RADIUS_GROWTH = 5
# A step must bring this share of its predicted decrease (Armijo's condition). With the usual 1e-4,
# a first step that is far too long could end on a plateau.
_ARMIJO = 0.1
# The search tries at most this many step lengths.
_MAX_TRIALS = 20
# A step of at most this many sizes of x need only beat the worst of this many earlier points.
_NONMONOTONE_REACH = 0.3
_NONMONOTONE_MEMORY = 4
# The merit function is known to this many roundings of its terms.
_ROUNDINGS = 10
# A long step may add this share of its linear terms to a violation that is already large.
_VIOLATION_GROWTH = 0.1
# A violation's weight is this much above its multiplier, so that a step towards 0 gains.
_WEIGHT_MARGIN = 1.1


class Trial(NamedTuple):
    """A point that the line search has tried.

    Attributes:
        x: The point.
        values: F and c there.
        length: The step length, which is 1 at the target.
        is_noise: Whether the predicted decrease is lost in rounding.
    """

    x: Array
    values: functions.Values
    length: float
    is_noise: bool


def violations(state: SQPState, values: Array) -> Array:
    """Return by how much each constraint is missed, with 0 where y is bounded on that side."""
    below, above = state.y_limits.is_open
    return np.abs(values) * np.where(values > 0, above, below)


def search(state: SQPState, oracle: Oracle) -> Trial | None:
    """Backtrack from the target, and return the first acceptable point, or None.

    This also updates the merit function's weights, and the count of idle iterations.
    """
    (x, y) = state.now
    here = state.here
    step = state.step
    move = step.target - x
    sizes = state.present_sizes()
    state.weights = np.maximum(_WEIGHT_MARGIN * np.abs(y), (state.weights + np.abs(y)) / 2)
    if step.caps is not None:
        state.weights = step.caps
    worst = _worst_y(state, oracle, here.values)
    missed = violations(state, here.values)
    first = dot(worst, here.values)

    def rise_to(objective: float, values: Array) -> float:
        """Return the change in the merit function, from x to a point with this F and c."""
        return objective - here.objective + dot(_worst_y(state, oracle, values), values) - first

    linear = here.jacobian @ move
    slope = rise_to(here.objective, here.values + linear) + dot(here.gradient, move)
    own_terms, terms = here.terms(sizes)
    noise = _ROUNDINGS * oracle.precision * (own_terms + dot(np.abs(worst) + np.abs(y), terms))
    is_noise = -slope <= noise
    _count_idle(state, is_noise)

    def tried(end: Array, length: float) -> tuple[Trial, float]:
        """Evaluate a point, and return it with the rise in the merit function, or ∞ if NaN."""
        there = functions.evaluated(state, oracle, end)
        trial = Trial(end, there, length, is_noise)
        if not there.are_finite:
            return trial, np.inf
        rise = rise_to(there.objective, there.values)
        now_missed = violations(state, there.values)
        # The penalty function may fall for ever away from the constraints, so it is fenced in.
        if (now_missed > state.first_terms).any():
            allowed = np.maximum(state.first_terms, missed)
            allowed += _VIOLATION_GROWTH * (abs(here.jacobian) @ np.abs(end - x))
            if (now_missed > allowed)[allowed > 0].any():
                rise = max(rise, 2 * noise - length * slope)
        return trial, rise

    reach = np.abs(move / sizes).max()
    length = min(1.0, max(_RADIUS, _RADIUS_GROWTH * state.last_reach) / reach) if reach else 1.0
    # Φ may rise again to a recent value, so that a curved ridge does not cut every step short.
    is_local = reach <= _NONMONOTONE_REACH and not state.y_limits.is_multiplier.any()
    slack = -np.cumsum(state.recent_rises).min(initial=0) if is_local else 0.0
    corrects = True

    for _ in range(_MAX_TRIALS):
        trial, rise = tried(step.target if length == 1 else x + length * move, length)
        goal = _ARMIJO * length * slope + noise
        if length == 1:
            goal += slack
        if corrects and goal < rise < np.inf:
            # The step may fail only because c curves, as it does near a solution (Maratos).
            bend = trial.values.values - here.values - length * linear
            linear_rise = rise_to(trial.values.objective, here.values + length * linear)
            if linear_rise + dot(y, bend) <= goal:
                end = _corrected(state, oracle, trial, bend)
                corrected, lower = (trial, rise) if end is None else tried(end, length)
                corrects = lower < rise / 2
                if corrects:
                    trial = corrected
                    rise = lower
        if rise <= goal:
            state.last_reach = length * reach
            state.recent_rises = np.concatenate([[rise], state.recent_rises])[:_NONMONOTONE_MEMORY]
            return trial
        length *= interpolated(length * slope, rise)
    return None


def _worst_y(state: SQPState, oracle: Oracle, values: Array) -> Array:
    """Return the y that maximises y·values, with each open side bounded by its weight."""
    limits = state.y_limits
    size = values.size
    if oracle.y_set.is_bounded:
        return oracle.y_set.maximise(values)
    high = np.where(limits.is_open[1], state.weights, limits.high[:size])
    own = np.where(values > 0, high, np.where(limits.is_open[0], -state.weights, limits.low[:size]))
    if not len(limits.rows):
        return own
    return np.where(limits.is_tied, oracle.y_set.best_response(state.now.y, values), own)


def _corrected(state: SQPState, oracle: Oracle, trial: Trial, bend: Array) -> Array | None:
    """Return the trial after Fletcher's second-order correction, or None if that is no use.

    `bend` is how far c strayed from its linearisation. A correction that is longer than the step
    itself is refused.
    """
    assert state.model is not None
    found = subproblem.solve(state, state.here.values + bend, state.step.caps)
    if found is None:
        return None
    correction = found.target - state.step.target
    taken = trial.x - state.now.x
    if dot(correction, state.model.times(correction)) > dot(taken, state.model.times(taken)):
        return None
    return projected(oracle.x_set, trial.x + correction)


def _count_idle(state: SQPState, is_noise: bool) -> None:
    """Count the iterations in a row whose decrease is only rounding and that halve nothing.

    Gradients may still lead on where values cannot, and then the residual or the decrement shrinks.
    """
    assert state.model is not None
    x = state.now.x
    residual = dot(np.abs(state.model.times(state.step.target - x)), np.abs(x))
    now = np.array([state.decrement, residual])
    is_idle = is_noise and not (now < state.least_left / 2).any()
    state.idle_iterations = state.idle_iterations + 1 if is_idle else 0
    has_fallen = now < state.least_left / 2
    state.least_left = np.where(has_fallen, now, state.least_left) if is_noise else now + np.inf
