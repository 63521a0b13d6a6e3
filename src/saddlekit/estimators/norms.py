"""The penalties that are norms of the coefficients, and their Moreau envelopes."""

from abc import ABC, abstractmethod
from dataclasses import dataclass, replace
from typing import Any, Self

import numpy as np

from saddlekit._vectors import Array, norm

_EXTREME = 1e30  # a bound on ratios of sizes, so that widths and curvatures stay numbers


@dataclass(frozen=True)
class Norm(ABC):
    """‖factors · w‖, the maximum of Σ v · factors · w over the unit ball of the dual norm.

    w has a row for each output, and `factors` an entry for each column. The envelope takes
    Σ (width/2)(v − centre)² from that sum, so it is smooth and no larger. The norm has no width.
    """

    factors: Array
    centre: Any = 0.0
    width: Any = None
    _is_curved = False  # away from the kink

    def smoothed(self, centre: Array, curvatures: Array) -> Self:
        """The envelope with at least these curvatures at its kink."""
        width = self.factors * np.clip(self.factors / curvatures, 1 / _EXTREME, _EXTREME)
        return replace(self, centre=centre, width=self._shared(width))

    def value(self, w: Array) -> float:
        v = self.dual(w)
        proximal = 0.0 if self.width is None else np.sum(self.width * (v - self.centre) ** 2) / 2
        return float(np.sum(v * self.factors * w) - proximal)

    def dual(self, w: Array) -> Array:
        """The v that attains the maximum."""
        u = self.factors * w if self.width is None else self._unprojected(w)
        return u / np.maximum(self._lengths(u), 1e-300 if self.width is None else 1)

    def dual_length(self, slope: Array) -> float:
        """At most 1 if the norm rises at least this steeply in every direction."""
        return float(np.max(self._lengths(slope / self.factors)))

    def gradient(self, w: Array) -> Array:
        return self.factors * self.dual(w)

    def is_at_kink(self, w: Array) -> Any:
        """Which entries the envelope's proximal map sets to 0."""
        return np.broadcast_to(self._lengths(self._unprojected(w)) < 1, w.shape)

    def curvatures(self, w: Array, floor: float) -> Array:
        """The diagonal of a matrix that is no less than the envelope's Hessian.

        Where that is 0, it is `floor` times the curvature of the envelope's quadratic majoriser.
        """
        lengths = self._lengths(self._unprojected(w))
        shares = np.where(lengths > 1, (self._is_curved or floor) / np.maximum(lengths, 1), 1)
        return self.factors / self.width * self.factors * shares

    def _unprojected(self, w: Array) -> Array:
        return self.centre + self.factors / self.width * w

    @abstractmethod
    def _shared(self, widths: Array) -> Any:
        """Widths in whose metric the projection onto the ball stays simple."""

    @abstractmethod
    def _lengths(self, u: Array) -> Any:
        """What to divide u by, for the nearest point on the ball's boundary."""


class L1(Norm):
    def _shared(self, widths: Array) -> Any:
        return widths

    def _lengths(self, u: Array) -> Any:
        return np.abs(u)


class Euclidean(Norm):
    _is_curved = True

    def _shared(self, widths: Array) -> Any:
        return max(widths.min(), np.median(widths) * np.finfo(float).eps)

    def _lengths(self, u: Array) -> Any:
        return norm(u.ravel())
