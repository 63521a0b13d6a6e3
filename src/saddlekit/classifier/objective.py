"""The classifier's minimax problem."""

import numpy as np

from saddlekit._vectors import Array, Pair, dot
from saddlekit.classifier.duality import duality_gap
from saddlekit.designs import Design
from saddlekit.losses import ClassLoss
from saddlekit.problems.reweighted import Reweighted
from saddlekit.problems.uncertainty import Uncertainty


class Objective(Reweighted):
    """The reweighted loss plus ½ Σ ridgeⱼ xⱼ², with a ridge for each column.

    With `has_intercept`, the last column holds ones and has no ridge.
    """

    sample_loss: ClassLoss

    def __init__(
        self,
        design: Design,
        loss: ClassLoss,
        uncertainty: Uncertainty,
        ridge: Array,
        has_intercept: bool,
    ) -> None:
        super().__init__(design, loss, uncertainty)
        self.ridge, self.has_intercept = np.tile(ridge, loss.outputs), has_intercept

    def regulariser(self, x: Array) -> float:
        return dot(self.ridge * x, x) / 2

    def regulariser_bends(self, x: Array) -> Array:
        return self.ridge[: self.design.width]

    def add_shared_x(self, point: Pair, out: Array) -> None:
        out += self.ridge * point.x

    def certified_gap(self, point: Pair, goal: float) -> float:
        with np.errstate(all="ignore"):
            return max(duality_gap(self, point, goal), 0.0)
