"""The limits that a user names, and the forms of the values that they are on."""

from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np
from torch import Tensor

from saddlekit import _checks
from saddlekit._vectors import Array
from saddlekit.torch._tensors import described, widened
from saddlekit.torch.rates import Rate

Bounds = Mapping[str, Any] | None
Values = Mapping[str, Tensor | Rate]

_SIGNS = {"at_most": 1, "at_least": -1, "equal": 0}


class Bound(NamedTuple):
    name: str
    kind: str
    limit: Array  # one number, or one for each entry of the value

    @property
    def sign(self) -> int:
        return _SIGNS[self.kind]

    def violation(self, value: Array) -> Array:
        excess = value - self.limit
        return np.maximum(self.sign * excess, 0) if self.sign else np.abs(excess)


class Form(NamedTuple):
    """What a name's value is like, which must be the same at every call."""

    size: int
    rates: int = 0  # the size again, for a Rate
    groups: int = 0  # for a gap

    @classmethod
    def of(cls, value: Tensor | Rate) -> "Form":
        if isinstance(value, Tensor):
            return cls(value.numel())
        size = value.total.numel()
        return cls(size, size, value.total.shape[-1] if value.is_gap else 0)

    @property
    def entries(self) -> int:
        """A gap has a multiplier for each ordered pair of groups."""
        return self.size * (self.groups or 1)

    def check(self, bound: Bound) -> None:
        name, kind, limit = bound
        if self.groups and (kind != "at_most" or limit.size > 1 or limit[0] < 0):
            raise ValueError(f"{name!r} is a gap, so it takes one upper bound, of 0 or more")
        if limit.size not in (1, self.size) or not self.size:
            raise ValueError(f"{name!r} has {limit.size} limits for {self.size} values")


def bounds_of(at_most: Bounds, at_least: Bounds, equal: Bounds) -> list[Bound]:
    bounds: list[Bound] = []
    for kind, given in zip(_SIGNS, (at_most, at_least, equal), strict=True):
        if not isinstance(given, Mapping | None):
            raise ValueError(f"{kind} must be a dict from names to limits, got {given!r}")
        for name, limit in (given or {}).items():
            numbers = limit.tolist() if isinstance(limit, Tensor) else limit
            bound = Bound(name, kind, _checks.finite(f"{kind}[{name!r}]", numbers).copy())
            if bound.limit.ndim > 1 or not bound.limit.size:
                raise ValueError(f"{kind}[{name!r}] must be a number or a vector, got {limit!r}")
            for other in (each for each in bounds if each.name == name):
                if kind == "equal" or (bound.limit > other.limit).any():
                    raise ValueError(f"the limits on {name!r} in {other.kind} and {kind} clash")
            bounds.append(bound)
    if not bounds:
        raise ValueError("give at least one limit in at_most, at_least or equal")
    return bounds


def checked_values(values: Values, names: list[str]) -> dict[str, Tensor | Rate]:
    """In the order of the names, and in float32 at least."""
    if not isinstance(values, Mapping) or values.keys() != set(names):
        found = list(values) if isinstance(values, Mapping) else type(values).__name__
        raise ValueError(f"values must be a dict with the keys {names}, got {found}")
    checked: dict[str, Tensor | Rate] = {}
    for name in names:
        if not isinstance(value := values[name], Tensor | Rate):
            raise ValueError(f"{name!r} must be a tensor or a Rate, got {described(value)}")
        checked[name] = value if isinstance(value, Rate) else widened(value)
    return checked
