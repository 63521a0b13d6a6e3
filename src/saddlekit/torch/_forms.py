"""The forms of the values that limits are on."""

from collections.abc import Mapping
from typing import NamedTuple

from torch import Tensor

from saddlekit._limits import Bound
from saddlekit.torch._tensors import described, widened
from saddlekit.torch.rates import Rate

Values = Mapping[str, Tensor | Rate]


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
        if self.groups and (kind != "at_most" or limit.size > 1 or limit.item() < 0):
            raise ValueError(f"{name!r} is a gap, so it takes one upper bound, of 0 or more")
        if limit.size not in (1, self.size) or not self.size:
            raise ValueError(f"{name!r} has {limit.size} limits for {self.size} values")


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
