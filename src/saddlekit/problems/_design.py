"""A data matrix, checked and laid out for kernels that visit a batch of its rows."""

from typing import Any

import numpy as np
import scipy.sparse as sp
from numpy.typing import ArrayLike

from saddlekit import _checks
from saddlekit._compile import kernel
from saddlekit._vectors import Array, Indices

Matrix = Any  # a NumPy array or a SciPy sparse matrix

# Unsigned offsets spare Numba its test for a negative index.
_ONE, _TWO, _THREE, _FOUR = np.arange(1, 5, dtype=np.uint64)


def checked_matrix(name: str, X: Matrix) -> Matrix:
    """X as a float array or CSR array, with finite values and at least one row and column."""
    if sp.issparse(X):
        X = sp.csr_array(X, dtype=np.float64)
        if not np.isfinite(X.data).all():
            at = np.flatnonzero(~np.isfinite(X.data))[0]
            where = [int(np.searchsorted(X.indptr, at, side="right")) - 1, int(X.indices[at])]
            raise ValueError(f"{name}{where} is {_checks.spell(X.data[at])}; values must be finite")
    else:
        X = _checks.finite(name, X)
    if X.ndim != 2 or 0 in X.shape:
        raise ValueError(f"{name} must be a matrix with a row per sample, got shape {X.shape}")
    return X


def checked_signs(name: str, labels: ArrayLike, rows: int, classes: Any = None) -> Indices:
    """−1 for the lesser of two labels and +1 for the greater."""
    labels = np.asarray(labels)
    if labels.shape != (rows,):
        raise ValueError(f"{name} must hold one label for each of {rows} rows, got {labels.shape}")
    if labels.dtype.kind == "f":
        _checks.finite(name, labels)
    if classes is None:
        classes = np.unique(labels)
        if len(classes) != 2:
            raise ValueError(f"{name} must hold two classes, got {len(classes)}: {classes[:5]}")
    elif not np.isin(labels, classes).all():
        raise ValueError(f"{name} must hold only the training classes, {classes}")
    return np.where(labels == classes[1], 1, -1).astype(np.int8)


def checked_test(
    test: tuple[Matrix, ArrayLike] | None, X: Matrix, y: ArrayLike
) -> tuple[Matrix, Indices]:
    """The rows and signs to measure accuracy on: those of `test`, or else the training ones."""
    rows, labels = (X, y) if test is None else (checked_matrix("test X", test[0]), test[1])
    if rows.shape[1] != X.shape[1]:
        raise ValueError(f"test X has {rows.shape[1]} columns, but X has {X.shape[1]}")
    return rows, checked_signs("test y", labels, rows.shape[0], np.unique(y))


def accuracy(X: Matrix, signs: Indices, model: Array) -> float:
    return float(np.mean((X @ model > 0) == (signs > 0)))


def squared_row_norms(X: Matrix) -> Array:
    return (X * X).sum(axis=1)


def pack(X: Matrix) -> tuple[Indices, Indices | None, Array | None]:
    """(starts, columns, values) as in CSR, with as few bytes as will do.

    Rows are read at random, so their size sets the speed. A dense matrix needs no columns, and
    one of zeros and ones needs no values.
    """
    rows, width = X.shape
    if not sp.issparse(X):
        return np.arange(rows + 1, dtype=np.uint64) * np.uint64(width), None, X.reshape(-1)
    starts = X.indptr.astype(np.uint32 if X.nnz < 2**32 else np.uint64)
    columns = X.indices.astype(np.min_scalar_type(width - 1))
    return starts, columns, None if (X.data == 1).all() else X.data


@kernel
def multiply_rows(
    starts: Indices, columns: Indices | None, values: Array | None, batch: Indices, x: Array
) -> Array:
    """X[batch] @ x."""
    products = np.empty(batch.size)
    for k in range(batch.size):
        i = np.uint64(batch[k])
        start, stop = np.uint64(starts[i]), np.uint64(starts[i + _ONE])
        total = 0.0
        if columns is None:
            if values is not None:
                for j in range(stop - start):
                    total += values[start + j] * x[j]
        else:
            # Unrolled by hand, since the compiler's vector gathers are slower on short rows.
            at = start
            while at + _FOUR <= stop:
                total += _term(columns, values, at, x)
                total += _term(columns, values, at + _ONE, x)
                total += _term(columns, values, at + _TWO, x)
                total += _term(columns, values, at + _THREE, x)
                at += _FOUR
            while at < stop:
                total += _term(columns, values, at, x)
                at += _ONE
        products[k] = total
    return products


@kernel
def _term(columns: Indices, values: Array | None, at: np.uint64, x: Array) -> float:
    return x[columns[at]] if values is None else x[columns[at]] * values[at]


@kernel
def add_weighted_rows(
    starts: Indices,
    columns: Indices | None,
    values: Array | None,
    batch: Indices,
    weights: Array,
    scale: float,
    out: Array,
) -> None:
    """out += scale · X[batch]ᵀ @ weights."""
    for k in range(batch.size):
        i = np.uint64(batch[k])
        start, stop = np.uint64(starts[i]), np.uint64(starts[i + _ONE])
        weight = scale * weights[k]
        for at in range(start, stop):
            j = at - start if columns is None else np.uint64(columns[at])
            out[j] += weight if values is None else weight * values[at]
