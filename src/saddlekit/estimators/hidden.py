"""Finding the columns that would explain much, if the ridge did not suppress them."""

import numpy as np

from saddlekit._vectors import Array, Indices, dot
from saddlekit.estimators.objective import Objective

_NOTABLE = 0.02  # as a share of the squared slopes, which in regression are the errors
# Standard deviations beyond chance: for the best of the columns, and for all together.
_ALONE = 5.0
_TOGETHER = 3.0
_SHRUNK = 0.3  # of the coefficients


def is_flattened(problem: Objective, x: Array, ridge: float, unit: float) -> bool:
    """Of a loss in the target's own units, on which a ridge acts more as the errors grow.

    A ridge that takes a share off the coefficients is about that share of the gain on a constant.
    """
    if problem.sample_loss.degree != 1 or unit <= 1:
        return False
    return ridge > _SHRUNK * unit * (problem.null_model_value(x) - problem.worst_case(x)) > 0


def hidden_by_ridge(problem: Objective, x: Array, weights: Array) -> Indices:
    """A score test of the columns whose ridge exceeds their mean square. The strongest is first.

    x must minimise the objective under these weights of the samples.
    """
    design = problem.design
    model = x.reshape(problem.model_shape)
    squares = design.gram_diagonal(weights)
    ridge = problem.ridge[: design.width]
    # Beside a loss of degree 1, a ridge suppresses any column if the target is large enough.
    is_suspect = squares < ridge if problem.sample_loss.degree == 2 else ridge > 0
    shrunk = np.flatnonzero((squares > 0) & is_suspect)
    if not shrunk.size:
        return shrunk
    slopes = problem.evaluation(x).slopes
    errors = np.einsum("ki,ki,i->i", slopes, slopes, weights)
    if not (total := errors.sum() + dot(problem.ridge * x, x) * (problem.sample_loss.degree - 1)):
        return shrunk[:0]
    null_share = dot(errors, weights) / total  # the share that a column of noise explains

    # At the minimum, the loss's gradient is minus the ridge's.
    gradients = ridge[shrunk] * model[:, shrunk]
    shares = (gradients**2).sum(axis=0) / squares[shrunk] / total
    strongest = shrunk[np.argsort(-shares)[: np.count_nonzero(shares >= shares.max() / 4)]]
    if shares.max() > _NOTABLE + _ALONE**2 * null_share:
        return strongest
    threshold = _NOTABLE + (shrunk.size**0.5 + _TOGETHER) ** 2 * null_share
    if shares.sum() <= threshold:
        return shrunk[:0]
    # Columns may be correlated, so they are judged by one step along them all.
    step = np.zeros(model.shape)
    step[:, shrunk] = gradients / squares[shrunk]
    moved = design.scores(step)
    together = shares.sum() ** 2 * total / np.einsum("ki,ki,i->", moved, moved, weights)
    return strongest if together > threshold else shrunk[:0]
