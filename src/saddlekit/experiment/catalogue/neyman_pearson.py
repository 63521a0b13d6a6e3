"""Logistic regression with a limit on one class's loss."""

import numpy as np

from saddlekit import _checks
from saddlekit._vectors import Array, Indices, Pair
from saddlekit.data import Dataset
from saddlekit.designs import design_of
from saddlekit.losses import Logistic
from saddlekit.problems._design import checked_matrix, checked_signs
from saddlekit.problems.constrained import Constrained
from saddlekit.problems.split import SplitProblem

_CONSTRAINT_NAME = "loss of the positive class"


class NeymanPearson(SplitProblem, Constrained):
    """min L₋(x) + (l2/2)‖x‖² subject to L₊(x) ≤ limit, for the two classes' mean losses.

    Its gradients are a linear model's, and so are stored as a slope for each sample.
    """

    # A sample's row holds its slope in the score, and its gradient in y.
    row_width = 2
    has_checked_derivatives = has_solution = True
    uses_blas_threads = False
    may_have_saddles = False

    def __init__(self, data: Dataset, limit: float, l2: float, most_multiplier: float) -> None:
        X = checked_matrix("X", data.X)
        signs = checked_signs("y", data.y, X.shape[0])
        self._design = design_of(X)
        self._loss = Logistic(signs)
        self._limit = _checks.number("limit", limit)
        self._l2 = _checks.number("l2", l2)
        super().__init__(
            *X.shape, at_most={_CONSTRAINT_NAME: limit}, most_multiplier=most_multiplier
        )
        # These weights turn a mean over all the samples into a mean over one class.
        self._minus, self._plus = ((signs == sign) / np.mean(signs == sign) for sign in (-1, 1))

    def values(self, x: Array, batch: Indices) -> dict[str, float]:
        """Return the batch's estimates of the objective and of the positive class's mean loss."""
        x = _checks.vector("x", x, self.x_size)
        batch = self.checked_batch(batch)
        losses = self._slopes_and_losses(x, batch)[:, 1]
        return {
            "objective": np.mean(self._minus[batch] * losses) + self._l2 / 2 * x @ x,
            _CONSTRAINT_NAME: np.mean(self._plus[batch] * (losses - self._limit)) + self._limit,
        }

    def gradient_rows(self, point: Pair, batch: Indices) -> Array:
        rows = self._slopes_and_losses(point.x, batch)
        plus = self._plus[batch]
        rows[:, 0] *= self._minus[batch] + point.y[0] * plus
        # With the limit inside, a batch's share of the class adds no noise at the solution.
        rows[:, 1] = plus * (rows[:, 1] - self._limit)
        return rows

    def add_rows(self, rows: Array, batch: Indices, weight: float, out: Pair) -> None:
        self._design.add_batch(rows, batch, weight, out.x[None])
        out.y[0] += weight * rows[:, 1].sum()

    def add_shared_x(self, point: Pair, out: Array) -> None:
        out += self._l2 * point.x

    def _slopes_and_losses(self, x: Array, batch: Indices) -> Array:
        """Return a row for each sample, with its loss's slope in the score and then the loss."""
        return self._loss.batch_rows(self._design.batch_scores(x[None], batch), batch)


def build(data: Dataset, *, limit: float, l2: float, most_multiplier: float) -> NeymanPearson:
    return NeymanPearson(data, limit, l2, most_multiplier)
