"""The next step: the quadratic program's or, if its constraints clash, an elastic one."""

import numpy as np

from saddlekit._vectors import Array, Pair, dot
from saddlekit.algebra import matrices
from saddlekit.algorithms.oracle import Oracle
from saddlekit.algorithms.sqp import headway, search, subproblem
from saddlekit.algorithms.sqp.state import SQPState, Step
from saddlekit.numerics import metric
from saddlekit.sets.base import projected

# A broken constraint's price makes its terms weigh this many times those of the objective.
_PRICE = 1e2
# A step of this many sizes of x, with a multiplier above its price, is wild.
_WILD_REACH = 10
# A step must mend this share of the weighted violations, or else they are as low as it can get.
_MENDED = 1e-3
# An entry of x at 0 is rounded as one of this share of its guessed size would be.
_AT_ZERO = 1e-6


def aim(state: SQPState, oracle: Oracle) -> None:
    """Solve the quadratic program at x, for the next target and for y."""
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
    y = _tidied(state, oracle, step.y)
    move = step.target - x
    state.now, state.step, state.decrement = Pair(x, y), step, dot(move, state.model.times(move))


def _tidied(state: SQPState, oracle: Oracle, y: Array) -> Array:
    """The program's y, as a point of its set with exact zeros."""
    assert state.model is not None
    limits = state.y_limits
    x = state.now.x
    if limits.is_multiplier.any():
        # A multiplier that only the rounding of x explains is 0.
        sizes = np.maximum(np.abs(x), _AT_ZERO * state.sizes)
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
    here = state.here
    caps = np.maximum(_prices(state), state.weights)
    if (step := subproblem.solve(state, here.values, caps)) is None:
        return None
    later = here.values + here.jacobian @ (step.target - state.now.x)
    before, after = (dot(caps, search.violations(state, each)) for each in (here.values, later))
    return step if after <= (1 - _MENDED) * before else None
