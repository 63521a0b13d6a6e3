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

# Retraining ends with a last full step once the squared Newton decrement is no more than this. The
# value was chosen by judgement.
_DECREMENT_TOLERANCE = 1e-11


class DataPoisoning(SplitProblem):
    """An attack on the training data of a logistic regression, the paper's second experiment.

        f(x, θ) = −(mean loss of the poisoned rows + mean loss of the rest + ridge·‖θ‖²)

    The attacker adds x, with ‖x‖∞ ≤ epsilon, to each poisoned row. The learner's θ is the
    maximising player, and starts as the model trained on clean data. The paper follows Liu et al.
    (2020). The ridge is added here so that a best response exists.

    The history holds the `accuracy` of the iterate θ, and the `retrained_accuracy` of the best
    response to x, which is the one that measures the attack.

    Args:
        X: The training data, with a row for each sample. A sparse matrix is made dense.
        y: The labels, of two classes. The greater label is the positive class.
        share: The share of the rows that is poisoned. They are the first rows of X.
        epsilon: The bound on each entry of the perturbation x.
        ridge: The positive weight of the learner's penalty ‖θ‖².
        test: A pair (X, y) on which both accuracies are measured. By default they are measured on
            the clean training rows.

    Raises:
        ValueError: If the data or a parameter is invalid, or if `share` leaves no poisoned row or
            no clean one.

    Examples:
        >>> import saddlekit as sk
        >>> problem = sk.DataPoisoning.synthetic(n=100, features=3)
        >>> problem.n, problem.x_size
        (70, 3)
        >>> problem.metrics(*problem.start())["accuracy"] > 0.8
        True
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
        # With these factors, the mean over all rows is the sum of the two parts' means.
        self._factors = n / np.repeat(sizes, sizes)
        self._clean_model = self._train(np.zeros(features), np.zeros(features))
        self._retrained = np.zeros(features), self._clean_model

    @classmethod
    def synthetic(cls, seed: int = 0, n: int = 1000, features: int = 100, **options: float) -> Self:
        """Build the problem on the paper's data: normal rows, with noisy labels from θ* = 1.

        Args:
            seed: The seed of the data.
            n: The number of rows, at least 20. 70% are for training, and the rest for testing.
            features: The number of columns.
            **options: `share`, `epsilon` or `ridge`, for the constructor.
        """
        shape = _checks.integer("n", n, low=20), _checks.integer("features", features)
        rng = np.random.default_rng(seed)
        X = rng.normal(size=shape)
        y = X.sum(axis=1) > rng.normal(0, math.sqrt(1e-3), n)
        cut = round(0.7 * n)
        return cls(X[:cut], y[:cut], **options, test=(X[cut:], y[cut:]))

    def start(self) -> tuple[Array, Array]:
        """Return no perturbation, and the model trained on clean data."""
        return np.zeros(self.x_size), self._clean_model.copy()

    def loss(self, x: Array, y: Array, batch: Indices) -> float:
        """Return the batch's estimate of f(x, θ), where the argument `y` is θ."""
        (x, theta) = self.checked_pair(x, y)
        batch = self.checked_batch(batch)
        scores = (self._X @ theta)[batch] + (batch < self._poisoned) * (x @ theta)
        losses = self._factors[batch] * np.logaddexp(0, -self._signs[batch] * scores)
        return -float(losses.mean() + self.ridge * theta @ theta)

    def loss_and_gradient(
        self, x: Array, y: Array, batch: Indices
    ) -> tuple[float, tuple[Array, Array]]:
        """Return `loss` and its gradients in x and θ, from one product with the batch's rows."""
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
        """Return Φ(x), by retraining the learner on the data that x poisons."""
        return self.loss(x, self._retrain(x), self.all_samples)

    def metrics(self, x: Array, y: Array) -> dict[str, float]:
        """Return the `accuracy` of θ, and the `retrained_accuracy` of the best response to x."""
        return {
            "accuracy": accuracy(*self._test, y),
            "retrained_accuracy": accuracy(*self._test, self._retrain(x)),
        }

    def smoothness(self) -> float:
        """Return a bound on ∇f's Lipschitz constant, from the longest poisoned row and θ's ball."""
        row = np.linalg.norm(self._X, axis=1).max() + self.epsilon * math.sqrt(self.x_size)
        return float(max(row, self._radius) ** 2 / 2 + 2 * self.ridge + 1)

    def _retrain(self, x: Array) -> Array:
        """Return the best response to x. The latest is kept, since Φ and `metrics` both need it."""
        if not np.array_equal(x, self._retrained[0]):
            self._retrained = np.array(x), self._train(x, self._clean_model)
        return self._retrained[1]

    def _train(self, x: Array, theta: Array) -> Array:
        """Find the best response to x by Newton's method with backtracking, from `theta`."""
        rows = self._signs[:, None] * (self._X + np.outer(self.all_samples < self._poisoned, x))
        weights = self._factors / self.n
        value = self.loss(x, theta, self.all_samples)
        while True:
            wrong = expit(-rows @ theta)
            slope = 2 * self.ridge * theta - (weights * wrong) @ rows
            scaled = rows * np.sqrt(weights * wrong * (1 - wrong))[:, None]
            step = np.linalg.solve(scaled.T @ scaled + 2 * self.ridge * np.eye(x.size), slope)
            if not slope @ step > _DECREMENT_TOLERANCE:
                return theta - step
            while (trial := self.loss(x, theta - step, self.all_samples)) < value:
                step /= 2
            theta = theta - step
            value = trial

    def gradient_rows(self, point: Pair, batch: Indices) -> Array:
        """Return a row for each sample: its gradient in x and then in θ, without the ridge."""
        return _sample_gradients(self._X, self._signs, self._factors, self._poisoned, batch, *point)

    def add_shared_y(self, point: Pair, out: Array) -> None:
        """Add the ridge's gradient, −2·ridge·θ, to `out`."""
        blend(out, 1.0, -2 * self.ridge, point.y)


@kernel
def _sample_gradients(
    X: Array, signs: Indices, factors: Array, poisoned: int, batch: Indices, x: Array, theta: Array
) -> Array:
    """Compute `gradient_rows`, where the first `poisoned` rows of X are shifted by x."""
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
