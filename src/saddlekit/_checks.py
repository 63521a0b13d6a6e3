"""Checks of arguments. Each error names the argument and what is allowed."""

import math
from collections.abc import Collection
from numbers import Integral, Real
from typing import TypeVar

import numpy as np
from numpy.typing import ArrayLike

from saddlekit._vectors import Array

Values = TypeVar("Values")


def number(
    name: str, value: object, low: float = 0, high: float = math.inf, *, closed: bool = False
) -> float:
    """Return the value as a finite float in (low, high], or in [low, high] if `closed`."""
    if isinstance(value, Real) and not isinstance(value, bool):
        found = float(value)
        if math.isfinite(found) and (low <= found if closed else low < found) and found <= high:
            return found
    if high == math.inf:
        allowed = f"{'>=' if closed else '>'} {low:g}"
    else:
        allowed = f"in {'[' if closed else '('}{low:g}, {high:g}]"
    raise ValueError(f"{name} must be a number {allowed}, got {value!r}")


def integer(name: str, value: object, low: int = 1, high: float = math.inf) -> int:
    """Return the value as an int in [low, high]. Floats and booleans are refused."""
    if isinstance(value, Integral) and not isinstance(value, bool) and low <= int(value) <= high:
        return int(value)
    allowed = f">= {low}" if high == math.inf else f"from {low} to {high}"
    raise ValueError(f"{name} must be a whole number {allowed}, got {value!r}")


def choice(name: str, value: object, allowed: Collection[str]) -> None:
    """Refuse a value that is none of the allowed strings."""
    if not isinstance(value, str) or value not in allowed:
        raise ValueError(f"{name} must be one of {', '.join(allowed)}, got {value!r}")


def unmasked(name: str, values: Values) -> Values:
    """Refuse masked entries, since a conversion would expose whatever lies under the mask."""
    if isinstance(values, list | tuple) and np.ma.MaskedArray in set(map(type, values)):
        for at, row in enumerate(values):
            unmasked(f"{name}[{at}]", row)
    elif isinstance(values, np.ma.MaskedArray) and (mask := values.recordmask).any():
        where = np.argwhere(mask)[0].tolist() or ""
        raise ValueError(f"{name}{where} is masked; fill the masked entries in, or leave them out")
    return values


def real(name: str, values: Values) -> Values:
    """Refuse complex numbers, since a conversion would drop their imaginary parts."""
    if getattr(getattr(values, "dtype", None), "kind", "") == "c" or _holds_complex(values):
        raise ValueError(
            f"{name} is complex, and only real numbers are taken. Stack the parts of a complex z:\n"
            "    x0 = np.concatenate([z0.real, z0.imag])\n"
            "    z = x[: len(x) // 2] + 1j * x[len(x) // 2 :]  # in each of your functions"
        )
    return values


def _holds_complex(values: object) -> bool:
    """Return whether this is a complex number, or a list or tuple that holds one."""
    if isinstance(values, list | tuple):
        return any(
            issubclass(kind, complex | np.complexfloating) for kind in set(map(type, values))
        )
    return isinstance(values, complex)


def finite(name: str, values: ArrayLike) -> Array:
    """Return the values as a contiguous float array with no NaN, infinity or masked entry."""
    real(name, unmasked(name, values))
    try:
        array = np.ascontiguousarray(values, dtype=np.float64)
    except (TypeError, ValueError) as error:
        raise ValueError(f"{name} must hold numbers only: {error}") from None
    if not np.isfinite(array).all():
        where = np.argwhere(~np.isfinite(array))[0].tolist()
        raise ValueError(f"{name}{where} is {spell(array[tuple(where)])}; values must be finite")
    return array


def vector(name: str, values: ArrayLike, size: int) -> Array:
    """Return the values as a finite float vector with `size` entries."""
    array = finite(name, values)
    if array.shape != (size,):
        raise ValueError(f"{name} must have shape ({size},), got {array.shape}")
    return array


def spell(value: float) -> str:
    """Return the word with which a message describes a value that is not finite."""
    return "NaN" if math.isnan(value) else "infinite"
