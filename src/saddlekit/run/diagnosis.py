"""Whether a run that has not converged is at least on its way. Nothing here changes the run."""

import math

import numpy as np

from saddlekit._vectors import Array, Pair, norm
from saddlekit.algorithms.oracle import Diverged, Stalled
from saddlekit.run import roughness, stopping
from saddlekit.run.accuracy import Accuracy
from saddlekit.run.measure import Merit, measure, stationarity
from saddlekit.run.schedule import TRAIL_MOMENTS
from saddlekit.run.state import Run

# These thresholds were chosen by judgement. tests/test_diagnoses.py and tests/test_budgets.py test
# the messages that they lead to.

# A run has diverged once its objective is this many times max(1, |first objective|).
_BLOW_UP = 1e4
# x has not moved if it is within this share of the start's largest entry.
_UNMOVED = 1e-9
# A point is far from a solution above this relative error.
FAR = 1e-2
# A point is near a solution below this relative error.
_NEAR = 1e-4
# An inexact projection explains a stall if this many times its error reaches the squared relative
# error, since it may leave the square root of its error in a point.
_EXPLAINED = 100
# A constraint is called violated if it is broken by this share of its unit.
_VIOLATED = 1e-3
# The trail holds this many entries of x.
_TRAIL_ENTRIES = 256
# A run is swinging if its trail is this many times as long as the distance between its ends.
_DETOUR = 3.0
# A run has relapsed if Φ is above its least by this share, of that least or of what it had gained.
_RELAPSE = 0.05
# Without Φ, it has relapsed if the stationarity is this many times its least.
_RELAPSED_STATIONARITY = 30
# A new network's objective must fall by at least this share.
_LEAST_GAIN = 0.05
# A network has relapsed if it had gained `_LARGE_GAIN` of its objective, and has since given back
# `_GIVEN_BACK` of that gain.
_LARGE_GAIN = 0.5
_GIVEN_BACK = 0.25


def check_bounded(run: Run) -> None:
    """Raise `Diverged` for a run that is far off yet finite, as under a bounded gradient."""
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
    """Return whether x is still at its start."""
    start = run.start.x
    return bool(np.abs(run.point.x - start).max() <= _UNMOVED * np.abs(start).max())


def extended_trail(run: Run) -> Array:
    """Return the run's latest snapshots of some entries of x, with the present one added."""
    x = run.point.x
    few = x[:: math.ceil(x.size / _TRAIL_ENTRIES)]
    return np.vstack([*run.watch.trail[-TRAIL_MOMENTS:], few])


def why_stalled(run: Run, found: Accuracy) -> str:
    """Name the first cause with evidence: a projection, noise, a kink, a NaN, or rounding."""
    problem = run.problem
    for name, feasible, part in zip("xy", (problem.x_set, problem.y_set), run.point, strict=True):
        if _EXPLAINED * (error := feasible.projection_error(part.size)) >= found.error**2:
            return f"the projection onto {name}_set errs by about {error:.1g}, which hides the rest"
    noise = None if problem.has_checked_derivatives else roughness.noise(run)
    if noise:
        return noise.words
    if kink := roughness.kink(run):
        return kink
    if max(found.balance.shares) > _NEAR:
        if roughness.is_undefined_nearby(run):
            return Stalled.UNDEFINED
        return str(run.giving_up or "the cause is unknown")
    if problem.y_set.is_bounded and found.error_in_y > _NEAR:
        return f"rounding hides the rest, and Φ is at most {found.gaps[1]:.2g} above f"
    return "rounding hides what is left"


def setback(run: Run, found: Accuracy) -> str | None:
    """Describe a run that ends infeasible, or far off and swinging or no better than it was."""
    # Named constraints are reported separately, by `ConstraintCheck`.
    is_violated = not run.constraints and found.violation() > _VIOLATED
    words = None if found.error <= FAR else _lost_ground(run, found)
    violated = "a constraint is still violated" if is_violated else None
    return ", and ".join(filter(None, (violated, words))) or None


def _lost_ground(run: Run, found: Accuracy) -> str | None:
    """Describe a run that has relapsed, has gained nothing, or is still swinging."""
    first = measure(run.problem, run.start, run.first_gradient)[1]
    now = measure(run.problem, run.point, found.gradient)[1]
    least = run.watch.least
    best = run.watch.best
    if now.name == "stationarity":
        has_relapsed = now.value > _RELAPSED_STATIONARITY * least
    else:
        has_relapsed = now.value - least > _RELAPSE * min(first.value - least, abs(least))
    if best and least < first.value and has_relapsed and not _has_descended(run, found, best, now):
        return _describe_relapse(now, least)
    if not _has_descended(run, found, run.start, now) and (words := _no_gain(run, first, now)):
        return words
    trail = run.watch.trail
    if len(trail) > TRAIL_MOMENTS and run.policy.watches_for_swings:
        path = sum(map(norm, np.diff(trail, axis=0)))
        if path > _DETOUR * norm(trail[-1] - trail[0]):
            return "it is still swinging"
    return None


def training_setback(run: Run) -> str | None:
    """Describe a setback of a network, which always swings and need not be near stationary."""
    problem = run.problem
    least = run.watch.least
    first, now = (Merit("objective", row["objective"]) for row in (run.rows[0], run.rows[-1]))
    if run.constraints:
        # From an infeasible start, the constraints may rightly raise the objective.
        return None if run.rows[0]["violation"] else _no_gain(run, first, now)
    if not problem.y_set.is_bounded:
        return setback(run, stopping.accuracy(run))
    if not problem.offers("worst_case"):
        first, now = (measure(problem, point)[1] for point in (run.start, run.point))
    gain = first.value - least
    if gain > _LARGE_GAIN * abs(first.value) and now.value - least > _GIVEN_BACK * gain:
        return _describe_relapse(now, least)
    return _no_gain(run, first, now)


def _no_gain(run: Run, first: Merit, now: Merit) -> str | None:
    """Describe a merit that has not fallen, or return None if it has.

    A new network starts far from any solution, so its objective has to fall markedly.
    """
    is_new_network = run.problem.weight_sizes() and not run.is_warm and now.name == "objective"
    if now.value < first.value - (_LEAST_GAIN * abs(first.value) if is_new_network else 0):
        return None
    before = f"{first.value:.3g}"
    after = f"{now.value:.3g}"
    if before == after:
        return f"the {now.name} stayed at {before}"
    return f"the {now.name} {'fell only' if now < first else 'rose'} from {before} to {after}"


def _describe_relapse(now: Merit, least: float) -> str:
    return f"the {now.name} rose again, from {least:.3g} at `result.best` to {now.value:.3g}"


def _has_descended(run: Run, found: Accuracy, earlier: Pair, now: Merit) -> bool:
    """Return whether x has lowered f since `earlier`, in a run that is ranked by stationarity.

    The gradient often grows on the way down, as x leaves a plateau.
    """
    if now.name != "stationarity" or found.balance.shares[1] > FAR:
        return False
    return found.value < run.problem.value_at(Pair(earlier.x, run.point.y))
