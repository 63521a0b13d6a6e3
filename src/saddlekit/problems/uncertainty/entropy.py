"""Weights that are penalised by their Kullback-Leibler divergence."""

import math

import numpy as np

from saddlekit._compile import ordered_kernel
from saddlekit._crossing import crossing
from saddlekit._vectors import Array, blend, dot
from saddlekit.losses._elementary import decay
from saddlekit.problems.uncertainty.rows import ByRow

_TINIEST = 1e-130  # of a ratio, so that its logarithm is finite
_BLOCK = 8192  # rows, whose temporaries stay in the cache
_NEWTON_STEPS = 3  # each of which squares an error that starts at 2%


class KullbackLeibler(ByRow):
    """The penalty is the temperature T times the rows' mean of r·log r − r + 1.

    A row's ratio r is its weight over 1/n. The worst case is T · log mean exp(ℓ/T).
    """

    def __init__(self, n: int, temperature: float, counts: Array | None = None) -> None:
        super().__init__(n, counts)
        self._temperature = temperature
        self.stiffness = temperature * n

    def penalty(self, y: Array) -> float:
        ratios = self._ratios(y)
        terms = np.log(ratios)
        terms *= ratios
        terms -= ratios - 1
        return self._temperature * self._mean(terms)

    def subtract_penalty_gradient(self, y: Array, out: Array) -> None:
        blend(out, 1.0, -self._temperature, self.risks(np.log(self._ratios(y))))

    def sensitivities(self, y: Array, sigma: float, losses: Array) -> Array:
        rates = 1 / (self.stiffness / self._ratios(y) + 1 / sigma)
        return rates if self.counts is None else rates * self.counts

    def best_response(
        self, risks: Array, centre: Array | None = None, sigma: float = np.inf
    ) -> Array:
        losses = risks if self.roots is None else risks / self.roots
        top = losses.max()
        proximal = 1 / sigma / self.n
        if not math.isfinite(top):
            return np.full(self.size, np.nan)
        if centre is None or proximal < 1e-30 * self._temperature:
            ratios = _exponential_tilt(losses, top, self._temperature)
        else:
            ratios = self._proximal_ratios(losses - top, self._ratios(centre), proximal)
        ratios /= self.n * self._mean(ratios)
        return ratios if self.roots is None else ratios * self.roots

    def step(self, out: Array, y: Array, eta: float, risks: Array) -> bool:
        """The penalty is infinitely steep at a weight of 0, so the step is a proximal one."""
        out[:] = self.best_response(risks, y, eta)
        return math.isfinite(out[0])

    def _proximal_ratios(self, losses: Array, before: Array, proximal: float) -> Array:
        """The ratios at which ℓ − τ = T · log r + proximal · (r − before), for one τ."""
        # A temperature under the other terms' rounding changes nothing, but could overflow.
        temperature = max(self._temperature, 1e-13 * proximal)
        offset = math.log(proximal / temperature)
        linear = losses + proximal * before
        found = np.empty(self.size)

        def measure(tau: float) -> tuple[float, float]:
            for at in range(0, self.size, _BLOCK):
                powers = np.maximum((linear[at : at + _BLOCK] - tau) / temperature, -300)
                found[at : at + _BLOCK] = _wright_omega(powers + offset)
            mass = self._mean(found)
            excess = math.log(mass * temperature / proximal)
            rate = self._mean(found / (1 + found)) / mass / temperature
            return 0.0 if abs(excess) < 1e-12 else excess, rate

        # If the same rows keep their weights, this is τ.
        rates = before / (temperature + proximal * before)
        guess = self._mean(rates * (losses - temperature * np.log(before))) / self._mean(rates)
        crossing(measure, guess, linear.min() - proximal, linear.max() - proximal)
        return found

    def _ratios(self, y: Array) -> Array:
        ratios = self.n * (y if self.roots is None else y / self.roots)
        return np.maximum(ratios, _TINIEST, out=ratios)

    def _mean(self, values: Array) -> float:
        return float(values.sum() if self.counts is None else dot(self.counts, values)) / self.n


def _wright_omega(powers: Array) -> Array:
    """The ω at which ω + log ω is the power. SciPy's, which does not vectorise, is far slower."""
    soft = np.maximum(np.log1p(np.exp(np.minimum(powers, 40))), powers)
    omega = soft * (1 - np.log1p(soft) / (2 + soft))  # Winitzki's approximation
    for _ in range(_NEWTON_STEPS):
        _refine(omega, np.log(omega), powers)
    return omega


@ordered_kernel
def _refine(omega: Array, logs: Array, powers: Array) -> None:
    for i in range(omega.size):
        omega[i] *= (1 + (powers[i] - logs[i])) / (1 + omega[i])


@ordered_kernel
def _exponential_tilt(losses: Array, top: float, temperature: float) -> Array:
    out = np.empty(losses.size)
    for i in range(losses.size):
        out[i] = decay((top - losses[i]) / temperature)
    return out
