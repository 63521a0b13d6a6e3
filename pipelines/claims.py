"""The paper's experimental claims, each judged on the results."""

from collections.abc import Iterator
from itertools import product

import pandas as pd

from pipelines import studies, verdicts
from pipelines.studies import PVR, SARAH, SARAH_PAPER, SARAH_TUNED, STOC, VR

Comparison = tuple[str, str | float]

MEASURES = {
    "gap": "last Φ − Φ*",
    "mean_accuracy": "iterate's accuracy, averaged over the run",
    "accuracy": "iterate's last accuracy",
    "retrained_accuracy": "last retrained accuracy",
    "pace": "seconds an iteration",
    "state_bytes": "memory",
    "slope": "log-log slope of best stationarity over the last decade of T",
}
RATIOS = ("gap", "pace", "state_bytes")
PLACES = studies.LOGISTIC | {"poisoning": "poisoning", "theory": "power control, L ≈ 1"}

INTRODUCTION = f"""\
# The paper's claims

Written by `dvc repro` from `finals.csv`. All algorithms of a study have the same oracle budget and
the same tuning. "PVR-SGDA" is the p that did best on the tuning seeds. The paper states λ₁ = 1/n²
and prints λ₁ = 0; its ZeroSARAH-SGDA has λ = 1/b.

{verdicts.RULE}

Steps are tuned for the last Φ, not for an early fall, so a claim about speed is judged on the steps
that end best. Tuning again from other seeds can move a gap severalfold, which can turn a verdict
whose ratio is that near 1.

The theorem is a bound with an unstated constant, which no experiment can refute. Its line says
only whether the rate shows within the T that was run.
"""


def claims(finals: pd.DataFrame) -> Iterator[tuple[str, str, str, list[Comparison]]]:
    """Each claim, with a study to judge it on, the measure, and what must be less than what."""
    for study in studies.LOGISTIC:
        least = f"p = {finals.loc[finals['study'] == study, 'p'].min():g}"
        claim = "PVR-SGDA is fastest at a p between the extremes"
        yield claim, study, "gap", [(PVR, least), (PVR, "p = 1")]
        yield "It has slowed down by p = 0.8", study, "gap", [("p = 0.3", "p = 0.8")]
    for study in studies.SETTINGS:
        for ours in (PVR, SARAH_PAPER, SARAH_TUNED):
            for baseline in (STOC, VR):
                yield f"{ours} beats {baseline}", study, "gap", [(ours, baseline)]
            if ours != PVR:
                yield f"{ours} beats {PVR}", study, "gap", [(ours, PVR)]

    both: list[Comparison] = list(product([PVR, SARAH_PAPER], [STOC, VR]))
    poisoning: list[tuple[str, str, list[Comparison]]] = [
        ("Both lower accuracy faster than the baselines", "mean_accuracy", both),
        (f"{SARAH} lowers it faster than {PVR}", "mean_accuracy", [(SARAH_PAPER, PVR)]),
        ("Both end on a lower accuracy than the baselines", "accuracy", both),
        ("So both are the better attack on a retrained model", "retrained_accuracy", both),
        ("Both push accuracy under 0.5", "accuracy", [(PVR, 0.5), (SARAH_PAPER, 0.5)]),
        ("Both take less time for as many iterations", "pace", both),
        (f"{PVR} needs less memory than {SARAH}", "state_bytes", [(PVR, SARAH_PAPER)]),
    ]
    for claim, measure, comparisons in poisoning:
        yield claim, "poisoning", measure, comparisons
    claim = "With the propositions' steps, the T^(−1/4) rate shows within the T that was run"
    yield claim, "theory", "slope", [(PVR, -0.25), (SARAH, -0.25)]


def judged(finals: pd.DataFrame) -> pd.DataFrame:
    runs = finals.assign(pace=finals["seconds"] / finals["iteration"])
    runs = runs.set_index(["study", "curve", "seed"]).sort_index()
    rows = []
    for claim, study, measure, comparisons in claims(finals):
        values = runs[measure][study]
        for a, b in comparisons:
            bound = values[b] if isinstance(b, str) else b
            finding = verdicts.is_less(values[a], bound, measure in RATIOS)
            rows.append([claim, PLACES[study], MEASURES[measure], a, b, *finding])
    return pd.DataFrame(rows, columns=["claim", "study", "measure", "A", "B", "figure", "verdict"])


def main() -> None:
    table = judged(studies.finals())
    table.to_csv(studies.REPORTS / "claims.csv", index=False)
    brief = table.groupby(["claim", "study"], sort=False)["verdict"].agg(verdicts.overall)
    brief, settings = brief.reset_index(), list(studies.LOGISTIC.values())
    logistic = brief["study"].isin(settings)
    across = brief[logistic].pivot(index="claim", columns="study", values="verdict")
    across = across.loc[brief["claim"][logistic].unique(), settings].fillna("").reset_index()

    sections = [INTRODUCTION]
    for title, part in {
        "Robust logistic regression": across,
        "Poisoning, and the guarantee": brief[~logistic],
        "Every comparison": table,
    }.items():
        sections.append(f"## {title}\n\n{studies.markdown(list(part), part.to_numpy().tolist())}")
    (studies.REPORTS / "claims.md").write_text("\n".join(sections), "utf-8")


if __name__ == "__main__":
    main()
