"""Choosing σ, and starting the model of Φ_σ from its Hessian: at first, and now and then after.

A problem may offer that Hessian. Otherwise finite differences estimate it.
"""

import math
from dataclasses import replace

import numpy as np

from saddlekit._vectors import Pair, norm
from saddlekit.algorithms.multipliers import sigma, subproblem
from saddlekit.algorithms.multipliers.hessian import (
    SHARE,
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

_OF_SCALE = 0.1  # of the length over which the gradient changes: the size of an x of zeros
_FIRST_RADIUS = 10  # times the size of x; far from the start, f may have another basin or none
_EASING = 30.0  # the most of its growth that σ gives back at once
_DRIFT = 1e4  # how far σ may then stay above what a fresh Hessian suggests
# The least iterations between refreshes. With the terms added to them, a refresh pays its way.
_OFFERED_GAP = 2
_FULL_GAP = 20
_SKETCHED_GAP = 40
_EARLY_GAP = 3


def first_state(point: Pair) -> MultipliersState:
    inner = InnerLoop(subproblem.OF_PEAK * np.abs(point.x))
    return MultipliersState(0, point, Subproblem(point.y), inner, OuterLoop(point))


def next_state(state: MultipliersState, point: Pair) -> MultipliersState:
    """A first state that remembers what has been tried, and the run's first sizes."""
    new = first_state(point)
    return replace(new, iteration=state.iteration, attempts=state.attempts, runaway=state.runaway)


def restart(state: MultipliersState, oracle: Oracle, point: Pair) -> None:
    """An entry at 0 has no size of its own, and keeps the one that it had."""
    peaks = state.inner.peak_sizes
    vars(state).update(vars(next_state(state, point)))
    state.inner.peak_sizes[point.x == 0] = peaks[point.x == 0]
    begin(state, oracle, None)


def begin(state: MultipliersState, oracle: Oracle, given: float | None) -> None:
    sub = state.subproblem
    hessian = None
    sub.concavity = oracle.concavity_in_y
    if _offers_structure(oracle):
        sub.sigma = given or sigma.from_gradient(state.now, oracle)
    else:
        if not state.now.x.any():
            state.inner.default_size = _OF_SCALE * length_scale(oracle, state.now)
        else:
            _size_zeros(state, oracle)
        state.inner.trust_radius = _FIRST_RADIUS * norm(subproblem.sizes_of(state))
        hessian = _hessian(state, oracle)
        sub.sigma = given or sigma.from_hessian(hessian, oracle)
        if not oracle.offers("proximal_best_response"):
            sub.concavity = hessian.concavity()
    rebuild(state, oracle, hessian, is_first=hessian is not None)
    state.has_begun = True


def refresh(state: MultipliersState, oracle: Oracle) -> None:
    """What suited the start may not suit this point."""
    if _offers_structure(oracle):
        _start_model(state, oracle, None)
        return
    if SHARE * oracle.calls_left < least_passes(state.now.x.size) * oracle.n:
        return
    sub = state.subproblem
    outer = state.outer
    hessian = _hessian(state, oracle)
    fresh = sigma.from_hessian(hessian, oracle)
    boost = float(np.median(sub.sigma / fresh))
    # If the inner loop has run since the last refresh, σ may be too large.
    if len(outer.decreases) >= state.iteration - state.inner.refreshed_at:
        eased = min(outer.total_growth, _EASING)
        boost = min(boost / eased, _DRIFT)
        outer.total_growth = outer.total_growth / eased
    sub.sigma = fresh * boost
    outer.residual = math.inf
    rebuild(state, oracle, hessian)


def rebuild(
    state: MultipliersState, oracle: Oracle, hessian: Hessian | None = None, is_first: bool = False
) -> None:
    """After a change of σ or of the point."""
    state.subproblem.y_model = None
    state.inner.model = BFGS.empty()
    subproblem.update_y(state, oracle)
    _start_model(state, oracle, hessian, is_first)


def bring_forward(inner: InnerLoop) -> None:
    """The model has proved far off, so refresh it after a third of the usual wait."""
    wait = inner.refresh_at - inner.refreshed_at
    inner.refresh_at = inner.refreshed_at + min(wait, _EARLY_GAP + wait // 3)


def _size_zeros(state: MultipliersState, oracle: Oracle) -> None:
    """The other entries may be in other units. Only a box keeps a faint slope from misleading."""
    x = state.now.x
    peaks = state.inner.peak_sizes
    unsized = (peaks == 0) & np.isfinite(limits(oracle.x_set, x.size)).all(axis=0)
    if unsized.any():
        slopes = oracle.exact_gradient(state.now).x[None]
        peaks[unsized] = _OF_SCALE * natural_sizes(x, np.zeros(1), slopes, oracle.x_set)[unsized]


def _hessian(state: MultipliersState, oracle: Oracle) -> Hessian:
    return estimate(oracle, state.now, subproblem.sizes_of(state))


def _start_model(
    state: MultipliersState, oracle: Oracle, hessian: Hessian | None, is_first: bool = False
) -> None:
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
        hessian = hessian or _hessian(state, oracle)
        curvature = hessian.of_envelope(sub.effective_sigma(), unprojected)
        inner.model = initial_model(curvature, oracle.x_set)
        inner.has_hessian = curvature.ndim == 2
        gap = _FULL_GAP + size if inner.has_hessian else _SKETCHED_GAP + state.iteration
    inner.refreshed_at = state.iteration
    inner.refresh_at = state.iteration + gap
    subproblem.update_target(state, oracle)


def _offers_structure(oracle: Oracle) -> bool:
    return oracle.offers("proximal_best_response") and oracle.offers("curvature_in_x")
