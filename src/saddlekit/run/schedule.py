"""When a run records, when it checks whether to stop, and when its budget ends.

Without a budget in seconds, every answer depends on the counts alone, so a resumed run keeps the
unbroken run's schedule.
"""

import math

from saddlekit.method.budget import Budget
from saddlekit.method.method import Method
from saddlekit.run.policy import policy_for

# These figures were chosen by judgement. docs/algorithms.md states the default budgets.

# The trail, which shows whether a run swings, takes this many snapshots of x in each doubling of
# the iterations.
TRAIL_MOMENTS = 8
# A network that is given no budget takes at least this many steps.
_TRAINING_STEPS = 1000
# A run with no budget gives up later where n is small, since its passes are cheap.
_MOST_OPEN_EPOCHS = 200_000
# Within that cap, it may make at least this many oracle calls.
_OPEN_CALLS = 5_000_000
# Given a tolerance, the run is tested about this often in each doubling of the oracle calls.
_CHECKS_A_DOUBLING = 32
# An algorithm that finds its own steps starts its widening rows after this many epochs.
_FIRST_SEARCH_ROW = 7


class Schedule:
    """The budgets and tolerances of a run, with defaults filled in, and the times of its events.

    A network in training is held to no tolerance but the user's own.

    Attributes:
        tol: The absolute tolerance, or None.
        rtol: The relative tolerance, which may be the algorithm's default, or None.
        calls: The budget in oracle calls. Like the next two, it may be infinite.
        iterations: The budget in iterations.
        seconds: The budget in seconds.
        is_open: Whether the user gave no budget.
        is_default: Whether the user gave no tolerance.
        must_converge: Whether spending the budget deserves a warning.
        least_row_calls: The fewest oracle calls between two rows of the history.
    """

    def __init__(self, n: int, method: Method, budget: Budget) -> None:
        algorithm = method.algorithm
        policy = policy_for(method)
        is_training = policy.is_training
        self._n = n
        self._knows_gradient = policy.knows_gradient

        self.tol = budget.tol
        self.rtol = budget.rtol
        self.calls = n * (budget.epochs or math.inf)
        self.iterations = budget.iterations or math.inf
        self.seconds = budget.seconds or math.inf
        self.is_open = budget.is_open
        self.is_default = not budget.has_tolerance
        self.must_converge = (self.is_open and not is_training) or not self.is_default

        if self.is_default and (self.must_converge or policy.knows_gradient):
            self.rtol = algorithm.default_rtol
        if self.is_open and is_training:
            batch = algorithm.settings().get("batch_size") or n
            self.calls = n * max(
                policy.open_epochs, math.ceil(_TRAINING_STEPS * min(2 * batch / n, 1))
            )
        elif self.is_open:
            self.calls = n * min(max(policy.open_epochs, _OPEN_CALLS // n), _MOST_OPEN_EPOCHS)

        self._record_checks = budget.record_every is None and bool(self.tol or self.rtol)
        rows = policy.rows
        self._row_calls = self.calls / rows
        self._row_iterations = self.iterations / rows
        self._row_seconds = self.seconds / rows
        self.least_row_calls = n if is_training and budget.record_every is None else 0
        if budget.record_every is not None:
            self._row_calls = max(n * budget.record_every, 1)
            self._row_iterations = self._row_seconds = math.inf

    def next_check(self, calls: int) -> float:
        """Return the oracle calls at which to test next. Gaps widen, so that tests stay cheap."""
        if self._knows_gradient:
            return calls  # The algorithm knows its gradient, so a test is all but free.
        return self._next_on_widening_grid(
            calls, _CHECKS_A_DOUBLING if self.tol or self.rtol else 1
        )

    def next_row(self, calls: int, iterations: int) -> tuple[float, float]:
        """Return the oracle calls and the iterations, at either of which to record next."""
        by_calls = _next_multiple(calls, self._row_calls)
        if self._record_checks and not self._knows_gradient:
            by_calls = min(by_calls, self.next_check(calls))
        elif self._record_checks:  # A row costs more than an iteration, so rows are few.
            by_calls = min(
                by_calls, self._next_on_widening_grid(max(calls, _FIRST_SEARCH_ROW * self._n), 2)
            )
        return by_calls, _next_multiple(iterations, self._row_iterations)

    def next_row_time(self, seconds: float) -> float:
        return _next_multiple(seconds, self._row_seconds)

    def next_snapshot(self, iterations: int) -> float:
        """Return the iteration at which to add the next snapshot of x to the trail."""
        if self._knows_gradient:
            return math.inf
        return _next_multiple(
            iterations, 2 ** max((iterations // TRAIL_MOMENTS).bit_length() - 1, 0)
        )

    def share_spent(self, calls: int, iterations: int, seconds: float) -> float:
        """Return the largest share that is spent of any of the budgets, up to 1."""
        shares = calls / self.calls, iterations / self.iterations, seconds / self.seconds
        return min(max(shares), 1.0)

    def _next_on_widening_grid(self, calls: int, per_doubling: int) -> float:
        """Return the next count of calls on a grid of whole epochs, whose gaps double as it goes.

        The grid has `per_doubling` points in each doubling of the calls.
        """
        epochs = calls // self._n // per_doubling
        return _next_multiple(calls, self._n * 2 ** max(epochs.bit_length() - 1, 0))


def _next_multiple(count: float, gap: float) -> float:
    return (count // gap + 1) * gap
