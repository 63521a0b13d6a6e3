"""A fit's warnings, which one thread can withhold without touching the process's filters."""

import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

_withheld: ContextVar[tuple[type[Warning], list[type[Warning]]]] = ContextVar("withheld")


def warn(message: str, category: type[Warning] = UserWarning, *, stacklevel: int) -> None:
    if (held := _withheld.get(None)) and issubclass(category, held[0]):
        held[1].append(category)
    else:
        warnings.warn(message, category, stacklevel=stacklevel + 1)


@contextmanager
def withheld(kind: type[Warning] = Warning) -> Iterator[list[type[Warning]]]:
    """Within this, warnings of this kind only add their category to the list."""
    categories: list[type[Warning]] = []
    token = _withheld.set((kind, categories))
    try:
        yield categories
    finally:
        _withheld.reset(token)
