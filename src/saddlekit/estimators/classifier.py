from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from saddlekit import _checks
from saddlekit._vectors import Array
from saddlekit.algorithms.base import Algorithm
from saddlekit.designs import Matrix
from saddlekit.estimators import notices
from saddlekit.estimators.base import Posed, RobustEstimator
from saddlekit.estimators.columns import Columns
from saddlekit.estimators.linear import LinearClassifier, class_codes
from saddlekit.estimators.rows import Rows
from saddlekit.estimators.solver import Solver
from saddlekit.losses import Logistic, Softmax


class RobustClassifier(LinearClassifier, RobustEstimator):
    """Logistic regression that minimises the worst reweighting of its losses, plus (l2/2)‖w‖².

    Args:
        uncertainty: "chi2" and "kl" penalise a reweighting by its χ²/2 or Kullback-Leibler
            divergence, "cvar" takes the mean of the worst losses, and "group" the worst group's.
        penalty: The factor on that divergence. A smaller one is more robust.
        tail: The fraction of the losses that "cvar" averages. A smaller one is more robust.
        l2, fit_intercept: The ridge on the coefficients, and whether to fit an unpenalised bias.
        tol: Fitting stops once the duality gap shows the objective to be this near its minimum.
        max_epochs: A limit on passes over the data; by default 5,000, or more on small data.
        algorithm: The solver, such as `sk.ZeroSarahSGDA()`. By default `sk.Multipliers()`.
        random_state: Seeds the batches of a stochastic `algorithm`. The default one draws none.
        class_weight: A factor on each class's rows, as a dict, or "balanced" for equal totals.
        warm_start: Start from the last fit's model and weights.

    Attributes:
        coef_, intercept_, classes_: As in scikit-learn's LogisticRegression.
        worst_case_weights_: Each training row's weight. They sum to 1; hard rows have most.
        group_weights_: For "group", a Series of each group's weight, and otherwise None.
        objective_, duality_gap_, n_iter_: The value reached, how far it can be from the minimum,
            and the iterations that it took.
    """

    penalty: float
    class_weight: Mapping[Any, float] | str | None = None  # for a pickle that has none

    def __init__(
        self,
        uncertainty: str = "chi2",
        *,
        penalty: float = 1.0,
        tail: float = 0.75,
        l2: float = 1e-3,
        fit_intercept: bool = True,
        tol: float = 5e-5,
        max_epochs: float | None = None,
        algorithm: Algorithm | None = None,
        random_state: Any = None,
        class_weight: Mapping[Any, float] | str | None = None,
        warm_start: bool = False,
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

    def check_settings(self) -> None:
        super().check_settings()
        given = self.class_weight
        if isinstance(given, Mapping):
            for label, factor in given.items():
                _checks.number(f"class_weight[{label!r}]", factor, closed=True)
        elif not (given is None or (isinstance(given, str) and given == "balanced")):
            raise ValueError(f"class_weight must be a dict or 'balanced', got {given!r}")

    def _defaults(self) -> RobustEstimator:
        return RobustClassifier()

    def _rows(
        self, X: Matrix, y: NDArray[Any], groups: ArrayLike | None, weights: Array | None
    ) -> Rows:
        if self.class_weight is None:
            return Rows(X, y, groups, weights)
        classes, codes = class_codes(y)
        factors = _class_factors(self.class_weight, classes, np.bincount(codes, weights))
        weights = factors[codes] * (1 if weights is None else weights)
        if not weights.any():
            raise ValueError("class_weight leaves every row a weight of zero")
        rows = Rows(X, y, groups, weights)
        if rows.group_codes is not None and rows.n == len(y):
            a_class = np.zeros(rows.group_codes.max() + 1, codes.dtype)
            a_class[rows.group_codes] = codes
            if (a_class[rows.group_codes] == codes).all():
                message = "class_weight has no effect, since each group holds a single class"
                notices.warn(message, stacklevel=4)
        return rows

    def _pose(self, rows: Rows, columns: Columns, solver: Solver) -> Posed:
        classes, codes = class_codes(rows.y)
        return Posed(
            Logistic(2 * codes - 1) if len(classes) == 2 else Softmax(codes),
            self.penalty,
            fitted={"classes_": classes},
        )


def _class_factors(given: Mapping[Any, float] | str, classes: NDArray[Any], totals: Any) -> Array:
    if isinstance(given, str):
        return totals.max() / np.where(totals > 0, totals, np.inf)
    labels = classes.tolist()
    # A fold may lack a class, so a spare key is a fault only where a class goes without.
    spare = [label for label in given if label not in labels]
    if spare and not all(label in given for label in labels):
        raise ValueError(f"class_weight names {spare[0]!r}, but the classes are {labels[:20]}")
    return np.array([given.get(label, 1.0) for label in labels], float)
