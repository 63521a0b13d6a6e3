"""The named limits of a constrained problem. Each has one entry of y as its multiplier."""

import math
from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from saddlekit import _checks
from saddlekit._vectors import Array
from saddlekit.sets import Box

Bounds = Mapping[str, ArrayLike] | None

OBJECTIVE = "objective"
# The sign of value − limit in the excess, and the limit that asks for nothing.
_KINDS = {"at_most": (1, math.inf), "at_least": (-1, -math.inf), "equal": (1, math.nan)}


class Limits:
    """A problem's values are stacked in the order of `shapes`, with the objective first.

    Limit j is on entry `rows[j]` of those. It is met if its excess is ≤ 0, or 0 for "equal".
    """

    def __init__(
        self, at_most: Bounds, at_least: Bounds, equal: Bounds, most_multiplier: float | None
    ) -> None:
        self.shapes: dict[str, tuple[int, ...]] = {OBJECTIVE: ()}
        found: list[tuple[str, str, int, float]] = []
        for kind, given in zip(_KINDS, (at_most, at_least, equal), strict=True):
            if not isinstance(given, Mapping | None):
                raise ValueError(f"{kind} must be a dict from names to limits, got {given!r}")
            for name, limit in (given or {}).items():
                found += self._added(kind, name, limit)
        if not found:
            raise ValueError("give at least one finite limit in at_most, at_least or equal")
        self.names, self.kinds, self.rows, self.bounds = map(np.array, zip(*found, strict=True))
        self.signs = np.array([_KINDS[kind][0] for kind in self.kinds])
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

    def stacked(self, method: str, found: Any, width: tuple[int, ...] = ()) -> Array:
        """The same as one array, with a value or a gradient of this `width` in each row."""
        parts = []
        for name, part in self.ordered(method, found).items():
            part, shape = np.asarray(_checks.unmasked(name, part), float), self.shapes[name] + width
            if part.shape != shape:
                raise ValueError(
                    f"{method} returned shape {part.shape} for {name!r}, where it must be {shape}: "
                    "one mean over the batch for each number in its limit"
                )
            parts.append(part.reshape(-1, *width))
        return np.concatenate(parts)

    def _added(self, kind: str, name: str, limit: ArrayLike) -> list[tuple[str, str, int, float]]:
        if not isinstance(name, str) or name == OBJECTIVE:
            raise ValueError(
                f"{kind} needs names that are text, other than {OBJECTIVE!r}: {name!r}"
            )
        bounds = np.asarray(_checks.unmasked(name, limit))
        is_numeric, nothing = bounds.dtype.kind in "iuf", _KINDS[kind][1]
        is_asked = ~np.isclose(bounds, nothing, equal_nan=bounds.ndim > 0) if is_numeric else None
        if is_asked is None or bounds.ndim > 1 or not np.isfinite(bounds[is_asked]).all():
            raise ValueError(
                f"{kind}[{name!r}] must be a number or a vector of them, got {limit!r}"
            )
        if self.shapes.setdefault(name, bounds.shape) != bounds.shape:
            raise ValueError(f"the limits of {name!r} differ in shape")
        earlier = list(self.shapes.values())[: list(self.shapes).index(name)]
        first = sum(map(math.prod, earlier))
        return [
            (f"{name}[{k}]" if bounds.ndim else name, kind, first + k, float(bounds.flat[k]))
            for k in np.flatnonzero(is_asked).tolist()
        ]
