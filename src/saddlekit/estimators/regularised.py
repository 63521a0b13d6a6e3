"""The function f(x, y) of a fit: a reweighted loss with penalties on the coefficients."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from saddlekit._vectors import Array, Pair, dot
from saddlekit.designs import Design
from saddlekit.estimators.norms import Norm
from saddlekit.losses import Loss
from saddlekit.problems.reweighted import Reweighted
from saddlekit.problems.uncertainty import Uncertainty

# Away from its kink, a norm keeps this share of its majoriser's curvature. Without it, a step along
# collinear columns flies far past the next kink. The value was chosen by judgement.
_CURVATURE_FLOOR = 0.5


class Regularised(Reweighted):
    """The reweighted loss, plus ½ Σ ridgeⱼ xⱼ², plus any norms of the coefficients.

    Attributes:
        ridge: The ridge on each entry of x. It is given for each column, and repeated by output.
        has_intercept: Whether the design's last column holds ones, and is not penalised.
        norms: The penalties that are norms, or their envelopes.
        has_kinks: Whether the loss has kinks or there are norms. Such an objective gives values
            alone, and is solved through its envelopes.
    """

    # Up to this much work the curvature is exact. On small data, weighted rows then take the very
    # steps that repeated rows do, as tests/test_estimators.py checks.
    exact_work = 3e6

    def __init__(
        self,
        design: Design,
        loss: Loss,
        uncertainty: Uncertainty,
        ridge: Array,
        has_intercept: bool,
        norms: Sequence[Norm] = (),
    ) -> None:
        super().__init__(design, loss, uncertainty)
        self.ridge = np.tile(ridge, loss.outputs)
        self.has_intercept = has_intercept
        self.norms = norms
        self.has_kinks = loss.has_kinks or bool(norms)

    def coefficients(self, x: Array) -> Array:
        """Return a view of x without the intercepts, with a row for each output."""
        return x.reshape(self.model_shape)[:, : self.design.width - self.has_intercept]

    def centre_outputs(self, x: Array, where: Any = True) -> None:
        """Subtract in place the part of x that all classes share, which changes no loss.

        Only the columns in `where` are centred, and only those that no norm penalises.
        """
        if self.sample_loss.directions < self.sample_loss.outputs:
            model = x.reshape(self.model_shape)
            is_free = np.full(self.x_size, True) & where
            self.coefficients(is_free)[:] *= not self.norms
            model -= model.mean(axis=0) * is_free[: self.design.width]

    def regulariser(self, x: Array) -> float:
        """Return the value of the ridge and the norms at x."""
        of_norms = sum(norm.value(self.coefficients(x)) for norm in self.norms)
        return dot(self.ridge * x, x) / 2 + of_norms

    def regulariser_curvatures(self, x: Array, floor: float = _CURVATURE_FLOOR) -> Array:
        """Return a diagonal bound on the Hessian of the ridge and the norms' envelopes."""
        curvatures = self.ridge.copy()
        for norm in self.norms:
            self.coefficients(curvatures)[:] += norm.curvatures(self.coefficients(x), floor)
        return curvatures

    def add_shared_x(self, point: Pair, out: Array) -> None:
        """Add the gradient of the ridge and the norms to `out`."""
        out += self.ridge * point.x
        for norm in self.norms:
            self.coefficients(out)[:] += norm.gradient(self.coefficients(point.x))
