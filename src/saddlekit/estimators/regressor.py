"""Distributionally robust linear regression."""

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

# These are the least default penalties, as multiples of a typical loss. At 4, normal errors would
# give KL's weights an infinite variance. tests/test_harm.py checks that normal errors keep them.
_DEFAULT_PENALTY = {"chi2": 2.0, "kl": 8.0}
# A penalty this large lets no weight move, and still does not overflow.
_MAX_PENALTY = 1e100


class LossKind(NamedTuple):
    """One choice of the regressor's `loss`.

    Attributes:
        make: Builds the loss from the targets, a delta and a quantile.
        setting: The name of the estimator's argument that only this loss uses.
        has_bounded_slope: Whether the loss is Lipschitz, as "wasserstein" requires.
    """

    make: Callable[[Array, float, float], Loss]
    setting: str | None = None
    has_bounded_slope: bool = True


_SQUARED = LossKind(lambda targets, *_: Huber(targets), has_bounded_slope=False)
LOSSES = {
    "squared": _SQUARED,
    "squared_error": _SQUARED,  # This is scikit-learn's name for it.
    "huber": LossKind(lambda targets, delta, _: Huber(targets, delta), "delta"),
    "quantile": LossKind(lambda targets, _, quantile: Quantile(targets, quantile), "quantile"),
}


class RobustRegressor(RegressorMixin, RobustEstimator):
    """Linear regression that minimises the worst case of its losses.

    With ℓᵢ the loss of row i, a fit minimises

        R(ℓ) + (l2/2)‖w‖² + l1‖w‖₁,   where   R(ℓ) = max over q of Σ qᵢℓᵢ − penalty · D(q)

    for the default uncertainty. Here q ranges over the simplex, p holds the rows' normalised
    weights, and D(q) = ½ Σ (qᵢ − pᵢ)²/pᵢ. `uncertainty` chooses another R.

    A plain fit of the mean loss first finds the size of a typical error, and so a typical loss L.
    The defaults follow from those, so they suit a target in any units.

    Args:
        uncertainty: "chi2" and "kl" reweight the rows against their χ²/2 or Kullback-Leibler
            divergence. "cvar" takes the mean of the worst losses, and "spectral" weighs them by
            rank. "group" takes the worst group's loss, and "regret" the most by which a group's
            exceeds the best that it could have alone. "wasserstein" moves the rows' features, and
            needs the Huber or the quantile loss.
        loss: "squared" is (prediction − y)²/2. "huber" is linear beyond an error of `delta`.
            "quantile" is the pinball loss, for which `l2` has the inverse of the target's units.
        delta: The error, in the target's units, beyond which the Huber loss is linear. By default
            it is twice the plain fit's median error.
        quantile: The share of the targets that the plain model's predictions should exceed.
        penalty: The factor on the divergence, in the loss's units. A smaller one is more robust. By
            default it is 2L for "chi2" and 8L for "kl", or more for errors with a heavy tail.
        radius: A limit on the divergence, in place of a penalty. For "wasserstein", it is the mean
            distance that the rows may move, by default 0.001 times the widest column's range up to
            1.
        tail: The fraction of the losses that "cvar" averages. A smaller one is more robust.
        spectrum: For "spectral", either "extremile" or "exponential", as in `RobustClassifier`.
        aversion: How steep the spectrum is. A larger one is more robust.
        l2: The ridge on the coefficients. By default it is 0.001, and a column whose range is under
            1 is penalised as if it were scaled to 1. For the quantile loss or a given `delta`, the
            default also follows the target's spread, so that the model is the same in any units.
        l1: The lasso penalty on the coefficients, which sets some to exactly 0.
        fit_intercept: Whether to fit a bias, which is not penalised.
        tol: Fitting stops once the duality gap is within tol · L.
        max_epochs: A limit on passes over the data; by default 5,000, or more on small data.
        algorithm: The solver, such as `sk.ZeroSarahSGDA()`. By default it is `sk.Multipliers()`.
        random_state: Seeds the batches of a stochastic `algorithm`. The default one draws none.
        warm_start: Whether to start from the last fit's model and weights.

    Attributes:
        coef_: The coefficient of each column.
        intercept_: The intercept, as a float.
        scale_: The size of a typical error: √(2L), or L for the quantile loss.
        worst_case_weights_: Each training row's weight. They sum to 1; hard rows have most.
        group_weights_: With groups, a Series of their weights, and otherwise None.
        baselines_: For "regret", a Series of each group's least objective alone.
        l2_: The ridge on each column's coefficient.
        delta_: The delta that was used, or None if none was.
        penalty_: The penalty that was used, or None if none was.
        radius_: The radius that was used, or None if none was.
        tail_: The tail that was used, or None if none was.
        objective_: The value that the fit reached.
        duality_gap_: How far that value can be from the minimum.
        n_iter_: The number of iterations that the fit took.

    Raises:
        ValueError: From `fit`, if a setting or the data is invalid.

    Examples:
        >>> import saddlekit as sk
        >>> X, y = [[0.0], [1.0], [2.0], [3.0]], [1.1, 2.9, 4.9, 7.1]
        >>> model = sk.RobustRegressor("cvar", tail=0.5).fit(X, y)
        >>> print(f"{model.coef_[0]:.1f} x + {model.intercept_:.1f}")
        2.0 x + 1.0
    """

    # A pickle from an earlier release lacks this setting, and takes this default.
    quantile = 0.5
    # This holds the fields of the last plain fit. It is a bare tuple, so that a pickle names no
    # class.
    _plain: tuple[Any, ...] = ()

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
        """Return the predicted target of each row of X."""
        return self._scores(X)[:, 0]

    def score(self, X: Matrix, y: ArrayLike, sample_weight: ArrayLike | None = None) -> float:
        """Return the coefficient of determination R², as in scikit-learn."""
        refuse_masks(y=y, sample_weight=sample_weight)
        return super().score(X, y, sample_weight)

    def check_settings(self) -> None:
        """Raise ValueError if a setting is invalid. `fit` calls this first."""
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
        """Make a plain fit, and pose the loss in units in which its objective is 1."""
        earlier = Plain(*self._plain) if self.warm_start and self._plain else None
        kind = LOSSES[self.loss]
        has_delta = kind.setting == "delta"
        if has_delta:
            delta = self.delta
        elif kind.has_bounded_slope:
            # A wild target must not set the scale, so the plain fit chooses where to clip errors.
            delta = None
        else:
            delta = np.inf

        def loss_of(targets: Array, delta: float) -> Loss:
            return kind.make(targets, delta, self.quantile)

        plain = plain_fit(rows, columns, loss_of, delta, solver, earlier)
        degree = loss_of(rows.y[:1], plain.delta).degree
        unit = plain.scale / degree ** (1 / degree)
        loss = loss_of((rows.y - plain.offset) / unit, plain.delta / unit)
        guess = plain.x / unit

        # `penalty` is in the user's units, and `relative` is in the problem's.
        penalty = relative = None
        if setting_of(self) == "penalty" and self.penalty:
            penalty = self.penalty
            relative = min(self.penalty / unit**degree, _MAX_PENALTY)
        elif setting_of(self) == "penalty":
            losses = loss.values(columns.design.scores(guess[None]))
            least = _DEFAULT_PENALTY[self.uncertainty]
            relative = default_penalty(self.uncertainty, least, rows.nominal, losses)
            penalty = relative * unit**degree

        fitted = {"_plain": tuple(plain), "scale_": plain.scale, "penalty_": penalty}
        fitted["delta_"] = plain.delta if has_delta else None
        return Posed(loss, relative, fitted, unit, plain.offset, guess)

    def _keep_model(self, coef: Array, intercept: Array) -> None:
        self.coef_ = coef[0]
        self.intercept_ = float(intercept[0])
