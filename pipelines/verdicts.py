"""The one rule by which every claim is judged."""

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np
import pandas as pd
from scipy import stats

HOLDS, FAILS, OPEN = "holds", "does not hold", "inconclusive"

RULE = """\
Each claim is split into comparisons of the form "A is less than B". Runs are paired by seed, which
fixes the start and, for poisoning, the data. The figure is the mean over seeds of A/B (geometric)
or of A − B, with its 95% Student-t interval. A comparison **holds** if the whole interval lies on
the claimed side, **does not hold** if it lies wholly on the other, and is **inconclusive**
otherwise. A claim holds if all of its comparisons do, and does not hold if any one does not. The
intervals cover the seeds alone: they leave out the luck of tuning, and are not widened for the
number of comparisons."""


class Finding(NamedTuple):
    figure: str
    verdict: str


def is_less(a: pd.Series, b: pd.Series | float, ratio: bool) -> Finding:
    """Whether a < b, for values indexed by seed. A run that diverged is infinite."""
    with np.errstate(all="ignore"):
        differences = np.log(a / b) if ratio else a - b
    signs = set(np.sign(differences))
    if not np.isfinite(differences).all():
        verdict = HOLDS if signs == {-1} else FAILS if signs == {1} else OPEN
        return Finding("some runs diverged; judged by whether all seeds agree", verdict)
    if len(differences) < 2:
        return Finding("too few seeds", OPEN)
    margin = stats.t.ppf(0.975, len(differences) - 1) * differences.sem()
    mean, low, high = differences.mean() + np.array([0, -margin, margin])
    form = "{:.3g}× [{:.3g}, {:.3g}]" if ratio else "{:+.3f} [{:+.3f}, {:+.3f}]"
    figure = form.format(*(np.exp([mean, low, high]) if ratio else [mean, low, high]))
    return Finding(figure, HOLDS if high < 0 else FAILS if low > 0 else OPEN)


def overall(verdicts: Iterable[str]) -> str:
    found = set(verdicts)
    return FAILS if FAILS in found else HOLDS if found == {HOLDS} else OPEN
