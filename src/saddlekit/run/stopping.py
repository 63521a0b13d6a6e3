"""Whether a run has solved its problem."""

import math
from typing import NamedTuple

import numpy as np

from saddlekit._vectors import Pair, dot, norm
from saddlekit.run.accuracy import Accuracy
from saddlekit.run.measure import stationarity
from saddlekit.run.schedule import Schedule
from saddlekit.run.state import Run

# A full test costs passes, so it waits this many epochs, and then for the run to grow this much.
_FIRST_EPOCHS = 48
_FIRST_GAP_EPOCHS = 8
_SPACING = 1.25
_EARLY_LOOKS = 6  # over which the entries' early sizes are taken
# After a failed test, the cheap figure must fall in proportion, within these shares.
_GAP_FALL = (0.1, 0.5)
_LEAST_ERROR_FALL = 0.01
_WILD = 1e4  # times the start's value and slope
_NEAR = 1e-3  # of a player's length


class Finding(NamedTuple):
    is_met: bool
    words: str  # "relative error 3e-07, within rtol=1e-06"


def accuracy(run: Run, trusting: bool = False) -> Accuracy:
    """Of the run's point. If `trusting`, from the algorithm's own gradient where it has one."""
    problem = run.problem
    point = run.point
    known = run.known() if trusting else None
    if not trusting and run.judged and run.judged[0] == run.moment:
        return run.judged[1]
    value, gradient = known[:2] if known else (problem.value_at(point), problem.gradient_at(point))
    if trusting and run.watch.looks < _EARLY_LOOKS:
        _note_sizes(run, value, gradient)
    early = run.watch.early
    precision = run.oracle.precision
    found = Accuracy(problem, point, value, gradient, run.start, early, precision)
    if not trusting and run.policy.knows_gradient:
        run.judged = run.moment, found
    return found


def _note_sizes(run: Run, value: float, gradient: Pair) -> None:
    """Far from its constraints a run's multipliers may be wild, and would dwarf every residual."""
    watch = run.watch
    (x, y) = map(np.abs, run.point)
    is_wild = False
    if run.policy.knows_gradient and not run.problem.y_set.is_bounded:
        first = abs(run.rows[0]["objective"]) + dot(np.abs(run.first_gradient.x), x)
        objective = abs(value - dot(run.point.y, gradient.y))
        is_wild = abs(value) > _WILD * (first or objective)
    watch.looks += 1
    y = watch.early.y if is_wild else np.maximum(np.abs(watch.early.y), y)
    watch.early = Pair(np.maximum(np.abs(watch.early.x), x), y)


def look(run: Run, schedule: Schedule, last: bool) -> Finding | None:
    """None if a cheap figure shows that the test would fail. The `last` look is always in full."""
    findings = []
    if schedule.tol:
        test = _certified if run.problem.offers("certified_gap") else _absolute
        findings.append(test(run, schedule.tol, last))
    if schedule.rtol:
        findings.append(_relative(run, schedule, last))
    return max(filter(None, findings), key=lambda finding: finding.is_met, default=None)


def _finding(measure: str, value: float, name: str, limit: float) -> Finding:
    verdict = "within" if value <= limit else "short of"
    return Finding(value <= limit, f"{measure} {value:.2g}, {verdict} {name}={limit:g}")


def _absolute(run: Run, tol: float, last: bool) -> Finding | None:
    known = None if last else run.known()
    if known and run.problem.x_set.normal_distance(run.point.x, known.gradient.x) > tol:
        return None
    return _finding("stationarity", np.max(stationarity(run.problem, run.point)), "tol", tol)


def _certified(run: Run, tol: float, last: bool) -> Finding | None:
    known = run.known()
    watch = run.watch
    if known and not last and known.left > (tol if watch.bar is None else watch.bar):
        return None
    if not known and not last and not _is_due(run, _FIRST_GAP_EPOCHS):
        return None
    gap = run.problem.certified_gap(run.point, math.inf if last else tol)
    gap = math.inf if gap is None else gap
    if last or gap <= tol:
        run.record(duality_gap=gap)
    if known and not last:
        watch.bar = known.left * float(np.clip(tol / gap, *_GAP_FALL)) if gap > 0 else 0.0
    return _finding("a duality gap of", gap, "tol", tol)


def _relative(run: Run, schedule: Schedule, last: bool) -> Finding | None:
    rtol = schedule.rtol or 0.0
    watch = run.watch
    if not last:
        bar = rtol if watch.bar is None else watch.bar
        found = accuracy(run, trusting=True)
        figure = _cheap_figure(run, found, rtol)
        if not (_is_due(run, _FIRST_EPOCHS) or figure <= bar):
            return None
    known = run.known()
    found = accuracy(run) if last or (known and not known.is_exact) else found
    found.enough = rtol
    error = found.error if last or not known else _quick_error(run, found, rtol)
    if not last and figure <= bar and error > rtol:
        watch.bar = figure * max(rtol / error, _LEAST_ERROR_FALL) if figure else -1.0
    return _finding("relative error", error, "rtol", rtol)


def _cheap_figure(run: Run, found: Accuracy, rtol: float) -> float:
    """The gap against |f|. Since f may be 0 at the solution, a fall to rtol² counts too."""
    gap = sum(found.gaps)
    watch = run.watch
    if not watch.largest_gap:
        first = zip(run.first_gradient, watch.early, strict=True)
        watch.largest_gap = sum(dot(np.abs(slope), np.abs(size)) for slope, size in first)
    watch.largest_gap = max(watch.largest_gap, gap)
    fall = gap / watch.largest_gap / rtol if 0 < gap < math.inf else math.inf
    return min(found.relative_gap(), fall)


def _quick_error(run: Run, found: Accuracy, rtol: float) -> float:
    """Measuring the terms takes some passes, so they serve until the point has moved."""
    watch = run.watch
    gap = found.relative_gap()
    if gap > rtol:
        return found.error
    pairs = zip(run.point, watch.measured_at or run.point, strict=True)
    if not watch.terms or any(norm(now - then) > _NEAR * norm(now) for now, then in pairs):
        watch.terms = found.balance.terms
        watch.measured_at = run.point.copy()
    error = max(gap, *found.shares_of(watch.terms))
    return error if error > rtol else max(error, found.error_in_y)


def _is_due(run: Run, first_epochs: int) -> bool:
    """A line search has far fewer iterations than passes, and counts each as one."""
    calls = run.iterations * run.problem.n if run.policy.knows_gradient else run.oracle.calls
    if calls < max(run.watch.due_calls, first_epochs * run.problem.n):
        return False
    run.watch.due_calls = _SPACING * calls
    return True
