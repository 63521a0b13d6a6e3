"""Centred columns and a column of ones, without filling in a sparse matrix."""

import numpy as np

from saddlekit._vectors import Array, Indices, blend, dot
from saddlekit.designs.base import Design, Finish


class WithIntercept(Design):
    """The matrix [X − means, 1], for an `inner` design of [X, 0].

    Centring decouples the weights from the intercept, which a diagonal preconditioner cannot do.
    """

    def __init__(self, inner: Design, means: Array) -> None:
        self.n = inner.n
        self.width = inner.width
        self.entries = inner.entries
        self._inner = inner
        # Every row of the matrix is that of `inner` plus this shift.
        self._shift = np.append(-means, 1.0)

    def scores(self, model: Array, finish: Finish | None = None) -> Array:
        offsets = self._offsets(model)

        def shift(scores: Array, span: slice) -> None:
            scores[:, span] += offsets
            if finish:
                finish(scores, span)

        return self._inner.scores(model, shift)

    def weighted_sum(self, slopes: Array, weights: Array) -> Array:
        total = self._inner.weighted_sum(slopes, weights)
        for row, own in zip(total, slopes, strict=True):
            blend(row, 1.0, dot(own, weights), self._shift)
        return total

    def batch_scores(self, model: Array, batch: Indices) -> Array:
        return self._inner.batch_scores(model, batch) + self._offsets(model)

    def add_batch(self, rows: Array, batch: Indices, scale: float, out: Array) -> None:
        self._inner.add_batch(rows, batch, scale, out)
        for k, row in enumerate(out):
            blend(row, 1.0, scale * rows[:, k].sum(), self._shift)

    def gram(self, batch: Indices, weights: Array) -> Array:
        sums = np.zeros((1, self.width))
        self._inner.add_batch(weights[:, None], batch, 1.0, sums)
        cross = np.outer(sums[0] + weights.sum() / 2 * self._shift, self._shift)
        return self._inner.gram(batch, weights) + cross + cross.T

    def gram_diagonal(self, weights: Array) -> Array:
        squares = self._inner.gram_diagonal(weights)
        sums = self._inner.weighted_sum(np.ones((1, self.n)), weights)[0]
        centred = squares + self._shift * (2 * sums + weights.sum() * self._shift)
        # Cancellation could leave a nearly constant column's sum at or below 0.
        return np.maximum(centred, 1e-14 * squares)

    def gram_rows_per_pass(self) -> float:
        return self._inner.gram_rows_per_pass()

    def leverages(self) -> Array:
        return self._inner.leverages()

    def _offsets(self, model: Array) -> Array:
        """Return what the shift adds to each output's scores, as a column."""
        return np.array([[dot(row, self._shift)] for row in model])
