"""From the histories of a sweep or a comparison to each run's result, and each curve's standing.

A table of histories has a row for each recorded point. Its `score` is the value of its `measure`,
which has the `least` value that the `reference` gave.
"""

import json
from collections import Counter
from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd

from saddlekit._vectors import Array
from saddlekit.experiment.outcome import CALLS, LOST, Outcome, at_budget, score
from saddlekit.experiment.report import names, statistics
from saddlekit.experiment.spec import setting

# A run's `kind` is one of these four.
TUNED = "tuned"
UNTUNED = "untuned"
LONGER = "untuned, longer"
SWEPT = "as swept"
# A longer run has this many times the budget.
STRETCH = 10
# No gap is resolved beyond this many digits of the first, since a reference is no more exact.
MOST_DIGITS = 8
NO_BUDGET = "no limit"

# The four limits below were chosen by judgement. A reference is polished from this many of the best
# runs, each of another variant.
_RUNS_POLISHED = 2
_MOST_CAUSES = 3  # This many causes of loss are named for one curve.
_MOST_LOSSES = 8  # A caption names the causes for this many curves.
_LEAST_GOAL = 0.1  # A profile's goal is at least this many digits.
# Digits this close to a goal count as reaching it, so that rounding decides nothing.
_DIGITS_SLACK = 1e-9
_LABEL_COLUMNS = [
    "place",
    "curve",
    "title",
    "algo",
    "variant",
    "kind",
    "tuning",
    "seed",
    "departures",
]


def best_runs(runs: pd.DataFrame) -> pd.DataFrame:
    """Return the last rows of the best runs, from which a reference should be polished."""
    ends = runs[~runs["status"].isin(LOST)].groupby("run").tail(1)
    ends = ends[np.isfinite(ends["score"])].sort_values("score", kind="stable")
    return ends.drop_duplicates("variant").head(_RUNS_POLISHED)


def gaps_of(runs: pd.DataFrame) -> pd.Series:
    """Return each row's score minus the reference, floored at the reference's accuracy."""
    gaps = runs["score"] - runs["least"]
    first = gaps.groupby(runs["run"]).transform("first")
    # A reference is no more exact than this.
    return gaps.clip(np.maximum(first * 10.0**-MOST_DIGITS, np.spacing(runs["least"].abs())))


def with_gaps(runs: pd.DataFrame) -> pd.DataFrame:
    """Add each row's `gap`, and the names that readers see.

    `place` names the problem and its case, `title` the variant, and `curve` the variant with its
    kind of run.
    """
    variants = runs[["algo", "variant"]].drop_duplicates().itertuples(index=False)
    titles = runs["variant"].map(
        {variant: names.title(algo) + variant.removeprefix(algo) for algo, variant in variants}
    )
    kinds = (", " + runs["kind"]).where(runs["kind"].isin([UNTUNED, LONGER]), "")
    return runs.assign(gap=gaps_of(runs), place=_places(runs), title=titles, curve=titles + kinds)


def _places(runs: pd.DataFrame) -> list[str]:
    """Return each row's problem name, with whatever tells its Case from others of that name."""
    found = {}
    for problem, own in runs[["problem", "case", "budget"]].drop_duplicates().groupby("problem"):
        cases = [json.loads(case) for case in own["case"]]
        for case, text, budget in zip(cases, own["case"], own["budget"], strict=True):
            differing = [key for key in case if any(each.get(key) != case[key] for each in cases)]
            parts = [str(problem), *(setting(key, case[key]) for key in differing)]
            if own["budget"].nunique() > 1:
                parts.append(budget)
            found[text, budget] = ", ".join(parts)
    return [found[key] for key in zip(runs["case"], runs["budget"], strict=True)]


def headline(runs: pd.DataFrame) -> dict[str, str]:
    """Return the measures that the problems declare beside the score, and which way is better."""
    declared = runs["headline"].unique() if "headline" in runs else ()
    found = {name: way for each in declared for name, way in json.loads(each).items()}
    return {name: way for name, way in found.items() if name in runs}


def results(runs: pd.DataFrame) -> pd.DataFrame:
    """Return a row for each run, with its gap at the budget and the digits that it gained.

    The digits are log₁₀(first gap / gap at the budget), or 0 if the gap did not fall. The column
    `outcome` is what runs are judged by. It is the gap, or the oracle calls if a tolerance stops
    all runs at much the same gap. `headline` has the problem's own measures at the budget, where a
    lost run has the worst value there is.
    """
    ends = runs.groupby("run").tail(1).set_index("run", drop=False).to_dict("index")
    # Splitting a table's columns of text would take most of a large report's time.
    histories = runs[["oracle_calls", "gap", *headline(runs)]].groupby(runs["run"], sort=False)
    return pd.DataFrame([_result(ends[run], history) for run, history in histories])


def _result(last: Mapping[Any, Any], history: pd.DataFrame) -> dict[str, Any]:
    """Return one row of `results`, from a run's last row and its history."""
    outcome = Outcome.from_table(last, history)
    first = history["gap"].iloc[0]
    gap = at_budget(outcome, "gap")
    causes = {"failed": outcome.message, "diverged": "diverged"}
    declared = json.loads(last.get("headline", "{}")).items()
    return {name: last[name] for name in _LABEL_COLUMNS} | {
        "headline": {
            key: _measure_at_budget(outcome, key, way) for key, way in declared if key in history
        },
        "run": last["run"],
        "gap": gap,
        "digits": np.log10(first / gap) if gap < first else 0.0,
        "lost": outcome.is_lost or gap > first,
        "cause": causes.get(outcome.status, "ended worse than at the start"),
        "seconds": last["seconds"],
        "outcome": score(outcome, "gap"),
        "judged_by": CALLS if outcome.has_tolerance else last["measure"],
    }


def _measure_at_budget(outcome: Outcome, name: str, better: str) -> float:
    """Return a measure at the budget, which for a lost run is infinite on the worse side."""
    value = at_budget(outcome, name)
    return -value if value == np.inf and better == "higher" else value


def table(results: pd.DataFrame) -> pd.DataFrame:
    """Return the standings, with a row for each problem, algorithm and kind of run.

    `digits` is the replicates' mean and `value` the geometric mean of their `outcome`, each with
    its interval. `diverged` counts all lost runs. Seconds and headline measures are medians.
    """
    rows = []
    for (place, _, kind), own in results.groupby(["place", "variant", "kind"], sort=False):
        row = {"problem": place, "algorithm": own["title"].iloc[0], "kind": kind}
        digits = statistics.interval(statistics.replicates(own["digits"], own["tuning"]))
        row |= zip(("digits", "low", "high"), np.clip(digits, 0, MOST_DIGITS), strict=True)
        with np.errstate(divide="ignore", over="ignore"):
            logs = statistics.replicates(np.log(own["outcome"]), own["tuning"])
            outcome = np.exp(statistics.interval(logs))
        row |= {"measure": own["judged_by"].iloc[0]}
        row |= zip(("value", "value_low", "value_high"), outcome, strict=True)
        row |= {"runs": len(own), "diverged": own["lost"].sum(), "causes": _causes(own)}
        row |= {"seconds": own["seconds"].median(), "departures": names.merged(own["departures"])}
        row |= pd.DataFrame(own["headline"].tolist()).median().to_dict()
        rows.append(row)
    return pd.DataFrame(rows)


def _causes(results: pd.DataFrame) -> str:
    """Say why these runs were lost, as in "5 diverged; 1 failed with MemoryError"."""
    counts = Counter(results["cause"][results["lost"]]).most_common()
    named = [f"{count} {cause}" for cause, count in counts[:_MOST_CAUSES]]
    others = sum(count for _, count in counts[_MOST_CAUSES:])
    if others:
        named.append(f"{others} for other causes")
    return "; ".join(named)


def losses_in_words(table: pd.DataFrame) -> list[str]:
    """Return a sentence for each row of the standings that has lost runs."""
    found = []
    for row in table[table["causes"] != ""].itertuples():
        name = row.algorithm if row.kind in (SWEPT, TUNED) else f"{row.algorithm}, {row.kind},"
        where = f" on {row.problem}" if table["problem"].nunique() > 1 else ""
        found.append(f"{name} lost {row.diverged} of {row.runs}{where}: {row.causes}.")
    others = len(found) - _MOST_LOSSES
    if others > 0:
        return [*found[:_MOST_LOSSES], f"The CSV file has the causes for {others} more."]
    return found


def goals(results: pd.DataFrame) -> pd.Series:
    """Return each problem's goal: the tuned runs' median digits, rounded down to a tenth."""
    middle = results[results["kind"] == TUNED].groupby("place", sort=False)["digits"].median()
    return (np.floor(10 * middle + _DIGITS_SLACK) / 10).clip(lower=_LEAST_GOAL)


def ratios(runs: pd.DataFrame, results: pd.DataFrame, cost: str) -> pd.DataFrame:
    """Return each run's cost to gain its problem's goal, over the least of any run with its seed.

    These are the ratios of a performance profile. A run that misses the goal has the ratio ∞, and
    runs with the longer budget are left out.
    """
    within = results[results["kind"] != LONGER]
    rows = runs.groupby("run").indices
    gaps = runs["gap"].to_numpy()
    spent = runs[cost].to_numpy()
    wanted = within["place"].map(goals(results))
    costs = [
        # A run that passes by and is then lost has not arrived.
        _cost_to_goal(gaps[rows[run]], spent[rows[run]], goal)
        if digits >= goal - _DIGITS_SLACK
        else np.inf
        for run, digits, goal in zip(within["run"], within["digits"], wanted, strict=True)
    ]
    within = within.assign(cost=costs)
    least = within.groupby(["place", "seed"])["cost"].transform("min")
    ratio = (within["cost"] / least).where(within["cost"] > least, 1.0)
    return within.assign(ratio=ratio.where(np.isfinite(within["cost"]), np.inf))


def _cost_to_goal(gaps: Array, spent: Array, goal: float) -> float:
    """Return what a run had spent on first gaining `goal` digits, interpolated between rows."""
    with np.errstate(divide="ignore"):
        digits = np.log10(gaps[0] / gaps).clip(min=-MOST_DIGITS)
    row = int(np.argmax(digits >= goal - _DIGITS_SLACK))
    pair = [max(row - 1, 0), row]
    return float(np.interp(goal, digits[pair], spent[pair]))
