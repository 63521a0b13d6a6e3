"""Weights that rise with the rank of a row's loss."""

import math

import numpy as np

from saddlekit._vectors import Array
from saddlekit.problems.uncertainty.rows import ByRow
from saddlekit.sets.permutahedron import Permutahedron, Spectrum

# The rows are cut by rank into this many equal bins. The number was chosen by judgement, and is a
# prime so that a bin's middle seldom falls between two rows.
_BINS = 61


class Spectral(ByRow):
    """A spectral risk, Σ (S(i/n) − S((i − 1)/n)) ℓ₍ᵢ₎, with the losses in rising order."""

    y_set: Permutahedron

    def __init__(self, n: int, spectrum: Spectrum, counts: Array | None = None) -> None:
        super().__init__(n, counts)
        self.y_set = Permutahedron(spectrum, n, self.roots)
        # This is the weight of one row in each bin.
        self._weights = np.diff(spectrum(np.linspace(0, 1, _BINS + 1))) * _BINS / n

    def sensitivities(self, y: Array, sigma: float, losses: Array) -> Array:
        """Return the rate at which a loss gains weight as it passes others, averaged by bin."""
        counts = np.ones(self.n) if self.counts is None else self.counts
        order = losses.argsort()
        middles = (np.arange(_BINS) + 0.5) * self.n / _BINS
        levels = losses[order[counts[order].cumsum().searchsorted(middles)]]
        # The proximal term parts equal losses by their weights.
        levels += self._weights / sigma
        rises = np.diff(levels)
        rates = np.diff(self._weights).clip(0) / np.where(rises > 0, rises, np.inf)
        places = losses + self.sample_weights(y) / counts / sigma
        return counts * np.interp(places, levels[:-1] + rises / 2, rates)


def extremile(aversion: float) -> Spectrum:
    """Return S(u) = uᵃ. For a whole aversion a, the risk is the expected largest of a losses."""
    return lambda share: share**aversion


def exponential(aversion: float) -> Spectrum:
    """Return S(u) = (exp(au) − 1)/(exp(a) − 1), in a form that cannot overflow."""
    a = aversion
    return lambda share: np.exp(a * (share - 1)) * np.expm1(-a * share) / math.expm1(-a)
