"""The data that the benchmarks run on. All but a9a and digits is drawn from a seed."""

from typing import Any, NamedTuple

import numpy as np
import scipy.sparse as sp
from sklearn.datasets import load_digits

import saddlekit as sk


class Rows(NamedTuple):
    X: Any
    y: Any
    groups: Any = None


def a9a(copies: int = 1) -> Rows:
    """Shuffled repeats, which leave the optimum as it is. The groups are sex × label."""
    data = sk.load_dataset("a9a")
    X, y = data.X, data.y
    if copies > 1:
        order = np.random.default_rng(0).permutation(copies * len(y)) % len(y)
        X, y = X[order], y[order]
    return Rows(X, y, 2 * (X[:, [72]].toarray()[:, 0] > 0) + (y > 0))


def digits() -> Rows:
    X, y = load_digits(return_X_y=True)
    return Rows(X, y, y)


def clusters() -> Rows:
    """8,000 × 45, dense: six overlapping classes of uneven size, in correlated columns."""
    rng, width = np.random.default_rng(0), 45
    y = rng.choice(6, 8_000, p=[0.33, 0.29, 0.14, 0.12, 0.08, 0.04])
    mixing = np.linalg.qr(rng.normal(size=(width, width)))[0] * np.geomspace(1, 0.05, width)
    return Rows(
        (rng.normal(0, 0.4, (6, width))[y] + rng.normal(size=(len(y), width))) @ mixing.T, y, y
    )


def amounts(n: int, width: int = 20) -> Rows:
    """Dense: correlated columns, and heavy-tailed errors that grow with the first."""
    rng = np.random.default_rng(0)
    mixing, model = np.eye(width) + rng.normal(0, 0.2, (width, width)), rng.normal(size=width)
    X = rng.normal(size=(n, width)) @ mixing
    return Rows(X, X @ model + (1 + np.abs(X[:, 0])) * rng.standard_t(5, n))


def a9a_drawn(n: int) -> Rows:
    """Its first n rows or, for more than it has, n that are drawn with repeats."""
    X, y, _ = a9a()
    rows = np.arange(n) if n <= len(y) else np.random.default_rng(0).integers(len(y), size=n)
    return Rows(X[rows], y[rows])


def text() -> Rows:
    """50,000 × 30,000: documents of unit length, from three sources of very uneven size."""
    rng, n = np.random.default_rng(0), 50_000
    X = _documents(rng, n, 30_000, 60, commonest=10)
    X.data *= rng.uniform(0.5, 1.5, X.nnz)
    X.data /= np.repeat(np.sqrt((X * X).sum(axis=1)), np.diff(X.indptr))
    scores = X @ rng.normal(0, 6, X.shape[1])
    y = scores - np.median(scores) + rng.logistic(size=n) > 0
    return Rows(X, y, 2 * rng.choice(3, n, p=[0.9, 0.09, 0.01]) + y)


def wide() -> Rows:
    """100,000 × 50,000: rows of 20 words, with noisy linear labels."""
    rng, n = np.random.default_rng(0), 100_000
    X = _documents(rng, n, 50_000, 20, commonest=1) / 20**0.5
    return Rows(X, np.sign(X @ rng.normal(0, 3, X.shape[1]) + rng.logistic(size=n)))


def _documents(rng: np.random.Generator, n: int, words: int, length: int, commonest: int) -> Any:
    """Counts of words whose frequencies fall as in text: as 1/rank, from the rank `commonest`."""
    ranks = (commonest * (words / commonest) ** rng.random(n * length)).astype(int)
    return sp.csr_array((np.ones(n * length), (np.arange(n * length) // length, ranks)), (n, words))
