"""The named limits of a constrained problem. Each has one entry of y as its multiplier."""

import math
from collections.abc import Mapping
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy import sparse

from saddlekit import _checks
from saddlekit._limits import Bound, Bounds, parse_limits
from saddlekit._vectors import Array, Indices
from saddlekit.algebra import matrices
from saddlekit.algebra.matrices import Matrix
from saddlekit.sets import Box, FeasibleSet, Product, Simplex

# These are the names of the objective, and of the values of which `sk.minimax` takes the largest.
OBJECTIVE = "objective"
LARGEST = "fun"


class NamedLimits:
    """The layout of a constrained problem's values, and the limits on them.

    The values are stacked into one vector in the order of `shapes`, with the objective first. Limit
    j is on entry `rows[j]` of that vector, and has the multiplier y[j]. It is met if its excess,
    signs[j] · (value − bounds[j]), is at most 0, or exactly 0 for an equality.

    `largest` is a number of values, and the signs to take them with. The objective then also gains
    the largest of those signed values. They come first in y, as limits of 0 whose multipliers lie
    on a simplex.

    Attributes:
        shapes: The shape of each named value.
        kinds: For each limit, "at_most", "at_least" or "equal".
        rows: Each limit's place among the stacked values.
        bounds: The number that each limit holds its value to.
        signs: −1 for each lower limit, and +1 for the others.
        compared: The number of leading limits that stand for `largest`.
        most_multiplier: The bound on the other limits' multipliers, which may be infinite.
        y_set: The feasible set of the multipliers.
    """

    # A problem that was pickled without this attribute falls back on 0.
    compared = 0

    def __init__(
        self,
        at_most: Bounds,
        at_least: Bounds,
        equal: Bounds,
        most_multiplier: float | None,
        largest: tuple[int, tuple[int, ...]] | None = None,
    ) -> None:
        self.shapes: dict[str, tuple[int, ...]] = {OBJECTIVE: ()}
        count, signs = largest or (0, ())
        bounds = [
            Bound(LARGEST, "at_most" if s > 0 else "at_least", np.zeros(count)) for s in signs
        ]
        self.compared = count * len(signs)
        if at_most or at_least or equal or not largest:
            bounds += parse_limits(at_most, at_least, equal, one_may_serve_all=False)
        found = zip(*map(self._entries, bounds), strict=True)
        self.kinds, self.rows, self.bounds = map(np.concatenate, found)
        self.signs = np.where(self.kinds == "at_least", -1, 1)
        self._is_equality = self.kinds == "equal"
        self.most_multiplier = math.inf
        if most_multiplier is not None:
            self.most_multiplier = _checks.number("most_multiplier", most_multiplier)
        most = self.most_multiplier
        is_equality = self._is_equality[self.compared :]
        self.y_set: FeasibleSet = Box(np.where(is_equality, -most, 0) if equal else 0, most)
        if self.compared:
            both = (self.compared, Simplex()), (is_equality.size, self.y_set)
            self.y_set = Product(*both) if is_equality.size else Simplex()

    @cached_property
    def names(self) -> NDArray[np.str_]:
        """The name of each limit after the `compared` ones, such as "rate" or "rate[2]"."""
        names = list(self.shapes)
        firsts = self._firsts()
        rows = self.rows[self.compared :]
        owners = np.searchsorted(firsts, rows, side="right") - 1
        pairs = zip(owners.tolist(), (rows - firsts[owners]).tolist(), strict=True)
        return np.array(
            [f"{names[k]}[{at}]" if self.shapes[names[k]] else names[k] for k, at in pairs], str
        )

    def objective(self, values: Array) -> float:
        """Return the objective from the stacked values, plus the largest compared value."""
        largest = self.excess(values)[: self.compared].max() if self.compared else 0
        return float(values[0] + largest)

    def excess(self, values: Array) -> Array:
        """Return how far each value lies beyond its limit, which is negative if it has room."""
        return self.signs * (values[self.rows] - self.bounds)

    def violation(self, values: Array) -> Array:
        """Return how far each limit is from being met, with 0 for the compared ones."""
        excess = self.excess(values)
        excess[: self.compared] = 0
        return np.where(self._is_equality, np.abs(excess), np.maximum(excess, 0))

    def ordered(self, method: str, found: Any) -> dict[str, Any]:
        """Check the dict that a user's `method` returned, and put it in the order of `shapes`."""
        if not isinstance(found, Mapping) or found.keys() != self.shapes.keys():
            got = list(found) if isinstance(found, Mapping) else type(found).__name__
            raise ValueError(f"{method} must return a dict of {list(self.shapes)}, got {got}")
        return {name: found[name] for name in self.shapes}

    def stacked(self, method: str, found: Any, width: tuple[int, ...] = ()) -> Matrix:
        """Stack a user's dict into one array, with a value or a gradient of `width` in each row.

        If any Jacobian is sparse, so is the result.
        """
        parts = []
        for name, part in self.ordered(method, found).items():
            shape = self.shapes[name] + width
            if width and sparse.issparse(part):
                shape = (math.prod(self.shapes[name]), *width)
            else:
                part = np.asarray(_checks.real(name, _checks.unmasked(name, part)), float)
            if part.shape != shape:
                raise ValueError(
                    f"{method} returned shape {part.shape} for {name!r}, where it must be {shape}: "
                    "one mean over the batch for each number in its limit"
                )
            parts.append(part.reshape(-1, *width))
        return matrices.stacked(parts)

    def name_of(self, row: int) -> str:
        """Return the name of the function that has this row among the stacked values."""
        return list(self.shapes)[np.searchsorted(self._firsts(), row, side="right") - 1]

    def weights(self, y: Array) -> Array:
        """Return the factor on each of the stacked values in the Lagrangian."""
        found = np.bincount(self.rows, self.signs * y, sum(map(math.prod, self.shapes.values())))
        found[0] = 1
        return found.astype(float)

    def split_slopes(self, slopes: Matrix) -> tuple[Array, Matrix]:
        """Split the stacked gradients into the objective's and the Jacobian of the excesses."""
        jacobian = matrices.scaled(slopes[self.rows], self.signs)
        return matrices.dense(slopes[:1])[0], matrices.compact(jacobian)

    def _firsts(self) -> Indices:
        """Return the row at which each name's values begin."""
        return np.cumsum([0, *map(math.prod, self.shapes.values())])[:-1]

    def _entries(self, bound: Bound) -> tuple[NDArray[np.str_], Indices, Array]:
        """Record a bound's shape, and return the kind, row and limit of each entry it limits."""
        name, kind, limit = bound
        if not isinstance(name, str) or name == OBJECTIVE:
            raise ValueError(
                f"{kind} needs names that are text, other than {OBJECTIVE!r}: {name!r}"
            )
        self.shapes[name] = limit.shape
        first = self._firsts()[list(self.shapes).index(name)]
        asked = np.flatnonzero(bound.is_asked)
        return np.full(asked.size, kind), first + asked, limit.ravel()[asked]


Limits = NamedLimits  # A constrained problem that release 0.3.0 pickled names this class so.
