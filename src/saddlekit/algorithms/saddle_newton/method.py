"""The `SaddleNewton` algorithm: its trust-region step, and the tests by which it gives up.

A visit's *gain* is what y could still add to f. The *hoped* decrease is the one in Φ that the model
predicts for a step in x.
"""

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

# The thresholds below were chosen by judgement, unless a source is named. tests/test_structure.py
# tests them together, on smooth games and on poisoning.

# y may be left with a gain of this share of the decrease that a step in x brings.
_Y_GAIN_SHARE = 0.2
# For that purpose the decrease counts as at least this share of the predicted one.
_MIN_DECREASE_SHARE = 0.01
# Steps in y alone make a whole iteration once they have cut its gain to this share.
_ASCENT_REDUCTION = 1e-3
# A step must bring this share of its first-order decrease (Armijo's condition).
_ARMIJO = 1e-2
# A search tries at most this many steps.
_MAX_TRIALS = 12
# A step is accepted on its gradients alone if its decrease is between these multiples of the
# predicted one.
_MIN_TRUSTED_RATIO = 0.6
_MAX_TRUSTED_RATIO = 2.0
# A change in f of fewer roundings than this may be mere rounding.
_ROUNDINGS = 1e3
# The first step is as long as x itself, or this share of Newton's if the whole Hessian is known.
_FIRST_SHARE = 0.1
# After a successful step, the radius is between these multiples of its length.
_LEAST_GROWTH = 0.7
_GROWTH = 3.0
# The upper multiple is this instead if the decrease was predicted to within `_WELL_PREDICTED`.
_FASTEST_GROWTH = 10.0
_WELL_PREDICTED = 0.1
# Steps stop growing once y lands this many times their decrease below its best response.
_MAX_LAG = 10
# A step that leaves f's domain is cut to this share.
_DOMAIN_BACKTRACK = 0.25
# No solvable problem needs x to grow by this factor.
_RUNAWAY = 1e10
# Nor does one need an |f| this large, which is on the way to overflow.
_HUGE_VALUE = 1e100
# The method gives up after this many iterations without progress, plus one for each entry of x, up
# to the limit below.
_IDLE_ITERATIONS = 20
_MOST_IDLE_ITERATIONS = 200
# The models are kept if, since the last check, what is left to gain has fallen to this share.
_FAST_REDUCTION = 1e-2
# A decrease of this share of |Φ| counts as progress.
_PROGRESS_RTOL = 1e-4
# The size of an x of zeros is measured on one sample in this many, and on at least this many.
_SUBSAMPLING = 16
_MIN_BATCH = 64


@dataclass(frozen=True)
class SaddleNewton(Algorithm):
    """A quasi-Newton method that moves both players at once, for an f strictly concave in y.

    It keeps three models: C of −∇ᵧᵧf, K of ∇ᵧₓf, and S of the Hessian of Φ(x) = max f(x, ·).
    Without sets, and within a trust radius, its step is

        Δx = −S⁻¹(∇ₓf + KᵀC⁻¹∇ᵧf),   Δy = C⁻¹(∇ᵧf + KΔx)

    y then steps alone, until what it could still gain is a fifth of the decrease in Φ. The models
    start from finite differences on a batch, and learn from every gradient. The method has no
    settings. f must be smooth in x, and y should start inside its set if f is steep at the bounds.

    Examples:
        >>> import saddlekit as sk
        >>> class Game(sk.Problem):
        ...     def loss(self, x, y, batch):
        ...         return (x - 3) @ (x - 3) / 2 + x @ y - y @ y / 4
        ...
        ...     def gradient(self, x, y, batch):
        ...         return x - 3 + y, x - y / 2
        >>> result = sk.solve(Game(1, x_size=1, y_size=1), sk.SaddleNewton())
        >>> print(result.status, result.x.round(3), result.y.round(3))
        converged [1.] [2.]
    """

    eta_x: float = field(default=0.0, init=False, repr=False)
    eta_y: float = field(default=0.0, init=False, repr=False)

    has_step_sizes = False
    default_rtol = 1e-6

    def first_state(self, point: Pair, oracle: Oracle) -> Any:
        """Return a state at `point`. The first step measures the models."""
        return SaddleState(0, point.copy())

    def step(self, state: SaddleState, oracle: Oracle) -> None:
        """Let y catch up if it lags, and then search for a joint step that lowers Φ."""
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
        """Return f, ∇f and the predicted gap at `state.now`, or None before the first step."""
        if state.here is None:
            return None
        here = state.here
        return Known(here.value, here.gradient, state.hoped + here.gain, is_exact=False)

    def is_strict_minimum(self, state: SaddleState, oracle: Oracle) -> bool:
        """Return whether a fresh Hessian of Φ is positive in the entries that no bound holds."""
        return state.here is not None and hessians.curves_upward(state, oracle)


def _begin(state: SaddleState, oracle: Oracle) -> None:
    """Evaluate the start, measure the first models, and choose the first trust radius."""
    value, gradient = oracle.value_and_gradient(state.now)
    state.x_size = norm(state.now.x) or _length_at_zero(state, oracle)
    hessians.measure(state, oracle, gradient, whole=False)
    state.here = Visit(state.now, gradient, value, is_evaluated=True)
    response.assess(state, oracle, state.here)
    state.metric = state.x_model.diagonal().copy()
    state.radius = state.x_size * float(np.exp(np.log(state.metric).mean() / 2))
    if state.is_bought:
        newton = _scaled_length(state, _target(state, oracle) - state.now.x)
        state.radius = max(state.radius, _FIRST_SHARE * newton)


def _scaled_length(state: SaddleState, move: Array) -> float:
    """Return the length of a move in x, in the metric of the first model's diagonal."""
    return math.sqrt(dot(move * state.metric, move))


def _length_at_zero(state: SaddleState, oracle: Oracle) -> float:
    """Return a typical length for an x of zeros, from how fast the gradient changes."""
    batch = oracle.sample_or_all(max(oracle.n // _SUBSAMPLING, _MIN_BATCH))
    return length_scale(oracle, state.now, batch) * math.sqrt(state.now.x.size)


def _renew_if_slow(state: SaddleState, oracle: Oracle) -> None:
    """Measure the models again when that is due, unless the run is converging fast.

    Models that serve well have learnt more than a batch could tell.
    """
    if state.iteration == 1:
        state.left_then = state.hoped + state.here.gain
    if hessians.is_due(state, oracle):
        left = state.hoped + state.here.gain
        if left > _FAST_REDUCTION * state.left_then:
            _measure_again(state, oracle, whole=True)
        state.measured_at = oracle.calls
        state.left_then = left


def _measure_again(state: SaddleState, oracle: Oracle, whole: bool) -> None:
    hessians.measure(state, oracle, state.here.gradient, whole)
    response.assess(state, oracle, state.here)


def _advance(state: SaddleState, oracle: Oracle) -> None:
    """Take one iteration, and count it as idle unless it made progress.

    Raises:
        GivesUp: If the search fails even with freshly measured models.
    """
    before = state.here.phi
    target = _target(state, oracle)
    if state.here.gain > _Y_GAIN_SHARE * state.hoped:
        _ascend(
            state, oracle, max(_Y_GAIN_SHARE * state.hoped, _ASCENT_REDUCTION * state.here.gain)
        )
        target = _target(state, oracle)

    is_ready = state.hoped > state.here.gain and oracle.calls_left > 0
    if is_ready and not _search(state, oracle, target) and oracle.calls_left > 0:
        if state.is_fresh:
            raise GivesUp("its line search found no lower point", state.now)
        _measure_again(state, oracle, hessians.is_affordable(state, oracle))

    left = state.hoped + state.here.gain
    has_fallen = before - state.here.phi > _PROGRESS_RTOL * abs(before)
    if left < state.least_left / 2 or has_fallen:
        state.least_left = left
        state.idle_iterations = 0
    else:
        state.idle_iterations += 1


def _target(state: SaddleState, oracle: Oracle) -> Array:
    """Return the x at which the model of Φ is least, and store its decrease in `state.hoped`."""
    x = state.now.x
    slope = _slope_of_phi(state, state.here)
    target = target_of(state.x_model, oracle.x_set, x, slope)
    move = target - x
    state.hoped = max(-dot(slope + state.x_model.times(move) / 2, move), 0.0)
    return target


def _slope_of_phi(state: SaddleState, visit: Visit) -> Array:
    """Estimate ∇Φ, which is ∇ₓf as it would be at y's best response."""
    return visit.gradient.x + state.coupling.transposed_times(visit.response - visit.point.y)


def _search(state: SaddleState, oracle: Oracle, target: Array) -> bool:
    """Step towards the target with y moving along, and return whether the point has moved.

    A step that fails updates the models and cuts the radius, and then the target is found again.
    """
    for attempt in range(_MAX_TRIALS):
        here = state.here
        (x, y) = state.now
        target = _target(state, oracle) if attempt else target
        share = state.radius / (_scaled_length(state, target - x) or 1.0)
        end = target if share >= 1 else x + share * (target - x)
        move = end - x
        length = _scaled_length(state, end - x)
        first_order = dot(_slope_of_phi(state, here), move)
        hoped = -first_order - dot(move, state.x_model.times(move)) / 2
        if not hoped > 0 or oracle.calls_left <= 0:
            return False
        # The step may have become so short that the error in y would hide its decrease.
        if here.gain > hoped:
            _ascend(state, oracle, _Y_GAIN_SHARE * hoped)
            if state.here is not here:
                return True

        # y moves to its predicted best response at the new x.
        along = response.predicted(state, oracle, y, here.gradient.y + state.coupling.times(move))
        was_interior = state.rates is not None
        landed = response.visited(state, oracle, Pair(end, along[0]), here)
        if landed is None:
            response.assess(state, oracle, here)
            # If the step has just revealed a barrier, only y was at fault, and the radius stays.
            if was_interior or state.rates is None:
                state.radius = _DOMAIN_BACKTRACK * length
            continue

        there = response.settled(state, oracle, landed, partial(_tolerated_gain, here.phi, hoped))
        rise = _rise_in_phi(state, oracle, landed, there, hoped)
        if there.gain <= hoped:
            _update_x_model(state, oracle, there)
            if rise <= _ARMIJO * first_order:
                growth = _radius_factor(max(there.phi - landed.value, landed.gain), -rise, hoped)
                state.radius = max(state.radius if growth > 1 else 0.0, growth * length)
                state.here = there
                state.now = there.point
                state.is_fresh = False
                return True
        state.radius = interpolated(first_order, rise) * length
    return False


def _tolerated_gain(level: float, hoped: float, visit: Visit) -> float:
    """Return the gain that y may be left with, after x has stepped from a Φ of `level`."""
    if visit.value > level + hoped:  # Φ is at least f, so this step has failed already.
        return math.inf
    return _Y_GAIN_SHARE * min(hoped, max(abs(level - visit.phi), _MIN_DECREASE_SHARE * hoped))


def _radius_factor(lag: float, decrease: float, hoped: float) -> float:
    """Return the next trust radius, as a multiple of the step that has just succeeded.

    `lag` is how far f landed below y's best response. It grows with the square of the step.
    """
    most = _FASTEST_GROWTH if abs(decrease - hoped) < _WELL_PREDICTED * hoped else _GROWTH
    return min(max(math.sqrt(_MAX_LAG * decrease / lag), _LEAST_GROWTH), most) if lag > 0 else most


def _rise_in_phi(
    state: SaddleState, oracle: Oracle, landed: Visit, there: Visit, hoped: float
) -> float:
    """Return the change in Φ from the present point, evaluating f only where slopes leave doubt.

    `landed` is where the joint step ended, and `there` is where y's own steps then led.
    """
    here = state.here
    rise = there.phi - here.phi
    if hoped < _ROUNDINGS * oracle.precision * abs(here.value):
        by_slopes = response.trapezoid(here, landed) + response.trapezoid(landed, there)
        return by_slopes + there.gain - here.gain
    is_as_predicted = _MIN_TRUSTED_RATIO * hoped <= -rise <= _MAX_TRUSTED_RATIO * hoped
    if is_as_predicted and there.value - landed.value <= hoped and state.rates is None:
        return rise
    for visit in here, there:
        if not visit.is_evaluated:
            visit.value = oracle.value(visit.point)
            visit.is_evaluated = True
    return there.phi - here.phi


def _update_x_model(state: SaddleState, oracle: Oracle, there: Visit) -> None:
    """Update the model of Φ's Hessian by the step to `there`.

    K learns only from steps in y alone, since here the error of C would be taken for its own.
    """
    response.assess(state, oracle, state.here)
    change = _slope_of_phi(state, there) - _slope_of_phi(state, state.here)
    response.update(state.x_model, there.point.x - state.now.x, change)


def _ascend(state: SaddleState, oracle: Oracle, enough: float) -> None:
    """Step in y alone, until its gain is at most `enough`."""
    state.here = response.settled(state, oracle, state.here, lambda _: enough)
    state.now = state.here.point


def _check_headway(state: SaddleState) -> None:
    """Raise `GivesUp` if the run has blown up, or has been idle for too long."""
    if not (norm(state.now.x) < _RUNAWAY * state.x_size and abs(state.here.value) < _HUGE_VALUE):
        raise GivesUp("x or f grew without bound", may_try_again=False)
    if state.idle_iterations > min(_IDLE_ITERATIONS + state.now.x.size, _MOST_IDLE_ITERATIONS):
        raise GivesUp("it made too little headway", state.now, may_try_again=False)
