"""How the cost grows as the tolerance ε falls. The paper bounds it by ε⁻⁴, and others' by ε⁻⁶."""

import math

import pandas as pd

from pipelines.studies import GDA, PVR, SARAH_PAPER, STOC, STOC_TUNED
from pipelines.theory import costs, findings, panels
from saddlekit.experiment.report.text import markdown

# These are the exponents of 1/ε that the paper gives for its algorithms and for other stochastic
# ones.
CLAIMED = 4
OF_STOCHASTIC_METHODS = 6
WITHIN_BOUND = {curve: f"{curve} costs ε⁻⁴ at most" for curve in (PVR, SARAH_PAPER)}
BEATS_STOCHASTIC = "The order in ε is lower than StocGDA's"
MATCHES_DETERMINISTIC = "The order in ε is no higher than smoothed GDA's"

_BOUNDS = dict.fromkeys([PVR, SARAH_PAPER, GDA], CLAIMED)
_BOUNDS |= dict.fromkeys([STOC, STOC_TUNED], OF_STOCHASTIC_METHODS)


def section(runs: pd.DataFrame) -> findings.Section:
    """Fit each curve's exponent in 1/ε on each problem, judge the claims, and draw the figure."""
    runs = runs.assign(accuracy=1 / runs["tol"])
    problems = {str(name): own for name, own in runs.groupby("problem", sort=False)}
    growths = {
        (problem, curve): costs.growth(own[own["curve"] == curve], "accuracy")
        for problem, own in problems.items()
        for curve in _BOUNDS
    }
    limit = findings.limit_between(CLAIMED, OF_STOCHASTIC_METHODS)
    found = []
    for problem in problems:
        stochastic = growths[problem, STOC]
        deterministic = growths[problem, GDA]
        for curve, claim in WITHIN_BOUND.items():
            ours = growths[problem, curve]
            found += [
                findings.order(claim, problem, ours, limit),
                findings.order(BEATS_STOCHASTIC, problem, ours, 0, stochastic),
                findings.order(
                    MATCHES_DETERMINISTIC, problem, ours, limit - CLAIMED, deterministic
                ),
            ]
    rows = [
        [curve, bound, *(growths[each, curve].in_words("ε", is_inverse=True) for each in problems)]
        for curve, bound in _BOUNDS.items()
    ]
    _draw(problems)
    return findings.Section(found, {"accuracy": markdown(["algorithm", "bound", *problems], rows)})


def _power_of_ten(accuracy: float) -> str:
    """Write the tolerance 1/accuracy as a power of ten, such as 10⁻³."""
    return "10⁻" + "⁰¹²³⁴⁵⁶⁷⁸⁹"[round(math.log10(accuracy))]


def _draw(problems: dict[str, pd.DataFrame]) -> None:
    """Draw the cost against 1/ε on each problem, with guides of both claimed slopes."""
    with panels.figure("accuracy", problems, "accuracy") as all_axes:
        for axes, runs in zip(all_axes, problems.values(), strict=True):
            levels = sorted(runs["accuracy"][runs["curve"] == PVR].unique())
            panels.label_levels(axes, {each: _power_of_ten(each) for each in levels}, "tolerance ε")
            start = levels[0], runs["cost"].clip(upper=runs["budget_calls"]).min()
            panels.slope(axes, start, levels[-1], CLAIMED, "ε⁻⁴, the most that is claimed")
            panels.slope(axes, start, levels[-1], OF_STOCHASTIC_METHODS, "ε⁻⁶")
