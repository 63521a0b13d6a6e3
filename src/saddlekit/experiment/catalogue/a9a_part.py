"""The first rows of a9a, for studies that need a smaller n."""

from dataclasses import replace

from saddlekit import _checks
from saddlekit.data import Dataset
from saddlekit.experiment.catalogue import a9a


def build(*, rows: int, sources: list[str], prepared: str | None) -> Dataset:
    """Return a9a with only its first `rows` training rows, and all of its test rows."""
    whole = a9a.build(sources=sources, prepared=prepared)
    _checks.integer("rows", rows, low=2, high=len(whole.y))
    return replace(whole, name="a9a_part", X=whole.X[:rows], y=whole.y[:rows])
