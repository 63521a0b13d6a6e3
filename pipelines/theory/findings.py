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
    """A lower `figure` favours the claim, and `low` and `high` are its 95% interval."""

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
    """The largest exponent that counts as the claimed one: a quarter of the way to its rival.

    An exponent that is exactly as claimed could never be shown to lie below the claim itself.
    """
    return claimed + (rival - claimed) / 4


def order(
    claim: str, problem: str, ours: Growth, limit: float, beside: Growth | None = None
) -> Finding:
    """An order is seen if the hardest level was reached, and the whole interval lies below `limit`.

    With `beside`, the interval is that of our exponent less the other's, by tuning seed. An other
    that missed its own hardest level has no finite order to set against ours.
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
    """By the rule of all other verdicts, with the comparisons as one family.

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
    return runs.assign(cost=runs["cost"].where(np.isfinite(runs["cost"]), runs["budget_calls"]))
