"""An estimator's minimax problem."""

import numpy as np

from saddlekit._vectors import Array, Pair, dot
from saddlekit.designs import Design
from saddlekit.estimators.duality import duality_gap
from saddlekit.losses import Loss
from saddlekit.problems.reweighted import Reweighted
from saddlekit.problems.uncertainty import Uncertainty


class Objective(Reweighted):
    """The reweighted loss plus ½ Σ ridgeⱼ xⱼ², with a ridge for each column.

    With `has_intercept`, the last column holds ones and has no ridge.
    """

    # On small data, weights then take the very steps that repeated rows do.
    exact_work = 3e6

    def __init__(
        self,
        design: Design,
        loss: Loss,
        uncertainty: Uncertainty,
        ridge: Array,
        has_intercept: bool,
    ) -> None:
        super().__init__(design, loss, uncertainty)
        self.ridge, self.has_intercept = np.tile(ridge, loss.outputs), has_intercept

    def regulariser(self, x: Array) -> float:
        return dot(self.ridge * x, x) / 2

    def regulariser_curvatures(self, x: Array) -> Array:
        return self.ridge[: self.design.width]

    def add_shared_x(self, point: Pair, out: Array) -> None:
        out += self.ridge * point.x

    def certified_gap(self, point: Pair, goal: float) -> float:
        with np.errstate(all="ignore"):
            return max(duality_gap(self, point, goal), 0.0)

    def null_model_value(self, x: Array) -> float:
        """Φ of a model that ignores the features: the zero model, or x's intercept alone."""
        constant = np.zeros(self.model_shape)
        value = self.worst_case(constant.ravel())
        if not self.has_intercept:
            return value
        constant[:, -1] = x.reshape(self.model_shape)[:, -1]
        return min(value, self.worst_case(constant.ravel()))
