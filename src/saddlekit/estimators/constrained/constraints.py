"""The limits as linear constraints on a table.

A gap of at most c says that every group's rate is within c/2 of some centre. With the centres as
variables, that takes two constraints for each group, and not one for each pair.
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
import scipy.sparse as sp

from saddlekit._vectors import Array, Indices
from saddlekit.estimators.constrained.limits import Limit, RateDefinition, ratio


class _Row(NamedTuple):
    places: Indices  # in the flattened table
    factors: Array
    bound: float
    share: float  # of all the weight, which the rate counts
    centre: int = 0
    side: int = 0


class Constraints:
    """`of_table` @ table + `of_centres` @ centres <= `bounds`.

    Each is multiplied by the root of the share of the rows that it counts. The multipliers of
    large and small groups then move at one speed under one σ.
    """

    def __init__(self, limits: Sequence[Limit], perfect: Array) -> None:
        self._limits = limits
        self._perfect = perfect
        self._places = np.arange(perfect.size).reshape(perfect.shape)
        self._centred: list[RateDefinition] = []
        by_limit = [
            [row for rate in limit.rates for row in self._rows(limit, rate)] for limit in limits
        ]
        rows = [row for own in by_limit for row in own]
        self._owners = np.repeat(np.arange(len(limits)), [len(own) for own in by_limit])
        self.scales = np.sqrt([row.share for row in rows])
        self.bounds = self.scales * [row.bound for row in rows]
        lengths = [len(row.places) for row in rows]
        factors = np.concatenate([row.factors for row in rows]) * np.repeat(self.scales, lengths)
        places = np.concatenate([row.places for row in rows])
        starts = np.cumsum([0, *lengths])
        self.of_table = sp.csr_array((factors, places, starts), (len(rows), perfect.size))
        self.by_entry = self.of_table.T.tocsr()
        self.of_centres = np.zeros((len(rows), len(self._centred)))
        for at, row in enumerate(rows):
            if row.side:
                self.of_centres[at, row.centre] = -row.side * self.scales[at]

    def values(self, table: Array, centres: Array) -> Array:
        """Above 0 where a constraint is broken."""
        return self.of_table @ table.ravel() + self.of_centres @ centres - self.bounds

    def centres(self, table: Array) -> Array:
        """Midway between each gap's highest and lowest rate."""
        rates = [ratio(*rate.fraction(table)) for rate in self._centred]
        return np.array([(np.nanmax(each) + np.nanmin(each)) / 2 for each in rates])

    def prices(self, y: Array, table: Array) -> dict[str, float]:
        """How fast the least objective falls as each limit is loosened."""
        found = {}
        for limit, total in zip(
            self._limits, np.bincount(self._owners, y * self.scales), strict=True
        ):
            [(_, now), *_], [(_, perfect), *_] = map(limit.fractions, (table, self._perfect))
            found[limit.name] = float(total / 2 if limit.is_gap else total * now[0] / perfect[0])
        return found

    def _rows(self, limit: Limit, rate: RateDefinition) -> Iterator[_Row]:
        totals = rate.fraction(self._perfect)[1]
        weight = self._perfect.sum()
        hits = self._places[:, rate.labels, rate.predicted]
        if limit.is_gap:
            centre = len(self._centred)
            self._centred += [rate] if rate.windows is None else []
            for group in np.flatnonzero(totals):
                for side in (1, -1):
                    factors = np.full(hits.shape[1], side / totals[group])
                    share = totals[group] / weight
                    if rate.windows is None:
                        yield _Row(hits[group], factors, limit.bound / 2, share, centre, side)
                    else:
                        yield _Row(
                            hits[group], factors, side * rate.windows[group, int(side > 0)], share
                        )
            return
        total = totals.sum()
        if rate.is_of_predicted:  # the denominator moves, so: hits − limit · denominator <= 0
            places = self._places[:, :, rate.predicted].ravel()
            yield _Row(places, (np.isin(places, hits) - limit.bound) / total, 0.0, total / weight)
        else:
            yield _Row(hits.ravel(), np.full(hits.size, 1 / total), limit.bound, total / weight)
