"""The point from which a run starts, and the checks that f is defined there."""

import numpy as np
from numpy.typing import ArrayLike, DTypeLike

from saddlekit import _checks
from saddlekit._vectors import Array, Pair, norm
from saddlekit.problems.base import Problem
from saddlekit.problems.constrained import Constrained
from saddlekit.sets import FeasibleSet, WholeSpace

_WHERE_TO_LOOK = "look for NaN in the data, or a log, root or division at 0 in the loss"
# A start may lie outside its set by this share of its norm, which allows for one that was rounded
# to float32. Like the next figure, it was chosen by judgement.
_ROUNDING = 1e-6
# It may also lie outside by this many times the square root of the projection's own error.
_INEXACT = 100


def checked_start(
    problem: Problem, x0: ArrayLike | None, y0: ArrayLike | None, x_dtype: DTypeLike = np.float64
) -> Pair:
    """Return the first point, which is the problem's own where `x0` or `y0` is None.

    Raises:
        ValueError: If it lies outside its sets, or if f or its gradient is not finite there.
    """
    start = _feasible_start(problem, x0, y0, x_dtype)
    with np.errstate(all="ignore"):
        gradient = problem.gradient_at(start)
    for player, part in zip("xy", gradient, strict=True):
        if not np.isfinite(part).all():
            entry = np.flatnonzero(~np.isfinite(part))[0]
            raise ValueError(
                f"the gradient in {player} is {_checks.spell(part[entry])} at the start (entry "
                f"{entry}); {_WHERE_TO_LOOK}"
            )
    with np.errstate(all="ignore"):
        if isinstance(problem, Constrained) and problem.n > 1 and not problem.is_random:
            problem.check_means(start.x)
        loss = problem.checked_loss(start, np.arange(min(problem.n, 2)))
        if np.isfinite(loss) and not problem.has_checked_derivatives:
            loss = problem.value_at(start)
    if not np.isfinite(loss):
        raise ValueError(f"loss is {_checks.spell(loss)} at the start; {_WHERE_TO_LOOK}")
    return start


def _feasible_start(
    problem: Problem, x0: ArrayLike | None, y0: ArrayLike | None, x_dtype: DTypeLike
) -> Pair:
    """Return both players' checked starts, as arrays that the run may change."""
    x, y = problem.start()
    return Pair(
        _checked_inside("x0", x if x0 is None else x0, problem.x_set, problem.x_size).astype(
            x_dtype
        ),
        _checked_inside("y0", y if y0 is None else y0, problem.y_set, problem.y_size).copy(),
    )


def _checked_inside(name: str, start: ArrayLike, feasible: FeasibleSet, size: int) -> Array:
    """Return one player's start projected onto its set, and refuse it if it was clearly outside."""
    point = _checks.vector(name, start, size)
    if type(feasible) is WholeSpace:
        return point
    if feasible.is_known_by_projection and np.array_equal(point, feasible.centre(size)):
        return point
    nearest = feasible.project(point)
    distance = norm(point - nearest)
    # On the boundary, an interior-point solver errs by the square root of its usual error.
    if distance > max(_ROUNDING, _INEXACT * feasible.projection_error(size) ** 0.5) * norm(nearest):
        raise ValueError(
            f"{name} lies outside its set, {feasible}, by {distance:.3g}; "
            "the set's `project` gives the nearest start inside"
        )
    return nearest
