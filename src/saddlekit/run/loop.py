"""The one run loop: it advances, records, acts on what termination finds, and checkpoints."""

import copy
import warnings
from collections.abc import Callable, Generator, Iterator
from contextlib import contextmanager, nullcontext
from dataclasses import dataclass, field
from time import perf_counter

import numpy as np
import pandas as pd

from saddlekit._state import size_in_bytes
from saddlekit._threads import without_blas_threads
from saddlekit._vectors import Array
from saddlekit.algorithms.oracle import Diverged
from saddlekit.method import needs
from saddlekit.problems.base import Problem
from saddlekit.run import diagnosis
from saddlekit.run.checkpoint import Checkpoint
from saddlekit.run.referee import Escape
from saddlekit.run.remedies import AllowForNoise, GoBack, HandOver
from saddlekit.run.result import Interrupted, Result
from saddlekit.run.schedule import Schedule
from saddlekit.run.signals import deferred_interrupt
from saddlekit.run.state import Run
from saddlekit.run.termination import Termination, Verdict
from saddlekit.run.worst_case import Assessment

# The loop regains control about this often, to report progress and heed Ctrl-C.
_TICK_SECONDS = 0.1
_UNDER_WAY = Verdict("running", "is under way", False)


@dataclass(frozen=True)
class Follower:
    """A `progress` that is also handed the rows of the history, as a list that then grows.

    Attributes:
        progress: Called with the share of the budget that is spent.
        follow: Called once, as the run begins, with the list of rows.
    """

    progress: Callable[[float], object]
    follow: Callable[[list[dict[str, float]]], object]

    def __call__(self, share: float) -> None:
        self.progress(share)


@dataclass
class Loop:
    """Drives a run from its start, or from its checkpoint, to its result.

    Attributes:
        run: The run's state.
        schedule: When to record, to test and to stop.
        termination: What decides whether the run ends, and why.
        progress: Called with the share of the budget that is spent.
        store: The checkpoint to write, if any.
        checkpoint_every: The seconds between two saves.
        maximise: Solves a problem in y alone, for a result's worst case.
        defers_rows: If True, only the start, the last row before the end, and the end are measured.
        warning: The text of the warning that the run's ending deserves, for the caller to issue.
    """

    run: Run
    schedule: Schedule
    termination: Termination
    progress: Callable[[float], object] | None
    store: Checkpoint | None
    checkpoint_every: float
    maximise: Callable[[Problem, Array], Array | None]
    defers_rows: bool = False
    warning: str | None = None
    _last_saved_at: float = field(default_factory=perf_counter)

    def finish(self) -> Result:
        """Run to the end, and return the result."""
        [result] = self.results(at_each_row=False)
        return result

    def results(self, at_each_row: bool) -> Generator[Result]:
        """Yield the result at the end and, if asked, the result so far at each new row.

        If the caller leaves early, the checkpoint is saved first.
        """
        verdict = None
        is_new = True
        while verdict is None:
            with self._solver_context(), needs.enough_memory(self.run.problem):
                try:
                    verdict = (self._begin() if is_new else None) or self._advance(at_each_row)
                except Diverged as cause:
                    verdict = self.termination.after_divergence(cause)
                if verdict:
                    self.run.record()
            is_new = False
            try:
                yield self._result(verdict or _UNDER_WAY)
            except GeneratorExit:
                if verdict is None:
                    self._save()
                raise

    @contextmanager
    def _solver_context(self) -> Iterator[None]:
        """Defer Ctrl-C, silence NumPy's warnings, and limit BLAS if the problem asks for that.

        None of this may hold while the caller's own code runs.
        """
        threads = nullcontext() if self.run.problem.uses_blas_threads else without_blas_threads()
        # Overflow is how a run diverges, which is reported once.
        with deferred_interrupt(self.run.request_stop), np.errstate(all="ignore"), threads:
            yield

    def _begin(self) -> Verdict | None:
        """Record the first row, and return a verdict if the run ends before it iterates."""
        run = self.run
        if isinstance(self.progress, Follower):
            self.progress.follow(run.rows)
        if not run.rows:
            run.record()
        look = bool(self.schedule.tol) and run.oracle.calls == 0
        return self.termination.at_start() or self._judge(look)

    def _advance(self, to_next_row: bool) -> Verdict | None:
        """Tick until there is a verdict or, if asked, a new row. Save checkpoints on the way."""
        rows = len(self.run.rows)
        while True:
            verdict = self._tick()
            if verdict or perf_counter() - self._last_saved_at >= self.checkpoint_every:
                self._save()
            if verdict or (to_next_row and len(self.run.rows) > rows):
                return verdict

    def _tick(self) -> Verdict | None:
        """Iterate up to the next scheduled event, record what is due, and return any verdict."""
        run = self.run
        schedule = self.schedule
        oracle = run.oracle
        clock = run.clock
        check = schedule.next_check(oracle.calls)
        snapshot = schedule.next_snapshot(run.iterations)
        row_calls, row_iterations = schedule.next_row(oracle.calls, run.iterations)
        row_time = schedule.next_row_time(clock.seconds)
        seconds = min(_TICK_SECONDS, min(row_time, schedule.seconds) - clock.seconds)
        with clock.running():
            run.advance(
                min(check, row_calls, schedule.calls),
                min(snapshot, row_iterations, schedule.iterations),
                seconds,
            )

        is_row_due = oracle.calls >= row_calls or run.iterations >= row_iterations
        is_apart = oracle.calls >= run.rows[-1]["oracle_calls"] + schedule.least_row_calls
        if is_apart and (is_row_due or clock.seconds >= row_time):
            if self.defers_rows:
                run.defer_row()
            else:
                run.record()

        if run.iterations >= snapshot:
            run.watch.trail = diagnosis.extended_trail(run)
        if self.progress:
            try:
                self.progress(schedule.share_spent(oracle.calls, run.iterations, clock.seconds))
            except KeyboardInterrupt:
                run.request_stop()
        return self._judge(look=oracle.calls >= check)

    def _judge(self, look: bool) -> Verdict | None:
        """Ask whether the run ends. Carry out any remedy that comes back, and then ask again.

        `look` says whether the stopping test is due.
        """
        run = self.run
        found = self.termination.now(look)
        if isinstance(found, HandOver):
            run.record()
            run.hand_over()
        elif isinstance(found, GoBack):
            run.end_at_handed_point()
        elif isinstance(found, AllowForNoise):
            run.oracle.precision = found.precision
            run.start_again(run.point)
        elif isinstance(found, Escape):
            # The search counts as oracle calls, since the run goes on from the point it found.
            run.oracle.calls += found.calls
            run.watch.escapes += 1
            run.start_again(found.point)
        else:
            return found
        run.watch.bar = None
        return self._judge(look=False)

    def _save(self) -> None:
        """Write the checkpoint, if there is one. A failure to write is only a warning."""
        if self.store is None:
            return
        try:
            self.store.save(self.run)
        except OSError as error:
            # The run is worth more than its checkpoint, and the last good one is still in place.
            warnings.warn(f"cannot write {self.store.path}: {error.strerror}", stacklevel=6)
        self._last_saved_at = perf_counter()

    def _result(self, verdict: Verdict) -> Result:
        """Build the result for this verdict, and raise it inside `Interrupted` after Ctrl-C."""
        run = self.run
        (status, message, warns) = verdict
        if returns := run.watch.returns:
            times = "once" if returns == 1 else f"{returns} times"
            message += f"; automatic steps went back to an earlier point {times}"
        algorithm = run.method.algorithm if run.method.searches_steps else run.steps.algorithm
        point = run.point
        warm_start = run.warm_start()
        if status == "running":
            point = point.copy()
            warm_start = copy.deepcopy(warm_start)

        table = None
        if run.constraints:
            has_ended = status not in ("running", "interrupted")
            best = run.watch.feasible if has_ended else None
            with np.errstate(all="ignore"):
                point, table, words, is_bad = run.constraints.outcome(
                    point, best, status == "converged"
                )
            if words and has_ended:
                message = f"{message}; {words}"
                warns = warns or is_bad

        # Without a table, only convergence shows that any constraints are met. None is "unknown".
        are_met = True if status == "converged" else None
        if table is not None:
            are_met = bool(table["met"].all())
        history = pd.DataFrame(run.rows)
        size = size_in_bytes(run.state)
        result = Result(
            *point,
            status,
            message,
            history,
            algorithm,
            size,
            warm_start,
            run.method.as_run(run.oracle.effects, run.hand_overs),
            run.watch.best,
            table,
            Assessment(run.problem, point, run.start, run.watch.early, are_met, self.maximise),
        )
        if status == "interrupted":
            raise Interrupted(result)
        self.warning = f"{type(algorithm).__name__} {message}" if warns else None
        return result
