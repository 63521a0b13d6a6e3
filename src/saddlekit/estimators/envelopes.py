"""The smooth objectives that stand in for one with kinks, and the way back from them."""

import numpy as np

from saddlekit._crossing import top_level
from saddlekit._vectors import Array, dot
from saddlekit.estimators.objective import Objective
from saddlekit.numerics import metric

_LEAST_CURVATURE = 1e-4  # taken for a loss that is flat at every row, as on separable classes


class Envelopes:
    """At first the loss's is as wide as the median residual at x0, or as the scores' unit.

    At its kink, a norm's first curves as much as the loss does along each column.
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
        """Centred on the dual variables of `last` at x, and this many times as narrow as at first.

        A norm's narrows by the root of that. Its few kinks make a stage hard, while those of the
        loss are many, and average out.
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
        """x with exact zeros where a norm holds it near 0, and the same mean score."""
        model = x.reshape(envelope.model_shape).copy()
        for norm in envelope.norms:
            envelope.coefficients(model)[norm.is_at_kink(envelope.coefficients(x))] = 0.0
        if envelope.norms:
            model[:, -1] += (x.reshape(model.shape) - model) @ self._means
        return model.ravel()
