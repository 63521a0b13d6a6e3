"""How the cost grows with n. The paper bounds ZeroSARAH-SGDA's by √n, and smoothed GDA's is n."""

import pandas as pd

from pipelines.studies import GDA, PVR, SARAH_FULL_START, SARAH_PAPER, SARAH_TUNED
from pipelines.theory import costs, findings, panels
from saddlekit.experiment.report.text import markdown

# These are the exponents of n in the paper's bound, and in the cost of full gradients.
CLAIMED = 0.5
OF_FULL_GRADIENTS = 1
CURVES = [GDA, PVR, SARAH_PAPER, SARAH_FULL_START, SARAH_TUNED]
LIKE_ROOT_N = {curve: f"The cost of {curve} grows as √n at most" for curve in CURVES[1:]}
FEWER_CALLS = {curve: f"{curve} costs less than smoothed GDA" for curve in (PVR, SARAH_PAPER)}


def section(runs: pd.DataFrame) -> findings.Section:
    """Fit each curve's exponent in n, compare costs at the largest n, and draw the figure."""
    groups = runs.groupby(["problem", "tol"], sort=False)
    settings = {f"{problem}, ε = {tol:g}": own for (problem, tol), own in groups}
    limit = findings.limit_between(CLAIMED, OF_FULL_GRADIENTS)
    found = []
    comparisons = []
    cells = {curve: [curve] for curve in CURVES}
    for setting, own in settings.items():
        curves = {curve: own[own["curve"] == curve] for curve in CURVES}
        for curve in CURVES:
            growth = costs.growth(curves[curve], "n")
            cells[curve].append(growth.in_words("n"))
            if curve in LIKE_ROOT_N:
                found.append(findings.order(LIKE_ROOT_N[curve], setting, growth, limit))
                if found[-1].verdict == findings.SEEN:
                    cells[curve][-1] += ", **seen**"
        largest = {curve: each[each["n"] == own["n"].max()] for curve, each in curves.items()}
        for curve, claim in FEWER_CALLS.items():
            comparisons.append(
                findings.CostComparison(claim, setting, largest[curve], largest[GDA])
            )
    _draw(settings)
    table = markdown(["algorithm", *settings], list(cells.values()))
    return findings.Section(found + findings.cheaper(comparisons), {"scaling": table})


def _draw(settings: dict[str, pd.DataFrame]) -> None:
    """Draw the cost against n in each setting, with guides of the slopes ½ and 1."""
    with panels.figure("scaling", settings, "n", rows=2) as all_axes:
        for axes, runs in zip(all_axes, settings.values(), strict=True):
            sizes = sorted(runs["n"].unique())
            panels.label_levels(axes, {n: f"{n:,}" for n in sizes}, "samples n")
            first = runs[(runs["n"] == sizes[0]) & (runs["curve"] == SARAH_PAPER)]
            start = sizes[0], first["cost"].clip(upper=first["budget_calls"]).median()
            panels.slope(axes, start, sizes[-1], CLAIMED, "√n, the most that is claimed")
            panels.slope(axes, start, sizes[-1], OF_FULL_GRADIENTS, "n")
