"""The certificate of a fit. By weak duality, min Φ ≥ min f(·, y) for any y."""

from typing import TYPE_CHECKING

import numpy as np

from saddlekit._vectors import Array, Pair, blend, dot
from saddlekit.numerics import metric

if TYPE_CHECKING:
    from saddlekit.estimators.objective import Objective

_NEWTON_STEPS = 60
_CG_STEPS = 200
_FLOOR = 1e-3  # of a norm's majoriser, which keeps the preconditioner of collinear columns sound
_NEGLIGIBLE_DECREASE = 1e-12  # predicted by a Newton step
_STATIONARY = 1e-4  # a gradient, as a share of the terms that cancel in it


def duality_gap(problem: "Objective", point: Pair, goal: float) -> float:
    """A bound on Φ(x) − min f(·, y) within `goal`, or else a rough value over it.

    For an infinite goal it is a bound, and a close one. A ridge or a norm proves a bound wherever
    the gradient is small enough, and Newton's method makes it so. Without either to speak of, the
    method runs until nothing is left to gain.
    """
    x, y = point
    upper = problem.worst_case(x)
    value = problem.value_at(point)
    lower = -problem.uncertainty.penalty(y)  # no loss is negative
    for _ in range(_NEWTON_STEPS):
        allowed = goal if goal < np.inf else 1.1 * (upper - value) + _NEGLIGIBLE_DECREASE
        if not upper - value <= allowed:
            return upper - value
        if upper - lower > allowed:
            local = _Quadratic(problem, Pair(x, y))
            lower = max(lower, value - local.decrease_bound())
        if upper - lower <= allowed:
            break
        step, decrease = local.newton_step(room=goal - (upper - value))
        if upper - value + decrease > goal:
            return upper - value + decrease
        if decrease < _NEGLIGIBLE_DECREASE and local.is_stationary():
            return upper - value + 2 * abs(decrease)
        for _ in range(50):
            if (trial := problem.value_at(Pair(x + step, y))) <= value + 1e-14:
                break
            step /= 2
        else:
            break
        x = x + step
        value = trial
    return upper - lower


class _Quadratic:
    """The second-order model of f(·, y) at a point."""

    def __init__(self, problem: "Objective", point: Pair) -> None:
        self._problem = problem
        self._point = point
        self._gradient = problem.gradient_at(point).x
        self._slopes = problem.evaluation(point.x).slopes
        self._weights = problem.uncertainty.sample_weights(point.y)
        self._hessian_product = problem.sample_loss.hessian_product(self._slopes)
        self._has_ridge = problem.coefficients(problem.ridge).all()
        self._shared = np.zeros(problem.x_size)  # the regulariser's gradient
        problem.add_shared_x(point, self._shared)
        self._own_curvatures = problem.regulariser_curvatures(point.x, floor=0.0)
        self._inverse_ridge = 1 / np.where(problem.ridge > 0, problem.ridge, np.inf)

    def decrease_bound(self) -> float:
        """A proven bound on how far f(·, y) can fall, from the slopes as a point of the dual.

        An intercept has no ridge, so the dual needs slopes that sum to 0.
        """
        problem = self._problem
        gradient = self._gradient
        cost = 0.0
        if not (self._has_ridge or problem.norms):
            return np.inf
        if problem.has_intercept:
            losses = problem.evaluation(self._point.x).losses
            found = problem.sample_loss.dual_step(self._slopes, losses, self._weights)
            if found is None:
                return np.inf
            change, cost = found
            gradient = gradient + problem.design.weighted_sum(change, self._weights).ravel()
        return (
            self._ridge_bound(gradient) + cost
            if self._has_ridge
            else self._norm_bound(gradient, cost)
        )

    def newton_step(self, room: float) -> tuple[Array, float]:
        """A step by conjugate gradients, and the decrease that the model predicts for it.

        It stops early once that decrease exceeds `room`, or the ridge can prove it does not.
        """
        problem = self._problem
        loss = problem.sample_loss
        curvatures = np.maximum(loss.mean_curvatures(self._slopes), loss.min_curvature)
        own = problem.regulariser_curvatures(self._point.x, _FLOOR)
        block = problem.hessian_block(self._point, curvatures, own)
        factor = metric.plain_factor(block, problem.x_size)
        step = np.zeros(problem.x_size)
        residual = -self._gradient
        decrease = 0.0
        direction = self._preconditioned(factor, residual)
        size = first = dot(residual, direction)
        for _ in range(_CG_STEPS):
            if size <= 1e-4 * first:
                break
            product = self._times_hessian(direction)
            # Where the losses are linear, only the preconditioner limits the step.
            length = size / max(dot(direction, product), 1e-9 * size)
            blend(step, 1.0, length, direction)
            blend(residual, 1.0, -length, product)
            decrease += length * size / 2
            if not decrease <= room:
                break
            if self._has_ridge and 2 * self._ridge_bound(residual) < room - decrease < np.inf:
                break
            scaled = self._preconditioned(factor, residual)
            before = size
            size = dot(residual, scaled)
            blend(direction, size / before, 1.0, scaled)
        return step, decrease if np.isfinite(first) else np.inf

    def is_stationary(self) -> bool:
        """Whether the samples' gradients cancel in every column.

        A far outlier with a vanishing loss can hide a long decrease behind a tiny Newton step,
        but not this. Vanishing slopes need not cancel, since a column may separate the classes.
        """
        problem = self._problem
        cancels = []
        shared = self._shared.reshape(problem.model_shape)
        is_significant = np.abs(self._slopes) * self._weights > 100 * _NEGLIGIBLE_DECREASE
        for slopes in (self._slopes, self._slopes * is_significant):
            squares = problem.design.gram_diagonal(self._weights * (slopes**2).sum(axis=0))
            gradient = problem.design.weighted_sum(slopes, self._weights) + shared
            sizes = np.sqrt(squares + shared**2 + np.finfo(float).tiny)  # a square may underflow
            cancels.append(np.abs(gradient) <= _STATIONARY * sizes)
        return bool(np.logical_or(*cancels).all())

    def _ridge_bound(self, gradient: Array) -> float:
        return dot(gradient * self._inverse_ridge, gradient) / 2

    def _norm_bound(self, gradient: Array, cost: float) -> float:
        """No loss is negative, so a share of its tangent lies under it too, as in a lasso's dual.

        The share is the largest whose slope a norm can cancel. The bound is for the norm itself.
        """
        problem = self._problem
        x = self._point.x
        slope = gradient - self._shared
        w = problem.coefficients(slope)
        share = 1 / max(min(norm.dual_length(w) for norm in problem.norms), 1)
        risk = dot(problem.evaluation(x).losses, self._weights)
        tangent_at_0 = risk - cost - float(np.sum(w * problem.coefficients(x)))
        return risk + problem.regulariser(x) - share * tangent_at_0

    def _times_hessian(self, move: Array) -> Array:
        problem = self._problem
        change = self._hessian_product(problem.design.scores(move.reshape(problem.model_shape)))
        of_loss = problem.design.weighted_sum(change, self._weights).ravel()
        return of_loss + self._own_curvatures * move

    def _preconditioned(self, factor: Array, residual: Array) -> Array:
        move = metric.apply(factor, metric.transpose(factor, residual))
        self._problem.centre_outputs(move, self._problem.ridge == 0)  # along which f is flat
        return move
