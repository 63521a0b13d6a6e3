"""The algorithm, and when it gives up."""

import math
from dataclasses import dataclass, field
from typing import Any

from saddlekit._vectors import Array, Pair, dot, norm
from saddlekit.algorithms.base import Algorithm, Known
from saddlekit.algorithms.multipliers.hessian import length_scale
from saddlekit.algorithms.oracle import GivesUp, Oracle
from saddlekit.algorithms.saddle_newton import hessians, response
from saddlekit.algorithms.saddle_newton.state import SaddleState, Visit
from saddlekit.numerics.direction import interpolated, target_of
from saddlekit.numerics.quasi_newton import single_threaded

# y may be left with this share of the decrease that a step in x hopes for.
_LEFT_TO_Y = 0.2
# Steps in y alone make an iteration once they have cut its gain to this share.
_ONE_ASCENT = 1e-3
_ARMIJO = 1e-2
_TRIALS = 12
# Gradients alone may vouch for a step whose decrease is within this share of the predicted one.
_AS_PREDICTED = 0.6
# A change in f of fewer roundings than this may be nothing else.
_ROUNDINGS = 1e3
# The first step is at most this many sizes of x, and a later one this many times an earlier one.
_FIRST_RADIUS, _EXPANSION = 1.0, 3
# No solvable problem needs x to grow by this factor.
_RUNAWAY = 1e10
# It gives up after this many iterations without headway, and one more for each entry of x.
_IDLE_ITERATIONS, _MOST_IDLE_ITERATIONS = 20, 200
_HEADWAY = 1e-4  # A decrease of this share of |Φ| is headway.


@dataclass(frozen=True)
class SaddleNewton(Algorithm):
    """A quasi-Newton step for both players at once, for an f that is strictly concave in y.

    It keeps three models: C of −∇ᵧᵧf, K of ∇ᵧₓf, and S of the Hessian of Φ. Without sets, a step is

        Δx = −S⁻¹(∇ₓf + KᵀC⁻¹∇ᵧf),   Δy = C⁻¹(∇ᵧf + KΔx).

    y then steps alone only until it has little left to gain, beside what x hoped to. The models
    start from differences on a batch, and learn from every gradient. It has no settings.
    """

    eta_x: float = field(default=0.0, init=False, repr=False)
    eta_y: float = field(default=0.0, init=False, repr=False)

    has_step_sizes = False
    default_rtol = 1e-6

    def first_state(self, point: Pair, oracle: Oracle) -> Any:
        return SaddleState(0, point.copy(), point.copy())

    def step(self, state: SaddleState, oracle: Oracle) -> None:
        with single_threaded(max(state.now.x.size, state.now.y.size)):
            if state.here is None:
                _begin(state, oracle)
            _check_headway(state)
            if hessians.is_due(state, oracle):
                _measure_again(state, oracle, whole=True)
            _advance(state, oracle)

    def known(self, state: SaddleState) -> Known | None:
        if state.here is None:
            return None
        here = state.here
        return Known(here.value, here.gradient, state.hoped + here.gain, here.is_evaluated)


def _begin(state: SaddleState, oracle: Oracle) -> None:
    value, gradient = oracle.value_and_gradient(state.now)
    state.x_size = norm(state.now.x) or _length_at_zero(state, oracle)
    state.radius = _FIRST_RADIUS * state.x_size
    hessians.measure(state, oracle, gradient, whole=False)
    state.here = Visit(state.now, gradient, value, is_evaluated=True)
    response.assess(state, oracle, state.here)


def _length_at_zero(state: SaddleState, oracle: Oracle) -> float:
    batch = oracle.sample_or_all(max(oracle.n // 16, 64))
    return length_scale(oracle, state.now, batch) * math.sqrt(state.now.x.size)


def _measure_again(state: SaddleState, oracle: Oracle, whole: bool) -> None:
    hessians.measure(state, oracle, state.here.gradient, whole)
    response.assess(state, oracle, state.here)


def _advance(state: SaddleState, oracle: Oracle) -> None:
    before = state.here.value + state.here.gain
    target = _aim(state, oracle)
    if state.here.gain > _LEFT_TO_Y * state.hoped:
        enough = max(_LEFT_TO_Y * state.hoped, _ONE_ASCENT * state.here.gain)
        _move_to(state, response.settled(state, oracle, state.here, enough))
        target = _aim(state, oracle)
    is_ready = state.hoped > state.here.gain and oracle.calls_left > 0
    if is_ready and not _search(state, oracle, target) and oracle.calls_left > 0:
        if state.is_fresh:
            raise GivesUp("its line search found no lower point", state.now)
        _measure_again(state, oracle, hessians.is_affordable(state, oracle))
    left = state.hoped + state.here.gain
    has_fallen = before - state.here.value - state.here.gain > _HEADWAY * abs(before)
    if left < state.least_left / 2 or has_fallen:
        state.least_left, state.idle_iterations = left, 0
    else:
        state.idle_iterations += 1


def _aim(state: SaddleState, oracle: Oracle) -> Array:
    """The x at which the model of Φ is least. It notes what that hopes to gain."""
    x, slope = state.now.x, _slope_of_phi(state, state.here)
    target = target_of(state.x_model, oracle.x_set, x, slope)
    move = target - x
    state.hoped = max(-dot(slope + state.x_model.times(move) / 2, move), 0.0)
    return target


def _slope_of_phi(state: SaddleState, visit: Visit) -> Array:
    """∇ₓf as it would be at y's best response."""
    return visit.gradient.x + state.coupling.transposed_times(visit.response - visit.point.y)


def _search(state: SaddleState, oracle: Oracle, target: Array) -> bool:
    """Backtrack from the target, with y moving along. False if nothing on the way is lower."""
    (x, y), way = state.now, target - state.now.x
    length = min(1.0, state.radius / norm(way))
    for _ in range(_TRIALS):
        here, end = state.here, target if length == 1 else x + length * way
        move, slope = end - x, _slope_of_phi(state, here)
        first_order = dot(slope, move)
        hoped = -first_order - dot(move, state.x_model.times(move)) / 2
        if not hoped > 0 or oracle.calls_left <= 0:
            return False
        if here.gain > hoped:  # The step has become so short that y's error would hide its gain.
            _move_to(state, response.settled(state, oracle, here, _LEFT_TO_Y * hoped))
            if state.here is not here:
                return True
        along = response.predicted(state, oracle, y, here.gradient.y + state.coupling.times(move))
        was_interior = state.rates is not None
        landed = response.visited(state, oracle, Pair(end, along[0]), here)
        if landed is None:
            response.assess(state, oracle, here)
            length *= 0.25 if was_interior == (state.rates is not None) else 1
            continue
        level = here.value + here.gain
        there = response.settled(state, oracle, landed, _LEFT_TO_Y * hoped, level + hoped)
        rise = _rise(state, oracle, landed, there, hoped)
        if there.gain <= hoped:
            _learn(state, oracle, there, slope)
        if rise <= _ARMIJO * first_order and there.gain <= hoped:
            state.radius = max(state.radius, _EXPANSION * norm(move))
            state.is_fresh = False
            _move_to(state, there)
            return True
        length *= interpolated(first_order, rise)
        state.radius = _EXPANSION * length * norm(way)
    return False


def _rise(state: SaddleState, oracle: Oracle, landed: Visit, there: Visit, hoped: float) -> float:
    """In Φ, from the present point. Values are taken only where gradients leave doubt."""
    here = state.here
    rise = there.value + there.gain - here.value - here.gain
    if hoped < _ROUNDINGS * oracle.precision * abs(here.value):
        if not there.is_evaluated:
            return rise
        by_slopes = response.trapezoid(here, landed) + response.trapezoid(landed, there)
        return by_slopes + there.gain - here.gain
    is_as_predicted = abs(rise + hoped) <= _AS_PREDICTED * hoped
    if is_as_predicted and there.value - landed.value <= hoped:
        return rise
    for visit in here, there:
        if not visit.is_evaluated:
            visit.value, visit.is_evaluated = oracle.value(visit.point), True
    return there.value + there.gain - here.value - here.gain


def _learn(state: SaddleState, oracle: Oracle, there: Visit, slope: Array) -> None:
    """From a step of both players. What C does not explain of the change in ∇ᵧf is K's."""
    here = state.here
    x_move, y_move = there.point.x - here.point.x, there.point.y - here.point.y
    if state.rates is None:
        miss = there.gradient.y - here.gradient.y + state.y_model.times(y_move)
        weights = state.x_model.times(x_move)
        state.coupling.add(miss - state.coupling.times(x_move), weights / dot(weights, x_move))
    response.assess(state, oracle, here)
    change = _slope_of_phi(state, there) - _slope_of_phi(state, here)
    response.update(state.x_model, x_move, change)


def _move_to(state: SaddleState, visit: Visit) -> None:
    state.here, state.now = visit, visit.point


def _check_headway(state: SaddleState) -> None:
    if not (norm(state.now.x) < _RUNAWAY * state.x_size and abs(state.here.value) < 1e100):
        raise GivesUp("x or f grew without bound", state.start, may_try_again=False)
    if state.idle_iterations > min(_IDLE_ITERATIONS + state.now.x.size, _MOST_IDLE_ITERATIONS):
        raise GivesUp("it made too little headway", state.now, may_try_again=False)
