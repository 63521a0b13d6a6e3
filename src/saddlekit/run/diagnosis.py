"""Whether a run that has not converged is at least on its way. Nothing here changes the run."""

import math

import numpy as np

from saddlekit._vectors import Array, Pair, norm
from saddlekit.algorithms.oracle import Diverged
from saddlekit.run import roughness, stopping
from saddlekit.run.accuracy import Accuracy
from saddlekit.run.measure import Merit, measure, stationarity
from saddlekit.run.schedule import TRAIL_MOMENTS
from saddlekit.run.state import Run

_BLOW_UP = 1e4  # times the first objective
_UNMOVED = 1e-9  # of the start's largest entry
FAR = 1e-2  # a relative error
_NEAR = 1e-4
_EXPLAINED = 100  # times a projection's error, which may leave its square root in a point
_VIOLATED = 1e-3  # of a constraint's terms
# The trail holds this many entries of x.
_TRAIL_ENTRIES = 256
_DETOUR = 3.0  # the trail's length over the distance between its ends, in a run that swings
# A run has relapsed if Φ is above its least by this share, of that least or of what it had gained.
_RELAPSE, _RELAPSED_STATIONARITY = 0.05, 30  # the second is a factor
# Shares of a network's first objective, and of a large gain.
_LEAST_GAIN = 0.05
_LARGE_GAIN = 0.5
_GIVEN_BACK = 0.25


def check_bounded(run: Run) -> None:
    """Catch a run that is far off yet finite, as it stays when the gradient is bounded."""
    problem = run.problem
    point = run.point
    start = run.rows[0]
    name = "objective"
    first = start["objective"]
    now = problem.worst_case(point.x)
    if now is None:
        name = "stationarity"
        first = max(start["stationarity_x"], start["stationarity_y"])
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


def why_stalled(run: Run, found: Accuracy) -> str:
    """The first of these causes for which there is evidence."""
    problem = run.problem
    for name, feasible, part in zip("xy", (problem.x_set, problem.y_set), run.point, strict=True):
        if _EXPLAINED * (error := feasible.projection_error(part.size)) >= found.error**2:
            return f"the projection onto {name}_set errs by about {error:.1g}, which hides the rest"
    if noise := None if problem.has_checked_derivatives else roughness.noise(run):
        return noise.words
    if kink := roughness.kink(run):
        return kink
    if max(found.balance.shares) > _NEAR:
        return str(run.giving_up or "the cause is unknown")
    if problem.y_set.is_bounded and found.error_in_y > _NEAR:
        return f"rounding hides the rest, and Φ is at most {found.gaps[1]:.2g} above f"
    return "rounding hides what is left"


def setback(run: Run, found: Accuracy) -> str | None:
    """Words for a run that ends infeasible, or far off and no better than it was, or swinging."""
    is_violated = not run.constraints and found.violation() > _VIOLATED  # named ones are told apart
    words = None if found.error <= FAR else _lost_ground(run, found)
    violated = "a constraint is still violated" if is_violated else None
    return ", and ".join(filter(None, (violated, words))) or None


def _lost_ground(run: Run, found: Accuracy) -> str | None:
    first = measure(run.problem, run.start, run.first_gradient)[1]
    now = measure(run.problem, run.point, found.gradient)[1]
    least = run.watch.least
    best = run.watch.best
    if now.name == "stationarity":
        has_relapsed = now.value > _RELAPSED_STATIONARITY * least
    else:
        has_relapsed = now.value - least > _RELAPSE * min(first.value - least, abs(least))
    if best and least < first.value and has_relapsed and not _has_descended(run, found, best, now):
        return _relapse(now, least)
    if not _has_descended(run, found, run.start, now) and (words := _no_gain(run, first, now)):
        return words
    trail = run.watch.trail
    if len(trail) > TRAIL_MOMENTS and run.policy.watches_for_swings:
        path = sum(map(norm, np.diff(trail, axis=0)))
        if path > _DETOUR * norm(trail[-1] - trail[0]):
            return "it is still swinging"
    return None


def training_setback(run: Run) -> str | None:
    """The same for a network, which always swings and need not be near stationary."""
    problem = run.problem
    least = run.watch.least
    first, now = (Merit("objective", row["objective"]) for row in (run.rows[0], run.rows[-1]))
    if run.constraints:  # which may rightly raise the objective from an infeasible start
        return None if run.rows[0]["violation"] else _no_gain(run, first, now)
    if not problem.y_set.is_bounded:
        return setback(run, stopping.accuracy(run))
    if not problem.offers("worst_case"):
        first, now = (measure(problem, point)[1] for point in (run.start, run.point))
    gain = first.value - least
    if gain > _LARGE_GAIN * abs(first.value) and now.value - least > _GIVEN_BACK * gain:
        return _relapse(now, least)
    return _no_gain(run, first, now)


def _no_gain(run: Run, first: Merit, now: Merit) -> str | None:
    """A new network starts far from any solution, so its objective has to fall markedly."""
    is_new_network = run.problem.weight_sizes() and not run.is_warm and now.name == "objective"
    if now.value < first.value - (_LEAST_GAIN * abs(first.value) if is_new_network else 0):
        return None
    before = f"{first.value:.3g}"
    after = f"{now.value:.3g}"
    if before == after:
        return f"the {now.name} stayed at {before}"
    return f"the {now.name} {'fell only' if now < first else 'rose'} from {before} to {after}"


def _relapse(now: Merit, least: float) -> str:
    return f"the {now.name} rose again, from {least:.3g} at `result.best` to {now.value:.3g}"


def _has_descended(run: Run, found: Accuracy, earlier: Pair, now: Merit) -> bool:
    """The gradient often grows on the way down, as x leaves a plateau."""
    if now.name != "stationarity" or found.balance.shares[1] > FAR:
        return False
    return found.value < run.problem.value_at(Pair(earlier.x, run.point.y))
