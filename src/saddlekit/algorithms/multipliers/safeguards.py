"""Noticing that a run has run away or stalled, and what is tried before the problem is blamed."""

import math

import numpy as np

from saddlekit._vectors import Pair, norm
from saddlekit.algorithms.multipliers import feasibility, negative_curvature, refresh, subproblem
from saddlekit.algorithms.multipliers.state import MultipliersState
from saddlekit.algorithms.oracle import Adrift, Diverged, Infeasible, Oracle, Stalled, Unbounded

# The thresholds below were chosen by judgement, unless a source is named.

# No solvable problem needs x to grow by this factor, or σ to do so without any gain.
RUNAWAY = 1e10
# An exponential takes f down to this, and on to overflow, while x is still small.
_LOWEST_VALUE = -1e100
# Even then x grows by this factor. If it has not, f is taken to have a pole.
_UNBOUNDED_GROWTH = 3
# x may spend this many iterations beyond `RUNAWAY`, where rounding may stop its growth.
_MAX_FAR_ITERATIONS = 300
# The run backs off this many times before it blames the problem.
_MAX_BACK_OFFS = 4
# Each back-off raises σ and cuts the trust radius by this factor.
_BACK_OFF_FACTOR = 30
# Each back-off also lets x go this many times further before the next.
_RUNAWAY_WIDENING = 1e3
# Progress is judged over this many iterations. A model without a Hessian needs longer to show any.
_WINDOW = 30
_WINDOW_WITHOUT_HESSIAN = 120
# A failed iteration counts as this many, since it costs a refresh.
_FAILURE_WEIGHT = 5
# A relative change in f of less than this is no progress.
_STALL_RTOL = 1e-7
# A restart earns another only if it lowers f by this share.
_RESTART_GAIN = 1e-4
# A NaN within this many iterations before a stall is its likely cause.
_RECENT_NAN_ITERATIONS = 5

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


def has_run_away(state: MultipliersState, oracle: Oracle) -> bool:
    """Return whether x has gone so far, or Φ_σ so low, that the run should back off.

    Raises:
        Adrift: If x has stayed far out for too many iterations.
    """
    test = state.runaway
    size = norm(state.now.x)
    envelope = state.inner.envelope
    is_far = size > RUNAWAY * _RUNAWAY_WIDENING**test.back_offs * test.x_scale
    if (is_far and envelope < 0) or envelope < _LOWEST_VALUE:
        return True
    test.far_iterations += envelope < 0 and size > RUNAWAY * test.x_scale
    if test.far_iterations > _MAX_FAR_ITERATIONS:
        raise Adrift(_why_falling(state, oracle))
    return False


def back_off(state: MultipliersState, oracle: Oracle) -> None:
    """Return to the best point with a larger σ and a smaller trust radius.

    Where f is nonconvex, x may run away merely because σ is small or a step is too long.

    Raises:
        Diverged: If the back-offs are used up. It is `Unbounded` if the problem seems to be.
    """
    test = state.runaway
    sub = state.subproblem
    inner = state.inner
    best = state.outer.best_point
    cause = _why_falling(state, oracle) if test.back_offs >= _MAX_BACK_OFFS else None
    state.now = best
    sub.centre = best.y
    test.back_offs = test.back_offs + 1
    if cause:
        raise (Unbounded if cause == _UNBOUNDED else Diverged)(cause)
    inner.peak_sizes = np.minimum(inner.peak_sizes, test.x_scale)
    sub.sigma = sub.sigma * _BACK_OFF_FACTOR
    inner.trust_radius = test.x_scale / _BACK_OFF_FACTOR**test.back_offs
    refresh.rebuild(state, oracle)


def _why_falling(state: MultipliersState, oracle: Oracle) -> str:
    """Return the message that explains why f falls without bound.

    A problem is called unbounded only if f falls at feasible points, and these grow.
    """
    test = state.runaway
    has_fallen = oracle.y_set.is_bounded or state.attempts.least < -RUNAWAY * test.f_scale
    if not (has_fallen or feasibility.is_nearly_met(oracle, state.now)):
        return _OUTSIDE
    return _UNBOUNDED if norm(state.now.x) > _UNBOUNDED_GROWTH * test.x_scale else _SINGULAR


def has_stalled(state: MultipliersState, proximal: float) -> bool:
    """Record this iteration, and return whether the run has stalled.

    It has if two iterations in a row failed, or if over a whole window f did not change and no
    residual halved.
    """
    test = state.stall
    inner = state.inner
    value = state.value
    test.lows = np.minimum(test.lows, [inner.decrement, proximal or math.inf, state.outer.residual])
    test.window += _FAILURE_WEIGHT if test.failures else 1
    if test.window < (
        _WINDOW if inner.has_hessian else _WINDOW_WITHOUT_HESSIAN + state.iteration / 3
    ):
        return test.failures > 1

    has_moved = abs(value - test.last_value) > _STALL_RTOL * abs(value) + inner.noise
    has_fallen = value < test.lowest - _STALL_RTOL * abs(value)
    has_halved = np.any(test.lows < test.earlier_lows / 2)
    test.earlier_lows = test.lows
    test.lows = np.full(3, math.inf)
    test.window = 0
    test.last_value = value
    test.lowest = min(test.lowest, value)
    return test.failures > 1 or not (has_moved or has_fallen or has_halved)


def restart_after_stall(state: MultipliersState, oracle: Oracle) -> None:
    """Restart from the present point, since the model or σ may be what holds the run back.

    Raises:
        Adrift: If the run stalled while it was running off.
        Stalled: If f has hardly fallen since the last stall.
    """
    test = state.runaway
    value = state.value
    envelope = state.inner.envelope
    is_far = envelope < 0 and norm(state.now.x) > RUNAWAY * test.x_scale > 0
    # Φ_σ of a Lagrangian is below its objective by at most ‖ŷ‖²/(2σ).
    offset = subproblem.proximal_term(state.subproblem, 0 * state.now.y) / 2
    is_low = -envelope - (0 if oracle.y_set.is_bounded else offset) > RUNAWAY * test.f_scale > 0
    if is_far or is_low:
        raise Adrift(_why_falling(state, oracle))
    if not value < state.attempts.stalled_at - _RESTART_GAIN * abs(value):
        has_met_nan = state.iteration - state.subproblem.last_nan < _RECENT_NAN_ITERATIONS
        raise Stalled(Stalled.UNDEFINED if has_met_nan else "")
    state.attempts.stalled_at = value
    refresh.restart(state, oracle, state.now)


def restart_nearby(state: MultipliersState, oracle: Oracle) -> None:
    """Restart once from a feasible or a perturbed point, after σ has grown without any gain.

    x may be caught where the violation is stationary, though feasible points exist.

    Raises:
        Stalled: If the constraints are in fact met.
        Infeasible: If that restart has been tried, and no feasible point is known.
        Diverged: If it has been tried, and a feasible point is known.
    """
    seen = state.attempts
    feasible = feasibility.confirmed(state, oracle)
    # If the constraints are met here, σ grew on mere rounding.
    if feasible and feasibility.is_met(state, oracle, state.gradient.y):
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
