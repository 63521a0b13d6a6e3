"""A dense matrix, whose passes are BLAS products of blocks."""

from functools import cached_property

import numpy as np

from saddlekit import _threads
from saddlekit._compile import kernel
from saddlekit._vectors import Array, Indices
from saddlekit.designs import _batches
from saddlekit.designs.base import Design, Finish, reciprocals, spans, sum_parts

# BLAS multiplies blocks under these sizes without a copy, and on the thread that asks.
_BLOCK_ENTRIES = 250_000
_BLOCK_PRODUCTS = 900_000
# `gram` copies this many rows at a time, and a block of a pass has at least this many. Both were
# chosen by judgement.
_GRAM_BLOCK = 4096
_FEWEST_ROWS = 64


class DenseDesign(Design):
    """A C-ordered float64 array, which is used without a copy."""

    def __init__(self, X: Array) -> None:
        self._X = X
        (self.n, self.width) = X.shape
        self.entries = X.size
        self._plans: dict[int, list[list[slice]]] = {}

    def scores(self, model: Array, finish: Finish | None = None) -> Array:
        scores = np.empty((len(model), self.n))
        columns = model.T.copy()

        def work(blocks: list[slice]) -> None:
            for block in blocks:
                # This is twice as fast as model @ X.T, for which BLAS would copy the block.
                scores[:, block] = (self._X[block] @ columns).T
            if finish:
                finish(scores, slice(blocks[0].start, blocks[-1].stop))

        _threads.map_parts(work, self._parts(len(model)))
        return scores

    def weighted_sum(self, slopes: Array, weights: Array) -> Array:
        def work(blocks: list[slice]) -> Array:
            total = np.zeros((len(slopes), self.width))
            for block in blocks:
                total += (slopes[:, block] * weights[block]) @ self._X[block]
            return total

        return sum_parts(work, self._parts(len(slopes)))

    def batch_scores(self, model: Array, batch: Indices) -> Array:
        return _batches.multiply_rows(*self._packed, batch, model)

    def add_batch(self, rows: Array, batch: Indices, scale: float, out: Array) -> None:
        _batches.add_weighted_rows(*self._packed, batch, rows, scale, out)

    @_threads.without_blas_threads()
    def gram(self, batch: Indices, weights: Array) -> Array:
        total = np.zeros((self.width, self.width))
        for start in range(0, len(batch), _GRAM_BLOCK):
            block = slice(start, start + _GRAM_BLOCK)
            rows = self._X.take(batch[block], axis=0)
            rows *= np.sqrt(weights[block])[:, None]
            total += rows.T @ rows
        return total

    def gram_diagonal(self, weights: Array) -> Array:
        return _column_squares(self._X, weights)

    def gram_rows_per_pass(self) -> float:
        return self.n / (2 + self.width / 20)

    def leverages(self) -> Array:
        return row_squares(self._X, *leverage_terms(self))

    @cached_property
    def _packed(self) -> tuple[Indices, None, Array]:
        """X as (starts, columns, values), the form that the batch kernels take."""
        starts = np.arange(self.n + 1, dtype=np.uint64) * np.uint64(self.width)
        return starts, None, self._X.reshape(-1)

    def _parts(self, outputs: int) -> list[list[slice]]:
        """Return the blocks of rows in each part of a pass, for this many outputs."""
        if outputs not in self._plans:
            rows = max(min(_BLOCK_ENTRIES, _BLOCK_PRODUCTS // outputs) // self.width, _FEWEST_ROWS)
            self._plans[outputs] = [
                [slice(i, min(i + rows, span.stop)) for i in range(span.start, span.stop, rows)]
                # With vector instructions, a dense product costs a fraction of a sparse one.
                for span in spans(self.n, self.entries * (3 + outputs) / 10)
            ]
        return self._plans[outputs]


def leverage_terms(design: Design) -> tuple[Array, Array]:
    """Return the columns' means, and 1 over each column's sum of squares about its mean.

    Leverages are measured from the means so that an offset hides no outlier.
    """
    ones = np.ones(design.n)
    means = design.weighted_sum(ones[None], ones / design.n)[0]
    squares = design.gram_diagonal(ones)
    # The floor keeps rounding from giving a constant column a huge factor.
    return means, reciprocals(np.maximum(squares - design.n * means**2, 1e-12 * squares))


@kernel
def _column_squares(X: Array, weights: Array) -> Array:
    """Return the diagonal of Xᵀ diag(weights) X."""
    totals = np.zeros(X.shape[1])
    for i in range(X.shape[0]):
        for j in range(X.shape[1]):
            totals[j] += weights[i] * X[i, j] * X[i, j]
    return totals


@kernel
def row_squares(X: Array, means: Array, factors: Array) -> Array:
    """Return Σⱼ factorⱼ · (Xᵢⱼ − meanⱼ)² for each row i."""
    totals = np.empty(X.shape[0])
    for i in range(X.shape[0]):
        total = 0.0
        for j in range(X.shape[1]):
            total += factors[j] * (X[i, j] - means[j]) * (X[i, j] - means[j])
        totals[i] = total
    return totals
