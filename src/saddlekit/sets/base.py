"""What every feasible set provides."""

from abc import ABC, abstractmethod

import numpy as np
from numpy.typing import ArrayLike

from saddlekit import _checks
from saddlekit._compile import kernel
from saddlekit._vectors import Array, norm

# A point within this relative distance of a curved or summed boundary counts as lying on it.
BOUNDARY = 1e-9


class FeasibleSet(ABC):
    """A closed convex set."""

    _is_bounded = True

    def project(self, point: ArrayLike) -> Array:
        """The nearest point of the set."""
        nearest = _checks.finite("point", point).flatten()
        self._check_size(nearest.size)
        self._project(nearest)
        return nearest

    def centre(self, size: int) -> Array:
        return self.project(np.zeros(size))

    def normal_distance(self, point: ArrayLike, gradient: ArrayLike) -> float:
        """dist(0, gradient + N(point)), where N is the normal cone: 0 at a stationary point."""
        at = np.asarray(point, dtype=np.float64).ravel()
        descent = -np.asarray(gradient, dtype=np.float64).ravel()
        # By Moreau's decomposition, this is the length of the descent's feasible part.
        return norm(self._tangent(at, descent))

    @abstractmethod
    def maximise(self, direction: ArrayLike) -> Array:
        """A point of the set at which ⟨direction, ·⟩ is largest."""

    @abstractmethod
    def _project(self, point: Array) -> None:
        """Project a finite vector in place."""

    @abstractmethod
    def _tangent(self, point: Array, direction: Array) -> Array:
        """Project `direction`, which may be overwritten, onto the tangent cone at `point`."""

    def _check_size(self, size: int) -> None:  # noqa: B027
        """Raise ValueError if the set has no points of this size."""

    def _step(self, out: Array, keep: float, point: Array, eta: float, direction: Array) -> bool:
        """out = P(keep·point + eta·direction), for a point of the set. False if that blew up."""
        if not _move(out, keep, point, eta, direction):
            return False
        self._project(out)
        return True


@kernel
def _move(out: Array, keep: float, point: Array, eta: float, direction: Array) -> bool:
    squares = 0.0
    for i in range(out.size):
        out[i] = keep * point[i] + eta * direction[i]
        squares += out[i] * out[i]
    return squares < 1e60
