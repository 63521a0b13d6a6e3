"""The next step: the quadratic program's or, if its constraints clash, an elastic one."""

import numpy as np

from saddlekit._vectors import Array, Pair, dot
from saddlekit.algebra import matrices
from saddlekit.algorithms.oracle import Oracle
from saddlekit.algorithms.sqp import headway, search, subproblem
from saddlekit.algorithms.sqp.state import SQPState, Step
from saddlekit.numerics import metric
from saddlekit.sets.base import projected

# The thresholds below were chosen by judgement, unless a source is named.

# A broken constraint's price makes its terms weigh this many times those of the objective.
_PRICE = 1e2
# A step of over this many sizes of x, with a multiplier above its price, is replaced by an elastic
# one.
_WILD_REACH = 10
# An elastic step must remove this share of the weighted violations, or else they are at a local
# minimum.
_MIN_VIOLATION_DECREASE = 1e-3
# An entry of x at 0 is rounded as one of this share of its guessed size would be.
_SIZE_AT_ZERO = 1e-6


def aim(state: SQPState, oracle: Oracle) -> None:
    """Solve the quadratic program at x, and store its step, its y and its decrement.

    Raises:
        GivesUp: If neither the ordinary program nor the elastic one gives a step.
    """
    assert state.model is not None
    x = state.now.x
    here = state.here
    step = subproblem.solve(state, here.values)
    if step is None or _is_wild(state, step):
        step = _elastic_step(state) or step
    if step is None:
        why = "its quadratic program is too ill-conditioned"
        if search.violations(state, here.values).any():
            why = "the linearised constraints contradict each other"
        raise headway.giving_up(state, why)

    if not oracle.x_set.is_separable:
        step.target = projected(oracle.x_set, step.target)
    y = _cleaned_y(state, oracle, step.y)
    move = step.target - x
    state.now = Pair(x, y)
    state.step = step
    state.decrement = dot(move, state.model.times(move))


def _cleaned_y(state: SQPState, oracle: Oracle, y: Array) -> Array:
    """Return the program's y as a point of its set, with negligible multipliers exactly 0."""
    assert state.model is not None
    limits = state.y_limits
    x = state.now.x
    if limits.is_multiplier.any():
        # A multiplier that only the rounding of x explains is 0.
        sizes = np.maximum(np.abs(x), _SIZE_AT_ZERO * state.sizes)
        rounding = oracle.precision * state.model.diagonal() * sizes
        pulls = np.abs(y) * matrices.largest(
            matrices.scaled(state.here.jacobian, None, 1 / rounding), 1
        )
        y = y * ((pulls > 1) | ~limits.is_multiplier)
    return np.where((y == 0) & (limits.low[: y.size] == 0), 0.0, projected(oracle.y_set, y))


def _prices(state: SQPState) -> Array:
    """Return the ℓ₁ penalty on each constraint's violation in an elastic step."""
    own_terms, terms = state.here.terms(state.present_sizes())
    return _PRICE * (max(own_terms, state.first_objective_terms) or 1) / metric.filled(terms)


def _is_wild(state: SQPState, step: Step) -> bool:
    """Return whether the step is huge, as when the linearised constraints nearly contradict."""
    reach = np.abs((step.target - state.now.x) / state.present_sizes()).max()
    if not (reach > _WILD_REACH and state.first_objective_terms):
        return False
    return bool((np.abs(step.y) > _prices(state))[state.y_limits.is_multiplier].any())


def _elastic_step(state: SQPState) -> Step | None:
    """Return a step that may break each constraint at a price, if it lessens the violations."""
    here = state.here
    caps = np.maximum(_prices(state), state.weights)
    if (step := subproblem.solve(state, here.values, caps)) is None:
        return None
    later = here.values + here.jacobian @ (step.target - state.now.x)
    before, after = (dot(caps, search.violations(state, each)) for each in (here.values, later))
    return step if after <= (1 - _MIN_VIOLATION_DECREASE) * before else None
