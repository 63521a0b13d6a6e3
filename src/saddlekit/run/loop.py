"""The one run loop: budget, history, stopping, divergence and checkpoints."""

import copy
import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager, nullcontext
from dataclasses import dataclass
from time import perf_counter

import numpy as np
import pandas as pd

from saddlekit._threads import without_blas_threads
from saddlekit.algorithms.oracle import Diverged
from saddlekit.run import health, verdict
from saddlekit.run.checkpoint import Checkpoint
from saddlekit.run.result import ConvergenceWarning, Interrupted, Result
from saddlekit.run.schedule import Schedule
from saddlekit.run.signals import deferred_interrupt
from saddlekit.run.state import Run
from saddlekit.run.verdict import Verdict

_TICK_SECONDS = 0.1
_UNDER_WAY = Verdict("running", "is under way", False)


@dataclass(frozen=True)
class Follower:
    """A `progress` that is also handed the rows of the history, as a list that then grows."""

    progress: Callable[[float], object]
    follow: Callable[[list[dict[str, float]]], object]

    def __call__(self, share: float) -> None:
        self.progress(share)


class Loop:
    def __init__(
        self,
        run: Run,
        schedule: Schedule,
        progress: Callable[[float], object] | None,
        store: Checkpoint | None,
        checkpoint_every: float,
    ) -> None:
        self._run, self._schedule, self._progress = run, schedule, progress
        self._store, self._checkpoint_every = store, checkpoint_every
        self._saved = perf_counter()
        if isinstance(progress, Follower):
            progress.follow(run.rows)

    def results(self, at_each_row: bool) -> Iterator[Result]:
        """The result at the end and, if asked, the result so far at each new row of the history."""
        outcome, run = None, self._run
        is_new = True
        while outcome is None:
            with self._in_charge():
                try:
                    outcome = self._begin() if is_new else None
                    outcome = outcome or self._go_on(at_each_row)
                except Diverged as cause:
                    outcome = verdict.after_divergence(run, cause)
                if outcome:
                    run.record()
            is_new = False
            try:
                yield self._result(outcome or _UNDER_WAY, callers_depth=3 if at_each_row else 4)
            except GeneratorExit:
                if outcome is None:
                    self._save()
                raise

    @contextmanager
    def _in_charge(self) -> Iterator[None]:
        """None of this may hold while the caller's own code runs."""
        # A built-in problem shares its passes between threads of its own.
        threads = (
            without_blas_threads() if self._run.problem.has_checked_derivatives else nullcontext()
        )
        # Overflow is how a run diverges, which is reported once.
        with deferred_interrupt(self._run.request_stop), np.errstate(all="ignore"), threads:
            yield

    def _begin(self) -> Verdict | None:
        if not self._run.rows:
            self._run.record()
        return verdict.at_start(self._run, self._schedule)

    def _go_on(self, to_next_row: bool) -> Verdict | None:
        rows = len(self._run.rows)
        while True:
            outcome = self._tick()
            if outcome or perf_counter() - self._saved >= self._checkpoint_every:
                self._save()
            if outcome or (to_next_row and len(self._run.rows) > rows):
                return outcome

    def _tick(self) -> Verdict | None:
        run, schedule = self._run, self._schedule
        oracle, clock = run.oracle, run.clock
        check, moment = schedule.next_check(oracle.calls), schedule.next_moment(run.iterations)
        row_calls, row_iterations = schedule.next_row(oracle.calls, run.iterations)
        row_time = schedule.next_row_time(clock.seconds)
        run.advance(
            min(check, row_calls, schedule.calls),
            min(moment, row_iterations, schedule.iterations),
            min(_TICK_SECONDS, min(row_time, schedule.seconds) - clock.seconds),
        )
        is_counted_out = oracle.calls >= row_calls or run.iterations >= row_iterations
        is_apart = oracle.calls >= run.rows[-1]["oracle_calls"] + schedule.least_row_calls
        if is_apart and (is_counted_out or clock.seconds >= row_time):
            run.record()
        if run.iterations >= moment:
            health.extend_trail(run)
        if self._progress:
            try:
                self._progress(schedule.share_spent(oracle.calls, run.iterations, clock.seconds))
            except KeyboardInterrupt:
                run.request_stop()
        return verdict.now(run, schedule, look=oracle.calls >= check)

    def _save(self) -> None:
        if self._store is None:
            return
        try:
            self._store.save(self._run)
        except OSError as error:
            # The run is worth more than its checkpoint, and the last good one is still in place.
            warnings.warn(f"cannot write {self._store.path}: {error.strerror}", stacklevel=5)
        self._saved = perf_counter()

    def _result(self, outcome: Verdict, callers_depth: int) -> Result:
        run, (status, message, warns) = self._run, outcome
        if returns := getattr(run.watch, "returns", 0):
            times = "once" if returns == 1 else f"{returns} times"
            message += f"; automatic steps went back to an earlier point {times}"
        algorithm, history = run.steps.algorithm, pd.DataFrame(run.rows)
        point, lessons = run.point, run.lessons()
        if status == "running":
            point, lessons = point.copy(), copy.deepcopy(lessons)
        result = Result(*point, status, message, history, algorithm, run.state_bytes(), lessons)
        if status == "interrupted":
            raise Interrupted(result)
        if warns:
            words = f"{type(algorithm).__name__} {message}"
            warnings.warn(words, ConvergenceWarning, stacklevel=callers_depth)
        return result
