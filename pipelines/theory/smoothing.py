"""When smoothing matters: none, a tuned amount, and the amount that the paper's proofs need."""

import numpy as np
import pandas as pd

from pipelines import studies
from pipelines.theory import costs, findings, panels
from saddlekit.experiment.report.text import markdown, rounded, with_interval

HELPS = "Tuned smoothing costs less than none"
ARMS = NONE, TUNED, LARGE_R, PAPERS = (
    "r = 0",
    "r and ρ tuned",
    "r = 2L, ρ tuned",
    "r = 2L, ρ = 1/300",
)


def section(runs: pd.DataFrame) -> findings.Section:
    """Compare the cost of the four amounts of smoothing on each problem, and draw the figure."""
    # A setting that was left to the tuner is NaN. The arms are numbered in the order of `ARMS`.
    is_arm = [runs["r"] == 0, runs["r"].isna(), runs["rho"].isna()]
    runs = runs.assign(arm=np.select(is_arm, [0, 1, 2], default=3))
    problems = {name: runs[runs["problem"] == name] for name in costs.OVERRIDES}
    rows = []
    comparisons = []
    for problem, of_problem in problems.items():
        for curve, own in of_problem.groupby("curve", sort=False):
            arms = {arm: own[own["arm"] == at] for at, arm in enumerate(ARMS)}
            rows.append([problem, curve, *map(_cell, arms.values())])
            comparisons.append(findings.CostComparison(HELPS, problem, arms[TUNED], arms[NONE]))
    found = findings.cheaper(comparisons)
    for row, each in zip(rows, found, strict=True):
        row.append(f"{each.verdict}, {with_interval(each.figure, each.low, each.high, '×')}")

    curvatures = studies.controls()["curvature"]
    titled = {
        f"{name}\nleast curvature {rounded(curvatures[name]['least'])}": own
        for name, own in problems.items()
    }
    with panels.figure("smoothing", titled, "arm", is_joined=False) as all_axes:
        labels = ["none", "tuned", "r = 2L,\nρ tuned", "r = 2L,\nρ = 1/300"]
        for axes in all_axes:
            panels.label_levels(axes, dict(enumerate(labels)), "smoothing", is_log=False)
            axes.tick_params(axis="x", labelsize=6.5)
    facts = [[name, *(rounded(each[key]) for key in each)] for name, each in curvatures.items()]
    texts = {
        "smoothing": markdown(["problem", "algorithm", *ARMS, "tuned beats r = 0"], rows),
        "curvatures": markdown(["problem", "bound on L", "least curvature at the solution"], facts),
    }
    return findings.Section(found, texts)


def _cell(runs: pd.DataFrame) -> str:
    """Return the median cost in epochs or, if most runs missed the tolerance, how far they came."""
    epochs = (runs["cost"] / runs["n"]).median()
    if np.isfinite(epochs):
        return f"{epochs:,.0f}"
    return f"missed, at {rounded(runs['stationarity'].median())}"
