"""The algorithm, and one iteration of it."""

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

# A step this much shorter than the program's shows that the model is far off.
_FAR_OFF = 1e-2
# A first step has leapt if its slopes promise this many times the decrease that it found.
_LEAP = 2


@dataclass(frozen=True)
class SQP(Algorithm):
    """Sequential quadratic programming, for f(x, y) = F(x) + y·c(x) on boxes and simplices.

    With multipliers as y, that is a constrained problem. With a simplex, it is the largest of
    several functions. An iteration solves

        min over d of ⟨∇F, d⟩ + ⟨d, Bd⟩/2 + max over y of ⟨y, c + Jd⟩,

    where J is the Jacobian of c and B is a model of the Hessian in x, and then searches along d.
    It follows chapter 18 of Nocedal and Wright's Numerical Optimization, and has no settings.
    """

    eta_x: float = field(default=0.0, init=False, repr=False)
    eta_y: float = field(default=0.0, init=False, repr=False)

    has_step_sizes = False
    needs_polytopes = True
    default_rtol = 1e-6

    def first_state(self, point: Pair, oracle: Oracle) -> Any:
        x_limits = Polytope.of(oracle.x_set, point.x.size)
        y_limits = Polytope.of(oracle.y_set, point.y.size)
        return SQPState(0, point.copy(), x_limits, y_limits)

    def step(self, state: SQPState, oracle: Oracle) -> None:
        with single_threaded(state.now.x.size):
            if state.step is None:
                start.begin(state, oracle)
            headway.check(state)
            _advance(state, oracle)

    def known(self, state: SQPState) -> Known | None:
        if state.step is None:
            return None
        here = state.here
        y = state.now.y
        value = here.objective + dot(y, here.values)
        gradient = here.gradient_at(y)
        return Known(value, Pair(gradient, here.values), state.decrement / 2, False, state.sizes)

    def is_strict_minimum(self, state: SQPState, oracle: Oracle) -> bool:
        return state.step is not None and second_order.is_strict_minimum(state, oracle)


def _advance(state: SQPState, oracle: Oracle) -> None:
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
    if trial.length < _FAR_OFF and state.iteration >= state.refresh_at:
        _refresh(state, oracle)
    else:
        state.model = curvature.next_model(
            state, oracle, move, change, trial.length, trial.is_noise
        )
        steps.aim(state, oracle)


def _has_leapt(state: SQPState, trial: search.Trial, there: Linearisation) -> bool:
    """Whether a step that was cut short fell far less than its slopes say, as onto a plateau."""
    (x, y) = state.now
    here = state.here
    change = there.objective - here.objective + dot(y, there.values - here.values)
    by_slopes = dot(here.gradient_at(y) + there.gradient_at(y), trial.x - x) / 2
    return trial.length < 1 and by_slopes < _LEAP * change < 0


def _refresh(state: SQPState, oracle: Oracle) -> None:
    state.refresh_at = state.iteration + 1
    state.model = curvature.fresh_model(state, oracle)
    steps.aim(state, oracle)
