"""Measures of a point. They bypass the oracle, so they are never counted."""

import math
from typing import NamedTuple

import numpy as np

from saddlekit._vectors import Pair, dot
from saddlekit.problems.base import Problem


class Merit(NamedTuple):
    """What ranks two points, since f alone may rightly go either way. Lower is better.

    It is Φ, or the bound on Φ that concavity gives on a bounded set, or else the stationarity.
    """

    name: str
    value: float


def stationarity(
    problem: Problem, point: Pair, gradient: Pair | None = None
) -> tuple[float, float]:
    """Return the paper's game-stationarity for each player, from the full gradient of f.

    With N the normal cone of a set, these are

        dist(0, ∇ₓf + N_X(x))   and   dist(0, −∇ᵧf + N_Y(y))
    """
    gradient = gradient or problem.gradient_at(point)
    return (
        problem.x_set.normal_distance(point.x, gradient.x),
        problem.y_set.normal_distance(point.y, -gradient.y),
    )


def measure(
    problem: Problem, point: Pair, gradient: Pair | None = None
) -> tuple[dict[str, float], Merit]:
    """Return the measures for a row of the history, and the point's merit."""
    worst_case = problem.worst_case(point.x)
    gradient = gradient or problem.gradient_at(point)
    objective = problem.value_at(point) if worst_case is None else worst_case
    in_x, in_y = stationarity(problem, point, gradient)
    row = {"objective": objective, "stationarity_x": in_x, "stationarity_y": in_y}
    if worst_case is not None:
        merit = Merit("objective", worst_case)
    elif problem.y_set.is_bounded and math.isfinite(in_y):
        gain = dot(gradient.y, problem.y_set.maximise(gradient.y) - point.y)
        merit = Merit("objective", objective + gain)
    else:
        merit = Merit("stationarity", float(np.max([in_x, in_y])))
    return row | problem.metrics(*point), merit
