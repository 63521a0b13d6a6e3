"""The paper's nonconvex regulariser, g(x) = weight · Σ αxᵢ² / (1 + αxᵢ²)."""

import numpy as np

from saddlekit._compile import kernel
from saddlekit._vectors import Array


@kernel
def value(x: Array, weight: float, alpha: float) -> float:
    """Return g(x)."""
    total = 0.0
    for i in range(x.size):
        square = alpha * x[i] * x[i]
        total += square / (1.0 + square)
    return weight * total


@kernel
def add_gradient(x: Array, weight: float, alpha: float, out: Array) -> None:
    """Add ∇g(x) to `out`."""
    for i in range(x.size):
        denominator = 1.0 + alpha * x[i] * x[i]
        out[i] += 2.0 * weight * alpha * x[i] / (denominator * denominator)


def curvatures(x: Array, weight: float, alpha: float) -> Array:
    """Return the curvature of g's quadratic majoriser at x. Unlike g's own, it is positive."""
    return 2 * weight * alpha / np.square(1 + alpha * x * x)
