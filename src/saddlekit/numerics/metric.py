"""A curvature H, as a factor T for which TᵀHT is near the identity.

Both are a diagonal or a matrix. A matrix smaller than the vector is repeated along the diagonal.
H may also be a pair (A, B) that stands for A ⊗ I + I ⊗ B. T then holds their eigenvectors.
"""

from types import SimpleNamespace

import numpy as np
from scipy.linalg import lapack

from saddlekit._vectors import Array, Curvature

# The thresholds below were chosen by judgement, unless a source is named.

# This is added to a unit diagonal, since flatter directions are lost in rounding.
_FIRST_RIDGE = 1e-12
# An eigenvalue under this share of the largest is lost in rounding too.
_EIGENVALUE_FLOOR = 1e-15
# The ridge grows by this factor until Cholesky's factorisation succeeds.
_RIDGE_GROWTH = 100
# A scaled eigenvalue under this share of a difference's relative step is lost in its error.
_LOST_IN_DIFFERENCES = 0.01
# Sampling alone may put an entry of a diagonal this many times off the median, but it cannot
# spread their logarithms by more than the second figure.
_SHRINKAGE = 5
_MAX_LOG_SPREAD = 2.5

Factor = Array | SimpleNamespace


def factor_of(curvature: Curvature, size: int) -> Factor:
    """Return a factor T for which TᵀHT is near the identity, for vectors of this size.

    Raises:
        ValueError: If the curvature's shape does not fit the size.
    """
    if isinstance(curvature, tuple):
        return _factor_of_sum(*curvature, size)
    return plain_factor(curvature, size)


def _factor_of_sum(across: Array, within: Array, size: int) -> SimpleNamespace:
    """Return the factor of across ⊗ I + I ⊗ within, as eigenvectors and scales."""
    if np.ndim(across) != 2 or np.ndim(within) != 2 or len(across) * len(within) != size:
        raise ValueError(
            f"a pair from curvature_in_x must be square matrices whose orders multiply to {size}, "
            f"got shapes {np.shape(across)} and {np.shape(within)}"
        )
    (a, left) = np.linalg.eigh(across)
    (b, right) = np.linalg.eigh(within)
    values = np.maximum(a, 0)[:, None] + np.maximum(b, 0)
    scales = np.maximum(values, _EIGENVALUE_FLOOR * values.max() or 1.0) ** -0.5
    return SimpleNamespace(left=left, right=right, scales=scales)


def plain_factor(curvature: Array, size: int) -> Array:
    """Return H^(−1/2) for a diagonal, or the inverse of a Cholesky factor for a matrix."""
    curvature = np.asarray(curvature, dtype=np.float64)
    order = len(curvature) if curvature.ndim else 0
    is_matrix = curvature.shape == (order, order) and order > 0 and size % order == 0
    if curvature.shape != (size,) and not is_matrix:
        raise ValueError(
            f"curvature_in_x must return {size} numbers, or a square matrix whose order divides "
            f"{size}, got shape {curvature.shape}"
        )
    scales = filled(curvature.diagonal() if is_matrix else curvature) ** -0.5
    if not is_matrix:
        return scales
    # With a unit diagonal first, columns of any scale keep their digits.
    even = np.nan_to_num(curvature * np.outer(scales, scales), posinf=0, neginf=0)
    floor = _FIRST_RIDGE
    while True:
        np.fill_diagonal(even, 1 + floor)
        upper, fault = lapack.dpotrf(even, clean=True)
        if not fault:
            return scales[:, None] * lapack.dtrtri(upper)[0]
        floor *= _RIDGE_GROWTH


def filled(diagonal: Array) -> Array:
    """Return the diagonal with the median of its finite positive entries in place of the others.

    If it has none, all are 1. If it has only such entries, the result is the same array.
    """
    known = (diagonal > 0) & (diagonal < np.inf)
    if known.all():
        return diagonal
    return np.where(known, diagonal, np.median(diagonal[known]) if known.any() else 1.0)


def shrunk(values: Array) -> Array:
    """Move a diagonal that was estimated from a few random directions towards its median.

    Each entry moves by its likely sampling error. A very uneven diagonal is left as it is.
    """
    known = values > 0
    if not known.any() or np.log(values[known]).std() > _MAX_LOG_SPREAD:
        return values
    ratios = np.clip(values / np.median(values[known]), 1 / _SHRINKAGE, _SHRINKAGE)
    return np.where(known, values / ratios, 0)


def made_positive(matrix: Array, diagonal: Array, precision: float) -> Array:
    """Make a symmetric matrix positive definite, by taking its eigenvalues' absolute values.

    That is done in the units that `diagonal` gives, with a floor at the error of a difference.
    """
    scales = np.outer(np.sqrt(diagonal), np.sqrt(diagonal))
    values, vectors = np.linalg.eigh(np.nan_to_num(matrix / scales, posinf=0, neginf=0))
    values = np.maximum(np.abs(values), _LOST_IN_DIFFERENCES * precision ** (1 / 3))
    return (vectors * values) @ vectors.T * scales


def apply(factor: Factor, vector: Array) -> Array:
    """Return T·vector."""
    if isinstance(factor, SimpleNamespace):
        scaled = factor.scales * vector.reshape(factor.scales.shape)
        return (factor.left @ scaled @ factor.right.T).reshape(-1)
    if factor.ndim == 1:
        return factor * vector
    return (vector.reshape(-1, len(factor)) @ factor.T).reshape(-1)


def transpose(factor: Factor, vector: Array) -> Array:
    """Return Tᵀ·vector."""
    if isinstance(factor, SimpleNamespace):
        turned = factor.left.T @ vector.reshape(factor.scales.shape) @ factor.right
        return (factor.scales * turned).reshape(-1)
    return apply(factor.T, vector)


def diagonal_of(curvature: Curvature, size: int) -> Array:
    """Return the diagonal of H for vectors of this size, with every entry positive."""
    if isinstance(curvature, tuple):
        return filled(np.add.outer(*map(np.diagonal, curvature)).reshape(-1))
    curvature = np.asarray(curvature)
    own = curvature if curvature.ndim == 1 else curvature.diagonal()
    return filled(np.tile(own, size // len(own)))
