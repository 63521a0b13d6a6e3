"""The stopping test, which says whether a run has met its tolerance.

A full test costs passes over the data. So a cheap estimate screens each look, and the full test
runs only if that is below `Watch.bar`, or if a long time has passed.
"""

import math
from typing import NamedTuple

import numpy as np

from saddlekit._vectors import Pair, dot, norm
from saddlekit.run.accuracy import Accuracy
from saddlekit.run.measure import stationarity
from saddlekit.run.schedule import Schedule
from saddlekit.run.state import Run

# These thresholds were chosen by judgement. tests/test_diagnoses.py tests that runs stop when they
# are solved, and not before.

# Without a promising estimate, the first full test of the relative error waits this many epochs.
_FIRST_EPOCHS = 48
# The first full test of a duality gap waits this many epochs.
_FIRST_GAP_EPOCHS = 8
# Each later one waits for the run to grow by this factor.
_SPACING = 1.25
# The entries' early sizes are the largest over this many first looks.
_EARLY_LOOKS = 6
# After a failed test, the cheap estimate must fall in proportion to the miss. For a duality gap the
# factor stays within this range.
_GAP_FALL = (0.1, 0.5)
# For the relative error that factor is at least this.
_LEAST_ERROR_FALL = 0.01
# The multipliers are wild if |f| is this many times what the start's value and slope suggest.
_WILD = 1e4
# Measured terms serve until a player has moved by this share of its length.
_NEAR = 1e-3


class Finding(NamedTuple):
    """The outcome of a stopping test.

    Attributes:
        is_met: Whether the tolerance is met.
        words: A clause for the message, such as "relative error 3e-07, within rtol=1e-06".
    """

    is_met: bool
    words: str


def accuracy(run: Run, trusting: bool = False) -> Accuracy:
    """Return the accuracy of the run's point.

    If `trusting`, it rests on the algorithm's own f and gradient where it has them, and the first
    few such calls also note the entries' early sizes.
    """
    problem = run.problem
    point = run.point
    known = run.known() if trusting else None
    if not trusting and run.cached_accuracy and run.cached_accuracy[0] == run.version:
        return run.cached_accuracy[1]
    value, gradient = known[:2] if known else (problem.value_at(point), problem.gradient_at(point))
    if trusting and run.watch.looks < _EARLY_LOOKS:
        _note_sizes(run, value, gradient)
    early = run.watch.early
    precision = run.oracle.precision
    found = Accuracy(problem, point, value, gradient, run.start, early, precision)
    if not trusting and run.policy.knows_gradient:
        run.cached_accuracy = run.version, found
    return found


def _note_sizes(run: Run, value: float, gradient: Pair) -> None:
    """Add the present point to the entries' early sizes, but leave out wild multipliers.

    Far from its constraints a run's multipliers may be huge, and would dwarf every residual.
    """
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
    """Test each tolerance, and return a finding, one that is met if there is any.

    The result is None if there is no tolerance, or if cheap estimates show that the tests would
    fail. The `last` look is always made in full.
    """
    findings = []
    if schedule.tol:
        test = _test_duality_gap if run.problem.offers("certified_gap") else _test_stationarity
        findings.append(test(run, schedule.tol, last))
    if schedule.rtol:
        findings.append(_test_relative_error(run, schedule, last))
    return max(filter(None, findings), key=lambda finding: finding.is_met, default=None)


def _finding(measure: str, value: float, name: str, limit: float) -> Finding:
    verdict = "within" if value <= limit else "short of"
    return Finding(value <= limit, f"{measure} {value:.2g}, {verdict} {name}={limit:g}")


def _test_stationarity(run: Run, tol: float, last: bool) -> Finding | None:
    """Test `tol` against both players' stationarity."""
    known = None if last else run.known()
    if known and run.problem.x_set.normal_distance(run.point.x, known.gradient.x) > tol:
        return None
    return _finding("stationarity", np.max(stationarity(run.problem, run.point)), "tol", tol)


def _test_duality_gap(run: Run, tol: float, last: bool) -> Finding | None:
    """Test `tol` against the duality gap that the problem certifies."""
    known = run.known()
    watch = run.watch
    if known and not last and known.left > (tol if watch.bar is None else watch.bar):
        return None
    if not known and not last and not _full_test_is_due(run, _FIRST_GAP_EPOCHS):
        return None
    gap = run.problem.certified_gap(run.point, math.inf if last else tol)
    gap = math.inf if gap is None else gap
    if last or gap <= tol:
        run.record(duality_gap=gap)
    if known and not last:
        watch.bar = known.left * float(np.clip(tol / gap, *_GAP_FALL)) if gap > 0 else 0.0
    return _finding("a duality gap of", gap, "tol", tol)


def _test_relative_error(run: Run, schedule: Schedule, last: bool) -> Finding | None:
    """Test `rtol` against the relative error."""
    rtol = schedule.rtol or 0.0
    watch = run.watch
    if not last:
        screening_threshold = rtol if watch.bar is None else watch.bar
        found = accuracy(run, trusting=True)
        estimate = _screening_estimate(run, found, rtol)
        if not (_full_test_is_due(run, _FIRST_EPOCHS) or estimate <= screening_threshold):
            return None
    known = run.known()
    if last or (known and not known.is_exact):
        found = accuracy(run)
    found.enough = rtol
    error = found.error if last or not known else _error_with_cached_terms(run, found, rtol)
    if not last and estimate <= screening_threshold and error > rtol:
        watch.bar = estimate * max(rtol / error, _LEAST_ERROR_FALL) if estimate else -1.0
    return _finding("relative error", error, "rtol", rtol)


def _screening_estimate(run: Run, found: Accuracy, rtol: float) -> float:
    """Return the estimate that screens the full test, which is the gap against |f|.

    Since f may be 0 at the solution, a gap that has fallen to rtol² of its largest passes too.
    """
    gap = sum(found.gaps)
    watch = run.watch
    if not watch.largest_gap:
        first = zip(run.first_gradient, watch.early, strict=True)
        watch.largest_gap = sum(dot(np.abs(slope), np.abs(size)) for slope, size in first)
    watch.largest_gap = max(watch.largest_gap, gap)
    fall = gap / watch.largest_gap / rtol if 0 < gap < math.inf else math.inf
    return min(found.relative_gap(), fall)


def _error_with_cached_terms(run: Run, found: Accuracy, rtol: float) -> float:
    """Return the relative error, reusing the terms that were measured at a nearby point.

    Measuring the terms takes some passes, so they serve until the point has moved.
    """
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


def _full_test_is_due(run: Run, first_epochs: int) -> bool:
    """Return whether a full test is due whatever the estimate, and if so schedule the next.

    A line search has far fewer iterations than passes, so each of its iterations counts as one
    epoch.
    """
    calls = run.iterations * run.problem.n if run.policy.knows_gradient else run.oracle.calls
    if calls < max(run.watch.due_calls, first_epochs * run.problem.n):
        return False
    run.watch.due_calls = _SPACING * calls
    return True
