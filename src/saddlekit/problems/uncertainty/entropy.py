"""Weights that pay for their Kullback-Leibler divergence."""

import math

import numpy as np
from scipy.special import wrightomega

from saddlekit._compile import ordered_kernel
from saddlekit._crossing import crossing
from saddlekit._vectors import Array, blend, dot
from saddlekit.losses._elementary import decay
from saddlekit.problems.uncertainty.rows import ByRow

_TINIEST = 1e-130  # of a ratio, so that its logarithm is finite
# Wright's ω(a) is exp(a) to the last digit below this.
_EXPONENTIAL = -37.0


class KullbackLeibler(ByRow):
    """The cost is `penalty` times the rows' mean of r·log r − r + 1.

    A row's ratio r is its weight over 1/n. The worst case is penalty · log mean exp(ℓ/penalty).
    """

    def __init__(self, n: int, penalty: float, counts: Array | None = None) -> None:
        super().__init__(n, counts)
        self._penalty, self.stiffness = penalty, penalty * n

    def cost(self, y: Array) -> float:
        ratios = self._ratios(y)
        terms = np.log(ratios)
        terms *= ratios
        terms -= ratios - 1
        return self._penalty * self._mean(terms)

    def subtract_pull(self, y: Array, out: Array) -> None:
        blend(out, 1.0, -self._penalty, self.pooled(np.log(self._ratios(y))))

    def gives(self, y: Array, sigma: float) -> Array:
        gives = 1 / (self.stiffness / self._ratios(y) + 1 / sigma)
        return gives if self.counts is None else gives * self.counts

    def reply(self, pooled: Array, centre: Array | None = None, sigma: float = np.inf) -> Array:
        losses = pooled if self.roots is None else pooled / self.roots
        top, hold = losses.max(), 1 / sigma / self.n
        if not math.isfinite(top):
            return np.full(self.size, np.nan)
        if centre is None or hold < 1e-30 * self._penalty:
            ratios = _tilted(losses, top, self._penalty)
        else:
            ratios = self._held(losses - top, self._ratios(centre), hold)
        ratios /= self.n * self._mean(ratios)
        return ratios if self.roots is None else ratios * self.roots

    def step(self, out: Array, y: Array, eta: float, pooled: Array) -> bool:
        """The cost is infinitely steep at a weight of 0, so it is taken at the step's end."""
        out[:] = self.reply(pooled, y, eta)
        return math.isfinite(out[0])

    def _held(self, losses: Array, before: Array, hold: float) -> Array:
        """The ratios at which ℓ − τ = penalty · log r + hold · (r − before), for one τ."""
        # A penalty under the rounding of the other terms changes nothing, but could overflow.
        penalty = max(self._penalty, 1e-13 * hold)
        offset, drive = math.log(hold / penalty), losses + hold * before
        found = np.empty(self.size)

        def measure(tau: float) -> tuple[float, float]:
            powers = (drive - tau) / penalty + offset
            np.exp(np.clip(powers, offset - 300, _EXPONENTIAL), out=found)
            high = powers > _EXPONENTIAL
            found[high] = wrightomega(powers[high])
            mass = self._mean(found)
            excess = math.log(mass * penalty / hold)
            rate = self._mean(found / (1 + found)) / mass / penalty
            return 0.0 if abs(excess) < 1e-12 else excess, rate

        # If the same rows keep their weights, this is τ.
        pulls = before / (penalty + hold * before)
        guess = self._mean(pulls * (losses - penalty * np.log(before))) / self._mean(pulls)
        crossing(measure, guess, drive.min() - hold, drive.max() - hold)
        return found

    def _ratios(self, y: Array) -> Array:
        ratios = self.n * (y if self.roots is None else y / self.roots)
        return np.maximum(ratios, _TINIEST, out=ratios)

    def _mean(self, values: Array) -> float:
        return float(values.sum() if self.counts is None else dot(self.counts, values)) / self.n


@ordered_kernel
def _tilted(losses: Array, top: float, penalty: float) -> Array:
    out = np.empty(losses.size)
    for i in range(losses.size):
        out[i] = decay((top - losses[i]) / penalty)
    return out
