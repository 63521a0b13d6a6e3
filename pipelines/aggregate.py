"""From every run's history to bands over seeds, final values, and DVC's metrics and plots."""

import json
from typing import Any

import numpy as np
import pandas as pd

from pipelines import studies
from pipelines.studies import PVR, SARAH_PAPER, SARAH_TUNED, SETTING, STOC, VR
from saddlekit.experiment.outcome import Outcome, at_budget
from saddlekit.experiment.report.curves import over_seeds
from saddlekit.experiment.report.drawing import MIDDLE_HALF
from saddlekit.experiment.report.names import title
from saddlekit.experiment.report.standings import gaps_of

# These measures are read at the budget, for each run that has them.
METRICS = ["objective", "gap", "stationarity_x", "stationarity_y", "accuracy", "retrained_accuracy"]
# These measures get curves, in each tuned study.
DRAWN = dict.fromkeys(studies.LOGISTIC, ("gap", "stationarity_x", "stationarity_y")) | {
    "poisoning": ("accuracy", "retrained_accuracy")
}
# These curves go into DVC's plots and, under these keys, into its metrics.
HEADLINE = {STOC: "stocgda", VR: "vragda", PVR: "pvr", SARAH_PAPER: "zerosarah"}
HEADLINE[SARAH_TUNED] = "zerosarah_lam_tuned"

_LABEL_COLUMNS = [
    "curve",
    "algo",
    "tuning",
    "seed",
    "status",
    "batch_size",
    "p",
    "eta_y",
    "departures",
]
_LAST_ROW_COLUMNS = ["state_bytes", "iteration", "oracle_calls", "seconds", "least"]


def load(study: str) -> pd.DataFrame:
    """Return a study's histories, with each run's curve and kind of batch, and any gap."""
    runs = pd.read_csv(studies.RESULTS / f"{study}.csv", low_memory=False).assign(study=study)
    given = runs["given"].map({text: json.loads(text) for text in runs["given"].unique()})
    if study in studies.UNTUNED:
        is_plain = given.map(lambda settings: settings.get("r") == 0)
        curves = runs["algo"].map(title).mask(is_plain, studies.PLAIN)
        return runs.assign(curve=curves, batch=studies.THEOREMS_BATCH, budget="as given")
    is_fixed = given.map(lambda settings: "batch_size" in settings)
    runs["batch"] = np.where(is_fixed, studies.THEOREMS_BATCH, studies.FREE_BATCH)
    runs["curve"] = list(map(studies.curve_of, runs["algo"], given))
    if study in studies.LOGISTIC:
        return runs.assign(gap=gaps_of(runs))
    by_case = {case: _poisoning_study(case) for case in runs["case"].unique()}
    return runs.assign(study=runs["case"].map(by_case))


def _poisoning_study(case: str) -> str:
    """Return the name of the study that a case's attack budget belongs to."""
    budget = json.loads(case)["epsilon"]
    if budget not in studies.ATTACK_BUDGETS:
        known = " and ".join(f"{each:g}" for each in studies.ATTACK_BUDGETS)
        raise ValueError(f"the figures are for problem.epsilon={known}, and not {budget:g}")
    return studies.ATTACK_BUDGETS[budget]


def bands(study: str, runs: pd.DataFrame) -> list[pd.DataFrame]:
    """Return the medians and bands over the seeds that the figures need for one setting."""
    if study == "theory":
        shares = np.geomspace(2e-3, 1, 55)
        return [over_seeds(runs, "iteration", f"stationarity_{player}", shares) for player in "xy"]
    if study == "power_control":
        return [over_seeds(runs, "iteration", "least_rate", np.linspace(0, 1, 401))]
    budget = runs["budget_calls"].iloc[0]
    # Only the ends of these runs matter, so they get no curves.
    if np.isinf(budget) or study not in DRAWN:
        return []
    return [
        over_seeds(runs, axis, name, end=end, band=MIDDLE_HALF)
        for axis, end in {"oracle_calls": budget, "seconds": None}.items()
        for name in DRAWN[study]
    ]


def final(run: pd.DataFrame) -> dict[str, Any]:
    """Return a run's values at the budget itself, which a last full gradient may overshoot."""
    last = run.iloc[-1]
    outcome = Outcome.from_table(last, run)
    found = {
        name: last[name] for name in [*SETTING, *_LABEL_COLUMNS, *_LAST_ROW_COLUMNS] if name in run
    }
    for name in run.columns.intersection(METRICS):
        found[name] = at_budget(outcome, name)
    if last["study"] == "theory":
        worse = run[["stationarity_x", "stationarity_y"]].max(axis=1)
        found |= {"best": worse.min(), "best_at": run["iteration"][worse.idxmin()]}
    return found


def write_plot(study: str, curves: pd.DataFrame) -> None:
    """Write the median curves of a study's main setting, for `dvc plots`."""
    metric = "gap" if study in studies.LOGISTIC else "retrained_accuracy"
    own = studies.main_setting(curves, study)
    own = own[(own["against"] == "oracle_calls") & (own["metric"] == metric)]
    wide = own.pivot(index="at", columns="curve", values="median")[list(HEADLINE)]
    wide = np.log10(wide) if metric == "gap" else wide
    path = studies.REPORTS / "plots" / f"{study}.csv"
    path.parent.mkdir(parents=True, exist_ok=True)
    wide.rename_axis("oracle_calls").to_csv(path, float_format="%.5g")


def write_metrics(finals: pd.DataFrame) -> None:
    """Write each tuned study's median results in its main setting, for `dvc metrics`."""
    # DVC would round a gap to 0, so it is given the logarithm.
    finals = finals.assign(log10_gap=np.log10(finals["gap"]))
    metrics = {}
    for study in studies.TUNED:
        name = "log10_gap" if study in studies.LOGISTIC else "retrained_accuracy"
        medians = studies.main_setting(finals, study).groupby("curve")[name].median()
        metrics[f"{study}_{name}"] = {k: float(f"{medians[c]:.4g}") for c, k in HEADLINE.items()}
    (studies.REPORTS / "metrics.json").write_text(json.dumps(metrics, indent=2) + "\n")


def main() -> None:
    """Write the curves and the final values of every study, and DVC's plots and metrics."""
    found = []
    rows = []
    for study in [*studies.TUNED, *studies.UNTUNED]:
        studies.check_published(histories := load(study))
        for setting, runs in histories.groupby(SETTING, sort=False):
            about = dict(zip(SETTING, setting, strict=True))
            found += [band.assign(**about) for band in bands(about["study"], runs)]
            rows += [final(run) for _, run in runs.groupby("run")]
    curves = pd.concat(found)
    finals = pd.DataFrame(rows)
    for study in studies.TUNED:
        write_plot(study, curves)
    curves.to_csv(studies.CURVES, index=False)
    untimed = finals[~studies.is_timed(finals)].drop(columns="seconds")
    finals.to_csv(studies.FINALS, index=False)
    untimed.to_csv(studies.REPORTS / "finals.csv", index=False, float_format="%.6g")
    write_metrics(finals)
