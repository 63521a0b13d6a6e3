"""The named limits of a constrained problem. Each has one entry of y as its multiplier."""

import math
from collections.abc import Mapping
from typing import Any

import numpy as np
from scipy import sparse

from saddlekit import _checks
from saddlekit._limits import Bound, Bounds, parse_limits
from saddlekit._vectors import Array
from saddlekit.numerics import matrices
from saddlekit.numerics.matrices import Matrix
from saddlekit.sets import Box

OBJECTIVE = "objective"


class NamedLimits:
    """A problem's values are stacked in the order of `shapes`, with the objective first.

    Limit j is on entry `rows[j]` of those. It is met if its excess is ≤ 0, or 0 for "equal".
    """

    def __init__(
        self, at_most: Bounds, at_least: Bounds, equal: Bounds, most_multiplier: float | None
    ) -> None:
        self.shapes: dict[str, tuple[int, ...]] = {OBJECTIVE: ()}
        bounds = parse_limits(at_most, at_least, equal, one_may_serve_all=False)
        found = [entry for bound in bounds for entry in self._entries(bound)]
        self.names, self.kinds, self.rows, self.bounds = map(np.array, zip(*found, strict=True))
        self.signs = np.where(self.kinds == "at_least", -1, 1)
        self._is_equality, self.most_multiplier = self.kinds == "equal", math.inf
        if most_multiplier is not None:
            self.most_multiplier = _checks.number("most_multiplier", most_multiplier)
        most = self.most_multiplier
        self.y_set = Box(np.where(self._is_equality, -most, 0) if equal else 0, most)

    def excess(self, values: Array) -> Array:
        return self.signs * (values[self.rows] - self.bounds)

    def violation(self, values: Array) -> Array:
        excess = self.excess(values)
        return np.where(self._is_equality, np.abs(excess), np.maximum(excess, 0))

    def ordered(self, method: str, found: Any) -> dict[str, Any]:
        """What a user's function returned, with every name in its place."""
        if not isinstance(found, Mapping) or found.keys() != self.shapes.keys():
            got = list(found) if isinstance(found, Mapping) else type(found).__name__
            raise ValueError(f"{method} must return a dict of {list(self.shapes)}, got {got}")
        return {name: found[name] for name in self.shapes}

    def stacked(self, method: str, found: Any, width: tuple[int, ...] = ()) -> Matrix:
        """The same as one array, with a value or a gradient of this `width` in each row.

        If any Jacobian is sparse, so is the result.
        """
        parts = []
        for name, part in self.ordered(method, found).items():
            shape = self.shapes[name] + width
            if width and sparse.issparse(part):
                shape = (math.prod(self.shapes[name]), *width)
            else:
                part = np.asarray(_checks.unmasked(name, part), float)
            if part.shape != shape:
                raise ValueError(
                    f"{method} returned shape {part.shape} for {name!r}, where it must be {shape}: "
                    "one mean over the batch for each number in its limit"
                )
            parts.append(part.reshape(-1, *width))
        return matrices.stacked(parts)

    def name_of(self, row: int) -> str:
        """The name of the function that has this row among the stacked values."""
        ends = np.cumsum([math.prod(shape) for shape in self.shapes.values()])
        return list(self.shapes)[np.searchsorted(ends, row, side="right")]

    def weights(self, y: Array) -> Array:
        """The factor on each of the stacked values in the Lagrangian."""
        found = np.bincount(self.rows, self.signs * y, sum(map(math.prod, self.shapes.values())))
        found[0] = 1
        return found.astype(float)

    def split_slopes(self, slopes: Matrix) -> tuple[Array, Matrix]:
        """From the stacked gradients: the objective's, and the Jacobian of the excesses."""
        jacobian = matrices.scaled(slopes[self.rows], self.signs)
        return matrices.dense(slopes[:1])[0], matrices.compact(jacobian)

    def _entries(self, bound: Bound) -> list[tuple[str, str, int, float]]:
        """The name, kind, row and limit of each entry that asks for something."""
        name, kind, limit = bound
        if not isinstance(name, str) or name == OBJECTIVE:
            raise ValueError(
                f"{kind} needs names that are text, other than {OBJECTIVE!r}: {name!r}"
            )
        self.shapes[name] = limit.shape
        earlier = list(self.shapes.values())[: list(self.shapes).index(name)]
        first = sum(map(math.prod, earlier))
        return [
            (f"{name}[{k}]" if limit.ndim else name, kind, first + k, float(limit.flat[k]))
            for k in np.flatnonzero(bound.is_asked).tolist()
        ]


Limits = NamedLimits  # A constrained problem that release 0.3.0 pickled names this class so.
