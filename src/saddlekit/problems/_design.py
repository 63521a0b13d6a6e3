"""A linear model's data matrix and labels: their checks, and passes over them."""

from typing import Any

import numpy as np
import scipy.sparse as sp
from numpy.typing import ArrayLike, NDArray

from saddlekit import _checks
from saddlekit._vectors import Array, Indices
from saddlekit.designs import Design, Matrix
from saddlekit.losses import Loss


def checked_matrix(name: str, X: Matrix) -> Matrix:
    """Return X as a float array or CSR array, if it is a finite matrix that is not empty."""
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
    """Return −1 for the lesser of two labels and +1 for the greater.

    `classes` are the two training labels, if these labels are of test rows.
    """
    labels = np.asarray(_checks.unmasked(name, labels))
    if labels.shape != (rows,):
        raise ValueError(f"{name} must hold one label for each of {rows} rows, got {labels.shape}")
    if labels.dtype.kind == "f":
        _checks.finite(name, labels)
    if classes is None:
        classes = distinct(labels)
        if len(classes) != 2:
            raise ValueError(f"{name} must hold two classes, got {len(classes)}: {classes[:5]}")
    elif not np.isin(labels, classes).all():
        raise ValueError(f"{name} must hold only the training classes, {classes}")
    return 2 * (labels == classes[1]).astype(np.int8) - 1


def distinct(labels: NDArray[Any]) -> NDArray[Any]:
    """Return `np.unique(labels)`, with a short cut for two numbers, since sorting is slow."""
    if labels.dtype.kind in "biuf":
        low = labels.min()
        high = labels.max()
        if low < high and ((labels == low) | (labels == high)).all():
            return np.array([low, high], labels.dtype)
    return np.unique(labels)


def checked_test(
    test: tuple[Matrix, ArrayLike] | None, X: Matrix, y: ArrayLike
) -> tuple[Matrix, Indices]:
    """Return the rows and signs to measure accuracy on: `test`, or else the training data."""
    rows, labels = (X, y) if test is None else (checked_matrix("test X", test[0]), test[1])
    if rows.shape[1] != X.shape[1]:
        raise ValueError(f"test X has {rows.shape[1]} columns, but X has {X.shape[1]}")
    return rows, checked_signs("test y", labels, rows.shape[0], distinct(np.asarray(y)))


def slopes_and_losses(design: Design, loss: Loss, model: Array) -> tuple[Array, Array]:
    """Return every sample's slopes and loss, from one pass over the data."""
    losses = np.empty(design.n)
    return design.scores(model, lambda scores, span: loss.evaluate(scores, losses, span)), losses


def accuracy(X: Matrix, signs: Indices, model: Array) -> float:
    """Return the share of rows whose score has their sign. A score of 0 counts as negative."""
    return float(np.mean((X @ model > 0) == (signs > 0)))


def squared_row_norms(X: Matrix) -> Array:
    return (X * X).sum(axis=1)
