"""Data matrices, laid out for the products that a linear model takes with them.

Read `base` first, for the interface. `dense` and `sparse` are the two usual layouts. `view` reads a
dense matrix in place, centring and scaling as it goes, and `intercept` centres a design without
filling it in. The compiled loops are in `_batches`, for scattered rows, and `_sweeps`, for full
passes over sparse data.
"""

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
    """Return the design of a C-ordered float array or a CSR matrix, whose values it shares."""
    return SparseDesign(X) if hasattr(X, "indptr") else DenseDesign(X)
