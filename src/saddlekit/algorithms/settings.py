"""How an algorithm declares a setting: its default, its valid range and its search range."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, fields
from functools import cache
from typing import Any

from saddlekit import _checks

# A rule computes a value from the number of samples and the settings declared before this one.
Rule = Callable[[int, Mapping[str, Any]], Any]

# A dataclass field holds its `Setting` in its metadata, under this key.
_METADATA_KEY = "saddlekit"
# A plain field borrows the declaration of its name from here. `lend` fills it.
_built_in_settings: dict[str, "Setting"] = {}


@dataclass(frozen=True)
class Setting:
    """The declaration of one setting. Its attributes are the arguments of `setting`."""

    default: Any = None
    low: float = 0
    high: float = math.inf
    closed: bool = False
    whole: bool = False
    at_most_n: bool = False
    search: tuple[float, float] | None = None
    unit: Rule | None = None

    def checked(self, name: str, value: object, n: float = math.inf) -> float:
        """Return the value as a number, or raise ValueError if it is out of range for n samples."""
        high = min(self.high, n) if self.at_most_n else self.high
        if self.whole:
            return _checks.integer(name, value, math.floor(self.low) + (not self.closed), high)
        return _checks.number(name, value, self.low, high, closed=self.closed)


def setting(
    default: float | Rule | None = None,
    *,
    low: float = 0,
    high: float = math.inf,
    closed: bool = False,
    whole: bool = False,
    at_most_n: bool = False,
    search: tuple[float, float] | None = None,
    unit: Rule | None = None,
) -> Any:
    """Declare a setting of an algorithm, with its default, its valid range and how to tune it.

    Args:
        default: What None stands for: a number, or a function of the number of samples n and of a
            dict of the settings, in which those declared earlier have their defaults filled in.
        low: The value must be above this.
        high: The value must be at most this.
        closed: Whether the value may also equal `low`.
        whole: Whether the value must be a whole number.
        at_most_n: Whether the value must be at most the number of samples.
        search: The range that tuning searches, on a log scale. Without one it is not tuned.
        unit: What that range is a multiple of, as a function like `default`. In its dict, a step
            size still to be drawn is the one that the problem's curvature suggests.

    Returns:
        A dataclass field, which is None until the user sets it or a run fills in the default. The
            algorithm raises ValueError when it is given a value out of range.

    Examples:
        >>> from dataclasses import dataclass
        >>> import saddlekit as sk
        >>> @dataclass(frozen=True)
        ... class Periodic(sk.SmoothedGDA):
        ...     period: int = sk.setting(lambda n, given: n // 10, whole=True, search=(1, 100))
        >>> print(Periodic().period, Periodic().for_size(500).period)
        None 50
    """
    declaration = Setting(default, low, high, closed, whole, at_most_n, search, unit)
    return field(default=None, metadata={_METADATA_KEY: declaration})


def batch_of(n: int, given: Mapping[str, Any]) -> int:
    """Return the batch size among the settings, or else the theorem's ⌈2√n⌉, at most n."""
    return given.get("batch_size") or min(n, math.ceil(2 * math.sqrt(n)))


def batch_setting() -> Any:
    """Declare `batch_size`, which tuning searches between 0.1√n and 10√n."""
    return setting(
        batch_of, whole=True, at_most_n=True, search=(0.1, 10), unit=lambda n, _: math.sqrt(n)
    )


@cache
def declared(algorithm: type) -> dict[str, Setting]:
    """Return the declarations of an algorithm's settings by name, in the order of its fields.

    A plain field gets the declaration of the built-in setting of its name, if there is one.
    """
    found = {
        f.name: f.metadata.get(_METADATA_KEY) or _built_in_settings.get(f.name)
        for f in fields(algorithm)
        if f.init
    }
    return {name: declaration for name, declaration in found.items() if declaration}


def lend(*algorithms: type) -> None:
    """Let plain fields borrow these algorithms' declarations."""
    for algorithm in algorithms:
        _built_in_settings.update(declared(algorithm))
