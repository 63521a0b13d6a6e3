"""The one parser of `at_most`, `at_least` and `equal`, for problems and for training loops."""

import math
from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from saddlekit import _checks
from saddlekit._vectors import Array

Bounds = Mapping[str, Any] | None

# For each kind of limit, the sign of a value's excess over it. An equality has none.
_SIGNS = {"at_most": 1, "at_least": -1, "equal": 0}


class Bound(NamedTuple):
    """The limit of one kind on one named value.

    Attributes:
        name: The name of the value.
        kind: "at_most", "at_least" or "equal".
        limit: A number, or a number for each of the value's entries.
    """

    name: str
    kind: str
    limit: Array

    @property
    def sign(self) -> int:
        """The sign of value − limit that breaks the limit, or 0 for an equality."""
        return _SIGNS[self.kind]

    @property
    def is_asked(self) -> NDArray[np.bool_]:
        """A mask of the entries that set a limit. The others are infinite, or NaN in `equal`."""
        return np.isfinite(self.limit)

    def violation(self, value: Array) -> Array:
        """Return how far each entry of the value misses the limit, which is 0 if it is met."""
        excess = value - self.limit
        return np.maximum(self.sign * excess, 0) if self.sign else np.abs(excess)


def parse_limits(
    at_most: Bounds, at_least: Bounds, equal: Bounds, *, one_may_serve_all: bool
) -> list[Bound]:
    """Check and return every limit that is given, in the order of the arguments.

    An entry asks for nothing if it is ∞ in `at_most`, −∞ in `at_least`, or NaN in a vector in
    `equal`.

    Args:
        one_may_serve_all: Whether a single number may limit every entry of a vector. A problem
            cannot allow that, since its limits are all that it knows of each value's shape.

    Raises:
        ValueError: If a limit is no number or vector, if none asks for anything, or if no value
            could meet all the limits on one name.
    """
    bounds: list[Bound] = []
    for kind, given in zip(_SIGNS, (at_most, at_least, equal), strict=True):
        if not isinstance(given, Mapping | None):
            raise ValueError(f"{kind} must be a dict from names to limits, got {given!r}")
        for name, limit in (given or {}).items():
            bound = Bound(name, kind, _checked_limit(kind, name, limit))
            for other in bounds:
                _check_compatible(other, bound, one_may_serve_all)
            bounds.append(bound)
    if not any(bound.is_asked.any() for bound in bounds):
        raise ValueError("give at least one limit that is finite in at_most, at_least or equal")
    return bounds


def _checked_limit(kind: str, name: str, limit: Any) -> Array:
    """Return one limit as a float array, after checking that it is a valid number or vector."""
    _checks.unmasked(name, limit)
    # A tensor may be on a device or have a gradient, and its list has neither.
    numbers = np.array(limit.tolist() if hasattr(limit, "tolist") else limit)
    refusal = f"{kind}[{name!r}] must be a number or a vector of them, got {limit!r}"
    if numbers.dtype.kind not in "iuf" or numbers.ndim > 1 or not numbers.size:
        raise ValueError(refusal)
    if kind == "equal":
        asks_nothing = np.isnan(numbers) & (numbers.ndim > 0)
    else:
        asks_nothing = numbers == _SIGNS[kind] * math.inf
    if not (np.isfinite(numbers) | asks_nothing).all():
        raise ValueError(f"{refusal}; NaN is no limit, and no value meets an infinite one")
    return numbers.astype(float)


def _check_compatible(earlier: Bound, later: Bound, one_may_serve_all: bool) -> None:
    """Refuse two limits on one name that differ in shape, or that no value could meet.

    The kind of `earlier` must come before that of `later` in the order at_most, at_least, equal.
    """
    if earlier.name != later.name:
        return
    is_spread = one_may_serve_all and 1 in (earlier.limit.size, later.limit.size)
    if earlier.limit.shape != later.limit.shape and not is_spread:
        raise ValueError(f"the limits of {later.name!r} differ in shape")
    if (earlier.violation(later.limit) > 0).any():
        raise ValueError(
            f"the limits on {later.name!r} in {earlier.kind} and {later.kind} clash: "
            "no value meets both"
        )
