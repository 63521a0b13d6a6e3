"""Whether a run ends, and why. `converged` is said only of a point that has passed every check.

Nothing here moves the run: each test returns what it found, and the loop acts on that.
"""

import math
from typing import NamedTuple

from saddlekit.algorithms.oracle import Diverged, Infeasible
from saddlekit.problems.constrained import has_jacobian
from saddlekit.run import derivative_checks, diagnosis, remedies, roughness, stopping
from saddlekit.run.referee import Escape, Referee
from saddlekit.run.remedies import GoBack, Remedy
from saddlekit.run.result import Status
from saddlekit.run.schedule import Schedule
from saddlekit.run.state import Run

# These thresholds were chosen by judgement. tests/test_endings.py tests the first, and
# docs/algorithms.md states `_GOOD_ENOUGH`.

# A run whose only budget is in oracle calls fails after this many iterations without one.
_MOST_IDLE_ITERATIONS = 1000
# A run may leave at most this many stationary points that are no minimum.
_MOST_ESCAPES = 5
# A run that should converge is checked for whether it can, at this many epochs and each time that
# they grow by `_DOUBT_GROWTH`. Such a check is called a doubt.
_FIRST_DOUBT_EPOCHS = 125
_DOUBT_GROWTH = 4
# Between two doubts, a change of this share of f is next to no gain.
_STUCK = 1e-2
# A run that stalls short of a tolerance that nobody asked for has solved its problem at this error.
_GOOD_ENOUGH = 1e-4

_NO_MINIMUM = "that point is stationary and no minimum; start from another x0"
_ADVICE = "smaller steps or sk.Multipliers"
_NETWORK_ADVICE = "other steps or the default method"
_TRAINING_ADVICE = "try more epochs, a lower `pace` or `lr_multiplier`, or data of a size near 1"
_IDLE = (
    f"made no oracle call in {_MOST_IDLE_ITERATIONS:,} iterations, so it would never spend its "
    "budget; have `step` take its gradients from the oracle, or give `iterations`"
)


class Verdict(NamedTuple):
    """How a run ends.

    Attributes:
        status: The result's status.
        message: The result's message, which reads on from the algorithm's name.
        warns: Whether the ending deserves a `ConvergenceWarning`.
    """

    status: Status
    message: str
    warns: bool = True


class Termination:
    """Decides whether a run goes on, takes a remedy or ends, and words its message."""

    def __init__(self, run: Run, schedule: Schedule, referee: Referee) -> None:
        self._run = run
        self._schedule = schedule
        self._referee = referee

    @property
    def _is_spent(self) -> bool:
        run = self._run
        return self._schedule.share_spent(run.oracle.calls, run.iterations, run.clock.seconds) >= 1

    @property
    def _checks_start(self) -> bool:
        """Whether to check the derivatives before the first iteration.

        A line search on named functions is not checked first, since it soon meets any fault.
        """
        policy = self._run.policy
        can_wait = policy.knows_gradient and has_jacobian(self._run.problem)
        return policy.may_intervene and not can_wait

    def at_start(self) -> Verdict | None:
        """Return a verdict if a fault, or too small a budget, keeps the run from starting.

        Constant steps are taken whatever the problem, and its faults are named at the end.
        """
        run = self._run
        if self._checks_start and (fault := self._fault_at_start()):
            return Verdict("failed", f"did not start, since {fault}")
        if not run.iterations and run.oracle.calls_left < run.least_calls:
            needed = f"{run.least_calls / run.problem.n:.3g} epochs"
            return Verdict("budget", f"did not start, since it takes {needed} to set up its steps")
        return None

    def now(self, look: bool) -> Verdict | Remedy | None:
        """Return a verdict if the run ends, a remedy if it needs one, and None if it goes on.

        The point is examined only if `look`, or at the end.
        """
        run = self._run
        schedule = self._schedule
        is_spent = self._is_spent
        is_last = is_spent or run.has_stalled
        finding = None
        if look or is_last:
            if run.iterations and not run.policy.may_intervene:
                diagnosis.check_bounded(run)
            finding = stopping.look(run, schedule, is_last)
        if finding and finding.is_met:
            return self._confirm_solution(finding.words, may_go_on=not is_spent)

        if run.has_stalled and not is_spent and (remedy := remedies.for_stall(run, self._fault)):
            return remedy
        is_over = (run.has_stalled and not is_spent) or (is_spent and schedule.is_open)
        if is_over and run.watch.handed and not run.standing() <= run.watch.handed_standing:
            return GoBack()
        may_be_excused = run.has_stalled and schedule.is_default and schedule.rtol and not is_spent
        if may_be_excused and (error := stopping.accuracy(run).error) <= _GOOD_ENOUGH:
            return self._confirm_solution(
                f"relative error {error:.2g}, and can get no nearer", True
            )

        if is_last:
            run.record()
            if best := run.best_point():  # It may lie between two rows of the history.
                run.consider(best)
            ending = self._end_training if run.policy.is_training else self._end_unsolved
            return ending(f" at {finding.words}" if finding else "")

        if run.stop_requested:
            return Verdict("interrupted", f"was interrupted at iteration {run.iterations}", False)
        is_endless = min(schedule.iterations, schedule.seconds) == math.inf
        if is_endless and run.idle_iterations >= _MOST_IDLE_ITERATIONS:
            return Verdict("failed", _IDLE)
        return remedies.for_early_noise(run) or (self._check_can_converge() if look else None)

    def after_divergence(self, error: Diverged) -> Verdict:
        """Return the verdict on a run that has diverged, with the likeliest cause."""
        run = self._run
        cause = self._fault_at_start() or self._fault()
        if not run.policy.knows_gradient:
            cause = cause or self._referee.why_unsolvable(run) or "try smaller step sizes"
        if isinstance(error, Infeasible) and (run.watch.has_been_feasible or run.watch.escapes):
            error = Diverged(Infeasible.REFUTED)
        message = f"diverged at iteration {run.iterations}: {error}"
        return Verdict("diverged", f"{message}; {cause}" if cause else message)

    def _persistent_kink(self, value: float) -> str | None:
        """Describe a kink that three doubts in a row have found, or fewer once f has stopped."""
        run = self._run
        watch = self._run.watch
        kink = roughness.kink(run)
        is_stuck = abs(value - watch.doubted_value) <= _STUCK * abs(value)
        watch.kinks = watch.kinks + 1 if kink else 0
        watch.doubted_value = value

        needed = 3
        if is_stuck:
            needed = 2 if watch.doubts < 3 else 1
        return kink if watch.kinks >= needed else None

    def _check_can_converge(self) -> Verdict | None:
        """If a doubt is due, look for a fault, a kink, or a problem that has no solution."""
        run = self._run
        schedule = self._schedule
        problem = self._run.problem
        is_trusted = problem.has_checked_derivatives and problem.has_solution
        due = _FIRST_DOUBT_EPOCHS * _DOUBT_GROWTH**run.watch.doubts * problem.n
        if is_trusted or run.oracle.calls < due or not (schedule.tol or schedule.rtol):
            return None
        run.watch.doubts += 1
        found = stopping.accuracy(run)
        _check_defined(found.value)
        if run.policy.may_intervene and (fault := self._fault()):
            return Verdict("failed", f"cannot converge, since {fault}")
        may_stop = schedule.is_open and run.policy.knows_gradient
        is_short = may_stop and found.error > (schedule.rtol or 0)
        if is_short and (kink := self._persistent_kink(found.value)):
            return Verdict("stalled", f"stopped at relative error {found.error:.2g}: {kink}")
        is_lost = schedule.is_open and run.watch.doubts == 2 and found.error > diagnosis.FAR
        cause = is_lost and self._referee.why_unsolvable(run)
        return Verdict("diverged", f"cannot converge: {cause}") if cause else None

    def _confirm_solution(self, words: str, may_go_on: bool) -> Verdict | Escape:
        """Make the last checks on a point that meets its tolerance, and return their outcome.

        That is an escape if the point is no minimum and the run may go on.
        """
        run = self._run
        if not run.problem.has_checked_derivatives:
            _check_defined(stopping.accuracy(run).value)
        if fault := self._fault() or roughness.flatness(run):
            return Verdict("failed", f"reached {words}, but {fault}")
        escape = self._referee.escape(run)
        if escape is None:
            return Verdict("converged", f"reached {words}", False)
        may_go_on &= run.oracle.calls_left >= escape.calls + run.least_calls
        if not run.policy.may_intervene or not may_go_on or run.watch.escapes >= _MOST_ESCAPES:
            return Verdict("failed", f"reached {words}, but {_NO_MINIMUM}")
        return escape

    def _end_unsolved(self, shortfall: str) -> Verdict:
        """Return the verdict on a run that stalled or spent its budget short of a solution."""
        run = self._run
        found = stopping.accuracy(run)
        _check_defined(found.value)
        cause = self._fault()
        if run.has_stalled and not (run.has_successor and self._is_spent):
            why = cause or run.stall_cause or diagnosis.why_stalled(run, found)
            message = f"can make no more progress{shortfall}: {why}"
            return Verdict("failed" if cause else "stalled", message)
        if not cause and diagnosis.is_unmoved(run) and self._referee.escape(run):
            cause = _NO_MINIMUM
        if not cause and (setback := diagnosis.setback(run, found)):
            advice = "try more epochs"
            if not run.policy.knows_gradient:
                others = _NETWORK_ADVICE if run.problem.weight_sizes() else _ADVICE
                advice = self._referee.why_unsolvable(run) or f"{advice}, {others}"
            cause = f"{setback}; {advice}"
        return self._budget_verdict(f"its budget{shortfall}", cause)

    def _end_training(self, shortfall: str) -> Verdict:
        """Return the verdict on a network at the end of its training."""
        run = self._run
        budget = "its budget"
        _check_defined(run.rows[-1]["objective"])
        cause = self._fault()
        if not cause and (setback := diagnosis.training_setback(run)):
            cause = f"{setback}; {_TRAINING_ADVICE}"
        if self._schedule.is_open:
            epochs = self._schedule.calls // run.problem.n
            budget = f"a network's default budget of {epochs:,.0f} epochs"
        return self._budget_verdict(budget + shortfall, cause)

    def _budget_verdict(self, budget: str, cause: str | None) -> Verdict:
        """Return the verdict "budget", which warns if there is a `cause` or a need to converge."""
        message = f"spent {budget}" + (f", but {cause}" if cause else "")
        return Verdict("budget", message, bool(cause) or self._schedule.must_converge)

    def _fault_at_start(self) -> str | None:
        return derivative_checks.fault(self._run.problem, self._run.start, self._run.start)

    def _fault(self) -> str | None:
        """Describe any wrong gradient or lack of concavity near the present point.

        A run with constant steps was not checked at its start, so that is done here first.
        """
        run = self._run
        at_start = None if run.policy.may_intervene else self._fault_at_start()
        return at_start or derivative_checks.fault(run.problem, run.point, run.watch.early)


def _check_defined(value: float) -> None:
    if math.isnan(value):
        raise Diverged("the loss is NaN, as from a log, root or division outside its range")
