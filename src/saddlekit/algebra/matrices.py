"""The few operations in which a dense matrix and a sparse one differ."""

from typing import Any

import numpy as np
from scipy import sparse
from scipy.linalg import lapack

from saddlekit._vectors import Array

# A matrix is a NumPy array of two dimensions, or one of SciPy's sparse arrays in CSR form.
Matrix = Any

# Both thresholds were chosen by judgement.
# Below this many entries, dense arithmetic is faster whatever the share of zeros.
SMALL = 4_000
# Above this share of nonzero entries, dense arithmetic is faster at any size.
_DENSE_SHARE = 0.2


def is_sparse(matrix: Matrix) -> bool:
    return not isinstance(matrix, np.ndarray)


def dense(matrix: Matrix) -> Array:
    return matrix.toarray() if is_sparse(matrix) else matrix


def entries(matrix: Matrix) -> Array:
    """Return the numbers that the matrix stores, which for a dense one are all its entries."""
    return matrix.data if is_sparse(matrix) else matrix


def compact(matrix: Matrix) -> Matrix:
    """Return the same matrix, dense or sparse, in whichever form is faster to compute with."""
    size = matrix.shape[0] * matrix.shape[1]
    if size <= SMALL or np.count_nonzero(entries(matrix)) > _DENSE_SHARE * size:
        return dense(matrix)
    return sparse.csr_array(matrix)


def stacked(parts: list[Matrix]) -> Matrix:
    """Stack matrices vertically. The result is sparse if any part is."""
    if any(map(is_sparse, parts)):
        return sparse.vstack([sparse.csr_array(part) for part in parts], format="csr")
    return np.concatenate(parts)


def scaled(matrix: Matrix, rows: Array | None = None, columns: Array | None = None) -> Matrix:
    """Return a copy in which each row and each column is multiplied by its factor."""
    if not is_sparse(matrix):
        factors = 1.0 if rows is None else rows[:, None]
        return matrix * factors if columns is None else matrix * factors * columns
    found = sparse.csr_array(matrix, dtype=float, copy=True)
    if rows is not None:
        found.data *= np.repeat(rows, np.diff(found.indptr))
    if columns is not None:
        found.data *= columns[found.indices]
    return found


def with_diagonal(matrix: Matrix, added: Array) -> Matrix:
    """Return matrix + diag(added), in the matrix's own form."""
    return matrix + (sparse.diags_array(added) if is_sparse(matrix) else np.diag(added))


def largest(matrix: Matrix, axis: int) -> Array:
    """Return the largest absolute value along an axis, or 0 if that axis is empty."""
    if not is_sparse(matrix):
        return np.abs(matrix).max(axis=axis, initial=0.0)
    if 0 in matrix.shape:
        return np.zeros(matrix.shape[1 - axis])
    return abs(matrix).max(axis=axis).toarray().ravel()


def is_positive_definite(matrix: Matrix) -> bool:
    """Return whether a symmetric matrix can be factorised with positive diagonal pivots."""
    if not is_sparse(matrix):
        return not lapack.dpotrf(matrix)[1]
    from scipy.sparse.linalg import splu

    try:
        factors = splu(
            sparse.csc_array(matrix), "MMD_AT_PLUS_A", 0.0, options={"SymmetricMode": True}
        )
    except RuntimeError:  # A pivot is exactly 0.
        return False
    is_symmetric = np.array_equal(factors.perm_r, factors.perm_c)
    return is_symmetric and bool((factors.U.diagonal() > 0).all())
