"""An estimator's minimax problem."""

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from saddlekit._vectors import Array, Pair, dot
from saddlekit.designs import Design
from saddlekit.estimators.duality import duality_gap
from saddlekit.estimators.norms import Norm
from saddlekit.losses import Loss
from saddlekit.problems.reweighted import Reweighted
from saddlekit.problems.uncertainty import Uncertainty

# Of a norm's majoriser. Without it, a step along collinear columns flies far past the next kink.
_FLOOR = 0.5


class Objective(Reweighted):
    """The reweighted loss, plus ½ Σ ridgeⱼ xⱼ² with a ridge for each column, plus any `norms`.

    With `has_intercept`, the last column holds ones and is not penalised. If it `has_kinks`, it
    gives values alone, and is solved through its envelopes.
    """

    # On small data, weights then take the very steps that repeated rows do.
    exact_work = 3e6
    # At an x that does not, `certified_gap` takes the word of Multipliers that x suits this y.
    needs_proof: Callable[[Array], bool] = staticmethod(lambda _: True)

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

    def replaced(self, **parts: Any) -> "Objective":
        """With another loss, uncertainty, ridge or norms."""
        own: dict[str, Any] = {"loss": self.sample_loss, "uncertainty": self.uncertainty}
        own |= {"ridge": self.ridge[: self.design.width], "norms": self.norms}
        return Objective(self.design, has_intercept=self.has_intercept, **own | parts)

    def coefficients(self, x: Array) -> Array:
        """A view of x without the intercepts, with a row for each output."""
        return x.reshape(self.model_shape)[:, : self.design.width - self.has_intercept]

    def centre_outputs(self, x: Array, where: Any = True) -> None:
        """Take out what all classes share, which changes no loss, where no norm would change."""
        if self.sample_loss.directions < self.sample_loss.outputs:
            model = x.reshape(self.model_shape)
            is_free = np.full(self.x_size, True) & where
            self.coefficients(is_free)[:] *= not self.norms
            model -= model.mean(axis=0) * is_free[: self.design.width]

    def regulariser(self, x: Array) -> float:
        of_norms = sum(norm.value(self.coefficients(x)) for norm in self.norms)
        return dot(self.ridge * x, x) / 2 + of_norms

    def regulariser_curvatures(self, x: Array, floor: float = _FLOOR) -> Array:
        curvatures = self.ridge.copy()
        for norm in self.norms:
            self.coefficients(curvatures)[:] += norm.curvatures(self.coefficients(x), floor)
        return curvatures

    def add_shared_x(self, point: Pair, out: Array) -> None:
        out += self.ridge * point.x
        for norm in self.norms:
            self.coefficients(out)[:] += norm.gradient(self.coefficients(point.x))

    def certified_gap(self, point: Pair, goal: float) -> float:
        if goal < np.inf and not self.needs_proof(point.x):
            return self.worst_case(point.x) - self.value_at(point)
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
