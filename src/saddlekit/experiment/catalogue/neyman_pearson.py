"""Logistic regression with a limit on one class's loss, as a Lagrangian."""

import numpy as np

from saddlekit import _checks
from saddlekit._vectors import Array, Indices, Pair
from saddlekit.data import Dataset
from saddlekit.designs import design_of
from saddlekit.losses import Logistic
from saddlekit.problems._design import checked_matrix, checked_signs
from saddlekit.problems.split import SplitProblem
from saddlekit.sets import Box


class NeymanPearson(SplitProblem):
    """f(x, y) = L₋(x) + (l2/2)‖x‖² + y (L₊(x) − limit), with 0 ≤ y ≤ most_multiplier.

    L₋ and L₊ are the two classes' mean losses. Φ is an exact penalty, if y's bound does not bind.
    """

    row_width = 2  # a slope in the score, and the gradient in y
    has_checked_derivatives = has_solution = True
    uses_blas_threads = False
    may_have_saddles = False

    def __init__(self, data: Dataset, limit: float, l2: float, most_multiplier: float) -> None:
        X = checked_matrix("X", data.X)
        signs = checked_signs("y", data.y, X.shape[0])
        self._design, self._loss = design_of(X), Logistic(signs)
        self._limit, self._l2 = _checks.number("limit", limit), _checks.number("l2", l2)
        self._most = _checks.number("most_multiplier", most_multiplier)
        super().__init__(X.shape[0], X.shape[1], 1, y_set=Box(0, most_multiplier))
        self._minus, self._plus = ((signs == sign) / np.mean(signs == sign) for sign in (-1, 1))

    def start(self) -> tuple[Array, Array]:
        return np.zeros(self.x_size), np.zeros(1)

    def loss(self, x: Array, y: Array, batch: Indices) -> float:
        objective, excess = self._terms(x, self.checked_batch(batch))
        return objective + y[0] * excess

    def worst_case(self, x: Array) -> float:
        objective, excess = self._terms(x, self.all_samples)
        return objective + self._most * max(excess, 0.0)

    def metrics(self, x: Array, y: Array) -> dict[str, float]:
        return {"violation": max(self._terms(x, self.all_samples)[1], 0.0)}

    def gradient_rows(self, point: Pair, batch: Indices) -> Array:
        rows, plus = self._slopes_and_losses(point.x, batch), self._plus[batch]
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
        return self._loss.batch_rows(self._design.batch_scores(x[None], batch), batch)

    def _terms(self, x: Array, batch: Indices) -> tuple[float, float]:
        x = _checks.vector("x", x, self.x_size)
        losses = self._slopes_and_losses(x, batch)[:, 1]
        objective = np.mean(self._minus[batch] * losses) + self._l2 / 2 * x @ x
        return float(objective), float(np.mean(self._plus[batch] * (losses - self._limit)))


def build(data: Dataset, *, limit: float, l2: float, most_multiplier: float) -> NeymanPearson:
    return NeymanPearson(data, limit, l2, most_multiplier)
