from collections.abc import Callable
from typing import Any, NamedTuple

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
from saddlekit.estimators.rows import Rows
from saddlekit.estimators.settings import L2, setting_of
from saddlekit.estimators.solver import Solver
from saddlekit.estimators.uncertainties import default_penalty
from saddlekit.losses import Huber, Loss, Quantile

# The least, in typical losses. At 4, normal errors give KL's weights an infinite variance.
_DEFAULT_PENALTY = {"chi2": 2.0, "kl": 8.0}
_MAX_PENALTY = 1e100  # a penalty that lets no weight move, and does not overflow


class LossKind(NamedTuple):
    make: Callable[[Array, float, float], Loss]  # from the targets, a delta and a quantile
    setting: str | None = None
    has_bounded_slope: bool = True


_SQUARED = LossKind(lambda targets, *_: Huber(targets), has_bounded_slope=False)
LOSSES = {
    "squared": _SQUARED,
    "squared_error": _SQUARED,  # scikit-learn's name
    "huber": LossKind(lambda targets, delta, _: Huber(targets, delta), "delta"),
    "quantile": LossKind(lambda targets, _, quantile: Quantile(targets, quantile), "quantile"),
}


class RobustRegressor(RegressorMixin, RobustEstimator):
    """Linear regression that minimises the worst case of its losses, plus (l2/2)‖w‖² + l1‖w‖₁.

    A plain fit of the mean loss first finds the size of a typical error, and so a typical loss L.
    The defaults follow from those, so they suit a target in any units.

    Args:
        uncertainty, radius, tail, spectrum, aversion, l1, fit_intercept, max_epochs,
        algorithm, random_state, warm_start: As in RobustClassifier.
        loss: "squared" is (prediction − y)²/2. "huber" is linear beyond an error of `delta`.
            "quantile" is the pinball loss, for which `l2` has the inverse of the target's units.
        l2: As in RobustClassifier. For the quantile loss or a given `delta`, the default also
            follows the target's spread, so that the model is the same in any units.
        delta: In the target's units. By default twice the plain fit's median error.
        quantile: The share of the targets that the plain model's predictions should exceed.
        penalty: In the loss's units. By default 2L for "chi2" and 8L for "kl", or more for errors
            with a heavy tail.
        tol: Fitting stops once the duality gap is within tol · L.

    Attributes:
        coef_, intercept_: As in scikit-learn's Ridge.
        scale_: The size of a typical error: √(2L), or L for the quantile loss.
        delta_: The value that was used, or None if none was.
        worst_case_weights_, group_weights_, baselines_, l2_, penalty_, radius_, objective_,
        duality_gap_, n_iter_: As in RobustClassifier.
    """

    quantile = 0.5  # for a pickle that has none
    _plain: tuple[Any, ...] = ()  # the last plain fit; a pickle of a bare tuple names no class

    def __init__(
        self,
        uncertainty: str = "chi2",
        *,
        loss: str = "squared",
        delta: float | None = None,
        penalty: float | None = None,
        tail: float = 0.75,
        l2: float | None = None,
        fit_intercept: bool = True,
        tol: float = 5e-5,
        max_epochs: float | None = None,
        algorithm: Algorithm | None = None,
        random_state: Any = None,
        warm_start: bool = False,
        radius: float | None = None,
        spectrum: str = "extremile",
        aversion: float = 1.2,
        quantile: float = 0.5,
        l1: float = 0.0,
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
        self.aversion = aversion
        self.spectrum = spectrum
        self.radius = radius
        self.quantile = quantile
        self.l1 = l1

    def predict(self, X: Matrix) -> Array:
        return self._scores(X)[:, 0]

    def score(self, X: Matrix, y: ArrayLike, sample_weight: ArrayLike | None = None) -> float:
        """R², as in scikit-learn."""
        refuse_masks(y=y, sample_weight=sample_weight)
        return super().score(X, y, sample_weight)

    def check_settings(self) -> None:
        super().check_settings()
        _checks.choice("loss", self.loss, LOSSES)
        if self.delta is not None:
            _checks.number("delta", self.delta)
        if _checks.number("quantile", self.quantile, high=1) == 1:
            raise ValueError("quantile must be under 1, since at 1 any high prediction is free")
        if self._kind().distance and not LOSSES[self.loss].has_bounded_slope:
            raise ValueError(
                f"uncertainty={self.uncertainty!r} has no finite worst case with "
                f"loss={self.loss!r}, whose slope is unbounded; use loss='huber' or 'quantile'"
            )

    def _unused_settings(self) -> list[str]:
        return super()._unused_settings() + [
            f"{kind.setting}={getattr(self, kind.setting):g} has no effect unless loss={name!r}"
            for name, kind in LOSSES.items()
            if kind.setting and name != self.loss and self._is_given(kind.setting)
        ]

    def _defaults(self) -> RobustEstimator:
        return RobustRegressor()

    def _rows(
        self, X: Matrix, y: NDArray[Any], groups: ArrayLike | None, weights: Array | None
    ) -> Rows:
        return Rows(X, _checks.finite("y", y), groups, weights)

    def _default_l2(self, rows: Rows) -> float:
        """Scale the ridge by the loss's slope over an error as large as the target's spread.

        That ratio is 1 for the squared loss. A loss whose slope is bounded pulls no harder on a
        target in smaller units, so a fixed ridge would hold its model near a constant.
        """
        centre = np.average(rows.y, weights=rows.counts) if self.fit_intercept else 0.0
        spread = float(np.average(np.abs(rows.y - centre), weights=rows.counts))
        if self.loss == "quantile" and spread:
            return L2 * min(self.quantile, 1 - self.quantile) / spread
        if self.loss == "huber" and self.delta and self.delta < spread:
            return L2 * self.delta / spread
        return L2

    def _pose(self, rows: Rows, columns: Columns, solver: Solver) -> Posed:
        earlier = Plain(*self._plain) if self.warm_start and self._plain else None
        kind = LOSSES[self.loss]
        has_delta = kind.setting == "delta"
        # Where the slope is bounded, a wild target must not set the scale.
        delta = self.delta if has_delta else None if kind.has_bounded_slope else np.inf

        def loss_of(targets: Array, delta: float) -> Loss:
            return kind.make(targets, delta, self.quantile)

        plain = plain_fit(rows, columns, loss_of, delta, solver, earlier)
        degree = loss_of(rows.y[:1], plain.delta).degree
        unit = plain.scale / degree ** (1 / degree)  # in which the plain objective is 1
        loss = loss_of((rows.y - plain.offset) / unit, plain.delta / unit)
        guess = plain.x / unit
        penalty = relative = None
        if setting_of(self) == "penalty" and self.penalty:
            penalty = self.penalty
            relative = min(self.penalty / unit**degree, _MAX_PENALTY)
        elif setting_of(self) == "penalty":
            losses = loss.values(columns.design.scores(guess[None]))
            least = _DEFAULT_PENALTY[self.uncertainty]
            relative = default_penalty(self.uncertainty, least, rows, losses)
            penalty = relative * unit**degree
        fitted = {"_plain": tuple(plain), "scale_": plain.scale, "penalty_": penalty}
        fitted["delta_"] = plain.delta if has_delta else None
        return Posed(loss, relative, fitted, unit, plain.offset, guess)

    def _keep_model(self, coef: Array, intercept: Array) -> None:
        self.coef_ = coef[0]
        self.intercept_ = float(intercept[0])
