"""Each run's oracle calls to its tolerance, and how they grow with one feature of the study."""

import json
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from pipelines import studies
from saddlekit.experiment.outcome import Outcome, has_ended_above_its_start, score
from saddlekit.experiment.report import statistics
from saddlekit.experiment.report.statistics import Array, Interval
from saddlekit.experiment.report.text import with_interval

CONVEX = "close groups"
NONCONVEX = "far groups"
DEGENERATE = "degenerate"
A9A = "a9a classifier"
# The problems whose curvature the stage `controls` measures, with the overrides that pose them.
OVERRIDES = {
    CONVEX: ["problem.spread=1"],
    NONCONVEX: [],
    A9A: ["problem=group_sigmoid", "data.rows=1024"],
}


def problem_of(case: dict[str, Any]) -> str:
    """Return the name that readers see for the problem of a run's case."""
    if case["problem"] == "group_sigmoid":
        return A9A
    if case["least_scale"] < 1:
        return DEGENERATE
    return NONCONVEX if case["spread"] > 1 else CONVEX


def load(study: str) -> pd.DataFrame:
    """Return a row for each run of a study, with its oracle calls to the tolerance as `cost`.

    The cost is infinite if the run missed its tolerance, or if it met it with a larger Φ than it
    began with, as on a plateau of the loss.
    """
    histories = pd.read_csv(studies.RESULTS / f"{study}.csv", low_memory=False)
    return pd.DataFrame([_row(study, run) for _, run in histories.groupby("run")])


def _row(study: str, history: pd.DataFrame) -> dict[str, Any]:
    """Return one run's labels, its settings and its cost, from its history."""
    last = history.iloc[-1]
    case = json.loads(last["case"])
    given = json.loads(last["given"])
    curve = studies.curve_of(last["algo"], given)
    if curve == studies.STOC and "batch_size" not in given:
        curve = studies.STOC_TUNED
    outcome = Outcome.from_table(last, history)
    return {
        "study": study,
        "problem": problem_of(case),
        "curve": curve,
        **last[["n", "tuning", "seed", "budget_calls", "departures"]],
        **{key: case[key] for key in ("tol", "additive_noise", "curved_noise")},
        **{key: given.get(key, np.nan) for key in ("r", "rho")},
        "cost": np.inf if has_ended_above_its_start(outcome) else score(outcome),
        "stationarity": max(last["stationarity_x"], last["stationarity_y"]),
    }


def by_tuning(runs: pd.DataFrame, level: str) -> pd.DataFrame:
    """Return one curve's median costs, with a row for each level and a column for each tuning."""
    return runs.groupby([level, "tuning"])["cost"].median().unstack()


class Growth(NamedTuple):
    """The exponent a in cost ∝ levelᵃ.

    Attributes:
        exponents: One for each tuning seed. They are NaN if fewer than two levels were reached.
        reached: The levels at which every tuning met its tolerance, to which they are fitted.
        levels: All that were run, in rising order.
    """

    exponents: Array
    reached: list[float]
    levels: list[float]

    @property
    def reaches_the_hardest(self) -> bool:
        """Whether every tuning met its tolerance at the highest level."""
        return self.reached[-1:] == self.levels[-1:]

    @property
    def interval(self) -> Interval:
        """The mean exponent, with its interval over the tunings."""
        return statistics.interval(self.exponents[~np.isnan(self.exponents)])

    def in_words(self, name: str, is_inverse: bool = False) -> str:
        """Describe the exponent, as in "2 [1.8, 2.2], from ε = 0.1 to 0.01".

        `name` is the level's symbol. If `is_inverse`, the reciprocals of the levels are shown.
        """
        if len(self.reached) < 2:
            return "missed"
        words = with_interval(*self.interval)
        if self.reached == self.levels and not is_inverse:
            return words
        first, last = (self.reached[end] ** (-1 if is_inverse else 1) for end in (0, -1))
        return f"{words}, from {name} = {first:g} to {last:g}"


def growth(runs: pd.DataFrame, level: str) -> Growth:
    """Fit the least-squares slope of log cost on log level, for one curve on one problem."""
    costs = by_tuning(runs, level)
    reached = costs[(np.isfinite(costs) & (costs > 0)).all(axis=1)]
    exponents = np.full(costs.shape[1], np.nan)
    if len(reached) > 1:
        exponents = np.polyfit(np.log(reached.index), np.log(reached.to_numpy()), 1)[0]
        exponents = exponents.round(10) + 0.0  # A flat cost then has the exponent 0, and no -0.
    return Growth(exponents, list(reached.index), list(costs.index))
