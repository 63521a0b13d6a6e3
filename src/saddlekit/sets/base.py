"""What a solver may ask of a set. Built-in sets and a user's own use the same names."""

import zlib
from abc import ABC, abstractmethod
from collections.abc import Callable
from functools import partial
from typing import Any, ClassVar

import numpy as np
from numpy.typing import ArrayLike, NDArray

from saddlekit import _checks
from saddlekit._compile import kernel
from saddlekit._vectors import Array, Indices, norm
from saddlekit.compat.names import Renamed
from saddlekit.sets import _probing

# A point within this relative distance of a curved or summed boundary counts as lying on it.
BOUNDARY = 1e-9
# An entry under this share of a total is what rounding left of a zero.
DUST = 1e-12
_STEP = 1e-8  # √ε, the relative step of a forward difference of the projection
_BLOWN_UP = 1e60  # a squared length beyond any solution, and still far from overflow


class FeasibleSet(Renamed, ABC):
    """A closed convex set. A subclass writes `project_in_place`, from which the rest follows."""

    # True promises `maximise`, which gives a run a sharper measure of how far it has to go.
    is_bounded = False
    # True if each coordinate has a constraint of its own, and so may have a step of its own.
    is_separable = False

    _former_names: ClassVar = {
        "_project": "project_in_place",
        "_tangent": "tangent_part",
        "_check_size": "check_size",
    }

    def __repr__(self) -> str:
        """A checkpoint knows its sets by this, so it holds no address."""
        return type(self).__name__

    @abstractmethod
    def project_in_place(self, point: Array) -> None:
        """Overwrite a finite vector with the nearest point of the set."""

    def project(self, point: ArrayLike) -> Array:
        """The nearest point of the set."""
        nearest = _checks.finite("point", point).flatten()
        self.check_size(nearest.size)
        self.project_in_place(nearest)
        return nearest

    def centre(self, size: int) -> Array:
        return self.project(np.zeros(size))

    def check_size(self, size: int) -> None:
        """Raise ValueError if the set has no points of this size."""

    def maximise(self, direction: ArrayLike) -> Array:
        """A point of the set at which ⟨direction, ·⟩ is largest."""
        raise NotImplementedError(f"{self} has no `maximise`, which `is_bounded` promises")

    def is_unbounded(self, size: int) -> NDArray[np.bool_]:
        """For each entry, whether its block of the set is. In y, such entries are multipliers."""
        return np.full(size, not self.is_bounded)

    def best_response(self, point: Array, direction: Array) -> Array:
        """`maximise` on the blocks that are bounded, and this point of the set on the others."""
        return self.maximise(direction) if self.is_bounded else point.copy()

    def tangent_part(self, point: Array, direction: Array) -> Array:
        """Project `direction`, which may be overwritten, onto the tangent cone at `point`."""
        return self.gradient_mapping(point, direction, _STEP)

    def gradient_mapping(self, point: Array, direction: Array, share: float) -> Array:
        """How far a projected step of this share of the point's length gets, for a unit step."""
        if not 0 < norm(direction) < np.inf:
            return direction
        # Each block takes a step of its own, since another may be in other units.
        labels = self.blocks(point.size)
        error = self.projection_error(point.size)
        reach = _probing.lengths_by_block(point, labels)
        reach = np.where(reach > 0, reach, norm(point) or _STEP)
        # A long step drowns an inexact projection's error, and still gives 0 only at a solution.
        share = min(max(error / _STEP, share), 1.0)
        step = share * reach / (_probing.lengths_by_block(direction, labels) + 1e-300)
        inside = point if share > _STEP else self.project(point)
        return (self.project(inside + step * direction) - inside) / step

    @property
    def is_known_by_projection(self) -> bool:
        """Whether the projection is all that it gives, so that each use of it may be costly."""
        return type(self).tangent_part is FeasibleSet.tangent_part

    def projection_error(self, size: int) -> float:
        """As a share of a point's length, and 0 if it is only rounding. It is measured once."""
        return (
            self._probed("error", size, _probing.error_of) if self.is_known_by_projection else 0.0
        )

    def blocks(self, size: int) -> Indices:
        """A label from 0 upward for each entry, such that the set is the product of its blocks."""
        if self.is_separable or not self.is_known_by_projection:
            return np.arange(size) if self.is_separable else np.zeros(size, np.intp)
        find = partial(_probing.blocks_of, error=self.projection_error(size))
        return self._probed("blocks", size, find)

    def _probed(self, name: str, size: int, find: Callable[..., Any]) -> Any:
        known = vars(self).setdefault("_findings", {})
        if (name, size) not in known:
            known[name, size] = find(self.project, size)
        return known[name, size]

    def normal_distance(self, point: ArrayLike, gradient: ArrayLike) -> float:
        """dist(0, gradient + N(point)), where N is the normal cone: 0 at a stationary point."""
        at = np.asarray(_checks.unmasked("point", point), dtype=np.float64).ravel()
        descent = -np.asarray(_checks.unmasked("gradient", gradient), dtype=np.float64).ravel()
        # By Moreau's decomposition, this is the length of the descent's feasible part.
        return norm(self.tangent_part(at, descent))

    def projected_moves(self, point: Array, nearest: Array, moves: Array) -> Array:
        """How `nearest`, the projection of `point`, follows each row of `moves` to first order."""
        share = max(np.sqrt(self.projection_error(point.size)), _STEP)
        found = np.zeros_like(moves)
        reach = share * (norm(point) or _STEP)
        for row, move in zip(found, moves, strict=True):
            if length := norm(move):
                row[:] = point + reach / length * move
                self.project_in_place(row)
                row[:] = (row - nearest) * (length / reach)
        return found

    def linear_limits(self, size: int) -> tuple[Array, Array, Array] | None:
        """If the set is a polytope: a matrix A, and the least and the most for (x, A·x)."""
        return None

    def step_from(
        self, out: Array, keep: float, point: Array, eta: float, direction: Array
    ) -> bool:
        """out = P(keep·point + eta·direction), for a point of the set. False if that blew up."""
        if not _move(out, keep, point, eta, direction):
            return False
        self.project_in_place(out)
        return True


def digest(*parts: Array) -> str:
    """A short stand-in for a set's arrays in its `repr`."""
    return f"{zlib.crc32(b''.join(part.astype(np.float32).tobytes() for part in parts)):08x}"


def projected(feasible: FeasibleSet, point: Array) -> Array:
    """`project` without its checks. A point that is not finite comes back as it is."""
    nearest = point.copy()
    if np.isfinite(point).all():
        feasible.project_in_place(nearest)
    return nearest


@kernel
def _move(out: Array, keep: float, point: Array, eta: float, direction: Array) -> bool:
    squares = 0.0
    for i in range(out.size):
        out[i] = keep * point[i] + eta * direction[i]
        squares += out[i] * out[i]
    return squares < _BLOWN_UP
