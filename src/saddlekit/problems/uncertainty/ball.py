"""Weights whose divergence from the nominal ones is limited, and not penalised."""

import math
from collections.abc import Callable

import numpy as np
from numpy.typing import ArrayLike

from saddlekit._crossing import crossing
from saddlekit._vectors import Array, dot
from saddlekit.problems.uncertainty.rows import ByRow
from saddlekit.sets.base import BOUNDARY, DUST, FeasibleSet

# A `Penalised` builds the adversary who pays a given multiple of a divergence D.
Penalised = Callable[[float], ByRow]

# D must meet the radius to this relative accuracy, since a line search would take a larger error
# for a rise in f. This and the next two values were chosen by judgement.
_ACCURACY = 1e-11
# This much absolute error is allowed in D, which is a mean of differences between numbers near 1.
_ROUNDING = 1e-15
# The multiplier is at least this share of the losses' range. Losses that lie closer than that
# differ only by rounding.
_LEAST_MULTIPLIER = 1e-13


class DivergenceBall(FeasibleSet):
    """The part of a simplex where a divergence from the nominal weights has D(y) ≤ radius.

    A maximum over it is the penalised maximum at the radius's Lagrange multiplier.

    Attributes:
        multiplier: The Lagrange multiplier of the latest maximisation or projection.
    """

    is_bounded = True

    def __init__(self, penalised: Penalised, radius: float) -> None:
        self._penalised = penalised
        self._radius = radius
        self._unit = penalised(1.0)
        self._simplex = self._unit.y_set
        self._nominal = self._simplex.centre(self._unit.size)
        self.multiplier = 0.0
        self._correction = 0.0

    def centre(self, size: int) -> Array:
        return self._nominal.copy()

    def maximise(self, direction: ArrayLike) -> Array:
        risks = np.ravel(direction)
        losses = self._per_row(risks)
        worst = self._nominal * (losses == losses.max())
        return self._maximise_within(risks, np.inf, worst / self._unit.sample_weights(worst).sum())

    def project_in_place(self, point: Array) -> None:
        nearest = point.copy()
        self._simplex.project_in_place(nearest)
        point[:] = self._maximise_within(point - self._nominal, 1.0, nearest)

    def tangent_part(self, point: Array, direction: Array) -> Array:
        """Return the tangent part, which is exact unless a weight is 0, and never too short."""
        if self._unit.penalty(point) >= (1 - BOUNDARY) * self._radius:
            free = self._nominal * (point > DUST * self._nominal)
            outward = -self._unit.gradient(np.zeros(point.size), point)
            across = outward * (free > 0) - free * (dot(free, outward) / dot(free, free))
            if (push := dot(direction, across)) > 0:
                direction -= push / dot(across, across) * outward
        return self._simplex.tangent_part(point, direction)

    def _maximise_within(self, risks: Array, sigma: float, unlimited: Array) -> Array:
        """Maximise ⟨risks, y⟩ − ‖y − nominal‖²/(2σ) over the ball.

        `unlimited` is the maximiser over the whole simplex. If that lies outside the ball, Newton's
        method finds the multiplier at which D is the radius. Its variable, the level, is
        log(multiplier + proximal).
        """
        radius = self._radius
        self.multiplier = 0.0
        y = unlimited
        divergence = self._unit.penalty(unlimited)
        if not divergence > radius:
            return y
        losses = self._per_row(risks)
        weights = self._unit.sample_weights(self._nominal)
        # The proximal term acts as this much of the χ² penalty, and D falls as 1/(their sum)².
        proximal = 1 / sigma / y.size
        spread = float(np.ptp(losses))
        low = math.log(proximal + _LEAST_MULTIPLIER * (spread + proximal))
        high = math.log(proximal + (spread + proximal) / radius)

        def measure(level: float) -> tuple[float, float]:
            """Return log(D/radius) at this level, and the rate at which that falls."""
            nonlocal y, divergence
            self.multiplier = max(math.exp(level) - proximal, _LEAST_MULTIPLIER * proximal)
            adversary = self._penalised(self.multiplier)
            y = adversary.best_response(risks, self._nominal, sigma)
            divergence = self._unit.penalty(y)
            if abs(divergence - radius) <= _ACCURACY * radius + _ROUNDING:
                return 0.0, 0.0
            if not divergence > 0:
                return -1.0, 0.0
            slopes = self._per_row(self._unit.gradient(np.zeros(y.size), y))
            fall = _scatter(slopes, adversary.sensitivities(y, sigma, losses))
            return math.log(divergence / radius), math.exp(level) * fall / divergence

        # This level is exact for χ² if no weight is 0. Otherwise it errs much as it did the last
        # time, which the correction makes up for.
        guess = math.log(spread * math.sqrt(_scatter(losses / spread, weights) / 2 / radius))
        level, _ = crossing(measure, guess + self._correction, low, high)
        self._correction = level - guess
        # By convexity, this share of the way from the nominal weights stays inside the ball.
        if divergence > radius:
            y = self._nominal + radius / divergence * (y - self._nominal)
        return y

    def _per_row(self, vector: Array) -> Array:
        """Convert each entry to the value for one of the rows that it stands for."""
        return vector if self._unit.roots is None else vector / self._unit.roots


class WithinRadius(ByRow):
    """An adversary who may choose any weights in a `DivergenceBall`, and pays no penalty."""

    y_set: DivergenceBall

    def __init__(self, n: int, penalised: Penalised, radius: float, counts: Array | None) -> None:
        super().__init__(n, counts)
        self.y_set = DivergenceBall(penalised, radius)
        self._penalised = penalised
        self._penalty = 0.0

    def best_response(
        self, risks: Array, centre: Array | None = None, sigma: float = np.inf
    ) -> Array:
        y = super().best_response(risks, centre, sigma)
        self._penalty = self.y_set.multiplier / (sigma if sigma < np.inf else 1)
        return y

    def sensitivities(self, y: Array, sigma: float, losses: Array) -> Array:
        """Return the sensitivities of the penalised adversary with the latest best response."""
        return self._penalised(self._penalty).sensitivities(y, sigma, losses)


def _scatter(values: Array, weights: Array) -> float:
    """Return the weighted sum of squares about the weighted mean."""
    centred = values - dot(weights, values) / (weights.sum() or 1.0)
    return dot(weights * centred, centred)
