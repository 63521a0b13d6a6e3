"""The `SQP` algorithm, and one iteration of it."""

from dataclasses import dataclass, field
from typing import Any

import numpy as np

from saddlekit._vectors import Pair, dot
from saddlekit.algorithms.base import Algorithm, Known
from saddlekit.algorithms.oracle import Oracle
from saddlekit.algorithms.sqp import (
    curvature,
    functions,
    headway,
    search,
    second_order,
    start,
    steps,
)
from saddlekit.algorithms.sqp.state import Linearisation, Polytope, SQPState
from saddlekit.numerics.quasi_newton import single_threaded

# The thresholds below were chosen by judgement, unless a source is named.
# test_sqp_reaches_slsqps_value_on_either_side_of_each_size_limit in tests/test_structure.py tests
# the method as a whole.

# A step length under this shows that the model is far off.
_POOR_STEP_LENGTH = 1e-2
# A first step has leapt onto a plateau if its slopes promise this many times the decrease found.
_LEAP_RATIO = 2


@dataclass(frozen=True)
class SQP(Algorithm):
    """Sequential quadratic programming, for f(x, y) = F(x) + y·c(x) on polytopes.

    With multipliers as y, that is a constrained problem. With y on a simplex, it is the largest of
    several functions. An iteration solves the quadratic program

        min over d of ⟨∇F, d⟩ + ⟨d, Bd⟩/2 + max over y ∈ Y of ⟨y, c + Jd⟩

    where J is the Jacobian of c and B is a model of the Hessian in x. A line search along d
    follows, on Φ or on the ℓ₁ penalty function, with a second-order correction. The method follows
    chapter 18 of Nocedal and Wright's Numerical Optimization, and has no settings. Both sets must
    be boxes, simplices or other polytopes, and f must be smooth in x.

    Examples:
        >>> import saddlekit as sk
        >>> result = sk.solve(sk.PowerControl.fading(users=2, channels=4), sk.SQP())
        >>> print(result.status)
        converged
    """

    eta_x: float = field(default=0.0, init=False, repr=False)
    eta_y: float = field(default=0.0, init=False, repr=False)

    has_step_sizes = False
    needs_polytopes = True
    default_rtol = 1e-6

    def first_state(self, point: Pair, oracle: Oracle) -> Any:
        """Return a state at `point` that holds both sets as linear limits."""
        x_limits = Polytope.of(oracle.x_set, point.x.size)
        y_limits = Polytope.of(oracle.y_set, point.y.size)
        return SQPState(0, point.copy(), x_limits, y_limits)

    def step(self, state: SQPState, oracle: Oracle) -> None:
        """Search along the last program's step, update the model, and solve the next program."""
        with single_threaded(state.now.x.size):
            if state.step is None:
                start.begin(state, oracle)
            headway.check(state)
            _advance(state, oracle)

    def known(self, state: SQPState) -> Known | None:
        """Return f and ∇f as the linearisation has them, or None before the first step."""
        if state.step is None:
            return None
        here = state.here
        y = state.now.y
        value = here.objective + dot(y, here.values)
        gradient = here.gradient_at(y)
        return Known(value, Pair(gradient, here.values), state.decrement / 2, False, state.sizes)

    def is_strict_minimum(self, state: SQPState, oracle: Oracle) -> bool:
        """Return whether f curves upward in each direction that the active limits leave free."""
        return state.step is not None and second_order.is_strict_minimum(state, oracle)


def _advance(state: SQPState, oracle: Oracle) -> None:
    """Search along the present step, move there, update the model and solve the next program.

    Raises:
        GivesUp: If the line search fails, even after any refresh of the model that is allowed.
    """
    trial = search.search(state, oracle)
    if trial is None and state.iteration >= state.refresh_at:
        _refresh(state, oracle)
        trial = search.search(state, oracle)
    there = trial and functions.linearised(state, oracle, trial.x, trial.values)
    is_guessed = state.iteration == 0 == state.refresh_at
    if trial and there and is_guessed and _has_leapt(state, trial, there):
        _refresh(state, oracle)
        _advance(state, oracle)
        return
    if not (trial and there):
        raise headway.giving_up(state, "its line search found no lower point")

    (x, y) = state.now
    earlier = state.here
    # The multipliers go as far as x did. Those of a step that was far too long would blow B up.
    y = state.followed_y = state.followed_y + trial.length * (y - state.followed_y)
    move = trial.x - x
    change = there.gradient_at(y) - earlier.gradient_at(y)
    state.now = Pair(trial.x, y)
    state.here = there
    state.peaks = np.maximum(state.peaks, np.abs(trial.x))
    # An objective that was flat at the start shows its size only now.
    state.first_objective_terms = state.first_objective_terms or there.terms(state.sizes)[0]
    second_order.note_step(state, move)

    if trial.length < _POOR_STEP_LENGTH and state.iteration >= state.refresh_at:
        _refresh(state, oracle)
    else:
        state.model = curvature.next_model(
            state, oracle, move, change, trial.length, trial.is_noise
        )
        steps.aim(state, oracle)


def _has_leapt(state: SQPState, trial: search.Trial, there: Linearisation) -> bool:
    """Return whether a shortened step fell far less than its slopes say, as onto a plateau."""
    (x, y) = state.now
    here = state.here
    change = there.objective - here.objective + dot(y, there.values - here.values)
    by_slopes = dot(here.gradient_at(y) + there.gradient_at(y), trial.x - x) / 2
    return trial.length < 1 and by_slopes < _LEAP_RATIO * change < 0


def _refresh(state: SQPState, oracle: Oracle) -> None:
    """Replace the model by a fresh one, and solve the program again with it."""
    state.refresh_at = state.iteration + 1
    state.model = curvature.fresh_model(state, oracle)
    steps.aim(state, oracle)
