"""AUC maximisation with the square loss, as a saddle problem (Ying, Wen and Lyu 2016)."""

from collections.abc import Mapping

import numpy as np

from saddlekit import _checks
from saddlekit._vectors import Array, Indices, Pair
from saddlekit.data import Dataset
from saddlekit.designs import design_of
from saddlekit.problems._design import checked_matrix, checked_signs, checked_test
from saddlekit.problems.split import SplitProblem


class SquareLossAUC(SplitProblem):
    """f = E₊(s − a)² + E₋(s − b)² − 2(1 + y)(E₊s − E₋s) − y² + 1 + (l2/2)‖w‖², for x = (w, a, b).

    E₊ and E₋ are means over a class, and s is a row's score under w. At the best a, b and y this
    is the ridge plus the mean of (1 − s₊ + s₋)² over all pairs of a positive and a negative row.
    """

    # A sample's row holds its slope in the score, and its gradients in a, b and y.
    row_width = 4
    has_checked_derivatives = has_solution = True
    uses_blas_threads = False
    may_have_saddles = False
    headline: Mapping[str, str] = {"auc": "higher"}

    def __init__(self, data: Dataset, l2: float) -> None:
        X = checked_matrix("X", data.X)
        super().__init__(X.shape[0], X.shape[1] + 2, 1)
        self._design = design_of(X)
        self._signs = checked_signs("y", data.y, self.n)
        self._l2 = _checks.number("l2", l2, closed=True)
        # Class 0 is the positive one, whose centre is a, and class 1 has the centre b.
        self._classes = (self._signs < 0).astype(np.intp)
        self._factors = self.n / np.bincount(self._classes)[self._classes]
        test = None if data.X_test is None else (data.X_test, data.y_test)
        self._test = checked_test(test, X, data.y)

    def loss(self, x: Array, y: Array, batch: Indices) -> float:
        x, y = self.checked_pair(x, y)
        batch = self.checked_batch(batch)
        constant, margin = self._constant_and_margin(x, batch)
        return float(constant - 2 * y[0] * margin - y[0] ** 2)

    def worst_case(self, x: Array) -> float:
        x = _checks.vector("x", x, self.x_size)
        constant, margin = self._constant_and_margin(x, self.all_samples)
        return float(constant + margin**2)

    def metrics(self, x: Array, y: Array) -> dict[str, float]:
        """Return the AUC, which is the share of pairs in the right order, with a tie as half."""
        rows, signs = self._test
        scores = rows @ x[:-2]
        positive = np.sort(scores[signs > 0])
        negative = np.sort(scores[signs < 0])
        if not (positive.size and negative.size):
            return {}
        below = [np.searchsorted(negative, positive, side) for side in ("left", "right")]
        return {"auc": float(np.mean(below) / negative.size)}

    def gradient_rows(self, point: Pair, batch: Indices) -> Array:
        scores, deviations = self._scores_and_deviations(point.x, batch)
        signs = self._signs[batch]
        rows = np.zeros((len(batch), self.row_width))
        rows[:, 0] = deviations - (1 + point.y[0]) * signs
        rows[np.arange(len(batch)), 1 + self._classes[batch]] = -deviations
        rows[:, 3] = -signs * scores
        rows *= 2 * self._factors[batch, None]
        return rows

    def add_rows(self, rows: Array, batch: Indices, weight: float, out: Pair) -> None:
        self._design.add_batch(rows, batch, weight, out.x[None, :-2])
        sums = weight * rows.sum(axis=0)
        out.x[-2:] += sums[1:3]
        out.y[0] += sums[3]

    def add_shared_x(self, point: Pair, out: Array) -> None:
        out[:-2] += self._l2 * point.x[:-2]

    def add_shared_y(self, point: Pair, out: Array) -> None:
        out -= 2 * point.y

    def _scores_and_deviations(self, x: Array, batch: Indices) -> tuple[Array, Array]:
        """Return the batch's scores, and each score less its class's centre a or b."""
        scores = self._design.batch_scores(x[None, :-2], batch)[0]
        return scores, scores - x[-2:][self._classes[batch]]

    def _constant_and_margin(self, x: Array, batch: Indices) -> tuple[float, float]:
        """Return f at y = 0 and the margin E₊s − E₋s, both over the batch."""
        scores, deviations = self._scores_and_deviations(x, batch)
        factors = self._factors[batch]
        w = x[:-2]
        margin = float(np.mean(factors * self._signs[batch] * scores))
        return np.mean(factors * deviations**2) - 2 * margin + 1 + self._l2 / 2 * w @ w, margin


def build(data: Dataset, *, l2: float) -> SquareLossAUC:
    return SquareLossAUC(data, l2)
