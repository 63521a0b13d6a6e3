"""Wasserstein-robust logistic regression (Sinha, Namkoong and Duchi 2018).

y has a block for each sample, and a sample's gradient is zero in all the others. Its row leaves
those out, so a table takes 2·n·d numbers and not n²·d.
"""

import math
from collections.abc import Mapping

import numpy as np
import scipy.sparse as sp
from scipy.special import expit

from saddlekit import _checks
from saddlekit._compile import kernel
from saddlekit._vectors import Array, Indices, Pair
from saddlekit.data import Dataset
from saddlekit.problems._design import accuracy, checked_matrix, checked_signs, checked_test
from saddlekit.problems.split import SplitProblem
from saddlekit.sets import Ball

# The search for the worst margins stops once none changes by more than this. Φ's error is of the
# order of its square. The value was chosen by judgement.
_MARGIN_TOLERANCE = 1e-9


class AdversarialTraining(SplitProblem):
    """fᵢ = the logistic loss of x on the row aᵢ + yᵢ, less gamma·‖yᵢ‖².

    That is concave in yᵢ only while ‖x‖² ≤ 8·gamma. x stays in the ball of half that squared
    radius, where f is strongly concave.
    """

    has_checked_derivatives = has_solution = True
    headline: Mapping[str, str] = {"objective": "lower", "accuracy": "higher"}
    uses_blas_threads = False
    may_have_saddles = False

    def __init__(self, data: Dataset, gamma: float) -> None:
        X = checked_matrix("X", data.X)
        n, features = X.shape
        self._gamma = _checks.number("gamma", gamma)
        super().__init__(n, features, n * features, x_set=Ball(2 * math.sqrt(gamma)))
        # A row holds the gradients in x and in the sample's own block of y.
        self.row_width = 2 * features
        # The dense matrix is no larger than y.
        self._X = X.toarray() if sp.issparse(X) else X
        self._signs = checked_signs("y", data.y, n)
        test = None if data.X_test is None else (data.X_test, data.y_test)
        self._test = checked_test(test, X, data.y)

    def loss(self, x: Array, y: Array, batch: Indices) -> float:
        x, y = self.checked_pair(x, y)
        batch = self.checked_batch(batch)
        shifts = self._blocks(y)[batch]
        losses = np.logaddexp(0, -self._signs[batch] * ((self._X[batch] + shifts) @ x))
        return float(losses.mean() - self._gamma * np.vdot(shifts, shifts) / len(batch))

    def worst_case(self, x: Array) -> float | None:
        """Return Φ(x), or None where x is so large that f is not concave in y.

        The worst shift is along x, which leaves a fixed point to find for each sample.
        """
        x = _checks.vector("x", x, self.x_size)
        # Under the worst shift, a margin falls by `reach` times the loss's slope.
        reach = x @ x / (2 * self._gamma)
        # From here on f is not concave in y, and the iteration is no contraction.
        if reach >= 4:
            return None
        margins = self._signs * (self._X @ x)
        slopes = expit(-margins)
        change = math.inf
        while change > _MARGIN_TOLERANCE:
            slopes, last = expit(reach * slopes - margins), slopes
            change = reach * np.max(slopes - last)
        return float(np.mean(np.logaddexp(0, reach * slopes - margins) - reach / 2 * slopes**2))

    def metrics(self, x: Array, y: Array) -> dict[str, float]:
        return {"accuracy": accuracy(*self._test, x)}

    def gradient_rows(self, point: Pair, batch: Indices) -> Array:
        shifts = self._blocks(point.y)
        return _sample_gradients(self._X, self._signs, self._gamma, batch, point.x, shifts)

    def add_rows(self, rows: Array, batch: Indices, weight: float, out: Pair) -> None:
        _add_rows(rows, batch, weight, out.x, self._blocks(out.y))

    def _blocks(self, y: Array) -> Array:
        """Return a view of y with a row for each sample's shift."""
        return y.reshape(self.n, self.x_size)


@kernel
def _sample_gradients(
    X: Array, signs: Indices, gamma: float, batch: Indices, x: Array, shifts: Array
) -> Array:
    """Return a row for each sample, with its gradient in x and then that in its own shift."""
    rows = np.empty((batch.size, 2 * x.size))
    for k, i in enumerate(batch):
        score = 0.0
        for j in range(x.size):
            score += (X[i, j] + shifts[i, j]) * x[j]
        slope = -signs[i] / (1.0 + math.exp(min(signs[i] * score, 700.0)))
        in_x = rows[k, : x.size]
        in_block = rows[k, x.size :]
        for j in range(x.size):
            in_x[j] = slope * (X[i, j] + shifts[i, j])
            in_block[j] = slope * x[j] - 2.0 * gamma * shifts[i, j]
    return rows


@kernel
def _add_rows(rows: Array, batch: Indices, weight: float, in_x: Array, blocks: Array) -> None:
    """Add `weight` times each row to the gradient in x and to its sample's block of y."""
    for k, i in enumerate(batch):
        for j in range(in_x.size):
            in_x[j] += weight * rows[k, j]
            blocks[i, j] += weight * rows[k, in_x.size + j]


def build(data: Dataset, *, gamma: float) -> AdversarialTraining:
    return AdversarialTraining(data, gamma)
