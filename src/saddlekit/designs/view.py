"""A dense matrix that is read in place: in either precision and any order, or from disk."""

from collections.abc import Iterator

import numpy as np

from saddlekit import _threads
from saddlekit._compile import kernel
from saddlekit._vectors import Array, Indices
from saddlekit.designs.base import Design, Finish, spans, sum_parts
from saddlekit.designs.dense import DenseDesign, leverage_terms, row_squares

# A block of this many entries stays in the second-level cache. This and the next value were chosen
# by judgement.
_BLOCK_ENTRIES = 50_000
# This many rows are read together, down one column or into a Gram matrix.
_CHUNK_ROWS = 2048


class DenseView(Design):
    """The matrix (X[:, kept] − centres) / scales, and then a column of ones if `has_ones`.

    All arithmetic is in double precision, and no more than a block of X is ever copied.
    """

    def __init__(
        self, X: Array, kept: Indices, centres: Array, scales: Array, has_ones: bool
    ) -> None:
        self.n = len(X)
        self.width = len(kept) + has_ones
        self.entries = self.n * self.width
        self._X = X
        self._kept = kept
        self._scales = scales
        self._has_ones = has_ones
        self._centres = np.zeros(X.shape[1])
        self._centres[kept] = centres
        self._is_scaled = bool((scales != 1).any())
        self._spans = spans(self.n, self.entries / 2)
        self._block = max(_BLOCK_ENTRIES // X.shape[1], 16)

    def rows(self, which: slice | Indices) -> Array:
        """Return some rows of the centred and scaled matrix, as a new array."""
        raw = self._X[which]
        size = len(self._kept)
        found = np.empty((len(raw), self.width))
        raw = raw if size == raw.shape[1] else raw[:, self._kept]
        np.subtract(raw, self._centres[self._kept], out=found[:, :size])
        if self._is_scaled:
            found[:, :size] /= self._scales
        found[:, size:] = 1.0
        return found

    def scores(self, model: Array, finish: Finish | None = None) -> Array:
        scores = np.empty((len(model), self.n))
        size = len(self._kept)
        weights = np.zeros((len(model), self._X.shape[1]))
        weights[:, self._kept] = model[:, :size] / self._scales

        def work(span: slice) -> None:
            if len(model) > 1 or not self._X.flags.forc:
                for block in self._blocks(span):
                    scores[:, block] = (self._centred(block) @ weights.T).T
            elif self._X.flags.c_contiguous:
                _multiply_rows(self._X[span], self._centres, weights[0], scores[0, span])
            else:
                _multiply_columns(self._X.T, span.start, self._centres, weights[0], scores[0, span])
            if self._has_ones:
                scores[:, span] += model[:, size:]
            if finish:
                finish(scores, span)

        _threads.map_parts(work, self._spans)
        return scores

    def weighted_sum(self, slopes: Array, weights: Array) -> Array:
        def part(span: slice) -> Array:
            factors = slopes[:, span] * weights[span]
            if len(slopes) > 1 or not self._X.flags.forc:
                sums: Array = np.zeros((len(slopes), self._X.shape[1]))
                for block in self._blocks(span):
                    own = factors[:, block.start - span.start : block.stop - span.start]
                    sums += own @ self._centred(block)
            elif self._X.flags.c_contiguous:
                sums = _sum_rows(self._X[span], self._centres, factors[0])[None]
            else:
                sums = _sum_columns(self._X.T, span.start, self._centres, factors[0])[None]
            sums = sums[:, self._kept] / self._scales
            return np.c_[sums, factors.sum(axis=1)] if self._has_ones else sums

        return np.ascontiguousarray(sum_parts(part, self._spans))

    def batch_scores(self, model: Array, batch: Indices) -> Array:
        return model @ self.rows(batch).T

    def add_batch(self, rows: Array, batch: Indices, scale: float, out: Array) -> None:
        for block in self._blocks(slice(0, len(batch))):
            out += scale * rows[block, : len(out)].T @ self.rows(batch[block])

    def gram(self, batch: Indices, weights: Array) -> Array:
        total = np.zeros((self.width, self.width))
        for start in range(0, len(batch), _CHUNK_ROWS):
            rows = self.rows(batch[start : start + _CHUNK_ROWS])
            total += DenseDesign(rows).gram(
                np.arange(len(rows)), weights[start : start + _CHUNK_ROWS]
            )
        return total

    def gram_diagonal(self, weights: Array) -> Array:
        def part(span: slice) -> Array:
            total = np.zeros(self.width)
            if self._X.flags.c_contiguous and not self._is_scaled:
                total[:] = weights[span].sum()
                squares = _sum_squares(self._X[span], self._centres, weights[span])
                total[: len(self._kept)] = squares[self._kept]
                return total
            for block in self._blocks(span):
                total += DenseDesign(self.rows(block)).gram_diagonal(weights[block])
            return total

        return sum_parts(part, self._spans)

    def gram_rows_per_pass(self) -> float:
        return self.n / (4 + self.width / 20)

    def leverages(self) -> Array:
        (means, factors) = leverage_terms(self)
        found = np.empty(self.n)

        def work(span: slice) -> None:
            for block in self._blocks(span):
                found[block] = row_squares(self.rows(block), means, factors)

        _threads.map_parts(work, self._spans)
        return found

    def _blocks(self, span: slice) -> Iterator[slice]:
        starts = range(span.start, span.stop, self._block)
        return (slice(start, min(start + self._block, span.stop)) for start in starts)

    def _centred(self, block: slice) -> Array:
        """Return a centred float64 copy of some rows of X, with all its columns and unscaled."""
        rows = self._X[block].astype(np.float64)
        rows -= self._centres
        return rows


@kernel
def _multiply_rows(X: Array, centres: Array, weights: Array, out: Array) -> None:
    """Write (X − centres) @ weights to `out`, for a C-ordered X."""
    for i in range(X.shape[0]):
        total = 0.0
        for j in range(X.shape[1]):
            total += (X[i, j] - centres[j]) * weights[j]
        out[i] = total


@kernel
def _sum_rows(X: Array, centres: Array, factors: Array) -> Array:
    """Return factors @ (X − centres), for a C-ordered X."""
    sums = np.zeros(X.shape[1])
    for i in range(X.shape[0]):
        factor = factors[i]
        if factor != 0.0:
            for j in range(X.shape[1]):
                sums[j] += (X[i, j] - centres[j]) * factor
    return sums


@kernel
def _sum_squares(X: Array, centres: Array, weights: Array) -> Array:
    """Return weights @ (X − centres)², for a C-ordered X."""
    sums = np.zeros(X.shape[1])
    for i in range(X.shape[0]):
        for j in range(X.shape[1]):
            sums[j] += (X[i, j] - centres[j]) ** 2 * weights[i]
    return sums


@kernel
def _multiply_columns(XT: Array, first: int, centres: Array, weights: Array, out: Array) -> None:
    """Do as `_multiply_rows` for the rows from `first` on, given a Fortran-ordered X as Xᵀ."""
    for done in range(0, out.size, _CHUNK_ROWS):
        own = out[done : done + _CHUNK_ROWS]
        own[:] = 0.0
        for j in range(XT.shape[0]):
            column = XT[j, first + done :]
            centre = centres[j]
            weight = weights[j]
            for i in range(own.size):
                own[i] += (column[i] - centre) * weight


@kernel
def _sum_columns(XT: Array, first: int, centres: Array, factors: Array) -> Array:
    """Do as `_sum_rows` for the rows from `first` on, given a Fortran-ordered X as Xᵀ."""
    sums = np.zeros(XT.shape[0])
    for done in range(0, factors.size, _CHUNK_ROWS):
        own = factors[done : done + _CHUNK_ROWS]
        for j in range(XT.shape[0]):
            column = XT[j, first + done :]
            centre = centres[j]
            total = 0.0
            for i in range(own.size):
                total += (column[i] - centre) * own[i]
            sums[j] += total
    return sums
