"""The rows of a fit: their weights and groups, and the adversary that reweights them."""

from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike, NDArray

from saddlekit import _checks
from saddlekit._vectors import Array, Indices
from saddlekit.designs import Matrix
from saddlekit.estimators.uncertainties import UNCERTAINTIES, Nominal, Settings, mean_loss
from saddlekit.problems.uncertainty import Uncertainty

# A weight under this share of the largest is raised to it, so that its square does not underflow.
_MIN_WEIGHT = 1e-100


class Rows:
    """The rows of a fit, without those whose weight is 0.

    Attributes:
        X: Their features.
        y: Their labels or targets.
        n: Their number.
        counts: Their weights, which average 1, or None if all are equal.
        group_codes: Each row's group, counted from 0 in sorted order, or None without groups.
        names: The groups' names, or None without groups.
    """

    group_codes: Indices | None
    names: pd.Index | None

    def __init__(
        self, X: Matrix, y: NDArray[Any], groups: ArrayLike | None, weights: Array | None
    ) -> None:
        self._given_count = len(y)
        self._kept = None
        if weights is not None and not weights.all():
            self._kept = np.flatnonzero(weights)
            X = X[self._kept]
            y = y[self._kept]
            weights = weights[self._kept]

        self.X = X
        self.y = y
        self.n = len(y)

        self.counts = None
        if weights is not None and weights.min() < weights.max():
            self.counts = np.maximum(weights / weights.max(), _MIN_WEIGHT)
            self.counts /= self.counts.mean()
        self.group_codes, self.names = (
            (None, None) if groups is None else self._encode_groups(groups)
        )

    @property
    def nominal(self) -> Nominal:
        """The distribution of these rows, from which an adversary departs."""
        return Nominal(self.n, self.counts, self.group_codes)

    def uncertainty(self, kind: str, *settings: Any, **named: Any) -> Uncertainty:
        """Return the adversary of this kind. The other arguments are the fields of `Settings`."""
        return UNCERTAINTIES[kind].adversary(self.nominal, Settings(*settings, **named))

    def plain(self) -> Uncertainty:
        """Return an adversary with no choice, which leaves the mean loss."""
        return mean_loss(self.nominal)

    def among_all(self, values: Array) -> Array:
        """Spread values of the kept rows over the user's rows, with 0 for each one left out."""
        if self._kept is None:
            return values
        found = np.zeros(self._given_count)
        found[self._kept] = values
        return found

    def among_kept(self, values: Array) -> Array | None:
        """Return the kept rows' values, or None unless there is one for each of the user's rows."""
        if len(values) != self._given_count:
            return None
        return values if self._kept is None else values[self._kept]

    def _encode_groups(self, groups: ArrayLike) -> tuple[Indices, pd.Index]:
        """Return each kept row's group number, and the groups' names in sorted order."""
        n = self._given_count
        kept = slice(None) if self._kept is None else self._kept
        if np.isscalar(groups):
            raise ValueError(f"groups must hold each row's group, such as X[{groups!r}]")
        if isinstance(groups, np.ndarray) and groups.shape == (n,) and groups.dtype.kind in "iu":
            codes, names = pd.factorize(groups[kept], sort=True)
            return codes, pd.Index(names, name=0)
        table = pd.DataFrame(groups)
        if len(table) != n:
            raise ValueError(f"groups must name one group for each of {n} rows, got {len(table)}")
        table = table.reset_index(drop=True).iloc[kept]
        if table.isna().any(axis=None):
            raise ValueError(f"groups[{table.isna().any(axis=1).idxmax()}] is missing")
        grouped = table.groupby(list(table.columns), observed=True)
        return grouped.ngroup().to_numpy(), grouped.size().index


def checked_weights(sample_weight: ArrayLike | None, n: int) -> Array | None:
    """Return n valid weights, or None if none were given. A scalar applies to every row."""
    if sample_weight is None:
        return None
    given = np.asarray(sample_weight)
    weights = _checks.vector("sample_weight", given if given.ndim else np.full(n, given), n)
    if weights.min() < 0:
        raise ValueError(f"sample_weight[{weights.argmin()}] is negative")
    if not weights.any():
        raise ValueError("every sample_weight is zero, which leaves no row to learn from")
    return weights
