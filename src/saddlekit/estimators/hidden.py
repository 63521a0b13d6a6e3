"""Finding the columns that would explain much, if the ridge did not suppress them.

The thresholds were chosen by judgement. tests/test_estimators.py has a hidden column, and
tests/test_harm.py a flattened model, that must be named.
"""

import numpy as np

from saddlekit._vectors import Array, Indices, dot
from saddlekit.estimators.objective import Objective

# A column matters if it explains this share of the squared slopes, which in regression are the
# squared errors.
_NOTABLE_SHARE = 0.02
# The score test asks for this many standard deviations beyond chance: the first for the best of the
# columns, and the second for all of them together.
_DEVIATIONS_ALONE = 5.0
_DEVIATIONS_TOGETHER = 3.0
# A model is flattened if the ridge takes this share off its coefficients.
_FLATTENED_SHARE = 0.3


def is_flattened(problem: Objective, x: Array, ridge: float, unit: float) -> bool:
    """Say whether the ridge, whose value at x is `ridge`, has shrunk the whole model by much.

    This concerns a loss in the target's own units, on which a ridge acts more as the errors grow. A
    ridge that takes a share off the coefficients is about that share of the model's gain over a
    constant.
    """
    if problem.sample_loss.degree != 1 or unit <= 1:
        return False
    return (
        ridge > _FLATTENED_SHARE * unit * (problem.null_model_value(x) - problem.worst_case(x)) > 0
    )


def hidden_by_ridge(problem: Objective, x: Array, weights: Array) -> Indices:
    """Return the hidden columns, strongest first, by a score test of those with a large ridge.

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
    total = errors.sum() + dot(problem.ridge * x, x) * (problem.sample_loss.degree - 1)
    if not total:
        return shrunk[:0]
    # A column of pure noise would explain this share.
    null_share = dot(errors, weights) / total

    # At the minimum, the loss's gradient is minus the ridge's.
    gradients = ridge[shrunk] * model[:, shrunk]
    shares = (gradients**2).sum(axis=0) / squares[shrunk] / total
    strongest = shrunk[np.argsort(-shares)[: np.count_nonzero(shares >= shares.max() / 4)]]
    if shares.max() > _NOTABLE_SHARE + _DEVIATIONS_ALONE**2 * null_share:
        return strongest

    threshold = _NOTABLE_SHARE + (shrunk.size**0.5 + _DEVIATIONS_TOGETHER) ** 2 * null_share
    if shares.sum() <= threshold:
        return shrunk[:0]

    # Columns may be correlated, so they are judged by one step along them all.
    step = np.zeros(model.shape)
    step[:, shrunk] = gradients / squares[shrunk]
    moved = design.scores(step)
    together = shares.sum() ** 2 * total / np.einsum("ki,ki,i->", moved, moved, weights)
    return strongest if together > threshold else shrunk[:0]
