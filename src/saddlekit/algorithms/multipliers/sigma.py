"""Choosing a penalty parameter σ that suits a point.

The choice errs on the small side, which a few cheap updates of the outer loop put right.
"""

import math

import numpy as np

from saddlekit._vectors import Array, Pair, dot, norm
from saddlekit.algorithms.multipliers.hessian import MOST_SWEEPS, SWEEPS, Hessian
from saddlekit.algorithms.oracle import Oracle
from saddlekit.numerics import metric
from saddlekit.sets import FeasibleSet

# The thresholds below were chosen by judgement, unless a source is named.
# test_units_change_neither_the_status_nor_the_solution in tests/test_multipliers.py tests the
# choice of σ.

# The penalty's Hessian JᵀσJ should be this many times as large as that of f.
_PENALTY_DOMINANCE = 10.0
# This floor, a share of the largest row of J², keeps σ finite where a slope has underflowed.
_MIN_ROW_SHARE = 1e-40
# A constraint that is met exactly takes this share of its squared terms as its squared size.
_SHARE_OF_TERMS = 0.01
# f needs no proximal term if its concavity in y, times this, exceeds 1/σ.
_CONCAVITY_MARGIN = 10


def from_hessian(hessian: Hessian, oracle: Oracle) -> Array | float:
    """Return a σ at which the penalty's curvature in x dominates that of f.

    Where the set of y allows it, each entry of y gets its own σ, so that constraints may differ in
    their units. Otherwise the result is one number.
    """
    (x, y) = hessian.point
    (g, w) = hessian.gradient
    y_set = oracle.y_set
    held = hessian.held_terms()
    if y_set.is_bounded and not y_set.is_separable:
        middle = y_set.centre(y.size)
        w = y_set.projected_moves(middle, middle, w[None])[0]
    # σ and the diagonal of Φ_σ's Hessian depend on each other, so they are refined in turn.
    diagonal = hessian.sizes**-2.0
    for sweep in range(1, MOST_SWEEPS + 1):
        of_f = hessian.diagonal(diagonal**-0.5)
        rows = hessian.by_row(1 / diagonal)
        # An entry of y that x does not move yet may soon, and is judged by its gradient.
        reach = dot(x, x * diagonal) + _median_ratio(w**2, rows)
        reach += dot(g, g / diagonal) if of_f.any() else 0.0
        rows = rows + (w**2 + held**2) / (reach or math.inf)
        rows = metric.filled(_block_means(rows, y_set))
        shape = 1 / np.maximum(rows, _MIN_ROW_SHARE * rows.max())
        penalty = hessian.by_column(shape)
        level = _overall_scale(
            Pair(x, y), Pair(g, w), shape, of_f, hessian.concentration * penalty, y_set
        )
        before = diagonal
        diagonal = hessian.completed(of_f + level * penalty)
        if sweep >= SWEEPS and hessian.has_settled(before, diagonal):
            break

    is_product = y_set.is_separable or y_set.blocks(y.size).any()
    is_each_allowed = is_product and not oracle.offers("proximal_best_response")
    return level * shape if is_each_allowed else level * float(np.median(shape))


def from_gradient(point: Pair, oracle: Oracle) -> float:
    """Return the σ at which ∇ᵧf moves y by its own size, or ∞ if f is concave enough."""
    w = oracle.exact_gradient(point).y
    width = norm(point.y) or (norm(oracle.y_set.maximise(w)) if oracle.y_set.is_bounded else 0)
    sigma = (width or 1.0) / (norm(w) or 1.0)
    return math.inf if _CONCAVITY_MARGIN * sigma * oracle.concavity_in_y > 1 else sigma


def _overall_scale(
    point: Pair, gradient: Pair, shape: Array, of_f: Array, penalty: Array, y_set: FeasibleSet
) -> float:
    """Return the multiple of `shape` to take as σ.

    `of_f` and `penalty` are the diagonal curvatures in x of f and of the penalty at σ = `shape`.
    """
    (x, y) = point
    (g, w) = gradient
    level = _PENALTY_DOMINANCE * _median_ratio(of_f[of_f > 0], penalty[of_f > 0])
    # Where f does not curve, the gradient in x is weighed against the size of the constraints.
    if (sizes := dot(w * shape, w) + _SHARE_OF_TERMS * dot(x * penalty, x)) > 0:
        force = dot(g, g / np.where(penalty > 0, penalty, np.inf)) + dot(y, y / shape)
        level = max(level, math.sqrt(force / sizes))
    # σ must not be so large that one update throws y across its set.
    if y_set.is_bounded and norm(shape * w) > 0:
        limit = (norm(y_set.centre(y.size)) or norm(y_set.maximise(w))) / norm(shape * w)
        level = min(level or limit, limit)
    return level if 0 < level < math.inf else 1.0


def _block_means(values: Array, y_set: FeasibleSet) -> Array:
    """Average the values within each block of the set.

    A projection is the same in any metric that is constant on each block.
    """
    labels = y_set.blocks(values.size)
    if y_set.is_separable or not labels.any():
        return values if y_set.is_separable else np.full(values.size, values.mean())
    return (np.bincount(labels, values) / np.bincount(labels))[labels]


def _median_ratio(above: Array, below: Array) -> float:
    """Return the median of above/below where `below` is positive, or 0 if it is nowhere."""
    known = below > 0
    return float(np.median(above[known] / below[known])) if known.any() else 0.0
