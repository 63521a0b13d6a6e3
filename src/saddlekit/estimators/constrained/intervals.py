"""Confidence bounds on the rates of new rows, from rows that the model has not seen.

A rate has Clopper and Pearson's bounds, and a difference of two has Newcombe's combination of
them. Weighted rows count as their effective number, (Σw)²/Σw². `risk` is always the probability
that one bound is wrong.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy.special import betaincinv

from saddlekit._vectors import Array
from saddlekit.estimators.constrained.limits import Limit, ratio


class Estimate(NamedTuple):
    """One rate in each group, with the effective number of rows behind it."""

    rates: Array
    rows: Array

    @classmethod
    def of(cls, hits: Array, totals: Array, squares: Array) -> "Estimate":
        """Make one from the sums of the hits' weights, of all weights, and of their squares."""
        return cls(np.nan_to_num(ratio(hits, totals)), np.nan_to_num(ratio(totals**2, squares)))

    def among(self, groups: NDArray[np.bool_]) -> "Estimate":
        return Estimate(self.rates[groups], self.rows[groups])

    def above(self, risk: float) -> Array:
        """Return how far above its estimate each rate may be, by Clopper and Pearson's bound."""
        hits = self.rates * self.rows
        misses = (1 - self.rates) * self.rows
        bounds = np.where(misses > 0, betaincinv(hits + 1, misses, 1 - risk), 1.0)
        return bounds - self.rates

    def below(self, risk: float) -> Array:
        """Return how far below its estimate each rate may be."""
        return Estimate(1 - self.rates, self.rows).above(risk)


def estimates(limit: Limit, table: Array, squares: Array) -> list[Estimate]:
    """Estimate each of a limit's rates. `squares` is the table of the squared weights."""
    pairs = zip(limit.fractions(table), limit.fractions(squares), strict=True)
    return [Estimate.of(*fraction, totals) for fraction, (_, totals) in pairs]


def upper_bound(limit: Limit, found: list[Estimate], risk: float) -> float:
    """Return an upper confidence bound on the limit's value.

    The pairs of groups need not share the risk: if this bound is wrong, so is that of the pair
    whose gap is truly the widest.
    """
    if not limit.is_gap:
        return float((found[0].rates + found[0].above(risk))[0])
    return max(_widest(each.rates, each.above(risk), each.below(risk), 1) for each in found)


def lower_bound(limit: Limit, found: list[Estimate], risk: float) -> float:
    """Return a lower confidence bound on the limit's value. A gap's pairs share the risk."""
    if not limit.is_gap:
        return float((found[0].rates - found[0].below(risk))[0])
    risk /= sum(len(each.rates) * (len(each.rates) - 1) for each in found) or 1
    return max(_widest(each.rates, each.below(risk), each.above(risk), -1) for each in found)


def _widest(rates: Array, of_higher: Array, of_lower: Array, side: int) -> float:
    """Return the largest of Newcombe's bounds on the difference between two groups' rates.

    `of_higher` and `of_lower` are each rate's margins as the first and the second of a pair. `side`
    is 1 for upper bounds and −1 for lower ones. The groups are taken one at a time, so that no
    memory goes to the pairs.
    """
    widest = 0.0
    for group, rate in enumerate(rates):
        bounds = rate - rates + side * np.hypot(of_higher[group], of_lower)
        bounds[group] = 0.0
        widest = max(widest, bounds.max())
    return min(float(widest), 1.0)
