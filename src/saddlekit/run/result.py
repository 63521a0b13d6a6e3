"""The result of a run, and the warning and the exception that report how it ended."""

from dataclasses import dataclass, field, replace
from types import SimpleNamespace
from typing import Any, Literal, Self

import numpy as np
import pandas as pd

from saddlekit._vectors import Array, Pair
from saddlekit.algorithms.base import Algorithm
from saddlekit.compat import runs
from saddlekit.method.method import Method

Status = Literal["converged", "budget", "stalled", "diverged", "failed", "interrupted", "running"]


@dataclass(frozen=True, eq=False, repr=False)
class Result:
    """The outcome of `solve`: the last finite iterate, why the run stopped, and its history.

    The status is one of these:

    - `"converged"`: The tolerance is met, and the final checks found no fault.
    - `"budget"`: The epochs, iterations or seconds are spent.
    - `"stalled"`: No step makes progress, as at a kink in x or under noise.
    - `"diverged"`: An iterate ran off, or the loss is NaN.
    - `"failed"`: The gradient is wrong, f is not concave in y, or the point is no minimum.
    - `"interrupted"`: Ctrl-C was pressed, and `Interrupted` carries this result.
    - `"running"`: `iterate` has yielded this result before the end.

    A result can be pickled. The problem is left out of the pickle.

    Attributes:
        x: The minimising player's point.
        y: The maximising player's point. Under constraints it holds the multipliers.
        status: Why the run stopped, as listed above.
        message: A sentence on the status, which names the likely cause of any trouble.
        history: A DataFrame with the `iteration`, `oracle_calls`, `seconds`, `objective`,
            `stationarity_x` and `stationarity_y` of each recorded point, and the problem's own
            metrics.
        algorithm: The algorithm, with the step sizes in force at the end. To repeat the run, use
            `method`.
        state_bytes: The memory that the arrays of the algorithm's state took.
        warm_start: What the steps had adapted to, for a run that starts from this result.
        method: The `Method` that ran. It is None in a result that was pickled before version 0.3.
        best: Under automatic steps, the best point that the run measured, as a `Pair`.
        constraints: For a problem that names them, a DataFrame with each one's `kind`, `value`,
            `limit` and `multiplier`, and whether it is `met`. If the last iterate misses one, a run
            with automatic steps hands back the best feasible point that it measured, and says so.
        _assessment: The private source of `worst_case` and `gap`.

    Examples:
        >>> import saddlekit as sk
        >>> result = sk.solve(sk.PowerControl.fading(users=4, channels=64))
        >>> result.status, result.y.shape
        ('converged', (4,))
        >>> result.gap < 1e-4
        True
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
    _assessment: Any = None

    @property
    def worst_case(self) -> float | None:
        """The worst case Φ(x) = max over y ∈ Y of f(x, y), whatever `y` and the status are.

        It is the problem's own, or comes from `maximise` if f is linear in y, or else from a solve
        in y alone. Under constraints it is the objective if they are met, and otherwise infinite.
        It is worked out when first asked for, and costs no oracle calls. A pickled result has no
        problem, so there it is None if it needed a solve that had not been asked for.
        """
        with np.errstate(all="ignore"):
            return self._assessment and self._assessment.worst_case

    @property
    def gap(self) -> float | None:
        """A bound on what is left to gain, or None if there is none, as for an unbounded y.

        It bounds Φ(x) less the least Φ if the problem certifies that, or if f is linear in a
        bounded x, as in a matrix game. Otherwise it bounds only y's part, Φ(x) − f(x, y).
        """
        with np.errstate(all="ignore"):
            return self._assessment and self._assessment.gap

    @property
    def iteration(self) -> int:
        """The number of iterations that the run had made at the last row of its history."""
        return int(self.history["iteration"].iloc[-1])

    @property
    def lessons(self) -> dict[str, Any]:
        """The name of `warm_start` in version 0.2."""
        return self.warm_start

    def __repr__(self) -> str:
        shown = f"status={self.status!r}, message={self.message!r}, algorithm={self.algorithm!r}"
        departures = repr(self.method.departures) if self.method else "<not recorded>"
        return f"Result({shown}, departures={departures})"

    def with_figures(self, worst_case: float | None, gap: float | None) -> Self:
        """Return a copy whose `worst_case` and `gap` are these, and not the problem's."""
        return replace(self, _assessment=SimpleNamespace(worst_case=worst_case, gap=gap))

    def __getstate__(self) -> dict[str, Any]:
        """Pickle the figures without the problem, which may be large or impossible to pickle."""
        found = self._assessment
        if found is None or isinstance(found, SimpleNamespace):
            return vars(self)
        is_at_hand = "worst_case" in vars(found) or not found.needs_a_solve
        return vars(self.with_figures(self.worst_case if is_at_hand else None, self.gap))

    def __setstate__(self, stored: dict[str, Any]) -> None:
        """Unpickle, converting the `lessons` of version 0.2 to a warm start."""
        vars(self).update({"warm_start": runs.warm_start(stored.pop("lessons", {}))} | stored)


class ConvergenceWarning(UserWarning):
    """A run diverged, failed, or ended short of a solution.

    `solve` issues it and still returns its result, whose `message` names the likely cause. To make
    it an error, call `warnings.simplefilter("error", sk.ConvergenceWarning)`.
    """


class Interrupted(KeyboardInterrupt):
    """The `KeyboardInterrupt` that a run raises on Ctrl-C, once its iteration is complete.

    Catch it to keep the work: `sk.solve(problem, start=error.result)` goes on from there.

    Attributes:
        result: The `Result` so far, with the status `"interrupted"`.
    """

    def __init__(self, result: Result) -> None:
        super().__init__(result)
        self.result = result
