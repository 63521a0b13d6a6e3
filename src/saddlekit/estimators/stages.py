"""Minimising an objective with kinks, by the method of multipliers.

A stage puts a Moreau envelope in the place of each part that has a kink, centred on the last
stage's dual variables. That objective is smooth, so any algorithm solves it. It is also no larger
than the true one, so the lower bound in its certificate holds for both.
"""

from collections.abc import Callable
from dataclasses import replace
from functools import cached_property

import numpy as np
import pandas as pd

from saddlekit._crossing import top_level
from saddlekit._vectors import Array, Pair, dot
from saddlekit.estimators.objective import Objective
from saddlekit.numerics import metric
from saddlekit.run.loop import Follower
from saddlekit.run.result import Interrupted, Result, Status

# Of the loss's envelope, from one stage to the next. A norm's narrows by the root of this, since
# its few kinks make a stage hard where the loss's many average out.
_NARROWING = 10.0
_MOST_NARROWED = 1e8  # beyond which a slope, a residual over a width, keeps too few digits
_LEAST_CURVATURE = 1e-4  # taken for a loss that is flat at every row, as on separable classes
_OF_GAP, _OF_TOL = 0.01, 0.5  # a stage's own tolerance is the larger of these shares
_PATIENCE = 8  # stages, in which the gap must halve
_TOTALS = ("iteration", "oracle_calls", "seconds")  # columns that count on through the stages


class Stages:
    """The history has a row for each stage, with the true objective and the proven gap.

    `solve` takes a smooth objective, a `progress`, and options of `sk.solve`. If `may_be_rough`,
    it can tell without a certificate when to end a stage.
    """

    def __init__(
        self,
        problem: Objective,
        solve: Callable[..., Result],
        follower: Follower,
        epochs: float,
        may_be_rough: bool,
    ) -> None:
        self._problem, self._solve, self._follower, self._epochs = problem, solve, follower, epochs
        self._may_be_rough, self._upper, self._lower = may_be_rough, np.inf, -np.inf
        self._rows: list[dict[str, float]] = []
        follower.follow(self._rows)

    def minimise(self, tol: float, x0: Array | None, y0: Array | None) -> Result:
        problem = self._problem
        x, y = np.zeros(problem.x_size) if x0 is None else x0, y0
        stage, narrowed, gaps, width = problem, 1.0, [1.0], self._first_width(x)
        while True:
            stage = self._envelope(stage, x, width / narrowed, narrowed**0.5)
            goal = max(_OF_GAP * min(gaps[-1], 1.0), _OF_TOL * tol)
            # A stage that seemed to be the last could not be certified, so this one must be.
            stage.is_rough = problem.is_rough or (self._may_be_rough and gaps[-1] > tol)
            try:
                result = self._solve(stage, self._tick, tol=goal, epochs=self._left(), x0=x, y0=y)
            except Interrupted as interrupt:
                self._record(stage, interrupt.result)
                raise Interrupted(self._ended(interrupt.result)) from None
            gaps.append(self._record(stage, result))
            if stage.is_rough and not problem.is_rough:
                self._certify(stage, result, tol, gaps[-1])
            gap = self._rows[-1]["duality_gap"]
            words = f"a duality gap of {gap:.2g}, {'within' if gap <= tol else 'short of'} {tol=:g}"
            if gap <= tol or (problem.is_rough and gaps[-1] <= tol):
                return self._ended(result, "converged", f"reached {words}")
            if result.status == "budget" or self._left() <= 0:
                return self._ended(result, "budget", f"spent its budget at {words}")
            if result.status not in ("converged", "stalled"):
                return self._ended(result)
            if len(gaps) > _PATIENCE + 1 and not gaps[-1] < gaps[-1 - _PATIENCE] / 2:
                return self._ended(result, "stalled", f"can make no more progress at {words}")
            x, y = result.x, result.y
            if gaps[-1] > tol:  # or else only the proof is lacking
                narrowed = min(narrowed * _NARROWING, _MOST_NARROWED)

    def _first_width(self, x: Array) -> float:
        """The median residual, or else the unit of the scores."""
        if not self._problem.sample_loss.has_kinks:
            return 0.0
        _, slopes, losses, _ = self._problem.evaluation(x)
        residuals = losses / np.maximum(np.abs(slopes[0]), 1e-150)
        return max(top_level(residuals, self._problem.nominal_weights, 0.5), 1.0)

    def _envelope(self, last: Objective, x: Array, width: float, factor: float) -> Objective:
        """Each norm curves at its kink by `factor` times as much as the loss does."""
        slopes, w, norms = last.evaluation(x).slopes, last.coefficients(x), last.norms
        loss = last.sample_loss.smoothed(slopes, width)
        if norms:
            typical = (
                1.0 if loss.has_kinks else dot(loss.mean_curvatures(slopes), last.nominal_weights)
            )
            factor *= max(typical, _LEAST_CURVATURE)
            curvatures = factor * metric.filled(self._variances[: w.shape[1]])
            norms = [norm.smoothed(norm.dual(w), curvatures) for norm in norms]
        return self._problem.replaced(loss=loss, norms=norms)

    @cached_property
    def _means(self) -> Array:
        """The columns' means, if there is an intercept to take them up."""
        problem = self._problem
        means = problem.design.weighted_sum(np.ones((1, problem.n)), problem.nominal_weights)[0]
        return problem.has_intercept * means

    @cached_property
    def _variances(self) -> Array:
        return self._problem.design.gram_diagonal(self._problem.nominal_weights) - self._means**2

    def _with_zeros(self, stage: Objective, x: Array) -> Array:
        """x with exact zeros where a norm holds it near 0, and the same mean score."""
        model = x.reshape(stage.model_shape).copy()
        for norm in stage.norms:
            stage.coefficients(model)[norm.is_at_kink(stage.coefficients(x))] = 0.0
        if stage.norms:
            model[:, -1] += (x.reshape(model.shape) - model) @ self._means
        return model.ravel()

    def _record(self, stage: Objective, result: Result) -> float:
        """Keep the best point and the best bound so far. Give the gap, proven or not."""
        row = {name: column.array[-1] for name, column in result.history.items()}
        x = self._with_zeros(stage, result.x)
        lower = row["objective"] - row.get("duality_gap", np.inf)
        value = self._problem.worst_case(x)
        if value <= self._upper or not self._rows:
            self._upper, self._best = value, Pair(x, result.y)
        # No loss is negative, so a rough stage still proves this much.
        proven = -stage.uncertainty.penalty(result.y) if stage.is_rough else lower
        self._lower = max(self._lower, proven)
        row |= {name: row[name] + self._rows[-1][name] for name in _TOTALS if self._rows}
        row |= {"objective": self._upper, "duality_gap": max(self._upper - self._lower, 0.0)}
        self._rows.append(row)
        return min(row["duality_gap"], self._upper - lower)

    def _certify(self, stage: Objective, result: Result, tol: float, gap: float) -> None:
        """If a rough stage seems to be the last."""
        if gap > tol and result.status != "budget":
            return
        stage.is_rough, value = False, result.history["objective"].array[-1]
        goal = tol - (self._upper - value) if gap <= tol else np.inf
        if (own := stage.certified_gap(Pair(result.x, result.y), goal)) <= goal:
            self._lower = max(self._lower, value - own)
            self._rows[-1]["duality_gap"] = max(self._upper - self._lower, 0.0)

    def _left(self) -> float:
        """Of the epochs, as this stage began."""
        spent = self._rows[-1]["oracle_calls"] / self._problem.n if self._rows else 0
        return self._epochs - spent

    def _tick(self, share: float) -> None:
        self._follower(1 - (1 - share) * self._left() / self._epochs)

    def _ended(self, last: Result, status: Status | None = None, message: str = "") -> Result:
        (x, y), history = self._best, pd.DataFrame(self._rows)
        status, message = status or last.status, message or last.message
        return replace(last, x=x, y=y, status=status, message=message, history=history, best=None)
