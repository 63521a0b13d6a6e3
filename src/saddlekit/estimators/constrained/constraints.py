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


class _Constraint(NamedTuple):
    """One constraint: factors · table[places] − side · centres[centre] ≤ bound.

    Attributes:
        places: The entries that it counts, in the flattened table.
        factors: The coefficient of each.
        bound: Its right-hand side.
        share: The share of all the weight that its rate counts.
        centre: The index of its gap's centre.
        side: 1 above that centre, −1 below it, and 0 if it has no centre.
    """

    places: Indices
    factors: Array
    bound: float
    share: float
    centre: int = 0
    side: int = 0


class Constraints:
    """The system `of_table` @ table + `of_centres` @ centres ≤ `bounds`.

    Each constraint is multiplied by the root of the share of the rows that it counts. The
    multipliers of large and small groups then move at one speed under one σ.

    Args:
        limits: The limits to impose.
        perfect: The table of a model that makes no error, which gives the rates' denominators.

    Attributes:
        scales: The factor by which each constraint was multiplied.
        by_entry: The transpose of `of_table`.
    """

    def __init__(self, limits: Sequence[Limit], perfect: Array) -> None:
        self._limits = limits
        self._perfect = perfect
        self._places = np.arange(perfect.size).reshape(perfect.shape)
        self._centred: list[RateDefinition] = []
        by_limit = [
            [row for rate in limit.rates for row in self._constraints_on(limit, rate)]
            for limit in limits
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
        """Return each constraint's value, which is above 0 where it is broken."""
        return self.of_table @ table.ravel() + self.of_centres @ centres - self.bounds

    def centres(self, table: Array) -> Array:
        """Return the point midway between each gap's highest and lowest rate."""
        rates = [ratio(*rate.fraction(table)) for rate in self._centred]
        return np.array([(np.nanmax(each) + np.nanmin(each)) / 2 for each in rates])

    def prices(self, y: Array, table: Array) -> dict[str, float]:
        """Return how fast the least objective falls as each limit is loosened, by multipliers y."""
        found = {}
        for limit, total in zip(
            self._limits, np.bincount(self._owners, y * self.scales), strict=True
        ):
            # These are the denominators of its first rate, which differ if it counts predictions.
            now = limit.fractions(table)[0][1]
            perfect = limit.fractions(self._perfect)[0][1]
            found[limit.name] = float(total / 2 if limit.is_gap else total * now[0] / perfect[0])
        return found

    def _constraints_on(self, limit: Limit, rate: RateDefinition) -> Iterator[_Constraint]:
        """Yield the constraints on one rate: two for each group of a gap, and otherwise one."""
        totals = rate.fraction(self._perfect)[1]
        weight = self._perfect.sum()
        hits = self._places[:, rate.labels, rate.predicted]
        if limit.is_gap:
            centre = len(self._centred)
            if rate.windows is None:
                self._centred.append(rate)
            for group in np.flatnonzero(totals):
                for side in (1, -1):
                    factors = np.full(hits.shape[1], side / totals[group])
                    share = totals[group] / weight
                    if rate.windows is None:
                        yield _Constraint(
                            hits[group], factors, limit.bound / 2, share, centre, side
                        )
                    else:
                        yield _Constraint(
                            hits[group], factors, side * rate.windows[group, int(side > 0)], share
                        )
            return

        total = totals.sum()
        # Here the denominator moves too, so the constraint is hits − limit · denominator ≤ 0.
        if rate.is_of_predicted:
            places = self._places[:, :, rate.predicted].ravel()
            yield _Constraint(
                places, (np.isin(places, hits) - limit.bound) / total, 0.0, total / weight
            )
        else:
            yield _Constraint(
                hits.ravel(), np.full(hits.size, 1 / total), limit.bound, total / weight
            )
