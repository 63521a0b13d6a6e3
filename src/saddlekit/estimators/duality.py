"""The certificate of a fit. By weak duality, min Φ ≥ min f(·, y) for any y."""

import numpy as np

from saddlekit._vectors import Array, Pair, blend, dot
from saddlekit.estimators.regularised import Regularised
from saddlekit.numerics import metric

# The constants below were chosen by judgement. tests/test_estimators.py and
# tests/test_classifier.py test the gap that results.

# These limit the Newton steps, the halvings of each, and the conjugate gradient steps within each.
_NEWTON_STEPS = 60
_HALVINGS = 50
_CG_STEPS = 200
# Conjugate gradients stop once the squared preconditioned residual has fallen by this factor.
_CG_REDUCTION = 1e-4
# Away from its kink, a norm keeps this share of its majoriser's curvature. That keeps the
# preconditioner of collinear columns sound.
_CURVATURE_FLOOR = 1e-3
# A Newton step that predicts less of a decrease than this has nothing left to gain.
_NEGLIGIBLE_DECREASE = 1e-12
# A gradient counts as 0 if it is under this share of the terms that cancel in it.
_STATIONARY = 1e-4


def duality_gap(problem: Regularised, point: Pair, goal: float) -> float:
    """Return a bound on Φ(x) − min f(·, y) within `goal`, or else a rough value over it.

    For an infinite goal it is a bound, and a close one. A ridge or a norm proves a bound wherever
    the gradient is small enough, and Newton's method makes it so. Without either to speak of, the
    method runs until nothing is left to gain.
    """
    x, y = point
    upper = problem.worst_case(x)
    value = problem.value_at(point)
    # No loss is negative, which gives a first lower bound.
    lower = -problem.uncertainty.penalty(y)
    for _ in range(_NEWTON_STEPS):
        allowed = goal if goal < np.inf else 1.1 * (upper - value) + _NEGLIGIBLE_DECREASE
        if not upper - value <= allowed:
            return upper - value
        if upper - lower > allowed:
            quadratic = _Quadratic(problem, Pair(x, y))
            lower = max(lower, value - quadratic.decrease_bound())
        if upper - lower <= allowed:
            break

        step, decrease = quadratic.newton_step(room=goal - (upper - value))
        if upper - value + decrease > goal:
            return upper - value + decrease
        if decrease < _NEGLIGIBLE_DECREASE and quadratic.is_stationary():
            return upper - value + 2 * abs(decrease)

        # Halve the step until f does not rise by more than rounding.
        for _ in range(_HALVINGS):
            trial = problem.value_at(Pair(x + step, y))
            if trial <= value + 1e-14:
                break
            step /= 2
        else:
            break
        x = x + step
        value = trial
    return upper - lower


class _Quadratic:
    """The second-order model of f(·, y) at a point."""

    def __init__(self, problem: Regularised, point: Pair) -> None:
        self._problem = problem
        self._point = point
        self._gradient = problem.gradient_at(point).x
        self._slopes = problem.evaluation(point.x).slopes
        self._weights = problem.uncertainty.sample_weights(point.y)
        self._hessian_product = problem.sample_loss.hessian_product(self._slopes)
        self._has_ridge = problem.coefficients(problem.ridge).all()
        self._regulariser_gradient = np.zeros(problem.x_size)
        problem.add_shared_x(point, self._regulariser_gradient)
        self._regulariser_curvatures = problem.regulariser_curvatures(point.x, floor=0.0)
        self._inverse_ridge = 1 / np.where(problem.ridge > 0, problem.ridge, np.inf)

    def decrease_bound(self) -> float:
        """Return a proven bound on how far f(·, y) can fall, from the slopes as a dual point.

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
        if self._has_ridge:
            return self._ridge_bound(gradient) + cost
        return self._norm_bound(gradient, cost)

    def newton_step(self, room: float) -> tuple[Array, float]:
        """Return a step by preconditioned conjugate gradients, and its predicted decrease.

        It stops early once that decrease exceeds `room`, or the ridge can prove it does not.
        """
        problem = self._problem
        loss = problem.sample_loss
        curvatures = np.maximum(loss.mean_curvatures(self._slopes), loss.min_curvature)
        own = problem.regulariser_curvatures(self._point.x, _CURVATURE_FLOOR)
        block = problem.hessian_block(self._point, curvatures, own)
        factor = metric.plain_factor(block, problem.x_size)

        step = np.zeros(problem.x_size)
        residual = -self._gradient
        decrease = 0.0
        direction = self._preconditioned(factor, residual)
        size = first = dot(residual, direction)
        for _ in range(_CG_STEPS):
            if size <= _CG_REDUCTION * first:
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
        """Say whether the samples' gradients cancel in every column.

        A far outlier with a vanishing loss can hide a long decrease behind a tiny Newton step,
        but not this. Vanishing slopes need not cancel, since a column may separate the classes.
        """
        problem = self._problem
        cancels = []
        shared = self._regulariser_gradient.reshape(problem.model_shape)
        is_significant = np.abs(self._slopes) * self._weights > 100 * _NEGLIGIBLE_DECREASE
        for slopes in (self._slopes, self._slopes * is_significant):
            squares = problem.design.gram_diagonal(self._weights * (slopes**2).sum(axis=0))
            gradient = problem.design.weighted_sum(slopes, self._weights) + shared
            # A square may underflow, so the size is kept above 0.
            sizes = np.sqrt(squares + shared**2 + np.finfo(float).tiny)
            cancels.append(np.abs(gradient) <= _STATIONARY * sizes)
        return bool(np.logical_or(*cancels).all())

    def _ridge_bound(self, gradient: Array) -> float:
        """Return ½ Σ gⱼ²/ridgeⱼ, the most that a function so strongly convex can fall."""
        return dot(gradient * self._inverse_ridge, gradient) / 2

    def _norm_bound(self, gradient: Array, cost: float) -> float:
        """Bound the decrease by means of a norm, as in the dual of the lasso.

        No loss is negative, so any share of its tangent lies under it too. The share taken is the
        largest whose slope a norm can cancel. The bound is for the norm itself, and not for its
        envelope.
        """
        problem = self._problem
        x = self._point.x
        slope = gradient - self._regulariser_gradient
        w = problem.coefficients(slope)
        share = 1 / max(min(norm.dual_length(w) for norm in problem.norms), 1)
        risk = dot(problem.evaluation(x).losses, self._weights)
        tangent_at_0 = risk - cost - float(np.sum(w * problem.coefficients(x)))
        return risk + problem.regulariser(x) - share * tangent_at_0

    def _times_hessian(self, move: Array) -> Array:
        """Return the product of the model's Hessian with `move`."""
        problem = self._problem
        change = self._hessian_product(problem.design.scores(move.reshape(problem.model_shape)))
        of_loss = problem.design.weighted_sum(change, self._weights).ravel()
        return of_loss + self._regulariser_curvatures * move

    def _preconditioned(self, factor: Array, residual: Array) -> Array:
        """Apply the preconditioner, and remove the directions along which f is flat."""
        move = metric.apply(factor, metric.transpose(factor, residual))
        self._problem.centre_outputs(move, self._problem.ridge == 0)
        return move
