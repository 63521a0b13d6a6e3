"""The three ways from rows and limits to a model: as they are, by `cv`, or by `confidence`."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from saddlekit._vectors import Array
from saddlekit.algorithms.multipliers import Multipliers
from saddlekit.estimators.constrained import confidence, expected
from saddlekit.estimators.constrained.components import components
from saddlekit.estimators.constrained.folds import Fold
from saddlekit.estimators.constrained.limits import Limit
from saddlekit.estimators.constrained.runs import Runs
from saddlekit.estimators.constrained.sample import Sample
from saddlekit.estimators.constrained.search import search
from saddlekit.estimators.constrained.stacking import Stack
from saddlekit.estimators.constrained.task import ClassificationTask
from saddlekit.estimators.linear import linear_scores

# The plain fit stops at this duality gap or this many passes. Both were chosen by judgement.
_PLAIN_TOL = 1e-5
_PLAIN_EPOCHS = 2000


class Fit(NamedTuple):
    """A model for the user's columns, with what must be said about it.

    Attributes:
        coef: Its coefficients.
        intercept: Its intercepts.
        prices: The accuracy gained per unit that each limit is loosened, or NaN if unknown.
        is_constant: Whether the limits made it constant.
        is_certified: Whether the limits were shown to hold at the `confidence` asked for.
        conflict: Limits that could not be met together.
        cv_rates: Under `cv`, each limit's mean value on new rows.
    """

    coef: Array
    intercept: Array
    prices: dict[str, float]
    is_constant: bool = False
    is_certified: bool = False
    conflict: Sequence[Limit] = ()
    cv_rates: dict[str, float] | None = None


class Fitter:
    """Fits a model to a sample under limits.

    Attributes:
        shortfall: The message of the last plain fit if it did not converge, and otherwise None.
    """

    shortfall: str | None = None

    def __init__(self, sample: Sample, class_weights: Array, l2: float, runs: Runs) -> None:
        self._sample = sample
        self._class_weights = class_weights
        self._l2 = l2
        self._runs = runs

    def on_these_rows(self, limits: Sequence[Limit]) -> Fit:
        """Fit a model whose limits hold on the training rows."""
        task, plain = self._task_and_plain_fit(self._sample)
        found = search(task, limits, plain, self._runs)
        best = found.best
        is_plain = found.best.model is plain
        is_final = is_plain or best.is_constant
        model = task.columns.original(
            best.model if is_final else task.calibrated(best.model, self._sample)
        )

        if best.excess:
            return Fit(
                *model, _unknown_prices(limits), conflict=self._conflict(task, limits, plain)
            )
        if best.is_constant and not is_plain:
            return Fit(*model, _unknown_prices(limits), is_constant=True)
        return Fit(*model, found.prices)

    def out_of_fold(self, limits: Sequence[Limit], folds: Sequence[Fold]) -> Fit:
        """Fit a model whose limits hold on new rows on average, as `stacking` describes."""
        sample = self._sample
        scores = []
        for train, test in folds:
            own = components(*self._task_and_plain_fit(sample.part(train)), limits)
            scores.append(linear_scores(sample.X[test], *own))

        coef, intercept = components(*self._task_and_plain_fit(sample), limits)
        fitted = replace(sample, X=linear_scores(sample.X, coef, intercept))

        tested = np.concatenate([fold.test for fold in folds])
        stack = Stack(fitted, tested, np.vstack(scores), self._class_weights, self._runs)
        found = stack.combination(limits)

        def on_new_rows(limit: Limit) -> float:
            if not found.coef.any():  # A constant model's rates have no sampling error.
                return float(limit.value(found.table))
            return expected.on_new_rows(limit, found.table, found.squares)

        return Fit(
            found.coef @ coef,
            found.coef @ intercept + found.intercept,
            _unknown_prices(limits) if found.is_constant else found.prices,
            is_constant=found.is_constant,
            cv_rates={limit.name: on_new_rows(limit) for limit in limits},
            conflict=limits if any(limit.excess(found.table) for limit in limits) else (),
        )

    def on_new_rows(
        self, limits: Sequence[Limit], risk: float, random: np.random.RandomState
    ) -> Fit:
        """Fit a model whose limits hold on new rows with probability 1 − `risk`.

        If no model is certified, a constant one is certain, where it meets the limits.
        """
        fitted, held = confidence.split(self._sample, random)
        task, plain = self._task_and_plain_fit(fitted)
        certifier = confidence.Certifier(task, fitted, held, limits, plain)
        found = search(task, certifier.tightened(), plain, self._runs)
        best = certifier.best(found.best, risk)

        whole = ClassificationTask(self._sample, self._class_weights, self._l2)
        constant = whole.best_constant(limits)
        if best and (constant.excess or whole.error(best.table) < constant.error):
            model = task.columns.original(task.calibrated(best.model, self._sample))
            return Fit(*model, found.prices, is_certified=True)
        if constant.excess:
            return self.on_these_rows(limits)
        model = whole.columns.original(constant.model)
        return Fit(*model, _unknown_prices(limits), is_constant=True, is_certified=True)

    def _task_and_plain_fit(self, sample: Sample) -> tuple[ClassificationTask, Array]:
        """Return a sample's task and its logistic regression, from which a search starts."""
        task = ClassificationTask(sample.merged(), self._class_weights, self._l2)
        result = self._runs.solve(task.plain, Multipliers(), tol=_PLAIN_TOL, epochs=_PLAIN_EPOCHS)
        self.shortfall = None if result.status == "converged" else result.message
        model = result.x.reshape(task.plain.model_shape)
        return task, model - model.mean(axis=0) if len(model) > 1 else model

    def _conflict(
        self, task: ClassificationTask, limits: Sequence[Limit], plain: Array
    ) -> Sequence[Limit]:
        """Return limits that cannot be met together, by a deletion filter.

        Each limit is dropped if the others still cannot be met without it.
        """
        for limit in list(limits):
            others = [other for other in limits if other is not limit]
            is_unmet = task.best_constant(others).excess
            if is_unmet and search(task, others, plain, self._runs).best.excess:
                limits = others
        return limits


def _unknown_prices(limits: Sequence[Limit]) -> dict[str, float]:
    return {limit.name: np.nan for limit in limits}
