"""The feasible points that a run has evaluated, where y is unbounded.

At such a point no way to infinity in y raises f, so Φ is finite.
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

# Powers of the precision: the share of its terms that a constraint may be missed by.
_MET = 0.6
_NEARLY_MET = 0.35


def begin(state: MultipliersState, oracle: Oracle) -> None:
    if not oracle.y_set.is_bounded and not oracle.offers("proximal_best_response"):
        excess, state.attempts.tolerances = _excess_and_tolerances(oracle, state.now)
        note(state, oracle, state.now, math.inf, excess)


def note(state: MultipliersState, oracle: Oracle, point: Pair, value: float, excess: Array) -> None:
    """Of a point at which f has this value, and this gradient in y."""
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
    """The most nearly feasible point, unless only a far start's tolerances let it pass."""
    x = state.attempts.feasible
    y = oracle.y_set.centre(state.now.y.size)
    if x is None or (state.attempts.least_miss and not is_nearly_met(oracle, Pair(x, y))):
        return None
    return Pair(x, y)


def is_met(state: MultipliersState, oracle: Oracle, excess: Array) -> bool:
    allowed = state.attempts.tolerances
    return allowed is not None and bool((violation(oracle.y_set, excess) <= allowed).all())


def is_nearly_met(oracle: Oracle, point: Pair) -> bool:
    """Against the constraints' terms at this point, which may be far larger than at the start."""
    excess, tolerances = _excess_and_tolerances(oracle, point)
    slack = oracle.precision ** (_NEARLY_MET - _MET)
    return bool((violation(oracle.y_set, excess) <= slack * tolerances).all())


def probe(oracle: Oracle, x: Array, sizes: Array) -> Array:
    """A point close by. For sizes of |x| it is the one that the check of the gradient takes."""
    direction = metric.filled(sizes) * uneven_vector(x.size)
    return perturbed(oracle.x_set, x, oracle.precision**FORWARD * direction)


def _excess_and_tolerances(oracle: Oracle, point: Pair) -> tuple[Array, Array]:
    x = point.x
    step = oracle.precision**FORWARD
    about = Differences(
        oracle.exact_gradient, (oracle.x_set, oracle.y_set), point, oracle.precision
    )
    end = probe(oracle, x, np.abs(x))
    terms = np.abs(about.gradient.y) + np.abs(finite_part(about.quotient(X, end, step).y))
    return about.gradient.y, oracle.precision**_MET * terms
