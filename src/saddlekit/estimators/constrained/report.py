"""A model's rates on some rows, as a table for people."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from saddlekit._vectors import Indices
from saddlekit.estimators.constrained import intervals
from saddlekit.estimators.constrained.limits import Limit
from saddlekit.estimators.constrained.sample import Sample

_COLUMNS = ["constraint", "rate", "class", "group", "rows", "value", "low", "high"]


class Report:
    """Builds the DataFrame of `ConstrainedClassifier.report`.

    `risk` is the probability that one end of one interval is wrong.
    """

    def __init__(
        self, sample: Sample, predicted: Indices, classes: NDArray[Any], positive: int, risk: float
    ) -> None:
        self._counts = sample.table(predicted, power=0)
        self._table = sample.table(predicted, power=1)
        self._squares = sample.table(predicted, power=2)
        self._groups = sample.groups
        self._classes = classes.tolist()
        self._positive = positive
        self._risk = risk

    def frame(self, limits: Sequence[Limit], prices: Mapping[str, float]) -> pd.DataFrame:
        """Return a row for each limit, each followed by its rates in each group."""
        rows: list[dict[str, Any]] = []
        for limit in limits:
            rows.append(self._overall(limit) | {"limit": limit.bound, "price": prices[limit.name]})
            rows += self._by_group(limit) if len(self._groups) > 1 else []
        return pd.DataFrame(rows, columns=[*_COLUMNS, "limit", "price"])

    def _overall(self, limit: Limit) -> dict[str, Any]:
        """Return a limit's own row, with its value and interval on all the rows."""
        found = intervals.estimates(limit, self._table, self._squares)
        found = [each.among(each.rows > 0) if limit.is_gap else each for each in found]
        totals = [totals.sum() for _, totals in limit.fractions(self._counts)]
        # A group without rows could have any rate.
        seen = [len(each.rates) for each in found] if limit.is_gap else []
        is_open = any(count < max(len(self._groups), 2) for count in seen)
        is_binary = len(self._classes) == 2
        values = (
            limit.name,
            "largest gap" if limit.is_gap else limit.name,
            self._classes[self._positive] if is_binary else "any",
            "all",
            int(sum(totals) if is_binary else totals[0]),
            np.nan if seen and max(seen) < 2 else float(limit.value(self._table)),
            intervals.lower_bound(limit, found, self._risk),
            1.0 if is_open else intervals.upper_bound(limit, found, self._risk),
        )
        return dict(zip(_COLUMNS, values, strict=True))

    def _by_group(self, limit: Limit) -> Iterator[dict[str, Any]]:
        """Yield a row for each of a limit's rates in each group."""
        for rate in limit.rates:
            squares, rows = (rate.fraction(table)[1] for table in (self._squares, self._counts))
            found = intervals.Estimate.of(*rate.fraction(self._table), squares)
            low = found.rates - found.below(self._risk)
            high = found.rates + found.above(self._risk)
            rates = np.where(rows > 0, found.rates, np.nan)
            label = self._classes[self._positive if len(self._classes) == 2 else rate.predicted]
            for values in zip(self._groups, rows.astype(int), rates, low, high, strict=True):
                yield dict(zip(_COLUMNS, (limit.name, rate.name, label, *values), strict=True))
