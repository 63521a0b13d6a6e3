import math
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from saddlekit._vectors import Array, Pair, dot, norm
from saddlekit.algorithms.base import Algorithm, Known
from saddlekit.algorithms.multipliers import (
    feasibility,
    negative_curvature,
    refresh,
    safeguards,
    subproblem,
)
from saddlekit.algorithms.multipliers.state import MultipliersState
from saddlekit.algorithms.oracle import Oracle
from saddlekit.algorithms.settings import setting

# The inner loop ends once the decrease left in x is under this share of the proximal term.
_INNER_TOLERANCE = 0.1
# σ grows by this factor unless the residual fell to this share, as in Powell's rule.
_GROWTH = 4.0
_GOOD_UPDATE = 0.25
_ROUNDINGS = 100  # a proximal term within these of the noise says nothing of σ
_SHORT_LOOP, _LONG_LOOP = 8, 60  # inner iterations: more is hard, and this many shows a poor model
_SHORT_STEP, _LONG_STEP = 1e-3, 100  # a step length outside these shows a poor model too
# A poor model predicts too little, so the inner loop's last quarter of decreases counts too.
_LEAST_RECALLED = 4
_MOST_RECALLED = 30
_MOST_KEPT = 1000
_EFFORT_DECAY = 0.8  # on a poor model one inner loop may be short by luck, so earlier ones count


@dataclass(frozen=True)
class Multipliers(Algorithm):
    """Proximal steps in y around a quasi-Newton solve in x. It has no step size to choose.

        Φ_σ(x) = max over y of f(x, y) − ‖y − ŷ‖²/(2σ)

    An iteration is one quasi-Newton step on Φ_σ, which is smooth even where Φ has kinks. Once
    little is left to gain, ŷ moves to the maximiser, and σ grows unless y's residual fell well.
    For a Lagrangian this is the method of multipliers. `sigma` is the first σ. If that is left out,
    a Lagrangian on a box opens with `SQP`.
    """

    eta_x: float = field(default=0.0, init=False, repr=False)
    eta_y: float = field(default=0.0, init=False, repr=False)
    sigma: float = setting(search=(0.1, 1e5), unit=lambda _, given: given["eta_y"])

    has_step_sizes = False
    default_rtol = 1e-6

    def first_state(self, point: Pair, oracle: Oracle) -> Any:
        return refresh.first_state(point.copy())

    def step(self, state: MultipliersState, oracle: Oracle) -> None:
        if not state.has_begun:
            feasibility.begin(state, oracle)
        is_due = state.iteration >= state.inner.refresh_at or state.stall.failures
        if not state.has_begun:
            refresh.begin(state, oracle, self.sigma)
        elif is_due:
            refresh.refresh(state, oracle)
        _descend(state, oracle)

    def known(self, state: MultipliersState) -> Known | None:
        if not state.has_begun:
            return None
        left = state.inner.decrement / 2
        sub = state.subproblem
        if np.any(sub.sigma < math.inf):
            residual = state.now.y - sub.centre
            residual /= sub.sigma
            left += dot(np.abs(residual, out=residual), np.abs(state.now.y))
        return Known(state.value, state.gradient, left)

    def escape(
        self, state: MultipliersState, oracle: Oracle, margin: float, sizes: Array | None = None
    ) -> Array | None:
        """From a stationary point, a nearby x that is lower by over `margin`, if one is found.

        `sizes` serve the entries of x that are 0.
        """
        if sizes is not None:
            is_zero = state.now.x == 0
            state.inner.peak_sizes[is_zero] = subproblem.OF_PEAK * sizes[is_zero]
        if not state.has_begun:
            refresh.begin(state, oracle, self.sigma)
        return negative_curvature.escape(state, oracle, margin)


def _descend(state: MultipliersState, oracle: Oracle) -> None:
    inner = state.inner
    outer = state.outer
    runaway = state.runaway
    stall = state.stall
    x = state.now.x
    before = inner.envelope
    runaway.f_scale = runaway.f_scale or abs(before) + inner.decrement
    length = subproblem.step(state, oracle)
    runaway.x_scale = runaway.x_scale or (norm(x) or inner.default_size) + norm(state.now.x - x)
    if safeguards.has_run_away(state, oracle):
        safeguards.back_off(state, oracle)
        return
    is_far_off = inner.decrement and not _SHORT_STEP < length < _LONG_STEP
    if is_far_off or len(outer.decreases) == _LONG_LOOP:
        refresh.bring_forward(inner)
    outer.decreases = np.append(outer.decreases[-_MOST_KEPT:], before - inner.envelope)

    proximal = subproblem.proximal_term(state.subproblem, state.now.y)
    stall.failures = 0 if length or proximal > inner.noise else stall.failures + 1
    if proximal > 0 and (not length or _left_in_x(state) <= _INNER_TOLERANCE * proximal):
        _update_multipliers(state, oracle, proximal)
    if safeguards.has_stalled(state, proximal):
        safeguards.restart_after_stall(state, oracle)


def _left_in_x(state: MultipliersState) -> float:
    decreases = state.outer.decreases
    if state.inner.has_hessian:
        return state.inner.decrement
    if len(decreases) <= _LEAST_RECALLED:
        return math.inf
    recalled = min(max(len(decreases) // 4, _LEAST_RECALLED), _MOST_RECALLED)
    return state.inner.decrement + decreases[-recalled:].sum()


def _update_multipliers(state: MultipliersState, oracle: Oracle, proximal: float) -> None:
    sub = state.subproblem
    inner = state.inner
    outer = state.outer
    residual = norm((state.now.y - sub.centre) / sub.sigma)
    if residual < outer.best_residual / 2:
        outer.best_residual = residual
        outer.growth = 1.0
        outer.best_point = state.now
    is_rounding = proximal < _ROUNDINGS * oracle.precision * inner.noise
    # Where the inner loop was long, a worse conditioned Φ_σ would be solved worse still.
    earlier = 0 if inner.has_hessian else _EFFORT_DECAY * outer.effort
    outer.effort = max(len(outer.decreases), earlier)
    is_hard = oracle.y_set.is_bounded and outer.effort > _SHORT_LOOP
    if residual > _GOOD_UPDATE * outer.residual and not (is_rounding or is_hard):
        sub.sigma = sub.sigma * _GROWTH
        outer.growth *= _GROWTH
        outer.total_growth *= _GROWTH
    if outer.growth > safeguards.RUNAWAY and not oracle.y_set.is_bounded:
        safeguards.restart_nearby(state, oracle)
        return
    sub.centre = state.now.y
    outer.residual = residual
    outer.decreases = np.zeros(0)
    subproblem.update_y(state, oracle)
    subproblem.update_target(state, oracle)
