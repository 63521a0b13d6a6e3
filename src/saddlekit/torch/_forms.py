"""The forms of the values that limits are on, and which entries of them are limited."""

import math
from collections.abc import Mapping
from typing import NamedTuple

import torch
from torch import Tensor

from saddlekit._limits import Bound
from saddlekit.torch._tensors import described, widened
from saddlekit.torch.rates import Rate, counted

Values = Mapping[str, Tensor | Rate]


class Asked(NamedTuple):
    """A `Bound` in plain Python numbers, which `torch.compile` takes as constants.

    Attributes:
        size: How many limits were given. A single one serves every entry of the value.
        limits: The finite ones among them.
        places: The entries that those belong to, or None if all are finite.
    """

    name: str
    kind: str
    sign: int
    size: int
    limits: list[float]
    places: list[int] | None

    @classmethod
    def of(cls, bound: Bound) -> "Asked":
        given = bound.limit.ravel().tolist()
        places = [at for at, limit in enumerate(given) if math.isfinite(limit)]
        limits = [given[at] for at in places]
        is_whole = len(places) == len(given)
        return cls(
            bound.name, bound.kind, bound.sign, len(given), limits, None if is_whole else places
        )


class Form(NamedTuple):
    """What a name's value is like, which must be the same at every call.

    Attributes:
        size: Its number of entries.
        rates: The same number if it is a Rate, and otherwise 0.
        groups: The number of groups if it is a gap, and otherwise 0.
    """

    size: int
    rates: int = 0
    groups: int = 0

    @classmethod
    def of(cls, value: Tensor | Rate) -> "Form":
        if isinstance(value, Tensor):
            return cls(value.numel())
        size = value.total.numel()
        return cls(size, size, value.total.shape[-1] if value.is_gap else 0)

    def check(self, asked: Asked) -> None:
        """Raise ValueError if a value of this form cannot have these limits."""
        if self.groups and (asked.kind != "at_most" or asked.size > 1 or asked.limits[0] < 0):
            raise ValueError(f"{asked.name!r} is a gap, so it takes one upper bound, of 0 or more")
        if asked.size not in (1, self.size) or not self.size:
            raise ValueError(f"{asked.name!r} has {asked.size} limits for {self.size} values")

    def limits_of(self, asked: Asked) -> list[float]:
        """Return a limit for each multiplier. A gap has one for each ordered pair of groups."""
        return asked.limits * (self.size * (self.groups or 1) if asked.size == 1 else 1)


def checked_values(
    values: Values, names: list[str], exact: Mapping[str, Tensor] | None = None
) -> dict[str, Tensor | Rate]:
    """Return the values in the order of the names, widened, and with `exact` ones put in."""
    if not isinstance(values, Mapping) or values.keys() != set(names):
        found = list(values) if isinstance(values, Mapping) else type(values).__name__
        raise ValueError(f"values must be a dict with the keys {names}, got {found}")
    checked: dict[str, Tensor | Rate] = {}
    for name in names:
        if not isinstance(value := values[name], Tensor | Rate):
            raise ValueError(f"{name!r} must be a tensor or a Rate, got {described(value)}")
        checked[name] = value if isinstance(value, Rate) else widened(value)
    for name, count in (exact or {}).items():
        checked[name] = _with_exact_value(name, count, checked.get(name))
    return checked


def _with_exact_value(name: str, exact: Tensor, smooth: Tensor | Rate | None) -> Tensor:
    if not isinstance(smooth, Tensor):
        raise ValueError(f"exact has {name!r}, which needs a tensor of that name in values")
    exact = torch.as_tensor(exact, dtype=smooth.dtype, device=smooth.device)
    if exact.shape != smooth.shape:
        found = f"{described(exact)}, and its stand-in has {described(smooth)}"
        raise ValueError(f"exact[{name!r}] has {found}")
    return counted(exact, smooth)
