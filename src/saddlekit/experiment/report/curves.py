"""Values and medians over seeds, for runs that recorded at different points."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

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
    has_diverged: bool

    @classmethod
    def of(cls, run: pd.DataFrame, against: str, metric: str) -> "Trace":
        return cls(run[against], run[metric], run["status"].iloc[-1] == "diverged")

    def at(self, where: Any) -> Any:
        """Between rows a run is interpolated, so that overshooting a budget earns nothing.

        After its end it keeps its last value or, if it diverged, counts as infinitely bad.
        """
        after = np.inf if self.has_diverged else None
        with np.errstate(invalid="ignore"):
            values = np.interp(where, self.points, self.values, right=after)
        return np.nan_to_num(values, nan=np.inf, posinf=np.inf, neginf=-np.inf)


def value_at(run: pd.DataFrame, against: str, metric: str, where: Any) -> Any:
    return Trace.of(run, against, metric).at(where)


def spread(
    seeds: Sequence[Trace], shares: Any = None, end: float | None = None, band: float = 1.0
) -> dict[str, Any]:
    """The median at `shares` of the way to `end`, between a low and a high edge.

    Those hold the middle share `band` of the seeds. By default a curve ends where its shortest
    sound run does, and its points are evenly spaced.
    """
    whole = [seed for seed in seeds if not seed.has_diverged] or seeds
    last = end or min(seed.points.max() for seed in whole)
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
    """The `spread` of each curve's seeds, in one long table."""
    bands = []
    for (curve, algo), group in runs.groupby(["curve", "algo"], sort=False):
        seeds = [run for _, run in group.groupby("run") if run[metric].notna().any()]
        if seeds:
            found = spread([Trace.of(run, against, metric) for run in seeds], shares, end, band)
            bands.append(pd.DataFrame({"curve": curve, "algo": algo} | found))
    return pd.concat(bands, ignore_index=True).assign(against=against, metric=metric)
