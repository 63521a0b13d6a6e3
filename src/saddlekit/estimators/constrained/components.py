"""The few linear scores from which a model under `cv` is combined.

The most accurate classifier under limits on gaps thresholds the probability of the class, less a
multiple of the probability of each group that a gap counts. So the components
are the scores of logistic regression, and a linear prediction of each such group.
"""

from collections.abc import Iterator, Sequence

import numpy as np
from scipy.sparse.linalg import LinearOperator, cg

from saddlekit._vectors import Array, dot
from saddlekit.estimators.constrained.limits import Limit
from saddlekit.estimators.constrained.task import ClassificationTask
from saddlekit.numerics import metric
from saddlekit.problems._curvature import Curvature

# These end the conjugate gradients, and were chosen by judgement. Any linear score is a valid
# component, since it is judged out of fold, so rough ones will do.
_RTOL = 1e-4
_MOST_ITERATIONS = 100


def components(
    task: ClassificationTask, plain: Array, limits: Sequence[Limit]
) -> tuple[Array, Array]:
    """Return the components' coefficients and intercepts, with the plain model's first.

    They apply to the user's columns.
    """
    return task.columns.original(np.vstack([plain, *_group_scores(task, plain, limits)]))


def _group_scores(
    task: ClassificationTask, plain: Array, limits: Sequence[Limit]
) -> Iterator[Array]:
    """Regress each group's indicator on the columns, with the plain fit's ridge and curvatures.

    The curvatures weigh the rows near the boundary most, which are those that a limit moves.
    """
    sample = task.sample
    design = task.design
    # A fold may lack a group, but must have as many components as the others.
    groups = range(len(sample.groups))
    labels = np.arange(sample.classes)
    gaps = [rate for limit in limits if limit.is_gap for rate in limit.rates]
    counted = sorted({tuple(labels[rate.labels]) for rate in gaps})
    if not counted:
        return

    slopes = task.plain.evaluation(plain.ravel()).slopes
    curvatures = task.loss.mean_curvatures(slopes)
    weights = curvatures * task.loss_weights
    ridge = task.plain.ridge[: design.width]
    curvature = Curvature(design, task.loss, task.plain.uncertainty, task.plain.exact_work)
    rough = curvature.of_loss(slopes[:1], curvatures, np.ones(1))
    factor = metric.plain_factor(rough + (ridge if rough.ndim == 1 else np.diag(ridge)), len(ridge))

    def hessian_product(model: Array) -> Array:
        return design.weighted_sum(design.scores(model[None]), weights)[0] + ridge * model

    def preconditioned(residual: Array) -> Array:
        return metric.apply(factor, metric.transpose(factor, residual))

    shape = design.width, design.width
    hessian = LinearOperator(shape, hessian_product, dtype=float)
    inverse = LinearOperator(shape, preconditioned, dtype=float)
    for own_labels in counted:
        for group in groups:
            is_member = np.isin(sample.cells, group * sample.classes + np.array(own_labels))
            target = is_member - dot(weights, is_member.astype(float)) / weights.sum()
            moments = design.weighted_sum(target[None], weights)[0]
            yield cg(hessian, moments, rtol=_RTOL, maxiter=_MOST_ITERATIONS, M=inverse)[0]
