"""A weight for each group of samples."""

from functools import cached_property

import numpy as np

from saddlekit._compile import kernel
from saddlekit._vectors import Array, Indices, dot
from saddlekit.problems.uncertainty.base import Uncertainty, scale_rows
from saddlekit.sets import Simplex


class Groups(Uncertainty):
    """An adversary with any y in the simplex, where Lₖ is group k's mean loss, from k = 0."""

    groups: Indices

    def __init__(self, groups: Indices, counts: Array | None = None) -> None:
        n = len(groups)
        size = int(groups.max()) + 1
        super().__init__(n, size, Simplex(), counts)
        self.groups = groups.astype(np.min_scalar_type(size), copy=False)
        self._factors = n / _group_sums(self.groups, np.ones(n), counts, size)

    def risks(self, losses: Array) -> Array:
        return _group_sums(self.groups, losses, self.counts, self.size) * self._factors / self.n

    def sample_weights(self, y: Array) -> Array:
        return _spread(self.groups, y * self._factors / self.n, self.counts)

    def nearest(self, weights: Array) -> Array:
        return self.y_set.project(np.bincount(self.groups, weights, self.size))

    def weigh_rows(self, rows: Array, batch: Indices, y: Array) -> None:
        scale_rows(rows, self.groups, self._factors, self.counts, batch, y)

    def sensitivities(self, y: Array, sigma: float, losses: Array) -> Array:
        return np.where((y > 0) & (y < 1), sigma, 0.0)

    def members(self, group: int) -> tuple[Indices, Array]:
        """Return a group's samples, and their shares of its weight."""
        rows = self._members[group]
        counts = np.ones(len(rows)) if self.counts is None else self.counts[rows]
        return rows, counts * (self._factors[group] / self.n)

    @cached_property
    def _members(self) -> list[Indices]:
        return np.split(self.groups.argsort(kind="stable"), np.bincount(self.groups).cumsum()[:-1])


class Regrets(Groups):
    """An adversary who sees each group's mean loss less its baseline.

    The baselines enter as a penalty that is linear in y.
    """

    def __init__(self, groups: Indices, baselines: Array, counts: Array | None = None) -> None:
        super().__init__(groups, counts)
        self._baselines = baselines

    def penalty(self, y: Array) -> float:
        return dot(self._baselines, y)

    def subtract_penalty_gradient(self, y: Array, out: Array) -> None:
        out -= self._baselines

    def best_response(
        self, risks: Array, centre: Array | None = None, sigma: float = np.inf
    ) -> Array:
        return super().best_response(risks - self._baselines, centre, sigma)

    def step(self, out: Array, y: Array, eta: float, risks: Array) -> bool:
        return super().step(out, y, eta, risks - self._baselines)


@kernel
def _group_sums(groups: Indices, values: Array, counts: Array | None, size: int) -> Array:
    """Return Σ countᵢ · valueᵢ over each group."""
    sums = np.zeros(size)
    for i in range(values.size):
        sums[groups[i]] += values[i] if counts is None else counts[i] * values[i]
    return sums


@kernel
def _spread(groups: Indices, values: Array, counts: Array | None) -> Array:
    """Give each sample its group's value, times its own count."""
    out = np.empty(groups.size)
    for i in range(groups.size):
        out[i] = values[groups[i]] if counts is None else counts[i] * values[groups[i]]
    return out
