"""Checks that a problem, an algorithm and a start go together, before any work is done."""

import numpy as np
import psutil
from numpy.typing import ArrayLike, DTypeLike

from saddlekit import _checks
from saddlekit._vectors import Array, Pair, norm
from saddlekit.algorithms.base import Algorithm
from saddlekit.problems.base import Problem
from saddlekit.run.choice import algorithm_for
from saddlekit.run.plan import Manner, Plan, manner_for, plan_for
from saddlekit.run.schedule import Budget
from saddlekit.sets import FeasibleSet, WholeSpace

_WHERE_TO_LOOK = "look for NaN in the data, or a log, root or division at 0 in the loss"


def checked_plan(
    problem: Problem,
    algorithm: Algorithm | None,
    budget: Budget,
    consecutive: int | None = None,
    manner: Manner | None = None,
) -> Plan:
    """For the algorithm, or one that suits the problem. A resumed run brings its `manner`."""
    if not isinstance(problem, Problem):
        raise ValueError(f"problem must be an sk.Problem, got {problem!r}")
    if algorithm is None:
        algorithm = algorithm_for(problem, budget)
    if not isinstance(algorithm, Algorithm):
        raise ValueError(f"algorithm must be an instance such as sk.PVRSGDA(), got {algorithm!r}")
    if problem.is_random and not algorithm.has_step_sizes:
        raise ValueError(
            f"{type(algorithm).__name__} needs a loss without noise: "
            "turn dropout off with .eval(), or use PVRSGDA"
        )
    shape = problem.n, problem.row_width
    table = shape[0] * shape[1] * np.dtype(problem.row_dtype).itemsize
    if algorithm.stores_table and table > 1e7 and table > psutil.virtual_memory().available / 2:
        raise ValueError(
            f"{type(algorithm).__name__} stores a gradient for every sample: {shape[0]:,} × "
            f"{shape[1]:,} numbers, or {table / 1e9:,.1f} GB, which is over half of the free "
            "memory. Use PVRSGDA (algo=pvr), which stores none."
        )
    if consecutive is not None:
        consecutive = _checks.integer("consecutive", consecutive)
    manner = manner or manner_for(problem, algorithm, budget)
    return plan_for(problem, algorithm, manner, consecutive)


def checked_start(
    problem: Problem, x0: ArrayLike | None, y0: ArrayLike | None, x_dtype: DTypeLike = np.float64
) -> Pair:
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
        loss = problem.checked_loss(start, np.arange(min(problem.n, 2)))
        if np.isfinite(loss) and not problem.has_checked_derivatives:
            loss = problem.value_at(start)
    if not np.isfinite(loss):
        raise ValueError(f"loss is {_checks.spell(loss)} at the start; {_WHERE_TO_LOOK}")
    return start


def _feasible_start(
    problem: Problem, x0: ArrayLike | None, y0: ArrayLike | None, x_dtype: DTypeLike
) -> Pair:
    x, y = problem.start()
    return Pair(
        _inside("x0", x if x0 is None else x0, problem.x_set, problem.x_size).astype(x_dtype),
        _inside("y0", y if y0 is None else y0, problem.y_set, problem.y_size).copy(),
    )


def _inside(name: str, start: ArrayLike, feasible: FeasibleSet, size: int) -> Array:
    point = _checks.vector(name, start, size)
    if type(feasible) is WholeSpace:
        return point
    nearest = feasible.project(point)
    distance = norm(point - nearest)
    # Loose enough for a start that was rounded to float32.
    if distance > 1e-6 * norm(nearest):
        raise ValueError(
            f"{name} lies outside its set, {feasible}, by {distance:.3g}; "
            "the set's `project` gives the nearest start inside"
        )
    return nearest
