"""When SQP gives up, and the point that it leaves to another algorithm."""

import math

import numpy as np

from saddlekit._vectors import dot
from saddlekit.algorithms.oracle import GivesUp
from saddlekit.algorithms.sqp import search
from saddlekit.algorithms.sqp.state import SQPState

# The thresholds below were chosen by judgement, unless a source is named.

# SQP gives up after this many iterations, and this many more for each variable.
_BASE_ITERATIONS = 100
_ITERATIONS_PER_VARIABLE = 5
# It also gives up after this many in a row that gain nothing, or that must break the constraints.
_MAX_IDLE_ITERATIONS = 5
_MAX_ELASTIC_STEPS = 8
# No solvable problem needs x, y or f to grow by this factor.
_RUNAWAY = 1e10
# If x has grown by this factor when the method fails, it was likely running off.
_FAR = 1e3
# A point is handed over, in the place of the start, if it meets each constraint to this share.
_NEARLY_MET = 1e-5


def check(state: SQPState) -> None:
    """Count an elastic step, and raise `GivesUp` if the run has blown up or makes no progress."""
    (x, y) = state.now
    here = state.here
    level = state.first_objective_terms or math.inf
    is_multiplier = state.y_limits.is_multiplier
    value = here.objective + dot(y * ~is_multiplier, here.values)
    if max(np.abs(x / state.sizes).max(), -value / level) > _RUNAWAY:
        raise GivesUp("x or f grew without bound", may_try_again=False)
    if np.abs(y * state.first_terms * is_multiplier).max() / level > _RUNAWAY:
        raise GivesUp("its multipliers grew without bound")

    state.elastic_steps = 0 if state.step.caps is None else state.elastic_steps + 1
    if state.elastic_steps > _MAX_ELASTIC_STEPS:
        raise giving_up(state, "the linearised constraints keep contradicting each other")
    if state.idle_iterations > _MAX_IDLE_ITERATIONS:
        raise giving_up(state, "its gains were lost in rounding")
    if state.iteration > _BASE_ITERATIONS + _ITERATIONS_PER_VARIABLE * state.now.x.size:
        raise giving_up(state, "it made too little headway")


def giving_up(state: SQPState, reason: str) -> GivesUp:
    """Return the exception that hands over, with the present point if that is nearly feasible.

    Far from the constraints, the start is a safer place to go on from.
    """
    if np.abs(state.now.x / state.sizes).max() > _FAR:
        return GivesUp(reason, may_try_again=False)
    terms = state.here.terms(np.abs(state.now.x))[1]
    terms = np.maximum(terms, _NEARLY_MET * state.first_terms)
    is_near = (search.violations(state, state.here.values) <= _NEARLY_MET * terms).all()
    return GivesUp(reason, state.now if is_near else None)
