"""A CSR matrix in as few bytes as will do, since its size sets the speed of a pass."""

from typing import Any

import numpy as np

from saddlekit import _threads
from saddlekit._vectors import Array, Indices
from saddlekit.designs import _batches, _sweeps
from saddlekit.designs.base import Design, Finish, Matrix, reciprocals, spans, sum_parts


class SparseDesign(Design):
    """A CSR matrix with the narrowest indices that fit, and no values if they are all 1."""

    def __init__(self, X: Matrix) -> None:
        (self.n, self.width) = X.shape
        self.entries = int(X.indptr[-1])
        offset_type = np.dtype(np.uint32 if self.entries < 2**32 else np.uint64)
        self._starts = _narrowed(X.indptr, offset_type)
        self._columns = _narrowed(X.indices, np.min_scalar_type(self.width - 1))
        # A look at the first few values usually spares a scan of them all.
        is_binary = (X.data[:64] == 1).all() and X.data.min(initial=1) == X.data.max(initial=1)
        self._values = None if is_binary else np.ascontiguousarray(X.data)
        self._packed = self._starts, self._columns, self._values
        # Each part sums into a model of its own, which must stay small beside its entries.
        self._spans = spans(self.n, self.entries * min(1, 30_000 / self.width))

    def scores(self, model: Array, finish: Finish | None = None) -> Array:
        scores = np.empty((len(model), self.n))
        lanes = _sweeps.lanes_of(model) if len(model) > 1 else None

        def work(span: slice) -> None:
            if lanes is None:
                _sweeps.multiply(*self._rows(span), model[0], scores[0, span])
            else:
                _sweeps.multiply_lanes(*self._rows(span), lanes, scores, span.start)
            if finish:
                finish(scores, span)

        _threads.map_parts(work, self._spans)
        return scores

    def weighted_sum(self, slopes: Array, weights: Array) -> Array:
        outputs = len(slopes)

        def work(span: slice) -> Array:
            rows = self._rows(span)
            part = weights[span]
            if outputs == 1:
                return _sweeps.sum_rows(*rows, slopes[0, span], part, self.width)[:, None]
            return _sweeps.sum_lanes(*rows, slopes, span.start, part, self.width)

        return np.ascontiguousarray(sum_parts(work, self._spans)[:, :outputs].T)

    def batch_scores(self, model: Array, batch: Indices) -> Array:
        return _batches.multiply_rows(*self._packed, batch, model)

    def add_batch(self, rows: Array, batch: Indices, scale: float, out: Array) -> None:
        _batches.add_weighted_rows(*self._packed, batch, rows, scale, out)

    def gram(self, batch: Indices, weights: Array) -> Array:
        half = _sweeps.half_gram(*self._packed, batch, weights, self.width)
        return half + half.T

    def gram_diagonal(self, weights: Array) -> Array:
        def work(span: slice) -> Array:
            return _sweeps.column_squares(*self._rows(span), weights[span], self.width)

        return sum_parts(work, self._spans)

    def gram_rows_per_pass(self) -> float:
        return self.n / (1 + self.entries / self.n / 3)

    def leverages(self) -> Array:
        shares = reciprocals(self.gram_diagonal(np.ones(self.n)))
        if self._values is None:
            return self.scores(shares[None])[0]
        return _sweeps.row_shares(self._starts, self._columns, self._values, shares)

    def _rows(self, span: slice) -> tuple[Indices, Indices, Array | None]:
        """Return these consecutive rows as (starts, columns, values), without a copy."""
        return self._starts[span.start : span.stop + 1], self._columns, self._values


def _narrowed(indices: Indices, kind: np.dtype[Any]) -> Indices:
    """Return the indices in this type, copying them only if its size differs."""
    indices = np.ascontiguousarray(indices)
    return indices.view(kind) if indices.itemsize == kind.itemsize else indices.astype(kind)
