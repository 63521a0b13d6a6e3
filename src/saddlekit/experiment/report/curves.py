"""Values and medians over seeds, for runs that recorded at different points."""

from typing import Any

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


def value_at(run: pd.DataFrame, against: str, metric: str, where: Any) -> Any:
    """Between rows a run is interpolated, so that overshooting a budget earns nothing.

    After its end it keeps its last value or, if it diverged, counts as infinitely bad.
    """
    after = np.inf if run["status"].iloc[-1] == "diverged" else None
    with np.errstate(invalid="ignore"):
        values = np.interp(where, run[against], run[metric], right=after)
    return np.nan_to_num(values, nan=np.inf, posinf=np.inf, neginf=-np.inf)


def over_seeds(
    runs: pd.DataFrame,
    against: str,
    metric: str,
    shares: Any = None,
    end: float | None = None,
    band: float = 1.0,
) -> pd.DataFrame:
    """Per curve, the median `metric` at `shares` of the way to `end`, in a band.

    The band holds the middle share `band` of the seeds. By default a curve ends where its
    shortest sound run does, and its points are evenly spaced.
    """
    bands = []
    for (curve, algo), group in runs.groupby(["curve", "algo"], sort=False):
        seeds = [run for _, run in group.groupby("run") if run[metric].notna().any()]
        if not seeds:
            continue
        whole = [run for run in seeds if run["status"].iloc[-1] != "diverged"] or seeds
        last = end or min(run[against].max() for run in whole)
        grid = last * (np.linspace(0, 1, 51) if shares is None else shares)
        ranked = np.sort([value_at(run, against, metric, grid) for run in seeds], axis=0)
        outside = int((1 - band) / 2 * len(seeds))
        edges = {"low": ranked[outside], "high": ranked[-1 - outside]}
        about = {"curve": curve, "algo": algo, "at": grid}
        bands.append(pd.DataFrame(about | {"median": np.median(ranked, axis=0)} | edges))
    return pd.concat(bands, ignore_index=True).assign(against=against, metric=metric)
