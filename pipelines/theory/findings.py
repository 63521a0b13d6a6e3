"""The two rules by which a claim of the theory is judged on one problem."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import pandas as pd

from pipelines.theory.costs import Growth
from saddlekit.experiment.report import verdicts

SEEN = "seen"
NOT_SEEN = "not seen"
EXPONENT = "exponent"
DIFFERENCE = "difference of exponents"
RATIO = "ratio of costs"


class Finding(NamedTuple):
    """The verdict on one claim on one problem.

    Attributes:
        claim: The claim in words.
        problem: The problem's name for readers.
        form: What the figure is: `EXPONENT`, `DIFFERENCE` or `RATIO`.
        figure: The estimate. A lower one favours the claim.
        low: The lower end of its 95% interval.
        high: The upper end of that interval.
        verdict: `SEEN` or `NOT_SEEN` for an order, and one of `verdicts.VERDICTS` for a ratio.
    """

    claim: str
    problem: str
    form: str
    figure: float
    low: float
    high: float
    verdict: str


class Section(NamedTuple):
    """What a study gives to the report: its findings, and texts by their names in the page."""

    findings: list[Finding]
    texts: dict[str, str]


def limit_between(claimed: float, rival: float) -> float:
    """Return the largest exponent that counts as claimed: a quarter of the way to its rival.

    An exponent that is exactly as claimed could never be shown to lie below the claim itself.
    The quarter was chosen by judgement.
    """
    return claimed + (rival - claimed) / 4


def order(
    claim: str, problem: str, ours: Growth, limit: float, beside: Growth | None = None
) -> Finding:
    """Judge a claim that the cost grows with an exponent below `limit`.

    The order is seen if the hardest level was reached, and the whole interval lies below `limit`.
    With `beside`, the interval is that of our exponent less the other curve's, by tuning seed. If
    that curve missed its own hardest level, it has no finite order, and ours counts as lower.
    """
    if beside:
        ours = ours._replace(exponents=ours.exponents - beside.exponents)
    found = ours.interval
    is_below = found.high < limit or (beside is not None and not beside.reaches_the_hardest)
    verdict = SEEN if ours.reaches_the_hardest and is_below else NOT_SEEN
    return Finding(claim, problem, DIFFERENCE if beside else EXPONENT, *found, verdict)


class CostComparison(NamedTuple):
    """The claim that the runs `ours` cost less than the runs `theirs`."""

    claim: str
    problem: str
    ours: pd.DataFrame
    theirs: pd.DataFrame


def cheaper(comparisons: Sequence[CostComparison]) -> list[Finding]:
    """Judge comparisons of cost as one family, by the rule of all other verdicts.

    A run that missed its tolerance is charged its budget, which understates the difference. A pair
    of two such runs favours neither.
    """
    samples = []
    for _, _, ours, theirs in comparisons:
        missed = [set(runs["seed"][np.isinf(runs["cost"])]) for runs in (ours, theirs)]
        a, b = (
            _charged(runs[~runs["seed"].isin(missed[0] & missed[1])]) for runs in (ours, theirs)
        )
        samples.append(verdicts.differences(a, b, "cost", ratio=True))
    judged = verdicts.judged(samples, [True] * len(samples))
    rows = judged[["figure", "low", "high", "verdict"]].itertuples(index=False)
    return [
        Finding(each.claim, each.problem, RATIO, *row)
        for each, row in zip(comparisons, rows, strict=True)
    ]


def _charged(runs: pd.DataFrame) -> pd.DataFrame:
    """Replace each infinite cost by the run's budget."""
    return runs.assign(cost=runs["cost"].where(np.isfinite(runs["cost"]), runs["budget_calls"]))
