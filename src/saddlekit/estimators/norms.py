"""The penalties that are norms of the coefficients, and their Moreau envelopes."""

from abc import ABC, abstractmethod
from dataclasses import dataclass, replace
from typing import Any, Self

import numpy as np

from saddlekit._vectors import Array, norm

# Ratios of sizes are clipped to this factor from 1, so that widths and curvatures stay finite.
_EXTREME = 1e30


@dataclass(frozen=True)
class Norm(ABC):
    """The penalty ‖factors · w‖, or its Moreau envelope.

    The norm is the maximum of Σ v · factors · w over v in the unit ball of the dual norm. The
    envelope subtracts Σ (width/2)(v − centre)² from that sum, so it is smooth and no larger. The
    coefficients w have a row for each output.

    Attributes:
        factors: The penalty's factor for each column.
        centre: The dual variables on which the envelope is centred.
        width: The envelope's width, or None for the norm itself.
    """

    factors: Array
    centre: Any = 0.0
    width: Any = None
    # This says whether the norm has any curvature away from its kink.
    _is_curved = False

    def smoothed(self, centre: Array, curvatures: Array) -> Self:
        """Return the envelope about `centre` that has at least these curvatures at its kink."""
        width = self.factors * np.clip(self.factors / curvatures, 1 / _EXTREME, _EXTREME)
        return replace(self, centre=centre, width=self._usable_widths(width))

    def value(self, w: Array) -> float:
        v = self.dual(w)
        proximal = 0.0 if self.width is None else np.sum(self.width * (v - self.centre) ** 2) / 2
        return float(np.sum(v * self.factors * w) - proximal)

    def dual(self, w: Array) -> Array:
        """Return the v that attains the maximum at w."""
        u = self.factors * w if self.width is None else self._unprojected(w)
        return u / np.maximum(self._lengths(u), 1e-300 if self.width is None else 1)

    def dual_length(self, slope: Array) -> float:
        """Return the dual norm of a slope. It is at most 1 if the slope is a subgradient at 0."""
        return float(np.max(self._lengths(slope / self.factors)))

    def gradient(self, w: Array) -> Array:
        return self.factors * self.dual(w)

    def is_at_kink(self, w: Array) -> Any:
        """Say which entries the envelope's proximal map sets to 0."""
        return np.broadcast_to(self._lengths(self._unprojected(w)) < 1, w.shape)

    def curvatures(self, w: Array, floor: float) -> Array:
        """Return the diagonal of a matrix that is no less than the envelope's Hessian.

        Where that is 0, it is `floor` times the curvature of the envelope's quadratic majoriser.
        """
        lengths = self._lengths(self._unprojected(w))
        shares = np.where(lengths > 1, (self._is_curved or floor) / np.maximum(lengths, 1), 1)
        return self.factors / self.width * self.factors * shares

    def _unprojected(self, w: Array) -> Array:
        """Return the v that would attain the envelope's maximum if it could leave the ball."""
        return self.centre + self.factors / self.width * w

    @abstractmethod
    def _usable_widths(self, widths: Array) -> Any:
        """Adjust the widths so that, in their metric, projecting onto the ball stays simple."""

    @abstractmethod
    def _lengths(self, u: Array) -> Any:
        """Return what to divide u by, for the nearest point on the ball's boundary."""


class L1(Norm):
    """The lasso's norm. Its dual ball is a box, so each entry may have its own width."""

    def _usable_widths(self, widths: Array) -> Any:
        return widths

    def _lengths(self, u: Array) -> Any:
        return np.abs(u)


class Euclidean(Norm):
    """The Euclidean norm of all the coefficients, which must share one width."""

    _is_curved = True

    def _usable_widths(self, widths: Array) -> Any:
        return max(widths.min(), np.median(widths) * np.finfo(float).eps)

    def _lengths(self, u: Array) -> Any:
        return norm(u.ravel())
