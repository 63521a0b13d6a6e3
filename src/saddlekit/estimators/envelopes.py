"""The Moreau envelopes that stand in for an objective with kinks, and the way back from them."""

import numpy as np

from saddlekit._crossing import top_level
from saddlekit._vectors import Array, dot
from saddlekit.estimators.objective import Objective
from saddlekit.numerics import metric

# This curvature is assumed for a loss that is flat at every row, as on separable classes. The value
# was chosen by judgement.
_LEAST_CURVATURE = 1e-4


class Envelopes:
    """Builds the smooth objective of each stage.

    The loss's first envelope is as wide as the median residual at x0, or as the scores' unit if
    that is more. At its kink, a norm's first envelope curves as much as the loss does along each
    column.
    """

    def __init__(self, problem: Objective, x0: Array) -> None:
        self._problem = problem
        self._width = 1.0
        design = problem.design
        weights = problem.nominal_weights
        if problem.sample_loss.has_kinks:
            _, slopes, losses, _ = problem.evaluation(x0)
            residuals = losses / np.where(losses > 0, np.abs(slopes[0]), 1)
            self._width = max(top_level(residuals, weights, 0.5), self._width)
        if problem.norms:
            means = design.weighted_sum(np.ones((1, design.n)), weights)[0]
            self._means = problem.has_intercept * means
            self._variances = design.gram_diagonal(weights) - self._means**2

    def after(self, last: Objective, x: Array, narrowed: float) -> Objective:
        """Return the next stage's objective, centred on the dual variables of `last` at x.

        The loss's envelope is `narrowed` times as narrow as at first, and a norm's narrows by the
        root of that. A norm's few kinks make a stage hard, while those of the loss are many, and
        average out.
        """
        slopes = last.evaluation(x).slopes
        w = last.coefficients(x)
        norms = last.norms
        loss = last.sample_loss.smoothed(slopes, self._width / narrowed)
        factor = narrowed**0.5
        if norms and not loss.has_kinks:
            typical = dot(loss.mean_curvatures(slopes), self._problem.nominal_weights)
            factor *= max(typical, _LEAST_CURVATURE)
        if norms:
            curvatures = factor * metric.filled(self._variances[: w.shape[1]])
            norms = [norm.smoothed(norm.dual(w), curvatures) for norm in norms]
        return self._problem.replaced(loss=loss, norms=norms)

    def with_zeros(self, envelope: Objective, x: Array) -> Array:
        """Return x with exact zeros where a norm holds it near 0, and with the same mean score."""
        model = x.reshape(envelope.model_shape).copy()
        for norm in envelope.norms:
            envelope.coefficients(model)[norm.is_at_kink(envelope.coefficients(x))] = 0.0
        if envelope.norms:
            model[:, -1] += (x.reshape(model.shape) - model) @ self._means
        return model.ravel()
