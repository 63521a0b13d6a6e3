from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray
from sklearn.base import RegressorMixin

from saddlekit import _checks
from saddlekit._vectors import Array
from saddlekit.algorithms.base import Algorithm
from saddlekit.designs import Matrix
from saddlekit.estimators.base import Posed, RobustEstimator
from saddlekit.estimators.columns import Columns
from saddlekit.estimators.linear import refuse_masks
from saddlekit.estimators.pilot import Plain, plain_fit
from saddlekit.estimators.rows import SETTING_OF, Rows
from saddlekit.estimators.solver import Solver
from saddlekit.losses import Huber

# In squared errors. Under KL, normal errors give the weights an infinite variance at 2 or less.
_DEFAULT_PENALTY = {"chi2": 1.0, "kl": 4.0}
_MAX_PENALTY = 1e100  # a penalty that lets no weight move, and does not overflow


class RobustRegressor(RegressorMixin, RobustEstimator):
    """Linear regression that minimises the worst reweighting of its losses, plus (l2/2)‖w‖².

    A plain fit of the mean loss first finds the size s of a typical error. The defaults follow
    from that, so they give the same model whatever the target's units.

    Args:
        uncertainty, tail, l2, fit_intercept, max_epochs, algorithm, random_state, warm_start:
            As in RobustClassifier.
        loss: "squared" is (prediction − y)²/2. "huber" is linear beyond an error of `delta`.
        delta: In the target's units. By default twice the plain fit's median error.
        penalty: In the loss's units, the target's squared. By default s² for "chi2", and 4s²
            for "kl".
        tol: Fitting stops once the duality gap is within tol · s²/2, which is at most this share
            of the objective.

    Attributes:
        coef_, intercept_: As in scikit-learn's Ridge.
        scale_, penalty_, delta_: s, and the values that were used, or None if none was.
        worst_case_weights_, group_weights_, objective_, duality_gap_, n_iter_: As in
            RobustClassifier.
    """

    _plain: tuple[Any, ...] = ()  # the last plain fit; a pickle of a bare tuple names no class

    def __init__(
        self,
        uncertainty: str = "chi2",
        *,
        loss: str = "squared",
        delta: float | None = None,
        penalty: float | None = None,
        tail: float = 0.75,
        l2: float = 1e-3,
        fit_intercept: bool = True,
        tol: float = 5e-5,
        max_epochs: float | None = None,
        algorithm: Algorithm | None = None,
        random_state: Any = None,
        warm_start: bool = False,
    ) -> None:
        self.loss = loss
        self.delta = delta
        self.uncertainty = uncertainty
        self.tail = tail
        self.penalty = penalty
        self.fit_intercept = fit_intercept
        self.l2 = l2
        self.algorithm = algorithm
        self.tol = tol
        self.max_epochs = max_epochs
        self.warm_start = warm_start
        self.random_state = random_state

    def predict(self, X: Matrix) -> Array:
        return self._scores(X)[:, 0]

    def score(self, X: Matrix, y: ArrayLike, sample_weight: ArrayLike | None = None) -> float:
        """R², as in scikit-learn."""
        refuse_masks(y=y, sample_weight=sample_weight)
        return super().score(X, y, sample_weight)

    def check_settings(self) -> None:
        super().check_settings()
        # The second name is scikit-learn's.
        _checks.choice("loss", self.loss, ("squared", "squared_error", "huber"))
        if self.delta is not None:
            _checks.number("delta", self.delta)

    def _unused_settings(self) -> list[str]:
        unused = super()._unused_settings()
        if self.delta is not None and self.loss != "huber":
            unused.append(f"delta={self.delta:g} has no effect unless loss='huber'")
        return unused

    def _defaults(self) -> RobustEstimator:
        return RobustRegressor()

    def _rows(
        self, X: Matrix, y: NDArray[Any], groups: ArrayLike | None, weights: Array | None
    ) -> Rows:
        return Rows(X, _checks.finite("y", y), groups, weights)

    def _pose(self, rows: Rows, columns: Columns, solver: Solver) -> Posed:
        earlier = Plain(*self._plain) if self.warm_start and self._plain else None
        delta = self.delta if self.loss == "huber" else np.inf
        plain = plain_fit(rows, columns, delta, solver, earlier)
        penalty = self.penalty or _DEFAULT_PENALTY.get(self.uncertainty, 1.0) * plain.scale**2
        fitted = {
            "_plain": tuple(plain),
            "scale_": plain.scale,
            "penalty_": penalty if SETTING_OF[self.uncertainty] == "penalty" else None,
            "delta_": plain.delta if self.loss == "huber" else None,
        }
        unit = plain.scale / 2**0.5  # in which the plain objective is 1
        loss = Huber((rows.y - plain.offset) / unit, plain.delta / unit)
        relative = min(penalty / unit**2, _MAX_PENALTY)
        return Posed(loss, relative, fitted, unit, plain.offset, plain.x / unit)

    def _keep_model(self, coef: Array, intercept: Array) -> None:
        self.coef_, self.intercept_ = coef[0], float(intercept[0])
