"""What the robust estimators share: their settings, and the way from a user's rows to a model."""

from abc import ABC, abstractmethod
from typing import Any, ClassVar, NamedTuple, Self

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike, NDArray
from sklearn.utils import check_random_state
from sklearn.utils.validation import validate_data

from saddlekit import _checks, _memory
from saddlekit._vectors import Array
from saddlekit.algorithms.base import Algorithm
from saddlekit.algorithms.multipliers import Multipliers
from saddlekit.designs import Matrix
from saddlekit.estimators import memory, notices
from saddlekit.estimators.columns import Columns
from saddlekit.estimators.hidden import hidden_by_ridge
from saddlekit.estimators.linear import DTYPES, FitConvergenceWarning, LinearEstimator, refuse_masks
from saddlekit.estimators.objective import Objective
from saddlekit.estimators.rows import SETTING_OF, Rows, checked_weights
from saddlekit.estimators.solver import Progress, Solver
from saddlekit.losses import Loss
from saddlekit.run.result import Result


class ZeroModelWarning(UserWarning):
    """No model does better in the worst case than one that ignores the features."""


class Posed(NamedTuple):
    """An estimator's loss. The user's score is offset + unit · the score that it is given."""

    loss: Loss
    penalty: float  # in the units of that loss
    fitted: dict[str, Any]  # the estimator's own attributes, for once the fit is done
    unit: float = 1.0
    offset: float = 0.0
    guess: Array | None = None  # an x to start from, which minimises the plain objective


class RobustEstimator(LinearEstimator, ABC):
    __metadata_request__fit: ClassVar[dict[str, bool]] = {"groups": True}

    uncertainty: str
    penalty: float | None
    tail: float
    l2: float
    fit_intercept: bool
    tol: float
    max_epochs: float | None
    random_state: Any
    warm_start = False  # for a pickle that has none

    def fit(
        self,
        X: Matrix,
        y: ArrayLike,
        groups: ArrayLike | None = None,
        sample_weight: ArrayLike | None = None,
    ) -> Self:
        """For uncertainty="group", `groups` names each row's group, in one column or several.

        An integer `sample_weight` is equivalent to that many copies of the row.
        """
        self._fit(X, y, groups, sample_weight, progress=None)
        return self

    def fit_with_history(
        self,
        X: Matrix,
        y: ArrayLike,
        groups: ArrayLike | None = None,
        progress: Progress | None = None,
        *,
        sample_weight: ArrayLike | None = None,
    ) -> Result:
        """`fit`, but it returns the `sk.Result`, and takes `progress` as `sk.solve` does."""
        return self._fit(X, y, groups, sample_weight, progress)

    def check_settings(self) -> None:
        _checks.choice("uncertainty", self.uncertainty, SETTING_OF)
        if self.penalty is not None or self._defaults().penalty is not None:
            _checks.number("penalty", self.penalty)
        _checks.number("tail", self.tail, high=1)
        _checks.number("l2", self.l2, closed=True)
        _checks.number("tol", self.tol)
        if self.max_epochs is not None:
            _checks.number("max_epochs", self.max_epochs)
        for name in ("fit_intercept", "warm_start"):
            if not isinstance(value := getattr(self, name), bool | np.bool_):
                raise ValueError(f"{name} must be True or False, got {value!r}")
        if not isinstance(self.algorithm, Algorithm | None):
            raise ValueError(f"algorithm must be such as sk.PVRSGDA(), got {self.algorithm!r}")

    @abstractmethod
    def _defaults(self) -> "RobustEstimator":
        """Of our own class, since a user's subclass may require arguments."""

    @abstractmethod
    def _rows(
        self, X: Matrix, y: NDArray[Any], groups: ArrayLike | None, weights: Array | None
    ) -> Rows:
        """The rows to learn from."""

    @abstractmethod
    def _pose(self, rows: Rows, columns: Columns, solver: Solver) -> Posed: ...

    def _keep_model(self, coef: Array, intercept: Array) -> None:
        self.coef_, self.intercept_ = coef, intercept

    def _unused_settings(self) -> list[str]:
        """A sentence on each that was changed from its default to no effect."""
        defaults = self._defaults()
        return [
            f"{name}={getattr(self, name):g} has no effect with uncertainty={self.uncertainty!r}; "
            "it is for "
            + " and ".join(repr(kind) for kind, own in SETTING_OF.items() if own == name)
            for name in ("penalty", "tail")
            if name != SETTING_OF[self.uncertainty]
            and getattr(self, name) != getattr(defaults, name)
        ]

    def _fit(
        self,
        X: Matrix,
        y: ArrayLike,
        groups: ArrayLike | None,
        sample_weight: ArrayLike | None,
        progress: Progress | None,
    ) -> Result:
        self.check_settings()
        refuse_masks(X=X, y=y, groups=groups, sample_weight=sample_weight)
        X, y = validate_data(self, X, y, accept_sparse="csr", dtype=DTYPES)
        unused = self._unused_settings()
        if self.uncertainty != "group" and groups is not None:
            groups = None
            unused.append(
                f"groups has no effect with uncertainty={self.uncertainty!r}; it is for 'group'. "
                "Weights go in sample_weight"
            )
        elif self.uncertainty == "group" and groups is None:
            raise ValueError(
                'uncertainty="group" needs fit(X, y, groups=…). A search keeps `groups` for its '
                "splitter unless you call sklearn.set_config(enable_metadata_routing=True)."
            )
        for sentence in unused:
            notices.warn(sentence, stacklevel=3)

        subject = f"a fit to {X.shape[0]:,} rows and {X.shape[1]:,} columns"
        with _memory.refusing(subject, memory.ADVICE), self._solver(progress) as solver:
            rows = self._rows(X, np.asarray(y), groups, checked_weights(sample_weight, X.shape[0]))
            columns = Columns(rows.X, self.l2, self.fit_intercept)
            posed = self._pose(rows, columns, solver)
            memory.check(X.shape[1], columns.design, posed.loss.outputs)
            uncertainty = rows.uncertainty(self.uncertainty, posed.penalty, self.tail)
            problem = columns.objective(posed.loss, uncertainty)
            start = self._start(problem, rows, columns, posed)
            result = solver.solve(problem, self.tol, posed.unit, *start)
            model = posed.unit * result.x.reshape(problem.model_shape)
            if posed.loss.directions < posed.loss.outputs:
                model -= model.mean(axis=0)  # a shift that changes no loss, and so is arbitrary
            coef, intercept = columns.original(model)

        self._keep_model(coef, intercept + posed.offset)
        for name, value in posed.fitted.items():
            setattr(self, name, value)
        self.worst_case_weights_ = rows.among_all(uncertainty.sample_weights(result.y))
        self.group_weights_ = None if rows.names is None else pd.Series(result.y, rows.names)
        last = result.history.iloc[-1]
        self.objective_, self.duality_gap_ = last["objective"], last.get("duality_gap", np.inf)
        self.n_iter_ = int(last["iteration"])
        self._warn_of_outcome(problem, result, posed.unit)
        # Whoever sets l2 has chosen what it does.
        if self.l2 == self._defaults().l2 and result.status == "converged":
            if posed.guess is None:
                self._name_hidden(columns, problem, result.x, result.y)
            else:  # where every row counts, and not only a tail
                plain = columns.objective(posed.loss, rows.plain())
                self._name_hidden(columns, plain, posed.guess, np.ones(1))
        return result

    def _solver(self, progress: Progress | None) -> Solver:
        algorithm, seed = self.algorithm or Multipliers(), 0
        if not isinstance(algorithm, Multipliers):  # which draws no batches
            seed = int(check_random_state(self.random_state).randint(2**31 - 1))
        return Solver(type(self).__name__, algorithm, seed, self.max_epochs, progress)

    def _start(
        self, problem: Objective, rows: Rows, columns: Columns, posed: Posed
    ) -> tuple[Array | None, Array | None]:
        """x0 and y0: as much of the last fit as suits these rows, if `warm_start` asks for it."""
        if not (self.warm_start and hasattr(self, "coef_")):
            return posed.guess, None
        coef, intercept = np.atleast_2d(self.coef_), np.atleast_1d(self.intercept_)
        if coef.shape != (posed.loss.outputs, rows.X.shape[1]):
            return posed.guess, None
        x = columns.model(coef, intercept - posed.offset).ravel() / posed.unit
        cold = np.zeros(x.size) if posed.guess is None else posed.guess
        # A model of other data may be far worse than none.
        with np.errstate(all="ignore"):
            if not 2 * problem.worst_case(cold) >= problem.worst_case(np.nan_to_num(x)):
                return posed.guess, None
        weights = rows.among_kept(self.worst_case_weights_)
        return x, None if weights is None else problem.uncertainty.nearest(weights)

    def _name_hidden(self, columns: Columns, problem: Objective, x: Array, y: Array) -> None:
        hidden = columns.kept[hidden_by_ridge(problem, x, problem.uncertainty.sample_weights(y))]
        if hidden.size:
            names = self.feature_names_in_[hidden] if hasattr(self, "feature_names_in_") else hidden
            notices.warn(
                f"the columns {names[:10].tolist()} vary so little that the default l2 hides much "
                "of what they explain; scale them up, or lower l2",
                stacklevel=4,
            )

    def _warn_of_outcome(self, problem: Objective, result: Result, unit: float) -> None:
        if result.status != "converged":
            ran_out = result.status == "budget"
            advice = "raise max_epochs," if ran_out else "clip far outliers, or raise"
            message = f"{type(self).__name__} {result.message}; {advice} l2 or tol"
            notices.warn(message, FitConvergenceWarning, stacklevel=4)
        elif problem.null_model_value(result.x) <= self.objective_ / unit / unit + self.tol:
            setting = SETTING_OF[self.uncertainty]
            advice = "merge the groups that are small or that contradict each other"
            advice = f"raise `{setting}`" if setting else advice
            notices.warn(
                "The zero model is optimal: in the worst case nothing beats ignoring the features. "
                f"To get a useful one, {advice}, or lower `l2`.",
                ZeroModelWarning,
                stacklevel=4,
            )
