"""A curvature H, as a factor T for which TᵀHT is near the identity.

Both are a diagonal or a matrix. A matrix serves each run of a vector's entries that it fits.
H may also be a pair (A, B) that stands for A ⊗ I + I ⊗ B. T then holds their eigenvectors.
"""

from types import SimpleNamespace

import numpy as np
from scipy.linalg import lapack

from saddlekit._vectors import Array, Curvature

# Directions flatter than these are lost in rounding: of a unit diagonal, and of an eigenvalue.
_FLOOR = 1e-12
_EIGENVALUE_FLOOR = 1e-15
_FLOOR_GROWTH = 100  # until Cholesky's factorisation succeeds
# A scaled eigenvalue under this share of a difference's relative step is lost in its error.
_LOST_IN_DIFFERENCES = 0.01
# Sampling alone may put an entry of a diagonal this many times off the median, but it cannot
# spread their logarithms by more than the second figure.
_SHRINKAGE = 5
_UNEVEN = 2.5

Factor = Array | SimpleNamespace


def factor_of(curvature: Curvature, size: int) -> Factor:
    if isinstance(curvature, tuple):
        return _factor_of_sum(*curvature, size)
    return plain_factor(curvature, size)


def _factor_of_sum(across: Array, within: Array, size: int) -> SimpleNamespace:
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
    floor = _FLOOR
    while True:
        np.fill_diagonal(even, 1 + floor)
        upper, fault = lapack.dpotrf(even, clean=True)
        if not fault:
            return scales[:, None] * lapack.dtrtri(upper)[0]
        floor *= _FLOOR_GROWTH


def filled(diagonal: Array) -> Array:
    """With a typical entry in place of each that is not a positive number."""
    known = (diagonal > 0) & (diagonal < np.inf)
    if known.all():
        return diagonal
    return np.where(known, diagonal, np.median(diagonal[known]) if known.any() else 1.0)


def shrunk(values: Array) -> Array:
    """A diagonal from a few random directions, moved towards its median by their likely error."""
    known = values > 0
    if not known.any() or np.log(values[known]).std() > _UNEVEN:
        return values
    ratios = np.clip(values / np.median(values[known]), 1 / _SHRINKAGE, _SHRINKAGE)
    return np.where(known, values / ratios, 0)


def made_positive(matrix: Array, diagonal: Array, precision: float) -> Array:
    """With its eigenvalues' sizes in their place, in the units that this diagonal gives."""
    scales = np.outer(np.sqrt(diagonal), np.sqrt(diagonal))
    values, vectors = np.linalg.eigh(np.nan_to_num(matrix / scales, posinf=0, neginf=0))
    values = np.maximum(np.abs(values), _LOST_IN_DIFFERENCES * precision ** (1 / 3))
    return (vectors * values) @ vectors.T * scales


def apply(factor: Factor, vector: Array) -> Array:
    if isinstance(factor, SimpleNamespace):
        scaled = factor.scales * vector.reshape(factor.scales.shape)
        return (factor.left @ scaled @ factor.right.T).reshape(-1)
    if factor.ndim == 1:
        return factor * vector
    return (vector.reshape(-1, len(factor)) @ factor.T).reshape(-1)


def transpose(factor: Factor, vector: Array) -> Array:
    if isinstance(factor, SimpleNamespace):
        turned = factor.left.T @ vector.reshape(factor.scales.shape) @ factor.right
        return (factor.scales * turned).reshape(-1)
    return apply(factor.T, vector)


def diagonal_of(curvature: Curvature, size: int) -> Array:
    if isinstance(curvature, tuple):
        return filled(np.add.outer(*map(np.diagonal, curvature)).reshape(-1))
    curvature = np.asarray(curvature)
    own = curvature if curvature.ndim == 1 else curvature.diagonal()
    return filled(np.tile(own, size // len(own)))
