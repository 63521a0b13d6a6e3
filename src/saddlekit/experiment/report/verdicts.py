"""The one rule, and the one vocabulary, by which "A is less than B" is judged."""

import math
from collections.abc import Iterable, Mapping, Sequence
from itertools import combinations
from typing import NamedTuple

import numpy as np
import pandas as pd
from scipy.stats import false_discovery_control

from saddlekit.experiment.report import statistics
from saddlekit.experiment.report.statistics import Array

HOLDS, FAILS, LEVEL, INCONCLUSIVE = VERDICTS = "holds", "fails", "level", "inconclusive"
# Benjamini and Hochberg's method holds the false discovery rate to this conventional level.
FALSE_DISCOVERY_RATE = 0.05
# A ratio that is bounded by this factor, either way, is too near 1 to matter. The factor was chosen
# by judgement.
WITHIN = 1.5
# Two replicates give a spread from a single difference, which may be near 0 by chance.
# `test_a_verdict_takes_three_seeds` pins this number.
LEAST_REPLICATES = 3
COLUMNS = ["figure", "low", "high", "pairs", "replicates", "q", "verdict"]

RULE = f"""\
Runs are paired by seed. A pair gives log(A/B), or A − B for an accuracy. A run that diverged,
failed or missed its tolerance is infinitely bad. A pair of two such favours neither, so it is not
among the pairs that a verdict rests on, whose number stands beside it. Each tuning has seeds of
its own, and its median is one replicate, so the luck of tuning counts too. Without several tunings
each seed is a replicate, and a verdict is about those very settings. The figure is the replicates'
mean, with Student's 95% interval. If one is infinite, the median and the sign test take their
place, and a verdict then takes six replicates or more.

"A is less than B" **{HOLDS}** or **{FAILS}** if the difference is significant, with the false
discovery rate of all the comparisons held to {FALSE_DISCOVERY_RATE:.0%} by Benjamini and Hochberg's
method. Otherwise the two are **{LEVEL}** if two one-sided tests, controlled in the same way, bound
their ratio within {WITHIN}. All else is **{INCONCLUSIVE}**. Intervals are not widened, so one may
leave out 1 and still decide nothing."""


class Paired(NamedTuple):
    """The paired differences between two curves.

    Attributes:
        replicates: Independent values of log(A/B) or of A − B.
        pairs: The number of pairs of runs from which they come.
    """

    replicates: Array
    pairs: int


def differences(a: pd.DataFrame, b: pd.DataFrame | float, measure: str, ratio: bool) -> Paired:
    """Pair two curves' runs by seed, and return the replicates of log(A/B) or A − B.

    Args:
        a: A row for each run, with its `seed`, its `tuning` and the measure.
        b: The same for the other curve, or a constant to compare with.
        measure: The column to compare.
        ratio: Whether to take log(A/B), and not A − B.
    """
    used = ["seed", "tuning", measure]
    a = a[used]
    other = b[used] if isinstance(b, pd.DataFrame) else a.assign(**{measure: b})
    both = a.merge(other, on="seed", suffixes=("", "_b"))
    ours = both[measure]
    theirs = both[f"{measure}_b"]
    with np.errstate(all="ignore"):
        found = np.log(ours / theirs) if ratio else ours - theirs
    # Seeds that share a tuning of either are not independent.
    tunings = [both[name] for name in ("tuning", "tuning_b") if both[name].nunique() > 1]
    shared = min(tunings, key=pd.Series.nunique, default=both["tuning"])
    # Two zeros are a tie, whose NaN must not be dropped as that of two failures is.
    found = found.mask(ours.eq(0) & theirs.eq(0), 0)
    sample = statistics.replicates(found, shared)
    return Paired(sample[~np.isnan(sample)], int(found.notna().sum()))


def judged(comparisons: Sequence[Paired], are_ratios: Sequence[bool]) -> pd.DataFrame:
    """Judge a family of comparisons together, by the rule that `RULE` states.

    Args:
        comparisons: The paired differences of each comparison.
        are_ratios: Whether each is of log(A/B). Only a ratio can be judged level.

    Returns:
        A row of `COLUMNS` for each comparison. `figure` is A/B or A − B, and `q` is the adjusted
        p-value of the difference.
    """
    samples = [each.replicates for each in comparisons]
    if not samples:
        return pd.DataFrame(columns=COLUMNS)
    is_ratio = np.array(are_ratios)
    found = pd.DataFrame(map(statistics.interval, samples)).set_axis(COLUMNS[:3], axis=1)
    is_less = found["figure"] < 0
    # The exponential of a float overflows a little above 700.
    found[is_ratio] = np.exp(found[is_ratio].clip(upper=700)).mask(found == math.inf, math.inf)
    q = false_discovery_control([_p_differs(each) for each in samples])
    q_level = np.ones(len(found))
    if is_ratio.any():
        q_level[is_ratio] = false_discovery_control(np.array([*map(_p_level, samples)])[is_ratio])
    is_decided = q <= FALSE_DISCOVERY_RATE
    is_level = q_level <= FALSE_DISCOVERY_RATE
    words = np.select([is_decided & is_less, is_decided, is_level], VERDICTS[:3], INCONCLUSIVE)
    found["pairs"] = [each.pairs for each in comparisons]
    return found.assign(replicates=[len(each) for each in samples], q=q, verdict=words)


def overall(verdicts: Iterable[str]) -> str:
    """Return the verdict on a claim that is made of several comparisons.

    It fails if any of them fails. Otherwise it is their common verdict, or inconclusive.
    """
    found = set(verdicts)
    if FAILS in found:
        return FAILS
    return found.pop() if len(found) == 1 else INCONCLUSIVE


def of_pairs(
    results: pd.DataFrame, baselines: Mapping[str, str] | None = None
) -> tuple[pd.DataFrame, int]:
    """Return the verdicts on each problem's curves, and how many pairs had too few replicates.

    Curves are judged by their `outcome`. Without `baselines` every two are paired, and A is the one
    that looks better. With them, B is the curve that they name for the problem.
    """
    rows = []
    comparisons = []
    unjudged = 0
    for problem, own in results.groupby("place", sort=False):
        by_curve = own[["seed", "tuning", "outcome", "lost"]].groupby(own["curve"], sort=False)
        curves = dict(iter(by_curve))
        pairs = list(combinations(curves, 2))
        if baselines is not None:
            baseline = baselines.get(str(problem))
            pairs = [(name, baseline) for name in curves if baseline not in (name, None)]
        for names in pairs:
            a, b = (curves[name] for name in names)
            a, b = a[a["seed"].isin(b["seed"])], b[b["seed"].isin(a["seed"])]
            if min(map(_count_replicates, (a, b))) < LEAST_REPLICATES:
                unjudged += 1
                continue
            found = differences(a, b, "outcome", ratio=True)
            if baselines is None and statistics.interval(found.replicates).middle > 0:
                a, b = b, a
                names = names[::-1]
                found = found._replace(replicates=-found.replicates)
            about = [problem, own["judged_by"].iloc[0], *names]
            rows.append([*about, len(a), a["lost"].sum(), b["lost"].sum()])
            comparisons.append(found)
    columns = ["problem", "measure", "A", "B", "seeds", "lost_by_A", "lost_by_B"]
    table = pd.DataFrame(rows, columns=columns).join(judged(comparisons, [True] * len(rows)))
    return table, unjudged


def _count_replicates(runs: pd.DataFrame) -> int:
    tunings = runs["tuning"].nunique()
    return tunings if tunings > 1 else len(runs)


def _p_differs(sample: Array) -> float:
    """Return the two-sided p-value for a centre other than 0."""
    return min(2 * statistics.p_below(sample, 0), 2 * statistics.p_below(-sample, 0), 1.0)


def _p_level(sample: Array) -> float:
    """Return the p-value of the two one-sided tests that the ratio is within `WITHIN` of 1."""
    bound = math.log(WITHIN)
    return max(statistics.p_below(sample, bound), statistics.p_below(-sample, bound))
