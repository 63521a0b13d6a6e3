"""The rates that can be limited, and their values in a table.

A table holds the rows' total weight by group, label and predicted class, in that order. Any
further axis runs over several models.
"""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from saddlekit import _checks
from saddlekit._vectors import Array

# These are the limits on gaps, with the rates under each. A gap is the highest group's rate less
# the lowest group's.
GAPS = {
    "demographic_parity": ("selection_rate",),
    "equal_opportunity": ("true_positive_rate",),
    "equalized_odds": ("true_positive_rate", "false_positive_rate"),
}
# These limits bound one rate of all the rows.
OVERALL = ("false_positive_rate", "false_negative_rate", "false_discovery_rate", "selection_rate")
# This is the only limit that takes more than two classes.
FOR_MANY_CLASSES = "demographic_parity"
# A rate may change by this much when its weights are summed in another order.
ROUNDING = 1e-12


class RateDefinition(NamedTuple):
    """Among the rows with certain labels, the share that get the class `predicted`.

    Attributes:
        name: Its name, such as "false_positive_rate".
        labels: The labels of the rows that it counts.
        predicted: The class that counts as a hit.
        is_of_predicted: Whether it is the converse: among the rows that get the class, the share
            that have those labels.
        windows: Each group's least and greatest rate, if `rounding` has put those in place of a
            gap.
    """

    name: str
    labels: slice
    predicted: int
    is_of_predicted: bool = False
    windows: Array | None = None

    def fraction(self, table: Array) -> tuple[Array, Array]:
        """Return the rate's numerator and denominator in each group."""
        by_class = table[:, self.labels].sum(axis=1)
        among = table[:, :, self.predicted] if self.is_of_predicted else by_class
        return by_class[:, self.predicted], among.sum(axis=1)


class Limit(NamedTuple):
    """An upper bound on one rate of all rows, or on the gap between groups in each of `rates`."""

    name: str
    bound: float
    rates: tuple[RateDefinition, ...]

    @property
    def is_gap(self) -> bool:
        return self.name in GAPS

    def fractions(self, table: Array) -> list[tuple[Array, Array]]:
        """Return each rate's fraction: by group for a gap, and otherwise for all rows as one."""
        table = table if self.is_gap else table.sum(axis=0, keepdims=True)
        return [rate.fraction(table) for rate in self.rates]

    def value(self, table: Array) -> Array:
        """Return the rate or the largest gap that the limit bounds.

        A group with no rows to count is left out of a gap, and a rate of no rows is 0.
        """
        found = np.zeros(table.shape[3:])
        for hits, totals in self.fractions(table):
            rates = ratio(hits, totals)
            lowest = np.fmin.reduce(rates) if self.is_gap else 0.0
            found = np.fmax(found, np.fmax.reduce(rates) - lowest)
        return found

    def excess(self, table: Array) -> Array:
        """Return a sum of squares that says how far the limit is missed, and is 0 if it is met.

        Every group that is too far from the highest or the lowest adds a square, so that a search
        can tell when any of them comes nearer.
        """
        total = np.zeros(table.shape[3:])
        for rate, fraction in zip(self.rates, self.fractions(table), strict=True):
            rates = ratio(*fraction)
            if rate.windows is not None:
                over = np.maximum(rate.windows[:, 0] - rates.T, rates.T - rate.windows[:, 1]).T
            elif self.is_gap:
                over = np.maximum(rates - np.fmin.reduce(rates), np.fmax.reduce(rates) - rates)
                # Each miss is seen from both its ends, so its square is halved.
                over = (over - self.bound) / 2**0.5
            else:
                over = rates - self.bound
            total += np.square(np.fmax(over, 0)).sum(axis=0)
        return total

    def __str__(self) -> str:
        return f"{self.name} <= {self.bound:g}"


def ratio(hits: Array, totals: Array) -> Array:
    """Return hits/totals, with NaN where there is nothing to count."""
    return hits / np.where(totals > 0, totals, np.nan)


def excess(limits: Sequence[Limit], table: Array) -> Array:
    """Return the total excess of these limits, which is 0 only if all are met."""
    return sum((limit.excess(table) for limit in limits), np.zeros(table.shape[3:]))


def check(given: object) -> None:
    """Raise ValueError unless this maps the names of limits to bounds in [0, 1]."""
    if not isinstance(given, Mapping):
        raise ValueError(
            f"limits must be a dict such as {{'false_positive_rate': 0.05}}, got {given!r}"
        )
    for name, bound in given.items():
        _checks.choice("each key of limits", name, [*GAPS, *OVERALL])
        _checks.number(f"limits[{name!r}]", bound, high=1, closed=True)


def limits_of(given: Mapping[str, float], classes: int, positive: int) -> list[Limit]:
    """Build the limits that the user named, for labels that count from 0.

    With more than two classes, each one's selection rate counts.
    """
    if classes > 2:
        if others := [name for name in given if name != FOR_MANY_CLASSES]:
            raise ValueError(
                f"Only binary classification is supported with {others[0]}, and y holds {classes} "
                f"classes; {FOR_MANY_CLASSES} takes any number"
            )
        each = tuple(RateDefinition("selection_rate", slice(None), k) for k in range(classes))
        return [Limit(name, float(bound), each) for name, bound in given.items()]

    negative = 1 - positive
    positives = slice(positive, positive + 1)
    negatives = slice(negative, negative + 1)
    rates = [
        RateDefinition("selection_rate", slice(None), positive),
        RateDefinition("true_positive_rate", positives, positive),
        RateDefinition("false_positive_rate", negatives, positive),
        RateDefinition("false_negative_rate", positives, negative),
        RateDefinition("false_discovery_rate", negatives, positive, is_of_predicted=True),
    ]
    named = {rate.name: rate for rate in rates}
    return [
        Limit(name, float(bound), tuple(named[rate] for rate in GAPS.get(name, [name])))
        for name, bound in given.items()
    ]


def positive_code(label: object, classes: NDArray[Any]) -> int:
    """Return the positive class's place among the classes. By default it is the second."""
    known = classes.tolist()
    if label is not None and label not in known:
        raise ValueError(f"pos_label must be one of the classes {known[:20]}, got {label!r}")
    return 1 if label is None else known.index(label)
