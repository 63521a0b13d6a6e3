"""Checks of what every algorithm takes on trust: that the gradient is right, and f concave in y.

Each raises an alarm only on evidence that no kink or rounding could give.
"""

import math
from collections.abc import Callable
from functools import cache, partial
from itertools import chain, takewhile
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from saddlekit._vectors import Array, Indices, Pair, dot, norm
from saddlekit.algebra.matrices import Matrix
from saddlekit.numerics import metric
from saddlekit.numerics.differences import (
    FORWARD,
    Differences,
    Y,
    perturbed,
    uneven_vector,
    with_player,
)
from saddlekit.problems.base import Problem
from saddlekit.problems.constrained import Constrained, has_jacobian
from saddlekit.run.residuals import BORROWED_IN_RESIDUAL
from saddlekit.sets import FeasibleSet

# These thresholds were chosen by judgement, with wide margins against a false alarm.
# tests/test_diagnoses.py tests that an exact gradient is not blamed where x is large.

# A check first runs on about this many samples, which cost little beside a run.
_SAMPLES = 256
# A large network is first checked on about this many samples.
_NETWORK_SAMPLES = 16
# Per-sample gradients are checked on at most this many samples.
_ROWS = 4
# Beyond this many weights, a move in x would take much time and memory.
_LARGE_NETWORK = 100_000
# y is first moved by this share of each entry, since a multiplier of 0 would hide its constraint.
_OFFSET = 1e-3
# Two gradients agree within `_RTOL` of their size, plus `_ATOL` of the largest entry. Single
# precision meets both.
_RTOL = 1e-4
_ATOL = 1e-6
# A value, a slope and a change of gradient may each be off by this many rounding errors.
_ROUNDINGS_IN_VALUE = 100
_ROUNDINGS_IN_SLOPE = 1e4
_ROUNDINGS_IN_CHANGE = 1e3
# A wrong slope also shows at these multiples of the usual step, and a kink does not.
_OTHER_STEPS = [3, 10]
# These multiples of the usual step may acquit a gradient. The short ones are for an f that varies
# on a far finer scale than x, and the long ones for a term that rounding hides from the usual step.
_SHORT_STEPS = np.logspace(-2, -8, 4)
_LONG_STEPS = np.logspace(3, 24, 8)
# A smooth function's error stays under this share of its curvature.
_SUSPECT = 0.1
# The errors at `_OTHER_STEPS` must agree with the first one within this share.
_SPREAD = 0.1
# Concavity is tested this share of the way to the centre of y's set, where there is room to move.
_INWARD = 0.1
# A move by this share of a player's length is local, yet far above rounding.
_NEAR = 0.01
# Long moves are these multiples of a local one, since f may be concave only nearby.
_FAR = np.array([100, 100, 1e4, 1e4, 1e6])
# Upward curvature must show again at this share of a long move, or of a local one.
_SHORTER_FAR = 0.9
_SHORTER_NEAR = 0.4
# The first Lanczos direction is y plus this many random local moves, since a y that ran off points
# along the fault.
_JITTER = 10
# Each Lanczos step costs a gradient, and an extreme eigenvalue shows in a few.
_LANCZOS_STEPS = 16
# A relative singular value or a cosine under this may come of rounding alone.
_NEGLIGIBLE = 1e-3

ADVICE = "sk.check_gradient(problem) names the entry"
_NOT_CONCAVE = (
    "f is not concave in y: it curves upward along one direction; "
    "look for a wrong sign, or for players that are swapped"
)


class _Comparison(NamedTuple):
    """The claimed and the observed slopes along one move, with an entry for each function.

    Attributes:
        claimed: The slope that the gradient gives.
        error: How far the slope that the values show lies above that, after allowing for curvature.
        doubt: The largest error that curvature, a kink or rounding could explain.
        curvature: The part of the doubt that a kink could need.
    """

    claimed: Array
    error: Array
    doubt: Array
    curvature: Array


def fault(problem: Problem, point: Pair, early: Pair) -> str | None:
    """Describe what is wrong with the problem near this point, or return None if nothing is.

    `early` holds each entry's size early in the run, which scales the moves of entries near 0.
    """
    if problem.has_checked_derivatives or not problem.is_exact:
        return None
    checks: list[Callable[..., str | None]]
    checks = [_rows_fault, _joint_fault, partial(_gradient_fault, early=early), _concavity_fault]
    if has_jacobian(problem):  # It is linear in y, with an exact gradient there.
        checks = [_rows_fault, partial(_named_gradient_fault, early=early)]
    if problem.x_size > _LARGE_NETWORK and problem.weight_sizes():  # Autograd gives its gradient.
        few = problem.all_samples[:: max(problem.n // _NETWORK_SAMPLES, 1)]
        checks = checks[-1:]
    else:
        few = problem.all_samples[:: math.ceil(problem.n / _SAMPLES)]
        move = _OFFSET * _direction(point.y, early.y)
        point = Pair(point.x, perturbed(problem.y_set, point.y, move))
    for check in checks:
        # A batch raises the suspicion cheaply, and all samples settle it.
        found = check(problem, point, few)
        if found and len(few) < problem.n and check is not _rows_fault:
            found = check(problem, point, None)
        if found:
            return found
    return None


def _rows_fault(problem: Problem, point: Pair, batch: Indices | None) -> str | None:
    """Check `per_sample_gradients` against `gradient`, on a few samples."""
    if not problem.offers("per_sample_gradients"):
        return None
    few = problem.all_samples[:: math.ceil(problem.n / _ROWS)]
    rows = problem.gradient_rows(point, few)
    for k, row in enumerate(rows):
        single = np.concatenate(problem.gradient(*point, few[k : k + 1]))
        if norm(row - single) > _RTOL * norm(single) + _ATOL * np.abs(rows).max():
            return f"per_sample_gradients differs from gradient for sample {few[k]}"
    return None


def _joint_fault(problem: Problem, point: Pair, batch: Indices | None) -> str | None:
    """Check `loss_and_gradient` against the separate `loss` and `gradient`."""
    if not problem.offers("loss_and_gradient"):
        return None
    batch = next(problem.sample_blocks()) if batch is None else batch
    value, gradient = problem.loss_and_gradient(*point, batch)
    ours = np.r_[problem.loss(*point, batch), *problem.gradient_at(point, batch)]
    if (np.abs(np.r_[value, *gradient] - ours) > _RTOL * np.abs(ours) + _ATOL * norm(ours)).any():
        return "loss_and_gradient differs from loss and gradient"
    return None


def _gradient_fault(
    problem: Problem, point: Pair, batch: Indices | None, early: Pair
) -> str | None:
    """Check each player's gradient against differences of the loss, along one direction."""

    def loss(at: Pair) -> float:
        return problem.value_at(at) if batch is None else problem.loss(*at, batch)

    here = np.array([loss(point)]), problem.gradient_at(point, batch)
    for player, feasible in enumerate((problem.x_set, problem.y_set)):

        def there(end: Array, player: int = player) -> tuple[Array, Matrix]:
            at = with_player(point, player, end)
            return np.array([loss(at)]), problem.gradient_at(at, batch)[player][None]

        line = _SlopeTest(problem, feasible, point[player], early[player], there)
        if found := line.wrong_slope(here[0], here[1][player][None], np.ones(1, bool)):
            return f"the gradient in {'xy'[player]} looks wrong: {found[1]}; {ADVICE}"
    return None


def _named_gradient_fault(
    problem: Constrained, point: Pair, batch: Indices | None, early: Pair
) -> str | None:
    """Check each named function's gradient by itself, except those that come from differences."""
    limits = problem.limits
    differenced = problem.differenced()
    counts = [math.prod(shape) for shape in limits.shapes.values()]
    is_given = np.repeat([name not in differenced for name in limits.shapes], counts)
    if not is_given.any():
        return None

    def there(x: Array) -> tuple[Array, Matrix]:
        if batch is None:
            return problem.all_values(x), problem.all_slopes(x)
        values = limits.stacked("values", problem.values(x, batch))
        return values, limits.stacked("gradients", problem.gradients(x, batch), (x.size,))

    # Where a slope is 0, a wrong factor on it only raises a doubt, which a point nearby settles.
    nearby = perturbed(problem.x_set, point.x, _NEAR * _direction(point.x, early.x))
    for x in point.x, nearby:
        line = _SlopeTest(problem, problem.x_set, x, early.x, there)
        if found := line.wrong_slope(*there(x), is_given):
            name = limits.name_of(found[0])
            return f"for {name!r}, the gradient in x looks wrong: {found[1]}; {ADVICE}"
        if not line.is_suspect:
            break
    return None


class _SlopeTest:
    """A test of gradients along one direction from a point.

    Over a short move, a function's mean slope must lie among the slopes that are claimed.

    Attributes:
        is_suspect: Whether the last test saw more error than a smooth function would have, even if
            it proved no fault.
    """

    def __init__(
        self,
        problem: Problem,
        feasible: FeasibleSet,
        start: Array,
        early: Array,
        at: Callable[[Array], tuple[Array, Matrix]],
    ) -> None:
        """`at` gives some functions' values at a point, with a row for each one's gradient."""
        self._feasible = feasible
        self._start = start
        self._at = at
        self._direction = _direction(start, early)
        self.is_suspect = False
        self._precision = float(np.finfo(problem.row_dtype).eps)

    def wrong_slope(
        self, values: Array, slopes: Matrix, is_judged: NDArray[np.bool_]
    ) -> tuple[int, str] | None:
        """Return the row of a function whose gradient is wrong, with words for it, or None."""
        at_step = cache(partial(self._compare, values, slopes))
        usual = self._precision**FORWARD
        first = at_step(usual)
        excused = first.doubt - (1 - _SUSPECT) * first.curvature
        self.is_suspect = bool((is_judged & (np.abs(first.error) > excused)).any())
        is_wrong = is_judged & (np.abs(first.error) > first.doubt)
        for times in _OTHER_STEPS:
            if is_wrong.any():
                spread = np.abs(at_step(usual * times).error - first.error)
                is_wrong &= spread < _SPREAD * np.abs(first.error)
        for row in np.flatnonzero(is_wrong).tolist():
            claimed = first.claimed[row]
            error = first.error[row]
            if not _is_acquitted(at_step, usual, row, error):
                return row, (
                    f"along one direction it gives a slope of {claimed:.4g} "
                    f"where the values have {claimed + error:.4g}"
                )
        return None

    def _compare(self, values: Array, slopes: Matrix, step: float) -> _Comparison:
        """Compare the change in the values over one step with the trapezoid rule on the slopes."""
        end = perturbed(self._feasible, self._start, step * self._direction)
        move = end - self._start
        (later_values, later_slopes) = self._at(end)
        claimed = slopes @ move
        curvature = (later_slopes - slopes) @ move
        error = later_values - values - claimed - curvature / 2
        doubt = np.abs(curvature) + _ROUNDINGS_IN_VALUE * self._precision * np.abs(values)
        doubt += max(_RTOL, _ROUNDINGS_IN_SLOPE * self._precision) * (abs(slopes) @ np.abs(move))
        return _Comparison(*np.array([claimed, error, doubt, np.abs(curvature)]) / norm(move))


def _is_acquitted(
    at_step: Callable[[float], _Comparison], usual: float, row: int, error: float
) -> bool:
    """Return whether a shorter or a longer step, which would show such an error, finds none."""

    def can_tell(each: _Comparison) -> bool:
        return each.doubt[row] < abs(error) / 4

    shorter = filter(can_tell, map(at_step, usual * _SHORT_STEPS))
    longer = takewhile(can_tell, map(at_step, usual * _LONG_STEPS))
    return any(abs(each.error[row]) <= each.doubt[row] for each in chain(shorter, longer))


def _concavity_fault(problem: Problem, point: Pair, batch: Indices | None) -> str | None:
    """Check that f is concave in y, so that the slope along a move never grows.

    A few long random moves are tried first. Lanczos's method then finds the local direction that is
    likeliest to curve upward.
    """
    precision = float(np.finfo(problem.row_dtype).eps)
    (x, y) = point
    sets = (problem.x_set, problem.y_set)
    if not problem.y_set.is_separable:
        y = (1 - _INWARD) * y + _INWARD * problem.y_set.centre(y.size)

    def gradient_in_y(at: Pair) -> Pair:
        """Drop the gradient in x, which for a network is too large to keep."""
        return Pair(np.zeros(0), problem.gradient_at(at, batch).y)

    about = Differences(gradient_in_y, sets, Pair(x, y), precision)
    slope = about.gradient.y
    near = _NEAR * (norm(y) or 1)

    def secant(direction: Array, length: float) -> tuple[Array, Array]:
        end = about.end_of(Y, length * direction / (norm(direction) or 1))
        return end - y, about.quotient(Y, end).y

    def curves_up(direction: Array, length: float, stiffest: float = 0.0) -> bool:
        move, change = secant(direction, length)
        rounding = _ROUNDINGS_IN_CHANGE * precision * dot(np.abs(move), np.abs(slope))
        doubt = _NEGLIGIBLE * norm(change) + precision**0.5 * stiffest
        return dot(move, change) > rounding + doubt * norm(move)

    if not any(secant(uneven_vector(y.size, k), near * _FAR[k])[1].any() for k in (0, 4)):
        return None  # f is linear in y.
    rng = np.random.default_rng(0)
    for length in near * _FAR:
        direction = rng.normal(size=y.size)
        if curves_up(direction, length) and curves_up(direction, _SHORTER_FAR * length):
            return _NOT_CONCAVE

    moves = []
    changes = []
    direction = y + _JITTER * near * rng.normal(size=y.size) / y.size**0.5
    for _ in range(min(_LANCZOS_STEPS, y.size)):
        move, change = secant(direction, near)
        if not (move.any() and np.isfinite(change).all()):
            break
        moves.append(move)
        changes.append(change)
        basis = np.linalg.qr(np.transpose(moves))[0]
        direction = change - basis @ (change @ basis)
        if norm(direction) <= _ROUNDINGS_IN_CHANGE * precision * norm(slope):
            break
    if not moves:
        return None

    # The top eigenvector of the Hessian within the span of the moves is the Ritz vector to test.
    stiffest = max(map(norm, changes))
    mixes, sizes, _ = np.linalg.svd(moves, full_matrices=False)
    mixes = (mixes / sizes).T[sizes > _NEGLIGIBLE * sizes[0]]
    hessian = (mixes @ moves) @ (mixes @ changes).T
    best = np.linalg.eigh(hessian + hessian.T)[1][:, -1] @ mixes @ moves
    is_convex = all(curves_up(best, share * near, stiffest) for share in (1, _SHORTER_NEAR))
    return _NOT_CONCAVE if is_convex else None


def _direction(at: Array, early: Array) -> Array:
    """Return a fixed random direction, scaled to each entry's size.

    The stopping test has moved this way too, so a problem may have the values to hand.
    """
    return metric.filled(
        np.maximum(np.abs(at), BORROWED_IN_RESIDUAL * np.abs(early))
    ) * uneven_vector(at.size)
