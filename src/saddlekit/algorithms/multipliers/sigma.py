"""A σ that suits a point. It errs on the small side, which a few cheap updates put right."""

import math

import numpy as np

from saddlekit._vectors import Array, Pair, dot, norm
from saddlekit.algorithms.multipliers.hessian import MOST_SWEEPS, SWEEPS, Hessian
from saddlekit.algorithms.oracle import Oracle
from saddlekit.numerics import metric
from saddlekit.sets import FeasibleSet

_DOMINANCE = 10.0  # the penalty JᵀσJ is to curve this many times as much as f does
_FLATTEST = 1e-40  # keeps σ finite for an entry whose slope has underflowed
_OF_TERMS = 0.01  # of a constraint's squared terms: its size where it is met exactly
_CONCAVE = 10  # if f curves in y by 1/this of 1/σ or more, it needs no proximal term


def from_hessian(hessian: Hessian, oracle: Oracle) -> Array | float:
    """One for each entry of y, so that constraints may differ in their units, where that can be."""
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
        shape = 1 / np.maximum(rows, _FLATTEST * rows.max())
        penalty = hessian.by_column(shape)
        level = _level(Pair(x, y), Pair(g, w), shape, of_f, hessian.concentration * penalty, y_set)
        before = diagonal
        diagonal = hessian.completed(of_f + level * penalty)
        if sweep >= SWEEPS and hessian.has_settled(before, diagonal):
            break
    is_product = y_set.is_separable or y_set.blocks(y.size).any()
    is_each_allowed = is_product and not oracle.offers("proximal_best_response")
    return level * shape if is_each_allowed else level * float(np.median(shape))


def from_gradient(point: Pair, oracle: Oracle) -> float:
    """One at which the gradient moves y by its own size. Where f is concave enough, no limit."""
    w = oracle.exact_gradient(point).y
    width = norm(point.y) or (norm(oracle.y_set.maximise(w)) if oracle.y_set.is_bounded else 0)
    sigma = (width or 1.0) / (norm(w) or 1.0)
    return math.inf if _CONCAVE * sigma * oracle.concavity_in_y > 1 else sigma


def _level(
    point: Pair, gradient: Pair, shape: Array, of_f: Array, penalty: Array, y_set: FeasibleSet
) -> float:
    """The multiple of `shape` to take, given the curvatures in x of f and of the penalty."""
    (x, y) = point
    (g, w) = gradient
    level = _DOMINANCE * _median_ratio(of_f[of_f > 0], penalty[of_f > 0])
    # Where f does not curve, the gradient in x is weighed against the size of the constraints.
    if (sizes := dot(w * shape, w) + _OF_TERMS * dot(x * penalty, x)) > 0:
        force = dot(g, g / np.where(penalty > 0, penalty, np.inf)) + dot(y, y / shape)
        level = max(level, math.sqrt(force / sizes))
    if y_set.is_bounded and norm(shape * w) > 0:  # y is not to be thrown across its set
        limit = (norm(y_set.centre(y.size)) or norm(y_set.maximise(w))) / norm(shape * w)
        level = min(level or limit, limit)
    return level if 0 < level < math.inf else 1.0


def _block_means(values: Array, y_set: FeasibleSet) -> Array:
    """A projection is the same in any metric that is even within each block of the set."""
    labels = y_set.blocks(values.size)
    if y_set.is_separable or not labels.any():
        return values if y_set.is_separable else np.full(values.size, values.mean())
    return (np.bincount(labels, values) / np.bincount(labels))[labels]


def _median_ratio(above: Array, below: Array) -> float:
    known = below > 0
    return float(np.median(above[known] / below[known])) if known.any() else 0.0
