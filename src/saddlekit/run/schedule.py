"""When a run records, when it checks whether to stop, and when its budget ends.

Without a budget in seconds, every answer depends on the counts alone, so a resumed run keeps the
unbroken run's schedule.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from saddlekit import _checks
from saddlekit.algorithms.base import Algorithm

DEFAULT_ROWS = 50
TRAIL_MOMENTS = 8  # at which x is noted, over the run's second half
# A row costs a pass, and a network's run has few.
_TRAINING_ROWS = 20
_TRAINING_EPOCHS, _TRAINING_STEPS = 100, 1000


@dataclass(frozen=True)
class Budget:
    """What a user asks of a run: when to stop, and how often to record."""

    epochs: float | None = None
    iterations: int | None = None
    seconds: float | None = None
    tol: float | None = None
    rtol: float | None = None
    record_every: float | None = None

    def __post_init__(self) -> None:
        checks: dict[str, Callable[..., float]] = {
            "iterations": _checks.integer,
            "rtol": partial(_checks.number, high=1),
            "record_every": partial(_checks.number, closed=True),
        }
        for name, value in vars(self).items():
            if value is not None:
                object.__setattr__(self, name, checks.get(name, _checks.number)(name, value))

    @property
    def is_open(self) -> bool:
        return self.epochs is None and self.iterations is None and self.seconds is None

    @property
    def has_tolerance(self) -> bool:
        return self.tol is not None or self.rtol is not None


class Schedule:
    def __init__(
        self, n: int, algorithm: Algorithm, budget: Budget, is_training: bool = False
    ) -> None:
        """A network that `is_training` is held to no tolerance but the user's own."""
        self._n, self._has_step_sizes = n, algorithm.has_step_sizes
        self.tol, self.rtol = budget.tol, budget.rtol
        self.calls = n * (budget.epochs or math.inf)
        self.iterations, self.seconds = budget.iterations or math.inf, budget.seconds or math.inf
        self.is_open, self.is_default = budget.is_open, not budget.has_tolerance
        self.must_converge = (self.is_open and not is_training) or not self.is_default
        if self.is_default and (self.must_converge or not algorithm.has_step_sizes):
            self.rtol = algorithm.default_rtol
        if self.is_open and is_training:
            batch = algorithm.settings().get("batch_size") or n
            self.calls = n * max(
                _TRAINING_EPOCHS, math.ceil(_TRAINING_STEPS * min(2 * batch / n, 1))
            )
        elif self.is_open:
            least = 2_000 if algorithm.has_step_sizes else 20_000
            self.calls = n * min(max(least, 5_000_000 // n), 200_000)

        self._record_checks = budget.record_every is None and bool(self.tol or self.rtol)
        rows = _TRAINING_ROWS if is_training else DEFAULT_ROWS
        self._row_calls, self._row_iterations = self.calls / rows, self.iterations / rows
        self._row_seconds = self.seconds / rows
        self.least_row_calls = n if is_training and budget.record_every is None else 0
        if budget.record_every is not None:
            self._row_calls = max(n * budget.record_every, 1)
            self._row_iterations = self._row_seconds = math.inf

    def next_check(self, calls: int) -> float:
        """The oracle calls at which to look next. Gaps widen, so that looking stays cheap."""
        if not self._has_step_sizes:
            return calls  # it knows its gradient, so a look is all but free
        return self._widening(calls, 32 if self.tol or self.rtol else 1)

    def next_row(self, calls: int, iterations: int) -> tuple[float, float]:
        """The oracle calls and the iterations at either of which to record next."""
        by_calls = _next_multiple(calls, self._row_calls)
        if self._record_checks and self._has_step_sizes:
            by_calls = min(by_calls, self.next_check(calls))
        elif self._record_checks:  # a row costs more than an iteration, so they are few
            by_calls = min(by_calls, self._widening(max(calls, 7 * self._n), 2))
        return by_calls, _next_multiple(iterations, self._row_iterations)

    def next_row_time(self, seconds: float) -> float:
        return _next_multiple(seconds, self._row_seconds)

    def next_moment(self, iterations: int) -> float:
        """The iteration at which to add to the trail: a fixed number of times in each doubling."""
        if not self._has_step_sizes:
            return math.inf
        return _next_multiple(
            iterations, 2 ** max((iterations // TRAIL_MOMENTS).bit_length() - 1, 0)
        )

    def share_spent(self, calls: int, iterations: int, seconds: float) -> float:
        shares = calls / self.calls, iterations / self.iterations, seconds / self.seconds
        return min(max(shares), 1.0)

    def _widening(self, calls: int, per_doubling: int) -> float:
        epochs = calls // self._n // per_doubling
        return _next_multiple(calls, self._n * 2 ** max(epochs.bit_length() - 1, 0))


def _next_multiple(count: float, gap: float) -> float:
    return (count // gap + 1) * gap
