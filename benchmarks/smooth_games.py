"""Games that are curved in y, written as a user would: a loss, its gradient, and nothing else.

The first three were in view while the constants of SaddleNewton were chosen. The others were
written after that.
"""

from collections.abc import Callable

import numpy as np
from scipy.special import expit

import saddlekit as sk
from saddlekit._vectors import Array, Indices

Gradient = tuple[Array, Array]


class ScaledGame(sk.Problem):
    """A robust regression and a ridge regression, coupled, on columns that span three decades."""

    def __init__(self, n: int, seed: int = 0, size: int = 12) -> None:
        rng = np.random.default_rng(seed)
        mixing = np.eye(size) + 0.3 * rng.normal(size=(2, size, size))
        units = np.geomspace(0.03, 30, size)
        self.A, self.B = rng.normal(size=(2, n, size)) @ mixing * units
        self.targets = self.A @ (rng.normal(size=size) / units) + rng.normal(size=n)
        self.B += 0.5 * self.A
        super().__init__(n, size, size)

    def loss(self, x: Array, y: Array, batch: Indices) -> float:
        miss, reply = self.A[batch] @ x - self.targets[batch], self.B[batch] @ y
        return float(np.mean(np.log1p(miss**2) / 2 + miss * reply - reply**2 / 2))

    def gradient(self, x: Array, y: Array, batch: Indices) -> Gradient:
        A, B = self.A[batch], self.B[batch]
        miss, reply = A @ x - self.targets[batch], B @ y
        return (miss / (1 + miss**2) + reply) @ A / len(batch), (miss - reply) @ B / len(batch)


class LogisticGAN(sk.Problem):
    """A generator of means and log scales, against a logistic critic on the first two powers."""

    ridge = 1e-2

    def __init__(self, n: int, seed: int = 0, size: int = 5) -> None:
        rng = np.random.default_rng(seed)
        real = rng.normal(size=size) + rng.uniform(0.5, 2, size) * rng.normal(size=(n, size))
        self.real, self.noise = self._features(real), rng.normal(size=(n, size))
        super().__init__(n, 2 * size, 2 * size + 1)

    @staticmethod
    def _features(rows: Array) -> Array:
        return np.c_[rows, rows**2, np.ones(len(rows))]

    def loss(self, x: Array, y: Array, batch: Indices) -> float:
        means, logs = np.split(x, 2)
        fake = self._features(means + np.exp(logs) * self.noise[batch])
        losses = np.logaddexp(0, -self.real[batch] @ y) + np.logaddexp(0, fake @ y)
        return float(-losses.mean() - self.ridge * y @ y)

    def gradient(self, x: Array, y: Array, batch: Indices) -> Gradient:
        means, logs = np.split(x, 2)
        spread, real = np.exp(logs) * self.noise[batch], self.real[batch]
        fake = self._features(means + spread)
        caught = expit(fake @ y)
        linear, square = np.split(y[:-1], 2)
        pulls = -caught[:, None] * (linear + 2 * square * (means + spread))
        in_y = (expit(-real @ y) @ real - caught @ fake) / len(batch) - 2 * self.ridge * y
        return np.r_[pulls.mean(axis=0), (pulls * spread).mean(axis=0)], in_y


class AdversarialRegression(sk.Problem):
    """A regression whose residuals an adversary tries to make predict a protected label."""

    weight, ridge = 3.0, 1e-3

    def __init__(self, n: int, seed: int = 0, size: int = 20) -> None:
        rng = np.random.default_rng(seed)
        self.signs = rng.choice([-1.0, 1.0], n)
        self.X = rng.normal(size=(n, size)) + 0.4 * self.signs[:, None] * rng.normal(size=size)
        self.targets = self.X @ rng.normal(size=size) / size**0.5 + self.signs + rng.normal(size=n)
        super().__init__(n, size, 3)

    def loss(self, x: Array, y: Array, batch: Indices) -> float:
        scores, targets = self.X[batch] @ x, self.targets[batch]
        margins = self.signs[batch] * (y[0] * scores + y[1] * targets + y[2])
        losses = (scores - targets) ** 2 / 2 - self.weight * np.logaddexp(0, -margins)
        return float(losses.mean() - self.ridge * y @ y)

    def gradient(self, x: Array, y: Array, batch: Indices) -> Gradient:
        X, targets, signs = self.X[batch], self.targets[batch], self.signs[batch]
        seen = np.c_[X @ x, targets, np.ones(len(batch))]
        pulls = self.weight * signs * expit(-signs * (seen @ y))
        in_x = (seen[:, 0] - targets + pulls * y[0]) @ X / len(batch)
        return in_x, pulls @ seen / len(batch) - 2 * self.ridge * y


GAMES: dict[str, Callable[..., sk.Problem]] = {
    "badly scaled game": ScaledGame,
    "GAN with a logistic critic": LogisticGAN,
    "regression against an adversary": AdversarialRegression,
}
