"""The paper's experimental claims, each judged in every setting that can speak to it."""

from itertools import product
from typing import NamedTuple

import pandas as pd

from pipelines import studies
from pipelines.studies import PVR, SARAH, SARAH_PAPER, SARAH_TUNED, SETTING, STOC, VR, VR_4B
from saddlekit.experiment.report import verdicts


class Claim(NamedTuple):
    """A claim that one curve, or several, have less of some measure than others.

    Attributes:
        words: The claim as the report states it.
        measure: The column that is compared, which is a key of `MEASURES`.
        comparisons: The pairs (A, B) in which A must be less than B. B may be a constant.
        batch: The only kind of batch in which the comparison is fair, or None for any.
    """

    words: str
    measure: str
    comparisons: list[tuple[str, str | float]]
    batch: str | None = None


def _in_a_sentence(curve: str) -> str:
    return curve.replace(", ", " with ")


MEASURES = {
    "gap": "last Φ − Φ*",
    "objective": "Φ",
    "accuracy": "iterate's accuracy",
    "retrained_accuracy": "retrained accuracy",
    "iteration_calls": "oracle calls an iteration",
    "iteration_seconds": "seconds an iteration",
    "state_bytes": "memory",
}
RATIO = "A / B"
# These measures are compared by their ratio, and the others by their difference.
RATIOS = ("gap", "iteration_calls", "iteration_seconds", "state_bytes")

LOGISTIC = [
    *(
        Claim(f"{_in_a_sentence(ours)} beats {other}", "gap", [(ours, other)])
        for ours, others in {
            PVR: (STOC, VR, VR_4B),
            SARAH_PAPER: (STOC, VR, VR_4B, PVR),
            SARAH_TUNED: (STOC, VR),
        }.items()
        for other in others
    ),
    Claim(f"{PVR} is best between the extremes of p", "gap", [(PVR, "p = 0.0001"), (PVR, "p = 1")]),
    Claim(f"{PVR} is slower at p = 0.8 than at 0.1", "gap", [("p = 0.1", "p = 0.8")]),
]
BOTH_AGAINST_BASELINES: list[tuple[str, str | float]] = list(
    product([PVR, SARAH_PAPER], [STOC, VR])
)
# Lower is the stronger attack by each of these measures.
OF_AN_ATTACK = ["objective", "accuracy", "retrained_accuracy"]
ATTACKERS = [*product([PVR, SARAH_PAPER], [STOC, VR, VR_4B]), (SARAH_PAPER, PVR)]
POISONING = [
    *(
        Claim(f"{_in_a_sentence(a)} has a lower {MEASURES[measure]} than {b}", measure, [(a, b)])
        for measure in OF_AN_ATTACK
        # The baselines are compared too, so that one figure can show all beside StocGDA.
        for a, b in [*ATTACKERS, (VR, STOC), (VR_4B, STOC)]
    ),
    Claim("Both push accuracy under 0.5", "accuracy", [(PVR, 0.5), (SARAH_PAPER, 0.5)]),
    Claim(
        "Both take less time an iteration",
        "iteration_seconds",
        BOTH_AGAINST_BASELINES,
        studies.THEOREMS_BATCH,
    ),
    Claim(
        "Both make fewer calls an iteration",
        "iteration_calls",
        BOTH_AGAINST_BASELINES,
        studies.THEOREMS_BATCH,
    ),
    Claim(
        f"{SARAH} makes fewer calls an iteration than {PVR}",
        "iteration_calls",
        [(SARAH_PAPER, PVR)],
        studies.THEOREMS_BATCH,
    ),
    Claim(f"{PVR} needs less memory than {SARAH}", "state_bytes", [(PVR, SARAH_PAPER)]),
]
OF_STUDY = dict.fromkeys(studies.LOGISTIC, LOGISTIC) | dict.fromkeys(studies.POISONING, POISONING)


def judged(finals: pd.DataFrame, by_the_clock: bool) -> pd.DataFrame:
    """Return a verdict for each comparison in each setting, either the timed or the untimed.

    Each experiment is a family of its own, so that its verdicts do not lean on the other's. Those
    by the clock are a family apart too, so that another machine changes no other verdict.
    """
    families = (finals[finals["study"].isin(own)] for own in (studies.LOGISTIC, studies.POISONING))
    tables = [_judged_together(runs, by_the_clock) for runs in families]
    return pd.concat([table for table in tables if len(table)] or tables, ignore_index=True)


def _judged_together(runs: pd.DataFrame, by_the_clock: bool) -> pd.DataFrame:
    """Judge, as one family, every claim that the settings of these runs can speak to."""
    runs = runs.assign(
        iteration_calls=runs["oracle_calls"] / runs["iteration"],
        iteration_seconds=runs["seconds"] / runs["iteration"],
    )
    rows = []
    samples = []
    for setting, own in runs.groupby(SETTING, sort=False):
        curves = dict(iter(own.groupby("curve")))
        for claim in OF_STUDY[setting[0]]:
            is_timed = studies.is_timed(own).all() or claim.measure == "iteration_seconds"
            needed = {name for pair in claim.comparisons for name in pair if isinstance(name, str)}
            can_speak = needed <= curves.keys() and own[claim.measure].notna().all()
            if not can_speak or is_timed != by_the_clock or claim.batch not in (None, setting[1]):
                continue
            is_ratio = claim.measure in RATIOS
            for a, b in claim.comparisons:
                samples.append(
                    verdicts.differences(curves[a], curves.get(b, b), claim.measure, is_ratio)
                )
                form = RATIO if is_ratio else "A − B"
                rows.append([claim.words, *setting, MEASURES[claim.measure], a, b, form])
    about = pd.DataFrame(rows, columns=["claim", *SETTING, "measure", "A", "B", "form"])
    return about.join(verdicts.judged(samples, (about["form"] == RATIO).tolist()))
