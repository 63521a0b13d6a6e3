"""Noticing that a run has run away or stalled, and what is tried before the problem is blamed."""

import math

import numpy as np

from saddlekit._vectors import Pair, norm
from saddlekit.algorithms.multipliers import feasibility, negative_curvature, refresh, subproblem
from saddlekit.algorithms.multipliers.state import MultipliersState
from saddlekit.algorithms.oracle import Adrift, Diverged, Infeasible, Oracle, Stalled, Unbounded

RUNAWAY = 1e10  # growth of x, or of σ with no gain, that no solvable problem needs
_LOWEST = -1e100  # an exponential takes f here, and on to overflow, while x is still small
_GROWN = 3  # times the first size of x, which an exponential needs to get there
_FAR_ITERATIONS = 300  # that x may spend that far out, where rounding may stop its growth
# Each back-off raises σ and cuts the trust radius by one factor, and lets x go further by another.
_BACK_OFFS = 4
_BACK_OFF = 30
_FURTHER = 1e3
_WINDOW, _POOR_WINDOW = 30, 120  # iterations; a model with no Hessian needs longer to show progress
_FAILURE = 5  # the iterations that a failed one counts as, since it costs a refresh
_STILL = 1e-7  # a relative change in f that is no progress
_GAIN = 1e-4  # the relative decrease in f by which a restart earns another
_RECENT = 5  # iterations, within which a NaN is the likely cause of a stall

_INFEASIBLE = (
    "y grows without bound and no feasible point was found, so the constraints are likely "
    "infeasible, or f has no maximum over y_set"
)
_UNBOUNDED = "x grows without bound as f falls, so the problem is likely unbounded below"
_OUTSIDE = (
    "x runs off through points that break the constraints, where f falls faster than their "
    "penalty grows; x_set can keep x from there"
)
_SINGULAR = "f falls towards −∞ while x keeps its size, as at a pole; x_set can keep x from there"
_UNDEFINED = "the loss or its gradient is NaN just beyond this point; x_set can keep x from there"


def has_run_away(state: MultipliersState, oracle: Oracle) -> bool:
    test = state.runaway
    size = norm(state.now.x)
    envelope = state.inner.envelope
    is_far = size > RUNAWAY * _FURTHER**test.back_offs * test.x_scale
    if (is_far and envelope < 0) or envelope < _LOWEST:
        return True
    test.far_iterations += envelope < 0 and size > RUNAWAY * test.x_scale
    if test.far_iterations > _FAR_ITERATIONS:
        raise Adrift(_why_falling(state, oracle))
    return False


def back_off(state: MultipliersState, oracle: Oracle) -> None:
    """Where f is nonconvex, x may run away merely because σ is small or a step too long."""
    test = state.runaway
    sub = state.subproblem
    inner = state.inner
    best = state.outer.best_point
    cause = _why_falling(state, oracle) if test.back_offs >= _BACK_OFFS else None
    state.now = best
    sub.centre = best.y
    test.back_offs = test.back_offs + 1
    if cause:
        raise (Unbounded if cause == _UNBOUNDED else Diverged)(cause)
    inner.peak_sizes = np.minimum(inner.peak_sizes, test.x_scale)
    sub.sigma = sub.sigma * _BACK_OFF
    inner.trust_radius = test.x_scale / _BACK_OFF**test.back_offs
    refresh.rebuild(state, oracle)


def _why_falling(state: MultipliersState, oracle: Oracle) -> str:
    """A problem is unbounded only if f falls at feasible points, and these grow."""
    test = state.runaway
    has_fallen = oracle.y_set.is_bounded or state.attempts.least < -RUNAWAY * test.f_scale
    if not (has_fallen or feasibility.is_nearly_met(oracle, state.now)):
        return _OUTSIDE
    return _UNBOUNDED if norm(state.now.x) > _GROWN * test.x_scale else _SINGULAR


def has_stalled(state: MultipliersState, proximal: float) -> bool:
    """From one window to the next, f must change or a residual halve."""
    test = state.stall
    inner = state.inner
    value = state.value
    test.lows = np.minimum(test.lows, [inner.decrement, proximal or math.inf, state.outer.residual])
    test.window += _FAILURE if test.failures else 1
    if test.window < (_WINDOW if inner.has_hessian else _POOR_WINDOW + state.iteration / 3):
        return test.failures > 1
    has_moved = abs(value - test.last_value) > _STILL * abs(value) + inner.noise
    has_fallen = value < test.lowest - _STILL * abs(value)
    has_halved = np.any(test.lows < test.earlier_lows / 2)
    test.earlier_lows = test.lows
    test.lows = np.full(3, math.inf)
    test.window, test.last_value, test.lowest = 0, value, min(test.lowest, value)
    return test.failures > 1 or not (has_moved or has_fallen or has_halved)


def restart_after_stall(state: MultipliersState, oracle: Oracle) -> None:
    """What was learnt on the way may hold the run back. This is tried while it helps."""
    test = state.runaway
    value = state.value
    envelope = state.inner.envelope
    is_far = envelope < 0 and norm(state.now.x) > RUNAWAY * test.x_scale > 0
    # Φ_σ of a Lagrangian is below its objective by at most ‖ŷ‖²/(2σ).
    offset = subproblem.proximal_term(state.subproblem, 0 * state.now.y) / 2
    is_low = -envelope - (0 if oracle.y_set.is_bounded else offset) > RUNAWAY * test.f_scale > 0
    if is_far or is_low:
        raise Adrift(_why_falling(state, oracle))
    if not value < state.attempts.stalled_at - _GAIN * abs(value):
        has_met_nan = state.iteration - state.subproblem.last_nan < _RECENT
        raise Stalled(_UNDEFINED if has_met_nan else "")
    state.attempts.stalled_at = value
    refresh.restart(state, oracle, state.now)


def restart_nearby(state: MultipliersState, oracle: Oracle) -> None:
    """x may be caught where the violation is stationary, though feasible points exist."""
    seen = state.attempts
    feasible = feasibility.confirmed(state, oracle)
    if feasible and feasibility.is_met(state, oracle, state.gradient.y):  # σ grew on mere rounding
        state.now = state.outer.best_point
        raise Stalled
    if not seen.has_perturbed:
        seen.has_perturbed = True
        x = negative_curvature.neighbours(state, oracle)[0]
        refresh.restart(state, oracle, feasible or Pair(x, oracle.y_set.centre(state.now.y.size)))
    elif feasible is None:
        raise Infeasible(_INFEASIBLE)
    else:
        state.now = feasible
        raise Diverged(Infeasible.REFUTED)
