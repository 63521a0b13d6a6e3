"""The names of studies and curves, and the files that pass between stages."""

import json
import re
from functools import cache
from pathlib import Path
from typing import Any

import pandas as pd

from pipelines.plans import RESULTS
from saddlekit.experiment.report.names import PUBLISHED, title

REPORTS = Path("reports")
CONTROLS = RESULTS / "controls.json"
CURVES = RESULTS / "curves.csv"
FINALS = RESULTS / "finals.csv"
# All that depends on the clock goes here, so that another machine changes no other report.
TIMED = REPORTS / "timed"

# The two main studies have the paper's own λ₁, and one at which the optimum is a useful model.
PAPERS, USEFUL = MAIN = "lambda_n2", "lambda_n"
LOGISTIC = {PAPERS: "λ₁ = 1/n²", USEFUL: "λ₁ = 1/n", "lambda_0": "λ₁ = 0"}
TUNED = [*LOGISTIC, "poisoning"]
# The study `poisoning` has the paper's attack budget, and one that does not saturate the accuracy.
WEAK_POISONING = "weak_poisoning"
ATTACK_BUDGETS = {2.0: "poisoning", 0.2: WEAK_POISONING}
POISONING = {study: f"attack budget {budget:g}" for budget, study in ATTACK_BUDGETS.items()}
TITLES = LOGISTIC | POISONING
UNTUNED = ["power_control", "theory"]
THEORY = ["smoothing", "accuracy", "variance", "scaling"]

# A study's runs fall into settings, each of one kind of batch and one budget.
SETTING = ["study", "batch", "budget"]
FREE_BATCH = "b tuned"
THEOREMS_BATCH = "b = 2√n"

STOC, VR, PVR, SARAH, GDA = map(title, ["stocgda", "vragda", "pvr", "zerosarah", "smoothed_gda"])
SARAH_PAPER = f"{SARAH}, λ = 1/b"
SARAH_TUNED = f"{SARAH}, λ tuned"
VR_4B, SARAH_FULL_START = map(title, ["vragda_4b", "zerosarah_full_start"])
STOC_TUNED = f"{STOC}, b tuned"
COMPARED = [STOC, VR, PVR, SARAH_PAPER, SARAH_TUNED]
PLAIN = "plain GDA"
# Each of these names states one departure from the published algorithm, which its pattern matches.
_STATED_DEPARTURES = {
    SARAH_TUNED: r"λ = [^;]+",
    SARAH_FULL_START: "a full pass at the start",
    PLAIN: "no smoothing",
}


def controls() -> dict[str, Any]:
    """Return what the stage `controls` has written."""
    return json.loads(CONTROLS.read_text())


@cache
def finals() -> pd.DataFrame:
    """Return each run's final values, after checking that no curve's name hides a departure."""
    check_published(table := pd.read_csv(FINALS))
    return table


def least(study: str) -> float:
    """Return Φ*, for a study whose data is the same for every seed."""
    table = finals()
    return float(table[table["study"] == study]["least"].iloc[0])


def gap_of_zero(study: str) -> float:
    """Return Φ(0) − Φ*, which is the gap that needs no solver."""
    return controls()[study]["x = 0"] - least(study)


def is_timed(table: pd.DataFrame) -> pd.Series:
    """Say for each row whether its budget is in seconds."""
    return table["budget"].str.endswith("seconds")


def check_published(runs: pd.DataFrame) -> None:
    """Raise ValueError if a run departs from its paper in a way that its curve's name hides."""
    for study, curve, found in set(runs[["study", "curve", "departures"]].itertuples(index=False)):
        if found != PUBLISHED and not re.fullmatch(_STATED_DEPARTURES.get(curve, ""), str(found)):
            raise ValueError(f"{curve} in {study} is not the published algorithm: {found}")


def main_setting(table: pd.DataFrame, study: str, batch: str = FREE_BATCH) -> pd.DataFrame:
    """Return the rows of a study's first budget, which its sweep makes the longest."""
    own = table[(table["study"] == study) & (table["batch"] == batch)]
    return own[own["budget"] == own["budget"].iloc[0]]


def curve_of(algo: str, given: dict[str, Any]) -> str:
    """Return a curve's name for readers, without the batch, which belongs to the setting."""
    # A p that is given beside a batch belongs to the setting too.
    if "p" in given and "batch_size" not in given:
        return f"p = {given['p']:g}"
    if algo == "zerosarah":
        return SARAH_PAPER if "lam" in given else SARAH_TUNED
    return title(algo)
