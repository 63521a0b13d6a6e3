"""When a run records, when it checks whether to stop, and when its budget ends.

Every answer depends on the counts alone, so a resumed run keeps the unbroken run's schedule.
"""

import math

from saddlekit import _checks

DEFAULT_TOL = 1e-4
DEFAULT_ROWS = 50


class Schedule:
    def __init__(
        self,
        n: int,
        epochs: float | None,
        iterations: int | None,
        tol: float | None,
        record_every: float | None,
    ) -> None:
        self._n = n
        self.tol = None if tol is None else _checks.number("tol", tol)
        self.calls = math.inf if epochs is None else _checks.number("epochs", epochs) * n
        self.iterations = (
            math.inf if iterations is None else _checks.integer("iterations", iterations)
        )
        if epochs is None and iterations is None:
            self.tol = self.tol or DEFAULT_TOL
            self.calls = n * min(max(2_000, 5_000_000 // n), 200_000)

        self._record_checks = record_every is None and self.tol is not None
        self._row_calls = self.calls / DEFAULT_ROWS
        self._row_iterations = self.iterations / DEFAULT_ROWS
        if record_every is not None:
            self._row_calls = max(n * _checks.number("record_every", record_every, closed=True), 1)
            self._row_iterations = math.inf

    def next_check(self, calls: int) -> float:
        """The oracle calls at which to look next. Gaps widen, so that looking stays cheap."""
        epochs = calls // self._n // (1 if self.tol is None else 32)
        return _next_multiple(calls, self._n * 2 ** max(epochs.bit_length() - 1, 0))

    def next_row(self, calls: int, iterations: int) -> tuple[float, float]:
        """The oracle calls and the iterations at either of which to record next."""
        by_calls = _next_multiple(calls, self._row_calls)
        if self._record_checks:
            by_calls = min(by_calls, self.next_check(calls))
        return by_calls, _next_multiple(iterations, self._row_iterations)

    def share_spent(self, calls: int, iterations: int) -> float:
        return min(max(calls / self.calls, iterations / self.iterations), 1.0)


def _next_multiple(count: int, gap: float) -> float:
    return (count // gap + 1) * gap
