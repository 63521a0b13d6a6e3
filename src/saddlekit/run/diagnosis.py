"""Whether a run that has not converged is at least on its way. Nothing here changes the run."""

import math

import numpy as np

from saddlekit._vectors import Array, Pair, dot, norm
from saddlekit.algorithms.oracle import Diverged
from saddlekit.problems.base import Problem
from saddlekit.run import stopping
from saddlekit.run.accuracy import Accuracy
from saddlekit.run.measure import stationarity
from saddlekit.run.schedule import TRAIL_MOMENTS
from saddlekit.run.state import Run

_BLOW_UP = 1e4  # times the first objective
_UNMOVED = 1e-9  # of the start's largest entry
FAR = 1e-2  # a relative error
_VIOLATED = 1e-3  # of a constraint's terms
# The trail holds this many entries of x.
_TRAIL_ENTRIES = 256
_DETOUR = 3.0  # the trail's length over the distance between its ends, in a run that swings
_LEAST_GAIN = 0.05  # of a new network's objective


def check_bounded(run: Run) -> None:
    """Catch a run that is far off yet finite, as it stays when the gradient is bounded."""
    problem, point, start = run.problem, run.point, run.rows[0]
    name, first, now = "objective", start["objective"], problem.worst_case(point.x)
    if now is None:
        name, first = "stationarity", max(start["stationarity_x"], start["stationarity_y"])
        now = float(np.max(stationarity(problem, point)))
    if not now <= _BLOW_UP * max(1.0, abs(first)):
        for player, part in zip("xy", problem.gradient_at(point), strict=True):
            if np.isnan(part).any():
                raise Diverged.by_gradient(player, part)
        raise Diverged(f"the {name} rose from {first:.3g} to {now:.3g}")


def is_unmoved(run: Run) -> bool:
    start = run.start.x
    return bool(np.abs(run.point.x - start).max() <= _UNMOVED * np.abs(start).max())


def extended_trail(run: Run) -> Array:
    x = run.point.x
    few = x[:: math.ceil(x.size / _TRAIL_ENTRIES)]
    return np.vstack([*run.watch.trail[-TRAIL_MOMENTS:], few])


def setback(run: Run, found: Accuracy) -> str | None:
    """Words for a run that ends far off and no better than it began, or swinging, or infeasible."""
    if found.violation() > _VIOLATED:
        return "a constraint is still violated"
    if found.error <= FAR:
        return None
    if lost := _lost_ground(run, found):
        return lost
    trail = run.watch.trail
    if len(trail) > TRAIL_MOMENTS and not run.method.searches_steps:
        path = sum(map(norm, np.diff(trail, axis=0)))
        if path > _DETOUR * norm(trail[-1] - trail[0]):
            return "it is still swinging"
    return None


def training_setback(run: Run) -> str | None:
    """The same for a network, which always swings and need not be near stationary."""
    problem = run.problem
    first, now = (row["objective"] for row in (run.rows[0], run.rows[-1]))
    if not problem.y_set.is_bounded:
        found = stopping.accuracy(run)
        if found.violation() > _VIOLATED:
            return "a constraint is still violated"
        return _lost_ground(run, found) if found.error > FAR else None
    if not problem.offers("worst_case"):
        first, now = (_upper_value(problem, at) or 0.0 for at in (run.start, run.point))
    elif relapse := _relapse(run):
        return relapse
    is_fresh = not run.is_warm
    if now < first - (_LEAST_GAIN * abs(first) if is_fresh else 0):
        return None
    return f"the objective {'fell only' if now < first else 'rose'} from {first:.3g} to {now:.3g}"


def _relapse(run: Run) -> str | None:
    """Words for a run that has given back over half of a large gain."""
    first, *_, now = objectives = [row["objective"] for row in run.rows]
    least = min(objectives)
    if first - least > abs(first) / 2 and now - least > (first - least) / 2:
        return f"the objective rose again, from {least:.3g} to {now:.3g}"
    return None


def _lost_ground(run: Run, found: Accuracy) -> str | None:
    """By Φ or a bound on it, or else by stationarity: f alone may rightly go either way."""
    problem, start = run.problem, run.rows[0]
    name, first = "objective", _upper_value(problem, run.start)
    now = _upper_value(problem, run.point)
    if first is None or now is None:
        name, first = "stationarity", max(start["stationarity_x"], start["stationarity_y"])
        now = max(stationarity(problem, run.point, found.gradient))
        # The gradient often grows on the way down, as x leaves a plateau.
        x_has_gained = found.value < problem.value_at(Pair(run.start.x, run.point.y))
        if x_has_gained and found.balance.shares[1] <= FAR:
            return None
    if now < first:
        return None
    change = "rose from {:.3g} to {:.3g}" if f"{now:.3g}" != f"{first:.3g}" else "stayed at {:.3g}"
    return f"the {name} {change.format(first, now)}"


def _upper_value(problem: Problem, point: Pair) -> float | None:
    """Φ or, on a bounded set, the bound on it that concavity gives."""
    known = problem.worst_case(point.x)
    if known is not None or not problem.y_set.is_bounded:
        return known
    slope = problem.gradient_at(point).y
    if not np.isfinite(slope).all():
        return math.nan
    return problem.value_at(point) + dot(slope, problem.y_set.maximise(slope) - point.y)
