"""Limits that hold on new rows on average, because they are set on out-of-fold scores.

A model with many coefficients can meet a limit by fitting its own rows. So each fold fits a few
components to its training rows and scores its test rows with them. The limits then choose only how
to combine those scores, and the model is that combination of the components of all the rows.
"""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np
from scipy.optimize import brentq

from saddlekit._vectors import Array, Indices
from saddlekit.estimators.constrained import expected
from saddlekit.estimators.constrained.limits import ROUNDING, Limit
from saddlekit.estimators.constrained.runs import Runs
from saddlekit.estimators.constrained.sample import Sample
from saddlekit.estimators.constrained.search import search
from saddlekit.estimators.constrained.task import ClassificationTask
from saddlekit.estimators.linear import linear_scores, predicted_codes

# This ridge only fixes the scale of the combination; the user's acts on the components.
_L2 = 1e-3
# A bound keeps this share of itself. A gap under that is small beside its sampling error, so
# closing it further gains little on new rows, and few models could do it.
_TIGHTEST = 0.25
# Tightening one limit may move the rates of another, so the bounds are set up to this many times.
_ROUNDS = 4


class Combination(NamedTuple):
    """A linear model of the components, with the tables of its out-of-fold predictions."""

    coef: Array
    intercept: Array
    prices: dict[str, float]
    table: Array
    squares: Array
    is_constant: bool  # This is true if the limits made it so.


class Stack:
    """Choose a combination of the components.

    Args:
        fitted: The rows, with the scores of the components of all rows as their columns.
        tested: The position of each row that a fold scored. A splitter may score a row repeatedly.
        scores: The out-of-fold scores of the components, with a row for each of `tested`.
    """

    def __init__(
        self, fitted: Sample, tested: Indices, scores: Array, class_weights: Array, runs: Runs
    ) -> None:
        self._fitted = fitted
        self._held = replace(fitted.part(tested), X=scores)
        # A row that is scored again brings no new evidence, so its copies count as one heavy row.
        repeats = np.bincount(tested)[tested]
        self._squared = replace(self._held, weights=self._held.weights**2 * repeats)
        self._class_weights = class_weights
        self._runs = runs

    def combination(self, limits: Sequence[Limit]) -> Combination:
        task = ClassificationTask(self._held, self._class_weights, _L2)
        outputs = task.loss.outputs
        plain = task.columns.model(np.eye(outputs, self._held.X.shape[1]), np.zeros(outputs))
        best = self._searched(task, limits, plain)
        bounds = list(limits)
        for _ in range(_ROUNDS):
            tighter = [self._tightened(*pair, best) for pair in zip(limits, bounds, strict=True)]
            if best.is_constant or [each.bound for each in tighter] == [b.bound for b in bounds]:
                break
            bounds = tighter
            found = self._searched(task, bounds, plain)
            if found.is_constant or any(each.excess(found.table) for each in limits):
                break  # The last model is kept, and the fit says what it gives on new rows.
            best = found
        return self._met_on_fitted_rows(best, limits, bounds)

    def _searched(
        self, task: ClassificationTask, limits: Sequence[Limit], start: Array
    ) -> Combination:
        found = search(task, limits, start, self._runs)
        model = found.best.model
        is_constant = found.best.is_constant and model is not start and not found.best.excess
        if not (model is start or found.best.is_constant):
            model = task.calibrated(model, task.sample)
        coef, intercept = task.columns.original(model)
        predicted = predicted_codes(linear_scores(self._held.X, coef, intercept))
        tables = self._held.table(predicted), self._squared.table(predicted)
        return Combination(coef, intercept, found.prices, *tables, is_constant)

    def _tightened(self, limit: Limit, present: Limit, found: Combination) -> Limit:
        """Return the bound on the out-of-fold value at which new rows meet `limit` on average."""

        def excess(scale: float) -> float:
            return expected.on_new_rows(limit, found.table, found.squares, scale) - limit.bound

        if excess(1.0) <= ROUNDING:
            return present
        scale = brentq(excess, 0.0, 1.0) if excess(0.0) < 0 else 0.0
        bound = max(scale * float(limit.value(found.table)), _TIGHTEST * limit.bound)
        return limit._replace(bound=min(bound, present.bound))

    def _met_on_fitted_rows(
        self, found: Combination, limits: Sequence[Limit], bounds: Sequence[Limit]
    ) -> Combination:
        """Move the model, if it must be moved to meet the limits on the training rows too.

        Equal rows get different scores from different folds, so a threshold may split them there,
        though the model puts them all on one side. No limit that was met may lose its margin.
        """
        scores = linear_scores(self._fitted.X, found.coef, found.intercept)
        table = self._fitted.table(predicted_codes(scores))
        if found.is_constant or not any(limit.excess(table) for limit in limits):
            return found
        kept = [
            tight if limit.excess(table) else limit._replace(bound=float(limit.value(table)))
            for limit, tight in zip(limits, bounds, strict=True)
        ]
        task = ClassificationTask(self._fitted, self._class_weights, _L2)
        return self._searched(task, kept, task.columns.model(found.coef, found.intercept))
