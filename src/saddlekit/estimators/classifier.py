"""Distributionally robust logistic regression."""

from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from saddlekit._vectors import Array
from saddlekit.algorithms.base import Algorithm
from saddlekit.designs import Matrix
from saddlekit.estimators import notices
from saddlekit.estimators.base import Posed, RobustEstimator
from saddlekit.estimators.columns import Columns
from saddlekit.estimators.linear import (
    LinearClassifier,
    check_class_weight,
    class_codes,
    class_factors,
)
from saddlekit.estimators.rows import Rows
from saddlekit.estimators.settings import TAILS, setting_of
from saddlekit.estimators.solver import Solver
from saddlekit.estimators.uncertainties import default_penalty
from saddlekit.losses import Logistic, Softmax

# The default penalty is at least this. Until version 0.3 it was always this.
_LEAST_DEFAULT_PENALTY = 1.0


class RobustClassifier(LinearClassifier, RobustEstimator):
    """Logistic regression that minimises the worst case of its losses.

    With ℓᵢ the logistic loss of row i, or its softmax loss for more than two classes, a fit
    minimises

        R(ℓ) + (l2/2)‖w‖² + l1‖w‖₁,   where   R(ℓ) = max over q of Σ qᵢℓᵢ − penalty · D(q)

    for the default uncertainty. Here q ranges over the simplex, p holds the rows' normalised
    weights, and D(q) = ½ Σ (qᵢ − pᵢ)²/pᵢ. `uncertainty` chooses another R. The reweighting tilts
    `predict_proba` towards the hard rows, so calibrate it before use.

    Args:
        uncertainty: "chi2" and "kl" reweight the rows against their χ²/2 or Kullback-Leibler
            divergence. "cvar" takes the mean of the worst losses, and "spectral" weighs them by
            rank. "group" takes the worst group's loss, and "regret" the most by which a group's
            exceeds the best that it could have alone. "wasserstein" moves the rows' features, and
            takes only two classes.
        penalty: The factor on the divergence. A smaller one is more robust. By default it is 1, or
            more for imbalanced classes.
        radius: A limit on the divergence, in place of a penalty. For "wasserstein", it is the mean
            distance that the rows may move, by default 0.001 times the widest column's range up to
            1.
        tail: The fraction of the losses that "cvar" averages. A smaller one is more robust. By
            default it is 0.75, or more if that would give the zero model.
        spectrum: For "spectral", the cumulative weight S(u) of the lowest share u of the losses.
            With a = `aversion`, "extremile" is uᵃ and "exponential" is (eᵃᵘ − 1)/(eᵃ − 1).
        aversion: How steep the spectrum is. A larger one is more robust.
        l2: The ridge on the coefficients. By default it is 0.001, and a column whose range is under
            1 is penalised as if it were scaled to 1.
        l1: The lasso penalty on the coefficients, which sets some to exactly 0.
        fit_intercept: Whether to fit a bias, which is not penalised.
        tol: Fitting stops once the duality gap shows the objective to be this near its minimum.
        max_epochs: A limit on passes over the data; by default 5,000, or more on small data.
        algorithm: The solver, such as `sk.ZeroSarahSGDA()`. By default it is `sk.Multipliers()`.
        random_state: Seeds the batches of a stochastic `algorithm`. The default one draws none.
        class_weight: A factor on each class's rows, as a dict, or "balanced" for equal totals.
        warm_start: Whether to start from the last fit's model and weights.

    Attributes:
        coef_: The coefficients, with one row for two classes and otherwise a row for each class.
        intercept_: The intercept of each row of `coef_`.
        classes_: The labels, in sorted order.
        worst_case_weights_: Each training row's weight. They sum to 1; hard rows have most.
        group_weights_: With groups, a Series of their weights, and otherwise None.
        baselines_: For "regret", a Series of each group's least objective alone.
        l2_: The ridge on each column's coefficients.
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
        >>> X, y = [[0.0], [1.0], [2.0], [3.0]], ["no", "no", "yes", "yes"]
        >>> model = sk.RobustClassifier("cvar", tail=0.5).fit(X, y)
        >>> model.predict([[0.5], [2.5]]).tolist()
        ['no', 'yes']
    """

    # A pickle from an earlier release lacks this setting, and takes this default.
    class_weight: Mapping[Any, float] | str | None = None

    def __init__(
        self,
        uncertainty: str = "chi2",
        *,
        penalty: float | None = None,
        tail: float | None = None,
        l2: float | None = None,
        fit_intercept: bool = True,
        tol: float = 5e-5,
        max_epochs: float | None = None,
        algorithm: Algorithm | None = None,
        random_state: Any = None,
        class_weight: Mapping[Any, float] | str | None = None,
        warm_start: bool = False,
        radius: float | None = None,
        spectrum: str = "extremile",
        aversion: float = 1.2,
        l1: float = 0.0,
    ) -> None:
        self.uncertainty = uncertainty
        self.penalty = penalty
        self.tail = tail
        self.l2 = l2
        self.fit_intercept = fit_intercept
        self.tol = tol
        self.max_epochs = max_epochs
        self.algorithm = algorithm
        self.random_state = random_state
        self.class_weight = class_weight
        self.warm_start = warm_start
        self.radius = radius
        self.spectrum = spectrum
        self.aversion = aversion
        self.l1 = l1

    def check_settings(self) -> None:
        """Raise ValueError if a setting is invalid. `fit` calls this first."""
        super().check_settings()
        check_class_weight(self.class_weight, allows_zero=True)

    def __sklearn_tags__(self) -> Any:
        tags = super().__sklearn_tags__()
        tags.classifier_tags.multi_class = self.uncertainty != "wasserstein"
        return tags

    def _defaults(self) -> RobustEstimator:
        return RobustClassifier()

    def _rows(
        self, X: Matrix, y: NDArray[Any], groups: ArrayLike | None, weights: Array | None
    ) -> Rows:
        """Return the rows, with `class_weight` multiplied into their weights."""
        if self.class_weight is None:
            return Rows(X, y, groups, weights)
        classes, codes = class_codes(y)
        factors = class_factors(self.class_weight, classes, np.bincount(codes, weights))
        weights = factors[codes] * (1 if weights is None else weights)
        if not weights.any():
            raise ValueError("class_weight leaves every row a weight of zero")

        rows = Rows(X, y, groups, weights)
        if rows.group_codes is not None and rows.n == len(y):
            class_of_group = np.zeros(rows.group_codes.max() + 1, codes.dtype)
            class_of_group[rows.group_codes] = codes
            if (class_of_group[rows.group_codes] == codes).all():
                message = "class_weight has no effect, since each group holds a single class"
                notices.warn(message, stacklevel=4)
        return rows

    def _pose(self, rows: Rows, columns: Columns, solver: Solver) -> Posed:
        """Pose the logistic loss for two classes, or the softmax loss for more."""
        classes, codes = class_codes(rows.y)
        if self._kind().distance and len(classes) > 2:
            raise ValueError(
                f"Only binary classification is supported. uncertainty={self.uncertainty!r} is "
                f"exact only for two classes, but y holds {len(classes)}; "
                "sklearn.multiclass.OneVsRestClassifier can fit a model for each"
            )

        penalty = None
        if setting_of(self) == "penalty":
            # A constant model's losses show how imbalanced the classes are, without a fit.
            totals = np.bincount(codes, rows.counts).astype(float)
            losses = np.log(totals.sum() / totals)
            by_class = Rows(None, classes, None, totals)
            penalty = self.penalty or default_penalty(
                self.uncertainty, _LEAST_DEFAULT_PENALTY, by_class.nominal, losses
            )
        loss = Logistic(2 * codes - 1) if len(classes) == 2 else Softmax(codes)
        return Posed(loss, penalty, fitted={"classes_": classes, "penalty_": penalty})

    def _is_given(self, name: str) -> bool:
        """Say whether a setting was changed. The defaults of earlier releases do not count."""
        former_defaults = {"penalty": _LEAST_DEFAULT_PENALTY, "tail": TAILS[0]}
        return (
            super()._is_given(name) and (name, getattr(self, name)) not in former_defaults.items()
        )

    def _alternatives(self) -> str:
        return (
            f"{super()._alternatives()}, or groups that are split by class. To limit the gaps "
            "between groups' rates, use sk.ConstrainedClassifier"
        )
