"""What a run hands back."""

from dataclasses import dataclass, field
from typing import Any, Literal

import pandas as pd

from saddlekit._vectors import Array, Pair
from saddlekit.algorithms.base import Algorithm
from saddlekit.compat import runs
from saddlekit.method.method import Method

Status = Literal["converged", "budget", "stalled", "diverged", "failed", "interrupted", "running"]


@dataclass(frozen=True, eq=False, repr=False)
class Result:
    """The last finite iterate, why the run stopped there, and how it went.

    Attributes:
        message: A sentence on the status, which names the likely cause of any trouble.
        history: The `iteration`, `oracle_calls`, `seconds`, `objective`, `stationarity_x` and
            `stationarity_y` of each recorded point, and the problem's own metrics.
        algorithm: With the step sizes in force at the end. To repeat the run, use `method`.
        state_bytes: The memory that the algorithm kept.
        warm_start: What the steps had adapted to, for a run that starts from this result.
        method: What ran. It is None in a result that was pickled before version 0.3.
        best: Under automatic steps, the best point that the run measured. It has an `x` and a `y`.
        constraints: For a problem that names them, each one's `kind`, `value`, `limit` and
            `multiplier`, and whether it is `met`. If the last iterate misses one, a run with
            automatic steps hands back the best feasible point that it measured, and says so.
    """

    x: Array
    y: Array
    status: Status
    message: str
    history: pd.DataFrame
    algorithm: Algorithm
    state_bytes: int
    warm_start: dict[str, Any] = field(default_factory=dict)
    method: Method | None = None
    best: Pair | None = None
    constraints: pd.DataFrame | None = None

    @property
    def iteration(self) -> int:
        return int(self.history["iteration"].iloc[-1])

    @property
    def lessons(self) -> dict[str, Any]:
        """The name of `warm_start` in version 0.2."""
        return self.warm_start

    def __repr__(self) -> str:
        shown = f"status={self.status!r}, message={self.message!r}, algorithm={self.algorithm!r}"
        departures = repr(self.method.departures) if self.method else "<not recorded>"
        return f"Result({shown}, departures={departures})"

    def __setstate__(self, stored: dict[str, Any]) -> None:
        vars(self).update({"warm_start": runs.warm_start(stored.pop("lessons", {}))} | stored)


class ConvergenceWarning(UserWarning):
    """A run diverged, failed, or ended short of a solution."""


class Interrupted(KeyboardInterrupt):
    """Ctrl-C stopped a run. `result` holds all that it had done."""

    def __init__(self, result: Result) -> None:
        super().__init__(result)
        self.result = result
