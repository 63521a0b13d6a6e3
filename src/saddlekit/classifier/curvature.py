"""The objective's curvature in the weights, and the coordinates in which it is even."""

import numpy as np
import scipy.sparse as sp
from scipy.sparse.linalg import LinearOperator, cg

from saddlekit._compile import kernel
from saddlekit._vectors import Array, Indices, Pair
from saddlekit.classifier.objective import TwoClasses
from saddlekit.problems._design import Matrix

# Up to this many columns, each class's block of the Hessian is inverted whole.
_FULL_BLOCKS = 600
_FLOOR = 1e-13


class Whitening:
    """A linear map T for which TᵀHT is near the identity, H being the Hessian in x at a point."""

    def __init__(self, problem: TwoClasses, point: Pair, has_intercept: bool) -> None:
        X, chances = problem.X, problem.chances(point.x)
        # Rows that weigh nothing now may soon, so all of them count a little.
        weights = problem.row_weights(0.95 * point.y + 0.05 / problem.y_size)
        bends = weights[:, None] * (chances * (1 - chances) + 1e-12)
        ridge = problem.ridge[: X.shape[1]]
        self._shape = problem.outputs, X.shape[1]
        self._blocks: Array | None = None
        if X.shape[1] <= min(_FULL_BLOCKS, 4000 / problem.outputs**0.5):
            self._blocks = np.array([_inverse_root(_gram(X, b) + np.diag(ridge)) for b in bends.T])
            return
        # Otherwise each column is scaled and, if the intercept can make up for that, centred.
        totals, squares = bends.sum(axis=0)[:, None], ((X * X).T @ bends).T
        self._means = (X.T @ bends).T / totals * has_intercept
        self._means[:, -1] = 0
        spread = np.maximum(squares - totals * self._means**2, _FLOOR * squares) + ridge
        self._scales = np.where(spread > 0, spread, 1) ** -0.5

    def apply(self, u: Array) -> Array:
        moves = u.reshape(self._shape)
        if self._blocks is None:
            moves = moves * self._scales
            moves[:, -1] -= (moves * self._means).sum(axis=1)
        else:
            moves = (self._blocks @ moves[:, :, None])[:, :, 0]
        return _centred(moves).reshape(-1)

    def transpose(self, gradient: Array) -> Array:
        slopes = _centred(gradient.reshape(self._shape))
        if self._blocks is None:
            return ((slopes - slopes[:, -1:] * self._means) * self._scales).reshape(-1)
        return (slopes[:, None, :] @ self._blocks).reshape(-1)


def newton_step(problem: TwoClasses, point: Pair, gradient: Array, T: Whitening) -> Array:
    """H⁻¹ · gradient, by conjugate gradients in T's coordinates."""
    chances, weights = problem.chances(point.x), problem.row_weights(point.y)[:, None]

    def curve(u: Array) -> Array:
        move = T.apply(u)
        bent = problem.X.T @ (weights * problem.bend(chances, problem.scores(move)))
        return T.transpose(bent.T.reshape(-1) + problem.ridge * move) + 1e-9 * u

    hessian = LinearOperator((gradient.size, gradient.size), curve, dtype=float)
    return T.apply(cg(hessian, T.transpose(gradient), rtol=0.03, maxiter=100)[0])


def _centred(by_class: Array) -> Array:
    """Softmax ignores what all classes share, and the ridge wants none of it."""
    return by_class - by_class.mean(axis=0) if len(by_class) > 1 else by_class


def _gram(X: Matrix, weights: Array) -> Array:
    if sp.issparse(X):
        gram = np.zeros((X.shape[1], X.shape[1]))
        _add_outer_products(X.indptr, X.indices, X.data, weights, gram)
        return gram + gram.T
    parts = [slice(start, start + 4096) for start in range(0, len(X), 4096)]
    return np.sum([(X[part].T * weights[part]) @ X[part] for part in parts], axis=0)


@kernel
def _add_outer_products(
    starts: Indices, columns: Indices, values: Array, weights: Array, half: Array
) -> None:
    """half + halfᵀ gains Xᵀ diag(weights) X."""
    for i in range(weights.size):
        for a in range(np.uint64(starts[i]), np.uint64(starts[i + 1])):
            row, scaled = half[np.uint64(columns[a])], weights[i] * values[a]
            row[np.uint64(columns[a])] += 0.5 * scaled * values[a]
            for b in range(np.uint64(starts[i]), a):
                row[np.uint64(columns[b])] += scaled * values[b]


def _inverse_root(hessian: Array) -> Array:
    # With a unit diagonal first, columns of any scale keep their digits.
    scales = np.where(hessian.diagonal() > 0, hessian.diagonal(), 1) ** -0.5
    values, vectors = np.linalg.eigh(hessian * np.outer(scales, scales))
    roots = np.where(values > _FLOOR, values, np.inf) ** -0.5
    return scales[:, None] * vectors * roots
