"""From rows and limits to a model, and what must be said about it."""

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

_PLAIN_TOL = 1e-5
_PLAIN_EPOCHS = 2000


class Fit(NamedTuple):
    coef: Array
    intercept: Array
    prices: dict[str, float]
    is_constant: bool = False  # because of the limits
    is_certified: bool = False
    conflict: Sequence[Limit] = ()
    cv_rates: dict[str, float] | None = None  # These are the mean values on new rows.


class Fitter:
    """`shortfall` is the message of a plain fit that did not converge."""

    shortfall: str | None = None

    def __init__(self, sample: Sample, class_weights: Array, l2: float, runs: Runs) -> None:
        self._sample = sample
        self._class_weights = class_weights
        self._l2 = l2
        self._runs = runs

    def on_these_rows(self, limits: Sequence[Limit]) -> Fit:
        task, plain = self._begun(self._sample)
        found = search(task, limits, plain, self._runs)
        best = found.best
        is_plain = found.best.model is plain
        is_final = is_plain or best.is_constant
        model = task.columns.original(
            best.model if is_final else task.calibrated(best.model, self._sample)
        )
        if best.excess:
            return Fit(*model, _unknown(limits), conflict=self._conflict(task, limits, plain))
        if best.is_constant and not is_plain:
            return Fit(*model, _unknown(limits), is_constant=True)
        return Fit(*model, found.prices)

    def out_of_fold(self, limits: Sequence[Limit], folds: Sequence[Fold]) -> Fit:
        """Fit a model whose limits hold on new rows on average, as `stacking` describes."""
        sample = self._sample
        scores = []
        for train, test in folds:
            own = components(*self._begun(sample.part(train)), limits)
            scores.append(linear_scores(sample.X[test], *own))
        coef, intercept = components(*self._begun(sample), limits)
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
            _unknown(limits) if found.is_constant else found.prices,
            is_constant=found.is_constant,
            cv_rates={limit.name: on_new_rows(limit) for limit in limits},
            conflict=limits if any(limit.excess(found.table) for limit in limits) else (),
        )

    def on_new_rows(
        self, limits: Sequence[Limit], risk: float, random: np.random.RandomState
    ) -> Fit:
        """If no model is certified, a constant one is certain, where it meets the limits."""
        fitted, held = confidence.split(self._sample, random)
        task, plain = self._begun(fitted)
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
        return Fit(*model, _unknown(limits), is_constant=True, is_certified=True)

    def _begun(self, sample: Sample) -> tuple[ClassificationTask, Array]:
        task = ClassificationTask(sample.merged(), self._class_weights, self._l2)
        result = self._runs.solve(task.plain, Multipliers(), tol=_PLAIN_TOL, epochs=_PLAIN_EPOCHS)
        self.shortfall = None if result.status == "converged" else result.message
        model = result.x.reshape(task.plain.model_shape)
        return task, model - model.mean(axis=0) if len(model) > 1 else model

    def _conflict(
        self, task: ClassificationTask, limits: Sequence[Limit], plain: Array
    ) -> Sequence[Limit]:
        """A deletion filter: each limit goes if the others still cannot be met."""
        for limit in list(limits):
            others = [other for other in limits if other is not limit]
            is_unmet = task.best_constant(others).excess
            if is_unmet and search(task, others, plain, self._runs).best.excess:
                limits = others
        return limits


def _unknown(limits: Sequence[Limit]) -> dict[str, float]:
    return {limit.name: np.nan for limit in limits}
