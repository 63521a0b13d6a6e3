"""y's best response to x: as the model predicts it, and by steps in y alone."""

import math
from collections.abc import Callable

import numpy as np

from saddlekit._vectors import Array, Pair, dot
from saddlekit.algorithms.oracle import GivesUp, Oracle
from saddlekit.algorithms.saddle_newton import interior
from saddlekit.algorithms.saddle_newton.state import SaddleState, Visit
from saddlekit.numerics.direction import target_of
from saddlekit.numerics.quasi_newton import Model

# The thresholds below were chosen by judgement, unless a source is named.
# test_an_entropy_or_a_barrier_in_y_is_solved in tests/test_structure.py tests those for barriers.

# One ascent in y takes at most this many steps.
_MOST_STEPS = 30
# At the end of a step, f may slope down by this share of how it sloped up at the start.
_OVERSHOOT = 0.8
# Interpolation shortens a step to between these shares of its length.
_LEAST_KEPT = 0.1
_MOST_KEPT = 0.5
# Powell's damping keeps at least this share of the curvature that a model predicted (Nocedal and
# Wright, chapter 18).
_POWELL_SHARE = 0.2
# A gradient that changes this many times more than predicted, at a bound, shows a barrier.
_BARRIER_STEEPNESS = 10
# To confirm a barrier, the gradient is taken again this share of the step back from the bound.
_NEAR_BOUND_SHARE = 0.01
# Near a barrier, y's gain counts as at least this share of what the tangent plane allows.
_TANGENT_GAIN_SHARE = 0.1
# That holds only while the tangent plane allows more than this share of |f|.
_TANGENT_GAIN_RTOL = 1e-3


def predicted(state: SaddleState, oracle: Oracle, y: Array, slope: Array) -> tuple[Array, float]:
    """Return the y that maximises the model, if ∇ᵧf is `slope` at y, and the gain in f there."""
    if state.rates is not None:
        best = interior.response(oracle.y_set, y, slope, state.rates)
        return best, max(dot(slope, best - y) / 2, 0.0)
    best = target_of(state.y_model, oracle.y_set, y, -slope)
    move = best - y
    return best, max(dot(slope - state.y_model.times(move) / 2, move), 0.0)


def visited(state: SaddleState, oracle: Oracle, point: Pair, origin: Visit) -> Visit | None:
    """Evaluate a point reached from `origin`, or return None if the step there must be retried.

    That is so where f or its gradient is not finite, or where a barrier shows itself, which also
    sets `state.rates`. The value of f is evaluated only if it costs no further pass.
    """
    if oracle.offers("loss_and_gradient"):
        value, gradient = oracle.value_and_gradient(point)
        visit = Visit(point, gradient, value, is_evaluated=True)
    else:
        visit = Visit(point, oracle.exact_gradient(point), 0.0, is_evaluated=False)
        visit.value = origin.value + trapezoid(origin, visit)
    if _shows_barrier(state, oracle, origin, visit):
        state.rates = interior.measured_rates(oracle, origin.point, origin.gradient.y, None)
        return None
    is_finite = math.isfinite(visit.value + visit.gradient.x.sum() + visit.gradient.y.sum())
    return visit if is_finite else None


def trapezoid(start: Visit, end: Visit) -> float:
    """Return the change in f between two visits by the trapezoid rule, exact for a quadratic."""
    parts = zip(start.gradient, end.gradient, start.point, end.point, strict=True)
    return sum(dot(first + last, there - here) for first, last, here, there in parts) / 2


def assess(state: SaddleState, oracle: Oracle, visit: Visit) -> None:
    """Set the visit's `response` and `gain` to what the model of y predicts."""
    visit.response, visit.gain = predicted(state, oracle, visit.point.y, visit.gradient.y)
    if state.rates is not None and oracle.y_set.is_bounded:
        # Near a barrier Newton's step is short, however much there is to gain beyond it.
        slope = visit.gradient.y
        most = dot(slope, oracle.y_set.maximise(slope) - visit.point.y)
        if most > _TANGENT_GAIN_RTOL * abs(visit.value):
            visit.gain = max(visit.gain, _TANGENT_GAIN_SHARE * most)


def settled(
    state: SaddleState, oracle: Oracle, visit: Visit, enough: Callable[[Visit], float]
) -> Visit:
    """Step in y alone until its gain is at most `enough(visit)`, and return the last visit."""
    assess(state, oracle, visit)
    longest = 1.0
    has_failed = False
    for _ in range(_MOST_STEPS):
        # A model that has just been wrong may well be as wrong again.
        if visit.gain + visit.surprise <= enough(visit) or oracle.calls_left <= 0:
            break
        (x, y) = visit.point
        was_interior = state.rates is not None
        if was_interior and longest == 1:
            state.rates = interior.measured_rates(
                oracle, visit.point, visit.gradient.y, state.rates
            )
            assess(state, oracle, visit)

        end = visit.response if longest == 1 else y + longest * (visit.response - y)
        before = dot(visit.gradient.y, end - y)
        if not before > 0:
            break
        trial = visited(state, oracle, Pair(x, end), visit)
        if trial is None:
            longest *= _MOST_KEPT if was_interior == (state.rates is not None) else 1
            assess(state, oracle, visit)
            continue

        after = dot(trial.gradient.y, end - y)
        _update_y_model_and_coupling(state, oracle, visit, trial)
        has_risen = trial.is_evaluated and visit.is_evaluated and trial.value > visit.value
        if after >= -_OVERSHOOT * before or has_risen:
            trial.surprise = abs(trapezoid(visit, trial) - visit.gain)
            visit = trial
            longest = 1.0
            has_failed = False
        elif was_interior or has_failed:
            longest *= min(max(before / (before - after), _LEAST_KEPT), _MOST_KEPT)
        else:  # The model has just learnt how much too long the step was, so it may try again.
            has_failed = True
        assess(state, oracle, visit)
    return visit


def update(model: Model, move: Array, change: Array) -> None:
    """Update by BFGS with Powell's damping, which keeps the model positive where f is not."""
    expected = model.times(move)
    hoped = dot(move, expected)
    found = dot(move, change)
    if not hoped > 0:
        return
    if found < _POWELL_SHARE * hoped:
        kept = (1 - _POWELL_SHARE) * hoped / (hoped - found)
        change = kept * change + (1 - kept) * expected
    model.update(move, change)


def _update_y_model_and_coupling(
    state: SaddleState, oracle: Oracle, start: Visit, end: Visit
) -> None:
    """Update C and K by a step in y alone, which shows both along its direction.

    Raises:
        GivesUp: If f curves upward along the step.
    """
    move = end.point.y - start.point.y
    change = start.gradient.y - end.gradient.y
    curvature = dot(move, change)
    if curvature < -(oracle.precision**0.25) * dot(np.abs(move), np.abs(start.gradient.y)):
        raise GivesUp("f curves upward in y", state.now, may_try_again=False)
    if state.rates is None:
        if curvature > 0:
            state.y_model.update(move, change)
        else:
            update(state.y_model, move, change)
    if curvature > 0:
        miss = end.gradient.x - start.gradient.x - state.coupling.transposed_times(move)
        state.coupling.add(change / curvature, miss)


def _shows_barrier(state: SaddleState, oracle: Oracle, origin: Visit, visit: Visit) -> bool:
    """Return whether y has just reached a bound from inside, where its gradient throws it back."""
    if state.rates is not None or not interior.suits(oracle.y_set):
        return False
    at_bound = interior.spreads(oracle.y_set, visit.point.y) == 0
    if not at_bound.any() or not interior.spreads(oracle.y_set, origin.point.y).all():
        return False
    (x, y) = visit.point
    move = visit.point.y - origin.point.y
    steep = _BARRIER_STEEPNESS * np.abs(state.y_model.times(move))

    def has_risen_from(slope: Array) -> bool:
        return not ((slope - visit.gradient.y) * np.sign(move) <= steep)[at_bound].all()

    if not has_risen_from(origin.gradient.y):
        return False
    # The step in x may have caused that, but under a barrier it all happens next to the bound.
    return has_risen_from(oracle.exact_gradient(Pair(x, y - _NEAR_BOUND_SHARE * move)).y)
