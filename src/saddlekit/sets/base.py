"""The base class of all feasible sets. Built-in sets and a user's own use the same names."""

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

# A point within this relative distance of a curved or summed boundary counts as lying on it. This,
# DUST and _BLOWN_UP were chosen by judgement.
BOUNDARY = 1e-9
# An entry under this share of a total is what rounding left of a zero.
DUST = 1e-12
# This is about √ε, the usual relative step of a forward difference, here of the projection.
_STEP = 1e-8
# A step has blown up at this squared length, which is beyond any solution but far from overflow.
_BLOWN_UP = 1e60


class FeasibleSet(Renamed, ABC):
    """A closed convex set. Subclass it to constrain either player to a set of your own.

    A subclass has to write only `project_in_place`, the Euclidean projection

        P(v) = argmin over u in the set of ‖u − v‖

    Points are flat float64 arrays, and there is no constructor to call. A checkpoint knows a set by
    its `repr`, which should therefore show the set's parameters, as a dataclass's does.

    Everything else has a default, which a subclass may replace with an exact or a faster form:

    - `check_size` refuses vectors of the wrong size, and `centre` gives the default start.
    - `maximise` maximises a linear function. Write it if you set `is_bounded`.
    - `tangent_part`, `normal_distance` and `projected_moves` describe the boundary. By default they
      take finite differences of the projection.
    - `linear_limits` describes a polytope by its inequalities.
    - `step_from` takes a step and projects it, in one call.

    A set without its own `tangent_part` is probed once, by a few projections. That finds how exact
    the projection is, and whether the set is a product of blocks.

    Attributes:
        is_bounded: True promises `maximise`, which gives a run a sharper measure of how far it has
            to go. The default is False.
        is_separable: True says that each coordinate has a constraint of its own, and so may have a
            step size of its own. The default is False.

    Examples:
        >>> from dataclasses import dataclass
        >>> import saddlekit as sk
        >>> @dataclass(frozen=True)
        ... class SumAtMost(sk.sets.FeasibleSet):
        ...     limit: float
        ...
        ...     def project_in_place(self, point):
        ...         point -= max(point.sum() - self.limit, 0) / point.size
        >>> SumAtMost(1).project([2.0, 1.0])
        array([1., 0.])

        Pass it to a problem as `x_set=SumAtMost(1)` or `y_set=SumAtMost(1)`.
    """

    is_bounded = False
    is_separable = False

    _former_names: ClassVar = {
        "_project": "project_in_place",
        "_tangent": "tangent_part",
        "_check_size": "check_size",
    }

    def __repr__(self) -> str:
        """Return a name without a memory address, since a checkpoint knows its sets by it."""
        return type(self).__name__

    @abstractmethod
    def project_in_place(self, point: Array) -> None:
        """Overwrite a finite vector with the nearest point of the set, and return nothing.

        Write into the array, as with `point[:] = ...` or `point -= ...`.
        """

    def project(self, point: ArrayLike) -> Array:
        """Return the nearest point of the set, as a new flat array.

        Raises:
            ValueError: If the point is not finite, or the set has no points of its size.
        """
        nearest = _checks.finite("point", point).flatten()
        self.check_size(nearest.size)
        self.project_in_place(nearest)
        return nearest

    def centre(self, size: int) -> Array:
        """Return a point of the set with `size` entries to start from, by default P(0)."""
        return self.project(np.zeros(size))

    def check_size(self, size: int) -> None:
        """Raise ValueError if the set has no points of this size."""

    def maximise(self, direction: ArrayLike) -> Array:
        """Return a point of the set at which ⟨direction, ·⟩ is largest.

        Raises:
            NotImplementedError: If the set does not write this method.
            ValueError: In the built-in sets, if the set is unbounded in this direction.
        """
        raise NotImplementedError(f"{self} has no `maximise`, which `is_bounded` promises")

    def is_unbounded(self, size: int) -> NDArray[np.bool_]:
        """Return for each entry whether its block of the set is unbounded.

        In y, such entries are treated as Lagrange multipliers.
        """
        return np.full(size, not self.is_bounded)

    def best_response(self, point: Array, direction: Array) -> Array:
        """Return `maximise(direction)` on the bounded blocks, and `point` on the others."""
        return self.maximise(direction) if self.is_bounded else point.copy()

    def tangent_part(self, point: Array, direction: Array) -> Array:
        """Return the projection of `direction` onto the tangent cone at `point`.

        That is the part of the direction along which a point of the set can move. `direction` may
        be overwritten. The default is `gradient_mapping` with a very short step.
        """
        return self.gradient_mapping(point, direction, _STEP)

    def gradient_mapping(self, point: Array, direction: Array, share: float) -> Array:
        """Return (P(point + t·direction) − point)/t, with a step t for each block of the set.

        Args:
            point: A point of the set.
            direction: The direction to step in.
            share: The step's length, as a share of the length of the point's block. It is raised if
                the projection is inexact, and is at most 1.
        """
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
        """Whether the set has no `tangent_part` of its own, so that each use may be costly."""
        return type(self).tangent_part is FeasibleSet.tangent_part

    def projection_error(self, size: int) -> float:
        """Return the projection's error as a share of a point's length, or 0 for mere rounding.

        It is measured once for each size.
        """
        if not self.is_known_by_projection:
            return 0.0
        return self._probed("error", size, _probing.error_of)

    def blocks(self, size: int) -> Indices:
        """Label the entries from 0 upward, such that the set is the product of those blocks."""
        if self.is_separable:
            return np.arange(size)
        if not self.is_known_by_projection:
            return np.zeros(size, np.intp)
        find = partial(_probing.blocks_of, error=self.projection_error(size))
        return self._probed("blocks", size, find)

    def _probed(self, name: str, size: int, find: Callable[..., Any]) -> Any:
        """Return `find(self.project, size)`, cached in a way that a frozen dataclass allows."""
        known = vars(self).setdefault("_findings", {})
        if (name, size) not in known:
            known[name, size] = find(self.project, size)
        return known[name, size]

    def normal_distance(self, point: ArrayLike, gradient: ArrayLike) -> float:
        """Return dist(0, gradient + N(point)), where N is the normal cone.

        It is 0 exactly where the point is stationary for minimising over the set.
        """
        at = np.asarray(_checks.unmasked("point", point), dtype=np.float64).ravel()
        descent = -np.asarray(_checks.unmasked("gradient", gradient), dtype=np.float64).ravel()
        # By Moreau's decomposition, this is the length of the descent's feasible part.
        return norm(self.tangent_part(at, descent))

    def projected_moves(self, point: Array, nearest: Array, moves: Array) -> Array:
        """Apply the projection's Jacobian at `point` to each row of `moves`.

        Args:
            point: Any point, which may lie outside the set.
            nearest: The projection of that point.
            moves: A matrix with a move of the point in each row.

        Returns:
            A new matrix, whose rows say how `nearest` follows those moves to first order.
        """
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
        """Describe the set as a polytope, or return None if it is not known to be one.

        Returns:
            A tuple (A, low, high) such that the set is low ≤ (x, A·x) ≤ high. The first `size`
                entries of `low` and `high` bound x itself, and any entry may be infinite.
        """
        return None

    def step_from(
        self, out: Array, keep: float, point: Array, eta: float, direction: Array
    ) -> bool:
        """Write P(keep·point + eta·direction) to `out`, for a `point` of the set.

        Returns:
            False if the step blew up, in which case `out` is not usable, and otherwise True.
        """
        if not _move(out, keep, point, eta, direction):
            return False
        self.project_in_place(out)
        return True


def digest(*parts: Array) -> str:
    """Return a short checksum that stands for a set's arrays in its `repr`."""
    return f"{zlib.crc32(b''.join(part.astype(np.float32).tobytes() for part in parts)):08x}"


def projected(feasible: FeasibleSet, point: Array) -> Array:
    """Project a copy without the checks of `project`. A point that is not finite is unchanged."""
    nearest = point.copy()
    if np.isfinite(point).all():
        feasible.project_in_place(nearest)
    return nearest


@kernel
def _move(out: Array, keep: float, point: Array, eta: float, direction: Array) -> bool:
    """Write keep·point + eta·direction to `out`, and return False if that blew up."""
    squares = 0.0
    for i in range(out.size):
        out[i] = keep * point[i] + eta * direction[i]
        squares += out[i] * out[i]
    return squares < _BLOWN_UP
