"""Data matrices, laid out for the products that a linear model takes with them."""

from saddlekit.designs.base import Design, Matrix
from saddlekit.designs.dense import DenseDesign
from saddlekit.designs.intercept import WithIntercept
from saddlekit.designs.sparse import SparseDesign
from saddlekit.designs.view import DenseView

__all__ = [
    "DenseDesign",
    "DenseView",
    "Design",
    "Matrix",
    "SparseDesign",
    "WithIntercept",
    "design_of",
]


def design_of(X: Matrix) -> Design:
    """For a C-ordered float array or a CSR matrix, whose values it shares."""
    return SparseDesign(X) if hasattr(X, "indptr") else DenseDesign(X)
