"""Finding the columns that would tell much, if the ridge did not suppress them."""

import numpy as np

from saddlekit._vectors import Array, Indices, dot
from saddlekit.estimators.objective import Objective

_NOTABLE = 0.02  # as a share of the squared slopes, which in regression are the errors
# Standard deviations beyond chance: for the best of the columns, and for all together.
_ALONE, _TOGETHER = 5.0, 3.0


def hidden_by_ridge(problem: Objective, x: Array, weights: Array) -> Indices:
    """A score test of the columns whose ridge exceeds their mean square. The most telling is first.

    x must minimise the objective under these weights of the samples.
    """
    design, model = problem.design, x.reshape(problem.model_shape)
    squares, ridge = design.gram_diagonal(weights), problem.regulariser_bends(x)
    faint = np.flatnonzero((squares > 0) & (squares < ridge))
    if not faint.size:
        return faint
    slopes = problem.evaluation(x).slopes
    misfits = np.einsum("ki,ki,i->i", slopes, slopes, weights)
    if not (total := misfits.sum() + 2 * problem.regulariser(x)):
        return faint[:0]
    by_chance = dot(misfits, weights) / total  # the share that a column of noise explains

    # At the least, the ridge's pull on a column balances the loss's.
    pulls = ridge[faint] * model[:, faint]
    shares = (pulls**2).sum(axis=0) / squares[faint] / total
    telling = faint[np.argsort(-shares)[: np.count_nonzero(shares >= shares.max() / 4)]]
    if shares.max() > _NOTABLE + _ALONE**2 * by_chance:
        return telling
    bar = _NOTABLE + (faint.size**0.5 + _TOGETHER) ** 2 * by_chance
    if shares.sum() <= bar:
        return faint[:0]
    # Columns may tell the same thing, so they are judged by one step along them all.
    step = np.zeros(model.shape)
    step[:, faint] = pulls / squares[faint]
    moved = design.scores(step)
    together = shares.sum() ** 2 * total / np.einsum("ki,ki,i->", moved, moved, weights)
    return telling if together > bar else faint[:0]
