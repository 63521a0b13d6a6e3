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


class PoissonInstruments(sk.Problem):
    """The generalised method of moments for counts, with a regressor that needs instruments."""

    def __init__(self, n: int, seed: int = 0, size: int = 6) -> None:
        rng = np.random.default_rng(seed)
        self.Z, hidden = np.c_[np.ones(n), rng.normal(size=(n, 2 * size))], rng.normal(size=n)
        mixed = self.Z[:, 1:] @ rng.normal(size=(2 * size, size - 1)) / size**0.5
        self.X = np.c_[np.ones(n), mixed + 0.5 * hidden[:, None]]
        self.counts = rng.poisson(np.exp(self.X @ rng.normal(0, 0.3, size) + 0.3 * hidden))
        super().__init__(n, size, self.Z.shape[1])

    def loss(self, x: Array, y: Array, batch: Indices) -> float:
        miss, test = self.counts[batch] - np.exp(self.X[batch] @ x), self.Z[batch] @ y
        return float(np.mean(miss * test - test**2 / 2))

    def gradient(self, x: Array, y: Array, batch: Indices) -> Gradient:
        X, Z = self.X[batch], self.Z[batch]
        means, test = np.exp(X @ x), Z @ y
        return -(means * test) @ X / len(batch), (self.counts[batch] - means - test) @ Z / len(
            batch
        )


class SoftWorstGroup(sk.Problem):
    """A logistic model for eight groups, whose weights pay for leaving an even split."""

    groups, price, ridge = 8, 0.5, 1e-3

    def __init__(self, n: int, seed: int = 0, size: int = 25) -> None:
        rng = np.random.default_rng(seed)
        self.group = np.arange(n) % self.groups
        rules = rng.normal(size=size) + rng.normal(size=(self.groups, size)) * rng.random(
            (self.groups, 1)
        )
        X = rng.normal(size=(n, size)) * np.geomspace(0.3, 3, size)
        self.X = X * np.sign((X * rules[self.group]).sum(axis=1) + rng.logistic(size=n))[:, None]
        super().__init__(n, size, self.groups, y_set=sk.sets.Simplex())

    def loss(self, x: Array, y: Array, batch: Indices) -> float:
        losses = self.groups * y[self.group[batch]] * np.logaddexp(0, -self.X[batch] @ x)
        return float(losses.mean() + self.ridge * x @ x - self.price * y @ y)

    def gradient(self, x: Array, y: Array, batch: Indices) -> Gradient:
        X, group, share = self.X[batch], self.group[batch], self.groups / len(batch)
        in_x = -share * (y[group] * expit(-X @ x)) @ X + 2 * self.ridge * x
        losses = np.bincount(group, np.logaddexp(0, -X @ x), self.groups)
        return in_x, share * losses - 2 * self.price * y

    def best_response(self, x: Array) -> Array:
        losses = self.gradient(x, np.zeros(self.groups), self.all_samples)[1]
        return self.y_set.project(losses / (2 * self.price))


class SharedShift(sk.Problem):
    """A tanh regression, against one shift of all its inputs that has a quadratic price."""

    price = 4.0

    def __init__(self, n: int, seed: int = 0, size: int = 15) -> None:
        rng = np.random.default_rng(seed)
        self.X = (
            rng.normal(size=(n, size)) @ (np.eye(size) + 0.4 * rng.normal(size=(size, size))) + 1
        )
        self.targets = np.tanh(self.X @ rng.normal(0, 0.2, size)) + rng.normal(0.3, 0.2, n)
        super().__init__(n, size, size)

    def loss(self, x: Array, y: Array, batch: Indices) -> float:
        miss = np.tanh((self.X[batch] + y) @ x) - self.targets[batch]
        return float(np.mean(miss**2) - self.price * y @ y)

    def gradient(self, x: Array, y: Array, batch: Indices) -> Gradient:
        X = self.X[batch] + y
        fitted = np.tanh(X @ x)
        pulls = 2 * (fitted - self.targets[batch]) * (1 - fitted**2) / len(batch)
        return pulls @ X, pulls.sum() * x - 2 * self.price * y


GAMES: dict[str, Callable[..., sk.Problem]] = {
    "badly scaled game": ScaledGame,
    "GAN with a logistic critic": LogisticGAN,
    "regression against an adversary": AdversarialRegression,
    "instruments for counts": PoissonInstruments,
    "soft worst group": SoftWorstGroup,
    "shared shift of inputs": SharedShift,
}
