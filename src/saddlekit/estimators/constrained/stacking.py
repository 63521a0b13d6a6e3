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
from saddlekit.estimators.constrained.limits import ROUNDING, Limit, excess
from saddlekit.estimators.constrained.runs import Runs
from saddlekit.estimators.constrained.sample import Sample
from saddlekit.estimators.constrained.search import search
from saddlekit.estimators.constrained.task import ClassificationTask
from saddlekit.estimators.linear import linear_scores, predicted_codes

# The constants below were chosen by judgement.
# This ridge only fixes the scale of the combination; the user's acts on the components.
_L2 = 1e-3
# A bound keeps this share of itself. A gap under that is small beside its sampling error, so
# closing it further gains little on new rows, and few models could do it.
_TIGHTEST = 0.25
# A tighter bound moves every rate, so the bounds are set again, up to this many times.
_ROUNDS = 6
# A model is nearly constant if it keeps under this share of another's lead over a constant one.
_USEFUL_LEAD = 0.5


class Combination(NamedTuple):
    """A linear model of the components.

    Attributes:
        coef: Its coefficients on the components.
        intercept: Its intercepts.
        prices: The price of each limit.
        table: The table of its out-of-fold predictions.
        squares: The same table for the squared weights.
        fitted_table: The table of its predictions for the training rows.
        is_constant: Whether the limits made it constant.
    """

    coef: Array
    intercept: Array
    prices: dict[str, float]
    table: Array
    squares: Array
    fitted_table: Array
    is_constant: bool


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
        """Return the most accurate one found that meets the limits on new and on training rows."""
        task = ClassificationTask(self._held, self._class_weights, _L2)
        outputs = task.loss.outputs
        plain = task.columns.model(np.eye(outputs, self._held.X.shape[1]), np.zeros(outputs))
        best = self._searched(task, limits, plain)
        bounds = list(limits)
        for done in range(_ROUNDS):
            tighter = [
                limit._replace(bound=min(present.bound, _bound(limit, best, 2**done)))
                for limit, present in zip(limits, bounds, strict=True)
            ]
            if [each.bound for each in tighter] == [each.bound for each in bounds]:
                break
            bounds = tighter
            found = self._searched(task, bounds, plain)
            if (
                found.is_constant
                or excess(limits, found.table)
                or _gives_up(task, limits, best, found)
            ):
                break  # The last model is kept, and the fit says what it gives on new rows.
            best = found
        if not excess(limits, best.fitted_table) or excess(limits, best.table):
            return best

        # With few distinct rows, every good out-of-fold threshold may split some equal ones.
        task = ClassificationTask(self._fitted, self._class_weights, _L2)
        found = self._searched(task, limits, task.columns.model(best.coef, best.intercept))
        return best if excess(limits, found.table) else found

    def _searched(
        self, task: ClassificationTask, limits: Sequence[Limit], start: Array
    ) -> Combination:
        """Search from `start` under these limits, and count the result on both kinds of rows."""
        found = search(task, limits, start, self._runs)
        model = found.best.model
        is_constant = found.best.is_constant and model is not start and not found.best.excess
        if not (model is start or found.best.is_constant):
            model = task.calibrated(model, task.sample)
        coef, intercept = task.columns.original(model)
        held = predicted_codes(linear_scores(self._held.X, coef, intercept))
        fitted = predicted_codes(linear_scores(self._fitted.X, coef, intercept))
        tables = self._held.table(held), self._squared.table(held), self._fitted.table(fitted)
        return Combination(coef, intercept, found.prices, *tables, is_constant)


def _gives_up(
    task: ClassificationTask, limits: Sequence[Limit], before: Combination, after: Combination
) -> bool:
    """Say whether a gap that chance alone would break was closed by a nearly constant model."""
    is_out_of_reach = any(
        expected.on_new_rows(limit, before.table, before.squares, 0.0) > limit.bound
        for limit in limits
        if limit.is_gap
    )
    constant = task.best_constant(limits).error
    lead_before = constant - task.error(before.table)
    lead_after = constant - task.error(after.table)
    return is_out_of_reach and bool(lead_after < _USEFUL_LEAD * lead_before)


def _bound(limit: Limit, found: Combination, step: float) -> float:
    """Return a bound on the out-of-fold value under which the model should meet `limit`.

    It must do so on new rows on average, and on the training rows. These can differ from the
    folds by much: equal rows get different scores from different folds, so a threshold may split
    them there, though the model puts them all on one side. `step` multiplies that correction.
    """

    def miss(scale: float) -> float:
        return expected.on_new_rows(limit, found.table, found.squares, scale) - limit.bound

    if found.is_constant:
        return limit.bound
    value = float(limit.value(found.table))
    bound = limit.bound
    if miss(1.0) > ROUNDING:
        bound = value * brentq(miss, 0.0, 1.0) if miss(0.0) < 0 else 0.0
    if (over := float(limit.value(found.fitted_table)) - limit.bound) > 0:
        bound = min(bound, value - step * over)
    return max(bound, _TIGHTEST * limit.bound)
