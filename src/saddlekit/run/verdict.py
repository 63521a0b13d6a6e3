"""Why a run ends. `converged` is said only of a point that has passed every check."""

import math
from typing import NamedTuple

import numpy as np

from saddlekit._vectors import Pair
from saddlekit.algorithms.base import State
from saddlekit.algorithms.multipliers import Multipliers
from saddlekit.algorithms.oracle import Adrift, Diverged, Oracle, Stalled, Unbounded
from saddlekit.run import derivative_checks, health, stopping
from saddlekit.run.result import Status
from saddlekit.run.schedule import Schedule
from saddlekit.run.state import Run

_MOST_IDLE_ITERATIONS = 1000
_MOST_ESCAPES = 5
_FIRST_DOUBT_EPOCHS = 125
_OPINION_EPOCHS = 5000
_CHEAP_PASS = 1e6  # samples × entries of x


class Verdict(NamedTuple):
    status: Status
    message: str
    warns: bool = True


IDLE = Verdict(
    "failed",
    f"made no oracle call in {_MOST_IDLE_ITERATIONS:,} iterations, so it would never spend its "
    "budget; have `step` take its gradients from the oracle, or give `iterations`",
)


def at_start(run: Run, schedule: Schedule) -> Verdict | None:
    """Given steps are taken whatever the problem, and its faults are then named at the end."""
    fault = (
        None if run.steps.are_given else derivative_checks.fault(run.problem, run.start, run.start)
    )
    if fault:
        return Verdict("failed", f"did not start, since {fault}")
    return now(run, schedule, look=bool(schedule.tol) and run.oracle.calls == 0)


def now(run: Run, schedule: Schedule, look: bool) -> Verdict | None:
    """The point is examined only if `look`, or at the end."""
    spent = schedule.share_spent(run.oracle.calls, run.iterations, run.clock.seconds) >= 1
    last, finding = spent or run.has_stalled, None
    if (look or last) and run.iterations and run.steps.are_given:
        health.check_bounded(run)
    if look or last:
        finding = stopping.look(run, schedule, last)
    if finding and finding.is_met:
        verdict = _solved(run, finding.words, may_go_on=not spent)
        return verdict or now(run, schedule, look=False)
    if last:
        ending = _trained if run.plan.is_training else _unsolved
        return ending(run, schedule, f" at {finding.words}" if finding else "")
    if run.stop_requested:
        return Verdict("interrupted", f"was interrupted at iteration {run.iterations}", False)
    is_endless = min(schedule.iterations, schedule.seconds) == math.inf
    if is_endless and run.idle_iterations >= _MOST_IDLE_ITERATIONS:
        return IDLE
    return _doubt(run, schedule) if look else None


def after_divergence(run: Run, error: Diverged) -> Verdict:
    cause = _fault(run, also_at_start=True)
    if run.steps.algorithm.has_step_sizes:
        cause = cause or _second_opinion(run) or "try smaller step sizes"
    message = f"diverged at iteration {run.iterations}: {error}"
    return Verdict("diverged", f"{message}; {cause}" if cause else message)


def _doubt(run: Run, schedule: Schedule) -> Verdict | None:
    """Each time that a run which should converge grows fourfold, ask whether it can."""
    due = _FIRST_DOUBT_EPOCHS * 4**run.watch.doubts * run.problem.n
    if (
        run.oracle.calls < due
        or run.problem.has_checked_derivatives
        or not (schedule.tol or schedule.rtol)
    ):
        return None
    run.watch.doubts += 1
    found = stopping.accuracy(run)
    _check_defined(found.value)
    if not run.steps.are_given and (fault := _fault(run)):
        return Verdict("failed", f"cannot converge, since {fault}")
    is_lost = schedule.is_open and run.watch.doubts == 2 and found.error > health.FAR
    cause = is_lost and _second_opinion(run)
    return Verdict("diverged", f"cannot converge: {cause}") if cause else None


def _check_defined(value: float) -> None:
    if math.isnan(value):
        raise Diverged("the loss is NaN, as from a log, root or division outside its range")


def _solved(run: Run, words: str, may_go_on: bool) -> Verdict | None:
    """None if the point proves to be no minimum, and the run has moved on."""
    problem, point = run.problem, run.point
    if not problem.has_checked_derivatives:
        _check_defined(problem.value_at(point))
    if fault := _fault(run):
        return Verdict("failed", f"reached {words}, but {fault}")
    lower = _way_down(run)
    if lower is None:
        return Verdict("converged", f"reached {words}", False)
    if run.steps.are_given or not may_go_on or run.watch.escapes >= _MOST_ESCAPES:
        return Verdict("failed", f"reached {words}, but {_NO_MINIMUM}")
    run.watch.escapes += 1
    run.start_again(lower)
    return None


_NO_MINIMUM = "that point is stationary and no minimum; start from another x0"


def _unsolved(run: Run, schedule: Schedule, shortfall: str) -> Verdict:
    found = stopping.accuracy(run)
    _check_defined(found.value)
    cause = _fault(run)
    if run.has_stalled:
        message = f"can make no more progress{shortfall}: {cause or run.stall_cause}"
        return Verdict("failed" if cause else "stalled", message)
    if not cause and _is_unmoved(run) and _way_down(run):
        cause = _NO_MINIMUM
    if not cause and (setback := health.setback(run, found)):
        advice = "try more epochs"
        if run.steps.algorithm.has_step_sizes:
            advice = _second_opinion(run) or f"{advice}, smaller steps or sk.Multipliers"
        cause = f"{setback}; {advice}"
    message = f"spent its budget{shortfall}" + (f", but {cause}" if cause else "")
    return Verdict("budget", message, bool(cause) or schedule.must_converge)


def _trained(run: Run, schedule: Schedule, shortfall: str) -> Verdict:
    run.record()
    _check_defined(run.rows[-1]["objective"])
    cause = _fault(run)
    if not cause and (setback := health.training_setback(run)):
        cause = f"{setback}; try more epochs, a lower `pace`, or data scaled to a size near 1"
    budget = "its budget"
    if schedule.is_open:
        budget = f"a network's default budget of {schedule.calls // run.problem.n:,.0f} epochs"
    message = f"spent {budget}{shortfall}" + (f", but {cause}" if cause else "")
    return Verdict("budget", message, bool(cause) or schedule.must_converge)


def _fault(run: Run, also_at_start: bool = False) -> str | None:
    is_unchecked = also_at_start or run.steps.are_given
    at_first = derivative_checks.fault(run.problem, run.start, run.start) if is_unchecked else None
    return at_first or derivative_checks.fault(run.problem, run.point, run.watch.early)


def _is_unmoved(run: Run) -> bool:
    start = run.start.x
    return bool(np.abs(run.point.x - start).max() <= 1e-9 * np.abs(start).max())


def _way_down(run: Run) -> Pair | None:
    """A lower point nearby. It is looked for where that is cheap beside the run, or likely."""
    problem, point, algorithm = run.problem, run.point, run.steps.algorithm
    is_cheap = isinstance(algorithm, Multipliers) or problem.n * problem.x_size <= _CHEAP_PASS
    if not ((problem.may_have_saddles and is_cheap) or _is_unmoved(run)):
        return None
    found, state = stopping.accuracy(run), run.state
    if found.balance.shares[0] > health.FAR:  # within a loose tolerance, but not stationary
        return None
    oracle = Oracle(problem, run.iterations)
    if not isinstance(algorithm, Multipliers):
        algorithm, state = Multipliers(), _fresh_state(point, oracle)
    try:
        x = algorithm.escape(state, oracle, margin=10 * (found.gap(0) + found.gap(1)))
    except Diverged:
        return None
    if x is None:
        return None
    if not run.steps.are_given:
        run.oracle.calls += oracle.calls  # the run goes on from it, so it is no mere measure
    return Pair(x, point.y)


def _second_opinion(run: Run) -> str | None:
    """Whether the method of multipliers finds that the problem has no solution."""
    problem = run.problem
    is_compact = problem.x_set.is_bounded and problem.y_set.is_bounded
    if (
        problem.has_checked_derivatives
        or is_compact
        or run.plan.is_training
        or not run.steps.algorithm.has_step_sizes
    ):
        return None
    is_cheap = problem.n * problem.x_size <= _CHEAP_PASS
    calls = _OPINION_EPOCHS * problem.n if is_cheap else run.oracle.calls / 2
    oracle, method = Oracle(problem, 0), Multipliers()
    state = _fresh_state(run.start, oracle)
    try:
        while oracle.calls < calls and not run.stop_requested:
            method.step(state, oracle)
            state.iteration += 1
    except (Unbounded, Adrift) as cause:
        return str(cause)
    except (Stalled, Diverged):
        pass
    return None


def _fresh_state(point: Pair, oracle: Oracle) -> State:
    return Multipliers().first_state(point, oracle)
