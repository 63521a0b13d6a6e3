"""The certificate of a fit. For any y, no Φ is under the least f(·, y)."""

from typing import TYPE_CHECKING

import numpy as np

from saddlekit._vectors import Array, Pair, blend, dot
from saddlekit.numerics import metric

if TYPE_CHECKING:
    from saddlekit.estimators.objective import Objective

_NEWTON_STEPS = 60
_CG_STEPS = 200
_SETTLED = 1e-12  # a foreseen descent that is as good as none
_BALANCED = 1e-4  # a gradient, as a share of the terms that cancel in it


def duality_gap(problem: "Objective", point: Pair, goal: float) -> float:
    """A bound on Φ(x) − min f(·, y) within `goal`, or else a rough value over it.

    For an infinite goal it is a bound, and a close one. The ridge proves a bound wherever the
    gradient is small enough, and Newton's method makes it so. Without a ridge to speak of, the
    method runs until nothing is left to gain.
    """
    x, y = point
    upper, value = problem.worst_case(x), problem.value_at(point)
    lower = -problem.uncertainty.cost(y)  # no loss is negative
    for _ in range(_NEWTON_STEPS):
        allowed = goal if goal < np.inf else 1.1 * (upper - value) + _SETTLED
        if not upper - value <= allowed:
            return upper - value
        if upper - lower > allowed:
            local = _Quadratic(problem, Pair(x, y))
            lower = max(lower, value - local.greatest_descent())
        if upper - lower <= allowed:
            break
        step, descent = local.newton_step(room=goal - (upper - value))
        if upper - value + descent > goal:
            return upper - value + descent
        if descent < _SETTLED and local.is_balanced():
            return upper - value + 2 * abs(descent)
        for _ in range(50):
            if (trial := problem.value_at(Pair(x + step, y))) <= value + 1e-14:
                break
            step /= 2
        else:
            break
        x, value = x + step, trial
    return upper - lower


class _Quadratic:
    """The second-order model of f(·, y) at a point."""

    def __init__(self, problem: "Objective", point: Pair) -> None:
        self._problem, self._point = problem, point
        self._gradient = problem.gradient_at(point).x
        self._slopes = problem.evaluation(point.x).slopes
        self._weights = problem.uncertainty.sample_weights(point.y)
        self._slope_changes = problem.sample_loss.slope_changes(self._slopes)
        self._ridged = problem.ridge.reshape(problem.model_shape)[0] > 0
        self._has_ridge = self._ridged[: -1 if problem.has_intercept else None].all()
        self._softness = 1 / np.where(problem.ridge > 0, problem.ridge, np.inf)

    def greatest_descent(self) -> float:
        """A proven bound on how far f(·, y) can fall, from the slopes as a point of the dual.

        An intercept has no ridge, so the dual needs slopes that sum to 0.
        """
        problem = self._problem
        if not self._has_ridge:
            return np.inf
        if not problem.has_intercept:
            return self._ridge_descent(self._gradient)
        losses = problem.evaluation(self._point.x).losses
        found = problem.sample_loss.balancing(self._slopes, losses, self._weights)
        if found is None:
            return np.inf
        change, cost = found
        pull = problem.design.weighted_sum(change, self._weights).ravel()
        return cost + self._ridge_descent(self._gradient + pull)

    def newton_step(self, room: float) -> tuple[Array, float]:
        """A step by conjugate gradients, and the descent that the model foresees for it.

        It stops early once that descent exceeds `room`, or the ridge can prove it does not.
        """
        problem = self._problem
        loss = problem.sample_loss
        bends = np.maximum(loss.mean_bends(self._slopes), loss.least_bend)
        factor = metric.plain_factor(problem.hessian_block(self._point, bends), problem.x_size)
        step, residual, descent = np.zeros(problem.x_size), -self._gradient, 0.0
        direction = self._preconditioned(factor, residual)
        size = first = dot(residual, direction)
        for _ in range(_CG_STEPS):
            if size <= 1e-4 * first:
                break
            bent = self._pulled_back(self._scores(direction)) + problem.ridge * direction
            # Where the losses are straight, only the preconditioner limits the step.
            length = size / max(dot(direction, bent), 1e-9 * size)
            blend(step, 1.0, length, direction)
            blend(residual, 1.0, -length, bent)
            descent += length * size / 2
            if not descent <= room:
                break
            if self._has_ridge and 2 * self._ridge_descent(residual) < room - descent < np.inf:
                break
            scaled, before = self._preconditioned(factor, residual), size
            size = dot(residual, scaled)
            blend(direction, size / before, 1.0, scaled)
        return step, descent if np.isfinite(first) else np.inf

    def is_balanced(self) -> bool:
        """Whether the samples' pulls cancel in every column.

        A far outlier with a vanishing loss can hide a long descent behind a tiny Newton step,
        but not this. Vanishing slopes need not cancel, since a column may part the classes.
        """
        problem, verdicts = self._problem, []
        pull = (problem.ridge * self._point.x).reshape(problem.model_shape)
        is_felt = np.abs(self._slopes) * self._weights > 100 * _SETTLED
        for slopes in (self._slopes, self._slopes * is_felt):
            squares = problem.design.gram_diagonal(self._weights * (slopes**2).sum(axis=0))
            gradient = problem.design.weighted_sum(slopes, self._weights) + pull
            verdicts.append(np.abs(gradient) <= _BALANCED * np.sqrt(squares + pull**2))
        return bool(np.logical_or(*verdicts).all())

    def _ridge_descent(self, gradient: Array) -> float:
        return dot(gradient * self._softness, gradient) / 2

    def _scores(self, move: Array) -> Array:
        return self._problem.design.scores(move.reshape(self._problem.model_shape))

    def _pulled_back(self, change: Array) -> Array:
        """What a change in the scores does to the losses' gradient."""
        return self._problem.design.weighted_sum(self._slope_changes(change), self._weights).ravel()

    def _preconditioned(self, factor: Array, residual: Array) -> Array:
        move = metric.apply(factor, metric.transpose(factor, residual))
        loss, model = self._problem.sample_loss, move.reshape(self._problem.model_shape)
        if loss.directions < loss.outputs:
            # f is flat along what all classes share in a column that has no ridge.
            model -= model.mean(axis=0) * ~self._ridged
        return move
