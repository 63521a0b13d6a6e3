"""When a run records, when it checks whether to stop, and when its budget ends.

Without a budget in seconds, every answer depends on the counts alone, so a resumed run keeps the
unbroken run's schedule.
"""

import math

from saddlekit.method.budget import Budget
from saddlekit.method.method import Method
from saddlekit.run.policy import policy_for

TRAIL_MOMENTS = 8  # at which x is noted, over the run's second half
_TRAINING_STEPS = 1000  # the fewest that a network takes when it is given no budget
# A run with no budget gives up later where n is small, since its passes are cheap.
_MOST_OPEN_EPOCHS = 200_000
_OPEN_CALLS = 5_000_000
_CHECKS_A_DOUBLING = 32  # of the oracle calls, given a tolerance
_FIRST_SEARCH_ROW = 7  # epochs


class Schedule:
    def __init__(self, n: int, method: Method, budget: Budget) -> None:
        """A network in training is held to no tolerance but the user's own."""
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
        self._row_calls, self._row_iterations = self.calls / rows, self.iterations / rows
        self._row_seconds = self.seconds / rows
        self.least_row_calls = n if is_training and budget.record_every is None else 0
        if budget.record_every is not None:
            self._row_calls = max(n * budget.record_every, 1)
            self._row_iterations = self._row_seconds = math.inf

    def next_check(self, calls: int) -> float:
        """The oracle calls at which to look next. Gaps widen, so that looking stays cheap."""
        if self._knows_gradient:
            return calls  # it knows its gradient, so a look is all but free
        return self._widening(calls, _CHECKS_A_DOUBLING if self.tol or self.rtol else 1)

    def next_row(self, calls: int, iterations: int) -> tuple[float, float]:
        """The oracle calls and the iterations at either of which to record next."""
        by_calls = _next_multiple(calls, self._row_calls)
        if self._record_checks and not self._knows_gradient:
            by_calls = min(by_calls, self.next_check(calls))
        elif self._record_checks:  # a row costs more than an iteration, so they are few
            by_calls = min(by_calls, self._widening(max(calls, _FIRST_SEARCH_ROW * self._n), 2))
        return by_calls, _next_multiple(iterations, self._row_iterations)

    def next_row_time(self, seconds: float) -> float:
        return _next_multiple(seconds, self._row_seconds)

    def next_moment(self, iterations: int) -> float:
        """The iteration at which to add to the trail: a fixed number of times in each doubling."""
        if self._knows_gradient:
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
