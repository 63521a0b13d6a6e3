"""The paper's experimental claims, each judged in every setting that can speak to it."""

from itertools import product
from typing import NamedTuple

import pandas as pd

from pipelines import studies, verdicts
from pipelines.studies import PVR, SARAH, SARAH_PAPER, SARAH_TUNED, SETTING, STOC, VR


class Claim(NamedTuple):
    words: str
    measure: str
    comparisons: list[tuple[str, str | float]]  # what must be less than what
    batch: str | None = None  # the only kind in which it is fair


MEASURES = {
    "gap": "last Φ − Φ*",
    "mean_accuracy": "iterate's accuracy, averaged over the run",
    "accuracy": "iterate's last accuracy",
    "retrained_accuracy": "last retrained accuracy",
    "iteration_seconds": "seconds an iteration",
    "state_bytes": "memory",
}
RATIOS = ("gap", "iteration_seconds", "state_bytes")

LOGISTIC = [
    *(
        Claim(f"{ours} beats {other}", "gap", [(ours, other)])
        for ours, others in {
            PVR: (STOC, VR),
            SARAH_PAPER: (STOC, VR, PVR),
            SARAH_TUNED: (VR,),
        }.items()
        for other in others
    ),
    Claim(f"{PVR} is best between the extremes of p", "gap", [(PVR, "p = 0.0001"), (PVR, "p = 1")]),
    Claim(f"{PVR} is slower at p = 0.8 than at 0.1", "gap", [("p = 0.1", "p = 0.8")]),
]
_BOTH: list[tuple[str, str | float]] = list(product([PVR, SARAH_PAPER], [STOC, VR]))
POISONING = [
    Claim("Both lower accuracy faster than the baselines", "mean_accuracy", _BOTH),
    Claim(f"{SARAH} lowers it faster than {PVR}", "mean_accuracy", [(SARAH_PAPER, PVR)]),
    Claim("Both end on a lower accuracy than the baselines", "accuracy", _BOTH),
    Claim("Both are the better attack on a retrained model", "retrained_accuracy", _BOTH),
    Claim("Both push accuracy under 0.5", "accuracy", [(PVR, 0.5), (SARAH_PAPER, 0.5)]),
    Claim(
        "Both take less time for as many iterations",
        "iteration_seconds",
        _BOTH,
        studies.THEOREMS_BATCH,
    ),
    Claim(f"{PVR} needs less memory than {SARAH}", "state_bytes", [(PVR, SARAH_PAPER)]),
]


def judged(finals: pd.DataFrame) -> pd.DataFrame:
    """A row for each comparison in each setting."""
    runs = finals[finals["study"].isin(studies.TUNED)]
    runs = runs.assign(iteration_seconds=runs["seconds"] / runs["iteration"])
    rows = []
    for setting, own in runs.groupby(SETTING, sort=False):
        study, batch, _ = setting
        for claim in LOGISTIC if study in studies.LOGISTIC else POISONING:
            values = own.pivot(index=["tuning", "seed"], columns="curve", values=claim.measure)
            needed = {name for pair in claim.comparisons for name in pair if isinstance(name, str)}
            if claim.batch not in (None, batch) or not needed <= set(values.dropna(axis=1)):
                continue
            for a, b in claim.comparisons:
                bound = values[b] if isinstance(b, str) else b
                figure, verdict = verdicts.is_less(values[a], bound, claim.measure in RATIOS)
                form = "A / B" if claim.measure in RATIOS else "A − B"
                about = [claim.words, *setting, MEASURES[claim.measure], a, b, form]
                rows.append([*about, *figure, verdict])
    names = ["claim", *SETTING, "measure", "A", "B", "form", "figure", "low", "high", "verdict"]
    return pd.DataFrame(rows, columns=names)
