"""How a run ended, and the one rule by which the tuner, the reports and the pipeline score it."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, Self

import numpy as np
import pandas as pd

if TYPE_CHECKING:
    from saddlekit.run.result import Result

# A run with one of these statuses has no result, and counts as worse than any that has.
LOST = ("diverged", "failed")

# These name the three things that a `score` can be.
CALLS = "oracle calls to the tolerance"
WORST_CASE = "worst case at the budget"
MOREAU = "Moreau gradient at the budget"


@dataclass(frozen=True)
class Outcome:
    """A run's ending. A failure is an Outcome too, with the rows that were recorded before it.

    Attributes:
        status: As in `sk.Result`. It is "failed" if the run raised an exception.
        message: Why the run ended.
        history: The rows of measures that it recorded.
        budget_calls: The oracle calls that it was allowed, which its last iteration may exceed.
        has_tolerance: Whether it was to stop at a tolerance.
        result: The solver's result. It is None if the run raised, or was read from a table.
        traceback: The traceback of the exception that ended the run, if one did.
        fit: The fitted estimator's `EstimatorFit`, if the Spec's problem is an estimator.
    """

    status: str
    message: str
    history: pd.DataFrame
    budget_calls: float = math.inf
    has_tolerance: bool = False
    result: "Result | None" = None
    traceback: str = ""
    fit: Any = None

    @classmethod
    def from_table(cls, last: Mapping[Any, Any] | pd.Series, rows: pd.DataFrame) -> Self:
        """Rebuild an Outcome from a run's `rows` in a table, whose `last` says how it ended."""
        budget_calls = last.get("budget_calls", math.inf)
        has_tolerance = bool(last.get("has_tolerance", False))
        return cls(last["status"], last.get("message", ""), rows, budget_calls, has_tolerance)

    @property
    def is_lost(self) -> bool:
        """Whether the run diverged or failed."""
        return self.status in LOST

    def rows(self) -> pd.DataFrame:
        """Return its rows for a table of histories, where even a run that never began has one."""
        history = self.history
        if history.empty:
            history = pd.DataFrame({"iteration": [0], "oracle_calls": [0], "seconds": [0.0]})
        return history.assign(status=self.status, message=self.message)


def score(outcome: Outcome, measure: str = "score") -> float:
    """Return the number that a run is judged by. Lower is better, and a lost run's is infinite.

    Runs that stop at a tolerance end at much the same value, so their score is the oracle calls
    that they took, or infinite if they missed the tolerance. Any other run's score is the column
    `measure` of its history, read at the budget.
    """
    if not outcome.has_tolerance:
        return at_budget(outcome, measure)
    is_met = outcome.status == "converged"
    return float(outcome.history["oracle_calls"].iloc[-1]) if is_met else math.inf


def typical_score(name: str, scores: Sequence[float]) -> float:
    """Combine the scores of several seeds into one, given the `name` of that kind of score.

    The result is their geometric mean, as in a report, or their median if any is zero or infinite.
    Worst cases always take the median. A report takes the geometric mean of Φ − Φ*, but Φ* is not
    known here, and subtracting it would not change the order of medians.
    """
    if name == WORST_CASE:
        return float(np.median(scores))
    with np.errstate(divide="ignore", invalid="ignore"):
        logs = np.log(scores)
        return float(np.exp(np.mean(logs) if np.isfinite(logs).all() else np.median(logs)))


def has_ended_above_its_start(outcome: Outcome) -> bool:
    """Return whether a contest's run has a worse `score` in its last row than in its first."""
    scores = outcome.history["score"]
    return bool(scores.iloc[-1] > scores.iloc[0])


def at_budget(outcome: Outcome, measure: str) -> float:
    """Interpolate a column of the history linearly at the budget of oracle calls.

    Overshooting a budget therefore earns nothing. A run that ended before its budget, or whose row
    before it was not measured, gets its last value. A lost run gets infinity.
    """
    if outcome.is_lost:
        return math.inf
    calls = outcome.history["oracle_calls"].to_numpy(float)
    values = outcome.history[measure].to_numpy(float)
    with np.errstate(invalid="ignore"):
        found = np.interp(outcome.budget_calls, calls, values)
    found = values[-1] if np.isnan(found) else found
    return math.inf if np.isnan(found) else float(found)
