"""The algorithm, and when it gives up."""

import math
from dataclasses import dataclass, field
from functools import partial
from typing import Any

import numpy as np

from saddlekit._vectors import Array, Pair, dot, norm
from saddlekit.algorithms.base import Algorithm, Known
from saddlekit.algorithms.multipliers.hessian import length_scale
from saddlekit.algorithms.oracle import GivesUp, Oracle, Stalled
from saddlekit.algorithms.saddle_newton import hessians, response
from saddlekit.algorithms.saddle_newton.state import SaddleState, Visit
from saddlekit.numerics.direction import interpolated, target_of
from saddlekit.numerics.quasi_newton import single_threaded

# y may be left with this share of the decrease that a step in x brings, which counts as no less
# than the second share of what it hoped for.
_LEFT_TO_Y = 0.2
_LEAST_DECREASE = 0.01
# Steps in y alone make an iteration once they have cut its gain to this share.
_ONE_ASCENT = 1e-3
_ARMIJO = 1e-2
_TRIALS = 12
# Gradients alone may vouch for a step whose decrease is between these shares of the predicted one.
_LEAST_VOUCHED = 0.6
_MOST_VOUCHED = 2.0
# A change in f of fewer roundings than this may be nothing else.
_ROUNDINGS = 1e3
# The first step is as long as x itself, or this share of Newton's if the whole Hessian is known.
_FIRST_SHARE = 0.1
# After a step, the radius is between these multiples of it. The third serves if the decrease was
# predicted to the share below.
_LEAST_GROWTH = 0.7
_GROWTH = 3.0
_FASTEST_GROWTH = 10.0
_WELL_PREDICTED = 0.1
# Steps stop growing once y lands this many times their decrease below its best response.
_STRAIN = 10
# A step that leaves f's domain is cut to this share.
_BACK_INSIDE = 0.25
# No solvable problem needs x to grow by this factor.
_RUNAWAY = 1e10
# It gives up after this many iterations without headway, and one more for each entry of x.
_IDLE_ITERATIONS = 20
_MOST_IDLE_ITERATIONS = 200
# Between two renewals, a fall to this share of what was left to gain is fast.
_FAST = 1e-2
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
        return SaddleState(0, point.copy())

    def step(self, state: SaddleState, oracle: Oracle) -> None:
        with single_threaded(max(state.now.x.size, state.now.y.size)):
            if state.here is None:
                _begin(state, oracle)
            try:
                _check_headway(state)
                _renew_if_slow(state, oracle)
                _advance(state, oracle)
            except GivesUp as cause:
                if state.rates is None:
                    raise
                # Any other algorithm would step onto the bounds, where f has no gradient.
                raise Stalled(f"{cause}, and f is steep at the bounds of y") from None

    def known(self, state: SaddleState) -> Known | None:
        if state.here is None:
            return None
        here = state.here
        return Known(here.value, here.gradient, state.hoped + here.gain, is_exact=False)

    def is_strict_minimum(self, state: SaddleState, oracle: Oracle) -> bool:
        return state.here is not None and hessians.curves_upward(state, oracle)


def _begin(state: SaddleState, oracle: Oracle) -> None:
    value, gradient = oracle.value_and_gradient(state.now)
    state.x_size = norm(state.now.x) or _length_at_zero(state, oracle)
    hessians.measure(state, oracle, gradient, whole=False)
    state.here = Visit(state.now, gradient, value, is_evaluated=True)
    response.assess(state, oracle, state.here)
    state.metric = state.x_model.diagonal().copy()
    state.radius = state.x_size * float(np.exp(np.log(state.metric).mean() / 2))
    if state.is_bought:
        newton = _length(state, _aim(state, oracle) - state.now.x)
        state.radius = max(state.radius, _FIRST_SHARE * newton)


def _length(state: SaddleState, move: Array) -> float:
    """In the units of x that its first model gave."""
    return math.sqrt(dot(move * state.metric, move))


def _length_at_zero(state: SaddleState, oracle: Oracle) -> float:
    batch = oracle.sample_or_all(max(oracle.n // 16, 64))
    return length_scale(oracle, state.now, batch) * math.sqrt(state.now.x.size)


def _renew_if_slow(state: SaddleState, oracle: Oracle) -> None:
    """Models that serve well have learnt more than a batch could tell."""
    if state.iteration == 1:
        state.left_then = state.hoped + state.here.gain
    if hessians.is_due(state, oracle):
        left = state.hoped + state.here.gain
        if left > _FAST * state.left_then:
            _measure_again(state, oracle, whole=True)
        state.measured_at = oracle.calls
        state.left_then = left


def _measure_again(state: SaddleState, oracle: Oracle, whole: bool) -> None:
    hessians.measure(state, oracle, state.here.gradient, whole)
    response.assess(state, oracle, state.here)


def _advance(state: SaddleState, oracle: Oracle) -> None:
    before = state.here.phi
    target = _aim(state, oracle)
    if state.here.gain > _LEFT_TO_Y * state.hoped:
        _ascend(state, oracle, max(_LEFT_TO_Y * state.hoped, _ONE_ASCENT * state.here.gain))
        target = _aim(state, oracle)
    is_ready = state.hoped > state.here.gain and oracle.calls_left > 0
    if is_ready and not _search(state, oracle, target) and oracle.calls_left > 0:
        if state.is_fresh:
            raise GivesUp("its line search found no lower point", state.now)
        _measure_again(state, oracle, hessians.is_affordable(state, oracle))
    left = state.hoped + state.here.gain
    has_fallen = before - state.here.phi > _HEADWAY * abs(before)
    if left < state.least_left / 2 or has_fallen:
        state.least_left = left
        state.idle_iterations = 0
    else:
        state.idle_iterations += 1


def _aim(state: SaddleState, oracle: Oracle) -> Array:
    """The x at which the model of Φ is least. It notes what that hopes to gain."""
    x = state.now.x
    slope = _slope_of_phi(state, state.here)
    target = target_of(state.x_model, oracle.x_set, x, slope)
    move = target - x
    state.hoped = max(-dot(slope + state.x_model.times(move) / 2, move), 0.0)
    return target


def _slope_of_phi(state: SaddleState, visit: Visit) -> Array:
    """∇ₓf as it would be at y's best response."""
    return visit.gradient.x + state.coupling.transposed_times(visit.response - visit.point.y)


def _search(state: SaddleState, oracle: Oracle, target: Array) -> bool:
    """Step towards the target, with y moving along. False if no step is lower, however short.

    A step that fails teaches the models and cuts the radius, and then x aims again.
    """
    for attempt in range(_TRIALS):
        here = state.here
        (x, y) = state.now
        target = _aim(state, oracle) if attempt else target
        share = state.radius / (_length(state, target - x) or 1.0)
        end = target if share >= 1 else x + share * (target - x)
        move = end - x
        length = _length(state, end - x)
        first_order = dot(_slope_of_phi(state, here), move)
        hoped = -first_order - dot(move, state.x_model.times(move)) / 2
        if not hoped > 0 or oracle.calls_left <= 0:
            return False
        if here.gain > hoped:  # The step has become so short that y's error would hide its gain.
            _ascend(state, oracle, _LEFT_TO_Y * hoped)
            if state.here is not here:
                return True
        along = response.predicted(state, oracle, y, here.gradient.y + state.coupling.times(move))
        was_interior = state.rates is not None
        landed = response.visited(state, oracle, Pair(end, along[0]), here)
        if landed is None:
            response.assess(state, oracle, here)
            if was_interior or state.rates is None:  # Otherwise only y's step was at fault.
                state.radius = _BACK_INSIDE * length
            continue
        there = response.settled(state, oracle, landed, partial(_enough, here.phi, hoped))
        rise = _rise(state, oracle, landed, there, hoped)
        if there.gain <= hoped:
            _learn(state, oracle, there)
            if rise <= _ARMIJO * first_order:
                growth = _growth(max(there.phi - landed.value, landed.gain), -rise, hoped)
                state.radius = max(state.radius if growth > 1 else 0.0, growth * length)
                state.here = there
                state.now = there.point
                state.is_fresh = False
                return True
        state.radius = interpolated(first_order, rise) * length
    return False


def _enough(level: float, hoped: float, visit: Visit) -> float:
    """What y may have left to gain, where x has stepped from a Φ of `level`."""
    if visit.value > level + hoped:  # Φ is at least f, so this step has failed already.
        return math.inf
    return _LEFT_TO_Y * min(hoped, max(abs(level - visit.phi), _LEAST_DECREASE * hoped))


def _growth(lag: float, decrease: float, hoped: float) -> float:
    """Of the radius. The `lag` of y behind its best response grows with the step's square."""
    most = _FASTEST_GROWTH if abs(decrease - hoped) < _WELL_PREDICTED * hoped else _GROWTH
    return min(max(math.sqrt(_STRAIN * decrease / lag), _LEAST_GROWTH), most) if lag > 0 else most


def _rise(state: SaddleState, oracle: Oracle, landed: Visit, there: Visit, hoped: float) -> float:
    """In Φ, from the present point. Values are taken only where gradients leave doubt."""
    here = state.here
    rise = there.phi - here.phi
    if hoped < _ROUNDINGS * oracle.precision * abs(here.value):
        by_slopes = response.trapezoid(here, landed) + response.trapezoid(landed, there)
        return by_slopes + there.gain - here.gain
    is_as_predicted = _LEAST_VOUCHED * hoped <= -rise <= _MOST_VOUCHED * hoped
    if is_as_predicted and there.value - landed.value <= hoped and state.rates is None:
        return rise
    for visit in here, there:
        if not visit.is_evaluated:
            visit.value = oracle.value(visit.point)
            visit.is_evaluated = True
    return there.phi - here.phi


def _learn(state: SaddleState, oracle: Oracle, there: Visit) -> None:
    """K learns only from steps in y alone, since here C's error would be taken for its own."""
    response.assess(state, oracle, state.here)
    change = _slope_of_phi(state, there) - _slope_of_phi(state, state.here)
    response.update(state.x_model, there.point.x - state.now.x, change)


def _ascend(state: SaddleState, oracle: Oracle, enough: float) -> None:
    state.here = response.settled(state, oracle, state.here, lambda _: enough)
    state.now = state.here.point


def _check_headway(state: SaddleState) -> None:
    if not (norm(state.now.x) < _RUNAWAY * state.x_size and abs(state.here.value) < 1e100):
        raise GivesUp("x or f grew without bound", may_try_again=False)
    if state.idle_iterations > min(_IDLE_ITERATIONS + state.now.x.size, _MOST_IDLE_ITERATIONS):
        raise GivesUp("it made too little headway", state.now, may_try_again=False)
