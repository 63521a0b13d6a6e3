"""Choosing σ, and starting the model of Φ_σ from its Hessian: at first, and now and then after.

A problem may offer that Hessian. Otherwise finite differences estimate it.
"""

import math
from dataclasses import replace

import numpy as np

from saddlekit._vectors import Pair, norm
from saddlekit.algorithms.multipliers import sigma, subproblem
from saddlekit.algorithms.multipliers.hessian import (
    BUDGET_SHARE,
    Hessian,
    estimate,
    least_passes,
    length_scale,
)
from saddlekit.algorithms.multipliers.state import (
    InnerLoop,
    MultipliersState,
    OuterLoop,
    Subproblem,
)
from saddlekit.algorithms.oracle import Oracle
from saddlekit.numerics.bounds import limits, natural_sizes
from saddlekit.numerics.quasi_newton import BFGS, LBFGS, initial_model

# The thresholds below were chosen by judgement, unless a source is named.

# An entry at 0 takes as its size this share of the length over which the gradient changes.
_SHARE_OF_LENGTH_SCALE = 0.1
# The first trust radius is this many times the size of x, since far from the start f may have
# another basin or none.
_FIRST_RADIUS = 10
# One refresh undoes the growth of σ by at most this factor.
_MAX_EASING = 30.0
# σ may then stay at most this many times above what a fresh Hessian suggests.
_MAX_SIGMA_RATIO = 1e4
# These are the fewest iterations between refreshes: for a Hessian that the problem offers, a full
# one, a sketch, and a model that has proved poor. `_start_model` adds to them so that a refresh
# pays its way.
_OFFERED_GAP = 2
_FULL_GAP = 20
_SKETCHED_GAP = 40
_EARLY_GAP = 3


def first_state(point: Pair) -> MultipliersState:
    """Return the state of a run from this point, whose y is the first estimate ŷ."""
    inner = InnerLoop(subproblem.SHARE_OF_PEAK * np.abs(point.x))
    return MultipliersState(0, point, Subproblem(point.y), inner, OuterLoop(point))


def next_state(state: MultipliersState, point: Pair) -> MultipliersState:
    """Return a first state that remembers what has been tried, and the run's first sizes."""
    new = first_state(point)
    return replace(new, iteration=state.iteration, attempts=state.attempts, runaway=state.runaway)


def restart(state: MultipliersState, oracle: Oracle, point: Pair) -> None:
    """Start afresh from this point, in place. An entry at 0 keeps the size that it had."""
    peaks = state.inner.peak_sizes
    vars(state).update(vars(next_state(state, point)))
    state.inner.peak_sizes[point.x == 0] = peaks[point.x == 0]
    begin(state, oracle, None)


def begin(state: MultipliersState, oracle: Oracle, given: float | None) -> None:
    """Choose σ, unless it is `given`, and the trust radius, and build the first model."""
    sub = state.subproblem
    hessian = None
    sub.concavity = oracle.concavity_in_y
    if _offers_structure(oracle):
        sub.sigma = given or sigma.from_gradient(state.now, oracle)
    else:
        if not state.now.x.any():
            state.inner.default_size = _SHARE_OF_LENGTH_SCALE * length_scale(oracle, state.now)
        else:
            _guess_sizes_of_zeros(state, oracle)
        state.inner.trust_radius = _FIRST_RADIUS * norm(subproblem.sizes_of(state))
        hessian = _estimate_hessian(state, oracle)
        sub.sigma = given or sigma.from_hessian(hessian, oracle)
        if not oracle.offers("proximal_best_response"):
            sub.concavity = hessian.concavity()
    rebuild(state, oracle, hessian, is_first=hessian is not None)
    state.has_begun = True


def refresh(state: MultipliersState, oracle: Oracle) -> None:
    """Start the model, and rescale σ, from a new Hessian, if the budget can pay for one.

    What suited the start may not suit the present point.
    """
    if _offers_structure(oracle):
        _start_model(state, oracle, None)
        return
    if BUDGET_SHARE * oracle.calls_left < least_passes(state.now.x.size) * oracle.n:
        return

    sub = state.subproblem
    outer = state.outer
    hessian = _estimate_hessian(state, oracle)
    fresh = sigma.from_hessian(hessian, oracle)
    boost = float(np.median(sub.sigma / fresh))
    # If the inner loop has run since the last refresh, σ may be too large.
    if len(outer.decreases) >= state.iteration - state.inner.refreshed_at:
        eased = min(outer.total_growth, _MAX_EASING)
        boost = min(boost / eased, _MAX_SIGMA_RATIO)
        outer.total_growth = outer.total_growth / eased
    sub.sigma = fresh * boost
    outer.residual = math.inf
    rebuild(state, oracle, hessian)


def rebuild(
    state: MultipliersState, oracle: Oracle, hessian: Hessian | None = None, is_first: bool = False
) -> None:
    """Find y's best response again and start a new model, after a change of σ or of the point."""
    state.subproblem.y_model = None
    state.inner.model = BFGS.empty()
    subproblem.update_y(state, oracle)
    _start_model(state, oracle, hessian, is_first)


def bring_forward(inner: InnerLoop) -> None:
    """Make the next refresh due after a third of the usual wait, since the model is far off."""
    wait = inner.refresh_at - inner.refreshed_at
    inner.refresh_at = inner.refreshed_at + min(wait, _EARLY_GAP + wait // 3)


def _guess_sizes_of_zeros(state: MultipliersState, oracle: Oracle) -> None:
    """Give each entry at 0 a size from its slope, since the others may be in other units.

    Only entries with two bounds get one, since the bounds keep a faint slope from misleading.
    """
    x = state.now.x
    peaks = state.inner.peak_sizes
    unsized = (peaks == 0) & np.isfinite(limits(oracle.x_set, x.size)).all(axis=0)
    if unsized.any():
        slopes = oracle.exact_gradient(state.now).x[None]
        peaks[unsized] = (
            _SHARE_OF_LENGTH_SCALE * natural_sizes(x, np.zeros(1), slopes, oracle.x_set)[unsized]
        )


def _estimate_hessian(state: MultipliersState, oracle: Oracle) -> Hessian:
    return estimate(oracle, state.now, subproblem.sizes_of(state))


def _start_model(
    state: MultipliersState, oracle: Oracle, hessian: Hessian | None, is_first: bool = False
) -> None:
    """Start the model from the problem's curvature or from `hessian`, and schedule a refresh."""
    sub = state.subproblem
    inner = state.inner
    size = state.now.x.size
    offered = oracle.curvature_in_x(state.now, float(np.mean(sub.sigma)))
    if offered is not None:
        earlier = None if state.stall.failures else inner.model
        inner.model = LBFGS.on(offered, size, oracle.x_set, earlier)
        inner.has_hessian = True
        gap = state.iteration + _OFFERED_GAP
    else:
        unprojected = None if is_first else sub.centre + sub.sigma * state.gradient.y
        hessian = hessian or _estimate_hessian(state, oracle)
        curvature = hessian.of_envelope(sub.effective_sigma(), unprojected)
        inner.model = initial_model(curvature, oracle.x_set)
        inner.has_hessian = curvature.ndim == 2
        gap = _FULL_GAP + size if inner.has_hessian else _SKETCHED_GAP + state.iteration
    inner.refreshed_at = state.iteration
    inner.refresh_at = state.iteration + gap
    subproblem.update_target(state, oracle)


def _offers_structure(oracle: Oracle) -> bool:
    """Return whether the problem gives y's best response and its curvature in x by itself."""
    return oracle.offers("proximal_best_response") and oracle.offers("curvature_in_x")
