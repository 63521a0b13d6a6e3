"""A fit's warnings, which one thread can withhold without touching the process's filters."""

import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

# This holds the category that is being withheld, and the list of those withheld so far.
_withheld: ContextVar[tuple[type[Warning], list[type[Warning]]]] = ContextVar("withheld")


def warn(message: str, category: type[Warning] = UserWarning, *, stacklevel: int) -> None:
    """Issue a warning as `warnings.warn` does, unless its category is being withheld."""
    if (held := _withheld.get(None)) is not None:
        kind, categories = held
        if issubclass(category, kind):
            categories.append(category)
            return
    warnings.warn(message, category, stacklevel=stacklevel + 1)


@contextmanager
def withheld(kind: type[Warning] = Warning) -> Iterator[list[type[Warning]]]:
    """Withhold warnings of this kind, and yield a list that collects their categories."""
    categories: list[type[Warning]] = []
    token = _withheld.set((kind, categories))
    try:
        yield categories
    finally:
        _withheld.reset(token)
