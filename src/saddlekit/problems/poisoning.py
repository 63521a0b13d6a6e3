"""The paper's second experiment: poisoning the training data of a logistic regression."""

import math
from collections.abc import Mapping
from typing import Self

import numpy as np
import scipy.sparse as sp
from numpy.typing import ArrayLike
from scipy.special import expit

from saddlekit import _checks
from saddlekit._compile import kernel
from saddlekit._vectors import Array, Indices, Pair, blend
from saddlekit.losses.logistic import logistic_rows
from saddlekit.problems._design import Matrix, accuracy, checked_matrix, checked_signs, checked_test
from saddlekit.problems.split import SplitProblem
from saddlekit.sets import Ball, Box


class DataPoisoning(SplitProblem):
    """f(x, θ) = −(mean loss of the poisoned rows + mean loss of the rest + ridge·‖θ‖²).

    The attacker adds x, with ‖x‖∞ ≤ epsilon, to the first `share` of the rows of X, whose labels
    `y` hold two classes. The learner's θ is the dual variable, and starts as the model trained on
    clean data. The history holds the `accuracy` of that iterate and the `retrained_accuracy` of
    the best response to x. Both are on `test`, a pair (X, y), or else on the clean training rows.
    """

    has_checked_derivatives = has_solution = True
    uses_blas_threads = False
    # The algorithms play the attacker, who wants the learner to do badly.
    headline: Mapping[str, str] = {"retrained_accuracy": "lower", "accuracy": "lower"}

    def __init__(
        self,
        X: Matrix,
        y: ArrayLike,
        share: float = 0.1,
        epsilon: float = 2.0,
        ridge: float = 1e-3,
        *,
        test: tuple[Matrix, ArrayLike] | None = None,
    ) -> None:
        X = checked_matrix("X", X)
        self._X = X.toarray() if sp.issparse(X) else X
        n, features = X.shape
        self._signs = checked_signs("y", y, n)
        self._test = checked_test(test, X, y)
        self._poisoned = round(_checks.number("share", share, high=1) * n)
        if not 0 < self._poisoned < n:
            raise ValueError(f"share must leave a poisoned row and a clean one, got {share}")
        self.epsilon = _checks.number("epsilon", epsilon)
        self.ridge = _checks.number("ridge", ridge)
        # The best θ does no worse than θ = 0, whose loss is 2·log 2, so this ball never binds.
        self._radius = 2 * math.sqrt(2 * math.log(2) / ridge)
        super().__init__(n, features, features, Box(-epsilon, epsilon), Ball(self._radius))
        sizes = [self._poisoned, n - self._poisoned]
        self._factors = n / np.repeat(sizes, sizes)
        self._clean_model = self._train(np.zeros(features), np.zeros(features))
        self._retrained = np.zeros(features), self._clean_model

    @classmethod
    def synthetic(cls, seed: int = 0, n: int = 1000, features: int = 100, **options: float) -> Self:
        """On the paper's data: n normal rows, labelled by θ* = 1, of which 70% are for training.

        They have `features` columns, and are drawn with `seed`. `options` go to the constructor.
        """
        shape = _checks.integer("n", n, low=20), _checks.integer("features", features)
        rng = np.random.default_rng(seed)
        X = rng.normal(size=shape)
        y = X.sum(axis=1) > rng.normal(0, math.sqrt(1e-3), n)
        cut = round(0.7 * n)
        return cls(X[:cut], y[:cut], **options, test=(X[cut:], y[cut:]))

    def start(self) -> tuple[Array, Array]:
        return np.zeros(self.x_size), self._clean_model.copy()

    def loss(self, x: Array, y: Array, batch: Indices) -> float:
        (x, theta) = self.checked_pair(x, y)
        batch = self.checked_batch(batch)
        scores = (self._X @ theta)[batch] + (batch < self._poisoned) * (x @ theta)
        losses = self._factors[batch] * np.logaddexp(0, -self._signs[batch] * scores)
        return -float(losses.mean() + self.ridge * theta @ theta)

    def loss_and_gradient(
        self, x: Array, y: Array, batch: Indices
    ) -> tuple[float, tuple[Array, Array]]:
        (x, theta) = self.checked_pair(x, y)
        batch = self.checked_batch(batch)
        rows = self._X[batch]
        signs = self._signs[batch]
        is_poisoned = batch < self._poisoned
        margins = signs * (rows @ theta + is_poisoned * (x @ theta))
        weights = self._factors[batch] / len(batch)
        pulls = weights * signs * expit(-margins)
        shift = pulls @ is_poisoned
        loss = -float(weights @ np.logaddexp(0, -margins) + self.ridge * theta @ theta)
        return loss, (shift * theta, pulls @ rows + shift * x - 2 * self.ridge * theta)

    def worst_case(self, x: Array) -> float:
        return self.loss(x, self._retrain(x), self.all_samples)

    def metrics(self, x: Array, y: Array) -> dict[str, float]:
        return {
            "accuracy": accuracy(*self._test, y),
            "retrained_accuracy": accuracy(*self._test, self._retrain(x)),
        }

    def smoothness(self) -> float:
        row = np.linalg.norm(self._X, axis=1).max() + self.epsilon * math.sqrt(self.x_size)
        return float(max(row, self._radius) ** 2 / 2 + 2 * self.ridge + 1)

    def _retrain(self, x: Array) -> Array:
        if not np.array_equal(x, self._retrained[0]):
            self._retrained = np.array(x), self._train(x, self._clean_model)
        return self._retrained[1]

    def _train(self, x: Array, theta: Array) -> Array:
        """The best response to x, by Newton's method with backtracking."""
        rows = self._signs[:, None] * (self._X + np.outer(self.all_samples < self._poisoned, x))
        weights = self._factors / self.n
        value = self.loss(x, theta, self.all_samples)
        while True:
            wrong = expit(-rows @ theta)
            slope = 2 * self.ridge * theta - (weights * wrong) @ rows
            scaled = rows * np.sqrt(weights * wrong * (1 - wrong))[:, None]
            step = np.linalg.solve(scaled.T @ scaled + 2 * self.ridge * np.eye(x.size), slope)
            if not slope @ step > 1e-11:
                return theta - step
            while (trial := self.loss(x, theta - step, self.all_samples)) < value:
                step /= 2
            theta = theta - step
            value = trial

    def gradient_rows(self, point: Pair, batch: Indices) -> Array:
        return _sample_gradients(self._X, self._signs, self._factors, self._poisoned, batch, *point)

    def add_shared_y(self, point: Pair, out: Array) -> None:
        blend(out, 1.0, -2 * self.ridge, point.y)


@kernel
def _sample_gradients(
    X: Array, signs: Indices, factors: Array, poisoned: int, batch: Indices, x: Array, theta: Array
) -> Array:
    scores = np.zeros(batch.size)
    rows = np.empty((batch.size, 2 * x.size))
    for k, i in enumerate(batch):
        shift = 1.0 if i < poisoned else 0.0
        score = 0.0
        for j in range(x.size):
            score += (X[i, j] + shift * x[j]) * theta[j]
        scores[k] = score
    slopes = logistic_rows(scores, signs, batch)[:, 0]
    for k, i in enumerate(batch):
        shift = 1.0 if i < poisoned else 0.0
        weight = -factors[i] * slopes[k]
        in_x = rows[k, : x.size]
        in_theta = rows[k, x.size :]
        for j in range(x.size):
            in_x[j] = weight * shift * theta[j]
            in_theta[j] = weight * (X[i, j] + shift * x[j])
    return rows
