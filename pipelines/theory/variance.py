"""How the cost grows with the gradients' noise σ. The paper's bounds do not depend on it."""

import pandas as pd

from pipelines.studies import PVR, SARAH_PAPER, STOC
from pipelines.theory import costs, findings, panels
from saddlekit.experiment.report.text import markdown

# Averaging noise away takes a number of samples that grows as σ².
CLAIMED = 0
OF_AVERAGING = 2
ADDITIVE = "additive"
CURVED = "curved"
ROBUST = {kind: f"The cost does not grow with {kind} noise" for kind in (ADDITIVE, CURVED)}

_CURVES = [STOC, PVR, SARAH_PAPER]
# A log axis has no place for σ = 0, so it is drawn here.
_PLACE_OF_NO_NOISE = 0.1


def section(runs: pd.DataFrame) -> findings.Section:
    """Fit each curve's exponent in σ for both kinds of noise, judge it, and draw the figure."""
    limit = findings.limit_between(CLAIMED, OF_AVERAGING)
    found = []
    rows = []
    shown = {}
    for kind, other in (ADDITIVE, CURVED), (CURVED, ADDITIVE):
        of_kind = runs[runs[f"{other}_noise"] == 0].rename(columns={f"{kind}_noise": "sigma"})
        for problem, own in of_kind.groupby("problem", sort=False):
            title = f"{problem}, {kind} noise"
            shown[title] = own.assign(sigma=own["sigma"].replace(0, _PLACE_OF_NO_NOISE))
            noisy = own[own["sigma"] > 0]
            growths = {c: costs.growth(noisy[noisy["curve"] == c], "sigma") for c in _CURVES}
            rows.append([title, *(growth.in_words("σ") for growth in growths.values())])
            for curve in (PVR, SARAH_PAPER):
                found.append(findings.order(ROBUST[kind], str(problem), growths[curve], limit))
    with panels.figure("variance", shown, "sigma", rows=2) as all_axes:
        for axes, own in zip(all_axes, shown.values(), strict=True):
            levels = {each: f"{each:g}" for each in sorted(own["sigma"].unique())}
            panels.label_levels(axes, levels | {_PLACE_OF_NO_NOISE: "0"}, "added noise σ")
    return findings.Section(found, {"variance": markdown(["problem", *_CURVES], rows)})
