"""A Wasserstein GAN that learns a normal distribution by its moments (Loizou et al. 2020)."""

import math

import numpy as np

from saddlekit import _checks
from saddlekit._vectors import Array, Indices, Pair
from saddlekit.problems.split import SplitProblem


class MomentMatchingGAN(SplitProblem):
    """fᵢ = D(uᵢ) − D(μ + σzᵢ) − penalty·‖y‖², for x = (μ, σ) and the critic D(u) = y₁u + y₂u².

    A sample is a real point u and the generator's noise z. Φ is 0 where the real and generated
    points have the same first two moments.
    """

    has_checked_derivatives = has_solution = True
    uses_blas_threads = False

    def __init__(self, real: Array, noise: Array, penalty: float) -> None:
        super().__init__(len(real), 2, 2)
        self._real = real
        self._noise = noise
        self._penalty = _checks.number("penalty", penalty)

    def start(self) -> tuple[Array, Array]:
        # A start at σ = 0 would be all but stationary.
        return np.ones(2), np.zeros(2)

    def loss(self, x: Array, y: Array, batch: Indices) -> float:
        x, y = self.checked_pair(x, y)
        return float(self._moment_gaps(x, self.checked_batch(batch)) @ y - self._penalty * y @ y)

    def worst_case(self, x: Array) -> float:
        gaps = self._moment_gaps(_checks.vector("x", x, self.x_size), self.all_samples)
        return float(gaps @ gaps / (4 * self._penalty))

    def gradient_rows(self, point: Pair, batch: Indices) -> Array:
        (mu, sigma), (linear, quadratic) = point
        real = self._real[batch]
        noise = self._noise[batch]
        fake = mu + sigma * noise
        slopes = -linear - 2 * quadratic * fake
        return np.column_stack([slopes, slopes * noise, real - fake, real**2 - fake**2])

    def add_shared_y(self, point: Pair, out: Array) -> None:
        out -= 2 * self._penalty * point.y

    def _moment_gaps(self, x: Array, batch: Indices) -> Array:
        """Return the real points' first two moments less those of the generated points."""
        return self.gradient_rows(Pair(x, np.zeros(2)), batch)[:, 2:].mean(axis=0)


def build(*, n: int, mean: float, std: float, penalty: float) -> MomentMatchingGAN:
    """Return the problem for n real points from N(mean, std²), which are the same in every run."""
    draws = np.random.default_rng(0).normal(size=(2, _checks.integer("n", n, low=2)))
    real = _checks.number("mean", mean, low=-math.inf) + _checks.number("std", std) * draws[0]
    return MomentMatchingGAN(real, draws[1], penalty)
