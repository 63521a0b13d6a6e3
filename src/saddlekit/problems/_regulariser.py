"""The paper's nonconvex regulariser, g(x) = weight · Σ αxᵢ² / (1 + αxᵢ²)."""

from saddlekit._compile import kernel
from saddlekit._vectors import Array


def value(x: Array, weight: float, alpha: float) -> float:
    squares = alpha * x * x
    return weight * float((squares / (1 + squares)).sum())


@kernel
def add_gradient(x: Array, weight: float, alpha: float, out: Array) -> None:
    for i in range(x.size):
        denominator = 1.0 + alpha * x[i] * x[i]
        out[i] += 2.0 * weight * alpha * x[i] / (denominator * denominator)
