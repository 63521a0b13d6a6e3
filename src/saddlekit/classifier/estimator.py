import warnings
from collections.abc import Callable
from typing import Any, ClassVar, Self

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike
from scipy.special import expit, softmax
from sklearn import exceptions
from sklearn.base import BaseEstimator, ClassifierMixin
from sklearn.utils import check_random_state
from sklearn.utils.validation import check_is_fitted, validate_data

from saddlekit import _checks, _threads
from saddlekit._vectors import Array
from saddlekit.algorithms.base import Algorithm
from saddlekit.algorithms.multipliers import Multipliers
from saddlekit.classifier.codes import class_codes, group_codes
from saddlekit.classifier.columns import Columns
from saddlekit.classifier.objective import Objective
from saddlekit.designs import Matrix
from saddlekit.losses import Logistic, Softmax
from saddlekit.problems.uncertainty import ChiSquare, Groups, Tail
from saddlekit.run.result import ConvergenceWarning, Result
from saddlekit.solve import solve

_ADVICE = {
    "chi2": "raise `penalty`",
    "cvar": "raise `tail`",
    "group": "merge the groups that are small or that contradict each other",
}


class ZeroModelWarning(UserWarning):
    """No model does better in the worst case than one that ignores the features."""


class FitConvergenceWarning(ConvergenceWarning, exceptions.ConvergenceWarning):
    """Filters for either library's warning catch this one."""


class RobustClassifier(ClassifierMixin, BaseEstimator):
    """Logistic regression that minimises the worst reweighting of its losses, plus (l2/2)‖w‖².

    Args:
        uncertainty: "chi2" pays (penalty · n/2)‖weights − 1/n‖² for a reweighting; "cvar" takes
            the mean of the worst share `tail` of the losses; "group" the worst group's mean.
        tol: Fitting stops once the duality gap shows the objective to be this near its least.
        max_epochs: A limit on passes over the data; by default 5,000, or more on small data.
        algorithm: The solver, such as `sk.ZeroSarahSGDA()`. By default `sk.Multipliers()`.

    Attributes:
        coef_, intercept_, classes_: As in scikit-learn's LogisticRegression.
        worst_case_weights_: Each training row's weight. They sum to 1; hard rows have most.
        group_weights_: For "group", a Series of each group's weight.
        objective_, duality_gap_, n_iter_: The value reached, how far it can be from the least,
            and the iterations that it took.
    """

    __metadata_request__fit: ClassVar[dict[str, bool]] = {"groups": True}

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

    def fit(self, X: Matrix, y: ArrayLike, groups: ArrayLike | None = None) -> Self:
        """For uncertainty="group", `groups` names each row's group, in one column or several."""
        self._fit(X, y, groups, progress=None)
        return self

    def decision_function(self, X: Matrix) -> Array:
        check_is_fitted(self)
        X = validate_data(self, X, accept_sparse="csr", dtype=np.float64, reset=False)
        scores = X @ self.coef_.T + self.intercept_
        return scores[:, 0] if len(self.coef_) == 1 else scores

    def predict_proba(self, X: Matrix) -> Array:
        return chances(self.decision_function(X))

    def predict(self, X: Matrix) -> Any:
        scores = self.decision_function(X)
        return self.classes_[(scores > 0).astype(int) if scores.ndim == 1 else scores.argmax(1)]

    def __sklearn_tags__(self) -> Any:
        tags = super().__sklearn_tags__()
        tags.input_tags.sparse = True
        return tags

    def check_settings(self) -> None:
        _checks.choice("uncertainty", self.uncertainty, _ADVICE)
        _checks.number("penalty", self.penalty)
        _checks.number("tail", self.tail, high=1)
        _checks.number("l2", self.l2, closed=True)
        _checks.number("tol", self.tol)
        if self.max_epochs is not None:
            _checks.number("max_epochs", self.max_epochs)
        if not isinstance(self.fit_intercept, bool | np.bool_):
            raise ValueError(f"fit_intercept must be True or False, got {self.fit_intercept!r}")
        if not isinstance(self.algorithm, Algorithm | None):
            raise ValueError(f"algorithm must be such as sk.PVRSGDA(), got {self.algorithm!r}")

    def fit_with_history(
        self,
        X: Matrix,
        y: ArrayLike,
        groups: ArrayLike | None = None,
        progress: Callable[[float], object] | None = None,
    ) -> Result:
        """`fit`, but it returns the solver's result, and takes `progress` as `sk.solve` does."""
        return self._fit(X, y, groups, progress)

    def _fit(
        self,
        X: Matrix,
        y: ArrayLike,
        groups: ArrayLike | None,
        progress: Callable[[float], object] | None,
    ) -> Result:
        self.check_settings()
        X, y = validate_data(self, X, y, accept_sparse="csr", dtype=np.float64, order="C")
        classes, codes = class_codes(np.asarray(y))
        n = len(codes)
        owners, names = group_codes(groups, n) if self.uncertainty == "group" else (None, None)
        columns = Columns(X, self.l2, self.fit_intercept)
        loss = Logistic(2 * codes - 1) if len(classes) == 2 else Softmax(codes)
        uncertainty = (
            Groups(owners)
            if owners is not None
            else Tail(n, self.tail)
            if self.uncertainty == "cvar"
            else ChiSquare(n, self.penalty * n)
        )
        problem = Objective(columns.design, loss, uncertainty, columns.ridge, self.fit_intercept)
        result = self._solve(problem, progress)

        self.classes_, last = classes, result.history.iloc[-1]
        self.coef_, self.intercept_ = columns.original(result.x.reshape(problem.model_shape))
        self.worst_case_weights_ = uncertainty.sample_weights(result.y)
        self.group_weights_ = None if names is None else pd.Series(result.y, names)
        self.objective_, self.duality_gap_ = last["objective"], last.get("duality_gap", np.inf)
        self.n_iter_ = int(last["iteration"])
        if result.status != "converged":
            advice = (
                "raise max_epochs," if result.status == "budget" else "clip far outliers, or raise"
            )
            message = f"RobustClassifier {result.message}; {advice} l2 or tol"
            warnings.warn(message, FitConvergenceWarning, stacklevel=3)
        elif self._is_no_better_than_blind(problem, result):
            warnings.warn(
                "The zero model is optimal: in the worst case nothing beats ignoring the "
                f"features. To get a useful one, {_ADVICE[self.uncertainty]}, or lower `l2`.",
                ZeroModelWarning,
                stacklevel=3,
            )
        return result

    def _solve(self, problem: Objective, progress: Callable[[float], object] | None) -> Result:
        algorithm, seed = self.algorithm or Multipliers(), 0
        if not isinstance(algorithm, Multipliers):  # which draws nothing here
            seed = int(check_random_state(self.random_state).randint(2**31 - 1))
        epochs = self.max_epochs or float(np.clip(2e7 / problem.n, 5_000, 100_000))
        quiet = warnings.catch_warnings(action="ignore", category=ConvergenceWarning)
        with quiet, _threads.without_blas_threads():
            return solve(
                problem, algorithm, epochs=epochs, tol=self.tol, seed=seed, progress=progress
            )

    def _is_no_better_than_blind(self, problem: Objective, result: Result) -> bool:
        blind = result.history["objective"].iloc[0]
        if self.fit_intercept:
            constant = np.zeros(problem.model_shape)
            constant[:, -1] = result.x.reshape(problem.model_shape)[:, -1]
            blind = min(blind, problem.worst_case(constant.ravel()))
        return blind <= self.objective_ + self.tol


def chances(scores: Array) -> Array:
    """Each class's probability, from one score a row for two classes or one a class for more."""
    return (
        np.column_stack([expit(-scores), expit(scores)]) if scores.ndim == 1 else softmax(scores, 1)
    )
