"""Estimates whose intervals cover both the seeds and the luck of tuning."""

import math
from typing import NamedTuple

import numpy as np
import pandas as pd
from numpy.typing import NDArray
from scipy import stats

Array = NDArray[np.float64]

# Every interval has this confidence level.
LEVEL = 0.95


class Interval(NamedTuple):
    """An estimate and its confidence interval, whose ends are NaN with too few replicates."""

    middle: float
    low: float
    high: float


def replicates(values: pd.Series, tunings: pd.Series) -> Array:
    """Return independent numbers: each tuning's median or, without several, each seed's value.

    Each tuning has seeds of its own, so the spread of their medians holds both kinds of luck. A
    median is little moved by a heavy tail, and counts an infinite value.
    """
    if tunings.nunique() < 2:
        return values.to_numpy(float)
    numbers = values.to_numpy(float)
    return np.array([_median(numbers[rows]) for rows in values.groupby(tunings).indices.values()])


def interval(sample: Array) -> Interval:
    """Return the mean of a sample with Student's t interval.

    If any value is infinite, return the median with the interval of the sign test instead.
    """
    if not len(sample):
        return Interval(math.nan, math.nan, math.nan)
    if not np.isfinite(sample).all():
        ranked = np.r_[np.nan, np.sort(sample), np.nan]
        outside = int(stats.binom.ppf((1 - LEVEL) / 2, len(sample), 0.5))
        return Interval(_median(sample), ranked[outside], ranked[-1 - outside])
    middle = float(sample.mean())
    margin = math.nan
    if len(sample) > 1:
        margin = stats.t.ppf((1 + LEVEL) / 2, len(sample) - 1) * _standard_error(sample)
    return Interval(middle, middle - margin, middle + margin)


def p_below(sample: Array, bound: float) -> float:
    """Return the one-sided p-value for a centre below `bound`, by the test behind `interval`."""
    if not np.isfinite(sample).all():
        return float(stats.binom.sf(np.sum(sample < bound) - 1, len(sample), 0.5))
    if len(sample) < 2:
        return 1.0
    if not (error := _standard_error(sample)):
        return float(sample[0] >= bound)
    return float(stats.t.cdf((sample.mean() - bound) / error, len(sample) - 1))


def _standard_error(sample: Array) -> float:
    """Return the standard error of the mean, shifted so that equal values give exactly 0."""
    return float(np.std(sample - sample[0], ddof=1)) / math.sqrt(len(sample))


def _median(values: Array) -> float:
    """Return the median of the values that are not NaN."""
    if not len(values := values[~np.isnan(values)]):
        return math.nan
    with np.errstate(invalid="ignore"):
        middle = float(np.median(values))
    # A median halfway between −∞ and ∞ counts as 0.
    return 0.0 if math.isnan(middle) else middle
