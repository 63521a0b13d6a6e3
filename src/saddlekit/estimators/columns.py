"""The map from a user's columns to those that are solved for, and back.

Both describe the same model. The thresholds here were chosen by judgement.
"""

import numpy as np
import scipy.sparse as sp

from saddlekit._compile import kernel
from saddlekit._vectors import Array, Indices
from saddlekit.designs import DenseDesign, DenseView, Design, Matrix, SparseDesign, WithIntercept
from saddlekit.estimators.norms import L1, Euclidean
from saddlekit.estimators.objective import Objective
from saddlekit.losses import Loss
from saddlekit.problems.uncertainty import Uncertainty

# Beyond this factor from 1, a column's squares come too near to overflow or underflow.
_EXTREME = 1e30
# A dense column's centre is estimated from about this many rows, and a sparse one's from ten times
# as many.
_CENTRE_ROWS = 200
# This many rows are laid end to end, since NumPy is slow to reduce short ones.
_ROWS_END_TO_END = 32
# A column's variation is not relied on if it is under this many roundings of its entries.
_ROUNDINGS = 1000
# Up to this many entries, a copy of X costs next to nothing, and passes over it are faster.
_SMALL = 2**19


class Columns:
    """Leaves out columns of zeros, scales extreme ones, and centres them if there is an intercept.

    Args:
        X: The user's matrix.
        l2: The ridge on the user's coefficients.
        has_intercept: Whether the model has an intercept.
        l1: The lasso penalty on the user's coefficients.
        spares_narrow: Whether a column whose range is under 1 is penalised as if it were scaled to
            1, so that no choice of units lets the ridge hide it.
        moves_rows: Whether the objective will have a Wasserstein distance, which penalises every
            column alike.
        whole: If X holds only some rows, the columns of all of them, whose ranges then apply.

    Attributes:
        design: The matrix to solve with. An intercept is its last column.
        kept: The user's column for each of the design's other columns.
        ridge: For each of the design's columns, the ridge that amounts to `l2` on the user's.
        ranges: For each kept column, its range up to 1 if `spares_narrow`, and otherwise 1.
        widest: The largest range of a column, up to 1.
    """

    design: Design

    def __init__(
        self,
        X: Matrix,
        l2: float,
        has_intercept: bool,
        l1: float = 0.0,
        *,
        spares_narrow: bool = False,
        moves_rows: bool = False,
        whole: "Columns | None" = None,
    ) -> None:
        self._features = X.shape[1]
        self.has_intercept = has_intercept
        self._l2 = l2
        self._l1 = l1

        is_sparse = sp.issparse(X)
        # Converting lets one compiled form of each kernel serve all small data.
        if X.size <= _SMALL:
            X = X.astype(float, copy=False) if is_sparse else np.ascontiguousarray(X, float)
        X, self.kept, highest, lowest = _used_sparse(X) if is_sparse else _used_dense(X)
        self._sizes = sizes = np.maximum(highest, -lowest)

        # Without an intercept no column is centred, so it ranges from 0.
        ranges = highest - lowest if has_intercept else np.maximum(highest - lowest, sizes)
        varies = ranges > _ROUNDINGS * np.finfo(float).eps * sizes
        self.widest = min(float(ranges[varies].max()), 1.0) if varies.any() else 1.0
        self.ranges = np.ones(len(self.kept))
        if whole is not None:
            self.ranges = whole.ranges.take(whole.kept.searchsorted(self.kept), mode="clip")
        elif spares_narrow:
            self.ranges[varies] = np.minimum(ranges[varies], 1.0)

        # A penalty holds a tiny column's weight near 0, so that needs no scaling.
        penalties = np.maximum(l2**0.5 * self.ranges, max(l1, moves_rows * self.widest))
        sizes = np.maximum(sizes, np.minimum(penalties, 1.0))
        is_extreme = (sizes > _EXTREME) | ((sizes > 0) & (sizes < 1 / _EXTREME))
        self._scales = np.where(is_extreme, sizes, 1.0)
        ridge = l2 * (self.ranges / self._scales) ** 2 if l2 else np.zeros(len(sizes))
        self.ridge = np.append(ridge, [0.0] * has_intercept)

        self._centres: Array = np.zeros(len(self.kept))
        if not is_sparse:
            self.design = self._dense(X)
            return
        if is_extreme.any():
            X = _with_values(X, X.data / self._scales[X.indices])
        self.design = self._centred_sparse(X) if has_intercept else SparseDesign(X)

    def objective(
        self, loss: Loss, uncertainty: Uncertainty, unit: float = 1.0, distance: float = 0.0
    ) -> Objective:
        """Build the objective on these columns, with their penalties.

        Args:
            loss: The loss of each row.
            uncertainty: The adversary that reweights the rows.
            unit: The size of one unit of the loss's scores, in the user's units.
            distance: How far the rows may move on average. This adds the Wasserstein term, distance
                · Lipschitz constant · ‖w‖₂.
        """
        ridge = self.ridge * unit ** (2 - loss.degree)
        l1 = self._l1 * unit ** (1 - loss.degree)
        factors = {L1: l1, Euclidean: distance and distance * loss.lipschitz}
        norms = [kind(factor / self._scales) for kind, factor in factors.items() if factor]
        return Objective(self.design, loss, uncertainty, ridge, self.has_intercept, norms)

    def of_rows(self, X: Matrix) -> "Columns":
        """Return the columns of other rows, with the same penalties."""
        return Columns(X, self._l2, self.has_intercept, self._l1, whole=self)

    def rounding(self, coef: Array, intercept: Array) -> float:
        """Return about the most that rounding can change a score, as the user computes it."""
        terms = np.abs(coef[:, self.kept]) @ self._sizes + np.abs(intercept)
        return float(np.finfo(float).eps * terms.max())

    def rounding_ridge(self) -> Array:
        """Return a ridge that keeps a model from drawing on the columns' last digits."""
        noise = _ROUNDINGS * np.finfo(float).eps * self._sizes / self._scales
        return np.append(noise**2, [0.0] * self.has_intercept)

    def original(self, model: Array) -> tuple[Array, Array]:
        """Return the user's coefficients and intercepts for a model of `design`."""
        weights = model[:, : len(self.kept)]
        # In Fortran order, neither filling it nor a product with it touches the unused columns.
        coef = np.zeros((len(model), self._features), order="F")
        coef[:, self.kept] = weights / self._scales
        if not self.has_intercept:
            return coef, np.zeros(len(model))
        return coef, model[:, -1] - (weights * self._centres).sum(axis=1)

    def model(self, coef: Array, intercept: Array) -> Array:
        """Return the model of `design` for the user's coefficients. This inverts `original`."""
        weights = coef[:, self.kept] * self._scales
        if not self.has_intercept:
            return weights
        return np.column_stack([weights, intercept + weights @ self._centres])

    def _dense(self, X: Array) -> Design:
        """Find the centres, and return the design of a dense X. A large X is not copied."""
        centres = self._centres
        if self.has_intercept:
            centres = _trimmed_means(X[:: -(-len(X) // _CENTRE_ROWS), self.kept].astype(float))
            self._centres = centres / self._scales
        view = DenseView(X, self.kept, centres, self._scales, self.has_intercept)
        return DenseDesign(view.rows(slice(None))) if X.size <= _SMALL else view

    def _centred_sparse(self, X: Matrix) -> Design:
        """Find the centres, and return the design of a sparse X, which stays sparse."""
        n, width = X.shape
        means, offset = _sparse_trimmed_means(X[:: -(-n // (10 * _CENTRE_ROWS))].astype(float))
        self._centres = means
        # A large offset must be taken from the entries themselves, or it costs their digits.
        if offset.size:
            places = np.tile(offset, n), offset.size * np.arange(n + 1)
            X = X - sp.csr_array((np.tile(means[offset], n), *places), X.shape)
            means = means.copy()
            means[offset] = 0.0
        padded = sp.csr_array((X.data, X.indices, X.indptr), (n, width + 1))
        return WithIntercept(SparseDesign(padded), means)


def _trimmed_means(rows: Array) -> Array:
    """Return the columns' trimmed means, since one outlier must not offset the other rows."""
    # A twentieth of the rows, rounded up, is dropped from each end.
    trimmed = -(-len(rows) // 20) if len(rows) > 2 else 0
    middle = np.sort(rows, axis=0)[trimmed : len(rows) - trimmed]
    # Measured from one of its values, a constant column centres to exact zeros.
    return middle[0] + (middle - middle[0]).mean(axis=0)


def _sparse_trimmed_means(rows: Matrix) -> tuple[Array, Indices]:
    """Return the columns' means without lone extremes, and the columns with a large offset.

    A column's largest magnitude is lone if at most about 1% of the rows have it. A column has a
    large offset if over 99% of its entries are stored, and their median distance from its mean is
    under 1% of that mean.
    """
    n, width = rows.shape
    columns = rows.indices.astype(np.intp)
    values = rows.data
    is_largest = np.abs(values) == _largest_magnitudes(columns, values, width)[columns]
    is_lone = np.bincount(columns, is_largest, width) <= n / 100 + 1
    means = np.bincount(columns, values * ~(is_largest & is_lone[columns]), width) / n

    full = np.flatnonzero(np.bincount(columns, minlength=width) > 0.99 * n)
    if not full.size:
        return means, full
    block = rows[:: -(-n // _CENTRE_ROWS)][:, full].toarray()
    means[full] = _trimmed_means(block)
    return means, full[np.median(np.abs(block - means[full]), axis=0) < 0.01 * np.abs(means[full])]


def _used_dense(X: Array) -> tuple[Array, Indices, Array, Array]:
    """Return X, its columns that are not all zeros, and their highest and lowest values."""
    whole = len(X) // _ROWS_END_TO_END * _ROWS_END_TO_END if X.flags.c_contiguous else 0
    parts = X[:whole].reshape(-1, _ROWS_END_TO_END * X.shape[1]), X[whole:]
    ends = [end(part, axis=0) for part in parts if part.size for end in (np.max, np.min)]
    extremes = np.concatenate(ends, dtype=float).reshape(-1, X.shape[1])
    kept = _positive_or_first(np.abs(extremes).max(axis=0))
    return X, kept, extremes.max(axis=0)[kept], extremes.min(axis=0)[kept]


def _used_sparse(X: Matrix) -> tuple[Matrix, Indices, Array, Array]:
    """Return what `_used_dense` does, but with the columns of zeros removed from X."""
    if X.dtype.kind != "f":
        X = _with_values(X, X.data.astype(np.promote_types(X.dtype, np.float32)))
    names = np.arange(min(X.shape[1], X.nnz + 1))
    columns = X.indices
    # Renumber the columns in use, since nothing here may grow with the number of empty ones.
    if X.shape[1] > len(names) > 1:
        names, columns = np.unique(columns, return_inverse=True)
    highest, lowest = _extremes(columns, X.data, X.shape[0], len(names))
    kept = _positive_or_first(np.maximum(highest, -lowest))
    if len(kept) < len(names):
        # A dropped column may hold stored zeros. They are moved to column 0, where they do no harm.
        places = np.zeros(len(names), columns.dtype)
        places[kept] = np.arange(len(kept))
        columns = places[columns]
    used = sp.csr_array((X.data, columns, X.indptr), (X.shape[0], len(kept)))
    return used, names[kept], highest[kept], lowest[kept]


def _positive_or_first(sizes: Array) -> Indices:
    """Return the positions of the nonzero sizes, or the first position if there are none."""
    return np.flatnonzero(sizes) if sizes.any() else np.zeros(1, int)


def _with_values(X: Matrix, values: Array) -> Matrix:
    return sp.csr_array((values, X.indices, X.indptr), X.shape)


@kernel
def _largest_magnitudes(columns: Indices, values: Array, width: int) -> Array:
    """Return the largest magnitude in each column of a sparse matrix."""
    sizes = np.zeros(width)
    for at in range(values.size):
        if abs(values[at]) > sizes[np.uint64(columns[at])]:
            sizes[np.uint64(columns[at])] = abs(values[at])
    return sizes


@kernel
def _extremes(columns: Indices, values: Array, n: int, width: int) -> tuple[Array, Array]:
    """Return each column's highest and lowest entry, counting the zeros that are not stored."""
    highest = np.zeros(width)
    lowest = np.zeros(width)
    counts = np.zeros(width, np.int64)
    for at in range(values.size):
        j = np.uint64(columns[at])
        value = np.float64(values[at])
        highest[j] = max(highest[j], value) if counts[j] else value
        lowest[j] = min(lowest[j], value) if counts[j] else value
        counts[j] += 1
    for k in range(width):
        if 0 < counts[k] < n:
            highest[k], lowest[k] = max(highest[k], 0.0), min(lowest[k], 0.0)
    return highest, lowest
