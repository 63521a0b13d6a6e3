"""Values and medians over seeds, for runs that recorded at different points."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from saddlekit.experiment.outcome import LOST

# The columns of a history that say how far a run is, and not how well it does.
COUNTS = ("iteration", "oracle_calls", "seconds")


def sound(history: pd.DataFrame, status: str) -> pd.DataFrame:
    """Without the measures of the point where a run diverged. Far out, a gradient may be 1e-80."""
    if status != "diverged":
        return history
    measures = [name for name in history.select_dtypes("number") if name not in COUNTS]
    shown = history.astype(dict.fromkeys(measures, float))
    shown.loc[shown.index[-1:], measures] = np.nan
    return shown


class Trace(NamedTuple):
    """One measure of one run, at the points where it was recorded."""

    points: Any
    values: Any
    is_lost: bool

    @classmethod
    def of(cls, run: pd.DataFrame, against: str, metric: str) -> "Trace":
        points = run[against].to_numpy(float)
        values = run[metric].to_numpy(float)
        return cls(points, values, run["status"].iloc[-1] in LOST)

    def at(self, where: Any) -> Any:
        """Between its rows a run is interpolated.

        After its end it keeps its last value or, if it was lost, counts as infinitely bad.
        """
        after = np.inf if self.is_lost else None
        with np.errstate(invalid="ignore"):
            values = np.interp(where, self.points, self.values, right=after)
        return np.nan_to_num(values, nan=np.inf, posinf=np.inf, neginf=-np.inf)


def spread(
    seeds: Sequence[Trace], shares: Any = None, end: float | None = None, band: float = 1.0
) -> dict[str, Any]:
    """The median at `shares` of the way to `end`, between a low and a high edge.

    Those hold the middle share `band` of the seeds. By default a curve ends where its shortest
    sound run does, and its points are evenly spaced.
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
    """The `spread` of each curve's seeds, in one long table.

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
    """Such as "2 of 9 diverged", for each way in which some of a curve's runs were lost."""
    counts = {status: list(statuses).count(status) for status in LOST}
    return [f"{count} of {len(statuses)} {status}" for status, count in counts.items() if count]
