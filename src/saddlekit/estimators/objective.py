"""An estimator's minimax problem, with the certificate on which the solver stops."""

from collections.abc import Callable
from typing import Any

import numpy as np

from saddlekit._vectors import Array, Pair
from saddlekit.estimators.duality import duality_gap
from saddlekit.estimators.regularised import Regularised


class Objective(Regularised):
    """A regularised, reweighted loss that can certify its own duality gap.

    Attributes:
        needs_proof: Says whether the gap at an x must be proven. Where it need not,
            `certified_gap` takes the word of Multipliers that x minimises f(·, y). `Stages` sets
            this, to skip the proof in a stage that cannot be the last.
    """

    needs_proof: Callable[[Array], bool] = staticmethod(lambda _: True)

    def replaced(self, **parts: Any) -> "Objective":
        """Return this objective with another `loss`, `uncertainty`, `ridge` or `norms`."""
        own: dict[str, Any] = {"loss": self.sample_loss, "uncertainty": self.uncertainty}
        own |= {"ridge": self.ridge[: self.design.width], "norms": self.norms}
        return Objective(self.design, has_intercept=self.has_intercept, **own | parts)

    def certified_gap(self, point: Pair, goal: float) -> float:
        """Return a bound on Φ(x) − min Φ within `goal`, or else a rough value over it."""
        if goal < np.inf and not self.needs_proof(point.x):
            return self.worst_case(point.x) - self.value_at(point)
        with np.errstate(all="ignore"):
            return max(duality_gap(self, point, goal), 0.0)

    def null_model_value(self, x: Array) -> float:
        """Return Φ of the better of the zero model and x's intercept alone."""
        constant = np.zeros(self.model_shape)
        value = self.worst_case(constant.ravel())
        if not self.has_intercept:
            return value
        constant[:, -1] = x.reshape(self.model_shape)[:, -1]
        return min(value, self.worst_case(constant.ravel()))
