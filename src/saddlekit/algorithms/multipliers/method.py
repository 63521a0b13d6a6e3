"""The `Multipliers` algorithm, and its outer loop, which updates the estimate ŷ and σ."""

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

# The thresholds below were chosen by judgement, unless a source is named. tests/test_multipliers.py
# tests them together, on problems with known optima.

# The inner loop ends once the decrease left in x is under this share of the proximal term.
_INNER_TOLERANCE = 0.1
# σ grows by this factor unless the residual fell to `_GOOD_RESIDUAL_RATIO` of the last one, as in
# Powell's rule.
_SIGMA_GROWTH = 4.0
_GOOD_RESIDUAL_RATIO = 0.25
# A proximal term within this many roundings of the noise in Φ_σ is no reason to raise σ.
_NOISE_ROUNDINGS = 100
# On a bounded y, σ does not grow if the inner loop took more iterations than this.
_SHORT_LOOP = 8
# An inner loop of this many iterations shows a poor model, which is then refreshed early.
_LONG_LOOP = 60
# A step length outside this range shows a poor model too.
_SHORT_STEP = 1e-3
_LONG_STEP = 100
# A poor model predicts too little, so the last quarter of the inner loop's decreases is added to
# its prediction. These limits bound how many decreases that is.
_MIN_RECENT_DECREASES = 4
_MAX_RECENT_DECREASES = 30
# The state keeps about this many of the inner loop's decreases at most.
_MAX_STORED_DECREASES = 1000
# On a poor model one inner loop may be short by luck, so earlier ones count, decayed by this
# factor.
_EFFORT_DECAY = 0.8


@dataclass(frozen=True)
class Multipliers(Algorithm):
    """The augmented Lagrangian method, extended to any f that is concave in y.

    Given an estimate ŷ and a penalty parameter σ, it minimises

        Φ_σ(x) = max over y ∈ Y of f(x, y) − ‖y − ŷ‖²/(2σ)

    which is smooth even where Φ(x) = max f(x, ·) has kinks. An iteration is one quasi-Newton step
    on Φ_σ with a Wolfe line search, so there is no step size to choose. Once little is left to
    gain, ŷ moves to the maximiser y, and σ grows fourfold unless the residual ‖y − ŷ‖/σ fell to a
    quarter. For a Lagrangian this is the method of multipliers. f must be smooth in x.

    Args:
        sigma: The first σ > 0. By default it is chosen from the problem's derivatives at the start,
            and a Lagrangian on a box then opens with `sk.SQP`.

    Raises:
        ValueError: If `sigma` is not a positive number.

    Examples:
        >>> import saddlekit as sk
        >>> result = sk.solve(sk.PowerControl.fading(users=2, channels=16), sk.Multipliers())
        >>> print(result.status, f"{result.worst_case:.2f}")
        converged -7.84
    """

    eta_x: float = field(default=0.0, init=False, repr=False)
    eta_y: float = field(default=0.0, init=False, repr=False)
    sigma: float = setting(search=(0.1, 1e5), unit=lambda _, given: given["eta_y"])

    has_step_sizes = False
    default_rtol = 1e-6

    def first_state(self, point: Pair, oracle: Oracle) -> Any:
        """Return a state at `point`. The first step chooses σ and builds the model."""
        return refresh.first_state(point.copy())

    def step(self, state: MultipliersState, oracle: Oracle) -> None:
        """Take one quasi-Newton step on Φ_σ, and update ŷ and σ if little is left to gain."""
        if not state.has_begun:
            feasibility.begin(state, oracle)
        is_due = state.iteration >= state.inner.refresh_at or state.stall.failures
        if not state.has_begun:
            refresh.begin(state, oracle, self.sigma)
        elif is_due:
            refresh.refresh(state, oracle)
        _take_inner_step(state, oracle)

    def known(self, state: MultipliersState) -> Known | None:
        """Return f, ∇f and an estimate of the gap at `state.now`, or None before the first step."""
        if not state.has_begun:
            return None

        # The gap is what the model predicts for x, plus the residual of y weighted by y's size.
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
        """Search for a lower point near a stationary one, which would show it to be a saddle.

        Args:
            state: The state at the stationary point.
            oracle: The oracle that pays for the search.
            margin: A point counts only if it is lower by more than this.
            sizes: Typical sizes, for the entries of x that are 0.

        Returns:
            The lower x, or None if the search finds none.
        """
        if sizes is not None:
            is_zero = state.now.x == 0
            state.inner.peak_sizes[is_zero] = subproblem.SHARE_OF_PEAK * sizes[is_zero]
        if not state.has_begun:
            refresh.begin(state, oracle, self.sigma)
        return negative_curvature.escape(state, oracle, margin)


def _take_inner_step(state: MultipliersState, oracle: Oracle) -> None:
    """Take one step on Φ_σ, and then update ŷ and σ, back off or restart if that is due."""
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
    outer.decreases = np.append(outer.decreases[-_MAX_STORED_DECREASES:], before - inner.envelope)

    proximal = subproblem.proximal_term(state.subproblem, state.now.y)
    stall.failures = 0 if length or proximal > inner.noise else stall.failures + 1
    if proximal > 0 and (
        not length or _remaining_decrease_in_x(state) <= _INNER_TOLERANCE * proximal
    ):
        _update_multipliers(state, oracle, proximal)
    if safeguards.has_stalled(state, proximal):
        safeguards.restart_after_stall(state, oracle)


def _remaining_decrease_in_x(state: MultipliersState) -> float:
    """Estimate how much the inner loop could still lower Φ_σ, or return ∞ if it is too early."""
    decreases = state.outer.decreases
    if state.inner.has_hessian:
        return state.inner.decrement
    if len(decreases) <= _MIN_RECENT_DECREASES:
        return math.inf
    recalled = min(max(len(decreases) // 4, _MIN_RECENT_DECREASES), _MAX_RECENT_DECREASES)
    return state.inner.decrement + decreases[-recalled:].sum()


def _update_multipliers(state: MultipliersState, oracle: Oracle, proximal: float) -> None:
    """Move ŷ to the present y, and raise σ unless the residual ‖(y − ŷ)/σ‖ fell enough.

    `proximal` is the present ‖y − ŷ‖²/σ.
    """
    sub = state.subproblem
    inner = state.inner
    outer = state.outer
    residual = norm((state.now.y - sub.centre) / sub.sigma)
    if residual < outer.best_residual / 2:
        outer.best_residual = residual
        outer.growth = 1.0
        outer.best_point = state.now

    is_rounding = proximal < _NOISE_ROUNDINGS * oracle.precision * inner.noise
    # Where the inner loop was long, a worse conditioned Φ_σ would be solved worse still.
    earlier = 0 if inner.has_hessian else _EFFORT_DECAY * outer.effort
    outer.effort = max(len(outer.decreases), earlier)
    is_hard = oracle.y_set.is_bounded and outer.effort > _SHORT_LOOP
    if residual > _GOOD_RESIDUAL_RATIO * outer.residual and not (is_rounding or is_hard):
        sub.sigma = sub.sigma * _SIGMA_GROWTH
        outer.growth *= _SIGMA_GROWTH
        outer.total_growth *= _SIGMA_GROWTH
    if outer.growth > safeguards.RUNAWAY and not oracle.y_set.is_bounded:
        safeguards.restart_nearby(state, oracle)
        return

    sub.centre = state.now.y
    outer.residual = residual
    outer.decreases = np.zeros(0)
    subproblem.update_y(state, oracle)
    subproblem.update_target(state, oracle)
