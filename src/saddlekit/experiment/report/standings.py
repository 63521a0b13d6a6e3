"""From the histories of a comparison to each run's result, and each algorithm's standing."""

from typing import Any

import numpy as np
import pandas as pd

from saddlekit.experiment.report import names, statistics
from saddlekit.experiment.report.curves import value_at

TUNED, UNTUNED, LONGER = "tuned", "untuned", "untuned, longer"
# How many times the budget a longer run has.
STRETCH = 10
MOST_DIGITS = 8
# A run has arrived once this share of its first gap is left.
NEAR = 0.01

_ABOUT = ["place", "algo", "variant", "kind", "tuning", "seed", "departures"]


def results(runs: pd.DataFrame) -> pd.DataFrame:
    """For each run: the digits that it gained within its budget, and its cost to arrive."""
    runs = runs.assign(place=_places(runs))
    instance = [runs["subject"], runs["seed"].where(runs["is_drawn"], -1)]
    best = runs["score"].where(np.isfinite(runs["score"])).groupby(instance).transform("min")
    first = runs.groupby("run")["score"].transform("first")
    runs["gap"] = ((runs["score"] - best) / (first - best)).where(first > best, 0.0)
    return pd.DataFrame([_result(run) for _, run in runs.groupby("run")])


def _result(run: pd.DataFrame) -> dict[str, Any]:
    last = run.iloc[-1]
    diverged = last["status"] == "diverged"
    gap = np.inf if diverged else value_at(run, "oracle_calls", "gap", last["budget_calls"])
    found = {"digits": -np.log10(max(gap, 10.0**-MOST_DIGITS)), "diverged": diverged or gap > 1}
    calls, seconds = (_arrival(run, cost) for cost in ("oracle_calls", "seconds"))
    # A run that passes by and is then lost has not arrived.
    counts = gap <= NEAR and calls <= last["budget_calls"]
    costs = {"oracle_calls": calls, "seconds": seconds}
    found |= {name: cost if counts else np.inf for name, cost in costs.items()}
    return dict(last[_ABOUT]) | found | {"all_seconds": last["seconds"]}


def _arrival(run: pd.DataFrame, cost: str) -> float:
    gaps = np.log(run["gap"].clip(lower=10.0**-MOST_DIGITS).to_numpy())
    near = np.flatnonzero(gaps <= np.log(NEAR))
    if near.size == 0:
        return np.inf
    pair = [near[0], max(near[0] - 1, 0)]
    return float(np.interp(np.log(NEAR), gaps[pair], run[cost].to_numpy()[pair]))


def _places(runs: pd.DataFrame) -> pd.Series:
    """A problem's name, with whatever tells it from others of that name."""
    described = runs["subject"] + ", " + runs["budget"]
    found = {}
    for problem, texts in described.groupby(runs["problem"]).unique().items():
        shared = set.intersection(*(set(text.split(", ")) for text in texts))
        for text in texts:
            own = [part for part in text.split(", ") if part not in shared]
            found[text] = ", ".join([str(problem), *own])
    return described.map(found)


def table(results: pd.DataFrame) -> pd.DataFrame:
    """A row for each problem, algorithm and kind of run."""
    rows = []
    for (place, variant, kind), own in results.groupby(["place", "variant", "kind"], sort=False):
        if kind == TUNED:
            digits = statistics.over_tunings(own["digits"], own["tuning"])
        else:
            digits = statistics.over_seeds(own["digits"])
        about = {"problem": place, "algorithm": names.title(str(variant)), "kind": kind}
        spread = {"digits": digits.middle, "low": digits.low, "high": min(digits.high, MOST_DIGITS)}
        counts = {"runs": len(own), "diverged": own["diverged"].sum()}
        ran = {
            "seconds": own["all_seconds"].median(),
            "departures": names.merged(own["departures"]),
        }
        rows.append(about | spread | counts | ran)
    return pd.DataFrame(rows)


def ratios(results: pd.DataFrame, cost: str) -> pd.DataFrame:
    """Each run's cost to arrive, over the least of any run on its problem and seed."""
    within = results[results["kind"] != LONGER]
    least = within.groupby(["place", "seed"])[cost].transform("min")
    ratio = (within[cost] / least).where(within[cost] > least, 1.0)
    return within.assign(ratio=ratio.where(np.isfinite(within[cost]), np.inf))
