"""Noticing that a run has run away or stalled, and what is tried before the problem is blamed."""

import math

import numpy as np

from saddlekit._vectors import Pair, norm
from saddlekit.algorithms.multipliers import negative_curvature, refresh
from saddlekit.algorithms.multipliers.state import MultipliersState
from saddlekit.algorithms.oracle import Adrift, Oracle, Stalled, Unbounded

RUNAWAY = 1e10  # growth of x, or of σ with no gain, that no solvable problem needs
_LOWEST = -1e100  # an exponential takes f here, and on to overflow, while x is still small
_FAR_ITERATIONS = 300  # that x may spend that far out, where rounding may stop its growth
# Each back-off raises σ and cuts the trust radius by one factor, and lets x go further by another.
_BACK_OFFS, _BACK_OFF, _FURTHER = 4, 30, 1e3
_WINDOW, _POOR_WINDOW = 30, 120  # iterations; a model with no Hessian needs longer to show progress
_FAILURE = 5  # the iterations that a failed one counts as, since it costs a refresh
_STILL = 1e-7  # a relative change in f that is no progress
_GAIN = 1e-4  # the relative decrease in f by which a restart earns another
_RECENT = 5  # iterations, within which a NaN is the likely cause of a stall

_INFEASIBLE = (
    "y grows without bound, so the constraints are likely infeasible, "
    "or f has no maximum over y_set"
)
_UNBOUNDED = "x grows without bound as f falls, so the problem is likely unbounded below"
_UNDEFINED = "the loss or its gradient is NaN just beyond this point; x_set can keep x from there"
_STALLED = "f may have a kink in x, or rounding may hide what is left"


def has_run_away(state: MultipliersState) -> bool:
    test, size, envelope = state.runaway, norm(state.now.x), state.inner.envelope
    is_far = size > RUNAWAY * _FURTHER**test.back_offs * test.x_scale
    if (is_far and envelope < 0) or envelope < _LOWEST:
        return True
    test.far_iterations += envelope < 0 and size > RUNAWAY * test.x_scale
    if test.far_iterations > _FAR_ITERATIONS:
        raise Adrift(_UNBOUNDED)
    return False


def back_off(state: MultipliersState, oracle: Oracle) -> None:
    """Where f is nonconvex, x may run away merely because σ is small or a step too long."""
    test, sub, inner, best = state.runaway, state.subproblem, state.inner, state.outer.best_point
    state.now, sub.centre, test.back_offs = best, best.y, test.back_offs + 1
    if test.back_offs > _BACK_OFFS:
        raise Unbounded(_UNBOUNDED)
    inner.peak_sizes = np.minimum(inner.peak_sizes, test.x_scale)
    sub.sigma, inner.trust_radius = sub.sigma * _BACK_OFF, test.x_scale / _BACK_OFF**test.back_offs
    refresh.rebuild(state, oracle)


def has_stalled(state: MultipliersState, proximal: float) -> bool:
    """From one window to the next, f must change or a residual halve."""
    test, inner, value = state.stall, state.inner, state.value
    test.lows = np.minimum(test.lows, [inner.decrement, proximal or math.inf, state.outer.residual])
    test.window += _FAILURE if test.failures else 1
    if test.window < (_WINDOW if inner.has_hessian else _POOR_WINDOW + state.iteration / 3):
        return test.failures > 1
    has_moved = abs(value - test.last_value) > _STILL * abs(value) + inner.noise
    has_fallen = value < test.lowest - _STILL * abs(value)
    has_halved = np.any(test.lows < test.earlier_lows / 2)
    test.earlier_lows, test.lows = test.lows, np.full(3, math.inf)
    test.window, test.last_value, test.lowest = 0, value, min(test.lowest, value)
    return test.failures > 1 or not (has_moved or has_fallen or has_halved)


def restart_after_stall(state: MultipliersState, oracle: Oracle) -> None:
    """What was learnt on the way may hold the run back. This is tried while it helps."""
    test, value = state.runaway, state.value
    if norm(state.now.x) > RUNAWAY * test.x_scale > 0 or -value > RUNAWAY * test.f_scale > 0:
        raise Adrift(_UNBOUNDED)
    if not value < state.attempts.stalled_at - _GAIN * abs(value):
        has_met_nan = state.iteration - state.subproblem.last_nan < _RECENT
        raise Stalled(_UNDEFINED if has_met_nan else _STALLED)
    state.attempts.stalled_at = value
    refresh.restart(state, oracle, state.now)


def restart_nearby(state: MultipliersState, oracle: Oracle) -> None:
    """x may be caught where the violation is stationary, though feasible points exist."""
    if state.attempts.has_perturbed:
        raise Unbounded(_INFEASIBLE)
    state.attempts.has_perturbed = True
    x = negative_curvature.neighbours(state, oracle)[0]
    refresh.restart(state, oracle, Pair(x, oracle.y_set.centre(state.now.y.size)))
