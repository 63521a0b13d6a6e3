"""Remembering the feasible points that a run has evaluated, where y is unbounded.

There y holds multipliers, and ∇ᵧf is the constraints' excess. A point is feasible if no way to
infinity in y raises f, so that Φ is finite.
"""

import math

import numpy as np

from saddlekit._vectors import Array, Pair, dot
from saddlekit.algorithms.multipliers.state import MultipliersState
from saddlekit.algorithms.oracle import Oracle
from saddlekit.numerics import metric
from saddlekit.numerics.bounds import violation
from saddlekit.numerics.differences import (
    FORWARD,
    Differences,
    X,
    finite_part,
    perturbed,
    uneven_vector,
)

# A constraint is met, or nearly met, if its violation is at most its terms times the machine
# epsilon to this power. Both powers were chosen by judgement.
_MET_EXPONENT = 0.6
_NEARLY_MET_EXPONENT = 0.35


def begin(state: MultipliersState, oracle: Oracle) -> None:
    """Set each constraint's tolerance from its terms at the start, if y holds multipliers."""
    if not oracle.y_set.is_bounded and not oracle.offers("proximal_best_response"):
        excess, state.attempts.tolerances = _excess_and_tolerances(oracle, state.now)
        note(state, oracle, state.now, math.inf, excess)


def note(state: MultipliersState, oracle: Oracle, point: Pair, value: float, excess: Array) -> None:
    """Remember this point if it is feasible. `value` is f there, and `excess` is ∇ᵧf."""
    seen = state.attempts
    if seen.tolerances is None or not is_met(state, oracle, excess):
        return
    objective = value - dot(point.y, excess)
    miss = float((violation(oracle.y_set, excess) / metric.filled(seen.tolerances)).max())
    if miss < seen.least_miss or (miss == seen.least_miss and objective < seen.least):
        seen.feasible = point.x
        seen.least_miss = miss
    seen.least = min(seen.least, objective)


def confirmed(state: MultipliersState, oracle: Oracle) -> Pair | None:
    """Return the most nearly feasible point, or None if there is none to trust.

    A far start gives loose tolerances, so the point is checked again against its own terms.
    """
    x = state.attempts.feasible
    y = oracle.y_set.centre(state.now.y.size)
    if x is None or (state.attempts.least_miss and not is_nearly_met(oracle, Pair(x, y))):
        return None
    return Pair(x, y)


def is_met(state: MultipliersState, oracle: Oracle, excess: Array) -> bool:
    """Return whether every constraint is met, within the tolerances from the start."""
    allowed = state.attempts.tolerances
    return allowed is not None and bool((violation(oracle.y_set, excess) <= allowed).all())


def is_nearly_met(oracle: Oracle, point: Pair) -> bool:
    """Return whether every constraint is nearly met, against its terms at this point.

    Those terms may be far larger than they were at the start.
    """
    excess, tolerances = _excess_and_tolerances(oracle, point)
    slack = oracle.precision ** (_NEARLY_MET_EXPONENT - _MET_EXPONENT)
    return bool((violation(oracle.y_set, excess) <= slack * tolerances).all())


def probe(oracle: Oracle, x: Array, sizes: Array) -> Array:
    """Return a feasible point close to x. With sizes of |x|, the gradient check takes the same."""
    direction = metric.filled(sizes) * uneven_vector(x.size)
    return perturbed(oracle.x_set, x, oracle.precision**FORWARD * direction)


def _excess_and_tolerances(oracle: Oracle, point: Pair) -> tuple[Array, Array]:
    """Return ∇ᵧf, and a tolerance for each entry from its size and its slope in x."""
    x = point.x
    step = oracle.precision**FORWARD
    about = Differences(
        oracle.exact_gradient, (oracle.x_set, oracle.y_set), point, oracle.precision
    )
    end = probe(oracle, x, np.abs(x))
    terms = np.abs(about.gradient.y) + np.abs(finite_part(about.quotient(X, end, step).y))
    return about.gradient.y, oracle.precision**_MET_EXPONENT * terms
