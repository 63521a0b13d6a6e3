"""Values and medians over seeds, for runs that recorded at different points."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from saddlekit.experiment.outcome import LOST

# These columns of a history say how far a run has come, and not how well it does.
COUNTS = ("iteration", "oracle_calls", "seconds")


def sound(history: pd.DataFrame, status: str) -> pd.DataFrame:
    """Return a history with the measures blanked at the point where its run diverged.

    They would mislead, since far from the solution a gradient may be as small as 1e-80.
    """
    if status != "diverged":
        return history
    measures = [name for name in history.select_dtypes("number") if name not in COUNTS]
    shown = history.astype(dict.fromkeys(measures, float))
    shown.loc[shown.index[-1:], measures] = np.nan
    return shown


class Trace(NamedTuple):
    """One measure of one run, at the points where it was recorded.

    Attributes:
        points: The cost at each recorded row, such as its oracle calls.
        values: The measure at each of those rows.
        is_lost: Whether the run diverged or failed.
    """

    points: Any
    values: Any
    is_lost: bool

    @classmethod
    def of(cls, run: pd.DataFrame, against: str, metric: str) -> "Trace":
        """Take the column `metric` of one run's rows, against its column `against`."""
        points = run[against].to_numpy(float)
        values = run[metric].to_numpy(float)
        return cls(points, values, run["status"].iloc[-1] in LOST)

    def at(self, where: Any) -> Any:
        """Return the measure at these costs, by linear interpolation between the run's rows.

        After its end it keeps its last value or, if it was lost, counts as infinitely bad.
        """
        after = np.inf if self.is_lost else None
        with np.errstate(invalid="ignore"):
            values = np.interp(where, self.points, self.values, right=after)
        return np.nan_to_num(values, nan=np.inf, posinf=np.inf, neginf=-np.inf)


def spread(
    seeds: Sequence[Trace], shares: Any = None, end: float | None = None, band: float = 1.0
) -> dict[str, Any]:
    """Return the median of several seeds on a common grid, with the edges of a band around it.

    Args:
        seeds: One trace for each seed.
        shares: The grid, as fractions of `end`. By default its points are evenly spaced.
        end: The cost at which the curve ends. By default it ends with the shortest run that was not
            lost.
        band: The middle share of the seeds that lies between the edges.

    Returns:
        The grid under `at`, and arrays of its length under `median`, `low` and `high`.
    """
    ends = [seed.points.max() for seed in seeds if not seed.is_lost]
    last = end or (min(ends) if ends else max(seed.points.max() for seed in seeds))
    grid = last * (np.linspace(0, 1, 51) if shares is None else shares)
    ranked = np.sort([seed.at(grid) for seed in seeds], axis=0)
    outside = int((1 - band) / 2 * len(seeds))
    edges = {"low": ranked[outside], "high": ranked[-1 - outside]}
    return {"at": grid, "median": np.median(ranked, axis=0)} | edges


def over_seeds(
    runs: pd.DataFrame,
    against: str,
    metric: str,
    shares: Any = None,
    end: float | None = None,
    band: float = 1.0,
) -> pd.DataFrame:
    """Return the `spread` of each curve's seeds, in one long table.

    A run that lacks the metric is left out, unless it lacks it because it was lost.
    """
    bands = []
    points = runs[against].to_numpy(float)
    values = runs[metric].to_numpy(float)
    is_lost = runs["status"].isin(LOST).to_numpy()
    labels = runs[["curve", "algo", "run"]].reset_index(drop=True)
    for (curve, algo), group in labels.groupby(["curve", "algo"], sort=False):
        of_runs = (group.index[rows] for rows in group.groupby("run").indices.values())
        traces = (Trace(points[rows], values[rows], is_lost[rows[-1]]) for rows in of_runs)
        seeds = [trace for trace in traces if trace.is_lost or not np.isnan(trace.values).all()]
        if seeds:
            bands.append(
                pd.DataFrame({"curve": curve, "algo": algo} | spread(seeds, shares, end, band))
            )
    if not bands:
        bands = [pd.DataFrame(columns=["at", "median", "low", "high"], dtype=float)]
        bands[0] = bands[0].assign(curve="", algo="")
    return pd.concat(bands, ignore_index=True).assign(against=against, metric=metric)


def losses(statuses: Sequence[str]) -> list[str]:
    """Return a phrase such as "2 of 9 diverged" for each way in which a curve's runs were lost."""
    counts = {status: list(statuses).count(status) for status in LOST}
    return [f"{count} of {len(statuses)} {status}" for status, count in counts.items() if count]
