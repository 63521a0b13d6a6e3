"""The fit that the robust estimators share, from a user's rows to a model and its warnings."""

from abc import abstractmethod
from typing import Any, ClassVar, NamedTuple, Self

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike, NDArray
from sklearn import get_config
from sklearn.utils import check_random_state
from sklearn.utils.validation import validate_data

from saddlekit import _memory
from saddlekit._vectors import Array
from saddlekit.algorithms.multipliers import Multipliers
from saddlekit.designs import Matrix
from saddlekit.estimators import harm, memory, notices, pilot
from saddlekit.estimators.certificate import ROUNDING, Certifier
from saddlekit.estimators.columns import Columns
from saddlekit.estimators.hidden import hidden_by_ridge, is_flattened
from saddlekit.estimators.linear import DTYPES, FitConvergenceWarning, refuse_masks
from saddlekit.estimators.objective import Objective
from saddlekit.estimators.rows import Rows, checked_weights
from saddlekit.estimators.settings import L2, RobustSettings
from saddlekit.estimators.solver import Progress, Solver
from saddlekit.losses import Loss
from saddlekit.run.result import Result


class ZeroModelWarning(UserWarning):
    """A warning that the fitted model ignores the features.

    A robust estimator gives it if no model does better in the worst case, to within `tol`.
    `ConstrainedClassifier` gives it if its model predicts one class for every row.
    """


class Posed(NamedTuple):
    """An estimator's loss, in the units in which the problem is solved.

    The user's score is offset + unit · the score that the loss is given.

    Attributes:
        loss: The loss of each row.
        penalty: The factor on the divergence in the units of that loss, or None if none is used.
        fitted: The attributes to set on the estimator once the fit is done.
        unit: The size of one unit of the problem's scores, in the user's units.
        offset: The constant that was subtracted from the targets.
        guess: An x to start from, which minimises the plain objective.
    """

    loss: Loss
    penalty: float | None
    fitted: dict[str, Any]
    unit: float = 1.0
    offset: float = 0.0
    guess: Array | None = None


class RobustEstimator(RobustSettings):
    """A linear model that minimises a worst case of its losses.

    A subclass supplies the rows, with `_rows`, and the loss, with `_pose`.
    """

    __metadata_request__fit: ClassVar[dict[str, bool]] = {"groups": True}

    def fit(
        self,
        X: Matrix,
        y: ArrayLike,
        groups: ArrayLike | None = None,
        sample_weight: ArrayLike | None = None,
    ) -> Self:
        """Fit the model.

        Args:
            X: A dense or sparse matrix or a DataFrame, without missing or masked entries.
            y: Each row's label or target.
            groups: For "group" and "regret", each row's group, in one column or several.
            sample_weight: Each row's weight. An integer is equivalent to that many copies of the
                row.

        Returns:
            The estimator itself.

        Raises:
            ValueError: If a setting or the data is invalid, or memory cannot hold the fit.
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
        """Fit the model as `fit` does, and return the solver's result.

        Args:
            X: The features, as in `fit`.
            y: Each row's label or target.
            groups: Each row's group, as in `fit`.
            progress: A function that is called with the share of the budget spent, as in
                `sk.solve`.
            sample_weight: Each row's weight.

        Returns:
            The `sk.Result`, whose history is in the user's units.
        """
        return self._fit(X, y, groups, sample_weight, progress)

    @property
    def l2_(self) -> Array:
        """The ridge on each column. It is 0 for a column of zeros, which so takes no memory."""
        kept, values = self._ridges
        ridges = np.zeros(self.coef_.shape[-1])
        ridges[kept] = values
        return ridges

    @abstractmethod
    def _rows(
        self, X: Matrix, y: NDArray[Any], groups: ArrayLike | None, weights: Array | None
    ) -> Rows:
        """Return the rows to learn from, with their final weights."""

    @abstractmethod
    def _pose(self, rows: Rows, columns: Columns, solver: Solver) -> Posed:
        """Return the loss of these rows, with its units and the penalty on the divergence."""

    def _default_l2(self, rows: Rows) -> float:
        """Return the ridge on a column whose range is at least 1."""
        return L2

    def _keep_model(self, coef: Array, intercept: Array) -> None:
        """Store the model, which comes with a row of `coef` and an intercept for each output."""
        self.coef_ = coef
        self.intercept_ = intercept

    def _fit(
        self,
        X: Matrix,
        y: ArrayLike,
        groups: ArrayLike | None,
        sample_weight: ArrayLike | None,
        progress: Progress | None,
    ) -> Result:
        """Check the input, solve, set the fitted attributes, and warn of anything amiss."""
        self.check_settings()
        refuse_masks(X=X, y=y, groups=groups, sample_weight=sample_weight)
        X, y = validate_data(self, X, y, accept_sparse="csr", dtype=DTYPES)
        groups = self._groups_if_needed(groups)
        for sentence in self._unused_settings():
            notices.warn(sentence, stacklevel=3)

        subject = f"a fit to {X.shape[0]:,} rows and {X.shape[1]:,} columns"
        with _memory.refusing(subject, memory.ADVICE), self._solver(progress) as solver:
            rows = self._rows(X, np.asarray(y), groups, checked_weights(sample_weight, X.shape[0]))
            l2 = self._default_l2(rows) if self.l2 is None else self.l2
            columns = Columns(
                rows.X,
                l2,
                self.fit_intercept,
                self.l1,
                spares_narrow=self.l2 is None,
                moves_rows=bool(self._kind().distance),
            )
            posed = self._pose(rows, columns, solver)
            memory.check(X.shape[1], columns.design, posed.loss.outputs)

            # The plain model shows later what each group pays for the robust one.
            if posed.guess is None and rows.names is not None:
                plain = columns.objective(posed.loss, rows.plain(), posed.unit)
                posed = posed._replace(guess=solver.pilot(plain, posed.unit, None).x)

            # The first tail that does not give the zero model is taken.
            for tail in self._tails():
                problem = self._problem(rows, columns, posed, solver, tail)
                certifier = Certifier(problem, rows.X, columns, posed.unit, posed.offset)
                start = self._start(problem, rows, columns, posed)
                coef, intercept, result = certifier.solve(solver, self.tol, *start)
                warning = self._warning_for(problem, result, rows, posed)
                if not (warning and warning[1] is ZeroModelWarning):
                    break

        self._keep_model(coef, intercept)
        for name, value in posed.fitted.items():
            setattr(self, name, value)
        self.radius_ = self._radius(columns)
        self.tail_ = tail
        self._ridges = columns.kept, l2 * columns.ranges**2
        self.worst_case_weights_ = rows.among_all(problem.uncertainty.sample_weights(result.y))
        self.group_weights_ = None if rows.names is None else pd.Series(result.y, rows.names)

        last = result.history.iloc[-1]
        self.objective_ = last["objective"]
        self.duality_gap_ = last.get("duality_gap", np.inf)
        self.n_iter_ = int(last["iteration"])

        if warning:
            notices.warn(*warning, stacklevel=3)
        # Whoever sets l2 has chosen what it does, and gets no warning of it. L2 is the exception,
        # because earlier releases stored it as their default.
        if self.l2 in (None, L2) and result.status == "converged":
            ridge = l2 / 2 * float(np.sum(coef[:, columns.kept] ** 2))
            if self.l2 and is_flattened(problem, result.x, ridge, posed.unit):
                notices.warn(
                    f"l2={l2:g} hides much of what the columns explain, since the errors are so "
                    "large; set l2=None, which follows the target's units",
                    stacklevel=3,
                )
            elif posed.guess is None:
                self._warn_of_hidden_columns(columns, problem, result.x, result.y)
            else:
                # Test under the plain model, where every row counts, and not only a tail.
                plain = problem.replaced(uncertainty=rows.plain())
                self._warn_of_hidden_columns(columns, plain, posed.guess, np.ones(1))
        return result

    def _groups_if_needed(self, groups: ArrayLike | None) -> ArrayLike | None:
        """Return `groups` if the uncertainty needs them, and otherwise None."""
        if self._kind().needs_groups and groups is None:
            raise ValueError(
                f'uncertainty="{self.uncertainty}" needs fit(X, y, groups=…). A search keeps '
                "`groups` for its splitter unless you call "
                "sklearn.set_config(enable_metadata_routing=True)."
            )
        if self._kind().needs_groups or groups is None:
            return groups
        # Metadata routing also brings groups that are meant for a splitter or a scorer.
        if not get_config()["enable_metadata_routing"]:
            notices.warn(
                f"groups has no effect with uncertainty={self.uncertainty!r}; it is for 'group' "
                "and 'regret'. Weights go in sample_weight",
                stacklevel=4,
            )
        return None

    def _problem(
        self, rows: Rows, columns: Columns, posed: Posed, solver: Solver, tail: float | None
    ) -> Objective:
        """Build the minimax problem. For "regret", this first fits each group's baseline."""
        loss = posed.loss
        unit = posed.unit
        baselines = None
        distance = self._radius(columns) if self._kind().distance else 0.0
        posed.fitted["baselines_"] = None
        if self._kind().needs_baselines:
            baselines, are_sure = pilot.baselines(rows, columns, loss, unit, self.tol, solver)
            posed.fitted["baselines_"] = pd.Series(baselines * unit**loss.degree, rows.names)
            if not are_sure:
                message = "the fit to one group alone stopped short, so its baseline is too high"
                notices.warn(f"{message}; raise l2 or tol", FitConvergenceWarning, stacklevel=4)

        settings = posed.penalty, tail, self.radius, self.spectrum, self.aversion, baselines
        uncertainty = rows.uncertainty(self.uncertainty, *settings)
        return columns.objective(loss, uncertainty, unit, distance or 0.0)

    def _solver(self, progress: Progress | None) -> Solver:
        """Make the solver for one fit, with a seed drawn from `random_state` if it needs one."""
        algorithm = self.algorithm or Multipliers()
        seed = 0
        # Multipliers draws no batches, so it leaves the user's generator untouched.
        if not isinstance(algorithm, Multipliers):
            seed = int(check_random_state(self.random_state).randint(2**31 - 1))
        return Solver(type(self).__name__, algorithm, seed, self.max_epochs, progress)

    def _start(
        self, problem: Objective, rows: Rows, columns: Columns, posed: Posed
    ) -> tuple[Array | None, Array | None]:
        """Return x0 and y0. Under `warm_start`, they are as much of the last fit as suits here."""
        if not (self.warm_start and hasattr(self, "coef_")):
            return posed.guess, None
        coef = np.atleast_2d(self.coef_)
        intercept = np.atleast_1d(self.intercept_)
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

    def _warn_of_hidden_columns(
        self, columns: Columns, problem: Objective, x: Array, y: Array
    ) -> None:
        """Warn of the columns whose effect the ridge suppresses at the solution (x, y)."""
        hidden = columns.kept[hidden_by_ridge(problem, x, problem.uncertainty.sample_weights(y))]
        if hidden.size:
            names = self.feature_names_in_[hidden] if hasattr(self, "feature_names_in_") else hidden
            beside = " beside the target" if problem.sample_loss.degree == 1 else ""
            ridge = "the default l2" if self.l2 is None else f"l2={self.l2:g}"
            notices.warn(
                f"the columns {names[:10].tolist()} vary so little{beside} that {ridge} "
                "hides much of what they explain; scale them up, or lower l2",
                stacklevel=4,
            )

    def _warning_for(
        self, problem: Objective, result: Result, rows: Rows, posed: Posed
    ) -> tuple[str, type[Warning]] | None:
        """Return the message and category of the warning that a result deserves, if any."""
        if result.status != "converged":
            advice = "clip far outliers, or raise"
            if result.status == "budget":
                advice = "raise max_epochs,"
            elif ROUNDING in result.message:
                advice = "centre the columns and the target, drop collinear columns, or raise"
            message = f"{type(self).__name__} {result.message}; {advice} l2 or tol"
            return message, FitConvergenceWarning

        x = result.x
        remedy = self._remedy()
        harms = [
            harm.worse_than_constant(problem, x, self.tol),
            harm.rests_on_few_rows(problem, result.y),
        ]
        value = result.history["objective"].iloc[-1] / posed.unit**posed.loss.degree
        if problem.null_model_value(x) <= value + self.tol:
            message = (
                "The zero model is optimal: in the worst case nothing beats ignoring the features. "
                f"To get a useful one, {remedy}, or lower `{'l1' if self.l1 else 'l2'}`."
            )
            return message, ZeroModelWarning
        if any(harms):
            return f"{'. '.join(filter(None, harms))}. Look for outliers, or {remedy}.", UserWarning
        if rows.names is None or posed.guess is None:
            return None
        cost = harm.costs_a_group(problem, x, posed.guess, rows.names)
        return (f"{cost}. {self._alternatives()}.", UserWarning) if cost else None

    def _alternatives(self) -> str:
        """Return the advice for a model that costs one group much and gains another little."""
        if self.uncertainty == "regret":
            return "Try the plain model"
        return "Try the plain model or uncertainty='regret'"
