"""How little smoothing the tuned runs on a9a have, with the control of switching it off."""

import json

import numpy as np
import pandas as pd

from pipelines import studies, tunings
from saddlekit.experiment.outcome import Outcome, at_budget
from saddlekit.experiment.report import statistics
from saddlekit.experiment.report.text import markdown, rounded, with_interval

_SMOOTHED = [studies.PVR, studies.SARAH_PAPER]
_STUDIES = {"1/n^2": studies.PAPERS, "1/n": studies.USEFUL}  # The keys are values of λ₁.


def table() -> str:
    """Return a Markdown table of the tuned r beside L, and the gap at r = 0 over the tuned one."""
    histories = pd.read_csv(studies.RESULTS / "a9a_smoothing.csv")
    ends = pd.DataFrame([_final_gap(run) for _, run in histories.groupby("run")])
    rows = []
    for study in studies.MAIN:
        smoothness = studies.controls()[study]["L"]
        searches = tunings.of_main_setting(study)
        for curve in _SMOOTHED:
            r = searches["settings"][searches["curve"] == curve].str["r"]
            own = ends[(ends["study"] == study) & (ends["curve"] == curve)]
            gaps = own.pivot(index="seed", columns="is_smoothed", values="gap")
            ratio, low, high = np.exp(
                statistics.interval(np.log(gaps[False] / gaps[True]).to_numpy())
            )
            tuned = f"{rounded(r.median())} ({rounded(r.max())})"
            figures = [tuned, f"{smoothness:,.0f}", with_interval(ratio, low, high, "×")]
            rows.append([studies.LOGISTIC[study], curve, *figures])
    header = ["setting", "algorithm", "tuned r: median (largest)", "bound on L", "gap at r = 0"]
    return markdown(header, rows)


def _final_gap(history: pd.DataFrame) -> dict[str, object]:
    """Return one run's gap at its budget, with the labels by which it is paired."""
    last = history.iloc[-1]
    given = json.loads(last["given"])
    study = _STUDIES[json.loads(last["case"])["lambda1"]]
    objective = at_budget(Outcome.from_table(last, history), "objective")
    return {
        "study": study,
        "curve": studies.curve_of(last["algo"], given),
        "seed": last["seed"],
        "is_smoothed": "r" not in given,
        "gap": objective - studies.least(study),
    }
