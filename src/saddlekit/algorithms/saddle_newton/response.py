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

_MOST_STEPS = 30
# At the end of a step, f may slope down by this share of how it sloped up at the start.
_OVERSHOOT = 0.8
_LEAST_KEPT, _MOST_KEPT = 0.1, 0.5  # These shares of a step safeguard its interpolation.
# Powell's damping keeps at least this share of the curvature that a model predicted.
_POWELL_SHARE = 0.2
# A gradient that changes this many times more than predicted, at a bound, shows a barrier.
_STEEP = 10
_NEXT_TO = 0.01  # This share of the step back from the bound is next to it.
# There, a tangent plane's gain counts by the first share once it is above the second share of f.
_OF_THE_MOST = 0.1
_FAR_FROM_BEST = 1e-3


def predicted(state: SaddleState, oracle: Oracle, y: Array, slope: Array) -> tuple[Array, float]:
    """Where the model is highest, if f has this slope at y, and how much f gains there."""
    if state.rates is not None:
        best = interior.response(oracle.y_set, y, slope, state.rates)
        return best, max(dot(slope, best - y) / 2, 0.0)
    best = target_of(state.y_model, oracle.y_set, y, -slope)
    move = best - y
    return best, max(dot(slope - state.y_model.times(move) / 2, move), 0.0)


def visited(state: SaddleState, oracle: Oracle, point: Pair, origin: Visit) -> Visit | None:
    """None where f or its gradient is not finite. A value is taken only if it costs no pass."""
    if oracle.offers("loss_and_gradient"):
        visit = Visit(point, *oracle.value_and_gradient(point)[::-1], is_evaluated=True)
    else:
        visit = Visit(point, oracle.exact_gradient(point), 0.0, is_evaluated=False)
        visit.value = origin.value + trapezoid(origin, visit)
    if _shows_barrier(state, oracle, origin, visit):
        state.rates = interior.measured_rates(oracle, origin.point, origin.gradient.y, None)
        return None
    is_finite = math.isfinite(visit.value + visit.gradient.x.sum() + visit.gradient.y.sum())
    return visit if is_finite else None


def trapezoid(start: Visit, end: Visit) -> float:
    """The change in f between two points, which is exact if f is quadratic."""
    parts = zip(start.gradient, end.gradient, start.point, end.point, strict=True)
    return sum(dot(first + last, there - here) for first, last, here, there in parts) / 2


def assess(state: SaddleState, oracle: Oracle, visit: Visit) -> None:
    """Fill in what the model expects of y there."""
    visit.response, visit.gain = predicted(state, oracle, visit.point.y, visit.gradient.y)
    if state.rates is not None and oracle.y_set.is_bounded:
        # Near a barrier Newton's step is short, however much there is to gain beyond it.
        slope = visit.gradient.y
        most = dot(slope, oracle.y_set.maximise(slope) - visit.point.y)
        if most > _FAR_FROM_BEST * abs(visit.value):
            visit.gain = max(visit.gain, _OF_THE_MOST * most)


def settled(
    state: SaddleState, oracle: Oracle, visit: Visit, enough: Callable[[Visit], float]
) -> Visit:
    """After steps in y, until it has only `enough` left to gain."""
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
        _learn(state, oracle, visit, trial)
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
    """BFGS with Powell's damping, which keeps the model positive where the function is not."""
    expected = model.times(move)
    hoped = dot(move, expected)
    found = dot(move, change)
    if not hoped > 0:
        return
    if found < _POWELL_SHARE * hoped:
        kept = (1 - _POWELL_SHARE) * hoped / (hoped - found)
        change = kept * change + (1 - kept) * expected
    model.update(move, change)


def _learn(state: SaddleState, oracle: Oracle, start: Visit, end: Visit) -> None:
    """From a step in y alone, which shows the Hessian in y and the coupling along it."""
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
    """Whether y has just reached a bound from inside, and been thrown back by its gradient."""
    if state.rates is not None or not interior.suits(oracle.y_set):
        return False
    at_bound = interior.spreads(oracle.y_set, visit.point.y) == 0
    if not at_bound.any() or not interior.spreads(oracle.y_set, origin.point.y).all():
        return False
    (x, y) = visit.point
    move = visit.point.y - origin.point.y
    steep = _STEEP * np.abs(state.y_model.times(move))

    def has_risen_from(slope: Array) -> bool:
        return not ((slope - visit.gradient.y) * np.sign(move) <= steep)[at_bound].all()

    if not has_risen_from(origin.gradient.y):
        return False
    # The step in x may have caused that, but under a barrier it all happens next to the bound.
    return has_risen_from(oracle.exact_gradient(Pair(x, y - _NEXT_TO * move)).y)
