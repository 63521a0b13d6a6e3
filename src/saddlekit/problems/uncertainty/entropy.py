"""Weights that are penalised by their Kullback-Leibler divergence."""

import math

import numpy as np

from saddlekit._compile import ordered_kernel
from saddlekit._crossing import crossing
from saddlekit._vectors import Array, blend, dot
from saddlekit.losses._elementary import decay
from saddlekit.problems.uncertainty.rows import ByRow

# A ratio is taken to be at least this, so that its logarithm is finite.
_TINIEST = 1e-130
# The temporaries of this many rows stay in the cache. The value was chosen by judgement.
_BLOCK = 8192
# Each Newton step for Wright's ω squares an error that starts at 2%.
_NEWTON_STEPS = 3
# The search for τ ends once the log of the weights' sum is this near 0. It was chosen by judgement.
_SUM_TOLERANCE = 1e-12


class KullbackLeibler(ByRow):
    """An adversary who pays the temperature T times the rows' mean of r·log r − r + 1.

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
        """Return weights in proportion to exp(ℓ/T), unless a proximal term is felt beside T."""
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
        """Take a proximal step, since the penalty is infinitely steep at a weight of 0."""
        out[:] = self.best_response(risks, y, eta)
        return math.isfinite(out[0])

    def _proximal_ratios(self, losses: Array, before: Array, proximal: float) -> Array:
        """Solve ℓ − τ = T · log r + proximal · (r − before) for the ratios r, up to a factor.

        For a given τ, each r · proximal/T is a value of Wright's ω function. Newton's method finds
        the τ at which the ratios average 1, and those values of ω are returned.
        """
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
            return 0.0 if abs(excess) < _SUM_TOLERANCE else excess, rate

        # If the same rows keep their weights, this is τ.
        rates = before / (temperature + proximal * before)
        guess = self._mean(rates * (losses - temperature * np.log(before))) / self._mean(rates)
        crossing(measure, guess, linear.min() - proximal, linear.max() - proximal)
        return found

    def _ratios(self, y: Array) -> Array:
        """Return each row's weight over 1/n, kept above 0."""
        ratios = self.n * (y if self.roots is None else y / self.roots)
        return np.maximum(ratios, _TINIEST, out=ratios)

    def _mean(self, values: Array) -> float:
        """Return the mean over the rows, weighted by their counts."""
        return float(values.sum() if self.counts is None else dot(self.counts, values)) / self.n


def _wright_omega(powers: Array) -> Array:
    """Solve ω + log ω = power for each entry. SciPy's function does not vectorise, and is slow."""
    # This is log(1 + exp(power)), which above 40 is the power itself in double precision.
    soft = np.maximum(np.log1p(np.exp(np.minimum(powers, 40))), powers)
    # Newton's method starts from Winitzki's approximation.
    omega = soft * (1 - np.log1p(soft) / (2 + soft))
    for _ in range(_NEWTON_STEPS):
        _refine(omega, np.log(omega), powers)
    return omega


@ordered_kernel
def _refine(omega: Array, logs: Array, powers: Array) -> None:
    """Take one Newton step on ω + log ω = power, in place."""
    for i in range(omega.size):
        omega[i] *= (1 + (powers[i] - logs[i])) / (1 + omega[i])


@ordered_kernel
def _exponential_tilt(losses: Array, top: float, temperature: float) -> Array:
    """Return exp((loss − top)/T), which cannot overflow since `top` is the largest loss."""
    out = np.empty(losses.size)
    for i in range(losses.size):
        out[i] = decay((top - losses[i]) / temperature)
    return out
