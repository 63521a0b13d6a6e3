"""The algorithm, and when it gives up."""

import math
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from saddlekit import _memory
from saddlekit._vectors import Array, Pair, dot
from saddlekit.algebra import matrices
from saddlekit.algorithms.base import Algorithm, Known
from saddlekit.algorithms.oracle import GivesUp, Oracle
from saddlekit.algorithms.sqp import curvature, functions, search, second_order, subproblem
from saddlekit.algorithms.sqp.state import Linearisation, Polytope, SQPState, Step
from saddlekit.numerics import metric
from saddlekit.numerics.bounds import natural_sizes
from saddlekit.numerics.differences import perturbed
from saddlekit.numerics.quasi_newton import single_threaded
from saddlekit.sets import WholeSpace
from saddlekit.sets.base import projected

# It gives up after this many iterations, and this many more for each variable.
_ITERATIONS, _FOR_EACH_VARIABLE = 100, 5
# It also gives up after this many in a row that gain nothing, or that must break the constraints.
_IDLE_ITERATIONS, _ELASTIC_STEPS = 5, 8
# An iteration holds about ten copies of the Jacobian, with those in its program.
_BYTES_FOR_AN_ENTRY = 80
# No solvable problem needs x, y or f to grow by this factor.
_RUNAWAY = 1e10
# If x has grown by this factor when the method fails, it was likely running off.
_FAR = 1e3
# A step this much shorter than the program's shows that the model is far off.
_FAR_OFF = 1e-2
# A first step has leapt if its slopes promise this many times the decrease that it found.
_LEAP = 2
# An entry at 0 on which nothing depends is moved by this share of its guessed size.
_SHORT = 1e-3
# A broken constraint's price makes its terms weigh this many times those of the objective.
_PRICE = 1e2
# A step of this many sizes of x, with a multiplier above its price, is wild.
_WILD_REACH = 10
# A step must mend this share of the weighted violations, or else they are as low as it can get.
_MENDED = 1e-3
# A point is handed over, in the place of the start, if it meets each constraint to this share.
_NEARLY_MET = 1e-5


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
                _begin(state, oracle)
            _check_headway(state)
            _advance(state, oracle)

    def known(self, state: SQPState) -> Known | None:
        if state.step is None:
            return None
        here, y = state.here, state.now.y
        value, gradient = here.objective + dot(y, here.values), here.gradient_at(y)
        return Known(value, Pair(gradient, here.values), state.decrement / 2, False, state.sizes)

    def is_strict_minimum(self, state: SQPState, oracle: Oracle) -> bool:
        return state.step is not None and second_order.is_strict_minimum(state, oracle)


def _begin(state: SQPState, oracle: Oracle) -> None:
    x = state.now.x
    at_x = functions.evaluated(state, oracle, x)
    if len(state.y_limits.rows):
        # Functions that are far from the largest then play no part in the first guesses.
        state.now = Pair(x, oracle.y_set.best_response(state.now.y, at_x.values))
        if not functions.takes_rows(oracle.y_set, x.size, at_x.values.size):
            at_x = functions.evaluated(state, oracle, x)
    here = functions.linearised(state, oracle, x, at_x)
    if here is None:
        raise GivesUp("a derivative is not finite")
    _memory.need(_BYTES_FOR_AN_ENTRY * matrices.entries(here.jacobian).size)
    state.here, state.peaks = here, np.abs(x)
    state.sizes = _first_sizes(state, oracle, here)
    own_terms, state.first_terms = here.terms(state.sizes)
    weights = np.abs(state.now.y) * ~state.y_limits.is_multiplier
    state.first_objective_terms = own_terms + dot(weights, state.first_terms)
    state.followed_y = state.now.y
    state.weights = np.zeros(state.now.y.size)
    state.model = curvature.first_model(state, oracle)
    state.decrement = dot(curvature.guessed(state), state.sizes**2)
    _aim(state, oracle)


def _first_sizes(state: SQPState, oracle: Oracle, here: Linearisation) -> Array:
    """An entry at 0 on which nothing depends to first order shows its size a short way off."""
    x = state.now.x
    if not oracle.x_set.is_separable:
        return np.maximum(np.abs(x), metric.filled(np.abs(oracle.x_set.centre(x.size))))
    values = np.concatenate([[here.objective], here.values])
    slopes = matrices.stacked([here.gradient[None], here.jacobian])
    if len(state.y_limits.rows):
        # The largest function is known only up to a constant, but the others' gaps to it count.
        is_tied = state.y_limits.is_tied
        top = here.values[is_tied].max()
        values[1:][is_tied] = np.abs(here.values[is_tied] - top) + abs(top)
    sizes = state.sizes = natural_sizes(x, values, slopes, oracle.x_set)
    is_flat = (x == 0) & (matrices.largest(slopes, axis=0) == 0)
    if not is_flat.any():
        return sizes
    end = perturbed(oracle.x_set, x, _SHORT * sizes * is_flat)
    there = functions.linearised(state, oracle, end, functions.evaluated(state, oracle, end))
    if there is None:
        return sizes
    slopes = matrices.stacked([there.gradient[None], there.jacobian])
    is_flat &= (matrices.largest(slopes, axis=0) > 0) & (end != x)
    linear = natural_sizes(x, values, slopes, WholeSpace())
    return np.where(is_flat, np.sqrt(linear * np.abs(end - x)), sizes)


def _advance(state: SQPState, oracle: Oracle) -> None:
    trial = search.search(state, oracle)
    if trial is None and state.iteration >= state.refresh_at:
        _refresh(state, oracle)
        trial = search.search(state, oracle)
    there = trial and functions.linearised(state, oracle, trial.x, trial.values)
    if (
        trial
        and there
        and state.iteration == 0 == state.refresh_at
        and _has_leapt(state, trial, there)
    ):
        _refresh(state, oracle)
        _advance(state, oracle)
        return
    if not (trial and there):
        raise _giving_up(state, "its line search found no lower point")
    (x, y), earlier = state.now, state.here
    # The multipliers go as far as x did. Those of a step that was far too long would blow B up.
    y = state.followed_y = state.followed_y + trial.length * (y - state.followed_y)
    move, change = trial.x - x, there.gradient_at(y) - earlier.gradient_at(y)
    state.now, state.here = Pair(trial.x, y), there
    state.peaks = np.maximum(state.peaks, np.abs(trial.x))
    # An objective that was flat at the start shows its size only now.
    state.first_objective_terms = state.first_objective_terms or there.terms(state.sizes)[0]
    second_order.note_step(state, move)
    if trial.length < _FAR_OFF and state.iteration >= state.refresh_at:
        _refresh(state, oracle)
    else:
        state.model = curvature.next_model(state, oracle, move, change, *trial[2:])
        _aim(state, oracle)


def _has_leapt(state: SQPState, trial: search.Trial, there: Linearisation) -> bool:
    """Whether a step that was cut short fell far less than its slopes say, as onto a plateau."""
    (x, y), here = state.now, state.here
    change = there.objective - here.objective + dot(y, there.values - here.values)
    by_slopes = dot(here.gradient_at(y) + there.gradient_at(y), trial.x - x) / 2
    return trial.length < 1 and by_slopes < _LEAP * change < 0


def _refresh(state: SQPState, oracle: Oracle) -> None:
    state.refresh_at = state.iteration + 1
    state.model = curvature.fresh_model(state, oracle)
    _aim(state, oracle)


def _aim(state: SQPState, oracle: Oracle) -> None:
    """Solve the quadratic program at x, for the next target and for y."""
    assert state.model is not None
    x, here = state.now.x, state.here
    step = subproblem.solve(state, here.values)
    if step is None or _is_wild(state, step):
        step = _elastic_step(state) or step
    if step is None:
        why = "its quadratic program is too ill-conditioned"
        if search.violations(state, here.values).any():
            why = "the linearised constraints contradict each other"
        raise _giving_up(state, why)
    if not oracle.x_set.is_separable:
        step.target = projected(oracle.x_set, step.target)
    y = _tidied(state, oracle, step.y)
    move = step.target - x
    state.now, state.step, state.decrement = Pair(x, y), step, dot(move, state.model.times(move))


def _tidied(state: SQPState, oracle: Oracle, y: Array) -> Array:
    """The program's y, as a point of its set with exact zeros."""
    assert state.model is not None
    limits, x = state.y_limits, state.now.x
    if limits.is_multiplier.any():
        # A multiplier that only the rounding of x explains is 0.
        sizes = np.maximum(np.abs(x), _SHORT**2 * state.sizes)
        rounding = oracle.precision * state.model.diagonal() * sizes
        pulls = np.abs(y) * matrices.largest(
            matrices.scaled(state.here.jacobian, None, 1 / rounding), 1
        )
        y = y * ((pulls > 1) | ~limits.is_multiplier)
    return np.where((y == 0) & (limits.low[: y.size] == 0), 0.0, projected(oracle.y_set, y))


def _prices(state: SQPState) -> Array:
    own_terms, terms = state.here.terms(state.present_sizes())
    return _PRICE * (max(own_terms, state.first_objective_terms) or 1) / metric.filled(terms)


def _is_wild(state: SQPState, step: Step) -> bool:
    """Linearised constraints that all but contradict each other ask for a huge step."""
    reach = np.abs((step.target - state.now.x) / state.present_sizes()).max()
    if not (reach > _WILD_REACH and state.first_objective_terms):
        return False
    return bool((np.abs(step.y) > _prices(state))[state.y_limits.is_multiplier].any())


def _elastic_step(state: SQPState) -> Step | None:
    """One that may break each constraint at a price. None unless it lessens their violations."""
    here, caps = state.here, np.maximum(_prices(state), state.weights)
    if (step := subproblem.solve(state, here.values, caps)) is None:
        return None
    later = here.values + here.jacobian @ (step.target - state.now.x)
    before, after = (dot(caps, search.violations(state, each)) for each in (here.values, later))
    return step if after <= (1 - _MENDED) * before else None


def _check_headway(state: SQPState) -> None:
    (x, y), here = state.now, state.here
    level = state.first_objective_terms or math.inf
    is_multiplier = state.y_limits.is_multiplier
    value = here.objective + dot(y * ~is_multiplier, here.values)
    if max(np.abs(x / state.sizes).max(), -value / level) > _RUNAWAY:
        raise GivesUp("x or f grew without bound", may_try_again=False)
    if np.abs(y * state.first_terms * is_multiplier).max() / level > _RUNAWAY:
        raise GivesUp("its multipliers grew without bound")
    state.elastic_steps = 0 if state.step.caps is None else state.elastic_steps + 1
    if state.elastic_steps > _ELASTIC_STEPS:
        raise _giving_up(state, "the linearised constraints keep contradicting each other")
    if state.idle_iterations > _IDLE_ITERATIONS:
        raise _giving_up(state, "its gains were lost in rounding")
    if state.iteration > _ITERATIONS + _FOR_EACH_VARIABLE * state.now.x.size:
        raise _giving_up(state, "it made too little headway")


def _giving_up(state: SQPState, reason: str) -> GivesUp:
    """Far from the constraints, the start is a safer place to go on from."""
    if np.abs(state.now.x / state.sizes).max() > _FAR:
        return GivesUp(reason, may_try_again=False)
    terms = state.here.terms(np.abs(state.now.x))[1]
    terms = np.maximum(terms, _NEARLY_MET * state.first_terms)
    is_near = (search.violations(state, state.here.values) <= _NEARLY_MET * terms).all()
    return GivesUp(reason, state.now if is_near else None)
